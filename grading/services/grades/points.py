"""Scores into points and grades. Every page and export gets its totals here.

There is one rounding rule: a half goes up. A worksheet's points are rounded to hundredths, every total is the exact
sum of those, and the 100-point total is rounded to a whole number before its band is looked up.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from django.db.models import QuerySet

from grading.models import Adjustment, Allocation, Assignment, Band, Defence, Enrolment, Membership
from grading.services.grades import tally

_HUNDREDTH = Decimal("0.01")
_ZERO = Decimal(0)


def points_for(score: float, max_points: Decimal) -> Decimal:
    # Cut to ten decimals first, so that a half which binary floats miss by a hair is still a half.
    exact = round(Decimal(f"{score:.14f}") * max_points, 10)
    return exact.quantize(_HUNDREDTH, ROUND_HALF_UP)


def points_of(allocation: Allocation) -> Decimal | None:
    return None if allocation.score is None else points_for(allocation.score, allocation.part.points)


def out_of_100(total: Decimal, max_total: Decimal) -> int:
    return int((100 * total / max_total).to_integral_value(ROUND_HALF_UP))


def band_for(scale: Sequence[Band], total_100: int) -> Band:
    return next(band for band in scale if total_100 >= band["minimum"])


def max_points(assignment: Assignment) -> Decimal:
    """With the oral defence. Under a selection table a student does one of the parts."""
    worth = [part.points for part in assignment.parts.all()]
    return (max(worth) if assignment.selection else sum(worth, _ZERO)) + assignment.defence_points


class Held(NamedTuple):
    """What one part brings one student."""

    allocation_id: int
    part_id: int
    variant: str
    points: Decimal | None


class Earned(NamedTuple):
    """What one assignment brings one student. `total` is None where there is no work, which is not the same as 0."""

    parts: Sequence[Held] = ()
    defence: Decimal | None = None
    adjustment: Decimal | None = None
    total: Decimal | None = None


_NOTHING = Earned()
_Key = tuple[int, int]  # An enrolment's id and an assignment's.


class Ledger:
    """The points of some students in some assignments, read in a fixed number of queries.

    The assignments should come with their parts prefetched.
    """

    def __init__(self, assignments: Iterable[Assignment], enrolments: QuerySet[Enrolment]) -> None:
        assignments = list(assignments)
        self.max_points = {assignment.pk: max_points(assignment) for assignment in assignments}
        self._parts = {part.pk: part for assignment in assignments for part in assignment.parts.all()}
        self._held: dict[_Key, list[Held]] = defaultdict(list)
        students = enrolments.order_by().values("pk")
        allocations = Allocation.objects.current().filter(part__in=list(self._parts)).order_by()
        own = allocations.filter(enrolment__in=students).values_list("enrolment", "id", "part", "variant", "score")
        for enrolment_id, pk, part_id, variant, score in own:
            self._held[enrolment_id, self._parts[part_id].assignment_id].append(self._hold(pk, part_id, variant, score))
        theirs = {"assignment__in": assignments, "enrolment__in": students}
        if any(assignment.is_teamwork for assignment in assignments):
            self._add_teamwork(assignments, allocations, Membership.objects.filter(**theirs))
        columns = ("enrolment", "assignment", "points")
        self._defences = {(e, a): points for e, a, points in Defence.objects.filter(**theirs).values_list(*columns)}
        self._adjustments = {
            (e, a): points for e, a, points in Adjustment.objects.filter(**theirs).values_list(*columns)
        }

    def earned(self, enrolment_id: int, assignment_id: int) -> Earned:
        key = (enrolment_id, assignment_id)
        parts, defence, adjustment = self._held.get(key, []), self._defences.get(key), self._adjustments.get(key)
        if len(parts) > 1:
            parts.sort(key=lambda held: self._parts[held.part_id].position)
        terms = [points for points in (*[held.points for held in parts], defence, adjustment) if points is not None]
        if not terms:
            return Earned(parts) if parts else _NOTHING
        return Earned(parts, defence, adjustment, min(max(sum(terms, _ZERO), _ZERO), self.max_points[assignment_id]))

    def _hold(self, pk: int, part_id: int, variant: str, score: float | None) -> Held:
        return Held(pk, part_id, variant, None if score is None else points_for(score, self._parts[part_id].points))

    def _add_teamwork(
        self, assignments: Sequence[Assignment], allocations: QuerySet[Allocation], memberships: QuerySet[Membership]
    ) -> None:
        """A member has their team's marks. Where it has none yet, they keep what a former team had when they left."""
        by_team = defaultdict(list)
        for allocation in allocations.filter(team__in=memberships.values("team")):
            by_team[allocation.team_id].append(allocation)
        former: dict[int, list[tuple[int, tuple[Allocation, datetime]]]] = defaultdict(list)
        for stay in memberships.order_by("-id"):
            theirs = by_team[stay.team_id]
            if stay.left_at:
                former[stay.assignment_id] += [(stay.enrolment_id, (a, stay.left_at)) for a in theirs]
            else:
                held = [self._hold(a.pk, a.part_id, a.variant, a.score) for a in theirs]
                self._held[stay.enrolment_id, stay.assignment_id] = held
        for assignment in assignments:
            if left := former[assignment.pk]:
                scores = tally.scores_at(assignment, [moment for _student, moment in left])
                for (student, (a, _left_at)), score in zip(left, scores, strict=True):
                    if score is not None:
                        self._keep(student, assignment, self._hold(a.pk, a.part_id, a.variant, score))

    def _keep(self, enrolment_id: int, assignment: Assignment, earlier: Held) -> None:
        """Under a selection table a student does one part only, so any part stands in for any other."""
        held = self._held[enrolment_id, assignment.pk]
        rivals = [one for one in held if assignment.selection or one.part_id == earlier.part_id]
        if all(one.points is None for one in rivals):
            held[:] = [*(one for one in held if one not in rivals), earlier]
