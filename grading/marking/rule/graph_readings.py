"""What a student reads from the graphs of their own tables."""

from collections.abc import Iterator

from grading.marking.rule.intervals import value_at
from grading.marking.rule.plans import CellPlan, Expression
from grading.marking.rule.work import Work
from solver.worksheet.formulas.cell_ids import in_row, is_whole_column, item_id


def graph_readings(work: Work, plan: CellPlan) -> Iterator[float]:
    """The step's `from_graph` formulas on the numbers as typed, over the rows that have all that they need."""
    for formula in plan.step.from_graph:
        columns = [name for name in formula.names if is_whole_column(name)]
        layout = {
            table: tuple(
                row
                for row in work.plan.layout[table]
                if all(_is_known(work, in_row(name, row)) for name in columns if item_id(name) == table)
            )
            for table in formula.whole_tables
        }
        expression = Expression.of(formula, plan.row, layout)
        if all(_is_known(work, cell) for cell in expression.inputs):
            values = [
                work.typed[cell] if cell in work.typed else work.reference.values[cell] for cell in expression.inputs
            ]
            value = value_at(work.functions[expression.kernel], values)
            if value is not None:
                yield value


def _is_known(work: Work, cell: str) -> bool:
    """Typed, or shown in a given column."""
    return cell in work.typed or (cell not in work.worksheet.fields and cell in work.reference.values)
