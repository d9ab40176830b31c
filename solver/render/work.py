"""The numbers that a drawing or a report may use: a variant's data, and the values that it is handed."""

import math
from collections.abc import Mapping

from solver.worksheet import Solution, StepKind, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.solving import given_values, layout_of

__all__ = ["own_work"]


def own_work(worksheet: Worksheet, variant: str, values: Mapping[str, float]) -> Solution:
    """A work that holds `values` and the given columns. No step is solved, so it holds no reference value."""
    known = {name: value for name, value in values.items() if name in worksheet.fields and math.isfinite(value)}
    work = Solution(worksheet, variant, layout_of(worksheet, known), given_values(worksheet, variant), known)
    for step in worksheet.solving_order:
        for row in work.layout[step.table] if step.table and step.kind is StepKind.GIVEN else ():
            value = work.evaluate(step.formula_in(row), row) if step.formulas else step.values[row - 1].si
            if value is not None:
                work.values[cell_id(step.id, row)] = value
    return work
