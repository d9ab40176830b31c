"""A student's or a team's side of a hand-in: saving its text and files, and handing it in.

An allocation stands for its holder here, and gives the deadline. Any of theirs in the assignment will do.
"""

import hashlib
import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any, NamedTuple

from django.core.cache import cache
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from grading import files
from grading.gradebook.lateness import draft_deadline
from grading.models import Allocation, Delivery, FilePage, HandIn, HandInFile, HandInKind, HandInWork, User
from grading.services.changing import lock, storable
from grading.services.grades import moves
from grading.services.grades.terms import Closed, Terms, terms_of
from grading.wording.files import refusal_text

LONGEST_TEXT = 20_000
LONGEST_DRAFT = 10 * LONGEST_TEXT
"""A text that is too long to hand in is still saved, so that its author can shorten it."""
MOST_FILES = 10
_MOST_KEPT_FILES = 4 * MOST_FILES
_MOST_DELIVERIES = 30
_LONGEST_CLEANING_SECONDS = 60
_ENDINGS = {"image/jpeg": ".jpg", "image/png": ".png", "application/pdf": ".pdf"}


class Shut(StrEnum):
    """Why nothing can be handed in."""

    CLOSED = "closed"
    REPLACED = "replaced"
    PAST_DUE = "past_due"
    IN_TIME_ALREADY = "in_time_already"
    """A late version would only cost the student the mark of the one that came in time."""
    MARKED = "marked"


@dataclass(frozen=True)
class Opening:
    shut: Shut | None = None
    redone: Delivery | None = None
    """The delivery that was sent back, while there is still time to redo it."""


class Content(NamedTuple):
    text: str
    file_ids: frozenset[int]

    @property
    def is_empty(self) -> bool:
        return not (self.text.strip() or self.file_ids)


class TextSave(NamedTuple):
    revision: int
    theirs: str | None
    """The text that someone else has saved since `base_revision`. The sender's was then not saved."""
    is_set_back: bool
    """The sender has seen a later text than the stored one, as after a restore."""


def holder_of(allocation: Allocation) -> dict[str, Any]:
    """The fields by which a work names the same student or team."""
    return {"enrolment_id": allocation.enrolment_id, "team_id": allocation.team_id}


def get_work(hand_in: HandIn, allocation: Allocation) -> HandInWork:
    """The stored work, or an empty one that is not stored."""
    holder = holder_of(allocation)
    return hand_in.works.filter(**holder).first() or HandInWork(hand_in=hand_in, **holder)


def locked_work(hand_in: HandIn, allocation: Allocation) -> HandInWork:
    """The allocation is locked first, so a change of team or a deletion comes wholly before or after."""
    lock(allocation)
    return lock(hand_in.works.get_or_create(**holder_of(allocation))[0])


def present_files(work: HandInWork) -> list[HandInFile]:
    return [file for file in work.files.all() if file.removed_at is None] if work.pk else []


def content_of(work: HandInWork) -> Content:
    return Content(work.text.strip(), frozenset(file.pk for file in present_files(work)))


def content_at(work: HandInWork, deadline: datetime) -> Content:
    """The work as it stood at the deadline, or as last known before it."""
    text = work.text
    if work.updated_at > deadline:
        text = work.on_time_text if work.on_time_at and work.on_time_at <= deadline else ""
    there = (f for f in work.files.all() if f.added_at <= deadline and (not f.removed_at or f.removed_at > deadline))
    return Content(text.strip(), frozenset(file.pk for file in there))


def delivered_content(delivery: Delivery) -> Content:
    return Content(delivery.text, frozenset(file.pk for file in delivery.files.all()))


def last_decided(deliveries: Sequence[Delivery]) -> Delivery | None:
    return next((delivery for delivery in reversed(deliveries) if delivery.marked_at), None)


def opening(terms: Terms, deliveries: Sequence[Delivery], now: datetime) -> Opening:
    """A work can be handed in again until it is marked or the deadline passes, and when it has been sent back."""
    if terms.closed_reason == Closed.REPLACED:
        return Opening(Shut.REPLACED)
    if terms.closed_reason not in (None, Closed.PAST_DUE, Closed.NO_CHECKS_LEFT):
        return Opening(Shut.CLOSED)
    decided = last_decided(deliveries)
    if decided and not decided.is_sent_back:
        return Opening(Shut.MARKED)
    if decided and (decided.redo_until is None or now <= decided.redo_until):
        return Opening(redone=decided)
    if terms.closed_reason == Closed.PAST_DUE:
        return Opening(Shut.PAST_DUE)
    waiting = deliveries[-1] if deliveries and not deliveries[-1].marked_at else None
    if waiting and terms.due_at and terms.is_past_due and (waiting.is_collected or waiting.dated_at <= terms.due_at):
        return Opening(Shut.IN_TIME_ALREADY)
    return Opening()


def shut_text(shut: Shut) -> str:
    return {
        Shut.CLOSED: _("This assignment is closed, so nothing more can be handed in."),
        Shut.REPLACED: _("You have been given another variant. Open it from “My assignments”, and hand this in there."),
        Shut.PAST_DUE: _("The deadline has passed, so nothing more can be handed in."),
        Shut.IN_TIME_ALREADY: _("The deadline has passed. What you handed in before it will be marked."),
        Shut.MARKED: _("This is marked. To change it, ask your instructor to send it back."),
    }[shut]


def save_text(
    hand_in: HandIn,
    allocation: Allocation,
    text: str | None,
    *,
    base_revision: int | None = None,
    replaces: Collection[str] = (),
) -> TextSave:
    """As `drafts.save_draft`, for one field. It saves at any time, after the deadline too. With no `text` it reads."""
    _require_kind(hand_in, HandInKind.TEXT)
    if text is not None and len(text) > LONGEST_DRAFT:
        raise _too_long(text)
    with transaction.atomic():
        work = get_work(hand_in, allocation) if text is None else locked_work(hand_in, allocation)
        is_set_back = base_revision is not None and base_revision > work.revision
        is_unseen = base_revision not in (None, work.revision) and work.revision > 0 and work.text not in replaces
        kept = None if text is None else storable(text.replace("\r\n", "\n"))
        if kept == work.text:
            return TextSave(work.revision, None, is_set_back)
        if kept is not None and not is_unseen:
            _write_text(work, kept, allocation)
        return TextSave(work.revision, work.text if is_unseen else None, is_set_back)


def add_file(hand_in: HandIn, allocation: Allocation, name: str, data: bytes) -> HandInFile:
    """Clean a file and store it whole, or store nothing. The same file sent twice is kept once."""
    _require_kind(hand_in, HandInKind.FILES)
    now, digest = timezone.now(), hashlib.sha256(data).hexdigest()
    if twin := _twin_or_room(get_work(hand_in, allocation), allocation, digest, now):
        return twin
    clean = _cleaned(allocation, data)  # It takes a second or more, so no lock is held.
    with transaction.atomic():
        work = locked_work(hand_in, allocation)
        if twin := _twin_or_room(work, allocation, digest, now):
            return twin
        file = work.files.create(
            name=_file_name(name, clean.media_type),
            sent_digest=digest,
            page_count=len(clean.pages),
            added_at=now,
            content=clean.content,
            media_type=clean.media_type,
            size=len(clean.content),
        )
        FilePage.objects.bulk_create(
            FilePage(file=file, number=number, content=page, media_type="image/jpeg", size=len(page))
            for number, page in enumerate(clean.pages, 1)
        )
        return file


@transaction.atomic
def remove_file(hand_in: HandIn, allocation: Allocation, file_id: int) -> None:
    """It is deleted for good, unless it was handed in or is part of the work as it stood at the deadline."""
    work, now = locked_work(hand_in, allocation), timezone.now()
    due_at = draft_deadline(terms_of(allocation, now).deadline)
    needed = Q(deliveries__isnull=False)
    if due_at and due_at < now:
        needed |= Q(added_at__lte=due_at)
    file = work.files.filter(pk=file_id, removed_at=None)
    if not file.filter(needed).update(removed_at=now):
        file.delete()


def deliver(author: User, hand_in: HandIn, allocation: Allocation) -> Delivery:
    """Hand the work in as it is saved. Doing so again with nothing changed returns the same delivery."""
    now = timezone.now()
    with moves.at_once(hand_in.assignment, **affected_by(allocation)):
        work = locked_work(hand_in, allocation)
        deliveries, content = list(work.deliveries.all()), content_of(work)
        last = deliveries[-1] if deliveries else None
        is_unchanged = last is not None and delivered_content(last) == content
        if last and is_unchanged and not last.is_sent_back:
            return last
        redone = _require_open(work, allocation, now).redone
        if content.is_empty:
            raise ValidationError(_("There is nothing to hand in yet."), code="empty")
        if is_unchanged:
            raise ValidationError(_("Nothing has changed since it was sent back."), code="unchanged")
        if len(content.text) > LONGEST_TEXT:
            raise _too_long(content.text)
        if len(deliveries) >= _MOST_DELIVERIES and not (last and last.is_sent_back):
            message = _("This has been handed in %(most)d times, which is the limit.")
            raise ValidationError(message, "too_many", {"most": _MOST_DELIVERIES})
        return record(work, content, author=author, sent_at=now, dated_at=redone.dated_at if redone else now)


def record(work: HandInWork, content: Content, **fields: Any) -> Delivery:
    """Store the next delivery of a locked work."""
    delivery = work.deliveries.create(number=work.deliveries.count() + 1, text=content.text, **fields)
    delivery.files.set(content.file_ids)
    return delivery


def affected_by(allocation: Allocation) -> dict[str, Any]:
    """Whose grades a change to this holder's work can move."""
    return {"teams": [allocation.team]} if allocation.team else {"students": [allocation.enrolment]}


def _cleaned(allocation: Allocation, data: bytes) -> files.CleanFile:
    """One file of a work at a time, so that nobody can keep the site busy with files that are slow to read."""
    key = f"cleaning:{allocation.pk}"
    if not cache.add(key, True, _LONGEST_CLEANING_SECONDS):
        raise ValidationError(refusal_text(files.Refusal.BUSY), code=files.Refusal.BUSY)
    try:
        return files.clean_file(data)
    except files.FileRefused as refused:
        raise ValidationError(refusal_text(refused.code), code=refused.code) from refused
    finally:
        cache.delete(key)


def _write_text(work: HandInWork, text: str, allocation: Allocation) -> None:
    now = timezone.now()
    due_at = draft_deadline(terms_of(allocation, now).deadline)
    if work.revision and due_at and work.updated_at <= due_at < now:
        work.on_time_text, work.on_time_at = work.text, work.updated_at
    work.text, work.revision, work.updated_at = text, work.revision + 1, now
    work.save()


def _require_kind(hand_in: HandIn, kind: HandInKind) -> None:
    if hand_in.kind != kind:
        raise ValidationError(_("Your instructor now asks for something else here. Reload the page."), "other_kind")


def _require_open(work: HandInWork, allocation: Allocation, now: datetime) -> Opening:
    found = opening(terms_of(allocation, now), list(work.deliveries.all()) if work.pk else [], now)
    if found.shut:
        raise ValidationError(shut_text(found.shut), code=found.shut)
    return found


def _twin_or_room(work: HandInWork, allocation: Allocation, digest: str, now: datetime) -> HandInFile | None:
    """The same file if it is there already. Otherwise this raises unless one more can be added."""
    present = present_files(work)
    if twin := next((file for file in present if file.sent_digest == digest), None):
        return twin
    _require_open(work, allocation, now)
    if len(present) >= MOST_FILES:
        raise ValidationError(too_many_files_text(), code="too_many")
    if work.pk and work.files.count() >= _MOST_KEPT_FILES:
        message = _("With its earlier versions this work holds %(most)d files, which is the limit.")
        raise ValidationError(message, "too_many", {"most": _MOST_KEPT_FILES})
    return None


def too_many_files_text() -> str:
    return _("At most %(most)d files can be handed in here. Remove one first.") % {"most": MOST_FILES}


def _too_long(text: str) -> ValidationError:
    message = _("The text has %(count)d characters, and at most %(most)d can be handed in.")
    return ValidationError(message, "too_long", {"count": len(text), "most": LONGEST_TEXT})


def _file_name(sent: str, media_type: str) -> str:
    """Its ending is that of what is stored, whatever the sender called it."""
    stem = re.sub(r"\.\w{1,5}$", "", unicodedata.normalize("NFC", storable(sent)))
    return (re.sub(r"[^\w ()-]+", "-", stem).strip(" -")[:80] or "file") + _ENDINGS[media_type]
