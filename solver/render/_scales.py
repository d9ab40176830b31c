"""The even grid of a plot's axis: 4 to 10 divisions, in steps of 2, 4, 5 or 10 times a power of ten."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from solver.worksheet.units.notation import format_number

LARGEST_VALUE = 1e100
"""A point beyond this is left off a plot."""
_SMALLEST_SPAN = 1e-100
_FINEST_SPAN = 1e-4
"""As a share of the values: finer than this, the marks would need too many figures."""
_FEWEST_DIVISIONS, _MOST_DIVISIONS = 4, 10
_MANTISSAS = (1, 2, 4, 5)
_PLAIN_POWERS = range(-2, 5)
_NOISE = 1e-9


@dataclass(frozen=True)
class Scale:
    step: float
    first: int
    last: int
    """The axis runs from `first` steps to `last` steps."""

    @classmethod
    def covering(cls, values: Sequence[float], most_divisions: int = _MOST_DIVISIONS) -> "Scale":
        low, high = _span(values)
        power = math.floor(math.log10(high - low)) - 1
        steps = (float(f"{mantissa}e{power + extra}") for extra in range(3) for mantissa in _MANTISSAS)
        scales = (cls(step, math.floor(low / step + _NOISE), math.ceil(high / step - _NOISE)) for step in steps)
        scale = next(scale for scale in scales if scale.last - scale.first <= most_divisions)
        return cls(scale.step, scale.first, max(scale.last, scale.first + _FEWEST_DIVISIONS))

    @property
    def ticks(self) -> list[float]:
        return [index * self.step for index in range(self.first, self.last + 1)]

    @property
    def power(self) -> int:
        """The power of ten that is taken out of the marks and written beside the unit."""
        power = math.floor(math.log10(max(abs(self.first), abs(self.last)) * self.step) + _NOISE)
        return 0 if power in _PLAIN_POWERS else power // 3 * 3

    def share(self, value: float) -> float:
        return (value / self.step - self.first) / (self.last - self.first)

    def marks(self, language: str) -> tuple[str, ...]:
        return _marks(self, language)


@lru_cache(maxsize=1024)
def _marks(scale: Scale, language: str) -> tuple[str, ...]:
    return tuple(format_number(tick / 10.0**scale.power, language, 8) for tick in scale.ticks)


def _span(values: Sequence[float]) -> tuple[float, float]:
    """The range to cover. It starts from zero unless that would crowd the points into less than half of it."""
    low, high = min(values, default=0.0), max(values, default=0.0)
    size = max(abs(low), abs(high))
    if size < _SMALLEST_SPAN:
        return 0.0, 1.0
    if not _FINEST_SPAN * size < high - low < size / 2:
        return min(low, 0.0), max(high, 0.0)
    return low, high
