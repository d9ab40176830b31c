"""Serving the site from one process, with waitress."""

import gc
import ipaddress
import socket
import struct
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module

import waitress
from django.conf import settings
from django.core.management import CommandError
from django.core.wsgi import get_wsgi_application
from django.db import connections

from hydro_site import embedded

__all__ = ["add_port_argument", "listen", "open_to", "serve", "warm_up"]

_DEFAULT_PORT = 8000
_OBJECTS_BETWEEN_COLLECTIONS = 50_000  # More than a request makes, so most are freed before a collection sees them.
_EVERY_INTERFACE = {"0.0.0.0", "::"}
_SIOCGIFADDR = 0x8915  # Linux's request for the address of an interface.


def add_port_argument(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=_DEFAULT_PORT, help=f"the port, by default {_DEFAULT_PORT}")


def listen(host: str, port: int) -> socket.socket:
    """Take the port before anything else is done, so that a second copy of the site stops at once."""
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=1024
        )
    except OSError as error:
        raise CommandError(f"Cannot listen on {host}:{port}: {error.strerror}. Try another --port.") from error


def open_to(listener: socket.socket, host: str) -> list[str]:
    """Let the site answer at the listener's addresses, and return them. The first is the best for other people."""
    port = listener.getsockname()[1]
    hosts = [*_network_addresses(), "127.0.0.1"] if host in _EVERY_INTERFACE else [f"[{host}]" if ":" in host else host]
    own_names = [socket.gethostname(), f"{socket.gethostname()}.local"] if host in _EVERY_INTERFACE else []
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, *hosts, *own_names]
    addresses = [settings.PUBLIC_URL] if settings.PUBLIC_URL else [f"http://{name}:{port}" for name in hosts]
    if len(addresses) > 1:  # Sign-in cards printed at this computer must still open on a phone.
        settings.PUBLIC_URL = addresses[0]
    return addresses


def serve(listener: socket.socket, when_ready: Callable[[], None]) -> None:
    server = waitress.create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=8,
        connection_limit=500,  # Each browser holds several open.
        asyncore_use_poll=True,
        max_request_body_size=settings.MAX_REFUSED_BYTES,
        ident="Hydromark",
        clear_untrusted_proxy_headers=False,  # `middleware.behind_proxy` decides whom to believe.
    )
    warm_up()
    connections.close_all()
    if settings.CELERY_TASK_ALWAYS_EAGER:
        embedded.start_sweeping()
    when_ready()
    server.run()


def warm_up() -> None:
    """Load what the first student would wait for, and keep the collector of cycles from walking over it ever after."""
    for module in (settings.ROOT_URLCONF, "scipy.interpolate"):
        import_module(module)
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def _network_addresses() -> list[str]:
    found = []
    if sys.platform == "linux":  # There the computer's own name usually stands for a loopback address.
        import fcntl

        for _, name in sorted(socket.if_nameindex()):
            with suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as handle:
                found.append(
                    socket.inet_ntoa(fcntl.ioctl(handle, _SIOCGIFADDR, struct.pack("40s", name.encode()))[20:24])
                )
    else:
        with suppress(OSError):
            found = socket.gethostbyname_ex(socket.gethostname())[2]
    addresses = map(ipaddress.ip_address, found)
    return [str(address) for address in addresses if not (address.is_loopback or address.is_link_local)]


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)
