"""The oral defence: questions drawn from the worksheets' own lists, and the points for the answers."""

import random
from collections import Counter
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import Assignment, Defence, Enrolment, User
from grading.services.changing import assign, audit, lock, require_same_course
from grading.services.checks.overrides import require_points
from grading.services.grades import moves
from grading.services.grades.points import Ledger
from grading.services.library import worksheets
from solver.worksheet import Text

DEFAULT_QUESTION_COUNT = 3


def questions_of(defence: Defence) -> list[Text]:
    return [Text(**question) for question in defence.questions]


@transaction.atomic
def draw_questions(
    actor: User, assignment: Assignment, enrolment: Enrolment, count: int = DEFAULT_QUESTION_COUNT
) -> Defence:
    """Draw anew, at random among the questions that have been asked least often in this assignment."""
    defence = _defence(assignment, enrolment)
    pool = _pool(assignment, enrolment)
    if not pool:
        raise ValidationError(_("This assignment's worksheets have no questions for a defence."), code="no_questions")
    asked = Counter(question for other in assignment.defences.all() for question in questions_of(other))
    random.shuffle(pool)
    defence.questions = [question.model_dump() for question in sorted(pool, key=asked.__getitem__)[: max(1, count)]]
    defence.save()
    audit(actor, "defence.drawn", assignment, enrolment, count=len(defence.questions))
    return defence


def record_defence(
    actor: User, assignment: Assignment, enrolment: Enrolment, points: Decimal | None, note: str = ""
) -> Defence:
    """Note the points, which count in the assignment's mark. None takes them back."""
    with moves.at_once(assignment, students=[enrolment]):
        defence = _defence(assignment, enrolment)
        if points is not None:
            require_points(points, Decimal(0), defence.assignment.defence_points)
        defence.examiner, defence.held_at = actor, None if points is None else timezone.now()
        if changes := assign(defence, {"points": points, "note": note}, ["points", "note"]):
            audit(actor, "defence.recorded", assignment, enrolment, changes=changes)
        return defence


def _defence(assignment: Assignment, enrolment: Enrolment) -> Defence:
    require_same_course(assignment.course_id, enrolment)
    assignment = lock(assignment)
    return assignment.defences.filter(enrolment=enrolment).first() or Defence(
        assignment=assignment, enrolment=enrolment
    )


def _pool(assignment: Assignment, enrolment: Enrolment) -> list[Text]:
    earned = Ledger([assignment], Enrolment.objects.filter(pk=enrolment.pk)).earned(enrolment.pk, assignment.pk)
    theirs = {held.subject_id for held in earned.parts}
    parts = [part for part in assignment.parts.all() if part.pk in theirs or not theirs]
    return list(dict.fromkeys(question for part in parts for question in worksheets.worksheet_of(part).questions))
