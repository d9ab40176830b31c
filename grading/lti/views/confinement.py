"""A launch proves less than a password does, so its session reaches less."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.models import AnonymousUser
from django.contrib.auth.signals import user_logged_in
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponseBase

from grading.lti.services import sessions
from grading.models import User

_STUDENTS_NAMESPACES = {"student", "lti"}
_STUDENTS_PAGES = {"home", "marking-rule", "picture", "sign-out", "set-language"}
_PASSWORD_NAMESPACES = {"administration", "platforms"}


class Confinement:
    """A student's launch opens the courses in which they were matched, and a teacher's all but the administration.

    On any other page the visitor counts as signed out, and so is asked for the account's password.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self._get_response(request)

    def process_view(self, request: HttpRequest, *_: Any) -> None:
        launched: sessions.Launched | None = request.session.get(sessions.SESSION_KEY)
        if not (launched and request.resolver_match and isinstance(request.user, User)):
            return
        namespace, name = request.resolver_match.namespace, request.resolver_match.view_name
        if launched["courses"] is None:
            is_open = namespace not in _PASSWORD_NAMESPACES
        else:
            is_open = namespace in _STUDENTS_NAMESPACES or name in _STUDENTS_PAGES
            request.user.confined_to = frozenset(launched["courses"])
        if not is_open:
            request.user = AnonymousUser()


@receiver(user_logged_in)
def _lift(*, request: HttpRequest, **_: Any) -> None:
    """Django keeps a session's data, and its key, when the same user signs in again."""
    if request.session.pop(sessions.SESSION_KEY, None):
        request.session.cycle_key()
