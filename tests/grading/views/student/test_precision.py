"""What the form says of figures, and the figures that a new assignment gets."""

import pytest
from django.urls import reverse

from tests import builders
from tests.grading.views.instructor.browsing import send, text_of, url


@pytest.mark.parametrize(
    ("worksheet", "figures", "line"),
    [
        ("problem-8.2.13", 4, "at least 4 significant figures; π = 3.14 is too rough"),
        ("problem-8.2.13", 3, "at least 3 significant figures. A power"),
        ("problem-3.2.4", 5, "at least 5 significant figures. A power"),
        ("lab-4", 4, "Here it is enough to round to the nearest 0.001 m."),
        ("lab-3", 4, "Here 1 significant figure is enough."),
    ],
)
def test_the_form_says_how_many_figures_it_needs(client, start, worksheet, figures, line):
    work = start(worksheet, figures=figures)
    assert line in " ".join(text_of(client.get(reverse("student:work", args=[work.pk]))).split())


@pytest.mark.parametrize(
    ("worksheets", "posted", "figures"),
    [
        (["problem-3.2.4", "lab-3"], {}, 3),
        (["problem-3.2.4", "coursework"], {}, 4),
        (["problem-3.2.4"], {"figures": "5"}, 5),
    ],
)
def test_the_picker_suggests_three_figures_for_problems_and_labs(client, course, worksheets, posted, figures):
    client.force_login(builders.instructor_of(course))
    send(client, url("new-assignment", course), worksheet=worksheets, **posted)
    assert course.assignments.get().figures == figures


def test_a_post_without_figures_gets_four(client, course):
    client.force_login(builders.instructor_of(course))
    client.post(url("new-assignment", course), {"worksheet": "problem-3.2.4"})
    assert course.assignments.get().figures == 4
