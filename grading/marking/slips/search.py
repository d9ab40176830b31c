"""Names the slip behind a wrong value, by finding a formula one edit away that gives it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from math import isclose, log10
from typing import NamedTuple

from grading.marking.numbers import Reading
from grading.marking.results import Note, Slip
from grading.marking.rule.fields import read_field
from grading.marking.rule.intervals import Interval, around, exact, sample, unit_of, value_at
from grading.marking.rule.plans import CellPlan, Expression
from grading.marking.rule.windows import TypedNumber, Window, is_near, values_over
from grading.marking.rule.work import Marking
from grading.marking.slips.edits import edits_of
from solver.worksheet.formulas.cell_ids import cell_id, split_cell_id
from solver.worksheet.formulas.compiler import Function, Program
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import PI, Node, free_names
from solver.worksheet.model import Quantity
from solver.worksheet.units import parse_unit

_PRESSURE, _LENGTH, _ACCELERATION, _DENSITY = (parse_unit(code).dimension for code in ("Pa", "m", "m/s^2", "kg/m^3"))
_STANDARD_ATMOSPHERE, _ZERO_CELSIUS = 101_325.0, 273.15
_NEARLY = 0.03
"""A candidate further off than this at the likely point is not worth a window."""
_SMALLEST_LOOK_ALIKE = 0.01
"""A value far smaller than the input that it replaces would only mimic a dropped term."""
_MOST_WINDOWS = 6
"""Each window is searched in full, and the likeliest come first."""
_MOST_POWERS_OF_TEN = 18
"""No mix-up of prefixes goes further."""
_LEAST_GRAVITY, _MOST_GRAVITY = 9.7, 9.9
"""An acceleration between these is g, whatever the worksheet calls it."""
_GENERAL_HINTS = {
    Slip.POWER_OF_TEN: {Slip.UNIT_NOT_CONVERTED, Slip.RESULT_UNIT, Slip.POWER_OF_TEN},
    Slip.SOME_FACTOR: {
        Slip.FACTOR_DROPPED, Slip.OPERATOR, Slip.RATIO_INVERTED, Slip.POWER_FORGOTTEN, Slip.ROOT_FORGOTTEN,
        Slip.RADIUS_DIAMETER, Slip.UNIT_NOT_CONVERTED, Slip.RESULT_UNIT, Slip.POWER_OF_TEN, Slip.INPUT_SWAPPED,
    },
}  # fmt: skip
# The first of a pair is the same slip as the second, told more exactly: T = t with 273.15 dropped, for one.
_SAYS_MORE_THAN = {
    Slip.UNIT_NOT_CONVERTED: {Slip.POWER_OF_TEN},
    Slip.RESULT_UNIT: {Slip.POWER_OF_TEN},
    Slip.CELSIUS_KELVIN: {Slip.TERM_DROPPED, Slip.INPUT_SWAPPED},
    Slip.GAUGE_ABSOLUTE: {Slip.TERM_DROPPED, Slip.INPUT_SWAPPED},
    Slip.OTHER_REGIME: {Slip.TERM_DROPPED, Slip.INPUT_SWAPPED},
    Slip.STALE_INPUT: set(Slip) - {Slip.STALE_INPUT},
}


class _Match(NamedTuple):
    slip: Slip
    about: str | None = None


def name_slip(
    typed: TypedNumber,
    windows: Sequence[Window],
    marking: Marking,
    plan: CellPlan,
    earlier: Sequence[Mapping[str, str]],
) -> Note:
    if plan.step.options or typed.value == 0:
        return Note()
    # Windows that differ only within rounding would name the same slips.
    distinct = list({(window.way, f"{window.point:.3e}"): window for window in reversed(windows)}.values())[::-1]
    matches: set[_Match] = set()
    for window in distinct[:_MOST_WINDOWS]:
        search = _Search(typed, window, marking, plan)
        if (index := search.authored_slip()) is not None:
            return Note(Slip.AUTHORED, which=index)
        matches.update(search.matches(earlier))
    if not matches and any(_Search(typed, window, marking, plan).has_stray_factor() for window in distinct[:2]):
        return Note(Slip.SOME_FACTOR)
    return _hint(matches)


def _hint(matches: set[_Match]) -> Note:
    said_better = {vaguer for match in matches for vaguer in _SAYS_MORE_THAN.get(match.slip, ())}
    kinds = {match.slip for match in matches} - said_better
    if not kinds:
        return Note()
    subjects = {match.about for match in matches if match.slip in kinds}
    general = next((hint for hint, family in _GENERAL_HINTS.items() if kinds <= family), Slip.SOME_FORMULA)
    return Note(kinds.pop() if len(kinds) == 1 else general, subjects.pop() if len(subjects) == 1 else None)


@lru_cache(maxsize=2048)
def _open_function(tree: Node) -> tuple[tuple[str, ...], Function]:
    """The formula as a function of every name in it, givens too."""
    return free_names(tree), Program(without_validity(tree), (), free_names(tree)).bind({})


class _Search:
    def __init__(self, typed: TypedNumber, window: Window, marking: Marking, plan: CellPlan) -> None:
        self._typed = typed
        self._window = window
        self._marking = marking
        self._plan = plan
        self._givens = marking.functions.givens | dict(window.way.value.kernel.constants)
        names, self._function = _open_function(window.way.tree)
        self._names = [cell_id(name, plan.row) for name in names]
        self._inputs = [exact(self._givens[n]) if n in self._givens else window.inputs[n] for n in self._names]
        self._point = [interval.point for interval in self._inputs]

    def authored_slip(self) -> int | None:
        for index, slip in enumerate(self._plan.step.slips):
            expression = Expression.of(slip.formula, self._plan.row, self._plan.layout)
            inputs = {cell: self._window.inputs.get(cell) or self._as_written(cell) for cell in expression.inputs}
            known = {cell: interval for cell, interval in inputs.items() if interval}
            if self._is_among(values_over(expression, known, self._marking.functions)):
                return index
        return None

    def matches(self, earlier: Sequence[Mapping[str, str]]) -> Iterator[_Match]:
        for edit in edits_of(self._window.way.tree):
            if self._gives_value(edit.function, self._inputs, self._point):
                yield _Match(edit.slip, edit.about and cell_id(edit.about, self._plan.row))
        for index, name in enumerate(self._names):
            for slip, interval in self._other_values(name, self._inputs[index], earlier) if name != PI else ():
                inputs, point = self._inputs.copy(), self._point.copy()
                inputs[index], point[index] = interval, interval.point
                if self._gives_value(self._function, inputs, point):
                    yield _Match(slip, name)
        yield from self._several_units_left()
        yield from map(_Match, self._result_slips())
        if self._is_other_regime():
            yield _Match(Slip.OTHER_REGIME)

    def has_stray_factor(self) -> bool:
        """Off by 2, 4, g, a density or both: a head given for a pressure, say, or a mass flow for a volume flow."""
        known = {**self._givens, **self._marking.work.typed}
        worksheet = self._marking.work.worksheet
        lone = {
            name: worksheet.quantity(name).unit.dimension for name in known if name != PI and not split_cell_id(name)
        }
        gravities, densities = ([known[n] for n in lone if lone[n] == kind] for kind in (_ACCELERATION, _DENSITY))
        factors = [2, 4, *gravities, *densities, *(g * rho for g in gravities for rho in densities)]
        scales = (scale for factor in factors if factor >= 2 for scale in (factor, 1 / factor))
        return any(self._is_among(self._window.interval.scaled(scale)) for scale in scales)

    def _gives_value(self, function: Function, inputs: Sequence[Interval], point: Sequence[float]) -> bool:
        value = value_at(function, point)
        if value is None or abs(value - self._typed.value) > _NEARLY * abs(value):
            return False
        return not isclose(value, self._window.point) and self._is_among(sample(function, inputs))

    def _is_among(self, values: Sequence[float]) -> bool:
        typed, figures = self._typed, self._marking.figures
        # A slip typed with only three figures is still worth naming, if rounding gives just that.
        rounding = unit_of(typed.value, max(3, typed.digits), typed.factor) / 2 if typed.digits < figures else 0.0
        return bool(values) and is_near(typed, min(values) - rounding, max(values) + rounding, figures)

    def _other_values(
        self, name: str, interval: Interval, earlier: Sequence[Mapping[str, str]]
    ) -> Iterator[tuple[Slip, Interval]]:
        """What a student may have put in for an input, at every use of it."""
        quantity = self._marking.work.worksheet.quantity(name)
        if quantity.options:
            return
        dimension = quantity.unit.dimension
        if (factor := self._printed_factor(name)) != 1:
            yield Slip.UNIT_NOT_CONVERTED, interval.scaled(1 / factor)
        for slip, offset in self._offsets(quantity):
            yield slip, interval.shifted(offset)
        if dimension == _ACCELERATION and _LEAST_GRAVITY < interval.point < _MOST_GRAVITY:
            yield Slip.GRAVITY_TEN, exact(10.0)
        if dimension == _LENGTH and quantity.symbol.get("en")[0] in "dDrR":
            yield Slip.RADIUS_DIAMETER, interval.scaled(0.5 if quantity.symbol.get("en")[0] in "dD" else 2)
        for other in _look_alikes(self._plan, name):
            swapped = exact(self._givens[other]) if other in self._givens else self._as_written(other)
            if swapped and abs(swapped.point) > _SMALLEST_LOOK_ALIKE * abs(interval.point):
                yield Slip.INPUT_SWAPPED, swapped
        for answers in earlier if name not in self._givens else ():
            reading = read_field(self._marking.work.plan.by_id[name].step, answers.get(name, ""))
            if isinstance(reading, Reading) and reading.si != self._marking.work.typed.get(name):
                yield Slip.STALE_INPUT, self._around(reading.si)

    def _printed_factor(self, name: str) -> float:
        work = self._marking.work
        if name in work.worksheet.givens:
            return work.given_amounts[name].unit.factor
        return 1.0 if name == PI else work.worksheet.quantity(name).unit.factor

    def _several_units_left(self) -> Iterator[_Match]:
        factors = [self._printed_factor(name) for name in self._names]
        if sum(factor != 1 for factor in factors) > 1:
            inputs = [interval.scaled(1 / factor) for interval, factor in zip(self._inputs, factors, strict=True)]
            if self._gives_value(self._function, inputs, [interval.point for interval in inputs]):
                yield _Match(Slip.UNIT_NOT_CONVERTED)

    def _offsets(self, quantity: Quantity) -> list[tuple[Slip, float]]:
        if quantity.unit.scale_zero is not None:
            return [(Slip.CELSIUS_KELVIN, sign * zero) for zero in (_ZERO_CELSIUS, 273.0) for sign in (1, -1)]
        if quantity.unit.dimension != _PRESSURE:
            return []
        stated = self._givens.get("p_atm", _STANDARD_ATMOSPHERE)
        return [(Slip.GAUGE_ABSOLUTE, sign * stated) for sign in (1, -1)]

    def _result_slips(self) -> Iterator[Slip]:
        window, step, value = self._window.interval, self._plan.step, self._typed.value
        candidates = [(Slip.SIGN, window.scaled(-1)), (Slip.RESULT_UNIT, window.scaled(step.unit.factor))]
        candidates += [(slip, window.shifted(offset)) for slip, offset in self._offsets(step)]
        if window.point and 0 < (ratio := value / window.point) < 10.0**_MOST_POWERS_OF_TEN:
            power = round(log10(ratio))
            if 0 < abs(power) <= _MOST_POWERS_OF_TEN:
                candidates.append((Slip.POWER_OF_TEN, window.scaled(10.0**power)))
        return (slip for slip, interval in candidates if interval != window and self._is_among(interval))

    def _is_other_regime(self) -> bool:
        others = (way for way in self._plan.ways if way.guards and way.tree != self._window.way.tree)
        return any(
            self._is_among(values_over(way.value, self._window.inputs, self._marking.functions)) for way in others
        )

    def _as_written(self, cell: str) -> Interval | None:
        work = self._marking.work
        value = work.typed[cell] if cell in work.typed else work.true_value(cell)
        return None if value is None else self._around(value)

    def _around(self, value: float) -> Interval:
        return around(value, unit_of(value, self._marking.figures) / 2)


@lru_cache(maxsize=8192)
def _look_alikes(plan: CellPlan, name: str) -> tuple[str, ...]:
    """The givens and earlier values that have the dimension of an input. Pure numbers must share its letter too."""
    worksheet, original = plan.worksheet, plan.worksheet.quantity(name)
    steps = list(worksheet.steps.values())
    earlier = [step for step in steps[: steps.index(plan.step)] if step.table in (None, plan.step.table)]
    is_pure = original.unit.dimension == parse_unit("1").dimension
    return tuple(
        cell_id(other.id, plan.row)
        for other in (*(given for given in worksheet.givens.values() if not given.is_hidden), *earlier)
        if other is not original
        and other.unit.dimension == original.unit.dimension
        and not other.options
        and not (is_pure and other.symbol.get("en")[0] != original.symbol.get("en")[0])
    )
