import re
from pathlib import Path

import pytest
from django.utils import translation

import solver
from grading import wording
from grading.marking import Slip, mark, numbers, precheck
from grading.wording import marking as marking_words
from grading.wording import problems as problem_words
from solver.catalogue import get_worksheet
from solver.worksheet import Problem

_SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for folder in (Path(solver.__file__).parent, Path(wording.__file__).parents[1] / "marking")
    for path in folder.rglob("*.py")
)


def test_every_code_has_words():
    assert set(re.findall(r'(?:\.of|_refusal|_problem)\(\s*"(\w+)"', _SOURCE)) <= set(problem_words.PROBLEMS)
    assert set(re.findall(r'NoValueError\(\s*"(\w+)"', _SOURCE)) <= set(problem_words.CAUSES)
    assert set(marking_words.HINTS) == set(marking_words.SLIP_NAMES) == set(Slip)
    assert set(marking_words.UNREADABLE) == set(numbers.Problem)


@pytest.mark.parametrize(
    ("language", "answers", "field", "words"),
    [
        ("en", {"p2_static": "48128", "F2": "37780", "p3": "66416", "F3": "75077"}, "F2", "π = 3.14 is too rough"),
        ("uk", {"p2_static": "48128", "F2": "37780", "p3": "66416", "F3": "75077"}, "F2", "π = 3,14 — надто грубо"),
        ("en", {"pipe.1.Q": "1", "pipe.1.lambda": "0,039"}, "pipe.1.lambda", "too rough"),
        ("en", {"A_nozzle": "5,7256"}, "A_nozzle", "was not converted to SI"),
        ("uk", {"pipe.2.Q": "1", "pipe.2.v": "2,111", "pipe.2.Re": "126483"}, "pipe.2.Re", "v (рядок 2)"),
        ("en", {"rho": "0", "p_c": "0"}, "p_c", "Your value of ρ cannot be used"),
        ("en", {"pipe.1.Q": "-1"}, "pipe.1.Q", "A flow cannot be negative."),
    ],
)
def test_a_hint_names_the_slip_and_the_quantity(language, answers, field, words):
    coursework = get_worksheet("coursework")
    with translation.override(language):
        assert words in wording.hint_for(coursework, field, mark(coursework, "example", answers).step(field))


def test_a_wrong_unit_is_named_beside_the_right_one():
    coursework = get_worksheet("coursework")
    with translation.override("uk"):
        words = wording.notice_words(coursework, precheck(coursework, "example", {"F1": "5 м"})[0])
    assert words == "«м» не є одиницею цієї величини. Одиниця цього поля — Н."


def test_a_problem_is_told_with_its_line_and_cause():
    problem = Problem(
        "unsolvable", {"name": "y", "variant": "03", "cause": "outside_table", "subject": "water.nu"}, line=9
    )
    with translation.override("en"):
        assert (
            wording.describe(problem)
            == "Line 9: “y” has no value in variant 03: the look-up falls outside the table water.nu."
        )
