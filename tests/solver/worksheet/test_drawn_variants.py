import hashlib

import pytest

from solver.catalogue import get_worksheet
from solver.worksheet import WorksheetError, given_amounts
from tests.solver.worksheet.sheets import sheet

DRAWN = """
givens:
  a: {range: [10, 20], step: 0.5}
  b: {range: [0.001, 0.009], figures: 2}
variants:
  drawn: {count: 200, require: [%s]}
steps:
  y: {formula: a*b}
"""


def drawn(worksheet, variant):
    return {name: amount.value for name, amount in given_amounts(worksheet, variant).items()}


@pytest.mark.parametrize("variant", ["1", "2", "137"])
def test_the_stream_is_the_documented_hash(variant):
    def chance(given):
        return int(hashlib.sha256(f"{variant}/0/{given}".encode()).hexdigest()[:16], 16)

    expected = {"a": 10 + 0.5 * (chance("a") % 21), "b": float(f"{0.001 + 0.008 * chance('b') / 2**64:.2g}")}
    assert drawn(sheet(DRAWN % ""), variant) == expected


def test_conditions_on_givens_and_steps_hold_in_every_variant():
    worksheet = sheet(DRAWN % "a > 15, y < 0.1")
    variants = [drawn(worksheet, name) for name in worksheet.variants.names]
    assert all(data["a"] > 15 and data["a"] * data["b"] < 0.1 for data in variants)
    assert len({tuple(data.values()) for data in variants}) > 100


def test_a_condition_that_never_holds_is_refused():
    with pytest.raises(WorksheetError, match="draw_fails"):
        drawn(sheet(DRAWN % "a > 25"), "1")


def test_the_coursework_gives_every_student_sensible_data_of_their_own():
    coursework = get_worksheet("coursework")
    variants = [drawn(coursework, name) for name in coursework.variants.handed_out]
    assert len({tuple(data.values()) for data in variants}) == 1048
    for data in variants:
        assert data["R1"] < data["h1"]
        assert data["D3"] / 2 < data["H3"] < data["h2"] - data["D3"] / 2
        assert data["h2"] < data["H"]
