"""Near misses that come from a working value rounded in a step that was left blank."""

from collections.abc import Callable, Sequence

from grading.marking.rule.intervals import Interval
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.windows import TypedNumber, Window, could_be, fitting, is_near, widening, windows_of
from grading.marking.rule.work import Marking
from grading.marking.rule.working_values import with_working_values

_REACH = 5
"""In allowances for working values: a rounding moves a blank step no further, so a larger miss spares the search."""
_DEPTH = 2
"""How many blank steps in a row are followed back."""

_Stretch = Callable[[Sequence[Window], Marking, CellPlan], list[Window]]


def fits_through_gaps(typed: TypedNumber, marking: Marking, plan: CellPlan) -> bool:
    figures = marking.figures
    farthest = _windows_through_gaps(marking, plan, _widened_to_reach, _DEPTH)
    if not any(is_near(typed, window.low, window.high, figures, widening(figures)) for window in farthest):
        return False
    return bool(fitting(typed, _windows_through_gaps(marking, plan, with_working_values, _DEPTH), figures))


def _windows_through_gaps(marking: Marking, plan: CellPlan, stretch: _Stretch, depth: int) -> list[Window]:
    """The step's sound windows with each blank input stretched. There are none if no input is blank."""
    gaps = [cell for cell in plan.inputs if cell in marking.gaps] if depth else []
    if not gaps:
        return []
    stretched = {cell: _stretched(marking, marking.work.plan.by_id[cell], stretch, depth - 1) for cell in gaps}
    return [
        window
        for inputs in marking.sound_inputs(plan.inputs, instead=stretched)
        for window in windows_of(plan.ways, inputs, marking.functions, marking.figures)
    ]


def _stretched(marking: Marking, gap: CellPlan, stretch: _Stretch, depth: int) -> tuple[Interval, ...]:
    windows = _windows_through_gaps(marking, gap, stretch, depth) or marking.gaps[gap.id]
    return could_be(stretch(windows, marking, gap), gap, marking.figures)


def _widened_to_reach(windows: Sequence[Window], marking: Marking, plan: CellPlan) -> list[Window]:
    reach = _REACH * widening(marking.figures)
    return [w._replace(low=w.low - abs(w.low) * reach, high=w.high + abs(w.high) * reach) for w in windows]
