"""Quick ways to call a plainly right value right. Most cells of most works take one.

A short cut may decline any value, but what it accepts the full rule must accept too. A property test holds each to
that, and `benchmarks.short_cuts` shows what each one saves.
"""

from collections.abc import Callable
from math import floor, log10

from grading.marking.numbers import Reading
from grading.marking.results import Verdict
from grading.marking.rule.intervals import Interval, rounded, unit_of
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.windows import is_tolerated
from grading.marking.rule.work import Marking
from solver.worksheet.formulas.compiler import FAILURES

ShortCut = Callable[[Marking, CellPlan, Reading], bool]
"""Says whether it has judged the cell."""

_RIGHT = Verdict.RIGHT
_CLEAR_OF_A_POWER_OF_TEN = 0.999
"""Just below a power of ten the window's own unit is smaller than the value's."""


def close_to_the_likely_value(marking: Marking, plan: CellPlan, reading: Reading) -> bool:
    """A value so close to what its typed inputs give that the widened window surely holds its whole box."""
    figures, value, reference = marking.figures, reading.si, plan.reference
    if not plan.is_quick or reference is None or reading.digits < figures or reading.typed_unit:
        return False
    try:
        miss = abs(marking.functions[reference.kernel](*reference.pick(marking.points)) - value)
        unit = 10.0 ** (floor(log10(abs(value)) + 1e-10) - figures + 1)
    except (KeyError, *FAILURES):
        return False
    if not (miss + unit <= abs(value) * marking.allowance and (miss <= unit or not plan.uses_pi)):
        return False
    cell = plan.id
    marking.verdicts[cell], marking.points[cell] = _RIGHT, value
    marking.boxes[cell] = Interval(value - unit, value + unit, value)
    return True


def single_operation(marking: Marking, plan: CellPlan, reading: Reading) -> bool:
    """One operation on sound inputs, whose window is spanned by its corners. It gives the full rule's box."""
    if not plan.is_single_operation or reading.typed_unit:
        return False
    try:
        corners = _corners(marking, plan)
        low, high = min(corners), max(corners)
    except (KeyError, *FAILURES):
        return False
    figures, value = marking.figures, reading.si
    if reading.digits < figures and low < high:
        return False
    unit = unit_of(value, figures)
    if not (low - unit <= value <= high + unit and unit < _CLEAR_OF_A_POWER_OF_TEN * abs(value) * marking.allowance):
        return False
    short = rounded(value, figures) if reading.digits > figures else value
    box = Interval(min(value, short, max(low, value - unit)), max(value, short, min(high, value + unit)), value)
    marking.verdicts[plan.id], marking.boxes[plan.id], marking.points[plan.id] = _RIGHT, box, value
    return True


def _corners(marking: Marking, plan: CellPlan) -> list[float]:
    """There are none if the last input, which may be a divisor, can be zero."""
    assert plan.reference is not None
    inputs, function = plan.reference.pick(marking.boxes), marking.functions[plan.reference.kernel]
    if not inputs:
        return [function()]
    last = inputs[-1]
    if last.low * last.high <= 0:
        return []
    if len(inputs) == 1:
        return [function(last.low), function(last.high)]
    (first_low, first_high, _), (low, high, _) = inputs
    return [function(first_low, low), function(first_low, high), function(first_high, low), function(first_high, high)]


def final_reading_within_tolerance(marking: Marking, plan: CellPlan, reading: Reading) -> bool:
    """A graph reading that no later step uses. Its windows would each take many roots."""
    tolerance = plan.step.tolerance
    if tolerance is None or plan.is_used or plan.no_value_if:
        return False
    value = marking.functions.common.values.get(plan.id)
    if value is None or not is_tolerated(marking.work.typed_number(plan), value, value, tolerance, marking.figures):
        return False
    marking.verdicts[plan.id] = _RIGHT
    return True


SHORT_CUTS: tuple[ShortCut, ...] = (close_to_the_likely_value, single_operation, final_reading_within_tolerance)
