"""How points, scores, dates and icons are written, in views and templates alike."""

from datetime import datetime, tzinfo
from decimal import Decimal
from functools import cache

from django.templatetags.static import static
from django.utils import formats
from django.utils.html import format_html
from django.utils.safestring import SafeString


@cache
def icon(name: str) -> SafeString:
    """A symbol of `static/icons.svg`. It is decoration: words must stand beside it."""
    return format_html('<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>', static("icons.svg"), name)


def points(value: Decimal | float | None) -> str:
    """Points with no trailing zeros, in the page's notation. No work is a dash, not a zero."""
    if value is None:
        return "—"
    return formats.number_format(f"{value:.2f}".rstrip("0").rstrip("."))


def percent(score: float | None) -> str:
    """A score from 0 to 1 as a percentage. Only a full score is shown as 100%."""
    if score is None:
        return "—"
    tenths = round(score * 1000)
    return points((999 if tenths == 1000 and score < 1 - 1e-9 else tenths) / 10) + "%"


def moment(when: datetime | None, zone: tzinfo) -> str:
    """A date and time on the clocks of `zone`."""
    if when is None:
        return "—"
    local = when.astimezone(zone)
    return format_html('<time datetime="{}">{}</time>', local.isoformat(), formats.date_format(local, "j E Y, H:i"))
