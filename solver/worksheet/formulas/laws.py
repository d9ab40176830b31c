"""Reads the source of a physics law as a formula, so that the law is written once, in Python."""

import ast
import inspect
import math
from collections.abc import Mapping, Sequence
from functools import cache, reduce
from typing import Any

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.nodes import PI, Call, Name, Node, Option, call, number, rewrite

__all__ = ["VALID", "inline_laws", "without_validity"]

VALID = "valid"
"""`valid(value, condition, "law")` is `value` where the law holds, and has no value elsewhere."""

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.USub: "neg", ast.Not: "not",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=", ast.And: "and", ast.Or: "or",
}  # fmt: skip
_RENAMED = {"log": "ln", "log10": "lg"}


def inline_laws(node: Node) -> Node:
    """The tree with each call of a law replaced by the law's own formula."""
    return rewrite(node, _inline)


def without_validity(node: Node) -> Node:
    return rewrite(node, lambda part: part.arguments[0] if isinstance(part, Call) and part.name == VALID else part)


def _inline(node: Node) -> Node:
    function = physics_functions().get(node.name) if isinstance(node, Call) else None
    if function is None or not function.is_law or not isinstance(node, Call):
        return node
    scope = dict(zip(function.argument_units, node.arguments, strict=True))
    return _LawReader(node.name, function.implementation.__globals__).block(_body(node.name), scope)


@cache
def _body(law: str) -> list[ast.stmt]:
    definition = ast.parse(inspect.getsource(physics_functions()[law].implementation)).body[0]
    assert isinstance(definition, ast.FunctionDef)
    return definition.body


class _LawReader:
    def __init__(self, law: str, module: Mapping[str, Any]) -> None:
        self._law = law
        self._module = module

    def block(self, statements: Sequence[ast.stmt], scope: Mapping[str, Node]) -> Node:
        match statements:
            case [ast.Return(ast.expr() as value), *_]:
                return self._expression(value, scope)
            case [ast.Expr(ast.Constant()), *rest]:
                return self.block(rest, scope)
            case [ast.Expr(ast.Call(ast.Name("require"), [condition, _])), *rest]:
                return call(VALID, self.block(rest, scope), self._expression(condition, scope), Option(self._law))
            case [ast.Assign([ast.Name(name)], value), *rest]:
                return self.block(rest, {**scope, name: self._expression(value, scope)})
            case [ast.If(condition, then, otherwise), *rest]:
                branches = (self.block([*branch, *rest], scope) for branch in (then, otherwise))
                return call("if", self._expression(condition, scope), *branches)
        raise TypeError(f"{self._law} has a statement that no formula can express: make it a routine")

    def _expression(self, source: ast.expr, scope: Mapping[str, Node]) -> Node:
        def read(*parts: ast.expr) -> list[Node]:
            return [self._expression(part, scope) for part in parts]

        match source:
            case ast.Constant(int() | float() as value):
                return number(value)
            case ast.Name(name) if name in scope:
                return scope[name]
            case ast.Name(name) | ast.Attribute(ast.Name("math"), name):
                value = self._module.get(name, getattr(math, name, None))
                if isinstance(value, int | float):
                    return Name(PI) if value == math.pi else number(value)
            case ast.UnaryOp(operator, operand) if type(operator) in _OPERATORS:
                return call(_OPERATORS[type(operator)], *read(operand))
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return call(_OPERATORS[type(operator)], *read(left, right))
            case ast.BoolOp(operator, operands):
                return reduce(lambda a, b: call(_OPERATORS[type(operator)], a, b), read(*operands))
            case ast.Compare(left, operators, others):
                sides = read(left, *others)
                links: list[Node] = [call(_OPERATORS[type(op)], *sides[i : i + 2]) for i, op in enumerate(operators)]
                return reduce(lambda a, b: call("and", a, b), links)
            case ast.IfExp(condition, then, otherwise):
                return call("if", *read(condition, then, otherwise))
            case ast.Call(ast.Name("float"), [value], []):
                return read(value)[0]
            case ast.Call(ast.Name(name) | ast.Attribute(ast.Name("math"), name), arguments, []):
                name = _RENAMED.get(name, name)
                if name in BUILT_INS or name in physics_functions():
                    return _inline(call(name, *read(*arguments)))
        raise TypeError(f"{self._law} uses {ast.unparse(source)}, which no formula can express: make it a routine")
