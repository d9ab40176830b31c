"""The page where a student reads the task, fills in the form and has it checked."""

import json
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, timedelta
from http import HTTPStatus

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from grading.models import Allocation, Draft
from grading.services.checks import drafts, feedback
from grading.services.library import worksheets
from grading.views import account
from grading.views.sheet import words
from grading.views.sheet.changes import stamps_of
from grading.views.sheet.form import Form
from grading.views.sheet.remarks import Remark, TypedForm
from grading.views.sheet.task import task_of
from grading.views.sheet.verdicts import summary_of
from grading.views.student import checking
from grading.views.student.frame import frame, own_allocation, remarks_for
from grading.views.student.posted import REVISION, Posted, read_posted

_JUST_NOW = timedelta(seconds=20)
"""So soon after a check, the page is the answer to it, and a screen reader starts at the score."""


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
    elif field := posted.diagnosed:
        query = "" if checking.attempt_diagnosis(allocation, field) else f"?fruitless={field}"
        return HttpResponseRedirect(f"{request.path}{query}#f-{drafts.WORKING}{field}")
    if posted.added_row:
        return HttpResponseRedirect(f"{request.path}?row={posted.added_row}#f-{posted.added_row}")
    messages.success(request, _("Your draft is saved."))
    return HttpResponseRedirect(request.path)


def _check(
    request: HttpRequest, allocation: Allocation, saved: drafts.DraftSave, now: datetime, *, anyway: bool
) -> HttpResponse:
    attempt = checking.attempt_check(request, allocation, saved, now, anyway=anyway)
    if attempt.message:
        messages.add_message(request, *attempt.message)
    return HttpResponseRedirect(f"{request.path}?stopped" if attempt.is_stopped else request.path)


def _page(request: HttpRequest, allocation: Allocation, disputed: Mapping[str, str] | None = None) -> HttpResponse:
    """`disputed` has texts that were not saved because another window had changed their fields."""
    context, disputed = frame(allocation), disputed or {}
    worksheet, draft = context["worksheet"], context["draft"]
    typed_workings = draft.workings | {
        name.removeprefix(drafts.WORKING): text for name, text in disputed.items() if name not in worksheet.fields
    }
    disputed_answers = {name: text for name, text in disputed.items() if name in worksheet.fields}
    typed = TypedForm(worksheet, allocation.variant, draft.answers | disputed_answers)
    remarks = remarks_for(allocation, typed)
    obstacles = checking.obstacles_in(typed, remarks) if "stopped" in request.GET else None
    shown = None if obstacles else feedback.feedback_beside(allocation, context["terms"], draft)
    checked = checking.checked_in(shown, typed)
    form = Form(
        typed=typed,
        is_editable=True,
        shows_formulas=allocation.part.assignment.shows_formulas,
        checked=checked,
        remarks=[*(_dispute(name, draft) for name in disputed_answers), *remarks],
        workings=checking.workings_beside(shown, typed_workings, request.GET.get("fruitless")),
        revealed=request.GET.getlist("row"),
    )
    context |= {
        "form": form,
        "data": task_of(worksheet, allocation.variant).data,
        "shown_answers": json.dumps(drafts.texts_of(draft), ensure_ascii=False),
        "stamps": json.dumps(stamps_of(form), separators=(",", ":")),
        "is_just_checked": shown and timezone.now() - shown.submission.submitted_at < _JUST_NOW,
        "feedback": shown,
        "summary": summary_of(checked, form.judgements) if checked else None,
        "obstacles": obstacles,
        "disputed": [(name, words.field_title(worksheet, name.removeprefix(drafts.WORKING))) for name in disputed],
    }
    return render(request, "student/work.html", context, status=HTTPStatus.CONFLICT if disputed else HTTPStatus.OK)


def _dispute(name: str, draft: Draft) -> Remark:
    text = _("Another window has saved “%(text)s” here. Saving again replaces it with what this field holds.")
    return Remark((name,), "warn", text % {"text": draft.answers.get(name, "")})
