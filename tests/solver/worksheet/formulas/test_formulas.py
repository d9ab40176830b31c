import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.worksheet import WorksheetError, solve
from solver.worksheet.formulas.parser import parse_formula
from tests.solver.worksheet.sheets import sheet

SEEDED = settings(derandomize=True, deadline=None, max_examples=150)


def value_of(formula, unit="1"):
    return solve(sheet(f"steps:\n  y:\n    unit: {unit}\n    formula: |\n      {formula}"), "1").values["y"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3*4", 14),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("3^2+1", 10),
        ("8/4/2", 1),
        ("8 - 4 - 2", 2),
        ("2**3 · 2 − 1", 15),
        ("if(1 < 2 < 3, 5, 6)", 5),
        ("if(1 < 3 < 2, 5, 2 = 2, 6, 7)", 6),
        ("if(not 1 > 2 and (2 > 3 or 3 >= 3), 1, 0)", 1),
        ("1[mm]/1[m]", 0.001),
        ("sin(30[deg])", 0.5),
        ("lg(1000) + ln(exp(2))", 5),
        ("floor(0.3/0.1) + ceil(1.2) + round(2.5)", 8),
        ("max(1, 5, 2) - min(3, 4)", 2),
        ("root(x, x^3 == 27, 0, 10)", 3),
        ("root(x, x == root(x, x^2 == 16, 0, 9) + 1, 0, 9)", 5),
        ("root(x, (x - 2)*(x - 7) == 0, 0, 10)", 2),
        ("lookup(water_density.rho, 12.5[degC])/1[kg/m^3]", (999.73 + 999.13) / 2),
        ("first(t, water_density.t, t > 21[degC])/1[degC]", 25),
        ("blasius(10000)", 0.03164),
        ("2*pi", math.tau),
    ],
)
def test_a_formula_has_its_usual_value(formula, expected):
    assert value_of(formula) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("formula", ["0.1 + 0.2 - 0.3", "cos(90[deg])", "sqrt(0.3 - 0.1 - 0.2)", "sin(pi)"])
def test_binary_noise_around_a_true_zero_is_zero(formula):
    assert value_of(formula) == 0


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1/0", "division_by_zero"),
        ("9^9^9^9", "overflow"),
        ("1e300*1e300", "overflow"),
        ("sqrt(-1)", "outside_domain"),
        ("(-8)^0.5", "outside_domain"),
        ("blasius(-5)", "outside_validity"),
        ("lookup(water_density.rho, 90[degC])/1[kg/m^3]", "outside_table"),
        ("root(x, x^2 == -1, 0, 5)", "no_root"),
        ("root(x, tan(x) == 0, 1, 2)", "no_root"),
    ],
)
def test_a_formula_without_a_value_says_why(formula, cause):
    with pytest.raises(WorksheetError) as error:
        value_of(formula)
    assert error.value.problems[0].details["cause"] == cause


@pytest.mark.parametrize(
    "formula",
    ["__import__('os')", "(1).real", "x.__class__", "[1]", "lambda: 1", "1; 2", "1 if 2 else 3", "2 3", "2(3)"],
)
def test_python_is_not_a_formula(formula):
    with pytest.raises(WorksheetError):
        value_of(formula)


@SEEDED
@given(st.text(max_size=60) | st.text("0123456789.e+-*/^()[], xy<>=\"'", max_size=60))
def test_any_text_is_parsed_or_refused_with_a_reason(text):
    try:
        tree = parse_formula(text)
    except WorksheetError as error:
        tree = error.problems[0].code
    assert tree


_ARITHMETIC = st.recursive(
    st.integers(1, 9).map(lambda digit: f"{digit}.0"),
    lambda inner: (
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*"), inner)
        | st.builds("({})".format, inner)
        | st.builds("-{}".format, inner)
        | st.builds("({})^2/{}".format, inner, st.integers(1, 9))
    ),
    max_leaves=8,
)


@settings(SEEDED, max_examples=60)
@given(_ARITHMETIC)
def test_arithmetic_agrees_with_python(formula):
    assert value_of(formula) == pytest.approx(eval(formula.replace("^", "**")), rel=1e-9, abs=1e-9)
