"""Taking apart a name cell that holds more than a name, and recognising lines that are no student's."""

import re
from dataclasses import dataclass, field

from grading.rosters import _cells
from grading.rosters._people import has_known_name, is_spelt_as_name, looks_like_person
from grading.rosters.mapping import Field
from grading.rosters.names import plain_apostrophes

_NUMBERING = re.compile(r"(?:№ ?)?\d{1,4}(?: ?[.)] ?| - | )(?=[^\d\s])|[-•·*▪●] ?(?=[^\W\d_])")
_REMARK = re.compile(r"(?<=\w\w)(?: \(([^()]*)\)|\(([^\W\d_][\w .]*)\)$| - ([а-яґєії][^А-ЯҐЄІЇ]*)$)")
_LONGEST_LINE = 1000
# Words that begin titles and totals, and that nobody is called.
_CAPTION = re.compile(
    r"(?:[ву]сього|разом|всего|итого|(?:grand |sub)?total|кількість|количество|середн[єя]|average"
    r"|список|списки|відомість"
    r"|ведомость|журнал|міністерство|министерство|факультет|кафедра|спеціальність|специальность|дисципліна|семестр"
    r"|затверджую|примітка|примечание|підпис|подпись|дата|сторінка|(?:під|под)?груп+а|points possible|student,? test"
    r"|test student|class list|student list|list of|roster|report|exported|generated|signature|faculty|department)\b"
    r"|# |//|page \d|м\. ?п\.$",
    re.IGNORECASE,
)
_INSTITUTION = re.compile(r"\b(?:університет|университет|university|інститут|факультет|коледж|курс|course)\b", re.I)
# Those who sign a list. Some of these words are also family names.
_OFFICE = re.compile(
    r"(?:декан|директор|куратор|староста|методист|секретар\w*|викладач|преподаватель|зав\w*\.? каф\w*|заступник"
    r"|в\. ?о\.|[еэ]кзаменатор|dean|instructor|teacher|lecturer)(?!\w)",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class NameCell:
    """`1. Бойко Іван (староста) 007 ТЕ-21` in parts."""

    name: str
    is_numbered: bool = False
    remark: str = ""
    extras: dict[Field, str] = field(default_factory=dict)


def read_name_cell(cell: str, *, may_be_numbered: bool = True) -> NameCell:
    if len(cell) > _LONGEST_LINE:
        return NameCell(cell)
    text = _cells.plain_dashes(plain_apostrophes(cell))
    numbering = _NUMBERING.match(text) if may_be_numbered else None
    text = text[numbering.end() :] if numbering else text
    remark = ""
    if not is_spelt_as_name(text) and (found := _REMARK.search(text)):
        remark = found[1] or found[2] or found[3] or ""
        text = text[: found.start()] + text[found.end() :]
    words, extras = text.rstrip(";, ").split(), {}
    if kind := _kind(remark):
        extras[kind], remark = remark, ""
    while len(words) > 2 and (kind := _kind(last := words[-1].strip("<>,;"))) and kind not in extras:
        extras[kind] = last
        words.pop()
        while words[-1] == "-" and len(words) > 1:
            words.pop()
    name = " ".join(words).rstrip(",; ")
    if extras and not looks_like_person(name):
        return NameCell(text, bool(numbering))
    return NameCell(re.sub(r"(?<=\w) ?- ?(?=\w)", "-", name), bool(numbering), remark, extras)


def _kind(word: str) -> Field | None:
    if _cells.email_in(word):
        return Field.EMAIL
    if _cells.is_record_book(word):
        return Field.RECORD_BOOK
    return Field.GROUP if _cells.is_group(word) else None


def _is_surely_person(text: str) -> bool:
    return looks_like_person(text) and has_known_name(text)


def is_caption(text: str) -> bool:
    """Whether a line begins as a title or a total does."""
    return bool(_CAPTION.match(text)) and not _is_surely_person(text)


def is_paperwork(text: str) -> bool:
    """Whether a line is a signature, or names an institution."""
    if "___" in text or (_INSTITUTION.search(text) and not _is_surely_person(text)):
        return True
    office = _OFFICE.match(text)
    rest = text[office.end() :].split() if office else []
    is_family_name = 0 < len(rest) <= 2 and has_known_name(rest[0]) and (len(rest) == 1 or has_known_name(rest[1]))
    return bool(office) and not is_family_name
