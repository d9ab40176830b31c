"""A simulated student's pocket calculator. It shares nothing with the marker but the formula itself."""

import math
import operator
from collections.abc import Callable, Mapping
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.compiler import LIST, Program
from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.laws import VALID
from solver.worksheet.formulas.nodes import BINDERS, Call, Column, Name, Node, Number, Option, free_names, option_code

Jotting = tuple[Node, Callable[[float], float]]
"""A part of the formula that is written down on the way, and how it is rounded."""


def _add(left: float, right: float) -> float:
    """A calculator keeps some thirteen figures, so 0.1 + 0.2 - 0.3 is zero on it."""
    total = left + right
    return total if abs(total) > 1e-13 * abs(left) else 0.0


_KEYS: dict[str, Callable[..., Any]] = {
    "+": _add, "-": lambda left, right: _add(left, -right), "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "neg": operator.neg, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq,
    "!=": operator.ne, "and": operator.and_, "or": operator.or_, "not": operator.not_, LIST: lambda *cells: cells,
}  # fmt: skip


def to_figures(value: float, figures: int, *, truncate: bool = False) -> Decimal:
    """The value on the display, cut or rounded to so many figures, trailing zeros kept."""
    context = Context(prec=figures, rounding=ROUND_DOWN if truncate else ROUND_HALF_UP)
    return context.plus(Decimal(f"{value:.11e}")) if value else Decimal(0)


def calculate(node: Node, values: Mapping[str, float], jotting: Jotting | None = None) -> Any:
    """Raises ArithmeticError, ValueError or KeyError where the student cannot go on."""
    match node:
        case Number(value):
            return value
        case Name(name):
            return values[name]
        case Option(option):
            return option_code(option)
        case Column(data):
            return data
        case Call("if", (condition, then, otherwise)):
            return calculate(then if calculate(condition, values) else otherwise, values, jotting)
        case Call(name, (body, condition, _)) if name == VALID:
            if not calculate(condition, values):
                raise ValueError("outside the range of a law")
            return calculate(body, values, jotting)
        case Call(name) if name in BINDERS:
            result = _solver_for(node).bind(values)()
        case _:
            result = _function(node.name)(*(calculate(argument, values, jotting) for argument in node.arguments))
    return jotting[1](result) if jotting and node == jotting[0] and isinstance(result, float) else result


def _function(name: str) -> Callable[..., Any]:
    return _KEYS.get(name) or (BUILT_INS[name] if name in BUILT_INS else physics_functions()[name]).implementation


@lru_cache(maxsize=1024)
def _solver_for(equation: Node) -> Program:
    return Program(equation, free_names(equation))
