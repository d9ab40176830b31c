import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils.html import escape

from grading.marking.selfcheck import check_source
from grading.models import OwnWorksheet
from grading.services.library import authoring, worksheets
from tests import builders, hostile
from tests.builders import BOX
from tests.grading.views.scene import client_of


@pytest.fixture
def own(instructor, course):
    return authoring.start(instructor, course, BOX)


def url(name, *objects):
    return reverse(f"authoring:{name}", args=[getattr(one, "pk", one) for one in objects])


def send(client, own, action, text, base=None, **fields):
    """Press a button of the editor, in a browser without scripts."""
    own.refresh_from_db()
    base = authoring.fingerprint(own.working_text if base is None else base)
    page = client.post(url("edit", own), {"action": action, "text": text.replace("\n", "\r\n"), "base": base} | fields)
    own.refresh_from_db()
    return page.text


def file_of(content):
    return SimpleUploadedFile("sheet.yaml", content)


@pytest.mark.parametrize(("language", "title"), [("en", "Loss of head in a pipe"), ("uk", "Втрати напору в трубі")])
def test_the_template_is_in_the_instructors_language_and_passes(teacher, course, language, title):
    teacher.post(url("new", course), headers={"accept-language": language})
    own = course.own_worksheets.get()
    assert own.title == title
    assert check_source(own.working_text) == []


def test_a_faulty_text_is_kept_and_named_by_its_line_but_makes_no_version(teacher, own):
    text = BOX.replace("S*h", "S*hh")
    page = send(teacher, own, "version", text)
    assert own.working_text == text
    assert f"\n{escape(text)}</textarea>" in page
    assert 'data-line="20"' in page
    assert "The name “hh” is unknown. Did you mean “h”?" in page
    assert not own.versions.exists()


def test_a_text_that_loads_but_fails_the_self_check_makes_no_version(teacher, own):
    page = send(teacher, own, "version", hostile.step("9^9^9^9"))
    assert "the result is too large" in page
    assert not own.versions.exists()


def test_the_chosen_variant_is_solved_beside_the_text(teacher, own):
    page = send(teacher, own, "check", BOX, variant="3", view="solution")
    assert "The self-check is passed." in page
    assert "<mn>70" in page  # The walls of a tank 4 m by 3 m, and 5 m high.


def test_a_stale_tab_overwrites_nothing_until_it_is_told_to(teacher, own):
    send(teacher, own, "keep", BOX + "# First tab\n")
    page = send(teacher, own, "version", BOX + "# Second tab\n", base=BOX)
    assert "# First tab" in page
    assert "# Second tab" in page
    assert (own.working_text, own.versions.count()) == (BOX + "# First tab\n", 0)
    shown = re.search(r'name="overwrite" value="(\w+)"', page)[1]
    send(teacher, own, "keep", BOX + "# Second tab\n", base=BOX, overwrite=shown)
    assert own.working_text == BOX + "# Second tab\n"


def test_what_is_typed_during_a_check_is_not_overwritten_by_its_version(instructor, own, monkeypatch):
    check = authoring.self_check
    monkeypatch.setattr(authoring, "self_check", lambda text: worksheets.save_working_text(own, "New") or check(text))
    with pytest.raises(authoring.StaleTextError):
        authoring.publish(instructor, own, BOX, authoring.fingerprint(BOX))
    assert (own.working_text, own.versions.count()) == ("New", 0)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_an_uploaded_file_comes_back_the_same_however_it_was_saved(teacher, course, encoding):
    teacher.post(url("upload", course), {"file": file_of(BOX.replace("\n", "\r\n").encode(encoding))})
    download = teacher.get(url("file", course.own_worksheets.get()))
    assert download.text == BOX
    assert download["Content-Disposition"] == 'attachment; filename="tank.yaml"'


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"", "not a text file"), (b"PK\x03\x04a: b", "not a text file"), (b"a: " + b"b" * 200_000, "200000 characters")],
    ids=["empty", "workbook", "long"],
)
def test_a_file_that_is_no_worksheet_replaces_nothing(teacher, own, content, words):
    assert words in teacher.post(url("upload", own.course), {"file": file_of(content)}, follow=True).text
    assert words in send(teacher, own, "file", BOX, file=file_of(content))
    assert own.course.own_worksheets.get().working_text == BOX


def test_a_table_goes_in_only_after_its_preview_and_its_questions(teacher, own):
    page = send(teacher, own, "table_preview", BOX, table_file=file_of(b'Variant,a\n1,"1,250"\n2,850'))
    carried = re.search(r'name="table_carried" value="([^"]+)"', page)[1]
    assert "thousands or decimals" in send(teacher, own, "table_accept", BOX, table_carried=carried)
    assert "[850]" not in OwnWorksheet.objects.get().working_text
    send(teacher, own, "table_accept", BOX, table_carried=carried, **{"table_answer:thousands:a": "thousands"})
    assert "1: [1250]\n    2: [850]" in OwnWorksheet.objects.get().working_text
    assert "out of date" in send(teacher, own, "table_accept", BOX, table_carried=carried + "x")


def test_a_refused_table_is_given_back_and_a_good_one_goes_into_the_text(teacher, own):
    assert "a\n2\nmany</textarea>" in send(teacher, own, "table", BOX, table="a\n2\nmany")
    send(teacher, own, "table", BOX, table_file=file_of(b"a\n2\n3\n4,5"))
    assert own.working_text == BOX.replace("[4]", "[4.5]")


def test_a_live_assignment_moves_to_a_new_version_only_through_the_preview(teacher, student):
    assignment = builders.make_assignment(student.course, BOX)
    builders.submit(student, assignment, builders.RIGHT)
    own, part = student.course.own_worksheets.get(), assignment.parts.get()
    assert "Move assignments to it" in send(teacher, own, "version", BOX.replace("P*h", "P*h/2"))
    move = reverse("instructor:update-part", args=[part.pk])
    assert move in teacher.get(url("versions", own)).text
    preview = teacher.post(move)["Location"]
    assert builders.allocation_of(student, assignment).score == 1
    teacher.post(f"{preview}confirm/")
    assert builders.allocation_of(student, assignment).score == 0.75
    assert teacher.get(url("version-file", own, 1)).text == BOX
    assert "cannot be deleted" in teacher.post(url("delete", own), follow=True).text


def test_an_old_version_is_opened_again_unless_the_page_is_stale(teacher, course):
    own = builders.make_version(course).worksheet
    send(teacher, own, "keep", "Changed")
    for base, expected in [(BOX, "Changed"), ("Changed", BOX)]:
        teacher.post(url("restore", own, 1), {"base": authoring.fingerprint(base)})
        assert teacher.get(url("file", own)).text == expected


def test_a_worksheet_is_copied_only_to_ones_own_course(teacher, instructor, own):
    assert teacher.post(url("copy", own), {"course": builders.make_course().pk}).status_code == 404
    other = builders.make_course(instructor)
    teacher.post(url("copy", own), {"course": other.pk})
    teacher.post(url("delete", own))
    assert [one.working_text for one in other.own_worksheets.all()] == [BOX]
    assert not own.course.own_worksheets.exists()


@pytest.mark.parametrize(
    ("name", "words"),
    [("aliases", "aliases"), ("brackets in a formula", "2000 characters"), ("long file", "200000 characters")],
)
def test_a_hostile_text_is_refused_in_words(teacher, own, name, words):
    assert words in send(teacher, own, "version", hostile.REFUSED_BY_THE_LOADER[name][0]).partition('id="findings"')[2]


def test_a_script_in_any_text_stays_text_on_every_page(teacher, own, student):
    text = hostile.SCRIPTS_EVERYWHERE
    pages = [send(teacher, own, "version", text, view=view) for view in ("task", "solution")]
    assert own.versions.count() == 1
    allocation = builders.allocation_of(student, builders.make_assignment(own.course, text))
    pages.append(client_of(student.user).get(reverse("student:work", args=[allocation.pk])).text)
    pages += [teacher.get(address).text for address in (url("versions", own), url("own-worksheets", own.course))]
    pages.append(send(teacher, own, "table", text.replace("note:", "<script>: a\nnote:"), table=hostile.SCRIPT))
    for page in pages:
        assert "&lt;script&gt;" in page
        assert not re.search(r"<script>|<img", page)
