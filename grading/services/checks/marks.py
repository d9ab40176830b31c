"""Running the marker on stored submissions, and storing what it finds.

Marking is slow and holds no lock. Only then are the allocations locked, and whatever changed meanwhile is marked again.
"""

import json
import logging
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from django.db import transaction
from django.utils import timezone

from grading import marking
from grading.gradebook import credit
from grading.marking.rule.time_limit import OutOfTimeError, time_limit
from grading.models import Allocation, Assignment, Mark, Override, PendingMark, Submission
from grading.services import sql
from grading.services.grades import tally, works
from grading.services.library import worksheets
from solver.worksheet import Worksheet

_log = logging.getLogger(__name__)
_EARLIER_CHECKS = 3  # How far back the marker looks for a value that the student has since corrected.
SECONDS_FOR_A_CHECK = 5.0
SECONDS_FOR_A_WORKER = 20.0
"""Of processor time for one work. A coursework takes about a hundredth of a second. A worker's lease is longer."""
_MARK_COLUMNS = [field.name for field in Mark._meta.fields if not field.primary_key]

Changes = Mapping[str, Any]
"""The `changes` of a regrade."""


class Basis(NamedTuple):
    """Everything but the answers on which a mark depends."""

    snapshot_id: str
    variant: str
    figures: int
    carried_credit: float
    rough_credit: float


@dataclass(frozen=True)
class _Finding:
    basis: Basis
    answers: Mapping[str, str]
    result: marking.Result | None
    """None if the marker itself failed, or ran out of time."""
    is_out_of_time: bool = False


def result_of(submission: Submission) -> marking.Result | None:
    """The marker's verdicts, before overrides. None while unmarked. Students get theirs through `feedback`."""
    mark = mark_of(submission)
    return marking.Result.from_record(mark.record) if mark else None


def mark_of(submission: Submission) -> Mark | None:
    return getattr(submission, "mark", None)


def marked_against(submission: Submission) -> tuple[Worksheet, str]:
    """The worksheet and variant to which a submission's verdicts refer. For history they are not the present ones."""
    if mark := mark_of(submission):
        return worksheets.load(mark.snapshot_id), mark.variant
    return worksheets.worksheet_of(submission.allocation.part), submission.allocation.variant


def overrides_in(answers: Mapping[str, str], overrides: Iterable[Override]) -> dict[str, Override]:
    """The overrides of steps that hold for these answers, by field. Of two for one step, the later wins."""
    return {o.step: o for o in overrides if o.step and o.text == answers.get(o.step, "").strip()}


class MarkingRun:
    """The marking of some submissions of one assignment: `prepare` outside a transaction, then `settle` inside one."""

    def __init__(
        self, assignment_id: int, *, only_unmarked: bool = False, supposing: Changes, is_awaited: bool = False
    ) -> None:
        """`is_awaited` says that a student's request is waiting, so that there is little time."""
        self._is_awaited = is_awaited
        self._seconds = SECONDS_FOR_A_CHECK if is_awaited else SECONDS_FOR_A_WORKER
        self._assignment_id, self._only_unmarked, self._changes = assignment_id, only_unmarked, supposing
        self._findings: dict[int, _Finding] = {}

    @property
    def failure_count(self) -> int:
        return sum(finding.result is None for finding in self._findings.values())

    def prepare(self, allocations: Iterable[Allocation]) -> None:
        self._find(tally.current_rules(self._assignment_id), list(allocations))

    def prepare_one(self, submission: Submission, basis: Basis, earlier: Sequence[Mapping[str, str]]) -> None:
        """In place of `prepare`, for a caller who has all that it would read."""
        self._findings[submission.pk] = _run_marker(submission.pk, basis, submission.answers, earlier, self._seconds)

    def ran_out_of_time_on(self, submission: Submission) -> bool:
        return self._findings[submission.pk].is_out_of_time

    def settle(self, allocations: list[Allocation], *, let_none_fall: bool = False) -> tuple[Assignment, list[Mark]]:
        """The present rules and the new marks, unsaved, of allocations that have just been locked."""
        assignment = tally.current_rules(self._assignment_id)
        wanted = self._find(assignment, allocations)
        ids = [allocation.pk for allocation in allocations]
        old = {} if self._only_unmarked else _marks_of(ids, with_verdicts=let_none_fall)
        overrides = defaultdict(list)
        for override in works.overrides_of(ids):
            overrides[override.allocation_id].append(override)
        marks = []
        for pk, allocation_id in wanted.items():
            finding = self._findings[pk]
            if finding.result:
                credits_ = _credits(finding.answers, overrides[allocation_id])
                earlier = _earlier_verdicts(old.get(pk), finding.basis, credits_, let_none_fall=let_none_fall)
                if let_none_fall:
                    earlier = credit.worth_keeping(earlier, finding.result, credits_)
                marks.append(_new_mark(pk, finding.basis, finding.result, credits_, earlier))
        return assignment, marks

    def _find(self, assignment: Assignment, allocations: Sequence[Allocation]) -> dict[int, int]:
        """Mark what has not been marked on its present basis. Returns each wanted submission's allocation, by id."""
        bases = _bases(assignment, allocations, self._changes)
        wanted = _owners(list(bases), only_unmarked=self._only_unmarked, with_deferred=not self._is_awaited)
        due = {
            pk for pk, owner in wanted.items() if pk not in self._findings or self._findings[pk].basis != bases[owner]
        }
        if not due:
            return wanted
        theirs = Submission.objects.filter(allocation__in={wanted[pk] for pk in due})
        rows = theirs.values_list("allocation", "id", "answers")
        for allocation_id, checks in groupby(rows, key=lambda row: row[0]):
            earlier: list[Mapping[str, str]] = []
            for _, pk, answers in checks:
                if pk in due:
                    self._findings[pk] = _run_marker(pk, bases[allocation_id], answers, earlier, self._seconds)
                earlier = [answers, *earlier][:_EARLIER_CHECKS]
        return wanted


def store(
    assignment: Assignment, allocations: Sequence[Allocation], marks: Sequence[Mark], *, are_new: bool = False
) -> None:
    """Save what `MarkingRun.settle` returned, in its transaction."""
    if are_new:
        for mark in marks:
            sql.insert(mark)
    else:
        Mark.objects.bulk_create(
            marks, update_conflicts=True, unique_fields=["submission"], update_fields=_MARK_COLUMNS
        )
    ids = [mark.pk for mark in marks]
    sql.execute(f"DELETE FROM grading_pendingmark WHERE submission_id {sql.among(ids)}", *ids)
    tally.refresh(assignment, allocations)


def mark_pending(allocation: Allocation) -> None:
    """Mark the allocation's unmarked submissions. One on which the marker fails stays pending."""
    _mark(allocation, only_unmarked=True)


def mark_check(assignment: Assignment, allocation: Allocation, submission: Submission) -> None:
    """`mark_pending` with fewer queries, for a check just made. The two instances get the mark and the tally."""
    work = MarkingRun(assignment.pk, only_unmarked=True, supposing={}, is_awaited=True)
    earlier = _earlier_answers(allocation.pk, submission.number) if submission.number > 1 else []
    work.prepare_one(
        submission, Basis(allocation.part.snapshot_id, submission.variant, **_settings(assignment)), earlier
    )
    with transaction.atomic():
        settled = tally.lock_one(allocation.pk)
        rules, marks = work.settle([settled])
        if work.ran_out_of_time_on(submission):
            _defer(submission)
        store(rules, [settled], marks, are_new=True)
    tally.copy(settled, allocation)
    if mark := next((mark for mark in marks if mark.pk == submission.pk), None):
        submission.mark = mark
    else:  # Another request has marked it meanwhile, or the marker has failed or run out of time.
        submission.refresh_from_db()


def catch_up(allocation: Allocation) -> None:
    """Mark an allocation again if its marks rest on another basis than the present one."""
    basis = _bases(tally.current_rules(allocation.part.assignment_id), [allocation], {})[allocation.pk]
    if Mark.objects.filter(submission__allocation=allocation).exclude(**basis._asdict()).exists():
        _mark(allocation, only_unmarked=False)


def rescore(allocation: Allocation, previous: Sequence[Override]) -> None:
    """Work a locked allocation's scores out again after its overrides changed. The marker is not run."""
    present = list(allocation.overrides.all())
    for mark in Mark.objects.filter(submission__allocation=allocation).select_related("submission"):
        result, answers = marking.Result.from_record(mark.record), mark.submission.answers
        kept = _kept_verdicts(mark, _credits(answers, previous))
        scored = credit.score_check(result, _credits(answers, present), kept)
        if (*scored, kept or None) != (mark.score, mark.kept_score, mark.kept_verdicts):
            mark.score, mark.kept_score, mark.kept_verdicts = *scored, kept or None
            mark.save(update_fields=["score", "kept_score", "kept_verdicts"])
    tally.refresh(tally.current_rules(allocation.part.assignment_id), [allocation])


def _mark(allocation: Allocation, *, only_unmarked: bool) -> None:
    work = MarkingRun(allocation.part.assignment_id, only_unmarked=only_unmarked, supposing={})
    work.prepare(Allocation.objects.filter(pk=allocation.pk))
    with transaction.atomic():
        held = tally.locked_by_id([allocation.pk])
        rules, marks = work.settle(held)
        store(rules, held, marks)


def _defer(submission: Submission) -> None:
    """Leave a locked allocation's check to the next worker that is free, and give the student's check back."""
    if PendingMark.objects.filter(pk=submission.pk).update(retry_at=timezone.now()):
        Submission.objects.filter(pk=submission.pk).update(is_deferred=True)


def _owners(allocation_ids: list[int], *, only_unmarked: bool, with_deferred: bool) -> dict[int, int]:
    """Each submission's allocation, by id."""
    statement = f"SELECT id, allocation_id FROM grading_submission WHERE allocation_id {sql.among(allocation_ids)}"
    if only_unmarked:
        statement += " AND NOT EXISTS (SELECT 1 FROM grading_mark WHERE submission_id = id)"
    if not with_deferred:
        statement += " AND NOT is_deferred"
    return dict(sql.rows(f"{statement} ORDER BY allocation_id, number", *allocation_ids))


def _earlier_answers(allocation_id: int, number: int) -> list[Mapping[str, str]]:
    statement = "SELECT answers FROM grading_submission WHERE allocation_id = %s AND number < %s ORDER BY number DESC"
    return [json.loads(text) for (text,) in sql.rows(f"{statement} LIMIT {_EARLIER_CHECKS}", allocation_id, number)]


def _snapshot_ids(assignment_id: int) -> dict[int, str]:
    return dict(sql.rows("SELECT id, snapshot_id FROM grading_part WHERE assignment_id = %s", assignment_id))


def _settings(assignment: Assignment) -> dict[str, Any]:
    return {name: getattr(assignment, name) for name in Basis._fields[2:]}


def _bases(assignment: Assignment, allocations: Sequence[Allocation], changes: Changes) -> dict[int, Basis]:
    settings = _settings(assignment) | changes.get("settings", {})
    snapshots = _snapshot_ids(assignment.pk)
    snapshots |= {int(pk): part["snapshot_id"] for pk, part in changes.get("parts", {}).items()}
    variants = changes.get("variants", {})
    return {a.pk: Basis(snapshots[a.part_id], variants.get(str(a.pk), a.variant), **settings) for a in allocations}


def _run_marker(
    pk: int, basis: Basis, answers: Mapping[str, str], earlier: Sequence[Mapping[str, str]], seconds: float
) -> _Finding:
    settings = marking.MarkingSettings(
        figures=basis.figures, carried_credit=basis.carried_credit, rough_credit=basis.rough_credit
    )
    worksheet = worksheets.load(basis.snapshot_id)
    try:
        with time_limit(seconds):
            return _Finding(basis, answers, marking.mark(worksheet, basis.variant, answers, settings, earlier))
    except OutOfTimeError:
        _log.warning("Submission %d could not be marked within %g s.", pk, seconds)
        return _Finding(basis, answers, None, is_out_of_time=True)
    except Exception as error:  # One submission must not stop a batch, nor be lost or marked 0.
        # The error's own text could quote an answer, so only its kind is logged.
        _log.error("Submission %d could not be marked: %s", pk, type(error).__name__)
        return _Finding(basis, answers, None)


def _marks_of(allocation_ids: list[int], *, with_verdicts: bool) -> dict[int, Mark]:
    found = Mark.objects.filter(submission__allocation__in=allocation_ids)
    return {mark.pk: mark for mark in (found if with_verdicts else found.defer("record"))}


def _credits(answers: Mapping[str, str], overrides: Iterable[Override]) -> dict[str, float]:
    return {step: override.value for step, override in overrides_in(answers, overrides).items()}


def _kept_verdicts(mark: Mark, credits_: credit.Credits) -> list[credit.KeptVerdicts]:
    """`credits_` are those with which the mark was last scored."""
    if mark.kept_verdicts is None and mark.kept_score is not None:
        return [credit.restate(mark.kept_score, marking.Result.from_record(mark.record), credits_)]
    return mark.kept_verdicts or []


def _earlier_verdicts(
    old: Mark | None, basis: Basis, credits_: credit.Credits, *, let_none_fall: bool
) -> list[credit.KeptVerdicts]:
    """Verdicts once kept stay kept while the basis is the same, so that a second run changes nothing."""
    if old and let_none_fall:
        return [*_kept_verdicts(old, credits_), {"record": old.record}]
    if old and basis == tuple(getattr(old, name) for name in Basis._fields):
        return _kept_verdicts(old, credits_)
    return []


def _new_mark(
    pk: int, basis: Basis, result: marking.Result, credits_: credit.Credits, kept: list[credit.KeptVerdicts]
) -> Mark:
    return Mark(
        submission_id=pk,
        **credit.score_check(result, credits_, kept)._asdict(),
        kept_verdicts=kept or None,
        has_faults=bool(result.faults),
        record=result.to_record(),
        **basis._asdict(),
    )
