"""Connecting a platform, and testing the connection."""

from dataclasses import asdict
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Exists, OuterRef
from django.utils.translation import gettext as _

from grading.lti.protocol import launches, registration, transport, vocabulary
from grading.lti.protocol.client import Client
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.registration import Registration, ToolAddresses
from grading.lti.services import keys, sessions
from grading.lti.services.tickets import TicketKind
from grading.models import Course, Platform, PlatformCourse, User
from grading.services.changing import assign, audit, lock

URL_FIELDS = ("issuer", "authorization_url", "token_url", "keys_url")
PLATFORM_FIELDS = (*URL_FIELDS, "name", "client_id", "deployments", "other_origins", "admits_teachers", "is_enabled")
INVITATION = TicketKind("registration", timedelta(days=7))
# What the connection test asks a token for.
_TESTED_SCOPES = {"grades": vocabulary.SEND_SCORES, "members": vocabulary.READ_MEMBERS}


def registration_of(platform: Platform) -> Registration:
    return Registration(
        **{name: getattr(platform, name) for name in URL_FIELDS},
        client_id=platform.client_id,
        deployments=tuple(platform.deployments),
        other_origins=tuple(platform.other_origins),
    )


def client_of(platform: Platform) -> Client:
    return Client(registration_of(platform), keys.current_key())


def enabled(pk: int) -> Platform:
    if not (platform := Platform.objects.filter(pk=pk, is_enabled=True).first()):
        raise PlatformError(Fault.UNKNOWN_PLATFORM)
    return platform


def all_origins() -> set[str]:
    return {origin for one in Platform.objects.filter(is_enabled=True) for origin in registration_of(one).origins}


@transaction.atomic
def save_platform(actor: User, platform: Platform | None, **fields: Any) -> Platform:
    platform = lock(platform) if platform else Platform()
    is_new = platform.pk is None
    _validate(platform, fields)
    changes = assign(platform, fields, (*PLATFORM_FIELDS, "product"))
    if changes:
        audit(actor, "platform.connected" if is_new else "platform.changed", None, platform=platform.name)
    if "is_enabled" in changes and not platform.is_enabled:
        sessions.end_launched_by(platform)
    return platform


@transaction.atomic
def remove_platform(actor: User, platform: Platform) -> None:
    """Courses, students and their work stay. Which of its people is which student is forgotten."""
    courses = list(platform.courses.values_list("course", flat=True))
    audit(actor, "platform.removed", None, platform=platform.name)
    sessions.end_launched_by(platform)
    platform.delete()
    refresh_connected(courses)


def refresh_connected(course_ids: list[int]) -> None:
    is_tied = Exists(PlatformCourse.objects.filter(course=OuterRef("pk")))
    Course.objects.filter(pk__in=course_ids).update(is_connected=is_tied)


def invite(actor: User) -> str:
    """A ticket with which one platform can register itself. Without one, the site calls no address that it is sent."""
    audit(actor, "platform.invited", None)
    return INVITATION.issue(user=actor.pk)


def register(invitation: str, configuration_url: str, token: str, tool: ToolAddresses) -> Platform:
    """A failure leaves the invitation unused. A client id that is registered again keeps its courses."""
    contents = INVITATION.read(invitation)
    actor = User.objects.filter(pk=contents["user"], is_administrator=True, is_active=True).first()
    if actor is None or INVITATION.is_used(contents):
        raise PlatformError(Fault.REPLAYED)
    found, product = registration.register(configuration_url, token, tool)
    with transaction.atomic():
        INVITATION.use_up(contents)
        known = Platform.objects.filter(issuer=found.issuer, client_id=found.client_id).first()
        fields = {name: value for name, value in asdict(found).items() if name != "other_origins"}
        fields["deployments"] = list(dict.fromkeys([*(known.deployments if known else ()), *found.deployments]))
        name = known.name if known else "Moodle" if product == "moodle" else urlsplit(found.issuer).netloc[:100]
        return save_platform(actor, known, name=name, product=product, **fields)


def test_connection(platform: Platform) -> dict[str, PlatformError | None]:
    """Fetch the platform's keys, and ask it for tokens, for which it has to fetch ours. Stops at a grave fault."""
    outcomes: dict[str, PlatformError | None] = {}
    for step in ("keys", *_TESTED_SCOPES):
        try:
            if step in _TESTED_SCOPES:
                client_of(platform).new_token(_TESTED_SCOPES[step])
            elif not launches.fetch_keys(registration_of(platform)):
                raise PlatformError(Fault.UNREADABLE)
            outcomes[step] = None
        except PlatformError as error:
            outcomes[step] = error
            if error.fault is not Fault.NOT_OFFERED:
                break
    return outcomes


def _validate(platform: Platform, fields: dict[str, Any]) -> None:
    def value(name: str) -> Any:
        return fields.get(name, getattr(platform, name))

    errors = {}
    is_secure = value("issuer").lower().startswith("https:")
    for name, urls in (
        {name: [value(name)] for name in URL_FIELDS} | {"other_origins": value("other_origins")}
    ).items():
        origins = [transport.origin_of(url) for url in urls]
        if None in origins:
            errors[name] = _("Type a whole address, such as https://moodle.example.edu, with no spaces.")
        elif is_secure and any(str(origin).startswith("http:") for origin in origins):
            errors[name] = _("The platform uses HTTPS, so this address must too.")
    if Platform.objects.filter(issuer=value("issuer"), client_id=value("client_id")).exclude(pk=platform.pk).exists():
        errors["client_id"] = _("This platform is connected already with this client ID.")
    if errors:
        raise ValidationError(errors)
