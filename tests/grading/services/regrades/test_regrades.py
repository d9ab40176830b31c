import sys
from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from grading import marking
from grading.models import AuditEntry, Mark, RegradeChunk
from grading.services.checks import overrides
from grading.services.library import worksheets
from grading.services.regrades import batches, proposals
from grading.services.regrades.proposals import Proposal
from tests.builders import BOX, CARRIED, RIGHT, allocation_of, make_students, submit
from tests.grading.services.helpers import refused, total_of

STRICT = Proposal(settings={"carried_credit": 0})
LENIENT = Proposal(settings={"carried_credit": 1})


@pytest.fixture
def no_workers(monkeypatch):
    """Messages are lost, so the test does the workers' part itself."""
    monkeypatch.setattr(batches, "call_workers", lambda: None)


def movements(regrade):
    found = proposals.summary(regrade)
    return [[(m.old_points, m.new_points) for m in side] for side in (found.rises, found.falls)]


def test_a_preview_changes_nothing_and_foretells_the_run(instructor, student, box):
    submit(student, box, CARRIED)
    regrade = proposals.propose(instructor, box, STRICT)
    box.refresh_from_db()
    assert (regrade.state, movements(regrade)) == ("previewed", [[], [(75, 50)]])
    assert (total_of(student), box.carried_credit) == (75, 1)
    regrade = proposals.confirm(instructor, regrade)
    assert (regrade.state, movements(regrade), total_of(student)) == ("done", [[], [(75, 50)]], 50)
    assert proposals.progress(regrade) == proposals.RegradeProgress(done=1, total=1, failures=0, is_busy=False)
    proposals.confirm(instructor, regrade)
    assert AuditEntry.objects.get(action="regrade.finished").details["fallen"] == 1


def test_a_kept_mark_survives_a_second_run_but_not_a_new_rule(instructor, student, box):
    submit(student, box, CARRIED)
    proposals.run(instructor, box, STRICT, let_none_fall=True)
    before = list(Mark.objects.values())
    assert movements(proposals.run(instructor, box, STRICT)) == [[], []]
    assert (list(Mark.objects.values()), total_of(student)) == (before, 75)
    proposals.run(instructor, box, Proposal(settings={"carried_credit": 0.4}))
    assert total_of(student) == 60


def test_a_kept_mark_does_not_hide_an_override(instructor, student, box):
    submission = submit(student, box, CARRIED).submission
    proposals.run(instructor, box, STRICT, let_none_fall=True)
    overrides.override_step(instructor, submission, "W", 0, reason="Copied")
    assert total_of(student) == 50


def test_overrides_survive(instructor, student, box):
    overrides.override_step(instructor, submit(student, box, CARRIED).submission, "S", 1, reason="Misprint")
    proposals.run(instructor, box, STRICT)
    assert total_of(student) == 75
    overrides.override_total(instructor, allocation_of(student, box), 12, reason="Copied")
    proposals.run(instructor, box, LENIENT)
    assert total_of(student) == 12


def test_work_can_be_marked_against_the_variant_that_was_really_done(instructor, student, box):
    submission = submit(student, box, {"S": "9", "V": "45", "P": "12", "W": "60"}).submission
    regrade = proposals.propose(instructor, box, Proposal(variants={submission.allocation: "2"}))
    assert movements(regrade) == [[(50, 100)], []]
    proposals.confirm(instructor, regrade)
    submission.refresh_from_db()
    assert (total_of(student), allocation_of(student, box).variant, submission.variant) == (100, "2", "1")


def test_a_rig_is_changed_and_then_kept_by_a_new_version(instructor, course, student, box):
    submit(student, box, RIGHT | {"V": "36", "W": "60"})
    part = box.parts.get()
    with refused("bad_rig"):
        proposals.propose(instructor, box, Proposal(rigs={part: {"b": 4}}))
    proposals.run(instructor, box, Proposal(rigs={part: {"h": 6}}))
    assert total_of(student) == 100
    version = worksheets.save_version(instructor, course.own_worksheets.get(), BOX.replace("P*h", "P*h/2"))
    proposals.run(instructor, box, Proposal(sources={part: version}))
    assert (total_of(student), box.parts.get().version) == (75, version)


def test_a_version_that_lacks_a_students_variant_is_refused(instructor, course, box):
    version = worksheets.save_version(instructor, course.own_worksheets.get(), BOX.replace("    1: [2]\n", ""))
    with refused("lost_variants"):
        proposals.propose(instructor, box, Proposal(sources={box.parts.get(): version}))


def test_a_preview_goes_out_of_date_when_another_regrade_is_confirmed(instructor, box):
    old = proposals.propose(instructor, box, STRICT)
    done = proposals.run(instructor, box, Proposal(settings={"figures": 5}))
    with refused("cancelled"):
        proposals.confirm(instructor, old)
    with refused("confirmed"):
        proposals.cancel(instructor, done)


def test_overlapping_regrades_end_as_if_run_in_turn(instructor, student, box, no_workers):
    submit(student, box, CARRIED)
    first = proposals.run(instructor, box, Proposal(settings={"carried_credit": 0.4}))
    second = proposals.run(instructor, box, STRICT, let_none_fall=True)
    assert (first.state, second.state) == ("running", "queued")
    batches.work()
    assert (set(box.regrades.values_list("state", flat=True)), total_of(student)) == ({"done"}, 60)


def test_a_chunk_delivered_twice_or_too_late_changes_nothing(instructor, student, box, no_workers):
    submit(student, box, CARRIED)
    regrade = proposals.propose(instructor, box, STRICT)
    of_the_preview = RegradeChunk.objects.select_related("regrade").get()
    proposals.confirm(instructor, regrade)
    of_the_run = RegradeChunk.objects.select_related("regrade").get()
    for chunk in (of_the_preview, of_the_run, of_the_run):
        batches.process_chunk(chunk)
    assert (movements(regrade), total_of(student)) == ([[], [(75, 50)]], 50)
    batches.work()  # As after a worker that died between its last chunk and closing the regrade.
    assert box.regrades.get().state == "done"


def test_a_dead_workers_chunk_is_taken_over(instructor, group, student, box, no_workers, monkeypatch):
    monkeypatch.setattr(batches, "CHUNK_SIZE", 1)
    for enrolment in [student, *make_students(group, 2)]:
        submit(enrolment, box, CARRIED)
    regrade = proposals.run(instructor, box, STRICT)
    with monkeypatch.context() as patch:
        patch.setattr(marking, "mark", lambda *_: sys.exit())
        with pytest.raises(SystemExit):
            batches.work()
    batches.work()
    assert (proposals.progress(regrade).percent, total_of(student)) == (66, 75)
    with time_machine.travel(timezone.now() + timedelta(minutes=1)):
        batches.work()
    assert (box.regrades.get().state, total_of(student)) == ("done", 50)


def test_a_regrade_that_starts_while_a_check_is_being_marked(instructor, student, box, monkeypatch):
    real = marking.mark

    def interrupted(*arguments):
        monkeypatch.setattr(marking, "mark", real)
        monkeypatch.setattr(batches, "call_workers", lambda: None)
        proposals.run(instructor, box, STRICT)
        return real(*arguments)

    monkeypatch.setattr(marking, "mark", interrupted)
    submit(student, box, CARRIED)
    assert total_of(student) == 50


def test_a_failure_of_the_marker_keeps_the_old_mark_and_is_counted(instructor, student, box, monkeypatch):
    submit(student, box, CARRIED)
    monkeypatch.setattr(marking, "mark", lambda *_: 1 / 0)
    regrade = proposals.run(instructor, box, STRICT)
    assert (regrade.state, proposals.progress(regrade).failures, total_of(student)) == ("done", 1, 75)
