"""Checking a form. The page's script is answered with what has changed, and a plain form with a whole page."""

from datetime import datetime
from http import HTTPStatus
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import HttpRequest, JsonResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading import marking
from grading.models import Allocation
from grading.services.checks import drafts, feedback, submissions, workings
from grading.services.checks.feedback import CheckFeedback
from grading.services.checks.submissions import CheckStatus
from grading.services.grades.terms import Terms, terms_of
from grading.services.library import worksheets
from grading.services.reports import standing
from grading.views.display import percent
from grading.views.sheet import words
from grading.views.sheet.changes import changes_to
from grading.views.sheet.form import Form
from grading.views.sheet.progress import progress_of
from grading.views.sheet.remarks import Remark, TypedForm, remark_slots, remark_tones
from grading.views.sheet.verdicts import Checked, summary_of
from grading.views.sheet.workings import Workings
from grading.views.student.frame import frame, own_allocation_and_draft, remarks_for, user_of
from grading.views.student.posted import not_understood, parsed_json

_MOST_NAMED_FIELDS = 8
_PARTS = ("facts", "terms", "obstacles", "summary")
"""Each has a template, and an element of the page whose `data-after-check` names it."""


class Attempt(NamedTuple):
    is_stopped: bool = False
    """Some field has to be looked at first."""
    message: tuple[int, str] | None = None
    """Its level and text."""
    made: tuple[CheckFeedback, Terms] | None = None


def attempt_check(
    request: HttpRequest, allocation: Allocation, saved: drafts.DraftSave, now: datetime, *, anyway: bool
) -> Attempt:
    typed = TypedForm(worksheets.worksheet_of(allocation.part), allocation.variant, saved.answers)
    if not anyway and typed.ambiguous() and any(remark.fixes for remark in remarks_for(allocation, typed)):
        return Attempt(is_stopped=True)
    outcome = submissions.check_saved(user_of(request), allocation, saved, now, anyway=anyway)
    if outcome.status is CheckStatus.SUBMITTED and outcome.submission:
        shown = feedback.feedback_for(outcome.submission, outcome.terms)
        workings.diagnose_with_check(shown, saved.workings)
        return Attempt(made=(shown, outcome.terms))
    return not_made(outcome.status)


def not_made(status: CheckStatus) -> Attempt:
    match status:
        case CheckStatus.EMPTY:
            message = messages.WARNING, _("There is nothing to check yet. No check was used.")
        case CheckStatus.CLOSED:
            message = messages.WARNING, _("Your draft is saved, but it cannot be checked.")
        case CheckStatus.TOO_OFTEN:
            message = messages.WARNING, _("Your draft is saved, but these are too many checks at once. Wait a minute.")
        case CheckStatus.UNCHANGED:
            message = messages.INFO, _("These answers have been checked already, so no further check was used.")
        case _:
            return Attempt(is_stopped=True)
    return Attempt(message=message)


def attempt_diagnosis(allocation: Allocation, field: str) -> bool:
    """Of the draft's working, against the check that the form shows. Returns whether it has a finding."""
    draft = drafts.get_draft(allocation)
    shown = feedback.feedback_beside(allocation, terms_of(allocation), draft)
    return workings.diagnose(shown, field, draft.workings.get(field, "")) is workings.Outcome.FOUND


def workings_beside(shown: CheckFeedback | None, typed: dict[str, str], fruitless: str | None = None) -> Workings:
    wrong = workings.wrong_steps(shown)
    return Workings(typed, workings.diagnosed(shown.submission) if shown and wrong else {}, wrong, fruitless)


def checked_in(shown: CheckFeedback | None, typed: TypedForm) -> Checked | None:
    if shown is None or shown.result is None:
        return None
    return Checked(typed.worksheet, shown.submission.answers, shown.result, shown.decisions)


def obstacles_in(typed: TypedForm, remarks: list[Remark]) -> dict[str, Any] | None:
    stopping = [remark for remark in remarks if remark.stops_check]
    if not stopping:
        return None
    names = [remark.fields[0] for remark in stopping]
    notices = marking.precheck(typed.worksheet, typed.variant, typed.answers)
    return {
        "fields": [(name, words.field_title(typed.worksheet, name)) for name in names[:_MOST_NAMED_FIELDS]],
        "has_more": len(names) > _MOST_NAMED_FIELDS,
        "is_refused": any(notice.level is marking.Level.REFUSED for notice in notices),
        "is_commas_only": all(remark.fixes for remark in stopping),
    }


@require_POST
def check_in_place(request: HttpRequest, pk: int) -> JsonResponse:
    """Takes `{"revision", "version", "stamps"}`, and `"anyway"` or a field to `"diagnose"`. The draft must be saved."""
    now = timezone.now()
    allocation, draft = own_allocation_and_draft(request, pk)
    body = parsed_json(request)
    match body:
        case {"revision": int(revision), "version": str(version), "stamps": dict(stamps)}:
            saved = drafts.save_draft(allocation, {}, base_revision=revision, just_read=draft)
        case _:
            return not_understood()
    if saved.newer or saved.is_set_back:  # The student has not seen what would be checked.
        return JsonResponse(
            {"detail": _("The form has newer entries from another window. Look them over, then check.")},
            status=HTTPStatus.CONFLICT,
        )
    field, fruitless = body.get("diagnose"), None
    if isinstance(field, str):
        attempt, fruitless = Attempt(), None if attempt_diagnosis(allocation, field) else field
    else:
        attempt = attempt_check(request, allocation, saved, now, anyway=body.get("anyway") is True)
    if version != allocation.part.snapshot_id or allocation.replaced_at:  # The page has other fields than these.
        return JsonResponse({"must_reload": True})
    answer = _answer(allocation, saved, attempt, stamps, fruitless)
    return JsonResponse(answer, json_dumps_params={"ensure_ascii": False})


def _answer(
    allocation: Allocation, saved: drafts.DraftSave, attempt: Attempt, stamps: dict[str, Any], fruitless: str | None
) -> dict[str, Any]:
    assignment = allocation.part.assignment
    typed = TypedForm(worksheets.worksheet_of(allocation.part), allocation.variant, saved.answers)
    shown: CheckFeedback | None
    if attempt.made:
        shown, terms = attempt.made
        context: dict[str, Any] = {
            "allocation": allocation,
            "assignment": assignment,
            "zone": assignment.course.zone,
            "progress": progress_of(typed),
            "part": standing.part_just_checked(allocation, terms, len(saved.answers)),
            "terms": terms,
        }
    else:
        context = frame(allocation)
        shown = feedback.feedback_beside(allocation, context["terms"], context["draft"])
    checked = checked_in(shown, typed)
    form = Form(
        typed=typed,
        is_editable=True,
        shows_formulas=assignment.shows_formulas,
        checked=checked,
        workings=(
            Workings(offered=workings.wrong_steps(shown))
            if attempt.made and not saved.workings  # A new check has no findings without them.
            else workings_beside(shown, saved.workings, fruitless)
        ),
    )
    # A question about a comma is not put again once the text has been checked.
    remarks = remarks_for(allocation, typed) if attempt.is_stopped or typed.ambiguous() else None
    context |= {
        "form": form,
        "feedback": shown,
        "summary": summary_of(checked, form.judgements) if checked else None,
        "obstacles": obstacles_in(typed, remarks) if attempt.is_stopped and remarks else None,
        "outcome": attempt.message and {"tag": messages.DEFAULT_TAGS[attempt.message[0]], "text": attempt.message[1]},
    }
    return changes_to(form, stamps) | {
        "parts": {name: render_to_string(f"student/_{name}.html", context).strip() for name in _PARTS},
        "remarks": None
        if remarks is None
        else {"remarks": remark_slots(typed.worksheet, remarks), "tones": remark_tones(remarks)},
        "is_closed": bool(context["terms"].closed_reason),
        "said": attempt.message[1] if attempt.message else _spoken(shown) if attempt.made and shown else "",
    }


def _spoken(shown: CheckFeedback) -> str:
    """The outcome of a check in one sentence, for a screen reader."""
    if shown.score is None:
        return _("Your work is received.")
    return _("Check %(number)d: your score is %(score)s.") % {
        "number": shown.submission.number,
        "score": percent(shown.score),
    }
