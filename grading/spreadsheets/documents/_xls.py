"""The formatting of an XLS workbook: number formats, struck-out text, superscripts, hidden rows and columns."""

import io
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import xlrd

from grading.spreadsheets.documents._excel import Values, number_at
from grading.spreadsheets.documents._number_formats import put_number
from grading.spreadsheets.documents._runs import Run, joined
from grading.spreadsheets.sheets import Sheet

_POSITIONS = {1: "superscript", 2: "subscript"}


def add_formatting(data: bytes, sheets: Mapping[str, tuple[Sheet, Values]]) -> None:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )
    for name, (sheet, values) in sheets.items():
        source = book.sheet_by_name(name)
        sheet.hidden_rows = [row for row, about in source.rowinfo_map.items() if about.hidden]
        sheet.hidden_columns = [column for column, about in source.colinfo_map.items() if about.hidden]
        for row, cells in enumerate(sheet.rows[: source.nrows]):
            for column, cell in enumerate(cells[: source.row_len(row)]):
                if cell:
                    _format_cell(book, source, sheet, row, column, number_at(values, row, column))


def _format_cell(book: Any, source: Any, sheet: Sheet, row: int, column: int, number: float | None) -> None:
    style = book.xf_list[source.cell_xf_index(row, column)]
    is_struck = style.font_index < len(book.font_list) and book.font_list[style.font_index].struck_out
    if number is not None:
        number_format = book.format_map.get(style.format_key)
        put_number(sheet, (row, column), number, (number_format and number_format.format_str) or "General")
    elif changes := source.rich_text_runlist_map.get((row, column)):
        text = sheet.rows[row][column]
        pieces = pairwise([(0, style.font_index), *changes, (len(text), 0)])
        runs = (_run(text[start:end], book.font_list[font]) for (start, font), (end, _) in pieces)
        sheet.rows[row][column], is_struck = joined(runs)
    if is_struck:
        sheet.struck.append((row, column))


def _run(text: str, font: Any) -> Run:
    return Run(text, _POSITIONS.get(font.escapement, ""), bool(font.struck_out), font.name)
