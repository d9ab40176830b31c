import pytest

from tests import builders


@pytest.fixture
def start(client, student):
    """Sets an assignment, signs the student in and returns their allocation."""

    def start(worksheet=builders.BOX, **rules):
        client.force_login(student.user)
        return builders.allocation_of(student, builders.make_assignment(student.course, worksheet, **rules))

    return start
