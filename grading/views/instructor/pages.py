"""What the instructor's views have in common."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Model, Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.utils.translation import get_language

from grading.models import Allocation, Assignment, Course, Enrolment, Group, Part, Team, User
from grading.services import access
from grading.services.library import worksheets
from grading.services.people import links
from grading.services.reports import review
from solver.worksheet import Worksheet

View = Callable[..., HttpResponseBase]
_Model = TypeVar("_Model", bound=Model)
# An assignment's other pages are about worksheets, so for a column of typed points they lead to its grid.
_PAGES_OF_A_COLUMN = {
    "column",
    "column-settings",
    "delete-assignment",
    "standing",
    "adjustment",
    "excusal",
    "withdraw-excusal",
}


class Interruption(Exception):
    """Ends a view with this response, from within something that the view has called."""

    def __init__(self, response: HttpResponse) -> None:
        self.response = response


def for_instructors(view: View) -> View:
    """To anyone else the page does not exist. No copy of it stays in the browser of a shared computer."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        user = actor(request)
        if request.method in getattr(view, "assistant_methods", ()):
            access.admit_assistant(user)
        if not (user.is_instructor or user.may_assist):
            raise Http404
        try:
            response = view(request, **arguments)
        except Interruption as interruption:
            response = interruption.response
        add_never_cache_headers(response)
        return response

    return guarded


def assisted(view: View, methods: tuple[str, ...] = ("GET", "HEAD", "POST")) -> View:
    """In a table of routes: the course's assistants may use this page too. Without it, they get a 404."""

    @wraps(view)
    def admitting(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        return view(request, **arguments)

    admitting.assistant_methods = methods  # type: ignore[attr-defined]
    return admitting


def assisted_reading(view: View) -> View:
    """In a table of routes: assistants may read this page, but not post to it."""
    return assisted(view, ("GET", "HEAD"))


def actor(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def find(request: HttpRequest, reachable: Callable[[User], QuerySet[_Model]], pk: int) -> _Model:
    found = get_object_or_404(reachable(actor(request)), pk=pk)
    name = request.resolver_match and request.resolver_match.url_name
    if isinstance(found, Assignment) and found.is_typed and name not in _PAGES_OF_A_COLUMN:
        raise Interruption(redirect(url("column", found)))
    return found


def find_pair(request: HttpRequest, pk: int, student: int) -> tuple[Assignment, Enrolment]:
    """An assignment, and a student of its course."""
    assignment = find(request, access.assignments, pk)
    return assignment, get_object_or_404(access.enrolments(actor(request)), pk=student, course=assignment.course)


def chosen(request: HttpRequest, name: str, among: Iterable[_Model]) -> _Model | None:
    """The object whose id the query string gives under `name`, if it gives one."""
    if not (wanted := request.GET.get(name)):
        return None
    for candidate in among:
        if str(candidate.pk) == wanted:
            return candidate
    raise Http404


def groups_of(assignment: Assignment) -> list[Group]:
    """The groups for which an assignment is set, and those to which a student has taken it."""
    involved = review.students_in(assignment).values("group")
    set_for = assignment.groups.all() or assignment.course.groups.all()
    return list(assignment.course.groups.filter(Q(pk__in=[group.pk for group in set_for]) | Q(pk__in=involved)))


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def url(name: str, *objects: Model, **query: Model | str | int | None) -> str:
    values = {key: value.pk if isinstance(value, Model) else value for key, value in query.items() if value}
    return reverse(f"instructor:{name}", args=[one.pk for one in objects], query=values)


def site_address(request: HttpRequest) -> str:
    return links.site_address(request.build_absolute_uri("/"))


def title_of(part: Part) -> str:
    return worksheets.worksheet_of(part).title.get(get_language())


def holder_of(allocation: Allocation) -> Enrolment | Team:
    holder = allocation.enrolment or allocation.team
    assert holder
    return holder


@contextmanager
def refusals_on(form: forms.BaseForm) -> Iterator[None]:
    """Show a service's objections in the form, each at its field if the form has that field."""
    try:
        yield
    except ValidationError as refusal:
        by_field = refusal.error_dict if hasattr(refusal, "error_dict") else {"": refusal.error_list}
        for name, errors in by_field.items():
            form.add_error(name if name in form.fields else None, ValidationError(errors))


@contextmanager
def reported(request: HttpRequest, success: str) -> Iterator[None]:
    """Say on the next page that the change was made, or why it was not."""
    try:
        yield
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
    else:
        messages.success(request, success)


def page(request: HttpRequest, name: str, within: Course | Assignment | None = None, **context: Any) -> HttpResponse:
    """Render a page with what its breadcrumbs and tabs need."""
    if isinstance(within, Assignment):
        parts = {part: worksheets.worksheet_of(part) for part in within.parts.all()}
        context |= {
            "course": within.course,
            "assignment": within,
            "has_several_parts": len(parts) > 1,
            "is_lab": any(worksheet.is_measured for worksheet in parts.values()),
            "default_rigs": [part for part, worksheet in parts.items() if not part.rig and _has_defaults(worksheet)],
        }
    elif within:
        context["course"] = within
    return render(request, f"instructor/{name}.html", context)


def _has_defaults(worksheet: Worksheet) -> bool:
    return "default" in {given.rig for given in worksheet.givens.values()} | {s.rig for s in worksheet.steps.values()}
