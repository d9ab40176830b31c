"""Switching an optional section on and off in the course of a term, and what instructors alone are told."""

import pytest

from grading.models import Allocation, Part
from grading.services.checks import drafts, overrides
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.services.setup import assignments, course_copy
from solver import catalogue
from tests import builders
from tests.grading.api.scene import client_of as api_client_of
from tests.grading.views.instructor.browsing import send, text_of, url
from tests.grading.views.scene import client_of

WALLS = builders.BOX.replace("steps:", "sections: [{first: P, title: Walls, optional: walls}]\nsteps:")


def switch(client, assignment, **how):
    return client.post(url("switch-section", assignment.parts.first()), how, follow=True)


def settle(client, assignment, **choices):
    client.post(url("confirm-regrade", assignment.regrades.latest("pk")), choices)


def score_of(student):
    return Allocation.objects.get(enrolment=student).score


def switched_on(assignment):
    return [worksheets.worksheet_of(part).switched_on for part in Part.objects.filter(assignment=assignment)]


def test_with_no_work_it_is_switched_at_once_and_students_get_its_steps(client, course, student):
    assignment = builders.make_assignment(course, WALLS)
    work = f"/work/{builders.allocation_of(student, assignment).pk}/"
    assert 'name="P"' not in client_of(student.user).get(work).text
    assert "Switch off" in text_of(switch(client, assignment, on="walls"))
    assert 'name="P"' in client_of(student.user).get(work).text


@pytest.mark.parametrize(("choices", "expected"), [({}, 0.5), ({"let_none_fall": "on"}, 1)])
def test_switching_on_after_work_is_previewed(client, course, student, choices, expected):
    assignment = builders.make_assignment(course, WALLS)
    builders.submit(student, assignment, builders.HALF)
    preview = text_of(switch(client, assignment, on="walls"))
    assert "with the section “Walls”" in preview
    assert student.family_name in preview
    assert (score_of(student), switched_on(assignment)) == (1, [()])
    settle(client, assignment, **choices)
    assert (score_of(student), switched_on(assignment)) == (expected, [("walls",)])


def test_switching_off_and_on_again_loses_no_answer_and_no_override(client, course, instructor, student):
    assignment = builders.make_assignment(course, WALLS)
    switch(client, assignment, on="walls")
    check = builders.submit(student, assignment, {"S": "6", "V": "99", "P": "10", "W": "77"}).submission
    overrides.override_step(instructor, check, "W", 1, reason="Read it as 50")
    assert score_of(student) == 0.75

    assert "without the section “Walls”" in text_of(switch(client, assignment, off="walls"))
    settle(client, assignment)
    assert score_of(student) == 0.5
    allocation = builders.allocation_of(student, assignment)
    browser = client_of(student.user)
    for page in ("", "checks/", "checks/1/", "report.pdf"):
        assert browser.get(f"/work/{allocation.pk}/{page}").status_code == 200
    assert client.get(url("work", allocation)).status_code == 200
    builders.submit(student, assignment, builders.HALF)
    assert score_of(student) == 1

    switch(client, assignment, on="walls")
    settle(client, assignment)
    assert drafts.get_draft(allocation).answers["P"] == "10"
    assert score_of(student) == 1


def test_it_stays_on_through_a_rig_a_new_version_and_a_course_copy(client, course, instructor):
    assignment = builders.make_assignment(course, WALLS)
    switch(client, assignment, on="walls")
    part = assignment.parts.get()
    assert worksheets.newer_source(part) is None
    proposals.run(instructor, assignment, proposals.Proposal(rigs={part: {"h": 7}}))
    version = worksheets.save_version(instructor, part.version.worksheet, WALLS.replace("Tank", "Cistern"))
    proposals.run(instructor, assignment, proposals.Proposal(sources={part: version}))
    copy = course_copy.copy_course(instructor, course).assignments.get()
    assert switched_on(assignment) == switched_on(copy) == [("walls",)]
    assert assignment.parts.get().rig == {"h": 7}


@pytest.mark.parametrize("how", [{}, {"on": "roof"}, {"off": "walls"}])
def test_a_request_that_changes_nothing_proposes_nothing(client, course, how):
    assignment = builders.make_assignment(course, WALLS)
    assert switch(client, assignment, **how).status_code == 200
    assert not assignment.regrades.exists()


def test_the_waterworks_are_switched_together_and_their_strange_rows_are_named(client, course, instructor, group):
    students = builders.make_students(group, 2)
    assignment = assignments.create_assignment(instructor, course, selection=assignments.PartSpec("waterworks"))
    strange = "The reservoir B alone sends more"
    preview = client.get(url("hand-out", assignment))
    assert strange in text_of(preview)
    send(client, preview)
    switch(client, assignment, on="surface")
    assert switched_on(assignment) == [("surface",)] * 6

    allocation = builders.allocation_of(students[1], assignment)
    assert (allocation.part.worksheet_id, allocation.variant) == ("waterworks-b", "2")
    assert strange in text_of(client.get(url("work", allocation)))
    assert "The printed table swaps" in text_of(client.get(url("solution", allocation)))
    own = text_of(client_of(students[1].user).get(f"/work/{allocation.pk}/"))
    assert "Charnomsky’s steps" in own
    assert strange not in own
    assert "The printed table swaps" not in own


def test_the_picker_counts_variants_and_previews_a_worksheet(client, course):
    alone = "format: 1\nid: alone\ntitle: Alone\nstatement: Add <b>one</b>.\nsteps: {x: {formula: 1 + 1}}"
    key = f"own:{builders.make_version(course, alone).worksheet_id}"
    picker = text_of(client.get(url("new-assignment", course)))
    for line in (
        "version 1 Points one variant for all",
        "Problem 3.2.1. Specific volume and specific weight Points 100 variants",
        f"{catalogue.get_worksheet('problem-9.2.4').title.en} Points 10 variants",
    ):
        assert line in picker

    def preview(course, key):
        return client.get(url("preview-worksheet", course), {"worksheet": key}, headers={"HX-Request": "true"}).text

    assert "Add &lt;b&gt;one" in preview(course, key)
    assert "Specific weight" in preview(course, "problem-3.2.1")
    assert "no longer in the list" in preview(builders.make_course(builders.instructor_of(course)), key)
    assignment = builders.make_assignment(course, alone)
    assert "everyone gets the same numbers" in text_of(client.get(url("hand-out", assignment)))


def test_the_api_shows_and_switches_sections(course, instructor):
    api = api_client_of(instructor)
    assignment = builders.make_assignment(course, WALLS)
    part, regrades = assignment.parts.get(), f"/api/v1/assignments/{assignment.pk}/regrades/"

    def propose(*sections):
        return api.post(regrades, {"parts": [{"id": part.pk, "sections": sections}]}, format="json")

    assert "roof" in propose("roof").text
    api.post(f"/api/v1/regrades/{propose('walls').json()['id']}/confirm/", {}, format="json")
    assert api.get(f"/api/v1/assignments/{assignment.pk}/").json()["parts"][0]["sections"] == {"walls": True}
