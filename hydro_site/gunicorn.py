"""gunicorn's settings: `gunicorn --config python:hydro_site.gunicorn`. Its own flags outrank these."""

import os
from contextlib import suppress
from typing import Any

from django.conf import settings

from hydro_site import environment
from hydro_site.logs import redact_line

wsgi_app = "hydro_site.wsgi:application"
bind = environment.bind()
# Marking holds a core, so processes add speed and threads only cover the waits. Each thread keeps a connection to
# PostgreSQL, which allows 100 by default.
workers = int(environment.text("WEB_CONCURRENCY", "0")) or min(8, max(2, os.cpu_count() or 1))
threads = 4
preload_app = True
timeout = 120
control_socket_disable = True


def on_starting(server: Any) -> None:
    """An address and a referrer can each hold a one-time link."""
    server.log.access_log.addFilter(redact_line)
    server.log.error_log.addFilter(redact_line)


def when_ready(server: Any) -> None:
    """Before the workers are forked, so that they share what it loads."""
    from hydro_site.serving import warm_up  # It needs Django to be set up.

    warm_up()


def post_request(worker: Any, request: Any, environ: dict[str, Any], response: Any) -> None:
    """Read away a refused upload, or the sender would see a broken connection in place of the refusal."""
    if getattr(response, "status_code", None) == 413 and int(environ["CONTENT_LENGTH"]) <= settings.MAX_REFUSED_BYTES:
        with suppress(OSError):
            while environ["wsgi.input"].read(2**16):
                pass
