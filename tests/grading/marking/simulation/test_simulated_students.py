"""The figures of `benchmarks/marking_quality.py`, on a seeded few hundred students."""

from random import Random

import pytest

from benchmarks import marking_quality as quality
from benchmarks.plain_coursework import CLASSIC_MISTAKES
from grading.marking.selfcheck import check_source
from tests.solver.worksheet.sheets import FIRST_LINE, HEAD


@pytest.mark.parametrize("figures", [4, 5])
def test_no_honest_student_loses_a_mark(figures):
    assert quality.honest_losses(200, figures, Random(1)).found == 0


@pytest.mark.parametrize(("least", "most", "share"), [(0.005, 0.3, 0.998), (0.003, 0.005, 0.98)])
def test_a_slip_is_blamed_on_its_own_step(least, most, share):
    assert quality.blamed_alone(200, least, most, Random(1)).value >= share


def test_classic_mistakes_get_a_name_and_random_slips_do_not():
    assert len(CLASSIC_MISTAKES) >= 30
    assert quality.classic_mistakes_named(["example", "7", "30"])[0].value >= 0.9
    assert quality.random_slips_named(200, Random(1)).value <= 0.04


@pytest.mark.parametrize(
    ("body", "code", "line"),
    [
        (
            "givens:\n  a: {by: last_digit, values: [1, 1, 1, 0, 1, 1, 1, 1, 1, 1]}\nsteps:\n  y: {formula: 1/a}",
            "unsolvable",
            4,
        ),
        ("steps:\n  y: {formula: 2}\nchecks:\n  - values: {y: 2.002}", "check_differs", 4),
        ("steps:\n  y: {formula: 100, also: [95, 105]}", "slip_missed", 2),
        ("steps:\n  a: {formula: 1000/3}\n  y: {formula: 2 + sin(a*a*a)}", "honest_student_fails", 3),
    ],
)
def test_the_self_check_finds_what_is_wrong_with_a_worksheet(body, code, line):
    problem = check_source(HEAD + body)[0]
    assert (problem.code, problem.line) == (code, FIRST_LINE + line - 1)
