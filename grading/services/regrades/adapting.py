"""Changing a worksheet that is already set: a copy of the course's own takes its place, through a regrade."""

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from grading.models import OwnWorksheet, Part, User, WorksheetVersion
from grading.services.library import authoring, worksheets
from grading.services.regrades.changes import Proposal
from solver import catalogue
from solver.worksheet import rig_settings


def editable_copy(actor: User, part: Part) -> OwnWorksheet:
    """The part's own worksheet; or for one of the catalogue, a copy, which is made unless an unused one is there."""
    if part.version:
        return part.version.worksheet
    if part.worksheet_id not in catalogue.worksheet_ids():
        raise ValidationError(_("This worksheet is no longer in the catalogue, so it cannot be copied."), code="gone")
    course = part.assignment.course
    unused = course.own_worksheets.exclude(versions__parts__isnull=False)
    begun = unused.filter(working_text__contains=f"\nid: {part.worksheet_id}\n").last()
    return begun or authoring.start(actor, course, authoring.catalogue_text(part.worksheet_id))


def parts_for(own: OwnWorksheet) -> QuerySet[Part]:
    """The parts that use the worksheet, and those that use the catalogue's worksheet of which it is a copy."""
    latest = own.versions.last()
    original = worksheets.load(latest.snapshot_id).id if latest else None
    found = Part.objects.filter(assignment__course=own.course_id).select_related("assignment", "version")
    return found.filter(Q(version__worksheet=own) | Q(version=None, worksheet_id=original))


def proposal_for(part: Part, version: WorksheetVersion) -> Proposal:
    """A constant that the version changes wins over the assignment's own setting of it."""
    before, after = (rig_settings(worksheets.load(one)) for one in (part.base_snapshot_id, version.snapshot_id))
    rig = {name: value for name, value in part.rig.items() if name in after and after[name] == before.get(name)}
    return Proposal(sources={part: version}, rigs={part: rig})
