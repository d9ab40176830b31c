import csv
import datetime
import io
from dataclasses import replace
from decimal import Decimal
from urllib.parse import unquote

import openpyxl
import pypdf
import pytest
from django.utils import translation

from grading.exports import moodle
from grading.exports.formats import FORMATS, safe_file_name
from grading.exports.sheet import Cell, Column, GradeSheet, Row
from grading.rosters.reading import read_roster
from grading.rosters.rows import RosterRow
from grading.spreadsheets.tables import read_tables


def student(number, family_name, points, **fields):
    fields = {"email": f"s{number}@example.edu", "group": "ГТ-21/1", "record_book": f"00{number}"} | fields
    if points is not None:
        points = Decimal(points)
        fields |= {"total": points, "total_100": int(points * 10), "ects": "C", "national": "добре"}
    return Row(enrolment_id=number, family_name=family_name, cells=(Cell("07", points),), **fields)


SHEET = GradeSheet(
    course='Гідравліка #read("x")',
    group="ГТ-21/1",
    instructors=("Ткач *Олена*",),
    date=datetime.date(2026, 10, 28),
    columns=(Column(assignment_id=1, title="Труба (2)", max_points=Decimal("10.00")),),
    rows=(
        student(7, "=1+1", "7.50"),
        student(8, "Ґудзь", "0.00", given_names="Євген", canvas_id="101"),
        student(9, "<script>", None, given_names='#read("x")'),
    ),
)


def csv_rows(key, sheet=SHEET, separator=","):
    return list(csv.reader(io.StringIO(FORMATS[key].write(sheet).decode("utf-8-sig")), delimiter=separator))


def pdf_pages(sheet):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(FORMATS["pdf"].write(sheet))).pages]


@pytest.mark.parametrize(
    ("language", "separator", "points", "heading"), [("en", ",", "7.5", "Family name"), ("uk", ";", "7,5", "Прізвище")]
)
def test_csv_suits_excel_in_the_users_language(language, separator, points, heading):
    with translation.override(language):
        assert FORMATS["csv"].write(SHEET).startswith(b"\xef\xbb\xbf")
        header, first, zero, blank = csv_rows("csv", separator=separator)
    assert header[1] == heading
    assert first == ["1", "'=1+1", "", "ГТ-21/1", "007", "s7@example.edu", "", points, points, "75", "C", "добре", "07"]
    assert (zero[7:10], blank[7:10]) == (["0", "0", "0"], ["", "", ""])


@pytest.mark.parametrize("key", ["csv", "moodle", "canvas"])
@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "a;=1+1", "a,=1+1"])
def test_no_cell_is_a_formula_under_any_separator(key, text):
    row = student(1, text, "1", record_book=text, group=text)
    sheet = replace(SHEET, columns=(replace(SHEET.columns[0], title=text),), rows=(row,))
    cells = [cell for separator in ",;" for line in csv_rows(key, sheet, separator) for cell in line]
    assert not [cell for cell in cells if cell.strip().startswith(tuple("=+-@"))]


def test_xlsx_keeps_text_as_text_and_points_as_numbers():
    page = openpyxl.load_workbook(io.BytesIO(FORMATS["xlsx"].write(SHEET))).active
    assert page.title == "ГТ-21-1"
    assert [(page[name].value, page[name].data_type) for name in ("B2", "D2", "E2", "H2", "H3", "H4", "M2")] == [
        *(("=1+1", "s"), ("ГТ-21/1", "s"), ("007", "s")),
        *((7.5, "n"), (0, "n"), (None, "n"), ("07", "s")),
    ]


@pytest.mark.parametrize("text", ["'", "History", "[a]:*?\\", "я" * 100, "я" * 30 + "💧", "💧&" * 150, "<r><t>&</r>"])
def test_xlsx_takes_any_name(text):
    sheet = replace(SHEET, group=text, rows=(student(1, text, "1"),))
    assert openpyxl.load_workbook(io.BytesIO(FORMATS["xlsx"].write(sheet))).active["B2"].value.strip() == text


def test_xlsx_prints_the_headings_whole_and_the_names_on_every_page():
    title = "Задача 4.2.9. Витікання води через отвір у тонкій стінці"
    columns = tuple(Column(assignment_id=index, title=title, max_points=Decimal(5)) for index in range(20))
    row = replace(SHEET.rows[0], cells=(Cell("1", Decimal(5)),) * 19 + (Cell(is_excused=True),), max_total=Decimal(95))
    sheet = replace(SHEET, course="💧" * 150, group="", columns=columns, rows=(row,))
    page = openpyxl.load_workbook(io.BytesIO(FORMATS["xlsx"].write(sheet))).active
    assert (page.print_title_rows, page.print_title_cols) == ("$1:$1", "$A:$C")
    assert page.print_area.endswith("$A$1:$AE$2")  # Up to the national grade.
    assert page.row_dimensions[1].height > 150
    assert page.oddHeader.left.text.startswith(" 💧")
    assert (page["AA2"].value, page["AZ1"].value, page["AZ2"].value) == ("excused", "The student’s own maximum", 95)


def test_pdf_prints_every_text_as_it_is():
    with translation.override("uk"):
        (page,) = pdf_pages(SHEET)
    for text in ("Відомість", "ГТ-21/1", "=1+1", "007", "7,5", '<script> #read("x")', "Ткач *Олена*", "28.10.2026"):
        assert text in page


def test_pdf_of_many_assignments_holds_every_mark():
    columns = tuple(Column(assignment_id=index, title="Задача", max_points=Decimal(99)) for index in range(20))
    cells = tuple(Cell("1", Decimal(f"{index}.25")) for index in range(20))
    text = " ".join(pdf_pages(replace(SHEET, columns=columns, rows=(replace(SHEET.rows[0], cells=cells),)))).split()
    assert {f"{index}.25" for index in range(20)} <= set(text)


def test_moodle_takes_a_point_in_any_language_and_no_unmarked_student():
    with translation.override("uk"):
        assert FORMATS["moodle"].write(SHEET).decode().splitlines() == [
            "Email address,ID number,Труба (2),Труба (2) feedback",
            "s7@example.edu,007,7.50,Варіант 07",
            "s8@example.edu,008,0.00,Варіант 07",
        ]


@pytest.mark.parametrize(
    ("key", "fields", "codes"),
    [
        ("moodle", [{}, {"email": ""}], ["no_email"]),
        ("moodle", [{"email": ""}, {"email": "", "record_book": ""}], ["no_identifier"]),
        ("moodle", [{"email": "A@b.ua"}, {"email": "a@b.ua"}, {}], ["shared_identifier"] * 2),
        ("canvas", [{"email": "", "record_book": ""}] * 2 + [{}], ["shared_identifier"] * 2),
    ],
)
def test_students_whom_an_import_cannot_match_are_left_out_and_listed(key, fields, codes):
    sheet = replace(SHEET, rows=tuple(student(number, "Бойко", "1", **some) for number, some in enumerate(fields)))
    left_out = FORMATS[key].left_out(sheet)
    assert [entry.code for entry in left_out if entry.reason] == codes
    assert sum("1.00" in line for line in csv_rows(key, sheet)) == 1


@pytest.mark.parametrize(
    ("by", "header", "first", "is_unguarded"),
    [
        (moodle.Identifier.EMAIL, ["Email address"], ["s7@example.edu"], False),
        (moodle.Identifier.RECORD_BOOK, ["Student", "ID number"], ["'=1+1", "007"], True),
    ],
)
def test_a_file_for_one_identifier_never_starts_with_a_number(by, header, first, is_unguarded):
    lines = list(csv.reader(io.StringIO(moodle.write_by(SHEET, by).decode())))
    assert lines[:2] == [[*header, "Труба (2)", "Труба (2) feedback"], [*first, "7.50", "Variant 07"]]
    assert moodle.describe(SHEET, by).may_pass_for_user_ids == is_unguarded


def test_canvas():
    assert csv_rows("canvas") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Труба [2]"],
        ["    Points Possible", "", "", "", "", "10.00"],
        ["'=1+1", "", "007", "s7@example.edu", "ГТ-21/1", "7.50"],
        ["Ґудзь, Євген", "101", "008", "s8@example.edu", "ГТ-21/1", "0.00"],
    ]


@pytest.mark.parametrize("key", ["csv", "xlsx"])
@pytest.mark.parametrize("language", ["uk", "en"])
def test_a_grade_sheet_serves_as_a_class_list(key, language):
    with translation.override(language):
        rows = read_roster(read_tables(FORMATS[key].write(SHEET))).rows
    assert rows[0] == RosterRow("=1+1", "", "007", "s7@example.edu", "ГТ-21/1")
    assert len(rows) == 3


@pytest.mark.parametrize("key", FORMATS)
def test_an_empty_sheet_downloads_under_a_safe_name(key):
    response = FORMATS[key].download(replace(SHEET, columns=(), rows=(), instructors=()))
    assert response.content
    assert "''ГТ-21-1_Гідравліка-read-x_2026-10-28" in unquote(response["Content-Disposition"])


def test_file_names():
    assert safe_file_name('../a"\r\n', "", "b") == "a_b"
    assert safe_file_name("/") == "hydromark"
    assert safe_file_name("я" * 200) == "я" * 90
