"""A large assignment is examined for copying a few worksheets at a time."""

import html
import re

from grading.services.checks import submissions
from grading.views.instructor.reviewing import flags
from tests import builders
from tests.grading.views.instructor.browsing import text_of, url


def test_every_worksheet_is_examined_in_its_turn(client, course, student, monkeypatch):
    monkeypatch.setattr(flags, "_WORKS_AT_ONCE", 1)
    homework = builders.make_assignment(course, [builders.BOX] * 3)
    of_variant_3 = {"S": "12", "V": "60", "P": "14", "W": "70"}
    submissions.check(student.user, student.allocations.order_by("part__position")[1], of_variant_3)
    pages = [client.get(url("flags", homework))]
    while more := re.search(r'id="more-flags"[^>]* hx-get="([^"]+)"', pages[-1].text):
        pages.append(client.get(html.unescape(more[1]), headers={"hx-request": "true"}))
    assert ["fits another variant" in text_of(page) for page in pages] == [False, True, False]
    assert not any("No signs of copying" in page.text for page in pages)
