"""Checks: the only way to submit. The text is saved first, so nothing that goes wrong afterwards can lose it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grading import marking
from grading.gradebook.lateness import draft_deadline
from grading.gradebook.tallies import Weighed
from grading.models import Allocation, Assignment, Counting, PendingMark, Submission, User
from grading.services import sql
from grading.services.changing import audit
from grading.services.checks import drafts, marks
from grading.services.grades import moves, tally, works
from grading.services.grades.terms import Extensions, Terms, terms_of
from grading.services.library import worksheets

MOST_CHECKS_A_MINUTE = 20
"""For one form. No person gets near it; it keeps a script from occupying the server where checks are unlimited."""


class CheckStatus(StrEnum):
    """Only `SUBMITTED` uses a check, unless it is deferred. In every case the draft is saved."""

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
    """Show it through `feedback.feedback_for`. If the marker failed or had no time, a worker marks it."""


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
        extensions, digests = Extensions.for_work(assignment, [current]), _digests(current)
        status = _obstacle(extensions.terms(assignment, current, now), notices, anyway=anyway)
        submission = _same_check(assignment, current, digests, saved.answers)
        if submission:
            status = CheckStatus.UNCHANGED
        elif status is None and _is_too_often(current, len(digests), now):
            status = CheckStatus.TOO_OFTEN
        elif status is None:
            submission = _record(current, max(digests, default=0) + 1, saved.answers, user, now)
            tally.count_check(current)
    if submission:
        submission.allocation = allocation
        if status is None or (marks.mark_of(submission) is None and not submission.is_deferred):
            marks.mark_check(assignment, allocation, submission)
        else:
            tally.copy(current, allocation)
        current.checks_used = allocation.checks_used
    terms = extensions.terms(assignment, current, now)
    return CheckOutcome(status or CheckStatus.SUBMITTED, saved, terms, notices, submission)


def collect_drafts(
    actor: User, assignment: Assignment, allocations: Iterable[Allocation] | None = None
) -> list[Submission]:
    """Mark unchecked drafts as they stood at their deadlines: those of `allocations`, or everyone's.

    One whose deadline is still ahead, or that was checked as it stood, is passed over. No mark can fall by this.
    """
    if not any(deadline <= timezone.now() for deadline in assignment.deadlines):
        raise ValidationError(_("The deadline has not passed yet."), code="still_open")
    collected = []
    for allocation in uncollected(assignment, allocations):
        with moves.at_once_in(allocation):
            submission = _collect(actor, allocation)
        if submission:
            marks.mark_pending(allocation)
            collected.append(submission)
    return collected


def uncollected(assignment: Assignment, among: Iterable[Allocation] | None = None) -> list[Allocation]:
    """The allocations that have a draft for `collect_drafts` to take."""
    if not any(deadline <= timezone.now() for deadline in assignment.deadlines):
        return []
    started = Allocation.objects.current().filter(part__assignment=assignment, draft__isnull=False)
    if among is not None:
        wanted = {allocation.pk for allocation in among}
        started = started.filter(pk__in=wanted) if len(wanted) <= works.BATCH else started
    found = started.exclude(enrolment__is_trial=True).select_related("part", "draft", "enrolment", "team")
    held = [one for one in found.defer("draft__answers", "draft__stamps") if among is None or one.pk in wanted]
    return [allocation for allocation, _due_at in _collectable(assignment, held)]


def _collectable(assignment: Assignment, held: Sequence[Allocation]) -> list[tuple[Allocation, datetime]]:
    """Those whose draft, as it stood at the deadline, was not checked in time. Each comes with that deadline."""
    extensions, now = Extensions.for_work(assignment, held), timezone.now()
    digests: dict[tuple[int, int], str] = {}
    for start in range(0, len(held), works.BATCH):
        checks = Submission.objects.filter(allocation__in=held[start : start + works.BATCH]).order_by()
        digests |= {(pk, n): digest for pk, n, digest in checks.values_list("allocation", "number", "answers_digest")}
    found = []
    for allocation, counted in zip(held, tally.work_out(assignment, held), strict=True):
        due_at = draft_deadline(extensions.deadline(assignment, allocation))
        if due_at and due_at <= now and (digest := drafts.digest_at(allocation.draft, due_at)):
            standing = _checked_in_time(assignment, counted.checks)
            if digest not in {digests.get((allocation.pk, number)) for number in standing}:
                found.append((allocation, due_at))
    return found


def _checked_in_time(assignment: Assignment, checks: Sequence[Weighed]) -> list[int]:
    """Their numbers. Where the last check counts, one that a later has replaced is as good as never made."""
    own = [one.check.number for one in checks if not one.check.is_collected and not one.lateness.days]
    collected = [one.check.number for one in checks if one.check.is_collected]
    return collected + (own[-1:] if assignment.counting == Counting.LAST else own)


def _collect(actor: User, allocation: Allocation) -> Submission | None:
    current = tally.lock_one(allocation.pk)
    assignment = tally.current_rules(allocation.part.assignment_id)
    for _allocation, due_at in _collectable(assignment, [current]):
        audit(actor, "draft.collected", assignment, allocation.enrolment, allocation=allocation.pk)
        answers, number = drafts.answers_at(current.draft, due_at), max(_digests(allocation), default=0) + 1
        return _record(allocation, number, answers, actor, due_at, is_collected=True)
    return None


def _obstacle(terms: Terms, notices: Sequence[marking.Notice], *, anyway: bool) -> CheckStatus | None:
    return CheckStatus.CLOSED if terms.closed_reason else obstacle_in(notices, anyway=anyway)


def obstacle_in(notices: Sequence[marking.Notice], *, anyway: bool) -> CheckStatus | None:
    """What in the free warnings stops a check."""
    levels = {notice.level for notice in notices}
    if marking.Level.REFUSED in levels:
        return CheckStatus.REFUSED
    return CheckStatus.UNREADABLE if marking.Level.UNREADABLE in levels and not anyway else None


def _is_too_often(allocation: Allocation, checks_made: int, now: datetime) -> bool:
    """A check that was too slow to mark is free, so it takes the place of a whole minute's."""
    if checks_made < MOST_CHECKS_A_MINUTE and checks_made == allocation.checks_used:
        return False
    recent = allocation.submissions.filter(submitted_at__gt=now - timedelta(minutes=1))
    were_deferred = list(recent.values_list("is_deferred", flat=True))
    return any(were_deferred) or len(were_deferred) >= MOST_CHECKS_A_MINUTE


def _digests(allocation: Allocation) -> dict[int, str]:
    """Of the allocation's checks, by number."""
    rows = sql.rows("SELECT number, answers_digest FROM grading_submission WHERE allocation_id = %s", allocation.pk)
    return dict(rows)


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
    submission = Submission(
        allocation=allocation,
        number=number,
        answers=answers,
        answers_digest=drafts.digest(answers),
        variant=allocation.variant,
        author=author,
        is_collected=is_collected,
        submitted_at=at,
    )
    sql.insert(submission)
    sql.insert(PendingMark(submission_id=submission.pk, retry_at=timezone.now() + settings.WORK_LEASE))
    return submission
