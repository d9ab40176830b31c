"""The task of a variant: statement, drawings, data and reference tables."""

from dataclasses import dataclass
from functools import lru_cache

from django.utils.safestring import SafeString

from grading.views.sheet import words
from grading.views.sheet.drawings import Drawing, task_drawings
from solver.worksheet import Given, Worksheet, given_amounts
from solver.worksheet.formulas.lookups import LookupColumn, LookupTable
from solver.worksheet.units.notation import format_number


@dataclass(frozen=True)
class Datum:
    given: Given
    value: str


@dataclass(frozen=True, eq=False)
class ReferenceTable:
    table: LookupTable
    headings: list[tuple[LookupColumn, str]]
    """Each column with its unit, and the factor by which its cells are to be multiplied."""
    rows: list[list[str]]


@dataclass(frozen=True, eq=False)
class Task:
    statement: SafeString
    drawings: list[Drawing]
    givens: list[Datum]
    constants: list[Datum]

    @property
    def data(self) -> list[Datum]:
        return [*self.givens, *self.constants]


def task_of(worksheet: Worksheet, variant: str) -> Task:
    return _task(worksheet, variant, words.language())


@lru_cache(maxsize=512)
def _task(worksheet: Worksheet, variant: str, language: str) -> Task:
    data = _data(worksheet, variant)
    return Task(
        statement=words.prose(worksheet, worksheet.statement, variant),
        drawings=task_drawings(worksheet, variant),
        givens=[datum for datum in data if not datum.given.is_constant],
        constants=[datum for datum in data if datum.given.is_constant],
    )


def _data(worksheet: Worksheet, variant: str) -> list[Datum]:
    amounts = given_amounts(worksheet, variant)
    shown = (given for given in worksheet.givens.values() if not given.is_hidden)
    return [Datum(given, words.value_words(given, amounts[given.id].si, 12, amounts[given.id].unit)) for given in shown]


def reference_tables(worksheet: Worksheet) -> list[ReferenceTable]:
    return [reference_table(table) for table in worksheet.lookups.values()]


def reference_table(table: LookupTable) -> ReferenceTable:
    return _reference_table(table, words.language())


@lru_cache(maxsize=512)
def _reference_table(table: LookupTable, language: str) -> ReferenceTable:
    rows = zip(*(column.cells for column in table.columns.values()), strict=True)
    return ReferenceTable(
        table,
        [(column, _unit_words(column)) for column in table.columns.values()],
        [[_cell_words(table, cell) for cell in row] for row in rows],
    )


def _unit_words(column: LookupColumn) -> str:
    factor = "" if column.scale == 1 else format_number(column.scale, words.language(), None).removeprefix("1·")
    return f"{factor} {column.unit.label(words.language())}".strip()


def _cell_words(table: LookupTable, cell: str) -> str:
    if cell in table.names:
        return words.local(table.names[cell])
    if cell == "-":
        return "—"
    printed = cell.replace("..", "…").replace("-", "−")
    return printed.replace(".", ",") if words.language() == "uk" else printed
