"""Recognising header rows in Ukrainian, Russian and English."""

import re
from collections.abc import Sequence
from functools import lru_cache

from grading.rosters.mapping import Field
from grading.rosters.names import name_key

_FAMILY = r"(?:прізвищ[еа]|призвище|фамилия|фамілія|surnames?|last ?name|family ?name|lname)"
_GIVEN = r"(?:ім ?я|імена|имя|ініціали|инициалы|initials|first ?names?|given ?names?|forenames?|fname)"
_PATRONYMIC = r"(?:по ?батькові|отчество|patronymic|middle ?name)"
_STUDENT = r"(?:студент(?:и|ы|ка)?|здобувачі?|слухачі?|курсанти?|учасники?|обучающийся|students?|participants?)"
_NUMBER = r"(?:№|n|no|номер|number|num|шифр)"
# Each pattern must match the whole heading, once its punctuation and filler words are gone. Earlier ones are surer.
_HEADINGS = [
    (field, re.compile(pattern))
    for field, pattern in (
        (Field.FAMILY_NAME, rf"{_FAMILY}|last"),
        (Field.GIVEN_NAMES, rf"{_GIVEN}(?: {_PATRONYMIC})?|first"),
        (Field.PATRONYMIC, _PATRONYMIC),
        (Field.FULL_NAME, r"п ?і ?[бп]|ф ?и ?о|ф ?і ?о|(?:повне ім ?я|полное имя|(?:user )?full ?name)"),
        (Field.FULL_NAME, rf"{_FAMILY} (?:{_GIVEN}|name|і б|і п|и о)(?: {_PATRONYMIC})?"),
        (Field.FULL_NAME, rf"(?:{_GIVEN}|name|first)(?: {_PATRONYMIC})? {_FAMILY}"),
        (Field.FULL_NAME, rf"(?:student |sortable )?names?|{_STUDENT}"),
        (Field.RECORD_BOOK, rf"(?:{_NUMBER} )?(?:зал[іи]к(?:ов[аоi]|івк| кн)|зач[её]т(?:н|к| кн)|зал кн|зач кн).*"),
        (Field.RECORD_BOOK, rf"(?:{_NUMBER} )?(?:н?з ?к|інп|інпс|книжк[аи]|інд\w* (?:навч\w* )?план\w*)(?: №)?"),
        (Field.RECORD_BOOK, rf"(?:record|grade|credit) ?book(?: {_NUMBER}| id)?"),
        (Field.RECORD_BOOK, r"id ?number|sis user id|індивідуальний номер|индивидуальный номер|ідентифікаційний номер"),
        (Field.RECORD_BOOK, rf"student ?(?:id|{_NUMBER})|matriculation {_NUMBER}|шифр|id"),
        (Field.RECORD_BOOK, rf"(?:{_NUMBER} )?студ\w* (?:квит|билет)\w*"),
        (
            Field.EMAIL,
            r"(?:адрес[аи]? )?(?:[eе] ?mail|mail|[еі]мейл|(?:[еэ]л?\w* )?(?:пошт|почт)\w)(?: address| адреса)?",
        ),
        (Field.EMAIL, r"[еэ]л\w* адреса?"),
        (Field.GROUP, rf"(?:{_NUMBER} |назва |код )?(?:груп+[аиы]|гр|groups?)(?: name)?"),
        (Field.GROUP, r"sections?|class|cohort"),
        (Field.CANVAS_ID, r"canvas id"),
    )
]
_FILLER = re.compile(
    r"\b(?:та|and|власне|студент(?:а|ів|ки|ов)|здобувач(?:а|ів)|слухача|вищої освіти|обучающегося|student s|of student"
    r"|повністю|полностью|академ\w*|навчальн[аої]+|учебн\w+|корпоративна|academic|study|за наявності)\b"
    r"|(?<=\w\w )[іий](?= \w\w)|^student (?=\w+ ?name|surname|e ?mail|group)"
)
# A form's heading is a question or a request, whose other words say nothing about the column.
_ASKING = re.compile(
    r"\?|\b(?:ваш\w*|тв[оі][їйяє]\w*|св[оі][їйяєюеи]\w*|вас|ви|вы|вкаж|укаж|введ|впиш|напиш|запиш|зазнач|обер|вибер|выбер"
    r"|your?\b|enter|type|select|choose|please)",
    re.IGNORECASE,
)
_SOMEONE_ELSE = re.compile(r"керівник|викладач|куратор|батьків|старост|руководит|teacher|supervisor|parent|partner")
_ASKS_NAME = re.compile(r"\bяк (?:вас|тебе) (?:звати|звуть)|\bкак (?:вас|тебя) зовут|\bпредставтеся")
_OTHER_FORMS = {"групу": "група", "групі": "група", "группу": "группа", "группе": "группа", "фамилию": "фамилия"}
_OTHER_FORMS |= {"адресу": "адреса", "пошту": "пошта", "почту": "почта", "електронну": "електронна"}
_LATIN_I = re.compile(r"(?<=[а-я])i|i(?=[а-я])")
_LONGEST_HEADING = 200


@lru_cache(maxsize=1024)
def _meaning(heading: str) -> tuple[int, Field] | None:
    """A heading's field, after its rank among the patterns."""
    text = _words(re.sub(r"(?<=.)\(.*?\)", " ", heading))
    if meaning := _meaning_of_words(text):
        return meaning
    if not _ASKING.search(heading) or _SOMEONE_ELSE.search(text):
        return None
    if _ASKS_NAME.search(text):
        return len(_HEADINGS), Field.FULL_NAME
    words = [_OTHER_FORMS.get(word, word) for word in text.split()]
    runs = (words[start : start + size] for size in range(len(words), 0, -1) for start in range(len(words) - size + 1))
    phrases = (" ".join(run) for run in runs)
    meanings = (_meaning_of_words(phrase) for phrase in phrases if not re.fullmatch(f"{_STUDENT}|first|last", phrase))
    return next(((rank + len(_HEADINGS), field) for rank, field in filter(None, meanings)), None)


def _meaning_of_words(text: str) -> tuple[int, Field] | None:
    return next(((rank, field) for rank, (field, pattern) in enumerate(_HEADINGS) if pattern.fullmatch(text)), None)


def _words(heading: str) -> str:
    words = " ".join(re.findall(r"[^\W_]+|№", _LATIN_I.sub("і", name_key(heading)).replace("#", "№")))
    return " ".join(_FILLER.sub(" ", words).split())


def heading_field(heading: str) -> Field | None:
    # A caption in brackets belongs to a signature line.
    meaning = _meaning(heading) if 0 < len(heading) <= _LONGEST_HEADING and heading[0] != "(" else None
    return meaning[1] if meaning else None


def puts_given_first(heading: str) -> bool | None:
    """Which name a full name's heading puts first, if it says."""
    text = _words(heading)
    family = re.search(rf"\b(?:{_FAMILY}|п ?і ?[бп]\b|ф ?[иі] ?о\b)", text)
    return bool(re.search(rf"\b(?:{_GIVEN}|name|first)\b", text[: family.start()])) if family else None


def header_columns(headings: Sequence[str]) -> dict[Field, int]:
    """The columns that a row names, or nothing if it names no column of names."""
    columns: dict[Field, int] = {}
    meanings = [(_meaning(heading), index) for index, heading in enumerate(headings) if heading_field(heading)]
    for (_, field), index in sorted((meaning, index) for meaning, index in meanings if meaning):
        columns.setdefault(field, index)
    _settle_names(columns, headings)
    _settle_canvas(columns, [_words(heading) for heading in headings] if columns else [])
    return columns if Field.FULL_NAME in columns or Field.FAMILY_NAME in columns else {}


def _settle_names(columns: dict[Field, int], headings: Sequence[str]) -> None:
    if Field.FAMILY_NAME in columns and Field.FULL_NAME in columns:
        full_name = columns.pop(Field.FULL_NAME)
        if _words(headings[full_name]) == "name":  # "Surname, Name"
            columns.setdefault(Field.GIVEN_NAMES, full_name)
        elif Field.GIVEN_NAMES not in columns:
            columns[Field.FULL_NAME] = full_name
            del columns[Field.FAMILY_NAME]
    elif Field.GIVEN_NAMES in columns and Field.FAMILY_NAME not in columns:
        given_names = columns.pop(Field.GIVEN_NAMES)
        if Field.FULL_NAME in columns and _words(headings[columns[Field.FULL_NAME]]) == "name":  # "Name, First name"
            columns[Field.FAMILY_NAME] = columns.pop(Field.FULL_NAME)
            columns[Field.GIVEN_NAMES] = given_names
        else:
            columns.setdefault(Field.FULL_NAME, given_names)


def _settle_canvas(columns: dict[Field, int], words: Sequence[str]) -> None:
    """In a Canvas gradebook `ID` is Canvas's own number, not a record book."""
    if "id" in words and "section" in words and ("sis login id" in words or words[:2] == ["student", "id"]):
        columns[Field.CANVAS_ID] = words.index("id")
        if columns.get(Field.RECORD_BOOK) == columns[Field.CANVAS_ID]:
            del columns[Field.RECORD_BOOK]
