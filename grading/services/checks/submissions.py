"""Checks: the only way to submit. The text is saved first, so nothing that goes wrong afterwards can lose it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading import marking
from grading.models import Allocation, Assignment, Counting, Draft, PendingMark, Submission, User
from grading.services.changing import audit
from grading.services.checks import drafts, marks
from grading.services.grades import tally
from grading.services.grades.terms import Extensions, Terms, terms_of
from grading.services.library import worksheets
from grading.services.prepared import prepared

MOST_CHECKS_A_MINUTE = 20
"""For one form. No person gets near it; it keeps a script from occupying the server where checks are unlimited."""


class CheckStatus(StrEnum):
    """Only `SUBMITTED` uses a check. In every case the draft is saved."""

    SUBMITTED = "submitted"
    UNCHANGED = "unchanged"
    """These very answers were checked before, and `submission` is that check."""
    EMPTY = "empty"
    CLOSED = "closed"
    """`terms.closed_reason` says why."""
    TOO_OFTEN = "too_often"
    REFUSED = "refused"
    """A reading is impossible; `notices` say which."""
    UNREADABLE = "unreadable"
    """Some field is not a number; `notices` say which. The student may check `anyway`."""


@dataclass(frozen=True)
class CheckOutcome:
    status: CheckStatus
    draft: drafts.DraftSave
    terms: Terms
    """As they are after this check."""
    notices: Sequence[marking.Notice] = ()
    submission: Submission | None = None
    """Show it through `feedback.feedback_for`. It is unmarked only if the marker failed, and is then retried."""


def check(
    user: User,
    allocation: Allocation,
    changes: Mapping[str, str],
    *,
    anyway: bool = False,
) -> CheckOutcome:
    """Save `changes` as `drafts.save_draft` does, then submit the whole draft and mark it."""
    now = timezone.now()  # Time spent waiting for a lock does not make a student late.
    saved = drafts.save_draft(allocation, changes)
    return check_saved(user, allocation, saved, now, anyway=anyway)


def check_saved(
    user: User, allocation: Allocation, saved: drafts.DraftSave, now: datetime, *, anyway: bool = False
) -> CheckOutcome:
    """`check`, for a caller who has just saved the draft with no conflict. `now` is when the request came."""
    if not saved.answers:
        return CheckOutcome(CheckStatus.EMPTY, saved, terms_of(allocation))
    notices = marking.precheck(worksheets.worksheet_of(allocation.part), allocation.variant, saved.answers)
    with transaction.atomic():
        current = tally.lock_one(allocation.pk)
        current.enrolment = allocation.enrolment
        assignment = tally.current_rules(allocation.part.assignment_id)
        extensions, digests = Extensions([assignment]), _digests(current)
        status = _obstacle(extensions.terms(assignment, current, now), notices, anyway=anyway)
        submission = _same_check(assignment, current, digests, saved.answers)
        if submission:
            status = CheckStatus.UNCHANGED
        elif status is None and _is_too_often(current, now):
            status = CheckStatus.TOO_OFTEN
        elif status is None:
            submission = _record(current, max(digests, default=0) + 1, saved.answers, user, now)
            tally.count_check(current)
    if submission:
        submission.allocation = allocation
        if status is None or marks.mark_of(submission) is None:
            marks.mark_check(assignment, allocation, submission)
        else:
            tally.copy(current, allocation)
    terms = extensions.terms(assignment, current, now)
    return CheckOutcome(status or CheckStatus.SUBMITTED, saved, terms, notices, submission)


def collect_drafts(
    actor: User, assignment: Assignment, allocations: Iterable[Allocation] | None = None
) -> list[Submission]:
    """Mark unchecked drafts as they stood at their deadlines: those of `allocations`, or everyone's.

    One whose deadline is still ahead, or that was checked as it stood, is passed over. No mark can fall by this.
    """
    if assignment.due_at is None or assignment.due_at > timezone.now():
        raise ValidationError(_("The deadline has not passed yet."), code="still_open")
    started = Allocation.objects.current().filter(part__assignment=assignment, draft__isnull=False)
    if allocations is not None:
        started = started.filter(pk__in=[allocation.pk for allocation in allocations])
    extensions = Extensions([assignment])
    collected = []
    for allocation in started.exclude(enrolment__is_trial=True).select_related("part"):
        if submission := _collect(actor, assignment, allocation, extensions.due_at(assignment, allocation)):
            marks.mark_pending(allocation)
            collected.append(submission)
    return collected


@transaction.atomic
def _collect(actor: User, assignment: Assignment, allocation: Allocation, due_at: datetime | None) -> Submission | None:
    if due_at is None or due_at > timezone.now():
        return None
    tally.lock_one(allocation.pk)
    answers = drafts.answers_at(Draft.objects.get(allocation=allocation), due_at)
    in_time = allocation.submissions.filter(answers_digest=drafts.digest(answers), submitted_at__lte=due_at)
    if not answers or in_time.exists():
        return None
    audit(actor, "draft.collected", assignment, allocation.enrolment, allocation=allocation.pk)
    return _record(allocation, max(_digests(allocation), default=0) + 1, answers, actor, due_at, is_collected=True)


def _obstacle(terms: Terms, notices: Sequence[marking.Notice], *, anyway: bool) -> CheckStatus | None:
    levels = {notice.level for notice in notices}
    if terms.closed_reason:
        return CheckStatus.CLOSED
    if marking.Level.REFUSED in levels:
        return CheckStatus.REFUSED
    return CheckStatus.UNREADABLE if marking.Level.UNREADABLE in levels and not anyway else None


def _is_too_often(allocation: Allocation, now: datetime) -> bool:
    return (
        allocation.checks_used >= MOST_CHECKS_A_MINUTE
        and allocation.submissions.filter(submitted_at__gt=now - timedelta(minutes=1)).count() >= MOST_CHECKS_A_MINUTE
    )


def _digests(allocation: Allocation) -> dict[int, str]:
    """Of the allocation's checks, by number."""
    return dict(_digest_rows(allocation.pk))


@prepared
def _digest_rows(allocation_id: int) -> QuerySet[Submission, tuple[int, str]]:
    return Submission.objects.filter(allocation=allocation_id).order_by().values_list("number", "answers_digest")


def _same_check(
    assignment: Assignment, allocation: Allocation, digests: Mapping[int, str], answers: Mapping[str, str]
) -> Submission | None:
    """Where the last check counts, going back to earlier answers takes a new one: that is what makes them count."""
    wanted = drafts.digest(answers)
    same = max((number for number, digest in digests.items() if digest == wanted), default=None)
    if same is None or (assignment.counting == Counting.LAST and same != max(digests)):
        return None
    return allocation.submissions.select_related("mark").get(number=same)


def _record(
    allocation: Allocation,
    number: int,
    answers: Mapping[str, str],
    author: User,
    at: datetime,
    *,
    is_collected: bool = False,
) -> Submission:
    submission = Submission.objects.create(
        allocation=allocation,
        number=number,
        answers=answers,
        answers_digest=drafts.digest(answers),
        variant=allocation.variant,
        author=author,
        is_collected=is_collected,
        submitted_at=at,
    )
    PendingMark.objects.create(submission=submission, retry_at=timezone.now() + settings.WORK_LEASE)
    return submission
