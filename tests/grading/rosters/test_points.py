import contextlib
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.rosters.points import read_points
from grading.rosters.rows import RosterRow
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import read_tables

STUDENTS = [
    RosterRow("Гайдай", "Тарас Іванович", "007", "h@example.edu", "ГТ-21"),
    RosterRow("Дзюба", "Мар'яна Олегівна", "23-102", "d@example.edu", "ГТ-21"),
    RosterRow("Ткач", "Олена Петрівна", "23-103", "", "ГТ-21"),
    RosterRow("Ткач", "Ольга Петрівна", "23-104", "", "ГТ-22"),
]


def read(text, **options):
    return read_points(read_tables(text, of_numbers=True), STUDENTS, Decimal(20), **options)


@pytest.mark.parametrize(
    "text",
    [
        "Дзюба Мар’яна Олегівна\t15\nГайдай Тарас Іванович\t7,5",
        "# 2026-06-10\n# 2 rows\nПІБ,Бали\nДзюба Мар'яна,1.5E+01\nГайдай Тарас,7.5",
        "Дзюба\t15\nГайдай\t7,5",
        "1\tДзюба М. О.\t15\n2\tГайдай Т.І.\t7.50\n3\tТкач Олена\t\n\tСередній бал\t11,25",
        "Мар'яна Дзюба;75%\nТарас Гайдай;7,5/20",
        "Іспит\n№\tПІБ\tЗалікова\tБали\n1\tДзюба Мар'яна\t23-102\t15 б.\n2\tГайдай Тарас\t7\t7,5",
        "23-102\t15\n007\t7,5",
        "Залікова книжка\tБали\n23-102\t15\n7\t7,5",
        "Email address,Exam\nD@example.edu,15.00\nh@example.edu,7.50",
        "Ім'я,Прізвище,Іспит (Real),Last downloaded from this course\nМар'яна,Дзюба,15,179811\nТарас,Гайдай,7.5,179811",
        "Дзюба Мар'яна 15\nГайдай Тарас 7,5",
    ],
)
def test_points_find_their_students(text):
    result = read(text)
    assert (result.points, result.errors) == ({0: Decimal("7.5"), 1: Decimal(15)}, [])


def test_among_several_columns_the_title_or_the_user_chooses():
    text = "ПІБ\tМодуль\tІспит\nГайдай Тарас\t3\t12"
    asked = read(text)
    assert ([error.code for error in asked.errors], asked.points) == (["which_column"], {})
    assert asked.columns == [(1, "Модуль"), (2, "Іспит")]
    assert (read(text, title="іспит").points, read(text, title="Іспит", column=1).points) == ({0: 12}, {0: 3})


def test_a_group_tells_namesakes_apart():
    assert read("ПІБ\tГрупа\tБали\nТкач О. П.\tГТ-22\t9").points == {3: 9}


@pytest.mark.parametrize(
    ("line", "errors", "warnings"),
    [
        ("Ткач О. П.\t\t9", ["unclear_student"], []),
        ("Гайдай Тарас\t\t9", ["student_twice"], []),
        ("Дзюба Мар'яна\t\t21", ["points_outside"], []),
        ("Дзюба Мар'яна\t\t-1", ["points_outside"], []),
        ("Дзюба Мар'яна\t\t4/5", ["not_points"], []),
        ("Дзюба Мар'яна\t\t07.трав", ["not_points"], []),
        ("Дзюба Мар'яна\t\tн/я", [], ["absent_mark"]),
        ("Дзюба Ірина\t\t9", [], ["unknown_student"]),
        ("Дзюба Мар'яна\t23-103\t9", [], ["unknown_student"]),
    ],
)
def test_nothing_doubtful_becomes_points(line, errors, warnings):
    result = read(f"ПІБ\tЗалікова\tБали\nГайдай Тарас\t007\t5\n{line}")
    assert [[problem.code for problem in found] for found in (result.errors, result.warnings)] == [errors, warnings]
    assert result.points == {0: 5}


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("ПІБ\tБали\nГайдай Тарас\t5\n23-102\t9\nТкач Олена\t3", 3),
        ("ПІБ\tБали\nГайдай Тарас\t5\nd@example.edu\t9\nТкач Олена\t3", 3),
        ("ПІБ\tБали\nГайдай Тарас\t5\n\t9\nТкач Олена\t3", 3),
        ("Дзюба Мар’яна\t9\n23-103\t4\n23-104\t4", 1),
        ("Дзюба Мар’яна\t9\nГайдай Тарас 5", 2),
    ],
)
def test_no_row_with_points_is_left_out_in_silence(text, row):
    assert [problem.row for problem in read(text).warnings] == [row]


def test_bare_numbers_are_not_dealt_out_by_position():
    assert [error.code for error in read("7\n8\n9\n10").errors] == ["no_names"]


PIECES = st.sampled_from(["Гайдай", "Ткач Олена", "ПІБ", "007", "7,5", "99", "h@example.edu", *"\t\t\n\n %/-"])


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(PIECES, max_size=20).map("".join))
def test_any_text_gives_points_within_range_or_worded_problems(text):
    with contextlib.suppress(UnreadableError):
        result = read(text)
        assert all(map(str, result.errors + result.warnings))
        assert all(0 <= points <= 20 for points in result.points.values())
