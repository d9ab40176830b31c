"""The cache of the gradebook's tallies. This module alone writes an allocation's derived columns.

Whatever changes a mark, an override, a deadline or a team calls `refresh` in the same transaction. It always works
from the facts, and never from what was stored before.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.db import connection
from django.db.models import QuerySet

from grading.gradebook.tallies import Tally, tally
from grading.models import Allocation, Assignment, Course
from grading.services import sql
from grading.services.grades import works
from grading.services.grades.signals import grades_changed
from grading.services.grades.terms import Extensions, late_rule


class _Stored(NamedTuple):
    checks_used: int
    counted_number: int | None
    score: float | None


def locked(allocations: QuerySet[Allocation]) -> list[Allocation]:
    """Lock allocations in the order of their ids, so that two transactions never wait for each other."""
    return list(_for_update(allocations))


def lock_all(allocations: QuerySet[Allocation]) -> None:
    """`locked`, for a caller who needs none of them in memory."""
    if connection.features.has_select_for_update:
        list(_for_update(allocations).values_list("id"))


def lock_one(allocation_id: int) -> Allocation:
    for allocation in locked_by_id([allocation_id]):
        return allocation
    raise Allocation.DoesNotExist


def locked_by_id(ids: list[int]) -> list[Allocation]:
    return sql.select(Allocation, f"id {sql.among(ids)} ORDER BY id {sql.locking()}", *ids)


def current_rules(assignment_id: int) -> Assignment:
    """Read this after taking the locks: a change of rules then either is seen, or waits and refreshes afterwards."""
    statement = f"""
        SELECT {sql.columns(Assignment)}, {sql.columns(Course)}
        FROM grading_assignment JOIN grading_course ON grading_course.id = course_id WHERE grading_assignment.id = %s
    """
    for row in sql.rows(statement, assignment_id):
        assignment: Assignment
        assignment, assignment.course = sql.built(row, Assignment, Course)
        return assignment
    raise Assignment.DoesNotExist


def refresh_assignment(assignment: Assignment) -> None:
    refresh_where(assignment.pk, Allocation.objects.filter(part__assignment=assignment))


def refresh_where(assignment_id: int, allocations: QuerySet[Allocation]) -> None:
    if held := locked(allocations):
        refresh(current_rules(assignment_id), held)


def refresh(assignment: Assignment, allocations: Sequence[Allocation]) -> None:
    """Bring locked allocations of one assignment up to date, both in the database and in memory."""
    changed = []
    for allocation, fresh in zip(allocations, work_out(assignment, allocations), strict=True):
        stored = _Stored(fresh.checks_used, fresh.counted_number, fresh.score)
        if stored != (allocation.checks_used, allocation.counted_number, allocation.score):
            allocation.checks_used, allocation.counted_number, allocation.score = stored
            changed.append(allocation)
    if changed:
        _store(changed)
    # Also where no score has changed: a team's former member may have an earlier check than the one that counts.
    grades_changed.send(
        sender=None,
        assignment=assignment,
        enrolment_ids=[one.enrolment_id for one in allocations if one.enrolment_id],
        team_ids=[one.team_id for one in allocations if one.team_id],
    )


def count_check(allocation: Allocation) -> None:
    """All that `refresh` would do for a locked allocation whose student has made a check that has no mark yet."""
    allocation.checks_used += 1
    _store([allocation])


def copy(source: Allocation, target: Allocation) -> None:
    """Bring another instance of the same allocation up to date."""
    for name in _Stored._fields:
        setattr(target, name, getattr(source, name))


def work_out(
    assignment: Assignment, allocations: Sequence[Allocation], supposing: Mapping[int, float] | None = None
) -> list[Tally]:
    """The tally of each allocation. `supposing` stands in for stored scores, by submission id."""
    rule, choice = late_rule(assignment), works.choice_of(assignment)
    extensions = Extensions.for_work(assignment, allocations)
    return [tally(rule, choice, work) for work in works.read(assignment, allocations, extensions, supposing)]


def _store(allocations: Sequence[Allocation]) -> None:
    """`bulk_update` would spend longer building its query than the marker spends marking."""
    update = f"UPDATE {Allocation._meta.db_table} SET checks_used=%s, counted_number=%s, score=%s WHERE id=%s"
    with connection.cursor() as cursor:
        cursor.executemany(update, [(a.checks_used, a.counted_number, a.score, a.pk) for a in allocations])


def _for_update(allocations: QuerySet[Allocation]) -> QuerySet[Allocation]:
    return allocations.select_for_update(no_key=True, of=["self"]).order_by("id")
