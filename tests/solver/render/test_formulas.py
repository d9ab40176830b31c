import math
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.catalogue import get_worksheet, read_worksheet
from solver.physics.registry import physics_functions
from solver.render import step_mathml, symbol_html, symbol_text, worked_mathml
from solver.render._boxes import plain
from solver.render._typesetter import Typesetter
from solver.render.formulas import formula_lines, worked_lines
from solver.render.work import own_work
from solver.worksheet import solve
from solver.worksheet.formulas.parser import parse_formula

SHEET = read_worksheet("""
format: 1
id: forms
title: Forms
statement: Forms
tables:
  sizes: {title: Sizes, columns: {n: {label: No.}, D: {label: Size}}, rows: [[1, 10], [2, 20]]}
givens:
  a: {value: 2}
  b: {value: 3}
  c: {value: 1.5}
  strain: {symbol: ΔV/V, value: 0.1}
  secret: {symbol: s, formula: a*617, hidden: true}
definitions:
  area(x): {symbol: A, formula: x^2*k}
  k: {symbol: k, formula: a + 1}
steps:
  named: {symbol: y, formula: area(b)/2}
  solved: {symbol: h, formula: "root(x, x^3 == a, 0, 9)"}
  nested: {symbol: y, formula: "2*root(x, x^3 == a, 0, 9)"}
  size: {symbol: d, formula: "first(x, sizes.D, x > 4*b)"}
  read: {symbol: y, formula: "2*lookup(sizes.D, c)"}
  long: {symbol: y, formula: 1000.5*a*b*c + 2000.5*a*b*c - 3000.5*a*b*c}
  veiled: {symbol: y, formula: secret*b}
  regime:
    label: Regime
    options: {slow: {label: slow}, fast: {label: fast}}
    formula: if(a < b, "slow", "fast")
  runs:
    label: Runs
    rows: 2
    columns:
      x: {input: measured, values: [4, 6]}
      total: {symbol: S, formula: "if(N == 1, x, x + previous(total))"}
  average: {symbol: m, formula: mean(runs.x)}
""")


def text_of(lines):
    return " | ".join(" ".join(" ".join(map(plain, line)).split()) for line in lines)


def typeset(text, **options):
    return Typesetter(SHEET, "en", **options).term(parse_formula(text)).box


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a*(b*c^2/4)", "(a b c^2)/4"),
        ("a/b/c*2", "(2 a)/(b c)"),
        ("((a) + (b + c))", "a + b + c"),
        ("a - (b - c)", "a − (b − c)"),
        ("a + -b", "a + (−b)"),
        ("(-a)^2 - a^2", "(−a)^2 − a^2"),
        ("(a^b)^c", "(a^b)^c"),
        ("2*(1/3)", "2/3"),
        ("strain^2 + strain", "(ΔV/V)^2 + ΔV/V"),
        ("a < b <= c", "a < b ≤ c"),
        ("(a < b or b < c) and a > 1", "(a < b or b < c) and a > 1"),
        ("if(a < 1, b, a < 2, c, 0)", "{b if a < 1; c if a < 2; 0 otherwise}"),
        ("abs(a - b)*tan(c)", "|a − b| tan(c)"),
    ],
)
def test_brackets_and_fractions(formula, expected):
    assert plain(typeset(formula)) == expected


def as_read(box):
    """The expression that a reader sees in a box: only fences, bars and roots group anything."""
    parts = [as_read(part) for part in box.parts]
    shapes = {"fraction": "(({})/({}))", "power": "{}**({})", "sqrt": "sqrt({})", "fence": "({})", "thin": "*"}
    if box.kind in shapes:
        return shapes[box.kind].format(*parts)
    return box.text.replace("−", "-").replace("·", "*") + "".join(parts)


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "1", "2", "2.5e-7"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/*/"), inner)
        | st.builds("(-{})".format, inner)
        | st.builds("({}**2)".format, inner)
        | st.builds("sqrt({}**2)".format, inner)
    ),
    max_leaves=8,
)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(FORMULAS, st.booleans(), st.booleans())
def test_what_is_shown_has_the_value_of_what_was_written(formula, is_inline, with_numbers):
    values = {"a": -1.75, "b": 3.25e7, "c": 0.625}
    scope = {"sqrt": math.sqrt, **values}
    try:
        expected = eval(formula, scope)
    except ZeroDivisionError:
        return
    shown = as_read(typeset(formula, is_inline=is_inline, values=values if with_numbers else None))
    assert eval(shown, scope) == pytest.approx(expected, rel=1e-6, abs=1e-7)


@pytest.mark.parametrize(
    ("step", "row", "expected"),
    [
        ("named", None, "y = (A(b))/2 | where A(x) = x^2 k | k = a + 1"),
        ("solved", None, "h solves h^3 = a"),
        ("nested", None, "y = 2 x | where x solves x^3 = a"),
        ("size", None, "d is the first value in the table “Sizes” with d > 4 b"),
        ("read", None, "y = 2 D(c) | where D is read from the table “Sizes”"),
        ("regime", None, "Regime: {slow if a < b; fast otherwise}"),
        ("runs.N.total", None, "S = {x if N = 1; x + S_N−1 otherwise}"),
        ("runs.N.total", 2, "S = x + S_1"),
        ("runs.N.x", None, ""),
        ("average", None, "m = (Σ x_i)/n"),
    ],
)
def test_special_forms(step, row, expected):
    assert text_of(formula_lines(SHEET, SHEET.steps[step], "en", row)) == expected


def worked(worksheet, variant, field, values, language="en", **options):
    return text_of(worked_lines(own_work(worksheet, variant, values), worksheet.fields[field], language, **options))


def test_numbers_go_in_as_si_with_decimal_commas():
    values = {"pipe.1.Q": 0.001, "pipe.1.v": 1.747}
    found = worked(get_worksheet("coursework"), "example", "pipe.1.v", values, "uk")
    assert found == "v = (4 Q)/(π d^2) = (4·0,001)/(π·0,027^2) = 1,747 м/с"


def test_the_working_follows_the_students_own_regime_and_constant():
    coursework = get_worksheet("coursework")
    laminar = {"pipe.1.Re": 1600.0, "pipe.1.lambda": 0.04}
    assert worked(coursework, "example", "pipe.1.lambda", laminar) == "λ = 64/Re = 64/1600 = 0.04"
    rough = {"pipe.1.Re": 104647.0, "pipe.1.lambda": 0.03838}  # 0.11·(0.4/27)^0.25
    assert "= 0.11 (0.0004/0.027)^0.25 =" in worked(coursework, "example", "pipe.1.lambda", rough)
    assert "1000·9.81·2 =" in worked(coursework, "example", "p_c", {"rho": 1000.0, "h_c": 2.0, "p_c": 19620.0})


def test_the_working_gives_nothing_away():
    assert worked(SHEET, "1", "veiled", {}) == "y = s b = s·3 = …"
    assert worked(SHEET, "1", "regime", {}) == "…"
    assert worked(SHEET, "1", "size", {}).endswith("| d = …")
    assert worked(SHEET, "1", "veiled", {"veiled": 5.0}, show_formula=False) == "y = 5"
    assert "1234·3" in worked(SHEET, "1", "veiled", {}, is_key=True)


def test_a_column_is_written_out():
    values = {"runs.1.x": 4.0, "runs.2.x": -6.0, "average": -1.0}
    assert worked(SHEET, "1", "average", values) == "m = (Σ x_i)/n = (4 + (−6))/2 = −1"


@pytest.mark.parametrize("worksheet", [SHEET, get_worksheet("coursework")], ids=lambda worksheet: worksheet.id)
def test_mathml_is_well_formed(worksheet):
    solution = solve(worksheet, worksheet.variants.names[0])
    markup = "".join(step_mathml(worksheet, step, "uk") for step in worksheet.steps.values())
    markup += "".join(worked_mathml(solution, cell, "en") for cell in solution.cells)
    root = ElementTree.fromstring(f"<p>{markup.replace('br>', 'br/>')}</p>")
    arities = {(element.tag, len(element)) for element in root.iter() if element.tag.startswith(("mfrac", "msu"))}
    assert {("mfrac", 2)} <= arities <= {("mfrac", 2), ("msub", 2), ("msup", 2), ("msubsup", 3)}


def test_a_long_sum_may_break_before_its_signs():
    coursework = get_worksheet("coursework")
    (line,) = formula_lines(coursework, coursework.steps["nu"], "en")
    assert len(line) == 2  # Its sum stands inside a fraction.
    (line,) = formula_lines(SHEET, SHEET.steps["long"], "en")
    assert [plain(piece).strip() for piece in line] == ["y", "= 1000.5 a b c", "+ 2000.5 a b c", "− 3000.5 a b c"]


def test_a_routine_has_no_english_name():
    name, routine = next(pair for pair in physics_functions().items() if not pair[1].is_law)
    arguments = ", ".join("a" * len(routine.argument_units))
    assert plain(typeset(f"{name}({arguments})")) == f"f({arguments})"


def test_symbols():
    assert symbol_html("Δp_<b>") == "Δ<i>p</i><sub>&lt;b&gt;</sub>"
    assert symbol_html("Re_кр") == "Re<sub>кр</sub>"
    assert (symbol_text("h_12"), symbol_text("F_max")) == ("h₁₂", "F_max")
