"""A lecturer who knows Word and Excel writes an assignment in the form alone."""

import base64
import math
from io import BytesIO

import pytest
from PIL import Image, ImageDraw
from playwright.sync_api import expect

from grading.services.library import authoring
from tests import builders
from tests.browser.student import actions
from tests.builders import BOX

TABLE = "Варіант\tВитрата Q, л/с\tДіаметр d, мм\tДовжина l, м\n" + "".join(
    f"{number}\t{2 + number / 2:.1f}\t{48 + 2 * number}\t{100 + 5 * number}\n".replace(".", ",")
    for number in range(1, 31)
)
STEPS = [
    ("v", "Середня швидкість", "4Q/(πd²)"),
    ("Re", "Число Рейнольдса", "v·d/ν"),
    ("λ", "Коефіцієнт тертя", "0,11(68/Re + kе/d)^0,25"),
    ("hтр", "Втрати напору", "=λ*l/d*POWER(v;2)/(2*g)"),
    ("Δp", "Втрати тиску", "ρg·hтр"),
]
CONSTANTS = [
    ("Кінематична в’язкість", "м²/с", "1,01·10^-6"),
    ("Шорсткість", "мм", "0,1"),
    ("Густина", "кг/м3", "998,2"),
]
PASTE = """([text, png]) => {
  const clipboardData = new DataTransfer();
  const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
  clipboardData.items.add(new File([bytes], "a.png", {type: "image/png"}));
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def sketch():
    picture = Image.new("RGB", (420, 130), "white")
    pen = ImageDraw.Draw(picture)
    pen.rectangle((20, 20, 110, 110), fill="#cfe6fa", outline="black", width=2)
    pen.rectangle((110, 80, 400, 100), fill="#cfe6fa", outline="black", width=2)
    written = BytesIO()
    picture.save(written, "PNG")
    return base64.b64encode(written.getvalue()).decode()


class Author:
    """Does all by mouse and keyboard, and counts the clicks."""

    def __init__(self, page):
        self.page, self.clicks = page, 0

    def click(self, locator):
        self.clicks += 1
        locator.click()

    def press(self, name):
        self.click(self.page.get_by_role("button", name=name, exact=True))

    def type(self, *texts):
        """Into the field that has the focus, and those after it."""
        for index, text in enumerate(texts):
            if index:
                self.page.keyboard.press("Tab")
            self.page.keyboard.insert_text(text)


def wait_until(page, state):
    expect(page.locator("#state")).to_have_attribute("data-state", state)


def slipped_work():
    """Variant 1 by hand, by a student who does not square the diameter."""
    v = 4 * 0.0025 / (math.pi * 0.05)
    reynolds = v * 0.05 / 1.01e-6
    friction = 0.11 * (68 / reynolds + 0.1 / 50) ** 0.25
    head = friction * 105 / 0.05 * v**2 / (2 * 9.81)
    values = {"v": v, "Re": reynolds, "lambda": friction, "h_tr": head, "Deltap": 998.2 * 9.81 * head}
    return {name: f"{value:.5g}".replace(".", ",") for name, value in values.items()}


def test_five_steps_and_thirty_variants_are_written_assigned_and_marked(
    open_page, instructor, student, accessibility_faults, record_property
):
    page = open_page(instructor, locale="uk-UA")
    author = Author(page)
    page.goto(f"/teach/courses/{student.course_id}/")
    author.click(page.get_by_role("link", name="Власні задачі"))
    author.click(page.locator("button[name=blank]"))
    author.click(page.get_by_label("Назва", exact=True))
    author.type("Задача 1: втрати в трубі", "Вода тече трубою діаметром {d}. Знайдіть втрати тиску.")
    page.evaluate(PASTE, ["", sketch()])

    author.click(page.get_by_label("Таблиця варіантів"))
    page.evaluate(PASTE, [TABLE, sketch()])  # Excel's picture of the cells must not replace the figure.
    author.type(TABLE)
    author.press("Додати всі")
    expect(page.locator("#table-reading tbody tr")).to_have_count(30)

    steps = page.locator("[data-list=steps] > [data-row]")
    author.click(steps.first.get_by_label("Символ"))
    for step in STEPS:
        author.type(*step)
        page.keyboard.press("Enter")
    for symbol, constant in zip(["ν", "kе", "ρ"], CONSTANTS, strict=True):
        author.press(f"Додати {symbol} до даних")
        author.type(*constant[:2], "", constant[2])
    author.click(page.get_by_role("button", name="Додати g до даних").first)
    expect(steps.first.locator(".row-note")).to_contain_text("= 1,27324\N{NO-BREAK SPACE}м/с")
    expect(steps.nth(4).get_by_label("Одиниця", exact=True)).to_have_attribute("placeholder", "Па")
    expect(page.locator("#findings image")).to_be_visible()
    assert accessibility_faults(page) == []

    author.press("Зберегти й призначити")
    author.click(page.locator("form.two-columns button.primary"))
    author.press("Затвердити варіанти")
    page.wait_for_url("**/variants/")
    record_property("clicks", author.clicks)
    assert author.clicks == 13
    assignment = student.course.assignments.get()
    assert (assignment.title, student.course.pictures.count()) == ("Задача 1: втрати в трубі", 1)

    work = open_page(student.user, locale="uk-UA")
    with work.expect_response("**/pictures/*") as picture:
        work.goto(f"/work/{builders.allocation_of(student, assignment).pk}/")
    assert picture.value.status == 200
    actions.fill(work, slipped_work())
    actions.check(work)
    expect(work.locator("main")).to_contain_text("до якого степеня піднесено величину d")
    expect(work.get_by_text("Цей крок виконано правильно за вашими числами")).to_have_count(4)
    assert builders.allocation_of(student, assignment).score == pytest.approx(0.8)


@pytest.fixture
def own(transactional_db, instructor, course):
    return authoring.start(instructor, course, BOX + "# Mine\n")


def stored(own):
    own.refresh_from_db()
    return own.working_text


def test_nothing_is_lost_to_a_switch_of_editors_an_expired_sign_in_or_another_tab(open_page, instructor, own):
    page = open_page(instructor, viewport={"width": 360, "height": 740})
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(f"/teach/worksheets/{own.pk}/")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    step = page.locator("[data-row='steps.P']")
    step.get_by_label("Move up").click()
    step.get_by_label("Remove").click()
    page.get_by_text("Bring it back").click()
    step.get_by_label("Formula", exact=True).fill("2(a + b")
    page.get_by_role("link", name="Text", exact=True).click()
    text = page.get_by_label("Text of the worksheet").input_value()
    assert text.index("2(a + b") < text.index("S*h") < text.index("# Mine")

    page.get_by_role("link", name="Form", exact=True).click()
    expect(step.locator(".row-note")).to_contain_text("is not closed")
    page.context.clear_cookies()
    page.locator("[name=title]").fill("Typed late")
    wait_until(page, "signed-out")
    authoring.keep(own, stored(own) + "# Theirs\n", authoring.fingerprint(stored(own)))
    page.reload()
    actions.sign_in(page, instructor)
    wait_until(page, "stale")
    assert "Typed late" not in stored(own)
    page.get_by_role("button", name="Keep mine").click()
    expect(page.locator("[name=title]")).to_have_value("Typed late")
