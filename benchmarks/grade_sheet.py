"""Time a grade sheet of 1,000 students by 20 assignments, and one ten times as long.

Usage: python -m benchmarks.grade_sheet [--beside CHECKOUT]

With `--beside`, the sheet of 1,000 is timed in this checkout and in another at once, and the processor times are
compared. This file is then run on that checkout's code, so it may use only what release 1.0.0 had.
"""

import argparse
import os
import subprocess
import sys
import time
import timeit
from datetime import UTC, datetime
from importlib import import_module
from pathlib import Path

from django.db import connection
from django.db.models.functions import Random

from benchmarks._site import throwaway_site

_ASSIGNMENTS = 20


def _seconds_for(size: int, runs: int) -> float:
    from benchmarks import _courses
    from grading.models import Allocation

    try:
        grade_sheet = import_module("grading.services.grades.grade_sheets").grade_sheet
    except ModuleNotFoundError:
        grade_sheet = import_module("grading.services.grade_sheets").grade_sheet

    instructor, course = _courses.make_course(size)
    for _ in range(_ASSIGNMENTS):
        _courses.set_coursework(instructor, course)
    # A grade sheet reads each allocation's stored score and no submission, so none need be made.
    Allocation.objects.filter(part__assignment__course=course).update(score=Random())
    # The end of term is the slow case: every deadline has to be looked at before a grade is called final.
    course.assignments.update(due_at=datetime(2020, 1, 1, tzinfo=UTC))
    _courses.analyse()
    timer = timeit.Timer(lambda: grade_sheet(course), setup="gc.enable()", timer=time.process_time)
    return min(timer.repeat(runs, number=1))


def _compare(other: Path) -> None:
    checkouts = (Path(__file__).parents[1], other.resolve())
    runs = [
        subprocess.Popen(
            [sys.executable, "-P", __file__, "--bare"],
            cwd=checkout,
            env=os.environ | {"PYTHONPATH": str(checkout)},
            stdout=subprocess.PIPE,
        )
        for checkout in checkouts
    ]
    here, there = (float(run.communicate()[0]) for run in runs)
    print(f"Grade sheet of 1,000 by {_ASSIGNMENTS}, processor time, the best of 9 runs")
    print(f"  this checkout: {here:.3f} s\n  {other}: {there:.3f} s\n  ratio: {here / there:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--beside", type=Path, metavar="CHECKOUT")
    parser.add_argument("--bare", action="store_true", help="print only the seconds for 1,000 students")
    options = parser.parse_args()
    if options.beside:
        _compare(options.beside)
        return
    with throwaway_site():
        if options.bare:
            print(_seconds_for(1_000, runs=9))
            return
        small, large = _seconds_for(1_000, runs=3), _seconds_for(10_000, runs=3)
        print(
            f"Grade sheet on {connection.display_name}, {_ASSIGNMENTS} assignments, processor time, the best of 3 runs"
        )
        print(f"  1,000 students: {small:.2f} s\n  10,000 students: {large:.2f} s, {large / small:.1f} times as long")


if __name__ == "__main__":
    main()
