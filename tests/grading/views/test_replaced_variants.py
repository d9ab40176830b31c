"""A replaced variant is history, which later versions of its worksheet pass by."""

import pytest
from django.urls import reverse

from grading.services.regrades import proposals
from grading.services.setup import variants
from tests.builders import BOX, CARRIED, allocation_of, make_assignment, make_version, submit

WITHOUT_AREA = BOX.replace("  S: {", "  F: {").replace("S*h", "F*h")
WITHOUT_VARIANT = BOX.replace("    1: [2]\n", "")


@pytest.fixture
def replaced_before(instructor, course, student):
    def replaced_before(new_text):
        assignment = make_assignment(course, BOX)
        submit(student, assignment, CARRIED)
        old = allocation_of(student, assignment)
        variants.change_variant(instructor, old.part, student, "2", confirmed=True)
        proposals.run(instructor, assignment, proposals.Proposal(sources={old.part: make_version(course, new_text)}))
        return old

    return replaced_before


def test_an_old_check_is_shown_with_the_steps_that_it_had(client, student, replaced_before):
    old = replaced_before(WITHOUT_AREA)
    client.force_login(student.user)
    assert client.get(reverse("student:work", args=[old.pk])).status_code == 200
    assert 'id="f-S" tabindex="-1">7<' in client.get(reverse("student:check", args=[old.pk, 1])).text


def test_a_dropped_variant_has_no_task_but_its_checks_can_be_reviewed(client, instructor, student, replaced_before):
    old = replaced_before(WITHOUT_VARIANT)
    client.force_login(student.user)
    assert client.get(reverse("student:work", args=[old.pk])).status_code == 404
    client.force_login(instructor)
    work = reverse("instructor:work", args=[old.pk])
    pages = [work, f"{work}?check=draft", reverse("instructor:solution", args=[old.pk])]
    assert [client.get(page).status_code for page in pages] == [200, 404, 404]
