"""What waits for an instructor in a course: questions, hand-ins, and students who are out of checks."""

from dataclasses import dataclass

from django.db.models import Count, F

from grading.models import Allocation, Assignment, Course, Question
from grading.services.checks.holders import is_held_by_the_class
from grading.services.grades.terms import Closed, Extensions
from grading.services.hand_ins import marking, queue
from grading.services.questions import answering

_FULL_SCORE = 1 - 1e-9


@dataclass(frozen=True)
class Attention:
    questions: list[Question]
    waiting: list[tuple[Assignment, int]]
    """Each assignment that has hand-ins to mark, with their number."""
    forgotten: list[tuple[Assignment, int]]
    """The same for drafts that were saved in time but never handed in."""
    out_of_checks: list[Allocation]

    def __bool__(self) -> bool:
        return bool(self.questions or self.waiting or self.forgotten or self.out_of_checks)


def attention(course: Course) -> Attention:
    assignments = {assignment.pk: assignment for assignment in course.assignments.all()}
    deliveries = queue.waiting_deliveries().filter(work__hand_in__assignment__course=course)
    counts = deliveries.order_by().values_list("work__hand_in__assignment").annotate(count=Count("pk"))
    return Attention(
        questions=list(answering.open_questions(course).defer("answers")),
        waiting=[(assignments[pk], count) for pk, count in sorted(counts)],
        forgotten=list(marking.forgotten_drafts(course).items()),
        out_of_checks=_out_of_checks(course, assignments),
    )


def _out_of_checks(course: Course, assignments: dict[int, Assignment]) -> list[Allocation]:
    """Those short of a full score whom only the limit stops. Past a closed deadline, more checks would not help."""
    spent = Allocation.objects.current().filter(
        is_held_by_the_class(),
        part__assignment__course=course,
        checks_used__gte=F("part__assignment__max_checks"),
        score__lt=_FULL_SCORE,
    )
    found = list(spent.select_related("part", "enrolment__group", "team__group").order_by("-part__assignment", "id"))
    if not found:
        return []
    extensions = Extensions({assignments[allocation.part.assignment_id] for allocation in found})
    for allocation in found:
        allocation.part.assignment = assignments[allocation.part.assignment_id]
    return [a for a in found if extensions.terms(a.part.assignment, a).closed_reason == Closed.NO_CHECKS_LEFT]
