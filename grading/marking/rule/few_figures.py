"""Values written with fewer figures than the assignment asks for: too rough, enough for their step, or exact."""

from collections.abc import Iterator, Sequence
from math import isclose

from grading.marking.rule.algebra import factors_of
from grading.marking.rule.intervals import SLACK, Interval, rounded, unit_of
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.windows import TypedNumber, Window, is_near
from grading.marking.rule.work import Marking
from grading.marking.rule.working_values import after_rounding
from solver.worksheet import Step
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.nodes import Name


def has_too_few_figures(typed: TypedNumber, windows: Sequence[Window], figures: int) -> bool:
    """Whether the value is a window, rounded or cut to fewer figures than required."""
    size = abs(typed.value)
    for digits in range(typed.least_digits, min(typed.digits + 1, figures)) if size else ():
        below = unit_of(size * (1 - 1e-6), digits, typed.factor) / 2
        above = unit_of(size, digits, typed.factor) / (1 if digits > 1 else 2)
        for window in windows:
            low, high = (window.low, window.high) if typed.value > 0 else (-window.high, -window.low)
            if not window.way.is_discrete and low < size + above and high >= size - below * SLACK:
                return True
    return False


def box_if_enough(typed: TypedNumber, window: Window, step: Step) -> Interval | None:
    """The box of a value that is the window rounded either way, at a place that the step itself allows."""
    nearest = min(max(typed.value, window.low), window.high)
    places = [unit_of(nearest, max(step.figures, typed.least_digits), typed.factor)] if step.figures else []
    if step.resolution:
        places.append(min(step.resolution, unit_of(typed.value, typed.least_digits, typed.factor) or step.resolution))
    place = max(places, default=0.0)
    if window.way.is_discrete or abs(typed.value - nearest) * SLACK >= place:
        return None
    low, high = max(window.low, typed.value - place), min(window.high, typed.value + place)
    return Interval(min(low, typed.value), max(high, typed.value), typed.value)


def ends_in_zeros(typed: TypedNumber, window: Window, marking: Marking, plan: CellPlan) -> bool:
    """Whether a short value is all that the calculator showed, as 0.2230 · 400 is 89.2.

    The factor is a stated value, and the rest of the product is a working value with all the required figures.
    """
    figures = marking.figures
    if not window.way.has_working_values or not is_near(typed, window.low, window.high, figures, marking.allowance):
        return False
    factors = list(_stated_factors(window, marking, plan))
    roundings = after_rounding(typed, window, marking, plan, figures, cuts=(False,)) if factors else ()
    results = [(window.low, window.high), *((low, high) for low, high, _ in roundings)]
    for factor in factors:
        rest = typed.value / factor
        if isclose(rest, rounded(rest, figures), rel_tol=1e-9):
            half = unit_of(rest, figures) * abs(factor) / 2
            if any(low - half <= typed.value <= high + half for low, high in results):
                return True
    return False


def _stated_factors(window: Window, marking: Marking, plan: CellPlan) -> Iterator[float]:
    for node, is_inverse in factors_of(window.way.tree):
        if isinstance(node, Name):
            name = cell_id(node.id, plan.row)
            value = marking.functions.givens.get(name) or marking.work.typed.get(name)
            if value:
                yield 1 / value if is_inverse else value
