import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
import time_machine
from django.db import connection
from django.utils import timezone

from grading import marking
from grading.models import PendingMark, Submission
from grading.services.checks import drafts, submissions
from grading.services.checks.submissions import CheckStatus
from grading.services.grades import extensions
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.grades.terms import Closed
from grading.services.regrades import batches
from grading.services.reports.review import group_table
from grading.services.setup import assignments, courses, dry_runs
from tests.builders import BOX, CARRIED, HALF, RIGHT, allocation_of, make_assignment, submit
from tests.grading.services.helpers import at, kyiv, refused, total_of

DUE = kyiv("2026-10-21 18:00")


def test_a_check_is_stored_as_typed_and_marked(student, box):
    outcome = submit(student, box, RIGHT | {"S": " 6,000 "})
    assert (outcome.status, outcome.terms.checks_left) == (CheckStatus.SUBMITTED, 9)
    assert outcome.submission.answers["S"] == " 6,000 "
    assert total_of(student) == 100
    with pytest.raises(TypeError):
        outcome.submission.save()


def test_unchanged_answers_are_free_even_with_no_check_left(student, course):
    box = make_assignment(course, BOX, max_checks=2)
    first = submit(student, box, HALF).submission
    submit(student, box, CARRIED)
    again = submit(student, box, HALF | {"S": "6 "})
    assert (again.status, again.submission) == (CheckStatus.UNCHANGED, first)
    assert submit(student, box, RIGHT).terms.closed_reason == Closed.NO_CHECKS_LEFT
    assert Submission.objects.count() == 2
    assert drafts.get_draft(allocation_of(student, box)).answers == RIGHT


def test_an_empty_form_uses_no_check(student, box):
    assert submit(student, box, {"S": "  "}).status == CheckStatus.EMPTY
    assert not Submission.objects.exists()


def test_an_unreadable_field_uses_a_check_only_on_request(student, box):
    outcome = submit(student, box, RIGHT | {"W": "fifty"})
    assert (outcome.status, outcome.submission) == (CheckStatus.UNREADABLE, None)
    assert [notice.field for notice in outcome.notices] == ["W"]
    assert outcome.draft.answers["W"] == "fifty"
    assert submit(student, box, RIGHT | {"W": "fifty"}, anyway=True).terms.checks_left == 9
    assert total_of(student) == 75


def test_an_impossible_reading_is_refused_for_free(student, course):
    rule = "{require: t > 0, message: Too short}"
    reading = f"steps:\n  t: {{label: Time, unit: s, input: measured, values: [5], rules: [{rule}]}}\n"
    lab = make_assignment(course, BOX.replace("steps:\n", reading))
    assert submit(student, lab, RIGHT | {"t": "0"}, anyway=True).status == CheckStatus.REFUSED
    assert not Submission.objects.exists()


@pytest.mark.parametrize(("counting", "expected"), [("best", 100), ("last", 50)])
def test_which_check_counts(student, course, instructor, counting, expected):
    box = make_assignment(course, BOX)
    submit(student, box, RIGHT)
    submit(student, box, HALF)
    assignments.update_assignment(instructor, box, counting=counting)
    assert total_of(student) == expected


def test_going_back_to_better_answers_counts_where_the_last_check_does(student, course):
    box = make_assignment(course, BOX, counting="last")
    for answers in (RIGHT, HALF, RIGHT):
        assert submit(student, box, answers).status == CheckStatus.SUBMITTED
    assert total_of(student) == 100


@pytest.mark.parametrize(
    ("policy", "when", "expected"),
    [
        ("refused", "2026-10-21 18:00:00", 100),
        ("refused", "2026-10-21 18:00:01", None),
        ("once", "2026-10-30 12:00", 90),
        ("daily", "2026-10-21 18:00:01", 90),
        ("daily", "2026-10-22 18:00:01", 80),
        ("daily", "2026-10-25 17:30", 60),  # The clocks went back that night: 96.5 hours, but still the fourth day.
        ("daily", "2026-12-01 12:00", 0),
    ],
)
def test_late_work(student, course, policy, when, expected):
    box = make_assignment(course, BOX, due_at=DUE, late_policy=policy, late_penalty=10)
    with at(when):
        submit(student, box, RIGHT)
    assert total_of(student) == expected


@pytest.mark.parametrize(("when", "expected"), [("2026-10-28 17:30", 100), ("2026-10-28 18:01", None)])
def test_an_extension_keeps_the_hour_when_the_clocks_change(student, course, instructor, when, expected):
    box = make_assignment(course, BOX, due_at=DUE)
    extensions.grant_extension(instructor, box, student, days=7)
    with at(when):
        submit(student, box, RIGHT)
    assert total_of(student) == expected


def test_an_extension_granted_afterwards_lifts_the_penalty_and_adds_checks(student, course, instructor):
    box = make_assignment(course, BOX, due_at=DUE, late_policy="once", late_penalty=20, max_checks=1)
    with at("2026-10-22 10:00"):
        submit(student, box, HALF)
        assert total_of(student) == 40
        extensions.grant_extension(instructor, box, student, days=1, extra_checks=1)
        assert total_of(student) == 50
        submit(student, box, RIGHT)
    extensions.withdraw_extension(instructor, box, student)
    assert total_of(student) == 80


def test_no_check_before_the_opening_or_in_an_archived_course(student, course, instructor):
    box = make_assignment(course, BOX, opens_at=DUE)
    with at("2026-10-21 17:59"):
        assert submit(student, box, RIGHT).terms.closed_reason == Closed.NOT_OPEN
    courses.update_course(instructor, course, is_archived=True)
    assert submit(student, box, RIGHT).terms.closed_reason == Closed.ARCHIVED
    assert not Submission.objects.exists()


def test_a_draft_is_collected_as_it_stood_at_the_deadline(student, course, instructor):
    box = make_assignment(course, BOX, due_at=DUE, late_policy="once", late_penalty=50)
    allocation = allocation_of(student, box)
    with at("2026-10-21 17:59"):
        drafts.save_draft(allocation, HALF)
        with refused("still_open"):
            submissions.collect_drafts(instructor, box)
    with at("2026-10-21 18:05"):
        drafts.save_draft(allocation, {"P": "10"})
        drafts.save_draft(allocation, {"W": "50"})
        assert [s.answers for s in submissions.collect_drafts(instructor, box)] == [HALF]
        assert submissions.collect_drafts(instructor, box) == []
    assert (total_of(student), allocation_of(student, box).checks_used) == (50, 0)


def test_a_collected_draft_lowers_no_mark(student, course, instructor):
    box = make_assignment(course, BOX, due_at=DUE, counting="last")
    with at("2026-10-21 17:00"):
        submit(student, box, RIGHT)
        drafts.save_draft(allocation_of(student, box), {"W": ""})
    with at("2026-10-22 09:00"):
        assert len(submissions.collect_drafts(instructor, box)) == 1
    assert total_of(student) == 100


def test_a_submission_outlives_a_failure_of_the_marker_and_is_marked_later(student, box, monkeypatch, caplog):
    with monkeypatch.context() as patch:
        patch.setattr(marking, "mark", lambda worksheet, variant, answers, *_: float(answers["W"]))
        outcome = submit(student, box, RIGHT | {"W": "50,000"})
    assert (outcome.status, total_of(student)) == (CheckStatus.SUBMITTED, None)
    assert "ValueError" in caplog.text
    assert "50,000" not in caplog.text
    assert group_table(box).rows[0].parts[0].progress.needs_attention
    with time_machine.travel(timezone.now() + timedelta(minutes=1)):
        batches.call_workers()
    assert (total_of(student), PendingMark.objects.count()) == (100, 0)


def test_a_dry_run_ignores_the_dates_and_reaches_no_list(student, course, instructor):
    box = make_assignment(course, BOX, due_at=DUE - timedelta(days=400))
    (dry_run,) = dry_runs.start_dry_run(instructor, box)
    assert submissions.check(instructor, dry_run, RIGHT).submission.mark.score == 1
    assert [(row.enrolment_id, row.total) for row in grade_sheet(course).rows] == [(student.pk, None)]
    assert [row.enrolment for row in group_table(box).rows] == [student]
    assert dry_runs.start_dry_run(instructor, box, "2")[0].variant == "2"
    assert not Submission.objects.exists()


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("max_checks", "differ"), [(1, True), (10, False)], ids=["last check", "same answers"])
def test_twenty_simultaneous_requests_use_one_check(student, course, max_checks, differ):
    box = make_assignment(course, BOX, max_checks=max_checks)
    user, together = student.user, threading.Barrier(20)

    def press_check(number):
        try:
            allocation = allocation_of(student, box)
            together.wait()
            return submissions.check(user, allocation, {"S": str(number + 1 if differ else 6)}).status
        finally:
            connection.close()

    with ThreadPoolExecutor(20) as pool:
        statuses = list(pool.map(press_check, range(20)))
    assert statuses.count(CheckStatus.SUBMITTED) == 1
    assert Submission.objects.filter(mark__isnull=False).count() == allocation_of(student, box).checks_used == 1
