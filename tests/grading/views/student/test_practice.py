"""Practice, from the student's side: it works like the form, and touches nothing that is graded."""

from datetime import UTC, datetime

import pytest
from django.apps import apps

from grading.models import PracticeWork
from grading.services.checks.submissions import MOST_CHECKS_A_MINUTE
from grading.services.people import personal_data
from grading.services.regrades import proposals
from grading.services.setup import assignments, dry_runs, teams
from tests import builders
from tests.grading.views.instructor.browsing import send as send_form
from tests.grading.views.instructor.browsing import text_of, url
from tests.grading.views.scene import client_of

# The second set is all but variant 1, whose side is 2 m.
TANK = builders.BOX.replace("variants:", "variants:\n  practice: [{a: 7.5}, {a: 2.001}, {a: 8.5}]")
RIGHT = {"S": "22.5", "V": "112.5", "P": "21", "W": "105"}
CHECK = {"form-action": "check"}


def address(work, rest="1/"):
    return f"/work/{work.pk}/practice/{rest}"


def check(client, work, answers, **more):
    return text_of(client.post(address(work), answers | CHECK | more, follow=True))


def all_rows_but_practice():
    models = (model for model in apps.get_app_config("grading").get_models() if model is not PracticeWork)
    return {model.__name__: list(model._base_manager.values()) for model in models}


def test_a_student_practises_past_the_deadline_and_the_limit_and_nothing_else_changes(client, start):
    work = start(TANK, max_checks=1, due_at=datetime(2020, 1, 1, tzinfo=UTC), feedback="score")
    assert address(work, "") in client.get(f"/work/{work.pk}/").text
    before = all_rows_but_practice()
    assert "a = 7.5 m" in text_of(client.get(address(work, ""), follow=True))
    slipped = check(client, work, RIGHT | {"S": "23", "V": "115"})
    assert "75%" in slipped
    assert "Fix this first: Floor area" in slipped
    assert "100%" in check(client, work, RIGHT)
    assert "112.5" in text_of(client.get(address(work, "1/solution/")))
    assert all_rows_but_practice() == before
    assert client.get(f"/work/{work.pk}/solution/").status_code == 404


def test_the_answers_of_practice_earn_nothing_in_the_graded_form(start, student):
    work = start(TANK)
    result = builders.submit(student, work.part.assignment, RIGHT).submission.mark.record
    assert "right" not in str(result)


def test_each_set_keeps_its_own_form_and_one_near_the_students_variant_is_withheld(client, start):
    work = start(TANK)
    assert address(work, "3/") in client.get(address(work)).text
    for withheld in ("2/", "2/solution/", "0/", "4/"):
        assert client.get(address(work, withheld)).status_code == 404
    saved = client.post(address(work, "3/draft/"), {"revision": 0, "changes": {"S": "25,5"}}, "application/json").json()
    assert (saved["revision"], saved["shown"]["progress"]) == (1, [1, 4])
    assert client.get(address(work, "")).url == address(work, "3/")
    assert ['value="25,5"' in client.get(address(work, rest)).text for rest in ("1/", "3/")] == [False, True]
    assert 'value="25,5"' not in client.get(f"/work/{work.pk}/").text


def test_a_second_window_does_not_overwrite_the_first_unannounced(client, start):
    work = start(TANK)
    client.post(address(work), {"S": "1", "base-revision": "0"})
    stale = client.post(address(work), {"S": "2", "base-revision": "0"})
    assert stale.status_code == 409
    assert PracticeWork.objects.get().answers == {"S": "1"}


def test_what_cannot_be_read_stops_the_check_and_a_working_is_diagnosed(client, start):
    work = start(TANK)
    assert "nothing to check" in check(client, work, {})
    assert "could not be read" in check(client, work, {"S": "big"})
    check(client, work, {"S": "24"})
    asked = {"working-S": "7.5*3", "diagnose-working": "S"}
    assert "The working is sound" in text_of(client.post(address(work), asked, follow=True))


def test_a_script_cannot_occupy_the_server(client, start):
    work = start(TANK)
    for _ in range(MOST_CHECKS_A_MINUTE):
        client.post(address(work), {"S": "1"} | CHECK)
    assert "too many checks at once" in check(client, work, RIGHT)
    assert PracticeWork.objects.get().answers == RIGHT


@pytest.mark.parametrize(
    ("worksheet", "rules", "is_offered"),
    [
        (TANK, {}, True),
        (TANK, {"shows_formulas": False}, False),
        (TANK, {"shows_formulas": False, "practice": "allowed"}, True),
        (TANK, {"practice": "off"}, False),
        (builders.BOX, {"practice": "allowed"}, False),
    ],
    ids=["default", "hidden formulas", "allowed all the same", "off", "no data"],
)
def test_where_it_is_offered(client, start, worksheet, rules, is_offered):
    work = start(worksheet, **rules)
    assert ("/practice/" in client.get(f"/work/{work.pk}/").text) == is_offered
    found = [client.get(address(work, rest), follow=True).status_code for rest in ("", "1/", "1/solution/")]
    assert found == [200 if is_offered else 404] * 3


def test_only_the_student_reaches_it_and_only_while_the_assignment_is_open(start, student, group, instructor):
    work = start(TANK)
    others = [client_of(user) for user in (builders.make_student(group, "Бондар").user, instructor)]
    assignments.update_assignment(instructor, work.part.assignment, is_published=False)
    for visitor, status in ((client_of(), 302), *((other, 404) for other in others), (client_of(student.user), 404)):
        assert [visitor.get(address(work, rest)).status_code for rest in ("", "1/", "1/solution/")] == [status] * 3
        assert [visitor.post(address(work, rest)).status_code for rest in ("1/", "1/draft/")] == [status] * 2
    assignments.update_assignment(instructor, work.part.assignment, is_published=True)
    assert [other.get(address(work)).status_code for other in others] == [404, 404]


def test_team_mates_practise_apart_and_an_instructor_can_try_it(course, group, instructor):
    first, second = builders.make_students(group, 2)
    assignment = builders.make_assignment(course, TANK, is_teamwork=True)
    teams.split_group(instructor, assignment, group, 2)
    work = builders.allocation_of(first, assignment)
    assert "100%" in check(client_of(first.user), work, RIGHT)
    assert "22.5" not in client_of(second.user).get(address(work)).text
    [trial] = dry_runs.start_dry_run(instructor, assignment)
    assert "100%" in check(client_of(instructor), trial, RIGHT)


def test_verdicts_go_when_the_worksheet_changes_but_the_answers_stay(client, start, instructor):
    work = start(TANK)
    check(client, work, RIGHT)
    proposals.run(instructor, work.part.assignment, proposals.Proposal(rigs={work.part: {"h": 6}}))
    page = client.get(address(work))
    assert "100%" not in text_of(page)
    assert 'value="112.5"' in page.text


def test_it_is_exported_and_erased_with_the_student_and_holds_up_no_deletion(client, start, student, instructor):
    work = start(TANK)
    check(client, work, RIGHT)
    assert personal_data.export_student(instructor, student)["practice"][0]["answers"] == RIGHT
    assignments.delete_assignment(instructor, work.part.assignment)
    check(client, start(TANK), RIGHT)
    personal_data.erase_student(instructor, student)
    assert not PracticeWork.objects.exists()


def test_a_form_of_rules_from_before_there_was_practice_leaves_it_as_it_is(course, instructor):
    assignment, client = builders.make_assignment(course, TANK), client_of(instructor)
    send_form(client, client.get(url("rules", assignment)), practice="off")
    old = {"title": "Tank", "late_policy": "refused", "late_penalty": 0, "counting": "best", "feedback": "steps"}
    client.post(url("rules", assignment), old | {"defence_points": 0, "shows_formulas": "on", "is_published": "on"})
    assignment.refresh_from_db()
    assert (assignment.title, assignment.practice) == ("Tank", "off")
