"""The syntax tree of a formula.

Operators are calls too, named `+ - * / ^ neg < <= > >= == != and or not`. Once a formula is resolved, a `Name` is
`pi`, a given, a step, a cell (`pipe.3.Q`), a cell of the current or previous row (`pipe.N.Q`, `pipe.P.Q`), a whole
column (`pipe.*.Q`), the row number (`N#row`), or an unknown bound by `root` or `first` (`Q#…`).
A name with `#` is written as the part before it.
"""

import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from solver.worksheet.formulas.lookups import LookupColumn
from solver.worksheet.units import Unit

__all__ = [
    "BINDERS",
    "COMPARISONS",
    "PI",
    "ROW_NUMBER",
    "Call",
    "Column",
    "Name",
    "Node",
    "Number",
    "Option",
    "call",
    "free_names",
    "number",
    "option_code",
    "rewrite",
    "walk",
]

PI = "pi"
ROW_NUMBER = "N#row"
COMPARISONS = frozenset({"<", "<=", ">", ">=", "==", "!="})
BINDERS = frozenset({"root", "first"})
"""Calls whose first argument names an unknown of their own."""


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    """In SI."""
    text: str = field(compare=False)
    """As written, in `unit`."""
    unit: Unit | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Name:
    id: str


@dataclass(frozen=True, slots=True)
class Option:
    """A quoted name, such as `"laminar"`."""

    id: str


@dataclass(frozen=True, slots=True)
class Column:
    """A column of a reference table."""

    data: LookupColumn


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: tuple["Node", ...]
    size: int = field(init=False, compare=False, repr=False)
    depth: int = field(init=False, compare=False, repr=False)
    _hash: int = field(init=False, compare=False, repr=False)

    def __post_init__(self) -> None:
        # Kept on the node, so that limits and look-ups cost the same however large the tree is.
        calls = [argument for argument in self.arguments if isinstance(argument, Call)]
        object.__setattr__(self, "size", 1 + len(self.arguments) + sum(inner.size - 1 for inner in calls))
        object.__setattr__(self, "depth", 1 + max((inner.depth for inner in calls), default=0))
        object.__setattr__(self, "_hash", hash((self.name, self.arguments)))

    def __hash__(self) -> int:
        return self._hash


Node = Number | Name | Option | Column | Call


def call(name: str, *arguments: Node) -> Call:
    return Call(name, arguments)


def number(value: float) -> Number:
    return Number(float(value), repr(value))


def option_code(option: str) -> float:
    """The number that stands for an option in a calculation, so that every value is a float."""
    return float(zlib.crc32(option.encode()))


def walk(node: Node) -> Iterator[Node]:
    """Every node, parents first, from left to right."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if isinstance(current, Call):
            pending.extend(reversed(current.arguments))


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """A copy of the tree with `change` applied to every node, children first."""
    if isinstance(node, Call):
        node = Call(node.name, tuple(rewrite(argument, change) for argument in node.arguments))
    return change(node)


def free_names(node: Node) -> tuple[str, ...]:
    """The names that a resolved formula takes from outside, in order of first use."""
    return tuple(dict.fromkeys(part.id for part in walk(node) if isinstance(part, Name) and "#" not in part.id))
