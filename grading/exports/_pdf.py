"""The grade sheet as a PDF to sign."""

from collections import Counter
from pathlib import Path
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.exports._layout import as_text, decimal_separator, with_maximum
from grading.exports.sheet import GradeSheet
from solver.render.pdf import compile_pdf

_TEMPLATE = Path(__file__).with_name("grade_sheet.typ")
_MOST_ASSIGNMENTS_UPRIGHT = 2
_MOST_ASSIGNMENTS_INLINE = 8  # With more, the points go into tables of their own after the signatures.
_ASSIGNMENTS_IN_A_TABLE = 15


def write_pdf(sheet: GradeSheet) -> bytes:
    return compile_pdf(_TEMPLATE, _document(sheet))


def _document(sheet: GradeSheet) -> dict[str, Any]:
    assignments = range(len(sheet.columns))
    is_inline = len(assignments) <= _MOST_ASSIGNMENTS_INLINE
    appended = () if is_inline else assignments[::_ASSIGNMENTS_IN_A_TABLE]
    facts = [(_("Course"), sheet.course), (_("Group"), sheet.group), (_("Term"), sheet.term)]
    facts.append((_("Date"), date_format(sheet.date, "d.m.Y")))
    return {
        "language": get_language()[:2],
        "letterhead": [line for line in (sheet.institution, sheet.department) if line],
        "title": _("Grade sheet"),
        "running_title": ", ".join(filter(None, (sheet.course, sheet.group))),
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
    columns += [(f"[{index + 1}]", [row.cells[index].points for row in rows]) for index in assignments]
    if with_grades:
        columns += [
            (with_maximum(_("Total"), sheet.max_total), [row.total for row in rows]),
            (_("Out of 100"), [row.total_100 for row in rows]),
            *([("ECTS", [row.ects for row in rows])] if any(row.ects for row in rows) else []),
            (_("National grade"), [row.national for row in rows]),
            (_("Instructor's signature"), [None] * len(rows)),
        ]
    legend = ((index + 1, sheet.columns[index]) for index in assignments)
    return {
        "headings": [heading for heading, _cells in columns],
        "rows": [[as_text(cells[index], mark) for _heading, cells in columns] for index in range(len(rows))],
        "legend": [f"[{number}] {with_maximum(column.title, column.max_points)}" for number, column in legend],
    }


def _summary(sheet: GradeSheet) -> list[tuple[str, int]]:
    """How many students have each national grade, from the highest down."""
    ranked = sorted(sheet.rows, key=lambda row: -1 if row.total_100 is None else row.total_100, reverse=True)
    counts = Counter(_("no work") if row.total_100 is None else row.national for row in ranked)
    return [(_("Students in all"), len(sheet.rows)), *((grade, count) for grade, count in counts.items() if grade)]
