"""Error pages that need more than a template."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers

from grading.views.student.posted import REVISION


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Explain the refusal and, so that nothing typed is lost, offer to send a form of this site again."""
    context = {"resent": _resendable_fields(request)}
    response = render(request, "errors/csrf.html", context, status=HTTPStatus.FORBIDDEN)
    add_never_cache_headers(response)
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    """Offer to send a worksheet's form again, which is always safe. The database may be down, so this reads none."""
    is_worksheet = request.content_type == "application/x-www-form-urlencoded" and REVISION in request.POST
    context = {"resent": _resendable_fields(request), "csrf_token": get_token(request)} if is_worksheet else {}
    response = HttpResponse(render_to_string("500.html", context), status=HTTPStatus.INTERNAL_SERVER_ERROR)
    add_never_cache_headers(response)
    return response


def _resendable_fields(request: HttpRequest) -> list[tuple[str, str]]:
    # A form from any other origin may be the very forgery that the check is for.
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    if not is_ours or request.FILES or any("password" in name for name in request.POST):
        return []
    return [(name, text) for name, texts in request.POST.lists() for text in texts if name != "csrfmiddlewaretoken"]
