"""The preview of a class list is the last word, and a second list fills in what the first lacked."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from grading.models import User
from tests import builders
from tests.grading.views.instructor import browsing
from tests.grading.views.instructor.browsing import send, text_of, url

DEANS = "ПІБ;Залікова книжка;Група\nЗозуля Ірина Юріївна;23-202;ГТ-21\nКрук Остап Романович;23-203;ГТ-21"
MOODLE = "First name,Last name,Email address,Groups\nІрина,Зозуля,z@example.edu,ГТ-21\nОстап,Крук,k@example.edu,ГТ-21"
GRADES = "Ім'я,Прізвище,Індивідуальний номер,Електронна пошта\nІрина,Зозуля,23-202,z@example.edu"
ZOZULIA = ("Зозуля", "Ірина Юріївна", "23-202", "z@example.edu", "ГТ-21")
KRUK = ("Крук", "Остап Романович", "23-203", "k@example.edu", "ГТ-21")


@pytest.fixture
def preview(client, course):
    return lambda text, **fields: send(client, url("import", course), text=text, **({"group": ""} | fields))


@pytest.fixture
def confirm(client):
    return lambda page, **changes: send(client, page, confirm=page.context["digest"], **changes)


def listed(course):
    columns = ("family_name", "given_names", "record_book", "email", "group__name")
    return list(course.enrolments.order_by("id").values_list(*columns))


@pytest.mark.parametrize("lists", [(DEANS, MOODLE), (MOODLE, DEANS)])
def test_a_second_list_fills_the_blanks_and_says_so(course, preview, confirm, lists):
    confirm(preview(lists[0]))
    second = preview(lists[1])
    assert "Blanks will be filled for 2" in text_of(second)
    assert "updated: 2" in text_of(confirm(second))
    assert listed(course) == [ZOZULIA, KRUK]
    assert course.enrolments.order_by("id")[0].user.email == "z@example.edu"


def test_a_list_without_groups_needs_none_for_known_students(course, preview, confirm):
    confirm(preview(MOODLE))
    builders.make_group(course, "ГТ-22")
    confirm(preview(GRADES))
    assert listed(course)[0] == ("Зозуля", "Ірина", "23-202", "z@example.edu", "ГТ-21")


def test_a_differing_field_is_offered_and_changed_only_if_accepted(course, preview, confirm):
    confirm(preview(DEANS))
    confirm(preview(MOODLE))
    other = "ПІБ;Залікова;E-mail\nЗозуля І. Ю.;23-202;new@example.edu\nКрук Остап;23-203;other@example.edu"
    assert "E-mail: change z@example.edu to new@example.edu" in text_of(preview(other))
    confirm(preview(other), accept="0:email")
    assert listed(course) == [(*ZOZULIA[:3], "new@example.edu", "ГТ-21"), KRUK]


def test_a_namesake_with_another_number_may_be_called_the_same_student(course, preview, confirm):
    confirm(preview(DEANS))
    page = preview("ПІБ;Залікова;Група\nКрук Остап;23-230;ГТ-21")
    assert "This is Крук Остап Романович (ГТ-21, 23-203)" in text_of(page)
    confirm(page, accept="0:same")
    assert listed(course)[1:] == [("Крук", "Остап Романович", "23-230", "", "ГТ-21")]


def test_a_row_that_may_be_either_of_two_students_fills_nothing_unasked(course, preview, confirm):
    confirm(preview("ПІБ;Група\nТкач Олена;А-1\nТкач Ольга;А-1"))
    confirm(preview("ПІБ;Залікова;Група\nТкач О.;007;А-1"))
    assert [row[2] for row in listed(course)] == ["", ""]


@pytest.mark.parametrize("spelling", ["ГT-21", "гт 21"])
def test_a_group_spelt_otherwise_duplicates_nobody(course, preview, confirm, spelling):
    confirm(preview(DEANS))
    confirm(preview(f"ПІБ;Група\nЗозуля Ірина;{spelling}\nГайдай Тарас;{spelling}"))
    assert [(row[0], row[4]) for row in listed(course)] == [("Зозуля", "ГТ-21"), ("Крук", "ГТ-21"), ("Гайдай", "ГТ-21")]


@pytest.mark.parametrize("teacher", ["Олена,Викладаченко,other@example.edu", "Olena,V,Teacher@example.edu"])
def test_the_courses_own_instructor_starts_unticked(course, instructor, preview, confirm, teacher):
    details = {"family_name": "Викладаченко", "given_names": "Олена Іванівна", "email": "teacher@example.edu"}
    User.objects.filter(pk=instructor.pk).update(**details)
    page = preview(f'{MOODLE}\n{teacher},"ГТ-21, ГТ-22"')
    assert "Teaches this course." in text_of(page)
    confirm(page)
    assert [row[0] for row in listed(course)] == ["Зозуля", "Крук"]


def test_any_row_can_be_unticked_and_one_left_out_can_be_ticked(course, preview, confirm):
    confirm(preview(f"{DEANS}\nГайдай Тарас (відрахований);23-204;ГТ-21"), take=["1", "2"])
    assert [row[0] for row in listed(course)] == ["Крук", "Гайдай"]


def test_rows_are_corrected_in_the_preview(client, course, preview, confirm):
    page = confirm(preview(DEANS.replace("23-202", "01.груд")))
    assert listed(course) == []
    page = send(client, page, correct="1", **{"row0-record_book": "1-12"})
    assert "bad@" not in text_of(page)
    page = confirm(page, **{"row1-email": "bad@"})
    assert "Enter a valid email address" in text_of(page)
    confirm(page, **{"row1-email": "k@example.edu"})
    assert listed(course) == [("Зозуля", "Ірина Юріївна", "1-12", "", "ГТ-21"), KRUK]


def test_groups_are_renamed_and_merged(course, preview, confirm):
    confirm(preview("ПІБ;Група\nТкач Олена;А-1\nКрук Остап;А-2\nГайдай Тарас;А-3"), group0="Б-1", group1="Б-1")
    assert [row[4] for row in listed(course)] == ["Б-1", "Б-1", "А-3"]


def test_a_merge_that_would_fill_blanks_is_shown_first(course, preview, confirm):
    confirm(preview(DEANS))
    page = confirm(preview(MOODLE.replace("ГТ-21", "Потік")), group0="ГТ-21")
    assert [row[3] for row in listed(course)] == ["", ""]
    confirm(page)
    assert listed(course) == [ZOZULIA, KRUK]


def test_the_preview_names_the_encoding(client, course):
    page = send(client, url("import", course), file=SimpleUploadedFile("a.csv", DEANS.encode("cp1251")))
    assert "read in the Windows-1251 encoding" in text_of(page)


def test_a_move_that_changes_a_grade_is_previewed(client, course, preview, confirm):
    confirm(preview(f"{DEANS}\nГайдай Тарас;23-204;ГТ-22"))
    student, other = course.enrolments.get(family_name="Крук"), course.groups.get(name="ГТ-22")
    builders.submit(student, builders.make_assignment(course, builders.BOX))
    builders.make_assignment(course, builders.BOX, groups=[other])
    asked = confirm(preview("ПІБ;Залікова;Група\nКрук Остап;23-203;ГТ-22"), accept="0:group")
    assert "Fall" in text_of(asked)
    assert listed(course)[1][4] == "ГТ-21"
    browsing.confirm(client, asked)
    assert listed(course)[1][4] == "ГТ-22"
