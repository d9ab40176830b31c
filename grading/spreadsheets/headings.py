"""The heading of a column of numbers, taken apart: `p, 10⁵ Па` names a quantity, a unit and a power of ten."""

import re
import unicodedata
from typing import NamedTuple

from solver.worksheet.units.typography import latin_look, plain_text

__all__ = ["Heading", "split_heading", "split_power", "symbol_key"]

_NAME_AND_UNIT = re.compile(r"(.+?) ?(?:, ?([^,]+)|\((.+)\)|\[(.+)\])")
_POWER = re.compile(r"(?:^|[*xх] ?| )(?:10 ?(?:\^ ?\(?([+-]?\d{1,2})\)?|(-\d{1,2}))|1[eE]([+-]?\d{1,2}))(?!\d) ?\*?")
_POWER_WORD = re.compile(r"(тис|тыс|млн)\b\.? ?")
_WITHOUT_MARKUP = str.maketrans("", "", "_ {}$\\")


class Heading(NamedTuple):
    name: str
    unit: str = ""
    power: int = 0
    power_is_on_name: bool = False
    """As in `ν·10⁶, м²/с`. By the usual convention the printed numbers are then the values times that power."""


def split_heading(text: str) -> Heading:
    """
    >>> split_heading("p, 10^5 Па")
    Heading(name='p', unit='Па', power=5, power_is_on_name=False)
    >>> split_heading("ν·10⁶ (St)")
    Heading(name='ν', unit='St', power=6, power_is_on_name=True)
    """
    parts = _NAME_AND_UNIT.fullmatch(text.strip())
    name, unit = (parts[1], parts[2] or parts[3] or parts[4]) if parts else (text.strip().rstrip(","), "")
    unit, power = split_power(unit)
    if power:
        return Heading(name, unit, power)
    name, power = split_power(name)
    return Heading(name, unit, power, power_is_on_name=bool(power))


def split_power(text: str) -> tuple[str, int]:
    """The text without the power of ten that it holds, and that power, which is 0 where there is none."""
    plain = plain_text(text).replace("∆", "Δ")
    if word := _POWER_WORD.match(plain):
        return plain[word.end() :], 6 if word[1] == "млн" else 3
    if found := _POWER.search(plain):
        return f"{plain[: found.start()]} {plain[found.end() :]}".strip(" ,"), int(found[1] or found[2] or found[3])
    return text.strip(), 0


def symbol_key(symbol: str) -> str:
    """What the spellings of one symbol share: `d₁`, `d_1` and `d 1`, or a Cyrillic and a Latin `Н`. Case counts."""
    return latin_look(unicodedata.normalize("NFKC", symbol.replace("∆", "Δ"))).translate(_WITHOUT_MARKUP)
