"""Changes that can move marks. Each is proposed, previewed and only then confirmed."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Allocation, Assignment, Part, Regrade, RegradeState
from grading.services import access
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.views.instructor.course.audit_words import field_words
from grading.views.instructor.pages import actor, find, holder_of, page, posted, refusals_on, reported, title_of, url
from grading.views.instructor.setup.assignment_forms import MarkingForm
from grading.views.sheet import words


def marking(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    form = MarkingForm(assignment, posted(request))
    if form.is_valid():
        with refusals_on(form):
            return propose(request, assignment, proposals.Proposal(settings=form.settings), url("marking", assignment))
    earlier = assignment.regrades.exclude(state=RegradeState.CANCELLED).select_related("requested_by")
    return page(request, "marking", assignment, form=form, regrades=earlier)


@require_POST
def update_part(request: HttpRequest, pk: int) -> HttpResponse:
    part = find(request, access.parts, pk)
    back = url("parts", part.assignment)
    try:
        if source := worksheets.newer_source(part):
            return propose(request, part.assignment, proposals.Proposal(sources={part: source}), back)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
    return redirect(back)


@require_POST
def switch_section(request: HttpRequest, pk: int) -> HttpResponse:
    """A selection table's worksheets are all worth the same, so all that have the section change together."""
    part = find(request, access.parts, pk)
    assignment, back = part.assignment, url("parts", part.assignment)
    name, is_wanted = request.POST.get("on") or request.POST.get("off", ""), "on" in request.POST
    sections = {}
    for other in assignment.parts.all() if assignment.selection else [part]:
        worksheet = worksheets.worksheet_of(other)
        if name in worksheet.optional_sections and (name in worksheet.switched_on) != is_wanted:
            sections[other] = {*worksheet.switched_on} ^ {name}
    try:
        if sections:
            return propose(request, assignment, proposals.Proposal(sections=sections), back)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
    return redirect(back)


def propose(request: HttpRequest, assignment: Assignment, proposal: proposals.Proposal, back: str) -> HttpResponse:
    """Lead to the preview. Where nothing has been submitted there is none to show, and the change is made."""
    regrade = proposals.propose(actor(request), assignment, proposal)
    if proposals.progress(regrade).total:
        return redirect(url("regrade", regrade))
    proposals.confirm(actor(request), regrade)
    messages.success(request, _("Saved. Nothing has been submitted yet, so no mark changes."))
    return redirect(back)


def regrade_page(request: HttpRequest, pk: int) -> HttpResponse:
    regrade = find(request, access.regrades, pk)
    progress = proposals.progress(regrade)
    context = {"progress": progress, "summary": None if progress.is_busy else proposals.summary(regrade)}
    if request.headers.get("HX-Request"):
        return page(request, "_regrade_state", regrade.assignment, regrade=regrade, **context)
    return page(request, "regrade", regrade.assignment, regrade=regrade, changes=list(_changes(regrade)), **context)


def _changes(regrade: Regrade) -> Iterator[str]:
    for name, value in regrade.changes["settings"].items():
        yield field_words(name, value, regrade.assignment.course.zone)
    for part in regrade.assignment.parts.filter(pk__in=list(regrade.changes["parts"])):
        yield from _part_changes(part, regrade.changes["parts"][str(part.pk)])
    wanted = regrade.changes["variants"]
    for allocation in Allocation.objects.filter(pk__in=list(wanted)).select_related("enrolment", "team"):
        names = {"name": holder_of(allocation), "variant": wanted[str(allocation.pk)]}
        yield _("%(name)s: marked against variant %(variant)s") % names


def _part_changes(part: Part, fields: Mapping[str, Any]) -> Iterator[str]:
    present, proposed = worksheets.worksheet_of(part), worksheets.load(fields["snapshot_id"])
    if (fields["base_snapshot_id"], fields["rig"]) != (
        part.base_snapshot_id,
        part.rig,
    ) or not proposed.optional_sections:
        yield _("“%(title)s”: another version or other constants of the rig") % {"title": title_of(part)}
    for name, section in proposed.optional_sections.items():
        if section.is_on or name in present.switched_on or proposed is present:
            names = {"title": title_of(part), "section": words.local(section.title)}
            is_on = _("“%(title)s”: with the section “%(section)s”")
            yield (is_on if section.is_on else _("“%(title)s”: without the section “%(section)s”")) % names


@require_POST
def confirm(request: HttpRequest, pk: int) -> HttpResponse:
    regrade = find(request, access.regrades, pk)
    with reported(request, _("The regrade is confirmed.")):
        proposals.confirm(actor(request), regrade, let_none_fall="let_none_fall" in request.POST)
    return redirect(url("regrade", regrade))


@require_POST
def cancel(request: HttpRequest, pk: int) -> HttpResponse:
    regrade = find(request, access.regrades, pk)
    with reported(request, _("The regrade is cancelled. Nothing has changed.")):
        proposals.cancel(actor(request), regrade)
    return redirect(url("marking", regrade.assignment))
