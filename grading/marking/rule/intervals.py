"""Intervals of floats, units in the last figure, and the range of a function over intervals."""

from collections.abc import Iterable, Sequence
from math import floor, isfinite, log10
from typing import NamedTuple

from grading.marking.rule.time_limit import check_time
from solver.worksheet.formulas.compiler import FAILURES, Function

SLACK = 1 + 1e-9
"""Exactly one unit off must pass, whatever binary floats say."""
_EDGE_HALVINGS = 18
"""Finds the edge of a function's domain to a few millionths of the interval."""
_NEARLY_VANISHED = 0.02
"""A root that has shrunk to this share of itself by that edge is taken to reach zero there."""


class Interval(NamedTuple):
    low: float
    high: float
    point: float
    """The most likely value within it."""

    def scaled(self, factor: float) -> "Interval":
        ends = self.low * factor, self.high * factor
        return Interval(min(ends), max(ends), self.point * factor)


def exact(value: float) -> Interval:
    return Interval(value, value, value)


def around(value: float, margin: float) -> Interval:
    return Interval(value - margin, value + margin, value)


def unit_of(value: float, figures: int, factor: float = 1.0) -> float:
    """One in the last of `figures` figures of an SI value, when it is written in a unit worth `factor`."""
    size = abs(value) / factor * SLACK
    if not 0 < size < 1e307:
        return 0.0
    return 10.0 ** (floor(log10(size)) - figures + 1) * factor


def rounded(value: float, figures: int, factor: float = 1.0, *, truncate: bool = False) -> float:
    unit = unit_of(value, figures, factor)
    if not unit:
        return value
    count = floor(abs(value) / unit + (1e-9 if truncate else 0.5 + 1e-9))
    return count * unit if value > 0 else -count * unit


def merged(intervals: Iterable[Interval], most: int) -> tuple[Interval, ...]:
    """Overlapping intervals joined; and the closest ones too, while there are more than `most`."""
    joined: list[Interval] = []
    for interval in sorted(intervals):
        if joined and interval.low <= joined[-1].high:
            joined[-1] = _spanning(joined[-1], interval)
        else:
            joined.append(interval)
    while len(joined) > most:
        left = min(range(len(joined) - 1), key=lambda i: _relative_gap(joined[i].high, joined[i + 1].low))
        joined[left : left + 2] = [_spanning(joined[left], joined[left + 1])]
    return tuple(joined)


def _spanning(lower: Interval, upper: Interval) -> Interval:
    return Interval(lower.low, max(lower.high, upper.high), lower.point)


def _relative_gap(below: float, above: float) -> float:
    return (above - below) / max(abs(below), abs(above))


def value_at(function: Function, arguments: Iterable[float]) -> float | None:
    try:
        value = function(*arguments)
    except FAILURES:
        return None
    return value if isfinite(value) else None


def sample(function: Function, inputs: Sequence[Interval]) -> list[float]:
    """Values of `function` that include its extremes over the inputs, that at their likely point first.

    The extreme corners are found from one-at-a-time signs. The list is empty where the function has no value.
    """
    check_time()
    point = [interval.point for interval in inputs]
    centre = value_at(function, point)
    if centre is None:
        return _sample_off_centre(function, inputs)
    values = [centre]
    lowest, highest = point.copy(), point.copy()
    varying = 0
    for index, (low, high, likely) in enumerate(inputs):
        if low == high:
            continue
        varying += 1
        point[index] = low
        at_low = centre if low == likely else value_at(function, point)
        if at_low is None:
            low, at_low = _edge(function, point, index, likely, centre)
        point[index] = high
        at_high = centre if high == likely else value_at(function, point)
        if at_high is None:
            high, at_high = _edge(function, point, index, likely, centre)
        values += (at_low, at_high)
        if low < 0 < high:
            point[index] = 0.0
            values += _found(value_at(function, point))
        point[index] = likely
        lowest[index], highest[index] = (low, high) if at_low <= at_high else (high, low)
    if varying > 1:
        for corner in (lowest, highest):
            value = value_at(function, corner)
            values.append(_corner_edge(function, point, corner, centre) if value is None else value)
    return values


def _found(value: float | None) -> list[float]:
    return [] if value is None else [value]


def _edge(function: Function, point: list[float], index: int, good: float, at_good: float) -> tuple[float, float]:
    """The last input, from `good` towards `point[index]`, at which the function has a value, and that value."""
    bad, start = point[index], at_good
    for _ in range(_EDGE_HALVINGS if at_good else 0):
        point[index] = (good + bad) / 2
        value = value_at(function, point)
        good, bad, at_good = (good, point[index], at_good) if value is None else (point[index], bad, value)
    # A root vanishes at the edge of its domain, which halving only approaches.
    return good, 0.0 if abs(at_good) < abs(start) * _NEARLY_VANISHED else at_good


def _corner_edge(function: Function, centre: Sequence[float], corner: Sequence[float], at_centre: float) -> float:
    def along(share: float) -> float:
        return function(*(start + (end - start) * share for start, end in zip(centre, corner, strict=True)))

    return _edge(along, [1.0], 0, 0.0, at_centre)[1]


def _sample_off_centre(function: Function, inputs: Sequence[Interval]) -> list[float]:
    """The likely point lies just outside the function's domain, so look for an end of one input that lies inside."""
    for index, (low, high, likely) in enumerate(inputs):
        for end in {low, high} - {likely}:
            moved = [*inputs[:index], Interval(low, high, end), *inputs[index + 1 :]]
            if value_at(function, [interval.point for interval in moved]) is not None:
                return sample(function, moved)
    return []
