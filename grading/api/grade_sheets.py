"""The grade sheet, as JSON or as a file."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import negotiation, serializers
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Endpoint, Id, Points, Shape, chosen
from grading.exports.formats import FORMATS
from grading.exports.sheet import GradeSheet, Row
from grading.services import access
from grading.services.grades import grade_sheets

_JSON = "json"
_TOTAL_DIGITS = 12
_FILE_TYPES = sorted({entry.content_type.partition(";")[0] for entry in FORMATS.values()})


class ColumnSerializer(Shape):
    id = serializers.IntegerField(source="assignment_id")
    title = serializers.CharField()
    max_points = Points(max_digits=_TOTAL_DIGITS)


class CellSerializer(Shape):
    variant = serializers.CharField()
    points = serializers.FloatField(allow_null=True, help_text="Null where there is no work.")


class RowSerializer(Shape):
    id = serializers.IntegerField(source="enrolment_id")
    family_name = serializers.CharField()
    given_names = serializers.CharField()
    record_book = serializers.CharField()
    email = serializers.CharField()
    login = serializers.CharField()
    group = serializers.CharField()
    marks = serializers.SerializerMethodField(help_text="One for each of `assignments`, in their order.")
    total = serializers.FloatField(allow_null=True)
    max_total = serializers.FloatField(help_text="Of the assignments that count for this student.")
    total_100 = serializers.IntegerField(allow_null=True)
    ects = serializers.CharField()
    national = serializers.CharField()
    is_final = serializers.BooleanField(help_text="If not, the totals are the points so far.")
    excused = serializers.SerializerMethodField(help_text="The places in `marks`, from 0, where they are excused.")

    def get_excused(self, row: Row) -> list[int]:
        return [place for place, cell in enumerate(row.cells) if cell.is_excused]

    @extend_schema_field(CellSerializer(many=True))
    def get_marks(self, row: Row) -> list[dict[str, str | Decimal | None]]:
        # There are students times assignments of these: too many to run a serializer on each.
        return [{"variant": cell.variant, "points": cell.points} for cell in row.cells]


class LeftOutSerializer(Shape):
    student = serializers.IntegerField(source="row.enrolment_id")
    code = serializers.CharField()
    reason = serializers.CharField()


class GradeSheetSerializer(Shape):
    course = serializers.CharField()
    group = serializers.CharField(help_text="Empty for the whole course.")
    date = serializers.DateField()
    assignments = ColumnSerializer(source="columns", many=True)
    max_total = Points(max_digits=_TOTAL_DIGITS)
    not_counted = serializers.SerializerMethodField(help_text="The ids of the assignments that are in no total.")
    students = RowSerializer(source="rows", many=True)

    def get_not_counted(self, sheet: GradeSheet) -> list[int]:
        return [column.assignment_id for column in sheet.columns if not column.counts]


class _GroupQuery(Shape):
    group = Id(required=False)
    assignment = Id(required=False, help_text="The sheet of this assignment alone, with grades by its points.")


class _SheetQuery(_GroupQuery):
    format = serializers.ChoiceField([_JSON, *FORMATS], default=_JSON)


class _LeftOutQuery(_GroupQuery):
    format = serializers.ChoiceField(list(FORMATS))


class _AnyAccept(negotiation.DefaultContentNegotiation):
    """`format` chooses the file, so a client that also says `Accept: text/csv` is not refused. Errors stay JSON."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


class _SheetEndpoint(Endpoint):
    def sheet_and_format(self, shape: type[_GroupQuery]) -> tuple[GradeSheet, str]:
        course, query = self.find(access.courses), self.query(shape)
        group = chosen("group", query["group"], course.groups.all()) if "group" in query else None
        only = chosen("assignment", query["assignment"], course.assignments.all()) if "assignment" in query else None
        return grade_sheets.grade_sheet(course, group, only), query["format"]


class GradeSheetDetail(_SheetEndpoint):
    content_negotiation_class = _AnyAccept

    @extend_schema(
        summary="Take the grade sheet",
        parameters=[_SheetQuery],
        responses={(200, "application/json"): GradeSheetSerializer}
        | {(200, kind): OpenApiTypes.BINARY for kind in _FILE_TYPES},
    )
    def get(self, request: Request, **kwargs: Any) -> HttpResponseBase:
        sheet, key = self.sheet_and_format(_SheetQuery)
        return Response(GradeSheetSerializer(sheet).data) if key == _JSON else FORMATS[key].download(sheet)


class LeftOutList(_SheetEndpoint):
    @extend_schema(
        summary="List the students whom an import file omits",
        parameters=[_LeftOutQuery],
        responses=LeftOutSerializer(many=True),
    )
    def get(self, request: Request, **kwargs: Any) -> Response:
        sheet, key = self.sheet_and_format(_LeftOutQuery)
        return self.page(LeftOutSerializer, FORMATS[key].left_out(sheet))
