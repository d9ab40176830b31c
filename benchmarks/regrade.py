"""Time a regrade of many courseworks against marking them alone, in one process and with no database.

With `HYDROMARK_TEST_DATABASE_URL` and `HYDROMARK_TEST_BROKER_URL` set it goes through one Celery worker and then two.
Otherwise it runs in the process, on SQLite. Usage: python -m benchmarks.regrade [SUBMISSIONS] [--tenfold]
"""

import argparse
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings

from benchmarks._site import throwaway_site

_CHECKS_EACH = 4
_PATIENCE = 1800


@contextmanager
def _workers(count: int) -> Iterator[int]:
    command = [sys.executable, "-m", "celery", "--quiet", "--app", "hydro_site", "worker", "--concurrency", str(count)]
    quiet = {"C_FORCE_ROOT": "1", "PYTHONWARNINGS": "ignore"}  # Celery warns at length when it is run as root.
    with subprocess.Popen([*command, "--without-mingle"], env=os.environ | quiet, stdout=subprocess.DEVNULL) as process:
        try:
            yield process.pid
        finally:
            process.terminate()


def _peak_megabytes(pid: int) -> float:
    """Of a process or its largest child, on Linux. `getrusage` would count the memory of the one that forked them."""
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    kilobytes = Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")[2].split()[0]
    return max([int(kilobytes) / 1024, *(_peak_megabytes(int(child)) for child in children)])


def _marking_alone() -> tuple[float, float]:
    """Seconds on the clock, and of processor time."""
    from grading.marking import mark
    from grading.models import Submission
    from solver.catalogue import get_worksheet

    worksheet, spent, processor = get_worksheet("coursework"), 0.0, 0.0
    for variant, answers in Submission.objects.values_list("variant", "answers").iterator():
        start, processor_start = time.perf_counter(), time.process_time()
        mark(worksheet, variant, answers)
        spent += time.perf_counter() - start
        processor += time.process_time() - processor_start
    return spent, processor


def _regrade(assignment_id: int) -> float:
    from grading.models import Assignment, RegradeState
    from grading.services.regrades import proposals

    assignment = Assignment.objects.get(pk=assignment_id)
    proposal = proposals.Proposal(settings={"carried_credit": assignment.carried_credit / 2})
    start = time.perf_counter()
    proposals.run(assignment.course.instructors.get(), assignment, proposal)
    while assignment.regrades.exclude(state=RegradeState.DONE).exists():
        if time.perf_counter() - start > _PATIENCE:
            raise TimeoutError("The regrade did not finish.")
        time.sleep(0.1)
    return time.perf_counter() - start


def _submitted(size: int) -> int:
    """The id of a new assignment with so many courseworks."""
    from benchmarks import _courses

    assignment = _courses.set_coursework(*_courses.make_course(max(1, size // _CHECKS_EACH)))
    if size:
        _courses.submit_courseworks(assignment, _CHECKS_EACH)
        _courses.analyse()
    return assignment.pk


def _through_workers(count: int, assignment_id: int, baseline: float) -> float:
    import resource  # Windows lacks it, and runs no workers either.

    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with _workers(count) as pid:
        _regrade(_submitted(0))  # This waits for the worker to start.
        seconds, megabytes = _regrade(assignment_id), _peak_megabytes(pid)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    processor = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print(f"  regrade through {count} worker(s): {seconds:.1f} s, {seconds / baseline:.2f} times as long")
    print(f"    {processor:.1f} s of processor time with their start, at most {megabytes:.0f} MB each")
    return seconds


def _measure(size: int, *, tenfold: bool) -> None:
    assignment_id = _submitted(size)
    alone, processor = _marking_alone()
    print(f"{size:,} courseworks, three in four with a slip\n  marking alone: {alone:.1f} s")
    print(f"    {processor:.1f} s of processor time")
    if settings.CELERY_TASK_ALWAYS_EAGER:
        seconds = _regrade(assignment_id)
        print(f"  regrade in the process: {seconds:.1f} s, {seconds / alone:.2f} times as long")
        return
    _through_workers(1, assignment_id, alone)
    seconds = _through_workers(2, assignment_id, alone)
    if tenfold:
        print(f"{10 * size:,} courseworks, against {size:,} through two workers")
        _through_workers(2, _submitted(10 * size), seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("submissions", type=int, nargs="?", default=10_000)
    parser.add_argument("--tenfold", action="store_true", help="then put ten times as many through two workers")
    options = parser.parse_args()
    with throwaway_site():
        _measure(options.submissions, tenfold=options.tenfold)


if __name__ == "__main__":
    main()
