"""The page where a student reads the task, fills in the form and has it checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grading.models import Allocation
from grading.services.checks import drafts, feedback
from grading.services.library import worksheets
from grading.views.sheet.form import Form
from grading.views.student import checking, desks
from grading.views.student.frame import frame, own_allocation, remarks_for
from solver.worksheet import Worksheet


@login_not_required  # `serve` sends strangers to sign in.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def work(request: HttpRequest, pk: int) -> HttpResponse:
    return desks.serve(request, lambda: _GradedDesk(request, own_allocation(request, pk)))


@dataclass(frozen=True)
class _GradedDesk:
    request: HttpRequest
    allocation: Allocation

    @property
    def worksheet(self) -> Worksheet:
        return worksheets.worksheet_of(self.allocation.part)

    def save(self, changes: Mapping[str, str], base_revision: int | None) -> drafts.DraftSave:
        return drafts.save_draft(self.allocation, changes, base_revision=base_revision)

    def check(self, saved: drafts.DraftSave, now: datetime, *, anyway: bool) -> checking.Attempt:
        return checking.attempt_check(self.request, self.allocation, saved, now, anyway=anyway)

    def diagnose(self, field: str) -> str:
        return "" if checking.attempt_diagnosis(self.allocation, field) else f"?fruitless={field}"

    def page(self, disputed: Mapping[str, str]) -> HttpResponse:
        allocation, query = self.allocation, self.request.GET
        context = frame(allocation)
        typed, workings, disputes = desks.as_typed(self.worksheet, allocation.variant, context["draft"], disputed)
        remarks = remarks_for(allocation, typed)
        obstacles = checking.obstacles_in(typed, remarks) if "stopped" in query else None
        shown = None if obstacles else feedback.feedback_beside(allocation, context["terms"], context["draft"])
        form = Form(
            typed=typed,
            is_editable=True,
            shows_formulas=allocation.part.assignment.shows_formulas,
            checked=checking.checked_in(shown, typed),
            remarks=[*disputes, *remarks],
            workings=checking.workings_beside(shown, workings, query.get("fruitless")),
            revealed=query.getlist("row"),
        )
        context |= {
            "is_just_checked": shown and timezone.now() - shown.submission.submitted_at < desks.JUST_NOW,
            "feedback": shown,
            "obstacles": obstacles,
        }
        return desks.form_page(self.request, "student/work.html", context, form, list(disputed))
