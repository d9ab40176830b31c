"""Splits a formula that has conditions into its regimes, each a plain formula under plain comparisons."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.laws import VALID
from solver.worksheet.formulas.nodes import BINDERS, Call, Node, call

_MOST_REGIMES = 48
"""Nested conditions multiply. Past this many regimes, the rest are decided at the likely point."""


class Regime(NamedTuple):
    tests: tuple[tuple[Call, bool], ...]
    """Comparisons, each with the outcome that it must have."""
    formula: Node


def open_nodes(node: Node) -> Iterator[Call]:
    """The operations of a formula, innermost first, apart from those that involve a root's own unknown."""
    if isinstance(node, Call):
        if node.name not in BINDERS:
            for argument in node.arguments[:1] if node.name == VALID else node.arguments:
                yield from open_nodes(argument)
        if node.name != VALID:
            yield node


def replaced(node: Node, old: Node, new: Node) -> Node:
    """The tree with every `old` replaced by `new`."""
    if node == old:
        return new
    if isinstance(node, Call):
        return Call(node.name, tuple(replaced(argument, old, new) for argument in node.arguments))
    return node


def has_working_values(node: Node) -> bool:
    """Whether there is more than one operation, so that a student may round a value on the way."""
    operations = [part for part in open_nodes(node) if part.name not in ("neg", "list")]
    return len(operations) > 1 or any(part.name == "root" or part.name in physics_functions() for part in operations)


@lru_cache(maxsize=4096)
def regimes(node: Node) -> tuple[Regime, ...]:
    """If there are too many, the last ones keep their remaining conditions inside."""
    done: list[Regime] = []
    pending = [Regime((), node)]
    while pending:
        tests, formula = pending.pop()
        choice = _first_choice(formula)
        if choice is None or len(done) + len(pending) >= _MOST_REGIMES:
            done.append(Regime(tests, formula))
            continue
        test, then, otherwise = choice.arguments
        assert isinstance(test, Call)
        if test.name in ("and", "or", "not"):
            pending.append(Regime(tests, replaced(formula, choice, _as_plain_tests(test, then, otherwise))))
            continue
        known = dict(tests).get(test)
        for outcome in (False, True) if known is None else (known,):
            added = (*tests, (test, outcome)) if known is None else tests
            pending.append(Regime(added, replaced(formula, choice, then if outcome else otherwise)))
    return tuple(done)


def _first_choice(node: Node) -> Call | None:
    """The outermost `if` whose own condition holds no other."""
    if not isinstance(node, Call) or node.name in BINDERS:
        return None
    if node.name == "if":
        return _first_choice(node.arguments[0]) or node
    return next(filter(None, map(_first_choice, node.arguments)), None)


def _as_plain_tests(test: Call, then: Node, otherwise: Node) -> Node:
    if test.name == "not":
        return call("if", test.arguments[0], otherwise, then)
    first, second = test.arguments
    rest = call("if", second, then, otherwise)
    return call("if", first, rest, otherwise) if test.name == "and" else call("if", first, then, rest)
