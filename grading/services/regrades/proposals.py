"""Regrades as an instructor sees them: propose, read the preview, confirm, watch the progress.

The marking itself is done in chunks by `batches`, on a Celery worker or, in the embedded mode, before these return.
"""

from dataclasses import dataclass
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.gradebook.grades import points_for
from grading.models import Allocation, Assignment, Enrolment, Regrade, RegradeState, User
from grading.services.changing import audit, lock
from grading.services.regrades import batches, changes
from grading.services.regrades.changes import Proposal

__all__ = [
    "Movement",
    "Proposal",
    "RegradeProgress",
    "Summary",
    "cancel",
    "confirm",
    "progress",
    "propose",
    "run",
    "summary",
]

_UNDECIDED = (RegradeState.PREVIEWING, RegradeState.PREVIEWED)


@dataclass(frozen=True)
class RegradeProgress:
    """Of the preview or of the run, whichever the regrade is at. The counts are of submissions."""

    done: int
    total: int
    failures: int
    is_busy: bool

    @property
    def percent(self) -> int:
        return 100 * self.done // self.total if self.total else 0 if self.is_busy else 100


@dataclass(frozen=True)
class Movement:
    allocation: Allocation
    old_points: Decimal | None
    new_points: Decimal | None
    former_member: Enrolment | None = None
    """Given where the points are those that this student kept on leaving the team."""


@dataclass(frozen=True)
class Summary:
    """Whose points would change or, once the regrade has run, did. Letting none fall spares exactly the `falls`."""

    rises: list[Movement]
    falls: list[Movement]


def propose(actor: User, assignment: Assignment, proposal: Proposal | None = None) -> Regrade:
    """Start a preview. Nothing changes until `confirm`."""
    with transaction.atomic():
        regrade = _create(actor, lock(assignment), proposal, RegradeState.PREVIEWING)
        batches.cut_into_chunks(regrade)
    return _set_going(regrade)


def confirm(actor: User, regrade: Regrade, *, let_none_fall: bool = False) -> Regrade:
    """Put a proposal into force and mark everything again. Confirming twice does it once."""
    with transaction.atomic():
        assignment = lock(regrade.assignment)
        regrade = lock(regrade)
        if regrade.state == RegradeState.CANCELLED:
            raise ValidationError(_("This preview was cancelled or is out of date. Make a new one."), code="cancelled")
        if regrade.state in _UNDECIDED:
            changes.require_variants(assignment, regrade.changes)
            _queue(actor, assignment, regrade, let_none_fall=let_none_fall)
    return _set_going(regrade)


def run(
    actor: User, assignment: Assignment, proposal: Proposal | None = None, *, let_none_fall: bool = False
) -> Regrade:
    """Regrade with no preview."""
    with transaction.atomic():
        assignment = lock(assignment)
        regrade = _create(actor, assignment, proposal, RegradeState.PREVIEWED)
        _queue(actor, assignment, regrade, let_none_fall=let_none_fall)
    return _set_going(regrade)


@transaction.atomic
def cancel(actor: User, regrade: Regrade) -> Regrade:
    """Drop a proposal. One that is confirmed runs to its end, or the class would be marked by two rules."""
    assignment = lock(regrade.assignment)
    regrade = lock(regrade)
    if regrade.state in _UNDECIDED:
        _leave_preview(regrade, RegradeState.CANCELLED)
        audit(actor, "regrade.cancelled", assignment, regrade=regrade.pk)
    elif regrade.state != RegradeState.CANCELLED:
        raise ValidationError(_("This regrade has been confirmed and cannot be cancelled."), code="confirmed")
    return regrade


def progress(regrade: Regrade) -> RegradeProgress:
    counts = regrade.chunks.aggregate(
        done=Sum("submission_count", filter=Q(is_done=True), default=0),
        total=Sum("submission_count", default=0),
        failures=Sum("failure_count", default=0),
    )
    return RegradeProgress(**counts, is_busy=regrade.state in batches.BUSY_STATES)


def summary(regrade: Regrade) -> Summary:
    moved = regrade.score_changes.exclude(allocation__enrolment__is_trial=True)
    result = Summary([], [])
    whose = ("allocation__enrolment__group", "allocation__team__group", "former_member")
    for change in moved.select_related("allocation__part", *whose):
        worth = change.allocation.part.points
        old, new = (
            None if score is None else points_for(score, worth) for score in (change.old_score, change.new_score)
        )
        if old != new:
            movement = Movement(change.allocation, old, new, change.former_member)
            (result.falls if (new or 0) < (old or 0) else result.rises).append(movement)
    return result


def _create(actor: User, assignment: Assignment, proposal: Proposal | None, state: RegradeState) -> Regrade:
    described = changes.describe(assignment, proposal or Proposal())
    return Regrade.objects.create(assignment=assignment, changes=described, state=state, requested_by=actor)


def _queue(actor: User, assignment: Assignment, regrade: Regrade, *, let_none_fall: bool) -> None:
    regrade.requested_by, regrade.let_none_fall, regrade.confirmed_at = actor, let_none_fall, timezone.now()
    _leave_preview(regrade, RegradeState.QUEUED)
    for outdated in assignment.regrades.filter(state__in=_UNDECIDED):
        _leave_preview(outdated, RegradeState.CANCELLED)
    audit(actor, "regrade.confirmed", assignment, regrade=regrade.pk, let_none_fall=let_none_fall, **regrade.changes)


def _leave_preview(regrade: Regrade, state: RegradeState) -> None:
    regrade.chunks.all().delete()  # First: this waits for a worker that is writing, and turns later ones away.
    regrade.score_changes.all().delete()
    regrade.state = state
    regrade.save()


def _set_going(regrade: Regrade) -> Regrade:
    batches.advance(regrade.assignment_id)
    batches.call_workers()
    return Regrade.objects.select_related("assignment__course").get(pk=regrade.pk)
