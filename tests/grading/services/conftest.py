import pytest

from tests.builders import BOX, make_assignment


@pytest.fixture
def box(course, student):
    """The four-step worksheet for 100 points, of which `student` has variant 1."""
    return make_assignment(course, BOX)
