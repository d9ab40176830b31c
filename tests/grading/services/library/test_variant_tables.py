import io

import pytest
from django.core.exceptions import ValidationError
from openpyxl import Workbook

from grading.services.library.variant_tables import with_variant_table
from solver.catalogue import read_worksheet, worksheet_source
from solver.worksheet import given_amounts

TEXT = """\
format: 1
id: pipe
title: Pipe
statement: Find the velocity.
givens:  # The data.
  d_1: {label: Діаметр, unit: mm}
  H: {label: Напір, unit: m}
  liquid: {options: {oil: {label: Олива}, water: {label: Вода}}, value: oil}

# From the textbook.
variants:
  columns: [d_1, H]  # In this order.
  rows:
    # Odd ones first.
    1: [10, 1]
    3: [30, 3]

# The steps.
steps:
  x: {unit: m^2, formula: d_1*H}
"""
EXPECTED = TEXT.replace("1: [10, 1]\n    3: [30, 3]", "1: [25, 1.5]\n    2: [32.5, 1200]")


def workbook(*rows):
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Notes on the first sheet"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


SPELLINGS = {
    "pasted": "Варіант\td_1\tH\r\n1\t25\t1,5\r\n2\t32,5\t1 200\r\n",
    "no numbers": "d1;H\n25;1,5\n32,5;1200",
    "other units": "№\td₁, см\tH (km)\n1.\t2,5\t0,0015\n2.\t3,25\t1,2",
    "a line of units": "№\td1\tH\n\tм\tм\n1\t0,025\t1,5\n2\t3,25·10⁻²\t1200",
    "units in cells": "d1\tH\n2,5 см\t1.5\n32.5\t1.2 km",
    "labels and Cyrillic look-alikes": "Таблиця 3\n\n\tдіаметр, мм\tН, м\n1\t25\t1,5\n\n2\t32,5\t1200",
    "across": "Варіант\t1\t2\nd1, мм\t25\t32,5\nH, м\t1,5\t1200",
    "Windows-1251": "Варіант;d1, мм;H, м\n1;25;1,5\n2;32,5;1200".encode("cp1251"),
    "workbook": workbook([], [None, "No.", "d_1", "H"], [None, 1, 25, 1.5], [None, 2, 32.5, 1200]),
}


@pytest.mark.parametrize("table", SPELLINGS.values(), ids=SPELLINGS)
def test_only_the_rows_change_however_the_table_is_written(table):
    assert with_variant_table(TEXT, table) == EXPECTED


@pytest.mark.parametrize(
    "table", ["H\n2,5\n3,5", "Висота H, см\n250\n350,0", "No.,H\n1,2.5\n2,3.5", b"H\r\n2,5\r\n3,5"]
)
def test_the_decimal_commas_of_a_lone_column_are_not_separators(table):
    assert "1: [2.5]\n    2: [3.5]\n" in with_variant_table(TEXT, table)


def test_a_given_that_gets_a_column_loses_its_value():
    text = with_variant_table(TEXT, "Код\td1\tH\tliquid\n07\t25\t2\tвода")
    assert "liquid: {options: {oil: {label: Олива}, water: {label: Вода}}}\n" in text
    assert '"07": [25, 2, water]' in text
    assert read_worksheet(text).variants.names == ("07",)


def test_a_list_replaces_variants_by_digits():
    table = "pair\tL1\tL3\td3\tke\tdp\npipes_1_2\t10\t20\t30\t40\t50"
    worksheet = read_worksheet(with_variant_table(worksheet_source("problem-9.2.2"), table))
    assert worksheet.variants.names == ("1",)
    assert given_amounts(worksheet, "1")["dp"].si == 50_000


@pytest.mark.parametrize(
    ("table", "code", "words"),
    [
        ("", "unreadable", "empty"),
        ("a\tb\n1\t2", "no_heading", "d₁, H, liquid"),
        ("d1\tHh\n1\t2", "unknown_heading", "Did you mean “H”"),
        ("d1\tH\tH\n1\t2\t3", "repeated", "“H”"),
        ("d1, kg\tH\n1\t2", "bad_unit", "“kg”"),
        ("d1\tH", "no_rows", "no variants"),
        ("№\td1\tH\n1\t1\t2\n1\t3\t4", "bad_variant", "“1”"),
        ("№\td1\tH\n7\t\t2", "bad_cell", "Variant 7, d₁ = “”. The cell is empty."),
        ("d1\tH\n1\t2026-05-01", "bad_cell", "H = “2026-05-01”"),
        ("d1\tH\n2.5\t1,200", "thousands", "thousands"),
        ("d1\tliquid\n1\tbeer", "bad_cell", "oil, water"),
        pytest.param("d1\tH\n" + "1\t2\n" * 2002, "too_large", "2000", id="too many variants"),
    ],
)
def test_a_table_that_cannot_be_used_is_refused_with_the_cause(table, code, words):
    with pytest.raises(ValidationError) as refusal:
        with_variant_table(TEXT, table)
    assert refusal.value.code == code
    assert words in refusal.value.messages[0]


def test_a_broken_text_is_named_by_its_line():
    with pytest.raises(ValidationError, match="Line 7"):
        with_variant_table(TEXT.replace("unit: m}", "unt: m}"), "d1\tH\n1\t2")


def test_a_table_put_into_a_copy_from_the_catalogue_pushes_its_drawn_variants_on():
    text = with_variant_table(worksheet_source("problem-3.2.1"), "Variant;rho\n1;800\n2;850\n3;900\n")
    worksheet = read_worksheet(text)
    assert (worksheet.variants.printed, worksheet.variants.drawn[0]) == (("1", "2", "3"), 4)
    assert given_amounts(worksheet, "2")["rho"].value == 850
