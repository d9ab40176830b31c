"""Reviewing work, overriding marks, regrading, the defence, copying and labs."""

import re

import pytest

from grading.models import Regrade, RegradeState
from grading.services.checks import drafts
from grading.services.setup import teams
from tests import builders
from tests.grading.views.instructor.browsing import confirm, rows_of, send, text_of, url
from tests.grading.views.scene import LAB, client_of, lab_answers


def points_of(scene, student, assignment=None):
    page = scene.client.get(url("standing", assignment or scene.assignment, student))
    return page.context["earned"].total


def test_the_live_table_shows_who_stands_where(scene):
    drafts.save_draft(builders.allocation_of(scene.classmate, scene.assignment), builders.HALF)
    refreshed = scene.client.get(url("assignment", scene.assignment), headers={"hx-request": "true"})
    _, classmate, student = rows_of(refreshed)
    assert classmate == "Бондар Олена 2 Fields filled: 2 unchecked draft 0 / 10 — —"
    assert re.fullmatch(r"Шевченко Тарас 1 75% overridden 1 / 10 .* 7\.5", student)
    assert "<html" not in refreshed.text


def test_the_map_blames_the_slip_and_not_what_follows_from_it(scene):
    builders.submit(scene.classmate, scene.assignment, {"S": "9", "V": "45", "P": "6", "W": "30"})  # P lacks its 2.
    builders.submit(scene.classmate, scene.assignment, {"S": "9", "V": "45", "P": "12", "W": "60"})
    counted, first = (scene.client.get(url("step-map", scene.assignment), q) for q in ({}, {"checks": "first"}))
    assert [stumbles for _, stumbles in counted.context["columns"]] == [1, 0, 0, 0]
    assert [stumbles for _, stumbles in first.context["columns"]] == [1, 0, 1, 0]
    assert "Шевченко Тарас Wrong Follows from an earlier slip Right Right" in rows_of(counted)
    assert any(row.endswith(" P × 1") for row in rows_of(first))


def test_a_check_is_shown_beside_the_reference_and_its_history(scene):
    builders.submit(scene.student, scene.assignment, builders.RIGHT)
    assert "No step is wrong" not in text_of(first := scene.client.get(url("work", scene.allocation), {"check": 1}))
    assert any("7 6 m² Wrong" in row for row in rows_of(first))
    assert scene.client.get(url("work", scene.allocation)).context["shown"].submission.number == 2
    assert scene.client.get(url("work", scene.allocation), {"check": 3}).status_code == 404


def test_a_fault_of_the_worksheet_reaches_the_instructor(client, course, student):
    assignment = builders.make_assignment(course, builders.BOX.replace("formula: P*h", "formula: P*h*S/(S - a*b)"))
    allocation = builders.submit(student, assignment, builders.RIGHT).submission.allocation
    for page in (url("course", course), url("assignment", assignment)):
        assert "Needs a look" in client.get(page).text
    assert re.search(
        "could not compute these steps.*its rig: Wall area W", text_of(client.get(url("work", allocation)))
    )


def test_an_override_needs_a_reason_and_only_its_comment_reaches_the_student(scene):
    address = url("override-step", scene.submission) + "?step=S"
    assert "This field is required" in text_of(send(scene.client, address, credit="50"))
    send(scene.client, address, credit="50", reason="Misprinted sheet", comment="Half is fair")
    assert points_of(scene, scene.student) == 8.75
    seen = client_of(scene.student.user).get(f"/work/{scene.allocation.pk}/").text
    assert "Half is fair" in seen
    assert "Misprinted sheet" not in seen


def test_no_two_steps_of_the_coursework_read_alike_in_an_override(client, course, student):
    submission = builders.submit(student, builders.make_assignment(course), {"rho": "1"}).submission
    steps = client.get(url("override-step", submission)).context["form"].fields["step"].choices
    assert len({label for _, label in steps}) == len(steps) > 20


def test_the_total_is_overridden_within_its_bounds_and_restored(scene):
    address = url("override-total", scene.allocation)
    assert "must be from 0 to 10" in text_of(send(scene.client, address, total="11", reason="On paper"))
    send(scene.client, address, total="9,5", reason="On paper")
    assert points_of(scene, scene.student) == 9.5
    scene.client.post(url("remove-override", scene.allocation.overrides.get(step="")))
    assert points_of(scene, scene.student) == 7.5


@pytest.mark.parametrize(("choice", "points"), [({}, 5), ({"let_none_fall": "on"}, 7.5)])
def test_a_regrade_is_previewed_then_confirmed_and_a_second_changes_nothing(scene, choice, points):
    preview = send(scene.client, url("marking", scene.assignment), carried_credit="0")
    assert "Шевченко Тарас ГТ-21/1 7.5 5" in rows_of(preview)
    assert "Credit for a carried step: 0%" in text_of(preview)
    assert points_of(scene, scene.student) == 7.5
    assert "Finished" in text_of(
        scene.client.post(url("confirm-regrade", preview.context["regrade"]), choice, follow=True)
    )
    assert points_of(scene, scene.student) == points
    assert scene.allocation.overrides.exists()
    assert "A regrade finished" in text_of(scene.client.get(url("log", scene.course)))
    assert "Marks that rise 0 Marks that fall 0" in text_of(send(scene.client, url("marking", scene.assignment)))


def test_a_cancelled_regrade_cannot_be_confirmed(scene):
    scene.client.post(url("cancel-regrade", scene.regrade))
    assert "was cancelled" in text_of(scene.client.post(url("confirm-regrade", scene.regrade), follow=True))
    assert points_of(scene, scene.student) == 7.5


def test_a_running_regrade_shows_its_progress_and_asks_again(scene):
    assert "hx-get" not in scene.client.get(url("regrade", scene.regrade)).text
    Regrade.objects.update(state=RegradeState.RUNNING)
    scene.regrade.chunks.update(is_done=False)
    page = scene.client.get(url("regrade", scene.regrade), headers={"hx-request": "true"})
    assert "Checks marked: 0 of 1." in text_of(page)
    assert "hx-get" in page.text


def test_settings_change_at_once_while_nothing_is_submitted(client, course):
    assignment = builders.make_assignment(course, builders.BOX)
    send(client, url("marking", assignment), figures="5", rough_credit="12,5")
    assignment.refresh_from_db()
    assert (assignment.figures, assignment.carried_credit, assignment.rough_credit) == (5, 1, 0.125)


def test_the_defence_draws_questions_and_counts_in_the_grade(scene):
    page = scene.client.post(url("draw-questions", scene.assignment, scene.student), {"count": 2}, follow=True)
    assert text_of(page).count("What is a") == 2
    assert "must be from 0 to 5" in text_of(send(scene.client, page, points="6"))
    assert rows_of(send(scene.client, page, points="4,5", note="Sure"))[2].endswith("Sure 4.5 12")


def test_drawing_questions_keeps_the_points_and_the_note_that_are_typed(scene):
    typed = {"count": 2, "points": "4,5", "note": "Sure"}
    page = scene.client.post(url("draw-questions", scene.assignment, scene.student), typed)
    assert (text_of(page).count("What is a"), scene.assignment.defences.get().points) == (2, None)
    assert [page.context["form"][name].value() for name in ("points", "note")] == ["4,5", "Sure"]
    assert f'action="{url("defence", scene.assignment, scene.student)}"' in page.text


def test_work_on_a_classmates_variant_is_flagged_with_the_evidence(scene):
    assert "No signs of copying" in text_of(scene.client.get(url("flags", scene.assignment)))
    third = builders.make_student(scene.group, "Ткач", "Ольга")
    builders.submit(third, scene.assignment, {"S": "9", "V": "45", "P": "12", "W": "60"})
    page = scene.client.get(url("flags", scene.assignment))
    assert "fits another variant’s data Ткач Ольга" in text_of(page)
    assert "Variant 2 belongs to: Бондар Олена" in text_of(page)
    assert rows_of(page)[:2] == ["Step Typed Right in variant 3 Right in variant 2", "Floor area S 9 12 m² 9 m²"]
    assert points_of(scene, third) == 5


def test_the_same_odd_wrong_values_are_flagged_across_groups(scene):
    stranger = builders.make_student(builders.make_group(scene.course, "ГТ-22"), "Ткач", "Ольга")
    for student in (scene.classmate, stranger):
        builders.submit(student, scene.assignment, {"S": "7,319", "P": "13,77"})
    page = scene.client.get(url("flags", scene.assignment))
    assert "improbable wrong values Бондар Олена (ГТ-21/1) ↔ Ткач Ольга (ГТ-22)" in text_of(page)
    assert rows_of(page)[1:] == ["Floor area S 7,319 7,319", "Perimeter P 13,77 13,77"]


def lineups(lab):
    return [[member.position for member in teams.members(team)] for team in lab.teams.all()]


def test_teams_are_formed_by_size_by_hand_or_as_before(client, course, group):
    *_, last = builders.make_students(group, 5)
    lab, later = (builders.make_assignment(course, LAB, variant_rule="", is_teamwork=True) for _ in range(2))
    client.post(url("new-teams", lab, group), {"size": "many"})
    client.post(url("new-teams", lab, group), {"size": 3})
    client.post(url("new-teams", lab, group))
    assert lineups(lab) == [[1, 2, 3], [4, 5], []]
    send(client, url("teams", lab), **{str(last.pk): lab.teams.last().pk})
    client.post(url("new-teams", later, group), {"source": lab.pk})
    assert lineups(later) == [[1, 2, 3], [4], [5]]
    client.post(url("delete-team", later.teams.first()))
    assert lineups(later) == [[4], [5]]


def test_one_members_mark_is_adjusted_alone(scene):
    confirm(scene.client, send(scene.client, url("teams", scene.lab), **{str(scene.classmate.pk): scene.team.pk}))
    send(scene.client, url("adjustment", scene.lab, scene.classmate), change="−2,5", reason="Left early")
    assert [points_of(scene, member, scene.lab) for member in (scene.student, scene.classmate)] == [10, 7.5]


def test_the_rig_marks_its_defaults_and_a_change_goes_through_the_preview(scene):
    address = url("rig", scene.lab_part)
    assert [("only a default" in row) for row in rows_of(scene.client.get(address))[1:]] == [True, False, False]
    assert "W" in send(scene.client, address, W="3 kg").context["form"].errors
    preview = send(scene.client, address, W="2500 cm³")
    assert "Team 1 ГТ-21/1 10 0" in rows_of(preview)
    assert points_of(scene, scene.student, scene.lab) == 10
    scene.client.post(url("confirm-regrade", preview.context["regrade"]))
    page = scene.client.get(address)
    assert "your value" in rows_of(page)[1]
    assert 'name="W" value="2.5"' in page.text


@pytest.mark.parametrize("plots", ["", "plots: [{title: Flow, x: runs.H, y: runs.Q}]"])
def test_all_teams_are_on_one_plot_and_the_same_readings_are_flagged(client, course, instructor, plots):
    group = builders.make_group(course, "<script>")
    first, second, third, fourth = builders.make_students(group, 4)
    lab = builders.make_assignment(course, LAB + plots, variant_rule="", is_teamwork=True)
    teams.split_group(instructor, lab, group, 1)
    for student, times in ((first, (20, 16, 10)), (second, (21, 15, 11)), (third, (20, 16, 10))):
        builders.submit(student, lab, lab_answers(*times))
    drafts.save_draft(builders.allocation_of(fourth, lab), lab_answers(19))
    page = client.get(url("lab-results", lab))
    ((_title, plot),) = page.context["plots"]
    assert re.findall(r"&lt;script&gt;,\sTeam\s(\d)", plot) == ["1", "2", "3", "4"]
    assert "<script>" not in page.text
    assert "The same readings Team 1 (<script>) ↔ Team 3 (<script>) The points" in text_of(page)
    assert rows_of(page)[2].endswith("20 s 21 s 20 s 19 s")
