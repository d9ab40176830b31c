"""What the site and a platform know of each other, and dynamic registration, by which they learn it."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from pydantic import Field

from grading.lti.protocol import transport
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.shapes import Id, Shape, Text, Url
from grading.lti.protocol.vocabulary import SCOPES

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
# The custom parameters that the site asks for, and the variables that fill them.
CUSTOM_PARAMETERS = {"context_history": "$Context.id.history"}


@dataclass(frozen=True, kw_only=True)
class Registration:
    issuer: str
    client_id: str
    deployments: tuple[str, ...]
    authorization_url: str
    token_url: str
    keys_url: str
    other_origins: tuple[str, ...] = ()

    @property
    def origins(self) -> frozenset[str]:
        """All that the site may call, send a browser to, or be framed by."""
        urls = (self.issuer, self.authorization_url, self.token_url, self.keys_url, *self.other_origins)
        return frozenset(filter(None, map(transport.origin_of, urls)))


@dataclass(frozen=True, kw_only=True)
class ToolAddresses:
    login: str
    launch: str
    keys: str


class _Product(Shape):
    product_family_code: Text = ""


class _Configuration(Shape):
    issuer: Url
    authorization_endpoint: Url
    token_endpoint: Url
    jwks_uri: Url
    registration_endpoint: Url
    scopes_supported: list[str] = list(SCOPES)
    product: _Product = Field(_Product(), alias=_PLATFORM)


class _Deployment(Shape):
    deployment_id: Id | None = None


class _Registered(Shape):
    client_id: Id
    tool: _Deployment = Field(_Deployment(), alias=_TOOL)


def register(configuration_url: str, token: str, tool: ToolAddresses) -> tuple[Registration, str]:
    """Register with the platform that sent this address. Returns its product's code too, such as `moodle`.

    Every address that it names must be on its own origin, or one platform could speak in the name of another.
    """
    origins = set(filter(None, [transport.origin_of(configuration_url)]))
    headers = {"Accept": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})
    found = transport.call("GET", configuration_url, origins, headers).read_as(_Configuration)
    for url in (found.issuer, found.authorization_endpoint, found.token_endpoint, found.jwks_uri):
        transport.require_within(url, origins)
    if not urlsplit(configuration_url).path.startswith(urlsplit(found.issuer).path.rstrip("/") + "/"):
        raise PlatformError(Fault.FOREIGN_ADDRESS, found.issuer)
    request = transport.as_json(_request(tool, [scope for scope in SCOPES if scope in found.scopes_supported]))
    headers |= {"Content-Type": "application/json"}
    registered = transport.call("POST", found.registration_endpoint, origins, headers, request).read_as(_Registered)
    registration = Registration(
        issuer=found.issuer,
        client_id=registered.client_id,
        deployments=tuple(filter(None, [registered.tool.deployment_id])),
        authorization_url=found.authorization_endpoint,
        token_url=found.token_endpoint,
        keys_url=found.jwks_uri,
    )
    return registration, found.product.product_family_code


def _request(tool: ToolAddresses, scopes: list[str]) -> dict[str, Any]:
    return {
        "application_type": "web",
        "client_name": "Hydromark",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": tool.login,
        "redirect_uris": [tool.launch],
        "jwks_uri": tool.keys,
        "scope": " ".join(scopes),
        _TOOL: {
            "domain": urlsplit(tool.launch).netloc,
            "target_link_uri": tool.launch,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "custom_parameters": CUSTOM_PARAMETERS,
            "messages": [{"type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch, "label": "Hydromark"}],
        },
    }
