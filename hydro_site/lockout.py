"""Which account a failed sign-in counts against."""

from collections.abc import Mapping

from django.http import HttpRequest

from grading.models import User

__all__ = ["attempted_username"]


def attempted_username(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    """Spellings of one login name share one count of failures."""
    typed = (credentials or request.POST).get("username") or ""
    return str(User.normalize_username(str(typed)))[:150]
