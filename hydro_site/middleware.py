"""What every request passes through."""

import logging
import secrets
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from gzip import GzipFile
from http import HTTPStatus
from io import BytesIO
from ipaddress import IPv4Address, IPv6Address, ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.middleware.gzip import GZipMiddleware
from django.template.loader import render_to_string
from django.urls import Resolver404, resolve
from django.utils.cache import patch_vary_headers
from django.utils.translation import gettext as _

__all__ = ["TextCompression", "behind_proxy", "content_security_policy", "request_limits"]

_log = logging.getLogger(__name__)
_Handler = Callable[[HttpRequest], HttpResponseBase]
_TEXT_TYPES = ("text/", "application/json", "application/vnd.oai.openapi", "image/svg+xml")
_LONG_PAGE_BYTES, _QUICK_LEVEL = 100_000, 2
_ONE_PACKET_BYTES = 1000
"""A shorter answer, such as most autosaves get, would arrive no sooner for being compressed."""


def behind_proxy(get_response: _Handler) -> _Handler:
    """Take the visitor's address and the scheme from a trusted proxy, and from nobody else.

    Only the last address in the header is the proxy's word. Any before it came from the visitor.
    """

    def respond(request: HttpRequest) -> HttpResponseBase:
        peer = request.META.get("REMOTE_ADDR", "")
        if _is_trusted_proxy(peer):
            last = request.META.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2].strip()
            if visitor := _address(last):
                request.META["REMOTE_ADDR"] = str(visitor)
        else:
            request.META.pop("HTTP_X_FORWARDED_FOR", None)
            if request.META.pop("HTTP_X_FORWARDED_PROTO", None) and settings.USES_HTTPS:
                _warn_of_unnamed_proxy(peer)
        return get_response(request)

    return respond


def _is_trusted_proxy(peer: str) -> bool:
    if not (settings.USES_HTTPS or settings.NAMES_A_PROXY):  # There is no sign of any proxy.
        return False
    address = _address(peer or "127.0.0.1")  # A Unix socket has no address, and only this machine can open it.
    return address is not None and any(address in network for network in settings.TRUSTED_PROXIES)


def _address(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text.partition("%")[0])
    except ValueError:
        return None
    return (isinstance(address, IPv6Address) and address.ipv4_mapped) or address


@lru_cache(maxsize=100)  # Once for each address.
def _warn_of_unnamed_proxy(peer: str) -> None:
    _log.warning("%s speaks as a proxy and is not believed. If it is yours, add it to HYDROMARK_TRUSTED_PROXIES.", peer)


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
        size = int(length) if length.isdecimal() else 0
        if is_upload and size > limit:
            with suppress(Resolver404):  # The view that takes a phone's photos names a higher limit.
                limit = getattr(resolve(request.path_info).func, "most_request_bytes", limit)
        if size <= limit:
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
        if isinstance(response, HttpResponse) and len(response.content) < _ONE_PACKET_BYTES:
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
