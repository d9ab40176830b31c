"""Tags and filters that every page may use."""

import math
from datetime import datetime, timedelta, tzinfo
from decimal import Decimal
from functools import cache

from django import template
from django.template import RequestContext
from django.templatetags.static import static
from django.utils import formats
from django.utils.html import format_html
from django.utils.safestring import SafeString

from grading.models import User

register = template.Library()

_MESSAGE_ICONS = {"success": "check", "warning": "warning", "error": "warning"}


@register.simple_tag
@cache
def icon(name: str) -> SafeString:
    """A symbol of `static/icons.svg`. It is decoration: words must stand beside it."""
    return format_html('<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>', static("icons.svg"), name)


@register.filter
def message_icon(level: str) -> str:
    return _MESSAGE_ICONS.get(level, "info")


@register.simple_tag
def account_key(user: User) -> str:
    """Names the browser's copies of an account's work. The time tells apart accounts of a site set up anew."""
    return f"{user.pk}-{user.created_at.timestamp():.0f}"


@register.simple_tag
def crumb(label: str, url: str = "") -> SafeString:
    if url:
        return format_html('<li><a href="{}">{}</a></li>', url, label)
    return format_html('<li aria-current="page">{}</li>', label)


@register.simple_tag(takes_context=True)
def tab(context: RequestContext, label: str, url: str, current: bool | None = None) -> SafeString:
    """A link of a `.tabs` bar, which by default is current when it leads to this very page."""
    if context.request.path == url if current is None else current:
        return format_html('<a href="{}" aria-current="page">{}</a>', url, label)
    return format_html('<a href="{}">{}</a>', url, label)


@register.filter
def points(value: Decimal | float | None) -> str:
    """Points with no trailing zeros, in the page's notation. No work is a dash, not a zero."""
    if value is None:
        return "—"
    return formats.number_format(f"{value:.2f}".rstrip("0").rstrip("."))


@register.filter
def percent(score: float | None) -> str:
    """A score from 0 to 1 as a percentage. Only a full score is shown as 100%."""
    if score is None:
        return "—"
    tenths = round(score * 1000)
    return points((999 if tenths == 1000 and score < 1 - 1e-9 else tenths) / 10) + "%"


@register.filter
def moment(when: datetime | None, zone: tzinfo) -> str:
    """A date and time on the clocks of `zone`."""
    if when is None:
        return "—"
    local = when.astimezone(zone)
    return format_html('<time datetime="{}">{}</time>', local.isoformat(), formats.date_format(local, "j E Y, H:i"))


@register.filter
def minutes(duration: timedelta) -> int:
    return math.ceil(duration / timedelta(minutes=1))
