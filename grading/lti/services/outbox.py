"""The way into the outbox. A change leaves a notice in its own transaction; a worker later reads the grades."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grading.models import Assignment, GradeColumn, GradeNotice, OutboxGrade, PlatformCourse, User
from grading.services.changing import audit

_NOTICES_AT_ONCE = 500


def notify(course_id: int, assignment_id: int | None = None) -> None:
    GradeNotice.objects.create(course_id=course_id, assignment_id=assignment_id)


def on_grades_changed(*, assignment: Assignment, **_: Any) -> None:
    """It costs a course with no platform no query, and any other one."""
    if assignment.course.is_connected:
        notify(assignment.course_id, assignment.pk)


def collect_notices() -> None:
    """Turn notices into columns that are due. One that is committed meanwhile is not among the ids, and so stays."""
    while notices := list(GradeNotice.objects.values_list("pk", "course", "assignment")[:_NOTICES_AT_ONCE]):
        for course_id, assignment_id in {notice[1:] for notice in notices}:
            columns = GradeColumn.objects.filter(platform_course__course=course_id)
            (columns.filter(assignment=assignment_id) if assignment_id else columns).update(due_at=timezone.now())
        GradeNotice.objects.filter(pk__in=[notice[0] for notice in notices]).delete()


def clear(grades: QuerySet[OutboxGrade]) -> None:
    """Take back grades that went to the wrong cells."""
    now = timezone.now()
    grades.update(points=None, is_held_back=False, due_at=now, changed_at=now, fault="", failure_count=0)


def survey_soon(tied: PlatformCourse) -> None:
    PlatformCourse.objects.filter(pk=tied.pk).update(survey_at=timezone.now())


@transaction.atomic
def send_all_again(actor: User, tied: PlatformCourse) -> None:
    """Also looks for the columns anew, and creates again any of the site's own that was deleted."""
    now = timezone.now()
    tied.columns.filter(is_gone=True).delete()
    grades = OutboxGrade.objects.filter(column__platform_course=tied)
    grades.exclude(points=None, due_at=None).update(due_at=now, changed_at=now, failure_count=0)
    survey_soon(tied)
    notify(tied.course_id)
    audit(actor, "platform.resent", tied.course, platform=tied.platform.name)
