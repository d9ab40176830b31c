"""Courses, their grade sheets, their log, and tokens."""

import csv
import io
import re
from decimal import Decimal
from pathlib import Path

import openpyxl
import pypdf
from django.test import Client

import grading.services
from grading.models import Course
from grading.services.checks import overrides
from grading.services.people import links
from grading.services.setup import assignments
from grading.views.instructor.course.audit_words import ACTIONS
from tests import builders
from tests.grading.views.instructor.browsing import confirm, rows_of, send, text_of, url


def next_step(client, course):
    return re.search(r'class="button primary" href="([^"]*)"', client.get(url("course", course)).text)[1]


def test_a_new_course_leads_from_step_to_step(client):
    send(client, url("new-course"), title="Гідравліка")
    course = Course.objects.get(time_zone="Europe/Kyiv")
    assert next_step(client, course) == url("import", course)
    builders.make_students(builders.make_group(course), 2)
    assert next_step(client, course) == url("new-assignment", course)
    assignment = builders.make_assignment(course, builders.BOX, variant_rule="")
    assert next_step(client, course) == url("hand-out", assignment)
    send(client, url("hand-out", assignment))
    assert next_step(client, course) == url("slips", course)
    send(client, url("slips", course))
    assert "Four steps" not in client.get(url("course", course)).text


def test_a_course_is_copied_without_its_students(scene):
    send(scene.client, url("copy-course", scene.course), term="2027/28")
    copy = scene.instructor.taught_courses.get(term="2027/28")
    assert (copy.assignments.count(), copy.enrolments.count()) == (3, 0)


def test_a_course_with_work_is_archived_rather_than_deleted(scene):
    assert "Archive it instead" in text_of(scene.client.post(url("delete-course", scene.course), follow=True))
    send(scene.client, url("course-settings", scene.course), is_archived="on")
    assert Course.objects.get().is_archived


def test_an_empty_course_is_deleted(client, course):
    assert client.post(url("delete-course", course)).url == url("courses")
    assert not Course.objects.exists()


def test_a_co_instructor_is_invited_and_removed(client, course, instructor):
    colleague = builders.make_instructor()
    links.accept_link(re.search(r"/link/([\w-]+)/", client.post(url("invite", course)).text)[1], colleague)
    assert client.post(url("remove-instructor", course, instructor)).url == url("courses")
    assert list(course.instructors.all()) == [colleague]


def test_the_bands_decide_the_grade(client, course, student):
    builders.submit(student, builders.make_assignment(course, builders.BOX), builders.CARRIED)
    builders.make_student(student.group, "Яценко", "Ірина")
    assert rows_of(client.get(url("grades", course)))[1:] == ["Шевченко Тарас 75 75 75 C добре", "Яценко Ірина"]
    assert "Шевченко Тарас 75 75 75 D задовільно" in rows_of(
        confirm(client, send(client, url("scale", course), **{"form-2-minimum": 76}))
    )
    assert "Шевченко Тарас 75 75 75 добре" in rows_of(
        confirm(client, send(client, url("scale", course) + "?preset=90-70-50"))
    )


def test_a_bad_scale_is_refused_and_what_was_typed_stays(client, course):
    page = send(client, url("scale", course), **{"form-6-minimum": 17})
    assert "end at 0" in text_of(page)
    assert 'value="17"' in page.text


def test_an_awkward_group_downloads_in_every_format(client, course, instructor):
    group = builders.make_group(course, "ГТ-21/1")
    student = builders.make_student(group, "=1+1", "", record_book="007", email="one@example.edu")
    builders.submit(student, builders.make_assignment(course, builders.BOX, points=10), builders.CARRIED)
    addresses = re.findall(
        r'href="([^"]*/grades/(\w+)/[^"]*)"', client.get(url("grades", course), {"group": group.pk}).text
    )
    files = {key: client.get(address) for address, key in addresses}
    assert files.keys() == {"csv", "xlsx", "pdf", "moodle", "canvas"}
    assert all("%D0%93%D0%A2-21-1" in file["Content-Disposition"] for file in files.values())

    cells = [cell for row in openpyxl.load_workbook(io.BytesIO(files["xlsx"].content)).active for cell in row]
    assert {"=1+1", "007", 7.5} <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}
    printed = pypdf.PdfReader(io.BytesIO(files["pdf"].content)).pages[0].extract_text()
    assert all(text in printed for text in ("ГТ-21/1", "=1+1", "007", "7.5"))
    for key in ("csv", "moodle", "canvas"):
        row = list(csv.reader(io.StringIO(files[key].content.decode("utf-8-sig"))))[-1]
        assert any("007" in cell for cell in row)
        assert any(cell in ("7.5", "7.50") for cell in row)
        assert not any(cell.startswith("=1") for cell in row)


def test_students_whom_an_import_file_omits_are_named(scene):
    assert "Бондар Олена: has no marks yet" in text_of(scene.client.get(url("grades", scene.course)))


def test_the_log_says_who_changed_what_in_words(scene):
    assignments.update_assignment(scene.instructor, scene.assignment, counting="last", max_checks=None)
    overrides.adjust_points(scene.instructor, scene.assignment, scene.student, Decimal("-1.5"), reason="Absent")
    adjusted, hidden, changed = rows_of(scene.client.get(url("log", scene.course)))[1:4]
    assert "The worked solutions were hidden" in hidden  # More checks have reopened the work.
    assert adjusted.endswith(
        "Коваль Ірина The mark was adjusted · Шевченко Тарас · Бак Шевченко Points: -1.5 · Reason: Absent"
    )
    assert "Which check counts: The best check counts → The last check counts" in changed
    assert "Checks allowed: 10 → —" in changed
    about_classmate = scene.client.get(url("log", scene.course), {"student": scene.classmate.pk})
    assert [entry.action for entry, *_ in about_classmate.context["rows"]] == ["student.added"]


def test_every_action_in_a_courses_log_has_words():
    sources = "".join(path.read_text(encoding="utf-8") for path in Path(grading.services.__file__).parent.rglob("*.py"))
    calls = re.findall(r'audit\(\s*[\w.]+,\s*"([a-z_]+\.[a-z_]+)"(?!, None\b)', sources)
    assert "variant.changed" in calls
    assert set(calls) - ACTIONS.keys() == set()


def test_a_token_is_shown_once_and_works_until_it_is_revoked(client, instructor):
    secret = send(client, url("tokens"), name="Деканат").context["secret"]
    program = Client(headers={"authorization": f"Bearer {secret}"})
    assert program.get("/api/v1/courses/").status_code == 200
    page = client.get(url("tokens"))
    assert "Деканат" in page.text
    assert secret not in page.text
    client.post(re.search(r'action="([^"]*/revoke/)"', page.text)[1])
    assert program.get("/api/v1/courses/").status_code == 401
