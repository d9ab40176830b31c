from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.gradebook import grades, totals
from grading.models import scale_presets
from grading.models.scales import default_scale, validate_scale
from grading.services.checks import defences, overrides
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.reports import review, standing
from grading.services.setup import assignments, courses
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
from tests.grading.services.helpers import refused, row_of, total_of


@pytest.mark.parametrize(
    ("total", "expected"),
    [
        ("0", (0, "F")),
        ("59.49", (59, "FX")),
        ("59.5", (60, "E")),
        ("74", (74, "D")),
        ("74.5", (75, "C")),
        ("89.5", (90, "A")),
    ],
)
def test_a_half_goes_up_before_the_band_is_found(total, expected):
    whole = totals.out_of_100(Decimal(total), Decimal(100))
    assert (whole, totals.band_for(default_scale(), whole)["letter"]) == expected


@pytest.mark.parametrize(
    ("score", "worth", "expected"), [(0.125, 1, "0.13"), (0.285, 1, "0.29"), (1 / 3, 10, "3.33"), (1 / 600, 3, "0.01")]
)
def test_points_round_as_on_paper_whatever_binary_floats_say(score, worth, expected):
    assert grades.points_for(score, Decimal(worth)) == Decimal(expected)


def test_no_work_is_blank_and_wrong_work_is_zero(group, student, box):
    tried = make_student(group)
    submit(tried, box, {"S": "1000"})
    assert (row_of(student).total, row_of(student).total_100, row_of(student).ects) == (None, None, "")
    assert (row_of(tried).total, row_of(tried).total_100, row_of(tried).ects) == (0, 0, "F")


def test_the_total_is_out_of_the_students_own_assignments(instructor, course, group, student):
    submit(student, make_assignment(course, [BOX, BOX], points=10), CARRIED)
    make_assignment(course, BOX, groups=[make_group(course)])
    make_assignment(course, BOX, is_published=False)
    assert [column.max_points for column in grade_sheet(course).columns] == [20, 100]
    assert [column.max_points for column in grade_sheet(course, group).columns] == [20]
    assert (row_of(student).total, row_of(student).total_100) == (Decimal("7.5"), 38)
    scale = [{"minimum": 38, "letter": "P", "national": "так"}, {"minimum": 0, "letter": "F", "national": "ні"}]
    assert grade_sheet(courses.update_course(instructor, course, grading_scale=scale)).rows[0].national == "так"


def test_scales_are_checked():
    for scale in scale_presets().values():
        validate_scale(scale)
    for bad in (
        [],
        {"minimum": 0},
        default_scale()[:-1],
        default_scale()[::-1],
        [{"minimum": "0", "letter": "", "national": ""}],
    ):
        with pytest.raises(ValidationError):
            validate_scale(bad)


def test_names_are_in_ukrainian_order(course, group):
    for name in ["Їжак", "Ґава", "Іваненко", "Гнатюк", "Євтух", "Ерстенюк"]:
        make_student(group, name)
    assert [row.family_name[0] for row in grade_sheet(course).rows] == list("ГҐЕЄІЇ")


def test_the_defence_counts_and_its_questions_are_spread(instructor, course, group, student):
    other = make_student(group)
    box = make_assignment(course, BOX, points=80, defence_points=Decimal(20))
    drawn = [
        q.en for e in (student, other) for q in defences.questions_of(defences.draw_questions(instructor, box, e, 2))
    ]
    assert len(set(drawn)) == 4
    submit(student, box, HALF)
    with refused("bad_points"):
        defences.record_defence(instructor, box, student, Decimal(21))
    defences.record_defence(instructor, box, student, Decimal("15.5"))
    assert total_of(student) == standing.my_assignments(student.user)[0].points == Decimal("55.5")
    assert total_of(other) is None


def test_the_step_map_blames_the_slip_and_not_what_follows(group, student, box):
    submit(student, box, RIGHT | {"S": "60", "V": "300"})
    submit(make_student(group), box, {"S": "90", "V": "450"})
    found = review.step_map(box.parts.get(), group)
    assert [row.verdicts for row in found.rows] == [
        ["wrong", "carried", "right", "right"],
        ["wrong", "carried", "blank", "blank"],
    ]
    assert found.stumbles == [2, 0, 0, 0]
    assert [(slip.step.id, slip.students) for slip in found.slips] == [("S", 2)]


def test_queries_do_not_grow_with_the_students(course, group, student, box):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            grade_sheet(course)
            review.group_table(box)
            review.step_map(box.parts.get())
        return len(captured)

    submit(student, box, HALF)
    few = queries()
    for enrolment in make_students(group, 5):
        submit(enrolment, box, HALF)
    assert queries() == few


def test_a_hidden_assignment_gives_the_same_grade_on_the_groups_sheet_and_the_courses(instructor, course, student, box):
    classmate, stranger = make_student(student.group, "Франко"), make_student(make_group(course), "Стус")
    hidden = make_assignment(course, BOX)
    submit(student, box, RIGHT)
    for absent in (classmate, stranger):
        overrides.override_total(instructor, allocation_of(absent, box), Decimal(100), reason="On paper")
    submit(student, hidden, HALF)
    assignments.update_assignment(instructor, hidden, is_published=False)
    by_group = [row for person in (student, stranger) for row in grade_sheet(course, person.group).rows]
    for rows in (grade_sheet(course).rows, by_group):
        assert {row.enrolment_id: row.total_100 for row in rows} == {
            student.pk: 75,
            classmate.pk: 100,
            stranger.pk: 100,
        }
