"""The grade sheet as CSV: for a spreadsheet, and for import into Moodle and Canvas."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from django.utils.translation import gettext as _

from grading.exports import _layout
from grading.exports.sheet import GradeSheet, LeftOut, Row

# Also after a separator, where a spreadsheet set to another language would begin a new cell.
_FORMULA_START = re.compile(r"^(?=\s*[=+@-])|(?<=[,;\t\r\n])(?=[=+@-])")
_CANVAS_ASSIGNMENT_ID = re.compile(r"\((\d+)\)$")


def write_for_spreadsheet(sheet: GradeSheet) -> bytes:
    """Excel needs the byte-order mark to see UTF-8, and expects semicolons wherever the decimal mark is a comma."""
    mark = _layout.decimal_separator()
    values = (_layout.values(number, row) for number, row in enumerate(sheet.rows, start=1))
    rows = ([_layout.as_text(value, mark) for value in row] for row in values)
    separator = ";" if mark == "," else ","
    return _text([_layout.headings(sheet), *rows], separator).encode("utf-8-sig")


def write_for_moodle(sheet: GradeSheet) -> bytes:
    header = ["Email address", "ID number"]
    for title in _layout.distinct_titles(sheet):
        header += [title, f"{title} feedback"]
    lines = [header]
    for row in _without(sheet, left_out_of_moodle(sheet)):
        lines.append([row.email, row.record_book])
        for cell in row.cells:
            has_feedback = cell.variant and cell.points is not None
            feedback = _("Variant %(variant)s") % {"variant": cell.variant} if has_feedback else ""
            lines[-1] += [_points(cell.points), feedback]
    return _text(lines).encode()


def left_out_of_moodle(sheet: GradeSheet) -> list[LeftOut]:
    """Moodle matches students by one column, and a single one that it cannot match stops the whole import.

    That column is the address; or the record book, in a sheet that has no addresses at all.
    """
    by_email = any(row.email for row in sheet.rows)
    identifiers = [row.email.casefold() if by_email else row.record_book for row in sheet.rows]
    counts = Counter(identifiers)
    left_out = []
    for row, identifier in zip(sheet.rows, identifiers, strict=True):
        if not _has_marks(row):
            left_out.append(LeftOut(row, "no_marks"))
        elif not identifier:
            left_out.append(LeftOut(row, "no_email" if by_email else "no_identifier"))
        elif counts[identifier] > 1:
            left_out.append(LeftOut(row, "shared_identifier"))
    return left_out


def write_for_canvas(sheet: GradeSheet) -> bytes:
    # Canvas would take the "(2)" of "Lab (2)" for the id of one of its own assignments.
    titles = [_CANVAS_ASSIGNMENT_ID.sub(r"[\1]", title) for title in _layout.distinct_titles(sheet)]
    lines = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles],
        ["    Points Possible", "", "", "", "", *(_points(column.max_points) for column in sheet.columns)],
    ]
    for row in _without(sheet, left_out_of_canvas(sheet)):
        name = ", ".join(filter(None, (row.family_name, row.given_names)))
        points = (_points(cell.points) for cell in row.cells)
        lines.append([name, row.canvas_id, row.record_book, row.email, row.group, *points])
    return _text(lines).encode()


def left_out_of_canvas(sheet: GradeSheet) -> list[LeftOut]:
    """Canvas tries these identifiers in turn, so sharing the first of them could give a mark to someone else."""
    identifiers = [
        ("id", row.canvas_id) if row.canvas_id else ("other", row.record_book or row.email.casefold() or row.full_name)
        for row in sheet.rows
    ]
    counts = Counter(identifiers)
    return [
        LeftOut(row, "shared_identifier" if _has_marks(row) else "no_marks")
        for row, identifier in zip(sheet.rows, identifiers, strict=True)
        if not _has_marks(row) or counts[identifier] > 1
    ]


def _has_marks(row: Row) -> bool:
    return any(cell.points is not None for cell in row.cells)


def _without(sheet: GradeSheet, left_out: list[LeftOut]) -> list[Row]:
    absent = {entry.row.enrolment_id for entry in left_out}
    return [row for row in sheet.rows if row.enrolment_id not in absent]


def _points(points: Decimal | None) -> str:
    return "" if points is None else f"{points:.2f}"


def _text(rows: Iterable[Iterable[str]], separator: str = ",") -> str:
    """An apostrophe goes before whatever a spreadsheet would run as a formula."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=separator)
    writer.writerows([_FORMULA_START.sub("'", cell) for cell in row] for row in rows)
    return output.getvalue()
