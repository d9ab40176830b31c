"""Stored worksheets: snapshots, and a course's own worksheets with their versions."""

import hashlib
from functools import lru_cache

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.models import Allocation, Course, OwnWorksheet, Part, Snapshot, User, WorksheetVersion
from grading.services.changing import audit, lock, storable
from solver import catalogue
from solver.worksheet import Worksheet, WorksheetError, load_snapshot

Source = str | WorksheetVersion
"""The id of a worksheet of the catalogue, or a version of a course's own."""
_LONGEST_TITLE = 200


def store(worksheet: Worksheet) -> str:
    """Keep the worksheet's snapshot, once however many assignments use it, and return its id."""
    digest = hashlib.sha256(worksheet.snapshot.encode()).hexdigest()
    Snapshot.objects.bulk_create([Snapshot(digest=digest, text=worksheet.snapshot)], ignore_conflicts=True)
    return digest


@lru_cache(maxsize=256)
def load(snapshot_id: str) -> Worksheet:
    return load_snapshot(Snapshot.objects.get(pk=snapshot_id).text)


def worksheet_of(part: Part) -> Worksheet:
    return load(part.snapshot_id)


def is_dropped(allocation: Allocation) -> bool:
    """Whether a replaced variant is gone from the worksheet's present version, so that its task cannot be shown."""
    return allocation.replaced_at is not None and allocation.variant not in worksheet_of(allocation.part).variants.names


def resolve(course: Course, source: Source) -> Worksheet:
    if isinstance(source, WorksheetVersion):
        if source.worksheet.course_id != course.pk:
            raise ValidationError(_("This belongs to another course."), code="other_course")
        return load(source.snapshot_id)
    try:
        return catalogue.get_worksheet(source)
    except WorksheetError as error:
        names = {"name": source[:80], "valid": error.problems[0].details.get("valid", "")}
        message = _("There is no worksheet “%(name)s”. The catalogue has: %(valid)s.")
        raise ValidationError(message, "unknown_worksheet", names) from error


def proper_variant(worksheet: Worksheet, variant: str) -> str:
    """The variant's name as the worksheet spells it. An unknown one is refused with a list of the valid ones."""
    try:
        return worksheet.variants.normalise(variant)
    except WorksheetError as error:
        names = {"name": variant[:40], "valid": worksheet.variants.summary}
        message = _("There is no variant “%(name)s”. The worksheet has: %(valid)s.")
        raise ValidationError(message, "unknown_variant", names) from error


def newer_source(part: Part) -> Source | None:
    """The latest version of a part's worksheet, if the part is not on it."""
    if part.version:
        latest = part.version.worksheet.versions.latest("number")
        return latest if latest.snapshot_id != part.base_snapshot_id else None
    if part.worksheet_id not in catalogue.worksheet_ids():
        return None
    is_current = catalogue.get_worksheet(part.worksheet_id).snapshot == load(part.base_snapshot_id).snapshot
    return None if is_current else part.worksheet_id


@transaction.atomic
def create_own(actor: User, course: Course, text: str, title: str = "") -> OwnWorksheet:
    """Start a worksheet from any text, valid or not. It can be set once `save_version` has accepted it."""
    title = storable(title.strip() or _("New worksheet"))[:_LONGEST_TITLE]
    own = OwnWorksheet.objects.create(course=course, title=title, working_text=storable(text))
    audit(actor, "worksheet.created", course, title=title)
    return own


def save_working_text(own: OwnWorksheet, text: str) -> None:
    """Keep what the editor holds, valid or not."""
    own.working_text, own.updated_at = storable(text), timezone.now()
    own.save(update_fields=["working_text", "updated_at"])


def save_version(actor: User, own: OwnWorksheet, text: str) -> WorksheetVersion:
    """Keep the text and make it the next version, unless it is the latest already. No assignment moves to it.

    Raises WorksheetError for a text that is no worksheet. The text is kept even then.
    """
    save_working_text(own, text)
    worksheet = catalogue.read_worksheet(own.working_text)
    with transaction.atomic():
        latest = lock(own).versions.last()
        snapshot_id = store(worksheet)
        if latest and (latest.text, latest.snapshot_id) == (own.working_text, snapshot_id):
            return latest
        own.title = storable(worksheet.title.get(get_language()))[:_LONGEST_TITLE]
        own.save(update_fields=["title"])
        number = latest.number + 1 if latest else 1
        audit(actor, "worksheet.saved", own.course, title=own.title, version=number)
        return own.versions.create(number=number, text=own.working_text, snapshot_id=snapshot_id, author=actor)


@transaction.atomic
def delete_own(actor: User, own: OwnWorksheet) -> None:
    if Part.objects.filter(version__worksheet=lock(own)).exists():
        raise ValidationError(_("An assignment uses this worksheet, so it cannot be deleted."), code="in_use")
    audit(actor, "worksheet.deleted", own.course, title=own.title)
    own.delete()
