from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError

from grading.models import Assignment, AuditEntry, Course, Snapshot, User
from grading.services.checks import defences, drafts, overrides
from grading.services.library import worksheets
from grading.services.people import students
from grading.services.setup import assignments, course_copy, courses, teams
from grading.services.setup.assignments import PartSpec
from solver.worksheet import WorksheetError
from tests.builders import BOX, HALF, allocation_of, make_assignment, make_course, make_group, make_version, submit
from tests.grading.services.helpers import kyiv, refused, total_of


@pytest.mark.parametrize(
    "rules",
    [
        {"opens_at": kyiv("2026-10-02"), "due_at": kyiv("2026-10-01")},
        {"feedback": "after_deadline"},
        {"max_checks": 0},
        {"figures": 2},
        {"carried_credit": float("nan")},
        {"late_penalty": 101},
        {"points": 0},
        {"title": "a\0b"},
        {"worksheet": "no-such-thing"},
    ],
)
def test_bad_rules_create_nothing(course, rules):
    with pytest.raises(ValidationError):
        make_assignment(course, **{"worksheet": BOX} | rules)
    assert not Assignment.objects.exists()


def test_another_courses_worksheet_or_group_is_refused(instructor, course):
    with refused("other_course"):
        assignments.create_assignment(instructor, course, [PartSpec(make_version(make_course()))])
    with refused("other_course"):
        make_assignment(course, BOX, groups=[make_group()])


def test_a_change_is_audited_and_marking_settings_cannot_slip_past_a_regrade(instructor, box):
    assignments.update_assignment(instructor, box, max_checks=3, counting="best")
    entry = AuditEntry.objects.first()
    assert (entry.actor, entry.action, entry.details) == (
        instructor,
        "assignment.changed",
        {"changes": {"max_checks": [10, 3]}},
    )
    with pytest.raises(TypeError):
        assignments.update_assignment(instructor, box, figures=5)


def test_parts_and_points_change_the_total(instructor, course, student, box):
    submit(student, box, HALF)
    added = assignments.add_part(instructor, box, PartSpec(make_version(course), Decimal(5)))
    assert added.allocations.get().enrolment == student
    assert Snapshot.objects.count() == 1
    assignments.set_points(instructor, box.parts.first(), Decimal(15))
    assert total_of(student) == Decimal("7.5")


def test_submitted_work_is_never_deleted(instructor, course, group, student, box):
    submit(student, box, HALF)
    with refused("has_work"):
        assignments.delete_assignment(instructor, box)
    with refused("has_work"):
        assignments.update_assignment(instructor, box, is_teamwork=True)
    with refused("has_work"):
        courses.delete_course(instructor, course)
    with refused("not_empty"):
        courses.delete_group(instructor, group)
    with refused("in_use"):
        worksheets.delete_own(instructor, course.own_worksheets.get())


def test_an_unused_course_is_deleted_with_its_students_accounts(instructor, course, box):
    courses.delete_course(instructor, course)
    assert (Course.objects.count(), list(User.objects.all())) == (0, [instructor])


def test_a_copy_has_the_assignments_but_no_students_or_dates(instructor, course, student):
    make_assignment(course, BOX, due_at=kyiv("2026-10-01"), feedback="after_deadline", max_checks=3)
    copy = course_copy.copy_course(instructor, course, title="Next year")
    assignment = copy.assignments.get()
    assert (assignment.max_checks, assignment.due_at, assignment.is_published) == (3, None, False)
    assert assignment.parts.get().version.worksheet.course == copy
    assert not copy.enrolments.exists()


def test_versions_keep_bad_text_and_leave_a_live_assignment_alone(instructor, course, box):
    own, part = course.own_worksheets.get(), box.parts.get()
    assert worksheets.save_version(instructor, own, BOX).number == 1
    with pytest.raises(WorksheetError):
        worksheets.save_version(instructor, own, BOX.replace("S*h", "S*hh"))
    assert "S*hh" in course.own_worksheets.get().working_text
    assert worksheets.newer_source(part) is None
    second = worksheets.save_version(instructor, own, BOX.replace("value: 5", "value: 6"))
    assert (second.number, worksheets.newer_source(part)) == (2, second)
    assert box.parts.get().snapshot_id == part.snapshot_id


def test_points_given_without_a_check_are_not_deleted_unawares(instructor, course, student):
    paper = make_assignment(course, [BOX, BOX])
    allocation = allocation_of(student, paper)
    overrides.override_total(instructor, allocation, Decimal(80), reason="On paper")
    oral = make_assignment(course, BOX, defence_points=Decimal(10))
    defences.record_defence(instructor, oral, student, Decimal(7))
    for attempt in (
        lambda: assignments.update_assignment(instructor, paper, is_teamwork=True),
        lambda: assignments.remove_part(instructor, allocation.part),
        lambda: assignments.delete_assignment(instructor, paper),
        lambda: assignments.delete_assignment(instructor, oral),
        lambda: courses.delete_course(instructor, course),
    ):
        with refused("has_work"):
            attempt()
    assert total_of(student) == 87


def test_an_emptied_group_is_kept_while_its_team_has_a_draft(instructor, course, group, student):
    lab = make_assignment(course, BOX, variant_rule="", is_teamwork=True)
    teams.split_group(instructor, lab, group, 4)
    drafts.save_draft(allocation_of(student, lab), HALF)
    students.move_student(instructor, student, make_group(course))
    with refused("not_empty"):
        courses.delete_group(instructor, group)
