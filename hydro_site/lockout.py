"""Which account a failed sign-in counts against, and how many failures it is allowed."""

from collections.abc import Mapping

from axes.helpers import get_client_ip_address
from axes.models import AccessAttempt
from django.conf import settings
from django.db.models import Sum
from django.http import HttpRequest
from django.utils import timezone

from grading.models import User

__all__ = ["attempted_username", "failure_limit"]

_FAILURES_OF_A_NAME, _FAILURES_AT_A_SUSPECT_ADDRESS = 10, 2
_SUSPECT_FROM = 100


def attempted_username(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    """Spellings of one login name share one count of failures."""
    typed = (credentials or request.POST).get("username") or ""
    return str(User.normalize_username(str(typed)))[:150]


def failure_limit(request: HttpRequest, credentials: Mapping[str, str] | None) -> int:
    """An address that guesses at many names gets fewer tries at each. Closing it would shut out a whole classroom."""
    recent = AccessAttempt.objects.filter(
        ip_address=get_client_ip_address(request), attempt_time__gte=timezone.now() - settings.AXES_COOLOFF_TIME
    )
    failures = recent.aggregate(count=Sum("failures_since_start", default=0))["count"]
    return _FAILURES_AT_A_SUSPECT_ADDRESS if failures >= _SUSPECT_FROM else _FAILURES_OF_A_NAME
