"""gunicorn's settings: `gunicorn --config python:hydro_site.gunicorn`. Its own flags outrank these."""

import os

wsgi_app = "hydro_site.wsgi:application"
bind = "0.0.0.0:8000"
# Marking holds a core, so processes add speed and threads only cover the waits. Each thread keeps a connection to
# PostgreSQL, which allows 100 by default.
workers = int(os.environ.get("WEB_CONCURRENCY") or min(8, (os.cpu_count() or 1) + 1))
threads = 4
preload_app = True
timeout = 120
control_socket_disable = True
