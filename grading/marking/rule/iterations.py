"""Values that depend on one found by iteration.

A student may write down those of the last round, which followed from the value before the final one.
"""

from collections.abc import Sequence

from grading.marking.rule.intervals import Interval, merged
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.windows import MOST_INTERVALS, Window, windows_of
from grading.marking.rule.work import Marking


def within_tolerance(windows: Sequence[Window], plan: CellPlan) -> tuple[Interval, ...]:
    """Where an iteration may have been stopped."""
    tolerance = plan.step.tolerance
    assert tolerance is not None
    return merged(
        (Interval(w.low - tolerance.around(w.low), w.high + tolerance.around(w.high), w.point) for w in windows),
        MOST_INTERVALS,
    )


def windows_of_last_round(marking: Marking, plan: CellPlan) -> list[Window]:
    """The step's windows with each iterated value behind it anywhere within its tolerance. None if there is none."""
    loose = {cell: intervals for cell in plan.inputs if (intervals := _loosened(marking, cell))}
    return [
        window
        for inputs in (marking.sound_inputs(plan.inputs, instead=loose) if loose else ())
        for window in windows_of(plan.ways, inputs, marking.functions, marking.figures)
    ]


def _loosened(marking: Marking, cell: str) -> tuple[Interval, ...]:
    if cell not in marking.iterated:
        plan = marking.work.plan.by_id[cell]
        marking.iterated[cell] = ()
        if plan.reference and not (plan.step.tolerance or plan.step.is_discrete):
            windows = [window.interval for window in windows_of_last_round(marking, plan)]
            marking.iterated[cell] = (
                merged([*windows, *marking.carry_of(cell).sound], MOST_INTERVALS) if windows else ()
            )
    return marking.iterated[cell]
