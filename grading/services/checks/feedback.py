"""What a student may see of a mark. This is decided here alone: a student's page never reads a `Mark` itself."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone

from grading import marking
from grading.gradebook.grades import points_for
from grading.models import Allocation, Assignment, Counting, Draft, Enrolment, Feedback, Submission
from grading.services.checks import marks
from grading.services.grades import works
from grading.services.grades.points import Ledger
from grading.services.grades.terms import Terms, terms_of, weigh


class Visibility(StrEnum):
    NOTHING = "nothing"
    SCORE = "score"
    STEPS = "steps"


@dataclass(frozen=True)
class StepDecision:
    """An instructor's override of a step, without the reason, which is not for students."""

    credit: float
    comment: str


@dataclass(frozen=True, kw_only=True)
class CheckFeedback:
    """One check, with everything that the student may not see left empty."""

    submission: Submission
    visibility: Visibility
    is_marked: bool
    late_penalty: float
    score: float | None = None
    """From 0 to 1, after overrides of steps and the late penalty."""
    points: Decimal | None = None
    is_counted: bool = False
    """Whether this is the check that counts."""
    is_kept: bool = False
    """A regrade would have lowered the score, but the earlier one stands."""
    result: marking.Result | None = None
    """The verdicts. Its own `score` is the marker's, so show `score` above instead."""
    decisions: Mapping[str, StepDecision] = field(default_factory=dict)


class ShownGrade(NamedTuple):
    """A student's grade in an assignment, as far as they may see it."""

    points: Decimal | None
    """None where there is no mark, or none to be seen."""
    max_points: Decimal
    is_excused: bool
    is_withheld: bool
    """Any mark that there is cannot be seen: the assignment is hidden, or shows nothing until its deadline."""
    shown_at: datetime | None
    """When the clock alone will end that."""


def shown_grades(assignment: Assignment, enrolments: QuerySet[Enrolment]) -> dict[int, ShownGrade]:
    """By enrolment id, in a number of queries that does not grow with the students."""
    ledger, now = Ledger([assignment], enrolments), timezone.now()
    return {student: shown_grade(ledger, student, assignment.pk, now) for student in ledger.group_of}


def shown_grade(ledger: Ledger, enrolment_id: int, assignment_id: int, now: datetime) -> ShownGrade:
    assignment, grade = ledger.assignments[assignment_id], ledger.earned(enrolment_id, assignment_id)
    is_withheld, shown_at = not assignment.is_published, None
    if assignment.is_published and assignment.feedback == Feedback.AFTER_DEADLINE:
        terms = ledger.terms(enrolment_id, assignment_id, now)
        if any(visibility(assignment, one) is Visibility.NOTHING for one in terms):
            is_withheld, shown_at = True, terms[0].due_at
    return ShownGrade(None if is_withheld else grade.total, grade.max_points, grade.is_excused, is_withheld, shown_at)


def visibility(assignment: Assignment, terms: Terms) -> Visibility:
    if assignment.feedback == Feedback.STEPS or solution_is_open(assignment, terms):
        return Visibility.STEPS
    if assignment.feedback == Feedback.SCORE:
        return Visibility.SCORE
    return Visibility.STEPS if terms.is_past_due else Visibility.NOTHING


def solution_is_open(assignment: Assignment, terms: Terms) -> bool:
    """A released solution is held back while a deadline of one's own is ahead, and while reopened work is open."""
    if assignment.solutions_released_at is None or (terms.is_reopened and not terms.is_over):
        return False
    return terms.is_past_due or terms.due_at == assignment.due_at


def may_see_solution(allocation: Allocation) -> bool:
    """Whether the holder may see this variant's worked solution. A replaced variant may be someone else's by now."""
    return allocation.replaced_at is None and solution_is_open(allocation.part.assignment, terms_of(allocation))


def feedback_for(submission: Submission, terms: Terms | None = None) -> CheckFeedback:
    return _feedback(submission.allocation, terms or terms_of(submission.allocation), [submission])[0]


def feedback_beside(allocation: Allocation, terms: Terms, draft: Draft) -> CheckFeedback | None:
    """For a form: the check of the draft's very answers if there was one, and else the latest.

    One marked against another version of the worksheet has verdicts that do not fit the form.
    """
    found = _check_beside(allocation.pk, allocation.part.snapshot_id, draft.answers_digest)
    if found and allocation.part.assignment.counting == Counting.LAST and found[0].number != allocation.counted_number:
        # Earlier answers that are typed back do not count until they are checked again, so their score is not shown.
        found = _check_beside(allocation.pk, allocation.part.snapshot_id, "")
    return _feedback(allocation, terms, found)[0] if found else None


def history(allocation: Allocation) -> list[CheckFeedback]:
    """Every check of an allocation, the first one first."""
    return _feedback(allocation, terms_of(allocation), list(allocation.submissions.select_related("mark")))


def _check_beside(allocation_id: int, snapshot_id: str, digest: str) -> list[Submission]:
    checks = Submission.objects.filter(Q(mark=None) | Q(mark__snapshot=snapshot_id), allocation=allocation_id)
    likeliest_first = checks.alias(is_same=Q(answers_digest=digest)).order_by("-is_same", "-number")
    return list(likeliest_first.select_related("mark")[:1])


def _feedback(allocation: Allocation, terms: Terms, submissions: list[Submission]) -> list[CheckFeedback]:
    assignment = allocation.part.assignment
    shown, overrides = visibility(assignment, terms), works.overrides_of([allocation.pk])

    def one(submission: Submission) -> CheckFeedback:
        mark = marks.mark_of(submission)
        weighed = weigh(assignment, terms, submission, mark.score if mark else None)
        penalty = weighed.lateness.penalty
        if mark is None or weighed.score is None or shown is Visibility.NOTHING:
            return CheckFeedback(submission=submission, visibility=shown, is_marked=bool(mark), late_penalty=penalty)
        decided = marks.overrides_in(submission.answers, overrides) if shown is Visibility.STEPS else {}
        return CheckFeedback(
            submission=submission,
            visibility=shown,
            is_marked=True,
            late_penalty=penalty,
            score=weighed.score,
            points=points_for(weighed.score, allocation.part.points),
            is_counted=submission.number == allocation.counted_number,
            is_kept=mark.kept_score is not None,
            result=marks.result_of(submission) if shown is Visibility.STEPS else None,
            decisions={step: StepDecision(o.value, o.comment) for step, o in decided.items()},
        )

    return [one(submission) for submission in submissions]
