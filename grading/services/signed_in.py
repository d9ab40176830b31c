"""Django's sessions and sign-in, with the two queries that every request makes prepared."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.utils import timezone

from grading.models import User
from grading.services.prepared import prepared

BACKEND = f"{__name__}.Backend"


class SessionStore(db.SessionStore):
    def __init__(self, session_key: str | None = None) -> None:
        # A damaged cookie may hold what PostgreSQL cannot even look up, such as a NUL.
        super().__init__(session_key if session_key and session_key.isascii() and session_key.isalnum() else None)

    def load(self) -> dict[str, Any]:
        for text, expires_at in _session(self.session_key):
            if expires_at > timezone.now():
                return self.decode(text)
        return super().load()  # It also drops a key that has no session.


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        return next(filter(self.user_can_authenticate, _user(user_id)), None)


@prepared
def _session(key: str | None) -> QuerySet[Session, tuple[str, Any]]:
    return Session.objects.filter(pk=key).values_list("session_data", "expire_date")


@prepared
def _user(pk: int) -> QuerySet[User]:
    return User.objects.filter(pk=pk)
