import pytest
from playwright.sync_api import expect

from grading.services.checks.drafts import get_draft
from grading.services.people import links
from grading.services.setup import assignments
from tests import builders
from tests.browser.student.actions import check, field, fill, paste, shown_answers, wait_until

PIPE_COLUMNS = ["Q", "v", "Re", "lambda", "dp", "p2"]
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


def focused(page):
    return page.evaluate("document.activeElement.name")


def test_a_block_from_a_spreadsheet_fills_the_pipe_table_and_its_plot(open_form, work, printed):
    page = open_form()
    names = [[f"pipe.{row}.{column}" for column in PIPE_COLUMNS] for row in range(1, 9)]
    block = {name: printed[name] for row in names for name in row}
    assert sum("," in text for text in block.values()) > 20
    empty_plot = page.inner_html("[data-drawing=plot-0]")
    paste(page, "pipe.1.Q", "".join("\t".join(block[name] for name in row) + "\r\n" for row in names))
    wait_until(page, "saved")
    assert shown_answers(page) == get_draft(work).answers == block
    assert page.inner_html("[data-drawing=plot-0]") != empty_plot

    paste(page, "pipe.8.p2", "p2, кПа\n" + "\n".join(map(str, range(8, 20))))
    expect(page.locator("[data-alert=left-out] span")).to_have_text("3")
    expect(field(page, "pipe.16.p2")).to_be_visible()
    assert shown_answers(page) == block | {f"pipe.{row}.p2": str(row) for row in range(8, 17)}
    paste(page, "pipe.1.lambda", "#DIV/0!\n0,04")
    for row, text in enumerate(["#DIV/0!", "0,04"], 1):
        expect(field(page, f"pipe.{row}.lambda")).to_have_value(text)


def test_the_coursework_by_keyboard_alone(open_form, work, printed):
    page = open_form()
    left = dict(printed)
    for _ in range(300):
        page.keyboard.press("Tab")
        name = focused(page)
        if name in left:
            page.keyboard.insert_text(left.pop(name))
        elif name == "add-row" and any(
            one.startswith(page.evaluate("document.activeElement.value")[:4]) for one in left
        ):
            page.keyboard.press("Enter")
            page.keyboard.insert_text(left.pop(focused(page)))
        if not left:
            break
    page.keyboard.press("Enter")
    expect(page.locator("#check-button")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#summary .score")).to_have_text("100%")
    assert work.submissions.get().answers == printed


def test_enter_and_the_arrows_move_as_in_a_spreadsheet(open_form, work):
    page = open_form()
    field(page, "zeta_sum").focus()
    moves = [
        ("Enter", "pipe.1.Q"),
        ("ArrowRight", "pipe.1.v"),
        ("Enter", "pipe.2.v"),
        ("ArrowDown", "pipe.3.v"),
        ("ArrowLeft", "pipe.3.Q"),
        ("ArrowLeft", "pipe.3.Q"),
        ("ArrowUp", "pipe.2.Q"),
        *[("Enter", f"pipe.{row}.Q") for row in range(3, 9)],
        ("Enter", "pipe.1.v"),
        ("Shift+Enter", "pipe.8.Q"),
        ("ArrowDown", "T0"),
    ]
    for key, name in moves:
        page.keyboard.press(key)
        assert (key, focused(page)) == (key, name)
    field(page, "pipe.1.Q").focus()
    page.keyboard.type("0,5")
    page.keyboard.press("ArrowLeft")
    assert focused(page) == "pipe.1.Q"


def test_readings_warnings_and_verdicts_follow_the_typing(open_form, work):
    page = open_form(locale="en-GB")
    fill(page, {"nu": "0,4506 cSt", "F_vert": "50,486", "pipe.1.Q": "-1", "h_c": "2.4", "A_proj": "2.4"})
    expect(page.locator("#r-nu")).to_have_text("read as 4.506·10⁻⁷ m²/s")
    expect(page.get_by_text("A flow cannot be negative.")).to_be_visible()
    page.get_by_role("button", name="50486").click()
    expect(page.locator("#r-F_vert")).to_have_text("read as 50486 N")
    check(page)

    expect(page.locator("#v-F_vert")).to_have_text("Right")
    expect(page.locator("#v-h_c")).to_contain_text("Wrong")
    page.click(".first-to-fix")
    assert focused(page) == "h_c"
    page.keyboard.type("1.9")
    expect(page.locator("#v-h_c")).to_be_hidden()
    expect(page.locator("#v-A_proj")).to_be_visible()
    expect(page.locator("#unchecked")).to_be_visible()


def test_a_phone_can_type_a_minus_and_a_power_of_ten(open_form):
    page = open_form(**PHONE)
    field(page, "nu").tap()
    expect(field(page, "nu")).to_have_attribute("inputmode", "decimal")
    page.keyboard.type("4,506")
    page.get_by_label("Помножити на десять у степені").tap()
    page.get_by_label("Мінус").tap()
    page.keyboard.type("7")
    expect(page.locator("#r-nu")).to_have_text("прочитано як 4,506·10⁻⁷ м²/с")
    page.get_by_role("button", name="абв").tap()
    expect(field(page, "nu")).to_have_attribute("inputmode", "text")
    page.get_by_label("Наступне поле").tap()
    assert focused(page) == "zeta_sum"
    page.get_by_role("button", name="Дані").tap()
    expect(page.locator("#at-hand")).to_contain_text("62 °C")
    assert focused(page) == "zeta_sum"
    page.tap("#check-button")
    expect(page.locator("#v-nu")).to_have_text("Правильно")


def test_without_scripts_the_form_is_saved_given_a_row_and_checked(open_form, work):
    page = open_form(java_script_enabled=False)
    fill(page, {"rho": "982,2"})
    with page.expect_navigation():
        field(page, "rho").press("Enter")
    assert (get_draft(work).answers, work.submissions.count()) == ({"rho": "982,2"}, 0)
    expect(field(page, "pipe.9.Q")).to_be_hidden()
    page.get_by_role("button", name="Додати рядок").first.click()
    fill(page, {"pipe.9.Q": "1"})
    check(page)
    expect(page.locator("#v-rho")).to_have_text("Правильно")
    assert work.submissions.get().answers == {"rho": "982,2", "pipe.9.Q": "1"}


def test_the_first_load_is_small_and_from_this_host_alone(open_form, live_server):
    page = open_form()
    page.wait_for_load_state("networkidle")
    loaded = page.evaluate("performance.getEntries().filter(one => 'transferSize' in one).map(one => one.toJSON())")
    assert all(entry["name"].startswith(live_server.url) for entry in loaded)
    assert len(loaded) > 5
    size = sum(entry["transferSize"] for entry in loaded)
    print(f"The first load is {size} bytes in {len(loaded)} requests.")
    assert size < 250_000


@pytest.mark.parametrize(
    ("options", "pages"),
    [
        ({"locale": "en-GB"}, ["/", "{}", "{}checks/", "{}solution/", "/marking/", "/password/", "/link/{token}/"]),
        ({"color_scheme": "dark", **PHONE}, ["/", "{}?stopped", "{}checks/1/", "/sign-in/", "/no-such-page/"]),
    ],
    ids=["light-desktop", "dark-phone"],
)
def test_every_page_is_accessible_and_fits(open_page, student, work, printed, accessibility_faults, options, pages):
    slips = {"h_c": "2,4", "p_c": "23101", "F2": "38000", "F3": "", "nu": "сорок", "pipe.3.v": "9"}
    builders.submit(student, work.part.assignment, printed | slips, anyway=True)
    instructor = builders.instructor_of(student.course)
    assignments.release_solutions(instructor, work.part.assignment, confirmed=True)
    (card,) = links.issue_links(instructor, [student])
    page = open_page(student.user, **{"locale": "uk"} | options)
    for path in pages:
        page.goto(path.format(f"/work/{work.pk}/", token=card.link.token), wait_until="networkidle")
        assert (path, accessibility_faults(page)) == (path, [])
        assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], path
