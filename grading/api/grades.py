"""Excusals, typed points, and the lines that account for a student's grades."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Body, Endpoint, Id, Points, Shape, chosen, chosen_students, created, no_content
from grading.gradebook.grades import Kind
from grading.models import Excusal
from grading.services import access
from grading.services.grades import excusals, typed_marks
from grading.services.reports import explanations

_MOST_MARKS = 10_000


class ExcusalSerializer(Body):
    id = serializers.IntegerField(read_only=True)
    student = Id(source="enrolment_id")
    reason = serializers.CharField(max_length=500, allow_blank=True, default="")


class TypedMarkSerializer(Body):
    student = Id()
    points = Points(allow_null=True, help_text="Null takes the mark away.")


class TypedMarksSerializer(Body):
    marks = serializers.ListField(child=TypedMarkSerializer(), max_length=_MOST_MARKS)


class DecisionSerializer(Shape):
    step = serializers.CharField(help_text="Empty unless one step is overridden.")
    value = serializers.FloatField(help_text="From 0 to 1 for an override; for an adjustment, the points as given.")
    comment = serializers.CharField()
    reason = serializers.CharField(help_text="Always empty for a student.")


class LineSerializer(Shape):
    kind = serializers.ChoiceField([kind.value for kind in Kind], source="line.kind")
    title = serializers.CharField()
    points = serializers.FloatField(source="line.points", allow_null=True)
    max_points = serializers.FloatField(source="line.worth", allow_null=True)
    counted_number = serializers.IntegerField(source="line.tally.counted_number", allow_null=True)
    late_cost = serializers.FloatField(source="line.late_cost", help_text="The points that lateness has taken off.")
    team = serializers.IntegerField(source="line.team_id", allow_null=True)
    is_from_former_team = serializers.BooleanField(source="line.is_from_former_team")
    is_from_earlier_release = serializers.BooleanField(source="line.is_from_earlier_release")
    decision = DecisionSerializer(allow_null=True, help_text="The override of the total, or the adjustment.")
    steps = DecisionSerializer(many=True)


class GradeSerializer(Shape):
    id = serializers.IntegerField(source="assignment.pk")
    title = serializers.CharField(source="assignment.title")
    points = serializers.FloatField(source="grade.total", allow_null=True)
    max_points = serializers.FloatField(source="grade.max_points")
    counts = serializers.BooleanField(source="grade.counts")
    is_excused = serializers.BooleanField(source="grade.is_excused")
    is_withheld = serializers.BooleanField(help_text="The student may not see the mark yet.")
    is_final = serializers.BooleanField()
    lines = LineSerializer(many=True)


class CourseGradeSerializer(Shape):
    course = serializers.IntegerField(source="enrolment.course_id")
    student = serializers.IntegerField(source="enrolment.pk")
    total = serializers.FloatField(source="total.points", allow_null=True)
    max_total = serializers.FloatField(source="total.max_points")
    total_100 = serializers.IntegerField(source="total.out_of_100", allow_null=True)
    ects = serializers.CharField(source="total.band.letter", default="")
    national = serializers.CharField(source="total.band.national", default="")
    is_final = serializers.BooleanField()
    assignments = GradeSerializer(many=True)


class ExcusalList(Endpoint):
    @extend_schema(summary="List who is excused from an assignment", responses=ExcusalSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        return self.page(ExcusalSerializer, self.find(access.assignments).excusals.order_by("id"))

    @extend_schema(summary="Excuse a student", request=ExcusalSerializer, responses={201: ExcusalSerializer})
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment, fields = self.find(access.assignments), self.read(ExcusalSerializer)
        student = chosen("student", fields["enrolment_id"], access.enrolments(self.user))
        return created(ExcusalSerializer(excusals.excuse(self.user, assignment, student, fields["reason"])))


class ExcusalDetail(Endpoint):
    serializer_class = ExcusalSerializer

    @extend_schema(summary="Withdraw an excusal")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        excusal = self.find(lambda user: Excusal.objects.filter(assignment__in=access.assignments(user)))
        excusals.withdraw_excusal(self.user, excusal.assignment, excusal.enrolment)
        return no_content()


class TypedMarks(Endpoint):
    serializer_class = TypedMarksSerializer

    @extend_schema(summary="Read the points of a column that has no worksheet")
    def get(self, request: Request, **kwargs: Any) -> Response:
        marks = sorted(typed_marks.marks_in(self.find(access.assignments)).items())
        return Response(TypedMarksSerializer({"marks": [{"student": pk, "points": p} for pk, p in marks]}).data)

    @extend_schema(summary="Give some students their points in such a column")
    def post(self, request: Request, **kwargs: Any) -> Response:
        column, marks = self.find(access.assignments), self.read(TypedMarksSerializer)["marks"]
        students = chosen_students("marks", [mark["student"] for mark in marks], column.course)
        typed_marks.set_marks(self.user, column, dict(zip(students, (mark["points"] for mark in marks), strict=True)))
        return self.get(request)


class StudentGrades(Endpoint):
    @extend_schema(summary="Read a student's grades, and how each came about", responses=CourseGradeSerializer)
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(CourseGradeSerializer(explanations.for_instructor(self.find(access.enrolments))).data)


class OwnGrades(Endpoint):
    @extend_schema(summary="List your grades as a student, by course", responses=CourseGradeSerializer(many=True))
    def get(self, request: Request) -> Response:
        enrolled = access.own_enrolments(self.user).select_related("course").order_by("course")
        return self.page(CourseGradeSerializer, [explanations.for_student(enrolment) for enrolment in enrolled])
