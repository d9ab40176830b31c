import pytest
from django.core.cache import caches
from django.core.cache.backends.locmem import LocMemCache
from django.utils import translation

from tests import builders


def pytest_configure(config):
    config.addinivalue_line("markers", "database: uses the database, and so is run on PostgreSQL too (set by itself)")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.database)


@pytest.fixture(autouse=True)
def _leave_no_language_or_rate_limit_behind():
    yield
    translation.deactivate()
    for cache in caches.all(initialized_only=True):
        if isinstance(cache, LocMemCache):  # A table is emptied with the rest of the database.
            cache.clear()


@pytest.fixture
def instructor(db):
    return builders.make_instructor()


@pytest.fixture
def course(instructor):
    return builders.make_course(instructor)


@pytest.fixture
def group(course):
    return builders.make_group(course, "ГТ-21")


@pytest.fixture
def student(group):
    """An enrolment, first in its group's list."""
    return builders.make_student(group)
