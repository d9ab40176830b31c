"""Time a grade sheet of 1,000 students by 20 assignments, and one ten times as long.

Usage: python -m benchmarks.grade_sheet
"""

import timeit

from django.db import connection
from django.db.models.functions import Random

from benchmarks._site import throwaway_site

_ASSIGNMENTS = 20


def _seconds_for(size: int) -> float:
    from benchmarks import _courses
    from grading.models import Allocation
    from grading.services.grades.grade_sheets import grade_sheet

    instructor, course = _courses.make_course(size)
    for _ in range(_ASSIGNMENTS):
        _courses.set_coursework(instructor, course)
    # A grade sheet reads each allocation's stored score and no submission, so none need be made.
    Allocation.objects.filter(part__assignment__course=course).update(score=Random())
    _courses.analyse()
    return min(timeit.repeat(lambda: grade_sheet(course), setup="gc.enable()", number=1, repeat=3))


def main() -> None:
    with throwaway_site():
        small, large = _seconds_for(1_000), _seconds_for(10_000)
        print(f"Grade sheet on {connection.display_name}, {_ASSIGNMENTS} assignments, the best of 3 runs")
        print(f"  1,000 students: {small:.2f} s\n  10,000 students: {large:.2f} s, {large / small:.1f} times as long")


if __name__ == "__main__":
    main()
