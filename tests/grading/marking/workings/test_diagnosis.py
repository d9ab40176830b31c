"""Q = 2.6 L/s in a pipe of d = 51 mm, so v = 4Q/(πd²) = 1.273 m/s."""

import json
from random import Random

import pytest
from django.core.management import call_command
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.workings import cases, is_right
from grading.marking import Finding, diagnose
from grading.marking.workings.own_numbers import OwnNumbers
from solver.arithmetic import read_working
from solver.catalogue import get_worksheet, read_worksheet

SHEET = read_worksheet("""
format: 1
id: pipe
title: Pipe
statement: Text.
givens:
  Q: {value: 2.6, unit: L/s}
  d: {value: 51, unit: mm}
  l: {value: 2, unit: m}
  t: {value: 25, unit: degC}
  alpha: {value: 14, unit: deg}
  rho: {value: 1000, unit: kg/m^3}
  g: {value: 9.81, unit: m/s^2, also: [9.8]}
  secret: {value: 0.0317, hidden: true}
tables:
  water:
    title: Water
    columns: {t: {label: t, unit: degC}, nu: {label: nu, unit: mm^2/s}}
    rows: [[20, 1.006], [30, 0.805]]
steps:
  A: {unit: m^2, formula: pi*d^2/4}
  v: {unit: m/s, formula: Q/A}
  Re: {formula: "v*d/lookup(water.nu, t)"}
  h: {unit: m, formula: secret*l/d*v^2/(2*g)}
  dp: {unit: kPa, formula: rho*g*h}
  u: {unit: m/s, formula: v*cos(alpha)}
""")
VARIANT = SHEET.variants.names[0]
# By hand: A = 0.0020428, v = 1.27275, Re = 71685, h = 0.10264, dp = 1.0069 kPa, u = 1.2349.
RIGHT = {"A": "0,002043", "v": "1,273", "Re": "71700", "h": "0,1027", "dp": "1,007", "u": "1,235"}


def found(field, typed, working, **others):
    return tuple(diagnose(SHEET, VARIANT, RIGHT | others | {field: typed}, field, working))


@pytest.mark.parametrize(
    ("field", "typed", "working"),
    [
        ("v", "8,615e-6", "v = 0,0026/0,002043 = 8,615e-6"),
        ("v", "12,73", "4·0,0026/(3,14·0,051²)"),
        ("v", "12,73", "0,0026 : (0,785 · 0,051 · 0,051)"),
        ("v", "12,73", "2,6/1000/[π(51/1000)²/4]"),
        ("A", "0,0801", "3,14·0,0255²"),
        ("Re", "7,17e-8", "1,273*0,051/0,9055*10^-6"),
        ("h", "1,027", "0,0317·(2/0,051)·1,273²/19,6"),
        ("dp", "1007", "1000·9,81·0,1027"),
        ("dp", "10,07", "9,8·0,1027"),
        ("u", "0,1741", "1,273·cos 14"),
        ("u", "0,1741", "1,273cos(14°)"),
    ],
)
def test_a_sound_working_blames_the_keying_however_it_is_grouped(field, typed, working):
    assert found(field, typed, working) == ("arithmetic", None)


@pytest.mark.parametrize(
    ("field", "typed", "working", "at"),
    [
        ("v", "1273", "2,6/0,002043", "2,6"),
        ("v", "1,082", "0,0026/0,002403", "0,002403"),
        ("Re", "64540", "1,273·0,051/(1,006·10⁻⁶)", "1,006·10⁻⁶"),
        ("h", "0,1207", "0,0317·2/0,051·1,38·1,38/(2·9,81)", "1,38"),
        ("h", "0,1202", "0,0371·2/0,051·1,273²/(2·9,81)", "0,0371"),
        ("u", "0,9607", "1,273·cos(41°)", "41°"),
        ("v", "1,3", "0,0026/0,002", "0,002"),
    ],
)
def test_one_wrong_number_is_pointed_at_as_it_was_typed(field, typed, working, at):
    assert found(field, typed, working) == ("number", at)


@pytest.mark.parametrize(
    ("field", "typed", "working"),
    [
        ("A", "0,008171", "π·0,051²"),
        ("A", "0,08011", "π·0,051·2/4"),
        ("v", "0,7858", "0,002043/0,0026"),
        ("u", "0,308", "1,273·sin 14°"),
        ("h", "0,2054", "0,0317·2/0,051·1,273²/9,81"),
        ("v", "5", "0,0026/(0,051 − 0,051)"),
    ],
)
def test_anything_else_blames_the_formula(field, typed, working):
    assert found(field, typed, working) == ("formula", None)


def test_a_working_is_held_against_the_students_own_earlier_value():
    assert found("v", "3,182", "0,0026/0,008171", A="0,008171") == ("arithmetic", None)


GUESSES = ["{v}", "({v})", "-(-{v})", "{v}·1", "{kilo}/1000", "{kilo}·10⁻³", "2·{half}", "{half}+{half}", "√{square}"]
GUESSES += [
    "{v}·0,051/0,051",
    "{v} + 0·0,0026",
    "{v} + 0,051 − 0,051",
    "{v}·51/0,051/1000",
    "{v} + 0,051·1e-9",
    "{v}·0,051⁰",
]


@pytest.mark.parametrize("form", GUESSES)
def test_a_guess_gets_no_finding_whether_it_is_right_or_not(form):
    for v in (1.2727, 1.6187):
        assert found("v", "5", form.format(v=v, kilo=v * 1000, half=v / 2, square=round(v * v, 5))) == (None, None)


def test_the_steps_own_wrong_value_is_no_datum():
    assert found("v", "5,432", "5,432·0,2343") == (None, None)


def test_a_guess_dressed_in_a_datum_gets_the_same_finding_whether_it_is_right_or_not():
    for v in (1.2727, 1.6187):
        assert found("v", "5", f"{v / 0.051:.5g}·0,051") == ("formula", None)
        assert found("v", "5", f"{v - 0.051:.5g} + 0,051") == ("formula", None)


def test_one_working_cannot_try_many_guesses():
    """With A in the place of 1,31 this would be sound, and each of its other numbers would be one more guess."""
    assert found("v", "5", "0,0026·1,17·1,23·1,37·1,41·1,53/(1,31·4,2534)") == ("formula", None)


def test_the_free_part_names_only_what_the_page_shows():
    working = read_working("0,0317·2/0,051·1,273²/(2·9,8)·1,006·4")
    named = OwnNumbers(SHEET, VARIANT, RIGHT, "h").names_in(working)
    assert {number.typed: names for number, names in named} == {
        "0,0317": None,
        "2": ["l"],
        "0,051": ["d"],
        "1,273": ["v"],
        "9,8": ["g"],
        "1,006": [],
    }


PARTS = ["0,051", "0,0026", "0,002043", "0", "2", "1e308", "1e-320", "14°", *"+-*/^()√π²", "sin", "lg", "arctg"]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PARTS), max_size=9).map("".join), st.sampled_from(sorted(RIGHT)))
def test_any_working_gets_a_finding_or_none(working, field):
    finding, at = found(field, "5", working)
    assert (at is not None and at in working) if finding is Finding.NUMBER else at is None


def test_simulated_workings_over_several_kinds_of_worksheet_get_their_findings():
    rng = Random(0)
    names = ["coursework", "lab-5", "waterworks-b", "lecture-22", "problem-8.2.15", "problem-10.2.5", "problem-12.2.6"]
    outcomes = [is_right(case, case.diagnosis()) for name in names for case in cases(get_worksheet(name), rng)]
    assert len(outcomes) > 100
    assert sum(outcomes) / len(outcomes) >= 0.95


def test_mark_reports_on_workings_and_its_score_is_the_same(tmp_path, capsys):
    line = {"worksheet": "problem-8.2.9", "variant": "49", "answers": {"v": "12,73"}}
    lines = [
        line,
        line | {"workings": {"v": "4·0,0062/(3,14·0,051²)"}},
        line | {"answers": {"v": "1,273"}, "workings": {"v": "4·0,0062/(3,14·0,051²)"}},
        line | {"workings": {"v": "4·("}},
    ]
    (tmp_path / "works").write_text("\n".join(map(json.dumps, lines)))
    call_command("mark", tmp_path / "works")
    plain, number, right, unreadable = map(json.loads, capsys.readouterr().out.splitlines())
    assert number["steps"]["v"].pop("working") == {"finding": "number", "at": "0,0062"}
    assert number == plain
    assert right["steps"]["v"]["working"] == unreadable["steps"]["v"]["working"] == {"finding": None, "at": None}
