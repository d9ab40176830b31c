"""Where each student or team stands with an assignment's hand-ins. No query here is made per student."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from django.db.models import Exists, OuterRef, Prefetch, Q, QuerySet

from grading.gradebook import facts
from grading.gradebook.grades import Kind, Line, with_tally
from grading.gradebook.tallies import Choice, tally
from grading.models import Allocation, Assignment, Delivery, Group, HandIn, HandInWork
from grading.rosters.names import sort_key
from grading.services.checks.holders import is_held_by_the_class
from grading.services.grades.terms import Extensions, late_rule
from grading.services.hand_ins import works


class State(StrEnum):
    EMPTY = "empty"
    DRAFT = "draft"
    WAITING = "waiting"
    SENT_BACK = "sent_back"
    MARKED = "marked"


@dataclass(frozen=True)
class Entry:
    """One hand-in of one student or team."""

    hand_in: HandIn
    allocation: Allocation
    work: HandInWork
    deliveries: Sequence[Delivery]

    @property
    def last(self) -> Delivery | None:
        return self.deliveries[-1] if self.deliveries else None

    @property
    def state(self) -> State:
        if self.last is None:
            return State.EMPTY if works.content_of(self.work).is_empty else State.DRAFT
        if self.last.marked_at is None:
            return State.WAITING
        return State.SENT_BACK if self.last.is_sent_back else State.MARKED

    @property
    def has_unsent_changes(self) -> bool:
        return self.last is not None and works.delivered_content(self.last) != works.content_of(self.work)


def line_of(entry: Entry, extensions: Extensions) -> Line:
    """What the gradebook makes of an entry. Its tally has the lateness of each delivery."""
    assignment = entry.hand_in.assignment
    checks = [facts.Check(d.number, d.sent_at, d.is_collected, d.score, d.dated_at) for d in entry.deliveries]
    work = facts.Work(facts.hand_in_key(entry.work.pk), checks, extensions.deadline(assignment, entry.allocation))
    blank = Line(Kind.HAND_IN, None, entry.hand_in.points, entry.hand_in.pk)
    return with_tally(blank, tally(late_rule(assignment), Choice.LAST_MARKED_BY_HAND, work))


def late_penalty(line: Line) -> float:
    """The share that the last delivery loses."""
    return line.tally.checks[-1].lateness.penalty if line.tally and line.tally.checks else 0.0


def entries_of(allocation: Allocation) -> list[Entry]:
    """One for each hand-in of the allocation's assignment."""
    return entries_for(list(allocation.part.assignment.hand_ins.all()), [allocation])


def entry_of(hand_in: HandIn, allocation: Allocation) -> Entry:
    return entries_for([hand_in], [allocation])[0]


def entries_for(hand_ins: Sequence[HandIn], allocations: Sequence[Allocation]) -> list[Entry]:
    """Hand-in by hand-in, for each allocation of the same assignment."""
    if not hand_ins:
        return []
    theirs = Q(enrolment__in=[a.enrolment_id for a in allocations]) | Q(team__in=[a.team_id for a in allocations])
    deliveries = Delivery.objects.select_related("marked_by").prefetch_related("files")
    found = HandInWork.objects.filter(theirs, hand_in__in=hand_ins).prefetch_related(
        "files", Prefetch("deliveries", deliveries)
    )
    stored = {(work.hand_in_id, work.enrolment_id, work.team_id): work for work in found}

    def entry(hand_in: HandIn, allocation: Allocation) -> Entry:
        if work := stored.get((hand_in.pk, allocation.enrolment_id, allocation.team_id)):
            return Entry(hand_in, allocation, work, list(work.deliveries.all()))
        return Entry(hand_in, allocation, HandInWork(hand_in=hand_in, **works.holder_of(allocation)), [])

    return [entry(h, a) for h in hand_ins for a in allocations if a.part.assignment_id == h.assignment_id]


def holders(assignment: Assignment, group: Group | None = None) -> list[Allocation]:
    """One allocation for each student of the class list and each team that has the assignment, by group and name."""
    found = Allocation.objects.filter(is_held_by_the_class(), part__assignment=assignment)
    if group:
        found = found.filter(Q(enrolment__group=group) | Q(team__group=group))
    # A present variant is preferred, and of those the first worksheet's.
    ranked = sorted(
        found.select_related("part", "enrolment__group", "team__group"),
        key=lambda allocation: (allocation.replaced_at is None, -allocation.part.position),
    )
    return sorted({(a.enrolment_id, a.team_id): a for a in ranked}.values(), key=_by_name)


def waiting_deliveries() -> QuerySet[Delivery]:
    """Those that await a mark: not one that a later one has replaced, nor a dry run's."""
    later = Delivery.objects.filter(work=OuterRef("work"), number__gt=OuterRef("number"))
    return Delivery.objects.filter(is_held_by_the_class("work__"), ~Exists(later), marked_at=None)


def waiting_in_order(assignment: Assignment, group: Group | None = None) -> list[tuple[int, Allocation]]:
    """The queue, as ids of hand-ins with their holders. It takes one hand-in at a time, so that marks are alike."""
    mine = waiting_deliveries().filter(work__hand_in__assignment=assignment)
    waiting = set(mine.values_list("work__hand_in", "work__enrolment", "work__team"))
    in_order = holders(assignment, group)
    return [
        (hand_in_id, allocation)
        for hand_in_id in sorted({key[0] for key in waiting})
        for allocation in in_order
        if (hand_in_id, allocation.enrolment_id, allocation.team_id) in waiting
    ]


def place_of(hand_in_id: int, allocation: Allocation) -> tuple[int, tuple[object, int]]:
    """What the queue is sorted by."""
    return hand_in_id, _by_name(allocation)


def _by_name(allocation: Allocation) -> tuple[object, int]:
    if allocation.team:
        return sort_key(allocation.team.group.name), allocation.team.number
    student = allocation.enrolment
    assert student
    return sort_key(str(student.group), student.family_name, student.given_names), student.pk
