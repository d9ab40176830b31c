"""A variant for everyone: the released ones are kept, the drawn ones differ, and practice gives none of them away."""

import hashlib
import json
from functools import cache
from pathlib import Path
from random import Random

import pytest

from grading.marking.selfcheck.selfcheck import blamed
from grading.marking.simulation import honest_work
from solver.catalogue import get_worksheet, worksheet_ids
from solver.catalogue.contents import contents
from solver.worksheet import StepKind, given_amounts, solve
from solver.worksheet.practice import for_practice, practice_variants

FOR_ONE_STUDENT = [name for name in worksheet_ids() if not name.startswith("lab-")]
WITHOUT_PRACTICE = {
    "problem-5.2.10": "two of its derivatives are zero at every point",
    "problem-10.2.4": "water has much the same density at all the temperatures of its table",
    "problem-12.2.8": "a heat capacity depends only on which gas it is",
    "problem-12.2.11": "a heat capacity depends only on which gas it is",
    "waterworks-b": "the force on a quarter cylinder always has the same angle",
    "waterworks-e": "the force on a quarter cylinder always has the same angle",
}
MOST_COMPARED = 100


def numbers(solution):
    """The answers that are the same for everyone on the variant."""
    steps = (cell.step for cell in solution.cells if not cell.row)
    return {
        step.id: solution.values[step.id] for step in steps if step.kind is StepKind.COMPUTED and not step.is_discrete
    }


@cache
def graded(name):
    worksheet = get_worksheet(name)
    return [numbers(solve(worksheet, variant)) for variant in worksheet.variants.handed_out[:MOST_COMPARED]]


def digest(name, variants, givens):
    worksheet = get_worksheet(name)
    data = [[f"{given_amounts(worksheet, variant)[given].si:.9g}" for given in givens] for variant in variants]
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()[:12]


@pytest.mark.parametrize(
    "path", sorted((Path(__file__).parents[2] / "data").glob("variants-*.json")), ids=lambda p: p.stem
)
def test_the_variants_of_a_release_keep_their_places_and_values(path):
    """A file has for each worksheet: how many of its variants were read, their givens, and a digest of the values."""
    for name, (count, givens, expected) in json.loads(path.read_text(encoding="utf-8")).items():
        assert digest(name, get_worksheet(name).variants.names[:count], givens.split()) == expected, name


def test_the_contents_count_the_variants_as_the_worksheets_do():
    assert {entry.id: entry.variant_count for entry in contents()} == {
        name: get_worksheet(name).variants.count for name in worksheet_ids()
    }


def test_every_worksheet_has_thirty_variants_with_different_answers():
    counts = {name: len({tuple(f"{x:.3g}" for x in one.values()) for one in graded(name)}) for name in FOR_ONE_STUDENT}
    assert {name: count for name, count in counts.items() if count < 30} == {
        "problem-9.2.4": 10
    }  # Its book uses one digit.


def test_practice_is_offered_wherever_it_can_be():
    assert {name for name in FOR_ONE_STUDENT if not practice_variants(get_worksheet(name))} == set(WITHOUT_PRACTICE)
    assert not any(practice_variants(get_worksheet(name)) for name in worksheet_ids() if name.startswith("lab-"))


def test_no_practice_variant_could_pass_for_a_graded_one_and_an_honest_student_passes_it():
    for name in FOR_ONE_STUDENT:
        worksheet = for_practice(get_worksheet(name))
        for place, variant in enumerate(practice_variants(get_worksheet(name))):
            answers = numbers(solve(worksheet, variant))
            for other in graded(name):
                near = [step for step, value in answers.items() if abs(value - other[step]) <= 1e-3 * abs(value)]
                assert len(near) < len(answers), (name, variant)
            if place < 2:
                assert not blamed(worksheet, variant, honest_work(worksheet, variant, Random(place))), (name, variant)


def test_where_there_is_practice_every_student_has_some():
    for name in set(FOR_ONE_STUDENT) - set(WITHOUT_PRACTICE):
        worksheet = get_worksheet(name)
        assert all(practice_variants(worksheet, own) for own in worksheet.variants.handed_out[:100:7]), name
