"""What has arrived on a platform, what has not, and why."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from django.db.models import Count, Min, Q, QuerySet

from grading.lti.services import sending
from grading.models import Assignment, Enrolment, GradeColumn, Member, OutboxGrade, PlatformCourse
from grading.services.checks import feedback
from grading.services.grades.points import max_points

UNMATCHED = "unmatched"
SWITCHED_OFF = "switched_off"


@dataclass(frozen=True)
class Missing:
    person: Enrolment | Member
    points: Decimal | None
    """None for a cell that is to be cleared."""
    fault: str
    """Blank for one that simply waits for its turn."""


@dataclass
class ColumnReport:
    assignment: Assignment
    column: GradeColumn | None
    """None for an activity that has no column."""
    arrived_count: int = 0
    is_withheld: bool = False
    missing: list[Missing] = field(default_factory=list)

    @property
    def max_points(self) -> Decimal:
        return max_points(self.assignment)

    @property
    def by_fault(self) -> list[tuple[str, list[Missing]]]:
        faults = sorted({one.fault for one in self.missing})
        return [(fault, [one for one in self.missing if one.fault == fault]) for fault in faults]

    @property
    def is_scaled(self) -> bool:
        return bool(self.column and self.column.maximum and self.column.maximum != float(self.max_points))


@dataclass(frozen=True)
class CourseOutbox:
    platform_course: PlatformCourse
    waiting_count: int
    faults: list[str]


@dataclass(frozen=True)
class SiteOutbox:
    courses: list[CourseOutbox]
    untaken_since: datetime | None

    @property
    def waiting_count(self) -> int:
        return sum(one.waiting_count for one in self.courses)


def column_reports(tied: PlatformCourse) -> list[ColumnReport]:
    """The outbox held against the gradebook as it is now, so a grade that no worker has read yet is missing too."""
    found = list(tied.columns.select_related("assignment__course"))
    columnless = tied.course.assignments.filter(pk__in=tied.activities.values("assignment")).exclude(
        pk__in=[column.assignment_id for column in found]
    )
    members = {member.enrolment_id: member for member in tied.members.exclude(enrolment=None)}
    elsewhere = Member.objects.filter(platform_course__course=tied.course).exclude(enrolment=None)
    students = tied.course.enrolments.listed().filter(Q(pk__in=members) | ~Q(pk__in=elsewhere.values("enrolment")))
    reports = [ColumnReport(column.assignment, column) for column in found]
    for report in reports:
        if not (column := report.column) or column.is_gone:
            continue
        stopped = column.fault if tied.platform.is_enabled else SWITCHED_OFF
        grades = feedback.shown_grades(column.assignment, students)
        rows = {row.member: row for row in column.grades.select_related("member")}
        for student in students:
            grade, member = grades[student.pk], members.get(student.pk)
            row = rows.pop(member, None) if member else None
            if grade.is_withheld:
                report.is_withheld = True
            elif row and row.due_at is None and not sending.differs(row, grade.points, grade.max_points):
                report.arrived_count += grade.points is not None
            elif row or grade.points is not None:
                fault = (stopped or (row.fault if row else "")) if member else UNMATCHED
                report.missing.append(Missing(student, grade.points, fault))
        to_clear = (row for row in rows.values() if row.due_at and not row.is_held_back)
        report.missing += [Missing(row.member, row.points, stopped or row.fault) for row in to_clear]
    return reports + [ColumnReport(assignment, None) for assignment in columnless]


def stuck_count(tied: PlatformCourse) -> int:
    """How many of a course's grades have failed often enough for it to be more than a moment's trouble."""
    often = 5
    is_failing = Q(failure_count__gte=often) | Q(column__failure_count__gte=often)
    return _waiting().filter(is_failing, column__platform_course=tied).count()


def site_outbox() -> SiteOutbox:
    counts: Counter[int] = Counter()
    faults = defaultdict(set)
    kinds = _waiting().values_list("column__platform_course", "column__fault", "fault").annotate(Count("pk"))
    for pk, of_column, of_grade, count in kinds.order_by():
        counts[pk] += count
        faults[pk].add(of_column or of_grade)
    courses = PlatformCourse.objects.filter(pk__in=counts).select_related("course", "platform")
    return SiteOutbox(
        [CourseOutbox(tied, counts[tied.pk], sorted(faults[tied.pk])) for tied in courses],
        sending.due_columns().aggregate(first=Min("due_at"))["first"],
    )


def _waiting() -> QuerySet[OutboxGrade]:
    return OutboxGrade.objects.filter(is_held_back=False, column__is_gone=False).exclude(due_at=None)
