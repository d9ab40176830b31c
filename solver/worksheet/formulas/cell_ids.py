"""The one place that puts the id of a table's cell together, and takes it apart.

An id is `table.row.column`. Beside a number, the row may be one of the three marks below. A lone step's id has no dot.
"""

from functools import lru_cache
from typing import NamedTuple

THIS_ROW = "N"
"""Also the row in the id of a column as a step."""
PREVIOUS_ROW = "P"
EVERY_ROW = "*"


class CellId(NamedTuple):
    table: str
    row: str
    column: str

    def __str__(self) -> str:
        return ".".join(self)


@lru_cache(maxsize=16384)
def split_cell_id(name: str) -> CellId | None:
    """None for a name that is not a cell's."""
    parts = name.split(".")
    return CellId(*parts) if len(parts) == len(CellId._fields) else None


def column_id(table: str, column: str) -> str:
    """The id of a column as a step."""
    return str(CellId(table, THIS_ROW, column))


def named_column(name: str) -> CellId | None:
    """The column that an author means by `table.column`."""
    table, dot, column = name.partition(".")
    return CellId(table, THIS_ROW, column) if dot and "." not in column else None


def as_authors_write(step: str) -> str:
    """A step's id as it is written outside its table: `table.column` for a column."""
    cell = split_cell_id(step)
    return f"{cell.table}.{cell.column}" if cell else step


def in_row(name: str, row: int | str) -> str:
    """The same column in another row. A lone step stays as it is."""
    cell = split_cell_id(name)
    return str(cell._replace(row=str(row))) if cell else name


def row_of(name: str) -> str | None:
    cell = split_cell_id(name)
    return cell.row if cell else None


def is_whole_column(name: str) -> bool:
    return row_of(name) == EVERY_ROW


def item_id(name: str) -> str:
    """The key under `steps` that holds a name: a cell's table, or a lone step itself."""
    return name.partition(".")[0]


def own_name(name: str) -> str:
    """A column's name within its table, or a lone step's id."""
    return name.rpartition(".")[2]


@lru_cache(maxsize=16384)
def cell_id(name: str, row: int | None) -> str:
    """The field that a step's id, or a name in its formula, stands for in `row`."""
    return in_row(name, row) if row is not None and row_of(name) == THIS_ROW else name


@lru_cache(maxsize=16384)
def step_id(name: str) -> str:
    """The id of the step that a field, or a name in a formula, belongs to."""
    return in_row(name, THIS_ROW)
