"""Time the previews of the widest changes: 1,000 students with 20 assignments, and 300 with one of 50 worksheets.

Every work has 5 checks.

Usage: python -m benchmarks.grade_previews
"""

import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from random import Random
from typing import Any

from django.db import connection, transaction

from benchmarks._site import throwaway_site

_CHECKS = 5
_DUE = datetime(2026, 3, 1, tzinfo=UTC)


def _fill(assignment: Any, random: Random) -> None:
    """The gradebook reads a check's date and score alone, so the marker is not run. One student in ten is late."""
    from grading.models import Allocation, Mark, Submission
    from grading.services.grades import tally

    checks = Submission.objects.bulk_create(
        Submission(allocation_id=pk, number=number, answers={}, submitted_at=_DUE + timedelta(days=number - days_left))
        for pk in Allocation.objects.filter(part__assignment=assignment).values_list("id", flat=True)
        for days_left in [3 if pk % 10 == 0 else 9]
        for number in range(1, _CHECKS + 1)
    )
    basis = {"snapshot_id": assignment.parts.first().snapshot_id, "figures": 4, "carried_credit": 1, "rough_credit": 0}
    Mark.objects.bulk_create(Mark(submission=check, score=random.random(), record={}, **basis) for check in checks)
    tally.refresh_assignment(assignment)


def _measure(students: int, assignment_count: int, worksheets: int) -> None:
    from benchmarks import _courses
    from grading.models import scale_presets
    from grading.services.grades import extensions, moves
    from grading.services.setup import assignments, courses

    teacher, course = _courses.make_course(students)
    rules: dict[str, Any] = {"variant_rule": "position", "due_at": _DUE, "late_policy": "daily", "late_penalty": 10}
    with transaction.atomic():
        for seed in range(assignment_count):
            parts = [assignments.PartSpec("coursework")] * worksheets
            _fill(assignments.create_assignment(teacher, course, parts, **rules), Random(seed))
    _courses.analyse()
    first, everyone = course.assignments.earliest("id"), list(course.enrolments.all())
    changes: dict[str, Callable[[], object]] = {
        "an extension for one": lambda: extensions.grant_extension(teacher, first, everyone[9], days=7),
        "hiding an assignment": lambda: assignments.update_assignment(teacher, first, is_published=False),
        "an earlier deadline": lambda: assignments.update_assignment(teacher, first, due_at=_DUE - timedelta(9)),
        "an extension for all": lambda: extensions.extend_many(teacher, first, everyone, days=7),
        "another scale": lambda: courses.update_course(teacher, course, grading_scale=scale_presets()["90-70-50"]),
        "another time zone": lambda: courses.update_course(teacher, course, time_zone="America/New_York"),
    }
    print(f"  {students} students, {assignment_count} assignment(s) of {worksheets} worksheet(s)")
    for name, make in changes.items():
        start = time.process_time()
        with moves.previewing(teacher) as change:
            make()
        print(f"    {name}: {time.process_time() - start:.2f} s, {len(change.moves)} students move")


def main() -> None:
    with throwaway_site():
        print(f"Previews on {connection.display_name}, processor time")
        _measure(1_000, 20, 1)
        _measure(300, 1, 50)


if __name__ == "__main__":
    main()
