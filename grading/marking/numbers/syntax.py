"""Takes typed text apart into a number and the text of its unit."""

import re
from enum import StrEnum
from typing import NamedTuple

from grading.marking.numbers._sexagesimal import read_angle, read_time
from solver.worksheet.units import Unit, parse_unit
from solver.worksheet.units.typography import plain_text


class Problem(StrEnum):
    """Why typed text cannot be read."""

    NOT_A_NUMBER = "not_a_number"  # сорок
    EXPRESSION = "expression"  # 982,2*9,8
    SEVERAL_SEPARATORS = "several_separators"  # 50,4,86
    SEVERAL_NUMBERS = "several_numbers"  # 50 48
    UNCLEAR_POWER = "unclear_power"  # 5·104, pasted without its superscript
    UNKNOWN_UNIT = "unknown_unit"
    AMBIGUOUS_UNIT = "ambiguous_unit"  # мпа
    WRONG_DIMENSION = "wrong_dimension"
    OUT_OF_RANGE = "out_of_range"  # 1e999
    TOO_LONG = "too_long"
    # These are only doubts: see `doubts.py`.
    DOUBTFUL_PREFIX = "doubtful_prefix"  # мПа for МПа
    RAISED_ZERO = "raised_zero"  # 10⁰ for 10°
    REVOLUTIONS = "revolutions"  # 1450 хв⁻¹ where rad/s are asked for


class SpellingError(ValueError):
    def __init__(self, problem: Problem, detail: str = "") -> None:
        super().__init__(problem, detail)
        self.problem = problem
        self.detail = detail


class TypedNumber(NamedTuple):
    value: float
    figures: str  # Every digit of the mantissa.
    is_integer: bool
    unit: str
    comma_may_group: bool


# An equals sign, with or without a symbol before it, or the apostrophe that makes a spreadsheet cell text.
_LEAD_IN = re.compile(r"(?:[^\W\d]\w{0,15} ?)?(?:= ?)+|'")
# A power of ten alone, or after a space or a full stop that stands for the multiplication sign.
_UNMULTIPLIED_POWER = re.compile(r"(?:^|(?<=\d) |([.,]\d+)\.)(?=10 ?\^)|(?<=\d) (?=10-\d)")
# The 1 of a unit such as 1/s is not a group of digits.
_MANTISSA = re.compile(r"[.,]?\d(?:[\d.,]|'(?=\d)| (?!1 ?/)(?=[\d.,]))*")
_INTEGER = r"(?:[+-] ?)?\d+"
_EXPONENT = rf"(?:{_INTEGER}|\( ?{_INTEGER} ?\))"
_POWER = re.compile(rf" ?(?:[eEеЕ] ?({_EXPONENT})|[*xXхХ] ?10 ?(?:\^ ?({_EXPONENT})|([+-] ?\d+|\( ?- ?\d+ ?\))))")
_UNCLEAR_POWER = re.compile(r"[*xXхХ] ?10 ?(?:[1-9]\d?|[eEеЕ] ?[+-]?\d+)(?![\d.,*/])|[eEеЕ] ?(?:\^.*|[+-]?)$")
_ARITHMETIC = re.compile(r"[-+*/^:xXхХ(][ (+-]*(?:[\d.,π√]|pi|sqrt)|[π√=]|pi\b|\+")
_FUNCTION = re.compile(r"[(√π]|pi\b|(?:sqrt|sin|cos|tan|tg|ln|lg|log|exp) ?[(\d]")
_GROUPED_WHOLE = re.compile(r"[1-9]\d{0,2}([ ',.])\d{3}(?:\1\d{3})*")
_GROUPED_FRACTION = re.compile(r"(?:\d{3}[ '])+\d{1,4}")
_COMMA_MAY_GROUP = re.compile(r"[1-9]\d{0,2} ?, ?\d{3}")
# The key is next to Enter, and on some layouts it is where the slash is on others.
_STRAY_BACKSLASHES = re.compile(r"^[\\ ]*\\ ?(?=[-+.,\d])|[\\ ]+$|(?<=\d)(?<![^\W\d]\d)(?<!\^\d) ?\\ ?(?=[^\W\d_a-z])")
_BACKSLASH_FOR_SLASH = re.compile(r"(?<=[\w)]) ?\\ ?(?=[^\W\d_]|\()")
_HOUR = parse_unit("h")
_WITHOUT_SEPARATORS = str.maketrans("", "", " ',.()")


def split_typed(text: str, expected: Unit | None = None) -> TypedNumber | None:
    """Return the parts of the text, or None if nothing in it is visible. Raises `SpellingError`.

    `1:25` is a time only where the `expected` unit is one.
    """
    text = plain_text(text)
    if not text:
        return None
    if "\\" in text:
        text = _BACKSLASH_FOR_SLASH.sub("/", _STRAY_BACKSLASHES.sub(" ", text)).strip() or text
    if text[0] == text[-1] == "$":
        text = text.strip("$ ")
    if lead_in := _LEAD_IN.match(text):
        text = text[lead_in.end() :]
    sign = "-" if text.startswith("-") else ""
    text = text[1:].lstrip() if text.startswith(("+", "-")) else text
    if expected and expected.dimension == _HOUR.dimension:
        sixtieths = read_time(text, field_is_in_hours=expected.factor >= _HOUR.factor)
    else:
        sixtieths = read_angle(text)
    if sixtieths:
        value, figures, unit = sixtieths
        return TypedNumber(-value if sign and value else value, figures, False, unit, comma_may_group=False)
    return _read_decimal(sign, _UNMULTIPLIED_POWER.sub(_multiplication_sign, text, count=1))


def _multiplication_sign(match: re.Match[str]) -> str:
    return f"{match[1] or ''}*" if match[0] else "1*"


def _read_decimal(sign: str, text: str) -> TypedNumber:
    found = _MANTISSA.match(text)
    if not found:
        raise SpellingError(Problem.EXPRESSION if _FUNCTION.match(text) else Problem.NOT_A_NUMBER)
    # Marks at the end are punctuation: a full stop, an ellipsis, a comma before the unit.
    mantissa = found[0].rstrip("., ")
    whole, fraction = _split_mantissa(mantissa)
    power = _POWER.match(text, found.end())
    exponent = (power[1] or power[2] or power[3]).translate(_WITHOUT_SEPARATORS) if power else "0"
    return TypedNumber(
        value=float(f"{sign}{whole}.{fraction}e{exponent}") or 0.0,
        figures=whole + fraction,
        is_integer=not fraction,
        unit=_unit_text(text[(power or found).end() :]),
        comma_may_group=not power and bool(_COMMA_MAY_GROUP.fullmatch(mantissa)),
    )


def _split_mantissa(mantissa: str) -> tuple[str, str]:
    """Return the digits before and after the decimal mark: the last comma or point, unless it also comes earlier."""
    marks = [character for character in mantissa if character in ".,"]
    whole, fraction = mantissa, ""
    if marks and marks.count(marks[-1]) == 1:
        # Phone keyboards put a space after a comma.
        whole, fraction = (part.strip() for part in mantissa.split(marks[-1]))
    whole_is_sound = not whole or whole.isdigit() or _GROUPED_WHOLE.fullmatch(whole)
    fraction_is_sound = not fraction or fraction.isdigit() or _GROUPED_FRACTION.fullmatch(fraction)
    if not (whole_is_sound and fraction_is_sound):
        raise SpellingError(Problem.SEVERAL_NUMBERS if " " in mantissa else Problem.SEVERAL_SEPARATORS, mantissa)
    return whole.translate(_WITHOUT_SEPARATORS), fraction.translate(_WITHOUT_SEPARATORS)


def _unit_text(rest: str) -> str:
    """What follows the number, if it can be a unit at all."""
    rest = rest.strip().removesuffix(";").removesuffix(",").strip()
    if rest in ("", "."):
        return ""
    if _UNCLEAR_POWER.match(rest):
        raise SpellingError(Problem.UNCLEAR_POWER)
    unit = rest[1:].lstrip() if rest[0] in "*," else rest
    if unit.removeprefix("(").startswith("1/") and any(map(str.isalpha, unit)):
        return unit
    if _ARITHMETIC.match(rest) or "=" in rest:
        raise SpellingError(Problem.EXPRESSION)
    if not any(character.isalpha() or character in "°%‰" for character in unit):
        raise SpellingError(Problem.SEVERAL_NUMBERS if unit.lstrip("; ")[:1].isdecimal() else Problem.NOT_A_NUMBER)
    return "1" + unit if unit[0] == "/" else unit
