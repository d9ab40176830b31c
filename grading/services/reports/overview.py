"""A course at a glance: how far it is set up, and how far each assignment has got."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db.models import QuerySet
from django.utils import timezone

from grading.models import Assignment, Course, Enrolment, Mark, OneTimeLink
from grading.services.grades.points import Ledger


@dataclass(frozen=True)
class AssignmentRow:
    assignment: Assignment
    max_points: Decimal
    student_count: int
    without_variant: int
    marked_count: int
    has_faults: bool


@dataclass(frozen=True)
class Overview:
    student_count: int
    without_access: int
    """Students who have neither a password nor a link that still works."""
    rows: list[AssignmentRow]

    @property
    def to_hand_out(self) -> Assignment | None:
        return next((row.assignment for row in self.rows if row.without_variant == row.student_count > 0), None)

    @property
    def is_handed_out(self) -> bool:
        return any(row.without_variant < row.student_count for row in self.rows)

    @property
    def is_set_up(self) -> bool:
        return self.is_handed_out and self.without_access < self.student_count


def without_password(students: QuerySet[Enrolment]) -> QuerySet[Enrolment]:
    """Those who come in from a platform need none."""
    return students.filter(user__password__startswith=UNUSABLE_PASSWORD_PREFIX, platform_members=None)


def course_overview(course: Course) -> Overview:
    students = Enrolment.objects.listed().filter(course=course)
    assignments = list(course.assignments.prefetch_related("groups"))
    ledger = Ledger(assignments, students)
    faults = Mark.objects.filter(has_faults=True, submission__allocation__part__assignment__course=course)
    faults = faults.filter(submission__allocation__replaced_at=None)
    faulty = set(faults.values_list("submission__allocation__part__assignment", flat=True))
    working = OneTimeLink.objects.filter(used_at=None, expires_at__gt=timezone.now(), user__isnull=False)
    return Overview(
        student_count=len(ledger.group_of),
        without_access=without_password(students).exclude(user__in=working.values("user")).count(),
        rows=[_row(assignment, ledger, has_faults=assignment.pk in faulty) for assignment in assignments],
    )


def _row(assignment: Assignment, ledger: Ledger, *, has_faults: bool) -> AssignmentRow:
    counts: Counter[str] = Counter()
    for student in ledger.group_of:
        earned = ledger.earned(student, assignment.pk)
        if (earned.lines or ledger.is_set_for(student, assignment.pk)) and not earned.is_excused:
            is_waiting = not earned.parts and not assignment.is_typed
            counts.update(students=1, waiting=is_waiting, marked=earned.total is not None)
    most = ledger.max_points[assignment.pk]
    return AssignmentRow(assignment, most, counts["students"], counts["waiting"], counts["marked"], has_faults)
