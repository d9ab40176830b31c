"""Grades as they were: the moves that a change made, and the grades that an earlier release gave."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from grading.gradebook.moves import Move, Standing
from grading.gradebook.upgrades import Cause
from grading.services import access
from grading.services.grades import upgrades
from grading.services.grades.moves import StudentMove
from grading.views.instructor.confirming import by_direction, confirming
from grading.views.instructor.pages import actor, find, page, url

_CAUSES = {
    Cause.CLOSED_LATE_WORK: gettext_lazy("The check was late. Closing late work used to lift its penalty."),
    Cause.EXTENSION_OUTSIDE_STAY: gettext_lazy(
        "The team’s check was late. It was covered by the extension of someone who was not in the team when it was "
        "made, or who was given the extension after leaving."
    ),
    Cause.LATE_CHECK_LOWERED: gettext_lazy("A late check lowered the mark, which it no longer can."),
    Cause.STALE_SCORE: gettext_lazy(
        "The stored score is not what the checks and extensions give, as after erasing a member whose extension "
        "covered the team."
    ),
    Cause.NOTHING_EARNED_IN_TEAM: gettext_lazy(
        "The mark is a former team’s, which made no check while the student was in it."
    ),
    Cause.TEAM_STARTED_OVER: gettext_lazy(
        "The student lost the mark that they had earned in a former team, when that team changed its variant."
    ),
    Cause.OTHER_TEAM_COUNTS: gettext_lazy("The mark is not that of the work which the student left in a former team."),
    Cause.ADJUSTMENT_NOT_SCALED: gettext_lazy(
        "The assignment’s points changed after an adjustment was made, and the adjustment did not change with them."
    ),
    Cause.HIDDEN_ASSIGNMENT: gettext_lazy(
        "A hidden assignment is in the student’s maximum, though they have no mark in it."
    ),
}


def logged_moves(request: HttpRequest, pk: int, entry: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    logged = get_object_or_404(course.audit_entries.select_related("actor"), pk=entry, action="grades.moved")
    found = [
        StudentMove(row.enrolment, Move.from_record(row.record))
        for row in logged.moves.select_related("enrolment__group")
    ]
    return page(request, "logged_moves", course, entry=logged, kinds=by_direction(found))


def earlier_grades(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    differences = upgrades.differences(course)
    if request.method == "POST":
        ticked = set(request.POST.getlist("accept"))
        with confirming(request, course):
            upgrades.decide(
                actor(request), course, [one.earlier for one in differences if str(one.earlier.pk) in ticked]
            )
        messages.success(request, _("Your decision is saved."))
        return redirect(url("grades", course))
    rows = [
        (
            one.earlier,
            Standing.of(one.standing),
            Standing.of(one.corrected),
            [_CAUSES[code] for code in one.earlier.causes],
        )
        for one in differences
    ]
    return page(request, "earlier_grades", course, rows=rows)
