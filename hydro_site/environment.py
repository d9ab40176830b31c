"""Read and check the environment variables from which the settings are made."""

import os
import secrets
import tempfile
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

__all__ = ["bind", "choice", "database", "email", "public_url", "secret_key", "text", "trusted_proxies"]

_MIN_SECRET_LENGTH = 32
_DEFAULT_PORTS = {"http": 80, "https": 443}
_LOCAL_BIND = "127.0.0.1:8000"
_THIS_MACHINE = "127.0.0.0/8, ::1"
_CONTAINER_NETWORKS = "10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16"
_SQLITE_ENGINE = "django.db.backends.sqlite3"
_SQLITE_OPTIONS = {
    # A transaction takes the write lock at its start and so can wait for it. Taken midway, the lock fails at once.
    "transaction_mode": "IMMEDIATE",
    "timeout": 60,
    # FULL, because an acknowledged submission must outlive a power cut.
    "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-32000",
}


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def choice(name: str, allowed: list[str]) -> str:
    """One of `allowed`, by default the first. A misspelt value is an error rather than a silent default."""
    value = text(name, allowed[0]).lower()
    if value not in allowed:
        raise ImproperlyConfigured(f"{name} must be one of: {', '.join(allowed)}.")
    return value


def public_url() -> str:
    """The site's address as a browser sends it, with no trailing slash, or "" if none is set."""
    url = text("HYDROMARK_PUBLIC_URL").rstrip("/")
    try:
        parts = urlsplit(url)
        if url and (parts.scheme not in _DEFAULT_PORTS or not parts.hostname or parts.path or parts.query):
            raise ValueError
        host = (parts.hostname or "").encode("idna").decode()  # A Cyrillic name travels as xn--….
        port = "" if parts.port in {None, _DEFAULT_PORTS.get(parts.scheme)} else f":{parts.port}"
    except ValueError:
        raise ImproperlyConfigured(
            "HYDROMARK_PUBLIC_URL must be like https://marks.example.edu, with no path."
        ) from None
    return url and f"{parts.scheme}://{f'[{host}]' if ':' in host else host}{port}"


def bind() -> str:
    """Where gunicorn listens. In a container `HYDROMARK_BIND` is where the host publishes that port."""
    return "0.0.0.0:8000" if text("HYDROMARK_IN_CONTAINER") else text("HYDROMARK_BIND", _LOCAL_BIND)


def trusted_proxies() -> list[IPv4Network | IPv6Network]:
    """Whose `X-Forwarded-…` headers are believed. By default, those of a proxy on this machine."""
    default = _THIS_MACHINE
    if text("HYDROMARK_IN_CONTAINER") and text("HYDROMARK_BIND").startswith(("127.", "[::1]")):
        # Only the host can reach that port, and it appears here under an address of the containers' network.
        default += f", {_CONTAINER_NETWORKS}"
    try:
        names = text("HYDROMARK_TRUSTED_PROXIES", default).replace(",", " ").split()
        return [ip_network(name, strict=False) for name in names]
    except ValueError as error:
        raise ImproperlyConfigured(
            f"HYDROMARK_TRUSTED_PROXIES must list addresses or networks, like 10.0.0.5,10.1.0.0/24: {error}."
        ) from None


def database(data_dir: Path) -> dict[str, Any]:
    url = text("DATABASE_URL")
    if not url:
        _make_private(data_dir)
        return {"ENGINE": _SQLITE_ENGINE, "NAME": data_dir / "hydromark.sqlite3", "OPTIONS": _SQLITE_OPTIONS}
    if urlsplit(url).scheme not in {"postgres", "postgresql", "sqlite"}:
        raise ImproperlyConfigured("DATABASE_URL must be like postgres://user:password@host/name.")
    config: dict[str, Any] = environ.Env.db_url_config(url)
    if config["ENGINE"] == _SQLITE_ENGINE:
        return config | {"OPTIONS": _SQLITE_OPTIONS}
    return config | {"OPTIONS": {"connect_timeout": 5} | config.get("OPTIONS", {})}


def secret_key(data_dir: Path, *, is_server: bool) -> str:
    given = text("HYDROMARK_SECRET_KEY")
    if len(given) >= _MIN_SECRET_LENGTH:
        return given
    if given or is_server:
        raise ImproperlyConfigured(
            "set HYDROMARK_SECRET_KEY to a long random text, the same for every process of the site. To make one: "
            'python -c "import secrets; print(secrets.token_urlsafe(50))"'
        )
    return _kept_secret(data_dir / "secret-key")


def email() -> dict[str, Any]:
    """Django's mail settings from a URL such as smtp+tls://user:password@host:587, or nothing."""
    url = text("HYDROMARK_EMAIL_URL")
    if url and urlsplit(url).scheme not in {"smtp", "smtp+tls", "smtp+ssl"}:
        raise ImproperlyConfigured("HYDROMARK_EMAIL_URL must start with smtp://, smtp+tls:// or smtp+ssl://.")
    return dict(environ.Env.email_url_config(url)) if url else {}


def _kept_secret(path: Path) -> str:
    if not path.is_file():
        _make_private(path.parent)
        handle, name = tempfile.mkstemp(dir=path.parent)  # Readable by its owner alone.
        with os.fdopen(handle, "w") as file:
            file.write(secrets.token_urlsafe(50))
            file.flush()
            os.fsync(handle)
        if path.is_file():  # Another process started at the same moment.
            Path(name).unlink()
        else:
            Path(name).replace(path)
    return path.read_text().strip()


def _make_private(directory: Path) -> None:
    try:
        directory.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"the data directory {directory} cannot be made ({error.strerror}). Set HYDROMARK_DATA_DIR to another."
        ) from error
