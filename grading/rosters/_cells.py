"""What a cell looks like, and the plain value in it."""

import re

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from grading.rosters._dates import is_date

GROUP_CODE = r"(?:\d{1,3}-?)?[^\W\d_]{1,6}(?:\(\w{1,3}\))?[ ]?[-–—]?[ ]?[^\W\d_]?\d[\w./-]{0,10}"
_GROUP = re.compile(GROUP_CODE)
_NOT_A_GROUP = re.compile(
    r"(?:sheet|table|page|list|лист|аркуш|табл|стор|курс|total|всього|усього|разом|итого|всего)", re.IGNORECASE
)
# An abbreviation has two capitals or only one letter, or a dash ties it to its number. "Бали 10" has none of these.
_ABBREVIATED = re.compile(r"[A-ZА-ЯҐЄІЇ].*[A-ZА-ЯҐЄІЇ]|^[A-ZА-ЯҐЄІЇ]\d\d|-")
_DIGITS_FIRST = re.compile(r"\d{1,4}-?[A-ZА-ЯҐЄІЇ]{1,4}[а-яґєії]{0,2}|\d{3}-?[а-яa-z]")
_GROUP_NUMBER = re.compile(r"(?!100$|(?:19|20)\d\d$)[1-9]\d{2,3}")
_ORDINAL = re.compile(r"(?:[1-9]\d{0,4}|0[1-9])(?:[.)]|[.,]0)?")
_RECORD_BOOK = re.compile(r"(?:№ ?)?(?:[^\W\d_]{1,3} ?№? ?(?=\d{5}))?\d[\d/.-]*[^\W\d_]{0,2}")
_PHONE = re.compile(r"(?:38)?0[5-9]\d{8}")
_PLACEHOLDER = re.compile(r"[-–—_.?]*|нема[є]?|нет|відсутн\w+|б/н|н/д|#?n/a|na|nan|none|null", re.IGNORECASE)
_ADDRESS = re.compile(r"[^\s<>,;:()]+@[^\s<>,;()]+")
_WHOLE_FLOAT = re.compile(r"([1-9]\d*)[.,]00?")
_GROUPED_DIGITS = re.compile(r"[1-9]\d{0,2}([ ,.'’])\d{3}(?:\1\d{3})+")
_SPOILT = re.compile(r"\d(?:[.,]\d+)?[eе]\+\d+|#[A-ZА-ЯІ/0]+[!?]|#{3,}", re.IGNORECASE)
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))


def plain_dashes(text: str) -> str:
    return text.translate(_DASHES)


def is_placeholder(cell: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(cell))


def is_ordinal(cell: str) -> bool:
    return bool(_ORDINAL.fullmatch(cell))


def is_record_book(cell: str) -> bool:
    return bool(_RECORD_BOOK.fullmatch(plain_dashes(cell))) and not _PHONE.fullmatch(cell) and not is_spoilt(cell)


def is_group(cell: str) -> bool:
    return bool(_GROUP.fullmatch(plain_dashes(cell))) and not _NOT_A_GROUP.match(cell) and not is_record_book(cell)


def is_group_code(cell: str) -> bool:
    """Whether it can be taken for a group with no heading to say so."""
    cell = plain_dashes(cell)
    return (is_group(cell) and bool(_ABBREVIATED.search(cell))) or bool(_DIGITS_FIRST.fullmatch(cell))


def is_group_number(cell: str) -> bool:
    """Whether it may be a group that is named by digits alone: neither a year nor full marks."""
    return bool(_GROUP_NUMBER.fullmatch(cell))


def is_default_name(sheet: str) -> bool:
    return not sheet or bool(_NOT_A_GROUP.match(sheet)) or bool(re.fullmatch(r"[^\W\d_]{5,} ?\d", sheet))


def is_spoilt(cell: str) -> bool:
    """Whether a spreadsheet has made a date, a rounded power of ten or an error of what was typed."""
    return bool(_SPOILT.fullmatch(cell)) or is_date(cell)


def email_in(cell: str) -> str:
    """The first address in a cell, which may hold several, `Name <address>` or a `mailto:` link; or nothing."""
    found = _ADDRESS.search(cell[:1000]) if "@" in cell else None
    if not found or re.search(r"\w $", cell[: found.start()]):  # A space typed inside an address.
        return ""
    try:
        validate_email(address := found[0].rstrip("."))
    except ValidationError:
        return ""
    return address


def plain_number(cell: str) -> str:
    """An identifier without what a number format adds to it: `2100183.0` and `2 100 183` are `2100183`."""
    cell = plain_dashes(cell).removeprefix("№").strip()
    if whole := _WHOLE_FLOAT.fullmatch(cell):
        return whole[1]
    return re.sub(r"\D", "", cell) if _GROUPED_DIGITS.fullmatch(cell) else cell
