from playwright.sync_api import expect

from tests.grading.views.instructor.browsing import url


def test_a_worksheet_is_previewed_in_the_picker_without_losing_the_ticks(
    open_page, course, instructor, accessibility_faults
):
    page = open_page(instructor)
    page.goto(url("new-assignment", course))
    page.get_by_role("searchbox").fill("8.2.5")
    line = page.locator("li", has=page.locator("[value='problem-8.2.5']"))
    expect(line).to_contain_text("100 variants")
    line.get_by_role("checkbox").check()
    line.locator("summary").first.press("Enter")
    expect(line.locator("svg.figure")).to_be_visible()
    expect(line.locator("ol")).to_contain_text("Volume flow rate")
    expect(line.get_by_role("checkbox")).to_be_checked()
    assert accessibility_faults(page) == []
