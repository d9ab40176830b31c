import io
import json
import zipfile
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pypdf import PdfReader

from grading.files.refusals import MOST_BYTES
from grading.models import Delivery, HandInFile, HandInWork
from grading.services.checks import drafts
from grading.services.hand_ins import asking, marking, works
from grading.services.setup import assignments, teams, variants
from tests import builders, uploads
from tests.grading.services.helpers import kyiv
from tests.grading.views.instructor.browsing import text_of
from tests.grading.views.scene import client_of


@pytest.fixture
def box(instructor, course, student):
    box = builders.make_assignment(course, builders.BOX, points=10)
    box.text = asking.add_hand_in(instructor, box, kind="text", title="Conclusions", points=3)
    box.drawing = asking.add_hand_in(instructor, box, kind="files", title="Drawing", points=2)
    box.work, box.client = builders.allocation_of(student, box), client_of(student.user)
    return box


def address(name, *objects):
    return reverse(name, args=[getattr(one, "pk", one) for one in objects])


def upload(box, name, content):
    to = address("student:hand-in-files", box.work, box.drawing)
    return box.client.post(to, {"file": SimpleUploadedFile(name, content, "image/jpeg")}, follow=True)


def test_without_scripts_an_old_page_never_overwrites_a_newer_text(box):
    def post(text, shown, **more):
        to = address("student:hand-in", box.work, box.text)
        page = text_of(box.client.post(to, {"text": text, "shown": shown, **more}, follow=True))
        return HandInWork.objects.get().text, "Both are kept" in page

    assert post("One\r\ntwo", "", save="") == ("One\ntwo", False)
    assert post("", "") == ("One\ntwo", True)
    assert post("<b>Three", "") == ("One\ntwo\n\n<b>Three", True)
    assert not Delivery.objects.exists()
    assert post("Four", "One\r\ntwo\r\n\r\n<b>Three") == ("Four", False)
    assert Delivery.objects.get().text == "Four"


def test_a_text_too_long_to_save_comes_back_in_its_field(box):
    text = "x" * works.LONGEST_DRAFT + "!"
    page = box.client.post(address("student:hand-in", box.work, box.text), {"text": text, "shown": ""})
    assert text in page.text
    assert "at most 20000 can be handed in" in page.text


@pytest.mark.parametrize(
    "body", ["", "[]", '{"revision": 0}', '{"revision": "0", "changes": {}, "replaces": {}}', "[" * 9999]
)
def test_a_save_that_makes_no_sense_is_refused(box, body):
    to = address("student:hand-in-text", box.work, box.text)
    assert box.client.post(to, body, "application/json").status_code == 400


def test_a_pdf_is_served_without_its_script_and_only_as_a_download(box):
    upload(box, "report.jpg", uploads.pdf_with_scripts())
    file = HandInFile.objects.get()
    served, page = box.client.get(address("student:file", file)), box.client.get(address("student:file-page", file, 1))
    assert b"JavaScript" not in served.content
    assert served["Content-Disposition"] == 'attachment; filename="report.pdf"'
    for response in (served, page):
        assert response["Content-Security-Policy"].endswith("sandbox")
        assert (response["X-Content-Type-Options"], response["Cache-Control"]) == ("nosniff", "private, no-store")
    assert (page["Content-Type"], uploads.red_quarters(page.content)) == ("image/jpeg", ["top left"])


def test_the_limit_on_size_is_the_stated_one(box):
    photo = uploads.photo()
    assert "larger than 20 MB" in text_of(upload(box, "a.jpg", photo.ljust(MOST_BYTES + 1)))
    assert upload(box, "a.jpg", photo.ljust(MOST_BYTES + 2**20)).status_code == 413
    assert not HandInFile.objects.exists()
    upload(box, "a.jpg", photo.ljust(MOST_BYTES))
    assert HandInFile.objects.get().size < 20_000


def test_a_file_opens_for_the_team_and_the_staff_alone(instructor, course, group, student):
    mate, leaver, rival = (builders.make_student(group) for _ in range(3))
    lab = builders.make_assignment(course, builders.BOX, variant_rule="", is_teamwork=True)
    teams.create_team(instructor, lab, group, [student, mate, leaver])
    teams.create_team(instructor, lab, group, [rival])
    drawing = asking.add_hand_in(instructor, lab, kind="files", title="Drawing", points=2)
    teams.move_to_team(instructor, lab, leaver, None)
    file = uploads.add_small_photo(drawing, builders.allocation_of(student, lab))
    allowed = [student.user, mate.user, instructor, builders.make_assistant(course)]
    denied = [leaver.user, rival.user, builders.make_assistant(builders.make_course()), builders.make_administrator()]
    for to in (address("student:file", file), address("student:file-page", file, 1)):
        assert [client_of(user).get(to).status_code for user in allowed + denied] == [200] * 4 + [404] * 4
    theirs = address("student:hand-in-files", builders.allocation_of(rival, lab), drawing)
    client_of(rival.user).post(theirs, {"remove": file.pk})
    assert HandInFile.objects.get().removed_at is None


def test_a_students_data_comes_with_their_files(box, instructor, student):
    file = uploads.add_small_photo(box.drawing, box.work)
    response = client_of(instructor).post(address("instructor:export-student", student) + "?files")
    with zipfile.ZipFile(io.BytesIO(response.getvalue())) as archive:
        (named,) = json.loads(archive.read("Шевченко-Тарас.json"))["hand_ins"][0]["files"]
        assert archive.read(named["path"]) == file.content


def test_the_report_says_whether_its_values_are_checked(box, instructor, student):
    def report(client=box.client, name="student:report"):
        pages = PdfReader(io.BytesIO(client.get(address(name, box.work)).content)).pages
        return " ".join(" ".join(page.extract_text() for page in pages).split()), sum(len(p.images) for p in pages)

    builders.submit(student, box, builders.CARRIED)
    works.save_text(box.text, box.work, "The tank holds 30 m³.")
    uploads.add_small_photo(box.drawing, box.work)
    works.deliver(student.user, box.drawing, box.work)
    text, pictures = report()
    assert pictures == 1
    for words in ("(check no. 1). Their score is 75%.", "Drawing Handed in on", "not been handed in. The tank holds"):
        assert words in text

    drafts.save_draft(box.work, {"S": "6"})
    assert "have not been checked. Points that count for the calculation: 7.5 of 10." in report()[0]

    drafts.save_draft(box.work, {"S": "7"})
    hidden = {"feedback": "after_deadline", "due_at": kyiv("2090-01-01 12:00"), "allows_report": False}
    assignments.update_assignment(instructor, box, **hidden)
    text = report(client_of(instructor), "instructor:report")[0]
    assert ("shown after the deadline" in text, "75%" in text, "7.5" in text) == (True, False, False)
    assert box.client.get(address("student:report", box.work)).status_code == 404


def test_my_grades_says_how_each_hand_in_stands(box, instructor, course):
    def account():
        return text_of(box.client.get(address("student:grades", course)))

    assert account().count("Nothing has been handed in yet.") == 2
    works.save_text(box.text, box.work, "It flows.")
    works.deliver(box.work.enrolment.user, box.text, box.work)
    marking.mark(instructor, box.text, box.work, marking.Decision(comment="Say why.", days_to_redo=7))
    marking.mark(instructor, box.drawing, box.work, marking.Decision(points=Decimal(2)))
    shown = account()
    assert "/ 3 It was sent back to be redone." in shown
    assert "2 / 2 The instructor gave these points for work done outside the site." in shown
    assert text_of(box.client.get(address("student:hand-ins", box.work))).count("Handed in on") == 1


def test_a_page_left_open_on_a_replaced_variant_says_where_to_hand_in(box, instructor, student):
    builders.submit(student, box, builders.RIGHT)
    variants.change_variant(instructor, box.work.part, student, "2", confirmed=True)
    page = box.client.post(address("student:hand-in", box.work, box.text), {"text": "Mine", "shown": ""}, follow=True)
    assert ("hand this in there" in text_of(page), HandInWork.objects.get().text) == (True, "Mine")
