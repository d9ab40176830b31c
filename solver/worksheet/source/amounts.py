"""Numbers and units as a worksheet's author writes them. What students type is read by `grading.marking`."""

import math
import re
from typing import NamedTuple

from solver.worksheet.problems import WorksheetError
from solver.worksheet.units import Factors, Unit, UnitError, parse_unit

__all__ = ["Amount", "read_amount", "read_unit"]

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
        if error.nearest:
            raise WorksheetError.of("unknown_unit", unit=code, nearest=error.nearest) from None
        raise WorksheetError.of("bad_unit", unit=code, reason=error) from None


def read_amount(text: str, unit: Unit, unit_factors: Factors = ()) -> Amount:
    """A number in `unit`, or a number followed by another unit of the same dimension."""
    match = _AMOUNT.fullmatch(text.strip()) if len(text) <= _LONGEST_AMOUNT else None
    if match is None:
        raise WorksheetError.of("not_a_number", text=text)
    own_unit = read_unit(match[2], unit_factors) if match[2] else unit
    if own_unit.dimension != unit.dimension:
        raise WorksheetError.of("dimension_mismatch", found=own_unit.dimension, expected=unit.dimension)
    amount = Amount(float(match[1].replace(",", ".").replace("−", "-")), own_unit)
    if not math.isfinite(amount.si):
        raise WorksheetError.of("not_a_number", text=text)
    if None not in (own_unit.scale_zero, unit.scale_zero) and own_unit.scale_zero != unit.scale_zero:
        # Formulas see each of the two scales as it is, so a mixture would be silently wrong.
        raise WorksheetError.of("dimension_mismatch", found=own_unit.code, expected=unit.code)
    return amount
