from playwright.sync_api import expect

from grading.services.checks.drafts import get_draft, save_draft
from tests.browser.student.actions import check, field, fill, paste, wait_until

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


def test_on_a_phone_a_student_finds_a_mistake_by_their_working(open_form, work, printed, accessibility_faults):
    save_draft(work, printed | {"p_c": "23101", "pipe.3.dp": "99,9", "pipe.3.p2": "1,234"})
    page = open_form(**PHONE)
    assert field(page, "rho").bounding_box()["y"] < 1300
    assert page.evaluate("[...document.querySelectorAll('.tabs a')].every(a => a.getBoundingClientRect().right <= 360)")
    assert page.evaluate(
        "[...document.querySelectorAll('math, .symbol, .unit')].every(one => one.closest('[translate=no]'))"
    )
    expect(page.locator(".workings")).to_have_count(0)
    page.evaluate("window.isSamePage = true")
    check(page)
    expect(page.locator("#summary")).to_be_focused()
    expect(page.locator("[role=status] #said")).to_contain_text(page.inner_text("#summary .score"))
    for name in ("pipe.3.Q", "pipe.3.dp", "pipe.3.p2"):
        box = field(page, name).bounding_box()
        assert 0 <= box["x"] < box["x"] + box["width"] <= 360

    page.tap("[data-slot=workings-p_c] summary")
    field(page, "working-p_c").tap()
    expect(field(page, "working-p_c")).to_have_attribute("inputmode", "decimal")
    for number in ("982,2", "9,81"):
        page.keyboard.type(number)
        page.tap("#extra-keys [value='·']")
    page.keyboard.type("2,398")
    expect(page.locator("#r-working-p_c")).to_contain_text("= 23105,6")
    page.get_by_role("button", name="Знайти помилку").first.tap()
    expect(page.locator(".finding")).to_contain_text("«2,398»")
    expect(page.locator(".finding")).to_be_focused()
    assert accessibility_faults(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    fill(page, {"p_c": printed["p_c"]})
    check(page)
    expect(page.locator("#v-p_c")).to_have_text("Правильно")
    expect(field(page, "working-p_c")).to_have_count(0)
    assert page.evaluate("window.isSamePage")
    assert (work.submissions.count(), get_draft(work).workings) == (2, {"p_c": "982,2·9,81·2,398"})
    page.tap("#unfold")
    assert page.locator("#task").bounding_box()["height"] > 1500


def test_what_is_typed_during_a_check_is_kept_and_is_not_shown_as_checked(open_form, work):
    page = open_form(locale="en-GB")
    paste(page, "pipe.1.Q", "Re\tQ, m³/s\n7232\t0.00031\n")
    expect(page.locator("[data-alert=pasted]")).to_contain_text("converted from m³/s to L/s")
    expect(field(page, "pipe.1.Q")).to_have_value("0.31")
    fill(page, {"rho": "982.2", "h_c": "2.4"})
    wait_until(page, "saved")
    held = []
    page.route("**/check/", lambda route: held.append(route), times=1)
    with page.expect_request("**/check/"):
        page.click("#check-button")
    fill(page, {"rho": "1000"})
    held[0].continue_()
    expect(page.locator("#v-h_c")).to_contain_text("Wrong")
    expect(page.locator("#v-rho")).to_be_hidden()
    expect(page.locator("#unchecked")).to_be_visible()
    wait_until(page, "saved")
    assert (work.submissions.get().answers["rho"], get_draft(work).answers["rho"]) == ("982.2", "1000")
    page.click("[data-slot=workings-h_c] summary")
    fill(page, {"working-h_c": "2.4/2sin(30)"})
    expect(page.locator("#r-working-h_c")).to_contain_text("add brackets")
