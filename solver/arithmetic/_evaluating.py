"""What a calculation in numbers comes to."""

import math
import operator
from collections.abc import Callable, Mapping

from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.nodes import PI, Call, Name, Node, Number, walk

_TRIGONOMETRIC, _INVERSE = ("sin", "cos", "tan"), ("asin", "acos", "atan")
_FUNCTIONS = ("sqrt", "cbrt", "abs", "exp", "ln", "lg", "min", "max", *_TRIGONOMETRIC, *_INVERSE)
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    **{name: BUILT_INS[name].implementation for name in _FUNCTIONS},
}


def is_computable(node: Call) -> bool:
    return node.name in _OPERATIONS and (node.name not in ("min", "max") or len(node.arguments) > 1)


def value_of(
    tree: Node,
    values: Mapping[str, float] | None = None,
    *,
    in_degrees: bool = False,
    instead: Mapping[int, float] | None = None,
) -> float | None:
    """The value of a working, or None where it has none, as after a division by zero.

    `in_degrees` is the calculator's mode: it holds for angles that have no ° and no π, and for arcsin and its kin.
    `instead` puts other values in the place of some of the tree's numbers, by the `id` of their nodes.
    """

    def value(node: Node) -> float:
        match node:
            case Number():
                return instead.get(id(node), node.value) if instead else node.value
            case Name(name):
                return math.pi if name == PI else (values or {})[name]
            case Call(name, (angle,)) if in_degrees and name in _TRIGONOMETRIC and not _states_its_unit(angle):
                return _OPERATIONS[name](math.radians(value(angle)))
            case Call(name, (ratio,)) if in_degrees and name in _INVERSE:
                return math.degrees(_OPERATIONS[name](value(ratio)))
            case Call(name, arguments):
                return _OPERATIONS[name](*map(value, arguments))
        raise ValueError(node)

    try:
        result = value(tree)
    except (ArithmeticError, ValueError, KeyError):
        return None
    return result if math.isfinite(result) else None


def _states_its_unit(angle: Node) -> bool:
    return any(isinstance(node, Name) or (isinstance(node, Number) and node.unit) for node in walk(angle))
