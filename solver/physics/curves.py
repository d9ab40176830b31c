"""Curves given by points: what a student reads from a table or a graph."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from math import exp, log

from solver.physics.registry import NoValueError

__all__ = ["crossing", "interpolate", "log_interpolate", "smooth_points", "zero_crossing"]

_Curve = Sequence[tuple[float, float]]
# A student extends a drawn curve a little way beyond its last point: this share of its extent.
_EXTENSION = 0.25


def interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """The broken line through the points, in any order, with its end segments extended.

    >>> interpolate([0, 2, 1], [0, 30, 10], 1.5)
    20.0
    """
    points = sorted(zip(xs, ys, strict=True))
    if len(points) < 2:
        raise NoValueError("too_few_points")
    return _along(points, x)


def _along(points: _Curve, x: float) -> float:
    """The same for points that are in order."""
    right = min(max(bisect_left(points, (x,)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[right - 1], points[right]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def log_interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """The same on a logarithmic scale of y, on which a falling viscosity or a decay is nearly straight.

    >>> round(log_interpolate([0, 2], [100, 1], 1), 9)
    10.0
    """
    return exp(interpolate(xs, [log(y) for y in ys], x))


def smooth_points(xs: Sequence[float], ys: Sequence[float], count: int = 60) -> list[tuple[float, float]]:
    """Points along a smooth curve through the given ones that never overshoots them, as a French curve draws it.

    >>> smooth_points([0, 1, 2], [0, 2, 4], count=3)
    [(0.0, 0.0), (1.0, 2.0), (2.0, 4.0)]
    """
    return list(_smooth(tuple((float(x), float(y)) for x, y in _distinct(xs, ys)), count))


@lru_cache(maxsize=512)
def _smooth(points: tuple[tuple[float, float], ...], count: int) -> _Curve:
    """Fritsch and Butland's monotone cubics. Marking asks for thousands, and SciPy's are ten times as slow to make."""
    xs = [x for x, _ in points]
    slopes, spacing = _slopes(points), (xs[-1] - xs[0]) / (count - 1)
    grid = sorted({*xs, *(xs[0] + spacing * index for index in range(1, count - 1))})
    curve, left = [points[0]], 0
    for x in grid[1:]:
        while x > xs[left + 1]:
            left += 1
        (x0, y0), (x1, y1) = points[left], points[left + 1]
        share, rise, width = (x - x0) / (x1 - x0), y1 - y0, x1 - x0
        bulge = (1 - share) * (slopes[left] * width - rise) - share * (slopes[left + 1] * width - rise)
        curve.append((x, y1 if x == x1 else y0 + share * (rise + (1 - share) * bulge)))
    return curve


def _slopes(points: _Curve) -> list[float]:
    chords = [(x1 - x0, (y1 - y0) / (x1 - x0)) for (x0, y0), (x1, y1) in pairwise(points)]
    if len(chords) == 1:
        return [chords[0][1]] * 2
    inner = [
        3 * (width0 + width1) / ((2 * width1 + width0) / slope0 + (width1 + 2 * width0) / slope1)
        if slope0 * slope1 > 0
        else 0.0
        for (width0, slope0), (width1, slope1) in pairwise(chords)
    ]
    return [_end_slope(*chords[0], *chords[1]), *inner, _end_slope(*chords[-1], *chords[-2])]


def _end_slope(width: float, slope: float, next_width: float, next_slope: float) -> float:
    """That of the parabola through the last three points, held back where it would overshoot."""
    found = ((2 * width + next_width) * slope - width * next_slope) / (width + next_width)
    if found * slope <= 0:
        return 0.0
    return 3 * slope if slope * next_slope <= 0 and abs(found) > 3 * abs(slope) else found


def crossing(
    xs1: Sequence[float], ys1: Sequence[float], xs2: Sequence[float], ys2: Sequence[float], *, smooth: bool = False
) -> tuple[float, float]:
    """The leftmost point where two curves meet. If they do not, each is extended a little.

    >>> crossing([0, 2], [0, 2], [0, 2], [3, -1])
    (1.0, 1.0)
    """
    shape = smooth_points if smooth else _distinct
    first, second = shape(xs1, ys1), shape(xs2, ys2)
    point = _meeting(first, second) or _meeting(_extended(first), _extended(second))
    if point is None:
        raise NoValueError("no_root")
    return point


def zero_crossing(xs: Sequence[float], ys: Sequence[float], *, smooth: bool = False) -> float:
    """Where a curve meets the x axis.

    >>> zero_crossing([0, 1, 2], [3, 1, -1])
    1.5
    """
    return crossing(xs, ys, [min(xs, default=0), max(xs, default=0)], [0, 0], smooth=smooth)[0]


def _distinct(xs: Sequence[float], ys: Sequence[float]) -> list[tuple[float, float]]:
    points = sorted(dict(zip(xs, ys, strict=True)).items())
    if len(points) < 2:
        raise NoValueError("too_few_points")
    return points


def _extended(curve: _Curve) -> _Curve:
    reach = (curve[-1][0] - curve[0][0]) * _EXTENSION
    left, right = curve[0][0] - reach, curve[-1][0] + reach
    return [(left, _along(curve, left)), *curve, (right, _along(curve, right))]


def _meeting(first: _Curve, second: _Curve) -> tuple[float, float] | None:
    start, end = max(first[0][0], second[0][0]), min(first[-1][0], second[-1][0])
    shared = sorted({x for x, _ in (*first, *second) if start <= x <= end})
    gaps = ((x, _along(first, x) - _along(second, x)) for x in shared)
    for (x0, gap0), (x1, gap1) in pairwise(gaps):
        if gap0 * gap1 <= 0 and gap0 != gap1:
            x = x0 + (x1 - x0) * gap0 / (gap0 - gap1)
            return x, _along(first, x)
    return None
