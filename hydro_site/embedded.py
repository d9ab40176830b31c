"""What stands in for the Celery worker when there is no broker: threads of the web process."""

import logging
import threading
import time
from collections.abc import Callable

from django.conf import settings
from django.db import connections

from grading import tasks
from grading.lti.services import sending
from grading.services import jobs

__all__ = ["run_jobs_soon", "send_grades_soon", "start_sweeping"]

_log = logging.getLogger(__name__)
_running_jobs = threading.Lock()  # One job at a time leaves the computer to the students.
_sending_grades = threading.Lock()


def run_jobs_soon() -> None:
    _start(jobs.work, _running_jobs)


def send_grades_soon() -> None:
    """A platform that is slow to answer holds up nothing else."""
    _start(sending.work, _sending_grades)


def start_sweeping() -> None:
    """This finishes what a power cut interrupted."""
    threading.Thread(target=_sweep_for_ever, daemon=True).start()


def _start(work: Callable[[], None], running: threading.Lock) -> None:
    """If the thread is at work already, it or the next sweep finds what is new."""
    if running.acquire(blocking=False):
        threading.Thread(target=_run, args=(work, running), daemon=True).start()


def _run(work: Callable[[], None], running: threading.Lock) -> None:
    try:
        work()
    except Exception:
        _log.exception("The work of %s broke off. It will be tried again.", work.__module__)
    finally:
        running.release()
        connections.close_all()


def _sweep_for_ever() -> None:
    while True:
        try:
            tasks.sweep()
        except Exception:
            _log.exception("Unfinished work could not be resumed. It will be tried again.")
        connections.close_all()
        time.sleep(settings.SWEEP_INTERVAL.total_seconds())
