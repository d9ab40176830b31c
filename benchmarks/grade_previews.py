"""Time the previews of the widest changes, in a course of 1,000 students and 20 assignments with 5 checks in each.

Usage: python -m benchmarks.grade_previews
"""

import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from random import Random
from typing import Any

from django.db import connection

from benchmarks._site import throwaway_site

_STUDENTS, _ASSIGNMENTS, _CHECKS = 1_000, 20, 5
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
    basis = {"snapshot_id": assignment.parts.get().snapshot_id, "figures": 4, "carried_credit": 1, "rough_credit": 0}
    Mark.objects.bulk_create(Mark(submission=check, score=random.random(), record={}, **basis) for check in checks)
    tally.refresh_assignment(assignment)


def main() -> None:
    with throwaway_site():
        from django.db import transaction

        from benchmarks import _courses
        from grading.models import scale_presets
        from grading.services.grades import extensions, moves
        from grading.services.setup import assignments, courses

        teacher, course = _courses.make_course(_STUDENTS)
        with transaction.atomic():
            made = [_courses.set_coursework(teacher, course) for _ in range(_ASSIGNMENTS)]
            course.assignments.update(due_at=_DUE, late_policy="daily", late_penalty=10)
            for assignment in made:
                _fill(assignment, Random(assignment.pk))
        _courses.analyse()
        first, everyone = course.assignments.earliest("id"), list(course.enrolments.all())
        changes: dict[str, Callable[[], object]] = {
            "an extension for one": lambda: extensions.grant_extension(teacher, first, everyone[9], days=7),
            "an earlier deadline": lambda: assignments.update_assignment(teacher, first, due_at=_DUE - timedelta(9)),
            "an extension for all": lambda: extensions.extend_many(teacher, first, everyone, days=7),
            "another scale": lambda: courses.update_course(teacher, course, grading_scale=scale_presets()["90-70-50"]),
            "another time zone": lambda: courses.update_course(teacher, course, time_zone="America/New_York"),
        }
        print(f"Previews on {connection.display_name}, processor time")
        for name, make in changes.items():
            start = time.process_time()
            with moves.previewing(teacher) as change:
                make()
            print(f"  {name}: {time.process_time() - start:.2f} s, {len(change.moves)} students move")


if __name__ == "__main__":
    main()
