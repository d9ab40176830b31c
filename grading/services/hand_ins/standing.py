"""What a student may see of their hand-ins."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import Exists, OuterRef
from django.utils import timezone

from grading.models import Allocation, Delivery, HandIn, Question
from grading.services.checks import feedback
from grading.services.grades.terms import Extensions, Terms
from grading.services.hand_ins import queue, works


@dataclass(frozen=True, kw_only=True)
class HandInStanding:
    """Read a mark from here, and not from the entry's deliveries: what is withheld is left empty."""

    entry: queue.Entry
    terms: Terms
    opening: works.Opening
    late_penalty: float
    """Of the last delivery."""
    points: Decimal | None
    decided: Delivery | None
    """The last delivery that an instructor has marked or sent back."""
    is_withheld: bool


def standings_of(allocations: Sequence[Allocation]) -> list[HandInStanding]:
    """Give one allocation for each assignment."""
    assignments = {allocation.part.assignment_id: allocation.part.assignment for allocation in allocations}
    hand_ins = list(HandIn.objects.filter(assignment__in=list(assignments)))
    if not hand_ins:
        return []
    for hand_in in hand_ins:
        hand_in.assignment = assignments[hand_in.assignment_id]
    extensions = Extensions({hand_in.assignment for hand_in in hand_ins})
    return [_standing(entry, extensions) for entry in queue.entries_for(hand_ins, allocations)]


def _standing(entry: queue.Entry, extensions: Extensions) -> HandInStanding:
    assignment, now = entry.hand_in.assignment, timezone.now()
    terms, line = extensions.terms(assignment, entry.allocation, now), queue.line_of(entry, extensions)
    is_withheld = feedback.visibility(assignment, terms) is feedback.Visibility.NOTHING
    decided = works.last_decided(entry.deliveries)
    return HandInStanding(
        entry=entry,
        terms=terms,
        opening=works.opening(terms, entry.deliveries, now),
        late_penalty=queue.late_penalty(line),
        points=None if is_withheld else line.points,
        # A request to redo the work cannot wait for the deadline.
        decided=None if is_withheld and decided and not decided.is_sent_back else decided,
        is_withheld=is_withheld,
    )


def beside_the_form(allocation: Allocation, user_id: int) -> dict[str, object]:
    """What every page of a work says of hand-ins and questions, in one query."""
    unread = Question.objects.unread().filter(allocation=OuterRef("pk"), asker__user=user_id)
    asked = HandIn.objects.filter(assignment=OuterRef("part__assignment"))
    found = Allocation.objects.filter(pk=allocation.pk).values(
        has_hand_ins=Exists(asked), has_unread_answer=Exists(unread)
    )
    return dict(found.first() or {})
