"""What a student may have put in for one input of a formula."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from math import copysign

from grading.marking.numbers import Reading
from grading.marking.results import Slip
from grading.marking.rule.fields import read_field
from grading.marking.rule.plans import Bound, CellPlan
from grading.marking.rule.work import Work
from grading.marking.slips._evidence import COMMON, RARE, UNUSUAL, USUAL
from grading.marking.slips._miscopies import as_printed, miscopies
from grading.marking.slips._table_places import misread
from solver.worksheet import Given, Step
from solver.worksheet.formulas.cell_ids import cell_id, in_row
from solver.worksheet.model import Quantity
from solver.worksheet.units import parse_unit

_PURE, _PRESSURE, _LENGTH, _ACCELERATION = (parse_unit(code).dimension for code in ("1", "Pa", "m", "m/s^2"))
_STANDARD_ATMOSPHERE, _ZERO_CELSIUS = 101_325.0, 273.15
_LEAST_GRAVITY, _MOST_GRAVITY = 9.7, 9.9
"""An acceleration between these is g, whatever the worksheet calls it."""
_SMALLEST_LOOK_ALIKE = 0.01
"""A value far smaller than the input that it replaces would only mimic a dropped term."""
_POWERS_OF_TEN = tuple(
    (10.0 ** (sign * power), odds)
    for power, odds in ((1, UNUSUAL), (2, RARE), (3, UNUSUAL), (6, RARE))
    for sign in (1, -1)
)
_REMEMBERED = {
    parse_unit(code).dimension: values
    for code, values in {
        "kg/m^3": (1000.0, 13_600.0, 1.2, 1.29),
        "m/s": (330.0, 340.0, 1435.0),
        "m^2/s": (1e-6, 15e-6),
        "Pa": (101_325.0, 1e5),
        "J/(kg*K)": (287.0, 1005.0),
    }.items()
}
"""Figures that people know by heart, and use in place of a given of about that size."""
_ABOUT_THAT_SIZE = 2.0
_IN_AN_INPUT = 0.5
"""A number is miscopied into a formula half as often as a result is from the display."""

StandIn = tuple[Slip, float, float]
"""The slip, its odds, and the value put in. A search makes hundreds, so they are plain tuples."""


def stand_ins(work: Work, plan: CellPlan, name: str, value: float, functions: Bound) -> Iterator[StandIn]:
    """The input in another unit or scale, another quantity, or another place of its table."""
    quantity, givens = work.worksheet.quantity(name), functions.givens
    if quantity.options:
        return
    if (factor := printed_factor(work, name)) != 1:
        yield Slip.UNIT_NOT_CONVERTED, RARE, value / factor**2
        if quantity.unit.code.endswith(("/h", "/min", "rpm")):
            yield from ((Slip.UNIT_NOT_CONVERTED, UNUSUAL, value * scale) for scale in (60, 1 / 60))
    yield from ((slip, COMMON, value + offset) for slip, offset in scale_offsets(quantity, givens))
    dimension, letter = quantity.unit.dimension, _letter(quantity)
    if dimension == _ACCELERATION and _LEAST_GRAVITY < value < _MOST_GRAVITY:
        yield Slip.GRAVITY_TEN, COMMON, 10.0
    if dimension == _LENGTH and letter in "dDrR":
        yield Slip.RADIUS_DIAMETER, USUAL, value * (0.5 if letter in "dD" else 2)
        yield Slip.RADIUS_DIAMETER, UNUSUAL, value * (2 if letter in "dD" else 0.5)
    for other, odds in _look_alikes(plan, name):
        swapped = givens[other] if other in givens else as_written(work, other)
        if swapped and abs(swapped) > _SMALLEST_LOOK_ALIKE * abs(value):
            yield Slip.INPUT_SWAPPED, odds, swapped
    for known in _REMEMBERED.get(dimension, ()) if name in givens else ():
        if known / _ABOUT_THAT_SIZE < value < known * _ABOUT_THAT_SIZE:
            yield Slip.INPUT_SWAPPED, UNUSUAL, known
    formulas = (
        quantity.formulas[:1]
        if isinstance(quantity, Step)
        else (quantity.formula,)
        if isinstance(quantity, Given)
        else ()
    )
    for formula in filter(None, formulas):
        yield from ((Slip.TABLE_ROW, odds, read) for read, odds in misread(work.worksheet, formula.tree, givens))


def miscopied(work: Work, name: str, value: float, least_odds: float) -> list[StandIn]:
    """The input with its digits or its power of ten wrong, as far as that is at least so usual."""
    if not value or work.worksheet.quantity(name).options:
        return []
    factor = copysign(printed_factor(work, name), value)
    copies = miscopies(as_printed(value / factor), least_odds / _IN_AN_INPUT)
    digits, power_of_ten = Slip.DIGITS, Slip.POWER_OF_TEN
    return [
        *[(power_of_ten, odds, value * scale) for scale, odds in _POWERS_OF_TEN],
        *[(digits, odds * _IN_AN_INPUT, copy * factor) for copy, odds in copies],
    ]


def stale(work: Work, name: str, earlier: Sequence[Mapping[str, str]]) -> Iterator[StandIn]:
    """The student's own values of the input at earlier checks."""
    for answers in earlier if name in work.plan.by_id else ():
        reading = read_field(work.plan.by_id[name].step, answers.get(name, ""))
        if isinstance(reading, Reading) and reading.si != work.typed.get(name):
            yield Slip.STALE_INPUT, 10 * COMMON, reading.si


def printed_factor(work: Work, name: str) -> float:
    """The worth of the unit in which the student sees a given or a field."""
    amount = work.given_amounts.get(name)
    return (amount or work.worksheet.quantity(name)).unit.factor


def as_written(work: Work, cell: str) -> float | None:
    return work.typed[cell] if cell in work.typed else work.true_value(cell) if cell in work.plan.by_id else None


def scale_offsets(quantity: Quantity, givens: Mapping[str, float]) -> list[tuple[Slip, float]]:
    """What takes a temperature or a pressure to its other scale."""
    if quantity.unit.scale_zero is not None:
        return [(Slip.CELSIUS_KELVIN, sign * zero) for zero in (_ZERO_CELSIUS, 273.0) for sign in (1, -1)]
    if quantity.unit.dimension != _PRESSURE:
        return []
    return [(Slip.GAUGE_ABSOLUTE, sign * givens.get("p_atm", _STANDARD_ATMOSPHERE)) for sign in (1, -1)]


def _letter(quantity: Quantity) -> str:
    return quantity.symbol.get("en")[0]


@lru_cache(maxsize=8192)
def _look_alikes(plan: CellPlan, name: str) -> tuple[tuple[str, float], ...]:
    """The givens and earlier values that have the dimension of an input, and the input in the rows beside it."""
    worksheet, original = plan.worksheet, plan.worksheet.quantity(name)
    steps = list(worksheet.steps.values())
    earlier = [step for step in steps[: steps.index(plan.step)] if step.table in (None, plan.step.table)]
    found = []
    for other in (*(given for given in worksheet.givens.values() if not given.is_hidden), *earlier):
        if other is not original and other.unit.dimension == original.unit.dimension and not other.options:
            has_its_letter = _letter(other).casefold() == _letter(original).casefold()
            odds = COMMON * 0.6 if has_its_letter else UNUSUAL if original.unit.dimension == _PURE else UNUSUAL * 1.5
            found.append((cell_id(other.id, plan.row), odds))
    if plan.row and name == in_row(name, plan.row) and name != in_row(name, 0):
        found += [(in_row(name, plan.row + offset), UNUSUAL) for offset in (-1, 1)]
    return tuple(found)
