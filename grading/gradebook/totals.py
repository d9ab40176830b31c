"""A course's total, and its place on the scale."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_CEILING, ROUND_HALF_UP, Decimal
from typing import NamedTuple, TypedDict

from grading.gradebook.grades import Grade


class Band(TypedDict):
    minimum: int
    letter: str
    national: str


class Total(NamedTuple):
    """With no mark at all, only `max_points` is given."""

    points: Decimal | None
    max_points: Decimal
    out_of_100: int | None
    band: Band | None


def course_total(grades: Iterable[Grade], scale: Sequence[Band]) -> Total:
    """It is out of the student's own assignments, so one that is set for another group does not lower it."""
    counting = [grade for grade in grades if grade.counts]
    most = sum([grade.max_points for grade in counting], Decimal(0))
    marks = [grade.total for grade in counting if grade.total is not None]
    if not marks or not most:
        return Total(None, most, None, None)
    points = sum(marks, Decimal(0))
    whole = out_of_100(points, most)
    return Total(points, most, whole, band_for(scale, whole))


def out_of_100(total: Decimal, max_total: Decimal) -> int:
    """A half goes up, before the band is looked up."""
    return int((100 * total / max_total).to_integral_value(ROUND_HALF_UP))


def band_for(scale: Sequence[Band], total_100: int) -> Band:
    return next(band for band in scale if total_100 >= band["minimum"])


def next_band(scale: Sequence[Band], total: Total) -> Band | None:
    """The lowest band above the present one."""
    higher = [band for band in scale if band["minimum"] > (total.out_of_100 or 0)]
    return higher[-1] if higher and total.max_points else None


def points_needed(band: Band, total: Total) -> Decimal:
    """The fewest more points with which the total is rounded into the band."""
    least = (band["minimum"] - Decimal("0.5")) * total.max_points / 100
    return least.quantize(Decimal("0.01"), ROUND_CEILING) - (total.points or 0)
