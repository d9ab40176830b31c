"""What waits for a worker, over the whole site."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Min, Q
from django.utils import timezone

from grading.models import Job, JobState, PendingMark, Regrade, RegradeChunk, RegradeState

_STALLED_AFTER = timedelta(minutes=2)
_MOST_SHOWN = 50
_UNDER_WAY = (RegradeState.PREVIEWING, RegradeState.QUEUED, RegradeState.RUNNING)


@dataclass(frozen=True)
class Backlog:
    regrades: list[Regrade]
    """Those under way, each with `chunk_count` and `done_count`."""
    jobs: list[Job]
    """Those that wait, run or have failed."""
    unmarked_count: int
    untaken_since: datetime | None
    """Since when the oldest piece of work has been free for a worker to take."""


def backlog() -> Backlog:
    regrades = Regrade.objects.filter(state__in=_UNDER_WAY).select_related("assignment__course")
    counts = {"chunk_count": Count("chunks"), "done_count": Count("chunks", filter=Q(chunks__is_done=True))}
    waiting = (
        RegradeChunk.objects.filter(is_done=False, regrade__state__in=[RegradeState.PREVIEWING, RegradeState.RUNNING]),
        Job.objects.filter(state__in=[JobState.WAITING, JobState.RUNNING]),
    )
    moments = [found.aggregate(first=Min("available_at"))["first"] for found in waiting]
    moments.append(PendingMark.objects.aggregate(first=Min("retry_at"))["first"])
    return Backlog(
        regrades=list(regrades.annotate(**counts).order_by("id")[:_MOST_SHOWN]),
        jobs=list(Job.objects.exclude(state=JobState.DONE).select_related("course", "owner")[:_MOST_SHOWN]),
        unmarked_count=PendingMark.objects.count(),
        untaken_since=min(filter(None, moments), default=None),
    )


def is_stalled(untaken_since: datetime | None) -> bool:
    return untaken_since is not None and untaken_since < timezone.now() - _STALLED_AFTER
