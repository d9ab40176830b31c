"""Setting an assignment, its variants and its rules."""

import io
from datetime import UTC, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import pypdf
import pytest
import time_machine

from grading.models import Allocation, Part
from grading.services.checks import drafts
from grading.services.grades import extensions
from grading.services.library import worksheets
from tests import builders
from tests.grading.views.instructor.browsing import confirm, rows_of, send, text_of, url
from tests.grading.views.scene import LAB, client_of

KYIV = ZoneInfo("Europe/Kyiv")


def variants_of(assignment):
    held = Allocation.objects.current().filter(part__assignment=assignment).order_by("enrolment", "part")
    return [allocation.variant for allocation in held]


def test_several_worksheets_are_set_each_with_its_points(client, course, student):
    own = f"own:{builders.make_version(course).worksheet_id}"
    points = {"points-coursework": "7,5", f"points-{own}": "2.5"}
    page = send(client, url("new-assignment", course), worksheet=["coursework", own], **points)
    assignment = course.assignments.get()
    assert page.redirect_chain[0][0] == url("hand-out", assignment)
    assert list(assignment.parts.values_list("worksheet_id", "points")) == [("coursework", 7.5), ("box", 2.5)]
    assert assignment.title == "Coursework: a combined hydraulic system; Tank"
    assert (assignment.is_published, assignment.max_checks, assignment.is_teamwork) == (True, 10, False)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({}, "Tick at least one worksheet"),
        ({"worksheet": "own:0"}, "Tick at least one worksheet"),
        ({"worksheet": "coursework", "points-coursework": "many"}, "Enter a number"),
        ({"worksheet": "coursework", "due_at": "0026-10-21T18:00"}, "Check the year"),
        ({"worksheet": ["coursework", "selection:waterworks"]}, "makes an assignment by itself"),
    ],
)
def test_a_bad_choice_is_refused_and_the_rest_of_the_form_stays(client, course, changes, message):
    page = send(client, url("new-assignment", course), title="Мій заголовок", **changes)
    assert message in text_of(page)
    assert "Мій заголовок" in page.text
    assert not course.assignments.exists()


def test_a_lab_is_teamwork_unless_told_otherwise(client, course):
    lab = f"own:{builders.make_version(course, LAB).worksheet_id}"
    send(client, url("new-assignment", course), worksheet=lab)
    send(client, url("new-assignment", course), worksheet=lab, is_teamwork="0")
    assert [assignment.is_teamwork for assignment in course.assignments.all()] == [True, False]


def test_the_selection_table_picks_both_worksheet_and_variant(client, course, group):
    first, second = builders.make_students(group, 2)
    send(client, send(client, url("new-assignment", course), worksheet="selection:waterworks"))
    assignment = course.assignments.get()
    held = [builders.allocation_of(student, assignment) for student in (first, second)]
    assert [[one.part.worksheet_id, one.variant] for one in held] == assignment.selection[:2]
    other = assignment.parts.exclude(pk=held[0].part_id).first()
    send(client, url("variants", assignment), **{f"{first.pk}-0-part": other.pk, f"{first.pk}-0": "5"})
    assert Allocation.objects.current().filter(enrolment=first, part=other, variant="5").exists()


def test_worksheets_are_added_repriced_and_removed(client, course, student):
    assignment = builders.make_assignment(course, builders.BOX)
    send(client, url("add-parts", assignment), worksheet="coursework")
    box, coursework = assignment.parts.all()
    send(client, url("parts", assignment), **{str(coursework.pk): "12,25"})
    client.post(url("remove-part", box))
    assert list(assignment.parts.values_list("worksheet_id", "points")) == [("coursework", Decimal("12.25"))]


def test_clashes_and_missing_numbers_are_shown_before_confirming(client, course, group):
    for name, record_book in (("Авраменко", "21-017"), ("Бойко", "21-117"), ("Власенко", "")):
        builders.make_student(group, name, "", record_book=record_book)
    assignment = builders.make_assignment(course, variant_rule="")
    preview = client.get(url("hand-out", assignment), {"rule": "record_book"})
    assert "Variant 17: Авраменко (ГТ-21) , Бойко (ГТ-21)" in text_of(preview)
    assert "will get no variant Власенко" in text_of(preview)
    assert variants_of(assignment) == []
    assert "Without a variant: Власенко" in text_of(send(client, preview))
    assert variants_of(assignment) == ["17", "17"]


def test_problems_printed_by_record_book_start_with_that_rule(client, course, group):
    builders.make_student(group, record_book="21-047")
    by_digits = builders.BOX.replace("unit: m}", f"unit: m, by: last_digit, values: {list(range(1, 11))}}}", 1)
    text = by_digits[: by_digits.index("variants:")] + by_digits[by_digits.index("steps:") :]
    assignment = builders.make_assignment(course, text, variant_rule="")
    send(client, url("hand-out", assignment))
    assert variants_of(assignment) == ["47"]


def test_an_unknown_variant_names_the_valid_ones_and_changes_nobody(scene):
    changes = {f"{scene.classmate.pk}-{scene.part.pk}": "3", f"{scene.student.pk}-{scene.part.pk}": "9"}
    assert "The worksheet has: 1…3." in text_of(send(scene.client, url("variants", scene.assignment), **changes))
    assert variants_of(scene.assignment) == ["1", "2"]


def test_a_stale_page_does_not_undo_a_newer_change(scene):
    stale = scene.client.get(url("variants", scene.assignment))
    send(scene.client, url("variants", scene.assignment), **{f"{scene.classmate.pk}-{scene.part.pk}": "3"})
    send(scene.client, stale)
    assert variants_of(scene.assignment) == ["1", "3"]


def test_changing_a_variant_with_work_asks_first_and_keeps_the_history(scene):
    asked = send(scene.client, url("variants", scene.assignment), **{f"{scene.student.pk}-{scene.part.pk}": "3"})
    assert "Шевченко Тарас: 1 → 3" in text_of(asked)
    assert variants_of(scene.assignment) == ["1", "2"]
    confirm(scene.client, send(scene.client, asked, decision="start_over"))
    standing = scene.client.get(url("standing", scene.assignment, scene.student))
    assert rows_of(standing)[1:] == ["Tank 3 0 — / 10", "Tank history only 1 1 7.5 / 10"]


def test_work_done_on_another_variant_is_marked_against_it_after_a_preview(scene):
    builders.submit(scene.classmate, scene.assignment, builders.RIGHT)  # Right for variant 1, while theirs is 2.
    asked = send(scene.client, url("variants", scene.assignment), **{f"{scene.classmate.pk}-{scene.part.pk}": "1"})
    preview = send(scene.client, asked, decision="regrade")
    assert "Бондар Олена ГТ-21/1 5 10" in rows_of(preview)
    assert variants_of(scene.assignment) == ["1", "2"]
    scene.client.post(url("confirm-regrade", preview.context["regrade"]))
    assert builders.allocation_of(scene.classmate, scene.assignment).score == 1


def test_task_sheets_hold_no_answers_and_keys_do(client, course, group):
    builders.make_student(group, '#read("x")', "<script>")
    assignment = builders.make_assignment(course, builders.BOX.replace("1: [2]", "1: [2.17]"))
    sheets, keys = (
        " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(client.get(address).content)).pages)
        for address in (url("task-sheets", assignment), url("answer-keys", assignment))
    )
    assert all(text in sheets for text in ('#read("x") <script>', "2.17"))
    assert "32.55" not in sheets  # 2.17 · 3 · 5
    assert "32.55" in keys


def test_an_extension_of_seven_days_keeps_the_hour_when_the_clocks_change(client, course, student):
    assignment = builders.make_assignment(course, builders.BOX, points=10)
    send(client, url("rules", assignment), due_at="2026-10-21T18:00", late_policy="once", late_penalty=50)
    assignment.refresh_from_db()
    assert assignment.due_at == datetime(2026, 10, 21, 15, tzinfo=UTC)
    assert 'value="2026-10-21T18:00"' in client.get(url("rules", assignment)).text
    assert "28 October 2026, 18:00" in text_of(send(client, url("extension", assignment, student), days=7))
    with time_machine.travel(datetime(2026, 10, 28, 17, 30, tzinfo=KYIV)):
        builders.submit(student, assignment, builders.RIGHT)
    assert rows_of(client.get(url("standing", assignment, student)))[1] == "Tank 1 1 10 / 10"
    withdrawn = confirm(client, client.post(url("withdraw-extension", assignment, student)))
    assert rows_of(withdrawn)[1] == "Tank 1 1 5 / 10"


def test_saving_the_rules_untouched_changes_none(scene):
    entries = scene.course.audit_entries.count()
    assert "The rules are saved" in text_of(send(scene.client, url("rules", scene.assignment)))
    assert scene.course.audit_entries.count() == entries


def test_rules_that_contradict_each_other_are_refused_at_their_field(scene):
    page = send(scene.client, url("rules", scene.assignment), opens_at="2026-10-22T09:00", due_at="2026-10-21T18:00")
    assert page.context["form"].errors == {"due_at": ["The deadline must come after the opening."]}


def test_releasing_solutions_warns_of_open_extensions(client, course, instructor, student):
    assignment = builders.make_assignment(course, builders.BOX, due_at=datetime(2020, 1, 1, tzinfo=UTC))
    behind = builders.make_student(student.group, "Ткач", "Ольга")
    extensions.grant_extension(instructor, assignment, behind, due_at=datetime(2199, 1, 1, tzinfo=UTC))
    solution = f"/work/{builders.allocation_of(student, assignment).pk}/solution/"
    warned = client.post(url("release", assignment))
    assert "extensions have not run out yet: 1. Ткач Ольга" in text_of(warned)
    assert client_of(student.user).get(solution).status_code == 404
    client.post(url("release", assignment), {"confirmed": ""})
    assert client_of(student.user).get(solution).status_code == 200
    client.post(url("withdraw", assignment))
    assert client_of(student.user).get(solution).status_code == 404


@pytest.mark.parametrize(
    ("rules", "warning"),
    [
        ({"due_at": datetime(2198, 1, 1, tzinfo=UTC)}, "The deadline has not passed yet."),
        ({"due_at": datetime(2020, 1, 1, tzinfo=UTC), "late_policy": "once", "late_penalty": 50}, "could copy"),
    ],
)
def test_one_extension_does_not_hide_that_the_whole_class_could_copy(client, course, student, rules, warning):
    assignment = builders.make_assignment(course, builders.BOX, **rules)
    extensions.grant_extension(
        builders.instructor_of(course), assignment, student, due_at=datetime(2199, 1, 1, tzinfo=UTC)
    )
    shown = text_of(client.get(url("release", assignment)))
    assert (warning in shown, "extensions have not run out yet: 1." in shown) == (True, True)


@pytest.mark.parametrize("action", ["collect", "collect-one"])
def test_an_unchecked_draft_is_marked_as_it_stood_at_the_deadline(client, course, student, action):
    assignment = builders.make_assignment(course, builders.BOX, due_at=datetime(2020, 10, 21, 18, tzinfo=KYIV))
    allocation = builders.allocation_of(student, assignment)
    with time_machine.travel(datetime(2020, 10, 21, 17, tzinfo=KYIV)):
        drafts.save_draft(allocation, builders.HALF)
    drafts.save_draft(allocation, builders.RIGHT)
    page, subject = ("assignment", assignment) if action == "collect" else ("work", allocation)
    assert url(action, subject) in client.get(url(page, subject)).text
    client.post(url(action, subject))
    assert builders.allocation_of(student, assignment).score == 0.5


def test_a_dry_run_opens_the_students_form_and_reaches_no_list(scene):
    before = rows_of(scene.client.get(url("assignment", scene.assignment)))
    form = send(scene.client, url("trial", scene.assignment), variant="3")
    dry_run = Allocation.objects.get(enrolment__is_trial=True, variant="3")
    assert form.wsgi_request.path == f"/work/{dry_run.pk}/"
    assert rows_of(scene.client.get(url("assignment", scene.assignment))) == before
    scene.client.post(url("end-trial", scene.assignment))
    assert not Allocation.objects.filter(pk=dry_run.pk).exists()


def test_a_new_version_of_a_worksheet_goes_through_the_preview(scene):
    assert url("update-part", scene.part) not in scene.client.get(url("parts", scene.assignment)).text
    newer = worksheets.save_version(scene.instructor, scene.own_worksheet, builders.BOX.replace("a*b", "a*b*7/6"))
    assert url("update-part", scene.part) in scene.client.get(url("parts", scene.assignment)).text
    preview = scene.client.post(url("update-part", scene.part), follow=True)
    assert "Шевченко Тарас ГТ-21/1 7.5 10" in rows_of(preview)
    scene.client.post(url("confirm-regrade", preview.context["regrade"]))
    assert Part.objects.get(pk=scene.part.pk).version == newer
