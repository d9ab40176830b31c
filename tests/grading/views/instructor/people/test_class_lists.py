"""From the dean's list to students who can sign in."""

import io
import re

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from grading.services.people import links
from tests import builders
from tests.grading.views.instructor.browsing import rows_of, send, text_of, url

DEANS_LIST = (
    "Список студентів;;;\n;;;\n№ з/п;ПІБ;№ залікової книжки;Група\n"
    "1;Іваненко Марія Ігорівна;007;ТЕ-21\n2;Ґудзь Євген Петрович;21-047;ТЕ-21\n3;Гнатюк Дарія Юріївна;0900;ТЕ-22\n"
)


def confirm(client, preview, **changes):
    return send(client, preview, confirm=preview.context["digest"], **changes)


def listed(course):
    return list(course.enrolments.order_by("id").values_list("family_name", "record_book", "group__name"))


def test_a_list_is_previewed_and_then_imported(client, course):
    preview = send(client, url("import", course), file=SimpleUploadedFile("list.csv", DEANS_LIST.encode("cp1251")))
    assert "Іваненко Марія Ігорівна 007 ТЕ-21 newcomer" in rows_of(preview)
    assert listed(course) == []
    assert "Students added: 3." in text_of(confirm(client, preview))
    assert listed(course) == [("Іваненко", "007", "ТЕ-21"), ("Ґудзь", "21-047", "ТЕ-21"), ("Гнатюк", "0900", "ТЕ-22")]


def test_importing_again_adds_only_newcomers(client, course):
    confirm(client, send(client, url("import", course), text=DEANS_LIST))
    preview = send(client, url("import", course), text=DEANS_LIST + "4;Яценко Ірина Павлівна;0901;ТЕ-22\n")
    assert "Гнатюк Дарія Юріївна 0900 ТЕ-22 already in ТЕ-22" in rows_of(preview)
    assert "Students added: 1." in text_of(confirm(client, preview))


def test_each_sheet_of_a_workbook_is_read_unless_it_is_unticked(client, course):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for sheet, student in ((book.active, ["Мельник Іван", "А-1"]), (book.create_sheet(), ["Ткач Ольга", "Б-2"])):
        sheet.append(["ПІБ", "Група"])
        sheet.append(student)
    book.save(content)
    preview = send(client, url("import", course), file=SimpleUploadedFile("list.xlsx", content.getvalue()))
    assert len(preview.context["lines"]) == 2
    confirm(client, send(client, preview, **{"sheet0-is_used": None}))
    assert listed(course) == [("Ткач", "", "Б-2")]


def test_a_list_without_groups_asks_for_one(client, course):
    preview = confirm(client, send(client, url("import", course), text="Мельник Іван\nТкач Ольга"))
    assert "The list does not name the group" in text_of(preview)
    confirm(client, preview, group="ГТ-21/1")
    assert listed(course) == [("Мельник", "", "ГТ-21/1"), ("Ткач", "", "ГТ-21/1")]


def test_an_error_names_its_place_and_nothing_is_imported(client, course):
    text = "ПІБ;Група;Email\nМельник Іван;А-1;ivan@example.edu\nТкач Ольга;А-1;olha@@example"
    preview = confirm(client, send(client, url("import", course), text=text))
    assert "Row 3, column C: “olha@@example” is not an e-mail address." in text_of(preview)
    assert listed(course) == []


def test_columns_chosen_by_hand_are_previewed_before_they_are_imported(client, course):
    preview = send(client, url("import", course), text="Прізвище;Ім'я;Кімната;Група\nМельник;Іван;0412;А-1")
    preview = confirm(client, preview, **{"sheet0-record_book": "2"})
    assert "Мельник Іван 0412 А-1 newcomer" in rows_of(preview)
    assert listed(course) == []
    confirm(client, preview)
    assert listed(course) == [("Мельник", "0412", "А-1")]


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "Either choose a file or paste"), (b"", "is empty"), (b"%PDF-1.7", "This is not a spreadsheet")],
)
def test_an_unreadable_file_is_refused_with_the_reason(client, course, content, message):
    file = None if content is None else SimpleUploadedFile("list", content)
    assert message in text_of(send(client, url("import", course), file=file))


def test_a_damaged_preview_starts_over(client, course):
    preview = send(client, url("import", course), text=DEANS_LIST)
    assert "out of date" in text_of(confirm(client, preview, tables=preview.context["tables"][1:]))
    assert listed(course) == []


def test_a_student_is_added_moved_taken_off_and_put_back(client, course, group):
    send(client, url("new-student", group), family_name="Ткач", record_book="007")
    student, other = course.enrolments.get(), builders.make_group(course, "ГТ-22")
    send(client, url("student", student), group=other.pk, given_names="Ольга")
    assert listed(course) == [("Ткач", "007", "ГТ-22")]
    client.post(url("remove-student", student))
    assert not any("Ткач" in row for row in rows_of(client.get(url("students", course))))
    client.post(url("restore-student", student))
    assert any("Ткач Ольга" in row for row in rows_of(client.get(url("students", course))))


def test_a_group_is_made_renamed_and_deleted(client, course, group):
    assert "already has a group of this name" in text_of(send(client, url("new-group", course), name=group.name))
    send(client, url("new-group", course), name="Б-1")
    send(client, url("group", course.groups.get(name="Б-1")), name="Б-2")
    client.post(url("delete-group", group))
    assert [one.name for one in course.groups.all()] == ["Б-2"]


def test_a_list_is_reordered_by_hand_or_in_ukrainian_order(client, group):
    def order():
        return [student.family_name for student in group.enrolments.all()]

    *_, last = (builders.make_student(group, name) for name in ("Їжак", "Ґудзь", "Іваненко", "Гуменюк"))
    send(client, url("order-group", group), **{str(last.pk): "2"})
    assert order() == ["Їжак", "Гуменюк", "Ґудзь", "Іваненко"]
    client.post(url("order-group", group), {"by_name": ""})
    assert order() == ["Гуменюк", "Ґудзь", "Іваненко", "Їжак"]


def links_on(page):
    return [links.find_link(token) for token in re.findall(r"/link/([\w-]+)/", page.text)]


def test_sign_in_cards_go_to_those_without_a_password(client, course, group, student):
    (newcomer,) = builders.make_students(group, 1)
    page = send(client, url("slips", course))
    assert [link.user for link in links_on(page)] == [newcomer.user]
    assert newcomer.user.username in text_of(page)
    assert page.text.count('src="data:image/svg+xml') == 1
    assert "no-store" in page["Cache-Control"]
    assert len(links_on(send(client, url("slips", course), everyone="on"))) == 2


@pytest.mark.parametrize(("host", "is_warned"), [("127.0.0.1:8000", True), ("192.168.1.5:8000", False)])
def test_links_to_this_computer_draw_a_warning(client, course, settings, host, is_warned):
    settings.ALLOWED_HOSTS = ["127.0.0.1", "192.168.1.5"]
    assert ("on this computer only" in client.get(url("slips", course), headers={"host": host}).text) is is_warned


def test_sign_in_cards_are_mailed_where_there_is_a_mail_server(client, course, group, settings, mailoutbox):
    builders.make_student(group, email="one@example.edu")
    builders.make_student(group, "Ткач")
    assert "by_mail" not in client.get(url("slips", course)).text
    settings.SENDS_EMAIL = True
    assert "Letters sent: 1 of 2." in text_of(send(client, url("slips", course), everyone="on", by_mail="on"))
    assert [letter.to for letter in mailoutbox] == [["one@example.edu"]]


def test_an_account_in_anothers_course_is_replaced_and_never_reset(client, student):
    shared = student.user
    elsewhere = builders.make_student()
    elsewhere.user = shared
    elsewhere.save()
    assert "you cannot reset its password" in text_of(client.get(url("student", student)))
    assert links_on(client.post(url("new-link", student))) == []
    (link,) = links_on(client.post(url("new-account", student)))
    student.refresh_from_db()
    assert link.user == student.user != shared
