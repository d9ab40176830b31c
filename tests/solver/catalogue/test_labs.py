"""The laboratory works, from the readings that a team types to its mark."""

import json
from io import StringIO
from random import Random

import pytest
from django.core.management import CommandError, call_command
from django.utils import translation

from grading.marking import Level, MarkingSettings, mark, precheck, reference_for
from grading.wording import notice_words
from solver.catalogue import get_worksheet
from solver.render import figure_svg, plot_svg
from solver.worksheet import StepKind, WorksheetError, rig_settings, solve, with_rig
from tests.solver.catalogue.lab_teams import LABS, NETWORKS, operating_point, team_work

each_lab = pytest.mark.parametrize("lab", LABS)
SMALL_DIFFERENCES = ("dev", "dev2", "dev3", "dE", "h12", "h23", "h13", "err_sd")
"""Rounding can hide a slip of a few per cent in these."""


def column(name, *values):
    return {name.replace(".N.", f".{row}."): value for row, value in enumerate(values, 1)}


def readings(lab, changes=None):
    """The readings of the lab's own check, some of them changed or added to."""
    return {name: str(text) for name, text in (get_worksheet(lab).checks[0].answers | (changes or {})).items()}


def blamed(worksheet, team, passing=("right", "carried")):
    result = mark(worksheet, team.variant, team.answers, MarkingSettings(team.figures))
    return [name for name, step in result.steps.items() if step.verdict not in passing]


def verdicts(lab, changes, typed, variant="1", figures=4):
    result = mark(get_worksheet(lab), variant, readings(lab, changes | typed), MarkingSettings(figures))
    return [result.step(name).verdict for name in typed]


def notices(lab, changes, variant="1"):
    worksheet = get_worksheet(lab)
    with translation.override("en"):
        found = precheck(worksheet, variant, readings(lab, changes))
        return {notice.field: (notice.level, notice_words(worksheet, notice)) for notice in found}


@pytest.fixture
def batch(tmp_path):
    def run(*command, lab, answers):
        path, output = tmp_path / "lines.jsonl", StringIO()
        path.write_text(json.dumps({"worksheet": lab, "variant": "1", "answers": answers}))
        try:
            call_command(*command, str(path), stdout=output)
        except (CommandError, SystemExit):
            assert "error" in output.getvalue()
        return json.loads(output.getvalue())

    return run


@each_lab
def test_solve_reproduces_the_worked_example_from_its_readings(lab, batch):
    steps = batch("solve", "--batch", lab=lab, answers=readings(lab))["steps"]
    for name, text in get_worksheet(lab).checks[0].values.items():
        if get_worksheet(lab).fields[name].step.options:
            assert steps[name]["value"] == text
        else:
            assert [steps[name]["value"], steps[name]["si"]] == pytest.approx([float(text)] * 2, rel=6e-5), name
    assert notices(lab, {}) == {}


@each_lab
def test_the_reference_agrees_with_plain_arithmetic_on_random_readings(lab):
    worksheet = get_worksheet(lab)
    for seed in range(20):
        team = team_work(lab, Random(seed), extra_runs=seed % 3)
        values = reference_for(worksheet, team.variant, team.answers).values
        for name, expected in team.results.items():
            if isinstance(expected, str):
                assert worksheet.fields[name].step.option_of(values[name]) == expected
            else:
                assert values[name] == pytest.approx(float(expected), rel=1e-7, abs=0), (seed, name)


@each_lab
def test_honest_teams_get_full_marks(lab):
    for seed in range(40):
        team = team_work(lab, Random(seed), figures=4 + seed % 2, extra_runs=seed % 3)
        assert blamed(get_worksheet(lab), team, passing=["right"]) == [], seed


@each_lab
def test_a_slip_is_blamed_on_its_own_step_alone(lab):
    worksheet = get_worksheet(lab)
    for seed, step in enumerate(worksheet.steps.values()):
        if step.kind is StepKind.COMPUTED and not step.options:
            name = step.id.replace(".N.", ".2.")
            size = 1.4 if step.tolerance or name.endswith(SMALL_DIFFERENCES) else 0.97
            team = team_work(lab, Random(seed), figures=4 + seed % 2, slip=(name, size))
            assert blamed(worksheet, team) == [name], seed


@pytest.mark.parametrize(
    ("lab", "changes", "field", "cause"),
    [
        ("lab-1", {"runs.4.temp": "32,0"}, "runs.4.temp", "repeats an earlier row"),
        ("lab-1", {"runs.4.tau": 50}, "runs.4.tau", "faster than water"),
        ("lab-2", {"h2": 60}, "h2", "M3 is below M2"),
        ("lab-2", {"p_vac": 1.02}, "p_vac", "cannot exceed the atmospheric"),
        ("lab-2", {"runs.2.M2": 0}, "runs.2.M2", "must be positive"),
        ("lab-2", {"runs.2.M3": -1}, "runs.2.M3", "must be positive"),
        ("lab-3", {"runs.1.W": 0}, "runs.1.W", "volume"),
        ("lab-4", {"Q": 0}, "Q", "flow"),
        ("lab-5", {"runs.1.W": -5}, "runs.1.W", "volume"),
        ("lab-5", {"runs.1.hm": 98}, "runs.1.hm", "local loss"),
        ("lab-5", {"temp": 291}, "nu", "thermometer"),
        ("lab-7", {"H": 0}, "H", "head"),
        ("lab-7", {"nozzles.1.X": 0}, "nozzles.1.X", "reach"),
        ("lab-7", {"nozzles.2.Z": -31}, "nozzles.2.Z", "downward"),
        ("lab-7", {"nozzles.2.dh": 0}, "nozzles.2.dh", "rise"),
        ("lab-7", {"H2": 80}, "H2", "below the head at the start"),
        ("lab-8", {"runs.3.I": 0}, "runs.3.I", "current"),
        ("lab-8", {"runs.3.U": 0}, "runs.3.U", "voltage"),
        ("lab-8", {"runs.4.tau": 84}, "runs.4.W", "must rise"),
        ("lab-8", {"runs.1.pm": 0.1}, "runs.1.pm", "not above the static head"),
        ("lab-8", {"runs.5.pm": 3, "runs.6.pm": 3.9}, "Q_one", "never meets"),
    ],
)
def test_an_impossible_reading_is_refused_with_its_cause(lab, changes, field, cause, batch):
    level, words = notices(lab, changes)[field]
    assert level is Level.REFUSED
    assert cause in words
    assert field in batch("solve", "--batch", lab=lab, answers=readings(lab, changes))["error"]
    assert field in batch("mark", lab=lab, answers=readings(lab, changes))["messages"]


@each_lab
def test_no_time_may_be_zero_and_no_reading_may_be_missing(lab):
    worksheet, team = get_worksheet(lab), team_work(lab, Random(0), figures=4)
    for name in team.readings:
        if worksheet.fields[name].step.unit.code == "s":
            assert notices(lab, {name: 0})[name] == (Level.REFUSED, "The time must be greater than zero.")
        found = precheck(worksheet, team.variant, team.answers | {name: ""})
        assert [notice.field for notice in found if notice.code == "missing_reading"] == [name]


@each_lab
def test_absurd_readings_are_marked_without_a_fault(lab):
    worksheet, team = get_worksheet(lab), team_work(lab, Random(0), figures=4)
    for name in (name for name in team.readings if worksheet.fields[name].row in (None, 2)):
        for text in ("0", "-1e30"):
            assert not mark(worksheet, team.variant, team.answers | {name: text}).faults


@pytest.mark.parametrize(
    ("lab", "changes", "field", "cause"),
    [
        ("lab-1", {"runs.4.temp": 48}, "runs.4.temp", "one side of 50"),
        ("lab-3", {"runs.2.tau": 100}, "runs.2.W", "one regime"),
        ("lab-4", {"sections.2.pitot": 517}, "sections.2.pitot", "below its piezometer"),
        ("lab-4", {"sections.2.piezo": 560}, "sections.2.piezo", "loss is negative"),
        ("lab-5", {"runs.3.hw": 2600}, "runs.3.hw", "outside the usual range"),
        ("lab-7", {"nozzles.3.X": 105}, "nozzles.3.X", "velocity coefficient"),
        ("lab-7", {"nozzles.3.dh": 10}, "nozzles.3.dh", "discharge coefficient"),
        ("lab-7", {"H2": 10}, "H2", "10 to 20 cm"),
        ("lab-8", {"runs.1.W": 1}, "runs.1.W", "valve shut"),
        ("lab-8", {"runs.5.pm": 0.2, "runs.4.pm": 0.5}, "runs.6.pm", "does not fall"),
    ],
)
def test_a_doubtful_reading_only_draws_a_warning(lab, changes, field, cause):
    ((name, (level, words)),) = notices(lab, changes).items()
    assert (name, level) == (field, Level.WARNING)
    assert cause in words


@pytest.mark.parametrize(("start", "end"), [(30, 20), (80, 60), (110, 90), (141, 131)])
def test_a_fall_of_just_10_or_20_cm_draws_no_warning(start, end):
    assert notices("lab-7", {"H1": start, "H2": end}) == {}


def test_a_zone_is_judged_against_the_teams_own_reynolds_number():
    # Run 1 has Re = 2774, and the smooth zone ends at 3100.
    typed = {"runs.1.Re": 3200, "runs.1.zone": "transitional", "runs.1.lam_calc": 0.04729}
    assert verdicts("lab-5", {}, typed) == ["wrong", "carried", "carried"]
    typed = {"runs.1.Re": 2774, "runs.1.zone": "transitional", "runs.1.lam_calc": 0.04838}
    assert verdicts("lab-5", {}, typed) == ["right", "wrong", "carried"]


@pytest.mark.parametrize(("time", "expected"), [(54.88, ["right", "right"]), (54.5, ["wrong", "right"])])
def test_either_regime_is_right_only_at_the_very_boundary(time, expected):
    # 1000 cm³ in 54.88 s is Re = 2320.04, and in 54.5 s Re = 2336.
    found = [verdicts("lab-3", {"runs.2.tau": time}, {"runs.2.regime": name})[0] for name in ("laminar", "turbulent")]
    assert found == expected


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("-0,008", "right"), ("0,008", "right"), ("-0,8 %", "right"), ("-0,007937", "right"), ("-0,8", "wrong")],
)
def test_a_deviation_may_be_signed_or_a_magnitude(typed, verdict):
    assert verdicts("lab-2", {}, {"runs.2.P2": 123606, "runs.2.dev2": typed}) == ["right", verdict]


def test_a_positive_deviation_may_not_be_negated():
    assert verdicts("lab-7", {}, {"t_dev": -0.03452}) == ["wrong"]


@pytest.mark.parametrize(("typed", "verdict"), [(0, "right"), (0.01, "wrong")])
def test_a_deviation_and_a_scatter_may_be_zero(typed, verdict):
    changes = {"runs.1.M2": 1.56, **column("repeat.N.x", 1.47, 1.47, 1.47)}
    assert verdicts("lab-2", changes, {"runs.1.dev2": typed}) == [verdict]
    # The wrong scatter is one division of the dial: one much smaller could come from rounding the mean.
    assert verdicts("lab-2", changes, {"err_sd": typed * 98100}) == [verdict]


def test_alpha_must_be_the_same_in_every_section():
    # The velocity heads are 0.012407, 0.08131 and 0.012407 m.
    with_1 = column("sections.N.E", 0.63241, 0.59931, 0.56041)
    assert verdicts("lab-4", {}, with_1, figures=5) == ["right"] * 3
    assert verdicts("lab-4", {}, with_1 | {"sections.2.E": 0.60581}, figures=5) == ["right", "wrong", "right"]


@pytest.mark.parametrize("alpha", [1.005, 1.025, 1.035, 1.075])
def test_any_alpha_that_the_statement_allows_is_right_at_five_figures(alpha):
    heads = [piezo + alpha * hv for piezo, hv in ((0.62, 0.012407), (0.518, 0.08131), (0.548, 0.012407))]
    typed = column("sections.N.E", *(round(head, 5) for head in heads))
    assert verdicts("lab-4", {}, typed, figures=5) == ["right"] * 3


def test_a_slip_is_not_put_down_to_another_alpha():
    team = team_work("lab-4", Random(94), figures=4, slip=("h13", 1.03))
    assert blamed(get_worksheet("lab-4"), team) == ["h13"]


def test_alpha_is_2_in_a_laminar_section():
    # 0.06 L/s gives Re = 1910 in the wide sections and 3056 in the throat.
    values = reference_for(get_worksheet("lab-4"), "1", readings("lab-4", {"Q": 0.06})).values
    assert values["sections.1.E"] == pytest.approx(0.62 + 2 * 1.16194e-4)
    assert values["sections.2.E"] == pytest.approx(0.518 + 1.06 * 7.6149e-4)


@pytest.mark.parametrize(
    "gauge",
    [(2, 1.9, 1.7, 1.35, 0.85, 0.2), (0.5, 0.1, 2.5, 3, 2, 0.2), (2, 1.8, 0.2, 3.5, 3.9, 0.2)],
    ids=["falling", "early dip", "late dip"],
)
def test_the_operating_point_is_the_first_crossing_on_every_network(gauge):
    for variant, network in NETWORKS.items():
        answers = readings("lab-8", column("runs.N.pm", *gauge))
        values = reference_for(get_worksheet("lab-8"), str(variant), answers).values
        for name, abreast, stages in (("one", 1, 1), ("par", 2, 1), ("ser", 1, 2)):
            curve = [(abreast * values[f"runs.{n}.Q"], stages * values[f"runs.{n}.H"]) for n in range(1, 7)]
            found = values[f"Q_{name}"], values[f"H_{name}"]
            assert found == pytest.approx(operating_point(curve, *network)), (variant, name)


def test_an_operating_point_follows_the_teams_own_network_but_not_a_chord():
    pump = column("runs.N.Q", 0, 1.205e-4, 2.381e-4, 3.604e-4, 4.819e-4, 5.97e-4)
    pump |= column("runs.N.H", 20.2, 19.3, 17.52, 14.34, 9.792, 3.835) | column("net.N.Q", 0, 2.4e-4, 4.8e-4)
    doubled = column("net.N.H", 2, 8.565, 27.33)
    assert verdicts("lab-8", pump | doubled, {"Q_one": 3.5e-4, "H_one": 14.6}) == ["carried", "carried"]
    # Variant 5 needs 718 m at 0.24 L/s. The chord meets the pump at 0.0058 L/s, and the curve at about 0.035.
    assert verdicts("lab-8", pump | column("net.N.H", 3, 718), {"Q_one": 5.8e-6}, variant="5") == ["wrong"]


def test_a_rig_changes_the_reference_and_the_number_of_runs():
    rigged = with_rig(get_worksheet("lab-5"), {"d": 31, "L": 30, "runs": 5})
    assert solve(rigged, "1").values["runs.1.lam_exp"] == pytest.approx(16 * 0.046406, rel=1e-4)
    assert [rigged.givens[name].rig for name in ("d", "ke")] == ["own", "default"]
    longer = with_rig(get_worksheet("lab-5"), {"runs": 5})
    scores = [mark(longer, "1", team_work("lab-5", Random(1), 4, extra_runs=extra).answers).score for extra in (0, 2)]
    # Eight of the fifteen steps are columns, and two of their five rows are blank.
    assert scores == pytest.approx([1 - 8 / 15 * 2 / 5, 1])


def test_a_rig_reaches_given_columns_and_the_error_of_a_gauge():
    nozzle = solve(with_rig(get_worksheet("lab-7"), {"nozzles.2.d": 20}), "1").values
    assert (nozzle["nozzles.1.mu"], nozzle["nozzles.2.mu"]) == pytest.approx((0.46458, 0.80344 / 4), rel=1e-4)
    gauge = solve(with_rig(get_worksheet("lab-8"), {"gauge_class": 1.5, "full_scale": 6}), "1").values
    assert gauge["err_inst_hi"] - gauge["err_mean"] == pytest.approx(0.09 * 98100)


@pytest.mark.parametrize(
    ("lab", "name", "value"),
    [("lab-5", "d", 0), ("lab-5", "L", -15), ("lab-7", "nozzles.2.d", -10), ("lab-1", "runs", 1)],
)
def test_an_impossible_rig_is_refused_by_name(lab, name, value):
    with pytest.raises(WorksheetError) as raised:
        with_rig(get_worksheet(lab), rig_settings(get_worksheet(lab)) | {name: value})
    assert [(problem.code, problem.details["name"]) for problem in raised.value.problems] == [("impossible_rig", name)]


@each_lab
def test_every_lab_has_its_drawing_plots_and_questions(lab):
    worksheet = get_worksheet(lab)
    values = solve(worksheet, "1").values
    assert "<svg" in figure_svg(worksheet, worksheet.figures[0], "1", "uk")
    assert all("<svg" in plot_svg(worksheet, plot, "1", "uk", values) for plot in worksheet.plots)
    assert len({question.get(language) for question in worksheet.questions for language in ("uk", "en")}) >= 16


@pytest.mark.parametrize(("nu50", "verdict"), [("29.34e-6", "right"), ("33.09e-6", "right"), ("26e-6", "wrong")])
def test_a_reading_from_a_smooth_curve_is_right_where_the_runs_are_far_apart(nu50, verdict):
    # The guide's oil, which has 29.34 mm²/s at 50 °C. The chord from 40 to 60 °C gives 33.09.
    runs = column("runs.N.temp", 20, 30, 40, 60) | column("runs.N.tau", 1040, 558.4, 331.3, 152)
    assert verdicts("lab-1", runs, {"nu50": nu50}) == [verdict]


def test_the_reading_at_50_degrees_keeps_its_tolerance_where_the_curve_barely_sags():
    assert [verdicts("lab-1", {}, {"nu50": 3.1759e-5 * share})[0] for share in (0.91, 0.88)] == ["right", "wrong"]


@pytest.mark.parametrize(("flow", "verdict"), [("1.239e-5", "right"), ("1.060e-5", "right"), ("0.95e-5", "wrong")])
def test_a_laminar_operating_point_may_use_either_friction_constant(flow, verdict):
    weak_pump = column("runs.N.pm", 0.5, 0.47, 0.42, 0.33, 0.2, 0.05) | column("runs.N.pv", 5, 10, 15, 20, 25, 30)
    assert verdicts("lab-8", weak_pump, {"Q_one": flow}, variant="5") == [verdict]
