"""The preview of a change that moves grades: who would rise and fall, and a button that makes it so."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from grading.gradebook.moves import Shift
from grading.models import Course, Enrolment
from grading.services.grades import excusals, moves
from grading.services.grades.moves import Change, StudentMove
from grading.views.instructor.pages import Interruption, actor, page, url

_CONFIRMED, _EXCUSE, _BACK = "confirmed_moves", "excuse", "preview_back"


class _Offer(NamedTuple):
    """To excuse a student from an assignment that the change adds to their maximum."""

    student: Enrolment
    shift: Shift

    @property
    def key(self) -> str:
        return f"{self.student.pk}-{self.shift.assignment_id}"


class _UnconfirmedError(Exception):
    pass


@contextmanager
def confirming(request: HttpRequest, course: Course, *, offers_excusal: bool = False) -> Iterator[None]:
    """Make the change inside if it moves nobody, or if these very moves have been confirmed.

    Otherwise it is taken back, and the view ends with a page that shows the moves and can post the same form again.
    So nothing inside may leave a trace outside the database, such as a message.
    """
    try:
        with transaction.atomic():
            with moves.one_change(actor(request)) as change:
                yield
            offers = _offers(change) if offers_excusal else []
            if change.moves and request.POST.get(_CONFIRMED) != change.digest:
                raise _UnconfirmedError
            _excuse(request, course, [offer for offer in offers if offer.key in request.POST.getlist(_EXCUSE)])
    except _UnconfirmedError:
        raise Interruption(_preview(request, course, change, offers)) from None
    for title in change.withdrawn_solutions:
        message = _("The work on “%(title)s” is open again, so its worked solutions are no longer released.")
        messages.warning(request, message % {"title": title})


def by_direction(found: Sequence[StudentMove]) -> list[tuple[str, str, list[StudentMove]]]:
    """For `instructor/_moves.html`: a heading, a tone and the moves, with the falls first."""
    kinds = [(-1, _("Fall"), "bad"), (1, _("Rise"), "good"), (0, _("Other points, the same share"), "neutral")]
    sorted_out = [(name, tone, [one for one in found if one.move.direction == way]) for way, name, tone in kinds]
    return [kind for kind in sorted_out if kind[2]]


def _offers(change: Change) -> list[_Offer]:
    return [
        _Offer(student, shift)
        for student, move in change.moves
        for shift in move.shifts
        if shift.new.counts and shift.new.points is None and not shift.old.counts
    ]


def _excuse(request: HttpRequest, course: Course, accepted: Sequence[_Offer]) -> None:
    with moves.one_change(actor(request)):
        for student, shift in accepted:
            assignment = course.assignments.get(pk=shift.assignment_id)
            excusals.excuse(actor(request), assignment, student, _("Changed group"))


def _preview(request: HttpRequest, course: Course, change: Change, offers: Sequence[_Offer]) -> HttpResponse:
    own = ("csrfmiddlewaretoken", _CONFIRMED, _EXCUSE, _BACK)
    back = request.POST.get(_BACK) or request.headers.get("Referer", "")
    return page(
        request,
        "confirm_moves",
        course,
        change=change,
        kinds=by_direction(change.moves),
        offers=offers,
        posted=[(name, value) for name, values in request.POST.lists() if name not in own for value in values],
        is_out_of_date=_CONFIRMED in request.POST,
        back=back if url_has_allowed_host_and_scheme(back, request.get_host()) else url("course", course),
    )
