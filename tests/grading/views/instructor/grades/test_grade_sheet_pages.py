"""The grade sheet of one assignment, and the file for Moodle."""

import io

import pypdf
import pytest

from grading.services.grades import excusals
from tests import builders
from tests.builders import BOX, HALF, RIGHT
from tests.grading.views.instructor.browsing import rows_of, text_of, url


@pytest.fixture
def pair(group):
    """Both have variant 1."""
    other = builders.make_group(group.course, "ГТ-22")
    return (
        builders.make_student(group, "Гайдай", "Тарас", record_book="007", email="h@example.edu"),
        builders.make_student(other, "Бондар", "Олена", record_book="008", email="b@example.edu"),
    )


def test_a_sheet_of_one_assignment_grades_by_it_alone(client, course, group, pair):
    homework = builders.make_assignment(course, BOX, points=10, title="Задача")
    coursework = builders.make_assignment(
        course, BOX, points=60, title="Курсова", groups=[group], counts_in_total=False
    )
    builders.submit(pair[0], homework, HALF)
    builders.submit(pair[0], coursework, RIGHT)
    assert "Гайдай Тарас 007 5 60 5 50" in " ".join(rows_of(client.get(url("grades", course))))
    alone = {"assignment": coursework.pk}
    assert rows_of(client.get(url("grades", course), alone))[2:] == ["Гайдай Тарас 007 60 60 100 A відмінно"]
    (page,) = pypdf.PdfReader(io.BytesIO(client.get(url("download", course, "pdf"), alone).content)).pages
    assert all(words in page.extract_text() for words in ("Курсова", "Гайдай Тарас", "відмінно"))
    assert "Бондар" not in page.extract_text()
    foreign = builders.make_assignment(builders.make_course(), BOX)
    assert client.get(url("grades", course), {"assignment": foreign.pk}).status_code == 404


def test_an_excused_student_has_a_maximum_of_their_own(client, instructor, course, pair):
    first, second = (builders.make_assignment(course, BOX, points=10) for _ in range(2))
    builders.submit(pair[0], first, RIGHT)
    excusals.excuse(instructor, second, pair[0], "Хвороба")
    assert "Гайдай Тарас 007 10 excused 10 / 10 100 A відмінно" in rows_of(client.get(url("grades", course)))


def test_the_page_for_moodle_names_the_choices_and_the_traps_of_this_file(client, course, pair):
    first, second = (builders.make_assignment(course, BOX, points=7, title=title) for title in ("Перша", "Друга"))
    for student, assignment in ((pair[0], first), (pair[1], first), (pair[1], second)):
        builders.submit(student, assignment, RIGHT)
    page = client.get(url("moodle-file", course))
    assert "Map from Email address Map to Email address" in text_of(page)
    assert "Blank cells in this file: 1." in text_of(page)
    assert "user number 7" not in text_of(page)
    assert rows_of(page)[1:] == ["Перша 7 0", "Друга 7 1"]
    choice = {"assignment": second.pk, "by": "record_book"}
    words = text_of(client.get(url("moodle-file", course), choice))
    assert "Map from ID number Map to ID number" in words
    assert "user number 7" in words
    assert "Blank cells in this file" not in words
    lines = client.get(url("download", course, "moodle"), choice).text.splitlines()
    assert lines == ["Student,ID number,Друга,Друга feedback", "Бондар Олена,008,7.00,Variant 1"]
