"""How far an allocation has got, as annotations that cost no further query."""

from datetime import datetime
from typing import Any, NamedTuple

from django.db.models import Exists, F, OuterRef, QuerySet, Subquery

from grading.models import Allocation, Mark, PendingMark, Submission


class Progress(NamedTuple):
    filled_count: int
    saved_at: datetime | None
    checked_at: datetime | None
    has_unchecked_changes: bool
    needs_attention: bool
    """A check awaits its mark, or the worksheet failed on one."""


def with_progress(allocations: QuerySet[Allocation]) -> dict[Allocation, Progress]:
    checks = Submission.objects.filter(allocation=OuterRef("pk"))
    here = {"submission__allocation": OuterRef("pk")}
    annotated: Any = allocations.annotate(
        filled_count=F("draft__filled_count"),
        saved_at=F("draft__updated_at"),
        checked_at=Subquery(checks.order_by("-number").values("submitted_at")[:1]),
        is_checked=Exists(checks.filter(answers_digest=OuterRef("draft__answers_digest"))),
        needs_attention=Exists(PendingMark.objects.filter(**here))
        | Exists(Mark.objects.filter(has_faults=True, **here)),
    )
    return {
        a: Progress(
            a.filled_count or 0, a.saved_at, a.checked_at, bool(a.filled_count) and not a.is_checked, a.needs_attention
        )
        for a in annotated
    }
