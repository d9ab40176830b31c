"""Students' questions: the list, and the one page on which each is understood and answered."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.safestring import mark_safe
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading import wording
from grading.marking import Verdict, reference_for
from grading.models import Question, Submission
from grading.services import access
from grading.services.checks import drafts, marks, workings
from grading.services.grades.terms import terms_of
from grading.services.library import worksheets
from grading.services.questions import answering
from grading.services.reports import asked_steps, attention, review
from grading.views.instructor.fields import short_text
from grading.views.instructor.pages import actor, find, holder_of, page, posted, refusals_on, reported, url
from grading.views.instructor.values import field_html, reference_text
from grading.views.sheet import words
from solver.render import worked_mathml
from solver.worksheet import StepKind

_CHECKS_AT_A_PRESS = 3  # As the button says.
_ANSWERED_SHOWN = 100


class _AnswerForm(forms.Form):
    text = forms.CharField(label=_("answer"), max_length=4000, required=False, widget=short_text(5))
    accept = forms.BooleanField(
        label=_("Accept this value"),
        required=False,
        help_text=_("The step earns full credit in every check where it has this text."),
    )
    checks = forms.IntegerField(label=_("Grant more checks"), min_value=0, max_value=100, required=False)

    def __init__(self, *args: Any, can_accept: bool, can_grant: bool) -> None:
        super().__init__(*args)
        if not can_accept:
            del self.fields["accept"]
        if not can_grant:
            del self.fields["checks"]

    def clean(self) -> dict[str, Any]:
        if not (self.errors or any(self.cleaned_data.values()) or "close" in self.data):
            self.add_error("text", gettext("Write an answer, or close the question without one."))
        return self.cleaned_data | {"checks": self.cleaned_data.get("checks") or 0}


def question_list(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    answered = access.questions(actor(request)).filter(asker__course=course).exclude(answered_at=None)
    context = {
        "attention": attention.attention(course),
        "answered": answered.defer("answers").order_by("-answered_at")[:_ANSWERED_SHOWN],
    }
    return page(request, "questions/list", course, **context)


def question(request: HttpRequest, pk: int) -> HttpResponse:
    asked, user = find(request, access.questions, pk), actor(request)
    allocation = asked.allocation
    assignment, terms = allocation.part.assignment, terms_of(allocation)
    # More checks are a change of the rules for one student, which is not an assistant's to make.
    can_grant = terms.checks_allowed is not None and access.owns(user, assignment.course)
    form = _AnswerForm(posted(request), can_accept=answering.can_accept(asked), can_grant=can_grant)
    if form.is_valid():
        with refusals_on(form):
            answering.answer(user, asked, **form.cleaned_data)
            messages.success(request, gettext("%(student)s has your answer.") % {"student": asked.asker})
            following = answering.open_questions(assignment.course).first()
            return redirect(url("question", following) if following else url("course", assignment.course))
    talk = allocation.questions.filter(step=asked.step).select_related("asker", "answered_by").defer("answers")
    history = [_in_history(row, asked.step) for row in review.history(allocation)]
    context = {
        "question": asked,
        "allocation": allocation,
        "terms": terms,
        "form": form,
        "talk": talk,
        "open_count": answering.open_questions(assignment.course).count(),
        "title": field_html(worksheets.worksheet_of(allocation.part), asked.step),
        "value": answering.value_of(asked),
        "value_now": drafts.get_draft(allocation).answers.get(asked.step, "").strip(),
        "history": history,
        "is_value_checked": any(typed.strip() == answering.value_of(asked) for _row, typed, _verdict in history),
    }
    return page(request, "questions/question", assignment, **context, **_evidence(asked))


@require_POST
def grant_checks(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = find(request, access.allocations, pk)
    granted = gettext("More checks are granted: %(number)s.") % {"number": _CHECKS_AT_A_PRESS}
    with reported(request, f"{holder_of(allocation)}. {granted}"):
        if terms_of(allocation).checks_left == 0:  # Or a second press would grant as many again.
            answering.grant_checks(actor(request), allocation, _CHECKS_AT_A_PRESS)
    return redirect(url("course", allocation.part.assignment.course))


def _in_history(row: review.CheckRow, step: str) -> tuple[review.CheckRow, str, Verdict | None]:
    result = marks.result_of(row.submission)
    return row, row.submission.answers.get(step, ""), result.verdicts.get(step) if result else None


def _evidence(asked: Question) -> dict[str, Any]:
    judged = asked_steps.judged(asked)
    if judged is None:
        return {}
    worksheet = worksheets.worksheet_of(asked.allocation.part)
    reference = reference_for(worksheet, asked.variant, asked.answers)
    evidence = {"judged": judged, "reference": reference}
    if not (cell := worksheet.fields.get(asked.step)):
        return evidence
    own = judged.result.steps.get(asked.step)
    is_worked = cell.step.kind is StepKind.COMPUTED and cell.id in reference.values
    return evidence | {
        "own": own,
        "working": _working(asked, judged.check),
        "hint": wording.hint_for(worksheet, asked.step, own) if own else "",
        "true_value": reference_text(reference, asked.step),
        "worked": mark_safe(worked_mathml(reference, cell, words.language())) if is_worked else "",
        "fellows": asked_steps.fellows(asked, own),
    }


def _working(asked: Question, check: Submission | None) -> workings.Working | None:
    """With its finding, if it is the one that was diagnosed. That one also stands in for a working since erased."""
    diagnosed = workings.diagnosed(check).get(asked.step) if check else None
    if diagnosed and asked.working in ("", diagnosed.text):
        return diagnosed
    return workings.Working(asked.working) if asked.working else None
