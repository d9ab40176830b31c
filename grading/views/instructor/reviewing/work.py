"""One piece of work beside the reference and its history, and overrides of its marks."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading import wording
from grading.marking import Result, StepResult, Verdict, reference_for
from grading.models import Allocation, Draft, Override, Submission
from grading.services import access
from grading.services.checks import marks, overrides, submissions, workings
from grading.services.checks.progress import draft_state, with_draft
from grading.services.grades.points import points_of
from grading.services.grades.terms import terms_of
from grading.services.hand_ins import queue
from grading.services.library import worksheets
from grading.services.reports import review
from grading.services.setup import teams
from grading.views.display import points
from grading.views.instructor.pages import actor, find, holder_of, page, posted, refusals_on, reported, title_of, url
from grading.views.instructor.reviewing.review_forms import StepOverrideForm, TotalOverrideForm
from grading.views.instructor.values import field_html, field_text, reference_text, typed_text
from grading.views.report import report_response
from solver.worksheet import Solution


class _Finding(NamedTuple):
    """A field that deserves a look."""

    id: str
    name: str
    typed: str
    reference: str
    result: StepResult
    hint: str
    override: Override | None


def work(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = find(request, access.allocations, pk)
    history = review.history(allocation)
    draft = Draft.objects.filter(allocation=allocation, filled_count__gt=0).first()
    is_unchecked = draft_state(with_draft(Allocation.objects.filter(pk=pk)).get()).has_unchecked_changes
    shown = _shown_check(request, history)
    context = {
        "allocation": allocation,
        "holder": holder_of(allocation),
        "members": teams.members(allocation.team) if allocation.team else [],
        "points": points_of(allocation),
        "terms": terms_of(allocation),
        "history": history,
        "can_collect": bool(submissions.uncollected(allocation.part.assignment, [allocation])),
        "shown": shown,
        "draft": draft if is_unchecked else None,
        "overrides": _overrides(allocation),
        "workings": workings.shown_to_staff(allocation, shown.submission if shown else None),
        "hand_ins": queue.entries_of(allocation),
        "questions": allocation.questions.defer("answers"),
    }
    context |= _check(shown) if shown else _draft(allocation, draft)
    return page(request, "work", allocation.part.assignment, **context)


def _shown_check(request: HttpRequest, history: list[review.CheckRow]) -> review.CheckRow | None:
    wanted = request.GET.get("check")
    if wanted == "draft" or not (wanted or history):
        return None
    if not wanted:
        return next((row for row in history if row.is_counted), history[-1])
    for row in history:
        if str(row.submission.number) == wanted:
            return row
    raise Http404


def _overrides(allocation: Allocation) -> list[tuple[Override, str]]:
    worksheet = worksheets.worksheet_of(allocation.part)
    return [
        (override, field_html(worksheet, override.step)) for override in allocation.overrides.select_related("author")
    ]


def _draft(allocation: Allocation, draft: Draft | None) -> dict[str, Any]:
    if worksheets.is_dropped(allocation):
        raise Http404
    worksheet, answers = worksheets.worksheet_of(allocation.part), draft.answers if draft else {}
    return {"reference": reference_for(worksheet, allocation.variant, answers), "answers": answers}


def _check(row: review.CheckRow) -> dict[str, Any]:
    answers, result = row.submission.answers, marks.result_of(row.submission)
    reference = reference_for(*marks.marked_against(row.submission), answers)
    context = {"reference": reference, "answers": answers, "result": result}
    if result:
        context["findings"] = list(_findings(row, result, reference))
        context["blank_count"] = sum(verdict is Verdict.BLANK for verdict in result.verdicts.values())
        context["faults"] = [field_html(reference.worksheet, name) for name in result.faults]
    return context


def _findings(row: review.CheckRow, result: Result, reference: Solution) -> Iterator[_Finding]:
    worksheet = reference.worksheet
    for name, step in result.steps.items():
        if step.verdict not in (Verdict.RIGHT, Verdict.CARRIED, Verdict.BLANK) or name in row.overrides:
            typed, hint = row.submission.answers.get(name, ""), wording.hint_for(worksheet, name, step)
            label, true = field_html(worksheet, name), reference_text(reference, name)
            yield _Finding(name, label, typed, true, step, hint, row.overrides.get(name))


def override_step(request: HttpRequest, pk: int) -> HttpResponse:
    submission = find(request, access.submissions, pk)
    form = StepOverrideForm(_step_choices(submission), posted(request), initial={"step": request.GET.get("step")})
    back = url("work", submission.allocation, check=submission.number)
    if form.is_valid():
        with refusals_on(form):
            decision = form.cleaned_data | {"credit": float(form.cleaned_data["credit"] / 100)}
            overrides.override_step(actor(request), submission, **decision)
            messages.success(request, _("The override is saved."))
            return redirect(back)
    lead = _("It holds in every check where this step has the same text, and survives a regrade.")
    words = {"title": _("Override a step"), "subject": holder_of(submission.allocation), "lead": lead}
    return page(request, "form", submission.allocation.part.assignment, form=form, back=back, **words)


def _step_choices(submission: Submission) -> list[tuple[str, str]]:
    worksheet, result = marks.marked_against(submission)[0], marks.result_of(submission)
    return [
        (name, f"{field_text(worksheet, name)}: {typed_text(worksheet, name, submission.answers.get(name, '—'))[:40]}")
        for name, step in (result.steps.items() if result else ())
        if step.weight
    ]


def override_total(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = find(request, access.allocations, pk)
    form = TotalOverrideForm(posted(request), out_of=allocation.part.points)
    if form.is_valid():
        with refusals_on(form):
            overrides.override_total(actor(request), allocation, **form.cleaned_data)
            messages.success(request, _("The override is saved."))
            return redirect(url("work", allocation))
    lead = _(
        "Out of %(most)s for “%(title)s”. These points stand whatever is submitted later, and bear no late penalty."
    ) % {"most": points(allocation.part.points), "title": title_of(allocation.part)}
    words = {"title": _("Override the total"), "subject": holder_of(allocation), "lead": lead}
    return page(request, "form", allocation.part.assignment, form=form, back=url("work", allocation), **words)


@require_POST
def remove_override(request: HttpRequest, pk: int) -> HttpResponse:
    override = find(request, access.overrides, pk)
    with reported(request, _("The override is removed.")):
        overrides.remove_override(actor(request), override)
    return redirect(url("work", override.allocation))


def solution(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = find(request, access.allocations, pk)
    if worksheets.is_dropped(allocation):
        raise Http404
    counted = allocation.submissions.filter(number=allocation.counted_number or 0).first()
    context = {"worksheet": worksheets.worksheet_of(allocation.part), "answers": counted.answers if counted else {}}
    context |= {"allocation": allocation, "holder": holder_of(allocation)}
    return page(request, "solution", allocation.part.assignment, **context)


def report(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = find(request, access.allocations, pk)
    if worksheets.is_dropped(allocation):
        raise Http404
    return report_response(allocation)
