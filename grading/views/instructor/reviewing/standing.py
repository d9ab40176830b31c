"""One student in one assignment: how their grade came about, its adjustment, and the oral defence."""

from typing import Any

from django.contrib import messages
from django.db.models import Q
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Assignment, Enrolment
from grading.services import access
from grading.services.checks import defences, overrides
from grading.services.grades.points import grade_of, points_of
from grading.services.reports import explanations, review
from grading.views.display import points
from grading.views.instructor.pages import (
    actor,
    chosen,
    find,
    find_pair,
    groups_of,
    page,
    posted,
    refusals_on,
    url,
)
from grading.views.instructor.reviewing.review_forms import AdjustmentForm, DefenceForm, DrawForm


def standing(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    theirs = Q(enrolment=enrolment) | Q(team__in=enrolment.memberships.values("team"))
    held = access.allocations(actor(request)).filter(theirs, part__assignment=assignment).order_by("part", "-id")
    (explanation,) = explanations.for_instructor(enrolment, [assignment]).assignments
    context: dict[str, Any] = {"explanation": explanation, "earned": explanation.grade}
    counting = {part.work_id: part.points for part in explanation.grade.parts}
    works = [(a, counting.get(a.pk, points_of(a)), a.pk in counting) for a in held]
    context["extension"] = assignment.extensions.filter(enrolment=enrolment).first()
    context["adjustment"] = assignment.adjustments.filter(enrolment=enrolment).first()
    return page(request, "standing", assignment, student=enrolment, works=works, **context)


def adjustment(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    present = assignment.adjustments.filter(enrolment=enrolment).first()
    earned = grade_of(assignment, enrolment)
    initial = model_to_dict(present) | {"change": earned.adjustment} if present else {}
    form = AdjustmentForm(posted(request), initial=initial, out_of=earned.max_points)
    back = url("standing", assignment, enrolment)
    if form.is_valid():
        with refusals_on(form):
            overrides.adjust_points(actor(request), assignment, enrolment, **form.cleaned_data)
            messages.success(request, _("The adjustment is saved."))
            return redirect(back)
    lead = _("It changes this student’s mark alone, even if the work was done by a team.")
    return page(request, "form", assignment, form=form, title=_("Adjustment"), subject=enrolment, lead=lead, back=back)


def defence_list(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups = groups_of(assignment)
    group = chosen(request, "group", groups)
    held = {defence.enrolment_id: defence for defence in assignment.defences.all()}
    table = review.group_table(assignment, group)
    rows = [(row, held.get(row.enrolment.pk)) for row in table.rows]
    return page(request, "defences", assignment, groups=groups, group=group, table=table, rows=rows)


def defence(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    present = assignment.defences.filter(enrolment=enrolment).first()
    form = DefenceForm(
        posted(request), initial=model_to_dict(present) if present else {}, out_of=assignment.defence_points
    )
    if form.is_valid():
        with refusals_on(form):
            defences.record_defence(actor(request), assignment, enrolment, **form.cleaned_data)
            messages.success(request, _("The defence of %(name)s is saved.") % {"name": enrolment})
            return redirect(url("defences", assignment, group=enrolment.group))
    return _defence_page(request, assignment, enrolment, form)


def _defence_page(
    request: HttpRequest, assignment: Assignment, enrolment: Enrolment, form: DefenceForm
) -> HttpResponse:
    present = assignment.defences.filter(enrolment=enrolment).first()
    form.fields["points"].help_text = _("Out of %(most)s.") % {"most": points(assignment.defence_points)}
    questions = [question.get(get_language()) for question in defences.questions_of(present)] if present else []
    earned = grade_of(assignment, enrolment)
    context = {"earned": earned, "max_points": earned.max_points, "questions": questions}
    return page(request, "defence", assignment, student=enrolment, form=form, draw=DrawForm(), **context)


@require_POST
def draw_questions(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    form = DrawForm(request.POST)
    if form.is_valid():
        with refusals_on(form):
            defences.draw_questions(actor(request), assignment, enrolment, form.cleaned_data["count"])
    for errors in form.errors.values():
        messages.error(request, " ".join(map(str, errors)))
    typed = {name: request.POST[name] for name in DefenceForm.base_fields if name in request.POST}
    if typed:  # They stay in their fields, unsaved.
        return _defence_page(request, assignment, enrolment, DefenceForm(initial=typed))
    return redirect(url("defence", assignment, enrolment))
