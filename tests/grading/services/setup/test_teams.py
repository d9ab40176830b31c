from decimal import Decimal

import pytest

from grading.services import access
from grading.services.checks import drafts, overrides, submissions
from grading.services.grades import extensions
from grading.services.reports import standing
from grading.services.reports.review import group_table
from grading.services.setup import assignments, teams
from tests.builders import BOX, HALF, RIGHT, allocation_of, make_assignment, make_students, submit
from tests.grading.services.helpers import at, kyiv, refused, total_of


@pytest.fixture
def people(group):
    return make_students(group, 4)


@pytest.fixture
def lab(instructor, course, group, people):
    """Two teams of two."""
    assignment = make_assignment(course, BOX, variant_rule="", is_teamwork=True, due_at=kyiv("2099-01-01"))
    teams.split_group(instructor, assignment, group, 2)
    return assignment


def test_a_split_is_even_and_can_be_copied(instructor, course, group):
    make_students(group, 13)
    first, second = (make_assignment(course, BOX, variant_rule="", is_teamwork=True) for _ in range(2))
    lineups = [teams.members(team) for team in teams.split_group(instructor, first, group, 4)]
    assert list(map(len, lineups)) == [4, 3, 3, 3]
    assert teams.split_group(instructor, first, group, 4) == []
    assert [teams.members(team) for team in teams.copy_teams(instructor, second, first)] == lineups


def test_members_share_the_mark_and_one_can_be_adjusted(instructor, lab, people):
    submit(people[0], lab, HALF)
    overrides.adjust_points(instructor, lab, people[1], Decimal(-10), reason="Left early")
    assert [total_of(person) for person in people] == [50, 40, None, None]
    assert [row.earned.total for row in group_table(lab).rows] == [50, 40, None, None]
    assert standing.my_assignments(people[1].user)[0].points == 40
    assert list(access.own_allocations(people[2].user)) == [allocation_of(people[3], lab)]
    overrides.adjust_points(instructor, lab, people[1], Decimal(90), reason="Did it all")
    assert total_of(people[1]) == 100


def test_moving_between_teams_loses_nothing(instructor, lab, people):
    old, new = lab.teams.all()
    submit(people[0], lab, HALF)
    teams.move_to_team(instructor, lab, people[0], new)
    assert drafts.get_draft(old.allocations.get()).answers == HALF
    assert [total_of(person) for person in people] == [50, 50, None, None]
    submit(people[1], lab, RIGHT)
    assert [total_of(person) for person in people] == [50, 100, None, None]
    submit(people[2], lab, {"S": "9"})
    assert [total_of(person) for person in people] == [25, 100, 25, 25]
    with refused("has_work"):
        teams.delete_team(instructor, old)


def test_leaving_before_any_check_earns_nothing_from_the_old_team(instructor, lab, people):
    teams.move_to_team(instructor, lab, people[0], None)
    submit(people[1], lab, RIGHT)
    assert (total_of(people[0]), allocation_of(people[0], lab)) == (None, None)


def test_a_members_extension_covers_the_team(instructor, lab, people):
    extensions.grant_extension(instructor, lab, people[1], days=2)
    with at("2099-01-02"):
        assert submit(people[0], lab, RIGHT).submission
        assert submit(people[2], lab, RIGHT).submission is None


def test_a_moved_student_keeps_each_part_until_the_new_team_has_marked_that_one(instructor, course, group, people):
    labs = make_assignment(course, [BOX, BOX], variant_rule="", is_teamwork=True)
    old, new = teams.split_group(instructor, labs, group, 2)
    submit(people[0], labs, RIGHT)
    teams.move_to_team(instructor, labs, people[0], new)
    submissions.check(people[2].user, new.allocations.get(part__position=2), {"S": "9"})
    submissions.check(people[1].user, old.allocations.get(part__position=2), HALF)
    assert [total_of(person) for person in people] == [125, 150, 25, 25]
    assert standing.my_assignments(people[0].user)[0].points == 125


def test_a_mark_given_on_paper_goes_with_a_moved_student(instructor, lab, people):
    overrides.override_total(instructor, allocation_of(people[0], lab), Decimal(80), reason="On paper")
    teams.move_to_team(instructor, lab, people[0], None)
    assert total_of(people[0]) == 80


def test_a_check_made_under_a_members_extension_stays_on_time_when_they_leave(instructor, lab, people):
    lab = assignments.update_assignment(instructor, lab, late_policy="once", late_penalty=50)
    extensions.grant_extension(instructor, lab, people[1], days=7)
    with at("2099-01-02"):
        submit(people[0], lab, HALF)
    with at("2099-01-03"):
        teams.move_to_team(instructor, lab, people[1], None)
    assert [total_of(person) for person in people[:2]] == [50, 50]
    with at("2099-01-04"):
        assert submit(people[0], lab, RIGHT).terms.late_penalty == 0.5
