"""What an assignment asks for, and what its worksheets suggest."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.gradebook.grades import points_for
from grading.models import Assignment, Criterion, HandIn, Part, User
from grading.services.changing import assign, audit, lock, storable
from grading.services.checks.progress import started_hand_ins
from grading.services.grades import moves
from grading.services.library import worksheets
from solver import catalogue
from solver.worksheet import Text, Worksheet
from solver.worksheet.source.schema import MOST_CRITERIA, MOST_HAND_INS, HandInSpec
from solver.worksheet.text import LANGUAGES, LONGEST_LABEL

FIELDS = ("kind", "title", "instructions", "points", "rubric")
_HEAVIEST_CRITERION = 1000


def suggestions(assignment: Assignment) -> list[HandIn]:
    """The hand-ins that the worksheets suggest and the assignment lacks, not stored."""
    taken = set(assignment.hand_ins.values_list("suggestion", flat=True))
    found = {hand_in.suggestion: hand_in for hand_in in _suggested(assignment)}
    return [hand_in for key, hand_in in found.items() if key not in taken]


def add_suggested(actor: User, assignment: Assignment, keys: Collection[str]) -> list[HandIn]:
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        chosen = [hand_in for hand_in in suggestions(lock(assignment)) if hand_in.suggestion in keys]
        return [_add(actor, hand_in, {}) for hand_in in chosen]


def add_hand_in(actor: User, assignment: Assignment, **fields: Any) -> HandIn:
    """`fields` are `FIELDS`. Its points are added to the assignment's."""
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        return _add(actor, HandIn(assignment=lock(assignment)), fields)


def update_hand_in(actor: User, hand_in: HandIn, **fields: Any) -> HandIn:
    """Marks that are given keep their share when the points change."""
    assignment = hand_in.assignment
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        lock(assignment)
        hand_in = lock(hand_in)
        if fields.get("kind", hand_in.kind) != hand_in.kind and _is_started(hand_in):
            raise ValidationError({"kind": ValidationError(_("Students have already started this work."), "has_work")})
        _require_rubric(fields.get("rubric", ()))
        if changes := assign(hand_in, fields, FIELDS):
            audit(actor, "hand_in.changed", assignment, title=hand_in.title, changes=_for_the_log(changes))
        return hand_in


def remove_hand_in(actor: User, hand_in: HandIn) -> None:
    assignment = hand_in.assignment
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        if _is_started(hand_in):
            message = _("Students have started on this, so it cannot be removed. You can set its points to 0.")
            raise ValidationError(message, code="has_work")
        audit(actor, "hand_in.removed", assignment, title=hand_in.title)
        hand_in.delete()


def _add(actor: User, hand_in: HandIn, fields: dict[str, Any]) -> HandIn:
    assignment = hand_in.assignment
    if not assignment.parts.exists():
        raise ValidationError(_("Only an assignment with a worksheet can ask for hand-ins."), code="no_parts")
    if assignment.hand_ins.count() >= MOST_HAND_INS:
        message = _("An assignment asks for at most %(most)d hand-ins.")
        raise ValidationError(message, "too_many", {"most": MOST_HAND_INS})
    _require_rubric(fields.get("rubric", ()))
    assign(hand_in, fields, FIELDS)
    audit(actor, "hand_in.added", assignment, title=hand_in.title, points=hand_in.points)
    return hand_in


def _is_started(hand_in: HandIn) -> bool:
    return started_hand_ins().filter(hand_in=hand_in).exists()


def _require_rubric(rubric: Sequence[Criterion]) -> None:
    texts = [line["text"] for line in rubric]
    if len(rubric) > MOST_CRITERIA:
        message = _("A rubric has at most %(most)d lines.") % {"most": MOST_CRITERIA}
    elif len(set(texts)) < len(texts):
        message = _("Two lines of the rubric are the same.")
    elif any(not text.strip() or len(text) > LONGEST_LABEL or storable(text) != text for text in texts):
        message = _("Each line of a rubric needs a text of at most %(most)d characters.") % {"most": LONGEST_LABEL}
    elif not all(0 < line["weight"] <= _HEAVIEST_CRITERION for line in rubric):
        message = _("A weight must be above 0, and at most %(most)d.") % {"most": _HEAVIEST_CRITERION}
    else:
        return
    raise ValidationError({"rubric": ValidationError(message, code="bad_rubric")})


def _for_the_log(changes: dict[str, list[Any]]) -> dict[str, list[Any]]:
    if "rubric" in changes:
        changes["rubric"] = [[line["text"] for line in rubric] for rubric in changes["rubric"]]
    return changes


def _suggested(assignment: Assignment) -> Iterator[HandIn]:
    """Under a selection table a student does one worksheet, so their like-named suggestions are one."""
    offering = [(part, sheet) for part in assignment.parts.all() if (sheet := _suggesting_worksheet(part)).hand_ins]
    for part, worksheet in offering:
        for name, spec in worksheet.hand_ins.items():
            key = name if assignment.selection else f"{worksheet.id}/{name}"
            is_ambiguous = len(offering) > 1 and not assignment.selection
            yield _from_spec(part, key, spec, _qualified(spec.title, worksheet.title) if is_ambiguous else spec.title)


def _suggesting_worksheet(part: Part) -> Worksheet:
    """An assignment that was set before the catalogue suggested anything gets today's suggestions."""
    worksheet = worksheets.worksheet_of(part)
    if not worksheet.hand_ins and part.version_id is None and part.worksheet_id in catalogue.worksheet_ids():
        return catalogue.get_worksheet(part.worksheet_id)
    return worksheet


def _qualified(title: Text, worksheet_title: Text) -> Text:
    return Text(**{code: f"{title.get(code)} ({worksheet_title.get(code)})"[:LONGEST_LABEL] for code in LANGUAGES})


def _from_spec(part: Part, key: str, spec: HandInSpec, title: Text) -> HandIn:
    longest = HandIn._meta.get_field("instructions").max_length
    language = (get_language() or "")[:2]

    def plain(text: Text, code: str = language) -> str:
        return storable(text.get(code))[:longest]

    return HandIn(
        assignment=part.assignment,
        kind=spec.kind,
        title=plain(title),
        instructions=plain(spec.text) if spec.text else "",
        points=points_for(spec.share / 100, part.points),
        rubric=[Criterion(text=text, weight=1) for text in dict.fromkeys(map(plain, spec.rubric))],
        suggestion=key,
        wordings=[{code: plain(text, code) for code in LANGUAGES} for text in (title, spec.text, *spec.rubric) if text],
    )
