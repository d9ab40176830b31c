"""Tags and filters that every page may use."""

import math
from datetime import timedelta

from django import template
from django.template import RequestContext
from django.utils.html import format_html
from django.utils.safestring import SafeString

from grading.models import User
from grading.views import display
from grading.wording.time_zones import time_zone_name
from grading.wording.variants import variant_name, variant_names

register = template.Library()
register.simple_tag(display.icon)
register.filter(display.points)
register.filter(display.percent)
register.filter(display.moment)
register.filter(time_zone_name)
register.filter(variant_name)
register.filter(variant_names)

_MESSAGE_ICONS = {"success": "check", "warning": "warning", "error": "warning"}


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
def minutes(duration: timedelta) -> int:
    return math.ceil(duration / timedelta(minutes=1))
