"""The form of a worksheet, section by section."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from grading import marking
from grading.views.sheet import words
from grading.views.sheet.cells import CellWriter
from grading.views.sheet.drawings import Drawing, work_drawings
from grading.views.sheet.remarks import Remark, TypedForm, remark_slots, remark_tones
from grading.views.sheet.task import task_of
from grading.views.sheet.verdicts import Checked, Judgement, table_hints
from grading.views.sheet.workings import WorkingBox, Workings
from solver import render
from solver.worksheet import Cell, Section, Solution, Step, StepKind, Table, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id, item_id
from solver.worksheet.solving import layout_of, solve_with

_LETTERS_A_LINE, _LINES_A_DATUM, _LINES_A_DRAWING, _MOST_LINES = 38, 1.7, 13, 45
"""At 360 px, where a screen holds some 30 lines."""


@dataclass(frozen=True)
class Explained:
    """What is said of a step whoever fills it in."""

    step: Step
    formulas: tuple[tuple[str, SafeString], ...]
    """One formula, or one for each named row."""
    help: SafeString
    is_small_difference: bool


@dataclass(frozen=True)
class LoneVerdict:
    step: Step
    judgement: Judgement | None
    sources: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class LoneStep:
    explained: Explained
    cell: SafeString
    remarks: str
    verdict: LoneVerdict
    workings: list[WorkingBox]


@dataclass(frozen=True)
class Row:
    label: str
    cells: SafeString
    is_spare: bool


class _NamedRow(NamedTuple):
    label: str
    cells: tuple[tuple[Cell, str], ...]


@dataclass(frozen=True)
class TableVerdicts:
    table: Table
    hints: list[tuple[Judgement, list[tuple[Step, list[Cell]]]]]
    is_narrow: bool


@dataclass(frozen=True)
class AnswerTable:
    table: Table
    help: SafeString
    columns: tuple[Explained, ...]
    rows: list[Row]
    next_field: str | None
    """The first field of the first spare row."""
    remarks: str
    verdicts: TableVerdicts
    workings: list[WorkingBox]


@dataclass
class Block:
    """A run of lone steps or one table, and the drawings that follow it."""

    steps: list[LoneStep] = field(default_factory=list)
    table: AnswerTable | None = None
    drawings: list[Drawing] = field(default_factory=list)


@dataclass(frozen=True)
class FormSection:
    title: str
    text: SafeString
    blocks: list[Block]


@dataclass(frozen=True, kw_only=True)
class Form:
    typed: TypedForm
    is_editable: bool
    shows_formulas: bool
    checked: Checked | None = None
    remarks: list[Remark] = field(default_factory=list)
    reference: Solution | None = None
    revealed: Collection[str] = ()
    """Fields whose rows are shown although they are empty."""
    workings: Workings = field(default_factory=Workings)

    @cached_property
    def judgements(self) -> Mapping[str, Judgement]:
        return self.checked.judgements(self.typed.answers) if self.checked else {}

    @property
    def is_task_long(self) -> bool:
        """Whether it would fill several screens of a phone."""
        task = task_of(self.typed.worksheet, self.typed.variant)
        statement = words.local(self.typed.worksheet.statement)
        lines = (
            len(statement) / _LETTERS_A_LINE + _LINES_A_DATUM * len(task.data) + _LINES_A_DRAWING * len(task.drawings)
        )
        return lines > _MOST_LINES

    @cached_property
    def noted_cells(self) -> list[str]:
        return [name for name, judgement in self.judgements.items() if judgement.is_noted]

    @cached_property
    def working_boxes(self) -> dict[str, list[WorkingBox]]:
        """By the id of the lone step or table that they stand under."""
        workings, boxes = self.workings, defaultdict(list)
        wanted = workings.offered if self.is_editable else {*workings.typed, *workings.diagnosed}
        for name in [name for name in self.typed.worksheet.fields if name in wanted]:
            diagnosed = workings.diagnosed.get(name)
            text = diagnosed.text if diagnosed and not self.is_editable else workings.typed.get(name, "")
            boxes[item_id(name)].append(WorkingBox(self.typed, name, text, diagnosed, name == workings.fruitless))
        return dict(boxes)

    def is_narrow(self, table_id: str) -> bool:
        return self.checked is not None and table_id in self.checked.result.narrow_tables

    def lone_verdict(self, step: Step) -> LoneVerdict:
        judgement = self.judgements.get(step.id)
        sources = judgement.sources if judgement else ()
        return LoneVerdict(
            step, judgement, tuple((name, words.field_title(self.typed.worksheet, name)) for name in sources)
        )

    def table_verdicts(self, table: Table) -> TableVerdicts:
        cells = [self.typed.worksheet.fields[name] for name in self.noted_cells if item_id(name) == table.id]
        return TableVerdicts(table, table_hints(cells, self.judgements), self.is_narrow(table.id))

    @cached_property
    def sections(self) -> list[FormSection]:
        worksheet, variant = self.typed.worksheet, self.typed.variant
        drawings = defaultdict(list)
        for drawing in work_drawings(worksheet, variant, self.typed.values):
            drawings[drawing.after or worksheet.sections[-1].items[-1].id].append(drawing)
        return [
            FormSection(words.local(one.title), words.prose(worksheet, one.text, variant), self._blocks(one, drawings))
            for one in worksheet.sections
        ]

    def _blocks(self, section: Section, drawings: Mapping[str, list[Drawing]]) -> list[Block]:
        blocks: list[Block] = []
        for item in section.items:
            if isinstance(item, Table):
                blocks.append(Block(table=self._table(item)))
            else:
                if not blocks or blocks[-1].table or blocks[-1].drawings:
                    blocks.append(Block())
                blocks[-1].steps.append(self._lone_step(item))
            blocks[-1].drawings += drawings.get(item.id, [])
        return blocks

    @cached_property
    def _writer(self) -> CellWriter:
        return CellWriter(self.typed, self.is_editable, self.judgements, remark_tones(self.remarks), self.reference)

    @cached_property
    def _remarks(self) -> Mapping[str, SafeString]:
        return remark_slots(self.typed.worksheet, self.remarks)

    @cached_property
    def _given_values(self) -> Mapping[str, float]:
        worksheet = self.typed.worksheet
        every_row = {table.id: tuple(range(1, table.most_rows + 1)) for table in worksheet.tables.values()}
        return solve_with(worksheet, self.typed.variant, {}, every_row).values

    def _explained(self, step: Step) -> Explained:
        return _explained(self.typed.worksheet, step, self.typed.variant, self.typed.language, self.shows_formulas)

    def _cell(self, cell: Cell, label: str = "") -> str:
        if cell.step.kind is not StepKind.GIVEN:
            return self._writer.html(cell, label)
        value = self._given_values.get(cell.id)
        return format_html('<div class="given">{}</div>', "—" if value is None else words.value_words(cell.step, value))

    def _lone_step(self, step: Step) -> LoneStep:
        cell, remarks = mark_safe(self._cell(Cell(step.id, step, None))), self._remarks.get(step.id, "")
        boxes = self.working_boxes.get(step.id, [])
        return LoneStep(self._explained(step), cell, remarks, self.lone_verdict(step), boxes)

    def _table(self, table: Table) -> AnswerTable:
        worksheet = self.typed.worksheet
        shown = max(table.rows, *layout_of(worksheet, [*self.typed.answers, *self.revealed])[table.id])
        rows = _named_rows(table, self.typed.language)[: None if self.is_editable else shown]
        cells = [cell for row in rows for cell, _name in row.cells]
        spare = (cell.id for cell in cells if (cell.row or 0) > shown and cell.id in worksheet.fields)
        return AnswerTable(
            table=table,
            help=words.inline_prose(worksheet, table.help, self.typed.variant),
            columns=tuple(map(self._explained, table.columns)),
            rows=[self._row(row, is_spare=index >= shown) for index, row in enumerate(rows)],
            next_field=next(spare, None),
            remarks=self._remarks.get(table.id, ""),
            verdicts=self.table_verdicts(table),
            workings=self.working_boxes.get(table.id, []),
        )

    def _row(self, row: _NamedRow, *, is_spare: bool) -> Row:
        language = self.typed.language
        cells = "".join(
            [f"<td>{_column_name(cell.step, language)}{self._cell(cell, name)}</td>" for cell, name in row.cells]
        )
        return Row(row.label, mark_safe(cells), is_spare)


@lru_cache(maxsize=4096)
def _column_name(step: Step, language: str) -> str:
    """Shown above each cell on a narrow screen, where a row is folded and the table has no heading."""
    if step.options:
        return format_html('<small class="name">{}</small>', words.local(step.label))
    unit = step.unit.label(language)
    return format_html(
        '<small class="name" translate="no">{}{}</small>', words.symbol(step.symbol), unit and f", {unit}"
    )


@lru_cache(maxsize=512)
def _named_rows(table: Table, language: str) -> tuple[_NamedRow, ...]:
    """Every row that the table can have."""
    return tuple(
        _NamedRow(
            words.row_label(table, row),
            tuple(
                (Cell(cell_id(step.id, row), step, row), words.cell_title(table, step, row)) for step in table.columns
            ),
        )
        for row in range(1, table.most_rows + 1)
    )


@lru_cache(maxsize=4096)
def _explained(worksheet: Worksheet, step: Step, variant: str, language: str, shows_formulas: bool) -> Explained:
    formulas = _formulas(worksheet, step, language) if shows_formulas else ()
    help_text = words.inline_prose(worksheet, step.help, variant)
    return Explained(step, formulas, help_text, step.id in marking.small_differences(worksheet))


@lru_cache(maxsize=4096)
def _formulas(worksheet: Worksheet, step: Step, language: str) -> tuple[tuple[str, SafeString], ...]:
    if step.kind is not StepKind.COMPUTED:
        return ()
    if not step.table:
        found = {render.step_mathml(worksheet, step, language): [""]}
    else:
        table, found = worksheet.tables[step.table], defaultdict(list)
        for row in range(1, table.rows + 1) if len(step.formulas) > 1 else [None]:
            found[render.step_mathml(worksheet, step, language, row)].append(words.row_label(table, row) if row else "")
    return tuple(
        (", ".join(rows) if len(found) > 1 else "", words.untranslated(html)) for html, rows in found.items() if html
    )
