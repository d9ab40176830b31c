"""Autosaved forms. A save is merged field by field, so no tab and no team-mate overwrites newer work unannounced."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial

from django.db import transaction
from django.utils import timezone

from grading.gradebook.lateness import draft_deadline
from grading.models import Allocation, Draft
from grading.services import sql
from grading.services.changing import storable
from grading.services.grades import tally, terms
from grading.services.library import worksheets
from solver.worksheet import Worksheet

MAX_FIELD_LENGTH = 1000
"""Far beyond what is read as a number. More than this is cut off, rather than the whole save refused."""
WORKING = "working-"
"""Before a field's id, it names that field's working. No id has a hyphen."""
_Texts = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class DraftSave:
    revision: int
    """What to send as `base_revision` next time."""
    conflicts: dict[str, str]
    """Fields that were not saved because they had been changed since `base_revision`, each with the text that stays."""
    newer: dict[str, str]
    """Other fields that have been changed since. A cleared one is ""."""
    answers: dict[str, str]
    """The whole draft as it now is."""
    is_set_back: bool
    """The sender has seen a later draft than the stored one, as after a restore, and should send all that it has."""
    workings: dict[str, str]
    """By field."""
    overwritten: dict[str, str] | None = None
    """The texts that this save replaced, if the sender had seen the whole draft as it was before."""


def get_draft(allocation: Allocation) -> Draft:
    """The stored draft, or an empty one that is not stored."""
    return next(iter(sql.select(Draft, "allocation_id = %s", allocation.pk)), None) or _empty(allocation)


def save_draft(
    allocation: Allocation,
    changes: Mapping[str, str],
    *,
    base_revision: int | None = None,
    replaces: _Texts | None = None,
    just_read: Draft | None = None,
) -> DraftSave:
    """Save the fields and workings in `changes`, where a blank clears one. Other names are ignored.

    `base_revision` is the revision that the sender last saw; None overwrites whatever is there. `replaces` has, by
    field, texts that the sender itself has sent since, so that it does not conflict with a save whose answer it missed.
    A draft can be saved at any time, after the deadline too. With no `changes` this only reads, and waits for no lock.
    `just_read` spares a query for a caller who has the stored draft.
    """
    sent, write = _kept_texts(worksheets.worksheet_of(allocation.part), changes), partial(_write, allocation)
    # Nearly every save changes a draft that nobody else is changing, and one statement does that with no lock.
    draft = just_read or get_draft(allocation)
    if (draft.filled_count or not sent) and (saved := _merge(draft, sent, base_revision, replaces or {}, write)):
        return saved
    with transaction.atomic():
        tally.lock_one(allocation.pk)
        locked = sql.select(Draft, f"allocation_id = %s {sql.locking()}", allocation.pk)
        saved = _merge(locked[0] if locked else _empty(allocation), sent, base_revision, replaces or {}, write)
    assert saved, "Nobody can change a locked draft."
    return saved


def merge_into(
    draft: Draft, worksheet: Worksheet, changes: Mapping[str, str], base_revision: int | None, replaces: _Texts
) -> DraftSave:
    """Like `save_draft`, but only the object changes, and the caller stores it."""
    saved = _merge(draft, _kept_texts(worksheet, changes), base_revision, replaces, _apply)
    assert saved
    return saved


def texts_of(draft: "Draft | DraftSave") -> dict[str, str]:
    """Answers and workings together, under the names that a form gives them."""
    return draft.answers | {WORKING + name: text for name, text in draft.workings.items()}


def _merge(
    draft: Draft,
    sent: Mapping[str, str],
    base_revision: int | None,
    replaces: _Texts,
    write: Callable[[Draft, Mapping[str, str]], bool],
) -> DraftSave | None:
    """None if `write` fails, because the draft has been changed since it was read."""
    texts = texts_of(draft)
    is_set_back = base_revision is not None and base_revision > draft.revision
    unseen = {}
    if base_revision is not None and base_revision != draft.revision:
        unseen = {
            name: texts.get(name, "")
            for name, revision in draft.stamps.items()
            if (revision > base_revision or is_set_back)
            and not (name in sent and texts.get(name, "") in replaces.get(name, ()))
        }
    differing = {name: text for name, text in sent.items() if text != texts.get(name, "")}
    accepted = {name: text for name, text in differing.items() if name not in unseen}
    overwritten = {name: texts.get(name, "") for name in accepted} if base_revision == draft.revision else None
    if accepted and not write(draft, accepted):
        return None
    return DraftSave(
        revision=draft.revision,
        conflicts={name: text for name, text in unseen.items() if name in differing},
        newer={name: text for name, text in unseen.items() if name not in sent},
        answers=draft.answers,
        is_set_back=is_set_back,
        workings=draft.workings,
        overwritten=overwritten,
    )


def carry_over(source: Allocation, target: Allocation) -> None:
    """Copy a draft to a new allocation, with its dates: one that was saved in time is still on time."""
    draft, fields = get_draft(source), worksheets.worksheet_of(target.part).fields
    draft.answers, draft.on_time_answers = (
        {name: text for name, text in answers.items() if name in fields}
        for answers in (draft.answers, draft.on_time_answers)
    )
    if draft.answers or draft.on_time_answers:
        draft.workings = {name: text for name, text in draft.workings.items() if name in fields}
        draft.allocation, draft.revision, draft.stamps = target, 1, dict.fromkeys(texts_of(draft), 1)
        draft.answers_digest, draft.filled_count = digest(draft.answers), len(draft.answers)
        draft.save(force_insert=True)


def answers_at(draft: Draft, deadline: datetime) -> dict[str, str]:
    """The draft as it stood at the deadline, or as last known before it."""
    if draft.updated_at <= deadline:
        return dict(draft.answers)
    return dict(draft.on_time_answers) if draft.on_time_at and draft.on_time_at <= deadline else {}


def digest_at(draft: Draft, deadline: datetime) -> str | None:
    """Of `answers_at`, or None if there were none."""
    if draft.updated_at <= deadline:
        return draft.answers_digest if draft.filled_count else None
    return digest(answers) if (answers := answers_at(draft, deadline)) else None


def digest(answers: Mapping[str, str]) -> str:
    """Equal for two forms that differ only in spaces around their values."""
    pairs = [(name, answers[name].strip()) for name in sorted(answers)]
    return hashlib.sha256(json.dumps(pairs).encode()).hexdigest()


def _empty(allocation: Allocation) -> Draft:
    return Draft(allocation_id=allocation.pk)


def _kept_texts(worksheet: Worksheet, changes: Mapping[str, str]) -> dict[str, str]:
    return {name: _kept_text(text) for name, text in changes.items() if name.removeprefix(WORKING) in worksheet.fields}


def _kept_text(text: str) -> str:
    return storable(text[:MAX_FIELD_LENGTH]) if text.strip() else ""


def _write(allocation: Allocation, draft: Draft, changes: Mapping[str, str]) -> bool:
    now, assignment = timezone.now(), allocation.part.assignment
    changed = ["answers", "workings", "answers_digest", "filled_count", "revision", "stamps", "updated_at"]
    if draft.revision and any(now > deadline for deadline in assignment.deadlines):
        due_at = draft_deadline(terms.terms_of(allocation, now).deadline)
        if due_at and draft.updated_at <= due_at < now:
            draft.on_time_answers, draft.on_time_at = draft.answers, draft.updated_at
            changed += ["on_time_answers", "on_time_at"]
    seen = draft.revision
    _apply(draft, changes)
    draft.answers_digest, draft.filled_count, draft.updated_at = digest(draft.answers), len(draft.answers), now
    if draft._state.adding:
        sql.insert(draft)
        return True
    return sql.update(draft, changed, "revision = %s", seen)


def _apply(draft: Draft, changes: Mapping[str, str]) -> bool:
    draft.revision += 1
    workings = {name.removeprefix(WORKING): text for name, text in changes.items() if name.startswith(WORKING)}
    answers = {name: text for name, text in changes.items() if not name.startswith(WORKING)}
    draft.answers = {name: text for name, text in (draft.answers | answers).items() if text}
    draft.workings = {name: text for name, text in (draft.workings | workings).items() if text}
    draft.stamps |= dict.fromkeys(changes, draft.revision)
    return True
