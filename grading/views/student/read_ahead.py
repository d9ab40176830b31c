"""An autosave spends most of its time waiting for the database, so its session, user and work are read together."""

from collections.abc import Callable
from typing import Any

from django.contrib import auth
from django.http import HttpRequest, HttpResponseBase

from grading.services import signed_in, students_work

_ROUTES = frozenset({"student:draft", "student:check-in-place"})
_READ = "hydromark.students_work"


class ReadAhead:
    """It only supplies rows. Django still decides who is signed in, and `services.access` what they may reach."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self._get_response(request)

    def process_view(self, request: HttpRequest, _view: object, _arguments: object, named: dict[str, Any]) -> None:
        session, route = request.session, request.resolver_match
        if not (route and route.view_name in _ROUTES and isinstance(session, signed_in.SessionStore)):
            return
        if session.session_key and (work := students_work.read(named["pk"], session.session_key)):
            request.META[_READ] = work
            session.row_read_ahead = work.session
            with signed_in.knowing(work.student):
                request.user = auth.get_user(request)


def work_read_for(request: HttpRequest) -> students_work.StudentsWork | None:
    work: students_work.StudentsWork | None = request.META.get(_READ)
    return work
