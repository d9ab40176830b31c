"""The grade sheet, on the page and as files."""

from collections.abc import Iterator
from typing import NamedTuple

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grading.exports import moodle
from grading.exports.formats import FORMATS
from grading.exports.sheet import GradeSheet, Row
from grading.models import Assignment, Course, Group
from grading.services import access
from grading.services.grades.grade_sheets import grade_sheet
from grading.views.instructor.pages import actor, chosen, find, page
from grading.views.instructor.wide_tables import addresses, points_writer


class _Choice(NamedTuple):
    """Which sheet the address asks for, and what else it could."""

    course: Course
    groups: list[Group]
    group: Group | None
    assignments: list[Assignment]
    only: Assignment | None

    @classmethod
    def of(cls, request: HttpRequest, pk: int) -> "_Choice":
        course = find(request, access.courses, pk)
        groups, assignments = list(course.groups.all()), list(course.assignments.all())
        return cls(
            course, groups, chosen(request, "group", groups), assignments, chosen(request, "assignment", assignments)
        )

    def sheet(self) -> GradeSheet:
        return grade_sheet(self.course, self.group, self.only)


def grades(request: HttpRequest, pk: int) -> HttpResponse:
    choice = _Choice.of(request, pk)
    sheet = choice.sheet()
    context = {
        "sheet": sheet,
        "is_owner": access.owns(actor(request), choice.course),
        "rows": list(_rows(sheet)),
        "formats": FORMATS.values(),
        "left_out_of_canvas": FORMATS["canvas"].left_out(sheet),
        "has_open_grades": any(row.total is not None and not row.is_final for row in sheet.rows),
    }
    return page(request, "grades", choice.course, **choice._asdict(), **context)


def _rows(sheet: GradeSheet) -> Iterator[tuple[Row, str, SafeString, str]]:
    """Each row with the address of its student, its cells, and its total."""
    points, student = points_writer(), addresses("student")
    standings = [addresses("standing", column.assignment_id) for column in sheet.columns]
    excused, most = f'<span class="muted small">{escape(_("excused"))}</span>', sheet.max_total
    for row in sheet.rows:
        cells = [
            f'<td><a href="{standing(row.enrolment_id)}">{excused if cell.is_excused else points(cell.points)}</a></td>'
            if cell.points is not None or cell.is_excused
            else "<td></td>"
            for standing, cell in zip(standings, row.cells, strict=True)
        ]
        total = "" if row.total is None else points(row.total)
        if total and row.max_total != most:
            total += f" /\N{NO-BREAK SPACE}{points(row.max_total)}"
        yield row, student(row.enrolment_id), mark_safe("".join(cells)), total


def download(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    choice = _Choice.of(request, pk)
    if key not in FORMATS:
        raise Http404
    if key == "moodle" and (by := request.GET.get("by")) in moodle.Identifier.values:
        return FORMATS[key].download(choice.sheet(), lambda sheet: moodle.write_by(sheet, moodle.Identifier(by)))
    return FORMATS[key].download(choice.sheet())


def moodle_steps(request: HttpRequest, pk: int) -> HttpResponse:
    """The file for Moodle, with the steps of its import for this very sheet."""
    choice = _Choice.of(request, pk)
    sheet = choice.sheet()
    asked = request.GET.get("by", "")
    by = moodle.Identifier(asked) if asked in moodle.Identifier.values else moodle.best_identifier(sheet)
    return page(request, "moodle_file", choice.course, **choice._asdict(), file=moodle.describe(sheet, by))
