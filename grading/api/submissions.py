"""Submissions with their verdicts, and an instructor's overrides."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading import marking
from grading.api._base import Body, Endpoint, Id, Number, Points, Shape, created, no_content
from grading.models import Submission, User
from grading.services import access
from grading.services.checks import marks, overrides


class StepSerializer(Shape):
    verdict = serializers.ChoiceField([verdict.value for verdict in marking.Verdict])
    slip = serializers.CharField(allow_null=True, help_text="The kind of slip, where one explains the value.")
    about = serializers.CharField(allow_null=True, help_text="The given or step that the slip concerns.")
    credit = serializers.FloatField(help_text="From 0 to 1, after any override.")
    weight = serializers.FloatField(help_text="The step's share of the score.")
    is_overridden = serializers.BooleanField()


STEPS = serializers.DictField(child=StepSerializer(), allow_null=True)


def describe_steps(result: marking.Result | None, decided: dict[str, float]) -> dict[str, Any] | None:
    """As `StepSerializer` declares them. A page of submissions has too many steps to run it on each."""
    if result is None:
        return None
    return {
        name: {"verdict": step.verdict, "slip": step.slip, "about": step.about, "weight": step.weight}
        | {"credit": decided.get(name, step.credit), "is_overridden": name in decided}
        for name, step in result.steps.items()
    }


class SubmissionSerializer(Shape):
    id = serializers.IntegerField()
    variant_id = serializers.IntegerField(source="allocation_id")
    variant = serializers.CharField(help_text="The variant that the student had at the time.")
    worksheet = serializers.CharField(source="allocation.part.worksheet_id")
    student = serializers.IntegerField(source="allocation.enrolment_id", allow_null=True)
    team = serializers.IntegerField(source="allocation.team_id", allow_null=True)
    number = serializers.IntegerField()
    submitted_at = serializers.DateTimeField()
    is_counted = serializers.SerializerMethodField()
    score = serializers.SerializerMethodField(help_text="From 0 to 1, before any late penalty. Null until marked.")
    answers = serializers.DictField(child=serializers.CharField(), help_text="Exactly as typed.")
    steps = serializers.SerializerMethodField()

    def get_is_counted(self, submission: Submission) -> bool:
        return submission.allocation.replaced_at is None and submission.number == submission.allocation.counted_number

    def get_score(self, submission: Submission) -> float | None:
        mark = marks.mark_of(submission)
        return mark.score if mark else None

    @extend_schema_field(STEPS)
    def get_steps(self, submission: Submission) -> dict[str, Any] | None:
        decided = marks.overrides_in(submission.answers, submission.allocation.overrides.all())
        return describe_steps(marks.result_of(submission), {step: found.value for step, found in decided.items()})


class ReferenceSerializer(Shape):
    value = serializers.FloatField(allow_null=True, help_text="In the form's unit. Null for a choice.")
    option = serializers.CharField(allow_null=True)
    unit = serializers.CharField()


class ReviewSerializer(SubmissionSerializer):
    reference = serializers.SerializerMethodField()

    @extend_schema_field(serializers.DictField(child=ReferenceSerializer()))
    def get_reference(self, submission: Submission) -> dict[str, Any]:
        solution = marking.reference_for(*marks.marked_against(submission), submission.answers)
        known = ((cell, solution.values[cell.id]) for cell in solution.cells if cell.id in solution.values)
        return {
            cell.id: {
                "value": None if cell.step.options else cell.step.unit.from_si(value),
                "option": cell.step.option_of(value),
                "unit": str(cell.step.unit),
            }
            for cell, value in known
            if cell.id not in solution.no_value
        }


class OverrideSerializer(Shape):
    id = serializers.IntegerField()
    variant_id = serializers.IntegerField(source="allocation_id")
    step = serializers.CharField(help_text="Empty for an override of the total.")
    value = serializers.FloatField(help_text="The step's credit or the whole score, from 0 to 1.")
    reason = serializers.CharField()
    comment = serializers.CharField()
    created_at = serializers.DateTimeField()


class _Decision(Body):
    reason = serializers.CharField(max_length=500, help_text="For instructors only.")
    comment = serializers.CharField(max_length=2000, allow_blank=True, default="", help_text="Shown to the student.")


class StepOverrideSerializer(_Decision):
    step = serializers.CharField(max_length=100)
    credit = Number(min_value=0, max_value=1)


class TotalOverrideSerializer(_Decision):
    points = Points(source="total")


class _SubmissionQuery(Shape):
    student = Id(source="allocation__enrolment", required=False)
    team = Id(source="allocation__team", required=False)
    variant_id = Id(source="allocation", required=False)


def _with_overrides(user: User) -> QuerySet[Submission]:
    # In order of arrival, so that a check made while someone is paging moves no row.
    return access.submissions(user).prefetch_related("allocation__overrides").order_by("id")


class SubmissionList(Endpoint):
    @extend_schema(
        summary="List an assignment's submissions",
        parameters=[_SubmissionQuery],
        responses=SubmissionSerializer(many=True),
    )
    def get(self, request: Request, **kwargs: Any) -> Response:
        found = _with_overrides(self.user).filter(allocation__part__assignment=self.find(access.assignments))
        return self.page(SubmissionSerializer, found.filter(**self.query(_SubmissionQuery)))


class SubmissionDetail(Endpoint):
    @extend_schema(summary="Read a submission beside its reference values", responses=ReviewSerializer)
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(ReviewSerializer(self.find(_with_overrides)).data)


class OverrideList(Endpoint):
    @extend_schema(summary="List an assignment's overrides", responses=OverrideSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        found = access.overrides(self.user).filter(allocation__part__assignment=self.find(access.assignments))
        return self.page(OverrideSerializer, found)


class StepOverride(Endpoint):
    @extend_schema(
        summary="Override a step's credit", request=StepOverrideSerializer, responses={201: OverrideSerializer}
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        submission, fields = self.find(access.submissions), self.read(StepOverrideSerializer)
        return created(OverrideSerializer(overrides.override_step(self.user, submission, **fields)))


class TotalOverride(Endpoint):
    @extend_schema(
        summary="Override a worksheet's points", request=TotalOverrideSerializer, responses={201: OverrideSerializer}
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        allocation, fields = self.find(access.allocations), self.read(TotalOverrideSerializer)
        return created(OverrideSerializer(overrides.override_total(self.user, allocation, **fields)))


class OverrideDetail(Endpoint):
    serializer_class = OverrideSerializer

    @extend_schema(summary="Remove an override")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        overrides.remove_override(self.user, self.find(access.overrides))
        return no_content()
