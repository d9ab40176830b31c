import csv
import json
from pathlib import Path

import pytest

from benchmarks.plain_coursework import plain_values, typed
from grading.marking import Level, MarkingSettings, mark, precheck, small_differences
from solver.catalogue import get_worksheet

DATA = Path(__file__).parents[2] / "data"
PRINTED = json.loads((DATA / "example-submission.jsonl").read_text(encoding="utf-8"))["answers"]
SPELLINGS = list(csv.DictReader((DATA / "number-spellings.csv").read_text(encoding="utf-8").splitlines()))
EXAMPLE = {"t": 62, "H": 5.4, "b": 2.4, "h1": 2.4, "h2": 2.8, "R1": 1, "D2": 1, "D3": 1.2, "H3": 0.9, "l": 9.8}
EXAMPLE |= {"dc": 0.0027, "d": 0.027, "ke": 0.0004, "table_density": 982.2}
FLOWS = [0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1.0, 1.15]
PRESSURES = [2, 8, 14, 20, 26, 32, 38, 44]
READINGS = {"Q_max": "1,24", "Q_op": "0,88", "p_op": "24"}
STEPS = 18 + 5 + 6 + 3


def work(flows=FLOWS, pressures=PRESSURES, changed=None, figures=5, **data):
    values = plain_values(EXAMPLE | data, [q / 1000 for q in flows], [p * 1000 for p in pressures], changed)
    return typed(values, figures) | READINGS


def marked(answers, **options):
    return mark(get_worksheet("coursework"), "example", answers, **options)


def not_right(answers, **options):
    return {name: step.verdict for name, step in marked(answers, **options).steps.items() if step.verdict != "right"}


def test_all_146_printed_values_are_right():
    result = marked(PRINTED)
    assert (result.score, list(result.verdicts.values())) == (1, ["right"] * 146)


@pytest.mark.parametrize("others", [{}, PRINTED], ids=["alone", "in the full work"])
@pytest.mark.parametrize("row", SPELLINGS, ids=lambda row: row["typed"])
def test_each_spelling_gets_its_verdict(row, others):
    assert marked({**others, row["step"]: row["typed"]}).verdicts[row["step"]] == row["verdict"]


@pytest.mark.parametrize("figures", [4, 5])
@pytest.mark.parametrize("g", [9.8, 9.81])
def test_a_work_by_hand_gets_full_marks_with_either_gravity(g, figures):
    assert marked(work(g=g, figures=figures), settings=MarkingSettings(figures)).score == 1


def test_the_zone_formula_is_valid():
    assert (
        marked(
            work(changed={"pipe.lambda": lambda s: 0.11 * (s.ke / s.d) ** 0.25}, flows=[*FLOWS[2:], 1.05, 1.2])
        ).score
        == 1
    )


def test_a_mistyped_density_and_a_slip_in_the_volume_do_not_blame_the_force():
    answers = work(changed={"V_body": lambda s: 5.874}) | {"rho": "928,2"}
    found = not_right(answers)
    assert [name for name in found if found[name] != "carried"] == ["rho", "V_body"]
    assert marked(answers).step("F_vert").sources == ("V_body",)


@pytest.mark.parametrize(("required", "written"), [(4, 4), (4, 5), (5, 5)])
def test_working_with_a_rough_pi_is_too_rough(required, written):
    result = marked(work(pi=3.14, figures=written), settings=MarkingSettings(required))
    assert {(result.step(name).verdict, result.step(name).slip) for name in ("F3", "pipe.3.v")} == {
        ("too_rough", "rough_pi")
    }
    assert "wrong" not in result.verdicts.values()


def test_a_rough_pi_must_explain_two_values():
    rough = work(pi=3.14)
    assert not_right(work() | {"F3": rough["F3"]}) == {}
    assert not_right(work() | {"F2": rough["F2"], "F3": rough["F3"]}) == {"F2": "too_rough", "F3": "too_rough"}


def test_a_friction_factor_of_two_figures_is_too_rough_and_is_carried():
    result = marked(work(changed={"pipe.lambda": lambda s: 0.039}) | {"pipe.3.lambda": "0,039"})
    assert (result.step("pipe.3.lambda").verdict, result.step("pipe.3.lambda").slip) == ("too_rough", "few_figures")
    assert result.verdicts["pipe.3.dp"] == "carried"


def test_rounding_the_terms_of_a_small_difference_is_too_rough_and_is_warned_of():
    rounded = {"nozzle.B": lambda s: (7 * (round(s.beta ** (2 / 1.4), 4) - round(s.beta ** (2.4 / 1.4), 4))) ** 0.5}
    result = marked(work(pressures=[0.7, *PRESSURES[1:]], changed=rounded, figures=6))
    assert (result.step("nozzle.1.B").verdict, result.step("nozzle.1.B").slip) == ("too_rough", "small_difference")
    assert small_differences(get_worksheet("coursework")) == {"nozzle.N.B"}


@pytest.mark.parametrize(
    ("step", "working", "slip", "about"),
    [
        ("F_vert", lambda s: s.rho * s.V_body, "factor_dropped", "g"),
        ("F_vert", lambda s: s.rho * 10 * s.V_body, "gravity_ten", "g"),
        ("F1", lambda s: s.F_hor + s.F_vert, "components_added", None),
        ("F1", lambda s: s.F_hor**2 + s.F_vert**2, "root_forgotten", None),
        ("p2_static", lambda s: s.rho * s.g * (s.H + s.h1 + s.h2), "sign", "h2"),
        ("p2_static", lambda s: s.rho * s.g * (s.H + s.h1), "term_dropped", "h2"),
        ("F2", lambda s: (s.p2_static + 101_325) * s.pi / 4, "gauge_absolute", "p2_static"),
        ("F3", lambda s: s.p2_static * s.pi * s.D3**2 / 4, "input_swapped", "p3"),
        ("nu", lambda s: 1.775e-6 / (1 + 0.0337 * 335.15 + 0.000221 * 335.15**2), "celsius_kelvin", "t"),
        ("A_nozzle", lambda s: s.pi * 2.7**2 / 4, "unit_not_converted", "dc"),
        ("rho", lambda s: 1000, "authored", None),
        ("pipe.lambda", lambda s: 64 / s.Re, "other_regime", None),
        ("pipe.p2", lambda s: (s.p2_static - s.dp) * 1000, "result_unit", None),
        ("nozzle.beta", lambda s: s.p0 / 101_325, "ratio_inverted", None),
        ("h_c", lambda s: 190, "power_of_ten", None),
    ],
)
def test_a_slip_gets_its_name(step, working, slip, about):
    result = marked(work(changed={step: working})).step(step.replace(".", ".5."))
    assert (result.verdict, result.slip, result.about) == ("wrong", slip, about)


def test_a_step_not_recalculated_after_a_correction_is_told_so():
    before = work(changed={"V_body": lambda s: 5.874})
    result = marked(before | {"V_body": "5,245"}, earlier=[before]).step("F_vert")
    assert (result.verdict, result.slip, result.about) == ("wrong", "stale_input", "V_body")


@pytest.mark.parametrize("constant", ["0", "1", "2", "-1", "1e300", "1e-300"])
@pytest.mark.parametrize("variant", ["example", "5", "17"])
def test_one_constant_everywhere_scores_under_a_tenth(constant, variant):
    coursework = get_worksheet("coursework")
    assert mark(coursework, variant, dict.fromkeys(coursework.fields, constant)).score < 0.1


@pytest.mark.parametrize(
    ("flows", "pipe_share", "wrong"),
    [
        (FLOWS[:4] + FLOWS[-2:], 6 / 8, []),
        ([*FLOWS, 0.18, 0.33], 1, []),
        ([*FLOWS[:7], 0.25], 7 / 8, ["pipe.8.Q"]),
        ([*FLOWS[:7], 0.26], 7 / 8, []),
        ([*FLOWS[:7], -0.3], 7 / 8, ["pipe.8.Q"]),
        ([*FLOWS[:7], 1.5], 1, []),
        ([*FLOWS[:6], 1.5, 1.7], 7 / 8, ["pipe.8.Q"]),
        ([0.1 + 0.05 * n for n in range(8)], 1 / 2, []),
        ([0.5 + 0.001 * n for n in range(8)], 1 / 16, []),
        ([0.5], 1 / 16, []),
    ],
)
def test_a_column_weighs_one_step_shared_among_the_rows_that_count(flows, pipe_share, wrong):
    result = marked(work(flows))
    assert result.score == pytest.approx(1 - 5 * (1 - pipe_share) / STEPS)
    assert [name for name, verdict in result.verdicts.items() if verdict == "wrong" and name.endswith("Q")] == wrong


def test_a_choice_is_valid_by_the_true_values_or_by_the_students_own():
    too_high = {"p2_static": lambda s: 60_000}
    pressures = [*PRESSURES[:7], 55]
    assert marked(work(pressures=pressures)).verdicts["nozzle.8.p2"] == "wrong"
    assert marked(work(pressures=pressures, changed=too_high)).verdicts["nozzle.8.p2"] == "right"
    assert marked(work(changed={"p2_static": lambda s: 30_000})).verdicts["nozzle.8.p2"] == "right"
    assert marked(work(pressures=[*PRESSURES[:7], 48.13])).score == 1


@pytest.mark.parametrize(("text", "verdict"), [("0", "right"), ("", "right"), ("—", "right"), ("0,04", "wrong")])
def test_at_rest_the_friction_factor_has_no_value(text, verdict):
    assert marked(PRINTED | {"pipe.1.lambda": text}).verdicts["pipe.1.lambda"] == verdict


def test_a_row_without_its_choice_earns_nothing_and_says_why():
    result = marked(work() | {"pipe.8.Q": ""})
    assert (result.step("pipe.8.v").unusable, result.step("pipe.8.v").counts) == ("pipe.8.Q", False)
    assert result.score == pytest.approx(1 - 5 / 8 / STEPS)


@pytest.mark.parametrize(
    ("text", "verdict"), [("1,26", "right"), ("1,211", "right"), ("1,27", "wrong"), ("1,2", "wrong")]
)
def test_a_graph_reading_may_be_two_per_cent_off(text, verdict):
    assert marked(work() | {"Q_max": text}).verdicts["Q_max"] == verdict


def test_a_graph_reading_follows_from_own_values_and_own_curves():
    # With ζ = 14 the losses grow by a third, so the greatest flow is 1.235/√1.33 = 1.071 L/s.
    assert marked(work(changed={"zeta_sum": lambda s: 14}) | {"Q_max": "1,07"}).step("Q_max").sources == ("zeta_sum",)
    # With every loss doubled, the student's own curve meets the axis at 1.235/√2 = 0.873 L/s.
    doubled = {"pipe.dp": lambda s: (s.lam * s.l / s.d + 7) * s.rho * s.v**2}
    assert marked(work(changed=doubled) | {"Q_max": "0,87"}).verdicts["Q_max"] == "carried"
    assert marked(work(changed=doubled) | {"Q_max": "0,95"}).verdicts["Q_max"] == "wrong"


def notices(answers):
    return {n.field: (n.level, n.code) for n in precheck(get_worksheet("coursework"), "example", answers)}


def test_free_warnings_come_from_typed_numbers_only():
    assert notices(PRINTED) == {}
    assert notices({"nozzle.1.p2": "900", "pipe.1.Q": "50", "pipe.2.Q": "60", "rho": "5"}) == {}
    assert notices({"nozzle.1.p2": "20", "p2_static": "10000"}) == {"nozzle.1.p2": (Level.WARNING, "breaks_rule")}


def test_free_warnings_explain_choices_and_unreadable_text():
    answers = {"Q_max": "1", "pipe.1.Q": "0,5", "pipe.2.Q": "0,50", "pipe.3.Q": "0,51", "pipe.4.Q": "-1", "F1": "5 м"}
    assert notices(answers) == {
        "F1": (Level.UNREADABLE, "wrong_dimension"),
        "pipe.2.Q": (Level.WARNING, "repeated"),
        "pipe.3.Q": (Level.WARNING, "too_close"),
        "pipe.4.Q": (Level.WARNING, "breaks_rule"),
    }
    assert notices(work([0.1 + 0.05 * n for n in range(8)])) == {"pipe": (Level.WARNING, "narrow")}


@pytest.mark.parametrize(("choice", "step"), [("pipe.1.Q", "pipe.1.lambda"), ("nozzle.1.p2", "nozzle.1.B")])
def test_a_forbidden_choice_is_no_fault_of_the_worksheet(choice, step):
    result = marked({choice: "-5", step: "5"})
    assert (result.verdicts[step], result.faults, result.score) == ("wrong", (), 0)
    assert "right" not in result.verdicts.values()


def test_an_invented_end_of_the_range_does_not_make_close_rows_count():
    close = work([0.001 * n for n in range(1, 9)])
    assert marked(close | {"Q_max": "0,008"}).score == pytest.approx(marked(close).score - 1 / STEPS)


def test_the_highest_pressure_may_come_from_the_other_gravity():
    # 982.2 · 9.81 · 5 = 48177 Pa
    assert [marked({"nozzle.1.p2": text}).verdicts["nozzle.1.p2"] for text in ("48,18", "48,4")] == ["right", "wrong"]


def test_a_graph_drawn_by_the_zone_formulas_is_read_as_right():
    # By Shifrinson's formula variant 47 works at 17.195 kPa, and by Altshul's at under 17.15.
    assert mark(get_worksheet("coursework"), "47", {"p_op": "17,52"}).verdicts["p_op"] == "right"


@pytest.mark.parametrize(("step", "text"), [("V_body", "5,25"), ("A_proj", "2,41"), ("h_c", "1,91")])
def test_a_factor_of_one_explains_no_slip(step, text):
    result = marked({step: text}).step(step)
    assert (result.verdict, result.slip) == ("wrong", "near_miss")
