"""The two halves of a launch. Nothing in it is stored or believed before `finish` returns."""

import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta

from django.core.cache import cache

from grading.lti.protocol import launches
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.launches import Launch
from grading.lti.services import platforms
from grading.lti.services.tickets import TicketKind, digest
from grading.models import Platform
from grading.services.changing import storable

STATE = TicketKind("state", timedelta(minutes=10))
_KEYS_KEPT_SECONDS = 600
_MAX_HINT_LENGTH = 4000


@dataclass(frozen=True)
class Login:
    platform: Platform
    url: str
    """Where the browser goes next."""
    nonce: str
    secret: str
    """What the browser keeps, to show that the launch comes back to the one that began it. Its digest is the nonce."""


@dataclass(frozen=True)
class State:
    platform: Platform
    nonce: str


def begin(login: Mapping[str, str], launch_url: str) -> Login:
    """Anyone can ask for this, so it stores nothing."""
    platform = _platform_of({name: storable(text) for name, text in login.items()})
    if not login.get("login_hint") or any(len(text) > _MAX_HINT_LENGTH for text in login.values()):
        raise PlatformError(Fault.MALFORMED, "login_hint")
    secret = secrets.token_urlsafe()
    nonce = digest(secret)
    state = STATE.issue(platform=platform.pk, nonce=nonce)
    url = launches.authorization_url(
        platforms.registration_of(platform), login, redirect=launch_url, state=state, nonce=nonce
    )
    return Login(platform, url, nonce, secret)


def read_state(text: str) -> State:
    contents = STATE.read(text)
    if STATE.is_used(contents):
        raise PlatformError(Fault.REPLAYED)
    return State(platforms.enabled(contents["platform"]), contents["nonce"])


def finish(state: State, token: str, kept: Iterable[str]) -> Launch:
    """`kept` is whatever the browser offers as the secret of `begin`."""
    if state.nonce not in map(digest, kept):
        raise PlatformError(Fault.OTHER_BROWSER)
    launch = _verified(state, token)
    STATE.use_up({"nonce": state.nonce})
    if not state.platform.product and (product := launch.product.product_family_code):
        Platform.objects.filter(pk=state.platform.pk).update(product=product)
    return launch


def _platform_of(login: Mapping[str, str]) -> Platform:
    found = list(Platform.objects.filter(issuer=login.get("iss", ""), is_enabled=True))
    if client_id := login.get("client_id"):
        found = [one for one in found if one.client_id == client_id]
    if len(found) > 1:
        found = [one for one in found if login.get("lti_deployment_id", login.get("deployment_id")) in one.deployments]
    if len(found) != 1:
        raise PlatformError(Fault.UNKNOWN_PLATFORM)
    return found[0]


def _verified(state: State, token: str) -> Launch:
    """What the remembered keys refuse is tried against fresh ones, since the platform may have changed its key."""
    registration = platforms.registration_of(state.platform)
    name = f"lti-keys-{digest(registration.keys_url)}"
    if remembered := cache.get(name):
        with suppress(PlatformError):
            return launches.verify(token, registration, remembered, state.nonce)
    keys = launches.fetch_keys(registration)
    cache.set(name, keys, _KEYS_KEPT_SECONDS)
    return launches.verify(token, registration, keys, state.nonce)
