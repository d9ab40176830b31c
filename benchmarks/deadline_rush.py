"""Deadline night over HTTP, on loopback: students autosave every 5 s and check once a minute, then all check in 10 s.

With `HYDROMARK_TEST_DATABASE_URL` set, 300 students work on gunicorn and PostgreSQL. Otherwise 60 work on the embedded
site. Usage: python -m benchmarks.deadline_rush [--students N] [--seconds N] [--beside CHECKOUT]

With `--beside`, another checkout of the project serves a crowd of the same size at the same time, and the processor
times are compared. This file is then run on that checkout's code, with its own `benchmarks._crowd`, so it may use
nothing that release 1.0.0 lacks. Linux only.
"""

import argparse
import os
import socket
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings
from django.db import connection

from benchmarks._site import throwaway_site

if TYPE_CHECKING:
    from benchmarks._crowd import Timing

_MOST_STUDENTS, _MOST_SECONDS = 2000, 300
_TARGET = 0.5
_START_WITHIN = 120
_READY, _SPENT = "ready", "  processor time:"


@contextmanager
def _web_server() -> Iterator[tuple[int, int]]:
    """Its port, and the id of its first process."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    gunicorn = f"gunicorn --config python:hydro_site.gunicorn --log-level warning --bind 127.0.0.1:{port}"
    command = gunicorn if settings.IS_SERVER else f"hydro_site serve --port {port}"
    with subprocess.Popen([sys.executable, "-m", *command.split()], stdout=subprocess.DEVNULL) as process:
        try:
            _wait_for(port)
            yield port, process.pid
        finally:
            process.terminate()


def _wait_for(port: int) -> None:
    for _ in range(10 * _START_WITHIN):
        with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise TimeoutError("The web server did not start.")


def _processor_seconds(server: int) -> dict[tuple[int, bool], float]:
    """By process id and whether it is the database's, which counts only if that is on this machine."""
    database: list[int] = []
    if settings.IS_SERVER:
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
            )
            database = [pid for (pid,) in cursor.fetchall()]
    seconds = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            name, _, rest = path.read_text().rpartition(")")
            pid, fields = int(path.parent.name), rest.split()
            if server in (pid, int(fields[1])) or (pid in database and "postgres" in name):
                seconds[pid, "postgres" in name] = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    return seconds


def _rush(size: int, seconds: int, *, waits: bool) -> None:
    from benchmarks import _courses
    from benchmarks._crowd import Student
    from grading.models import Allocation

    _courses.set_coursework(*_courses.make_course(size))
    with _web_server() as (port, first_process):
        crowd = [
            Student(port, held) for held in Allocation.objects.select_related("part__assignment", "enrolment__user")
        ]
        _courses.analyse()
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(Student.open_form, crowd))
        if waits:
            # A site has been serving for hours when a deadline comes, and has compiled its worksheets long since.
            with ThreadPoolExecutor(size) as pool:
                list(pool.map(lambda student: student.act(time.monotonic(), 1), crowd))
            for student in crowd:
                student.timings.clear()
            print(_READY, flush=True)
            sys.stdin.readline()
        before = _processor_seconds(first_process)
        start, spent = time.monotonic() + 1, time.process_time()
        with ThreadPoolExecutor(size) as pool:
            list(pool.map(lambda student: student.act(start, seconds), crowd))
        spent = time.process_time() - spent
        served = {key: after - before.get(key, 0) for key, after in _processor_seconds(first_process).items()}
    server = "gunicorn and PostgreSQL" if settings.IS_SERVER else "waitress and SQLite"
    print(f"Deadline rush of {size} students for {seconds} s on {server}; making the load took {spent:.0f} s of CPU")
    _report([timing for student in crowd for timing in student.timings], sum(map(Student.count_lost, crowd)))
    in_database = sum(seconds for (_, is_database), seconds in served.items() if is_database)
    print(f"{_SPENT} {sum(served.values()):.2f} s, of which PostgreSQL took {in_database:.2f} s")


def _compare(other: Path, arguments: list[str]) -> None:
    """Both rushes run at once, so that whatever else the machine is doing slows them alike."""
    checkouts = (Path(__file__).parents[1], other.resolve())
    command = [sys.executable, "-P", __file__, *arguments, "--wait"]
    runs = [
        subprocess.Popen(
            command,
            cwd=checkout,
            env=os.environ | {"PYTHONPATH": str(checkout)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        for checkout in checkouts
    ]
    are_ready = [run.stdout and run.stdout.readline().strip() == _READY for run in runs]
    with ThreadPoolExecutor(len(runs)) as pool:
        reports = list(pool.map(lambda run: run.communicate("\n")[0], runs))
    if not all(are_ready) or any(run.returncode for run in runs):
        sys.exit("A rush has failed.")
    for checkout, report in zip(checkouts, reports, strict=True):
        print(f"{checkout}\n{report}")
    own, others = (float(report.partition(_SPENT)[2].split()[0]) for report in reports)
    print(f"This checkout takes {own / others:.2f} of the other's processor time.")


def _report(timings: Sequence["Timing"], lost: int) -> None:
    kinds = defaultdict(list)
    for timing in timings:
        kinds[timing.kind].append(timing.seconds)
    print(f"  {'':<24}{'requests':>9}{'median':>9}{'95%':>9}{'longest':>9}")
    for kind, times in [*sorted(kinds.items()), ("all", [timing.seconds for timing in timings])]:
        times.sort()
        shown = "".join(f"{1000 * times[round(share * (len(times) - 1))]:>6.0f} ms" for share in (0.5, 0.95, 1))
        print(f"  {kind:<24}{len(times):>9}{shown}")
    errors, quick = sum(timing.is_error for timing in timings), sum(timing.seconds < _TARGET for timing in timings)
    print(f"  errors: {errors}; checks lost: {lost}; under {1000 * _TARGET:.0f} ms: {quick / len(timings):.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, choices=range(1, _MOST_STUDENTS + 1), metavar="N")
    parser.add_argument("--seconds", type=int, choices=range(1, _MOST_SECONDS + 1), metavar="N", default=120)
    parser.add_argument("--beside", type=Path, metavar="CHECKOUT", help="compare with another checkout")
    parser.add_argument("--wait", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.beside:
        size = ["--students", str(options.students)] if options.students else []
        _compare(options.beside, [*size, "--seconds", str(options.seconds)])
        return
    with throwaway_site():
        _rush(options.students or (300 if settings.IS_SERVER else 60), options.seconds, waits=options.wait)


if __name__ == "__main__":
    main()
