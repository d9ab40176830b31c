"""The built-in functions of the formula language, beside those of `solver.physics`."""

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache, partial

from solver.physics import curves
from solver.physics.registry import require
from solver.worksheet.formulas.lookups import LookupColumn

__all__ = ["BUILT_INS", "NOISE", "OTHER_NAMES", "SPECIAL_FORMS", "Argument", "BuiltIn", "Yields"]

NOISE = 2e-14
"""A result this small beside the terms that it came from is a rounding error of binary floats, and so zero."""
SPECIAL_FORMS = frozenset({"if", "root", "first", "previous"})
OTHER_NAMES = {
    "tg": "tan", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos", "arctan2": "atan2",
    "sh": "sinh", "ch": "cosh", "th": "tanh", "log10": "lg", "average": "mean", "avg": "mean",
    "std": "stdev", "ceiling": "ceil", "sgn": "sign", "student": "student_t", "tinv": "student_t", "prev": "previous",
}  # fmt: skip
"""What books and spreadsheets call some of the functions."""


class Argument(Enum):
    NUMBER = auto()
    COLUMN = auto()
    """A whole column of the student's table."""
    TABLE = auto()
    """A column of a reference table."""


class Yields(Enum):
    """How the dimension of a result follows from those of the arguments."""

    PURE = auto()
    """Pure numbers in and out."""
    SAME = auto()
    """One dimension for every argument and the result."""
    RATIO = auto()
    """One dimension for every argument; a pure number out."""
    SQUARE_ROOT = auto()
    CUBE_ROOT = auto()
    LOOKUP = auto()
    X = auto()
    """Arguments run x, y, x, y…; the result is an x."""
    Y = auto()


@dataclass(frozen=True)
class BuiltIn:
    implementation: Callable[..., float]
    yields: Yields
    arguments: tuple[Argument, ...] = (Argument.NUMBER,)
    is_variadic: bool = False
    is_discrete: bool = False


def _exact_at_zeros(function: Callable[[float], float]) -> Callable[[float], float]:
    def evaluate(angle: float) -> float:
        value = function(angle)
        return 0.0 if abs(value) < NOISE * min(abs(angle), 10) else value

    return evaluate


def _whole(function: Callable[[float], int]) -> Callable[[float], float]:
    # 0.3/0.1 is just below 3 in binary, and must not be floored to 2.
    return lambda value: float(function(float(f"{value:.13g}")))


def _crossing(axis: int, *columns: Sequence[float], smooth: bool = False) -> float:
    return curves.crossing(*columns, smooth=smooth)[axis]


@lru_cache(maxsize=256)
def _student_t(confidence: float, freedom: float) -> float:
    """Student's coefficient for a two-sided interval."""
    from scipy.special import stdtrit  # It is slow to import, and few worksheets get here.

    # A significance level such as 0.05, given for the confidence, would quietly make the interval 40 times too narrow.
    require(0.5 <= confidence < 1 and freedom >= 1, "student_t")
    return float(stdtrit(freedom, (1 + confidence) / 2))


_N, _C = Argument.NUMBER, Argument.COLUMN
BUILT_INS: dict[str, BuiltIn] = {
    "sqrt": BuiltIn(math.sqrt, Yields.SQUARE_ROOT),
    "cbrt": BuiltIn(math.cbrt, Yields.CUBE_ROOT),
    "abs": BuiltIn(abs, Yields.SAME),
    "min": BuiltIn(min, Yields.SAME, (_N, _N), is_variadic=True),
    "max": BuiltIn(max, Yields.SAME, (_N, _N), is_variadic=True),
    "exp": BuiltIn(math.exp, Yields.PURE),
    "ln": BuiltIn(math.log, Yields.PURE),
    "lg": BuiltIn(math.log10, Yields.PURE),
    "sin": BuiltIn(_exact_at_zeros(math.sin), Yields.PURE),
    "cos": BuiltIn(_exact_at_zeros(math.cos), Yields.PURE),
    "tan": BuiltIn(_exact_at_zeros(math.tan), Yields.PURE),
    "asin": BuiltIn(math.asin, Yields.PURE),
    "acos": BuiltIn(math.acos, Yields.PURE),
    "atan": BuiltIn(math.atan, Yields.PURE),
    "atan2": BuiltIn(math.atan2, Yields.RATIO, (_N, _N)),
    "sinh": BuiltIn(math.sinh, Yields.PURE),
    "cosh": BuiltIn(math.cosh, Yields.PURE),
    "tanh": BuiltIn(math.tanh, Yields.PURE),
    "student_t": BuiltIn(_student_t, Yields.PURE, (_N, _N)),
    "sign": BuiltIn(lambda value: float((value > 0) - (value < 0)), Yields.RATIO),
    "floor": BuiltIn(_whole(math.floor), Yields.PURE, is_discrete=True),
    "ceil": BuiltIn(_whole(math.ceil), Yields.PURE, is_discrete=True),
    "round": BuiltIn(_whole(lambda value: math.floor(value + 0.5)), Yields.PURE, is_discrete=True),
    "lookup": BuiltIn(LookupColumn.at, Yields.LOOKUP, (Argument.TABLE, _N)),
    "sum": BuiltIn(math.fsum, Yields.SAME, (_C,)),
    "mean": BuiltIn(statistics.fmean, Yields.SAME, (_C,)),
    "stdev": BuiltIn(statistics.stdev, Yields.SAME, (_C,)),
    "least": BuiltIn(min, Yields.SAME, (_C,)),
    "greatest": BuiltIn(max, Yields.SAME, (_C,)),
    "count": BuiltIn(lambda column: float(len(column)), Yields.RATIO, (_C,)),
    "interpolate": BuiltIn(curves.interpolate, Yields.Y, (_C, _C, _N)),
    "log_interpolate": BuiltIn(curves.log_interpolate, Yields.Y, (_C, _C, _N)),
    "zero_crossing": BuiltIn(curves.zero_crossing, Yields.X, (_C, _C)),
    "crossing_x": BuiltIn(partial(_crossing, 0), Yields.X, (_C,) * 4),
    "crossing_y": BuiltIn(partial(_crossing, 1), Yields.Y, (_C,) * 4),
    "smooth_zero_crossing": BuiltIn(partial(curves.zero_crossing, smooth=True), Yields.X, (_C, _C)),
    "smooth_crossing_x": BuiltIn(partial(_crossing, 0, smooth=True), Yields.X, (_C,) * 4),
    "smooth_crossing_y": BuiltIn(partial(_crossing, 1, smooth=True), Yields.Y, (_C,) * 4),
}
