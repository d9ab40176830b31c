import contextlib
from dataclasses import astuple

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.reading import read_roster
from grading.rosters.rows import MAX_LENGTHS, RosterRow
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import read_tables
from tests.grading.spreadsheets.workbooks import xlsx

A, B = "Іваненко Мар'яна Ігорівна", "Ґудзь Євген Петрович"
NAMES = ["Іваненко|Мар'яна Ігорівна", "Ґудзь|Євген Петрович"]
SHORT_NAMES = ["Іваненко|Мар'яна", "Ґудзь|Євген"]
BOOKS = [f"{NAMES[0]}|007", f"{NAMES[1]}|21-047"]
GROUPS = [f"{NAMES[0]}|ТЕ-21", f"{NAMES[1]}|ГТ-21/1"]


def read(source, mappings=None):
    return read_roster(read_tables(source), mappings)


def students(source, mappings=None):
    roster = read(source, mappings)
    assert roster.errors == ()
    return ["|".join(filter(None, astuple(row))) for row in roster.rows]


def codes(problems):
    return [problem.code for problem in problems]


@pytest.mark.parametrize(
    "text",
    [
        f"{A}\n{B}",
        f"1) {A};\n2) {B};",
        f"1.{A}\n\n2 {B}",
        f"• {A}\n• {B}",
        f"1.\t{A}\n2.\t{B}",
        f"Студенти\n{A}\n{B}\nВсього: 2",
        f"Список студентів 2 курсу\nГідравліка\n1. {A}\n2. {B}\nСтароста Бойко І. І.",
        f"Гідравліка\n{A}\n{B}",
        "Іваненко Мар’яна Ігорівна (староста)\nҐудзь  Євген Петрович",
        "Іваненко Марʼяна Ігорівна - староста\nЄвген Петрович Ґудзь",
        "ПІБ\nІваненко, Мар'яна Ігорівна\nҐудзь, Євген Петрович",
        "Іваненко;Мар'яна;Ігорівна\nҐудзь;Євген;Петрович",
        "Мар'яна;Ігорівна;Іваненко\nЄвген;Петрович;Ґудзь",
        "Отчество;Имя;Фамилия\nІгорівна;Мар'яна;Іваненко\nПетрович;Євген;Ґудзь",
        "№;ПІБ;;\n1;Іваненко;Мар'яна;Ігорівна\n2;Ґудзь;Євген;Петрович",
        "№;Студент;;\n;Прізвище;Ім'я;По батькові\n1;Іваненко;Мар'яна;Ігорівна\n2;Ґудзь;Євген;Петрович",
        f"№;Прізвище\n1;{A}\n2;{B}\n3;\n4;",
        f"ПІБ керівника;П.І.Б. студента;Дата народження\nБойко Іван;{A};01.02.2005\nБойко Іван;{B};03.04.2005",
        f"1;{A};бюджет;01.02.2005\n2;{B};контракт;03.04.2005",
    ],
)
def test_names(text):
    assert students(text) == NAMES


@pytest.mark.parametrize(
    "text",
    [
        "Мар'яна Іваненко\nЄвген Ґудзь",
        "Мар'яна,Іваненко\nЄвген,Ґудзь",
        "Іваненко, Мар'яна\nҐудзь, Євген",
        "Name,Surname\nМар'яна,Іваненко\nЄвген,Ґудзь",
        "Full name\nМар'яна Іваненко\nЄвген Ґудзь",
        "Ім’я та прізвище;Бал\nМар'яна Іваненко;5\nЄвген Ґудзь;4",
    ],
)
def test_the_order_of_two_names(text):
    assert students(text) == SHORT_NAMES


@pytest.mark.parametrize(
    ("typed", "parts"),
    [
        ("Іваненко І. І.", "Іваненко|І. І."),
        ("І.І.Іваненко", "Іваненко|І.І."),
        ("Зорян ІВАНЕНКО", "ІВАНЕНКО|Зорян"),
        ("Бойко – Їжак Олексій", "Бойко-Їжак|Олексій"),
        ("Мазуркевич Іван Ілліч", "Мазуркевич|Іван Ілліч"),
        ("Алієв Руслан Ахмед огли", "Алієв|Руслан Ахмед огли"),
        ("van der Berg Anna", "van der Berg|Anna"),
        ("Ван Лі", "Ван|Лі"),
        ("Староста Іван Петрович", "Староста|Іван Петрович"),
        ("Декан Зорян", "Декан|Зорян"),
        ("=1+1", "=1+1"),
        ("<script>", "<script>"),
        ('#read("x")', '#read("x")'),
    ],
)
def test_unusual_names_are_kept(typed, parts):
    assert students(f"ПІБ;Залікова\n{typed};007") == [f"{parts}|007"]


@pytest.mark.parametrize(
    "text",
    [
        f"1;{A};007\n2;{B};21-047",
        f"007\t{A}\n21-047\t{B}",
        f"1. {A} 007\n2. {B} 21-047",
        f"ФИО;№ зачётной книжки\n{A};№ 007\n{B};21–047\nИтого:;2",
        f"Lp;Nazwisko;Numer\n1;{A};007\n2;{B};21-047",
        f"№;Прізвище, ім'я та по батькові;Номер\nз/п;;залікової книжки\n1;2;3\n1;{A};007\n2;{B};21-047",
        f"№;;Номер залікової книжки\n;Прізвище та ініціали;\n1;{A};007\n2;{B};21-047",
        f"ПІБ;Залікова\n{A};007\n\nЗалікова;ПІБ\n21-047;{B}",
        f"№;ПІБ;№ ІНП\n1;{A};007\n2;{B};21-047\n;Декан факультету;Бойко І. І.\n;______;\nМетодист;Ткач Олена;",
        f"№;ПІБ;Залікова\n1;{A};007\n2;{B};21-047\n;Усього оцінок;Сума балів\n;5;90-100",
        f"{A};0501234567;007\n{B};0671234567;21-047",
        f"| ПІБ | Record book |\n|---|---|\n| {A} | 007 |\n| {B} | 21-047 |",
    ],
)
def test_record_books(text):
    assert students(text) == BOOKS


@pytest.mark.parametrize("typed", ["2100183.0", "2100183,00", "2 100 183", "2,100,183"])
def test_a_number_format_is_taken_off_a_record_book(typed):
    assert read(f"ПІБ;Залікова\n{A};{typed}").rows[0].record_book == "2100183"


@pytest.mark.parametrize(
    "text",
    [
        f"Група ТЕ-21\n{A}\n\nГрупа ГТ-21/1\n{B}",
        f"№;ПІБ\nТЕ-21;\n1;{A}\n;ГТ-21/1\n1;{B}",
        f"Список студентів групи ТЕ-21\n№;ПІБ\n1;{A}\nСписок студентів групи ГТ-21/1\n№;ПІБ\n1;{B}",
        f'ПІБ,Groups\n{A},"Лабораторні, ТЕ-21"\n{B},ГТ-21/1',
        f"{A};ТЕ–21\n{B};ГТ-21/1",
    ],
)
def test_groups(text):
    assert students(text) == GROUPS


def test_a_group_cell_merged_down_its_students():
    roster = read(f"Група;ПІБ\nТЕ-21;{A}\n;{B}\n;Бойко Іван\nТЕ-22;Ткач Олена\n;Ткач Ольга")
    assert [row.group for row in roster.rows] == ["ТЕ-21"] * 3 + ["ТЕ-22"] * 2
    assert codes(roster.warnings) == ["filled_groups"]


def test_sheets_are_groups_and_notes_and_repeats_are_left_out():
    data = xlsx({"ТЕ-21": [["ПІБ"], [A]], "ГТ-22": [[B]], "Нотатки": [["Здати Звіт"]], "Аркуш4": [["ПІБ"], [A], [B]]})
    assert students(data) == [f"{NAMES[0]}|ТЕ-21", f"{NAMES[1]}|ГТ-22"]
    assert codes(read(data).warnings) == ["skipped_sheet", "repeated_sheet"]


@pytest.mark.parametrize(
    "header",
    [
        "First name,Last name,ID number,Institution,Department,Email address,Assignment: Task (Real)",
        "Ім'я,Прізвище,Індивідуальний номер,Заклад,Відділ,Електронна пошта,Загальне за курс (Бали)",
        "Имя,Фамилия,Индивидуальный номер,Учреждение,Отдел,Адрес электронной почты,Итог",
    ],
)
def test_moodle_gradebook(header):
    assert students(f"{header}\nЄвген,Ґудзь,007,,,s@example.edu,7.50") == ["Ґудзь|Євген|007|s@example.edu"]


@pytest.mark.parametrize(
    ("heading", "gap", "name", "tester"),
    [("Student", "", '"Ґудзь, Євген"', '"Student, Test"'), ("LastName,FirstName", ",", "Ґудзь,Євген", "Student,Test")],
)
def test_canvas_gradebook(heading, gap, name, tester):
    roster = read(
        f"{heading},ID,SIS User ID,SIS Login ID,Section,Task 1 (4321),Current Score\n"
        f"{gap},,,,,Manual Posting,\n    Points Possible{gap},,,,,10.00,(read only)\n"
        f"{name},101,007,s@example.edu,ГТ-21,7.50,75\n{tester},102,,5f3a9c,ГТ-21,,"
    )
    assert (roster.rows, roster.errors) == ((RosterRow("Ґудзь", "Євген", "007", "s@example.edu", "ГТ-21", "101"),), ())


@pytest.mark.parametrize(
    ("line", "code", "column"),
    [
        (";008;;ТЕ-21", "no_name", 1),
        ("12345;008;;ТЕ-21", "not_a_name", 1),
        ("?удзь ?вген;008;;ТЕ-21", "lost_letters", 1),
        (f"{B.encode().decode('cp1251')};008;;ТЕ-21", "lost_letters", 1),
        (f"{'Я' * 151} Іван;008;;ТЕ-21", "too_long", 1),
        (f"{B};2,1E+11;;ТЕ-21", "spoilt_number", 2),
        (f"{B};2021-04-01;;ТЕ-21", "spoilt_number", 2),
        (f"{B};008;s.example.edu;ТЕ-21", "bad_email", 3),
        (f"{B};008;ye hudz@example.edu;ТЕ-21", "bad_email", 3),
        ("Ґудзь;Євген;008;;ТЕ-21", "extra_cells", 5),
    ],
)
def test_an_error_gives_row_column_and_reason(line, code, column):
    (error,) = read(f"ПІБ;Залікова;E-mail;Група\n{A};007;-;ТЕ-21\n\n{line}").errors
    assert (error.code, error.row, error.column) == (code, 4, column)


def test_a_problem_is_worded_in_the_active_language():
    (error,) = read(f"ПІБ;Пошта\n{A};abc").errors
    assert str(error) == "Row 2, column B: “abc” is not an e-mail address."
    with translation.override("uk"):
        assert str(error) == "Рядок 2, стовпець B: «abc» не є адресою електронної пошти."


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("1;2\n3;4", "no_students"),
        ("ПІБ;Група", "no_students"),
        (f"№;ПІБ;№;ПІБ\n1;{A};2;{B}", "side_by_side"),
        (f"{A}, {B}", "side_by_side"),
    ],
)
def test_a_list_that_cannot_be_laid_out(text, code):
    assert codes(read(text).errors) == [code]


@pytest.mark.parametrize(
    ("lines", "code", "count"),
    [
        ("Iваненко Олег;008", "mixed_scripts", 2),
        (f"{B};007", "repeated_record_book", 2),
        (f"{A};007", "repeated_student", 1),
        (f"{A};008", "namesakes", 2),
        (f"{B};008\nБойко Іван;9", "short_record_book", 3),
        ("переведено з іншої групи;", "skipped_row", 1),
        (f"{B} (контракт);008", "dropped_remark", 2),
        (f"{B} (відрахований);008", "has_left", 1),
    ],
)
def test_doubts_are_warnings(lines, code, count):
    roster = read(f"ПІБ;Залікова\n{A};007\n{lines}")
    assert (codes(roster.warnings), len(roster.rows), roster.errors) == ([code], count, ())


def test_namesakes_with_nothing_else_stay_two_people():
    assert students(f"{A}\n{A}") == [NAMES[0]] * 2


def test_an_order_without_evidence_is_pointed_out():
    assert codes(read("Okafor Chinedu").warnings) == ["guessed_order"]


def test_a_mapping_by_hand_replaces_the_detected_one():
    text = "Хто;Що\nChinedu Okafor;1\nWei Zhang;2"
    mapping = ColumnMapping({Field.FULL_NAME: 0, Field.RECORD_BOOK: 1}, first_row=2, given_first=True)
    assert students(text, [mapping]) == ["Okafor|Chinedu|1", "Zhang|Wei|2"]
    assert codes(read(text, [ColumnMapping({Field.EMAIL: 0})]).errors) == ["no_name_column"]


WORDS = st.builds(str.capitalize, st.text("бвґдєжиїклмн", min_size=4, max_size=9))
PEOPLE = st.builds(RosterRow, WORDS, WORDS, st.from_regex(r"[0-9]{3,8}", fullmatch=True), group=st.just("ТЕ-21"))
HEADINGS = {"family_name": "Прізвище", "given_names": "Имя", "record_book": "Record book", "group": "Група"}


@settings(derandomize=True, max_examples=50, deadline=None)
@given(
    st.lists(PEOPLE, min_size=1, max_size=5, unique=True),
    st.permutations(list(HEADINGS)),
    st.sampled_from(";,\t"),
    st.sampled_from(["utf-8", "utf-16", "cp1251"]),
    st.sampled_from(["", "Список студентів\n\n"]),
)
def test_a_list_comes_back_in_any_layout(people, order, separator, encoding, title):
    rows = [[HEADINGS[name] for name in order], *([getattr(person, name) for name in order] for person in people)]
    text = title + "\n".join(map(separator.join, rows))
    assert read(text.encode(encoding)).rows == tuple(people)


PIECES = st.sampled_from([A, "ПІБ", "Ім'я", "Прізвище", "Група", "ТЕ-21", "1", "007", "a@b.ua", *';;;\n\n ,.-()"?'])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(PIECES, max_size=25).map("".join))
def test_any_text_gives_storable_students_or_worded_errors(text):
    with contextlib.suppress(UnreadableError):
        roster = read(text)
        assert roster.rows or roster.errors
        assert all(map(str, roster.errors + roster.warnings))
        assert all(row.family_name for row in roster.rows)
        assert all(len(getattr(row, name)) <= limit for row in roster.rows for name, limit in MAX_LENGTHS.items())
