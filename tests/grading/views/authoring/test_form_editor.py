import re
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pypdf import PdfReader

from grading.exports.report import Handout, write_task_sheets
from grading.marking.selfcheck.untrusted import check_untrusted
from grading.models import Picture
from grading.services.library import authoring, worksheets
from grading.services.setup.course_copy import copy_course
from solver import catalogue
from solver.worksheet import given_amounts
from tests import builders, hostile, uploads
from tests.builders import BOX
from tests.grading.views.scene import client_of

PROBLEM = "problem-3.2.1"


@pytest.fixture
def own(instructor, course):
    return authoring.start(instructor, course, BOX)


def url(name, *objects):
    return reverse(f"authoring:{name}", args=[getattr(one, "pk", one) for one in objects])


def send(client, own, action="keep", **fields):
    """As the script of a page that has just been opened posts it. `__` in a name stands for a dot."""
    own.refresh_from_db()
    opened = {"origin": own.working_text, "base": authoring.fingerprint(own.working_text), "action": action}
    answer = client.post(url("form", own), opened | {name.replace("__", "."): one for name, one in fields.items()})
    own.refresh_from_db()
    return answer.json()


def test_opening_the_form_changes_nothing_and_a_broken_text_opens_as_text(teacher, own):
    assert 'name="steps.S.formula"' in teacher.get(url("edit", own)).text
    assert "= 6" in send(teacher, own, "show", title="Another")["notes"]["steps.S"]
    assert own.working_text == BOX
    worksheets.save_working_text(own, "title: [")
    assert 'name="text"' in teacher.get(url("edit", own)).text


def test_a_fault_is_told_once_at_its_field_and_makes_no_version(teacher, own):
    answer = send(teacher, own, "version", steps__S__formula="a·b·ζ")
    assert answer["invalid"] == ["steps.S.formula"]
    assert 'data-symbol="ζ"' in answer["notes"]["steps.S"]
    assert ("a·b·ζ" in own.working_text, own.versions.exists()) == (True, False)
    assert "Brackets remove the doubt" in send(teacher, own, steps__S__formula="a·b·h/2h")["notes"]["steps.S"]
    assert 'data-use-unit="m"' in send(teacher, own, steps__S__formula="a + b")["notes"]["steps.S"]


@pytest.mark.parametrize(("unit", "formula", "advice"), [("°C", "a + 273", "273.15[K]"), ("m", "9,81a", "Write g")])
def test_a_constant_that_books_write_without_its_unit_is_explained(teacher, own, unit, formula, advice):
    assert advice in send(teacher, own, givens__a__unit=unit, steps__S__formula=formula)["notes"]["steps.S"]


def test_a_stale_form_overwrites_nothing(teacher, own):
    send(teacher, own, title="First tab")
    answer = send(teacher, own, origin=BOX, base=authoring.fingerprint(BOX), title="Second tab")
    assert answer == {"theirBase": authoring.fingerprint(own.working_text)}
    assert "First tab" in own.working_text


def test_a_script_in_any_field_stays_text(teacher, own):
    worksheets.save_working_text(own, hostile.SCRIPTS_EVERYWHERE)
    typed = dict.fromkeys(["steps__y__formula", "givens__a__unit", "givens__kind__value"], hostile.SCRIPT)
    answers = [send(teacher, own, "show"), send(teacher, own, "check", table=f"{hostile.SCRIPT}\n1", **typed)]
    parts = [one for answer in answers for one in (answer["findings"], answer["table"], *answer["notes"].values())]
    for html in (teacher.get(url("edit", own)).text, "".join(parts)):
        assert "&lt;script&gt;" in html
        assert not re.search(r"<script>|<img", html)


def test_a_picture_goes_with_versions_files_copies_and_pdfs(teacher, instructor, own, student):
    assert "not a JPEG" in send(teacher, own, "picture", file=BytesIO(uploads.SVG_WITH_SCRIPT))["refusal"]
    name = send(teacher, own, "picture", file=BytesIO(uploads.photo(orientation=6)))["picture"]
    assert name.endswith("-300x400.jpg")
    send(teacher, own, "version", picture=name)
    send(teacher, own, picture="")
    version, address = own.versions.get(), reverse("picture", args=[name])
    assert (name in version.text, name in own.working_text) == (True, False)
    assert b"PhoneMaker" not in client_of(student.user).get(address).content

    copy = copy_course(instructor, own.course, title="Next year")
    file = teacher.get(url("version-file", own, 1)).content
    assert check_untrusted(file.decode()).problems == ()
    elsewhere = builders.make_course()
    colleague = client_of(builders.instructor_of(elsewhere))
    assert colleague.get(address).status_code == 404
    colleague.post(url("upload", elsewhere), {"file": SimpleUploadedFile("tank.yaml", file.replace(b"\n", b"\r\n"))})
    brought = elsewhere.pictures.get().name
    assert elsewhere.own_worksheets.get().working_text == version.text.replace(name, brought)

    own.course.delete()
    assert Picture.objects.get(course=copy).name == name
    sheet = write_task_sheets([Handout("", "", worksheets.load(version.snapshot_id), "1")], "uk")
    assert [image.image.size for image in PdfReader(BytesIO(sheet)).pages[0].images] == [(300, 400)]


def test_a_picture_that_the_course_lacks_makes_no_version(teacher, own):
    answer = send(teacher, own, "version", picture=f"{'0' * 32}-10x10.png")
    assert "Upload it again" in answer["notes"]["picture"]
    assert not own.versions.exists()


def test_a_problem_that_is_set_is_adapted_through_the_preview(teacher, student):
    assignment = builders.make_assignment(student.course, PROBLEM)
    part, original = assignment.parts.get(), catalogue.get_worksheet(PROBLEM)
    builders.submit(student, assignment)
    allocation = builders.allocation_of(student, assignment)
    assert allocation.score == 1
    assert teacher.post(url("adapt", part))["Location"] == teacher.post(url("adapt", part))["Location"]
    own, name = student.course.own_worksheets.get(), "g"
    change = {f"constants.{name}.value": "12", f"constants.{name}.also": "", "part": part.pk}
    assert "so they are set aside" in send(teacher, own, **change)["findings"]
    preview = send(teacher, own, "move", part=part.pk)["next"]
    part.refresh_from_db()
    assert (worksheets.worksheet_of(part).snapshot, builders.allocation_of(student, assignment).score) == (
        original.snapshot,
        1,
    )
    assert student.family_name in teacher.get(preview).text
    teacher.post(f"{preview}confirm/")
    part.refresh_from_db()
    assert given_amounts(worksheets.worksheet_of(part), allocation.variant)[name].value == 12
    assert builders.allocation_of(student, assignment).score < 1


CHECKED = BOX + "checks: [{variant: 1, values: {S: 6}}, {variant: 2, values: {S: 9}}]\n"


def test_only_the_checks_of_changed_data_are_set_aside_and_a_changed_formula_is_still_caught(teacher, course):
    own = builders.make_version(course, CHECKED).worksheet
    assert "a known answer is 6" in send(teacher, own, "version", steps__S__formula="2ab")["findings"]
    assert own.versions.count() == 1
    posted = {
        "action": "version",
        "text": CHECKED.replace("1: [2]", "1: [7]"),
        "base": authoring.fingerprint(own.working_text),
    }
    assert "so they are set aside: 1." in teacher.post(url("text", own), posted).text
    assert [check.set_aside for check in catalogue.read_worksheet(own.versions.last().text).checks] == [True, False]


@pytest.mark.parametrize("language", ["uk", "en"])
@pytest.mark.parametrize("guide", ["guide", "instructors-guide"])
def test_the_menu_leads_to_the_guides_and_their_pictures_are_served(teacher, course, guide, language):
    assert url(guide) in teacher.get(reverse("instructor:courses")).text
    page = teacher.get(url(guide), headers={"accept-language": language}).text
    assert f'class="manual" lang="{language}"' in page
    pictures = re.findall(r'<img src="([^"]*)"', page)
    assert pictures or guide != "guide"
    assert all(picture and teacher.get(picture).content.startswith(b"\x89PNG") for picture in pictures)
