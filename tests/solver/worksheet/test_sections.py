import pytest

from grading.marking import mark
from grading.marking.selfcheck import check_source
from solver.worksheet import WorksheetError, load_snapshot, solve, with_rig, with_sections
from tests.solver.worksheet.sheets import HEAD, sheet

BODY = """
constants:
  a: {unit: m, value: 2, rig: default}
sections:
  - {first: sides, title: Sides, optional: sides}
  - {first: V, title: Volume}
steps:
  S: {unit: m^2, formula: a^2}
  sides:
    label: Sides
    rows: 2
    columns:
      x: {unit: m, formula: N*a}
      y: {unit: m^2, formula: N*S}
  V: {unit: m^3, formula: S*a}
plots:
  - {title: Sides, x: sides.x, y: sides.y, marks: [{x: V/S}]}
checks:
  - {values: {S: 4, sides.2.y: 8}}
"""


def codes(body):
    with pytest.raises(WorksheetError) as caught:
        sheet(body)
    return [problem.code for problem in caught.value.problems]


def test_an_optional_section_is_absent_until_it_is_switched_on():
    off = sheet(BODY)
    assert (list(off.fields), off.tables, off.plots, off.switched_on) == (["S", "V"], {}, (), ())
    assert mark(off, "1", {"S": "4", "V": "8"}).score == 1
    on = with_sections(off, ["sides"])
    assert (solve(on, "1").values["sides.2.x"], len(on.plots), on.switched_on) == (4, 1, ("sides",))
    assert mark(on, "1", {"S": "4", "V": "8"}).score == 0.5


def test_the_switch_is_kept_by_a_snapshot_and_a_rig_and_can_be_undone():
    off = sheet(BODY)
    on = with_sections(off, ["sides"])
    assert load_snapshot(on.snapshot).switched_on == with_rig(on, {"a": 3}).switched_on == ("sides",)
    assert with_sections(on, []).snapshot == off.snapshot


def test_a_file_may_have_it_on_by_default():
    on = sheet(BODY.replace("optional: sides", "optional: sides, switched_on: true"))
    assert "sides" in on.tables
    assert "sides" not in with_sections(on, []).tables


def test_an_unknown_section_is_refused_with_the_valid_ones():
    with pytest.raises(WorksheetError) as caught:
        with_sections(sheet(BODY), ["side"])
    assert caught.value.problems[0].details == {"name": "side", "valid": "sides"}


@pytest.mark.parametrize(
    "use", ["formula: sides.1.y*a", "formula: S*a, also: [mean(sides.y)*a]", "formula: S*a, no_value_if: sides.1.x < 0"]
)
def test_no_other_step_may_lean_on_it(use):
    assert codes(BODY.replace("formula: S*a", use)) == ["uses_optional_step"]


def test_something_must_be_left_to_mark_without_it():
    body = "sections: [{first: x, title: All, optional: all}]\nsteps:\n  x: {formula: 1 + 1}"
    assert codes(body) == ["nothing_to_mark"]


def test_the_self_check_looks_inside_it():
    assert check_source(HEAD + BODY) == []
    assert [problem.code for problem in check_source(HEAD + BODY.replace("y: 8", "y: 9"))] == ["check_differs"]
