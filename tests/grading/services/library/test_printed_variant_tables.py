"""Tables of variants as textbooks print them. Each is read rightly, or asked about."""

import contextlib
import json

import pytest
from django.core.exceptions import ValidationError
from django.core.management import CommandError, call_command
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font

from grading.services.library.variant_tables import put_variant_table, read_variant_table, tables_of
from solver.catalogue import read_worksheet
from tests.grading.spreadsheets.workbooks import docx, word_run, xlsx

TEXT = """\
format: 1
id: pump-line
title: A pump and its line
statement: Find the head.
givens:
  d: {label: Діаметр, unit: mm, value: 50}
  l: {label: Довжина, unit: m, value: 850}
  H: {label: Напір, unit: m, value: 12.5}
  p: {label: Тиск, unit: kPa, value: 245.2}
  eta: {label: ККД, value: 0.75}
  e: {label: Похибка, unit: "%", value: 2}
  nu: {label: В'язкість, unit: m^2/s, value: 1e-6}
  mu: {label: Динамічна в'язкість, unit: Pa*s, value: 0.001}
  t: {label: Температура, unit: degC, value: 10}
steps:
  h: {label: Head, unit: m, formula: H}
"""
THREE = {"1": {"d": 20, "H": 1.5}, "2": {"d": 25, "H": 2.4}, "3": {"d": 32, "H": 3}}


def read(source, **answers):
    return read_variant_table(
        TEXT, tables_of(source.replace("|", "\t") if isinstance(source, str) else source), answers
    )


def values(source, **answers):
    table = read(source, **answers)
    assert table.open_questions == []
    ids = [column.id for column in table.columns]
    return {name: dict(zip(ids, map(float, row), strict=True)) for name, row in table.rows.items()}


def column(source, **answers):
    return [value for row in values(source, **answers).values() for value in row.values()]


def formatted(rows, code):
    def edit(book):
        for line in list(book["a"].rows)[1:]:
            line[-1].number_format = code

    return xlsx({"a": rows}, edit)


LAYOUTS = {
    "across": "Величина|1|2|3\nd, мм|20|25|32\nH, м|1,5|2,4|3",
    "across, two rows": "Таблиця 2.1\nВихідні дані|Варіанти||\n|1|2|3\nd, мм|20|25|32\nH, м|1,5|2,4|3",
    "across, three columns": (
        "№|Параметр|Позначення|Одиниця|1|2|3\n1|Внутрішній розмір|d|см|2|2,5|3,2\n2|Висота|H|м|1,5|2,4|3"
    ),
    "across, two bands": "Варіант|1|2\nd, мм|20|25\nH, м|1,5|2,4\nВаріант|3|\nd, мм|32|\nH, м|3|",
    "a count and a remark": "№ з/п|Варіант|d, мм|H|Примітка\n7|1|20|1,5|\n8|2|25|2,4|сталь\n9|3|32|3|",
    "a unit over two": "Варіант|Розміри, см|\n|d|H\n1|2|150\n2|2,5|240\n3|3,2|300",
    "label, symbol, unit": "Номер|Діаметр|Висота подачі\nваріанта|d|H\n|мм|м\n1|20|1,5\n2|25|2,4\n3|32|3",
    "labels with units over symbols": "№|Прохід, см|Висота, м\n|d|H\n1|2|1,5\n2|2,5|2,4\n3|3,2|3",
    "long labels": "Вар.|Діаметр труби, мм|Геометричний напір H (м)\nВар. 1|20|1,5\nВар. 2|25|2,4\nВар. 3|32|3",
    "no commas": "Variant|d mm|H/m\n1|20|1.5\n2|25|2.4\n3|32|3",
    "exported": '# 2026-05-25\n# 3 rows\nВАРІАНТ,"D, ММ","H, М"\n1.0,20.0,1.5\n2.0,2.5E+01,2.4\n3.0,32,3',
    "halves": "Варіант|d|H|Варіант|d|H\n1|20|1,5|3|32|3\n2|25|2,4|||",
    "numbered columns": "Варіант|d, мм|H, м\n1|2|3\n1|20|1,5\n2|25|2,4\nПродовження таблиці\n1|2|3\n3|32|3",
    "more columns below": "Варіант|d\n1|20\n2|25\n3|32\n\nЗакінчення\nВаріант|H\n1|1,5\n2|2,4\n3|3\nПримітка: вода",
    "from a PDF": "Таблиця 4\nВаріант d, мм H, м\n1 20 1,5\n2 25 2,4\n3 32 3",
    "from a PDF, across": "Варіант 1 2 3\nd, мм 20 25 32\nH, м 1,5 2,4 3",
    "from Word": "№\nвар.|d,\nмм|H,\nм\n1|20|1,5\n2|25|2,4\n3|32|3",
    "merged cells": xlsx(
        {"a": [["Варіант", "Розміри, см"], [None, "d", "H"], [1, 2, 150], [2, 2.5, 240], [3, 3.2, 300]]},
        lambda book: [book["a"].merge_cells(cells) for cells in ("A1:A2", "B1:C1")],
    ),
    "a manual": docx(
        "Задача 3. Визначити витрату.",
        [["Варіант", 1, 2], ["d, мм", 20, 25], ["H, м", "1,5", "2,4"]],
        "Продовження таблиці",
        [["Варіант", 3], ["d, мм", 32], ["H, м", 3]],
    ),
}


@pytest.mark.parametrize("source", LAYOUTS.values(), ids=LAYOUTS)
def test_layouts(source):
    assert values(source) == THREE


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (formatted([["Варіант", "ККД, %"], [1, 0.75], [2, 0.82]], "0%"), [0.75, 0.82]),
        (formatted([["Варіант", "Похибка"], [1, 0.015], [2, 0.02]], "0.0%"), [1.5, 2]),
        (formatted([["Варіант", "d"], [1, 2.5], [2, 4]], '0.0" см"'), [25, 40]),
        (formatted([["Варіант", "H"], [1, 1.125], [2, 850]], "General"), [1.125, 850]),
        ("Величина|Одиниця|Номер варіанта|\n||1|2\nt|0С|10|–5", [10, -5]),
        ("Варіант|t, 0C\n1|0\n2|20", [0, 20]),
        (docx([["№", word_run("p, 10") + word_run("5", '<w:position w:val="8"/>') + word_run(" Па")], [1, 2]]), [200]),
        (docx([["№", "p"], [1, word_run("250", '<w:position w:val="8"/>')]]), [250]),
        ("η, %\n75\n82,5", [0.75, 0.825]),
        ("Варіант|p, 10^5 Па\n1|1,5\n2|2", [150, 200]),
        ("Варіант|p\n|×10⁵ Па\n1|1,5\n2|2", [150, 200]),
        ("Варіант|ν·10⁶, м²/с\n1|1,5\n2|2", [1.5e-6, 2e-6]),
        ("Варіант|p·10⁻⁵, Па\n1|1,5\n2|2", [150, 200]),
        ("Варіант|p, МПа\n1|0,25", [250]),
        ("Варіант|μ, мПа·с\n1|1,5", [0.0015]),
        ("Варіант|H\n1|1,125\n2|2,5", [1.125, 2.5]),
        ("l, м\n1 200\n1 500\n2 000", [1200, 1500, 2000]),
        ("d,см\n2,5\n3,25", [25, 32.5]),
        ("d, мм\n1 20\n2 25", [20, 25]),
        ("Варіант|H\n1|2\n2|3", [2, 3]),
        ("Варіант|t\n1|20\n2|-//-\n3|»", [20, 20, 20]),
        ("Варіант|t\n1, 11|20\n2, 12|−5", [20, 20, -5, -5]),
    ],
)
def test_values_come_in_the_givens_units(source, expected):
    assert column(source) == expected


def struck_and_hidden(edit):
    return xlsx({"a": [["Варіант", "d"], [1, 20], [2, 25]]}, lambda book: edit(book["a"]))


@pytest.mark.parametrize(
    ("source", "key", "readings"),
    [
        ('Variant,"l, m"\n1,"1,250"\n2,850', "thousands:l", {"thousands": [1250, 850], "decimals": [1.25, 850]}),
        ("Варіант;l;H\n1;1.250;1,5", "thousands:l:point", {"thousands": [1250, 1.5], "decimals": [1.25, 1.5]}),
        ("Варіант|l|H\n1|2,400|1,5", "thousands:l", {"thousands": [2400, 1.5]}),
        (
            "d, мм|H, м|l, м\n1|2|3\n20|1,5|10",
            "column_numbers",
            {"leave": [20, 1.5, 10], "keep": [1, 2, 3, 20, 1.5, 10]},
        ),
        ("d|H\n1|2\n20|1,5", "column_numbers", {"leave": [20, 1.5]}),
        ("Варіант|p, мПа\n1|0,25", "prefix:p", {"MPa": [250], "mPa": [2.5e-7]}),
        ("Варіант|p\n1|0,25 mPa", "prefix:p", {"MPa": [250]}),
        ("Варіант|p, мпа\n1|0,25", "prefix:p", {"MPa": [250]}),
        ("d, мм\n1 100\n2 150", "spaces", {"apart": [100, 150], "whole": [1100, 2150]}),
        ("l\n11 850\n12 900", "spaces", {"apart": [850, 900]}),
        ("Варіант|p, 105 Па\n1|1,5", "power:p", {"power": [150]}),
        ("Варіант|ν·10⁻⁶, м²/с\n1|1,5", "power:nu", {"-6": [1.5e-6], "6": [1.5e6]}),
        ("Варіант|ККД, %\n1|0,75", "size:eta", {"2": [0.75], "0": [0.0075]}),
        ("Варіант|ККД\n1|75", "size:eta", {"-2": [0.75]}),
        ("Варіант|d\n1|0,02", "size:d", {"0": [0.02]}),
        ("Розміри наведено в см\nВаріант|d\n1|2", "unit:d", {"title": [20], "own": [2]}),
        ("Варіант|d|L, км\n1|20|1,2", "unknown_heading:L, км", {"l": [20, 1200], "-": [20]}),
        ("Варіант|d|H\n1|20|5\n2|25|", "empty:H", {"repeat": [20, 5, 25, 5]}),
        ("Варіант|d\n1|20\n2|30\nСереднє|25", "variant:Середнє", {"leave": [20, 30]}),
        (formatted([["d"], [20.46]], "0.0"), "rounded:d", {"shown": [20.5], "held": [20.46]}),
        (
            struck_and_hidden(lambda sheet: setattr(sheet["B3"], "font", Font(strike=True))),
            "variant:2",
            {"leave": [20]},
        ),
        (struck_and_hidden(lambda s: setattr(s.row_dimensions[3], "hidden", True)), "variant:2", {"keep": [20, 25]}),
        (xlsx({"2025": [["№", "d"], [1, 20]], "2026": [["№", "d"], [1, 25]]}), "table", {"2": [25]}),
    ],
)
def test_a_doubt_is_a_question_and_its_answer_decides(source, key, readings):
    table = read(source)
    assert [question.key for question in table.open_questions] == [key]
    with pytest.raises(ValidationError):
        put_variant_table(TEXT, table)
    for answer, expected in readings.items():
        assert column(source, **{key: answer}) == expected


def test_values_chosen_by_two_digits_are_not_joined_into_one_variant():
    with pytest.raises(ValidationError) as refusal:
        read("Остання цифра|0|1\nd|20|25\nПередостання цифра|0|1\nH|2|3")
    assert refusal.value.code == "by_digits"


def test_the_command_prints_the_table_or_its_questions(tmp_path, capsys):
    worksheet, table = tmp_path / "pump.YAML", tmp_path / "table.txt"
    worksheet.write_text(TEXT, encoding="utf-8")
    table.write_text("№ з/п\tВаріант\tp, мПа\tПримітка\n1\t11\t0,25\t\n2\t12\t0,3\tсталь", encoding="cp1251")
    with pytest.raises(CommandError, match="Was “МПа” meant"):
        call_command("variant_table", worksheet, table, "--json")
    call_command("variant_table", worksheet, table, "--json", "--answer", "prefix:p=MPa")
    printed = capsys.readouterr()
    assert json.loads(printed.out) == {"columns": ["p"], "rows": {"11": [250], "12": [300]}}
    assert "Примітка" in printed.err
    call_command("solve", worksheet, "--json")
    assert json.loads(capsys.readouterr().out)["steps"]["h"]["value"] == 12.5


PIECES = st.sampled_from(["Варіант", "d", "H, м", "p, 10^5 Па", "мм", "1", "2", "1,250", "0,5", "x", *"\t\t\t\n\n -»"])


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(PIECES, max_size=20).map("".join))
def test_any_text_gives_a_worksheet_that_loads_or_a_worded_refusal(text):
    with contextlib.suppress(ValidationError):
        table = read("d\tH\n" * (len(text) % 2) + text)
        assert read_worksheet(put_variant_table(TEXT, table)).variants.names == tuple(table.rows)
