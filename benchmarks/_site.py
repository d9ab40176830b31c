"""A throwaway site for a benchmark: SQLite, or PostgreSQL if `HYDROMARK_TEST_DATABASE_URL` is set."""

import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from io import StringIO
from pathlib import Path
from urllib.parse import urlsplit

import django
from django.db import connection


@contextmanager
def throwaway_site() -> Iterator[None]:
    """Set Django up on a new database. Processes started inside the block find it through the environment."""
    server = os.environ.get("HYDROMARK_TEST_DATABASE_URL", "")
    with tempfile.TemporaryDirectory(prefix="hydromark-bench-") as directory:
        os.environ.update(
            DJANGO_SETTINGS_MODULE="hydro_site.settings",
            DATABASE_URL=server,
            CELERY_BROKER_URL=os.environ.get("HYDROMARK_TEST_BROKER_URL", "memory://") if server else "memory://",
            HYDROMARK_DATA_DIR=directory,
            HYDROMARK_QUEUE=Path(directory).name,
            HYDROMARK_SECRET_KEY=secrets.token_urlsafe(50),
        )
        django.setup()
        original = connection.settings_dict["NAME"]
        connection.settings_dict["TEST"]["NAME"] = f"hydromark_bench_{os.getpid()}" if server else str(original)
        with redirect_stdout(StringIO()):  # Django remarks that the cache's table exists.
            name = connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)
        if server:
            os.environ["DATABASE_URL"] = urlsplit(server)._replace(path=name).geturl()
        try:
            yield
        finally:
            connection.creation.destroy_test_db(original, verbosity=0)
