"""Regrades: propose, read the preview, confirm, follow the progress."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from grading.api._base import Body, Endpoint, Id, ModelBody, Number, Points, Shape, chosen, created
from grading.api.assignments import own_version
from grading.models import Assignment, Regrade, RegradeState
from grading.services import access
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.services.setup import assignments
from solver.worksheet.source.schema import MOST_STEPS

_MOST_VARIANTS = 1000


class MarkingSettingsSerializer(ModelBody):
    class Meta:
        model = Assignment
        fields = assignments.MARKING_FIELDS


class PartChangeSerializer(Body):
    id = Id()
    to_latest = serializers.BooleanField(default=False, help_text="Move to the worksheet's latest version.")
    version = Id(required=False, help_text="Move to this version of the course's own worksheet.")
    rig = serializers.DictField(child=Number(), required=False, help_text="All of a lab rig's own constants.")
    sections = serializers.ListField(
        child=serializers.CharField(max_length=100),
        required=False,
        max_length=MOST_STEPS,
        help_text="All the optional sections that are to be on.",
    )


class VariantChangeSerializer(Body):
    id = Id()
    variant = serializers.CharField(max_length=50)


class ProposalSerializer(Body):
    settings = MarkingSettingsSerializer(required=False)
    parts = serializers.ListField(child=PartChangeSerializer(), required=False, max_length=assignments.MOST_PARTS)
    variants = serializers.ListField(
        child=VariantChangeSerializer(),
        required=False,
        max_length=_MOST_VARIANTS,
        help_text="Other variants against which to mark work that is already submitted.",
    )


class ConfirmationSerializer(Body):
    let_none_fall = serializers.BooleanField(default=False)


class ProgressSerializer(Shape):
    done = serializers.IntegerField()
    total = serializers.IntegerField()
    failures = serializers.IntegerField(help_text="Submissions on which the marker failed. They keep their marks.")


class RegradeSerializer(Shape):
    id = serializers.IntegerField()
    assignment = serializers.IntegerField(source="assignment_id")
    state = serializers.ChoiceField(RegradeState.choices)
    settings = serializers.DictField(source="changes.settings", child=serializers.FloatField())
    let_none_fall = serializers.BooleanField()
    created_at = serializers.DateTimeField()
    confirmed_at = serializers.DateTimeField(allow_null=True)
    finished_at = serializers.DateTimeField(allow_null=True)


class RegradeProgressSerializer(RegradeSerializer):
    progress = serializers.SerializerMethodField()

    @extend_schema_field(ProgressSerializer)
    def get_progress(self, regrade: Regrade) -> Any:
        return ProgressSerializer(proposals.progress(regrade)).data


class MovementSerializer(Shape):
    variant_id = serializers.IntegerField(source="allocation.pk")
    student = serializers.IntegerField(source="allocation.enrolment_id", allow_null=True)
    team = serializers.IntegerField(source="allocation.team_id", allow_null=True)
    former_member = serializers.IntegerField(
        source="former_member.pk", allow_null=True, help_text="Given for the points kept on leaving the team."
    )
    old_points = Points(allow_null=True)
    new_points = Points(allow_null=True)


class RegradeList(Endpoint):
    can_preview = False

    @extend_schema(summary="List an assignment's regrades", responses=RegradeSerializer(many=True))
    def get(self, request: Request, **kwargs: Any) -> Response:
        return self.page(RegradeSerializer, self.find(access.assignments).regrades.all())

    @extend_schema(
        summary="Propose a regrade",
        description="Starts a preview. No mark changes until it is confirmed.",
        request=ProposalSerializer,
        responses={201: RegradeProgressSerializer},
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        assignment = self.find(access.assignments)
        proposal = self._proposal(assignment, self.read(ProposalSerializer))
        return created(RegradeProgressSerializer(proposals.propose(self.user, assignment, proposal)))

    def _proposal(self, assignment: Assignment, fields: dict[str, Any]) -> proposals.Proposal:
        parts = {chosen("parts", part["id"], assignment.parts.all()): part for part in fields.get("parts", ())}
        sources = {part: worksheets.newer_source(part) for part, change in parts.items() if change["to_latest"]}
        sources |= {
            p: own_version(assignment.course, change["version"]) for p, change in parts.items() if "version" in change
        }
        held = access.allocations(self.user).filter(part__assignment=assignment, replaced_at=None)
        return proposals.Proposal(
            settings=fields.get("settings", {}),
            sources={part: source for part, source in sources.items() if source},
            rigs={part: change["rig"] for part, change in parts.items() if "rig" in change},
            sections={part: change["sections"] for part, change in parts.items() if "sections" in change},
            variants={chosen("variants", item["id"], held): item["variant"] for item in fields.get("variants", ())},
        )


class RegradeDetail(Endpoint):
    @extend_schema(summary="Read a regrade's state and progress", responses=RegradeProgressSerializer)
    def get(self, request: Request, **kwargs: Any) -> Response:
        return Response(RegradeProgressSerializer(self.find(access.regrades)).data)


class RegradeChanges(Endpoint):
    @extend_schema(
        summary="List whose points would change, or did: falls first", responses=MovementSerializer(many=True)
    )
    def get(self, request: Request, **kwargs: Any) -> Response:
        summary = proposals.summary(self.find(access.regrades))
        return self.page(MovementSerializer, summary.falls + summary.rises)


class RegradeConfirm(Endpoint):
    can_preview = False

    @extend_schema(
        summary="Put a proposal into force", request=ConfirmationSerializer, responses=RegradeProgressSerializer
    )
    def post(self, request: Request, **kwargs: Any) -> Response:
        regrade = proposals.confirm(self.user, self.find(access.regrades), **self.read(ConfirmationSerializer))
        return Response(RegradeProgressSerializer(regrade).data)


class RegradeCancel(Endpoint):
    can_preview = False

    @extend_schema(summary="Drop a proposal", request=None, responses=RegradeProgressSerializer)
    def post(self, request: Request, **kwargs: Any) -> Response:
        return Response(RegradeProgressSerializer(proposals.cancel(self.user, self.find(access.regrades))).data)
