"""Running the site's commands as real processes."""

import os
import socket
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent
SECRET = "a-secret-for-tests-only-" + "0123456789" * 3


def clean_environment(**variables):
    ours = ("HYDROMARK_", "DJANGO_", "DATABASE_URL", "CELERY_")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return kept | {name: str(value) for name, value in variables.items()}


def hydromark(*arguments, **variables):
    command = [sys.executable, ROOT / "manage.py", *arguments]
    return subprocess.run(
        command, env=clean_environment(**variables), capture_output=True, encoding="utf-8", timeout=120
    )


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.05)
