"""Celery's tasks. A message carries nothing: what is to be done is in the database."""

from celery import shared_task

from grading.lti.services import sending, tickets
from grading.services import jobs
from grading.services.regrades import batches


@shared_task(name="hydromark.work")
def work() -> None:
    """Regrade the chunks that are waiting, and mark any submission that was left unmarked."""
    batches.work()


@shared_task(name="hydromark.jobs")
def run_jobs() -> None:
    """Run the jobs that are waiting, such as answer keys to print."""
    jobs.work()


@shared_task(name="hydromark.grades")
def send_grades() -> None:
    """Send platforms the grades that they lack."""
    sending.work()


@shared_task(name="hydromark.sweep")
def sweep() -> None:
    """Call workers to whatever a dead worker or a lost message has left undone."""
    jobs.forget_old()
    tickets.forget_old_nonces()
    sending.call_workers()
    jobs.call_workers()
    batches.call_workers()
