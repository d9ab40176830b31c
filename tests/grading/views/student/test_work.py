import json
import re
from datetime import datetime, timedelta
from decimal import Decimal
from io import BytesIO

import pytest
from django.utils import timezone
from django.utils.html import strip_tags
from pypdf import PdfReader

from grading.services.checks import overrides
from grading.services.checks.drafts import get_draft, save_draft
from grading.services.setup import assignments, variants
from tests import builders
from tests.builders import CARRIED, RIGHT

LAB = """
format: 1
id: filling
title: Filling a can
statement: Time the filling of each can.
note: The book has the volumes in gallons.
steps:
  runs:
    label: Runs
    rows: 2
    row_labels: [Small can, Large can]
    columns:
      W: {label: Volume, unit: L, input: given, values: [2.5, 10]}
      tau:
        label: Time
        unit: s
        input: measured
        plausible: [5, 300]
        values: [10, 20]
        rules: [{require: tau > 0, message: A time must be positive.}]
      Q: {label: Flow, unit: L/s, formula: W/tau}
  faster:
    label: The faster run
    options: {small: {label: The small can}, large: {label: The large can}}
    formula: if(runs.1.Q > runs.2.Q, "small", "large")
"""


def words(response):
    return " ".join(strip_tags(response.text).split())


def send(client, work, answers, action="check", **options):
    return client.post(f"/work/{work.pk}/", {**answers, "form-action": action}, follow=True, **options)


def autosave(client, work, changes, revision=0, **options):
    body = {"revision": revision, "changes": changes}
    return client.post(f"/work/{work.pk}/draft/", body, content_type="application/json", **options)


def test_a_check_gives_verdicts_and_leads_to_the_first_slip(client, start):
    page = send(client, start(), CARRIED)
    assert "75%" in words(page)
    assert "Fix this first: Floor area" in words(page)
    assert re.findall(r'<div class="cell (\w+)', page.text) == ["bad", "info", "good", "good"]


def test_an_edited_field_loses_its_verdict_and_home_warns(client, start):
    work = start()
    send(client, work, CARRIED)
    assert "have not checked" not in words(client.get("/"))
    page = send(client, work, {"S": "6"}, "save")
    assert re.findall(r'id="v-(\w+)"', page.text) == ["V", "P", "W"]
    assert "have not checked" in words(client.get("/"))
    assert re.findall(r'id="v-(\w+)"', client.get(f"/work/{work.pk}/checks/1/").text) == ["S", "V", "P", "W"]


def test_text_that_is_no_number_uses_no_check_until_checked_anyway(client, start):
    work = start()
    send(client, work, CARRIED)
    typed = RIGHT | {"V": '"><b>сорок'}
    page = send(client, work, typed)
    assert "This is not a number" in words(page)
    assert "Check anyway" in words(page)
    assert 'id="v-' not in page.text
    assert 'value="&quot;&gt;&lt;b&gt;сорок"' in page.text
    assert "<b>сорок" not in page.text
    assert (get_draft(work).answers, work.submissions.count()) == (typed, 1)
    assert "Checks left 8 / 10" in words(send(client, work, typed, "check-anyway"))


def test_an_empty_form_is_no_attempt(client, start):
    work = start()
    assert "nothing to check" in words(send(client, work, dict.fromkeys(RIGHT, " ")))
    assert not work.submissions.exists()


def test_an_ambiguous_comma_is_asked_about_once_and_in_english_only(client, start):
    work = start()
    assert "Do you mean 6.000 or 6000?" in words(send(client, work, {"S": "6,000"}))
    assert not work.submissions.exists()
    send(client, work, {}, "check-anyway")
    assert "Do you mean" not in words(send(client, work, {"V": "30"}))
    send(client, work, {"P": "10,000"}, headers={"Accept-Language": "uk"})
    assert [check.mark.score for check in work.submissions.all()] == [0.25, 0.5, 0.75]


def test_an_old_page_without_scripts_overwrites_nothing_unannounced(client, start):
    work = start()
    save_draft(work, {"S": "6", "V": "30"})
    old_page = {"base-revision": "0", "shown-answers": "{}", "S": "7", "V": "", "P": "10", "W": ""}
    page = send(client, work, old_page)
    assert page.status_code == 409
    assert "Another window has saved “6” here" in words(page)
    assert 'value="7"' in page.text
    assert get_draft(work).answers == {"S": "6", "V": "30", "P": "10"}
    assert "newer entries from another window" in words(send(client, work, old_page | {"S": ""}))
    assert not work.submissions.exists()


def test_a_page_from_before_a_restore_loses_nothing_and_spends_no_check(client, start):
    work = start()
    save_draft(work, {"S": "5"})
    later = {"S": "6", "V": "30"}
    page = send(client, work, later | {"base-revision": "9", "shown-answers": json.dumps(later)})
    assert "Another window has saved “5” here" in words(page)
    assert 'value="6"' in page.text
    assert (get_draft(work).answers, work.submissions.count()) == ({"S": "5", "V": "30"}, 0)


def test_autosave_reads_the_number_and_reports_the_work_of_others(client, start):
    work = start()
    save_draft(work, {"P": "10", "W": "50"})
    answer = autosave(
        client, work, {"S": "60000 см²", "P": "11", "other": "1"}, headers={"Accept-Language": "uk"}
    ).json()
    assert answer["theirs"] == {"P": "10", "W": "50"}
    assert answer["shown"]["readings"]["S"] == "прочитано як 6\N{NO-BREAK SPACE}м²"
    assert answer["shown"]["progress"] == [3, 4]
    quiet = autosave(client, work, {}, answer["revision"]).json()
    assert quiet == {"revision": 2, "theirs": {}, "is_set_back": False, "is_replaced": False, "shown": None}


def test_autosave_redraws_only_the_plots_that_changed(client, start):
    work = start("coursework")
    assert autosave(client, work, {"F2": "1"}).json()["shown"]["drawings"] == {}
    assert list(autosave(client, work, {"pipe.1.Q": "1"}, 1).json()["shown"]["drawings"]) == ["plot-0", "plot-2"]


def test_the_pressure_body_is_drawn_only_once_the_student_has_got_that_far(client, start):
    work = start("coursework")
    assert autosave(client, work, {"rho": "1000"}).json()["shown"]["drawings"] == {}
    assert autosave(client, work, {"x_D": "0.4"}, 1).json()["shown"]["drawings"] == {"figure-1": ""}
    assert "<svg" in autosave(client, work, {"y_D": "0.3"}, 2).json()["shown"]["drawings"]["figure-1"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff",
        b"[]",
        b"[" * 9999,
        json.dumps({"revision": 0, "changes": {"S": 6}}),
        json.dumps({"revision": 0, "changes": {"S": "6"}, "replaces": {"S": 5}}),
    ],
)
def test_autosave_refuses_a_malformed_request(client, start, body):
    assert client.post(f"/work/{start().pk}/draft/", body, content_type="application/json").status_code == 400


def test_a_lab_shows_its_given_column_and_refuses_an_impossible_reading(client, start):
    work = start(LAB)
    page = send(client, work, {"runs.1.tau": "0", "runs.2.tau": "2000", "faster": "large"})
    assert "The book has the volumes in gallons." not in words(page)
    assert re.findall(r'class="given">(.*?)<', page.text) == ["2.5", "10"]
    assert "Time, row Small can: A time must be positive." in words(page)
    assert "outside the usual range" in words(page)
    assert '<option value="large" selected>The large can' in page.text
    assert "Check anyway" not in words(page)
    send(client, work, {}, "check-anyway")
    assert not work.submissions.exists()
    answers = {"runs.1.tau": "10", "runs.2.tau": "20", "runs.1.Q": "0.25", "runs.2.Q": "0.5"}
    assert "100%" in words(send(client, work, answers))


@pytest.mark.parametrize(("feedback", "shows_score"), [("score", True), ("after_deadline", False)])
def test_hidden_verdicts_and_scores_reach_no_page(client, start, feedback, shows_score):
    work = start(feedback=feedback, due_at=timezone.now() + timedelta(days=1))
    send(client, work, CARRIED)
    for path in ["/", f"/work/{work.pk}/", f"/work/{work.pk}/checks/", f"/work/{work.pk}/checks/1/"]:
        page = client.get(path)
        assert ("75" in words(page)) == shows_score, path
        assert not re.search(r'Wrong|to-fix"><|class="cell \w', page.text), path


def test_reference_values_stay_hidden_until_the_solution_is_released(client, start, student):
    work = start("coursework")
    # In variant 1 the air pressure is 1000 * 9.8 * (5 + 3 - 3) = 49000 Pa.
    pages = [send(client, work, {"p2_static": "1", "nozzle.1.p2": "30"}), autosave(client, work, {"nozzle.2.p2": "60"})]
    assert not any("49000" in page.text for page in pages)
    assert client.get(f"/work/{work.pk}/solution/").status_code == 404
    assignments.release_solutions(builders.instructor_of(student.course), work.part.assignment, confirmed=True)
    assert "49000" in client.get(f"/work/{work.pk}/solution/").text


def test_the_comments_of_overrides_are_shown_and_their_reasons_are_not(client, start, instructor):
    work = start()
    send(client, work, CARRIED)
    overrides.override_step(instructor, work.submissions.get(), "S", 0.5, reason="Pity", comment="Measure again.")
    overrides.override_total(instructor, work, Decimal(90), reason="Pity", comment="A good defence.")
    page = words(client.get(f"/work/{work.pk}/"))
    assert "credit for this step to 50%. Measure again." in page
    assert "A good defence." in page
    assert "Your mark 90 / 100" in page
    assert "Pity" not in page


def test_the_last_check_closes_the_form_but_the_draft_is_still_saved(client, start):
    work = start(max_checks=1)
    send(client, work, CARRIED)
    assert "All the checks are used" in words(send(client, work, RIGHT))
    assert (get_draft(work).answers, work.submissions.count()) == (RIGHT, 1)


def test_a_replaced_variant_can_still_be_read(client, start, student, instructor):
    work = start()
    send(client, work, RIGHT)
    variants.change_variant(instructor, work.part, student, "2", confirmed=True)
    assert "You have been given another variant" in words(client.get(f"/work/{work.pk}/")).partition("The task")[0]
    assert autosave(client, work, {}).json()["is_replaced"]


def test_home_gives_the_deadline_on_the_clocks_of_the_course(client, start):
    start([builders.BOX, LAB], due_at=datetime.fromisoformat("2099-10-21T15:00Z"))
    page = words(client.get("/", headers={"Accept-Language": "uk"}))
    assert page.count("21 жовтня 2099, 18:00 Київ") == 2


@pytest.mark.parametrize("shows_formulas", [True, False])
def test_formulas_are_shown_or_hidden_in_the_form_and_the_report_alike(client, start, shows_formulas):
    work = start(shows_formulas=shows_formulas)
    assert ("<math" in send(client, work, RIGHT).text) == shows_formulas
    assert ("<math" in client.get(f"/work/{work.pk}/checks/1/").text) == shows_formulas
    report = PdfReader(BytesIO(client.get(f"/work/{work.pk}/report.pdf").content))
    text = "".join("".join(page.extract_text().split()) for page in report.pages)
    assert "ШевченкоТарас" in text
    assert ("𝑆ℎ" in text) == shows_formulas


def test_the_report_can_be_turned_off(client, start):
    work = start(allows_report=False)
    assert "report.pdf" not in client.get(f"/work/{work.pk}/").text
    assert client.get(f"/work/{work.pk}/report.pdf").status_code == 404


def test_another_students_work_does_not_exist(client, start, group):
    assignment = start().part.assignment
    other = builders.make_student(group, "Ярема")
    builders.submit(other, assignment, RIGHT)
    assignments.release_solutions(builders.instructor_of(group.course), assignment, confirmed=True)
    work = builders.allocation_of(other, assignment)
    for page in ["", "checks/", "checks/1/", "solution/", "report.pdf"]:
        assert client.get(f"/work/{work.pk}/{page}").status_code == 404
    assert send(client, work, {"S": "1"}).status_code == autosave(client, work, {"S": "1"}).status_code == 404
    assert get_draft(work).answers == RIGHT
