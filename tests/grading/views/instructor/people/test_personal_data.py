from datetime import timedelta
from decimal import Decimal

import pytest
import time_machine
from django.apps import apps
from django.contrib.sessions.models import Session
from django.urls import reverse
from django.utils import timezone

from grading.models import Submission, Team, User
from grading.services.checks import defences, drafts, overrides
from grading.services.grades import extensions, tally
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.people import accounts, links, students
from grading.services.people.personal_data import erase_student
from grading.services.setup import teams
from tests.builders import BOX, CARRIED, HALF, RIGHT, make_assignment, make_course, make_group, make_student, submit
from tests.grading.views.scene import client_of, make_scene

TRACES = ("Шевченко", "Шевчено", "shevchenko", "one@example.edu", "'007'", "secret note", "own draft", "own phone")


@pytest.fixture
def scene(db):
    scene = make_scene("Курс")
    teacher, box = scene.instructor, scene.assignment
    for spelling in ("Шевчено", "Шевченко"):
        scene.student = students.update_student(teacher, scene.student, family_name=spelling)
    student = scene.student = accounts.give_new_account(teacher, scene.student)
    drafts.save_draft(scene.allocation, {"W": "own draft"})
    extensions.grant_extension(teacher, box, student, extra_checks=2, reason="secret note")
    overrides.adjust_points(teacher, box, student, Decimal(1), reason="secret note")
    defences.record_defence(teacher, box, student, Decimal(4), "secret note")
    links.reset_link(student.user)
    accounts.create_token(student.user, "own phone")
    client_of().post(reverse("sign-in"), {"username": student.user.username, "password": "wrong"})
    client_of(student.user)
    return scene


def traces():
    stored = [model for model in apps.get_models() if model._meta.app_label in {"grading", "axes"}]
    text = str([list(model._base_manager.values()) for model in stored])
    return [trace for trace in TRACES if trace in text]


def export(scene):
    return client_of(scene.instructor).post(reverse("instructor:export-student", args=[scene.student.pk]))


def test_the_export_has_the_students_data_and_nobody_elses(scene):
    submit(scene.classmate, scene.assignment, {"S": "123456"})
    response = export(scene)
    data = response.json()
    box, lab = data["work"]
    assert (data["student"]["record_book"], data["account"]["username"]) == ("007", "shevchenko.t")
    assert (box["draft"]["answers"]["W"], box["checks"][0]["answers"], box["score"]) == ("own draft", CARRIED, 0.75)
    assert box["checks"][0]["verdicts"] == {"S": "wrong", "V": "carried", "P": "right", "W": "right"}
    assert (lab["team"], len(lab["checks"]), data["defences"][0]["points"]) == (1, 1, "4.00")
    assert data["log"][-1]["action"] == "student.exported"
    assert [word for word in ("Бондар", "123456", "password") if word in response.text] == []


def test_the_export_leaves_out_what_a_former_team_did_later(scene):
    teams.move_to_team(scene.instructor, scene.lab, scene.student, None)
    teams.move_to_team(scene.instructor, scene.lab, scene.classmate, scene.team)
    submit(scene.classmate, scene.lab, {"runs.1.tau": "17.77"})
    response = export(scene)
    assert (len(response.json()["work"][1]["checks"]), "17.77" in response.text) == (1, False)


def test_erasure_needs_the_login_name_and_then_leaves_no_trace(scene):
    submit(scene.classmate, scene.assignment, HALF)
    classmates_row = grade_sheet(scene.course).rows[0]
    client, address = client_of(scene.instructor), reverse("instructor:personal-data", args=[scene.student.pk])
    assert "Nothing is erased" in client.post(address, {"username": "bondar.o"}).text
    assert traces() == list(TRACES)

    assert "data is erased" in client.post(address, {"username": "Shevchenko.T "}, follow=True).text
    assert traces() == []
    assert grade_sheet(scene.course).rows == (classmates_row,)
    assert (Submission.objects.count(), Session.objects.count()) == (1, 1)
    assert not Team.objects.filter(pk=scene.team.pk).exists()  # They were its only member.
    assert client.get(reverse("instructor:log", args=[scene.course.pk])).status_code == 200


def test_a_team_keeps_its_mark_and_another_course_its_student(instructor, course, group):
    leaver, mate = make_student(group, record_book="007", email="one@example.edu"), make_student(group, "Бондар")
    elsewhere = make_student(make_group(make_course(instructor)), record_book="007", email="one@example.edu")
    other_work = submit(elsewhere, make_assignment(elsewhere.course, BOX), HALF).submission
    due_at = timezone.now() + timedelta(days=1)
    lab = make_assignment(course, BOX, is_teamwork=True, due_at=due_at, late_policy="once", late_penalty=50)
    teams.split_group(instructor, lab, group, 2)
    extensions.grant_extension(instructor, lab, leaver, days=7, reason="secret note")
    with time_machine.travel(due_at + timedelta(days=2)):
        teams_work = submit(leaver, lab, RIGHT).submission

    erase_student(instructor, leaver)
    tally.refresh_assignment(lab)
    assert [(row.enrolment_id, row.total) for row in grade_sheet(course).rows] == [(mate.pk, 100)]
    authors = dict(Submission.objects.values_list("pk", "author"))
    assert authors == {teams_work.pk: None, other_work.pk: leaver.user_id}
    assert User.objects.get(pk=leaver.user_id).enrolments.get() == elsewhere
    assert "secret note" not in traces()
