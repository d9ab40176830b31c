"""HTTP to a platform: only to its own origins, within a time and a size, and never following a redirect."""

import http.client
import ipaddress
import json
import re
import socket
import ssl
import threading
from collections.abc import Collection, Mapping
from contextlib import closing, suppress
from dataclasses import dataclass
from email.message import Message
from functools import cache
from http import HTTPStatus
from typing import Any, TypeVar
from urllib.parse import urlsplit

import pydantic

from grading.lti.protocol.errors import Fault, PlatformError

TIMEOUT_SECONDS = 10.0
MAX_REPLY_BYTES = 4 * 2**20
MAX_URL_LENGTH = 1000
_DEFAULT_PORTS = {"http": 80, "https": 443}
# Stricter than any parser, so that no two parsers can find different hosts in one address.
_URL = re.compile(r"(https?)://([a-z0-9_.-]+|\[[0-9a-f:]+\])(?::([0-9]{1,5}))?(?:[/?][!-~]*)?", re.I | re.ASCII)
_Shape = TypeVar("_Shape")


def origin_of(url: str) -> str | None:
    """`scheme://host[:port]`, which is safe to put in a header. None for anything but a plain web address."""
    found = _URL.fullmatch(url) if len(url) <= MAX_URL_LENGTH else None
    if not found:
        return None
    scheme, host = found[1].lower(), found[2].lower()
    port = int(found[3] or _DEFAULT_PORTS[scheme])
    try:
        urlsplit(url)
    except ValueError:
        return None
    if not 0 < port < 2**16:
        return None
    return f"{scheme}://{host}" if port == _DEFAULT_PORTS[scheme] else f"{scheme}://{host}:{port}"


def require_within(url: str, origins: Collection[str]) -> None:
    if origin_of(url) not in origins:
        raise PlatformError(Fault.FOREIGN_ADDRESS, origin_of(url) or "")


@dataclass(frozen=True)
class Reply:
    status: int
    headers: Message
    body: bytes

    @property
    def is_success(self) -> bool:
        return HTTPStatus.OK <= self.status < HTTPStatus.MULTIPLE_CHOICES

    def read_as(self, shape: type[_Shape]) -> _Shape:
        if not self.is_success:
            raise PlatformError(Fault.NOT_FOUND if self.status == HTTPStatus.NOT_FOUND else Fault.REFUSED, self.status)
        try:
            return pydantic.TypeAdapter(shape).validate_python(json.loads(self.body))
        except (ValueError, RecursionError):
            raise PlatformError(Fault.UNREADABLE) from None


def call(
    method: str, url: str, origins: Collection[str], headers: Mapping[str, str] | None = None, body: bytes | None = None
) -> Reply:
    require_within(url, origins)
    try:
        reply = _exchange(method, url, {"User-Agent": "Hydromark", **(headers or {})}, body)
    except ssl.SSLCertVerificationError:
        raise PlatformError(Fault.CERTIFICATE, origin_of(url)) from None
    except (OSError, http.client.HTTPException, ValueError):
        raise PlatformError(Fault.UNREACHABLE, origin_of(url)) from None
    if HTTPStatus.MULTIPLE_CHOICES <= reply.status < HTTPStatus.BAD_REQUEST:
        raise PlatformError(Fault.REDIRECTED, reply.status)
    if reply.status > HTTPStatus.NOT_IMPLEMENTED or reply.status == HTTPStatus.TOO_MANY_REQUESTS:
        raise PlatformError(Fault.UNREACHABLE, reply.status)
    return reply


def as_json(data: Any) -> bytes:
    return json.dumps(data).encode()


def _exchange(method: str, url: str, headers: dict[str, str], body: bytes | None) -> Reply:
    parts = urlsplit(url)
    host, port = parts.hostname or "", parts.port or _DEFAULT_PORTS[parts.scheme]
    with closing(_connect(host, port)) as plain, closing(plain.dup()) as handle:
        plain.settimeout(TIMEOUT_SECONDS)
        # A socket's time-out holds for each read, so it would not stop a reply that trickles.
        is_cut = threading.Event()
        timer = threading.Timer(TIMEOUT_SECONDS, _cut, [handle, is_cut])
        timer.start()
        try:
            with closing(http.client.HTTPConnection(host, port)) as connection:
                connection.sock = _tls().wrap_socket(plain, server_hostname=host) if parts.scheme == "https" else plain
                target = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
                connection.request(method, target, body, {"Host": parts.netloc, **headers})
                with connection.getresponse() as response:
                    content = response.read(MAX_REPLY_BYTES + 1)
        finally:
            timer.cancel()
    if len(content) > MAX_REPLY_BYTES:
        raise PlatformError(Fault.TOO_LARGE)
    if is_cut.is_set():
        raise TimeoutError
    return Reply(response.status, response.headers, content)


def _connect(host: str, port: int) -> socket.socket:
    """A campus platform may have a private address. None has a link-local one, where clouds keep their secrets."""
    addresses = [str(found[4][0]) for found in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)]
    for text in addresses:
        address = ipaddress.ip_address(text)
        address = getattr(address, "ipv4_mapped", None) or address
        if address.is_link_local or address.is_multicast or address.is_unspecified:
            raise PlatformError(Fault.FOREIGN_ADDRESS, host)
    # One address of each family, so that a host with many cannot multiply the wait.
    tried = {":" in text: text for text in reversed(addresses)}
    for text in sorted(tried.values(), key=addresses.index):
        with suppress(OSError):
            return socket.create_connection((text, port), TIMEOUT_SECONDS / len(tried))
    raise ConnectionError


def _cut(handle: socket.socket, is_cut: threading.Event) -> None:
    is_cut.set()
    with suppress(OSError):
        handle.shutdown(socket.SHUT_RDWR)


@cache
def _tls() -> ssl.SSLContext:
    return ssl.create_default_context()
