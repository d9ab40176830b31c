import socket

import pytest
from django.db import transaction

from grading.models import AuditEntry
from grading.services.grades import tally
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.regrades import batches, proposals
from grading.services.regrades.proposals import Proposal
from hydro_site.celery import send
from tests.builders import BOX, CARRIED, RIGHT, make_assignment, make_students, submit
from tests.processes import wait_until
from tests.server.locks import waiting_for_us

pytestmark = pytest.mark.server
STRICT = Proposal(settings={"carried_credit": 0})
ONE_VARIANT = BOX.replace("    2: [3]\n    3: [4]\n", "")


@pytest.fixture
def people(group):
    return make_students(group, 12)


@pytest.fixture
def box(course, people, monkeypatch):
    """Twelve students with 75 points each, which become 50 without credit for a carried step. Six chunks."""
    monkeypatch.setattr(batches, "CHUNK_SIZE", 2)
    assignment = make_assignment(course, ONE_VARIANT)
    for person in people:
        submit(person, assignment, CARRIED)
    return assignment


def totals(assignment):
    return [row.total for row in grade_sheet(assignment.course).rows]


def wait_for(assignment, state):
    wait_until(lambda: not assignment.regrades.exclude(state=state).exists())


def test_previews_overlaps_repeated_messages_and_new_checks(instructor, box, people, shared_broker, start_worker):
    regrade = proposals.propose(instructor, box, Proposal(settings={"carried_credit": 0.4}))
    assert regrade.state == "previewing"
    start_worker()
    wait_for(box, "previewed")
    assert (len(proposals.summary(regrade).falls), totals(box)) == (12, [75] * 12)

    proposals.confirm(instructor, regrade)
    proposals.run(instructor, box, STRICT, let_none_fall=True)
    send("hydromark.work", 10)
    submit(people[0], box, RIGHT)
    wait_for(box, "done")
    assert totals(box) == [100] + [60] * 11
    assert AuditEntry.objects.filter(action="regrade.finished").count() == 2


def test_a_worker_killed_in_mid_regrade(instructor, box, people, own_redis, use_broker, start_worker):
    use_broker(own_redis.url)
    regrade = proposals.run(instructor, box, STRICT)
    with transaction.atomic():
        tally.locked(people[4].allocations.all())  # This holds a worker in the middle of that chunk's transaction.
        worker = start_worker()
        wait_until(lambda: proposals.progress(regrade).done >= 4 and waiting_for_us())
        worker.kill()
    assert (totals(box)[:6], box.regrades.get().state) == ([50] * 4 + [75] * 2, "running")
    start_worker()
    wait_for(box, "done")
    assert (totals(box), len(proposals.summary(regrade).falls)) == ([50] * 12, 12)


def test_redis_goes_down_and_comes_back_empty(instructor, box, people, own_redis, use_broker, start_worker):
    use_broker(own_redis.url)
    start_worker()
    proposals.run(instructor, box)
    wait_for(box, "done")
    send("hydromark.sweep", 300)  # Redis goes while the worker is busy.
    own_redis.stop()
    assert proposals.run(instructor, box, STRICT).state == "running"
    assert submit(people[0], box, RIGHT).submission.mark.score == 1
    own_redis.start()
    wait_for(box, "done")
    assert totals(box) == [100] + [50] * 11


def test_a_broker_that_hangs_holds_no_request_up(instructor, box, use_broker, caplog):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        use_broker(f"redis://127.0.0.1:{silent.getsockname()[1]}/0")
        assert proposals.run(instructor, box, STRICT).state == "running"
    assert "out of reach" in caplog.text
