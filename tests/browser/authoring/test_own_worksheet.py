import pytest
from playwright.sync_api import expect

from grading.services.library import authoring
from tests import builders
from tests.browser.student import actions
from tests.builders import BOX

BEAM = """\
format: 1
id: beam
title: A simply supported beam
statement: |
  A beam of span {l} and section {b} by {h} carries a uniform load {q}. Find its greatest stress and deflection.
givens:
  q: {label: Load, unit: kN/m}
  l: {label: Span, unit: m}
  b: {label: Width, unit: mm, value: 100}
  h: {label: Height, unit: mm, value: 200}
  E: {label: Young's modulus, unit: GPa, value: 11}
steps:
  M: {label: Bending moment, unit: kN*m, formula: q*l^2/8}
  W: {label: Section modulus, unit: cm^3, formula: b*h^2/6}
  sigma: {label: Stress, unit: MPa, formula: M/Wx}
  I: {label: Second moment of area, unit: cm^4, formula: W*h/2}
  f: {label: Deflection, unit: mm, formula: 5*M*l^2/(48*E*I)}
"""
# With q = 2.5 kN/m and l = 4.2 m the moment is 5.513 kN·m. This student forgets to square the span.
SLIPPED = {"M": "1,313", "W": "666,7", "sigma": "1,969", "I": "6667", "f": "3,290"}


@pytest.fixture
def own(transactional_db, instructor, course):
    return authoring.start(instructor, course, BOX)


def editor_of(page, own):
    page.goto(f"/teach/worksheets/{own.pk}/text/")
    wait_until(page, "kept")
    return page


def wait_until(page, state):
    expect(page.locator("#state")).to_have_attribute("data-state", state)


def text_field(page):
    return page.get_by_label("Text of the worksheet")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def stored(own):
    own.refresh_from_db()
    return own.working_text


def test_a_new_worksheet_on_another_subject_is_written_assigned_and_marked(
    open_page, instructor, student, accessibility_faults
):
    page = open_page(instructor)
    page.goto(f"/teach/courses/{student.course_id}/")
    page.get_by_role("link", name="Own worksheets").click()
    press(page, "Start from an example")
    page.get_by_role("link", name="Text", exact=True).click()
    expect(page.locator("#findings")).to_contain_text("The self-check is passed")

    text_field(page).fill(BEAM)
    page.get_by_text("Table of variants from a spreadsheet").click()
    page.get_by_label("Paste the cells").fill("Variant\tq\tl, cm\n1\t2,5\t420\n2\t3\t500")
    press(page, "Show the preview")
    press(page, "Put the table into the text")
    press(page, "Line 21")
    selected = text_field(page).evaluate("field => field.value.slice(field.selectionStart, field.selectionEnd)")
    assert selected == "  sigma: {label: Stress, unit: MPa, formula: M/Wx}"
    expect(page.locator(".problems")).to_contain_text("Did you mean “W”?")
    page.keyboard.insert_text(selected.replace("Wx", "W"))
    press(page, "Save as a version")
    expect(page.locator("#notices")).to_contain_text("Saved as version 1")
    page.get_by_label("Worked solution").check()
    expect(page.locator(".worked").nth(2)).to_contain_text("8.26875 MPa")
    assert accessibility_faults(page) == []

    page.get_by_role("link", name="Assign", exact=True).click()
    page.locator("form.two-columns button.primary").click()
    press(page, "Confirm the variants")
    page.wait_for_url("**/variants/")

    work = open_page(student.user)
    work.goto(f"/work/{builders.allocation_of(student, student.course.assignments.get()).pk}/")
    actions.fill(work, {name: text.replace(",", ".") for name, text in SLIPPED.items()})
    actions.check(work)
    expect(work.locator("main")).to_contain_text("Check the power of l.")
    expect(work.get_by_text("The one to fix is earlier: M.")).to_have_count(2)
    assert builders.allocation_of(student, student.course.assignments.get()).score == pytest.approx(0.8)


def test_text_typed_after_the_sign_in_expired_is_saved_after_the_next(open_page, instructor, own):
    page = editor_of(open_page(instructor), own)
    page.context.clear_cookies()
    text_field(page).fill(BOX + "# Typed late")
    wait_until(page, "signed-out")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    actions.sign_in(page, instructor)
    wait_until(page, "kept")
    assert stored(own) == BOX + "# Typed late"


def test_a_stale_tab_shows_both_texts_and_either_can_be_kept(open_page, instructor, own):
    page = editor_of(open_page(instructor), own)
    for choice, kept in [("Keep my text", "# Mine"), ("Take the other text", "# Theirs")]:
        authoring.keep(own, f"# Theirs {choice}", authoring.fingerprint(stored(own)))
        text_field(page).fill(f"# Mine {choice}")
        wait_until(page, "stale")
        assert page.locator("#theirs").input_value() == stored(own) == f"# Theirs {choice}"
        page.get_by_text(choice, exact=True).click()
        wait_until(page, "kept")
        assert text_field(page).input_value() == stored(own) == f"{kept} {choice}"
    text_field(page).press("ControlOrMeta+z")
    expect(text_field(page)).to_have_value("# Mine Take the other text")
