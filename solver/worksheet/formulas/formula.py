"""One formula of a worksheet, and the form that it takes in a particular row."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from solver.worksheet.formulas.cell_ids import PREVIOUS_ROW, in_row, is_whole_column, item_id, row_of
from solver.worksheet.formulas.compiler import LIST, Program
from solver.worksheet.formulas.nodes import (
    COMPARISONS,
    ROW_NUMBER,
    Call,
    Name,
    Node,
    Number,
    free_names,
    number,
    rewrite,
    walk,
)

__all__ = ["Formula", "Layout"]

Layout = Mapping[str, tuple[int, ...]]
"""The numbers of the rows in use, by table."""


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    shown: Node
    """For display: laws are written out, while a definition that has a symbol stays a `Name` or `Call` of its id."""
    tree: Node
    """For computing: everything is written out."""
    fixed: frozenset[str]
    """The names that one variant fixes: givens, constants and pi."""
    resolved: Node | None = None
    """With definitions written out and laws still called. None where its dimensions are not checked."""

    @cached_property
    def names(self) -> tuple[str, ...]:
        return free_names(self.tree)

    @cached_property
    def whole_tables(self) -> tuple[str, ...]:
        """The tables of which it takes whole columns."""
        return tuple(dict.fromkeys(item_id(name) for name in self.names if is_whole_column(name)))

    @cached_property
    def looks_back(self) -> bool:
        return any(row_of(name) == PREVIOUS_ROW for name in self.names)

    @cached_property
    def _depends_on_row(self) -> bool:
        return self.looks_back or Name(ROW_NUMBER) in walk(self.tree)

    def program(self, row: int | None = None, layout: Layout | None = None) -> Program:
        """The formula in `row`. Its inputs are field ids, with `N` for the row itself: see `cell_id`."""
        if not (self._depends_on_row or self.whole_tables):
            return self._plain
        rows = tuple((table, (layout or {}).get(table, ())) for table in self.whole_tables)
        return _in_row(self, row if self._depends_on_row else None, rows)

    def shown_in(self, row: int | None) -> Node:
        """`shown` with the row's number put in, and what depends on that alone decided."""
        return rewrite(self.shown, lambda node: _placed(node, row, None))

    @cached_property
    def _plain(self) -> Program:
        return Program(self.tree, self.fixed)


@lru_cache(maxsize=2048)
def _in_row(formula: Formula, row: int | None, rows: tuple[tuple[str, tuple[int, ...]], ...]) -> Program:
    layout = dict(rows)
    return Program(rewrite(formula.tree, lambda node: _placed(node, row, layout)), formula.fixed)


def _placed(node: Node, row: int | None, layout: Layout | None) -> Node:
    match node:
        case Name(name) if name == ROW_NUMBER and row is not None:
            return number(row)
        case Name(name) if row_of(name) == PREVIOUS_ROW and row is not None:
            return Name(in_row(name, row - 1))
        case Name(name) if is_whole_column(name) and layout is not None:
            return Call(LIST, tuple(Name(in_row(name, row)) for row in layout[item_id(name)]))
        case Call("if", (Call(comparison, (Number(), Number())) as condition, then, otherwise)):
            if comparison in COMPARISONS:
                return then if Program(condition, ()).bind({})() else otherwise
    return node
