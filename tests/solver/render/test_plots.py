from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.catalogue import get_worksheet
from solver.render import comparison_svg, has_points, plot_svg, scatter_svg
from solver.render._scales import Scale
from solver.worksheet import WorksheetError
from tests.solver.render.sheets import HOSTILE, is_inert, labels, lines, sample

BLUE, RED = "#1c7ed6", "#e8590c"
RUNS = {"runs.1.Q": 0.0, "runs.2.Q": 0.002, "runs.3.Q": 0.004, "runs.1.h": 8.0, "runs.2.h": 6.0, "runs.3.h": 0.0}


def draw(keys, values, language="en", **options):
    worksheet = sample(f"plots: [{{title: A plot, {keys}}}]")
    return plot_svg(worksheet, worksheet.plots[0], "1", language, values, **options)


def markers(svg, colour=BLUE):
    """Their centres, as shares of the frame."""
    centres = (sum(set(shape)) / len(set(shape)) for shape in lines(svg, fill=colour))
    return [(round(centre.real / 300, 2), round(centre.imag / 210, 2)) for centre in centres if centre.imag > -5]


@settings(derandomize=True, max_examples=300)
@given(st.lists(st.floats(-1e99, 1e99), max_size=4))
def test_a_grid_has_four_to_ten_round_divisions_and_covers_its_values(values):
    scale = Scale.covering(values)
    assert 4 <= len(scale.ticks) - 1 <= 10
    assert f"{scale.step:e}"[:8] in ("1.000000", "2.000000", "4.000000", "5.000000")
    assert all(-1e-6 <= scale.share(value) <= 1 + 1e-6 for value in values)
    assert len(set(scale.marks("uk"))) == len(scale.ticks)


def test_points_are_marked_and_joined_on_named_axes():
    svg = draw("x: runs.Q, y: runs.h", RUNS, "uk")
    assert markers(svg) == [(0, 1), (0.5, 0.75), (1, 0)]
    assert {"Q, л/с", "h, м", "0,4", "8"} <= set(labels(svg))
    (curve,) = lines(svg, stroke=BLUE)
    assert len(curve) > 50
    assert all(after.imag <= before.imag for before, after in pairwise(curve))


def test_a_small_unit_goes_into_the_name_of_the_axis():
    assert "Q, 10⁻³ m³/s" in labels(draw("x: {of: runs.Q, unit: m^3/s}, y: runs.h", RUNS))


def test_a_plot_never_shows_what_the_student_has_not_typed():
    worksheet = get_worksheet("coursework")
    chosen = {f"pipe.{row}.Q": row / 1e4 for row in range(1, 9)}
    svg = plot_svg(worksheet, worksheet.plots[2], "example", "en", chosen)
    assert labels(svg) == ["Q, L/s", "p2, kPa"]
    assert svg == plot_svg(worksheet, worksheet.plots[2], "17", "en", {})
    assert not has_points(worksheet, worksheet.plots[2], "example", chosen)
    assert [plot.after for plot in worksheet.plots] == ["pipe", "nozzle", "p_op"]


def test_a_computed_curve_is_for_solutions_only():
    keys = "x: l, y: H, series: [{over: u, span: [0, l], x: u, y: H*u/l}]"
    assert lines(draw(keys, {}), stroke=BLUE) == []
    (curve,) = lines(draw(keys, {}, is_solution=True), stroke=BLUE)
    assert (curve[0], curve[20], curve[-1]) == (0, 150 + 105j, 300 + 210j)


def test_given_columns_and_formulas_of_the_row():
    assert markers(draw("x: runs.s, y: runs.h, series: [{table: runs, y: h/2}]", RUNS)) == [
        (0.25, 1),
        (0.5, 0.75),
        (1, 0),
    ]


def test_a_line_for_each_row():
    svg = draw("x: l, y: H, series: [{label: Run, table: runs, points: [[0, 0], [l, h]], line: broken}]", RUNS)
    assert markers(svg, RED) == [(0, 0), (1, 0.75)]
    assert labels(svg)[-3:] == ["Run 1", "Run 2", "Run 3"]


def test_lines_stop_at_the_cut_off():
    svg = draw("x: runs.Q, y: {of: runs.h, max: 4*H}", RUNS | {"runs.3.h": 15600.0})
    assert markers(svg) == [(0, 1), (0.5, 0)]
    assert max(point.imag for line in lines(svg, stroke=BLUE) for point in line) < 211


def test_a_mark_with_one_coordinate_is_a_line():
    svg = draw("x: runs.Q, y: runs.h, marks: [{x: Q, label: Q}, {y: z}]", RUNS | {"Q": 0.001})
    assert lines(svg, stroke_dasharray="4 3") == [[75, 75 + 210j]]


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.dictionaries(st.sampled_from([*RUNS, "Q", "z"]), st.floats() | st.sampled_from([1.0, 1e99, 1e300, 1e-320])))
def test_any_numbers_can_be_plotted(values):
    svg = plot_svg(CUT_OFF, CUT_OFF.plots[0], "1", "uk", dict.fromkeys(RUNS, 1.0) | values)
    assert is_inert(svg)
    assert all(abs(point) < 400 for line in lines(svg) for point in line)


CUT_OFF = sample("plots: [{title: A, x: runs.Q, y: {of: runs.h, max: z}, marks: [{x: Q, y: z, label: Q}]}]")


def test_teams_share_one_plot_and_their_names_stay_text():
    works = [("<b>1</b> & co", "1", RUNS), ("Team 2", "1", {"runs.1.Q": 0.001, "runs.1.h": 4.0})]
    svg = comparison_svg(CUT_OFF, CUT_OFF.plots[0], works, "en")
    assert labels(svg)[-2:] == ["<b>1</b> & co", "Team 2"]
    assert markers(svg, RED) == [(0.25, 0.5)]
    assert is_inert(
        scatter_svg(HOSTILE, (HOSTILE, HOSTILE), ("h", "m"), [(HOSTILE + "\0", [(1e300, 1), (1, 1)])], "en")
    )


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ("x: runs.q, y: runs.h", "unknown_name"),
        ("x: {unit: m}, y: runs.h", "missing_key"),
        ("x: runs.Q, y: runs.h, series: [{y: runs.Q}]", "dimension_mismatch"),
        ("x: l, y: H, series: [{table: walks}]", "unknown_name"),
        ("x: l, y: H, series: [{over: l, span: [0, 1]}]", "dimension_mismatch"),
        ("x: l, y: H, series: [{over: l, span: [0, H]}]", "repeated_name"),
        ("x: l, y: H, marks: [{label: A}]", "missing_key"),
    ],
)
def test_a_bad_plot_is_refused(keys, code):
    with pytest.raises(WorksheetError) as refusal:
        draw(keys, {})
    assert refusal.value.problems[0].code == code
