"""Taking apart a name cell that holds more than a name, and recognising lines that are no student's."""

import re
from dataclasses import dataclass, field

from grading.rosters import _cells
from grading.rosters._people import ends_name, has_known_name, is_spelt_as_name, looks_like_person
from grading.rosters.mapping import Field
from grading.rosters.names import plain_apostrophes

_NUMBERING = re.compile(r"(?:№ ?)?\d{1,4}(?: ?[.)] ?| - | )(?=[^\d\s])|[-•·*▪●] ?(?=[^\W\d_])")
_REMARK = re.compile(r"(?<=\w\w)(?: \(([^()]*)\)|\(([^\W\d_][\w .]*)\)$| - ([а-яґєії][^А-ЯҐЄІЇ]*)$)")
_FOOTNOTE = re.compile(r"(?<=[^\W\d_]{2}|\w\.)[*¹²³]+(?= |$)")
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
_ABOUT_STUDENTS = re.compile(
    r"\b(?:студент[иы]|здобувачі|форма|навчання|основа|students|participants)\b", re.IGNORECASE
)
# The small print under the line for a signature.
_UNDER_A_LINE = re.compile(r"\([^()]*\)(?: ?\([^()]*\))*$")
# Those who sign a list. Some of these words are also family names.
_OFFICE = re.compile(
    r"(?:декан|директор|куратор|староста|методист|секретар\w*|викладач|преподаватель|зав\w*\.? каф\w*|заступник"
    r"|в\. ?о\.|[еэ]кзаменатор|голова"
    r"|член\w* коміс\w+|керівник|начальник|проректор|ректор|інспектор|диспетчер|виконавець|склала?|склав"
    r"|dean|instructor|teacher|lecturer)(?!\w)",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class NameCell:
    """`1. Бойко Іван (староста) 007 ТЕ-21` in parts."""

    name: str
    is_numbered: bool = False
    remark: str = ""
    extras: dict[Field, str] = field(default_factory=dict)


def read_name_cell(cell: str, *, may_be_numbered: bool = True, least_words: int = 2) -> NameCell:
    """Nothing among the first `least_words` is taken for a remark, unless it is in brackets."""
    if len(cell) > _LONGEST_LINE:
        return NameCell(cell)
    text = _cells.plain_dashes(plain_apostrophes(cell))
    numbering = _NUMBERING.match(text) if may_be_numbered else None
    text = text[numbering.end() :] if numbering else text
    pieces = []
    if not is_spelt_as_name(text) and (found := _REMARK.search(text)):
        pieces.append(next(filter(None, found.groups()), ""))
        text = text[: found.start()] + text[found.end() :]
    words = _FOOTNOTE.sub("", text).rstrip(";, ").split()
    ends = (at for at in range(max(least_words, 1), len(words)) if _ends_name(words[:at], words[at], least_words))
    cut = next(ends, len(words))
    name = " ".join(words[:cut]).rstrip(",;- ")
    if cut < len(words) and not looks_like_person(name):
        name, cut = text, len(words)
    extras: dict[Field, str] = {}
    remark: list[str] = []
    for piece in (*pieces, *words[cut:]):
        if (kind := _kind(value := piece.strip("<>,;()"))) and kind not in extras and not remark[len(pieces) :]:
            extras[kind] = value
        elif piece != "-":
            remark.append(piece)
    name = re.sub(r"(?<=\w) ?- ?(?=\w)", "-", name)
    return NameCell(name, bool(numbering), " ".join(remark).strip(",;/[]() "), extras)


def _ends_name(before: list[str], word: str, least_words: int) -> bool:
    return bool(_kind(word.strip("<>,;"))) or ends_name(before, word, least_words)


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


def is_about_students(text: str) -> bool:
    """Whether a line has a word of the sub-headings that sort students into kinds."""
    return bool(_ABOUT_STUDENTS.search(text))


def is_paperwork(text: str) -> bool:
    """Whether a line is a signature, or names an institution."""
    if "___" in text or _UNDER_A_LINE.match(text) or (_INSTITUTION.search(text) and not _is_surely_person(text)):
        return True
    office = _OFFICE.match(text)
    rest = text[office.end() :].split() if office else []
    is_family_name = 0 < len(rest) <= 2 and has_known_name(rest[0]) and (len(rest) == 1 or has_known_name(rest[1]))
    return bool(office) and not is_family_name
