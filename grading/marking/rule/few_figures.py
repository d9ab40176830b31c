"""A value that is right but for being written with too few figures."""

from collections.abc import Sequence

from grading.marking.rule.intervals import SLACK, unit_of
from grading.marking.rule.windows import TypedNumber, Window


def has_too_few_figures(typed: TypedNumber, windows: Sequence[Window], figures: int) -> bool:
    """Whether the value is a window, rounded or cut to fewer figures than required."""
    size = abs(typed.value)
    for digits in range(typed.least_digits, min(typed.digits + 1, figures)) if size else ():
        below = unit_of(size * (1 - 1e-6), digits, typed.factor) / 2
        above = unit_of(size, digits, typed.factor) / (1 if digits > 1 else 2)
        for window in windows:
            low, high = (window.low, window.high) if typed.value > 0 else (-window.high, -window.low)
            if not window.way.is_discrete and low < size + above and high >= size - below * SLACK:
                return True
    return False
