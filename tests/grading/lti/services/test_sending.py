"""BOX has four steps of equal weight: RIGHT earns 10 points of 10, CARRIED 7.5 and HALF 5."""

import re
from datetime import timedelta
from decimal import Decimal
from unittest import mock

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from grading import tasks
from grading.lti.protocol.errors import Fault
from grading.lti.services import matches, outbox, platforms, reports, sending
from grading.models import GradeColumn, GradeNotice, Member, OutboxGrade
from grading.services.checks import defences, overrides
from grading.services.grades import excusals, extensions, typed_marks
from grading.services.hand_ins import asking, marking, works
from grading.services.people import personal_data, students
from grading.services.regrades import proposals
from grading.services.setup import assignments, courses, teams
from hydro_site import embedded
from tests import builders
from tests.builders import CARRIED, HALF, RIGHT
from tests.fake_moodle import Cell
from tests.grading.lti.scene import Scene
from tests.grading.views.scene import LAB, client_of, lab_answers
from tests.processes import wait_until


@pytest.fixture
def later(scene, clock):
    """Let some seconds pass and a worker run. Returns the student's cell in Moodle."""

    def later(seconds=2, column=None):
        clock.shift(seconds)
        sending.work()
        return (column or scene.column).grades.get(scene.person.id)

    return later


def submit(scene, answers):
    return builders.submit(scene.student, scene.assignment, answers).submission


def missing(scene):
    return [
        (one.person, one.points, one.fault) for report in reports.column_reports(scene.tied) for one in report.missing
    ]


def test_every_kind_of_change_arrives_by_itself(scene, later):
    actor, assignment, student = scene.instructor, scene.assignment, scene.student
    assert (later(), scene.moodle.scores) == (None, [])
    check = submit(scene, CARRIED)
    assert later() == 7.5
    proposals.run(actor, assignment, proposals.Proposal(settings={"carried_credit": 0}))
    assert later() == 5
    override = overrides.override_step(actor, check, "S", 1, reason="r")
    assert later() == 7.5
    overrides.remove_override(actor, override)
    overrides.adjust_points(actor, assignment, student, Decimal(1), reason="r")
    assert later() == 6
    overrides.adjust_points(actor, assignment, student, Decimal(0))
    assignment = assignments.update_assignment(actor, assignment, defence_points=Decimal(10))
    assert later() == 2.5  # 5 of 20, in a column of 10.
    defences.record_defence(actor, assignment, student, points=Decimal(10))
    assert later() == 7.5
    hand_in = asking.add_hand_in(actor, assignment, kind="text", title="Висновки", points=Decimal(20))
    assert later() == 3.75
    works.save_text(hand_in, check.allocation, "Текст")
    works.deliver(student.user, hand_in, check.allocation)
    marking.mark(actor, hand_in, check.allocation, marking.Decision(points=Decimal(20)))
    assert later() == 8.75
    excusals.excuse(actor, assignment, student)
    assert later() is None
    excusals.withdraw_excusal(actor, assignment, student)
    assert (later(), missing(scene)) == (8.75, [])
    sent = len(scene.moodle.scores)
    assert (later(7200), len(scene.moodle.scores)) == (8.75, sent)


def test_a_teams_mark_and_a_typed_column_arrive_though_nobody_has_launched(scene, later):
    _mate, person = scene.add_student("Бондар")
    lab = builders.make_assignment(scene.course, LAB, points=20, variant_rule="", is_teamwork=True)
    exam = assignments.create_column(scene.instructor, scene.course, "Іспит", Decimal(40))
    teams.split_group(scene.instructor, lab, scene.group, 2)
    builders.submit(scene.student, lab, lab_answers(20, 16, 10))
    typed_marks.set_marks(scene.instructor, exam, {scene.student: Decimal(0)})
    scene.pick(lab), scene.pick(exam)
    later(11)
    found = [column.grades for column in scene.moodle.columns_of(scene.there)]
    assert found == [{}, {scene.person.id: 20, person.id: 20}, {scene.person.id: 0}]


def test_a_hidden_mark_waits_for_the_clock_and_for_the_students_own_extension(scene, later):
    other, person = scene.add_student("Бондар")
    due_at = timezone.now() + timedelta(minutes=10)
    scene.assignment = assignments.update_assignment(
        scene.instructor, scene.assignment, feedback="after_deadline", due_at=due_at
    )
    extensions.grant_extension(scene.instructor, scene.assignment, other, due_at=due_at + timedelta(minutes=10))
    submit(scene, RIGHT)
    builders.submit(other, scene.assignment)
    later()
    outbox.send_all_again(scene.instructor, scene.tied)
    assert (later(590), scene.moodle.scores, missing(scene)) == (None, [], [])
    later(10)
    assert scene.column.grades == {scene.person.id: 10}
    later(600)
    assert scene.column.grades == {scene.person.id: 10, person.id: 10}


def test_a_mark_hidden_while_it_waits_is_not_sent_and_one_that_has_arrived_is_not_wiped(scene, later):
    submit(scene, HALF)
    later()
    scene.moodle.is_down = True
    submit(scene, RIGHT)
    later()
    assignments.update_assignment(scene.instructor, scene.assignment, is_published=False)
    scene.moodle.is_down = False
    assert later(600) == 5
    assignments.update_assignment(scene.instructor, scene.assignment, is_published=True)
    assert later() == 10
    students.remove_student(scene.instructor, scene.student)
    assert later() == 10


def test_with_the_platform_down_the_last_grade_waits_and_is_shown_as_waiting(scene, later):
    scene.moodle.is_down = True
    for answers in (HALF, CARRIED):
        submit(scene, answers)
        later()
    for _ in range(8):
        later(400)
    assert missing(scene) == [(scene.student, 7.5, Fault.UNREACHABLE)]
    assert (
        "has not taken: 1" in client_of(scene.instructor).get(reverse("instructor:course", args=[scene.course.pk])).text
    )
    page = client_of(builders.make_administrator()).get(reverse("administration:background")).text
    assert ("does not answer" in page, "Лук" in page) == (True, False)
    scene.moodle.is_down = False
    assert (later(301), scene.moodle.scores, missing(scene)) == (7.5, [(scene.person.id, 7.5)], [])


@pytest.mark.parametrize("ahead", [0, 5])
def test_a_score_that_moodle_finds_too_early_is_sent_again(scene, later, ahead):
    scene.moodle.clock_ahead = ahead
    submit(scene, HALF)
    later()
    submit(scene, RIGHT)
    assert (later(0), missing(scene)) == (5, [(scene.student, 10, Fault.TOO_EARLY)])
    assert [later(2) for _ in range(6)][-1] == 10


def test_a_score_that_arrived_unrecorded_is_corrected_when_the_grade_goes_back(scene, later):
    check = submit(scene, HALF)
    later()
    override = overrides.override_total(scene.instructor, check.allocation, Decimal(9), reason="r")
    with mock.patch.object(sending, "_record", side_effect=SystemExit), pytest.raises(SystemExit):
        later()
    overrides.remove_override(scene.instructor, override)
    assert later(5) == 9  # The dead sender still holds the column.
    assert later(30) == 5


def test_a_sender_that_has_been_overtaken_sends_no_more(scene, later, clock):
    submit(scene, HALF)
    outbox.collect_notices()
    slow = sending._Sender(sending._take_column())
    slow._read_grades()
    submit(scene, RIGHT)
    assert later(31) == 10
    clock.shift(2)
    slow.run()
    assert scene.moodle.scores == [(scene.person.id, 10)]


def test_each_cell_that_fails_says_why_and_holds_up_no_other(scene, later):
    names = ("Перший", "Другий", "Третій")
    (overridden, first), (helper, second), (fine, third) = (scene.add_student(name) for name in names)
    stranger = builders.make_student(scene.group, "Четвертий")
    scene.column.cells[first.id], second.role = Cell(3, is_overridden=True), "non-editing"
    scene.column.cells[third.id] = Cell(1, comment="Підійдіть після пари")
    for student in (overridden, helper, fine, stranger):
        builders.submit(student, scene.assignment)
    later()
    assert (scene.column.cells[third.id].grade, scene.column.cells[third.id].comment) == (10, "Підійдіть після пари")
    scene.column.is_locked = True
    submit(scene, RIGHT)
    later(1)
    assert {(person, fault) for person, _, fault in missing(scene)} == {
        (scene.student, Fault.LOCKED),
        (overridden, Fault.NOT_SHOWN),
        (helper, Fault.NOT_A_STUDENT),
        (stranger, reports.UNMATCHED),
    }
    page = client_of(scene.instructor).get(reverse("tied:overview", args=[scene.tied.pk])).text
    assert all(words in page for words in ("is locked", "overridden by hand", "as a student", "not matched"))
    scene.column.is_locked = False
    assert later(10) == 10


def test_send_all_again_restores_what_was_lost_on_the_platform(scene, later):
    submit(scene, RIGHT)
    later()
    scene.column.cells.clear()
    client_of(scene.instructor).post(reverse("tied:resend", args=[scene.tied.pk]))
    assert later() == 10


def test_a_wrong_match_takes_its_grade_back_even_if_the_next_is_hidden(scene, later):
    submit(scene, RIGHT)
    later()
    assignments.update_assignment(scene.instructor, scene.assignment, is_published=False)
    matches.unmatch(scene.instructor, scene.member)
    scene.match(scene.person, builders.make_student(scene.group))
    assert later() is None


def test_the_sites_own_column_is_made_once_follows_the_maximum_and_stays_deleted(scene, later):
    odd = builders.make_assignment(scene.course, builders.BOX, points=Decimal("7.5"))
    builders.submit(scene.student, odd, HALF)
    for _ in range(2):
        scene.launch(target=scene.pick(odd))
        later()
        GradeColumn.objects.filter(is_own=True).delete()  # As if the worker had died before storing it.
    outbox.survey_soon(scene.tied)
    _first, column = scene.moodle.columns_of(scene.there)
    assert later(column=column) == 3.75
    assignments.set_points(scene.instructor, odd.parts.get(), Decimal(15))
    assert (later(column=column), column.maximum) == (7.5, 15)
    del scene.moodle.columns[column.id]
    builders.submit(scene.student, odd, RIGHT)
    later(), later(86400)
    assert (len(scene.moodle.columns), GradeColumn.objects.get(is_own=True).is_gone) == (1, True)
    outbox.send_all_again(scene.instructor, scene.tied)
    later()
    assert scene.moodle.columns_of(scene.there)[1].grades == {scene.person.id: 15}


def test_an_activity_given_other_content_gets_that_assignments_grades(scene, later):
    other = builders.make_assignment(scene.course, builders.BOX, points=10)
    submit(scene, RIGHT)
    assert later(11) == 10
    scene.column.resource_id = scene.activity.custom["assignment"] = str(other.lineage)
    assert later(60) is None
    builders.submit(scene.student, other, HALF)
    assert (scene.launch().context["assignment"], later()) == (other, 5)


def test_a_platform_that_is_switched_off_is_not_called(scene, later):
    platforms.save_platform(scene.instructor, scene.platform, is_enabled=False)
    submit(scene, RIGHT)
    scene.moodle.requests.clear()
    assert (later(), scene.moodle.requests, missing(scene)[0][2]) == (None, [], reports.SWITCHED_OFF)
    platforms.save_platform(scene.instructor, scene.platform, is_enabled=True)
    assert later() == 10


def test_a_check_costs_one_query_with_a_platform_and_none_without(scene):
    def outbox_queries(student, assignment):
        with CaptureQueriesContext(connection) as queries:
            builders.submit(student, assignment, RIGHT)
        return [
            one["sql"].split()[0] for one in queries if re.search("grading_(platform|gradenotice|gradecol)", one["sql"])
        ]

    plain = builders.make_student()
    assert outbox_queries(plain, builders.make_assignment(plain.course, builders.BOX)) == []
    scene.moodle.requests.clear()
    assert (outbox_queries(scene.student, scene.assignment), scene.moodle.requests) == (["INSERT"], [])


def test_a_students_export_and_erasure_cover_the_platforms_rows(scene, later):
    submit(scene, RIGHT)
    later()
    (there,) = personal_data.export_student(scene.instructor, scene.student)["platforms"]
    assert (there["id_number"], there["grades"][0]["points"]) == ("007", 10)
    personal_data.erase_student(scene.instructor, scene.student)
    assert (Member.objects.filter(subject=scene.person.id).count(), OutboxGrade.objects.count()) == (0, 0)
    courses.delete_course(scene.instructor, scene.course)
    assert (GradeColumn.objects.count(), GradeNotice.objects.count(), later()) == (0, 0, 10)


def test_the_embedded_modes_sweep_sends_from_a_thread(transactional_db, moodle):
    scene = Scene(moodle)
    submit(scene, RIGHT)
    tasks.sweep()
    wait_until(lambda: not embedded._sending_grades.locked())
    assert scene.column.grades == {scene.person.id: 10}
