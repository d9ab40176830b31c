"""Tokens. Only refused ones are counted by address, so a classroom behind one address is never locked out."""

import re
from typing import Any

from django.utils.translation import gettext as _
from knox.auth import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed, Throttled
from rest_framework.request import Request
from rest_framework.throttling import SimpleRateThrottle

_TOKEN = re.compile(rb"[0-9a-f]{1,256}")


class _BadTokenThrottle(SimpleRateThrottle):
    scope = "bad_token"

    def get_cache_key(self, request: Request, view: Any) -> str:
        return self.cache_format % {"scope": self.scope, "ident": self.get_ident(request)}


class BearerAuthentication(TokenAuthentication):
    def authenticate(self, request: Request) -> Any:
        try:
            return super().authenticate(request)  # type: ignore[no-untyped-call]  # knox has no types.
        except AuthenticationFailed:
            throttle = _BadTokenThrottle()
            if not throttle.allow_request(request, request.parser_context["view"]):
                raise Throttled(throttle.wait()) from None
            raise

    def authenticate_credentials(self, token: bytes) -> Any:
        if not _TOKEN.fullmatch(token):  # knox would fail on bytes that are not text.
            raise AuthenticationFailed(_("Invalid token."))
        return super().authenticate_credentials(token)  # type: ignore[no-untyped-call]  # knox has no types.
