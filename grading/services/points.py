"""Scores into points and grades. Every page and export gets its totals here.

There is one rounding rule: a half goes up. A worksheet's points are rounded to hundredths, every total is the exact
sum of those, and the 100-point total is rounded to a whole number before its band is looked up.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from django.db.models import Exists, OuterRef, QuerySet

from grading.models import Adjustment, Allocation, Assignment, Band, Defence, Enrolment, Membership, Submission

_HUNDREDTH = Decimal("0.01")
_ZERO = Decimal(0)


def points_for(score: float, max_points: Decimal) -> Decimal:
    # Cut to ten decimals first, so that a half which binary floats miss by a hair is still a half.
    exact = round(Decimal(f"{score:.14f}") * max_points, 10)
    return exact.quantize(_HUNDREDTH, ROUND_HALF_UP)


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
        allocations = Allocation.objects.current().filter(part__assignment__in=assignments).order_by()
        for enrolment_id, held in self._read(allocations.filter(enrolment__in=students), "enrolment"):
            self._held[enrolment_id, self._parts[held.part_id].assignment_id].append(held)
        theirs = {"assignment__in": assignments, "enrolment__in": students}
        if any(assignment.is_teamwork for assignment in assignments):
            self._add_teamwork(allocations, Membership.objects.filter(**theirs))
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

    def _read(self, allocations: QuerySet[Allocation], holder: str) -> Iterable[tuple[int, Held]]:
        for holder_id, pk, part_id, variant, score in allocations.values_list(holder, "id", "part", "variant", "score"):
            if part := self._parts.get(part_id):  # One may have been added since the assignments were read.
                yield holder_id, Held(pk, part_id, variant, None if score is None else points_for(score, part.points))

    def _add_teamwork(self, allocations: QuerySet[Allocation], memberships: QuerySet[Membership]) -> None:
        """A member has their team's marks, or until it has any, those of a team that checked before they left."""
        by_team = defaultdict(list)
        for team_id, held in self._read(allocations.filter(team__in=memberships.values("team")), "team"):
            by_team[team_id].append(held)
        in_time = Submission.objects.filter(allocation__team=OuterRef("team"), submitted_at__lte=OuterRef("left_at"))
        rows = memberships.annotate(had_checked=Exists(in_time)).order_by("-id")
        for enrolment_id, assignment_id, team_id, left_at, had_checked in rows.values_list(
            "enrolment", "assignment", "team", "left_at", "had_checked"
        ):
            key = (enrolment_id, assignment_id)
            if left_at is None or (had_checked and all(held.points is None for held in self._held[key])):
                self._held[key] = by_team[team_id]
