"""Tables of students against assignments or worksheets. Their cells are too many for the template engine."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache

from django.urls import reverse

from grading.views import display

_STAND_IN = 987_654_321


def addresses(name: str, *first: int) -> Callable[[int], str]:
    """The address of an instructor's page for any last id, at the cost of one look-up in the routes."""
    start, _, end = reverse(f"instructor:{name}", args=[*first, _STAND_IN]).rpartition(str(_STAND_IN))
    return lambda last: f"{start}{last}{end}"


def points_writer() -> Callable[[Decimal | None], str]:
    """`display.points` for one page, in which few values are repeated many times."""
    return cache(display.points)
