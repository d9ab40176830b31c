"""A course's students, one by one or from a class list."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Body, Endpoint, Id, ModelBody, Shape, chosen, created, no_content
from grading.api.protocol import TextSafeJSONParser
from grading.models import Course, Enrolment
from grading.rosters.reading import Roster, read_roster
from grading.services import access
from grading.services.people import list_merging, students
from grading.spreadsheets.limits import MAX_BYTES
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import read_tables


class StudentSerializer(ModelBody):
    course = serializers.IntegerField(source="course_id", read_only=True)
    group = Id(source="group_id")
    login = serializers.CharField(source="user.username", read_only=True)

    class Meta:
        model = Enrolment
        fields = ["id", "course", "group", "position", *students.STUDENT_FIELDS, "login", "left_at"]
        read_only_fields = ["position", "left_at"]
        extra_kwargs = {"family_name": {"required": True, "allow_blank": False}}


class _StudentQuery(Shape):
    group = Id(required=False)
    has_left = serializers.BooleanField(default=False, help_text="List those who have left instead.")


class ClassListSerializer(Body):
    text = serializers.CharField(required=False, trim_whitespace=False, help_text="The list as pasted text.")
    file = serializers.FileField(required=False, help_text="CSV, XLSX, XLS, ODS or DOCX, in a multipart request.")
    group = Id(required=False, help_text="For the students whose group the list does not name.")
    preview = serializers.BooleanField(default=False, help_text="Say what would happen, and change nothing.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("text" in attrs) == ("file" in attrs):
            raise serializers.ValidationError(_("Send either a text or a file."))
        return attrs


class DifferenceSerializer(Shape):
    field = serializers.CharField()
    old = serializers.CharField()
    new = serializers.CharField()


class ImportLineSerializer(Shape):
    family_name = serializers.CharField(source="row.family_name")
    given_names = serializers.CharField(source="row.given_names")
    record_book = serializers.CharField(source="row.record_book")
    email = serializers.CharField(source="row.email")
    group = serializers.CharField(source="row.group")
    existing = serializers.IntegerField(
        source="existing.pk", allow_null=True, help_text="The student whom the row is taken to be; null if it is new."
    )
    fills = DifferenceSerializer(many=True, help_text="What the row adds to that student. The import stores it.")
    differences = DifferenceSerializer(
        source="offers", many=True, help_text="Where the row contradicts that student. The import leaves these alone."
    )


class ImportSerializer(Shape):
    lines = ImportLineSerializer(source="plan.lines", many=True)
    new_groups = serializers.ListField(source="plan.new_groups", child=serializers.CharField())
    created = StudentSerializer(source="plan.created", many=True)
    warnings = serializers.ListField(child=serializers.CharField())


class StudentList(Endpoint):
    @extend_schema(
        summary="List a course's students", parameters=[_StudentQuery], responses=StudentSerializer(many=True)
    )
    def get(self, request: Request, **kwargs: Any) -> Response:
        course, query = self.find(access.courses), self.query(_StudentQuery)
        found = access.enrolments(self.user).filter(course=course, left_at__isnull=not query.pop("has_left"))
        return self.page(StudentSerializer, found.filter(**query))

    @extend_schema(summary="Add a student", request=StudentSerializer, responses={201: StudentSerializer})
    def post(self, request: Request, **kwargs: Any) -> Response:
        course, fields = self.find(access.courses), self.read(StudentSerializer)
        group = chosen("group", fields.pop("group_id"), course.groups.all())
        return created(StudentSerializer(students.add_student(self.user, group, **fields)))


class StudentDetail(Endpoint):
    serializer_class = StudentSerializer

    @extend_schema(summary="Read a student")
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(StudentSerializer(self.find(access.enrolments)).data)

    @extend_schema(summary="Correct a student's details, or move them to another group")
    def patch(self, request: Request, **kwargs: Any) -> Response:
        student, fields = self.find(access.enrolments), self.read(StudentSerializer)
        group = chosen("group", fields.pop("group_id", student.group_id), student.course.groups.all())
        with transaction.atomic():
            student = students.move_student(self.user, students.update_student(self.user, student, **fields), group)
        return Response(StudentSerializer(student).data)

    @extend_schema(summary="Take a student off the list, keeping their work")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        students.remove_student(self.user, self.find(access.enrolments))
        return no_content()


class StudentRestore(Endpoint):
    @extend_schema(summary="Bring back a student who has left", request=None, responses=StudentSerializer)
    def post(self, request: Request, **kwargs: Any) -> Response:
        return Response(StudentSerializer(students.restore_student(self.user, self.find(access.enrolments))).data)


class ClassList(Endpoint):
    parser_classes = [TextSafeJSONParser, parsers.MultiPartParser]

    @extend_schema(
        summary="Add the newcomers of a class list, and fill in blanks",
        request=ClassListSerializer,
        responses=ImportSerializer,
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        course, fields = self.find(access.courses), self.read(ClassListSerializer)
        group = chosen("group", fields["group"], course.groups.all()) if "group" in fields else None
        roster = _roster(fields["text"] if "text" in fields else fields["file"].read(MAX_BYTES + 1), course)
        if fields["preview"]:
            plan = list_merging.preview_merge(course, roster.rows, group.name if group else "")
        else:
            plan = list_merging.merge_list(self.user, course, roster.rows, group.name if group else "")
        return Response(ImportSerializer({"plan": plan, "warnings": roster.warnings}).data)


def _roster(source: bytes | str, course: Course) -> Roster:
    try:
        roster = read_roster(read_tables(source), known_groups=course.groups.values_list("name", flat=True))
    except UnreadableError as error:
        raise serializers.ValidationError(str(error), error.problem.code) from error
    if roster.errors:
        raise serializers.ValidationError([str(error) for error in roster.errors], roster.errors[0].code)
    return roster
