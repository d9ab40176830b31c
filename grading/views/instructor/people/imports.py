"""Importing a class list: choose it, look at the preview, confirm."""

from collections.abc import Sequence

from django.contrib import messages
from django.core.signing import BadSignature
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from grading.models import Course
from grading.rosters.reading import Roster, read_roster
from grading.services import access
from grading.spreadsheets.carrying import unpack
from grading.spreadsheets.tables import Table
from grading.views.instructor.pages import chosen, find, page, posted, url
from grading.views.instructor.people.import_forms import MappingForm, SourceForm
from grading.views.instructor.people.import_review import review


def import_students(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    if "tables" in request.POST:
        try:
            return _preview(request, course, request.POST["tables"], request.POST)
        except BadSignature:
            messages.error(request, _("This preview is out of date. Choose the list again."))
            return redirect(url("import", course))
    groups = list(course.groups.all())
    group = chosen(request, "group", groups) or (groups[0] if len(groups) == 1 else "")
    form = SourceForm(posted(request), request.FILES or None, initial={"group": str(group)})
    if form.is_valid():
        return _preview(request, course, form.cleaned_data["tables"], None)
    return page(request, "import", course, form=form)


def _preview(request: HttpRequest, course: Course, packed: str, columns: QueryDict | None) -> HttpResponse:
    tables = unpack(packed)
    roster, sheets = _read(tables, columns, list(course.groups.values_list("name", flat=True)))
    # An error in a row is the review's to show, since it ends when the row is corrected or unticked.
    of_rows = {error for line in roster.lines for error in line.errors}
    errors = [str(e) for e in roster.errors if str(e) not in of_rows and not (roster.lines and e.code == "no_students")]
    errors += [str(error) for sheet in sheets for of_field in sheet.errors.values() for error in of_field]
    return review(
        request,
        course,
        roster.lines,
        carried={"tables": packed},
        errors=errors,
        warnings=roster.warnings,
        encoding=tables[0].encoding,
        sheets=sheets,
        is_remapped=bool(errors) or any(map(_is_changed, sheets)),
    )


def _read(tables: Sequence[Table], columns: QueryDict | None, groups: list[str]) -> tuple[Roster, list[MappingForm]]:
    roster = read_roster(tables, known_groups=groups)
    sheets = [
        MappingForm(table, found, columns, prefix=f"sheet{index}")
        for index, (table, found) in enumerate(zip(tables, roster.mappings, strict=True))
    ]
    if any(map(_is_changed, sheets)) and all(sheet.is_valid() for sheet in sheets):
        roster = read_roster(tables, [sheet.mapping for sheet in sheets], groups)
    return roster, sheets


def _is_changed(sheet: MappingForm) -> bool:
    return sheet.is_bound and sheet.has_changed()
