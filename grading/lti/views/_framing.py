"""The pages that a platform shows in a frame. They need no cookie, and no other page of the site can be framed."""

from collections.abc import Collection
from functools import wraps
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters

from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.registration import ToolAddresses
from grading.lti.services import platforms
from grading.models import Platform
from grading.views.instructor.pages import View, site_address

_OF_THE_NETWORK = {Fault.UNREACHABLE, Fault.CERTIFICATE, Fault.REDIRECTED, Fault.TOO_LARGE, Fault.UNREADABLE}


def endpoint(view: View) -> View:
    """Open to all, since what it is sent is signed. Any registered platform may show its refusal."""

    @wraps(view)
    def explaining(request: HttpRequest) -> HttpResponseBase:
        try:
            return view(request)
        except PlatformError as error:
            return refusal(request, error, platforms.all_origins())

    return login_not_required(csrf_exempt(never_cache(sensitive_post_parameters()(explaining))))


def refusal(request: HttpRequest, error: PlatformError, origins: Collection[str], **context: Any) -> HttpResponse:
    status = HTTPStatus.BAD_GATEWAY if error.fault in _OF_THE_NETWORK else HTTPStatus.FORBIDDEN
    return allow_framing(render(request, "lti/refused.html", {"error": error} | context, status=status), origins)


def framed_page(request: HttpRequest, name: str, platform: Platform, /, **context: Any) -> HttpResponse:
    response = render(request, f"lti/{name}.html", {"platform": platform} | context)
    return allow_framing(response, platforms.registration_of(platform).origins, may_post=name == "return")


def allow_framing(response: HttpResponse, origins: Collection[str], *, may_post: bool = False) -> HttpResponse:
    if origins:
        policy = dict(one.strip().split(" ", 1) for one in settings.CONTENT_SECURITY_POLICY.split(";"))
        policy["frame-ancestors"] = " ".join(sorted(origins))
        if may_post:
            policy["form-action"] = policy["frame-ancestors"]
        response["Content-Security-Policy"] = "; ".join(f"{name} {value}" for name, value in policy.items())
        response.xframe_options_exempt = True
    return response


def may_be_framed(request: HttpRequest) -> bool:
    """Over plain HTTP a browser does not say where a page goes, and is known only by its wish for HTTPS."""
    destination = request.headers.get("Sec-Fetch-Dest")
    return destination != "document" if destination else "Upgrade-Insecure-Requests" in request.headers


def require_own_origin(request: HttpRequest) -> None:
    """In place of the CSRF cookie, which a frame may lack. Or another site could post its own ticket for a visitor."""
    ours = (None, f"{request.scheme}://{request.get_host()}", site_address(request))
    if request.headers.get("Origin") not in ours:
        raise PlatformError(Fault.OTHER_BROWSER)


def tool_addresses(request: HttpRequest) -> ToolAddresses:
    site = site_address(request)
    return ToolAddresses(**{name: site + reverse(f"lti:{name}") for name in ("login", "launch", "keys")})
