"""One pass over the cells of a work, in the order of solving."""

from collections.abc import Collection, Sequence

from grading.marking._judging import CellJudge
from grading.marking._short_cuts import ShortCut
from grading.marking.numbers import Reading
from grading.marking.results import Verdict
from grading.marking.rule.intervals import Interval, exact, rounded
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.time_limit import check_time
from grading.marking.rule.work import Carry, Marking
from solver.worksheet import StepKind


def judge_work(marking: Marking, short_cuts: Sequence[ShortCut], rough_pi: Collection[str] = ()) -> None:
    """Give every cell its verdict. Entries are only read here: whether they meet their rules is decided later."""
    readings, computed = marking.work.readings, StepKind.COMPUTED
    for plan in marking.work.plan.cells:
        if plan.step.kind is not computed:
            _take_as_stated(marking, plan)
            continue
        check_time()
        reading = readings.get(plan.id)
        if type(reading) is not Reading:
            CellJudge(marking, plan, is_rough_pi=False).judge()
            continue
        for short_cut in short_cuts:
            if short_cut(marking, plan, reading):
                break
        else:
            CellJudge(marking, plan, is_rough_pi=plan.id in rough_pi).judge()


def _take_as_stated(marking: Marking, plan: CellPlan) -> None:
    cell, step, work = plan.id, plan.step, marking.work
    if step.kind is StepKind.GIVEN:
        if (value := work.true_value(cell)) is not None:
            marking.keep(cell, Carry((exact(value),)))
        return
    reading = work.readings.get(cell)
    if not isinstance(reading, Reading):
        marking.verdicts[cell] = Verdict.UNREADABLE if reading else Verdict.BLANK
        return
    value = short = reading.si
    if step.kind is StepKind.CHOSEN and reading.digits > marking.figures and not step.options:
        short = rounded(value, marking.figures, plan.factor)
    marking.verdicts[cell] = Verdict.RIGHT
    marking.boxes[cell], marking.points[cell] = Interval(min(value, short), max(value, short), value), value
