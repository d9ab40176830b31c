import pytest

from tests.grading.views.scene import client_of, make_scene


@pytest.fixture
def client(instructor):
    return client_of(instructor)


@pytest.fixture
def scene(db):
    scene = make_scene()
    scene.client = client_of(scene.instructor)
    return scene
