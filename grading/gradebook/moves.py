"""How a change moves a student's grades."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, Self

from grading.gradebook.grades import Grade
from grading.gradebook.totals import Band, course_total


class Standing(NamedTuple):
    """Of one assignment, as much as a move is told by."""

    points: Decimal | None
    max_points: Decimal
    counts: bool

    @classmethod
    def of(cls, grade: Grade | None) -> Self:
        return cls(grade.total, grade.max_points, grade.counts) if grade else cls(None, Decimal(0), counts=False)

    @property
    def is_void(self) -> bool:
        """It brings the student neither points nor a maximum."""
        return self.points is None and not self.counts


class Shift(NamedTuple):
    assignment_id: int
    title: str
    old: Standing
    new: Standing


class Place(NamedTuple):
    """On the course's scale."""

    out_of_100: int | None
    letter: str
    national: str


class Move(NamedTuple):
    shifts: Sequence[Shift]
    old: Place
    new: Place
    direction: int
    """1 for a rise, −1 for a fall, and 0 where the points change but keep their share."""

    def to_record(self) -> dict[str, Any]:
        shifts = [[s.assignment_id, s.title, _written(s.old), _written(s.new)] for s in self.shifts]
        return {"shifts": shifts, "old": list(self.old), "new": list(self.new), "direction": self.direction}

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> Self:
        shifts = [Shift(pk, title, _read(old), _read(new)) for pk, title, old, new in record["shifts"]]
        return cls(shifts, Place(*record["old"]), Place(*record["new"]), record["direction"])


class Book(NamedTuple):
    """One student's grades at one moment."""

    grades: Mapping[int, Grade]
    """By assignment."""
    scale: Sequence[Band]

    @property
    def place(self) -> Place:
        total = course_total(self.grades.values(), self.scale)
        band = total.band or Band(minimum=0, letter="", national="")
        return Place(total.out_of_100, band["letter"], band["national"])


def differ(old: Grade | None, new: Grade | None) -> bool:
    before, after = Standing.of(old), Standing.of(new)
    return before != after and not (before.is_void and after.is_void)


def move_between(before: Book, after: Book, titles: Mapping[int, str]) -> Move | None:
    """None unless some points, the total out of 100 or the grade on the scale would be printed differently."""
    shifts = [
        Shift(pk, titles[pk], Standing.of(before.grades.get(pk)), Standing.of(after.grades.get(pk)))
        for pk in sorted(before.grades.keys() | after.grades.keys())
        if differ(before.grades.get(pk), after.grades.get(pk))
    ]
    old, new = before.place, after.place
    if old == new and not any(_changes_the_sum(shift) for shift in shifts):
        return None
    if old.out_of_100 != new.out_of_100:
        change = Decimal(_rank(new.out_of_100) - _rank(old.out_of_100))
    elif old != new and old.out_of_100 is not None:
        change = Decimal(_bands_above(before.scale, old.out_of_100) - _bands_above(after.scale, old.out_of_100))
    else:
        change = sum(
            (_share(shift.new) - _share(shift.old) for shift in shifts if _has_other_points(shift)), Decimal(0)
        )
    return Move(shifts, old, new, int(change.compare(0)))


def _has_other_points(shift: Shift) -> bool:
    return shift.old.points != shift.new.points


def _changes_the_sum(shift: Shift) -> bool:
    return _has_other_points(shift) or (shift.new.points is not None and shift.old.counts != shift.new.counts)


def _rank(out_of_100: int | None) -> int:
    return -1 if out_of_100 is None else out_of_100


def _bands_above(scale: Sequence[Band], out_of_100: int) -> int:
    return sum(band["minimum"] > out_of_100 for band in scale)


def _share(standing: Standing) -> Decimal:
    """To a tenth of a per cent, so that rounding the points to hundredths is seldom taken for a move."""
    if standing.points is None or not standing.max_points:
        return Decimal("-0.001")
    return round(standing.points / standing.max_points, 3)


def _written(standing: Standing) -> list[Any]:
    return [
        None if standing.points is None else f"{standing.points:.2f}",
        f"{standing.max_points:.2f}",
        standing.counts,
    ]


def _read(row: Sequence[Any]) -> Standing:
    return Standing(None if row[0] is None else Decimal(row[0]), Decimal(row[1]), row[2])
