"""Text that can be read, but most likely does not say what its writer meant.

The form asks about it for free. The reading itself stands, so a value that is right as it reads keeps its mark.
"""

import re

from grading.marking.numbers.numbers import Reading, Unreadable, read_number
from grading.marking.numbers.syntax import Problem
from solver.worksheet import Step
from solver.worksheet.units import Unit, parse_unit
from solver.worksheet.units.table import NAMED_UNITS, Kind
from solver.worksheet.units.typography import plain_text

__all__ = ["doubt_about"]

_RAISED_ZERO = re.compile(r"(?<![\d*xXхХ.,])(?<![*xXхХ\d] )10 ?\^ ?0(?!\d)")
_RATE, _VISCOSITY, _TEMPERATURE = (parse_unit(code).dimension for code in ("1/s", "Pa*s", "K"))
_REVOLUTIONS = parse_unit("rpm")
_FAR_SMALLER, _FAR_LARGER = 2e-6, 5e8


def doubt_about(step: Step, text: str, reading: Reading | Unreadable) -> Unreadable | None:
    unit = step.unit
    if isinstance(reading, Unreadable):
        # Revolutions are refused in any case, and this says why in better words.
        is_refused = reading.code is Problem.WRONG_DIMENSION and _is_angular_speed(step)
        is_turning = is_refused and isinstance(read_number(text, _REVOLUTIONS), Reading)
        return Unreadable(Problem.REVOLUTIONS) if is_turning else None
    typed = reading.typed_unit
    if reading.digits == 1 and _is_in_degrees(unit) and _RAISED_ZERO.search(plain_text(text)):
        return Unreadable(Problem.RAISED_ZERO)
    if typed is None or typed is unit:
        return None
    if _is_angular_speed(step) and not _counts(typed, Kind.ANGLE) and (typed.factor != 1 or _counts(typed, Kind.TURN)):
        return Unreadable(Problem.REVOLUTIONS)
    return Unreadable(Problem.DOUBTFUL_PREFIX) if _has_absurd_prefix(typed, unit) else None


def _counts(unit: Unit, kind: Kind) -> bool:
    return any(named.kind is kind for named, _ in unit.terms)


def _is_in_degrees(unit: Unit) -> bool:
    return unit.dimension == _TEMPERATURE or _counts(unit, Kind.ANGLE)


def _is_angular_speed(step: Step) -> bool:
    unit = step.unit
    if unit.dimension != _RATE or _counts(unit, Kind.TURN):
        return False
    return _counts(unit, Kind.ANGLE) or step.symbol.get("en").startswith(("ω", "Ω"))


def _has_absurd_prefix(typed: Unit, expected: Unit) -> bool:
    """Milli and mega differ only in their case."""
    code, ratio = typed.terms[0][0].code, typed.factor / expected.factor
    if code[0] not in "mM" or code[0].swapcase() + code[1:] not in NAMED_UNITS:
        return False
    if code[0] == "M":
        return ratio > _FAR_LARGER or typed.dimension == _VISCOSITY
    # mPa·s and mN/m are everyday units, but a lone mPa or mW is not.
    return ratio < _FAR_SMALLER or (len(typed.terms) == 1 and ratio < 1)
