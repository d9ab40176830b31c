"""Who has which variant, and the teams that hold one together."""

from typing import Any

from django.db.models import Prefetch
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Body, Endpoint, Id, Shape, chosen, created, no_content
from grading.models import Allocation, Enrolment, Membership, Team, VariantRule
from grading.services import access
from grading.services.grades import points
from grading.services.setup import teams, variants


class VariantSerializer(Shape):
    id = serializers.IntegerField()
    assignment = serializers.IntegerField(source="part.assignment_id")
    part = serializers.IntegerField(source="part_id")
    worksheet = serializers.CharField(source="part.worksheet_id")
    student = serializers.IntegerField(source="enrolment_id", allow_null=True)
    team = serializers.IntegerField(source="team_id", allow_null=True)
    variant = serializers.CharField()
    checks_used = serializers.IntegerField()
    score = serializers.FloatField(allow_null=True, help_text="From 0 to 1, after overrides and any late penalty.")
    points = serializers.SerializerMethodField()
    replaced_at = serializers.DateTimeField(allow_null=True, help_text="A replaced variant's work no longer counts.")

    def get_points(self, held: Allocation) -> float | None:
        earned = points.points_of(held)
        return None if earned is None else float(earned)


class VariantChoiceSerializer(Body):
    part = Id(required=False, help_text="Needed if the assignment has several.")
    student = Id(required=False)
    team = Id(required=False, help_text="Instead of `student`, in teamwork.")
    variant = serializers.CharField(max_length=50)
    confirmed = serializers.BooleanField(default=False, help_text="Needed if work has been submitted.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("student" in attrs) == ("team" in attrs):
            raise serializers.ValidationError(_("Name either a student or a team."))
        return attrs


class HandOutSerializer(Body):
    rule = serializers.ChoiceField(VariantRule.choices)
    replace = serializers.BooleanField(default=False, help_text="Deal anew to all who have not started.")
    preview = serializers.BooleanField(default=False, help_text="Say what would happen, and change nothing.")


class PlanLineSerializer(Shape):
    student = serializers.SerializerMethodField()
    team = serializers.SerializerMethodField()
    part = serializers.IntegerField(source="part.pk")
    variant = serializers.CharField(allow_null=True, help_text="Null where the rule gives none.")
    is_kept = serializers.BooleanField()

    def get_student(self, line: variants.PlanLine) -> int | None:
        return line.holder.pk if isinstance(line.holder, Enrolment) else None

    def get_team(self, line: variants.PlanLine) -> int | None:
        return line.holder.pk if isinstance(line.holder, Team) else None


class ClashSerializer(Shape):
    part = serializers.IntegerField(source="part.pk")
    variant = serializers.CharField()
    is_within_group = serializers.BooleanField()


class PlanSerializer(Shape):
    lines = PlanLineSerializer(many=True)
    clashes = ClashSerializer(many=True, help_text="Variants that several students or teams share.")


class TeamSerializer(Body):
    id = serializers.IntegerField(read_only=True)
    group = Id(source="group_id")
    number = serializers.IntegerField(read_only=True)
    students = serializers.ListField(child=Id(), max_length=100)


class _VariantQuery(Shape):
    student = Id(source="enrolment", required=False)
    team = Id(required=False)
    is_replaced = serializers.BooleanField(default=False, help_text="List the replaced ones instead.")


class VariantList(Endpoint):
    @extend_schema(
        summary="List who has which variant", parameters=[_VariantQuery], responses=VariantSerializer(many=True)
    )
    def get(self, request: Request, **kwargs: Any) -> Response:
        assignment, query = self.find(access.assignments), self.query(_VariantQuery)
        query["replaced_at__isnull"] = not query.pop("is_replaced")
        return self.page(VariantSerializer, access.allocations(self.user).filter(part__assignment=assignment, **query))

    @extend_schema(
        summary="Give one student or team a variant", request=VariantChoiceSerializer, responses=VariantSerializer
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment, fields = self.find(access.assignments), self.read(VariantChoiceSerializer)
        if "part" not in fields and assignment.parts.count() > 1:
            raise serializers.ValidationError({"part": _("This assignment has several parts. Name one.")}, "required")
        part = chosen("part", fields["part"], assignment.parts.all()) if "part" in fields else assignment.parts.get()
        holder: variants.Holder
        if "team" in fields:
            holder = chosen("team", fields["team"], assignment.teams.all())
        else:
            holder = chosen("student", fields["student"], access.enrolments(self.user))
        held = variants.change_variant(self.user, part, holder, fields["variant"], confirmed=fields["confirmed"])
        return Response(VariantSerializer(held).data)


class VariantDetail(Endpoint):
    @extend_schema(summary="Read one student's or team's variant and mark", responses=VariantSerializer)
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(VariantSerializer(self.find(access.allocations)).data)


class HandOut(Endpoint):
    @extend_schema(summary="Hand out variants by a rule", request=HandOutSerializer, responses=PlanSerializer)
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment, fields = self.find(access.assignments), self.read(HandOutSerializer)
        is_preview = fields.pop("preview")
        plan = (
            variants.plan_variants(assignment, **fields)
            if is_preview
            else variants.hand_out(self.user, assignment, **fields)
        )
        return Response(PlanSerializer(plan).data)


def _described(team: Team, students: list[int]) -> dict[str, Any]:
    return {"id": team.pk, "group_id": team.group_id, "number": team.number, "students": students}


class TeamList(Endpoint):
    @extend_schema(summary="List an assignment's teams", responses=TeamSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        present = Membership.objects.current().filter(enrolment__left_at=None)
        found = self.find(access.assignments).teams.prefetch_related(Prefetch("memberships", present))
        listed = [_described(team, [member.enrolment_id for member in team.memberships.all()]) for team in found]
        return self.page(TeamSerializer, listed)

    @extend_schema(summary="Form a team", request=TeamSerializer, responses={201: TeamSerializer})
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment, fields = self.find(access.assignments), self.read(TeamSerializer)
        group = chosen("group", fields["group_id"], assignment.course.groups.all())
        ids = list(dict.fromkeys(fields["students"]))
        members = [chosen("students", pk, access.enrolments(self.user)) for pk in ids]
        return created(TeamSerializer(_described(teams.create_team(self.user, assignment, group, members), ids)))


class TeamDetail(Endpoint):
    serializer_class = TeamSerializer

    @extend_schema(summary="Delete a team that has not started")
    def delete(self, request: Request, **kwargs: Any) -> Response:
        teams.delete_team(self.user, self.find(access.teams))
        return no_content()
