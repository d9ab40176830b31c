"""What a student's token reaches. It all comes from `standing` and `feedback`, which hold back the rest."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Endpoint, Points, Shape
from grading.api.submissions import STEPS, describe_steps
from grading.services import access
from grading.services.checks import feedback
from grading.services.reports import standing


class OwnPartSerializer(Shape):
    variant_id = serializers.IntegerField(source="allocation.pk")
    variant = serializers.CharField(source="allocation.variant")
    worksheet = serializers.CharField(source="worksheet.id")
    due_at = serializers.DateTimeField(source="terms.due_at", allow_null=True, help_text="With any extension.")
    checks_left = serializers.IntegerField(source="terms.checks_left", allow_null=True, help_text="Null: no limit.")
    score = serializers.FloatField(allow_null=True)
    points = Points(allow_null=True)
    comment = serializers.CharField()


class OwnAssignmentSerializer(Shape):
    id = serializers.IntegerField(source="assignment.pk")
    course = serializers.IntegerField(source="assignment.course_id")
    title = serializers.CharField(source="assignment.title")
    opens_at = serializers.DateTimeField(source="assignment.opens_at", allow_null=True)
    max_points = serializers.FloatField()
    points = serializers.FloatField(allow_null=True, help_text="Null if there is no mark, or none to be seen yet.")
    parts = OwnPartSerializer(many=True)


class OwnSubmissionSerializer(Shape):
    number = serializers.IntegerField(source="submission.number")
    submitted_at = serializers.DateTimeField(source="submission.submitted_at")
    answers = serializers.DictField(source="submission.answers", child=serializers.CharField())
    is_counted = serializers.BooleanField()
    late_penalty = serializers.FloatField()
    score = serializers.FloatField(allow_null=True, help_text="Null while the assignment hides it.")
    points = Points(allow_null=True)
    steps = serializers.SerializerMethodField(help_text="Null while the assignment hides them.")

    @extend_schema_field(STEPS)
    def get_steps(self, check: feedback.CheckFeedback) -> dict[str, Any] | None:
        return describe_steps(check.result, {step: decision.credit for step, decision in check.decisions.items()})


class OwnAssignmentList(Endpoint):
    @extend_schema(summary="List your assignments as a student", responses=OwnAssignmentSerializer(many=True))
    def get(self, request: Request) -> Response:
        return self.page(OwnAssignmentSerializer, standing.my_assignments(self.user))


class OwnSubmissionList(Endpoint):
    @extend_schema(summary="List your checks of one worksheet", responses=OwnSubmissionSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        return self.page(OwnSubmissionSerializer, feedback.history(self.find(access.own_allocations)))
