"""A student's side of a question."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from grading.models import Allocation, Enrolment, Question, User
from grading.services import letters
from grading.services.changing import assign, lock
from grading.services.checks import drafts
from grading.services.library import worksheets

MOST_OPEN = 5
"""In one work. Each question is a letter to every instructor."""


@transaction.atomic
def ask(user: User, allocation: Allocation, step: str, text: str) -> Question:
    """Ask about a field, or with no `step` about the whole work. It uses no check, and needs none to be left.

    Sending the same question again, as after a lost connection, returns the first.
    """
    course = allocation.part.assignment.course
    if allocation.replaced_at or course.is_archived:
        raise ValidationError(_("This work is closed, so no question can be asked about it."), code="closed")
    if step and step not in worksheets.worksheet_of(allocation.part).fields:
        raise ValidationError({"step": ValidationError(_("The worksheet has no such step."), code="unknown_step")})
    lock(allocation)
    text, still_open = text.replace("\r\n", "\n").strip(), list(allocation.questions.filter(answered_at=None))
    if same := next((question for question in still_open if (question.step, question.text) == (step, text)), None):
        return same
    if len(still_open) >= MOST_OPEN:
        message = _("You have %(most)d questions waiting in this work. You can ask more once one is answered.")
        raise ValidationError(message, "too_many", {"most": MOST_OPEN})
    asker = allocation.enrolment or Enrolment.objects.listed().get(course=course, user=user)
    draft = drafts.get_draft(allocation)
    question = Question(
        allocation=allocation,
        asker=asker,
        variant=allocation.variant,
        answers=draft.answers,
        working=draft.workings.get(step, ""),
    )
    assign(question, {"step": step, "text": text}, ["step", "text"])
    if not asker.is_trial:
        letters.question_asked(question)
    return question


def unread_answers(user: User) -> QuerySet[Question]:
    return Question.objects.unread().filter(asker__user=user)


def note_read(user: User, shown: list[Question]) -> None:
    unread_answers(user).filter(pk__in=[one.pk for one in shown if one.answered_at]).update(is_answer_read=True)
