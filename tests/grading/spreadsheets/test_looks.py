"""What a cell shows besides what it holds, in each format."""

import datetime

import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from grading.spreadsheets.carrying import pack, unpack
from grading.spreadsheets.headings import split_heading
from grading.spreadsheets.tables import read_tables
from tests.grading.spreadsheets.workbooks import archive, docx, ods, ods_cell, ods_row, word_run, xls, xlsx

# What a cell holds, its format, and the text that is read.
FORMATS = [
    (0.75, "0%", "75%"),
    (0.755, "0%", "75.5%"),
    (0.07, "0.00%", "7%"),
    (75, '0"%"', "75%"),
    (75, r"0\%", "75%"),
    (7, "000", "007"),
    (101, '"23-"000', "23-101"),
    (21047, r"00\/000", "21/047"),
    (2.5, '0.0" см"', "2.5 см"),
    (1250, "#,##0.00", "1250"),
    (1250000, r"#\ ###\ ##0", "1250000"),
    (-2.46, "0.0;[Red]-0.0", "-2.46"),
    (1.5e-6, "0.00E+00", "1.5e-06"),
    (1.5, "# ?/?", "1.5"),
    (datetime.date(2026, 12, 1), "dd.mmm", "2026-12-01"),
]


def only(source, **options):
    (table,) = read_tables(source, **options)
    return table


def formatted_xlsx():
    def edit(workbook):
        sheet = workbook["a"]
        for cell, (_, code, _) in zip(sheet[1], FORMATS, strict=True):
            cell.number_format = code
        sheet["A2"].font = Font(strike=True)
        sheet["B2"] = CellRichText("p, 10", TextBlock(InlineFont(vertAlign="superscript"), "5"), " Па")
        sheet["C2"] = CellRichText(TextBlock(InlineFont(strike=True), "25"), " 32")
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True
        sheet.merge_cells("A3:B3")

    return xlsx({"a": [[value for value, _, _ in FORMATS], ["struck"], ["hidden"]]}, edit)


def formatted_xls():
    def edit(sheet):
        sheet.row(2).hidden = sheet.col(1).hidden = True
        sheet.merge(2, 2, 0, 1)

    first = [(value, xlwt.easyxf(num_format_str=code)) for value, code, _ in FORMATS]
    power = ["p, 10", ("5", xlwt.easyfont("escapement superscript")), (" Па", xlwt.easyfont(""))]
    corrected = [("25", xlwt.easyfont("struck_out on")), (" 32", xlwt.easyfont(""))]
    return xls([first, [("struck", xlwt.easyxf("font: struck_out on")), power, corrected], ["hidden"]], edit)


@pytest.mark.parametrize("make", [formatted_xlsx, formatted_xls])
def test_a_workbook_is_read_as_it_is_shown(make):
    table = only(make())
    assert table.rows[0] == tuple(text for _, _, text in FORMATS)
    assert table.rows[1][:3] == ("struck", "p, 10⁵ Па", "32")
    assert table.looks.rounded == {(0, 1): "76%", (0, 11): "-2.5"}
    assert (table.looks.struck, table.looks.hidden_rows, table.looks.hidden_columns) == ({(1, 0)}, {2}, {1})
    assert table.unmerged()[2][:3] == ["hidden", "hidden", ""]
    assert unpack(pack([table])) == (table,)


def test_an_ods_is_read_as_it_is_shown():
    style = '<style:style style:name="s"><style:text-properties style:text-line-through-style="solid"/></style:style>'
    percent = ods_cell("75,5%", number=0.755).replace("float", "percentage")
    numbers = [ods_cell("2,5 см", number=2.46), ods_cell("1 250,00", number=1250), ods_cell("1,5E-06", number=1.5e-6)]
    struck = ods_cell("struck").replace("<table:table-cell", '<table:table-cell table:style-name="s"')
    hidden = ods_row(ods_cell("hidden")).replace("<table:table-row", '<table:table-row table:visibility="filter"')
    table = only(ods(ods_row(percent, *numbers), ods_row(struck), hidden, styles=style))
    assert table.rows[0] == ("75.5%", "2.46 см", "1250", "1.5e-06")
    assert (table.looks.rounded, table.looks.struck, table.looks.hidden_rows) == ({(0, 1): "2.5 см"}, {(1, 0)}, {2})


def test_an_xls_file_may_hold_an_archive_of_its_theme():
    assert only(xls([["Гайдай", "23-102"]]) + archive({"theme/theme1.xml": "<a/>"})).rows == (("Гайдай", "23-102"),)


def test_a_word_table_keeps_its_title_numbers_merged_cells_and_superscripts():
    numbering = (
        '<w:abstractNum w:abstractNumId="0"><w:lvl><w:start w:val="1"/><w:numFmt w:val="decimal"/></w:lvl>'
        '</w:abstractNum><w:num w:numId="4"><w:abstractNumId w:val="0"/></w:num>'
    )
    number = '<w:p><w:pPr><w:numPr><w:numId w:val="4"/></w:numPr></w:pPr></w:p>'
    power = word_run("p, 10") + word_run("5", '<w:vertAlign w:val="superscript"/>') + word_run(" Па")
    density = word_run("r", '<w:rFonts w:ascii="Symbol"/>')
    top, below = (
        f'<w:tcPr><w:vMerge w:val="restart"/></w:tcPr><w:p>{word_run("998")}</w:p>',
        "<w:tcPr><w:vMerge/></w:tcPr>",
    )
    tracked = f"<w:del>{word_run('7')}</w:del><w:ins>{word_run('1,5')}</w:ins>"
    rows = [["№", power, density], [number, tracked, top], [number, word_run("2", "<w:strike/>"), below]]
    first, second = read_tables(docx("Таблиця 3", rows, "Далі", [["a", "b"]], numbering=numbering))
    assert first.unmerged() == [
        ["Таблиця 3", "", ""],
        ["№", "p, 10⁵ Па", "ρ"],
        ["1.", "1,5", "998"],
        ["2.", "2", "998"],
    ]
    assert first.looks.struck == {(3, 1)}
    assert (second.name, second.rows) == ("Table 2", (("Далі", ""), ("a", "b")))


def test_html_shows_the_same():
    table = only("<table><tr><td>10<sup>5</sup><td><s>a</s><tr style='display: none'><td>b</table>")
    assert (table.rows[0], table.looks.struck, table.looks.hidden_rows) == (("10⁵", "a"), {(0, 1)}, {1})


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "№\nз/п\tПрізвище,\nім'я\tНомер\n1.\tГайдай\t7",
            [("№ з/п", "Прізвище, ім'я", "Номер"), ("1.", "Гайдай", "7")],
        ),
        ("d,\nмм\tH,\nм\n20\t1,5", [("d, мм", "H, м"), ("20", "1,5")]),
        ("1\tГайдай\nТарас\t7\n2\tЖурба\t8", [("1", "Гайдай Тарас", "7"), ("2", "Журба", "8")]),
        ("1\ta\t23-1\n2\tb\nВсього\t2", [("1", "a", "23-1"), ("2", "b", ""), ("Всього", "2", "")]),
        ("Таблиця\nd\tH\n20\t1,5", [("Таблиця", ""), ("d", "H"), ("20", "1,5")]),
        ("a\t1\tx\nb\t2\tx\nc\t3\nd\t4", [("a", "1", "x"), ("b", "2", "x"), ("c", "3", ""), ("d", "4", "")]),
    ],
)
def test_a_row_cut_by_a_line_break_in_a_cell_is_mended(text, rows):
    assert [row for row in only(text, of_numbers=True).rows if any(row)] == rows


@pytest.mark.parametrize(
    ("text", "width"),
    [
        ("0,31\n0,62", 1),
        ("Q, л/с\n0,31\n1", 1),
        ("d,мм\n20\n25", 1),
        ("1:25:30\n1:26:00", 1),
        ("d,H\n20,1\n25,2", 2),
        ("20,1.5\n25,2.4", 2),
        ("Гайдай,7\nЖурба,8", 2),
        ('"First name":"Last name":"Бак, 1"\nТарас:Гайдай:7', 3),
    ],
)
def test_decimal_commas_and_times_separate_nothing(text, width):
    assert only(text, of_numbers=True).width == width


@pytest.mark.parametrize(
    ("codec", "name"), [("utf-8-sig", "UTF-8"), ("utf-16-le", "UTF-16"), ("cp1251", "Windows-1251")]
)
def test_the_encoding_is_named(codec, name):
    assert only("Гайдай Тарас".encode(codec)).encoding == name


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("Діаметр, d, мм", ("Діаметр, d", "мм", 0, False)),
        ("p [×10⁵ Па]", ("p", "Па", 5, False)),
        ("ν, 10-6 Ст", ("ν", "Ст", -6, False)),
        ("W, тис. л", ("W", "л", 3, False)),
        ("Re·10⁻³", ("Re", "", -3, True)),
        ("d10", ("d10", "", 0, False)),
    ],
)
def test_headings(text, parts):
    assert split_heading(text) == parts
