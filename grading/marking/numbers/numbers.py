"""The one reader of typed numbers.

It knows no language: the same text gives the same number whoever marks it. A lone comma is a decimal mark.
"""

import re
import sys
from dataclasses import dataclass
from typing import NamedTuple

from grading.marking.numbers.syntax import Problem, SpellingError, split_typed
from solver.worksheet.units import Unit, UnitError
from solver.worksheet.units.typed import AmbiguousUnitError, WrongDimensionError, match_unit
from solver.worksheet.units.typography import baseline

MAX_LENGTH = 200


class Reading(NamedTuple):
    """A typed number. Its figures are counted as typed, before any conversion; a zero has one."""

    value: float  # In the form's unit.
    si: float
    digits: int  # Significant figures, with every trailing zero.
    least_digits: int  # The same without an integer's trailing zeros, which may only fill places.
    typed_unit: Unit | None


@dataclass(frozen=True, slots=True)
class Unreadable:
    """Why text is not a number. `detail` is the part at fault, or for `too_long` the limit."""

    code: Problem
    detail: str = ""


_SMALLEST, _LARGEST = sys.float_info.min, sys.float_info.max
_UNIT_PROBLEMS = {WrongDimensionError: Problem.WRONG_DIMENSION, AmbiguousUnitError: Problem.AMBIGUOUS_UNIT}

# The length of the exponent, like MAX_LENGTH, keeps the short cut clear of overflow.
_match_signed = re.compile(
    r"(-?([0-9]{1,9})(?:\.([0-9]{1,20}))?)(?:(?:[eE]|[·*×]10\^)([+-]?[0-9]{1,2})|[·*×]10(⁻?[⁰¹²³⁴-⁹]{1,2}))?"
).fullmatch
# Takes half the time of calling Reading.
_new_tuple = tuple.__new__


def read_number(text: str, unit: Unit) -> Reading | Unreadable | None:
    """Read what was typed in a field that asks for `unit`. Blank text gives None. Never raises.

    >>> from solver.worksheet.units import parse_unit
    >>> read_number("50,486 кН", parse_unit("N")).value
    50486.0
    >>> read_number("50486 м", parse_unit("N"))
    Unreadable(code=<Problem.WRONG_DIMENSION: 'wrong_dimension'>, detail='м')
    """
    if len(text) > MAX_LENGTH:
        return Unreadable(Problem.TOO_LONG, str(MAX_LENGTH))
    # Nearly all answers take one of two plain forms, and a regrade reads millions of them.
    number = text.replace(",", ".")
    figures = number.replace(".", "", 1)
    if figures.isdigit() and figures.isascii():
        is_integer = figures == number or number[-1] == "."
    elif signed := _match_signed(number):
        mantissa, whole, fraction, exponent, raised = signed.groups("")
        exponent = exponent or baseline(raised) or "0"
        number, figures, is_integer = f"{mantissa}e{exponent}", whole + fraction, not fraction
    else:
        return _read_any_spelling(text, unit) if text else None
    value = float(number) or 0.0
    figures = figures.lstrip("0")
    digits = len(figures) or 1
    least_digits = (len(figures.rstrip("0")) or 1) if is_integer else digits
    return _new_tuple(Reading, (value, unit.to_si(value), digits, least_digits, None))


def is_ambiguous(text: str) -> bool:
    """Whether a reader of English could take the decimal comma for a thousands separator, so that a page must ask.

    >>> is_ambiguous("50,486"), is_ambiguous("0,486"), is_ambiguous("50,4856")
    (True, False, False)
    """
    if len(text) > MAX_LENGTH:
        return False
    try:
        typed = split_typed(text)
    except SpellingError:
        return False
    return typed is not None and typed.comma_may_group


def _read_any_spelling(text: str, unit: Unit) -> Reading | Unreadable | None:
    try:
        typed = split_typed(text, unit)
    except SpellingError as error:
        return Unreadable(error.problem, error.detail)
    if typed is None:
        return None
    try:
        typed_unit = match_unit(typed.unit, unit) if typed.unit else None
    except UnitError as error:
        return Unreadable(_UNIT_PROBLEMS.get(type(error), Problem.UNKNOWN_UNIT), _as_typed(typed.unit))
    value = typed.value if typed_unit is None or typed_unit is unit else typed_unit.convert(typed.value, unit)
    si = unit.to_si(value)
    figures = typed.figures.lstrip("0")
    # Of the numbers that are not zero, only a temperature may become zero in another unit.
    checked = (typed.value,) if unit.scale_zero is not None else (typed.value, value, si)
    if figures and not all(_SMALLEST <= abs(number) <= _LARGEST for number in checked):
        return Unreadable(Problem.OUT_OF_RANGE)
    least_figures = figures.rstrip("0") if typed.is_integer else figures
    return Reading(value, si, len(figures) or 1, len(least_figures) or 1, typed_unit)


def _as_typed(unit_text: str) -> str:
    """Undo enough of the normalising for a message to quote the unit."""
    return unit_text.replace("^2", "²").replace("^3", "³").replace(" /", "/").replace(" *", "*").replace("*", "·")
