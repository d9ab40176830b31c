import pytest

from tests.grading.api.scene import client_of, make_scene


@pytest.fixture
def scene(db):
    return make_scene()


@pytest.fixture
def api(scene):
    """The scene's instructor."""
    return client_of(scene.instructor)
