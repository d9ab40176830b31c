"""The grade sheet, on the page and as files."""

from django.http import Http404, HttpRequest, HttpResponse

from grading.exports.formats import FORMATS
from grading.services import access
from grading.services.grades.grade_sheets import grade_sheet
from grading.views.instructor.pages import chosen, find, page


def grades(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    groups = list(course.groups.all())
    group = chosen(request, "group", groups)
    sheet = grade_sheet(course, group)
    rows = [(row, zip(sheet.columns, row.cells, strict=True)) for row in sheet.rows]
    left_out = [(entry, omitted) for entry in FORMATS.values() if (omitted := entry.left_out(sheet))]
    context = {"sheet": sheet, "rows": rows, "formats": FORMATS.values(), "left_out": left_out}
    return page(request, "grades", course, groups=groups, group=group, **context)


def download(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    course = find(request, access.courses, pk)
    if key not in FORMATS:
        raise Http404
    return FORMATS[key].download(grade_sheet(course, chosen(request, "group", course.groups.all())))
