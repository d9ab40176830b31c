"""Builds a reference table from its part of a file."""

from itertools import pairwise

from solver.worksheet.building.symbols import symbol_of
from solver.worksheet.formulas.lookups import LookupColumn, LookupTable
from solver.worksheet.formulas.nodes import option_code
from solver.worksheet.problems import ProblemList, WorksheetError, nearest
from solver.worksheet.source.amounts import read_amount, read_unit
from solver.worksheet.source.schema import LookupColumnSpec, LookupTableSpec
from solver.worksheet.units import Factors, Unit

__all__ = ["build_lookup_table"]

_NO_DATUM = "-"


def build_lookup_table(table_id: str, spec: LookupTableSpec, unit_factors: Factors = ()) -> LookupTable:
    for index, row in enumerate(spec.rows):
        if len(row) != len(spec.columns):
            raise WorksheetError.of("wrong_length", "rows", index, found=len(row), expected=len(spec.columns))
    units = [read_unit(column.unit, unit_factors) for column in spec.columns.values()]
    cells = list(zip(*spec.rows, strict=True))
    specs = list(spec.columns.values())
    keys = _named_keys(cells[0], spec) if spec.names else _numeric_keys(cells[0], specs[0], units[0])
    columns = {}
    for index, (column_id, column) in enumerate(spec.columns.items()):
        values = _values(cells[index], column, units[index]) if index else dict(enumerate(keys))
        columns[column_id] = LookupColumn(
            table=table_id,
            id=column_id,
            label=column.label,
            symbol=column.symbol or symbol_of(column_id),
            unit=units[index],
            scale=column.scale,
            cells=cells[index],
            key_unit=None if spec.names else units[0],
            keys=tuple(keys[row] for row in values),
            values=tuple(values.values()),
        )
    return LookupTable(table_id, spec.title, spec.source, spec.note, columns, spec.names, spec.corrections)


def _named_keys(cells: tuple[str, ...], spec: LookupTableSpec) -> list[float]:
    for index, cell in enumerate(cells):
        if cell not in spec.names:
            raise WorksheetError.of("unknown_option", "rows", index, name=cell, nearest=nearest(cell, spec.names))
    if len(set(cells)) < len(cells):
        raise WorksheetError.of("table_keys", "rows")
    return [option_code(cell) for cell in cells]


def _numeric_keys(cells: tuple[str, ...], column: LookupColumnSpec, unit: Unit) -> list[float]:
    keys = list(_values(cells, column, unit).values())
    if len(keys) < len(cells) or any(left >= right for left, right in pairwise(keys)):
        raise WorksheetError.of("table_keys", "rows")
    return keys


def _values(cells: tuple[str, ...], column: LookupColumnSpec, unit: Unit) -> dict[int, float]:
    values = {}
    problems = ProblemList()
    for row, cell in enumerate(cells):
        if cell != _NO_DATUM:
            with problems.at("rows", row):
                ends = [read_amount(end, unit).si for end in cell.split("..", 1)]
                values[row] = sum(ends) / len(ends) * column.scale
    problems.raise_if_any()
    return values
