import pytest

from solver.worksheet import WorksheetError, given_amounts, solve
from solver.worksheet.practice import for_practice, practice_variants, shared_answers
from tests.solver.worksheet.sheets import sheet

DRAWN = """
constants:
  k: {value: 2}
givens:
  a: {unit: m, range: [10, 20], step: 1}
  b: {unit: m, range: [1, 9], figures: 2}
  bends: {range: [2, 6], step: 1}
variants:
  drawn: {count: 300, require: [a > 2*b]}
steps:
  S: {unit: m^2, formula: a^2}
  ratio: {formula: a/b}
  L: {unit: m, formula: k*bends*b}
"""
LISTED = """
givens:
  a: {unit: m}
  b: {unit: m}
variants:
  columns: [a, b]
  rows: {1: [2, 3], 2: [4, 5]}
  practice: [PRACTICE]
steps:
  S: {unit: m^2, formula: a^2}
  V: {unit: m^3, formula: S*b}
"""


def listed(rows):
    return sheet(LISTED.replace("PRACTICE", rows))


def test_drawn_practice_lies_between_all_that_can_be_handed_out():
    worksheet = sheet(DRAWN)
    names = practice_variants(worksheet)
    assert len(names) == 10
    for name in names:
        a, b, bends = (given_amounts(for_practice(worksheet), name)[given].value for given in ("a", "b", "bends"))
        assert (a % 1, round(b * 100) % 10, bends % 1) == (0.5, 5, 0)
        assert 2 * b < a < 20


def test_the_worksheet_itself_knows_no_practice_variant():
    worksheet = sheet(DRAWN)
    with pytest.raises(WorksheetError):
        solve(worksheet, practice_variants(worksheet)[0])
    assert for_practice(worksheet).variants.names == worksheet.variants.names


@pytest.mark.parametrize("formula", ["k^2", "bends*k", "a/a", "0", "round(a/b)*k"])
def test_a_step_that_graded_variants_would_share_rules_practice_out(formula):
    assert practice_variants(sheet(DRAWN + f"  shared: {{formula: {formula}}}")) == ()


def test_a_row_can_replace_the_constant_that_such_a_step_uses():
    body = DRAWN.replace("variants:", "variants:\n  practice: [{k: 2.5}]") + "  shared: {formula: k^2}"
    worksheet = sheet(body)
    assert solve(for_practice(worksheet), practice_variants(worksheet)[0]).values["shared"] == 6.25
    assert practice_variants(sheet(body.replace("value: 2}", "value: 2, also: [2.5]}"))) == ()


def test_listed_variants_have_practice_only_on_rows_of_new_values():
    assert practice_variants(listed("")) == ()
    worksheet = listed("{a: 4, b: 7}, {a: 3, b: 5}, {a: 200 cm, b: 3}")
    assert practice_variants(worksheet) == ("practice 2",)
    assert shared_answers(worksheet, "practice 1") == ["S"]


def test_a_student_is_not_offered_data_with_an_answer_near_their_own():
    worksheet = listed("{a: 2.001, b: 7}, {a: 3, b: 7}, {a: 4.001, b: 5.001}")
    assert practice_variants(worksheet, "1") == ("practice 2",)
    assert practice_variants(worksheet, "2") == ("practice 1", "practice 2")


@pytest.mark.parametrize(("row", "code"), [("{a: 3}", "missing_key"), ("{a: 3, b: 1, c: 2}", "unknown_name")])
def test_a_bad_row_is_refused(row, code):
    with pytest.raises(WorksheetError) as caught:
        listed(row)
    assert [(problem.code, problem.path[:2]) for problem in caught.value.problems] == [(code, ("variants", "practice"))]


def test_distinct_variants_use_up_a_small_range_without_a_repeat():
    worksheet = sheet("""
givens:
  a: {range: [1, 12], step: 1}
variants:
  columns: [a]
  rows: {1: [5]}
  drawn: {first: 2, count: 11, distinct: true}
steps:
  b: {formula: 2*a}
""")
    assert sorted(solve(worksheet, name).givens["a"] for name in worksheet.variants.names) == list(range(1, 13))
    assert worksheet.variants.implied == "1"
