"""What stands in for the Celery worker when there is no broker: two threads of the web process."""

import logging
import threading
import time

from django.conf import settings
from django.db import connections

from grading import tasks
from grading.services import jobs

__all__ = ["run_jobs_soon", "start_sweeping"]

_log = logging.getLogger(__name__)
_running_jobs = threading.Lock()  # One job at a time leaves the computer to the students.


def run_jobs_soon() -> None:
    """If the thread is at work already, it or the next sweep finds the new job."""
    if _running_jobs.acquire(blocking=False):
        threading.Thread(target=_run_jobs, daemon=True).start()


def start_sweeping() -> None:
    """This finishes what a power cut interrupted."""
    threading.Thread(target=_sweep_for_ever, daemon=True).start()


def _run_jobs() -> None:
    try:
        jobs.work()
    except Exception:
        _log.exception("The jobs could not be run. They will be tried again.")
    finally:
        _running_jobs.release()
        connections.close_all()


def _sweep_for_ever() -> None:
    while True:
        try:
            tasks.sweep()
        except Exception:
            _log.exception("Unfinished work could not be resumed. It will be tried again.")
        connections.close_all()
        time.sleep(settings.SWEEP_INTERVAL.total_seconds())
