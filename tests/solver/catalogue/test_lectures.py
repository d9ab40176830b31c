"""The lecture exercises, over all of their drawn variants."""

import hashlib
from functools import cache
from types import SimpleNamespace

import pytest

from grading.marking import MarkingSettings, mark
from solver.catalogue import get_worksheet
from solver.worksheet import given_amounts, solve
from tests.solver.catalogue import lectures_by_hand

DRAWN = [str(number) for number in range(1, 1001)]
# Stored work depends on these draws. If a digest changes, restore the range or step that changed it.
DIGESTS = {
    1: "37d3a7b6", 2: "2b2d264b", 5: "7422642c", 6: "5aab4e99", 7: "b1112471", 8: "e0e5d46a", 9: "4b0b4384",
    10: "abef153d", 11: "d815c8ec", 12: "1e0da2e6", 13: "a16fbcb8", 14: "ed3e569c", 15: "00ea9bf6", 16: "e9fbc22d",
    17: "168a40eb", 18: "6d572ea1", 19: "f3eb8d4c", 20: "6dd13a6e", 21: "3405defe", 22: "02b533d6",
}  # fmt: skip
LECTURES = list(DIGESTS)


def sheet(lecture):
    return get_worksheet(f"lecture-{lecture}")


@cache
def solved(lecture):
    """For each drawn variant: its drawn givens as printed, the same in SI, and its results."""
    worksheet, found = sheet(lecture), []
    for variant in DRAWN:
        values, amounts = solve(worksheet, variant).values, given_amounts(worksheet, variant)
        drawn = {name: amounts[name] for name in worksheet.variants.ranges}
        results = {name: step.option_of(values[name]) or values[name] for name, step in worksheet.steps.items()}
        found.append(([one.value for one in drawn.values()], {name: one.si for name, one in drawn.items()}, results))
    return found


def variants(lecture):
    return [SimpleNamespace(**givens, **results) for _, givens, results in solved(lecture)]


@pytest.mark.parametrize("lecture", LECTURES)
def test_every_drawn_variant_agrees_with_a_calculation_by_hand_and_is_positive(lecture):
    by_hand = getattr(lectures_by_hand, f"lecture_{lecture}")
    for _, givens, results in solved(lecture):
        for (name, found), expected in zip(results.items(), by_hand(**givens), strict=True):
            assert found == expected or abs(found / expected - 1) < 2e-6, (name, givens)
            assert name == "regime" or found > 0, (name, givens)


@pytest.mark.parametrize("lecture", LECTURES)
def test_drawn_givens_are_round_varied_and_frozen(lecture):
    printed = [tuple(values) for values, _, _ in solved(lecture)]
    assert sheet(lecture).variants.names == ("example", *DRAWN)
    assert all(value == float(f"{value:.3g}") for values in printed for value in values)
    assert len(set(printed)) >= 990
    assert hashlib.sha256(repr(printed).encode()).hexdigest()[:8] == DIGESTS[lecture]


@pytest.mark.parametrize(
    ("lecture", "guarantee"),
    [
        (8, lambda r: r.d < r.D),
        (9, lambda r: r.w1 < r.w2 < 100),
        (10, lambda r: r.d2 < r.d1 and r.i_hydr < r.i_piezo and r.i_geom < 1),
        (12, lambda r: r.tau < r.tau_empty),
        (13, lambda r: r.Re < 1300),
        (14, lambda r: r.Re > 50_000),
        (16, lambda r: r.t_close > r.phase),
        (17, lambda r: 2 < r.w_s * r.d * 1.2 / 1.8e-5 < 500 and r.w_mf < r.w < r.w_s),
        (19, lambda r: min(r.Q_par, r.Q_ser) > r.Q and r.n_ratio < 1),
        (20, lambda r: r.c2 < r.u2 and r.n2 < r.n1),
        (22, lambda r: r.l_iso < r.l_pol < r.l_ad and r.N_shaft > r.G * r.l_pol),
    ],
)
def test_what_the_ranges_guarantee(lecture, guarantee):
    assert [variant for variant in variants(lecture) if not guarantee(variant)] == []


def test_the_annulus_has_variants_in_every_regime():
    assert {variant.regime for variant in variants(8)} == {"laminar", "transitional", "turbulent"}


def test_altshuls_formula_is_accepted_in_the_rough_zone():
    name, r = next((name, r) for name, r in zip(DRAWN, variants(14), strict=True) if r.Re > 600 * r.d / r.ke)
    answers = {"lam": f"{0.11 * (r.ke / r.d + 68 / r.Re) ** 0.25:.3e}"}
    assert mark(sheet(14), name, answers).step("lam").verdict == "right"


@pytest.mark.parametrize(
    ("lecture", "step", "text"),
    [(12, "w", "7,5186 m/s"), (17, "Re_mf", "12,103"), (22, "l_iso", "126,48 kJ/kg")],
    ids=["phi = 0.98", "5.22", "R = 287"],
)
def test_the_customary_constants_are_accepted_too(lecture, step, text):
    assert mark(sheet(lecture), "example", {step: text}, MarkingSettings(figures=5)).step(step).verdict == "right"


@pytest.mark.parametrize("lecture", LECTURES)
def test_each_has_four_defence_questions_in_both_languages(lecture):
    questions = sheet(lecture).questions
    assert len({question.get(language) for question in questions for language in ("uk", "en")}) == 8
