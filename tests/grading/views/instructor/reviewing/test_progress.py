"""Progress on a homework: one row for each student, in any order."""

from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from grading.services.checks import drafts, submissions
from tests import builders
from tests.builders import BOX, HALF, RIGHT
from tests.grading.views.instructor.browsing import rows_of, url


@pytest.fixture
def homework(course, group):
    """Гайдай has 100% and 50%, and Бондар has 50% and a draft."""
    pair = builders.make_student(group, "Гайдай"), builders.make_student(builders.make_group(course, "ГТ-99"), "Бондар")
    homework = builders.make_assignment(course, [BOX, BOX], points=10, due_at=timezone.now() + timedelta(days=1))
    first, second = (student.allocations.order_by("part__position") for student in pair)
    for student, work, answers in ((pair[0], first[0], RIGHT), (pair[0], first[1], HALF), (pair[1], second[0], HALF)):
        submissions.check(student.user, work, answers)
    drafts.save_draft(second[1], HALF)
    return homework


def test_a_homework_takes_one_row_a_student(client, homework):
    _, _, first, _, second = rows_of(client.get(url("assignment", homework)))
    assert first.startswith("Гайдай Тарас 2 / 2 100 50 2 ")
    assert second.startswith("Бондар Тарас 1 / 2 50 … 1 ")
    assert (first.split()[-1], second.split()[-3:]) == ("15", ["unchecked", "draft", "5"])


def test_it_is_sorted_by_any_column_and_stays_so_when_it_refreshes(client, homework):
    last = homework.parts.last().pk
    orders = {"name": "БГ", "-name": "ГБ", "points": "БГ", "-points": "ГБ", "work": "БГ", "-last": "БГ"}
    for order, initials in (orders | {f"part{last}": "ГБ", f"-part{last}": "ГБ"}).items():
        page = client.get(url("assignment", homework), {"sort": order})
        assert "".join(row[0] for row in rows_of(page)[1:]) == initials, order
        assert f'hx-get="{url("assignment", homework)}?sort={order}"' in page.text
    assert client.get(url("assignment", homework), {"sort": "<nonsense>"}).status_code == 200


def test_collecting_is_offered_only_while_it_would_mark_something(client, homework):
    assert "some drafts were never checked" not in client.get(url("assignment", homework)).text
    with time_machine.travel(timezone.now() + timedelta(days=2)):
        assert "some drafts were never checked" in client.get(url("assignment", homework)).text
        assert "some drafts were never checked" not in client.post(url("collect", homework), follow=True).text
