"""Time every page of an instructor in a course of 300 students and 50 problems, all of them checked.

Usage: python -m benchmarks.instructor_pages [--students N] [--problems N] [--apart] [--tenfold]
"""

import argparse
import logging
import re
import sys
import time
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext, override_settings

from benchmarks._site import throwaway_site

_LIMIT_SECONDS = 1
_RUNS = 3
_SHOWN = 12
_FILES = {"task-sheets", "answer-keys", "report"}  # These routes answer with a PDF.


class _Timing(NamedTuple):
    seconds: float
    """Of this process. On SQLite that includes the database's work."""
    clock_seconds: float
    queries: int
    kilobytes: int


def addresses(term: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """A name and an address for each route whose objects the term has, so that a new page is timed too."""
    from grading.views.authoring import urls as authoring
    from grading.views.instructor import urls as instructor

    first = {
        "courses": term["course"],
        "groups": term["group"],
        "students": term["student"],
        "hand-ins": term["hand_in"],
        "questions": term["question"],
        "work": term["work"],
        "checks": term["work"].submissions.first(),
        "parts": term["assignments"]["lab"].parts.first(),
    }
    for route in (*instructor.urlpatterns, *authoring.urlpatterns):
        pattern, prefix = str(route.pattern), str(route.pattern).partition("/")[0]
        if route.name in _FILES:
            continue
        for label, owner in term["assignments"].items() if prefix == "assignments" else [("", first.get(prefix))]:
            named = {name: getattr(one, "pk", None) for name, one in (term | {"pk": owner}).items()}
            if all(named.get(name) for name in re.findall(r"<\w+:(\w+)>", pattern)):
                address = re.sub(r"<\w+:(\w+)>", r"{\1}", pattern).format(**named)
                yield f"{route.name} {label}".strip(), f"/teach/{address}"


def time_pages(term: dict[str, Any], runs: int) -> dict[str, _Timing]:
    client = Client()
    client.force_login(term["instructor"])
    timings = {}
    for name, address in addresses(term):
        best = None
        for _ in range(runs):
            with CaptureQueriesContext(connection) as queries:
                start, clock = time.process_time(), time.perf_counter()
                response = client.get(address)
                seconds, clock_seconds = time.process_time() - start, time.perf_counter() - clock
            if response.status_code != 200 or "html" not in response["Content-Type"]:
                break
            timing = _Timing(seconds, clock_seconds, len(queries), len(response.content) // 1000)
            best = min(best or timing, timing)
            if seconds < _LIMIT_SECONDS / 10:
                break
        if best:
            timings[name] = best
    return timings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--problems", type=int, default=50)
    parser.add_argument("--apart", action="store_true", help="set each problem as an assignment, not as one homework")
    parser.add_argument("--tenfold", action="store_true", help="also with ten times the students")
    options = parser.parse_args()
    with throwaway_site(), override_settings(ALLOWED_HOSTS=["testserver"]):
        from benchmarks._terms import make_term
        from hydro_site.serving import warm_up

        warm_up()  # As a web process does.
        logging.disable(logging.WARNING)  # Routes that take no GET would each be logged.

        def measure(students: int, runs: int) -> dict[str, _Timing]:
            return time_pages(make_term(students, options.problems, as_one_homework=not options.apart), runs)

        timings = measure(options.students, _RUNS)
        tenfold = measure(10 * options.students, 1) if options.tenfold else {}
        size = f"{options.students} students, {options.problems} problems"
        print(f"{len(timings)} pages on {connection.display_name}: {size}")
    print(f"{'page':28}{'processor':>10}{'clock':>8}{'queries':>9}{'kB':>7}" + "   tenfold" * options.tenfold)
    ranked = sorted(timings, key=lambda name: max(timings[name].seconds, tenfold.get(name, timings[name])[0] / 10))
    for name in ranked[::-1][:_SHOWN]:
        one = timings[name]
        more = f"{tenfold[name].seconds:8.2f} s" if name in tenfold else ""
        print(f"{name:28}{one.seconds:8.2f} s{one.clock_seconds:6.2f} s{one.queries:9}{one.kilobytes:7}{more}")
    if slow := [name for name, one in timings.items() if one.seconds >= _LIMIT_SECONDS]:
        sys.exit(f"Not under {_LIMIT_SECONDS} s: {', '.join(slow)}")


if __name__ == "__main__":
    main()
