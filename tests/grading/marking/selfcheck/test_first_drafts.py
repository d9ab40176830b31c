"""Drafts as a newcomer writes them: a sound one passes, and a faulty one is told once, at its line, what to write."""

import re

import pytest
from django.utils import translation
from scipy.interpolate import PchipInterpolator

from grading.marking import mark
from grading.marking.numbers import read_number
from grading.marking.selfcheck import check_source, untrusted
from grading.wording import describe
from solver.physics.curves import smooth_points
from solver.render import prose_text
from solver.worksheet import Text, solve
from solver.worksheet.units import parse_unit
from tests.solver.worksheet.sheets import FIRST_LINE, HEAD, sheet

ROUNDS = """
givens:
  S: {value: 10}
steps:
  rounds:
    label: Heron's rounds
    rows: 3
    columns:
      x: {formula: "if(N == 1, 3, previous(better))"}
      other: {formula: S/x}
      better: {formula: (x + other)/2}
  root: {formula: rounds.3.better}
"""


def told(text, language="en"):
    with translation.override(language):
        return [describe(problem) for problem in check_source(text)]


def test_columns_may_need_each_other_through_the_row_above():
    worksheet = sheet(ROUNDS)
    assert solve(worksheet, "1").values["rounds.2.better"] == pytest.approx(721 / 228)
    assert check_source(HEAD + ROUNDS) == []
    answers = {"rounds.1.x": "3", "rounds.1.other": "3,333", "rounds.1.better": "3,5", "rounds.2.x": "3,5"}
    result = mark(worksheet, "1", answers | {"rounds.2.other": "2,857"})
    cells = ("rounds.1.better", "rounds.2.x", "rounds.2.other")
    assert [result.step(cell).verdict for cell in cells] == ["wrong", "carried", "carried"]


@pytest.mark.parametrize("use", ["better", "mean(rounds.better)", "rounds.2.better"])
def test_a_true_circle_is_still_one(use):
    assert [problem.code for problem in check_source(HEAD + ROUNDS.replace("previous(better)", use))] == ["cycle"]


@pytest.mark.parametrize(
    ("value", "written", "holds"),
    [
        (233.25, "233", True),
        (233.25, "234", False),
        (233.25, "233.0", False),
        (233.25, "2.3e2", True),
        (233.25, "200", False),
        (6.897, "6.90", True),
        (6.86, "6.90", False),
        (6.86, "6.9", True),
        (50930, "50900", True),
        (1050, "1000", False),
        (0.3, "0", False),
    ],
)
def test_a_check_holds_to_the_figures_that_it_is_written_with(value, written, holds):
    problems = check_source(f"{HEAD}steps:\n  y: {{formula: {value}}}\nchecks: [{{values: {{y: {written}}}}}]")
    assert [problem.code for problem in problems] == ([] if holds else ["check_differs"])


@pytest.mark.parametrize(
    ("unit", "formula", "value"),
    [
        ("deg", "atan2(1[m], -100[cm])", 135),
        ("m", "mean(1[m], 2[m], 6[m])", 3),
        ("m", "stdev(1[m], 2[m], 6[m])", 7**0.5),
        ("1", "student_t(0.95, 4)", 2.776),
        ("1", "student_t(99[%], 9)", 3.250),
        ("kg", "10[lb]", 4.536),
        ("N", "10[lbf]", 44.48),
        ("L", "10[gal]", 37.85),
        ("h", "1[year]", 8760),
        ("mS", "1/20[ohm]", 50),
        ("W", "1[bhp] - 1[hp]", 10.20),
    ],
)
def test_functions_and_units_that_drafts_need(unit, formula, value):
    worksheet = sheet(f"steps:\n  y: {{unit: {unit}, formula: '{formula}'}}")
    assert parse_unit(unit).from_si(solve(worksheet, "1").values["y"]) == pytest.approx(value, rel=3e-4)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("2 M/S", "m/s", 2),
        ("2 См", "m", 0.02),
        ("2 mS", "s", 0.002),
        ("2 мСм", "S", 0.002),
        ("2 S", "mS", 2000),
        ("100 °C", "degF", 212),
        ("212°", "degF", 212),
        ("212 F", "degC", 100),
        ("2 metric hp", "hp", 2),
    ],
)
def test_new_units_take_no_spelling_from_old_ones(typed, unit, value):
    assert read_number(typed, parse_unit(unit)).value == pytest.approx(value)


def test_an_author_declares_units():
    text = """
units:
  bbl: 158.987 L
  UAH: {equals: 1, label: {uk: грн, en: UAH}}
givens:
  V: {unit: m^3, value: 1.58987}
  price: {unit: UAH/bbl, value: 3000}
steps:
  barrels: {unit: bbl, formula: V}
  cost: {unit: UAH, formula: price*barrels}
checks: [{values: {barrels: 10.00 bbl, cost: 30000}}]
"""
    assert check_source(HEAD + text) == []
    assert sheet(text).givens["price"].unit.label("uk") == "грн/bbl"
    for answers in ({"barrels": "10", "cost": "30000 грн"}, {"barrels": "1590 л", "cost": "30000 UAH"}):
        assert mark(sheet(text), "1", answers).score == 1


@pytest.mark.parametrize(
    ("latex", "plain"),
    [
        (r"$x^3 - \frac{a}{2} \cdot x^2 = 0$", "x^3 − a/2·x^2 = 0"),
        (r"\(\Delta p_{max} \approx 0{,}5\rho v^2\)", "Δp_max ≈ 0,5ρv^2"),
        (r"$\sqrt{2gH}\left(1+\zeta\right)^{-1}$", "√(2gH)(1 + ζ)^(−1)"),
        (r"$t = 20^\circ\text{C}$", "t = 20°C"),
        ("$4Q/(πd²)$", "4Q/(πd^2)"),
    ],
)
def test_ordinary_latex_is_typeset(latex, plain):
    assert prose_text(sheet("steps: {y: {formula: 1}}"), Text.same(latex), "1", "uk") == plain


def test_smooth_curves_are_those_of_scipy():
    xs, ys = [0, 1, 2.5, 3, 5, 6, 9], [30, 31, 29, 29, 20, 21, 2]
    grid, found = zip(*smooth_points(xs, ys), strict=True)
    assert found == pytest.approx(PchipInterpolator(xs, ys)(grid).tolist())


def test_a_crossing_of_smooth_curves_passes_in_time():
    text = """
steps:
  t:
    label: Curves
    rows: 7
    columns:
      Q: {unit: L/s, input: given, values: [0, 5, 10, 15, 20, 25, 30]}
      H: {unit: m, formula: "40[m] - 0.03[m]*(Q/1[L/s])^2"}
      h: {unit: m, formula: "12[m] + 0.04[m]*(Q/1[L/s])^2"}
  Qw: {unit: L/s, formula: "smooth_crossing_x(t.Q, t.H, t.Q, t.h)"}
checks: [{values: {Qw: 20.0}}]
"""
    assert untrusted.check_untrusted(HEAD + text).problems == ()


def test_a_work_that_is_slow_only_when_full_is_found_and_its_step_named(monkeypatch):
    monkeypatch.setattr(untrusted, "SECONDS_FOR_ONE_PIECE", 0.7)
    text = """steps:
  runs:
    label: Runs
    rows: 2
    most_rows: 40
    columns:
      t: {input: measured, values: [20, 25]}
      u: {formula: 2*t}
      h: {formula: "root(x, x^3 + x == u + mean(runs.u), 0, 1000)"}
"""
    [problem] = untrusted.check_untrusted(HEAD + text).problems
    assert (problem.code, problem.details["slowest"], problem.line) == ("slow_when_full", "runs.h", FIRST_LINE + 8)


BLOCKS = """givens:
  d:
    label: Bore
    unit: mm
    value: 20
steps:
  A:
    label: Area
    unit: m^2
    formula: pi*d^2/4
  P:
    label: Perimeter
    unit: m
    formula: pi*d
  R:
    unit: m
    formula: A/P
"""


@pytest.mark.parametrize("index", [1, 2, 3, 4, 6, 7, 8, 9, 10, 11, 12, 14, 15])
def test_a_lost_indent_is_told_at_its_own_line(index):
    lines = BLOCKS.split("\n")
    lines[index] = lines[index].lstrip()
    assert FIRST_LINE + index in [problem.line for problem in check_source(HEAD + "\n".join(lines))]


@pytest.mark.parametrize(
    ("old", "new", "said", "not_said"),
    [
        ("value: 20", "value: 20\n    steps: 4", "does not belong here", "Did you mean"),
        ("label: Area", "lable: Area", "Did you mean “label”?", "missing"),
        ("label: Area", "colour: red", "The keys of this place are: quantity, label", "Did you mean"),
        ("unit: mm", "unit: mile", "declare it", "Did you mean"),
        ("unit: mm", "unit: kWh", "Did you mean “kW*h”?", "declare"),
        ("pi*d\n", "arg(d)\n", "There is no function “arg”", "Did you mean"),
        ("pi*d\n", "d*log(2)\n", "ln(x) for the natural one, or lg(x)", "Did you mean"),
        ("pi*d\n", "d*tg(2)\n", "Did you mean “tan”?", "To multiply"),
        ("pi*d\n", "=pi*d\n", "does not start with “=”", "=="),
        ("A/P", "А/P", "not of the Latin alphabet", "position"),
        ("  R:", "  Rе:", "Did you mean “Re”?", "lower case"),
        ("label: Area", "label: Area: inner", "holds a colon must be put in quotes", "mapping"),
        ("label: Area", "label: 'Area", "quote is opened", "scalar"),
        ("label: Area", "label:Area", "a space must follow", "mapping"),
        ("    label: Area", "\tlabel: Area", "tab", "token"),
        ("label: Area", "help: {d} is the bore", "put in quotes as a whole", "block"),
        ("label: Area", "label: {uk: Площа, en: Area", "opened in this line and not closed", "flow"),
        ("label: Area", "weight: -1", "at least 0", "Input"),
        ("label: Area", r'help: "$\frac{a}{b}$"', "single quotes", "escape"),
        (
            "label: Area",
            r"help: $\fracc{a}{b}$",
            r"Did you mean “\frac”? This is in the mathematics $\fracc",
            "position",
        ),
    ],
)
def test_a_message_says_what_to_write_at_the_line_in_either_language(old, new, said, not_said):
    text = HEAD + BLOCKS.replace(old, new)
    [english], [ukrainian] = told(text), told(text, "uk")
    line = text[: text.index(new) + len(new.rstrip())].count("\n") + 1
    assert english.startswith(f"Line {line}: ")
    assert said in english
    assert not_said not in english
    assert not re.search(r"[a-z]+ [a-z]+ [a-z]+", ukrainian)


def test_one_mistake_is_told_once():
    steps = "steps:\n" + "".join(f"  y{n}: {{formula: {n}*f}}\n" for n in range(11))
    assert told(HEAD + steps) == ["Line 6: The name “f” is unknown. The same holds in these lines: 7…16."]
    assert told(HEAD + "definitions:\n  f: 2*g\n" + steps) == ["Line 6: The name “g” is unknown."]
