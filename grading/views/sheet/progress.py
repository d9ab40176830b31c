"""How far a form has got."""

from typing import NamedTuple

from grading.views.sheet.remarks import TypedForm
from solver.render.work import own_work
from solver.worksheet.solving import layout_of


class FormProgress(NamedTuple):
    filled: int
    total: int
    """The fields of the rows in use, but for empty ones that rightly have no value."""
    next_field: str | None


def progress_of(typed: TypedForm) -> FormProgress:
    worksheet, answers = typed.worksheet, typed.answers
    cells = [cell for cell in worksheet.cells(layout_of(worksheet, answers)) if cell.id in worksheet.fields]
    empty = [cell for cell in cells if cell.id not in answers]
    filled = len(cells) - len(empty)
    if any(cell.step.no_value_if for cell in empty):
        work = own_work(worksheet, typed.variant, typed.values)
        empty = [
            cell for cell in empty if not (cell.step.no_value_if and work.evaluate(cell.step.no_value_if, cell.row))
        ]
    return FormProgress(filled, filled + len(empty), empty[0].id if empty else None)
