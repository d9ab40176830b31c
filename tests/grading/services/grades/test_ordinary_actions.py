"""Ordinary actions of a term, each of which once ended in a wrong grade. Grades are out of 100."""

from decimal import Decimal
from io import BytesIO

import pytest
from django.urls import reverse
from pypdf import PdfReader

from grading.services.checks import drafts, feedback, overrides, submissions
from grading.services.grades import extensions
from grading.services.people import personal_data
from grading.services.regrades import proposals
from grading.services.reports import standing
from grading.services.setup import assignments, teams, variants
from tests.builders import (
    BOX,
    CARRIED,
    HALF,
    RIGHT,
    allocation_of,
    make_assignment,
    make_group,
    make_student,
    make_students,
    submit,
)
from tests.grading.api.scene import client_of as api_of
from tests.grading.services.helpers import at, kyiv, row_of
from tests.grading.views.instructor.browsing import confirm, rows_of, send, text_of, url
from tests.grading.views.scene import client_of

DUE = kyiv("2030-03-01T12:00")
BEFORE, SOON_AFTER = "2030-02-28T12:00", "2030-03-02T12:00"
HALF_OFF = {"due_at": DUE, "late_policy": "once", "late_penalty": 50}


@pytest.fixture(autouse=True)
def _in_february():
    with at(BEFORE):
        yield


@pytest.fixture
def client(instructor):
    return client_of(instructor)


@pytest.fixture
def people(group):
    return make_students(group, 4)


@pytest.fixture
def lab(instructor, course, group, people):
    """Two teams of two. Late work loses half."""
    assignment = make_assignment(course, BOX, variant_rule="", is_teamwork=True, **HALF_OFF)
    teams.split_group(instructor, assignment, group, 2)
    return assignment


def grade(student):
    """On the sheet and on the student's own page, which must agree."""
    on_sheet = row_of(student).total_100
    assert standing.my_assignments(student.user)[0].course_grade.total.out_of_100 == on_sheet
    return on_sheet


def work_page(student, assignment):
    return client_of(student.user).get(reverse("student:work", args=[allocation_of(student, assignment).pk]))


def test_closing_late_work_keeps_its_penalty(instructor, course, student):
    box = make_assignment(course, BOX, due_at=DUE, late_policy="daily", late_penalty=10)
    with at("2030-03-07T11:00"):
        submit(student, box, RIGHT)
        assert grade(student) == 40
        saved = send(client_of(instructor), url("rules", box), late_policy="refused", late_penalty=0)
        assert ("The rules are saved" in text_of(saved), grade(student)) == (True, 40)
        proposals.run(instructor, box)
        assert (grade(student), submit(student, box, HALF).status) == (40, "closed")


def test_late_work_has_a_closing_date(course, student):
    box = make_assignment(course, BOX, late_until=kyiv("2030-03-05T12:00"), **HALF_OFF)
    with at("2030-03-05T12:00"):
        assert "Late work is accepted until 5 March 2030, 12:00" in text_of(work_page(student, box))
        assert submit(student, box, HALF).status == "submitted"
    with at("2030-03-05T12:01"):
        assert (submit(student, box, RIGHT).status, grade(student)) == ("closed", 25)


def test_an_extension_does_not_cover_what_a_team_did_before_the_student_came(instructor, lab, people):
    late, other = lab.teams.all()
    extensions.grant_extension(instructor, lab, people[2], days=7)
    with at(SOON_AFTER):
        submit(people[0], lab, RIGHT)
        for team in (late, other):
            teams.move_to_team(instructor, lab, people[2], team)
            assert grade(people[0]) == 50


def test_an_extension_given_to_a_former_member_does_not_cover_their_old_team(instructor, lab, people):
    with at(SOON_AFTER):
        submit(people[0], lab, RIGHT)
    with at("2030-03-03T12:00"):
        teams.move_to_team(instructor, lab, people[1], lab.teams.last())
        extensions.grant_extension(instructor, lab, people[1], days=7)
        assert grade(people[0]) == 50
        extensions.grant_extension(instructor, lab, people[0], days=7)
        assert grade(people[0]) == 100


@pytest.mark.parametrize("is_on_paper", [False, True])
def test_passing_through_a_team_earns_nothing(instructor, lab, people, is_on_paper):
    marked, own = lab.teams.all()
    if is_on_paper:
        overrides.override_total(instructor, allocation_of(people[0], lab), Decimal(100), reason="On paper")
    else:
        submit(people[0], lab, RIGHT)
    teams.move_to_team(instructor, lab, people[2], marked)
    assert grade(people[2]) == 100
    teams.move_to_team(instructor, lab, people[2], own)
    assert grade(people[2]) is None


def test_a_former_member_keeps_their_mark_when_the_team_starts_over(instructor, lab, people):
    submit(people[0], lab, RIGHT)
    teams.move_to_team(instructor, lab, people[1], None)
    variants.change_variant(instructor, lab.parts.get(), lab.teams.first(), "3", confirmed=True)
    assert [grade(person) for person in people[:2]] == [None, 100]
    submit(people[0], lab, {"S": "12"})
    assert [grade(person) for person in people[:2]] == [25, 100]
    assert "Kept from a former team: 100" in text_of(client_of(people[1].user).get(reverse("home")))


@pytest.mark.parametrize("has_left", [True, False])
def test_erasing_a_member_leaves_the_checks_that_their_extension_covered_on_time(instructor, lab, people, has_left):
    extensions.grant_extension(instructor, lab, people[1], days=7)
    with at(SOON_AFTER):
        submit(people[0], lab, RIGHT)
        if has_left:
            teams.move_to_team(instructor, lab, people[1], None)
        personal_data.erase_student(instructor, people[1])
        assert (grade(people[0]), feedback.history(allocation_of(people[0], lab))[0].points) == (100, 100)
        proposals.run(instructor, lab)
        assert grade(people[0]) == 100


def test_a_hidden_assignment_is_in_the_maximum_only_of_those_with_a_mark_in_it(instructor, course, group, student, box):
    hasty = make_student(group, "Франко")
    submit(student, box, RIGHT)
    mistake = make_assignment(course, BOX)
    submit(hasty, mistake, {"S": "9"})
    assignments.update_assignment(instructor, mistake, is_published=False)
    assert (grade(student), row_of(hasty).total, row_of(hasty).max_total) == (100, 25, 200)


def test_a_change_of_group_offers_to_excuse_the_student_from_the_twin(client, course, group, student):
    other = make_group(course, "ГТ-22")
    submit(student, make_assignment(course, BOX, groups=[group], title="Бак 21"), RIGHT)
    twin = make_assignment(course, BOX, groups=[other], title="Бак 22")
    preview = send(client, url("student", student), group=other.pk)
    assert rows_of(preview)[1] == "Шевченко Тарас ГТ-22 Бак 22: does not count → — / 100 Out of 100: 100 (A) → 50 (FX)"
    assert ("Excuse from “Бак 22”: Шевченко Тарас" in text_of(preview), row_of(student).group) == (True, "ГТ-21")
    confirm(client, preview, excuse=f"{student.pk}-{twin.pk}")
    assert (row_of(student).group, grade(student)) == ("ГТ-22", 100)


def test_adjustments_scale_with_the_assignments_points(instructor, course, group, student):
    weak = make_student(group, "Франко")
    box = make_assignment(course, BOX)
    submit(student, box, RIGHT)
    overrides.override_total(instructor, allocation_of(weak, box), Decimal(33), reason="On paper")
    overrides.adjust_points(instructor, box, student, Decimal(-10), reason="Untidy")
    overrides.adjust_points(instructor, box, weak, Decimal(10), reason="Keen")
    for points, totals in ((10, [9, Decimal("4.3")]), (7, [Decimal("6.3"), Decimal("3.01")]), (100, [90, 43])):
        assignments.set_points(instructor, box.parts.get(), Decimal(points))
        assert [row_of(person).total for person in (student, weak)] == totals
        assert [grade(person) for person in (student, weak)] == [90, 43]


def test_a_percentage_is_taken_of_the_points(client, course, student):
    large, small = make_assignment(course, BOX, points=80), make_assignment(course, BOX, points=15, defence_points=5)
    send(client, url("override-total", allocation_of(student, large)), total="50%", reason="On paper")
    submit(student, small, RIGHT)
    send(client, url("defence", small, student), points="40 %")
    send(client, url("adjustment", small, student), change="-10%", reason="Untidy")
    assert [cell.points for cell in row_of(student).cells] == [40, 15 + 2 - 2]
    assert "not a percentage" in text_of(send(client, url("rules", small), defence_points="20%"))


def spared_by_a_regrade(instructor, course, student, answers):
    """The step V = 30.3 is right for a height of 5.05 m. The height is then corrected, and no mark may fall."""
    box = make_assignment(course, BOX.replace("formula: P*h", "formula: P*b"))
    proposals.run(instructor, box, proposals.Proposal(rigs={box.parts.get(): {"h": 5.05}}))
    check = submit(student, box, {"S": "6", "V": "30.3", "P": "10"} | answers).submission
    proposals.run(instructor, box, proposals.Proposal(rigs={box.parts.get(): {"h": 4}}), let_none_fall=True)
    check.refresh_from_db()
    assert check.mark.kept_score is not None
    return check


@pytest.mark.parametrize(("step", "credit", "meanwhile"), [("V", 1, 100), ("V", 0, 75), ("S", 0, 75), ("S", 1, 100)])
def test_an_override_that_is_removed_leaves_a_spared_mark_as_it_was(
    instructor, course, student, step, credit, meanwhile
):
    check = spared_by_a_regrade(instructor, course, student, {"W": "30"})
    override = overrides.override_step(instructor, check, step, credit, reason="Appeal")
    assert grade(student) == meanwhile
    overrides.remove_override(instructor, override)
    assert grade(student) == 100


def test_a_step_that_a_regrade_spared_is_not_credited_twice(instructor, course, student):
    check = spared_by_a_regrade(instructor, course, student, {"W": "99"})
    overrides.override_step(instructor, check, "V", 1, reason="Appeal")
    assert grade(student) == 75
    overrides.override_step(instructor, check, "W", 1, reason="Appeal")
    assert grade(student) == 100


def test_a_late_check_never_lowers_the_mark(course, student):
    box = make_assignment(course, BOX, counting="last", due_at=DUE, late_policy="daily", late_penalty=10)
    submit(student, box, RIGHT)
    with at("2030-04-01T12:00"):
        assert (submit(student, box, CARRIED).status, grade(student)) == ("submitted", 100)


def test_a_late_check_can_raise_the_mark_and_a_later_one_cannot_undo_that(course, student):
    box = make_assignment(course, BOX, counting="last", due_at=DUE, late_policy="daily", late_penalty=10)
    submit(student, box, RIGHT)
    submit(student, box, HALF)
    assert grade(student) == 50
    with at(SOON_AFTER):
        submit(student, box, RIGHT)
        submit(student, box, CARRIED)
        assert grade(student) == 90


@pytest.mark.parametrize("is_collected", [False, True])
def test_a_new_teams_late_check_or_draft_does_not_lower_a_kept_mark(instructor, lab, people, is_collected):
    submit(people[0], lab, RIGHT)
    teams.move_to_team(instructor, lab, people[0], lab.teams.last())
    drafts.save_draft(allocation_of(people[2], lab), {"S": "9", "V": "45"})
    with at(SOON_AFTER):
        if is_collected:
            submissions.collect_drafts(instructor, lab)
        else:
            submit(people[2], lab, {"S": "9", "V": "45"})
        assert (grade(people[0]), grade(people[2])) == (100, 50 if is_collected else 25)


def test_earlier_answers_typed_back_are_an_unchecked_draft(instructor, course, student):
    box = make_assignment(course, BOX, counting="last", due_at=DUE)
    submit(student, box, RIGHT)
    submit(student, box, CARRIED)
    drafts.save_draft(allocation_of(student, box), RIGHT)
    page = work_page(student, box)
    assert (page.context["feedback"].score, page.context["part"].has_unchecked_changes) == (0.75, True)
    with at(SOON_AFTER):
        assert (len(submissions.collect_drafts(instructor, box)), grade(student)) == (1, 100)
        assert submissions.collect_drafts(instructor, box) == []


@pytest.mark.parametrize("is_edited_late", [False, True])
def test_a_draft_is_still_on_time_after_its_variant_is_corrected(instructor, course, student, is_edited_late):
    box = make_assignment(course, BOX, due_at=DUE)
    drafts.save_draft(allocation_of(student, box), {"S": "9", "V": "45", "P": "12", "W": "60"})
    with at(SOON_AFTER):
        if is_edited_late:
            drafts.save_draft(allocation_of(student, box), {"S": "1"})
        variants.change_variant(instructor, box.parts.get(), student, "2")
        assert (len(submissions.collect_drafts(instructor, box)), grade(student)) == (1, 100)


def test_a_draft_saved_in_time_and_checked_late_is_offered_for_collecting(instructor, course, student):
    box = make_assignment(course, BOX, **HALF_OFF)
    drafts.save_draft(allocation_of(student, box), RIGHT)
    with at(SOON_AFTER):
        client, work = client_of(instructor), allocation_of(student, box)
        submit(student, box, RIGHT)
        offers = {url("assignment", box): url("collect", box), url("work", work): url("collect-one", work)}
        assert (grade(student), [action in client.get(page).text for page, action in offers.items()]) == (
            50,
            [True] * 2,
        )
        client.post(url("collect", box))
        assert (grade(student), any(action in client.get(page).text for page, action in offers.items())) == (100, False)


def test_dealing_anew_revives_the_work_on_a_variant(instructor, student, box):
    submit(student, box, RIGHT)
    variants.change_variant(instructor, box.parts.get(), student, "2", confirmed=True)
    assert grade(student) is None
    variants.hand_out(instructor, box, "position", replace=True)
    assert (grade(student), drafts.get_draft(allocation_of(student, box)).answers) == (100, RIGHT)


def test_leaving_a_group_and_coming_back_revives_nothing(instructor, course, student, box):
    submit(student, box, RIGHT)
    variants.change_variant(instructor, box.parts.get(), student, "2", confirmed=True)
    for groups in ([make_group(course)], []):
        assignments.update_assignment(instructor, box, groups=groups)
    assert (grade(student), allocation_of(student, box).variant) == (None, "2")


@pytest.mark.parametrize("deadline", ["2030-03-01T23:59:59+02:00", "2030-10-27T03:30:00+02:00"])
def test_a_time_that_was_not_edited_is_kept(instructor, course, student, deadline):
    """The second is in the hour that comes twice, when the clocks go back."""
    box = make_assignment(course, BOX, **HALF_OFF)
    api_of(instructor).patch(reverse("api:assignment", args=[box.pk]), {"due_at": deadline})
    box.refresh_from_db()
    set_to = box.due_at
    with at(set_to.astimezone(course.zone).isoformat()[:19]) as clock:
        clock.move_to(set_to.timestamp())
        submit(student, box, RIGHT)
        assert "The rules are saved" in text_of(send(client_of(instructor), url("rules", box)))
    box.refresh_from_db()
    assert (box.due_at, grade(student)) == (set_to, 100)


@pytest.mark.parametrize("reopening", [{"due_at": "2030-04-01T12:00"}, {"due_at": ""}, {"late_policy": "once"}])
def test_reopening_withdraws_the_release_of_solutions(instructor, course, student, reopening):
    box = make_assignment(course, BOX, due_at=DUE)
    solution = reverse("student:solution", args=[allocation_of(student, box).pk])
    with at(SOON_AFTER):
        client, reader = client_of(instructor), client_of(student.user)
        assignments.release_solutions(instructor, box)
        assert "The worked solutions are released" in text_of(client.get(url("extension", box, student)))
        assert "no longer released" not in text_of(send(client, url("rules", box), title="Бак"))
        assert reader.get(solution).status_code == 200
        assert "no longer released" in text_of(send(client, url("rules", box), **reopening))
        assert reader.get(solution).status_code == 404


def test_extra_checks_hold_back_the_solution_of_that_student_alone(instructor, course, people):
    box = make_assignment(course, BOX, max_checks=1)
    submit(people[0], box, HALF)
    assignments.release_solutions(instructor, box, confirmed=True)
    extensions.grant_extension(instructor, box, people[0], extra_checks=1)
    assert [feedback.may_see_solution(allocation_of(person, box)) for person in people[:2]] == [False, True]
    submit(people[0], box, CARRIED)
    assert feedback.may_see_solution(allocation_of(people[0], box))


def test_a_step_that_the_instructor_accepts_shows_as_accepted(instructor, student, box):
    check = submit(student, box, RIGHT | {"W": "77"}).submission
    overrides.override_step(instructor, check, "W", 1, reason="A misprint")
    earlier = client_of(student.user).get(reverse("student:check", args=[check.allocation_id, 1]))
    for page in (work_page(student, box), earlier):
        assert page.context["summary"].counts == [("right", 3), ("accepted", 1)]
        assert ("Accepted" in text_of(page), "badge bad" in page.text, "aria-invalid" in page.text) == (
            True,
            False,
            False,
        )


@pytest.mark.parametrize("waits_for", ["the deadline", "an assignment to open"])
def test_a_grade_is_not_final_while_work_is_ahead(client, course, student, waits_for):
    submit(student, make_assignment(course, BOX, due_at=DUE if waits_for == "the deadline" else None), {"S": "6"})
    if waits_for != "the deadline":
        make_assignment(course, BOX, opens_at=kyiv("2030-03-01T09:00"), due_at=DUE)

    def pages():
        own, staff = client_of(student.user), client_of(course.instructors.get())
        addresses = [(own, reverse("home")), (staff, url("grades", course)), (staff, url("student", student))]
        pdf = PdfReader(BytesIO(staff.get(url("download", course, "pdf")).content))
        texts = [text_of(reader.get(address)) for reader, address in addresses]
        return [*texts, " ".join(pdf.pages[0].extract_text().split())]

    assert [("not final" in text, "незадовільно" in text, "25" in text) for text in pages()] == [
        (True, False, True)
    ] * 4
    with at(SOON_AFTER):
        assert [("not final" in text, "незадовільно" in text) for text in pages()] == [(False, True)] * 4


def test_ticked_problems_share_one_total(client, course):
    make_assignment(course)
    problems = [f"problem-3.2.{number}" for number in range(1, 6)]
    picker = client.get(url("new-assignment", course), {"worksheet": problems})
    assert "100 of the course’s 200 points: 50%" in text_of(picker)
    send(client, picker)
    homework = course.assignments.last()
    assert [part.points for part in homework.parts.all()] == [20] * 5
    assert homework.title == "Problems 3.2.1, 3.2.2, 3.2.3, 3.2.4, 3.2.5"
