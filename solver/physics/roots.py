"""Roots of an equation in one unknown, within a fixed amount of work."""

import threading
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import Any

from solver.physics.registry import NoValueError

__all__ = ["find_root"]

_SCAN_PARTS = 64
_MOST_ITERATIONS = 200
# Operations shared by a root and all roots nested in it. Work is counted, not timed, so that every machine agrees.
_WORK_LIMIT = 20_000_000

_state = threading.local()


@cache
def _brentq() -> Any:
    from scipy.optimize import brentq  # Slow to import, and many worksheets have no root.

    return brentq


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
    if ends[0][1] * ends[1][1] > 0:
        ends = _scan(residual, ends[0], ends[1])
    (low, at_low), (high, at_high) = ends
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    try:
        root = float(_brentq()(residual, low, high, xtol=1e-16 * abs(high - low), rtol=1e-13, maxiter=_MOST_ITERATIONS))
    except RuntimeError:
        raise NoValueError("no_root") from None
    if abs(residual(root)) > max(abs(at_low), abs(at_high)):
        raise NoValueError("no_root")
    return root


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
        if left[1] * right[1] <= 0:
            return [left, right]
    raise NoValueError("no_root")
