"""Batch work: the chunks of regrades, and submissions that were saved but not marked.

The database is the truth and a message only a hint. Any process may call `work` at any time, any number of times:
it leases a chunk, marks it, and commits the marks together with the note that the chunk is done.
"""

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import Count, F, QuerySet
from django.utils import timezone

from grading.models import (
    Allocation,
    Assignment,
    Enrolment,
    Membership,
    PendingMark,
    Regrade,
    RegradeChunk,
    RegradeState,
    ScoreChange,
)
from grading.services.changing import audit
from grading.services.checks import marks
from grading.services.grades import tally
from grading.services.grades.points import Ledger
from grading.services.regrades import changes
from grading.services.signals import work_waiting

BUSY_STATES = (RegradeState.PREVIEWING, RegradeState.QUEUED, RegradeState.RUNNING)
CHUNK_SIZE = 200
"""Submissions in a chunk: enough that its dozen queries are cheap beside the marking, and it still ends in a second."""
_MOST_HINTS = 16
_RETRY_MARKING_AFTER = timedelta(minutes=5)


def call_workers() -> None:
    """Wake workers if there is anything for them. It is safe, and cheap, to call this at any time."""
    count = _available_chunks()[:_MOST_HINTS].count()
    if count or _due_marks().exists() or _stalled_assignments():
        work_waiting.send(sender=None, count=max(1, count))


def work() -> None:
    """Do whatever is waiting, until nothing is left that another worker has not taken."""
    _mark_overdue()
    for assignment_id in _stalled_assignments():
        advance(assignment_id)
    while chunk := _lease_chunk():
        process_chunk(chunk)
        if not chunk.regrade.chunks.filter(is_done=False).exists():
            advance(chunk.regrade.assignment_id)


def cut_into_chunks(regrade: Regrade) -> None:
    """Cover every allocation, since one with no submission yet may get one under the old rules at this very moment."""
    counts = _allocations(regrade).annotate(count=Count("submissions")).order_by("id").values_list("id", "count")
    RegradeChunk.objects.bulk_create(_chunks(regrade, counts.iterator()), batch_size=100)


def process_chunk(chunk: RegradeChunk) -> None:
    """Mark a chunk. If two workers do the same one, the second changes nothing."""
    regrade = chunk.regrade
    is_preview = regrade.state == RegradeState.PREVIEWING
    allocations = _allocations(regrade).filter(pk__range=(chunk.first_allocation, chunk.last_allocation))
    marking = marks.MarkingRun(regrade.assignment_id, supposing=regrade.changes if is_preview else {})
    marking.prepare(allocations.all())
    with transaction.atomic():
        this = RegradeChunk.objects.filter(pk=chunk.pk)
        if not this.filter(is_done=False).update(is_done=True):
            return
        held = tally.locked(allocations)
        assignment, new_marks = marking.settle(held, let_none_fall=regrade.let_none_fall)
        before = [allocation.score for allocation in held]
        supposed = {mark.pk: mark.score for mark in new_marks}
        ScoreChange.objects.bulk_create(_changes_of_former_members(regrade, assignment, held, supposed))
        if is_preview:
            after = [t.score for t in tally.work_out(assignment, held, supposed)]
        else:
            marks.store(assignment, held, new_marks)
            after = [allocation.score for allocation in held]
        ScoreChange.objects.bulk_create(
            ScoreChange(regrade_id=regrade.pk, allocation_id=allocation.pk, old_score=old, new_score=new)
            for allocation, old, new in zip(held, before, after, strict=True)
            if old != new
        )
        if marking.failure_count:
            this.update(failure_count=marking.failure_count)


@transaction.atomic
def advance(assignment_id: int) -> None:
    """Close an assignment's finished previews and run, and start the next run. Runs go one at a time, in order."""
    assignment = Assignment.objects.select_for_update(no_key=True).filter(pk=assignment_id).first()
    if assignment is None:
        return
    regrades = assignment.regrades.all()
    regrades.filter(state=RegradeState.PREVIEWING).exclude(chunks__is_done=False).update(state=RegradeState.PREVIEWED)
    while regrade := regrades.filter(state=RegradeState.RUNNING).first() or _start_next(assignment):
        if regrade.chunks.filter(is_done=False).exists():
            return
        _finish(assignment, regrade)


def _changes_of_former_members(
    regrade: Regrade, assignment: Assignment, held: Sequence[Allocation], supposed: Mapping[int, float]
) -> Iterator[ScoreChange]:
    """What they keep can rest on an earlier check than the team's mark does, and so can move when that does not."""
    if not assignment.is_teamwork:
        return
    stays = Membership.objects.filter(team__in={one.team_id for one in held}).exclude(left_at=None)
    left, ids = Enrolment.objects.listed().filter(pk__in=stays.values("enrolment")), {one.pk for one in held}
    if not left.exists():
        return
    before, after = (Ledger([assignment], left, from_facts=True, supposing=scores) for scores in ({}, supposed))
    for student in before.group_of:
        new = {line.work_id: line.score for line in after.earned(student, assignment.pk).parts}
        for line in before.earned(student, assignment.pk).parts:
            if line.is_from_former_team and line.work_id in ids and line.score != new.get(line.work_id):
                scores = {"old_score": line.score, "new_score": new.get(line.work_id)}
                yield ScoreChange(regrade=regrade, allocation_id=line.work_id, former_member_id=student, **scores)


def _start_next(assignment: Assignment) -> Regrade | None:
    regrade = assignment.regrades.filter(state=RegradeState.QUEUED).order_by("confirmed_at", "id").first()
    if regrade:
        changes.put_into_force(assignment, regrade.changes)
        regrade.state = RegradeState.RUNNING
        regrade.save(update_fields=["state"])
        cut_into_chunks(regrade)
    return regrade


def _finish(assignment: Assignment, regrade: Regrade) -> None:
    regrade.state, regrade.finished_at = RegradeState.DONE, timezone.now()
    regrade.save(update_fields=["state", "finished_at"])
    changes = regrade.score_changes.exclude(allocation__enrolment__is_trial=True)
    fallen = changes.filter(new_score__lt=F("old_score")).count()
    counts = {"risen": changes.count() - fallen, "fallen": fallen}
    audit(regrade.requested_by, "regrade.finished", assignment, regrade=regrade.pk, **counts)


def _allocations(regrade: Regrade) -> QuerySet[Allocation]:
    return Allocation.objects.current().filter(part__assignment=regrade.assignment_id)


def _chunks(regrade: Regrade, counts: Iterator[tuple[int, int]]) -> Iterator[RegradeChunk]:
    chunk, weight = None, 0
    for allocation_id, count in counts:
        chunk = chunk or RegradeChunk(regrade=regrade, first_allocation=allocation_id, submission_count=0)
        chunk.last_allocation = allocation_id
        chunk.submission_count += count
        weight += max(1, count)
        if weight >= CHUNK_SIZE:
            yield chunk
            chunk, weight = None, 0
    if chunk:
        yield chunk


def _available_chunks() -> QuerySet[RegradeChunk]:
    return RegradeChunk.objects.filter(is_done=False, available_at__lte=timezone.now())


def _lease_chunk() -> RegradeChunk | None:
    while chunk := _available_chunks().select_related("regrade").order_by("id").first():
        if _available_chunks().filter(pk=chunk.pk).update(available_at=timezone.now() + settings.WORK_LEASE):
            return chunk
    return None


def _stalled_assignments() -> set[int]:
    """Those with a busy regrade but no chunk to do, as when a worker dies just after the last one."""
    busy = Regrade.objects.filter(state__in=BUSY_STATES)
    has_chunks = busy.filter(chunks__is_done=False).values("assignment")
    return set(busy.exclude(assignment__in=has_chunks).values_list("assignment", flat=True))


def _due_marks() -> QuerySet[PendingMark]:
    return PendingMark.objects.filter(retry_at__lte=timezone.now())


def _mark_overdue() -> None:
    while pending := _due_marks().select_related("submission__allocation__part").first():
        if _due_marks().filter(pk=pending.pk).update(retry_at=timezone.now() + _RETRY_MARKING_AFTER):
            marks.mark_pending(pending.submission.allocation)
