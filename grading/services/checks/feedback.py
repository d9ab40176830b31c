"""What a student may see of a mark. This is decided here alone: a student's page never reads a `Mark` itself."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from django.db.models import Q, QuerySet

from grading import marking
from grading.models import Allocation, Assignment, Draft, Feedback, Submission
from grading.services.checks import marks
from grading.services.grades import tally
from grading.services.grades.points import points_for
from grading.services.grades.terms import Terms, penalty_on, terms_of
from grading.services.prepared import prepared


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


def visibility(assignment: Assignment, terms: Terms) -> Visibility:
    if assignment.feedback == Feedback.STEPS or solution_is_open(assignment, terms):
        return Visibility.STEPS
    if assignment.feedback == Feedback.SCORE:
        return Visibility.SCORE
    return Visibility.STEPS if terms.is_past_due else Visibility.NOTHING


def solution_is_open(assignment: Assignment, terms: Terms) -> bool:
    """A released solution is still held back from a student whose own extension is running."""
    return assignment.solutions_released_at is not None and (terms.is_past_due or not terms.is_extended)


def may_see_solution(allocation: Allocation) -> bool:
    """Whether the holder may see this variant's worked solution. A replaced variant may be someone else's by now."""
    return allocation.replaced_at is None and solution_is_open(allocation.part.assignment, terms_of(allocation))


def feedback_for(submission: Submission) -> CheckFeedback:
    return _feedback(submission.allocation, terms_of(submission.allocation), [submission])[0]


def feedback_beside(allocation: Allocation, terms: Terms, draft: Draft) -> CheckFeedback | None:
    """For a form: the check of the draft's very answers if there was one, and else the latest.

    One marked against another version of the worksheet has verdicts that do not fit the form.
    """
    found = _check_beside(allocation.pk, allocation.part.snapshot_id, draft.answers_digest)
    return _feedback(allocation, terms, found)[0] if found else None


def history(allocation: Allocation) -> list[CheckFeedback]:
    """Every check of an allocation, the first one first."""
    return _feedback(allocation, terms_of(allocation), list(allocation.submissions.select_related("mark")))


@prepared
def _check_beside(allocation_id: int, snapshot_id: str, digest: str) -> QuerySet[Submission]:
    checks = Submission.objects.filter(Q(mark=None) | Q(mark__snapshot=snapshot_id), allocation=allocation_id)
    return checks.alias(is_same=Q(answers_digest=digest)).order_by("-is_same", "-number").select_related("mark")[:1]


def _feedback(allocation: Allocation, terms: Terms, submissions: list[Submission]) -> list[CheckFeedback]:
    assignment = allocation.part.assignment
    shown, overrides = visibility(assignment, terms), tally.overrides_of([allocation.pk])

    def one(submission: Submission) -> CheckFeedback:
        mark = marks.mark_of(submission)
        penalty = penalty_on(assignment, terms.due_at, submission)
        if mark is None or shown is Visibility.NOTHING:
            return CheckFeedback(submission=submission, visibility=shown, is_marked=bool(mark), late_penalty=penalty)
        decided = marks.overrides_in(submission.answers, overrides) if shown is Visibility.STEPS else {}
        return CheckFeedback(
            submission=submission,
            visibility=shown,
            is_marked=True,
            late_penalty=penalty,
            score=mark.score * (1 - penalty),
            points=points_for(mark.score * (1 - penalty), allocation.part.points),
            is_counted=submission.number == allocation.counted_number,
            is_kept=mark.kept_score is not None,
            result=marks.result_of(submission) if shown is Visibility.STEPS else None,
            decisions={step: StepDecision(o.value, o.comment) for step, o in decided.items()},
        )

    return [one(submission) for submission in submissions]
