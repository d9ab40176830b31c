from collections import Counter

import pytest

from grading.models import Allocation, AuditEntry
from grading.services.checks import drafts, submissions
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.grades.terms import Closed
from grading.services.regrades import proposals
from grading.services.setup import variants
from grading.services.setup.assignments import PartSpec, create_assignment
from solver import catalogue
from solver.worksheet import Text
from tests.builders import BOX, CARRIED, RIGHT, allocation_of, make_assignment, make_student, make_students, submit
from tests.grading.services.helpers import refused, total_of

BY_DIGITS = BOX.replace("unit: m}", "unit: m, by: last_digit, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}").replace(
    BOX[BOX.index("variants:") : BOX.index("steps:")], ""
)


def given(plan):
    return [line.variant for line in plan.lines]


def test_by_position_shows_clashes_before_anything_is_handed_out(course, group):
    enrolled = make_students(group, 4)
    plan = variants.plan_variants(make_assignment(course, BOX, variant_rule=""), "position")
    assert given(plan) == ["1", "2", "3", "1"]
    assert [(c.holders, c.is_within_group) for c in plan.clashes] == [((enrolled[0], enrolled[3]), True)]
    assert not Allocation.objects.exists()


@pytest.mark.parametrize(("text", "expected"), [(BY_DIGITS, ["47", "07", "00", None]), (BOX, ["2", "1", "1", None])])
def test_by_record_book(course, group, text, expected):
    enrolled = [make_student(group, record_book=number) for number in ["21-047", "7", "ГТ 1200", "б/н"]]
    plan = variants.plan_variants(make_assignment(course, text, variant_rule=""), "record_book")
    assert (given(plan), plan.missing) == (expected, enrolled[3:])


def test_a_shuffle_is_what_its_preview_showed_and_repeats_nothing_early(instructor, course, group):
    make_students(group, 60)
    assignment = make_assignment(course, BY_DIGITS, variant_rule="")
    previewed = given(variants.plan_variants(assignment, "shuffle"))
    variants.hand_out(instructor, assignment, "shuffle")
    assert list(Allocation.objects.values_list("variant", flat=True)) == previewed != sorted(previewed)
    make_students(group, 45)
    assert Counter(Counter(Allocation.objects.values_list("variant", flat=True)).values()) == {1: 95, 2: 5}


def test_dealing_anew_spares_those_who_have_started(instructor, course, group):
    started, idle = make_student(group, record_book="03"), make_student(group, record_book="03")
    box = make_assignment(course, BOX)
    drafts.save_draft(allocation_of(started, box), {"S": "6"})
    variants.hand_out(instructor, box, "record_book", replace=True)
    assert (allocation_of(started, box).variant, allocation_of(idle, box).variant) == ("1", "3")


def test_changing_a_submitted_variant_asks_first_and_keeps_the_history(instructor, student, box):
    old = submit(student, box, CARRIED).submission.allocation
    with refused("unknown_variant") as caught:
        variants.change_variant(instructor, old.part, student, "9")
    assert "1…3" in caught.value.messages[0]
    with refused("has_submissions"):
        variants.change_variant(instructor, old.part, student, "2")
    assert not AuditEntry.objects.filter(action="variant.changed").exists()

    variants.change_variant(instructor, old.part, student, "2", confirmed=True)
    assert (total_of(student), old.submissions.count()) == (None, 1)
    assert submissions.check(student.user, old, RIGHT).terms.closed_reason == Closed.REPLACED

    proposals.run(instructor, box, proposals.Proposal(settings={"carried_credit": 0}))
    assert variants.change_variant(instructor, old.part, student, "1") == old
    assert total_of(student) == 50


def test_a_draft_follows_a_change_of_variant_but_a_form_left_open_cannot_be_checked(instructor, student, box):
    old = allocation_of(student, box)
    drafts.save_draft(old, {"S": "9"})
    new = variants.change_variant(instructor, old.part, student, "02")
    assert (new.variant, drafts.get_draft(new).answers) == ("2", {"S": "9"})
    assert submissions.check(student.user, old, RIGHT).status == "closed"


def test_a_selection_table_gives_each_student_one_worksheet(instructor, course, group, monkeypatch):
    rows = (("coursework", "5"), ("problem-3.2.1", "02"), ("coursework", "9"))
    monkeypatch.setattr(catalogue, "get_selection", lambda name: catalogue.Selection(name, Text.same("Table"), rows))
    enrolled = make_students(group, 4)
    assignment = create_assignment(instructor, course, selection=PartSpec("waterworks", 20), variant_rule="selection")
    assert list(Allocation.objects.values_list("part__worksheet_id", "variant")) == [*rows, rows[0]]
    assert grade_sheet(course).max_total == 20
    changed = variants.change_variant(instructor, assignment.parts.first(), enrolled[1], "7")
    assert list(enrolled[1].allocations.current()) == [changed]
    with refused("bad_rule"):
        variants.plan_variants(assignment, "shuffle")
