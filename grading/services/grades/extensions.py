"""More time, or more checks, for one student."""

from datetime import datetime, timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Allocation, Assignment, Enrolment, Extension, User
from grading.services.changing import assign, audit, lock, require_same_course
from grading.services.grades import tally

_MOST_DAYS = 3660


@transaction.atomic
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
    """Replace the student's extension. `days` count from the assignment's deadline and keep its hour on the clock."""
    require_same_course(assignment.course_id, enrolment)
    assignment = lock(assignment)
    if due_at or days:
        due_at = _later_deadline(assignment, due_at, days or 0)
    elif not extra_checks:
        raise ValidationError(_("Give a new deadline or extra checks."), code="empty_extension")
    extension = assignment.extensions.filter(enrolment=enrolment).first()
    extension = extension or Extension(assignment=assignment, enrolment=enrolment)
    fields = {"due_at": due_at, "extra_checks": extra_checks, "reason": reason}
    assign(extension, fields, fields)
    _refresh(assignment, enrolment)
    audit(actor, "extension.granted", assignment, enrolment, **fields)
    return extension


@transaction.atomic
def withdraw_extension(actor: User, assignment: Assignment, enrolment: Enrolment) -> None:
    if lock(assignment).extensions.filter(enrolment=enrolment).delete()[0]:
        _refresh(assignment, enrolment)
        audit(actor, "extension.withdrawn", assignment, enrolment)


def open_extensions(assignment: Assignment) -> QuerySet[Extension]:
    return assignment.extensions.filter(due_at__gt=timezone.now(), enrolment__left_at=None).select_related("enrolment")


def _later_deadline(assignment: Assignment, due_at: datetime | None, days: int) -> datetime:
    if assignment.due_at is None:
        raise ValidationError(_("This assignment has no deadline to extend."), code="no_deadline")
    if abs(days) > _MOST_DAYS:
        raise ValidationError(_("An extension can be at most %(most)d days."), "too_long", {"most": _MOST_DAYS})
    due_at = due_at or assignment.due_at.astimezone(assignment.course.zone) + timedelta(days=days)
    if due_at <= assignment.due_at:
        raise ValidationError(_("An extension must end after the assignment's deadline."), code="not_later")
    return due_at


def _refresh(assignment: Assignment, enrolment: Enrolment) -> None:
    theirs = Q(enrolment=enrolment) | Q(team__in=enrolment.memberships.values("team"))
    tally.refresh_where(assignment.pk, Allocation.objects.filter(theirs, part__assignment=assignment))
