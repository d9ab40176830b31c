"""One-time links: they set a password or make an instructor, so the site needs no mail server."""

import hashlib
import ipaddress
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.mail import EmailMessage
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Course, Enrolment, OneTimeLink, User
from grading.services import mail
from grading.services.changing import audit, lock, storable
from grading.services.people import accounts, staff

Purpose = OneTimeLink.Purpose
INVITATIONS = (Purpose.NEW_INSTRUCTOR, Purpose.NEW_ASSISTANT)
STUDENT_LINK_LIFETIME = timedelta(days=30)
INSTRUCTOR_LINK_LIFETIME = timedelta(days=7)


@dataclass(frozen=True)
class Link:
    token: str
    url: str
    expires_at: datetime


@dataclass(frozen=True)
class SignInCard:
    enrolment: Enrolment
    username: str
    link: Link | None
    """None for an account that is also in someone else's course: the student signs in as they already do."""


def site_address(fallback: str = "") -> str:
    """The address for links: the public one if it is set, else `fallback`, such as the one a request came to."""
    return str(settings.PUBLIC_URL or fallback or "http://127.0.0.1:8000").rstrip("/")


def is_local_address(url: str) -> bool:
    """Whether a link to this address would open on this computer only."""
    host = urlsplit(url).hostname or ""
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    return address.is_loopback or address.is_unspecified


@transaction.atomic
def issue_links(actor: User, enrolments: Iterable[Enrolment], base_url: str = "") -> list[SignInCard]:
    """A card for each student of one course. Their earlier links stop working; a password works until one is used."""
    enrolments = list(enrolments)
    users = User.objects.in_bulk([enrolment.user_id for enrolment in enrolments])
    shared = accounts.shared_accounts(actor, list(users))
    made = {
        pk: _make(base_url, STUDENT_LINK_LIFETIME, purpose=Purpose.SET_PASSWORD, user=user, issued_by=actor)
        for pk, user in users.items()
        if pk not in shared
    }
    if made:
        OneTimeLink.objects.filter(user__in=made).delete()
        OneTimeLink.objects.bulk_create(row for row, _link in made.values())
        audit(actor, "links.issued", enrolments[0].course, enrolments[0] if len(users) == 1 else None, count=len(made))
    return [
        SignInCard(e, users[e.user_id].username, made[e.user_id][1] if e.user_id in made else None) for e in enrolments
    ]


@transaction.atomic
def reset_link(user: User, base_url: str = "") -> Link:
    """A link for any account. It is for the command line."""
    user.links.all().delete()
    audit(None, "link.reset", None, username=user.username)
    return _save(base_url, purpose=Purpose.SET_PASSWORD, user=user)


def link_from_administrator(actor: User, user: User, base_url: str = "") -> Link:
    """Only for `administration.password_link`, which logs it."""
    user.links.all().delete()
    return _save(base_url, purpose=Purpose.RESET_PASSWORD, user=user, issued_by=actor)


@transaction.atomic
def invite_instructor(actor: User | None, course: Course | None = None, base_url: str = "") -> Link:
    """A link that makes an instructor's account or, accepted by a signed-in instructor, adds them to `course`."""
    audit(actor, "instructor.invited", course)
    return _save(base_url, purpose=Purpose.NEW_INSTRUCTOR, course=course, issued_by=actor)


@transaction.atomic
def invite_assistant(actor: User, course: Course, base_url: str = "") -> Link:
    """A link that makes an account or, accepted by someone signed in, uses theirs. It makes nobody an instructor."""
    audit(actor, "assistant.invited", course)
    return _save(base_url, purpose=Purpose.NEW_ASSISTANT, course=course, issued_by=actor)


@transaction.atomic
def first_instructor_link(base_url: str = "") -> Link | None:
    """While the site has no instructor but the demo's, a link that makes one."""
    if accounts.has_real_instructor():
        return None
    OneTimeLink.objects.filter(purpose=Purpose.FIRST_INSTRUCTOR).delete()
    return _save(base_url, purpose=Purpose.FIRST_INSTRUCTOR)


def find_link(token: str) -> OneTimeLink | None:
    """The link with this token, if it still works. Looking does not use it up."""
    unused = OneTimeLink.objects.filter(digest=_digest(token), used_at=None, expires_at__gt=timezone.now())
    link = unused.select_related("user", "course", "issued_by").first()
    return link if link and _is_still_allowed(link) else None


@transaction.atomic
def set_password(token: str, password: str) -> User:
    link = _use(token, Purpose.SET_PASSWORD, Purpose.RESET_PASSWORD)
    user = User.objects.get(pk=link.user_id or 0)
    validate_password(password, user)
    user.set_password(password)
    user.save(update_fields=["password"])
    accounts.tokens(user).delete()  # Whoever had the old password may have made some.
    user.platform_identities.all().delete()
    return user


@transaction.atomic
def create_instructor(token: str, username: str, password: str, **names: str) -> User:
    """Use an invitation to make an account. `names` are `family_name`, `given_names` and `email`.

    The site's first instructor is its administrator.
    """
    link = _use(token, *INVITATIONS, Purpose.FIRST_INSTRUCTOR)
    is_first = link.issued_by is None and not accounts.has_real_instructor()
    user = accounts.new_instructor(username, password, **names)
    if is_first or link.purpose == Purpose.NEW_ASSISTANT:
        user.is_administrator = user.is_instructor = is_first
        user.save()
    _join_staff(link, user)
    return user


@transaction.atomic
def accept_link(token: str, user: User) -> None:
    """Use a link with an account that one already has: join a course's staff, or add a card's course to one's own."""
    link = _use(token, *INVITATIONS, Purpose.SET_PASSWORD)
    if link.user is None:
        _join_staff(link, user)
    else:
        _merge(link.user, user)


def mail_cards(cards: Sequence[SignInCard]) -> dict[SignInCard, mail.Failure | None]:
    """Mail each card that has a link and an address, in the active language. Returns what became of those."""
    if not settings.SENDS_EMAIL:
        raise ValidationError(_("No mail server is set for this site. Print the slips instead."), code="no_mail")
    letters = {card: _letter(card, card.link) for card in cards if card.link and card.enrolment.email}
    return dict(zip(letters, mail.send_letters(list(letters.values())), strict=True))


def _letter(card: SignInCard, link: Link) -> EmailMessage:
    course = card.enrolment.course
    words = {
        "course": " ".join(course.title.split()),
        "username": card.username,
        "url": link.url,
        "date": f"{link.expires_at.astimezone(course.zone):%d.%m.%Y}",
    }
    body = _(
        "You are enrolled in the course “%(course)s”. Your login name is %(username)s.\n\n"
        "Set your password at this link. It works once, until %(date)s:\n%(url)s"
    )
    return EmailMessage(_("Your account for “%(course)s”") % words, body % words, to=[card.enrolment.email])


def _merge(source: User, target: User) -> None:
    enrolments = list(source.enrolments.select_related("course"))
    courses = [enrolment.course for enrolment in enrolments]
    is_in_course = target.enrolments.filter(course__in=courses, is_trial=False).exists()
    is_staff = any(course.instructors.contains(target) or course.assistants.contains(target) for course in courses)
    if source.teaches or is_in_course or is_staff:
        raise ValidationError(_("This link is for another person. Sign out, then open it again."), code="other_person")
    for enrolment in enrolments:
        audit(target, "account.merged", enrolment.course, enrolment, old=source.username, new=target.username)
    source.enrolments.update(user=target)
    accounts.retire_if_unused(source)


def _join_staff(link: OneTimeLink, user: User) -> None:
    if link.course:
        join = staff.add_assistant if link.purpose == Purpose.NEW_ASSISTANT else staff.add_instructor
        join(user, link.course, user)
    else:
        user.is_instructor = True
        user.save(update_fields=["is_instructor"])
        audit(user, "instructor.joined", None, instructor=user.username)


def _is_still_allowed(link: OneTimeLink) -> bool:
    """The issuer's right is checked again at use, since the student may have joined another's course meanwhile."""
    if link.purpose == Purpose.FIRST_INSTRUCTOR:
        return not accounts.has_real_instructor()
    if link.user and not link.user.is_active:
        return False
    if link.issued_by is None:
        return True
    if link.purpose == Purpose.RESET_PASSWORD:
        return link.issued_by.is_administrator and link.issued_by.is_active
    if link.user_id:
        return not accounts.shared_accounts(link.issued_by, [link.user_id])
    return link.issued_by.is_active and (link.course is None or link.course.instructors.contains(link.issued_by))


def _use(token: str, *purposes: Purpose) -> OneTimeLink:
    link = find_link(token)
    if link is None or link.purpose not in purposes or lock(link).used_at:
        raise ValidationError(_("This link has been used or has expired. Ask for a new one."), code="dead_link")
    link.used_at = timezone.now()
    link.save(update_fields=["used_at"])
    return link


def _make(base_url: str, lifetime: timedelta, **fields: object) -> tuple[OneTimeLink, Link]:
    token = secrets.token_urlsafe(18)
    row = OneTimeLink(digest=_digest(token), expires_at=timezone.now() + lifetime, **fields)
    return row, Link(token, f"{site_address(base_url)}/link/{token}/", row.expires_at)


def _save(base_url: str, **fields: object) -> Link:
    row, link = _make(base_url, INSTRUCTOR_LINK_LIFETIME, **fields)
    row.save()
    return link


def _digest(token: str) -> str:
    return hashlib.sha256(storable(token).encode()).hexdigest()
