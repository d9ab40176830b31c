"""Work that is opened again after its solutions were released. Nobody may then copy them into it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone

from grading.models import Allocation, Assignment, Enrolment, Membership
from grading.services.grades import works
from grading.services.grades.terms import Extensions, closes_at


class Seat(NamedTuple):
    """A student at one worksheet, whichever team or variant they have."""

    enrolment_id: int
    assignment_id: int
    part_id: int | None
    """None under a selection table, where any part stands in for any other."""


def is_reopened_by(old: Assignment, new: Assignment) -> bool:
    """Whether new rules give some group more time or more checks, and leave it able to use them."""
    now, groups = timezone.now(), [None, *map(int, old.group_deadlines | new.group_deadlines)]
    has_more_checks = old.max_checks is not None and (new.max_checks is None or new.max_checks > old.max_checks)
    for group in groups:
        was_due, is_due = old.due_for(group), new.due_for(group)
        closed, closes = closes_at(old, was_due), closes_at(new, is_due)
        is_due_later = _is_later(is_due, was_due) and _is_later(is_due, now)
        if _is_later(closes, now) and (has_more_checks or is_due_later or _is_later(closes, closed)):
            return True
    return False


def closed_seats(assignments: Sequence[Assignment], students: QuerySet[Enrolment]) -> set[Seat]:
    """In assignments whose solutions are released: where a student can check no more."""
    return {seat for seat, _allocation, is_over in _seats(assignments, students) if is_over}


def hold_back_solutions(assignments: Sequence[Assignment], students: QuerySet[Enrolment], closed: set[Seat]) -> None:
    """Of the work that is open now at a seat that was `closed`."""
    if closed:
        ids = [pk for seat, pk, is_over in _seats(assignments, students) if seat in closed and not is_over]
        for start in range(0, len(ids), works.BATCH):
            Allocation.objects.filter(pk__in=ids[start : start + works.BATCH]).update(is_reopened=True)


def _is_later(moment: datetime | None, other: datetime | None) -> bool:
    """None is never."""
    return other is not None and (moment is None or moment > other)


def _seats(assignments: Sequence[Assignment], students: QuerySet[Enrolment]) -> Iterator[tuple[Seat, int, bool]]:
    """A seat is over too where the solution is already held back: whoever moves on from there is still reopened."""
    released = {assignment.pk: assignment for assignment in assignments if assignment.solutions_released_at}
    if not released:
        return
    extensions, members = Extensions(released.values()), defaultdict(list)
    stays = Membership.objects.current().filter(assignment__in=list(released), enrolment__in=students)
    for team_id, enrolment_id in stays.values_list("team", "enrolment"):
        members[team_id].append(enrolment_id)
    theirs = Q(enrolment__in=students) | Q(team__in=stays.values("team"))
    held = Allocation.objects.current().filter(theirs, part__assignment__in=list(released))
    for allocation in held.select_related("part", "enrolment"):
        assignment = released[allocation.part.assignment_id]
        is_over = extensions.terms(assignment, allocation).is_over or allocation.is_reopened
        for student in [allocation.enrolment_id] if allocation.enrolment_id else members[allocation.team_id or 0]:
            yield (
                Seat(student, assignment.pk, None if assignment.selection else allocation.part_id),
                allocation.pk,
                is_over,
            )
