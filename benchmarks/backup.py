"""Time `backup` and `restore`, and watch their memory, on a small database and on one ten times as large.

Usage: python -m benchmarks.backup
"""

import sys
from pathlib import Path

from django.conf import settings
from django.db import connection

from benchmarks._command import measure_command
from benchmarks._site import throwaway_site

_CHECKS_EACH = 4


def _run(*arguments: str | Path) -> str:
    seconds, megabytes = measure_command(*arguments)
    return f"{arguments[0]} {seconds:.1f} s in {megabytes:.0f} MB"


def _measure(size: int) -> None:
    from benchmarks import _courses
    from grading.models import Submission

    students = (size - Submission.objects.count()) // _CHECKS_EACH
    _courses.submit_courseworks(_courses.set_coursework(*_courses.make_course(students)), _CHECKS_EACH)
    path = settings.DATA_DIR / f"{size}.zip"
    print(f"  {size:,}: {_run('backup', path)}, {_run('restore', path, '--replace')}")


def main() -> None:
    if sys.platform != "linux":
        print("The benchmark of backups needs Linux.")
        return
    with throwaway_site():
        print(f"Backups of unmarked courseworks on {connection.display_name}")
        _measure(4_000)
        _measure(40_000)


if __name__ == "__main__":
    main()
