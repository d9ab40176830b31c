"""Columns of the grade sheet that have no worksheet: their settings, and the grid in which their points are given."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms.models import model_to_dict
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from grading.models import Assignment, Course, Enrolment
from grading.rosters.names import sort_key
from grading.rosters.points import PastedPoints, read_points
from grading.services import access
from grading.services.grades import typed_marks
from grading.services.setup import assignments
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import read_tables
from grading.views.display import points
from grading.views.instructor.confirming import confirming
from grading.views.instructor.fields import PointsField, short_text
from grading.views.instructor.pages import actor, chosen, find, page, posted, refusals_on, url


class ColumnForm(forms.ModelForm):  # type: ignore[type-arg]  # Not subscriptable at run time.
    typed_points = PointsField(label=gettext_lazy("points"), min_value=Decimal("0.01"))

    class Meta:
        model = Assignment
        fields = ["title", "typed_points", "instructions", "groups", "is_published", "counts_in_total"]
        widgets = {"groups": forms.CheckboxSelectMultiple, "instructions": short_text()}
        help_texts = {"groups": gettext_lazy("With none ticked it is set for every group, also those added later.")}

    def __init__(self, course: Course, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["groups"].queryset = course.groups.all()  # type: ignore[attr-defined]


@dataclass
class _Row:
    student: Enrolment
    text: str
    saved: str
    """As it was when the page was first shown. Only what was edited since is saved, so nobody's work is undone."""
    is_excused: bool
    error: str = ""

    @property
    def is_edited(self) -> bool:
        return self.text.strip() != self.saved


def new_column(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    form = ColumnForm(course, posted(request))
    if form.is_valid():
        with refusals_on(form):
            fields = dict(form.cleaned_data)
            column = assignments.create_column(actor(request), course, points=fields.pop("typed_points"), **fields)
            return redirect(url("column", column))
    lead = _("For an exam, a drawing or anything else that you mark yourself. You then type or paste its points.")
    words = {"title": _("New column of points"), "lead": lead, "submit": _("Create the column")}
    return page(request, "form", course, form=form, back=url("course", course), **words)


def column_settings(request: HttpRequest, pk: int) -> HttpResponse:
    column = _find_column(request, pk)
    form = ColumnForm(column.course, posted(request), initial=model_to_dict(column))
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, column.course):
                assignments.update_assignment(actor(request), column, **form.cleaned_data)
            messages.success(request, _("The settings are saved."))
            return redirect(url("column", column))
    return page(request, "column_settings", column, form=form)


def grid(request: HttpRequest, pk: int) -> HttpResponse:
    column = _find_column(request, pk)
    everyone = _students(column)
    groups = list(dict.fromkeys(student.group for student in everyone if student.group))
    group = chosen(request, "group", groups)
    rows, pasted = _rows(request, column, everyone), None
    if "read" in request.POST:
        pasted = _paste(request, column, rows)
    elif request.method == "POST" and (marks := _edited_marks(column, rows)) is not None:
        try:
            count = typed_marks.set_marks(actor(request), column, marks)
        except ValidationError as refusal:
            messages.error(request, " ".join(refusal.messages))
        else:
            messages.success(request, _("Marks changed: %(count)d.") % {"count": count})
            return redirect(url("column", column, group=group))
    shown = [row for row in rows if group is None or row.student.group == group or row.is_edited]
    context = {"rows": shown, "pasted": pasted, "has_errors": any(row.error for row in rows)}
    return page(request, "column", column, groups=groups, group=group, **context)


def _find_column(request: HttpRequest, pk: int) -> Assignment:
    column = find(request, access.assignments, pk)
    if not column.is_typed:
        raise Http404
    return column


def _students(column: Assignment) -> list[Enrolment]:
    """Those for whom it is set, and those who took a mark in it to another group."""
    groups, marked = {group.pk for group in column.groups.all()}, typed_marks.marks_in(column)
    listed = Enrolment.objects.listed().filter(course=column.course_id).select_related("group")
    students = [one for one in listed if not groups or one.group_id in groups or one.pk in marked]
    return sorted(students, key=lambda one: (sort_key(str(one.group), one.family_name, one.given_names), one.pk))


def _rows(request: HttpRequest, column: Assignment, students: Sequence[Enrolment]) -> list[_Row]:
    marks, excused = typed_marks.marks_in(column), set(column.excusals.values_list("enrolment", flat=True))
    rows = []
    for student in students:
        stored = points(marks[student.pk]) if student.pk in marks else ""
        saved = request.POST.get(f"saved-{student.pk}", stored)
        rows.append(_Row(student, request.POST.get(f"points-{student.pk}", saved), saved, student.pk in excused))
    return rows


def _edited_marks(column: Assignment, rows: Sequence[_Row]) -> dict[Enrolment, Decimal | None] | None:
    """None if some cannot be read, and then their rows say why."""
    most = column.typed_points
    field, marks = PointsField(required=False, min_value=0, max_value=most, out_of=most), {}
    for row in (row for row in rows if row.is_edited):
        try:
            marks[row.student] = field.clean(row.text)
        except ValidationError as refusal:
            row.error = " ".join(refusal.messages)
    return None if any(row.error for row in rows) else marks


def _paste(request: HttpRequest, column: Assignment, rows: Sequence[_Row]) -> PastedPoints:
    """Fill the grid from what was pasted. Nothing is saved until the instructor has looked it over."""
    try:
        tables = read_tables(request.POST.get("pasted", ""), of_numbers=True)
    except UnreadableError as error:
        return PastedPoints(errors=[error.problem])
    wanted = request.POST.get("column", "")
    index = int(wanted) if wanted.isascii() and wanted.isdigit() and len(wanted) < 6 else None
    students, most = [row.student for row in rows], column.typed_points or Decimal(0)
    pasted = read_points(tables, students, most, column.title, index)
    if not pasted.errors:
        for at, given in pasted.points.items():
            rows[at].text = points(given)
    return pasted
