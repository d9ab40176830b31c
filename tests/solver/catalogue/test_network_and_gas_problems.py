"""Chapters 9 to 13 of the problem book: repaired data, borderline variants, and the other methods that are accepted."""

import math

import pytest
from scipy.optimize import brentq

from solver.catalogue import worksheet_ids
from solver.physics.networks import branch_flow
from tests.solver.catalogue.problem_book import CODES, extremes, not_right, solved, where

RHO, NU, G = 998.2, 1.006e-6, 9.81


def area(d):
    return math.pi * d**2 / 4


def loss(Q, length, d, ke=1e-6, critical=2300):
    v = Q / area(d)
    Re = v * d / NU
    return (64 / Re if Re < critical else 0.11 * (ke / d + 68 / Re) ** 0.25) * length / d * RHO * v**2 / 2


def parallel_reynolds_numbers(it):
    """Of pipes 2 to 4 of the five-pipe network."""
    left = it["dp"] - RHO * G * (it["h1"] + it["h5"])
    return [branch_flow(left, 2, it[d], 1e-6, 0, RHO, NU, 2300) / area(it[d]) * it[d] / NU for d in ("d2", "d3", "d4")]


def chimney_friction(it, d):
    """The book's example turns to the formula of a fully rough pipe at high Reynolds numbers."""
    Re = it["G"] / (it["rho_1"] * area(d)) * d / it["nu"]
    is_rough = Re > (120 * d / 0.002) ** 1.125
    return 1 / (1.14 + 2 * math.log10(d / 0.002)) ** 2 if is_rough else 0.11 * (0.002 / d + 68 / Re) ** 0.25


@pytest.mark.parametrize(("chapter", "count"), [(9, 7), (10, 6), (11, 9), (12, 12), (13, 5)])
def test_a_chapter_is_complete(chapter, count):
    found = [name for name in worksheet_ids() if name.startswith(f"problem-{chapter}.")]
    assert found == [f"problem-{chapter}.2.{number}" for number in range(1, count + 1)]


class TestPipeSystems:
    def test_a_few_variants_of_the_pair_and_bypass_have_a_laminar_pipe(self):
        assert 0 < len(where("9.2.2", lambda it: min(it["Re1"], it["Re2"], it["Re3"]) < 2300)) < 15

    @pytest.mark.parametrize(
        ("problem", "pipes"),
        [("9.2.1", "12"), ("9.2.2", "123"), ("9.2.4", "123"), ("9.2.5", "23"), ("9.2.6", "2"), ("9.2.7", "15")],
    )
    def test_no_friction_factor_that_is_asked_for_lies_in_the_jump(self, problem, pipes):
        assert where(problem, lambda it: any(abs(it[f"Re{pipe}"] - 2300) < 1 for pipe in pipes)) == []

    def test_only_the_oils_pass_the_throttle_in_laminar_flow(self):
        assert where("9.2.3", lambda it: it["Re"] < 2300) == [code for code in CODES if code[0] in "078"]

    def test_konakovs_formula_is_accepted_above_the_range_of_blasius_only(self):
        for variant, rejected in (("60", []), ("30", ["lambda"])):
            konakov = 1 / (1.8 * math.log10(solved("9.2.3")[variant]["Re"]) - 1.5) ** 2
            assert not_right("9.2.3", variant, **{"lambda": konakov}) == rejected

    def test_the_narrow_pipes_need_an_unrealistic_pressure(self):
        assert where("9.2.5", lambda it: it["pm"] > 4.5e6) == [code for code in CODES if code[1] in "123"]
        assert round(extremes("9.2.5", "pm")[1] / 1e6) == 27

    def test_the_receiver_could_rarely_drive_the_flow_the_other_way(self):
        assert len(where("9.2.5", lambda it: it["p_in"] < it["dp23"] + it["dp1"])) == 90

    def test_the_tank_has_a_sensible_level_in_every_variant(self):
        assert [round(level) for level in extremes("9.2.6", "H")] == [7, 31]

    def test_the_technical_atmosphere_is_accepted(self):
        assert not_right("9.2.5", "00", pm=4.0730e5 - 2 * (101_325 - 98_100)) == []
        assert not_right("9.2.6", "00", H=7.1406 - 3 * (101_325 - 98_100) / (RHO * G)) == []

    def test_five_variants_hold_a_parallel_pipe_at_the_critical_flow(self):
        held = where("9.2.7", lambda it: pytest.approx(2300) in parallel_reynolds_numbers(it))
        assert held == ["19", "48", "59", "60", "70"]

    def test_most_networks_have_a_laminar_pipe(self):
        assert len(where("9.2.7", lambda it: min(it["Re1"], it["Re5"], *parallel_reynolds_numbers(it)) < 2299)) > 50

    def test_the_other_critical_reynolds_number_is_accepted_where_it_matters(self):
        assert where("9.2.7", lambda it: any(2300 <= it[Re] < 2320 for Re in ("Re1", "Re5"))) == ["42"]
        it = solved("9.2.7")["42"]
        laminar_head = loss(it["Q"], 2, it["d5"], critical=2320) / (RHO * G)
        assert round(1 - laminar_head / it["h5"], 2) == 0.39
        assert not_right("9.2.7", "42", Q=it["Q"], h5=laminar_head) == []
        assert not_right("9.2.7", "42", Q=it["Q"], h5=it["h5"]) == []

    def test_a_split_iterated_to_the_stated_accuracy_is_right_and_a_rougher_one_is_not(self):
        assert not_right("9.2.1", "00", G1=1.4763 * 1.0025, G2=2.1 - 1.4763 * 1.0025) == []
        assert not_right("9.2.1", "00", G1=1.4763 * 1.005) == ["G1"]


class TestWaterHammer:
    def test_the_two_pipes_always_suffer_a_direct_hammer_of_the_printed_size(self):
        assert where("10.2.5", lambda it: it["hammer"] == "direct") == CODES
        assert [round(v) for v in extremes("10.2.5", "v2")] == [20, 32]
        assert [round(dp / 1e6) for dp in extremes("10.2.5", "dp")] == [25, 41]

    def test_the_safe_closure_always_outlasts_the_phase(self):
        assert where("10.2.6", lambda it: it["tau_min"] > it["T"]) == CODES

    def test_the_rigid_pipe_estimate_is_accepted(self):
        assert not_right("10.2.3", "1", C=1340.7, v_max=1.43) == []

    @pytest.mark.parametrize(("E0", "E"), [(1.942e9, 2.12e11), (1.982e9, 2.12e11), (2.06e9, 2.12e11), (2.1e9, 2.1e11)])
    def test_the_books_other_moduli_are_accepted(self, E0, E):
        C = math.sqrt(E0 / RHO / (1 + E0 * 121 / (E * 4)))
        assert not_right("10.2.6", "00", C=C, dp=RHO * C * 0.035 / area(0.121)) == []


class TestOrifices:
    def test_the_coefficients_behind_the_printed_answers_are_accepted(self):
        ideal = area(0.1) * math.sqrt(2 * G * 5)
        assert not_right("11.2.1", "1", Q_int=0.71 * ideal, Q_con=0.97 * ideal) == []

    def test_the_holes_may_be_taken_off_the_area_of_the_piston(self):
        holes = 5 * area(0.0027)
        face = area(0.06) - holes
        assert not_right("11.2.2", "95", S=face, v=0.82 * holes * math.sqrt(2 * 10e3 / face / 965) / face) == []

    def test_the_spray_holes_stay_within_the_range_of_altshuls_formula(self):
        assert extremes("11.2.3", "Re")[0] > 1e4

    @pytest.mark.parametrize("mu", [0.61, 0.62])
    def test_a_fixed_discharge_coefficient_is_accepted(self, mu):
        assert not_right("11.2.3", "00", mu=mu, Q=6.3256e-4 * mu / 0.62523) == []

    def test_the_direction_of_flow_alternates_from_column_to_column(self):
        assert where("11.2.5", lambda it: it["direction"] == "a_to_b") == [code for code in CODES if code[0] in "13579"]

    def test_most_tanks_are_taller_than_they_are_wide(self):
        assert len(where("11.2.9", lambda it: it["H"] > it["D"])) > 50


class TestGasFlow:
    def test_a_slightly_supersonic_stream_still_comes_to_rest_isentropically(self):
        assert where("12.2.7", lambda it: it["C"] > it["a"]) == CODES[50:60]
        assert not_right("12.2.7", "50", p0=10.2e5 * (1 + 350**2 / (2009 * 270.15)) ** 3.5) == []

    def test_every_flight_is_supersonic(self):
        assert [round(M, 1) for M in extremes("12.2.6", "M")] == [2.0, 3.8]

    def test_every_chimney_has_a_plausible_bore(self):
        assert [round(d, 1) for d in extremes("12.2.9", "d")] == [2.4, 3.5]

    @pytest.mark.parametrize("variant", ["00", "16", "65", "99"])
    def test_the_bore_by_the_rough_pipe_formula_is_accepted(self, variant):
        it = solved("12.2.9")[variant]

        def needed(d):
            return (1 + chimney_friction(it, d) * it["H"] / d) * (it["G"] / area(d)) ** 2 / (2 * it["rho_1"])

        d = brentq(lambda d: needed(d) - it["dp"], 1, 9)
        assert not_right("12.2.9", variant, d=d, **{"lambda": chimney_friction(it, d)}) == []

    def test_the_height_by_the_rough_pipe_formula_is_accepted(self):
        it = solved("12.2.10")["92"]
        friction = chimney_friction(it, it["d"])
        H = (it["p_atm"] - it["p1"] + it["q"]) / ((it["rho_a"] - it["rho_1"]) * G - friction * it["q"] / it["d"])
        assert abs(H / it["H"] - 1) > 0.005
        assert not_right("12.2.10", "92", H=H, **{"lambda": friction}) == []

    def test_the_repaired_pressure_gives_every_chimney_a_height(self):
        assert where("12.2.10", lambda it: it["p1"] == pytest.approx(1.004e5)) == CODES[:10]
        assert [round(H) for H in extremes("12.2.10", "H")] == [137, 3507]

    def test_only_two_channels_must_widen(self):
        assert where("12.2.12", lambda it: it["channel"] == "widens") == ["21", "91"]
        assert round(extremes("12.2.12", "M")[1], 3) == 1.007


class TestBoundaryLayer:
    def test_either_critical_reynolds_number_is_accepted_where_they_differ(self):
        assert where("13.2.1", lambda it: any(485e3 <= it[Re] < 5e5 for Re in ("Re1", "Re2"))) == ["18"]
        laminar, turbulent = 3.46 * math.sqrt(22.1e-6 * 0.2 / 55), 0.153 * (3e-5 + 83 * 22.1e-6 / 55) ** 0.2 * 0.2**0.8
        assert not_right("13.2.1", "18", regime2="laminar", delta2=laminar) == []
        assert not_right("13.2.1", "18", regime2="turbulent", delta2=turbulent) == []
        assert not_right("13.2.1", "19", regime2="laminar") == ["regime2"]

    @pytest.mark.parametrize("factor", [4.64, 5.0])
    def test_the_laminar_factors_of_other_textbooks_are_accepted(self, factor):
        assert not_right("13.2.1", "00", delta2=7.5170e-4 * factor / 3.46) == []

    def test_every_plate_is_turbulent_at_its_trailing_edge(self):
        assert extremes("13.2.2", "Re")[0] > 5e5

    def test_the_first_thickness_is_always_laminar_and_the_second_turbulent(self):
        assert where("13.2.3", lambda it: (it["regime1"], it["regime2"]) == ("laminar", "turbulent")) == CODES

    def test_the_point_of_transition_is_accepted_only_for_a_thickness_within_the_jump(self):
        short = where("13.2.3", lambda it: it["x2"] < it["x_cr"])
        assert len(short) == 72
        assert not_right("13.2.3", "00", x2=485e3 * 21.54e-6 / 8) == []
        assert "07" not in short
        assert not_right("13.2.3", "07", x2=485e3 * 21.54e-6 / 8) == ["x2"]

    def test_the_ratio_of_the_forces_depends_on_the_sides_alone(self):
        assert where("13.2.4", lambda it: it["ratio"] == pytest.approx((it["L2"] / it["L1"]) ** 0.2)) == CODES

    def test_the_table_of_air_is_extended_below_its_first_row(self):
        assert [solved("13.2.5")[variant]["nu"] for variant in ("01", "07")] == pytest.approx([13.71e-6, 13.89e-6])

    def test_the_layers_meet_beyond_any_laminar_thickness_but_twice_short_of_the_transition(self):
        assert where("13.2.5", lambda it: it["delta"] < 3.46 * math.sqrt(485e3) * it["nu"] / it["u"]) == []
        assert where("13.2.5", lambda it: it["u"] * it["x"] / it["nu"] < 485e3) == ["10", "19"]


@pytest.mark.parametrize(("modulus", "refused"), [(2.06e9, []), (2.1e9, []), (2.2e9, ["E0"])])
def test_the_other_moduli_of_water_in_the_book_are_accepted_beside_the_table(modulus, refused):
    assert not_right("10.2.4", "00", E0=modulus) == refused
