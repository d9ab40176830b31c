"""The points of one assignment, and the lines that account for them.

There is one rounding rule: a half goes up. Each line is rounded to hundredths, and a grade is their exact sum.
"""

from collections.abc import Collection, Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from enum import StrEnum
from typing import NamedTuple

from grading.gradebook.tallies import Tally

_HUNDREDTH = Decimal("0.01")
_ZERO = Decimal(0)


class Kind(StrEnum):
    WORKSHEET = "worksheet"
    HAND_IN = "hand_in"
    TYPED = "typed"
    DEFENCE = "defence"
    ADJUSTMENT = "adjustment"


class Line(NamedTuple):
    """One term of a grade."""

    kind: Kind
    points: Decimal | None
    """None where there is no work, which is not the same as 0."""
    worth: Decimal | None = None
    subject_id: int = 0
    """The part or the hand-in."""
    work_id: int = 0
    """The allocation, or the work on the hand-in."""
    variant: str = ""
    score: float | None = None
    team_id: int | None = None
    is_from_former_team: bool = False
    tally: Tally | None = None
    """None where the score was read from its cache."""
    is_from_earlier_release: bool = False
    """The points are those of an earlier release's rules, and not what the tally gives."""

    @property
    def late_cost(self) -> Decimal:
        """The points that the check which counts has lost by being late."""
        counted = self.tally.counted if self.tally and self.tally.override is None else None
        if counted is None or counted.check.score is None or counted.score is None or self.worth is None:
            return _ZERO
        return points_for(counted.check.score, self.worth) - points_for(counted.score, self.worth)


class Grade(NamedTuple):
    """What one assignment brings one student."""

    lines: Sequence[Line]
    total: Decimal | None
    """None where there is no mark, or the student is excused."""
    max_points: Decimal
    counts: bool
    """Whether it is in the student's course total, and `max_points` in their maximum."""
    is_excused: bool = False

    @property
    def parts(self) -> list[Line]:
        return [line for line in self.lines if line.kind is Kind.WORKSHEET]

    @property
    def sum_of_lines(self) -> Decimal | None:
        """It differs from `total` where it is below 0 or above the maximum."""
        return _add_up(self.lines)

    @property
    def defence(self) -> Decimal | None:
        return self.points_of(Kind.DEFENCE)

    @property
    def adjustment(self) -> Decimal | None:
        return self.points_of(Kind.ADJUSTMENT)

    def points_of(self, kind: Kind) -> Decimal | None:
        return _add_up(line for line in self.lines if line.kind is kind)


def grade(lines: Sequence[Line], max_points: Decimal, *, is_expected: bool, counts: bool, is_excused: bool) -> Grade:
    """An assignment is expected of a student if it is visible and set for their group.

    One that is not expected counts only for those who have a mark in it.
    """
    if is_excused:
        return Grade(lines, None, max_points, counts=False, is_excused=True)
    total = _add_up(lines)
    if total is None:
        return Grade(lines, None, max_points, counts and is_expected)
    return Grade(lines, _ZERO if total < _ZERO else max_points if total > max_points else total, max_points, counts)


def with_tally(blank: Line, tally: Tally) -> Line:
    score = tally.score
    points = None if score is None or blank.worth is None else points_for(score, blank.worth)
    return blank._replace(points=points, score=score, tally=tally, is_from_earlier_release=tally.held_score is not None)


def choose_lines(
    present: Sequence[Line], former: Iterable[Line], *, raising_only: Collection[int], is_one_worksheet: bool
) -> list[Line]:
    """A member has their team's marks. Where it has none yet, they keep a former team's, given the latest first.

    `raising_only` are the team's allocations whose mark counts for them only if it is no worse than the one kept.
    Under a selection table a student does one worksheet only, so any worksheet stands in for any other.
    """

    def place(line: Line) -> tuple[Kind, int]:
        return line.kind, 0 if is_one_worksheet and line.kind is Kind.WORKSHEET else line.subject_id

    kept: dict[tuple[Kind, int], Line] = {}
    for line in former:
        if line.points is not None:
            kept.setdefault(place(line), line)
    chosen = {place(line): line for line in present}
    for where, line in kept.items():
        own = chosen.get(where)
        is_yielding = own is not None and own.kind is Kind.WORKSHEET and own.work_id in raising_only
        if own is None or own.points is None or (is_yielding and (own.score or 0) < (line.score or 0)):
            chosen[where] = line
    return list(chosen.values())


def points_for(score: float, worth: Decimal) -> Decimal:
    hundredths = score * float(worth) * 100
    if abs(hundredths % 1 - 0.5) > 1e-4:  # Far from a half, floats round as decimals do, and much sooner.
        return round(hundredths) * _HUNDREDTH
    # Cut to ten decimals first, so that a half which binary floats miss by a hair is still a half.
    return to_hundredths(round(Decimal(f"{score:.14f}") * worth, 10))


def rescaled(points: Decimal, out_of: Decimal, max_points: Decimal) -> Decimal:
    """Points that a person gave keep their share of the assignment when its points change."""
    return points if out_of == max_points else to_hundredths(points * max_points / out_of)


def equal_shares(total: Decimal, count: int) -> list[Decimal]:
    """In hundredths that add up to `total`. The first ones get what does not divide."""
    each, left = divmod(int(total * 100), count)
    return [(each + 1 if place < left else each) * _HUNDREDTH for place in range(count)]


def to_hundredths(points: Decimal) -> Decimal:
    return points.quantize(_HUNDREDTH, ROUND_HALF_UP)


def _add_up(lines: Iterable[Line]) -> Decimal | None:
    total = None
    for line in lines:
        if line.points is not None:
            total = line.points if total is None else total + line.points
    return total
