"""Error pages that need more than a template."""

import sys
from http import HTTPStatus

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext_lazy as _

from grading.views.student.posted import REVISION
from solver.render.pdf import PdfError

PDF_FAILURE = _(
    "The PDF could not be made: it is too large, or holds something that cannot be printed. Nothing is lost."
)
_RETRY_SECONDS = 30


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Explain the refusal and, so that nothing typed is lost, offer to send a form of this site again."""
    context = {"resent": _resendable_fields(request)}
    response = render(request, "errors/csrf.html", context, status=HTTPStatus.FORBIDDEN)
    add_never_cache_headers(response)
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    """Offer to send a worksheet's form again, which is always safe. The database may be down, so this reads none."""
    error = sys.exception()
    if request.path.startswith("/api/"):
        return _api_failure(error)
    is_worksheet = request.content_type == "application/x-www-form-urlencoded" and REVISION in request.POST
    context = {"resent": _resendable_fields(request), "csrf_token": get_token(request)} if is_worksheet else {}
    page = render_to_string("500.html", context | {"cause": PDF_FAILURE if isinstance(error, PdfError) else ""})
    response = HttpResponse(page, status=HTTPStatus.INTERNAL_SERVER_ERROR)
    add_never_cache_headers(response)
    return response


def _api_failure(error: BaseException | None) -> JsonResponse:
    if isinstance(error, OperationalError | InterfaceError):
        body = {"detail": _("The database is not available. Try again in a minute."), "code": "unavailable"}
        return JsonResponse(body, status=HTTPStatus.SERVICE_UNAVAILABLE, headers={"Retry-After": str(_RETRY_SECONDS)})
    detail = PDF_FAILURE if isinstance(error, PdfError) else _("Something went wrong on the server")
    return JsonResponse({"detail": detail, "code": "server_error"}, status=HTTPStatus.INTERNAL_SERVER_ERROR)


def _resendable_fields(request: HttpRequest) -> list[tuple[str, str]]:
    # A form from any other origin may be the very forgery that the check is for.
    is_ours = request.headers.get("Origin") == f"{request.scheme}://{request.get_host()}"
    if not is_ours or request.FILES or any("password" in name for name in request.POST):
        return []
    return [(name, text) for name, texts in request.POST.lists() for text in texts if name != "csrfmiddlewaretoken"]
