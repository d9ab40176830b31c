from decimal import Decimal

from playwright.sync_api import expect

from grading.models import Delivery
from grading.services.hand_ins import asking, works
from tests import builders, uploads


def test_thirty_hand_ins_are_marked_without_the_mouse(open_page, accessibility_faults, instructor, course, group):
    students = builders.make_students(group, 15)
    box = builders.make_assignment(course, builders.BOX, points=10)
    rubric = [{"text": "Осі підписано", "weight": 1}, {"text": "Є всі точки", "weight": 2}]
    text = asking.add_hand_in(instructor, box, kind="text", title="Висновки", points=5)
    graph = asking.add_hand_in(instructor, box, kind="files", title="Графік", points=6, rubric=rubric)
    builders.submit(students[0], box, builders.CARRIED)
    for student in students:
        allocation = builders.allocation_of(student, box)
        works.save_text(text, allocation, f"Висновок {student.record_book}")
        uploads.add_small_photo(graph, allocation)
        for hand_in in (text, graph):
            works.deliver(student.user, hand_in, allocation)
    page = open_page(instructor, locale="uk")

    def keys(*presses, typed=""):
        """The last press leads to another page."""
        for key in presses[:-1]:
            page.keyboard.press(key)
        page.keyboard.type(typed)
        with page.expect_navigation():
            page.keyboard.press(presses[-1])

    page.goto(f"/teach/assignments/{box.pk}/hand-ins/")
    assert accessibility_faults(page) == []
    expect(page.get_by_role("link", name="Оцінити здані: 30")).to_be_focused()
    keys("Enter")
    keys("4", "Enter")
    keys("KeyU")  # That was a slip of the finger.
    keys("4", ",", "5", "KeyK", "Alt+Digit0", "Control+Enter", typed="Бракує чисел")
    keys("KeyN")
    keys("Alt+Digit1", "Control+Shift+Enter")
    for _ in range(12):
        keys("KeyM", "Enter")
    expect(page.locator(".sheet img")).to_have_js_property("naturalWidth", 8)
    assert accessibility_faults(page) == []
    for _ in range(15):
        keys("KeyB", "Enter")
    expect(page.locator(".written")).to_have_text(f"Висновок {students[1].record_book}")  # The one that was skipped.
    keys("0", "Enter")

    expect(page.get_by_text("Немає нічого, що чекало б на оцінку.")).to_be_visible()
    marked = [(one.score, one.comment, one.is_sent_back) for one in Delivery.objects.filter(work__hand_in=text)]
    assert marked == [
        (0.9, "Бракує чисел", False),
        (0, "", False),
        (None, "Бракує чисел", True),
        *[(1, "", False)] * 12,
    ]
    page.goto(f"/teach/courses/{course.pk}/grades/")
    rows = page.locator("tbody tr", has=page.locator("td")).all_inner_texts()
    sums = [Decimal("7.5") + Decimal("4.5") + 4, 0 + 4, 4, *[5 + 4] * 12]
    assert [f"{total:g}".removesuffix(".0") in row.split() for row, total in zip(rows, sums, strict=True)] == [
        True
    ] * 15
