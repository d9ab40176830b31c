"""The worked solution of a variant. Whoever shows it must first have made sure that the reader may see it."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from django.utils.safestring import SafeString, mark_safe

from grading.views.sheet import words
from grading.views.sheet.drawings import Drawing, work_drawings
from grading.views.sheet.remarks import TypedForm
from solver import render
from solver.worksheet import Cell, Solution, Step, StepKind, Table, Worksheet, WorksheetError, solve
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.solving import layout_of


@dataclass(frozen=True)
class Worked:
    """A lone step, or a table with one of its rows worked out."""

    item: Step | Table
    lines: list[tuple[Step, SafeString]]
    rows: list[tuple[str, list[str]]]
    worked_row: str
    drawings: list[Drawing]


@dataclass(frozen=True)
class WorkedSolution:
    sections: list[tuple[str, list[Worked]]]
    uses_samples: bool
    """Whether the worksheet's sample points or readings stand in for the student's own."""


def worked_solution(worksheet: Worksheet, variant: str, answers: Mapping[str, str]) -> WorkedSolution:
    """It is worked on the choices and readings in `answers` where those suffice, and else on the samples."""
    entries, own = _complete_entries(TypedForm(worksheet, variant, answers)), None
    with suppress(WorksheetError):
        own = solve(worksheet, variant, entries) if entries else None
    solution = own or solve(worksheet, variant)
    drawings = defaultdict(list)
    for drawing in work_drawings(worksheet, variant, solution.values, is_solution=True):
        drawings[drawing.after or worksheet.sections[-1].items[-1].id].append(drawing)
    sections = [
        (words.local(section.title), [_worked(solution, item, drawings[item.id]) for item in section.items])
        for section in worksheet.sections
    ]
    return WorkedSolution(sections, own is None and any(step.is_entry for step in worksheet.steps.values()))


def _complete_entries(typed: TypedForm) -> dict[str, float]:
    """The chosen and measured values, or none at all while a required one is missing."""
    worksheet, values = typed.worksheet, typed.values
    needed = [cell.id for cell in worksheet.cells(layout_of(worksheet, values)) if cell.step.is_entry]
    return {name: values[name] for name in needed} if all(name in values for name in needed) else {}


def _worked(solution: Solution, item: Step | Table, drawings: list[Drawing]) -> Worked:
    if isinstance(item, Step):
        return Worked(item, [_line(solution, Cell(item.id, item, None))], [], "", drawings)
    rows = {row: [Cell(cell_id(step.id, row), step, row) for step in item.columns] for row in solution.layout[item.id]}
    # A row of zeros, such as a pipe at rest, would show nothing of the method.
    telling = max(rows, key=lambda row: sum(bool(solution.values[cell.id]) for cell in rows[row]))
    lines = [_line(solution, cell) for cell in rows[telling] if cell.step.kind is StepKind.COMPUTED]
    printed = [(words.row_label(item, row), [_value(solution, cell) for cell in cells]) for row, cells in rows.items()]
    return Worked(item, lines, printed, words.row_label(item, telling), drawings)


def _line(solution: Solution, cell: Cell) -> tuple[Step, SafeString]:
    return cell.step, mark_safe(render.worked_mathml(solution, cell, words.language()))


def _value(solution: Solution, cell: Cell) -> str:
    return "—" if cell.id in solution.no_value else words.value_words(cell.step, solution.values[cell.id])
