"""What an instructor needs beside a question: the verdict on its value, and who else stumbles there."""

from typing import NamedTuple

from django.db.models import Exists, OuterRef

from grading import marking
from grading.models import Allocation, Question, Submission
from grading.rosters.names import sort_key
from grading.services.checks import marks
from grading.services.checks.holders import is_held_by_the_class
from grading.services.library import worksheets
from solver.worksheet.formulas.cell_ids import step_id

_STUMBLES = (marking.Verdict.WRONG, marking.Verdict.TOO_ROUGH)


class Judged(NamedTuple):
    result: marking.Result
    check: Submission | None
    """None if the form had not been checked as it stood. The student has then not seen these verdicts."""


class Fellow(NamedTuple):
    allocation: Allocation
    check_number: int
    has_same_slip: bool


def judged(question: Question) -> Judged | None:
    """The form as it stood when the question was asked. None if its variant is gone from the worksheet."""
    part = question.allocation.part
    worksheet, rules = worksheets.worksheet_of(part), part.assignment
    if question.variant not in worksheet.variants.names:
        return None
    checks = question.allocation.submissions.filter(mark__snapshot=part.snapshot_id, mark__variant=question.variant)
    for check in checks.select_related("mark").reverse():
        if check.answers == question.answers and (result := marks.result_of(check)):
            return Judged(result, check)
    settings = marking.MarkingSettings(
        figures=rules.figures, carried_credit=rules.carried_credit, rough_credit=rules.rough_credit
    )
    return Judged(marking.mark(worksheet, question.variant, question.answers, settings), None)


def fellows(question: Question, own: marking.StepResult | None) -> list[Fellow]:
    """The others whose last check fails the same step, in any row of a table. Those with the same slip come first."""
    later = Submission.objects.filter(allocation=OuterRef("allocation"), number__gt=OuterRef("number"))
    others = Allocation.objects.current().filter(is_held_by_the_class(), part=question.allocation.part_id)
    last_checks = Submission.objects.filter(~Exists(later), allocation__in=others.exclude(pk=question.allocation_id))
    related = ("mark", "allocation__enrolment__group", "allocation__team__group")
    asked, found = step_id(question.step), []
    for check in last_checks.select_related(*related).defer("answers"):
        result = marks.result_of(check)
        cells = result.steps.items() if result else ()
        if failed := [cell for name, cell in cells if cell.verdict in _STUMBLES and step_id(name) == asked]:
            found.append(Fellow(check.allocation, check.number, any(_is_same_slip(own, cell) for cell in failed)))
    return sorted(found, key=lambda one: (not one.has_same_slip, _name(one.allocation)))


def _is_same_slip(own: marking.StepResult | None, other: marking.StepResult) -> bool:
    if own is None or own.slip is None:
        return own is not None and own.verdict is other.verdict is marking.Verdict.TOO_ROUGH
    return (own.slip, own.about and step_id(own.about)) == (other.slip, other.about and step_id(other.about))


def _name(allocation: Allocation) -> object:
    holder = allocation.enrolment or allocation.team
    assert holder
    return sort_key(str(holder.group), str(holder))
