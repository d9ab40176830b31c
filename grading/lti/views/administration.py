"""The administrator's pages about platforms."""

import ipaddress
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from grading.lti.protocol.errors import Fault
from grading.lti.protocol.registration import CUSTOM_PARAMETERS
from grading.lti.protocol.shapes import MAX_ID_LENGTH
from grading.lti.services import keys, platforms
from grading.lti.views._framing import tool_addresses
from grading.models import Platform, SigningKey
from grading.services.people import links
from grading.views.instructor.pages import actor, posted, refusals_on, site_address

_STEPS = {
    "keys": _("The site fetches the platform’s keys"),
    "grades": _("The platform lets the site send grades"),
    "members": _("The platform lets the site read member lists"),
}
_PORTS_THAT_MOODLE_ALLOWS = (80, 443)
_FIELDS = [
    *("name", "issuer", "client_id", "deployments", "keys_url", "token_url", "authorization_url"),
    *("other_origins", "admits_teachers", "is_enabled"),
]


class _WordsField(forms.CharField):
    """A list, typed with spaces or commas between its items."""

    def prepare_value(self, value: Any) -> Any:
        return ", ".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        return list(dict.fromkeys(str(super().clean(value)).replace(",", " ").split()))


class _PlatformForm(forms.Form):
    """Not a model form, since the service validates the platform and stores it."""

    deployments = _WordsField(
        label=_("Deployment ID"), max_length=20 * MAX_ID_LENGTH, help_text=_("Put commas between several.")
    )
    other_origins = _WordsField(
        label=_("Other addresses of the platform"),
        required=False,
        max_length=2000,
        help_text=_("Only if its pages or services are on a host that the addresses above do not name."),
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        warning = gettext(
            "Anyone who can add an activity there may then make an instructor’s account here, "
            "and read the catalogue’s answer keys."
        )
        self.fields = forms.fields_for_model(Platform, _FIELDS, help_texts={"admits_teachers": warning}) | self.fields


@dataclass(frozen=True)
class _Advice:
    """What in the site's own address Moodle's default rules would block."""

    host: str
    port: int

    @property
    def has_odd_port(self) -> bool:
        return self.port not in _PORTS_THAT_MOODLE_ALLOWS

    @property
    def is_private(self) -> bool:
        try:
            return not ipaddress.ip_address(self.host).is_global
        except ValueError:
            return links.is_local_address(f"//{self.host}")


@require_safe
def platform_list(request: HttpRequest) -> HttpResponse:
    return _list_page(request)


@require_POST
def invite(request: HttpRequest) -> HttpResponse:
    path = reverse("lti:register", query={"invitation": platforms.invite(actor(request))})
    return _list_page(request, address=site_address(request) + path, days=platforms.INVITATION.lifetime.days)


@require_POST
def rotate_key(request: HttpRequest) -> HttpResponse:
    keys.rotate(actor(request))
    messages.success(request, _("The site has a new key. Platforms fetch it by themselves."))
    return redirect("platforms:list")


def platform_page(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    platform = None if pk is None else get_object_or_404(Platform, pk=pk)
    form = _form(request, platform, is_bound=True)
    if form.is_valid():
        with refusals_on(form):
            saved = platforms.save_platform(actor(request), platform, **form.cleaned_data)
            messages.success(request, _("The settings are saved."))
            return redirect("platforms:platform", saved.pk)
    return _platform_page(request, platform, form)


@require_POST
def test_connection(request: HttpRequest, pk: int) -> HttpResponse:
    platform = get_object_or_404(Platform, pk=pk)
    outcomes = platforms.test_connection(platform)
    site, advice = urlsplit(site_address(request)), None
    if any(error and error.fault is Fault.KEYS_BLOCKED for error in outcomes.values()):
        advice = _Advice(site.hostname or "", site.port or (443 if site.scheme == "https" else 80))
    steps = [(_STEPS[step], error) for step, error in outcomes.items()]
    return _platform_page(request, platform, _form(request, platform, is_bound=False), steps=steps, advice=advice)


@require_POST
def remove_platform(request: HttpRequest, pk: int) -> HttpResponse:
    platforms.remove_platform(actor(request), get_object_or_404(Platform, pk=pk))
    messages.success(request, _("The platform is removed."))
    return redirect("platforms:list")


def _form(request: HttpRequest, platform: Platform | None, *, is_bound: bool) -> _PlatformForm:
    initial = model_to_dict(platform, _FIELDS) if platform else {}
    return _PlatformForm(posted(request) if is_bound else None, initial=initial)


def _list_page(request: HttpRequest, **context: Any) -> HttpResponse:
    context |= {
        "platforms": Platform.objects.prefetch_related("courses"),
        "key": SigningKey.objects.filter(is_current=True).first(),
        "is_local": links.is_local_address(site_address(request)),
    }
    return render(request, "lti/platforms.html", context)


def _platform_page(
    request: HttpRequest, platform: Platform | None, form: _PlatformForm, **context: Any
) -> HttpResponse:
    context |= {"platform": platform, "form": form, "tool": tool_addresses(request), "custom": CUSTOM_PARAMETERS}
    return render(request, "lti/platform.html", context)
