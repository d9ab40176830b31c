"""The works that cost the most to mark: every row is filled, and a slip is looked for behind every value."""

from collections.abc import Iterator
from random import Random

from solver.worksheet import Cell, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.solving import layout_of, sample_entries, solve_with

_WILD_ANSWERS = ("0.001234", "7.891", "-456700")
_SCATTER = 0.2
"""Values that are each wrong in their own way leave the marker the most mixtures of inputs to try."""


def costly_works(worksheet: Worksheet, variant: str) -> Iterator[dict[str, str]]:
    entries = _every_row(worksheet, variant)
    solution = solve_with(worksheet, variant, entries, layout_of(worksheet, worksheet.fields))
    fields = worksheet.fields.values()
    typed = {cell.id: _typed(cell, entries[cell.id]) for cell in fields if cell.id in entries}
    computed = [cell for cell in fields if not cell.step.is_entry]
    rng = Random(0)
    for scatter in (0, _SCATTER):
        values = ((cell, solution.values.get(cell.id, 1.0)) for cell in computed)
        yield typed | {cell.id: _typed(cell, value, rng.uniform(1 - scatter, 1 + scatter)) for cell, value in values}
    for wild in _WILD_ANSWERS:
        yield typed | {cell.id: wild for cell in computed}


def _typed(cell: Cell, value: float, times: float = 1) -> str:
    step = cell.step
    return (step.option_of(value) or "") if step.options else f"{step.unit.from_si(value * times):.5g}"


def _every_row(worksheet: Worksheet, variant: str) -> dict[str, float]:
    """The samples, and in the rows beyond them values that lie between two samples, so that no two are the same."""
    entries = sample_entries(worksheet, variant)
    for table in worksheet.tables.values():
        spare = table.most_rows - table.rows
        for step in (step for step in table.columns if cell_id(step.id, table.rows) in entries):
            samples = [entries[cell_id(step.id, row)] for row in range(1, table.rows + 1)]
            for index in range(spare):
                start = samples[index % len(samples)]
                end = samples[(index + 1) % len(samples)] if samples[1:] else start * (1 + _SCATTER)
                share = 0 if step.options else (index + 1) / (spare + 1)
                entries[cell_id(step.id, table.rows + index + 1)] = start + share * (end - start)
    return entries
