"""Facts about the variants and the marking of chapters 3, 4, 5 and 14 of the problem book."""

import pytest

from grading.marking import mark
from solver.catalogue import get_worksheet, worksheet_ids
from solver.render import figure_svg
from solver.worksheet import solve

CODES = [f"{code:02}" for code in range(100)]


def problem(number):
    return get_worksheet(f"problem-{number}")


def every_variant(number):
    """The givens and the results of each variant, in SI."""
    solutions = {code: solve(problem(number), code) for code in CODES}
    return {code: {**solution.givens, **solution.values} for code, solution in solutions.items()}


def codes_where(number, condition):
    return [code for code, values in every_variant(number).items() if condition(values)]


def ending_in(digits):
    return [code for code in CODES if code[1] in digits]


def verdicts(number, variant, answers):
    result = mark(problem(number), variant, answers)
    return {name: result.step(name).verdict for name in answers}


@pytest.mark.parametrize(
    ("chapter", "count", "first_with_variants"), [(3, 11, 7), (4, 12, 5), (5, 13, 11), (14, 11, 10)]
)
def test_a_chapter_is_complete_and_its_last_problems_go_by_record_book(chapter, count, first_with_variants):
    numbers = [f"{chapter}.2.{index}" for index in range(1, count + 1)]
    assert [name for name in worksheet_ids() if name.startswith(f"problem-{chapter}.")] == [
        f"problem-{number}" for number in numbers
    ]
    assert [n for n in numbers if problem(n).variants.by_record_book] == numbers[first_with_variants - 1 :]


def test_a_warming_network_still_needs_make_up_but_would_not_at_the_printed_lengths():
    assert codes_where("3.2.9", lambda v: v["Q_makeup"] > 0) == CODES
    assert codes_where("3.2.9", lambda v: 10 * v["dV"] > v["Q0"] * 3600) == CODES


def test_hot_water_does_not_reach_the_consumers_within_the_hour():
    assert codes_where("3.2.9", lambda v: v["V"] > v["Q_net"] * 3600) == CODES


def test_the_closed_main_stays_in_the_band_of_its_expansion_coefficient():
    variants = every_variant("3.2.10").values()
    assert all(10 <= (v["t1"] + v["t2"]) / 2 <= 20 for v in variants)
    first_order_excess = [100 * (v["e"] / v["beta_w"] / v["dp"] - 1) for v in variants]
    assert (min(first_order_excess), max(first_order_excess)) == pytest.approx((0.06, 0.29), abs=0.006)


def test_the_manometer_is_inverted_only_for_aniline_over_sea_water():
    worksheet = problem("4.2.6")
    hanging, inverted = worksheet.figures
    assert codes_where("4.2.6", lambda v: v["rho2"] < v["rho1"]) == ending_in("7")
    for code, is_inverted in (("46", False), ("47", True)):
        assert bool(figure_svg(worksheet, inverted, code, "uk")) is is_inverted
        assert bool(figure_svg(worksheet, hanging, code, "uk")) is not is_inverted
    assert solve(worksheet, "07").values["dp"] == pytest.approx((1016 - 945) * 9.81 * 5)


def test_the_deepest_vacuum_is_still_possible():
    assert max(v["p_vac"] for v in every_variant("4.2.7").values()) == pytest.approx(93.0e3, abs=50)
    assert codes_where("4.2.9", lambda v: v["p0"] > 0) == CODES


def test_water_has_its_greatest_density_at_four_degrees_and_is_interpolated_elsewhere():
    by_temperature = {v["t"]: v["rho"] for number in ("4.2.10", "4.2.11") for v in every_variant(number).values()}
    expected = [1000, 999.7, 998.95, 998.2, 996.7, 995.2, 993.7, 992.2, 989.95, 987.7, 985.45]
    assert by_temperature == pytest.approx(dict(zip([4, *range(10, 60, 5)], expected, strict=True)))


def test_the_thin_tube_adds_almost_nothing_to_the_load_on_the_stand():
    variants = every_variant("4.2.11").values()
    added = [v["R_B"] - v["R_A"] for v in variants]
    assert (round(min(added)), round(max(added))) == (7, 20)
    assert round(100 * max(v["R_B"] / v["R_A"] - 1 for v in variants), 2) == 0.03


@pytest.mark.parametrize(("component", "last_digits"), [("ax", "04"), ("ay", "19"), ("az", "")])
def test_an_acceleration_is_exactly_zero_where_its_parts_cancel(component, last_digits):
    assert codes_where("5.2.12", lambda v: v[component] == 0) == ending_in(last_digits)


def test_an_exact_zero_is_right_and_a_small_number_in_its_place_is_not():
    assert verdicts("5.2.12", "00", {"ax": "0"}) == {"ax": "right"}
    assert verdicts("5.2.12", "00", {"ax": "0,005"}) == {"ax": "wrong"}
    assert verdicts("14.2.11", "41", {"b_core": "0"}) == {"b_core": "right"}


def test_either_section_of_a_plane_jet_may_lie_in_its_core():
    for speed, distance in (("u1", "x1"), ("u2", "x2")):
        variants = every_variant("14.2.10").values()
        assert {v[distance] <= v["l0"] for v in variants} == {True, False}
        assert all(v[speed] == v["u0"] if v[distance] <= v["l0"] else v[speed] < v["u0"] for v in variants)


def test_the_core_has_ended_only_in_variant_41():
    assert codes_where("14.2.11", lambda v: v["x"] > v["l0"]) == ["41"]
    assert codes_where("14.2.11", lambda v: v["delta"] == v["b"]) == ["41"]


@pytest.mark.parametrize(
    ("number", "variant", "answers"),
    [
        ("3.2.2", "1", {"dV": "0,01"}),
        ("3.2.3", "1", {"V": "7,5", "V_tank": "0,3375"}),
        ("3.2.6", "1", {"h": "9,65"}),
        ("3.2.7", "00", {"dV": "0,02518"}),
        ("3.2.10", "90", {"dp": "5,7", "p2": "7,8"}),
        ("3.2.11", "09", {"dV": "0,03181"}),
        ("4.2.8", "00", {"p0": "98375", "p_abs": "105438"}),
        ("4.2.8", "00", {"p0": "98461", "p_abs": "105524"}),
        ("14.2.1", "1", {"x_a": "0,2532", "x_f": "0,1790"}),
        ("14.2.3", "1", {"x_a": "0,3369"}),
        ("14.2.5", "1", {"R_a": "0,0914", "u0_a": "69,41"}),
        ("14.2.8", "1", {"ratio": "2,368"}),
        ("14.2.11", "00", {"b": "0,0552", "delta": "0,02697"}),
    ],
)
def test_another_valid_method_is_right(number, variant, answers):
    assert verdicts(number, variant, answers) == dict.fromkeys(answers, "right")


def test_the_two_turbulence_coefficients_cannot_be_mixed():
    assert sorted(verdicts("14.2.1", "1", {"x_a": "0,2532", "x_f": "0,1688"}).values()) == ["right", "wrong"]


@pytest.mark.parametrize(
    ("number", "variant", "step", "typed"),
    [
        ("3.2.9", "00", "dV", "3,7125"),
        ("3.2.11", "00", "F", "276,5"),
        ("4.2.10", "00", "F_support", "171,6"),
        ("4.2.11", "00", "R_B", "624800"),
        ("5.2.2", "1", "ay", "1,999"),
        ("5.2.6", "1", "y", "3,683"),
        ("5.2.12", "00", "acc", "16,06"),
        ("14.2.4", "1", "ratio", "1,056"),
    ],
)
def test_a_classic_mistake_gets_the_hint_written_for_it(number, variant, step, typed):
    result = mark(problem(number), variant, {step: typed}).step(step)
    assert result.verdict == "wrong"
    assert result.slip == "authored"


def test_a_verdict_on_continuity_follows_the_derivatives_that_were_typed():
    sound = {"du_dx": "-6", "dv_dy": "2", "dw_dz": "4"}
    assert verdicts("5.2.7", "1", sound | {"possible": "no"})["possible"] == "wrong"
    assert verdicts("5.2.7", "1", sound | {"du_dx": "6", "possible": "no"})["possible"] == "carried"
