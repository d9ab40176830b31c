"""The body of a report, task sheet or answer key, as the blocks that `report.typ` sets."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from typing import Any

from django.utils.translation import gettext as _

from solver.render import figure_svg, given_text, has_points, plot_svg
from solver.render.formulas import KEY_FIGURES, OWN_FIGURES, formula_lines, symbol_box, worked_lines
from solver.render.prose import prose_blocks
from solver.worksheet import Cell, Solution, Step, StepKind, Table, Text
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.units.notation import format_number

Block = dict[str, Any]
_MOST_COLUMNS = 8
"""A wider table is printed in several pieces."""


class Body:
    """Sets one work. It shows the values that the work holds, and computes none."""

    def __init__(
        self,
        work: Solution,
        language: str,
        *,
        show_formulas: bool,
        is_key: bool = False,
        typed_figures: Mapping[str, int] | None = None,
    ) -> None:
        self._typed_figures = typed_figures or {}
        self._work = work
        self._worksheet = work.worksheet
        self._language = language
        self._show_formulas = show_formulas
        self._is_key = is_key
        self._figure_numbers, self._table_numbers = count(1), count(1)

    def task(self) -> Iterator[Block]:
        yield self._prose(self._worksheet.statement)
        yield self._drawings(None)
        yield from self.data()

    def data(self) -> Iterator[Block]:
        language = self._language
        givens = sorted(self._worksheet.givens.values(), key=lambda given: given.is_constant)
        rows = [
            (
                given.label.get(language),
                symbol_box("" if given.options else given.symbol.get(language)),
                given_text(self._worksheet, given.id, self._work.variant, language),
            )
            for given in givens
            if not given.is_hidden
        ]
        if rows:
            yield {"kind": "data", "caption": self._table_caption(_("Given data")), "rows": rows}

    def working(self) -> Iterator[Block]:
        for section in self._worksheet.sections:
            yield heading(section.title.get(self._language) if section.title else _("Calculation"))
            yield self._prose(section.text)
            for item in section.items:
                if isinstance(item, Table):
                    yield from self._worked_row(item)
                    yield from self._table(item)
                else:
                    yield self._worked(Cell(item.id, item, None))
                yield self._drawings(item.id)

    def appended(self, title: str, remark: str, text: str, pictures: Sequence[str]) -> Iterator[Block]:
        """Something that the student wrote or drew. `pictures` are names of files."""
        yield heading(title)
        yield {"kind": "remark", "text": remark}
        if text:
            yield {"kind": "written", "lines": text.splitlines()}
        for name in pictures:
            caption = _("Figure %(number)s. %(title)s") % {"number": next(self._figure_numbers), "title": title}
            yield {"kind": "picture", "file": name, "caption": caption}

    def demands(self) -> Iterator[Block]:
        """What the student must find, for a sheet that has no answers."""
        for section in self._worksheet.sections:
            yield heading(section.title.get(self._language) if section.title else _("To find"))
            yield self._prose(section.text)
            yield self._listed(item for item in section.items if isinstance(item, Step))
            for table in (item for item in section.items if isinstance(item, Table)):
                yield {"kind": "lead", "text": table.label.get(self._language)}
                yield self._prose(table.help)
                yield self._listed(table.columns)
                if any(column.kind in (StepKind.GIVEN, StepKind.MEASURED) for column in table.columns):
                    yield from self._table(table, blank="")

    def _listed(self, steps: Iterable[Step]) -> Block:
        language = self._language
        items = [
            (
                step.label.get(language),
                symbol_box("" if step.options else step.symbol.get(language)),
                step.unit.label(language),
                formula_lines(self._worksheet, step, language) if self._show_formulas else [],
            )
            for step in steps
        ]
        return {"kind": "list", "items": items}

    def _prose(self, text: Text | None) -> Block:
        return {"kind": "prose", "blocks": prose_blocks(self._worksheet, text, self._work.variant, self._language)}

    def _worked(self, cell: Cell) -> Block:
        lines = worked_lines(
            self._work,
            cell,
            self._language,
            is_key=self._is_key,
            show_formula=self._show_formulas,
            typed_figures=self._typed_figures,
        )
        return {"kind": "step", "label": cell.step.label.get(self._language), "lines": lines}

    def _worked_row(self, table: Table) -> Iterator[Block]:
        """The first of the fullest rows, worked in full. A row of zeros would show little."""

        def fullness(row: int) -> int:
            return sum(bool(self._work.values.get(cell_id(column.id, row))) for column in table.columns)

        row = max(self._work.layout[table.id], key=fullness)
        title = table.label.get(self._language)
        if self._show_formulas and any(column.kind is StepKind.COMPUTED for column in table.columns):
            words = _("%(table)s: row %(row)s worked in full") % {"table": title, "row": self._row_name(table, row)}
            yield {"kind": "lead", "text": words}
            yield from (self._worked(Cell(cell_id(column.id, row), column, row)) for column in table.columns)
        else:
            yield {"kind": "lead", "text": title}
            yield self._listed(table.columns)

    def _row_name(self, table: Table, row: int) -> str:
        return table.row_labels[row - 1].get(self._language) if table.row_labels else str(row)

    def _table(self, table: Table, blank: str = "—") -> Iterator[Block]:
        pieces = -(-len(table.columns) // _MOST_COLUMNS)
        width = -(-len(table.columns) // pieces)
        for start in range(0, len(table.columns), width):
            columns = table.columns[start : start + width]
            yield {
                "kind": "table",
                "caption": "" if start else self._table_caption(table.label.get(self._language)),
                "corner": "" if table.row_labels else _("No."),
                "columns": [self._column_head(column) for column in columns],
                "rows": [
                    [self._row_name(table, row), *(self._cell(column, row) or blank for column in columns)]
                    for row in self._work.layout[table.id]
                ],
            }

    def _column_head(self, column: Step) -> tuple[object, str]:
        if column.options:
            return None, column.label.get(self._language)
        return symbol_box(column.symbol.get(self._language)), column.unit.label(self._language)

    def _cell(self, column: Step, row: int) -> str:
        cell = cell_id(column.id, row)
        if cell not in self._work.values or cell in self._work.no_value:
            return ""
        value = self._work.values[cell]
        if option := column.option_of(value):
            return column.options[option].label.get(self._language)
        figures, typed = KEY_FIGURES if self._is_key else OWN_FIGURES, self._typed_figures.get(cell, 0)
        return format_number(column.unit.from_si(value), self._language, figures, typed=typed)

    def _table_caption(self, title: str) -> str:
        return _("Table %(number)s. %(title)s") % {"number": next(self._table_numbers), "title": title}

    def _drawings(self, after: str | None) -> Block:
        worksheet, variant, values, language = self._worksheet, self._work.variant, self._work.values, self._language
        drawn = [
            (figure_svg(worksheet, figure, variant, language, values), figure.caption)
            for figure in worksheet.figures
            if figure.after == after
        ]
        drawn += [
            (plot_svg(worksheet, plot, variant, language, values, is_solution=self._is_key), plot.title)
            for plot in worksheet.plots
            if (plot.after or worksheet.sections[-1].items[-1].id) == after
            and (self._is_key or (not plot.is_for_solutions and has_points(worksheet, plot, variant, values)))
        ]
        caption = _("Figure %(number)s. %(title)s")
        items = [
            (svg, caption % {"number": next(self._figure_numbers), "title": title.get(language)})
            for svg, title in drawn
            if svg
        ]
        return {"kind": "drawings", "items": items}


def heading(text: str) -> Block:
    return {"kind": "heading", "text": text}
