"""Exceptions to an assignment's rules: extensions, for one student or for many, and excusals."""

from typing import Any

from django import forms
from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from grading.models import Assignment, Enrolment
from grading.rosters.names import sort_key
from grading.services import access
from grading.services.grades import excusals, extensions
from grading.services.reports import review
from grading.views.instructor.confirming import confirming
from grading.views.instructor.pages import actor, find, find_pair, page, posted, refusals_on, reported, url
from grading.views.instructor.reviewing.review_forms import ExtensionForm


class ManyExtensionsForm(ExtensionForm):
    students = forms.ModelMultipleChoiceField(
        Enrolment.objects.none(), error_messages={"required": gettext_lazy("Tick at least one student.")}
    )

    def __init__(self, assignment: Assignment, *args: Any) -> None:
        super().__init__(assignment, *args)
        self.fields["students"].queryset = review.students_in(assignment)  # type: ignore[attr-defined]


class ExcusalForm(forms.Form):
    reason = forms.CharField(
        label=gettext_lazy("reason"), max_length=500, required=False, help_text=gettext_lazy("Only instructors see it.")
    )


def extension(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    present = assignment.extensions.filter(enrolment=enrolment).first()
    form = ExtensionForm(assignment, posted(request), initial=model_to_dict(present) if present else {})
    back = url("standing", assignment, enrolment)
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, assignment.course):
                extensions.grant_extension(actor(request), assignment, enrolment, **form.cleaned_data)
            messages.success(request, _("The extension is saved."))
            return redirect(back)
    words = {"title": _("Extension"), "subject": enrolment, "lead": _release_warning(assignment)}
    return page(request, "form", assignment, form=form, back=back, **words)


@require_POST
def withdraw_extension(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    with reported(request, _("The extension is withdrawn.")), confirming(request, assignment.course):
        extensions.withdraw_extension(actor(request), assignment, enrolment)
    return redirect(url("standing", assignment, enrolment))


def extend_many(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    form = ManyExtensionsForm(assignment, posted(request))
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, assignment.course):
                terms = form.cleaned_data | {"students": list(form.cleaned_data["students"])}
                granted = extensions.extend_many(actor(request), assignment, **terms)
            messages.success(request, _("Extensions granted: %(count)d.") % {"count": len(granted)})
            return redirect(url("rules", assignment))
    ticked, present = (
        set(request.POST.getlist("students")),
        {one.enrolment_id: one for one in assignment.extensions.all()},
    )
    students = sorted(
        review.students_in(assignment), key=lambda s: sort_key(str(s.group), s.family_name, s.given_names)
    )
    rows = [{"student": one, "is_ticked": str(one.pk) in ticked, "extension": present.get(one.pk)} for one in students]
    return page(request, "extend_many", assignment, form=form, rows=rows, warning=_release_warning(assignment))


def _release_warning(assignment: Assignment) -> str:
    if not assignment.solutions_released_at:
        return ""
    return _(
        "The worked solutions are released, and the student may have read theirs. It will be hidden from them while "
        "the extension runs. To have the work done afresh, give them another variant."
    )


def excusal(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    present = assignment.excusals.filter(enrolment=enrolment).first()
    form = ExcusalForm(posted(request), initial=model_to_dict(present) if present else {})
    back = url("standing", assignment, enrolment)
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, assignment.course):
                excusals.excuse(actor(request), assignment, enrolment, **form.cleaned_data)
            messages.success(request, _("The student is excused."))
            return redirect(back)
    lead = _("The assignment will be in neither the student’s total nor their maximum. Their work is kept.")
    words = {"title": _("Excuse from the assignment"), "subject": enrolment, "lead": lead, "submit": _("Excuse")}
    return page(request, "form", assignment, form=form, back=back, **words)


@require_POST
def withdraw_excusal(request: HttpRequest, pk: int, student: int) -> HttpResponse:
    assignment, enrolment = find_pair(request, pk, student)
    with reported(request, _("The excusal is withdrawn.")), confirming(request, assignment.course):
        excusals.withdraw_excusal(actor(request), assignment, enrolment)
    return redirect(url("standing", assignment, enrolment))
