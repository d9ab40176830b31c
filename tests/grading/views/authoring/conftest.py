import pytest

from tests.grading.views.scene import client_of


@pytest.fixture
def teacher(instructor):
    """A client signed in as the instructor of `course`."""
    return client_of(instructor)
