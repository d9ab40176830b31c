"""Django's sessions and sign-in, with the two queries that every request makes in plain SQL."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import datetime
from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.utils import timezone

from grading.models import User
from grading.services import sql

BACKEND = f"{__name__}.Backend"
_known_user: ContextVar[User | None] = ContextVar("known_user", default=None)


class SessionStore(db.SessionStore):
    row_read_ahead: tuple[str, datetime] | None = None
    """This session's stored text and expiry, if another query has just read them."""

    def __init__(self, session_key: str | None = None) -> None:
        # A damaged cookie may hold what PostgreSQL cannot even look up, such as a NUL.
        super().__init__(session_key if session_key and session_key.isascii() and session_key.isalnum() else None)

    def load(self) -> dict[str, Any]:
        statement = "SELECT session_data, expire_date FROM django_session WHERE session_key = %s"
        ahead, self.row_read_ahead = self.row_read_ahead, None
        for text, expires_at in [ahead] if ahead else sql.rows(statement, self.session_key):
            if sql.moment(expires_at) > timezone.now():
                return self.decode(text)
        return super().load()  # It also drops a key that has no session.


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        known = _known_user.get()
        found = [known] if known and known.pk == user_id else sql.select(User, "id = %s", user_id)
        return next(filter(self.user_can_authenticate, found), None)


@contextmanager
def knowing(user: User) -> Iterator[None]:
    """Inside the block, a session that names this user needs no query to find them."""
    token = _known_user.set(user)
    try:
        yield
    finally:
        _known_user.reset(token)
