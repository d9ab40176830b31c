from random import Random

from benchmarks import marking_quality as quality
from grading.marking import mark
from grading.marking.copying import CheckedWork, find_flags
from grading.marking.simulation import Habits, honest_work, slipped_work

COURSEWORK = quality.COURSEWORK


def flags(*works):
    checked = [CheckedWork(key, v, answers, mark(COURSEWORK, v, answers)) for key, (v, answers) in enumerate(works)]
    return [(flag.kind, flag.keys, flag.variant) for flag in find_flags(COURSEWORK, checked)]


def lone_steps(answers):
    return {name: text for name, text in answers.items() if "." not in name}


def test_work_that_fits_another_variant_is_flagged_with_that_variant():
    answers = honest_work(COURSEWORK, "example", Random(1), habits=Habits()).answers
    assert flags(("12", answers)) == [("other_variant", (0,), "example")]
    assert flags(("example", answers)) == []


def test_two_unexplained_wrong_values_in_common_are_flagged():
    answers = lone_steps(
        slipped_work(COURSEWORK, "3", Random(1), 0.137, 2, steps=["F2", "nu"], habits=Habits()).answers
    )
    assert flags(("3", answers), ("3", answers)) == [("shared_wrong_values", (0, 1), None)]


def test_the_same_classic_slips_are_not_flagged():
    answers = {"rho": "1000", "zeta_sum": "6,75", "T0": "10"}
    assert flags(("3", answers), ("3", answers)) == []


def test_odd_chosen_points_in_common_are_flagged_and_even_grids_are_not():
    def chosen(*flows):
        return {f"pipe.{row}.Q": str(flow) for row, flow in enumerate(flows, 1)}

    odd = chosen(0.113, 0.271, 0.338, 0.592, 0.674, 0.901, 1.037, 1.222)
    assert flags(("1", odd), ("2", odd)) == [("shared_choices", (0, 1), None)]
    for grid in (chosen(*(round(0.1543 * n, 4) for n in range(8))), chosen(0, 0.1, 0.3, 0.4, 0.75, 0.8, 1, 1.25)):
        assert flags(("1", grid), ("1", grid)) == []


def test_students_who_work_alone_are_seldom_flagged():
    assert quality.false_flags(200, Random(1)).value < 0.01
