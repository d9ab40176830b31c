"""Chosen and measured values: whether they meet their rules, and which rows of a table count."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grading.marking.results import Slip
from grading.marking.rule.intervals import exact, value_at
from grading.marking.rule.plans import Expression, condition_guards
from grading.marking.rule.windows import is_possible
from grading.marking.rule.work import Work, entries_behind
from solver.worksheet import Step, StepKind, Table
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.formula import Formula

Source = Callable[[str], float | None]
"""The value of a cell: as the student typed it, or the true one."""
_NEAR_SHARE = 0.02
"""A chosen row this close to an earlier one, as a share of the range, adds nothing to the curve."""
_LEAST_COVER = 0.5
"""Rows that span less of their range than this do not show the curve's shape."""
_BOUNDARY_FIGURES = 4
"""A choice may miss the bound of its rule by the rounding of this many figures, or of fewer if fewer are required."""


class Breach(NamedTuple):
    cell: str
    slip: Slip
    rule: int | None = None


class Coverage(NamedTuple):
    counted: tuple[int, ...]
    is_narrow: bool


def own_values(work: Work) -> Source:
    """Typed values and given columns: nothing that the student does not already know."""
    typed, fields = work.typed, work.worksheet.fields
    return lambda cell: typed.get(cell) if cell in fields else work.true_value(cell)


def breaches(
    work: Work, step: Step, sources: Sequence[Source], *, warnings: bool = False, figures: int = _BOUNDARY_FIGURES
) -> Iterator[Breach]:
    """The cells of an entry that break a rule by every source that has the values to tell."""
    cells = [work.plan.by_id[cell] for cell in work.plan.by_step[step] if cell in work.typed]
    broken: set[str] = set()
    if step.is_distinct and not warnings:
        first_with = {work.typed[cell.id]: cell.id for cell in reversed(cells)}
        broken = {cell.id for cell in cells} - set(first_with.values())
        yield from (Breach(cell.id, Slip.REPEATED) for cell in cells if cell.id in broken)
    for index, rule in enumerate(step.rules):
        if rule.is_warning != warnings:
            continue
        judged = (cell for cell in cells if cell.id not in broken and not (rule.condition.looks_back and cell.row == 1))
        failing = [cell.id for cell in judged if _fails(work, step, rule.condition, cell.row, sources, figures)]
        broken.update(failing[rule.except_rows :])
        yield from (Breach(cell, Slip.BREAKS_RULE, index) for cell in failing[rule.except_rows :])


def _expression(work: Work, formula: Formula, row: int | None) -> Expression:
    return Expression.of(formula, row, work.plan.layout) if formula.whole_tables else _row_expression(formula, row)


@lru_cache(maxsize=4096)
def _row_expression(formula: Formula, row: int | None) -> Expression:
    return Expression.of(formula, row, {})


def _known_values(expression: Expression, source: Source) -> list[float] | None:
    values = [value for cell in expression.inputs if (value := source(cell)) is not None]
    return values if len(values) == len(expression.inputs) else None


def _fails(
    work: Work, step: Step, condition: Formula, row: int | None, sources: Sequence[Source], figures: int
) -> bool:
    expression = _expression(work, condition, row)
    could_tell = False
    for source in sources:
        values = _known_values(expression, source)
        if values is None:
            continue
        could_tell = True
        if value_at(work.functions[expression.kernel], values):
            return False
        # A student who chooses the very end of a range has only a rounded value of it. Readings are exact.
        inputs = dict(zip(expression.inputs, map(exact, values), strict=True))
        cases = condition_guards(expression.kernel.program.tree, condition.fixed, row)
        for guards in cases if step.kind is StepKind.CHOSEN else ():
            if all(is_possible(guard, inputs, work.functions, min(figures, _BOUNDARY_FIGURES)) for guard in guards):
                return False
    return could_tell


def unsolvable_entries(work: Work) -> Iterator[tuple[str, str]]:
    """Each cell that the entries leave with no value, and the entry most likely at fault."""
    for failure in dict.fromkeys(work.reference.failures.values()):
        if not failure.is_missing_entry and work.is_entry_at_fault(failure.cell):
            row = work.plan.by_id[failure.cell].row
            step = work.plan.by_id[failure.cell].step
            behind = entries_behind(work.worksheet, failure.cell)
            in_row = [cell_id(entry.id, row) for entry in behind if step.table and entry.table == step.table]
            yield failure.cell, in_row[0] if in_row else ""


def coverage(work: Work, table: Table, rows: Sequence[int], sources: Sequence[Source]) -> Coverage:
    """Which of the valid rows count, by whichever source's range serves the student better."""
    column = next((column for column in table.columns if column.span), None)
    best = None
    for source in sources if column and column.span else ():
        assert column is not None
        ends = [_expression(work, end, None) for end in column.span or ()]
        known = [_known_values(end, source) for end in ends]
        low, high = (
            None if values is None else value_at(work.functions[end.kernel], values)
            for end, values in zip(ends, known, strict=True)
        )
        if low is not None and high is not None and low < high:
            found = _coverage({row: work.typed[cell_id(column.id, row)] for row in rows}, low, high)
            if len(found.counted) == len(rows) and not found.is_narrow:
                return found
            if best is None or _worth(found, table) > _worth(best, table):
                best = found
    return best or Coverage(tuple(rows), is_narrow=False)


def _worth(found: Coverage, table: Table) -> float:
    return min(len(found.counted), table.rows) / (2 if found.is_narrow else 1)


def _coverage(choices: dict[int, float], low: float, high: float) -> Coverage:
    counted: dict[int, float] = {}
    near = (high - low) * _NEAR_SHARE
    for row, value in choices.items():
        if all(abs(value - earlier) >= near for earlier in counted.values()):
            counted[row] = value
    covered = min(max(counted.values()), high) - max(min(counted.values()), low) if counted else high - low
    return Coverage(tuple(counted), is_narrow=covered < (high - low) * _LEAST_COVER * (1 - 1e-9))
