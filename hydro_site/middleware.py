"""What every request passes through."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from gzip import GzipFile
from http import HTTPStatus
from io import BytesIO
from ipaddress import ip_address

from django.conf import settings
from django.db import Error as DatabaseError
from django.db import connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.middleware.gzip import GZipMiddleware
from django.template.loader import render_to_string
from django.utils.cache import patch_vary_headers
from django.utils.translation import gettext as _

__all__ = ["TextCompression", "client_address", "content_security_policy", "health", "request_limits"]

_Handler = Callable[[HttpRequest], HttpResponseBase]
_TEXT_TYPES = ("text/", "application/json", "application/vnd.oai.openapi", "image/svg+xml")
_LONG_PAGE_BYTES, _QUICK_LEVEL = 100_000, 2


def health(get_response: _Handler) -> _Handler:
    """Answer `/health/` before the checks of host and HTTPS, which a container's probe would not pass.

    The broker is left out on purpose: students can work without it.
    """

    def respond(request: HttpRequest) -> HttpResponseBase:
        if request.path not in {"/health", "/health/"}:
            return get_response(request)
        try:
            with connection.cursor() as cursor:
                cursor.execute("SELECT 1")
        except DatabaseError:
            return JsonResponse({"status": "no database"}, status=HTTPStatus.SERVICE_UNAVAILABLE)
        return JsonResponse({"status": "ok"})

    return respond


def client_address(get_response: _Handler) -> _Handler:
    """Behind the proxy that adds HTTPS, count failures against the visitor's address rather than the proxy's own.

    Only the last address in the header is the proxy's word. Any before it came from the visitor.
    """

    def respond(request: HttpRequest) -> HttpResponseBase:
        if settings.USES_HTTPS:
            with suppress(ValueError):
                last = request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip().partition("%")[0]
                request.META["REMOTE_ADDR"] = str(ip_address(last))
        return get_response(request)

    return respond


def content_security_policy(get_response: _Handler) -> _Handler:
    def respond(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        response.setdefault("Content-Security-Policy", settings.CONTENT_SECURITY_POLICY)
        return response

    return respond


def request_limits(get_response: _Handler) -> _Handler:
    """Refuse an oversized request by its declared length, before any of it is parsed."""

    def respond(request: HttpRequest) -> HttpResponseBase:
        is_upload = request.content_type == "multipart/form-data"
        limit = settings.MAX_REQUEST_BYTES if is_upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        length = str(request.META.get("CONTENT_LENGTH") or "")
        if not length.isdecimal() or int(length) <= limit:
            return get_response(request)
        message = _("This is too large to send. The limit is %(size)d MB.") % {"size": limit // 2**20}
        status = HTTPStatus.REQUEST_ENTITY_TOO_LARGE
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": message, "code": "too_large"}, status=status)
        return HttpResponse(render_to_string("errors/413.html", {"megabytes": limit // 2**20}), status=status)

    return respond


class TextCompression(GZipMiddleware):
    """Compress pages and static text, but not PDFs, workbooks, ranges or answers with no body."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        is_whole = response.status_code == HTTPStatus.OK and request.method != "HEAD"
        if not is_whole or not response.get("Content-Type", "").startswith(_TEXT_TYPES):
            return response
        is_accepted = "gzip" in request.headers.get("Accept-Encoding", "")
        if is_accepted and isinstance(response, HttpResponse) and len(response.content) > _LONG_PAGE_BYTES:
            return self._compressed_quickly(response)
        return super().process_response(request, response)

    def _compressed_quickly(self, response: HttpResponse) -> HttpResponse:
        """Django's level makes a coursework's form an eighth smaller, and takes three times as long."""
        packed = BytesIO()
        padding = "-" * secrets.randbelow(self.max_random_bytes)  # The length must not betray the content (BREACH).
        with GzipFile(padding, "wb", _QUICK_LEVEL, packed, mtime=0) as file:
            file.write(response.content)
        response.content = packed.getvalue()
        response["Content-Encoding"], response["Content-Length"] = "gzip", len(response.content)
        patch_vary_headers(response, ["Accept-Encoding"])
        return response
