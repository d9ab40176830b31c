"""The deadline and the checks that a student or a team really has, once extensions are counted."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Protocol

from django.db.models import QuerySet
from django.utils import timezone

from grading.models import Allocation, Assignment, Extension, LatePolicy, Membership
from grading.services.prepared import prepared


class Closed(StrEnum):
    """Why no check can be made."""

    REPLACED = "replaced"
    ARCHIVED = "archived"
    NOT_OPEN = "not_open"
    PAST_DUE = "past_due"
    NO_CHECKS_LEFT = "no_checks_left"


@dataclass(frozen=True, slots=True)
class Terms:
    due_at: datetime | None
    is_extended: bool
    is_past_due: bool
    late_penalty: float
    """The share of the score, from 0 to 1, that a check made now would lose."""
    checks_allowed: int | None
    checks_left: int | None
    """None where there is no limit."""
    closed_reason: Closed | None


class Timed(Protocol):
    """A submission, or as much of one as its lateness depends on."""

    @property
    def submitted_at(self) -> datetime: ...

    @property
    def is_collected(self) -> bool: ...


class Extensions:
    """The extensions of some assignments, read in one or two queries.

    A team has the best of its members'. One who has left covers it until they left, so no check turns late afterwards.
    """

    def __init__(self, assignments: Iterable[Assignment]) -> None:
        assignments = list(assignments)
        found = _extensions([assignment.pk for assignment in assignments])
        self._by_student = {(extension.assignment_id, extension.enrolment_id): extension for extension in found}
        self._by_team: dict[int, list[Extension]] = defaultdict(list)
        if teamwork := [assignment for assignment in assignments if assignment.is_teamwork]:
            columns = ("assignment", "enrolment", "team", "left_at")
            stays = Membership.objects.filter(assignment__in=teamwork).values_list(*columns)
            for assignment_id, enrolment_id, team_id, left_at in stays:
                if extension := self._by_student.get((assignment_id, enrolment_id)):
                    self._by_team[team_id].append(_cut_short(extension, left_at) if left_at else extension)

    def due_at(self, assignment: Assignment, allocation: Allocation) -> datetime | None:
        if assignment.due_at is None:
            return None
        return max([assignment.due_at, *(e.due_at for e in self._of(assignment, allocation) if e.due_at)])

    def terms(self, assignment: Assignment, allocation: Allocation, now: datetime | None = None) -> Terms:
        now = now or timezone.now()
        due_at = self.due_at(assignment, allocation)
        extra = max((extension.extra_checks for extension in self._of(assignment, allocation)), default=0)
        allowed = None if assignment.max_checks is None else assignment.max_checks + extra
        left = None if allowed is None else max(0, allowed - allocation.checks_used)
        is_past_due = due_at is not None and now > due_at
        return Terms(
            due_at=due_at,
            is_extended=due_at != assignment.due_at,
            is_past_due=is_past_due,
            late_penalty=late_penalty(assignment, due_at, now),
            checks_allowed=allowed,
            checks_left=left,
            closed_reason=_closed_reason(assignment, allocation, now, is_past_due=is_past_due, checks_left=left),
        )

    def _of(self, assignment: Assignment, allocation: Allocation) -> list[Extension]:
        if allocation.enrolment_id is None:
            return self._by_team.get(allocation.team_id or 0, [])
        own = self._by_student.get((assignment.pk, allocation.enrolment_id))
        return [own] if own else []


def terms_of(allocation: Allocation, now: datetime | None = None) -> Terms:
    assignment = allocation.part.assignment
    return Extensions([assignment]).terms(assignment, allocation, now)


def late_penalty(assignment: Assignment, due_at: datetime | None, submitted_at: datetime) -> float:
    """The share of its score that a check loses. Work sent at the very moment of the deadline is on time."""
    if due_at is None or submitted_at <= due_at or assignment.late_policy == LatePolicy.REFUSED:
        return 0.0
    times = 1
    if assignment.late_policy == LatePolicy.DAILY:
        # Times in one zone subtract as on a wall clock, so a day ends at the same hour when the clocks change.
        zone = assignment.course.zone
        times = max(1, math.ceil((submitted_at.astimezone(zone) - due_at.astimezone(zone)) / timedelta(days=1)))
    return min(100, times * assignment.late_penalty) / 100


def penalty_on(assignment: Assignment, due_at: datetime | None, check: Timed) -> float:
    """A draft that an instructor has collected is never late, even if the deadline is then moved forward."""
    return 0.0 if check.is_collected else late_penalty(assignment, due_at, check.submitted_at)


@prepared
def _extensions(assignment_ids: list[int]) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment__in=assignment_ids)


def _cut_short(extension: Extension, moment: datetime) -> Extension:
    return Extension(due_at=extension.due_at and min(extension.due_at, moment))


def _closed_reason(
    assignment: Assignment, allocation: Allocation, now: datetime, *, is_past_due: bool, checks_left: int | None
) -> Closed | None:
    if allocation.replaced_at:
        return Closed.REPLACED
    if allocation.enrolment is None or not allocation.enrolment.is_trial:  # A trial can be made at any time.
        if assignment.course.is_archived:
            return Closed.ARCHIVED
        if not assignment.is_open_at(now):
            return Closed.NOT_OPEN
        if is_past_due and assignment.late_policy == LatePolicy.REFUSED:
            return Closed.PAST_DUE
    return Closed.NO_CHECKS_LEFT if checks_left == 0 else None
