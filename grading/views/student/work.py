"""The page where a student reads the task, fills in the form and has it checked."""

import json
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from http import HTTPStatus
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grading import marking
from grading.models import Allocation, Draft
from grading.services.checks import drafts, feedback, submissions
from grading.services.checks.submissions import CheckStatus
from grading.services.library import worksheets
from grading.views import account
from grading.views.sheet import words
from grading.views.sheet.form import Form
from grading.views.sheet.remarks import Remark, TypedForm
from grading.views.sheet.task import task_of
from grading.views.sheet.verdicts import Checked, summary_of
from grading.views.student.frame import frame, own_allocation, remarks_for, user_of
from grading.views.student.posted import REVISION, Posted, read_posted

_MOST_NAMED_FIELDS = 8


@login_not_required  # It sends strangers to sign in itself, in order to keep what they had typed.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def work(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        if REVISION in request.POST:
            return render(request, "account/sign_in.html", account.sign_in_keeping_form(request))
        return redirect_to_login(request.get_full_path())
    allocation = own_allocation(request, pk)
    worksheet = worksheets.worksheet_of(allocation.part)
    if request.method == "POST":
        return _receive(request, allocation, read_posted(worksheet, request.POST))
    if unsent := account.take_unsent(request):
        return _receive(request, allocation, replace(read_posted(worksheet, QueryDict(unsent)), is_check=False))
    return _page(request, allocation)


def _receive(request: HttpRequest, allocation: Allocation, posted: Posted) -> HttpResponse:
    now = timezone.now()
    saved = drafts.save_draft(allocation, posted.changes, base_revision=posted.base_revision)
    sent = posted.changes
    if saved.is_set_back:
        sent = posted.filled | posted.changes
        saved = drafts.save_draft(allocation, sent, base_revision=0)
    if saved.conflicts:
        return _page(request, allocation, disputed={name: sent[name] for name in saved.conflicts})
    if saved.newer:
        messages.warning(request, _("The form has newer entries from another window. Look them over, then check."))
    elif posted.is_check:
        return _check(request, allocation, saved, now, anyway=posted.is_check_anyway)
    if posted.added_row:
        return HttpResponseRedirect(f"{request.path}?row={posted.added_row}#f-{posted.added_row}")
    messages.success(request, _("Your draft is saved."))
    return HttpResponseRedirect(request.path)


def _check(
    request: HttpRequest, allocation: Allocation, saved: drafts.DraftSave, now: datetime, *, anyway: bool
) -> HttpResponse:
    typed = TypedForm(worksheets.worksheet_of(allocation.part), allocation.variant, saved.answers)
    stopped = HttpResponseRedirect(f"{request.path}?stopped")
    if not anyway and typed.ambiguous() and any(remark.fixes for remark in remarks_for(allocation, typed)):
        return stopped
    outcome = submissions.check_saved(user_of(request), allocation, saved, now, anyway=anyway)
    match outcome.status:
        case CheckStatus.UNREADABLE | CheckStatus.REFUSED:
            return stopped
        case CheckStatus.EMPTY:
            messages.warning(request, _("There is nothing to check yet. No check was used."))
        case CheckStatus.CLOSED:
            messages.warning(request, _("Your draft is saved, but it cannot be checked."))
        case CheckStatus.TOO_OFTEN:
            messages.warning(request, _("Your draft is saved, but these are too many checks at once. Wait a minute."))
        case CheckStatus.UNCHANGED:
            messages.info(request, _("These answers have been checked already, so no further check was used."))
    return HttpResponseRedirect(request.path)


def _page(request: HttpRequest, allocation: Allocation, disputed: Mapping[str, str] | None = None) -> HttpResponse:
    """`disputed` has texts that were not saved because another window had changed their fields."""
    context, disputed = frame(allocation), disputed or {}
    worksheet, draft = context["worksheet"], context["draft"]
    typed = TypedForm(worksheet, allocation.variant, draft.answers | disputed)
    shown = feedback.feedback_beside(allocation, context["terms"], draft)
    remarks = remarks_for(allocation, typed)
    obstacles = [remark for remark in remarks if remark.stops_check] if "stopped" in request.GET else []
    if obstacles:
        shown = None
    checked = (
        Checked(worksheet, shown.submission.answers, shown.result, shown.decisions) if shown and shown.result else None
    )
    form = Form(
        typed=typed,
        is_editable=True,
        shows_formulas=allocation.part.assignment.shows_formulas,
        checked=checked,
        remarks=[*(_dispute(name, draft) for name in disputed), *remarks],
        revealed=request.GET.getlist("row"),
    )
    context |= {
        "form": form,
        "data": task_of(worksheet, allocation.variant).data,
        "shown_answers": json.dumps(draft.answers, ensure_ascii=False),
        "feedback": shown,
        "summary": summary_of(checked, form.judgements) if checked else None,
        "obstacles": _obstacles(typed, obstacles) if obstacles else None,
        "disputed": [(name, words.field_title(worksheet, name)) for name in disputed],
    }
    return render(request, "student/work.html", context, status=HTTPStatus.CONFLICT if disputed else HTTPStatus.OK)


def _dispute(name: str, draft: Draft) -> Remark:
    text = _("Another window has saved “%(text)s” here. Saving again replaces it with what this field holds.")
    return Remark((name,), "warn", text % {"text": draft.answers.get(name, "")})


def _obstacles(typed: TypedForm, remarks: list[Remark]) -> dict[str, Any]:
    names = [remark.fields[0] for remark in remarks]
    notices = marking.precheck(typed.worksheet, typed.variant, typed.answers)
    return {
        "fields": [(name, words.field_title(typed.worksheet, name)) for name in names[:_MOST_NAMED_FIELDS]],
        "has_more": len(names) > _MOST_NAMED_FIELDS,
        "is_refused": any(notice.level is marking.Level.REFUSED for notice in notices),
        "is_commas_only": all(remark.fixes for remark in remarks),
    }
