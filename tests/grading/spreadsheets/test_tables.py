import contextlib
import csv
import io
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.spreadsheets import limits
from grading.spreadsheets.problems import UnreadableError, column_letter
from grading.spreadsheets.tables import read_tables
from tests.grading.spreadsheets.workbooks import archive, ods, ods_cell, ods_row, xlsx

TEXT = "ПІБ;Номер\nІваненко Марія;007\nҐудзь Євген;21-047\n"
ROWS = (("ПІБ", "Номер"), ("Іваненко Марія", "007"), ("Ґудзь Євген", "21-047"))


def rows_of(source):
    (table,) = read_tables(source)
    return table.rows


def refusal(source):
    with pytest.raises(UnreadableError) as caught:
        read_tables(source)
    assert str(caught.value)
    return caught.value.problem


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("separator", [";", ",", "\t", "|", " ; ", "    "])
def test_text_is_read_however_it_was_saved(encoding, line_end, separator):
    (table,) = read_tables(TEXT.replace(";", separator).replace("\n", line_end).encode(encoding))
    assert (table.rows, table.warnings) == (ROWS, ())


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Іваненко Марія", "koi8-u"),
        ("Петренко Олена", "cp866"),
        ("Ткач Юрій", "mac-cyrillic"),
        ("Müller José", "cp1252"),
    ],
)
def test_a_rare_code_page_is_read_with_a_warning(text, encoding):
    (table,) = read_tables(text.encode(encoding))
    assert table.rows == ((text,),)
    assert [warning.code for warning in table.warnings] == ["unusual_encoding"]


def test_a_declared_separator_wins_and_keeps_the_row_numbers():
    assert rows_of("sep=:\na,b:c\nd,e:f") == (("", ""), ("a,b", "c"), ("d,e", "f"))


def test_decimal_commas_do_not_pass_for_separators():
    assert rows_of("1;0,5;1,2\n2;0,7;1,4") == (("1", "0,5", "1,2"), ("2", "0,7", "1,4"))


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ('="007"', "007"),
        ('"=""007"""', "007"),
        ("'007", "007"),
        ("'=1+1", "=1+1"),
        ("\xa0Бойко\xa0\u200b Іван ", "Бойко Іван"),
        (unicodedata.normalize("NFD", "Їжак Йосип"), "Їжак Йосип"),
        ('"two\nlines"', "two lines"),
    ],
)
def test_cells_are_cleaned(typed, clean):
    assert rows_of(f"a;b\n{typed};c")[1] == (clean, "c")


def test_a_csv_file_saved_as_one_column_is_split_again():
    assert rows_of(xlsx({"a": [[line] for line in TEXT.splitlines()]})) == ROWS


def test_html_keeps_its_columns_under_merged_cells():
    html = "<html><table><tr><td rowspan=2>a<td colspan=2>b &amp; c<td>d<tr><td>e<br>f<td>g</table>after"
    assert rows_of(html.encode()) == (("a", "b & c", "", "d"), ("", "e f", "g", ""))


def test_a_workbook_gives_numbers_as_shown_and_skips_hidden_sheets():
    def edit(workbook):
        workbook["a"]["C2"].number_format = "000"
        workbook["a"]["D2"].number_format = r"00\-000"
        workbook["hidden"].sheet_state = "hidden"

    data = xlsx({"a": [[], [None, 2100183.0, 7, 21047, 0.1 + 0.2]], "hidden": [["x"]], "empty": []}, edit)
    assert rows_of(data) == (("",) * 5, ("", "2100183", "007", "21-047", "0.3"))


def test_ods_with_the_usual_million_empty_rows():
    first = ods_row(ods_cell("x", repeat=2), ods_cell("007", number=7), ods_cell("", repeat=1020))
    assert rows_of(ods(first, ods_row(ods_cell("", repeat=1024), repeat=1_048_575))) == (("x", "x", "007"),)


def test_csv_with_a_million_empty_rows():
    assert rows_of(TEXT + ";\n" * 1_000_000) == ROWS


def far_off(cell):
    return xlsx({"a": [["ПІБ"]]}, lambda workbook: workbook["a"].__setitem__(cell, "x"))


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: b"", "empty"),
        (lambda: " \n;;\n", "empty"),
        (lambda: b"a\n" * 8_000_000, "too_large"),
        (lambda: b"a\n" * (limits.MAX_ROWS + 1), "too_many_cells"),
        (lambda: ("a;" * 501 + "\n") * 2, "too_many_cells"),
        (lambda: "<table>" + "<tr><td colspan=9999>a" * 9, "too_many_cells"),
        (lambda: far_off("XFD1048576"), "too_many_cells"),
        (lambda: far_off("A1048576"), "too_many_cells"),
        (lambda: ods(ods_row(ods_cell("x", repeat=1000), repeat=1_000_000)), "too_many_cells"),
        (lambda: archive({"xl/sharedStrings.xml": bytes(101 * 2**20)}), "unpacks_too_large"),
        (lambda: xlsx({"a": [["x"]]})[:-100], "damaged_workbook"),
        (lambda: archive({"xl/workbook.xml": "<a"}), "damaged_workbook"),
        (lambda: archive({"ppt/presentation.xml": ""}), "not_a_table"),
        (lambda: b"%PDF-1.7 ...", "not_a_table"),
        (lambda: bytes(range(256)), "not_a_table"),
        (lambda: b'[{"name": "x"}]', "not_a_table"),
    ],
)
def test_what_cannot_be_read_is_refused_by_its_cause(make, code):
    assert refusal(make()).code == code


@pytest.mark.parametrize(
    ("source", "code"),
    [
        ('a;b\n"c;d\ne;f', "open_quote"),
        ('a;b\n"c;d\n"e;f\ng;h', "open_quote"),
        ("Іваненко Марія\n".encode() + "Ґудзь Євген".encode("cp1251"), "damaged_text"),
    ],
)
def test_damage_is_located(source, code):
    problem = refusal(source)
    assert (problem.code, problem.row) == (code, 2)


def test_column_letters():
    assert [column_letter(number) for number in (1, 26, 27, 702, 703)] == ["A", "Z", "AA", "ZZ", "AAA"]


CELLS = st.text('Аґї ab1-";,', min_size=1, max_size=6).map(lambda text: " ".join(f"я{text}я".split()))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(CELLS, CELLS, CELLS), min_size=1, max_size=5), st.sampled_from(";,\t"))
def test_what_a_csv_writer_wrote_comes_back(rows, separator):
    rows = [("ПІБ", "Група", "Номер"), *rows]
    output = io.StringIO()
    csv.writer(output, delimiter=separator).writerows(rows)
    assert rows_of(output.getvalue().encode()) == tuple(rows)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.binary(max_size=60) | st.text(max_size=60) | st.text('";,\t\n\r\0\ud800 aя<', max_size=30))
def test_anything_gives_even_tables_or_a_refusal(source):
    with contextlib.suppress(UnreadableError):
        (table,) = read_tables(source)
        assert {len(row) for row in table.rows} == {table.width}
        assert b"\0" not in "".join(map("".join, table.rows)).encode()
