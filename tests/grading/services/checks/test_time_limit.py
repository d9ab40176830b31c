"""A work that takes too long to mark is kept for a worker, and costs its student no check."""

import time
from datetime import timedelta
from decimal import Decimal

import pytest
import time_machine
from django.utils import timezone

from grading import marking
from grading.marking.rule.time_limit import OutOfTimeError, time_limit
from grading.models import PendingMark
from grading.services.checks import marks, overrides
from grading.services.checks.progress import progress_by_id
from grading.services.checks.submissions import CheckStatus, check
from grading.services.grades.terms import terms_of
from grading.services.regrades import batches
from solver.catalogue import get_worksheet
from tests import builders


@pytest.fixture
def work(student, monkeypatch):
    monkeypatch.setattr(marks, "SECONDS_FOR_A_CHECK", 0)
    due_at = timezone.now() + timedelta(minutes=5)
    return builders.allocation_of(
        student, builders.make_assignment(student.course, builders.BOX, max_checks=1, due_at=due_at)
    )


def test_only_processor_time_counts():
    coursework = get_worksheet("coursework")
    marking.mark(coursework, "example", {"rho": "982,2"})
    with time_limit(0.3):
        time.sleep(0.35)
        assert marking.mark(coursework, "example", {"rho": "982,2"}).verdicts["rho"] == "right"
    with time_limit(0), pytest.raises(OutOfTimeError):
        marking.mark(coursework, "example", {"rho": "982,2"})


def test_a_worker_marks_it_as_of_the_time_it_was_sent_and_the_check_is_still_there(student, work):
    outcome = check(student.user, work, builders.right_answers(work))
    assert (outcome.status, outcome.terms.checks_left) == (CheckStatus.SUBMITTED, 1)
    assert (outcome.submission.is_deferred, marks.mark_of(outcome.submission)) == (True, None)
    assert progress_by_id(work.part.allocations.all())[work.pk].needs_attention
    with time_machine.travel(timezone.now() + timedelta(hours=1)):
        batches.work()
    work.refresh_from_db()
    assert (work.score, work.checks_used, terms_of(work).checks_left) == (1, 0, 1)
    assert not PendingMark.objects.exists()


def test_slow_work_cannot_be_sent_over_and_over_and_does_not_slow_the_next_check(student, work, monkeypatch):
    right = builders.right_answers(work)
    first = check(student.user, work, right | {"S": "1"}).submission
    monkeypatch.setattr(marks, "SECONDS_FOR_A_CHECK", 5)
    assert check(student.user, work, {}).status is CheckStatus.UNCHANGED
    assert check(student.user, work, right).status is CheckStatus.TOO_OFTEN
    with time_machine.travel(timezone.now() + timedelta(minutes=2)):
        outcome = check(student.user, work, right)
    assert (outcome.submission.mark.score, outcome.terms.checks_left) == (1, 0)
    assert PendingMark.objects.get().submission == first


def test_what_a_worker_cannot_mark_in_time_either_waits_for_the_instructor(student, work, monkeypatch):
    monkeypatch.setattr(marks, "SECONDS_FOR_A_WORKER", 0)
    check(student.user, work, builders.right_answers(work))
    batches.work()
    work.refresh_from_db()
    assert (work.score, work.checks_used, PendingMark.objects.count()) == (None, 0, 1)
    overrides.override_total(builders.instructor_of(student.course), work, Decimal(80), reason="Marked on paper")
    work.refresh_from_db()
    assert work.score == 0.8
