"""The marking rule on small worksheets, where the right verdict can be seen at a glance."""

import json

import pytest

from grading.marking import MarkingSettings, Result, mark
from tests.solver.worksheet.sheets import sheet


def verdicts(worksheet, answers, **settings):
    result = mark(worksheet, "1", answers, MarkingSettings(**settings))
    return {name: result.verdicts[name] for name in answers}


@pytest.mark.parametrize(
    ("key", "text", "verdict"),
    [
        ("1.2345", "1,234", "right"),
        ("1.2345", "1,235", "right"),
        ("1.2345", "1,236", "wrong"),
        ("1.2345", "1,23", "too_rough"),
        ("9.9996", "10,00", "right"),
        ("9.9996", "9,999", "right"),
        ("9.9996", "10,005", "wrong"),
        ("0.1667", "0,1667", "right"),
        ("0.1667", "0,1666", "right"),
        ("0.1667", "0,1668", "right"),
        ("0.1667", "0,16681", "wrong"),
        ("0.1667", "0,16659", "wrong"),
        ("-1.1", "-1,101", "right"),
        ("-1.1", "-1,099", "right"),
        ("1000", "1001", "right"),
        ("1000", "999", "right"),
        ("7", "7", "right"),
        ("0.6561", "0,65", "too_rough"),
        ("0.6561", "0,7", "too_rough"),
        ("0.6561", "0,67", "wrong"),
        ("0.6561", "0,6600", "wrong"),
        ("0.1 + 0.2 - 0.3", "0", "right"),
        ("0.1 + 0.2 - 0.3", "0,000", "right"),
        ("0.1 + 0.2 - 0.3", "-0", "right"),
        ("0.1 + 0.2 - 0.3", "0,001", "wrong"),
        ("1.006e-6", "0", "wrong"),
    ],
)
def test_a_value_fits_within_one_unit(key, text, verdict):
    assert verdicts(sheet(f"steps:\n  y: {{formula: {key}}}"), {"y": text}) == {"y": verdict}


@pytest.mark.parametrize(("text", "verdict"), [("3,3333", "right"), ("3,333", "too_rough"), ("3,3335", "wrong")])
def test_five_figures_make_the_unit_smaller(text, verdict):
    assert verdicts(sheet("steps:\n  y: {formula: 10/3}"), {"y": text}, figures=5) == {"y": verdict}


def test_figures_are_counted_in_the_unit_that_was_typed():
    worksheet = sheet("steps:\n  p: {unit: Pa, formula: '9860[Pa]'}")
    # 9860 Pa is 0.10054 at, and one unit of the fourth figure of that is ten times one of 9860.
    assert verdicts(worksheet, {"p": "0,1005 ат"}) == {"p": "right"}
    assert verdicts(worksheet, {"p": "0,101 ат"}) == {"p": "too_rough"}


CHAIN = """
steps:
  a: {formula: 20/7}
  b: {formula: 50/9}
  c: {formula: a*b}
  d: {formula: sqrt(c)}
"""


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("2,857 5,556 15,87 3,984", "right right right right"),
        ("2,857 5,555 15,87 3,983", "right right right right"),
        ("3,157 5,556 17,54 4,188", "wrong right carried carried"),
        ("3,157 5,556 15,87 3,984", "wrong right right right"),
        ("3,157 6,123 19,33 4,397", "wrong wrong carried carried"),
        ("3,157 6,123 17,49 4,182", "wrong wrong carried carried"),
        ("3,157 5,556 18,77 4,332", "wrong right wrong carried"),
        ("- - 15,87 3,984", "blank blank right right"),
        ("3,157 - - 4,188", "wrong blank blank carried"),
        ("x 5,556 15,87 3,984", "unreadable right right right"),
        ("2,9 5,556 16,11 4,014", "too_rough right carried carried"),
        ("2,9 5,556 15,87 3,984", "too_rough right right right"),
        ("3,157 5,556 18 4,188", "wrong right too_rough carried"),
        ("0 5,556 0 0", "wrong right wrong wrong"),
        ("2,857 5,556 -15,87 3,111", "right right wrong wrong"),
    ],
)
def test_one_slip_costs_one_step(typed, expected):
    answers = {
        name: text.replace("-", "") if text == "-" else text for name, text in zip("abcd", typed.split(), strict=True)
    }
    assert list(verdicts(sheet(CHAIN), answers).values()) == expected.split()


def test_a_carried_step_names_the_first_slip_and_the_credits_are_settings():
    answers = {"a": "3,157", "b": "5,6", "c": "17,68", "d": "4,205"}
    result = mark(sheet(CHAIN), "1", answers, MarkingSettings(carried_credit=0.5, rough_credit=0.25))
    assert result.step("d").sources == ("a", "b")
    assert result.score == (0 + 0.25 + 0.5 + 0.5) / 4
    assert result.score_with({"a": 1, "gone": 1}) == (1 + 0.25 + 0.5 + 0.5) / 4
    stored = Result.from_record(json.loads(json.dumps(result.to_record())))
    assert (stored.score, stored.steps) == (result.score, result.steps)


@pytest.mark.parametrize(
    ("answers", "step", "unusable"), [({"a": "0", "c": "0"}, "c", "a"), ({"c": "-4", "d": "2"}, "d", "c")]
)
def test_a_value_that_cannot_be_used_is_named(answers, step, unusable):
    assert mark(sheet(CHAIN), "1", answers).step(step).unusable == unusable


METHODS = """
givens:
  Re: {value: %s}
steps:
  x: {formula: Re}
  regime: {quantity: flow_regime, formula: 'if(x < 2300, "laminar", "turbulent")'}
  y: {formula: 'if(regime == "laminar", 64/x, 0.05)', also: [0.06]}
  z: {formula: 100*y}
"""


@pytest.mark.parametrize(
    ("reynolds", "answers", "expected"),
    [
        (2299.8, {"x": "2300", "regime": "turbulent", "y": "0,05"}, "right right right"),
        (2299.8, {"x": "2299", "regime": "Ламінарний", "y": "0,02783"}, "right right right"),
        (2000, {"x": "2000", "regime": "turbulent", "y": "0,05"}, "right wrong carried"),
        (2000, {"x": "4111", "regime": "turbulent", "y": "0,05"}, "wrong carried carried"),
        (2000, {"regime": "sideways"}, "unreadable"),
        (4000, {"z": "5"}, "right"),
        (4000, {"z": "6"}, "right"),
        (4000, {"z": "5,500"}, "wrong"),
        (4000, {"y": "0,06", "z": "6"}, "right right"),
    ],
)
def test_regimes_and_methods_are_separate_windows(reynolds, answers, expected):
    assert list(verdicts(sheet(METHODS % reynolds), answers).values()) == expected.split()


def test_a_magnitude_may_vanish_between_the_corners():
    worksheet = sheet("steps:\n  a: {formula: 1.0004}\n  b: {formula: 1.0001}\n  c: {formula: abs(a - b)}")
    assert verdicts(worksheet, {"c": "0"}) == {"c": "right"}
    assert verdicts(worksheet, {"c": "0,005"}) == {"c": "wrong"}


def test_a_working_value_may_be_rounded_but_that_does_not_excuse_few_figures():
    worksheet = sheet("steps:\n  y: {formula: 9/1.00499^2}")
    # The exact value is 8.9108. Cutting the square to 1.010 gives 8.911, and the base to 1.004 gives 8.928.
    assert verdicts(worksheet, {"y": "8,918"}) == {"y": "right"}
    assert verdicts(worksheet, {"y": "8,92"}) == {"y": "wrong"}
    assert verdicts(sheet("steps:\n  y: {formula: 9/(3.01497/3)^2}"), {"y": "8,928"}) == {"y": "right"}


def test_a_constant_that_must_be_consistent_is_accepted_only_throughout():
    worksheet = sheet(
        "constants:\n  k: {value: 1.06, also: [1], consistent: true}\nsteps:\n  a: {formula: 2*k}\n  b: {formula: 3*k}"
    )
    assert [mark(worksheet, "1", {"a": a, "b": b}).score for a, b in [("2,12", "3,18"), ("2", "3"), ("2", "3,18")]] == [
        1,
        1,
        0.5,
    ]


def test_a_fault_in_the_worksheet_costs_nothing_and_is_reported():
    result = mark(
        sheet("steps:\n  a: {formula: 1/0}\n  b: {formula: a + 1}\n  c: {formula: 2}"), "1", {"a": "5", "c": "2"}
    )
    assert (result.score, result.faults) == (1, ("a", "b"))


def test_a_working_value_rounded_in_a_step_left_blank_is_allowed_for():
    worksheet = sheet("steps:\n  v: {formula: 9/(3.0029/3)}\n  y: {formula: v^3}")
    # v is 8.9913 and y 726.89. With the bracket cut to 1.000, v is 9 and y is 729.
    assert verdicts(worksheet, {"y": "729,0"}) == {"y": "right"}
    assert verdicts(worksheet, {"y": "730,0"}) == {"y": "wrong"}


def test_rounding_is_allowed_for_in_a_blank_step_with_two_methods():
    worksheet = sheet("steps:\n  v: {formula: 9/(3.0029/3), also: ['20/3']}\n  y: {formula: v^3}")
    assert [verdicts(worksheet, {"y": text})["y"] for text in ("729,0", "730,0", "500,0")] == [
        "right",
        "wrong",
        "wrong",
    ]


def test_rounding_is_allowed_for_two_blank_steps_back():
    worksheet = sheet("steps:\n  v: {formula: 9/(3.0029/3)}\n  w: {formula: v/10}\n  y: {formula: w^3}")
    assert [verdicts(worksheet, {"y": text})["y"] for text in ("0,7290", "0,7310")] == ["right", "wrong"]


def test_rounding_in_a_blank_step_is_allowed_for_when_a_difference_magnifies_it():
    worksheet = sheet("steps:\n  v: {formula: 9/(3.0029/3)}\n  y: {formula: v - 8.9}")
    # The true 0.0913 becomes 0.1000.
    assert [verdicts(worksheet, {"y": text})["y"] for text in ("0,1000", "0,1050")] == ["right", "wrong"]


@pytest.mark.parametrize(
    ("tolerance", "text", "verdict"),
    [("0.2%", "12,75", "right"), ("0.2%", "12,76", "wrong"), ("2%", "12,97", "right"), ("2%", "12,98", "wrong")],
)
def test_a_tight_tolerance_leaves_room_for_rounding_the_answer(tolerance, text, verdict):
    # 0.18% above 12.722 is 12.745, which is written as 12.75. 2% above it is 12.976.
    worksheet = sheet(f"steps:\n  y: {{formula: 12.722, tolerance: {tolerance}}}")
    assert verdicts(worksheet, {"y": text}) == {"y": verdict}


@pytest.mark.parametrize("reading", ["", "?"])
def test_steps_that_rest_on_a_missing_reading_earn_nothing(reading):
    worksheet = sheet("steps:\n  x: {input: measured, values: [1]}\n  a: {formula: 2*x}\n  b: {formula: 3*a}")
    assert mark(worksheet, "1", {"x": reading, "a": "4,321", "b": "12,96"}).score == 0


@pytest.mark.parametrize("constant", ["1", "1e9", "1e300"])
def test_one_round_number_everywhere_is_not_carried(constant):
    worksheet = sheet(
        "steps:\n  a: {formula: 20/7}\n  b: {formula: a + 1e-5}\n  c: {formula: a*1.00001}\n  d: {formula: a}"
    )
    assert list(verdicts(worksheet, dict.fromkeys("abcd", constant)).values()) == ["wrong", "wrong", "wrong", "carried"]
