"""How far an allocation has got, as conditions and annotations that cost no further query."""

from typing import Any, NamedTuple

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, When

from grading.models import (
    Adjustment,
    Allocation,
    Assignment,
    Counting,
    Defence,
    Delivery,
    Draft,
    HandInFile,
    HandInWork,
    Mark,
    Override,
    PendingMark,
    Question,
    Submission,
    TypedMark,
)


class WorkProgress(NamedTuple):
    filled_count: int
    has_draft: bool
    has_unchecked_changes: bool
    needs_attention: bool
    """A check awaits its mark, or the worksheet failed on one."""


class DraftState(NamedTuple):
    filled_count: int
    has_unchecked_changes: bool


def is_marked() -> Q:
    """For allocations: a check was made, or an instructor has given points without one."""
    here = {"allocation": OuterRef("pk")}
    return Q(Exists(Submission.objects.filter(**here))) | Q(Exists(Override.objects.filter(**here)))


def is_started() -> Q:
    """For allocations: the holder has typed or asked something, or has begun on a hand-in of the assignment."""
    is_theirs = Q(enrolment=OuterRef("enrolment")) | Q(team=OuterRef("team"))
    return (
        is_marked()
        | Q(Exists(Draft.objects.filter(allocation=OuterRef("pk"), filled_count__gt=0)))
        | Q(Exists(Question.objects.filter(allocation=OuterRef("pk"))))
        | Q(Exists(started_hand_ins().filter(is_theirs, hand_in__assignment=OuterRef("part__assignment"))))
    )


def started_hand_ins() -> QuerySet[HandInWork]:
    """The works of students and teams that hold anything."""
    here = {"work": OuterRef("pk")}
    has_content = ~Q(text="") | Exists(HandInFile.objects.filter(**here)) | Exists(Delivery.objects.filter(**here))
    return HandInWork.objects.filter(has_content).exclude(enrolment__is_trial=True)


def have_marks(assignments: QuerySet[Assignment]) -> bool:
    """Whether deleting these would take points from a student. A dry run has none."""
    held = Allocation.objects.filter(part__assignment__in=assignments).exclude(enrolment__is_trial=True)
    return (
        held.filter(is_marked()).exists()
        or Defence.objects.filter(assignment__in=assignments, points__isnull=False).exists()
        or TypedMark.objects.filter(assignment__in=assignments).exists()
        or started_hand_ins().filter(hand_in__assignment__in=assignments, deliveries__isnull=False).exists()
        or Adjustment.objects.filter(assignment__in=assignments).exists()
    )


def progress_by_id(allocations: QuerySet[Allocation]) -> dict[int, WorkProgress]:
    """It makes no model objects, of which an instructor's table would need thousands."""
    theirs = {"submission__allocation__in": allocations.order_by().values("pk")}
    waiting = PendingMark.objects.filter(**theirs).order_by().values_list("submission__allocation", flat=True)
    faulty = Mark.objects.filter(has_faults=True, **theirs).order_by().values_list("submission__allocation", flat=True)
    troubled = {*waiting, *faulty}
    rows = with_draft(allocations).order_by().values_list("pk", "filled_count", "is_checked")
    return {
        pk: WorkProgress(filled or 0, filled is not None, bool(filled) and not is_checked, pk in troubled)
        for pk, filled, is_checked in rows
    }


def with_draft(allocations: QuerySet[Allocation]) -> Any:
    """Annotated for `draft_state`: the part of `progress_by_id` that a student's own pages need."""
    same = Submission.objects.filter(allocation=OuterRef("pk"), answers_digest=OuterRef("draft__answers_digest"))
    # Where the last check counts, answers that a later check has replaced need checking again.
    later = Submission.objects.filter(allocation=OuterRef("allocation"), number__gt=OuterRef("number"))
    standing = same.filter(Q(number=OuterRef("counted_number")) | ~Exists(later.filter(is_collected=False)))
    is_checked = Case(When(part__assignment__counting=Counting.LAST, then=Exists(standing)), default=Exists(same))
    return allocations.annotate(filled_count=F("draft__filled_count"), is_checked=is_checked)


def draft_state(annotated: Any) -> DraftState:
    return DraftState(annotated.filled_count or 0, bool(annotated.filled_count) and not annotated.is_checked)
