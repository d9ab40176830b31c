from decimal import Decimal

import pytest
from django.urls import reverse

from grading.models import GradeMove
from grading.services.checks import overrides
from grading.services.grades import extensions, typed_marks
from grading.services.people import personal_data
from grading.services.setup import assignments, course_copy, teams
from tests import builders
from tests.builders import BOX, HALF, RIGHT, allocation_of, make_assignment, submit
from tests.grading.api.scene import client_of as api_of
from tests.grading.services.helpers import at, kyiv, row_of, total_of
from tests.grading.views.instructor.browsing import confirm, rows_of, send, text_of, url
from tests.grading.views.scene import client_of

DUE = kyiv("2020-03-01T12:00")


@pytest.fixture
def classmate(group, student):
    return builders.make_student(group, "Бондар", "Олена", record_book="21-047")


@pytest.fixture
def box(course, student, classmate):
    """Both have checked two days late: one has 100 less 20%, and the other 50 less 20%."""
    box = make_assignment(course, BOX, title="Бак", due_at=DUE, late_policy="daily", late_penalty=10)
    with at("2020-03-03T12:00"):
        submit(student, box, RIGHT)
        submit(classmate, box, {"S": "9", "V": "45"})
    return box


@pytest.fixture
def exam(instructor, course, student, classmate):
    return assignments.create_column(instructor, course, "Іспит", Decimal(40))


def test_a_change_is_previewed_made_and_logged(client, course, student, classmate, box):
    preview = send(client, url("rules", box), late_penalty=25, instructions="Два\nрядки")
    moves = [
        "Бондар Олена ГТ-21 Бак: 40 / 100 → 25 / 100 Out of 100: 40 (FX) → 25 (F)",
        "Шевченко Тарас ГТ-21 Бак: 80 / 100 → 50 / 100 Out of 100: 80 (C) → 50 (FX)",
    ]
    assert (rows_of(preview)[1:], "Fall: 2" in text_of(preview), total_of(student)) == (moves, True, 80)
    assert "The rules are saved" in text_of(confirm(client, preview))
    box.refresh_from_db()
    assert (total_of(student), box.instructions) == (50, "Два\nрядки")
    logged = url("logged-moves", course, GradeMove.objects.last().entry)
    assert logged in client.get(url("log", course), {"student": student.pk}).text
    assert rows_of(client.get(logged))[1:] == moves
    personal_data.erase_student(course.instructors.get(), classmate)
    assert rows_of(client.get(logged))[1:] == moves[1:]


def test_a_preview_that_has_gone_stale_is_shown_again(client, instructor, student, box):
    preview = send(client, url("rules", box), late_penalty=25)
    overrides.adjust_points(instructor, box, student, Decimal(5), reason="Keen")
    again = confirm(client, preview)
    assert ("Some grades have changed" in text_of(again), total_of(student)) == (True, 85)
    confirm(client, again)
    assert total_of(student) == 55


def test_the_api_acts_at_once_unless_it_is_asked_for_a_preview(instructor, student, box):
    api, address = api_of(instructor), reverse("api:assignment", args=[box.pk])
    preview = api.patch(f"{address}?preview=true", {"late_penalty": 0})
    move = next(move for move in preview.json()["moves"] if move["student"] == student.pk)
    assert (preview.status_code, move["direction"], move["new"]["ects"], total_of(student)) == (202, 1, "A", 80)
    assert move["assignments"][0]["new"] == {"points": 100, "max_points": 100, "counts": True}
    assert api.patch(f"{address}?preview=true", {"carried_credit": 0}).json()["code"] == "needs_regrade"
    assert (api.patch(f"{address}?preview=perhaps", {"late_penalty": 0}).status_code, total_of(student)) == (400, 80)
    assert (api.patch(address, {"late_penalty": 0}).status_code, total_of(student)) == (200, 100)


def test_a_group_has_its_own_deadline_and_its_extensions_count_from_that(
    client, instructor, course, group, student, box
):
    other = builders.make_group(course, "ГТ-22")
    confirm(client, send(client, url("rules", box), **{f"due-{group.pk}": "2020-03-02T12:00"}))
    assert total_of(student) == 90
    assert extensions.grant_extension(instructor, box, student, days=1).due_at == kyiv("2020-03-03T12:00")
    extensions.withdraw_extension(instructor, box, student)
    api, address = api_of(instructor), reverse("api:assignment", args=[box.pk])
    assert api.patch(address, api.get(address).json()).json()["group_deadlines"] == {
        str(group.pk): "2020-03-02T10:00:00Z"
    }
    assert course_copy.copy_course(instructor, course).assignments.get().deadlines == []
    confirm(client, send(client, url("student", student), group=other.pk))
    assert total_of(student) == 80


def test_an_extension_for_many_shortens_nobodys(client, instructor, student, classmate, box):
    extensions.grant_extension(instructor, box, student, days=9, reason="Ill")
    assert "Tick at least one student" in text_of(send(client, url("extend-many", box), days=1))
    confirm(client, send(client, url("extend-many", box), days=1, students=[student.pk, classmate.pk]))
    assert [(one.due_at, one.reason) for one in box.extensions.order_by("id")] == [
        (kyiv("2020-03-10T12:00"), "Ill"),
        (kyiv("2020-03-02T12:00"), ""),
    ]
    assert total_of(classmate) == 45


def test_what_is_excused_or_does_not_count_is_in_no_total(client, instructor, student, classmate, box, exam):
    typed_marks.set_marks(instructor, exam, {student: Decimal(10), classmate: Decimal(40)})
    confirm(client, send(client, url("excusal", exam, student), reason="Ill"))
    assert [(row_of(one).total, row_of(one).total_100) for one in (student, classmate)] == [(80, 80), (80, 57)]
    confirm(client, send(client, url("rules", box), is_uncounted="on"))
    assert [(row_of(one).cells[0].points, row_of(one).total_100) for one in (student, classmate)] == [
        (80, None),
        (40, 100),
    ]
    confirm(client, client.post(url("withdraw-excusal", exam, student)))
    assert row_of(student).total_100 == 25


def test_points_are_typed_into_a_column(client, course, student, classmate):
    grid = send(client, url("new-column", course), title="Іспит", typed_points="40")
    exam, first, second = course.assignments.get(), f"points-{student.pk}", f"points-{classmate.pk}"
    refused = send(client, grid, **{first: "41", second: "7,5"})
    assert ("none were saved" in text_of(refused), 'value="7,5"' in refused.text, total_of(classmate)) == (
        True,
        True,
        None,
    )
    send(client, refused, **{first: "50%"})
    assert [total_of(student), total_of(classmate)] == [20, Decimal("7.5")]
    send(client, grid, **{first: "0"})  # The page is stale, and its empty cell for the classmate was not edited.
    assert [total_of(student), total_of(classmate)] == [0, Decimal("7.5")]
    send(client, url("column", exam), **{first: ""})
    confirm(client, send(client, url("column-settings", exam), typed_points="80"))
    assert [total_of(student), total_of(classmate)] == [None, 15]
    assert "Students have submitted" in text_of(client.post(url("delete-assignment", exam), follow=True))
    for name in ("assignment", "step-map", "rules", "variants"):
        assert client.get(url(name, exam)).url == url("column", exam)


def test_pasted_points_are_matched_by_name_and_looked_over_first(client, student, classmate, exam):
    pasted = "ПІБ\tТеорія\tРазом\nШевченко Тарас\t11\t31,5\nБондар Олена\t9\t20"
    asked = send(client, url("column", exam), pasted=pasted, read=1)
    filled = send(client, asked, column=2, read=1)
    assert ("Points found: 2" in text_of(filled), total_of(student)) == (True, None)
    send(client, filled)
    assert [total_of(student), total_of(classmate)] == [Decimal("31.5"), 20]
    for text in ("", "5\n7", "Шевченко Тарас\t99"):
        refused = send(client, url("column", exam), pasted=text, read=1)
        assert (refused.context["pasted"].errors != [], "edited" in refused.text) == (True, False)


def test_a_grade_explains_itself_and_keeps_reasons_from_the_student(client, instructor, course, group, student):
    lab = make_assignment(
        course, BOX, is_teamwork=True, variant_rule="", due_at=DUE, late_policy="daily", late_penalty=10
    )
    teams.split_group(instructor, lab, group, 2)
    with at("2020-03-03T12:00"):
        submit(student, lab, {"S": "6"})
        check = submit(student, lab, HALF).submission
    overrides.override_step(instructor, check, "P", 1, reason="Таємно", comment="<b>На папері</b> {0}")
    overrides.adjust_points(instructor, lab, student, Decimal(-5), reason="Таємно", comment="Неохайно")
    own = text_of(client_of(student.user).get(reverse("student:grades", args=[course.pk])))
    staff = text_of(client.get(url("standing", lab, student)))
    for words in (
        "Tank 60 / 100 The work of a team: Team 1. Check 2 of 3 March 2020, 12:00 counts. It earned 75.",
        "It was 2 days late for 1 March 2020, 12:00 . That cost 20% of its points: −15.",
        "The instructor set the credit for P to 100%. Comment: <b>На папері</b> {0}",
        "Adjustment −5 Comment: Неохайно",
    ):
        assert (words in own, words in staff) == (True, True), words
    assert ("Course total 55 / 100 Grade FX" in own, "Таємно" in own, staff.count("Reason: Таємно")) == (True, False, 2)
    assignments.update_assignment(instructor, lab, feedback="score")
    assert "На папері" not in client_of(student.user).get(reverse("student:grades", args=[course.pk])).text


def test_no_total_gives_a_withheld_mark_away(instructor, course, group):
    """Three students have different marks that they may not see yet, and must be told just the same."""
    people = builders.make_students(group, 3)
    shown, hidden = make_assignment(course, BOX), make_assignment(course, BOX)
    withheld = make_assignment(course, BOX, feedback="after_deadline", due_at=kyiv("2099-01-01"))
    for person, points in zip(people, (100, 37, 0), strict=True):
        for assignment, given in ((shown, 80), (hidden, points), (withheld, points)):
            overrides.override_total(instructor, allocation_of(person, assignment), Decimal(given), reason="On paper")
    assignments.update_assignment(instructor, hidden, is_published=False)
    pages = [client_of(person.user).get(reverse("student:grades", args=[course.pk])) for person in people]
    replies = [api_of(person.user).get(reverse("api:my-grades")).json()["results"][0] for person in people]
    assert len({text_of(page).partition("Points so far")[2] for page in pages}) == 1
    assert "Points so far 80 / 200 Out of 100 40 Grade not final" in text_of(pages[0])
    assert "Points still needed for “E”: 39." in text_of(pages[0])
    assert all(reply | {"student": 0} == replies[0] | {"student": 0} for reply in replies)
