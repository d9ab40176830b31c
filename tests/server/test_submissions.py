"""Checks over HTTP, on gunicorn and PostgreSQL, while things go wrong."""

import re
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from http.client import HTTPException

import pytest
from django.db import transaction
from django.utils import timezone

from benchmarks.http_browser import Browser
from grading.models import Draft, Mark, PendingMark, Submission
from grading.services.checks import drafts
from grading.services.grades import tally
from grading.services.people import links
from grading.services.regrades import batches
from tests.builders import BOX, CARRIED, HALF, RIGHT, allocation_of, make_assignment
from tests.processes import wait_until
from tests.server.locks import count_waiting, drop_other_connections, waiting_for_us, writes_held_up

pytestmark = pytest.mark.server


@pytest.fixture
def listener():
    """It outlives a killed server, and takes connections before a new one is ready."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener


@pytest.fixture
def start_web(start_service, listener, tmp_path):
    flags = f"--bind fd://{listener.fileno()} --workers 2 --threads 10 --access-logfile -"
    with (tmp_path / "log").open("w") as log:
        yield lambda: start_service(
            f"gunicorn --config python:hydro_site.gunicorn {flags}",
            pass_fds=[listener.fileno()],
            stdout=log,
            stderr=subprocess.STDOUT,
        )


@pytest.fixture
def allocation(course, student):
    return allocation_of(student, make_assignment(course, BOX, max_checks=3))


@pytest.fixture
def visitor(listener, student, allocation):
    return Browser(listener.getsockname()[1], student.user, allocation.pk)


@pytest.fixture
def pool():
    with ThreadPoolExecutor(20) as pool:
        yield pool


def checks(allocation):
    return list(allocation.submissions.values_list("answers", "mark__score"))


def test_the_web_process_is_killed_before_a_check_is_stored_and_then_before_it_is_marked(
    start_web, visitor, allocation, pool
):
    def kill_while_writing(model, web):
        with writes_held_up(model):
            reply = pool.submit(visitor.check, RIGHT)
            wait_until(waiting_for_us)
            web.kill()
        assert isinstance(reply.exception(), ConnectionError | HTTPException)
        assert drafts.get_draft(allocation).answers == RIGHT

    web = start_web()
    assert visitor.check(HALF).status == 302
    kill_while_writing(Submission, web)
    assert checks(allocation) == [(HALF, 0.5)]

    kill_while_writing(Mark, start_web())
    assert checks(allocation) == [(HALF, 0.5), (RIGHT, None)]
    PendingMark.objects.update(retry_at=timezone.now())
    batches.call_workers()
    allocation.refresh_from_db()
    assert (checks(allocation), allocation.checks_used, allocation.score) == ([(HALF, 0.5), (RIGHT, 1)], 2, 1)


def test_the_database_connection_drops_at_each_stage_of_a_check(start_web, visitor, allocation, pool, tmp_path):
    start_web()
    works = {Draft: HALF, Submission: CARRIED, Mark: RIGHT | {"S": "6.0000000"}}
    for model, answers in works.items():
        with writes_held_up(model):
            form = answers | {"base-revision": drafts.get_draft(allocation).revision}
            reply = pool.submit(visitor.check, form)
            wait_until(waiting_for_us)
            drop_other_connections()
        assert reply.result().status == 500
        offered = re.findall(r'<input type="hidden" name="(.*?)" value="(.*?)">', reply.result().text)
        assert visitor.post(visitor.address, {name: unescape(text) for name, text in offered}).status == 302
    assert checks(allocation) == list(zip(works.values(), [0.5, 0.75, 1], strict=True))
    log = (tmp_path / "log").read_text()
    assert ("OperationalError" in log, "6.0000000" in log) == (True, False)


def test_twenty_simultaneous_requests_for_the_last_check_use_one(start_web, visitor, allocation, pool):
    start_web()
    assert [visitor.check(answers).status for answers in (HALF, CARRIED)] == [302, 302]
    with transaction.atomic():
        tally.locked(allocation.part.allocations.all())  # They gather behind this, and start together.
        replies = [pool.submit(visitor.check, RIGHT | {"W": str(50 + n)}) for n in range(20)]
        wait_until(lambda: count_waiting() >= 10)
    assert [reply.result().status for reply in replies] == [302] * 20
    allocation.refresh_from_db()
    assert (allocation.submissions.exclude(mark=None).count(), allocation.checks_used) == (3, 3)


def test_a_large_upload_gets_its_refusal_and_the_log_holds_no_link(start_web, visitor, student, tmp_path):
    start_web()
    reply = visitor.send("POST", "/teach/", bytes(40 * 2**20), {"Content-Type": "multipart/form-data; boundary=b"})
    assert (reply.status, "12 МБ" in reply.text) == (413, True)

    link = links.reset_link(student.user)
    assert visitor.send("GET", f"/link/{link.token}/").status == 200
    visitor.send("GET", f"/last?next=%2Flink%2F{link.token}%2F", headers={"Referer": link.url})
    wait_until(lambda: "GET /last" in (tmp_path / "log").read_text())
    assert link.token not in (tmp_path / "log").read_text()
