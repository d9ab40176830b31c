"""Windows: what a step's valid methods give over what its inputs could have been."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from grading.marking.rule.intervals import SLACK, Interval, exact, merged, sample, unit_of, value_at
from grading.marking.rule.plans import Bound, CellPlan, Expression, Guard, Way
from solver.worksheet.model import Tolerance

MOST_INTERVALS = 4
"""What a cell may carry. Later steps try every mixture of their inputs' intervals, so more are joined."""
_MOST_DISCRETE_VALUES = 40
"""Values of a series, such as standard diameters, stay apart: between two of them there is no valid one."""
_TIGHT_TOLERANCE = 0.01
"""Under this, rounding the answer to four figures would use up a real part of a step's own tolerance."""
ROUGH_FIGURES = 3
"""So few that π = 3.14 has enough, and that a unit, up to 1%, is a real part of any tolerance."""

InputIntervals = Mapping[str, Interval]
"""One interval for each input of a step."""


class Window(NamedTuple):
    low: float
    high: float
    point: float
    way: Way
    inputs: InputIntervals

    @property
    def interval(self) -> Interval:
        return Interval(self.low, self.high, self.point)


def widening(figures: int) -> float:
    """The allowance for working values that a student rounds on the way: 0.1% at four figures."""
    return 10.0 ** (1 - figures)


def values_over(expression: Expression, inputs: InputIntervals, functions: Bound) -> list[float]:
    try:
        intervals = [inputs[name] for name in expression.inputs]
    except KeyError:
        return []
    return sample(functions[expression.kernel], intervals)


def windows_of(ways: Sequence[Way], inputs: InputIntervals, functions: Bound, figures: int) -> list[Window]:
    windows = []
    for way in ways:
        if way.guards and not all(is_possible(guard, inputs, functions, figures) for guard in way.guards):
            continue
        values = values_over(way.value, inputs, functions)
        if not values:
            continue
        for inner, at_zero in way.folds:
            sums = values_over(inner, inputs, functions)
            if sums and min(sums) < 0 < max(sums):
                values += values_over(at_zero, inputs, functions)
        if way.is_discrete:
            windows += [Window(value, value, value, way, inputs) for value in dict.fromkeys(values)]
        else:
            windows.append(Window(min(values), max(values), values[0], way, inputs))
    return windows


def is_possible(guard: Guard, inputs: InputIntervals, functions: Bound, figures: int) -> bool:
    """Whether the comparison could come out as the guard needs. Next to a boundary, either outcome can."""
    differences = values_over(guard.difference, inputs, functions)
    if not differences:
        return False
    low, high = min(differences), max(differences)
    if guard.operator in ("==", "!="):
        return low <= 0 <= high if (guard.operator == "==") == guard.outcome else low != 0 or high != 0
    needs_less = (guard.operator[0] == "<") == guard.outcome
    excess = low if needs_less else -high
    if excess < 0 or (excess == 0 and guard.operator.endswith("=") == guard.outcome):
        return True
    if guard.is_exact:
        return False
    sides = (_at_point(side, inputs, functions) for side in (guard.left, guard.right))
    return excess < widening(figures) * max(abs(side or 0.0) for side in sides)


def _at_point(expression: Expression, inputs: InputIntervals, functions: Bound) -> float | None:
    return value_at(functions[expression.kernel], [inputs[name].point for name in expression.inputs])


class TypedNumber(NamedTuple):
    """A typed number, as the fit needs it."""

    value: float
    """In SI."""
    digits: int
    least_digits: int
    factor: float
    """The worth of the unit that it was written in: see `figure_factor`."""


def is_near(typed: TypedNumber, low: float, high: float, figures: int, allowance: float = 0.0) -> bool:
    """Whether a value lies within a unit of a window, bounds included, once that is widened by `allowance`."""
    value = typed.value
    bound = low if value < low else high if value > high else value
    return abs(value - bound) <= (unit_of(bound, figures, typed.factor) + abs(bound) * allowance) * SLACK


def allowance_for(typed: TypedNumber, window: Window, figures: int) -> float:
    """Working values do not excuse a value typed with too few figures."""
    return widening(figures) if window.way.has_working_values and typed.digits >= figures else 0.0


def fitting(typed: TypedNumber, windows: Iterable[Window], figures: int) -> list[Window]:
    if figures == ROUGH_FIGURES and typed.least_digits > figures:
        # The answer was not rounded to three figures, so that unit does not come on top of the allowance.
        return [
            w
            for w in windows
            if is_near(typed, w.low, w.high, figures)
            or is_near(typed, w.low, w.high, figures + 1, allowance_for(typed, w, figures))
        ]
    return [w for w in windows if is_near(typed, w.low, w.high, figures, allowance_for(typed, w, figures))]


def tolerated(tolerance: Tolerance, value: float, figures: int, factor: float) -> float:
    """How far from `value` a step's own tolerance reaches. A tight one leaves room for rounding the answer as well."""
    is_tight = figures == ROUGH_FIGURES or 0 < tolerance.relative < _TIGHT_TOLERANCE
    return tolerance.around(value) + (unit_of(value, figures, factor) if is_tight else 0.0)


def is_tolerated(typed: TypedNumber, low: float, high: float, tolerance: Tolerance, figures: int) -> bool:
    bound = min(max(typed.value, low), high)
    return abs(typed.value - bound) <= tolerated(tolerance, bound, figures, typed.factor) * SLACK


def could_be(
    windows: Sequence[Window], plan: CellPlan, figures: int, tolerance: Tolerance | None = None
) -> tuple[Interval, ...]:
    """Each window give or take a unit, or the tolerance: what a student who computed it could have carried."""
    if any(window.way.is_discrete for window in windows):
        return merged((exact(window.point) for window in windows), _MOST_DISCRETE_VALUES)

    def margin(bound: float) -> float:
        unit = unit_of(bound, figures, plan.factor)
        return max(unit, tolerated(tolerance, bound, figures, plan.factor)) if tolerance else unit

    widened = (Interval(w.low - margin(w.low), w.high + margin(w.high), w.point) for w in windows)
    return merged(widened, MOST_INTERVALS)
