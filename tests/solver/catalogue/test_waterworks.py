"""The waterworks set, printed and drawn: the values, what is peculiar to some rows, and how they are marked."""

from functools import cache
from itertools import product, takewhile
from types import SimpleNamespace

import pytest

from grading.marking import mark
from solver.catalogue import get_table, get_worksheet
from solver.render import figure_svg, plot_svg, step_mathml, worked_mathml
from solver.worksheet import solve, with_sections
from tests.solver.catalogue import waterworks_by_hand as by_hand
from tests.solver.render.sheets import is_inert, lines

ROWS = range(1, 7)
EVERY_ROW = list(product("abcdef", ROWS))


def sheet(letter):
    return get_worksheet(f"waterworks-{letter}")


@cache
def solved(letter, row):
    """The givens and results in SI, with the curve as its number."""
    solution, curve = solve(sheet(letter), str(row)), sheet(letter).steps["curve"]
    number = curve.options[curve.option_of(solution.values["curve"])].value
    return SimpleNamespace(**{**solution.givens, **solution.values, "curve": number})


def rows_where(letter, condition):
    return [row for row in ROWS if condition(solved(letter, row))]


def not_right(letter, row, **values):
    """The verdicts other than `right` on these values, given in SI and typed to four figures."""
    steps = sheet(letter).steps
    answers = {name: f"{steps[name].unit.from_si(value):.3e}" for name, value in values.items()}
    result = mark(sheet(letter), str(row), answers)
    return {name: result.step(name).verdict for name in values if result.step(name).verdict != "right"}


@pytest.mark.parametrize(("letter", "row"), EVERY_ROW)
def test_every_row_agrees_with_a_calculation_by_hand_which_gets_full_marks(letter, row):
    found = solved(letter, row)
    expected = getattr(by_hand, letter)(found)
    assert list(sheet(letter).steps) == list(expected)
    assert {name: getattr(found, name) for name in expected} == pytest.approx(expected, rel=1e-8)
    assert not_right(letter, row, **expected) == {}


@pytest.mark.parametrize(
    ("letter", "condition", "rows"),
    [
        ("a", lambda r: r.l_curve == r.L, [2]),
        ("b", lambda r: by_hand.speed(r.Q2, r.d2) < 1.2, [2, 3, 4, 5]),
        ("b", lambda r: r.Q1 < 0 and r.H_A < r.H_C, [1, 2, 3]),
        ("b", lambda r: r.H_A < 0, [1]),
        ("b", lambda r: r.t_close <= r.T, []),
        ("c", lambda r: by_hand.speed(0.2 * r.Q, r.d4) < 1.2, [1, 2, 3, 5]),
        ("c", lambda r: r.h_pump < 0, [4, 6]),
        ("c", lambda r: r.z_A < 0, [2, 4]),
        ("c", lambda r: min(r.H_c, r.z_B_low, r.z_B_high) < 0, [1, 2, 4, 5]),
        ("c", lambda r: r.dp <= r.p_man or r.t_min <= r.T, []),
        ("d", lambda r: by_hand.speed(r.Q2, r.d2) < 1.2, [1, 3, 4, 5]),
        ("d", lambda r: by_hand.speed(r.Q_off, r.d1) < 1.2, [2]),
        ("d", lambda r: r.z_tank < 0 and 6 < r.V3 < 15, [1, 2, 3, 4, 5, 6]),
        ("e", lambda r: r.l_curve < r.L, [6]),
        ("e", lambda r: by_hand.speed(r.Q4, r.d4) < 1.2, [3]),
        ("e", lambda r: r.h_pump < 0, [2, 4]),
        ("e", lambda r: r.t_min <= r.T, []),
        ("f", lambda r: r.t_close <= r.T, []),
    ],
)
def test_peculiar_rows(letter, condition, rows):
    assert rows_where(letter, condition) == rows


def test_the_given_depth_always_makes_a_backwater():
    for letter, row in EVERY_ROW:
        r = solved(letter, row)
        assert (r.h_end if letter in "ae" else r.h_start) > max(r.h0, r.h_cr)
        assert not_right(letter, row, curve=3) == {"curve": "wrong"}


def test_the_printed_specific_resistances_follow_from_the_formula():
    columns = get_table("water_mains").columns
    assert columns["S0"].values == pytest.approx([by_hand.resistance(1, d) for d in columns["d"].values], rel=5e-5)


@pytest.mark.parametrize(("letter", "row"), EVERY_ROW)
def test_a_depth_found_by_trial_may_be_a_little_off_but_not_half_a_percent(letter, row):
    r = solved(letter, row)
    earlier = {name: getattr(r, name) for name in takewhile(lambda name: name != "h0", sheet(letter).steps)}

    def verdicts(miss):
        return not_right(letter, row, **earlier, h0=r.h0 * (1 + miss), h_cr=r.h_cr * (1 - miss))

    assert verdicts(0.0018) == verdicts(-0.0018) == {}
    assert verdicts(0.005) == verdicts(-0.005) == {"h0": "wrong", "h_cr": "wrong"}


def test_the_curve_and_its_limit_follow_the_students_own_depths():
    r = solved("a", 3)  # Mild, with the normal depth only 1.4% above the critical one.
    assert not_right("a", 3, h0=r.h0, h_cr=r.h_cr, curve=2) == {"curve": "wrong"}
    slipped = not_right("a", 3, h0=0.95 * r.h0, h_cr=r.h_cr, curve=2, h_far=r.h_cr)
    assert slipped == {"h0": "wrong", "curve": "carried", "h_far": "carried"}


def test_the_limiting_depth_counts_only_for_a_curve_that_ends_inside_the_flume():
    r = solved("e", 1)
    assert not_right("e", 1, l_curve=r.L, h_far=1.02 * r.h0) == {"h_far": "wrong"}
    assert not_right("e", 1, l_curve=0.9 * r.L, h_far=1.02 * r.h0) == {"l_curve": "wrong", "h_far": "carried"}


@pytest.mark.parametrize("row", ROWS)
def test_the_next_bore_up_is_accepted_and_the_level_follows_it(row):
    r, sizes = solved("d", row), list(by_hand.WALL_MM)

    def verdicts(bore, level_for):
        return not_right("d", row, d3_new=bore, z_tank_new=by_hand.tank_level(r, r.Q_max, level_for))

    below, least, above, two_above = sizes[sizes.index(r.d3_new) - 1 :][:4]
    assert verdicts(above, above) == {}
    assert verdicts(above, least) == {"z_tank_new": "wrong"}
    for bore in (below, two_above):
        assert verdicts(bore, bore) == {"d3_new": "wrong", "z_tank_new": "carried"}


def test_a_reversed_flow_needs_its_sign():
    r = solved("b", 2)
    assert not_right("b", 2, Q1=-r.Q1, H_A=2 * r.H_C - r.H_A) == {"Q1": "wrong", "H_A": "carried"}


@pytest.mark.parametrize("letter", "abcdef")
def test_the_worked_solution_plots_the_surface_the_two_depths_and_the_bed(letter):
    worksheet = sheet(letter)
    for row in map(str, ROWS):
        svg = plot_svg(worksheet, worksheet.plots[0], row, "uk", solve(worksheet, row).values, is_solution=True)
        assert is_inert(svg)
        assert sum(len(line) > 30 for line in lines(svg)) == 4


def test_the_stepwise_profile_is_explained_in_words():
    solution = solve(sheet("a"), "1")
    cell = sheet("a").fields["l_curve"]
    for html in (step_mathml(sheet("a"), cell.step, "uk"), worked_mathml(solution, cell, "uk")):
        assert "сума довжин кроків" in html
        assert "<mi>f</mi>" not in html


@pytest.mark.parametrize("row", ROWS)
def test_the_velocity_head_at_the_pump_outlet_may_be_counted(row):
    it = solved("c", row)
    assert not not_right("c", row, z_A=it.z_A + it.V2**2 / (2 * 9.81))
    assert not_right("c", row, z_A=it.z_A - it.V2**2 / (2 * 9.81))


DRAWN = range(7, 101)
FLUME_FLOW = {"a": "Q_C", "b": "Q_C", "c": "Q", "d": "Q_max", "e": "Q", "f": "Q"}


@pytest.mark.parametrize("letter", "abcdef")
def test_drawn_variants_agree_with_the_calculation_by_hand_and_make_sense(letter):
    for row in DRAWN:
        r = solved(letter, row)
        if row % 4 == 0:
            expected = getattr(by_hand, letter)(r)
            assert {name: getattr(r, name) for name in expected} == pytest.approx(expected, rel=1e-8)
        values = vars(r)
        assert min(values[name] for name in sheet(letter).steps) > 0
        assert all(values[name] < 3.6 for name in ("V1", "V2", "V3", "V4") if name in values)
        assert max(r.h0, r.h_cr) <= r.h_far < r.AB


@pytest.mark.parametrize("letter", "abcdef")
def test_the_table_of_steps_is_off_at_first_and_agrees_with_the_calculation_by_hand(letter):
    assert not sheet(letter).tables
    worksheet = with_sections(sheet(letter), ["surface"])
    for row in (*ROWS, 7, 8):
        r, cells = solved(letter, row), {}
        by_hand.flume(r, getattr(r, FLUME_FLOW[letter]), r.n, cells)
        values = solve(worksheet, str(row)).values
        assert {name: values[name] for name in cells} == pytest.approx(cells, rel=1e-7)
        assert values["surface.6.l"] >= getattr(r, "l_curve", r.L) * (1 - 1e-9), "The table must span the curve."
        typed = {name: f"{value:.6f}" if name[-1] in "hE" else f"{value:.3e}" for name, value in cells.items()}
        verdicts = mark(worksheet, str(row), typed).verdicts
        assert {name for name in typed if verdicts[name] != "right"} == set()


def test_a_slip_in_one_energy_costs_that_cell_and_moves_the_students_own_curve():
    worksheet = with_sections(sheet("c"), ["surface"])
    values = dict(solve(worksheet, "3").values)
    typed = {name: f"{value:.6f}" for name, value in values.items() if name.startswith("surface.")}
    plot = worksheet.plots[-1]
    assert not plot.is_for_solutions
    assert plot_svg(worksheet, plot, "3", "uk", values | {"surface.3.h": 1.5}) != plot_svg(
        worksheet, plot, "3", "uk", values
    )
    typed["surface.3.E"] = f"{values['surface.3.E'] * 1.05:.6f}"
    verdicts = mark(worksheet, "3", typed).verdicts
    assert {name for name in typed if verdicts[name] == "wrong"} == {"surface.3.E"}


@pytest.mark.parametrize(
    ("letter", "is_strange"),
    [
        ("a", lambda r: r.z > r.H_B),
        ("b", lambda r: r.Q1 < 0),
        ("c", lambda r: r.h_pump < 0 or r.z_A < 0),
        ("d", lambda r: r.z_tank < r.z_D),
        ("e", lambda r: r.h_pump < 0),
        ("f", lambda r: r.H1 < 0),
    ],
)
def test_the_instructor_is_told_of_each_strange_row_and_it_has_a_drawing_of_its_own(letter, is_strange):
    worksheet, strange = sheet(letter), [str(row) for row in (*ROWS, *DRAWN) if is_strange(solved(letter, row))]
    assert list(worksheet.variants.notes) == strange

    def drawing(row):
        return figure_svg(worksheet, worksheet.figures[0], row, "en", {})

    usual = {drawing(str(row)) for row in DRAWN[:20]}
    assert usual.isdisjoint(map(drawing, strange))


@pytest.mark.parametrize("letter", "abcdef")
def test_there_are_questions_for_a_defence(letter):
    assert len(set(sheet(letter).questions)) >= 15
