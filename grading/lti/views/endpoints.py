"""What a platform calls: registration, the site's keys, and the two halves of a launch."""

from http import HTTPStatus

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from grading.lti.protocol import transport, vocabulary
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.launches import Launch
from grading.lti.services import columns, keys, launches, members, platforms, ties
from grading.lti.views import entering, teaching
from grading.lti.views._framing import (
    allow_framing,
    endpoint,
    framed_page,
    may_be_framed,
    refusal,
    require_own_origin,
    tool_addresses,
)
from grading.models import Activity, Member, Platform

_COOKIE_PATH = "/lti/"


@login_not_required
@require_safe
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse(keys.key_set(), headers={"Cache-Control": "no-cache"})


@endpoint
@require_safe
def register(request: HttpRequest) -> HttpResponse:
    invitation, address = request.GET.get("invitation", ""), request.GET.get("openid_configuration", "")
    if not (invitation and address):
        return allow_framing(render(request, "lti/about.html", status=HTTPStatus.BAD_REQUEST), platforms.all_origins())
    # An administrator has pasted the address there, so that platform may show what became of it.
    platforms.INVITATION.read(invitation, even_if_expired=True)
    origins = list(filter(None, [transport.origin_of(address)]))
    try:
        token = request.GET.get("registration_token", "")
        platform = platforms.register(invitation, address, token, tool_addresses(request))
    except PlatformError as error:
        return refusal(request, error, origins, is_registration=True)
    return framed_page(request, "registered", platform, origin=origins[0])


@endpoint
@require_http_methods(["GET", "POST"])
def login(request: HttpRequest) -> HttpResponse:
    asked = request.POST if request.method == "POST" else request.GET
    begun = launches.begin({name: str(asked[name]) for name in asked}, tool_addresses(request).launch)
    if may_be_framed(request):
        context = {"login": begun, "name": _cookie_names(begun.nonce)[0], "again": asked.urlencode()}
        response = framed_page(request, "login", begun.platform, **context)
    else:
        response = HttpResponseRedirect(begun.url)
    _set_cookies(request, response, begun.nonce, begun.secret, int(launches.STATE.lifetime.total_seconds()))
    return response


@endpoint
@require_http_methods(["GET", "HEAD", "POST"])
def launch(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":  # Moodle's server looks here whenever an activity is saved.
        return render(request, "lti/about.html")
    state = launches.read_state(request.POST.get("state", ""))
    names = _cookie_names(state.nonce)
    kept = [request.COOKIES.get(name, "") for name in names]
    if "kept" in request.POST:
        require_own_origin(request)
        kept.append(request.POST.get("kept", ""))
    try:
        verified = launches.finish(state, request.POST.get("id_token", ""), kept)
    except PlatformError as error:
        # A frame that may keep no cookie has the secret in its own storage, and its script sends the launch again.
        stored_as = names[0] if error.fault is Fault.OTHER_BROWSER and "kept" not in request.POST else ""
        return refusal(request, error, platforms.registration_of(state.platform).origins, stored_as=stored_as)
    response = _arrive(request, state.platform, verified)
    _set_cookies(request, response, state.nonce, "", 0)
    return response


def _arrive(request: HttpRequest, platform: Platform, launch: Launch) -> HttpResponse:
    is_teacher = vocabulary.is_teacher(launch.roles)
    if not (is_teacher or vocabulary.is_learner(launch.roles)):
        return _stop(request, platform, _("Only the course’s students and teachers can open this."))
    member = activity = None
    if tied := ties.tied_course(platform, launch):
        ties.note_services(tied, launch)
        member = members.note_launch(tied, launch)
        if not launch.is_deep_link and (activity := ties.activity_of(tied, launch)):
            columns.note_launch(activity, launch)
    if is_teacher:
        return teaching.first_step(request, platform, launch)
    if not (member and activity):
        return _stop(request, platform, _("Your teacher has not set this activity up yet. They need to open it once."))
    return _admit(request, launch, member, activity)


def _admit(request: HttpRequest, launch: Launch, member: Member, activity: Activity) -> HttpResponse:
    platform, student = member.platform_course.platform, members.admit(member)
    if student is None and member.is_teacher:
        message = _("You teach this course. Go back to your own role, and use “Try as a student” in the assignment.")
    elif student is None:
        message = _(
            "Your teacher has yet to confirm who you are in the class list. They can see that you are waiting. "
            "Open this activity again once they have."
        )
    elif student.left_at:
        message = _("You have been taken off this course’s class list. Ask your teacher.")
    elif not student.user.is_active:
        message = _("Your account is disabled. Ask the site’s administrator.")
    else:
        return entering.lead_in(request, platform, launch, member=member, assignment=activity.assignment)
    return _stop(request, platform, message)


def _stop(request: HttpRequest, platform: Platform, message: str) -> HttpResponse:
    return framed_page(request, "notice", platform, message=message)


def _cookie_names(nonce: str) -> tuple[str, str]:
    """Each launch has its own, so several can be under way in one browser."""
    return f"lti-{nonce[:16]}", f"lti-{nonce[:16]}-framed"


def _set_cookies(request: HttpRequest, response: HttpResponse, nonce: str, secret: str, seconds: int) -> None:
    """The launch is a post from another site. One cookie survives that in a window of its own, the other in a frame."""
    plain, framed = _cookie_names(nonce)
    is_secure = request.is_secure()
    response.set_cookie(
        plain, secret, seconds, path=_COOKIE_PATH, secure=is_secure, samesite="None" if is_secure else None
    )
    response.set_cookie(framed, secret, seconds, path=_COOKIE_PATH, secure=True)
    response.cookies[framed]["samesite"] = "None; Partitioned"  # Python has no attribute for it before 3.14.
