"""The grade sheet as CSV: for a spreadsheet, and for import into Canvas."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from grading.exports import _layout
from grading.exports.sheet import GradeSheet, LeftOut

# Also after a separator, where a spreadsheet set to another language would begin a new cell.
_FORMULA_START = re.compile(r"^(?=\s*[=+@-])|(?<=[,;\t\r\n])(?=[=+@-])")
_CANVAS_ASSIGNMENT_ID = re.compile(r"\((\d+)\)$")


def write_for_spreadsheet(sheet: GradeSheet) -> bytes:
    """Excel needs the byte-order mark to see UTF-8, and expects semicolons wherever the decimal mark is a comma."""
    mark = _layout.decimal_separator()
    rows = ([_layout.as_text(value, mark) for value in row] for row in _layout.rows(sheet))
    separator = ";" if mark == "," else ","
    return as_csv([_layout.headings(sheet), *rows], separator).encode("utf-8-sig")


def write_for_canvas(sheet: GradeSheet) -> bytes:
    # Canvas would take the "(2)" of "Lab (2)" for the id of one of its own assignments.
    titles = [_CANVAS_ASSIGNMENT_ID.sub(r"[\1]", title) for title in _layout.distinct_titles(sheet)]
    lines = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles],
        ["    Points Possible", "", "", "", "", *(points_text(column.max_points) for column in sheet.columns)],
    ]
    for row in sheet.without(left_out_of_canvas(sheet)):
        name = ", ".join(filter(None, (row.family_name, row.given_names)))
        points = ("EX" if cell.is_excused else points_text(cell.points) for cell in row.cells)
        lines.append([name, row.canvas_id, row.record_book, row.email, row.group, *points])
    return as_csv(lines).encode()


def left_out_of_canvas(sheet: GradeSheet) -> list[LeftOut]:
    """Canvas tries these identifiers in turn, so sharing the first of them could give a mark to someone else."""
    identifiers = [
        ("id", row.canvas_id) if row.canvas_id else ("other", row.record_book or row.email.casefold() or row.full_name)
        for row in sheet.rows
    ]
    counts = Counter(identifiers)
    return [
        LeftOut(row, "shared_identifier" if row.has_marks else "no_marks")
        for row, identifier in zip(sheet.rows, identifiers, strict=True)
        if not row.has_marks or counts[identifier] > 1
    ]


def points_text(points: Decimal | None) -> str:
    return "" if points is None else f"{points:.2f}"


def as_csv(rows: Iterable[Iterable[str]], separator: str = ",") -> str:
    """An apostrophe goes before whatever a spreadsheet would run as a formula."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=separator)
    writer.writerows([_FORMULA_START.sub("'", cell) for cell in row] for row in rows)
    return output.getvalue()
