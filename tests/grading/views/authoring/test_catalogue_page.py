import re

import pytest
from django.urls import reverse

from grading.views.authoring.browsing import KINDS
from solver import catalogue
from solver.worksheet import solve
from tests import builders
from tests.grading.views.scene import client_of


def listed(client, **query):
    return re.findall(r"/catalogue/worksheets/([^/]+)/", client.get(reverse("authoring:catalogue", query=query)).text)


def test_everything_is_listed_and_searched_without_building_a_worksheet(teacher):
    before = catalogue.get_worksheet.cache_info()
    assert sorted(listed(teacher)) == sorted(catalogue.worksheet_ids())
    assert listed(teacher, q="pipe")
    assert catalogue.get_worksheet.cache_info() == before
    assert set(map(catalogue.worksheet_kind, catalogue.worksheet_ids())) <= set(KINDS)


@pytest.mark.parametrize("words", ["9.2.2", "9,2,2", "задача 9-2-2", "ПОСЛІДОВНИХ трубах", "pipe series", "з'єднано"])
def test_a_worksheet_is_found_by_its_number_or_words_of_either_language(teacher, words):
    found = listed(teacher, q=words)
    assert "problem-9.2.2" in found
    assert "problem-3.2.1" not in found


def test_a_number_is_matched_whole_and_filters_combine(teacher):
    assert listed(teacher, q="4.2.1") == ["problem-4.2.1"]
    assert listed(teacher, kind="coursework") == ["coursework"]
    assert {name.split(".")[0] for name in listed(teacher, kind="problem-book", subject="jets")} == {"problem-14"}
    assert listed(teacher, q="<script>(((\\") == listed(teacher, subject="none") == []


def test_any_variant_is_shown_as_a_task_or_solved(teacher):
    address = reverse("authoring:worksheet", args=["problem-9.2.2"])
    task, solved = (teacher.get(address, {"variant": "47", "view": view}).text for view in ("task", "solution"))
    assert "The book misprints the length of pipe 2" in task
    assert ("0.525485" in task, "0.525485" in solved) == (False, True)  # The file's own check, for variant 47.
    assert teacher.get(reverse("authoring:worksheet", args=["no-such"])).status_code == 404


def test_a_worksheet_is_assigned_or_copied_in_ones_own_course_only(teacher, course):
    address = reverse("authoring:use-worksheet", args=["problem-9.2.2"])
    assert 'value="problem-9.2.2" checked' in teacher.post(address, {"course": course.pk}, follow=True).text
    assert teacher.post(address, {"course": builders.make_course().pk, "copy": ""}).status_code == 404
    teacher.post(address, {"course": course.pk, "copy": ""})
    own = course.own_worksheets.get()
    assert own.title.startswith("Problem 9.2.2")
    assert "include:" not in own.working_text
    assert "Re_cr:" in own.working_text
    assert solve(catalogue.read_worksheet(own.working_text), "47").values["Q1"] == pytest.approx(0.525485e-3, 1e-5)


def test_every_reference_table_is_shown(teacher):
    page = teacher.get(reverse("authoring:tables")).text
    assert page.count("<table") == len(catalogue.table_ids())
    assert "<code>water.rho</code>" in page


def test_a_student_can_read_the_tables_that_the_task_looks_up(student):
    text = builders.BOX.replace("S*h", "'S*h*lookup(liquids.rho, \"aniline\")/1[kg/m^3]'") + "show_tables: [outflow]\n"
    allocation = builders.allocation_of(student, builders.make_assignment(student.course, text))
    page = client_of(student.user).get(reverse("student:work", args=[allocation.pk])).text
    assert "<td>Aniline</td>" in page
    assert catalogue.get_table("outflow").title.en in page


@pytest.mark.parametrize(("language", "title"), [("en", "The worksheet file"), ("uk", "Файл задачі")])
def test_the_reference_is_served_with_links_that_lead_somewhere(teacher, language, title):
    page = teacher.get(reverse("authoring:reference"), headers={"accept-language": language}).text
    article = page.partition("<article")[2].partition("</article>")[0]
    assert title in article
    assert not re.search(r"`|\|---|\*\*|\]\(", article)
    links = re.findall(r'href="([^"#]+)#?([^"]*)"', article)
    assert len(links) == 5 + (language == "uk")
    for address, anchor in links:
        assert (f'id="{anchor}"' if anchor else "orksheet") in teacher.get(address).text
