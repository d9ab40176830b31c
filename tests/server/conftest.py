"""Real PostgreSQL, Redis and Celery workers. `.ci/run` shows how to run these tests."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from urllib.parse import urlsplit

import pytest
import redis
from django.db import connection

from tests.processes import ROOT, SECRET, clean_environment, free_port, wait_until


@pytest.fixture(autouse=True)
def _postgresql(transactional_db):
    assert connection.vendor == "postgresql", (
        'Set HYDROMARK_TEST_DATABASE_URL, or leave these out with -m "not server".'
    )


class OwnRedis:
    """A Redis that a test may stop. It starts empty every time."""

    def __init__(self, directory):
        self._port, self._directory, self._process = free_port(), directory, None
        self.url = f"redis://127.0.0.1:{self._port}/0"

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self._port), "--save", ""]
        self._process = subprocess.Popen(command, cwd=self._directory, stdout=subprocess.DEVNULL)
        wait_until(self._answers)

    def stop(self):
        if self._process:
            self._process.kill()
            self._process.wait()

    def _answers(self):
        with suppress(redis.ConnectionError), redis.Redis.from_url(self.url) as client:
            return client.ping()
        return False


class Service:
    """A Python module that runs with children of its own, all of which can be killed at once."""

    def __init__(self, command, variables, **streams):
        arguments = [sys.executable, "-m", *command.split()]
        self._process = subprocess.Popen(arguments, cwd=ROOT, env=variables, start_new_session=True, **streams)

    def kill(self):
        if self._process.returncode is None:
            os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()


@pytest.fixture
def own_redis(tmp_path):
    server = OwnRedis(tmp_path)
    server.start()
    yield server
    server.stop()


@pytest.fixture
def use_broker(settings):
    """Makes the site in this process send its tasks to a broker."""

    def use_broker(url):
        settings.CELERY_BROKER_URL = settings.CELERY_BROKER_WRITE_URL = url
        settings.CELERY_TASK_ALWAYS_EAGER = False

    return use_broker


@pytest.fixture
def shared_broker(use_broker, settings):
    """The Redis at `HYDROMARK_TEST_BROKER_URL`, in which only this run's own queue is touched."""
    url, queue = os.environ["HYDROMARK_TEST_BROKER_URL"], settings.CELERY_TASK_DEFAULT_QUEUE
    use_broker(url)
    yield
    with redis.Redis.from_url(url) as client:
        client.delete(queue, f"_kombu.binding.{queue}")


@pytest.fixture
def start_service(settings, _postgresql):
    """Starts a process on the test's database and broker."""
    services = []

    def start_service(command, **streams):
        database = urlsplit(os.environ["HYDROMARK_TEST_DATABASE_URL"])._replace(path=connection.settings_dict["NAME"])
        variables = clean_environment(
            DJANGO_SETTINGS_MODULE="tests.server.worker_settings",
            DATABASE_URL=database.geturl(),
            CELERY_BROKER_URL=settings.CELERY_BROKER_URL,
            HYDROMARK_QUEUE=settings.CELERY_TASK_DEFAULT_QUEUE,
            HYDROMARK_SECRET_KEY=SECRET,
            C_FORCE_ROOT=1,
        )
        services.append(Service(command, variables, **streams))
        return services[-1]

    yield start_service
    for service in services:
        service.kill()


@pytest.fixture
def start_worker(start_service):
    """Starts a worker of two processes."""
    return lambda: start_service("celery --app hydro_site worker --concurrency 2 --without-mingle --without-gossip")
