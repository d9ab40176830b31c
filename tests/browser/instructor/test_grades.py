from decimal import Decimal

from django.urls import reverse
from playwright.sync_api import expect

from grading.services.grades import typed_marks
from grading.services.setup import assignments
from tests import builders
from tests.grading.views.instructor.browsing import url

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def test_an_exam_is_typed_pasted_and_rescaled_on_a_phone(open_page, accessibility_faults):
    group = builders.make_group()
    course, teacher = group.course, builders.instructor_of(group.course)
    people = [builders.make_student(group, name, "Олена") for name in ("Бондар", "Гайдай", "Франко")]
    exam = assignments.create_column(teacher, course, "Іспит", Decimal(40))
    phone = {"viewport": {"width": 360, "height": 740}}

    def looks_right(page):
        assert accessibility_faults(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page = open_page(teacher, **phone)
    page.goto(url("column", exam))
    page.get_by_role("textbox", name="Бондар Олена").focus()
    page.keyboard.type("12,5\n7\n")
    page.locator(":focus").evaluate(PASTE, "Франко Олена\t40\nГайдай Олена\t21")
    expect(page.get_by_text("Points found: 2")).to_be_visible()
    looks_right(page)
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Marks changed: 3")).to_be_visible()
    assert [typed_marks.marks_in(exam)[person.pk] for person in people] == [Decimal("12.5"), 21, 40]

    page.goto(url("column-settings", exam))
    page.locator("[name=typed_points]").fill("80")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("heading", name="Other points, the same share: 3")).to_be_visible()
    looks_right(page)
    page.get_by_role("button", name="Make the change").click()
    expect(page.get_by_role("textbox", name="Гайдай Олена")).to_have_value("42")

    page.goto(url("new-assignment", course) + "?worksheet=problem-3.2.1&worksheet=problem-3.2.2")
    page.locator("[name=total]").fill("20")
    expect(page.locator("#worth")).to_contain_text("20 of the course’s 100 points: 20%")

    own = open_page(people[1].user, **phone)
    own.goto(reverse("home"))
    own.get_by_role("link", name="My grades").click()
    expect(own.locator(".grade-scale [aria-current]")).to_contain_text("FX")
    looks_right(own)
