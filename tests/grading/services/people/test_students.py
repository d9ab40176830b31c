import pytest
from django.core.exceptions import ValidationError

from grading.models import Enrolment, User
from grading.rosters.rows import RosterRow as Row
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.people import students
from tests.builders import (
    BOX,
    RIGHT,
    allocation_of,
    make_assignment,
    make_course,
    make_group,
    make_instructor,
    submit,
)
from tests.grading.services.helpers import row_of, total_of

TARAS = Row("Шевченко", "Тарас Григорович", "007", "taras@example.edu")


def test_an_import_makes_groups_accounts_and_positions(instructor, course, group):
    rows = [TARAS, Row("Юрченко", "Євген", group="гт-21"), Row("Згурський", "Ілля", group="ГТ-22"), Row("李")]
    assert students.preview_import(course, rows, group).new_groups == ("ГТ-22",)
    assert not Enrolment.objects.exists()
    created = students.import_students(instructor, course, rows, group).created
    assert [(e.group.name, e.position, e.user.username) for e in created] == [
        ("ГТ-21", 1, "shevchenko.t"),
        ("ГТ-21", 2, "yurchenko.y"),
        ("ГТ-22", 1, "zghurskyi.i"),
        ("ГТ-21", 3, "student"),
    ]
    assert Enrolment.objects.get(pk=created[0].pk).record_book == "007"
    assert not created[0].user.has_usable_password()


def test_one_bad_row_imports_nothing_and_every_fault_is_named(instructor, course, group):
    with pytest.raises(ValidationError) as caught:
        students.import_students(instructor, course, [TARAS, Row("Франко", email="no"), Row("Ж" * 151)], group)
    assert [message.split(",")[0] for message in caught.value.messages] == ["Student 2", "Student 3"]
    assert (Enrolment.objects.count(), User.objects.count()) == (0, 1)


@pytest.mark.parametrize(
    ("row", "is_new"),
    [
        (TARAS, False),
        (Row("ШЕВЧЕНКО", "тарас  григорович"), False),
        (Row("Шевченко", "Т. Г."), False),
        (Row("Шевченко", "Тарас", "7"), False),
        (Row("Кобзар", "Тарас Григорович", "007"), False),
        (Row("Шевченко", "Тарас", email="TARAS@example.edu", group="ГТ-22"), False),
        (Row("Шевченко", "Тарас Григорович", "008"), True),
        (Row("Шевченко", "Тарас Григорович", email="other@example.edu"), True),
        (Row("Шевченко", "Тарас Григорович", group="ГТ-22"), True),
        (Row("Шевченко", "Катерина", email="taras@example.edu"), True),
        (Row("Шевченко", "Тарас Іванович"), True),
        (Row("Франко", "Іван", "007", group="ГТ-22"), True),
    ],
)
def test_who_is_a_newcomer(instructor, course, group, row, is_new):
    students.import_students(instructor, course, [TARAS], group)
    assert bool(students.preview_import(course, [row], group).newcomers) == is_new


def test_namesakes_stay_two_people_however_often_they_are_imported(instructor, course, group):
    twins = [Row("Мельник", "Олена")] * 2
    assert all(line.has_namesake for line in students.import_students(instructor, course, twins, group).lines)
    students.import_students(instructor, course, twins, group)
    assert list(course.enrolments.values_list("user__username", flat=True)) == ["melnyk.o", "melnyk.o2"]


def test_a_newcomer_at_the_top_of_the_list_changes_nobodys_variant(instructor, course, group):
    (taras,) = students.import_students(instructor, course, [TARAS], group).created
    box = make_assignment(course, BOX)
    (newcomer,) = students.import_students(instructor, course, [Row("Антонич", "Богдан"), TARAS], group).created
    assert (allocation_of(taras, box).variant, allocation_of(newcomer, box).variant) == ("1", "2")


def test_an_account_is_reused_only_within_the_same_instructors_courses(instructor, course, group):
    def account_in(other):
        return students.import_students(instructor, other, [TARAS], make_group(other)).created[0].user

    colleagues = make_course(make_instructor())
    colleagues.instructors.add(instructor)
    known_to_a_colleague = account_in(colleagues)
    own = account_in(course)
    assert own != known_to_a_colleague
    assert account_in(make_course(instructor)) == own


def test_work_goes_with_a_student_who_moves_or_leaves_and_returns(instructor, course, group, student):
    second = make_group(course)
    started, untouched = (make_assignment(course, BOX, groups=[group]) for _ in range(2))
    theirs = make_assignment(course, BOX, groups=[second])
    submit(student, started, RIGHT)
    students.move_student(instructor, student, second)
    assert allocation_of(student, untouched) is None
    assert allocation_of(student, theirs) is not None
    assert (row_of(student).total, row_of(student).total_100) == (100, 50)
    students.remove_student(instructor, student)
    assert grade_sheet(course).rows == ()
    students.restore_student(instructor, student)
    assert total_of(student) == 100
