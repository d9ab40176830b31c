"""How far a form has got."""

from functools import lru_cache
from typing import NamedTuple

from grading.views.sheet.remarks import TypedForm
from solver.render.work import own_work
from solver.worksheet import Worksheet
from solver.worksheet.formulas.cell_ids import step_id
from solver.worksheet.solving import layout_of


class FormProgress(NamedTuple):
    filled: int
    total: int
    """The fields of the rows in use, but for empty ones that rightly have no value."""
    next_field: str | None


def could_change_progress(old: TypedForm, new: TypedForm) -> bool:
    """For the same few fields, before and after a save."""
    deciding = _deciding_steps(new.worksheet)
    return any(not (text and old.answers[name]) or step_id(name) in deciding for name, text in new.answers.items())


@lru_cache(maxsize=256)
def _deciding_steps(worksheet: Worksheet) -> frozenset[str]:
    """Those on which it may depend whether a field rightly has no value."""
    conditions = [step.no_value_if for step in worksheet.steps.values() if step.no_value_if]
    entries = [step.id for step in worksheet.steps.values() if step.is_entry]
    return frozenset([*entries, *(step_id(name) for condition in conditions for name in condition.names)])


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
