import pytest

from grading.services.checks import drafts
from tests.builders import allocation_of


@pytest.fixture
def allocation(student, box):
    return allocation_of(student, box)


def test_two_tabs_that_fill_different_fields_keep_both(allocation):
    drafts.save_draft(allocation, {"S": "6"}, base_revision=0)
    saved = drafts.save_draft(allocation, {"V": "30"}, base_revision=0)
    assert (saved.answers, saved.newer, saved.conflicts) == ({"S": "6", "V": "30"}, {"S": "6"}, {})


@pytest.mark.parametrize("newer", ["6", ""])
def test_a_stale_tab_overwrites_only_after_it_has_been_told(allocation, newer):
    first = drafts.save_draft(allocation, {"S": "5"}, base_revision=0)
    drafts.save_draft(allocation, {"S": newer}, base_revision=first.revision)
    told = drafts.save_draft(allocation, {"S": "7", "P": "10"}, base_revision=first.revision)
    assert told.conflicts == {"S": newer}
    assert (told.answers.get("S", ""), told.answers["P"]) == (newer, "10")
    assert drafts.save_draft(allocation, {"S": "7"}, base_revision=told.revision).answers["S"] == "7"


def test_the_same_text_is_no_conflict_and_no_new_revision(allocation):
    drafts.save_draft(allocation, {"S": "6"}, base_revision=0)
    saved = drafts.save_draft(allocation, {"S": "6"}, base_revision=0)
    assert (saved.revision, saved.conflicts) == (1, {})


def test_text_that_a_database_refuses_does_not_lose_the_other_fields(allocation):
    drafts.save_draft(allocation, {"S": "6\0", "V": "\ud800", "P": "1" * 5000, "W": " 50 ", "other": "1"})
    assert drafts.get_draft(allocation).answers == {"S": "6\ufffd", "V": "?", "P": "1" * 1000, "W": " 50 "}


def test_a_tab_replaces_its_own_unconfirmed_text_but_no_other(allocation):
    drafts.save_draft(allocation, {"S": "6,", "V": "31"}, base_revision=0)
    own = {"S": ["", "6,", "6,05"], "V": ["", "30"]}
    saved = drafts.save_draft(allocation, {"S": "6,05", "V": "30"}, base_revision=0, replaces=own)
    assert (saved.answers, saved.conflicts) == ({"S": "6,05", "V": "31"}, {"V": "31"})
    overtaken = drafts.save_draft(allocation, {"S": "6,"}, base_revision=0, replaces={"S": ["", "6,"]})
    assert overtaken.answers["S"] == "6,05"
