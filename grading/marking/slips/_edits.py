"""The formulas that lie one slip away from a given one, each with how usual that slip is."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import combinations
from math import pi
from typing import NamedTuple

from grading.marking.results import Slip
from grading.marking.rule.algebra import Part, factors_of, product_of, sum_of, terms_of
from grading.marking.slips._brackets import miskeyed, with_another_reach
from grading.marking.slips._evidence import COMMON, RARE, UNUSUAL, USUAL
from solver.worksheet.formulas.compiler import LIST, Function, Program
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import (
    BINDERS,
    PI,
    Call,
    Name,
    Node,
    Number,
    call,
    free_names,
    number,
    rewrite,
    walk,
)

_LARGEST_EDITED = 120
_LARGEST_REGROUPED = 45
"""Nodes in a formula. A larger one is not keyed in at one go, and has so many groupings that one would fit anything."""
_CONFUSED_FUNCTIONS = {
    "sin": ("cos", "tan"), "cos": ("sin",), "tan": ("sin",), "ln": ("lg",), "lg": ("ln",), "atan": ("tan",),
    "asin": ("acos",), "acos": ("asin",),
}  # fmt: skip
_ANGLE_MODES = (180 / pi, 0.9, pi / 180)
"""Degrees read as radians, degrees read as grads, and radians read as degrees."""


class Edit(NamedTuple):
    slip: Slip
    about: str | None
    odds: float
    function: Function
    """Takes the `free_names` of the original formula."""


class _Change(NamedTuple):
    slip: Slip
    odds: float
    part: Node | None
    """The part that the slip concerns."""
    result: Node


@lru_cache(maxsize=1024)
def edits_of(tree: Node) -> tuple[Edit, ...]:
    names, plain = free_names(tree), without_validity(tree)
    if not isinstance(plain, Call) or plain.size > _LARGEST_EDITED or is_equation(plain):
        return ()
    changes = [*_anywhere(plain, None, is_small=plain.size <= _LARGEST_REGROUPED), *_throughout(plain)]
    odds: dict[tuple[Slip, str | None, Node], float] = {}
    for change in changes:
        key = (change.slip, _subject(change.part), change.result)
        odds[key] = max(change.odds, odds.get(key, 0.0))
    functions = {edited: Program(edited, (), names).bind({}) for edited in {key[2] for key in odds} - {plain}}
    return tuple(
        Edit(slip, about, weight, functions[edited])
        for (slip, about, edited), weight in odds.items()
        if edited != plain
    )


def is_equation(tree: Node) -> bool:
    return any(isinstance(node, Call) and node.name in BINDERS for node in walk(tree))


def _subject(part: Node | None) -> str | None:
    names = [name for name in free_names(part) if name != PI] if part else []
    return names[0] if len(names) == 1 else None


def _throughout(tree: Call) -> Iterator[_Change]:
    """Slips of habit, which are made wherever they can be."""
    for mode in _ANGLE_MODES:
        yield _Change(Slip.ANGLE_MODE, COMMON, None, _in_mode(tree, mode))
    yield _Change(Slip.POWER_FORGOTTEN, USUAL, None, rewrite(tree, _unsquared))
    products = (node for node in walk(tree) if isinstance(node, Call) and node.name in ("*", "/"))
    uses = Counter(part for node in products for part in node.arguments if not isinstance(part, Call))
    for factor in (factor for factor, count in uses.items() if count > 1):
        yield _Change(Slip.FACTOR_DROPPED, COMMON, factor, rewrite(tree, partial(_without_factor, factor)))
    if tree.size <= _LARGEST_REGROUPED:
        yield from (_Change(Slip.BRACKETS, USUAL, None, keyed) for keyed in miskeyed(tree))


def _without_factor(factor: Node, node: Node) -> Node:
    if isinstance(node, Call) and node.name in ("*", "/"):
        return Call(node.name, tuple(number(1) if part == factor else part for part in node.arguments))
    return node


def _in_mode(tree: Node, mode: float) -> Node:
    def change(node: Node) -> Node:
        match node:
            case Call("sin" | "cos" | "tan" as name, (angle,)):
                return call(name, call("*", angle, number(mode)))
            case Call("asin" | "acos" | "atan"):
                return call("/", node, number(mode))
        return node

    return rewrite(tree, change)


def _unsquared(node: Node) -> Node:
    return node.arguments[0] if isinstance(node, Call) and node.name == "^" and node.arguments[1] == number(2) else node


def _anywhere(node: Node, parent: str | None, *, is_small: bool) -> Iterator[_Change]:
    if not isinstance(node, Call) or node.name == LIST:
        return
    yield from _here(node)
    # A sum or a product is taken apart once, from its top.
    if node.name in ("+", "-") and parent not in ("+", "-"):
        yield from _sum_slips(terms_of(node))
    if node.name in ("*", "/") and parent not in ("*", "/"):
        yield from _product_slips(factors_of(node), is_small=is_small)
    if is_small:
        yield from (_Change(Slip.BRACKETS, USUAL / 2, None, other) for other in with_another_reach(node))
    for index, argument in enumerate(node.arguments):
        if node.name == "^" and index == 1 and not free_names(argument):
            continue
        for change in _anywhere(argument, node.name, is_small=is_small):
            arguments = (*node.arguments[:index], change.result, *node.arguments[index + 1 :])
            yield change._replace(result=Call(node.name, arguments))


def _sum_slips(terms: list[Part]) -> Iterator[_Change]:
    for index, term in enumerate(terms):
        before, after = terms[:index], terms[index + 1 :]
        yield _Change(Slip.TERM_DROPPED, COMMON, term.node, sum_of([*before, *after]))
        yield _Change(Slip.SIGN, COMMON if index else UNUSUAL, term.node, sum_of([*before, term.inverted, *after]))
        if len(terms) > 2 or term.is_inverse:
            yield _Change(Slip.TERM_DROPPED, USUAL, None, term.node)
    yield _Change(Slip.SIGN, UNUSUAL, None, sum_of(term.inverted for term in terms))


def _product_slips(factors: list[Part], *, is_small: bool) -> Iterator[_Change]:
    for index, factor in enumerate(factors):
        others = [*factors[:index], *factors[index + 1 :]]
        is_bracket = isinstance(factor.node, Call) and factor.node.name != "^"
        is_whole_numerator = all(other.is_inverse for other in others)
        odds = RARE if is_whole_numerator else UNUSUAL if is_bracket else COMMON
        yield _Change(Slip.FACTOR_DROPPED, odds, factor.node, product_of(others))
        yield _Change(Slip.OPERATOR, USUAL, factor.node, product_of([*others, factor.inverted]))
        if isinstance(factor.node, Name) and factor.node.id != PI:
            squared = Part(call("^", factor.node, number(2)), factor.is_inverse)
            yield _Change(Slip.POWER_FORGOTTEN, RARE, factor.node, product_of([*others, squared]))
    if any(factor.is_inverse for factor in factors):
        yield _Change(Slip.RATIO_INVERTED, COMMON, None, product_of(factor.inverted for factor in factors))
    for pair in combinations(factors, 2) if is_small and len(factors) > 2 else ():
        others = [factor for factor in factors if factor is not pair[0] and factor is not pair[1]]
        if pair[0].is_inverse != pair[1].is_inverse and not any(isinstance(part.node, Number) for part in pair):
            yield _Change(
                Slip.RATIO_INVERTED, USUAL / 2, None, product_of([*others, *(part.inverted for part in pair)])
            )


def _here(node: Call) -> Iterator[_Change]:
    """Slips in one operation as the author grouped it, where an operand may be a whole bracket."""
    match node:
        case Call("+" | "-" as sign, (left, right)):
            if len(terms_of(left)) > 1:
                yield _Change(Slip.TERM_DROPPED, USUAL, left, right if sign == "+" else call("neg", right))
            if len(terms_of(right)) > 1:
                yield _Change(Slip.TERM_DROPPED, USUAL, right, left)
                yield _Change(Slip.SIGN, USUAL, right, call("-" if sign == "+" else "+", left, right))
        case Call("*" | "/" as sign, (left, right)):
            if len(factors_of(left)) > 1:
                yield _Change(Slip.FACTOR_DROPPED, UNUSUAL, left, product_of([Part(right, sign == "/")]))
            if len(factors_of(right)) > 1:
                yield _Change(Slip.FACTOR_DROPPED, USUAL, right, left)
                flipped = call("/" if sign == "*" else "*", left, right)
                is_ratio = sign == "*" and isinstance(right, Call) and right.name == "/"
                yield (
                    _Change(Slip.RATIO_INVERTED, COMMON, None, flipped)
                    if is_ratio
                    else _Change(Slip.OPERATOR, USUAL, right, flipped)
                )
        case Call("^", (base, exponent)):
            yield from _power_slips(base, exponent)
        case Call("sqrt" | "cbrt", (inner,)):
            yield _Change(Slip.ROOT_FORGOTTEN, COMMON, None, inner)
            yield _Change(Slip.ROOT_FORGOTTEN, UNUSUAL, None, call("sqrt" if node.name == "cbrt" else "cbrt", inner))
            if len(terms := terms_of(inner)) > 1 and all(_unsquared(term.node) != term.node for term in terms):
                plain_sum = sum_of(Part(_unsquared(term.node), term.is_inverse) for term in terms)
                yield _Change(Slip.COMPONENTS_ADDED, COMMON, None, plain_sum)
        case Call("neg", (inner,)):
            yield _Change(Slip.SIGN, COMMON, inner, inner)
        case Call(name, (inner,)):
            for other in _CONFUSED_FUNCTIONS.get(name, ()):
                yield _Change(Slip.WRONG_FUNCTION, COMMON, inner, call(other, inner))


def _power_slips(base: Node, exponent: Node) -> Iterator[_Change]:
    power = exponent.value if isinstance(exponent, Number) else None
    if power is not None and 0 < power < 1:
        yield _Change(Slip.ROOT_FORGOTTEN, COMMON, None, base)
        yield _Change(Slip.ROOT_FORGOTTEN, USUAL, None, call("^", base, number(power * 2)))
        yield _Change(Slip.ROOT_FORGOTTEN, UNUSUAL, None, call("sqrt", base))
    else:
        yield _Change(Slip.POWER_FORGOTTEN, COMMON, base, base)
    yield _Change(Slip.POWER_FORGOTTEN, USUAL if power == 2 else UNUSUAL, base, call("*", exponent, base))
    if power is None:
        yield _Change(Slip.RATIO_INVERTED, UNUSUAL, None, call("^", base, call("/", number(1), exponent)))
    elif power >= 2:
        yield _Change(Slip.POWER_FORGOTTEN, UNUSUAL, base, call("^", base, number(power + 1)))
        yield _Change(Slip.POWER_FORGOTTEN, USUAL, base, call("^", base, number(power - 1)))
        if power > 3:
            yield _Change(Slip.POWER_FORGOTTEN, USUAL, base, call("^", base, number(2)))
