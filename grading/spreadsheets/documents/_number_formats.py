"""What a number format adds to a number: a per cent sign, leading zeros, a unit or other fixed text."""

import re
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple

from grading.spreadsheets.sheets import Place, Sheet

_TOKEN = re.compile(r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[[^\]]*\]|[_*].|(?P<code>General|[Ee][+-]|.)', re.I | re.S)
_DIGIT_CODES = frozenset("0#?")
_DIGIT = "\0"  # A place for a digit in a mask.


class _Format(NamedTuple):
    mask: str  # The fixed text, with a place for each digit of the whole part.
    zeros: int
    places: int | None  # After the decimal mark. None where the format does not round to a place.
    is_percent: bool


def plain_number(number: float) -> str:
    """The figures that a spreadsheet keeps, without binary noise or a trailing ".0"."""
    return f"{number:.15g}"


def put_number(sheet: Sheet, place: Place, number: float, format_code: str) -> None:
    """Write a cell as it is shown, but with every figure that it holds: 0.755 shown as 76% is "75.5%"."""
    row, column = place
    shape = _parse(format_code)
    figures = plain_number(number * 100 if shape.is_percent else number)
    sheet.rows[row][column] = _dressed(figures, shape)
    if "." in figures:
        sheet.decimals.append(place)
        if shape.places is not None and "e" not in figures and shape.places < len(figures.partition(".")[2]):
            shown = Decimal(figures).quantize(Decimal(10) ** -shape.places, ROUND_HALF_UP)
            sheet.rounded.append((row, column, _dressed(f"{shown:f}", shape)))


def _dressed(figures: str, shape: _Format) -> str:
    before, *between, after = shape.mask.split(_DIGIT)
    if not figures.isdigit():
        return f"{before}{figures}{after}".strip()
    # Digits fill a mask such as 00-000 from the right, and the first place takes all that are left.
    digits, text = figures.zfill(shape.zeros), after
    for fixed in reversed(between):
        if len(digits) > 1:
            digits, text = digits[:-1], fixed + digits[-1] + text
    return f"{before}{digits}{text}".strip()


@lru_cache(maxsize=256)
def _parse(format_code: str) -> _Format:
    mask, zeros, places = "", 0, 0
    is_fraction = is_percent = is_free = False
    for token in _TOKEN.finditer(format_code):
        code = (token["code"] or "").lower()
        if code == ";":  # The other sections colour negative numbers and zeros.
            break
        if code in _DIGIT_CODES and is_fraction:
            places += 1
        elif code in _DIGIT_CODES:
            mask, zeros = mask + _DIGIT, zeros + (code == "0")
        elif code in {"general", "@"}:
            mask, is_free = mask + _DIGIT, True
        elif code in {"e+", "e-"}:
            is_fraction = is_free = True
        elif code == ".":
            is_fraction = True
        elif code != ",":
            is_percent |= code == "%"
            mask += token["quoted"] or token["escaped"] or token["code"] or ""
    if _DIGIT not in mask or re.search(r"[?#] ?/|/[?#]", format_code):  # Text alone, or a vulgar fraction.
        return _Format(_DIGIT + "%" * is_percent, 0, None, is_percent)
    if "#" in format_code:  # A space among such places only groups thousands.
        mask = re.sub(f"(?<={_DIGIT})\\s(?={_DIGIT})", "", mask)
    return _Format(mask, zeros, None if is_free else places, is_percent)
