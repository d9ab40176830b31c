"""A whole term in the browser, from the first sign-in to the grade sheet."""

import csv
import io
import json
from pathlib import Path

from playwright.sync_api import expect

from grading.services.people import links
from tests.browser.student import actions
from tests.builders import PASSWORD
from tests.grading.views.scene import make_scene
from tests.grading.views.test_permissions import address_of

EXAMPLE = Path(__file__).parents[2] / "data" / "example-submission.jsonl"
TYPE_AT_ONCE = """answers => Object.entries(answers).forEach(([name, text]) => {
  const [field] = document.getElementsByName(name);
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
})"""
DEANS_LIST = (
    "Список студентів;;;\n;;;\n№ з/п;ПІБ;№ залікової книжки;Група\n"
    "1;Іваненко Марія Ігорівна;007;ГТ-21/1\n2;Ґудзь Євген Петрович;21-047;ГТ-21/1\n"
).encode("cp1251")


def press(page, name):
    main = page.locator("main")
    with page.expect_navigation():
        main.get_by_role("button", name=name, exact=True).or_(
            main.get_by_role("link", name=name, exact=True)
        ).first.click()


def fill(page, **texts):
    actions.fill(page, texts)


def row_of(page, name):
    return page.get_by_role("row").filter(has_text=name)


def download(page, name, role="link"):
    with page.expect_download() as started:
        page.get_by_role(role, name=name, exact=True).click()
    return Path(started.value.path()).read_bytes()


def create_the_course(page):
    page.goto(f"/link/{links.first_instructor_link().token}/")
    fill(page, family_name="Коваль", username="koval", new_password1=PASSWORD, new_password2=PASSWORD)
    press(page, "Create the account")
    press(page, "New course")
    fill(page, title="Гідравліка")
    press(page, "Create the course")


def import_the_class_list(page):
    press(page, "Import a class list")
    page.set_input_files("[name=file]", {"name": "list.csv", "mimeType": "text/csv", "buffer": DEANS_LIST})
    press(page, "Show the preview")
    expect(row_of(page, "Іваненко")).to_contain_text("007")
    press(page, "Import the students")


def set_the_coursework(page):
    press(page, "New assignment")
    page.get_by_role("searchbox").fill("no such words")
    expect(page.get_by_text("No worksheet has these words.")).to_be_visible()
    page.get_by_role("searchbox").fill("HYDRAULIC coursework")
    page.locator("[name=worksheet]:visible").check()  # It fails unless just one is left.
    fill(page, **{"points-coursework": "80", "title": "Курсова", "due_at": "2126-10-21T18:00"})
    press(page, "Create the assignment")
    with page.expect_navigation():
        page.select_option("[name=rule]", "record_book")
    press(page, "Confirm the variants")
    expect(row_of(page, "Іваненко").get_by_role("textbox")).to_have_value("7")
    row_of(page, "Іваненко").get_by_role("textbox").fill("example")
    press(page, "Save the changes")
    assert download(page, "Task sheets", "button").startswith(b"%PDF")
    page.get_by_role("link", name="Go back").click()
    press(page, "Rules")
    fill(page, defence_points="20")
    press(page, "Save the rules")


def print_the_sign_in_cards(page):
    press(page, "Variants")
    press(page, "Sign-in slips")
    press(page, "Make the slips")
    expect(page.get_by_text("These links open on this computer only.")).to_be_visible()
    return page.locator(".sign-in-card").filter(has_text="Іваненко").locator(".address").inner_text()


def submit_with_one_slip(page, link, answers):
    page.goto(link)
    fill(page, new_password1=PASSWORD, new_password2=PASSWORD)
    press(page, "Зберегти пароль і увійти")
    with page.expect_navigation():
        page.get_by_role("link", name="Розпочати").click()
    while not actions.field(page, "nozzle.11.Q").is_visible():
        page.locator('[name=add-row][value^="nozzle"]').click()
    page.evaluate(TYPE_AT_ONCE, answers)
    actions.fill(page, {"rho": "1100"})
    actions.check(page)
    expect(page.locator(".cell.bad")).to_have_count(1)
    expect(page.locator(".cell.bad [name=rho]")).to_be_visible()
    expect(page.locator("#v-rho")).to_contain_text("Неправильно")


def review_the_slip(page):
    row_of(page, "Іваненко").get_by_role("link", name="%").click()
    expect(page.locator("#findings tbody tr")).to_have_count(1)
    expect(page.locator("#findings")).to_contain_text("1100")
    press(page, "Курсова")
    press(page, "Map of steps")
    expect(row_of(page, "Іваненко").locator("td.bad")).to_have_count(1)


def forgive_rough_values(page):
    press(page, "Marking")
    fill(page, rough_credit="50")
    press(page, "Preview the regrade")
    press(page, "Confirm the regrade")
    expect(page.get_by_role("heading", name="Finished")).to_be_visible()
    press(page, "Back to the assignment")


def hold_the_defence(page):
    press(page, "Defence")
    press(page, "Іваненко Марія Ігорівна")
    press(page, "Draw the questions")
    expect(page.locator(".questions li")).to_have_count(3)
    fill(page, points="9,5")
    press(page, "Save")


def release_the_solutions(page):
    press(page, "Rules")
    press(page, "Release the solutions")
    expect(page.get_by_text("The deadline has not passed yet.")).to_be_visible()
    press(page, "Release them anyway")


def take_the_grade_sheet(page):
    press(page, "Гідравліка")
    press(page, "Grade sheet")
    page.locator("main summary").filter(has_text="Download").click()
    assert download(page, "PDF to sign").startswith(b"%PDF")
    return download(page, "CSV").decode("utf-8-sig")


def test_a_whole_term(open_page):
    instructor, student = open_page(), open_page(locale="uk")
    instructor.clock.install()
    create_the_course(instructor)
    import_the_class_list(instructor)
    set_the_coursework(instructor)
    link = print_the_sign_in_cards(instructor)
    press(instructor, "Гідравліка")
    press(instructor, "Курсова")
    expect(row_of(instructor, "Іваненко")).to_contain_text("Not started")

    answers = json.loads(EXAMPLE.read_text(encoding="utf-8"))["answers"]
    submit_with_one_slip(student, link, answers)
    instructor.clock.fast_forward("00:16")  # The table catches up with no reload.
    review_the_slip(instructor)
    actions.fill(student, {"rho": answers["rho"]})
    actions.check(student)
    expect(student.locator(".cell.good")).to_have_count(len(answers))

    forgive_rough_values(instructor)
    hold_the_defence(instructor)
    release_the_solutions(instructor)
    student.reload()
    press(student, "Розв’язання")

    rows = {row["Family name"]: row for row in csv.DictReader(io.StringIO(take_the_grade_sheet(instructor)))}
    grades = {name: (row["Total (max 100)"], row["Out of 100"], row["ECTS"]) for name, row in rows.items()}
    assert grades == {"Іваненко": ("89.5", "90", "A"), "Ґудзь": ("", "", "")}


def test_the_busiest_pages_fit_a_phone_and_pass_axe(open_page, accessibility_faults):
    scene = make_scene()
    page = open_page(scene.instructor, locale="uk", viewport={"width": 360, "height": 740})
    for name in ("new-assignment", "assignment", "step-map", "variants", "rules", "work", "teams", "grades", "job"):
        page.goto(address_of(f"instructor:{name}", scene))
        assert (name, accessibility_faults(page)) == (name, [])
        assert (name, page.evaluate("document.documentElement.scrollWidth")) == (name, 360)
