"""What a site's administrator does. Whatever could open a course to them is written in that course's log too."""

from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import AuditEntry, Course, OneTimeLink, User
from grading.rosters.names import name_key, sort_key
from grading.services.changing import audit, lock
from grading.services.people import links, staff
from grading.services.setup import courses

MOST_FOUND = 100
_PREFIX = "administration."


def find_accounts(words: str) -> list[User]:
    """The staff or, given words, anyone whose names or address hold them all. SQLite cannot fold Cyrillic's case."""
    wanted = name_key(words).split()
    if not wanted:
        found = list(User.objects.filter(Q(is_instructor=True) | Q(is_assistant=True)))
    else:
        everyone = User.objects.values_list("pk", "family_name", "given_names", "username", "email").iterator()
        keys = ((pk, name_key(" ".join(texts))) for pk, *texts in everyone)
        ids = [pk for pk, key in keys if all(word in key for word in wanted)]
        found = list(User.objects.filter(pk__in=ids[:MOST_FOUND]))
    return sorted(found, key=lambda user: sort_key(str(user)))


@transaction.atomic
def password_link(actor: User, user: User, base_url: str = "") -> links.Link:
    if not user.is_active:
        raise ValidationError(_("This account is disabled. Enable it first."), code="disabled")
    for course in _courses_of(user):
        student = course.enrolments.filter(user=user, is_trial=False).first()
        audit(actor, "administration.password_link", course, student, username=user.username)
    audit(actor, "administration.password_link", None, username=user.username)
    return links.link_from_administrator(actor, user, base_url)


@transaction.atomic
def set_active(actor: User | None, user: User, *, is_active: bool) -> None:
    """A disabled account keeps its work, but no password, session, token, link or launch opens it."""
    if not is_active:
        _require_another_administrator(user)
    if _set(user, is_active=is_active):
        audit(actor, "administration.enabled" if is_active else "administration.disabled", None, username=user.username)


@transaction.atomic
def set_administrator(actor: User | None, user: User, *, is_administrator: bool) -> None:
    """An administrator is always an instructor too."""
    if is_administrator:
        _set(user, is_instructor=True)
    else:
        _require_another_administrator(user)
    if _set(user, is_administrator=is_administrator):
        action = "administration.appointed" if is_administrator else "administration.dismissed"
        audit(actor, action, None, username=user.username)


@transaction.atomic
def set_instructor(actor: User, user: User, *, is_instructor: bool) -> None:
    user = lock(user)
    if not is_instructor and (user.is_administrator or user.taught_courses.exists()):
        message = _("Only someone who owns no course and is no administrator can stop being an instructor.")
        raise ValidationError(message, code="still_needed")
    if _set(user, is_instructor=is_instructor):
        action = "administration.promoted" if is_instructor else "administration.demoted"
        audit(actor, action, None, username=user.username)


@transaction.atomic
def join_course(actor: User, course: Course, reason: str) -> None:
    staff.add_instructor(actor, course, actor)
    audit(actor, "administration.joined", course, reason=reason)


@transaction.atomic
def hand_over(actor: User, course: Course, heir: User, leaving: Iterable[User] = ()) -> None:
    if not (heir.is_instructor and heir.is_active):
        raise ValidationError(_("A course can go only to an instructor whose account is enabled."), code="no_heir")
    staff.add_instructor(actor, course, heir)
    for instructor in set(leaving) - {heir}:
        courses.remove_instructor(actor, course, instructor)
    audit(actor, "administration.handed_over", course, instructor=heir.username)


def open_invitations() -> QuerySet[OneTimeLink]:
    unused = OneTimeLink.objects.filter(purpose__in=links.INVITATIONS, used_at=None, expires_at__gt=timezone.now())
    return unused.select_related("course", "issued_by").order_by("-expires_at")


@transaction.atomic
def withdraw_invitation(actor: User, invitation: OneTimeLink) -> None:
    audit(actor, "administration.withdrew", invitation.course)
    invitation.delete()


def log() -> QuerySet[AuditEntry]:
    """What was done to the site as a whole, or by an administrator. Nothing in it is about a student's work."""
    in_courses = Q(action__startswith=_PREFIX) & ~Q(action="administration.password_link")
    return AuditEntry.objects.filter(Q(course=None) | in_courses).select_related("actor", "course")


def _courses_of(user: User) -> QuerySet[Course]:
    return Course.objects.filter(
        Q(pk__in=user.taught_courses.all())
        | Q(pk__in=user.assisted_courses.all())
        | Q(pk__in=user.enrolments.values("course"))
    )


def _require_another_administrator(user: User) -> None:
    """They are all locked, or two could dismiss each other at once."""
    found = User.objects.filter(is_administrator=True, is_active=True).order_by("pk").select_for_update(no_key=True)
    if list(found) == [user]:
        raise ValidationError(_("The site must keep at least one administrator."), code="last_administrator")


def _set(user: User, **flags: bool) -> bool:
    for name, value in flags.items():
        setattr(user, name, value)
    return bool(User.objects.filter(pk=user.pk).exclude(**flags).update(**flags))
