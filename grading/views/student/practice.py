"""Practice: the student's own form on other data, and its worked solution."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grading.models import Draft
from grading.services.checks import drafts, practice
from grading.services.checks.practice import LastCheck, Practice
from grading.services.checks.submissions import CheckStatus
from grading.views.sheet.form import Form
from grading.views.sheet.progress import progress_of
from grading.views.sheet.remarks import Remark, TypedForm, remarks_on
from grading.views.sheet.verdicts import Checked
from grading.views.sheet.workings import Workings
from grading.views.student import checking, desks
from grading.views.student.autosave import answer_autosave
from grading.views.student.frame import frame, own_allocation, user_of
from solver.worksheet import Worksheet


@require_safe
@never_cache
def start(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = own_allocation(request, pk)
    if not practice.is_offered(allocation):
        raise Http404
    if found := practice.find(user_of(request), allocation):
        return redirect("student:practice", pk, found.number)
    messages.info(request, _("The data for practice is too close to that of your own variant, so it is not offered."))
    return redirect("student:work", pk)


@login_not_required  # `serve` sends strangers to sign in.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def form(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    return desks.serve(request, lambda: _PracticeDesk(request, _find(request, pk, number)))


@require_POST
def autosave(request: HttpRequest, pk: int, number: int) -> JsonResponse:
    found = _find(request, pk, number)
    save, remarks = partial(practice.save, found), partial(_remarks, found)
    return answer_autosave(request, found.worksheet, found.variant, save, remarks)


@require_safe
@never_cache
def solution(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    found = _find(request, pk, number)
    draft, _last = practice.state_of(found)
    return render(request, "student/practice_solution.html", _frame(found, draft))


def _find(request: HttpRequest, pk: int, number: int) -> Practice:
    found = practice.find(user_of(request), own_allocation(request, pk), number)
    if found is None:
        raise Http404
    return found


def _frame(found: Practice, draft: Draft) -> dict[str, Any]:
    """The deadline, the checks left and the team are the graded work's, and do not apply."""
    return frame(found.allocation) | {
        "practice": found,
        "worksheet": found.worksheet,
        "draft": draft,
        "progress": progress_of(TypedForm(found.worksheet, found.variant, draft.answers)),
        "terms": None,
        "members": [],
    }


def _remarks(found: Practice, typed: TypedForm) -> list[Remark]:
    last = practice.state_of(found)[1] if typed.ambiguous() else None
    return remarks_on(typed, last.answers if last else {})


@dataclass(frozen=True)
class _PracticeDesk:
    request: HttpRequest
    found: Practice

    @property
    def worksheet(self) -> Worksheet:
        return self.found.worksheet

    def save(self, changes: Mapping[str, str], base_revision: int | None) -> drafts.DraftSave:
        return practice.save(self.found, changes, base_revision=base_revision)

    def check(self, saved: drafts.DraftSave, now: datetime, *, anyway: bool) -> checking.Attempt:
        typed = TypedForm(self.worksheet, self.found.variant, saved.answers)
        if not anyway and any(remark.fixes for remark in _remarks(self.found, typed)):
            return checking.Attempt(is_stopped=True)
        status = practice.check(self.found, saved.answers, anyway=anyway)
        if status is None:
            text = _("These answers take too long to mark. Compare them with the worked solution.")
            return checking.Attempt(message=(messages.WARNING, text))
        return checking.Attempt() if status is CheckStatus.SUBMITTED else checking.not_made(status)

    def diagnose(self, field: str) -> str:
        return f"?diagnosed={field}"

    def page(self, disputed: Mapping[str, str]) -> HttpResponse:
        found, query = self.found, self.request.GET
        draft, last = practice.state_of(found)
        typed, workings, disputes = desks.as_typed(self.worksheet, found.variant, draft, disputed)
        remarks = remarks_on(typed, last.answers if last else {})
        obstacles = checking.obstacles_in(typed, remarks) if "stopped" in query else None
        shown = None if obstacles else last
        form = Form(
            typed=typed,
            is_editable=True,
            shows_formulas=found.allocation.part.assignment.shows_formulas,
            checked=Checked(self.worksheet, shown.answers, shown.result) if shown else None,
            remarks=[*disputes, *remarks],
            workings=self._workings(shown, workings) if shown else Workings(workings),
            revealed=query.getlist("row"),
        )
        context = _frame(found, draft) | {
            "feedback": shown and shown.result,
            "is_just_checked": shown and timezone.now() - shown.made_at < desks.JUST_NOW,
            "is_unchecked": shown and shown.answers != draft.answers,
            "obstacles": obstacles,
        }
        return desks.form_page(self.request, "student/practice.html", context, form, list(disputed))

    def _workings(self, last: LastCheck, typed: dict[str, str]) -> Workings:
        """Nothing is at stake, so a finding is made anew whenever it is asked for."""
        wrong, field = practice.wrong_steps(self.found, last), self.request.GET.get("diagnosed", "")
        if field not in wrong:
            return Workings(typed, offered=wrong)
        working = practice.diagnose(self.found, last, field, typed.get(field, ""))
        return Workings(typed, {field: working}, wrong) if working.finding else Workings(typed, {}, wrong, field)
