"""One pass over the cells of a work, with short cuts for those that are plainly right."""

from collections.abc import Collection, Mapping, Sequence
from math import floor, log10

from grading.marking._judging import CellJudge
from grading.marking.numbers import Reading
from grading.marking.results import Verdict
from grading.marking.rule.intervals import exact, rounded, unit_of
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.windows import widening
from grading.marking.rule.work import Carry, Marking
from solver.worksheet import StepKind
from solver.worksheet.formulas.compiler import FAILURES


def judge_work(marking: Marking, earlier: Sequence[Mapping[str, str]], rough_pi: Collection[str] = ()) -> None:
    """Give every cell its verdict. Entries are only read here: whether they meet their rules is decided later."""
    readings, functions, figures = marking.work.readings, marking.functions, marking.figures
    verdicts, boxes, points = marking.verdicts, marking.boxes, marking.points
    allowance, right = widening(figures), Verdict.RIGHT
    for plan in marking.work.plan.cells:
        cell = plan.id
        reading = readings.get(cell)
        # The short cut, for most cells of most works: a value so close to what its typed inputs give that the
        # widened window surely holds its whole box.
        if plan.is_quick and type(reading) is Reading and reading.digits >= figures and reading.typed_unit is None:
            value = reading.si
            try:
                reference = plan.reference
                miss = abs(functions[reference.kernel](*reference.pick(points)) - value)  # type: ignore[union-attr]
                unit = 10.0 ** (floor(log10(abs(value)) + 1e-10) - figures + 1)
            except (KeyError, *FAILURES):
                pass
            else:
                if miss + unit <= abs(value) * allowance and (miss <= unit or not plan.uses_pi):
                    verdicts[cell], boxes[cell], points[cell] = right, (value - unit, value + unit, value), value
                    continue
        if plan.is_single_operation and type(reading) is Reading and _is_plainly_right(marking, plan, reading):
            continue
        if plan.step.kind is StepKind.COMPUTED:
            CellJudge(marking, plan, earlier, is_rough_pi=cell in rough_pi).judge()
        else:
            _take_as_stated(marking, plan)


def _is_plainly_right(marking: Marking, plan: CellPlan, reading: Reading) -> bool:
    """The short cut for one operation on sound inputs. It gives the same box as the full rule."""
    value, expression = reading.si, plan.reference
    assert expression is not None
    try:
        inputs, function = expression.pick(marking.boxes), marking.functions[expression.kernel]
        if len(inputs) == 2:
            (a, b, _), (c, d, _) = inputs
            corners = [function(a, c), function(a, d), function(b, c), function(b, d)] if c * d > 0 else []
        else:
            corners = (
                [function(a) for a in inputs[0][:2] if inputs[0][0] * inputs[0][1] > 0] if inputs else [function()]
            )
        low, high = min(corners), max(corners)
    except (KeyError, *FAILURES):
        return False
    if reading.digits < marking.figures and low < high:
        return False
    unit = unit_of(value, marking.figures)
    # Just below a power of ten the window's own unit is smaller than the value's.
    if reading.typed_unit or not (
        low - unit <= value <= high + unit and unit < 0.999 * abs(value) * widening(marking.figures)
    ):
        return False
    short = rounded(value, marking.figures) if reading.digits > marking.figures else value
    box = min(value, short, max(low, value - unit)), max(value, short, min(high, value + unit)), value
    marking.verdicts[plan.id], marking.boxes[plan.id], marking.points[plan.id] = Verdict.RIGHT, box, value
    return True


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
    marking.boxes[cell], marking.points[cell] = (min(value, short), max(value, short), value), value
