"""The requests that a student's browser makes, at a small fraction of a browser's cost."""

import gzip
import json
from collections.abc import Mapping
from functools import lru_cache
from http.client import HTTPConnection
from importlib import import_module
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.conf import settings
from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY
from django.contrib.auth.base_user import AbstractBaseUser
from django.utils.crypto import get_random_string

_PATIENCE = 60


@lru_cache(maxsize=100_000)
def _encoded(field: tuple[str, Any]) -> str:
    """Kept, since the load shares its cores with the site."""
    return urlencode([field])


class Reply(NamedTuple):
    status: int
    body: bytes
    is_compressed: bool

    @property
    def text(self) -> str:
        return (gzip.decompress(self.body) if self.is_compressed else self.body).decode()


class Browser:
    """Signed in, with one form open. Each request takes a new connection to 127.0.0.1, as it does from a proxy."""

    def __init__(self, port: int, user: AbstractBaseUser, allocation_id: int) -> None:
        session = import_module(settings.SESSION_ENGINE).SessionStore()
        session[SESSION_KEY], session[HASH_SESSION_KEY] = str(user.pk), user.get_session_auth_hash()
        session[BACKEND_SESSION_KEY] = settings.AUTHENTICATION_BACKENDS[-1]
        session.create()
        token = get_random_string(32)
        self.port, self.address = port, f"/work/{allocation_id}/"
        self._headers = {
            "Cookie": f"sessionid={session.session_key}; csrftoken={token}",
            "X-CSRFToken": token,
            "Accept-Encoding": "gzip",
            "Accept-Language": "uk",
        }

    def open_form(self) -> Reply:
        return self.send("GET", self.address)

    def autosave(self, changes: Mapping[str, str], revision: int) -> Reply:
        body = json.dumps({"revision": revision, "changes": changes}).encode()
        return self.send("POST", f"{self.address}draft/", body, {"Content-Type": "application/json"})

    def check_in_place(self, content: Mapping[str, Any]) -> Reply:
        body = json.dumps(content).encode()
        return self.send("POST", f"{self.address}check/", body, {"Content-Type": "application/json"})

    def check(self, fields: Mapping[str, Any]) -> Reply:
        """As a browser with no scripts does."""
        return self.post(self.address, {**fields, "form-action": "check"})

    def post(self, path: str, fields: Mapping[str, Any]) -> Reply:
        headers = {"Content-Type": "application/x-www-form-urlencoded", "Origin": f"http://127.0.0.1:{self.port}"}
        return self.send("POST", path, "&".join(map(_encoded, fields.items())).encode(), headers)

    def send(self, method: str, path: str, body: bytes = b"", headers: Mapping[str, str] | None = None) -> Reply:
        connection = HTTPConnection("127.0.0.1", self.port, timeout=_PATIENCE)
        try:
            connection.request(method, path, body or None, {**self._headers, **(headers or {})})
            response = connection.getresponse()
            return Reply(response.status, response.read(), response.getheader("Content-Encoding") == "gzip")
        finally:
            connection.close()
