"""The grade sheet as an Excel workbook: points are numbers, everything else is text, and nothing is a formula."""

import io
import math
import re
import textwrap
from collections.abc import Sequence
from typing import Any

import xlsxwriter
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from grading.exports import _layout
from grading.exports.sheet import GradeSheet

_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f]")
# Excel's limits count UTF-16 units, of which an emoji takes two.
_LONGEST_SHEET_NAME, _LONGEST_PROPERTY, _LONGEST_PAGE_HEADER = 31, 255, 200
_NAME_COLUMNS = 3
_ACCOUNT_COLUMNS = (5, 6)  # The address and the login are folded away where the assignments need the page.
_MOST_UPRIGHT_HEADINGS = 4  # With more assignments, their headings are turned to keep the columns narrow.
# Widths are in characters, and heights in points.
_UPRIGHT_WIDTH, _TURNED_LENGTH, _WIDEST = 18, 30, 40
_LINE_HEIGHT, _CHARACTER_LENGTH, _HIGHEST_ROW = 15, 6.6, 409
_LINE_WIDTH = 2.7  # Of one line of a turned heading.
_PAGE_WIDTH = 180  # What fits across A4 at the smallest size that can be read.
_A4 = 9


def write_xlsx(sheet: GradeSheet) -> bytes:
    output = io.BytesIO()
    headings, rows = _layout.headings(sheet), _layout.rows(sheet, excused=_("excused"))
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": _cut(f"{sheet.course} {sheet.group}".strip(), _LONGEST_PROPERTY)})
        page = workbook.add_worksheet(_sheet_name(sheet))
        widths = _write_headings(workbook, page, sheet, headings, rows)
        lined = {"border": 1, "border_color": "#B0B0B0"}
        text_style = workbook.add_format(lined | {"num_format": "@"})  # So that 007 also survives being edited.
        number_style = workbook.add_format(lined | {"align": "center", "shrink": True})
        marks = _layout.mark_columns(sheet)
        for number, row in enumerate(rows, start=1):
            for column, value in enumerate(row):
                style = number_style if column in marks or not isinstance(value, str) else text_style
                if value is None or value == "":
                    page.write_blank(number, column, None, style)
                elif isinstance(value, str):
                    page.write_string(number, column, _plain(value), style)
                else:
                    page.write_number(number, column, float(value), style)
        page.freeze_panes(1, _NAME_COLUMNS)
        page.autofilter(0, 0, len(rows), len(headings) - 1)
        page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        _set_up_printing(page, sheet, widths, len(rows))
    return output.getvalue()


def _write_headings(
    workbook: Any, page: Any, sheet: GradeSheet, headings: Sequence[str], rows: Sequence[Sequence[_layout.Value]]
) -> list[float]:
    """Returns the columns' widths. The row gets its height here, since LibreOffice would print it one line high."""
    look = {"bold": True, "text_wrap": True, "border": 1, "border_color": "#B0B0B0", "bg_color": "#EEF2F4"}
    upright = workbook.add_format(look | {"valign": "top"})
    turned = workbook.add_format(look | {"valign": "top", "align": "center", "rotation": 90})
    by_assignment = {*_layout.mark_columns(sheet), *_layout.variant_columns(sheet)}
    marks = _layout.mark_columns(sheet)
    widths, height = [], 0.0
    for column, heading in enumerate(headings):
        longest = max((len(text) for row in rows if isinstance(text := row[column], str)), default=0)
        longest = 0 if column in marks else longest
        is_turned = column in by_assignment and len(sheet.columns) > _MOST_UPRIGHT_HEADINGS
        if is_turned:
            width = max(6, _LINE_WIDTH * len(textwrap.wrap(heading, _TURNED_LENGTH - 2)) + 0.6)
            height = max(height, min(len(heading) + 2, _TURNED_LENGTH) * _CHARACTER_LENGTH)
        else:
            # Bold and Cyrillic letters are wider than the digits in which widths are counted.
            word = max(map(len, heading.split()), default=0)
            letters = min(max(longest, word, _UPRIGHT_WIDTH if column in by_assignment else 3), _WIDEST)
            width = 1.15 * letters + 1.5
            height = max(height, (len(textwrap.wrap(heading, letters)) + 1) * _LINE_HEIGHT)
        page.write_string(0, column, _plain(heading), turned if is_turned else upright)
        is_folded = column in _ACCOUNT_COLUMNS and len(sheet.columns) > _MOST_UPRIGHT_HEADINGS
        page.set_column(column, column, width, None, {"level": 1, "hidden": True} if is_folded else {})
        widths.append(0 if is_folded else width)
    page.set_row(0, min(height, _HIGHEST_ROW))
    return widths


def _set_up_printing(page: Any, sheet: GradeSheet, widths: Sequence[float], rows: int) -> None:
    """Every page has the headings and the names. The variants are printed only beside a single assignment."""
    printed = len(widths) if len(sheet.columns) == 1 else _layout.variant_columns(sheet).start
    names = sum(widths[:_NAME_COLUMNS])
    page.set_paper(_A4)
    page.set_landscape()
    page.set_margins(left=0.4, right=0.4, top=0.8, bottom=0.7)
    page.print_area(0, 0, rows, printed - 1)
    page.repeat_rows(0)
    page.repeat_columns(0, _NAME_COLUMNS - 1)
    page.fit_to_pages(math.ceil((sum(widths[:printed]) - names) / max(_PAGE_WIDTH - names, _WIDEST)), 0)
    title = " ".join(" · ".join(filter(None, (sheet.group, sheet.course, sheet.assignment))).split())
    # An ampersand starts a code, and a cut must not leave half of a doubled one.
    page.set_header("&L " + _cut(title, _LONGEST_PAGE_HEADER // (2 if "&" in title else 1)).replace("&", "&&"))
    page.set_footer(f"&L {date_format(sheet.date, 'd.m.Y')}&R&P / &N")


def _cut(text: str, units: int) -> str:
    return text.encode("utf-16-le")[: 2 * units].decode("utf-16-le", "ignore")


def _plain(text: str) -> str:
    """XlsxWriter copies a string of the form `<r>…</r>` into the file as markup; a trailing space prevents that."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _sheet_name(sheet: GradeSheet) -> str:
    name = _cut(_NOT_IN_SHEET_NAMES.sub("-", sheet.group or sheet.course), _LONGEST_SHEET_NAME).strip("' ")
    return name if name and name.casefold() != "history" else _("Grade sheet")  # Excel reserves "History".
