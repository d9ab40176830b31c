from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError

from grading.models import Allocation
from grading.services import access
from grading.services.checks import drafts, feedback, overrides
from grading.services.grades import extensions
from grading.services.people import students
from grading.services.reports import standing
from grading.services.setup import assignments, variants
from tests.builders import BOX, CARRIED, HALF, allocation_of, make_assignment, make_instructor, make_student, submit
from tests.grading.services.helpers import at, kyiv, refused, total_of

DUE = kyiv("2026-10-21 18:00")


@pytest.mark.parametrize(
    ("setting", "when", "points", "sees_steps"),
    [
        ("steps", "2026-10-21 17:00", 75, True),
        ("score", "2026-10-22 17:00", 75, False),
        ("after_deadline", "2026-10-21 18:00", None, False),
        ("after_deadline", "2026-10-21 18:01", 75, True),
    ],
)
def test_what_a_student_sees(student, course, setting, when, points, sees_steps):
    box = make_assignment(course, BOX, feedback=setting, due_at=DUE)
    with at("2026-10-20 10:00"):
        submission = submit(student, box, CARRIED).submission
    with at(when):
        seen, (home,) = feedback.feedback_for(submission), standing.my_assignments(student.user)
    assert (seen.points, home.points, home.parts[0].points) == (points, points, points)
    assert (seen.result is not None, seen.is_counted) == (sees_steps, points is not None)


def test_solutions_are_released_with_a_warning_and_wait_for_an_extension(student, group, course, instructor):
    other = make_student(group, "Франко")
    box = make_assignment(course, BOX, feedback="after_deadline", due_at=DUE)
    extensions.grant_extension(instructor, box, other, days=3)
    with at("2026-10-22 10:00"):
        assert not feedback.may_see_solution(allocation_of(student, box))
        with refused("still_open"):
            assignments.release_solutions(instructor, box)
        assignments.release_solutions(instructor, box, confirmed=True)
        assert feedback.may_see_solution(allocation_of(student, box))
        assert not feedback.may_see_solution(allocation_of(other, box))
        assert feedback.feedback_for(submit(other, box, HALF).submission).score is None
    with at("2026-10-25 10:00"):
        assert feedback.may_see_solution(allocation_of(other, box))
        replaced = allocation_of(other, box)
        variants.change_variant(instructor, replaced.part, other, "3", confirmed=True)
        replaced.refresh_from_db()
        assert not feedback.may_see_solution(replaced)


def test_home_warns_of_unchecked_changes(student, box):
    def part():
        return standing.my_assignments(student.user)[0].parts[0]

    assert (part().filled_count, part().has_unchecked_changes) == (0, False)
    submit(student, box, HALF)
    assert not part().has_unchecked_changes
    drafts.save_draft(allocation_of(student, box), {"P": "10"})
    assert (part().filled_count, part().has_unchecked_changes) == (3, True)


def test_an_override_of_a_step_follows_the_same_text_into_later_checks(student, box, instructor):
    first = submit(student, box, {"S": "7", "V": "35"}).submission
    override = overrides.override_step(instructor, first, "S", 0.5, reason="Misprint", comment="Half is yours")
    assert total_of(student) == Decimal("37.5")
    seen = feedback.feedback_for(submit(student, box, CARRIED).submission)
    assert (seen.points, seen.decisions) == (Decimal("87.5"), {"S": feedback.StepDecision(0.5, "Half is yours")})
    assert feedback.feedback_for(submit(student, box, CARRIED | {"S": "8", "V": "40"}).submission).points == 75
    overrides.remove_override(instructor, override)
    assert total_of(student) == 75


def test_an_override_of_the_total_needs_a_reason_but_no_submission(student, course, instructor):
    allocation = allocation_of(student, make_assignment(course, BOX, points=30))
    with refused("bad_points"):
        overrides.override_total(instructor, allocation, Decimal(31), reason="On paper")
    with pytest.raises(ValidationError, match="reason"):
        overrides.override_total(instructor, allocation, Decimal(10), reason=" ")
    overrides.override_total(instructor, allocation, Decimal(10), reason="On paper")
    assert total_of(student) == standing.my_assignments(student.user)[0].points == 10


def test_a_student_reaches_only_their_own_open_work(student, group, course, instructor):
    other = make_student(group, "Франко")
    box = make_assignment(course, BOX)
    make_assignment(course, BOX, is_published=False)
    make_assignment(course, BOX, opens_at=kyiv("2099-01-01"))
    mine = submit(student, box, HALF).submission
    submit(other, box, HALF)
    assert list(access.own_allocations(student.user)) == [mine.allocation]
    assert [a for a in Allocation.objects.all() if access.own_allocation(student.user, a.pk)] == [mine.allocation]
    assert [(s.is_upcoming, len(s.parts)) for s in standing.my_assignments(student.user)] == [(False, 1), (True, 0)]
    assert access.submissions(instructor).count() == 2
    assert not access.submissions(student.user).exists()
    assert not access.submissions(make_instructor()).exists()
    students.remove_student(instructor, student)
    assert not access.own_allocations(student.user).exists()
    assert access.own_allocation(student.user, mine.allocation_id) is None


@pytest.mark.parametrize("rules", [{}, {"due_at": DUE, "late_policy": "daily", "late_penalty": 5}])
def test_releasing_solutions_warns_while_checks_are_accepted(course, instructor, rules):
    with at("2026-11-01 10:00"):
        with refused("still_open"):
            assignments.release_solutions(instructor, make_assignment(course, BOX, **rules))
        assert assignments.release_solutions(instructor, make_assignment(course, BOX, due_at=DUE)).solutions_released_at
