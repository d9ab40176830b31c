"""From a verified launch to a session.

The site's own cookies do not travel with a post from another site, nor into a frame. So the session is always made by
one more request of our own, in a window of its own, which brings a ticket that works once.
"""

from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.launches import Launch
from grading.lti.services import platforms, sessions, teachers
from grading.lti.services.tickets import TicketKind
from grading.lti.views._framing import endpoint, framed_page, may_be_framed, require_own_origin
from grading.models import Assignment, Member, Platform, User
from grading.services import access, signed_in
from grading.services.library import worksheets
from grading.views.instructor.pages import url

_ENTRY = TicketKind("entry", timedelta(minutes=30))
_COOKIE = "lti-entry-{}"
_COOKIE_SECONDS = 60


def teachers_ticket(platform: Platform, launch: Launch, path: str) -> str:
    return _ENTRY.issue(platform=platform.pk, subject=launch.subject, path=path)


def lead_in(
    request: HttpRequest, platform: Platform, launch: Launch, *, assignment: Assignment, member: Member | None = None
) -> HttpResponse:
    """Send a student, who is `member`, or else a teacher to an assignment. From a frame that takes a click."""
    if member:
        ticket = _ENTRY.issue(platform=platform.pk, subject=launch.subject, member=member.pk, assignment=assignment.pk)
    else:
        ticket = teachers_ticket(platform, launch, url("assignment", assignment))
    if may_be_framed(request):
        return framed_page(request, "open", platform, ticket=ticket, launch=launch, is_student=bool(member))
    nonce = _ENTRY.read(ticket)["nonce"]
    response = redirect(reverse("lti:enter", query={"launch": nonce}))
    options: dict[str, Any] = {"secure": request.is_secure(), "httponly": True, "samesite": "Lax"}
    response.set_cookie(_COOKIE.format(nonce), ticket, _COOKIE_SECONDS, path=reverse("lti:enter"), **options)
    return response


@endpoint
@require_http_methods(["GET", "POST"])
def enter(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        require_own_origin(request)
        ticket = request.POST.get("ticket", "")
    elif not (ticket := request.COOKIES.get(_COOKIE.format(request.GET.get("launch", "")), "")):
        raise PlatformError(Fault.OTHER_BROWSER)
    contents = _ENTRY.read(ticket, even_if_expired=True)
    user, courses = _owner_of(contents)
    launched: sessions.Launched = {"platform": contents["platform"], "subject": contents["subject"], "courses": courses}
    # Someone who is in already needs no ticket, and their open tabs must go on working.
    if request.user != user or request.session.get(sessions.SESSION_KEY) not in (None, launched):
        _ENTRY.use_up(_ENTRY.read(ticket))
        if request.user != user:
            login(request, user, backend=signed_in.BACKEND)
        request.session[sessions.SESSION_KEY] = launched
    elif not _ENTRY.is_used(contents):
        _ENTRY.use_up(contents)
    return redirect(contents.get("path") or _work_in(request, user, contents["assignment"]))


def _owner_of(contents: dict[str, Any]) -> tuple[User, list[int] | None]:
    """Looked up anew, since a match may have been undone while the ticket waited."""
    platform, courses = platforms.enabled(contents["platform"]), None
    user = None if "member" in contents else teachers.account_of(platform, contents["subject"])
    same = {"pk": contents.get("member"), "subject": contents["subject"], "platform_course__platform": platform}
    if (member := Member.objects.filter(**same).first()) and member.enrolment:
        user, courses = member.enrolment.user, sessions.courses_of(member)
    if user is None or not user.is_active:
        raise PlatformError(Fault.EXPIRED)
    return user, courses


def _work_in(request: HttpRequest, user: User, assignment_id: int) -> str:
    held = access.own_allocations(user).filter(part__assignment=assignment_id, replaced_at=None)
    for allocation in held.order_by("part__position"):
        if not worksheets.is_dropped(allocation):
            return reverse("student:work", args=[allocation.pk])
    messages.info(request, _("This assignment has nothing for you to open yet. Here is all that is set for you."))
    return reverse("home")
