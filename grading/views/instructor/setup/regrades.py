"""Changes that can move marks. Each is proposed, previewed and only then confirmed."""

from collections.abc import Iterator

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Allocation, Assignment, Regrade, RegradeState
from grading.services import access
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.views.instructor.course.audit_words import field_words
from grading.views.instructor.pages import actor, find, holder_of, page, posted, refusals_on, reported, title_of, url
from grading.views.instructor.setup.assignment_forms import MarkingForm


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
        yield _("“%(title)s”: another version or other constants of the rig") % {"title": title_of(part)}
    wanted = regrade.changes["variants"]
    for allocation in Allocation.objects.filter(pk__in=list(wanted)).select_related("enrolment", "team"):
        names = {"name": holder_of(allocation), "variant": wanted[str(allocation.pk)]}
        yield _("%(name)s: marked against variant %(variant)s") % names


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
