"""More time, or more checks, for some students."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Allocation, Assignment, Enrolment, Extension, Membership, User
from grading.services.changing import assign, audit, lock, require_same_course
from grading.services.grades import moves, tally, works

_MOST_DAYS = 3660


def grant_extension(
    actor: User,
    assignment: Assignment,
    enrolment: Enrolment,
    *,
    due_at: datetime | None = None,
    days: int | None = None,
    extra_checks: int = 0,
    reason: str = "",
) -> Extension:
    """Replace the student's extension. `days` count from their group's deadline and keep its hour on the clock."""
    require_same_course(assignment.course_id, enrolment)
    with moves.watching(actor, assignment.course, assignments=[assignment], students=[enrolment]):
        assignment = lock(assignment)
        later = _later_deadline(assignment, _group_of(assignment, enrolment), due_at, days, extra_checks)
        extension = assignment.extensions.filter(enrolment=enrolment).first()
        extension = extension or Extension(assignment=assignment, enrolment=enrolment)
        _save(actor, extension, later, extra_checks, reason)
        _refresh(assignment, [enrolment])
        return extension


def extend_many(
    actor: User,
    assignment: Assignment,
    students: Sequence[Enrolment],
    *,
    due_at: datetime | None = None,
    days: int | None = None,
    extra_checks: int = 0,
    reason: str = "",
) -> list[Extension]:
    """Give each student at least this much. One who already has a later deadline, or more checks, keeps them."""
    require_same_course(assignment.course_id, *students)
    if not students:
        raise ValidationError(_("Tick at least one student."), code="no_students")
    students = list(dict.fromkeys(students))
    with moves.watching(actor, assignment.course, assignments=[assignment], students=students):
        assignment = lock(assignment)
        present = {extension.enrolment_id: extension for extension in assignment.extensions.all()}
        groups = dict(
            Membership.objects.current().filter(assignment=assignment).values_list("enrolment", "team__group")
        )
        granted = []
        for student in students:
            later = _later_deadline(assignment, groups.get(student.pk, student.group_id), due_at, days, extra_checks)
            extension = present.get(student.pk) or Extension(assignment=assignment)
            extension.enrolment = student
            later = max(filter(None, [later, extension.due_at]), default=None)
            _save(actor, extension, later, max(extra_checks, extension.extra_checks), reason or extension.reason)
            granted.append(extension)
        _refresh(assignment, students)
        return granted


def withdraw_extension(actor: User, assignment: Assignment, enrolment: Enrolment) -> None:
    with moves.watching(actor, assignment.course, assignments=[assignment], students=[enrolment]):
        if assignment.extensions.filter(enrolment=enrolment).delete()[0]:
            _refresh(assignment, [enrolment])
            audit(actor, "extension.withdrawn", assignment, enrolment)


def open_extensions(assignment: Assignment) -> QuerySet[Extension]:
    return assignment.extensions.filter(due_at__gt=timezone.now(), enrolment__left_at=None).select_related("enrolment")


def _group_of(assignment: Assignment, enrolment: Enrolment) -> int | None:
    """The group by whose deadline they go: in teamwork, their team's."""
    stays = Membership.objects.current().filter(assignment=assignment, enrolment=enrolment)
    own = Enrolment.objects.filter(pk=enrolment.pk)
    return stays.values_list("team__group", flat=True).first() or own.values_list("group", flat=True).first()


def _later_deadline(
    assignment: Assignment, group_id: int | None, due_at: datetime | None, days: int | None, extra_checks: int
) -> datetime | None:
    if not (due_at or days):
        if not extra_checks:
            raise ValidationError(_("Give a new deadline or extra checks."), code="empty_extension")
        return None
    usual = assignment.due_for(group_id)
    if usual is None:
        raise ValidationError(_("This assignment has no deadline to extend."), code="no_deadline")
    if abs(days or 0) > _MOST_DAYS:
        raise ValidationError(_("An extension can be at most %(most)d days."), "too_long", {"most": _MOST_DAYS})
    due_at = due_at or usual.astimezone(assignment.course.zone) + timedelta(days=days or 0)
    if due_at <= usual:
        raise ValidationError(_("An extension must end after the assignment's deadline."), code="not_later")
    return due_at


def _save(actor: User, extension: Extension, due_at: datetime | None, extra_checks: int, reason: str) -> None:
    fields = {"due_at": due_at, "extra_checks": extra_checks, "reason": reason}
    assign(extension, fields, fields)
    audit(actor, "extension.granted", extension.assignment, extension.enrolment, **fields)


def _refresh(assignment: Assignment, students: Sequence[Enrolment]) -> None:
    held = Allocation.objects.filter(part__assignment=assignment)
    if len(students) <= works.BATCH:
        teams = Membership.objects.filter(enrolment__in=students).values("team")
        held = held.filter(Q(enrolment__in=students) | Q(team__in=teams))
    tally.refresh_where(assignment.pk, held)
