"""Deadline night over HTTP, on loopback: students autosave every 5 s and check once a minute, then all check in 10 s.

With `HYDROMARK_TEST_DATABASE_URL` set, 300 students work on gunicorn and PostgreSQL. Otherwise 60 work on the embedded
site. Usage: python -m benchmarks.deadline_rush [--students N] [--seconds N]
"""

import argparse
import socket
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from django.conf import settings

from benchmarks._site import throwaway_site

if TYPE_CHECKING:
    from benchmarks._crowd import Timing

_MOST_STUDENTS, _MOST_SECONDS = 2000, 300
_TARGET = 0.5
_START_WITHIN = 60


@contextmanager
def _web_server() -> Iterator[int]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    gunicorn = f"gunicorn --config python:hydro_site.gunicorn --log-level warning --bind 127.0.0.1:{port}"
    command = gunicorn if settings.IS_SERVER else f"hydro_site serve --port {port}"
    with subprocess.Popen([sys.executable, "-m", *command.split()], stdout=subprocess.DEVNULL) as process:
        try:
            _wait_for(port)
            yield port
        finally:
            process.terminate()


def _wait_for(port: int) -> None:
    for _ in range(10 * _START_WITHIN):
        with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)
    raise TimeoutError("The web server did not start.")


def _rush(size: int, seconds: int) -> None:
    from benchmarks import _courses
    from benchmarks._crowd import Student
    from grading.models import Allocation

    _courses.set_coursework(*_courses.make_course(size))
    with _web_server() as port:
        crowd = [
            Student(port, held) for held in Allocation.objects.select_related("part__assignment", "enrolment__user")
        ]
        _courses.analyse()
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(Student.open_form, crowd))
        start, spent = time.monotonic() + 1, time.process_time()
        with ThreadPoolExecutor(size) as pool:
            list(pool.map(lambda student: student.act(start, seconds), crowd))
        spent = time.process_time() - spent
    server = "gunicorn and PostgreSQL" if settings.IS_SERVER else "waitress and SQLite"
    print(f"Deadline rush of {size} students for {seconds} s on {server}; making the load took {spent:.0f} s of CPU")
    _report([timing for student in crowd for timing in student.timings], sum(map(Student.count_lost, crowd)))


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
    options = parser.parse_args()
    with throwaway_site():
        _rush(options.students or (300 if settings.IS_SERVER else 60), options.seconds)


if __name__ == "__main__":
    main()
