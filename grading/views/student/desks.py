"""How a whole form is received and shown, whether it is graded work or practice."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from http import HTTPStatus
from typing import Any, Protocol

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Draft
from grading.services.checks import drafts
from grading.views import account
from grading.views.sheet import words
from grading.views.sheet.changes import stamps_of
from grading.views.sheet.form import Form
from grading.views.sheet.remarks import Remark, TypedForm
from grading.views.sheet.task import task_of
from grading.views.sheet.verdicts import summary_of
from grading.views.student.checking import Attempt
from grading.views.student.posted import REVISION, Posted, read_posted
from solver.worksheet import Worksheet

JUST_NOW = timedelta(seconds=20)
"""So soon after a check, the page is the answer to it, and a screen reader starts at the score."""


class Desk(Protocol):
    """Where a student's form is kept and checked."""

    @property
    def worksheet(self) -> Worksheet: ...

    def save(self, changes: Mapping[str, str], base_revision: int | None) -> drafts.DraftSave: ...

    def check(self, saved: drafts.DraftSave, now: datetime, *, anyway: bool) -> Attempt: ...

    def diagnose(self, field: str) -> str:
        """Returns the query with which the page shows what came of it."""

    def page(self, disputed: Mapping[str, str]) -> HttpResponse:
        """`disputed` has texts that were not saved because another window had changed their fields."""


def serve(request: HttpRequest, find_desk: Callable[[], Desk]) -> HttpResponse:
    """It sends strangers to sign in itself, in order to keep what they had typed."""
    if not request.user.is_authenticated:
        if REVISION in request.POST:
            return render(request, "account/sign_in.html", account.sign_in_keeping_form(request))
        return redirect_to_login(request.get_full_path())
    desk = find_desk()
    if request.method == "POST":
        return _receive(request, desk, read_posted(desk.worksheet, request.POST))
    if unsent := account.take_unsent(request):
        return _receive(request, desk, replace(read_posted(desk.worksheet, QueryDict(unsent)), is_check=False))
    return desk.page({})


def _receive(request: HttpRequest, desk: Desk, posted: Posted) -> HttpResponse:
    now = timezone.now()
    saved = desk.save(posted.changes, posted.base_revision)
    sent = posted.changes
    if saved.is_set_back:
        sent = posted.filled | posted.changes
        saved = desk.save(sent, 0)
    if saved.conflicts:
        return desk.page({name: sent[name] for name in saved.conflicts})
    if saved.newer:
        messages.warning(request, _("The form has newer entries from another window. Look them over, then check."))
    elif posted.is_check:
        attempt = desk.check(saved, now, anyway=posted.is_check_anyway)
        if attempt.message:
            messages.add_message(request, *attempt.message)
        return HttpResponseRedirect(f"{request.path}?stopped" if attempt.is_stopped else request.path)
    elif field := posted.diagnosed:
        return HttpResponseRedirect(f"{request.path}{desk.diagnose(field)}#f-{drafts.WORKING}{field}")
    if posted.added_row:
        return HttpResponseRedirect(f"{request.path}?row={posted.added_row}#f-{posted.added_row}")
    messages.success(request, _("Your draft is saved."))
    return HttpResponseRedirect(request.path)


def as_typed(
    worksheet: Worksheet, variant: str, draft: Draft, disputed: Mapping[str, str]
) -> tuple[TypedForm, dict[str, str], list[Remark]]:
    """The answers and the workings, with the disputed texts in place of the saved ones, and a remark on each."""
    answers = {name: text for name, text in disputed.items() if name in worksheet.fields}
    workings = {name.removeprefix(drafts.WORKING): text for name, text in disputed.items() if name not in answers}
    text = _("Another window has saved “%(text)s” here. Saving again replaces it with what this field holds.")
    remarks = [Remark((name,), "warn", text % {"text": draft.answers.get(name, "")}) for name in answers]
    return TypedForm(worksheet, variant, draft.answers | answers), draft.workings | workings, remarks


def form_page(
    request: HttpRequest, template: str, context: Mapping[str, Any], form: Form, disputed: Sequence[str]
) -> HttpResponse:
    """`context` has the `draft`."""
    worksheet = form.typed.worksheet
    whole = {
        **context,
        "form": form,
        "data": task_of(worksheet, form.typed.variant).data,
        "shown_answers": json.dumps(drafts.texts_of(context["draft"]), ensure_ascii=False),
        "stamps": json.dumps(stamps_of(form), separators=(",", ":")),
        "summary": summary_of(form.checked, form.judgements) if form.checked else None,
        "disputed": [(name, words.field_title(worksheet, name.removeprefix(drafts.WORKING))) for name in disputed],
    }
    return render(request, template, whole, status=HTTPStatus.CONFLICT if disputed else HTTPStatus.OK)
