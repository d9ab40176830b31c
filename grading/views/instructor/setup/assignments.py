"""Setting an assignment, its rules and its worksheets."""

from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from grading.models import Allocation, Assignment, Course
from grading.services import access
from grading.services.checks import submissions
from grading.services.grades import extensions
from grading.services.grades.points import max_total
from grading.services.library import worksheets
from grading.services.setup import assignments, dry_runs
from grading.views.instructor.confirming import confirming
from grading.views.instructor.hand_ins.asking import mention_suggestions
from grading.views.instructor.pages import actor, find, page, posted, refusals_on, reported, url
from grading.views.instructor.setup.assignment_forms import DryRunForm, NewAssignmentForm, PointsForm, RulesForm
from grading.views.instructor.setup.picker import PickerForm, offered_worksheet
from solver import catalogue
from solver.worksheet import rig_settings
from solver.worksheet.practice import practice_variants


def new_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    picker, form = _picker(request, course), NewAssignmentForm(course, posted(request))
    if request.headers.get("HX-Request"):
        return page(request, "_assignment_worth", course, **_worth(request, course, picker))
    if all([picker.is_valid(), form.is_valid()]):
        with refusals_on(form):
            rules = form.cleaned_data
            if rules["is_teamwork"] is None:
                rules["is_teamwork"] = any(worksheets.resolve(course, p.source).is_measured for p in picker.parts)
            rules["figures"] = rules["figures"] or picker.suggested_figures
            rules["title"] = rules["title"] or picker.suggested_title
            made = assignments.create_assignment(
                actor(request), course, picker.parts, selection=picker.selection, **rules
            )
            mention_suggestions(request, made)
            return redirect(url("teams" if made.is_teamwork else "hand-out", made))
    return page(request, "assignment_new", course, form=form, **_worth(request, course, picker))


def _worth(request: HttpRequest, course: Course, picker: PickerForm) -> dict[str, Any]:
    """What the ticked worksheets would be worth, alone and beside the rest of the course."""
    filled = (
        picker
        if picker.is_bound
        else PickerForm(course, {"total": assignments.DEFAULT_POINTS}, picked=_picked(request))
    )
    if not filled.is_valid():
        return {"picker": picker, "problems": filled.errors.get("total")}
    ticked = [group for group in course.groups.all() if str(group.pk) in request.POST.getlist("groups")]
    total = sum(filled.worth)
    most = total + max_total(course, ticked)
    return {"picker": picker, "worth": filled.worth, "total": total, "most": most, "share": float(total / most)}


def add_parts(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    picker = _picker(request, assignment.course, assignment.parts.values_list("points", flat=True).last())
    if picker.is_valid():
        with reported(request, _("The worksheets are added.")), confirming(request, assignment.course):
            for spec in picker.parts:
                assignments.add_part(actor(request), assignment, spec)
        return redirect(url("parts", assignment))
    return page(request, "parts_add", assignment, picker=picker)


@require_safe
def preview_worksheet(request: HttpRequest, pk: int) -> HttpResponse:
    """What a line of the picker opens out into. Without scripts it is a page."""
    course = find(request, access.courses, pk)
    worksheet = offered_worksheet(course, request.GET.get("worksheet", ""))
    name = "_worksheet_preview" if request.headers.get("HX-Request") else "worksheet_preview"
    is_in_catalogue = request.GET.get("worksheet") in catalogue.worksheet_ids()
    return page(request, name, course, worksheet=worksheet, is_in_catalogue=is_in_catalogue)


def _picker(request: HttpRequest, course: Course, usual_points: Decimal | None = None) -> PickerForm:
    return PickerForm(course, posted(request), picked=_picked(request), usual_points=usual_points)


def _picked(request: HttpRequest) -> list[str]:
    return (request.POST if request.method == "POST" else request.GET).getlist("worksheet")


def rules(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    form = RulesForm(assignment, posted(request))
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, assignment.course):
                assignments.update_assignment(actor(request), assignment, **form.rules)
            messages.success(request, _("The rules are saved."))
            return redirect(url("assignment", assignment))
    granted = assignment.extensions.select_related("enrolment").order_by("due_at")
    return page(request, "rules", assignment, form=form, extensions=granted)


def parts(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    held = list(assignment.parts.select_related("version__worksheet"))
    form = PointsForm(held, posted(request))
    if form.is_valid():
        with reported(request, _("The points are saved.")), confirming(request, assignment.course):
            for part in (part for part in held if str(part.pk) in form.changed_data):
                assignments.set_points(actor(request), part, form.cleaned_data[str(part.pk)])
        return redirect(url("parts", assignment))
    rows = [
        {
            "part": part,
            "worksheet": worksheets.worksheet_of(part),
            "points": form[str(part.pk)],
            "has_rig": bool(rig_settings(worksheets.worksheet_of(part))),
            "lacks_practice": assignment.allows_practice and not practice_variants(worksheets.worksheet_of(part)),
            "is_outdated": worksheets.newer_source(part) is not None,
        }
        for part in held
    ]
    return page(request, "parts", assignment, rows=rows)


@require_POST
def remove_part(request: HttpRequest, pk: int) -> HttpResponse:
    part = find(request, access.parts, pk)
    with reported(request, _("The worksheet is removed.")), confirming(request, part.assignment.course):
        assignments.remove_part(actor(request), part)
    return redirect(url("parts", part.assignment))


@require_POST
def delete_assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    with reported(request, _("The assignment is deleted.")), confirming(request, assignment.course):
        assignments.delete_assignment(actor(request), assignment)
    return redirect(url("course", assignment.course))


def release(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    warning = assignments.release_warning(assignment)
    if request.method == "POST":
        try:
            assignments.release_solutions(actor(request), assignment, confirmed="confirmed" in request.POST)
        except ValidationError as refusal:
            warning = " ".join(refusal.messages)
        else:
            messages.success(request, _("The worked solutions are released."))
            return redirect(url("assignment", assignment))
    return page(request, "release", assignment, warning=warning, extensions=extensions.open_extensions(assignment))


@require_POST
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    with reported(request, _("The worked solutions are hidden again.")):
        assignments.withdraw_solutions(actor(request), assignment)
    return redirect(url("assignment", assignment))


@require_POST
def collect(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    _collect(request, assignment)
    return redirect(url("assignment", assignment))


@require_POST
def collect_one(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = find(request, access.allocations, pk)
    _collect(request, allocation.part.assignment, [allocation])
    return redirect(url("work", allocation))


def _collect(request: HttpRequest, assignment: Assignment, only: list[Allocation] | None = None) -> None:
    try:
        count = len(submissions.collect_drafts(actor(request), assignment, only))
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
    else:
        messages.success(request, _("Drafts marked as they stood at the deadline: %(count)d.") % {"count": count})


def dry_run(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    form = DryRunForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            first, *others = dry_runs.start_dry_run(actor(request), assignment, form.cleaned_data["variant"].strip())
            return redirect(url("trial", assignment)) if others else redirect("student:work", first.pk)
    mine = access.own_allocations(actor(request)).filter(part__assignment=assignment, enrolment__is_trial=True)
    return page(request, "dry_run", assignment, form=form, allocations=mine)


@require_POST
def end_dry_run(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    dry_runs.end_dry_run(actor(request), assignment)
    return redirect(url("assignment", assignment))
