"""A launch: the request that starts it, and the signed token that ends it."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, Literal, Self
from urllib.parse import urlencode

import jwt
import pydantic
from pydantic import Field

from grading.lti.protocol import transport, vocabulary
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.registration import Registration
from grading.lti.protocol.shapes import Id, Shape, Text, Url
from grading.lti.protocol.vocabulary import ALGORITHM, CLAIM, DEEP_LINK_CLAIM

LEEWAY_SECONDS = 30
_MAX_TOKEN_LENGTH = 100_000
_MIN_KEY_BITS = 2048


class Place(Shape):
    """A course on the platform, or an activity in it."""

    id: Id
    title: Text = ""
    label: Text = ""


class Custom(Shape):
    assignment: Text = ""
    column: Text = ""
    context_history: Text = ""


class GradeService(Shape):
    scope: list[Text] = []
    lineitems: Url = ""
    lineitem: Url = ""


class MemberService(Shape):
    context_memberships_url: Url = ""


class DeepLinkRequest(Shape):
    deep_link_return_url: Url
    accept_multiple: bool = False
    data: Any = None


class _Records(Shape):
    person_sourcedid: Text = ""


class _Product(Shape):
    product_family_code: Text = ""


class Launch(Shape):
    version: Literal["1.3.0"] = Field(alias=f"{CLAIM}version")
    kind: Literal["LtiResourceLinkRequest", "LtiDeepLinkingRequest"] = Field(alias=f"{CLAIM}message_type")
    deployment: Id = Field(alias=f"{CLAIM}deployment_id")
    subject: Id = Field(alias="sub")
    roles: list[Text] = Field([], alias=f"{CLAIM}roles")
    name: Text = ""
    family_name: Text = ""
    given_name: Text = ""
    email: Text = ""
    records: _Records = Field(_Records(), alias=f"{CLAIM}lis")
    product: _Product = Field(_Product(), alias=f"{CLAIM}tool_platform")
    context: Place = Field(alias=f"{CLAIM}context")
    activity: Place | None = Field(None, alias=f"{CLAIM}resource_link")
    custom: Custom = Field(Custom(), alias=f"{CLAIM}custom")
    grades: GradeService = Field(GradeService(), alias="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
    members: MemberService = Field(
        MemberService(), alias="https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
    )
    deep_link: DeepLinkRequest | None = Field(None, alias=f"{DEEP_LINK_CLAIM}deep_linking_settings")

    @pydantic.model_validator(mode="after")
    def _is_of_its_kind(self) -> Self:
        if self.is_deep_link != (self.deep_link is not None) or not (self.is_deep_link or self.activity):
            raise ValueError
        return self

    @property
    def is_deep_link(self) -> bool:
        return self.kind == "LtiDeepLinkingRequest"

    @property
    def id_number(self) -> str:
        return self.records.person_sourcedid

    @property
    def earlier_contexts(self) -> list[str]:
        """The courses of which this one is a copy. A platform that lacks the variable sends back its name."""
        return [one.strip() for one in self.custom.context_history.split(",") if one.strip()[:1] not in ("", "$")]


class _KeySet(Shape):
    keys: list[dict[str, Any]] = []


def authorization_url(
    platform: Registration, login: Mapping[str, str], *, redirect: str, state: str, nonce: str
) -> str:
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": redirect,
        "state": state,
        "nonce": nonce,
        **{name: login[name] for name in ("login_hint", "lti_message_hint") if name in login},
    }
    return f"{platform.authorization_url}{'&' if '?' in platform.authorization_url else '?'}{urlencode(query)}"


def fetch_keys(platform: Registration) -> list[dict[str, Any]]:
    return transport.call("GET", platform.keys_url, platform.origins).read_as(_KeySet).keys


def verify(token: str, platform: Registration, keys: Iterable[dict[str, Any]], nonce: str) -> Launch:
    """Check everything but that the nonce is unused, which only the database knows."""
    claims = _decode(token, platform, keys)
    has_other_audience = isinstance(claims["aud"], list) and set(claims["aud"]) != {platform.client_id}
    party = claims.get("azp", None if has_other_audience else platform.client_id)
    if party != platform.client_id or claims["nonce"] != nonce:
        raise PlatformError(Fault.FORGED)
    try:
        launch = Launch.model_validate(claims)
    except pydantic.ValidationError as error:
        where = error.errors()[0]["loc"] or ("message_type",)
        raise PlatformError(Fault.MALFORMED, str(where[0]).rpartition("/")[2]) from None
    if launch.deployment not in platform.deployments:
        raise PlatformError(Fault.UNKNOWN_DEPLOYMENT, launch.deployment)
    if launch.deep_link:
        transport.require_within(launch.deep_link.deep_link_return_url, platform.origins)
        if not vocabulary.is_teacher(launch.roles):
            raise PlatformError(Fault.MALFORMED, "roles")
    return launch


def _decode(token: str, platform: Registration, keys: Iterable[dict[str, Any]]) -> dict[str, Any]:
    if len(token) > _MAX_TOKEN_LENGTH or not token.isascii():
        raise PlatformError(Fault.FORGED)
    try:
        return jwt.decode(
            token,
            _key_named(jwt.get_unverified_header(token).get("kid"), keys),
            [ALGORITHM],
            {"require": ["exp", "iat", "iss", "aud", "nonce"]},
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=LEEWAY_SECONDS,
        )
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise PlatformError(Fault.EXPIRED) from None
    except (jwt.PyJWTError, TypeError, OverflowError, RecursionError):
        raise PlatformError(Fault.FORGED) from None


def _key_named(name: str | None, keys: Iterable[dict[str, Any]]) -> Any:
    for published in keys:
        if published.get("kid") == name and published.get("kty") == "RSA":
            with suppress(jwt.PyJWTError, KeyError, TypeError, ValueError):
                key = jwt.PyJWK({part: published[part] for part in ("kty", "n", "e")}, ALGORITHM).key
                if key.key_size >= _MIN_KEY_BITS:
                    return key
    raise PlatformError(Fault.FORGED)
