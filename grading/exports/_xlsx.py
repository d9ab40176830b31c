"""The grade sheet as an Excel workbook: points are numbers, everything else is text, and nothing is a formula."""

import io
import re

import xlsxwriter
from django.utils.translation import gettext as _

from grading.exports import _layout
from grading.exports.sheet import GradeSheet

_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f]")
_LONGEST_SHEET_NAME = 31
_FROZEN_COLUMNS = 3
_NARROWEST, _WIDEST = 12, 40  # Column widths, in characters.


def write_xlsx(sheet: GradeSheet) -> bytes:
    output = io.BytesIO()
    headings = _layout.headings(sheet)
    rows = [_layout.values(number, row) for number, row in enumerate(sheet.rows, start=1)]
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": f"{sheet.course} {sheet.group}".strip()})
        page = workbook.add_worksheet(_sheet_name(sheet))
        heading_style = workbook.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        text_style = workbook.add_format({"num_format": "@"})  # So that 007 also survives being edited.
        for column, heading in enumerate(headings):
            page.write_string(0, column, _plain(heading), heading_style)
            longest = max((len(text) for row in rows if isinstance(text := row[column], str)), default=0)
            page.set_column(column, column, min(max(longest + 2, _NARROWEST), _WIDEST) if column else 6)
        for number, row in enumerate(rows, start=1):
            for column, value in enumerate(row):
                if isinstance(value, str) and value:
                    page.write_string(number, column, _plain(value), text_style)
                elif value is not None and not isinstance(value, str):
                    page.write_number(number, column, float(value))
        page.freeze_panes(1, _FROZEN_COLUMNS)
        page.autofilter(0, 0, len(rows), len(headings) - 1)
        page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        page.set_landscape()
        page.repeat_rows(0)
    return output.getvalue()


def _plain(text: str) -> str:
    """XlsxWriter copies a string of the form `<r>…</r>` into the file as markup; a trailing space prevents that."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _sheet_name(sheet: GradeSheet) -> str:
    name = _NOT_IN_SHEET_NAMES.sub("-", sheet.group or sheet.course)[:_LONGEST_SHEET_NAME].strip("' ")
    return name if name and name.casefold() != "history" else _("Grade sheet")  # Excel reserves "History".
