"""Django's sessions and sign-in, with the two queries that every request makes in plain SQL."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.utils import timezone

from grading.models import User
from grading.services import sql

BACKEND = f"{__name__}.Backend"


class SessionStore(db.SessionStore):
    def __init__(self, session_key: str | None = None) -> None:
        # A damaged cookie may hold what PostgreSQL cannot even look up, such as a NUL.
        super().__init__(session_key if session_key and session_key.isascii() and session_key.isalnum() else None)

    def load(self) -> dict[str, Any]:
        statement = "SELECT session_data, expire_date FROM django_session WHERE session_key = %s"
        for text, expires_at in sql.rows(statement, self.session_key):
            if sql.moment(expires_at) > timezone.now():
                return self.decode(text)
        return super().load()  # It also drops a key that has no session.


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        return next(filter(self.user_can_authenticate, sql.select(User, "id = %s", user_id)), None)
