"""Importing a class list: choose it, look at the preview, confirm."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.signing import BadSignature
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from grading.models import Course
from grading.rosters.reading import Roster, read_roster
from grading.rosters.rows import RosterRow
from grading.services import access
from grading.services.people import students
from grading.spreadsheets.carrying import unpack
from grading.spreadsheets.tables import Table
from grading.views.instructor.pages import actor, chosen, find, page, posted, url
from grading.views.instructor.people.import_forms import GroupNameForm, MappingForm, SourceForm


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
    roster, sheets = _read(unpack(packed), columns)
    form = GroupNameForm(request.POST)
    rows = _with_group(roster.rows, form)
    errors = [str(error) for error in roster.errors]
    # What is imported is what was previewed, even if the columns have been changed since.
    digest = hashlib.sha256(repr(roster.rows).encode()).hexdigest()
    plan = None
    if not (errors or form.errors or any(sheet.errors for sheet in sheets)):
        try:
            if request.POST.get("confirm") == digest:
                return _finish(request, course, rows)
            plan = students.preview_import(course, rows)
        except ValidationError as refusal:
            errors = refusal.messages
    context = {
        "tables": packed,
        "digest": digest,
        "sheets": sheets,
        "is_remapped": any(map(_is_changed, sheets)),
        "needs_group": not all(row.group for row in roster.rows),
        "errors": errors,
        "warnings": roster.warnings,
        "lines": plan.lines if plan else [students.ImportLine(row, None, None, has_namesake=False) for row in rows],
    }
    return page(request, "import_preview", course, form=form, plan=plan, **context)


def _read(tables: Sequence[Table], columns: QueryDict | None) -> tuple[Roster, list[MappingForm]]:
    roster = read_roster(tables)
    sheets = [
        MappingForm(table, found, columns, prefix=f"sheet{index}")
        for index, (table, found) in enumerate(zip(tables, roster.mappings, strict=True))
    ]
    if any(map(_is_changed, sheets)) and all(sheet.is_valid() for sheet in sheets):
        roster = read_roster(tables, [sheet.mapping for sheet in sheets])
    return roster, sheets


def _is_changed(sheet: MappingForm) -> bool:
    return sheet.is_bound and sheet.has_changed()


def _with_group(rows: Sequence[RosterRow], form: GroupNameForm) -> list[RosterRow]:
    name = form.cleaned_data["group"] if form.is_valid() else ""
    if not (name or form.errors or all(row.group for row in rows)):
        form.add_error("group", _("The list does not name the group. Type its name here."))
    return [row if row.group else replace(row, group=name) for row in rows]


def _finish(request: HttpRequest, course: Course, rows: Sequence[RosterRow]) -> HttpResponse:
    plan = students.import_students(actor(request), course, rows)
    messages.success(request, _("Students added: %(count)d.") % {"count": len(plan.created)})
    return redirect(url("students" if course.assignments.exists() else "course", course))
