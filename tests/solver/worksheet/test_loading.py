import json

import pytest

from solver.catalogue import get_worksheet, read_worksheet
from solver.worksheet import WorksheetError, given_amounts, load_snapshot, rig_settings, solve, with_rig
from solver.worksheet.source.yaml_reader import decode
from tests.solver.worksheet.sheets import FIRST_LINE, HEAD, sheet

GIVEN = "givens:\n  length: {unit: m, value: 2}\n"


@pytest.mark.parametrize(
    ("body", "code", "line", "details"),
    [
        (GIVEN + "steps:\n  y: {unit: m, formula: lenght}", "unknown_name", 4, {"nearest": "length"}),
        (GIVEN + "steps:\n  y: {unit: m, formula: sqr(length)}", "unknown_function", 4, {"nearest": "sqrt"}),
        (GIVEN + "steps:\n  y: {unit: m, formula: length^2}", "dimension_mismatch", 4, {"found": "m^2"}),
        (GIVEN + "steps:\n  y: {unit: m, formula: length + 1}", "dimension_mismatch", 4, {}),
        (GIVEN + "steps:\n  y: {formula: blasius(length)}", "argument_dimension", 4, {"argument": "Re"}),
        (GIVEN + "steps:\n  y: {unit: m, fromula: length}", "unknown_key", 4, {"nearest": "formula"}),
        (GIVEN + "steps:\n  y: {unit: kPaa, formula: length}", "unknown_unit", 4, {"nearest": "kPa"}),
        (GIVEN + "steps:\n  length: {formula: 1}", "repeated_name", 4, {}),
        ("steps:\n  a: {formula: b}\n  b: {formula: a}", "cycle", 2, {}),
        ("definitions:\n  f(x): f(x)\nsteps:\n  a: {formula: f(1)}", "cycle", 4, {}),
        ("givens:\n  a: {formula: b}\n  b: {formula: a}\nsteps:\n  y: {formula: a}", "cycle", 2, {}),
        ("steps:\n  a: {formula: 1}\n  a: {formula: 2}", "repeated_key", 3, {}),
        ("steps:\n  a: {formula: max(1, b)}", "unquoted_comma", 2, {}),
        ("steps:\n  a:\n    formula: 0,5*2", "decimal_comma", 3, {"text": "0,5"}),
        ("givens:\n  a: {by: last_digit, values: [0,5, 1]}", "decimal_comma", 2, {"text": "0,5"}),
        ("givens:\n  a: {by: last_digit, values: [1, 2]}\nsteps:\n  y: {formula: a}", "wrong_length", 2, {}),
        ("givens:\n  a: {unit: m}\nsteps:\n  y: {formula: 1}", "given_source", 2, {}),
        ("givens:\n  a: {value: nan}\nsteps:\n  y: {formula: a}", "not_a_number", 2, {}),
        ("givens:\n  a: {unit: K, value: 20 degC}\nsteps:\n  y: {formula: 1}", "dimension_mismatch", 2, {}),
        ("steps:\n  a: &step {formula: 1}\n  b: *step", "yaml_alias", 2, {}),
        ("steps: !!python/object:os.system {}", "yaml_tag", 1, {}),
        ("steps:\n  a: {quantity: velocty, formula: 1}", "not_in_library", 2, {"nearest": "velocity"}),
        ("steps:\n  a: {formula: 1 < 2}", "value_expected", 2, {}),
        ("steps:\n  a: {formula: (1}", "formula_unfinished", 2, {}),
    ],
)
def test_a_mistake_is_named_with_its_line(body, code, line, details):
    with pytest.raises(WorksheetError) as error:
        sheet(body)
    problem = error.value.problems[0]
    assert (problem.code, problem.line) == (code, FIRST_LINE + line - 1)
    assert details.items() <= problem.details.items()


def test_mistakes_in_different_steps_are_reported_together():
    with pytest.raises(WorksheetError) as error:
        sheet("steps:\n  a: {formula: x}\n  b: {formula: 1 +}")
    assert [problem.code for problem in error.value.problems] == ["unknown_name", "formula_unfinished"]


def test_scalars_stay_as_written():
    worksheet = sheet(
        """
givens:
  a: {}
  b:
    value: 0,5
variants: {columns: [a], rows: {07: [010], no: [1e-6], 1.10: [2]}}
steps:
  y: {formula: a + b}
"""
    )
    assert {name: solve(worksheet, name).values["y"] for name in worksheet.variants.names} == {
        "07": 10.5,
        "no": 0.500001,
        "1.10": 2.5,
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_a_file_reads_the_same_however_it_was_saved(encoding):
    text = (HEAD.replace("Test", "Ґанок") + "steps:\n  y: {formula: 2}\n").replace("\n", "\r\n")
    assert read_worksheet(decode(text.encode(encoding))).title.get("en") == "Ґанок"


def test_a_snapshot_needs_no_catalogue():
    coursework = get_worksheet("coursework")
    data = json.loads(coursework.snapshot)
    assert "water_density" in data["tables"]
    assert solve(load_snapshot(coursework.snapshot), "example").values["rho"] == 982.2


def test_digits_of_the_record_book_pick_the_givens():
    worksheet = sheet(
        """
givens:
  a: {by: next_to_last_digit, values: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]}
  p: {unit: kPa, by: last_digit, values: [0, 1, 2, 3, 4, 5, 6, 2 bar, 8, 9]}
steps:
  y: {formula: "a + p/1[kPa]"}
"""
    )
    assert solve(worksheet, "43").values["y"] == 43
    assert solve(worksheet, "7").values["y"] == 200
    assert given_amounts(worksheet, "47")["p"].unit.code == "bar"


def test_cells_use_other_rows_and_whole_columns():
    worksheet = sheet(
        """
steps:
  total: {formula: sum(t.running) + t.2.x}
  t:
    label: Table
    rows: 3
    columns:
      x: {input: given, values: [1, 2, 4]}
      running: {formula: "if(N == 1, x, previous(running) + x)"}
"""
    )
    values = solve(worksheet, "1").values
    assert [values[f"t.{row}.running"] for row in (1, 2, 3)] == [1, 3, 7]
    assert values["total"] == 13


RIG = """
constants:
  d: {unit: mm, value: 10, rig: default}
  g: {value: 9.81}
steps:
  runs:
    label: Runs
    rows: 2
    most_rows: 5
    columns:
      x: {input: measured, values: [1, 2]}
      y: {unit: m, formula: x*d}
"""


def test_a_rig_is_replaced_in_a_copy():
    original = sheet(RIG)
    changed = load_snapshot(with_rig(original, {"d": 25, "runs": 3}).snapshot)
    assert rig_settings(original) == {"d": 10, "runs": 2}
    assert (changed.givens["d"].rig, changed.tables["runs"].rows) == ("own", 3)
    assert solve(changed, "1").values["runs.2.y"] == 0.05


@pytest.mark.parametrize("settings", [{"g": 10}, {"runs": 6}, {"runs": 2.5}, {"d": float("nan")}])
def test_only_the_rig_can_be_replaced_and_within_its_limits(settings):
    with pytest.raises(WorksheetError):
        with_rig(sheet(RIG), settings)
