import json
from pathlib import Path

import pytest

from grading.models import Allocation
from tests import builders

EXAMPLE = Path(__file__).parents[2] / "data" / "example-submission.jsonl"


@pytest.fixture
def printed():
    """Every value of the coursework's worked example, as its authors printed them."""
    return json.loads(EXAMPLE.read_text(encoding="utf-8"))["answers"]


@pytest.fixture
def work(transactional_db, student):
    """The student's coursework, on the data of the worked example."""
    assignment = builders.make_assignment(student.course)
    Allocation.objects.update(variant="example")
    return builders.allocation_of(student, assignment)


@pytest.fixture
def open_form(open_page, student, work):
    def open_form(**options):
        page = open_page(student.user, **{"locale": "uk"} | options)
        page.goto(f"/work/{work.pk}/")
        return page

    return open_form
