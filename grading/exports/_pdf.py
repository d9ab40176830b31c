"""The grade sheet as a PDF to sign."""

from collections import Counter
from pathlib import Path
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.exports._layout import Value, as_text, column_heading, decimal_separator, with_maximum
from grading.exports.sheet import GradeSheet, Row
from solver.render.pdf import compile_pdf

_TEMPLATE = Path(__file__).with_name("grade_sheet.typ")
_MOST_ASSIGNMENTS_UPRIGHT = 2
_MOST_ASSIGNMENTS_INLINE = 8  # With more, the points go into tables of their own after the signatures.
_ASSIGNMENTS_IN_A_TABLE = 15
_EXCUSED = "×"


def write_pdf(sheet: GradeSheet) -> bytes:
    return compile_pdf(_TEMPLATE, _document(sheet))


def _document(sheet: GradeSheet) -> dict[str, Any]:
    assignments = range(0 if sheet.assignment else len(sheet.columns))
    is_inline = len(assignments) <= _MOST_ASSIGNMENTS_INLINE
    appended = () if is_inline else assignments[::_ASSIGNMENTS_IN_A_TABLE]
    facts = [(_("Course"), sheet.course), (_("Assignment"), sheet.assignment), (_("Group"), sheet.group)]
    facts += [(_("Term"), sheet.term), (_("Date"), date_format(sheet.date, "d.m.Y"))]
    return {
        "language": get_language()[:2],
        "letterhead": [line for line in (sheet.institution, sheet.department) if line],
        "title": _("Grade sheet"),
        "running_title": ", ".join(filter(None, (sheet.course, sheet.assignment, sheet.group))),
        "facts": [fact for fact in facts if fact[1]],
        "landscape": len(assignments) > _MOST_ASSIGNMENTS_UPRIGHT,
        "grades": _table(sheet, assignments if is_inline else range(0), with_grades=True),
        "summary": _summary(sheet),
        "signer": _("Instructor"),
        "signature": _("signature"),
        "instructors": sheet.instructors or ("",),
        "points_title": _("Points by assignment"),
        "points": [_table(sheet, assignments[start : start + _ASSIGNMENTS_IN_A_TABLE]) for start in appended],
    }


def _table(sheet: GradeSheet, assignments: range, *, with_grades: bool = False) -> dict[str, Any]:
    rows, mark = sheet.rows, decimal_separator()
    columns: list[tuple[str, list[Any]]] = [
        (_("No."), list(range(1, len(rows) + 1))),
        (_("Full name"), [row.full_name for row in rows]),
    ]
    if not sheet.group:
        columns.append((_("Group"), [row.group for row in rows]))
    if with_grades:
        columns.append((_("Record book"), [row.record_book for row in rows]))
    if sheet.assignment and any(row.cells[0].variant for row in rows):
        columns.append((_("Variant"), [row.cells[0].variant for row in rows]))
    columns += [(f"[{index + 1}]", [_points(row, index) for row in rows]) for index in assignments]
    if with_grades:
        columns += [
            (with_maximum(_("Total"), sheet.max_total), [_total(sheet, row) for row in rows]),
            (_("Out of 100"), [f"{row.total_100}*" if _is_open(row) else row.total_100 for row in rows]),
            *([("ECTS", ["" if _is_open(row) else row.ects for row in rows])] if any(row.ects for row in rows) else []),
            (_("National grade"), [_national(row) for row in rows]),
            (_("Instructor's signature"), [None] * len(rows)),
        ]
    legend = [f"[{at + 1}] {column_heading(sheet.columns[at].title, sheet.columns[at])}" for at in assignments]
    if any(row.cells[index].is_excused for row in rows for index in assignments):
        legend.append(f"{_EXCUSED} {_('excused')}")
    if with_grades and any(map(_is_open, rows)):
        legend.append(_("* Not final: some work is still open, or awaits a mark or a defence."))
    return {
        "headings": [heading for heading, _cells in columns],
        "rows": [[as_text(cells[index], mark) for _heading, cells in columns] for index in range(len(rows))],
        "legend": legend,
    }


def _points(row: Row, index: int) -> Value:
    return _EXCUSED if row.cells[index].is_excused else row.cells[index].points


def _total(sheet: GradeSheet, row: Row) -> Value:
    if _is_excused(sheet, row):
        return _("excused")
    if row.total is None or row.max_total in (None, sheet.max_total):
        return row.total
    return " / ".join(as_text(points, decimal_separator()) for points in (row.total, row.max_total))


def _is_excused(sheet: GradeSheet, row: Row) -> bool:
    return bool(sheet.assignment) and row.cells[0].is_excused


def _is_open(row: Row) -> bool:
    return row.total_100 is not None and not row.is_final


def _national(row: Row) -> str:
    """A sheet that is signed must not fail a student for work that is not due yet."""
    return _("not final") if _is_open(row) else row.national


def _summary(sheet: GradeSheet) -> list[tuple[str, int]]:
    """How many students have each national grade, from the highest down."""
    ranked = sorted(sheet.rows, key=lambda row: -1 if row.total_100 is None else row.total_100, reverse=True)
    counts = Counter(
        _national(row) if row.total_100 is not None else _("excused") if _is_excused(sheet, row) else _("no work")
        for row in ranked
    )
    return [(_("Students in all"), len(sheet.rows)), *((grade, count) for grade, count in counts.items() if grade)]
