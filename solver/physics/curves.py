"""Curves given by points: what a student reads from a table or a graph."""

from bisect import bisect_left
from collections.abc import Sequence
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
    import numpy as np  # These two are slow to import, and marking seldom gets here.
    from scipy.interpolate import PchipInterpolator

    known_xs, known_ys = zip(*_distinct(xs, ys), strict=True)
    grid = np.union1d(np.linspace(known_xs[0], known_xs[-1], count), known_xs)
    with np.errstate(all="ignore"):
        return list(zip(grid.tolist(), PchipInterpolator(known_xs, known_ys)(grid).tolist(), strict=True))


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
    xs, ys = zip(*curve, strict=True)
    reach = (xs[-1] - xs[0]) * _EXTENSION
    left, right = xs[0] - reach, xs[-1] + reach
    return [(left, interpolate(xs, ys, left)), *curve, (right, interpolate(xs, ys, right))]


def _meeting(first: _Curve, second: _Curve) -> tuple[float, float] | None:
    (xs1, ys1), (xs2, ys2) = zip(*first, strict=True), zip(*second, strict=True)
    shared = sorted(x for x in {*xs1, *xs2} if max(xs1[0], xs2[0]) <= x <= min(xs1[-1], xs2[-1]))
    gaps = ((x, interpolate(xs1, ys1, x) - interpolate(xs2, ys2, x)) for x in shared)
    for (x0, gap0), (x1, gap1) in pairwise(gaps):
        if gap0 * gap1 <= 0 and gap0 != gap1:
            x = x0 + (x1 - x0) * gap0 / (gap0 - gap1)
            return x, interpolate(xs1, ys1, x)
    return None
