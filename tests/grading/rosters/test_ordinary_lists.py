"""Class lists as deans' offices, forms and other systems make them. Each kind has at least two different inputs."""

from dataclasses import astuple

import pytest
import xlwt
from openpyxl.styles import Font

from grading.rosters.reading import read_roster
from grading.spreadsheets.tables import read_tables
from tests.grading.spreadsheets.workbooks import archive, docx, word_run, xls, xlsx

V, H, Z, Y = "Вербицька Олена Петрівна", "Гайдай Тарас Іванович", "Журба Назар Ігорович", "Зозуля Ірина Юріївна"
HEADER = ["№ з/п", "ПІБ", "№ залікової книжки"]
FIRST, SECOND = [[1, V, "23-101"], [2, H, "23-102"]], [[1, Z, "23-103"], [2, Y, "23-104"]]
TWO = ["Вербицька|Олена Петрівна|23-101", "Гайдай|Тарас Іванович|23-102"]


def text(*rows):
    return "\n".join(row if isinstance(row, str) else ";".join(map(str, row)) for row in rows)


def read(source, **options):
    roster = read_roster(read_tables(source), **options)
    assert roster.errors == ()
    return roster


def students(source):
    return ["|".join(filter(None, astuple(row))) for row in read(source).rows]


def groups(source, **options):
    return [row.group for row in read(source, **options).rows]


def test_an_xls_file_with_its_theme_inside():
    data = xls([[*HEADER, "Група"], *([*row, "ГТ-21"] for row in FIRST)]) + archive({"theme1.xml": "<a/>"})
    assert students(data) == [f"{student}|ГТ-21" for student in TWO]


def test_word_tables_under_their_titles():
    data = docx("Список студентів групи ГТ-21", [HEADER, *FIRST], "Група ГТ-22", [HEADER, *SECOND], "Декан І. І. Бойко")
    assert groups(data) == ["ГТ-21", "ГТ-21", "ГТ-22", "ГТ-22"]


@pytest.mark.parametrize(
    ("titles", "names"),
    [
        (("Група ВВ-41", "Група ВВ-41 (ск)"), ("ВВ-41", "ВВ-41 (ск)")),
        (("ВВ-41", "ВВ-41 ск"), ("ВВ-41", "ВВ-41 ск")),
        (("Група ТЕ-21 (денна)", "Група ТЕ-21 (заочна)"), ("ТЕ-21 (денна)", "ТЕ-21 (заочна)")),
        (("Група ТЕ-21 прискорена", "Група ТЕ-21"), ("ТЕ-21 прискорена", "ТЕ-21")),
        (("Група ТЕ-21 (денна форма)", "Група ТЕ-22 (25 осіб)"), ("ТЕ-21", "ТЕ-22")),
        (("Група ТЕ-21", "Група ТЕ-21 (продовження)"), ("ТЕ-21", "ТЕ-21")),
        (("Група ТЕ-21, куратор Іван Бойко", "гр. ПЦБ-22-1м"), ("ТЕ-21", "ПЦБ-22-1м")),
        (("201", "202"), ("201", "202")),
        (("201 група", "2-га група"), ("201", "2")),
        (("Група № 5", "Група: 6.1921"), ("5", "6.1921")),
        (("Група А", "Група «Гідро»"), ("А", "Гідро")),
        (("21-ГТ", "ГТ-22, 2 курс"), ("21-ГТ", "ГТ-22")),
        (("Група;ТЕ-21", "Список студентів ТЕ-22"), ("ТЕ-21", "ТЕ-22")),
    ],
)
def test_groups_named_by_sub_headings(titles, names):
    expected = [names[0]] * 2 + [names[1]] * 2
    assert groups(text(HEADER, titles[0], *FIRST, titles[1], *SECOND)) == expected
    assert groups(text(titles[0], HEADER, *FIRST, "", titles[1], HEADER, *SECOND)) == expected


@pytest.mark.parametrize(
    ("sheets", "names"),
    [(("201", "202"),) * 2, (("Гідротехніки", "Теплотехніки"),) * 2, (("Аркуш1", "Tabelle2"), ("", ""))],
)
def test_groups_named_by_sheets(sheets, names):
    data = xlsx({sheets[0]: [HEADER, *FIRST], sheets[1]: [HEADER, *SECOND]})
    assert groups(data) == [names[0]] * 2 + [names[1]] * 2


def test_groups_of_digits_in_a_column_with_no_heading():
    assert groups(text([V, 311], [H, 311], [Z, 312], [Y, 312])) == ["311", "311", "312", "312"]


def test_a_merged_group_cell_covers_only_its_own_rows():
    rows = [["Група", "ПІБ"], ["ГТ-21", V], [None, H], ["ГТ-22", Z], [None, Y]]
    assert groups(xlsx({"a": rows}, lambda book: book["a"].merge_cells("A2:A3"))) == ["ГТ-21", "ГТ-21", "ГТ-22", ""]


@pytest.mark.parametrize(
    "line",
    ["Бали;;10", "Тема 1", "Max;;100", ";;ЛР-1", "Модуль2", "Форма № Н-5.03", "Список групи на 2026 рік", "2026"],
)
def test_no_group_is_invented(line):
    assert groups(text("ПІБ;E-mail;Лаб 1", line, [V, "a@b.ua", 8], [H, "c@d.ua", 8])) == ["", ""]


@pytest.mark.parametrize("spelling", ["TE-21", "ТЕ 21", "те–21", "ТЕ21", "Група ТЕ - 21"])
def test_one_group_however_it_is_spelt(spelling):
    assert groups(text("ПІБ;Група", [V, "ТЕ-21"], [H, spelling], [Z, "ТЕ-2-1"])) == ["ТЕ-21", "ТЕ-21", "ТЕ-2-1"]


@pytest.mark.parametrize(
    ("cells", "known", "chosen"),
    [
        (("ТЕ-22", "ЛР-1, ТЕ-22"), (), "ТЕ-22"),
        (("Гідротехніки", "А-10, Гідротехніки"), (), "Гідротехніки"),
        (("ЛР-11, ТЕ-22", "ЛР-12, ТЕ-22"), ("ТЕ-22",), "ТЕ-22"),
    ],
)
def test_of_several_groups_the_academic_one_is_taken(cells, known, chosen):
    assert groups(text("ПІБ;Групи", [V, cells[0]], [H, cells[1]]), known_groups=known) == [chosen] * 2


@pytest.mark.parametrize(
    "footer",
    [
        ["", "Декан факультету;____________;Світлана ЯРОВА", ";(підпис);"],
        [";Заступник декана;", ";Світлана ЯРОВА;12.09.2026", ";(прізвище та ініціали);"],
        ["Відповідальна особа;Ярова Світлана Іванівна;"],
        ["", ";Ярова С. І.;"],
        [";Іноземні Студенти;"],
    ],
)
def test_signatures_are_not_people(footer):
    assert students(text(HEADER, *FIRST, *footer)) == TWO


@pytest.mark.parametrize("line", ["Бюджет", "ДЕННА ФОРМА", "1 підгрупа", "Підгрупа 2", "(підпис)", "Контракт:"])
def test_sub_headings_are_not_people(line):
    assert students(text(HEADER, FIRST[0], f";{line};", FIRST[1])) == TWO
    assert [row.full_name for row in read(text(V, H, line, Z)).rows] == [V, H, Z]


def test_a_student_with_an_unusual_name_may_lack_a_record_book():
    listed = students(text("ПІБ;Залікова", [V, 1], "Okafor Chinedu", "Контрактна Форма", [H, 2], [Z, 3]))
    assert listed[:2] == ["Вербицька|Олена Петрівна|1", "Okafor|Chinedu"]
    assert len(listed) == 4


def test_a_latecomer_written_under_the_list_is_a_student():
    assert len(students(text(HEADER, *FIRST, f";{Z};"))) == 3


@pytest.mark.parametrize(
    ("role", "staff", "student"), [("Role", "Organizer", "Presenter"), ("Ролі", "Викладач", "Студент")]
)
def test_a_report_of_attendance(role, staff, student):
    people = [(V, "s0@example.edu", student), (H, "s1@example.edu", student), (Z, "s2@example.edu", student)]
    lines = ["1. Summary", "Meeting title\tГідравліка", "", "2. Participants", f"Name\tFirst Join\tEmail\t{role}"]
    lines += [f"{name}\t8:30\t{mail}\t{kind}" for name, mail, kind in [("Ярова Світлана", "t@a.ua", staff), *people]]
    lines += ["", "3. In-Meeting Activities", f"Name\tJoin Time\t{role}"]
    lines += [f"{name}\t8:31\t{kind}" for name, _, kind in people]
    roster = read("\n".join(lines).encode("utf-16"))
    assert [row.full_name for row in roster.rows] == [V, H, Z]
    assert staff in roster.lines[0].doubt


def struck_and_hidden_xlsx():
    def edit(book):
        book["a"]["B3"].font = Font(strike=True)
        book["a"].row_dimensions[4].hidden = True

    return xlsx({"a": [HEADER, *FIRST, *SECOND]}, edit)


def struck_and_hidden_xls():
    rows = [HEADER, FIRST[0], [2, (H, xlwt.easyxf("font: struck_out on")), "23-102"], *SECOND]
    return xls(rows, lambda sheet: setattr(sheet.row(3), "hidden", True))


@pytest.mark.parametrize(
    "make",
    [
        struck_and_hidden_xlsx,
        struck_and_hidden_xls,
        lambda: docx([["ПІБ"], [V], [word_run(H, "<w:strike/>")], [f"{Z} — вибув"], [Y]]),
        lambda: text("ПІБ;Статус", [V, "навчається"], [H, "відрахований"], [Z, "акад. відпустка"], [Y, ""]),
        lambda: text(
            "ПІБ;Примітка", [V, "поновлена після академвідпустки"], [H, "expelled"], [Z, "переведений до ГТ-22"], Y
        ),
        lambda: text("ПІБ;Suspended", [V, "No"], [H, "Yes"], [Z, "Yes"], [Y, ""]),
        lambda: text("Група ГТ-21", V, Y, "Відраховані:", H, Z),
    ],
)
def test_those_who_have_left_are_named_and_offered_unticked(make):
    roster = read(make())
    assert [row.full_name for row in roster.rows] == [V, Y]
    assert [line.row.full_name for line in roster.lines if line.doubt] == [H, Z]
    assert all(name in " ".join(map(str, roster.warnings)) for name in (H, Z))


def test_a_family_name_is_no_status():
    assert students("Ім'я,Прізвище\nОстап,Призупинений") == ["Призупинений|Остап"]


@pytest.mark.parametrize(
    "header",
    [
        "№\nз/п\tПрізвище, ім’я,\nпо батькові\t№ залікової книжки",
        "№\tПрізвище\nта ім’я\tНомер залікової\nкнижки",
        "Позначка часу\tВведіть ваше прізвище, ім'я та по батькові\tВкажіть номер вашої залікової книжки",
        "Timestamp\tWhat is your full name?\tYour student ID (as on the card)",
        "№\tЯк вас звати?\tОсобова справа",
    ],
)
def test_no_column_is_lost(header):
    assert students(f"{header}\n1.\t{V}\t23-101\n2.\t{H}\t23-102") == TWO


def test_a_form_with_its_own_idle_columns():
    header = "ID;Start time;Email;Name;Ваше ПІБ;В якій групі ви навчаєтесь?;Ваша електронна пошта;Телефон"
    rows = [[1, "8:30", "anonymous", "", V, "ГТ-21", "v@a.ua", 501234567], [2, "", "anonymous", "", H, "201", "h@a.ua"]]
    assert students(text(header, *rows)) == [
        "Вербицька|Олена Петрівна|v@a.ua|ГТ-21",
        "Гайдай|Тарас Іванович|h@a.ua|201",
    ]


@pytest.mark.parametrize(
    "remark", [", староста", " староста", ", Староста групи", " Контракт", " [заочно]", " /бюджет/", "*", " (ст.) (к)"]
)
def test_remarks_are_not_part_of_a_name(remark):
    assert students(text("ПІБ;Залікова", [V + remark, "23-101"], [H, "23-102"])) == TWO
    assert students(text("Прізвище;Ім'я;По батькові", ["Вербицька", "Олена", "Петрівна" + remark])) == [TWO[0][:-7]]


@pytest.mark.parametrize(
    "cells", ["Вербицька Олена, Староста;", "Вербицька;Олена, староста", "Вербицька заочниця;Олена"]
)
def test_remarks_after_a_short_name(cells):
    assert students(f"Прізвище;Ім'я\n{cells}") == ["Вербицька|Олена"]


@pytest.mark.parametrize(
    "date",
    [
        "01.груд",
        "1-Dec",
        "Dec-23",
        "01.дек",
        "лист.23",
        "05. Mrz",
        "01-déc.",
        "01.paź",
        "1 грудня",
        "12/1/2023",
        "1.XII",
    ],
)
def test_a_date_is_no_record_book_in_any_language(date):
    (error,) = read_roster(read_tables(text("ПІБ;Залікова книжка", [V, date], [H, "23-102"]))).errors
    assert (error.code, error.row, error.column) == ("spoilt_number", 2, 2)


@pytest.mark.parametrize("code", ["МАР-21", "Мех-21", "12-зск", "Гідро-21"])
def test_a_code_with_letters_is_no_date(code):
    assert groups(f"ПІБ;Група\n{V};{code}") == [code]


@pytest.mark.parametrize(
    "header", ['"First name":"Last name":"ID number":"Бак, 1 (Real)"', 'Ім\'я:Прізвище:"Індивідуальний номер":Бак']
)
def test_moodle_with_colons(header):
    assert students(f'{header}\n"Олена Петрівна":Вербицька:23-101:-\n"Тарас Іванович":Гайдай:23-102:7.5') == TWO
