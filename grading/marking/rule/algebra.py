"""A formula as a flat sum of terms or a flat product of factors, however its author grouped it."""

from collections.abc import Iterable
from functools import partial, reduce
from typing import NamedTuple

from solver.worksheet.formulas.nodes import Call, Node, call, number


class Part(NamedTuple):
    node: Node
    is_inverse: bool
    """Whether it is subtracted, or divided by."""

    @property
    def inverted(self) -> "Part":
        return Part(self.node, not self.is_inverse)


def terms_of(node: Node) -> list[Part]:
    return _flattened(node, "+", "-")


def factors_of(node: Node) -> list[Part]:
    return _flattened(node, "*", "/")


def _flattened(node: Node, direct: str, inverse: str) -> list[Part]:
    if not isinstance(node, Call) or node.name not in (direct, inverse):
        return [Part(node, is_inverse=False)]
    left, right = (_flattened(side, direct, inverse) for side in node.arguments)
    return left + (right if node.name == direct else [part.inverted for part in right])


def sum_of(terms: Iterable[Part]) -> Node:
    first, *others = terms
    total = call("neg", first.node) if first.is_inverse else first.node
    for term in others:
        total = call("-" if term.is_inverse else "+", total, term.node)
    return total


def product_of(factors: Iterable[Part]) -> Node:
    """One fraction, with all the divisors below its line."""
    listed = list(factors)
    above, below = ([part.node for part in listed if part.is_inverse == side] for side in (False, True))
    top: Node = reduce(partial(call, "*"), above) if above else number(1)
    return call("/", top, reduce(partial(call, "*"), below)) if below else top
