"""An instructor's side of a question: words, an accepted value and more checks, given together."""

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Allocation, Course, Enrolment, Question, User
from grading.services import letters
from grading.services.changing import assign, audit, lock
from grading.services.checks import overrides
from grading.services.grades import extensions, moves
from grading.services.grades.terms import terms_of
from grading.services.library import worksheets
from grading.services.setup import teams


def open_questions(course: Course) -> QuerySet[Question]:
    """The oldest first."""
    return Question.objects.filter(
        asker__course=course, asker__is_trial=False, asker__left_at=None, answered_at=None
    ).select_related("asker__group", "allocation__part__assignment")


def value_of(question: Question) -> str:
    return str(question.answers.get(question.step, "")).strip()


def can_accept(question: Question) -> bool:
    """Whether there is a value, in a field that earns credit, of the variant that the student still has."""
    allocation = question.allocation
    cell = worksheets.worksheet_of(allocation.part).fields.get(question.step)
    is_present = allocation.replaced_at is None and allocation.variant == question.variant
    return bool(is_present and cell and cell.step.weight and value_of(question))


def answer(actor: User, question: Question, text: str = "", *, accept: bool = False, checks: int = 0) -> Question:
    """With nothing at all, this closes a question that was settled in person. An answered one raises."""
    assignment = question.allocation.part.assignment
    with moves.watching(actor, assignment.course, assignments=[assignment], students=[question.asker]):
        question = lock(question)
        if question.answered_at:
            raise ValidationError(_("Nothing is saved: this question has just been answered."), code="answered")
        fields = {"answer": text, "is_accepted": accept, "checks_granted": checks}
        fields |= {"answered_by": actor, "answered_at": timezone.now()}
        assign(question, fields, fields)
        if accept:
            if not can_accept(question):
                raise ValidationError(_("This question has no value to accept."), code="no_value")
            reason = _("Accepted in answer to a question")
            overrides.accept_text(actor, question.allocation, question.step, value_of(question), reason=reason)
        if checks:
            grant_checks(actor, question.allocation, checks, question.asker)
        audit(actor, "question.answered", assignment, question.asker)
        if question.answer or accept or checks:
            letters.question_answered(question)
        return question


def grant_checks(actor: User, allocation: Allocation, count: int, preferred: Enrolment | None = None) -> None:
    """Leave a student or a team `count` more checks than they have now. A deadline of their own stays."""
    student = allocation.enrolment
    if allocation.team:
        members = teams.members(allocation.team)
        student = preferred if preferred in members else next(iter(members), None)
    if student is None:
        raise ValidationError(_("This team has no members."), code="no_members")
    with moves.watching(actor, student.course, assignments=[allocation.part.assignment], students=[student]):
        allocation = lock(allocation)
        assignment, allowed = allocation.part.assignment, terms_of(allocation).checks_allowed
        if allowed is None or assignment.max_checks is None:
            raise ValidationError(_("This assignment has no limit on checks."), code="no_limit")
        extra = max(allowed, allocation.checks_used) - assignment.max_checks + count
        extensions.extend_many(actor, assignment, [student], extra_checks=extra)
