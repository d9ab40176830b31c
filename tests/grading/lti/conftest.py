from datetime import timedelta

import pytest
from django.utils import timezone

from tests.fake_moodle import FakeMoodle
from tests.grading.lti.scene import Scene


@pytest.fixture
def moodle():
    with FakeMoodle() as platform:
        yield platform


@pytest.fixture
def scene(db, moodle):
    return Scene(moodle)


@pytest.fixture
def clock(time_machine):
    """It stands still, in the middle of a second, until a test shifts it."""
    time_machine.move_to(timezone.now().replace(microsecond=400_000) + timedelta(seconds=1), tick=False)
    return time_machine
