"""Chapters 6 to 8 of the problem book: repaired data, borderline variants, and the other methods that are accepted."""

import math

import pytest

from grading.marking import mark
from solver.catalogue import get_worksheet
from tests.solver.catalogue.problem_book import CODES, extremes, solved, where


def is_right(problem, variant, step, si, others=None):
    """Whether a value is marked right, in a work that is blank but for the `others`."""
    worksheet = get_worksheet(f"problem-{problem}")
    values = {**(others or {}), step: si}
    answers = {name: f"{it.unit.from_si(values[name]):.3e}" for name, it in worksheet.steps.items() if name in values}
    return mark(worksheet, variant, answers).steps[step].verdict == "right"


def area(d):
    return math.pi * d**2 / 4


@pytest.mark.parametrize(("problem", "count"), [("6.2.3", 0), ("6.2.4", 54), ("6.2.5", 0), ("6.2.6", 0), ("8.2.9", 0)])
def test_number_of_laminar_variants(problem, count):
    assert len(where(problem, lambda x: x["Re"] < 2300)) == count


@pytest.mark.parametrize(
    ("problem", "name", "digits", "expected"),
    [
        ("6.2.1", "lam", (3, 2), (0.008, 0.33)),
        ("6.2.6", "Re", (-2, -5), (4.3e3, 2.8e6)),
        ("6.2.11", "v", (2, 2), (0.92, 1.85)),
        ("6.2.14", "v1", (0, 0), (16, 28)),
        ("8.2.11", "d_calc", (3, 3), (0.219, 0.227)),
        ("8.2.11", "d_std", (4, 4), (0.25, 0.25)),
    ],
)
def test_range_over_all_variants(problem, name, digits, expected):
    assert tuple(map(round, extremes(problem, name), digits)) == expected


@pytest.mark.parametrize(
    ("problem", "name", "place", "expected"),
    [
        ("6.2.8", "ke", "0{}", [0.014, 0.2, 0.06, 1, 0.5, 3, 0.014, 0.2, 0.5, 3]),
        ("6.2.9", "ke", "0{}", [0.06, 1, 0.5, 3, 0.06, 1, 0.5, 3, 0.06, 1]),
        ("6.2.11", "ke", "{}0", [0.014, 0.001, 0.001, 0.625, 0.06, 0.001, 0.001, 3, 1, 0.001]),
        ("6.2.12", "ke", "{}0", [0.014, 1, 0.15, 0.5, 0.014, 1, 0.15, 0.5, 0.014, 1]),
        ("6.2.13", "ke", "0{}", [0.001, 0.014, 0.2, 0.001, 0.014, 0.2, 0.001, 0.014, 0.2, 0.014]),
        ("6.2.14", "ke", "0{}", [1, 0.001, 0.014, 0.2, 0.06, 0.5, 1, 0.001, 0.2, 0.5]),
        ("6.2.14", "d", "0{}", [125, 50, 80, 90, 110, 120, 140, 40, 105, 115]),
        ("7.2.7", "d", "{}0", [30, 30, 30, 30, 30, 22, 24, 30, 30, 28]),
        ("8.2.9", "ke", "0{}", [0.014, 1, 0.001, 0.001, 0.15, 0.5, 0.625, 1.15, 3, 3]),
        ("8.2.12", "ke", "0{}", [0.014, 0.2, 0.06, 0.15, 0.5, 1, 3, 0.001, 0.001, 0.2]),
    ],
)
def test_millimetres_that_the_book_omits_or_misprints(problem, name, place, expected):
    assert [solved(problem)[place.format(digit)][name] * 1000 for digit in range(10)] == pytest.approx(expected)


def test_odd_but_possible_data_are_kept():
    assert solved("6.2.12")["09"]["Q"] == 0.043
    assert round(solved("7.2.6")["20"]["v"]) == 35


@pytest.mark.parametrize(
    ("problem", "step", "laminar_flow", "borderline"),
    [
        ("6.2.10", "Q_rect", lambda x: x["v_rect"] * x["w"], "03 04 05 07 08 09"),
        (
            "6.2.10",
            "Q_round",
            lambda x: x["v_round"] * x["w"],
            "10 20 30 31 32 41 42 46 47 49 53 56 57 58 59 63 64 65 67 68 69 74 75",
        ),
        ("6.2.13", "Q1", lambda x: x["v1"] * area(x["d"]), "05 09 14 18 22 23 38 43 52 53 62 71 82 94 98"),
    ],
)
def test_both_regimes_are_accepted_only_where_neither_is_consistent(problem, step, laminar_flow, borderline):
    variants = solved(problem)
    turbulent = where(problem, lambda x: x[step] != pytest.approx(laminar_flow(x)))
    assert [
        code for code in turbulent if is_right(problem, code, step, laminar_flow(variants[code]))
    ] == borderline.split()
    assert all(is_right(problem, code, step, variants[code][step]) for code in borderline.split())


def test_water_gains_pressure_in_every_downward_pipe():
    assert where("6.2.11", lambda x: x["dp_vertical"] < 0) == CODES


def test_oil_always_warms_into_turbulent_flow_which_may_be_slower():
    assert solved("6.2.13")["05"]["t2"] == 100
    assert where("6.2.13", lambda x: x["t2"] > x["t1"] and x["Q2"] / area(x["d"]) * x["d"] / x["nu2"] > 2300) == CODES
    assert where("6.2.13", lambda x: x["ratio"] < 1) == ["08", "13", "34", "42", "93"]
    assert where("6.2.13", lambda x: x["ratio"] < 1 and x["Re1"] >= 2300) == []


def test_the_printed_air_speeds_are_impossible_in_every_variant():
    def loss_as_printed(x):
        lam = 0.11 * (68 / (10 * x["Re"]) + x["ke"] / x["d"]) ** 0.25
        return lam * x["l"] / x["d"] * x["rho1"] * (10 * x["v1"]) ** 2

    assert where("6.2.14", lambda x: 0 < x["p2"] < x["p1"] < loss_as_printed(x)) == CODES


def test_a_pipeline_has_a_whole_number_of_sections():
    assert where("7.2.2", lambda x: x["n"] == x["L"] / x["l"]) == CODES


def test_local_losses_are_a_small_share_in_the_hot_water_pipe():
    shares = [x["zeta_sum"] / (x["zeta_sum"] + x["lam"] * x["l"] / x["d"]) for x in solved("7.2.3").values()]
    assert round(max(shares), 3) == 0.034


def boils(x, gauge_pressure):
    """By Antoine's equation for water."""
    a, b, c = (8.07131, 1730.63, 233.426) if x["t"] < 100 else (8.14019, 1810.94, 244.485)
    return gauge_pressure + 101_325 < 133.322 * 10 ** (a - b / (c + x["t"]))


def test_the_heating_main_boils_as_printed_but_not_as_repaired():
    variants = solved("7.2.5")
    assert [variants[f"0{digit}"]["P_m1"] for digit in "13579"] == pytest.approx(
        [550300, 523100, 548300, 537200, 559100]
    )
    as_printed = [code for code, x in variants.items() if boils(x, x["p_m2"] - 500e3 * (int(code) % 2))]
    assert as_printed == [code for code in CODES if code[1] in "1357" or code in ("19", "59", "79")]
    assert where("7.2.5", lambda x: boils(x, x["p_m2"])) == []


def test_a_vacuum_in_the_heating_main_needs_its_sign():
    vacuums = where("7.2.5", lambda x: x["p_m2"] < 0)
    assert len(vacuums) == 17
    assert all(int(code) % 2 == 0 for code in vacuums)
    assert not any(is_right("7.2.5", code, "p_m2", -solved("7.2.5")[code]["p_m2"]) for code in vacuums)


@pytest.mark.parametrize(
    ("problem", "variant", "step", "allowance"),
    [*(("7.2.5", code, "p_m2", 100) for code in ("08", "10", "50", "70")), ("7.2.7", "55", "zeta", 0.02)],
)
def test_a_result_near_zero_has_an_absolute_allowance(problem, variant, step, allowance):
    key = solved(problem)[variant]
    assert is_right(problem, variant, step, key[step] + 0.95 * allowance, key)
    assert not is_right(problem, variant, step, key[step] - 3 * allowance, key)


def test_the_fitting_between_the_piezometers_always_loses_head():
    assert extremes("7.2.7", "zeta")[0] == solved("7.2.7")["55"]["zeta"] == pytest.approx(0.07, abs=0.005)


def test_the_reconstructed_layouts_fit_every_variant():
    assert where("8.2.8", lambda x: x["d3"] < min(x["d1"], x["d2"])) == CODES
    assert where("8.2.10", lambda x: x["d2"] > max(x["d1"], x["d3"])) == CODES
    assert {x["h_n"] - x["L_n"] for x in solved("8.2.15").values()} == {3, 3.5}


def test_joints_and_regimes_of_two_pipes_in_series():
    assert len(where("8.2.12", lambda x: x["d1"] < x["d2"])) == 78
    assert len(where("8.2.12", lambda x: x["d1"] > x["d2"])) == 17
    assert where("8.2.12", lambda x: x["zeta_joint"] == 0) == ["20", "27", "34", "46", "84"]
    viscous = [code for code in CODES if code[1] in "2789"]
    assert where("8.2.12", lambda x: x["Re2"] < 2300) == viscous
    assert where("8.2.12", lambda x: x["Re1"] < 2300) == sorted([*viscous, "25"])
    assert round(solved("8.2.12")["25"]["Re1"]) == 2226


def test_no_flow_through_two_pipes_falls_between_the_regimes():
    def head_lost(x):
        first = (0.5 + x["lam1"] * x["l1"] / x["d1"]) * x["v1"] ** 2
        second = (1 + x["lam2"] * x["l2"] / x["d2"]) * x["v2"] ** 2
        return (first + x["zeta_joint"] * max(x["v1"], x["v2"]) ** 2 + second) / (2 * 9.81)

    assert where("8.2.12", lambda x: head_lost(x) == pytest.approx(x["H"])) == CODES


@pytest.mark.parametrize(
    ("problem", "variant", "step", "si"),
    [
        pytest.param("6.2.5", "00", "rho", 101_325 / (287 * 873.15), id="equation of state"),
        pytest.param("6.2.6", "00", "delta_lam", 6.6960e-5 * 11.6 / 5, id="sublayer of 11.6"),
        pytest.param("6.2.6", "00", "delta_wall", 4.0176e-4 * 70 / 30, id="wall region of 70"),
        pytest.param("6.2.6", "90", "lam", 0.3164 / (2.3 * 0.4 / 1.306e-6) ** 0.25, id="Blasius throughout"),
        pytest.param("6.2.6", "90", "lam", (1.8 * math.log10(2.3 * 0.4 / 1.306e-6) - 1.5) ** -2, id="Konakov with 1.8"),
        pytest.param("6.2.7", "00", "lam_square", 0.01591, id="Colebrook"),
        pytest.param("6.2.8", "77", "d", 0.1384, id="Shifrinson at the edge of its zone"),
        pytest.param("6.2.9", "00", "lam", 0.11 * (0.06 / 280) ** 0.25, id="Shifrinson without iteration"),
        pytest.param(
            "6.2.11", "10", "lam", 0.3164 / (4 * 3.1 / (999.7 * math.pi * 0.05 * 1.306e-6)) ** 0.25, id="Blasius"
        ),
        pytest.param("6.2.14", "00", "p1", 7.76 * 98_066.5 + 102_600, id="technical atmosphere"),
        pytest.param("7.2.1", "1", "zeta_con", 0.5 * (1 - (5 / 7) ** 2), id="Idelchik"),
        pytest.param("7.2.2", "00", "n", 24, id="one joint fewer"),
        pytest.param("7.2.3", "00", "zeta_rough", 0.155, id="tabulated sharp bend"),
        pytest.param("7.2.3", "00", "zeta_rough", 0.45 / 3, id="tabulated smooth bend"),
        pytest.param("8.2.1", "1", "Q", 133 / 3600, id="printed answer"),
        pytest.param("8.2.3", "1", "v", 1.5723, id="tube coefficient of 1"),
        pytest.param("8.2.8", "00", "p1", 17_278 * 1000 / 998.2, id="density of 1000"),
    ],
)
def test_another_valid_method_is_accepted(problem, variant, step, si):
    assert si != pytest.approx(solved(problem)[variant][step], rel=2e-4)
    assert is_right(problem, variant, step, si)


def test_a_formula_outside_its_zone_is_refused():
    assert not is_right("6.2.11", "10", "lam", 0.11 * (0.001 / 50) ** 0.25)
    assert not is_right("6.2.11", "70", "lam", 0.3164 / solved("6.2.11")["70"]["Re"] ** 0.25)


def test_the_misprinted_petrol_flow_is_refused():
    assert not is_right("8.2.4", "1", "Q", 0.799e-3)


@pytest.mark.parametrize(("variant", "is_water"), [("04", True), ("00", False)])
def test_a_density_of_1000_is_accepted_for_water_alone(variant, is_water):
    x = solved("8.2.9")[variant]
    dp = x["dp"] * 1000 / x["rho"]
    assert is_right("8.2.9", variant, "dp", dp) == is_water
    assert is_right("8.2.9", variant, "p_m", 1000 * 9.81 * x["H"] + dp) == is_water


@pytest.mark.parametrize(
    ("limits", "lost"), [((5, 25, 30), 0), ((11.6, 58.4, 70), 0), ((5, 65, 70), 0), ((11.6, 25, 70), 1)]
)
def test_the_wall_layers_must_add_up(limits, lost):
    length = 0.06696e-3 / 5  # The guide's sublayer, of 5 such lengths.
    layers = {name: y * length for name, y in zip(("delta_lam", "delta_buf", "delta_wall"), limits, strict=True)}
    assert sum(not is_right("6.2.6", "00", name, value, layers) for name, value in layers.items()) == lost
