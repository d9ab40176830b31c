import threading
from decimal import Decimal

import pytest

from grading.models import GradeColumn, GradeNotice, OutboxGrade
from grading.services.checks import overrides
from tests import builders
from tests.fake_moodle import FakeMoodle
from tests.grading.lti.scene import Scene
from tests.processes import wait_until

pytestmark = pytest.mark.server


def test_every_grade_arrives_and_the_last_stands_through_an_outage_and_a_killed_worker(shared_broker, start_worker):
    with FakeMoodle() as moodle:
        scene = Scene(moodle)
        pairs = [(scene.student, scene.person), *(scene.add_student(f"Бондар{'а' * n}") for n in range(7))]
        allocations = {person.id: builders.allocation_of(student, scene.assignment) for student, person in pairs}

        def give(points):
            for place, allocation in enumerate(allocations.values()):
                overrides.override_total(scene.instructor, allocation, Decimal(points + place), reason="r")
            return {person: points + place for place, person in enumerate(allocations)}

        moodle.is_down, worker = True, start_worker()
        give(0)
        wait_until(lambda: GradeColumn.objects.filter(fault="unreachable", failure_count__gte=2).exists())
        give(1)

        # Moodle stores the third score, and the worker dies before it hears so.
        is_stuck, is_dead = threading.Event(), threading.Event()
        moodle.after_score = lambda: len(moodle.scores) == 3 and (is_stuck.set(), is_dead.wait(60))
        moodle.is_down = False
        assert is_stuck.wait(90)
        worker.kill()
        is_dead.set()
        assert GradeColumn.objects.get().held_until

        last = give(2)
        start_worker()
        wait_until(lambda: not GradeNotice.objects.exists() and scene.column.grades == last)
        wait_until(lambda: not OutboxGrade.objects.exclude(due_at=None).exists())
        assert scene.column.grades == dict(moodle.scores) == last
