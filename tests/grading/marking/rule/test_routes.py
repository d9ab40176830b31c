"""Sound routes that a worksheet does not list, and values that may have fewer figures."""

from random import Random

import pytest

from benchmarks import marking_catalogue, second_routes
from grading.marking import MarkingSettings, mark, small_differences
from tests.solver.worksheet.sheets import sheet


def verdict(body, answers, figures=4):
    """Of the last answer."""
    return mark(sheet(body), "1", answers, MarkingSettings(figures)).verdicts[[*answers][-1]]


@pytest.mark.parametrize(
    ("text", "expected"),
    [("3,33", "right"), ("3,34", "right"), ("3,3333", "right"), ("3,3", "too_rough"), ("3,35", "wrong")],
)
def test_three_figures_make_the_unit_larger(text, expected):
    assert verdict("steps:\n  y: {formula: 10/3}", {"y": text}, 3) == expected


def test_rough_pi_is_enough_for_three_figures_only():
    # The areas are 78.54 and 95.03, and with 3.14 they are 78.50 and 94.99.
    worksheet = sheet("steps:\n  a: {formula: 25*pi}\n  b: {formula: 30.25*pi}")
    assert [mark(worksheet, "1", {"a": "78,50", "b": "94,99"}, MarkingSettings(n)).score for n in (3, 4)] == [1, 0]


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("figures: 1", "0,4", "right"),
        ("figures: 1", "0,5", "right"),
        ("figures: 1", "0,43", "right"),
        ("figures: 1", "0,3", "wrong"),
        ("figures: 1", "0,45", "wrong"),
        ("figures: 2", "0,4", "too_rough"),
        ("resolution: 1 mm", "0,429", "right"),
        ("resolution: 1 mm", "429 мм", "right"),
        ("resolution: 1 mm", "0,43", "too_rough"),
        ("resolution: 1 mm", "0,4291", "wrong"),
    ],
)
def test_a_step_may_ask_for_less_and_is_judged_by_what_is_typed(key, text, expected):
    assert verdict(f"steps:\n  y: {{unit: m, formula: '3[m]/7', {key}}}", {"y": text}) == expected


def test_a_value_rounded_as_its_step_allows_may_be_carried_on():
    body = "steps:\n  s: {formula: 3/7, figures: 1}\n  y: {formula: 31.5 + s}"
    assert [verdict(body, {"s": "0,4", "y": text}) for text in ("31,90", "31,93", "31,80")] == [
        "right",
        "right",
        "wrong",
    ]


@pytest.mark.parametrize(
    ("text", "expected"), [("132,4", "right"), ("132,4 кПа", "right"), ("132400 Па", "unreadable")]
)
def test_only_the_unit_that_is_counted_may_follow_a_count(text, expected):
    assert verdict("steps:\n  y: {formula: 132.4, number_of: kPa}", {"y": text}) == expected


TABLE = """
givens:
  t: {unit: degC, value: 20}
tables:
  oil:
    title: Oil
    columns:
      t: {label: Temperature, unit: degC}
      rho: {label: Density, unit: kg/m^3}
      mu: {label: Dynamic viscosity, unit: Pa*s}
      nu: {label: Kinematic viscosity, unit: m^2/s}
    rows: [[10, 900, 0.09, 1.0e-4], [20, 890, 0.0447, 0.5e-4], [30, 880, 0.0264, 0.3e-4]]
steps:
  nu: {unit: m^2/s, formula: "lookup(oil.nu, t)"}
  Re: {formula: "1[m^2/s]/nu"}
"""


def test_a_value_may_follow_from_other_columns_of_the_table():
    # 0.0447/890 = 5.0225e-5, and its inverse is 19911.
    assert [verdict(TABLE, {"nu": text}) for text in ("5,022e-5", "5,000e-5", "5,012e-5")] == [
        "right",
        "right",
        "wrong",
    ]
    assert [verdict(TABLE, {"nu": "5e-5", "Re": text}) for text in ("19910", "19850")] == ["right", "wrong"]


VESSEL = """
givens: {S: {value: 2.5447}, s: {value: 0.0004}, h: {value: 2.7}, H: {value: 9.4}, w: {value: 9790}}
steps:
  bottom: {formula: w*S*H}
  weight: {formula: w*S*h}
  pipe: {formula: w*s*(H - h)}
  load: {formula: weight + pipe}
"""


def test_a_value_may_be_a_larger_one_less_a_part():
    # The load is 67290. The force on the bottom is 234179, and the uplift on the lid 166888.
    typed = {"weight": "67260", "pipe": "26,24"}
    assert verdict(VESSEL, typed | {"bottom": "234100", "load": "67200"}) == "right"
    assert verdict(VESSEL, typed | {"bottom": "234100", "load": "66900"}) == "wrong"
    assert verdict(VESSEL, typed | {"bottom": "244200", "load": "77300"}) == "carried"


def test_an_input_may_be_taken_back_out_of_a_sum():
    body = "steps:\n  p: {formula: 15.1246}\n  p_abs: {formula: p + 101}\n  F: {formula: 6*p}"
    typed = {"p": "15,12", "p_abs": "116,1"}
    assert [verdict(body, typed | {"F": text}) for text in ("90,60", "90,30")] == ["right", "wrong"]


def test_a_product_may_go_through_another_field():
    body = "givens: {v: {value: 9.713}, A: {value: 0.10305}}\nsteps:\n  Q: {formula: v*A}\n  G: {formula: 9*v}"
    # Q is 1.00092, which is cut to 1.000, and 9·1.000/0.10305 is 87.34 where G is 87.42.
    assert [verdict(body, {"Q": flow, "G": "87,34"}) for flow in ("1,000", "1,001")] == ["right", "wrong"]


def test_what_follows_from_an_iterated_value_may_be_of_the_last_round():
    body = "steps:\n  x: {formula: 'root(x, x^2 == 50, 0, 10)', tolerance: 0.3%}\n"
    body += "  a: {formula: 2*x}\n  y: {formula: 64/a}"
    # y is 4.5255, and 0.3% of that is 0.0136.
    typed = {"x": "7,071", "a": "14,14"}
    assert [verdict(body, typed | {"y": text}) for text in ("4,514", "4,505")] == ["right", "wrong"]


@pytest.mark.parametrize(("length", "text", "expected"), [(400, "89,2", "right"), (401, "89,4", "too_rough")])
def test_an_exact_product_may_end_in_zero(length, text, expected):
    # The bracket is 0.22304, and 0.2230 when written down.
    assert (
        verdict(f"givens: {{l: {{value: {length}}}}}\nsteps:\n  S: {{formula: (0.66912/3)*l}}", {"S": text}) == expected
    )


@pytest.mark.parametrize(
    ("subtracted", "text", "figures", "is_warned", "expected"),
    [(8.1, "1,900", 4, False, "right"), (9.9, "0,1000", 4, True, "too_rough"), (9.9, "0,100", 3, True, "right")],
)
def test_rounding_a_term_costs_the_step_only_where_the_form_warns(subtracted, text, figures, is_warned, expected):
    # The first term is 10.0045.
    body = f"steps:\n  y: {{formula: 30.0135/3 - {subtracted}}}"
    assert (bool(small_differences(sheet(body))), verdict(body, {"y": text}, figures)) == (is_warned, expected)


@pytest.mark.parametrize("figures", [3, 4])
def test_works_by_second_routes_lose_no_mark(figures):
    assert [
        found for found in second_routes.sound_works(4, figures, Random(1)) if found.outcome == "loses a mark"
    ] == []


def test_at_three_figures_the_whole_catalogue_is_fair_and_sharp():
    assert marking_catalogue.honest_losses(3, 3, Random(1)).found == 0
    assert marking_catalogue.slips(2, 3, 0.03, 0.3, Random(1))[0].value >= 0.98
