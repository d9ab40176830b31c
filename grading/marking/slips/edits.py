"""The formulas that lie one slip away from a given one."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from grading.marking.results import Slip
from solver.worksheet.formulas.compiler import LIST, Function, Program
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import (
    BINDERS,
    PI,
    Call,
    Column,
    Name,
    Node,
    Number,
    call,
    free_names,
    number,
    walk,
)

_LARGEST_EDITED = 120
_CONFUSED_FUNCTIONS = {"sin": "cos", "cos": "sin", "tan": "sin", "ln": "lg", "lg": "ln", "atan": "tan"}


class Edit(NamedTuple):
    slip: Slip
    about: str | None
    function: Function
    """Takes the `free_names` of the original formula."""


_Change = tuple[Slip, Node | None, Node]
"""The kind of slip, the part that it concerns, and what the node becomes."""


@lru_cache(maxsize=1024)
def edits_of(tree: Node) -> tuple[Edit, ...]:
    names = free_names(tree)
    plain = without_validity(tree)
    if isinstance(plain, Call) and (plain.size > _LARGEST_EDITED or any(_is_binder(node) for node in walk(plain))):
        return ()
    changes = {(slip, _subject(part), edited): None for slip, part, edited in _anywhere(plain)}
    return tuple(Edit(slip, about, Program(edited, (), names).bind({})) for slip, about, edited in changes)


def _is_binder(node: Node) -> bool:
    return isinstance(node, Call) and node.name in BINDERS


def _subject(part: Node | None) -> str | None:
    names = [name for name in free_names(part) if name != PI] if part else []
    return names[0] if len(names) == 1 else None


def _anywhere(node: Node) -> Iterator[_Change]:
    if not isinstance(node, Call) or node.name == LIST:
        return
    yield from _here(node)
    for index, argument in enumerate(node.arguments):
        if node.name == "^" and index == 1 and not free_names(argument):
            continue
        for slip, part, edited in _anywhere(argument):
            yield slip, part, Call(node.name, (*node.arguments[:index], edited, *node.arguments[index + 1 :]))


def _here(node: Call) -> Iterator[_Change]:
    match node:
        case Call("+" | "-" as sign, (left, right)):
            yield Slip.TERM_DROPPED, right, left
            yield Slip.TERM_DROPPED, left, right if sign == "+" else call("neg", right)
            yield Slip.SIGN, right, call("-" if sign == "+" else "+", left, right)
            if isinstance(left, Call) and left.name in ("+", "-"):
                yield Slip.TERM_DROPPED, None, left.arguments[0]
            if sign == "-":
                yield Slip.TERM_DROPPED, left, right
        case Call("*", (left, right)):
            yield from ((Slip.FACTOR_DROPPED, dropped, kept) for dropped, kept in ((left, right), (right, left)))
            yield Slip.OPERATOR, right, call("/", left, right)
        case Call("/", (top, bottom)):
            yield Slip.FACTOR_DROPPED, bottom, top
            yield Slip.OPERATOR, bottom, call("*", top, bottom)
            yield Slip.RATIO_INVERTED, None, call("/", bottom, top)
            if isinstance(top, Call) and top.name == "*":
                # `a*b/c` is written for a·(b/c) as often as for (a·b)/c.
                yield Slip.RATIO_INVERTED, None, call("/", call("*", top.arguments[0], bottom), top.arguments[1])
            else:
                yield Slip.FACTOR_DROPPED, top, call("/", number(1), bottom)
        case Call("^", (base, exponent)):
            yield from _power_slips(base, exponent)
        case Call("sqrt" | "cbrt", (inner,)):
            yield Slip.ROOT_FORGOTTEN, None, inner
            if isinstance(inner, Call) and inner.name == "+" and (plain_sum := _without_squares(inner)):
                yield Slip.COMPONENTS_ADDED, None, plain_sum
        case Call("neg", (inner,)):
            yield Slip.SIGN, inner, inner
        case Call(name, (inner,)) if name in _CONFUSED_FUNCTIONS:
            yield Slip.WRONG_FUNCTION, inner, call(_CONFUSED_FUNCTIONS[name], inner)
        case Call("lookup", (Column(data) as column, key)) if data.key_unit:
            yield from ((Slip.TABLE_ROW, key, _neighbouring_row(column, key, offset)) for offset in (-1, 1))


def _power_slips(base: Node, exponent: Node) -> Iterator[_Change]:
    power = exponent.value if isinstance(exponent, Number) else None
    if power is not None and 0 < power < 1:
        yield Slip.ROOT_FORGOTTEN, None, base
        yield Slip.ROOT_FORGOTTEN, None, call("^", base, number(power * 2))
        return
    yield Slip.POWER_FORGOTTEN, base, base
    if power == 2:
        yield Slip.POWER_FORGOTTEN, base, call("*", number(2), base)
    elif power is not None and power > 2:
        yield Slip.POWER_FORGOTTEN, base, call("^", base, number(power - 1))


def _without_squares(node: Node) -> Node | None:
    """`a + b` for `a^2 + b^2`."""
    match node:
        case Call("^", (base, Number(2.0))):
            return base
        case Call("+", (left, right)):
            first, second = _without_squares(left), _without_squares(right)
            return call("+", first, second) if first and second else None
    return None


def _neighbouring_row(column: Column, key: Node, offset: int) -> Node:
    """The value in the nearest row above or below `key`."""
    keys, candidate = Column(replace(column.data, values=column.data.keys[::offset])), Name("key#neighbour")
    return call("lookup", column, call("first", candidate, keys, call(">" if offset > 0 else "<", candidate, key)))
