"""Jobs: work that takes too long for a request, done by a worker while its owner watches a progress bar.

The database is the truth and a message only a hint. A job whose worker dies is started again, so a runner must be safe
to repeat.
"""

import logging
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.core.exceptions import ObjectDoesNotExist, ValidationError
from django.db import Error as DatabaseError
from django.db import connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from grading.models import Course, Job, JobFilePiece, JobState, User
from grading.services.signals import jobs_waiting

KEPT_FOR = timedelta(days=1)
_MOST_STARTS = 3
"""A job that has taken this many workers down with it is not given another."""
_PIECE_BYTES = 2**18
_REPORT_EVERY_SECONDS = 1
_BUSY = (JobState.WAITING, JobState.RUNNING)
_log = logging.getLogger(__name__)

_Item = TypeVar("_Item")
_Runner = TypeVar("_Runner", bound=Callable[..., "Outcome"])
_runners: set[Callable[..., "Outcome"]] = set()


@dataclass(frozen=True)
class Outcome:
    """What a runner returns: a file to download, or JSON for the job's next page."""

    result: dict[str, Any] = field(default_factory=dict)
    file_name: str = ""
    content_type: str = ""
    content: bytes = b""


class _WithdrawnError(Exception):
    """The job was cancelled, or given to another worker."""


@dataclass
class Run:
    """A runner's first argument."""

    job: Job
    done: int = 0
    total: int = 0
    is_withdrawn: bool = False

    def report(self, done: int, total: int) -> None:
        """Move the progress bar. This costs no query, and works inside a transaction too."""
        if self.is_withdrawn:
            raise _WithdrawnError
        self.done, self.total = done, total

    def through(self, items: Sequence[_Item]) -> Iterator[_Item]:
        for done, item in enumerate(items):
            self.report(done, len(items))
            yield item
        self.report(len(items), len(items))


def runner(function: _Runner) -> _Runner:
    """Mark a module's function `(run, **arguments) -> Outcome`. A `ValidationError` from it is shown to the owner."""
    _runners.add(function)
    return function


def start(
    owner: User,
    course: Course,
    title: str,
    function: Callable[..., Outcome],
    arguments: dict[str, Any],
    *,
    back_path: str,
    next_path: str = "",
) -> Job:
    """Queue a job, to be run in the active language. A second click finds the job of the first."""
    same = {"owner": owner, "course": course, "language": translation.get_language(), "arguments": arguments}
    same |= {"runner": f"{function.__module__}.{function.__qualname__}", "next_path": next_path}
    job = Job.objects.filter(state__in=_BUSY, **same).first()
    job = job or Job.objects.create(title=title, back_path=back_path, **same)
    transaction.on_commit(call_workers)
    return job


def cancel(job: Job) -> None:
    """Its worker notices within a second or so."""
    job.delete()


def read_file(job: Job) -> Iterator[bytes]:
    for pk in list(job.pieces.order_by("pk").values_list("pk", flat=True)):
        yield bytes(JobFilePiece.objects.get(pk=pk).content)


def call_workers() -> None:
    """Wake workers if there is a job for them. It is safe, and cheap, to call this at any time."""
    if _available().exists():
        jobs_waiting.send(sender=None)


def forget_old() -> None:
    old = Job.objects.filter(created_at__lt=timezone.now() - KEPT_FOR)
    if old.exists():  # On SQLite, deleting nothing would still take the lock from the students.
        old.delete()


def work() -> None:
    """Run jobs, the oldest first, until none is left that another worker has not taken."""
    while job := _lease():
        with translation.override(job.language):
            _run(job)


def _available() -> QuerySet[Job]:
    return Job.objects.filter(state__in=_BUSY, available_at__lte=timezone.now())


def _lease() -> Job | None:
    while job := _available().order_by("id").first():
        taken = {"state": JobState.RUNNING, "available_at": timezone.now() + settings.WORK_LEASE}
        if (
            _available()
            .filter(pk=job.pk, start_count=job.start_count)
            .update(start_count=F("start_count") + 1, **taken)
        ):
            job.start_count += 1
            return job
    return None


def _held(job: Job) -> QuerySet[Job]:
    """The job's row, for as long as this worker is the last to have taken it."""
    return Job.objects.filter(pk=job.pk, start_count=job.start_count, state=JobState.RUNNING)


def _run(job: Job) -> None:
    run = Run(job)
    try:
        if job.start_count > _MOST_STARTS:
            raise ValidationError(_("The work broke off several times. Try a smaller part of it, such as one group."))
        with _reporting(run):
            _finish(run, _runner_of(job)(run, **job.arguments))
    except _WithdrawnError:
        return
    except ValidationError as refusal:
        _fail(job, " ".join(refusal.messages))
    except ObjectDoesNotExist:
        _fail(job, _("What this was for has been deleted, or is no longer yours."))
    except Exception:
        _log.exception("Job %d failed.", job.pk)
        _fail(job, _("Something went wrong on the site. Its administrator can find the cause in the log."))


def _runner_of(job: Job) -> Callable[..., Outcome]:
    function: Callable[..., Outcome] | None = import_string(job.runner) if job.runner.startswith("grading.") else None
    if function is None or function not in _runners:
        raise LookupError(f"{job.runner} is not a runner")
    return function


@transaction.atomic
def _finish(run: Run, outcome: Outcome) -> None:
    file = {"file_name": outcome.file_name, "content_type": outcome.content_type}
    if _held(run.job).update(state=JobState.DONE, done=run.total, total=run.total, result=outcome.result, **file):
        for offset in range(0, len(outcome.content), _PIECE_BYTES):
            JobFilePiece.objects.create(job_id=run.job.pk, content=outcome.content[offset : offset + _PIECE_BYTES])


def _fail(job: Job, failure: str) -> None:
    _held(job).update(state=JobState.FAILED, failure=failure)


@contextmanager
def _reporting(run: Run) -> Iterator[None]:
    """Store the progress and renew the lease from a thread, whose connection is outside the runner's transactions."""
    is_over = threading.Event()

    def keep_reporting() -> None:
        while not is_over.wait(_REPORT_EVERY_SECONDS):
            renewed = timezone.now() + settings.WORK_LEASE
            try:
                run.is_withdrawn = not _held(run.job).update(done=run.done, total=run.total, available_at=renewed)
            except DatabaseError:
                connection.close()  # The next report connects anew.
        connection.close()

    thread = threading.Thread(target=keep_reporting, daemon=True)
    if not connection.in_atomic_block:  # Otherwise no other connection can see the job.
        thread.start()
    try:
        yield
    finally:
        is_over.set()
        if thread.is_alive():
            thread.join()
