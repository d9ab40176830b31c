"""Numbers and units as a worksheet's author writes them. What students type is read by `grading.marking`."""

import math
import re
from typing import NamedTuple

from solver.worksheet.problems import WorksheetError
from solver.worksheet.units import Factors, Unit, UnitError, declared_unit, parse_unit

__all__ = ["Amount", "last_place", "read_amount", "read_unit", "with_own_unit"]

_AMOUNT = re.compile(r"([-+−]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_LONGEST_AMOUNT = 100


class Amount(NamedTuple):
    value: float
    """As written, in `unit`."""
    unit: Unit

    @property
    def si(self) -> float:
        return self.unit.to_si(self.value)


def read_unit(code: str, unit_factors: Factors = ()) -> Unit:
    try:
        return parse_unit(code, unit_factors)
    except UnitError as error:
        raise _unit_problem(code, error) from None


def _unit_problem(code: str, error: UnitError) -> WorksheetError:
    if error.cause == "unit_unknown":
        return WorksheetError.of("unknown_unit", unit=error.subject, nearest=error.nearest)
    return WorksheetError.of("bad_unit", unit=code, cause=error.cause, subject=error.subject, nearest=error.nearest)


def with_own_unit(unit_factors: Factors, code: str, equals: str, uk: str, en: str) -> Factors:
    """The factors with one more unit, which `equals` an amount such as `158.987 L`."""
    match = _AMOUNT.fullmatch(equals.strip()) if len(equals) <= _LONGEST_AMOUNT else None
    if match is None:
        raise WorksheetError.of("not_a_number", text=equals)
    of = read_unit(match[2], unit_factors)
    try:
        if of.scale_zero:
            raise UnitError("a scale of temperature is not a multiple of another", cause="unit_of_a_scale")
        return (*unit_factors, declared_unit(code, uk, en, _number(match[1]), of))
    except UnitError as error:
        raise _unit_problem(code, error) from None


def _number(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-"))


def last_place(text: str) -> float:
    """One in the last figure of the number that an amount starts with, counting every zero that is written."""
    match = _AMOUNT.fullmatch(text.strip())
    assert match is not None
    mantissa, _, exponent = match[1].lower().replace(",", ".").partition("e")
    return float(f"1e{int(exponent or 0) - len(mantissa.partition('.')[2])}")


def read_amount(text: str, unit: Unit, unit_factors: Factors = ()) -> Amount:
    """A number in `unit`, or a number followed by another unit of the same dimension."""
    match = _AMOUNT.fullmatch(text.strip()) if len(text) <= _LONGEST_AMOUNT else None
    if match is None:
        raise WorksheetError.of("not_a_number", text=text)
    own_unit = read_unit(match[2], unit_factors) if match[2] else unit
    if own_unit.dimension != unit.dimension:
        raise WorksheetError.of("dimension_mismatch", found=own_unit.dimension, expected=unit.dimension)
    amount = Amount(_number(match[1]), own_unit)
    if not math.isfinite(amount.si):
        raise WorksheetError.of("not_a_number", text=text)
    if None not in (own_unit.scale_zero, unit.scale_zero) and own_unit.scale_zero != unit.scale_zero:
        # Formulas see each of the two scales as it is, so a mixture would be silently wrong.
        raise WorksheetError.of("dimension_mismatch", found=own_unit.code, expected=unit.code)
    return amount
