from playwright.sync_api import expect

from grading.models import Draft, PracticeWork
from tests.browser.student.actions import check, field, wait_until

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


def test_practice_on_a_phone_saves_is_checked_and_leaves_the_graded_form_alone(open_form, accessibility_faults):
    page = open_form(**PHONE)
    page.get_by_role("link", name="Тренування").click()
    expect(page.locator("#sheet.live")).to_be_visible()
    field(page, "rho").fill("1000,0")
    wait_until(page, "saved")
    check(page)
    expect(page.locator("#summary")).to_be_focused()
    expect(page.locator("#v-rho")).to_contain_text("залежить від")
    assert accessibility_faults(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    page.get_by_role("link", name="До мого варіанта").click()
    expect(field(page, "rho")).to_have_value("")
    assert (PracticeWork.objects.get().answers, Draft.objects.count()) == ({"rho": "1000,0"}, 0)
