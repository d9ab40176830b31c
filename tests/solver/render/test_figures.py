import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver import preview
from solver.catalogue import get_worksheet, library, read_worksheet
from solver.render import figure_svg
from solver.render._lettering import label_runs
from solver.worksheet import Library, Text, WorksheetError, load_snapshot, load_worksheet
from solver.worksheet.source.figure_schema import PART_KINDS
from tests.solver.render.sheets import HOSTILE, is_inert, labels, lines, passes_through, sample


def with_parts(*parts, keys=""):
    return sample(f"figure: {{caption: A figure, {keys} parts: [{', '.join(parts)}]}}")


def draw(*parts, keys="", language="en", values=None):
    worksheet = with_parts(*parts, keys=keys)
    return figure_svg(worksheet, worksheet.figures[0], "1", language, values)


def walls(svg):
    return lines(svg, stroke_width="1.5")


def test_a_pipe_opens_the_wall_that_it_ends_on():
    found = walls(draw("{tank: 0 0 100 80}", "{pipe: 100 20 160 20, bore: 10}"))
    assert not passes_through(found, 100 + 20j)
    assert all(passes_through(found, point) for point in (100 + 10j, 100 + 30j, 130 + 25j, 130 + 15j))


def test_a_stepped_pipe_has_a_shoulder():
    found = walls(draw("{pipe: 0 0; 50 0; 100 0, bore: 10 30}"))
    assert all(passes_through(found, point) for point in (25 + 5j, 50 + 10j, 75 + 15j, 50 - 10j))


def test_liquid_fills_a_trapezoid_up_to_its_level():
    (liquid,) = lines(draw("{channel: 0 60; 40 0; 100 0; 140 60, level: 30}"), fill="#4dabf7")
    assert set(liquid) == {20 + 30j, 40, 100, 120 + 30j}


def test_an_arc_turns_anticlockwise():
    (arc,) = walls(draw("{line: 50 0 ~90 0 50}"))
    assert [abs(point) for point in arc] == pytest.approx([50] * len(arc), abs=0.1)


@pytest.mark.parametrize(("language", "expected"), [("uk", "Труба l, dтр, ρoil"), ("en", "Pipe l, dpipe, ρoil")])
def test_labels_take_the_symbols_of_the_worksheet(language, expected):
    assert labels(draw("{at: 0 0, text: {uk: Труба, en: Pipe}, label: l d rho_oil}", language=language)) == [expected]


def test_words_stay_text():
    svg = draw(f"{{at: 0 0, text: {json.dumps(HOSTILE)}}}")
    assert is_inert(svg)
    assert labels(svg) == [HOSTILE]


def test_conditions_pick_parts_and_figures():
    assert labels(draw('{at: 0 0, label: A, if: outlet == "hole"}', "{at: 0 0, label: B, if: H > l}")) == ["A"]
    assert draw("{dot: 0 0}", keys='if: outlet == "nozzle",') == ""


def test_the_force_on_the_tank_is_at_the_students_own_point():
    worksheet = get_worksheet("coursework")
    svg = figure_svg(worksheet, worksheet.figures[1], "example", "en", {"x_D": 0.6, "y_D": 0.2})
    (radius,) = lines(svg, stroke_dasharray="5 3")
    (surface, *_) = lines(svg, stroke_width="1.1")
    metre = (surface[0].imag - radius[0].imag) / 1.4  # The axis lies h1 - R1 under the surface.
    assert (radius[-1] - radius[0]) / metre == pytest.approx(-0.6 - 0.8j, abs=0.005)
    assert worksheet.figures[1].after == "y_D"


@pytest.mark.parametrize("values", [{}, {"x_D": 656, "y_D": 0.2}, {"x_D": 1e300, "y_D": float("nan")}])
def test_a_missing_or_absurd_answer_leaves_its_parts_out(values):
    worksheet = get_worksheet("coursework")
    found = labels(figure_svg(worksheet, worksheet.figures[1], "example", "en", values))
    assert "h1" in found
    assert "F1" not in found


@pytest.mark.parametrize(
    ("parts", "code"),
    [
        (["{label: A}"], "figure_part_kind"),
        (["{dot: 0 0, valve: 0 0}"], "figure_part_kind"),
        (["{dim: 0 0 10}"], "figure_points"),
        (["{line: ~90 0 0 10 10}"], "figure_points"),
        (["{dot: 0 99999}"], "figure_too_large"),
        (["{dot: 0 depth}"], "unknown_name"),
        (["{circle: 0 0}"], "missing_key"),
        (["{pipe: 0 0 9 9, bore: 1 2 3}"], "wrong_length"),
        (["{dot: 0 0, onclick: x}"], "unknown_key"),
        (["{dot: 0 0}"] * 151, "too_many_items"),
        ([f"{{line: {'1 2 ' * 60}}}"] * 9, "too_many_items"),
    ],
)
def test_a_bad_figure_is_refused_with_its_line(parts, code):
    with pytest.raises(WorksheetError) as refusal:
        with_parts(*parts)
    assert refusal.value.problems[0].code == code
    assert refusal.value.problems[0].line


def test_a_shared_figure_is_copied_into_the_snapshot():
    shared = Library(figures={"tank": {"caption": "Tank", "parts": [{"at": "0 0", "label": "A"}]}})
    text = "{format: 1, id: a, title: A, statement: A, steps: {a: {formula: 1}}, figure: tank, figures: [%s]}"
    worksheet = load_snapshot(load_worksheet(text % "{use: tank, parts: [{at: 9 9, label: B}]}", shared).snapshot)
    assert [labels(figure_svg(worksheet, figure, "1", "en")) for figure in worksheet.figures] == [["A"], ["A", "B"]]
    with pytest.raises(WorksheetError, match="not_in_library"):
        load_worksheet(text % "../settings", library())


NUMBERS = st.sampled_from(["0", "0", "1", "-30", "80", "2000", "H", "z", "1e-300", "1/0"])


@st.composite
def parts(draw_from):
    kind = draw_from(st.sampled_from(list(PART_KINDS)))
    count = draw_from(st.integers(PART_KINDS[kind].least, min(PART_KINDS[kind].most, 4)))
    joint = draw_from(st.sampled_from(["; ", "; ", " ~90 ", " ~-350 "]))
    points = joint.join(f"{draw_from(NUMBERS)} {draw_from(NUMBERS)}" for _ in range(count))
    bores = " ".join(draw_from(NUMBERS) for _ in range(draw_from(st.sampled_from([1, count, max(count - 1, 1)]))))
    keys = [f"bore: {bores}", f"level: {draw_from(NUMBERS)}", "round: 20", "fill: hatch", "closed: true", "length: -9"]
    chosen = draw_from(st.lists(st.sampled_from([*keys, "offset: 12", "side: centre", "above: [oil]"]), unique=True))
    return "{" + ", ".join([f"{kind}: {points}", f"radius: {draw_from(NUMBERS)}", "label: H", *chosen]) + "}"


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(parts(), min_size=1, max_size=3), st.booleans(), st.floats())
def test_any_valid_figure_is_drawn(chosen, to_scale, answer):
    svg = draw("{dot: 0 0}", *chosen, keys=f"to_scale: {to_scale},", values={"z": answer})
    assert is_inert(svg) if svg else to_scale


def test_the_examples_of_the_reference_are_drawn_by_the_preview(tmp_path):
    reference = (Path(__file__).parents[3] / "docs/figures.md").read_text(encoding="utf-8")
    worksheet = sample("".join(re.findall(r"```yaml\n(.*?)```", reference, re.DOTALL)))
    assert [is_inert(svg) for svg in preview.drawings(worksheet, "1", "uk")] == [True, True]
    assert [kind for kind in PART_KINDS if f"`{kind}`" not in reference] == []
    assert preview.main(["coursework", "--out", str(tmp_path / "sheet.png")]) == 0
    assert (tmp_path / "sheet.png").read_bytes().startswith(b"\x89PNG")


BLUES, YELLOWS = ("#4dabf7", "#1c7ed6"), ("#f2b01e", "#c98a00")


def test_a_jet_of_oil_has_no_blue_in_it():
    worksheet = read_worksheet(
        "format: 1\nid: t\ntitle: T\nstatement: T\nsteps: {x: {formula: 1 + 1}}\n"
        "figure: {caption: T, parts: [{jet: 40 90 40 20, fill: oil}, {tank: 0 0 80 50, level: 20, fill: oil}]}"
    )
    svg = figure_svg(worksheet, worksheet.figures[0], "1", "en")
    assert [colour in svg for colour in (*YELLOWS, *BLUES)] == [True, True, False, False]


@pytest.mark.parametrize(
    ("variant", "has_water", "has_oil"), [("00", True, False), ("14", True, True), ("41", False, True)]
)
def test_a_part_takes_the_tint_of_its_variants_liquid(variant, has_water, has_oil):
    worksheet = get_worksheet("problem-4.2.9")
    svg = figure_svg(worksheet, worksheet.figures[0], variant, "en")
    assert (BLUES[0] in svg, YELLOWS[0] in svg) == (has_water, has_oil)


@pytest.mark.parametrize(("text", "printed"), [("C", "C: H"), ("node B2", "node B2: H"), ("level", "level H")])
def test_the_name_of_a_point_is_kept_apart_from_its_symbols(text, printed):
    runs = label_runs(get_worksheet("waterworks-b"), "H", Text.same(text), "en")
    assert "".join(run.text for run in runs) == printed
