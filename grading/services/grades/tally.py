"""Which check counts, and for how much. This module alone writes an allocation's derived columns.

Whatever changes a mark, an override, a deadline or a team calls `refresh` in the same transaction.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple, TypeVar

from django.db import connection
from django.db.models import QuerySet

from grading.models import Allocation, Assignment, Counting, Override, Submission
from grading.services.grades.terms import Extensions, penalty_on
from grading.services.prepared import prepared

_BATCH = 500  # Below the limit that older SQLite puts on a query's parameters.
_Model = TypeVar("_Model", Allocation, Assignment)


class Tally(NamedTuple):
    checks_used: int
    counted_number: int | None
    score: float | None


class _Check(NamedTuple):
    number: int
    submitted_at: datetime
    is_collected: bool
    score: float | None


def locked(allocations: QuerySet[Allocation]) -> list[Allocation]:
    """Lock allocations in the order of their ids, so that two transactions never wait for each other."""
    return list(_for_update(allocations))


def lock_one(allocation_id: int) -> Allocation:
    return _only(Allocation, locked_by_id([allocation_id]))


@prepared
def locked_by_id(ids: list[int]) -> QuerySet[Allocation]:
    return _for_update(Allocation.objects.filter(pk__in=ids))


def current_rules(assignment_id: int) -> Assignment:
    """Read this after taking the locks: a change of rules then either is seen, or waits and refreshes afterwards."""
    return _only(Assignment, _rules(assignment_id))


def refresh_assignment(assignment: Assignment) -> None:
    refresh_where(assignment.pk, Allocation.objects.filter(part__assignment=assignment))


def refresh_where(assignment_id: int, allocations: QuerySet[Allocation]) -> None:
    held = locked(allocations)
    rules = current_rules(assignment_id)
    for start in range(0, len(held), _BATCH):
        refresh(rules, held[start : start + _BATCH])


def refresh(assignment: Assignment, allocations: Sequence[Allocation]) -> None:
    """Bring locked allocations of one assignment up to date, both in the database and in memory."""
    changed = []
    for allocation, tally in zip(allocations, work_out(assignment, allocations), strict=True):
        if tally != (allocation.checks_used, allocation.counted_number, allocation.score):
            allocation.checks_used, allocation.counted_number, allocation.score = tally
            changed.append(allocation)
    if changed:
        _store(changed)


def count_check(allocation: Allocation) -> None:
    """All that `refresh` would do for a locked allocation whose student has made a check that has no mark yet."""
    allocation.checks_used += 1
    _store([allocation])


def copy(source: Allocation, target: Allocation) -> None:
    """Bring another instance of the same allocation up to date."""
    for name in Tally._fields:
        setattr(target, name, getattr(source, name))


def work_out(
    assignment: Assignment, allocations: Sequence[Allocation], supposing: Mapping[int, float] | None = None
) -> list[Tally]:
    """The tally of each allocation. `supposing` stands in for stored scores, by submission id."""
    checks = _checks_of(allocations, supposing or {})
    totals = {allocation_id: override.value for allocation_id, override in total_overrides(allocations).items()}
    extensions = Extensions([assignment])
    return [_tally(assignment, extensions.due_at(assignment, a), checks[a.pk], totals.get(a.pk)) for a in allocations]


def scores_at(assignment: Assignment, moments: Sequence[tuple[Allocation, datetime]]) -> list[float | None]:
    """Each allocation's score from the checks made by its moment.

    An override of the total holds if it had been made by then, or if there was a check for it to overrule.
    """
    allocations = [allocation for allocation, _moment in moments]
    checks, extensions = _checks_of(allocations, {}), Extensions([assignment])
    totals = total_overrides(allocations)
    scores = []
    for allocation, moment in moments:
        made = [check for check in checks[allocation.pk] if check.submitted_at <= moment]
        override = totals.get(allocation.pk)
        total = override.value if override and (made or override.created_at <= moment) else None
        scores.append(_tally(assignment, extensions.due_at(assignment, allocation), made, total).score)
    return scores


@prepared
def overrides_of(allocation_ids: list[int]) -> QuerySet[Override]:
    return Override.objects.filter(allocation__in=allocation_ids)


def total_overrides(allocations: Iterable[Allocation]) -> dict[int, Override]:
    """By allocation id."""
    return {one.allocation_id: one for one in overrides_of([a.pk for a in allocations]) if not one.step}


def _store(allocations: Sequence[Allocation]) -> None:
    """`bulk_update` would spend longer building its query than the marker spends marking."""
    update = f"UPDATE {Allocation._meta.db_table} SET checks_used=%s, counted_number=%s, score=%s WHERE id=%s"
    with connection.cursor() as cursor:
        cursor.executemany(update, [(a.checks_used, a.counted_number, a.score, a.pk) for a in allocations])


def _checks_of(allocations: Sequence[Allocation], supposed: Mapping[int, float]) -> dict[int, list[_Check]]:
    checks = defaultdict(list)
    for pk, allocation_id, number, submitted_at, is_collected, score in _check_rows([a.pk for a in allocations]):
        checks[allocation_id].append(_Check(number, submitted_at, is_collected, supposed.get(pk, score)))
    return checks


@prepared
def _check_rows(allocation_ids: list[int]) -> QuerySet[Submission, tuple[Any, ...]]:
    rows = Submission.objects.filter(allocation__in=allocation_ids).order_by()
    return rows.values_list("id", "allocation", "number", "submitted_at", "is_collected", "mark__score")


@prepared
def _rules(assignment_id: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=assignment_id).select_related("course").order_by()


def _for_update(allocations: QuerySet[Allocation]) -> QuerySet[Allocation]:
    return allocations.select_for_update(no_key=True, of=["self"]).order_by("id")


def _only(model: type[_Model], rows: list[_Model]) -> _Model:
    if not rows:
        raise model.DoesNotExist
    return rows[0]


def _tally(assignment: Assignment, due_at: datetime | None, checks: list[_Check], total: float | None) -> Tally:
    scored = [
        (check.score * (1 - penalty_on(assignment, due_at, check)), check)
        for check in _candidates(assignment, checks)
        if check.score is not None
    ]
    score, counted = max(scored, key=lambda pair: (pair[0], pair[1].number), default=(None, None))
    used = sum(not check.is_collected for check in checks)
    return Tally(used, counted.number if counted else None, score if total is None else total)


def _candidates(assignment: Assignment, checks: list[_Check]) -> Iterable[_Check]:
    """A collected draft was not the student's choice, so it can raise their mark but never displace a better one."""
    if assignment.counting == Counting.BEST:
        return checks
    last = max((check.number for check in checks if not check.is_collected and check.score is not None), default=0)
    return [check for check in checks if check.is_collected or check.number == last]
