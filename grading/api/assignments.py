"""Assignments, their parts, and extensions."""

from datetime import datetime
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import (
    Body,
    Endpoint,
    Id,
    ModelBody,
    Moment,
    Points,
    chosen,
    chosen_students,
    created,
    no_content,
    regrade_has_own_preview,
)
from grading.models import Assignment, Course, Extension, Group, Part, User, VariantRule, WorksheetVersion
from grading.services import access
from grading.services.grades import extensions, points
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.services.setup import assignments

_MOST_GROUPS = 1000
_MOST_STUDENTS = 10_000


class PartSerializer(Body):
    id = serializers.IntegerField(read_only=True)
    worksheet = serializers.CharField(
        source="worksheet_id", max_length=100, required=False, help_text="An id in the catalogue, such as `coursework`."
    )
    version = Id(
        source="version_id", required=False, allow_null=True, help_text="Or a version of the course's own worksheet."
    )
    points = Points(default=assignments.DEFAULT_POINTS)
    sections = serializers.SerializerMethodField(
        help_text="Whether each optional section is on. A regrade switches them."
    )

    def get_sections(self, part: Part) -> dict[str, bool]:
        return {name: section.is_on for name, section in worksheets.worksheet_of(part).optional_sections.items()}


class SelectionSerializer(Body):
    table = serializers.CharField(max_length=100)
    points = Points(default=assignments.DEFAULT_POINTS)


class _GroupIds(serializers.ListField):
    def to_representation(self, data: Any) -> list[int]:
        return [group.pk for group in data.all()]


class _GroupDeadlines(serializers.DictField):
    def to_representation(self, value: Any) -> dict[str, Any]:
        return super().to_representation({pk: datetime.fromisoformat(due_at) for pk, due_at in value.items()})


class AssignmentSerializer(ModelBody):
    course = serializers.IntegerField(source="course_id", read_only=True)
    groups = _GroupIds(child=Id(), required=False, max_length=_MOST_GROUPS, help_text="Empty means every group.")
    group_deadlines = _GroupDeadlines(
        child=Moment(), required=False, help_text="By group id. A group that is left out goes by `due_at`."
    )
    parts = PartSerializer(many=True, read_only=True)
    variant_rule = serializers.CharField(read_only=True, help_text="Empty until variants are handed out.")
    max_points = serializers.SerializerMethodField()

    class Meta:
        model = Assignment
        fields = [
            *("id", "course", *assignments.RULE_FIELDS, *assignments.MARKING_FIELDS, "is_teamwork"),
            *("groups", "group_deadlines", "typed_points", "parts"),
            *("variant_rule", "max_points", "solutions_released_at"),
        ]
        read_only_fields = ["solutions_released_at"]
        extra_kwargs = {
            "title": {"required": False},
            "max_checks": {"max_value": 32767},
            "typed_points": {"help_text": "Instead of `parts`: what a column with no worksheet is worth."},
        }

    def get_max_points(self, assignment: Assignment) -> float:
        return float(points.max_points(assignment))


class NewAssignmentSerializer(AssignmentSerializer):
    parts = PartSerializer(many=True, required=False)
    selection = SelectionSerializer(required=False, help_text="Instead of `parts`: a table that gives each their own.")
    variant_rule = serializers.ChoiceField(VariantRule.choices, required=False, help_text="Hands variants out at once.")  # type: ignore[assignment]

    class Meta(AssignmentSerializer.Meta):
        fields = [*AssignmentSerializer.Meta.fields, "selection"]


class ExtensionSerializer(Body):
    id = serializers.IntegerField(read_only=True)
    student = Id(source="enrolment_id")
    due_at = Moment(required=False, allow_null=True)
    days = serializers.IntegerField(required=False, write_only=True, help_text="Instead of `due_at`.")
    extra_checks = serializers.IntegerField(min_value=0, max_value=32767, default=0)
    reason = serializers.CharField(max_length=500, allow_blank=True, default="")


class ManyExtensionsSerializer(Body):
    students = serializers.ListField(child=Id(), max_length=_MOST_STUDENTS)
    due_at = Moment(required=False, allow_null=True)
    days = serializers.IntegerField(required=False, help_text="Instead of `due_at`.")
    extra_checks = serializers.IntegerField(min_value=0, max_value=32767, default=0)
    reason = serializers.CharField(max_length=500, allow_blank=True, default="")


def own_version(course: Course, pk: int) -> WorksheetVersion:
    return chosen("version", pk, WorksheetVersion.objects.filter(worksheet__course=course))


def _spec(course: Course, part: dict[str, Any]) -> assignments.PartSpec:
    source = own_version(course, part["version_id"]) if part.get("version_id") else part.get("worksheet_id", "")
    return assignments.PartSpec(source, part["points"])


def _groups(course: Course, ids: list[int]) -> list[Group]:
    return [chosen("groups", pk, course.groups.all()) for pk in set(ids)]


def _group_deadlines(course: Course, by_id: dict[str, datetime]) -> dict[Group, datetime | None]:
    groups = {str(group.pk): group for group in course.groups.all()}
    for pk in by_id.keys() - groups.keys():
        message = _("There is no %(id)s here.") % {"id": pk[:20]}
        raise serializers.ValidationError({"group_deadlines": message}, "does_not_exist")
    return {group: by_id.get(pk) for pk, group in groups.items()}


def _with_parts(user: User) -> QuerySet[Assignment]:
    return access.assignments(user).prefetch_related("parts", "groups", "hand_ins")


class AssignmentList(Endpoint):
    @extend_schema(summary="List a course's assignments", responses=AssignmentSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        return self.page(AssignmentSerializer, _with_parts(self.user).filter(course=self.find(access.courses)))

    @extend_schema(summary="Set an assignment", request=NewAssignmentSerializer, responses={201: AssignmentSerializer})
    def post(self, request: Request, **kwargs: Any) -> Response:
        course = self.find(access.courses)
        with timezone.override(course.zone):
            fields = self.read(NewAssignmentSerializer)
        parts = [_spec(course, part) for part in fields.pop("parts", ())]
        fields["groups"] = _groups(course, fields.get("groups", []))
        if "group_deadlines" in fields:
            fields["group_deadlines"] = _group_deadlines(course, fields["group_deadlines"])
        if selection := fields.get("selection"):
            fields["selection"] = assignments.PartSpec(selection["table"], selection["points"])
        return created(AssignmentSerializer(assignments.create_assignment(self.user, course, parts, **fields)))


class AssignmentDetail(Endpoint):
    serializer_class = AssignmentSerializer

    @extend_schema(summary="Read an assignment")
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(AssignmentSerializer(self.find(_with_parts)).data)

    @extend_schema(
        summary="Change an assignment's rules",
        description="A change of `figures`, `carried_credit` or `rough_credit` starts a regrade with no preview.",
    )
    def patch(self, request: Request, **kwargs: Any) -> Response:
        assignment = self.find(access.assignments)
        with timezone.override(assignment.course.zone):
            fields = self.read(AssignmentSerializer)
        marking = {name: fields.pop(name) for name in assignments.MARKING_FIELDS if name in fields}
        if "groups" in fields:
            fields["groups"] = _groups(assignment.course, fields["groups"])
        if "group_deadlines" in fields:
            fields["group_deadlines"] = _group_deadlines(assignment.course, fields["group_deadlines"])
        assignment = assignments.update_assignment(self.user, assignment, **fields)
        if any(getattr(assignment, name) != value for name, value in marking.items()):
            if self.is_previewing:
                raise regrade_has_own_preview()
            proposals.run(self.user, assignment, proposals.Proposal(settings=marking))
        return self.get(request)

    @extend_schema(summary="Delete an assignment for which nothing has been submitted")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        assignments.delete_assignment(self.user, self.find(access.assignments))
        return no_content()


class PartPointsSerializer(Body):
    points = Points()


class PartList(Endpoint):
    @extend_schema(summary="Add a worksheet to an assignment", request=PartSerializer, responses={201: PartSerializer})
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment = self.find(access.assignments)
        spec = _spec(assignment.course, self.read(PartSerializer))
        return created(PartSerializer(assignments.add_part(self.user, assignment, spec)))


class PartDetail(Endpoint):
    serializer_class = PartSerializer

    @extend_schema(summary="Change a worksheet's points", request=PartPointsSerializer)
    def patch(self, request: Request, **kwargs: Any) -> Response:
        part = self.find(access.parts)
        worth = self.read(PartPointsSerializer).get("points", part.points)
        return Response(PartSerializer(assignments.set_points(self.user, part, worth)).data)

    @extend_schema(summary="Remove a worksheet for which nothing has been submitted")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        assignments.remove_part(self.user, self.find(access.parts))
        return no_content()


class ExtensionList(Endpoint):
    @extend_schema(summary="List an assignment's extensions", responses=ExtensionSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        return self.page(ExtensionSerializer, self.find(access.assignments).extensions.order_by("id"))

    @extend_schema(
        summary="Give a student more time or checks", request=ExtensionSerializer, responses={201: ExtensionSerializer}
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment = self.find(access.assignments)
        with timezone.override(assignment.course.zone):
            fields = self.read(ExtensionSerializer)
        student = chosen("student", fields.pop("enrolment_id"), access.enrolments(self.user))
        return created(ExtensionSerializer(extensions.grant_extension(self.user, assignment, student, **fields)))


class ManyExtensions(Endpoint):
    pagination_class = None

    @extend_schema(
        summary="Give many students more time or checks",
        description="A student who already has a later deadline or more checks keeps them.",
        request=ManyExtensionsSerializer,
        responses={201: ExtensionSerializer(many=True)},
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment = self.find(access.assignments)
        with timezone.override(assignment.course.zone):
            fields = self.read(ManyExtensionsSerializer)
        fields["students"] = chosen_students("students", fields["students"], assignment.course)
        return created(ExtensionSerializer(extensions.extend_many(self.user, assignment, **fields), many=True))


class ExtensionDetail(Endpoint):
    serializer_class = ExtensionSerializer

    @extend_schema(summary="Withdraw an extension")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        extension = self.find(lambda user: Extension.objects.filter(assignment__in=access.assignments(user)))
        extensions.withdraw_extension(self.user, extension.assignment, extension.enrolment)
        return no_content()
