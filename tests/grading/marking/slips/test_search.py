"""The hint that a wrong value gets. Each value is worked out here, as the student would have keyed it."""

from collections import Counter
from math import atan, cos, radians, sqrt
from random import Random

import pytest

from benchmarks import second_routes
from grading.marking import MarkingSettings, mark
from tests.solver.worksheet.sheets import sheet

PIPE = sheet("""
givens:
  d: {unit: mm, value: 73}
  l: {unit: m, value: 41}
  Q: {unit: m^3/s, value: 0.0057}
  t: {unit: degC, value: 34}
  alpha: {unit: deg, value: 23}
  zeta: {value: 4.3}
  lam: {value: 0.0268}
  rho: {unit: kg/m^3, value: 1000}
  g: {unit: m/s^2, value: 9.81}
  nu: {unit: m^2/s, formula: "lookup(water.nu, t)"}
steps:
  v: {unit: m/s, formula: Q/(pi*d^2/4)}
  Re: {formula: v*d/nu}
  dp: {unit: Pa, formula: (lam*l/d + zeta)*rho*v^2/2}
  u: {unit: m/s, formula: v*cos(alpha)}
  beta: {unit: deg, formula: atan(d/l*100)}
  w: {unit: m/s, formula: sqrt(2*g*l)}
  share: {formula: zeta/(lam*l/d + zeta)}
""")
V = 1.362
DP = (0.0268 * 41 / 0.073 + 4.3) * 1000 * V**2 / 2


def result_of(step, value, figures=4):
    answers = {"v": str(V), step: f"{value:.{figures - 1}e}"}
    return mark(PIPE, "1", answers, MarkingSettings(figures)).step(step)


@pytest.mark.parametrize(
    ("step", "value", "slip"),
    [
        ("dp", 0.0268 * 41 / 0.073 + 4.3 * 1000 * V**2 / 2, "brackets"),
        ("v", 0.0057 / ((3.14 * 0.073) ** 2 / 4), "brackets"),
        ("w", sqrt(2 * 9.81) * 41, "brackets"),
        ("share", 4.3 / 0.0268 * 41 / 0.073 + 4.3, "brackets"),
        ("w", 23.86, "digits"),
        ("w", 28.86, "digits"),
        ("w", 288.36, "digits"),
        ("Re", 1.632 * 0.073 / 0.7631e-6, "digits"),
        ("dp", (0.0628 * 41 / 0.073 + 4.3) * 1000 * V**2 / 2, "digits"),
        ("u", V * cos(23), "angle_mode"),
        ("u", V * cos(radians(0.9 * 23)), "angle_mode"),
        ("beta", atan(7.3 / 41), "angle_mode"),
        ("Re", V * 0.073 / 1.006e-6, "table_row"),
        ("Re", V * 0.073 / 0.659e-6, "table_row"),
        ("Re", V * 0.073 / 758.5e-6, "table_row"),
        ("v", 0.0057 / (3.14 * 0.073**2), "factor_dropped"),
        ("v", 0.0057 / 0.0167, "factor_dropped"),
        ("dp", DP / 1000, "result_unit"),
        ("dp", DP / 98_100, "result_unit"),
        ("share", 100 * 4.3 / (0.0268 * 41 / 0.073 + 4.3), "result_unit"),
        ("w", 28.362 * 1.0063, "near_miss"),
        ("w", 28.362 * 1.137, None),
    ],
)
def test_a_slip_gets_its_name(step, value, slip):
    result = result_of(step, value, 5 if value == 288.36 else 4)
    assert (result.verdict, result.slip) == ("wrong", slip)


def test_a_miscopied_input_is_named():
    assert result_of("dp", (0.0628 * 41 / 0.073 + 4.3) * 1000 * V**2 / 2).about == "lam"


@pytest.mark.parametrize("figures", [3, 4])
def test_few_random_slips_get_a_name(figures):
    rng = Random(figures)
    slips = [result_of("dp", DP * (1 + rng.choice((1, -1)) * rng.uniform(0.03, 0.3)), figures).slip for _ in range(400)]
    assert slips.count(None) >= 0.94 * len(slips)


def test_mistakes_made_from_the_page_get_true_hints():
    found = Counter(finding.outcome for finding in second_routes.mistakes(1, 4, Random(1)))
    assert found["true"] >= 0.85 * found.total() > 90
    assert found["false"] <= 0.03 * found.total()
