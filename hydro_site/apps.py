from typing import Any

from django.apps import AppConfig, apps
from django.conf import settings
from django.core.management import call_command
from django.db.models.signals import post_migrate

from grading.lti.services.signals import grades_waiting
from grading.services.signals import jobs_waiting, work_waiting


class SiteConfig(AppConfig):
    name = "hydro_site"

    def ready(self) -> None:
        post_migrate.connect(_create_cache_table, sender=apps.get_app_config("grading"))
        work_waiting.connect(_wake_workers)
        jobs_waiting.connect(_start_jobs)
        grades_waiting.connect(_start_sending)


def _create_cache_table(*, using: str, **_: Any) -> None:
    call_command("createcachetable", database=using, verbosity=0)


def _wake_workers(*, count: int, **_: Any) -> None:
    from hydro_site.celery import send  # Most commands and requests never need Celery.

    send("hydromark.work", count)


def _start_sending(**_: Any) -> None:
    from hydro_site import celery, embedded

    if settings.CELERY_TASK_ALWAYS_EAGER:
        embedded.send_grades_soon()
    else:
        celery.send("hydromark.grades")


def _start_jobs(**_: Any) -> None:
    from hydro_site import celery, embedded

    if settings.CELERY_TASK_ALWAYS_EAGER:
        embedded.run_jobs_soon()
    else:
        celery.send("hydromark.jobs")
