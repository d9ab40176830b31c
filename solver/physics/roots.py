"""Roots of an equation in one unknown, within a fixed amount of work.

Importing SciPy's solvers takes longer than all the rest of starting `mark`, so this one is written out, and the
tests hold it against them.
"""

import threading
from collections.abc import Callable
from itertools import pairwise

from solver.physics.registry import NoValueError

__all__ = ["find_root"]

_SCAN_PARTS = 64
_MOST_ITERATIONS = 200
_PRECISION = 1e-14
# Operations shared by a root and all roots nested in it. Work is counted, not timed, so that every machine agrees.
_WORK_LIMIT = 20_000_000

_state = threading.local()


def find_root(residual: Callable[[float], float], low: float, high: float, cost: int = 20) -> float:
    """Where `residual` changes sign between `low` and `high`; a jump across zero counts, a pole does not.

    If the ends have the same sign, the lowest crossing found by a scan is taken.
    `cost` is the number of operations in one evaluation.

    >>> round(find_root(lambda x: x * x - 2, 0, 2), 6)
    1.414214
    """
    is_outermost = getattr(_state, "work", None) is None
    if is_outermost:
        _state.work = [_WORK_LIMIT]
    work: list[int] = _state.work

    def counted(x: float) -> float:
        work[0] -= cost
        if work[0] < 0:
            raise NoValueError("too_much_work")
        return residual(x)

    try:
        return _solve(counted, low, high)
    finally:
        if is_outermost:
            _state.work = None


def _solve(residual: Callable[[float], float], low: float, high: float) -> float:
    ends = [_end(residual, low, high), _end(residual, high, low)]
    if not _straddle(ends[0][1], ends[1][1]):
        ends = _scan(residual, ends[0], ends[1])
    (low, at_low), (high, at_high) = ends
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    root, at_root = _narrow(residual, ends[0], ends[1])
    if not abs(at_root) <= max(abs(at_low), abs(at_high)):
        raise NoValueError("no_root")
    return root


def _narrow(
    residual: Callable[[float], float], first: tuple[float, float], second: tuple[float, float]
) -> tuple[float, float]:
    """Chandrupatla's method: inverse quadratic interpolation where that is safe, and halving elsewhere."""
    (new, at_new), (opposite, at_opposite) = first, second
    least_step = _PRECISION**1.5 * abs(opposite - new)
    share = 0.5
    for _ in range(_MOST_ITERATIONS):
        x = new + share * (opposite - new)
        value = residual(x)
        if (value > 0) == (at_new > 0):
            old, at_old = new, at_new
        else:
            old, at_old, opposite, at_opposite = opposite, at_opposite, new, at_new
        new, at_new = x, value
        best = (new, at_new) if abs(at_new) < abs(at_opposite) else (opposite, at_opposite)
        step = _PRECISION * abs(best[0]) + least_step
        if best[1] == 0 or abs(opposite - new) <= 2 * step:
            return best
        position, rise = (new - opposite) / (old - opposite), (at_new - at_opposite) / (at_old - at_opposite)
        share = 0.5
        if rise * rise < position and (1 - rise) * (1 - rise) < 1 - position:
            share = at_new / (at_opposite - at_new) * at_old / (at_opposite - at_old)
            share += (old - new) / (opposite - new) * at_new / (at_old - at_new) * at_opposite / (at_old - at_opposite)
        margin = step / abs(opposite - new)
        share = min(max(share, margin), 1 - margin)
    raise NoValueError("no_root")


def _straddle(first: float, second: float) -> bool:
    return first <= 0 <= second or second <= 0 <= first


def _end(residual: Callable[[float], float], end: float, other: float) -> tuple[float, float]:
    try:
        return end, residual(end)
    except (ArithmeticError, ValueError):
        # Brackets naturally start at zero flow, where a friction factor has no value.
        end += (other - end) * 1e-12
        return end, residual(end)


def _scan(
    residual: Callable[[float], float], first: tuple[float, float], last: tuple[float, float]
) -> list[tuple[float, float]]:
    inner = (first[0] + (last[0] - first[0]) * part / _SCAN_PARTS for part in range(1, _SCAN_PARTS))
    for left, right in pairwise([first, *((x, residual(x)) for x in inner), last]):
        if _straddle(left[1], right[1]):
            return [left, right]
    raise NoValueError("no_root")
