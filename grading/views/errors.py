"""Error pages that need more than a template."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Explain the refusal and, so that nothing typed is lost, offer to send a form of this site again."""
    context = {"resent": _resendable_fields(request)}
    response = render(request, "errors/csrf.html", context, status=HTTPStatus.FORBIDDEN)
    add_never_cache_headers(response)
    return response


def _resendable_fields(request: HttpRequest) -> list[tuple[str, str]]:
    # A form from any other origin may be the very forgery that the check is for.
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    if not is_ours or request.FILES or any("password" in name for name in request.POST):
        return []
    return [(name, text) for name, texts in request.POST.lists() for text in texts if name != "csrfmiddlewaretoken"]
