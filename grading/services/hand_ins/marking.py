"""An instructor's side of a hand-in: marking it, sending it back, and taking drafts at the deadline."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.gradebook.grades import points_for
from grading.gradebook.lateness import draft_deadline
from grading.models import Allocation, Assignment, Course, Delivery, HandIn, HandInWork, SavedComment, User
from grading.services import letters
from grading.services.changing import assign, audit, lock
from grading.services.checks.holders import is_held_by_the_class
from grading.services.checks.overrides import require_points
from grading.services.checks.progress import started_hand_ins
from grading.services.grades import moves
from grading.services.grades.terms import Extensions, terms_of
from grading.services.hand_ins import queue, works

DAYS_TO_REDO = 7
MOST_SAVED_COMMENTS = 50


@dataclass(frozen=True, kw_only=True)
class Decision:
    points: Decimal | None = None
    """Before any late penalty. For a work that is sent back they are optional, and stand until the redo is marked."""
    criteria_met: Collection[str] = ()
    comment: str = ""
    days_to_redo: int | None = None
    """Given for a work that is sent back."""


class Collectable(NamedTuple):
    entry: queue.Entry
    due_at: datetime
    content: works.Content


def version_of(delivery: Delivery | None) -> str:
    """Changes when the student hands in again or a colleague marks. A marker sends back the one that they saw."""
    return f"{delivery.pk}/{delivery.marked_at and delivery.marked_at.timestamp()}" if delivery else "none"


def mark(
    actor: User, hand_in: HandIn, allocation: Allocation, decision: Decision, *, seen: str | None = None
) -> Delivery:
    """Mark the last delivery. Where there is none, as with a drawing on paper, the draft is taken, and is not late."""
    assignment, now = hand_in.assignment, timezone.now()
    with moves.at_once(assignment, **works.affected_by(allocation)):
        work = works.locked_work(hand_in, allocation)
        hand_in, delivery = HandIn.objects.get(pk=hand_in.pk), work.deliveries.last()
        _require_seen(delivery, seen)
        score, due_at = _score(hand_in, decision), terms_of(allocation, now).due_at
        if delivery is None:
            dates = {"sent_at": now, "dated_at": min(now, due_at or now)}
            delivery = works.record(work, works.content_of(work), is_collected=True, **dates)
        old = _points(hand_in, delivery.score)
        fields = {
            "score": score,
            "criteria_met": [line["text"] for line in hand_in.rubric if line["text"] in decision.criteria_met],
            "comment": decision.comment,
            "is_sent_back": decision.days_to_redo is not None,
            "redo_until": _redo_until(decision, due_at, now),
            "marked_by": actor,
            "marked_at": now,
        }
        assign(delivery, fields, fields)
        _share_with_replaced(delivery)
        action = "hand_in.sent_back" if delivery.is_sent_back else "hand_in.marked"
        _audit(actor, action, hand_in, allocation, changes={"points": [old, decision.points]}, comment=delivery.comment)
        if delivery.is_sent_back:
            letters.hand_in_sent_back(allocation, delivery)
        return delivery


def remove_mark(actor: User, hand_in: HandIn, allocation: Allocation, *, seen: str | None = None) -> None:
    """The last delivery awaits a mark again. One that the student never made goes with its mark."""
    with moves.at_once(hand_in.assignment, **works.affected_by(allocation)):
        delivery = works.locked_work(hand_in, allocation).deliveries.last()
        _require_seen(delivery, seen)
        if delivery is None or delivery.marked_at is None:
            return
        _audit(actor, "hand_in.unmarked", hand_in, allocation, points=_points(hand_in, delivery.score))
        if delivery.is_on_paper:
            delivery.delete()
            return
        nothing = dict.fromkeys(("score", "redo_until", "marked_by", "marked_at"))
        fields = nothing | {"criteria_met": [], "comment": "", "is_sent_back": False}
        assign(delivery, fields, fields)
        _share_with_replaced(delivery)


def collectable(assignment: Assignment, entries: Collection[queue.Entry]) -> Iterator[Collectable]:
    """Works that were saved by their deadline but never handed in, or were handed in late with nothing changed."""
    extensions = Extensions([assignment])
    for entry in entries:
        due_at = _passed_deadline(assignment, entry.work, extensions)
        if not entry.work.pk or due_at is None:
            continue
        content, last = works.content_at(entry.work, due_at), entry.last
        is_late_twin = last and not last.is_collected and last.dated_at > due_at
        if not content.is_empty and (last is None or (is_late_twin and works.delivered_content(last) == content)):
            yield Collectable(entry, due_at, content)


def forgotten_drafts(course: Course) -> Counter[Assignment]:
    """How many works of each assignment were saved by their deadline but never handed in."""
    unsent = started_hand_ins().filter(is_held_by_the_class(), hand_in__assignment__course=course, deliveries=None)
    assignments = course.assignments.filter(pk__in=unsent.values("hand_in__assignment")).in_bulk()
    now = timezone.now()
    past = [one for one in assignments.values() if any(due_at < now for due_at in one.deadlines)]
    counts: Counter[Assignment] = Counter()
    if not past:
        return counts
    extensions = Extensions(past)
    for work in unsent.filter(hand_in__assignment__in=past).select_related("hand_in").prefetch_related("files"):
        assignment = assignments[work.hand_in.assignment_id]
        due_at = _passed_deadline(assignment, work, extensions)
        if due_at and not works.content_at(work, due_at).is_empty:
            counts[assignment] += 1
    return counts


def collect(actor: User, assignment: Assignment) -> int:
    """Take every `collectable` work as handed in on time. Returns how many there were."""
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        hand_ins = list(lock(assignment).hand_ins.all())
        found = list(collectable(assignment, queue.entries_for(hand_ins, queue.holders(assignment))))
        for entry, due_at, content in found:
            if entry.last:
                Delivery.objects.filter(pk=entry.last.pk).update(is_collected=True, dated_at=due_at)
            else:
                works.record(entry.work, content, is_collected=True, sent_at=due_at, dated_at=due_at)
        if found:
            audit(actor, "hand_in.collected", assignment, count=len(found))
        return len(found)


@transaction.atomic
def save_comment(course: Course, text: str) -> SavedComment:
    """Keep a comment for reuse in the whole course, once."""
    kept = lock(course).saved_comments
    if comment := kept.filter(text=text.strip()).first():
        return comment
    if kept.count() >= MOST_SAVED_COMMENTS:
        message = _("A course keeps at most %(most)d comments. Remove one first.")
        raise ValidationError(message, "too_many", {"most": MOST_SAVED_COMMENTS})
    comment = SavedComment(course=course)
    assign(comment, {"text": text}, ["text"])
    return comment


def forget_comment(course: Course, comment_id: int) -> None:
    course.saved_comments.filter(pk=comment_id).delete()


def _passed_deadline(assignment: Assignment, work: HandInWork, extensions: Extensions) -> datetime | None:
    due_at = draft_deadline(extensions.deadline(assignment, work))
    return due_at if due_at and due_at < timezone.now() else None


def _require_seen(delivery: Delivery | None, seen: str | None) -> None:
    if seen is not None and seen != version_of(delivery):
        if delivery and delivery.marked_at:
            message = _("Nothing is saved: this was marked while your page was open. Look at that mark first.")
        else:
            message = _("Nothing is saved: this work changed while your page was open. Look at it again.")
        raise ValidationError(message, code="changed")


def _share_with_replaced(delivery: Delivery) -> None:
    """One who leaves a team keeps only what was sent during their stay, and nobody marks a replaced version."""
    if delivery.work.team_id:
        earlier = delivery.work.deliveries.filter(number__lt=delivery.number)
        decided = earlier.exclude(marked_at=None).last()
        earlier.filter(number__gt=decided.number if decided else 0).update(score=delivery.score)


def _score(hand_in: HandIn, decision: Decision) -> float | None:
    """A hand-in that is worth nothing is accepted in full, in case it is given points later."""
    is_sent_back = decision.days_to_redo is not None
    if is_sent_back and not decision.comment.strip():
        raise ValidationError({"comment": ValidationError(_("Say what is to be redone."), code="required")})
    if decision.points is None and is_sent_back:
        return None
    if decision.points is None and hand_in.points:
        raise ValidationError({"points": ValidationError(_("Give the points, or send it back."), code="required")})
    require_points(decision.points or Decimal(0), Decimal(0), hand_in.points)
    if not hand_in.points:
        return None if is_sent_back else 1.0
    return float((decision.points or 0) / hand_in.points)


def _redo_until(decision: Decision, due_at: datetime | None, now: datetime) -> datetime | None:
    if decision.days_to_redo is None or due_at is None:
        return None
    return max(due_at, now + timedelta(days=decision.days_to_redo))


def _points(hand_in: HandIn, score: float | None) -> Decimal | None:
    return None if score is None else points_for(score, hand_in.points)


def _audit(actor: User, action: str, hand_in: HandIn, allocation: Allocation, **details: object) -> None:
    details |= {"title": hand_in.title, "allocation": allocation.pk}
    audit(actor, action, hand_in.assignment, allocation.enrolment, **details)
