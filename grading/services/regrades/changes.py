"""What a regrade changes: checked when it is proposed, and put into force when it starts."""

from collections.abc import Collection, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.models import Allocation, Assignment, Part, RegradeState, WorksheetVersion
from grading.services.changing import validate
from grading.services.checks.marks import Changes
from grading.services.grades import tally
from grading.services.library import worksheets
from grading.services.setup.assignments import MARKING_FIELDS
from solver.worksheet import Worksheet, WorksheetError, rig_settings, with_rig, with_sections

_PART_FIELDS = ("worksheet_id", "snapshot_id", "base_snapshot_id", "rig", "version_id")


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """What is to change. An empty one marks everything again as it stands, with today's marker."""

    settings: Mapping[str, Any] = field(default_factory=dict)
    """Any of `figures`, `carried_credit` and `rough_credit`."""
    sources: Mapping[Part, worksheets.Source] = field(default_factory=dict)
    """A new version of a part's worksheet. The part keeps those of its rig's constants that the version still has."""
    rigs: Mapping[Part, Mapping[str, float]] = field(default_factory=dict)
    """All of a part's own constants, as `solver.worksheet.rig_settings` names them. Those left out are the defaults."""
    sections: Mapping[Part, Collection[str]] = field(default_factory=dict)
    """All the optional sections of a part's worksheet that are to be on."""
    variants: Mapping[Allocation, str] = field(default_factory=dict)
    """Another variant against which to mark the work already submitted."""


def describe(assignment: Assignment, proposal: Proposal) -> dict[str, Any]:
    """The stored form of a proposal. It builds on the regrades that are queued, since it will run after them."""
    changes: dict[str, dict[str, Any]] = {"settings": {}, "parts": {}, "variants": {}}
    for queued in assignment.regrades.filter(state=RegradeState.QUEUED).order_by("confirmed_at", "id"):
        changes = {kind: known | queued.changes[kind] for kind, known in changes.items()}
    changes["settings"] |= _settings(assignment, proposal.settings)
    parts = {part.pk: part for part in Part.objects.filter(assignment=assignment)}
    moved = {*proposal.sources, *proposal.rigs, *proposal.sections}
    named = {part.pk for part in moved} | {a.part_id for a in proposal.variants}
    if named - parts.keys():
        raise ValidationError(_("This belongs to another assignment."), code="other_assignment")
    for part in parts.values():
        vars(part).update(changes["parts"].get(str(part.pk), {}))
        if part in moved:
            _move_part(assignment, part, proposal)
            changes["parts"][str(part.pk)] = {name: getattr(part, name) for name in _PART_FIELDS}
    for allocation, variant in proposal.variants.items():
        worksheet = worksheets.worksheet_of(parts[allocation.part_id])
        changes["variants"][str(allocation.pk)] = worksheets.proper_variant(worksheet, variant)
    require_variants(assignment, changes)
    return changes


def require_variants(assignment: Assignment, changes: Changes) -> None:
    """A new version must still have every variant that is handed out."""
    for pk, part in changes["parts"].items():
        held = Allocation.objects.current().filter(part=pk).exclude(enrolment__is_trial=True)
        used = {changes["variants"].get(str(a), variant) for a, variant in held.values_list("id", "variant")}
        used |= {variant for name, variant in assignment.selection if name == part["worksheet_id"]}
        if lost := used - set(worksheets.load(part["snapshot_id"]).variants.names):
            message = _("The new version lacks variants that students have: %(variants)s.")
            raise ValidationError(message, "lost_variants", {"variants": ", ".join(sorted(lost)[:20])})


def put_into_force(assignment: Assignment, changes: Changes) -> None:
    if changes["settings"]:
        Assignment.objects.filter(pk=assignment.pk).update(**changes["settings"])
    for pk, fields in changes["parts"].items():
        version = WorksheetVersion.objects.filter(pk=fields["version_id"]).first()  # It may have been deleted since.
        assignment.parts.filter(pk=pk).update(**fields | {"version_id": version and version.pk})
        names = worksheets.load(fields["snapshot_id"]).variants.names
        for dry_run in Allocation.objects.filter(part=pk, enrolment__is_trial=True):
            if dry_run.variant not in names:
                dry_run.delete()
    for allocation in tally.locked(Allocation.objects.filter(pk__in=list(changes["variants"]))):
        allocation.variant = changes["variants"][str(allocation.pk)]
        allocation.save(update_fields=["variant"])


def _settings(assignment: Assignment, settings: Mapping[str, Any]) -> dict[str, Any]:
    if unknown := settings.keys() - set(MARKING_FIELDS):
        raise TypeError(f"These are not marking settings: {', '.join(sorted(unknown))}")
    proposed = copy(assignment)
    vars(proposed).update(settings)
    validate(proposed)
    return {name: getattr(proposed, name) for name in settings}


def _move_part(assignment: Assignment, part: Part, proposal: Proposal) -> None:
    source, rig, present = proposal.sources.get(part), proposal.rigs.get(part), worksheets.worksheet_of(part)
    base = worksheets.resolve(assignment.course, source) if source else worksheets.load(part.base_snapshot_id)
    if source:
        if assignment.selection and base.id != part.worksheet_id:
            raise ValidationError(_("The selection table fixes this assignment's worksheets."), code="has_selection")
        part.worksheet_id, part.base_snapshot_id = base.id, worksheets.store(base)
        part.version_id = source.pk if isinstance(source, WorksheetVersion) else None
    switched = _switched(base, present, proposal.sections.get(part))
    if rig is None:
        rig = {name: value for name, value in part.rig.items() if name in rig_settings(switched)}
    part.rig = {name: float(value) for name, value in rig.items()}
    part.snapshot_id = worksheets.store(_rigged(switched, part.rig))


def _switched(base: Worksheet, present: Worksheet, names: Collection[str] | None) -> Worksheet:
    """Without `names`, each section stays as it is in the `present` worksheet, and a new one as its file has it."""
    if names is None:
        sections = base.optional_sections.items()
        names = [name for name, section in sections if present.optional_sections.get(name, section).is_on]
    try:
        return with_sections(base, names)
    except WorksheetError as error:
        message = _("There is no optional section “%(name)s”. The worksheet has: %(valid)s.")
        raise ValidationError(message, "unknown_section", dict(error.problems[0].details)) from error


def _rigged(worksheet: Worksheet, rig: Mapping[str, float]) -> Worksheet:
    try:
        return with_rig(worksheet, rig) if rig else worksheet
    except WorksheetError as error:
        problem = error.problems[0]
        name = problem.details.get("name") or ".".join(map(str, problem.path)) or ", ".join(rig)
        raise ValidationError(_("The rig cannot have this setting: %(name)s."), "bad_rig", {"name": name}) from error
