"""The Celery app. Start a worker with `celery --app hydro_site worker`; it needs no scheduler beside it."""

import logging
import os
from typing import Any

from celery import Celery, bootsteps, signals
from django.conf import settings
from kombu.exceptions import OperationalError

__all__ = ["app", "send"]

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "hydro_site.settings")

_log = logging.getLogger(__name__)

app = Celery("hydromark", include=["grading.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")


@signals.worker_init.connect
def _drop_held_messages(**_: Any) -> None:
    """A worker that loses Redis tries to put back the messages that it holds, and that attempt can crash it.

    They only wake a worker, and it sweeps when it reconnects, so they are let go.
    """
    from kombu.transport.redis import QoS  # The web process need not load it.

    QoS.restore_at_shutdown = False


def send(task: str, count: int = 1) -> None:
    """Queue a task or, with no broker, run it here. A broker that is down costs no work, and the caller no wait."""
    app.loader.import_task_module("grading.tasks")
    if app.conf.task_always_eager:
        app.tasks[task].apply()
        return
    try:
        # For this connection only: a worker's own waits on the broker for as long as there is nothing to do.
        with app.connection_for_write(transport_options={"socket_timeout": 2}) as connection:
            connection.ensure_connection(max_retries=0)
            for _ in range(count):
                # Sweeps queue up behind a busy worker, and an old one is of no use.
                app.send_task(
                    task, ignore_result=True, connection=connection, expires=6 * settings.SWEEP_INTERVAL.total_seconds()
                )
    except OperationalError:
        _log.warning("The broker is out of reach. Batch work will go on when it is back.")


class _Sweeper(bootsteps.StartStopStep):
    """Has each worker look for unfinished work whenever it connects to the broker, and regularly after that."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    _timer: Any = None

    def start(self, parent: Any) -> None:
        send("hydromark.sweep")
        interval = settings.SWEEP_INTERVAL.total_seconds()
        self._timer = parent.timer.call_repeatedly(interval, send, ("hydromark.sweep",))

    def stop(self, parent: Any) -> None:
        if self._timer:
            self._timer.cancel()


app.steps["consumer"].add(_Sweeper)
