"""Turns a resolved tree into a Python function.

The source is assembled from fixed operators, generated identifiers and the `repr` of floats. No text of a worksheet
reaches it, and the function sees no built-ins.
"""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property
from typing import Any

from solver.physics.registry import NoValueError, physics_functions, require
from solver.physics.roots import find_root
from solver.worksheet.formulas.functions import BUILT_INS, NOISE
from solver.worksheet.formulas.laws import VALID
from solver.worksheet.formulas.nodes import (
    COMPARISONS,
    Call,
    Column,
    Name,
    Node,
    Number,
    Option,
    free_names,
    option_code,
)

__all__ = ["FAILURES", "LIST", "Function", "Program"]

Function = Callable[..., float]
FAILURES = (ArithmeticError, ValueError)
"""What a compiled formula raises where it has no value. It may also return an infinity or NaN."""
LIST = "list"
"""A call that stands for the cells of a column."""


class Program:
    """A formula as a function of `inputs`, once the values of the `fixed` names are bound."""

    def __init__(self, tree: Node, fixed: Collection[str], inputs: Sequence[str] | None = None) -> None:
        names = free_names(tree)
        self.tree = tree
        self.fixed = tuple(name for name in names if name in fixed)
        self.inputs = tuple(name for name in names if name not in fixed) if inputs is None else tuple(inputs)

    def bind(self, values: Mapping[str, float]) -> Function:
        return self._factory(*[values[name] for name in self.fixed])

    @cached_property
    def _factory(self) -> Callable[..., Function]:
        writer = _Writer((*self.fixed, *self.inputs))
        fixed, inputs = (", ".join(writer.variables[name] for name in group) for group in (self.fixed, self.inputs))
        writer.lines = [f"def bind({fixed}):"]
        writer.function("formula", inputs, self.tree, 1)
        namespace = {"__builtins__": {}, **writer.objects}
        exec("\n".join([*writer.lines, " return formula"]), namespace)
        factory: Callable[..., Function] = namespace["bind"]
        return factory


def _first(candidates: Sequence[float], holds: Callable[[float], bool]) -> float:
    for candidate in candidates:
        if holds(candidate):
            return candidate
    raise NoValueError("none_fits")


class _Writer:
    def __init__(self, names: Sequence[str]) -> None:
        self.variables = {name: f"x{index}" for index, name in enumerate(names)}
        self.objects: dict[str, Any] = {"abs": abs, "pow": math.pow}
        self.lines: list[str] = []
        self._count = 0

    def function(self, name: str, parameters: str, body: Node, indent: int) -> None:
        self._line(indent, f"def {name}({parameters}):")
        self._line(indent + 1, f"return {self._write(body, indent + 1, {})}")

    def _line(self, indent: int, text: str) -> None:
        self.lines.append(" " * indent + text)

    def _fresh(self) -> str:
        self._count += 1
        return f"t{self._count}"

    def _object(self, value: object) -> str:
        name = self._fresh()
        self.objects[name] = value
        return name

    def _store(self, expression: str, indent: int) -> str:
        if expression.isidentifier():
            return expression
        name = self._fresh()
        self._line(indent, f"{name} = {expression}")
        return name

    def _write(self, node: Node, indent: int, known: dict[Node, str]) -> str:
        """An expression for `node`, after any statements that it needs. `known` has what is already computed."""
        match node:
            case Number(value):
                return f"({value!r})"
            case Option(option):
                return repr(option_code(option))
            case Name(name):
                return self.variables[name]
            case Column(data):
                return self._object(data)
        if node in known:
            return known[node]
        expression = self._call(node, indent, known)
        if expression.isidentifier():
            known[node] = expression
        return expression

    def _call(self, node: Call, indent: int, known: dict[Node, str]) -> str:
        match node:
            case Call("if", (condition, then, otherwise)):
                result = self._fresh()
                for opening, branch in ((f"if {self._write(condition, indent, known)}:", then), ("else:", otherwise)):
                    self._line(indent, opening)
                    self._line(indent + 1, f"{result} = {self._write(branch, indent + 1, dict(known))}")
                return result
            case Call(name, (value, condition, Option(law))) if name == VALID:
                holds = self._write(condition, indent, known)
                self._line(indent, f"if not {holds}: {self._object(require)}(False, {self._object(law)})")
                return self._write(value, indent, known)
            case Call("root", (Name(unknown), Call(_, sides) as equation, low, high)):
                bounds = ", ".join(self._write(bound, indent, known) for bound in (low, high))
                residual = self._closure(unknown, Call("-", sides), indent)
                return self._store(f"{self._object(find_root)}({residual}, {bounds}, {equation.size + 20})", indent)
            case Call("first", (Name(unknown), Column(data), condition)):
                holds = self._closure(unknown, condition, indent)
                return self._store(f"{self._object(_first)}({self._object(data.values)}, {holds})", indent)
        return self._operation(node, [self._write(argument, indent, known) for argument in node.arguments], indent)

    def _closure(self, unknown: str, body: Node, indent: int) -> str:
        outer = self.variables
        name, parameter = self._fresh(), self._fresh()
        self.variables = {**outer, unknown: parameter}
        self.function(name, parameter, body, indent)
        self.variables = outer
        return name

    def _operation(self, node: Call, operands: list[str], indent: int) -> str:
        name = node.name
        if name in ("+", "-"):
            left, result = self._store(operands[0], indent), self._fresh()
            self._line(indent, f"{result} = {left} {name} {operands[1]}")
            self._line(indent, f"if abs({result}) < {NOISE} * abs({left}): {result} = 0.0")
            return result
        if name in COMPARISONS or name in ("*", "/", "and", "or"):
            return f"({operands[0]} {name} {operands[1]})"
        if name in ("neg", "not"):
            return f"({'-' if name == 'neg' else 'not '}{operands[0]})"
        if name == LIST:
            return f"[{', '.join(operands)}]"
        if name == "^":
            # Unlike `**`, this fails on a negative base rather than giving a complex number.
            return f"pow({operands[0]}, {operands[1]})"
        function = BUILT_INS[name] if name in BUILT_INS else physics_functions()[name]
        expression = f"{self._object(function.implementation)}({', '.join(operands)})"
        return expression if name in BUILT_INS else self._store(expression, indent)
