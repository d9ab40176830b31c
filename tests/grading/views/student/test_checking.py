"""The requests that the page's script makes: a check in place, a working, an autosave and a paste."""

import html
import json
import re
from datetime import UTC, datetime
from random import Random

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils.html import strip_tags

from grading.models import DiagnosedWorking, User
from grading.services.checks import marks, overrides
from grading.services.checks.drafts import get_draft, save_draft
from grading.services.people.personal_data import export_student
from tests import builders
from tests.builders import CARRIED, RIGHT
from tests.grading.views.scene import client_of

FAR_AHEAD = datetime(2099, 1, 1, tzinfo=UTC)


class Page:
    """Keeps what the script keeps."""

    def __init__(self, client, work):
        self.client, self.work, self.address = client, work, f"/work/{work.pk}/"
        self.revision, self.stamps = get_draft(work).revision, self.served_stamps()

    def served_stamps(self):
        return json.loads(html.unescape(re.search('data-stamps="(.*?)"', self.client.get(self.address).text)[1]))

    def post(self, path, **content):
        return self.client.post(self.address + path, content, "application/json", headers={"Accept-Language": "en"})

    def type(self, changes):
        answer = self.post("draft/", revision=self.revision, changes=changes).json()
        self.revision = answer["revision"]
        return answer

    def check(self, **wishes):
        version = self.work.part.snapshot_id
        answer = self.post("check/", revision=self.revision, version=version, stamps=self.stamps, **wishes).json()
        self.stamps = {name: stamp for name, stamp in (self.stamps | answer["stamps"]).items() if stamp}
        return answer

    def diagnose(self, field, working):
        self.type({f"working-{field}": working})
        return words(self.check(diagnose=field)["slots"].get(f"workings-{field}", ""))


def words(markup):
    return " ".join(html.unescape(strip_tags(markup)).split())


@pytest.fixture
def opened(client, start, settings):
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
    return lambda *arguments, **rules: Page(client, start(*arguments, **rules))


def test_a_check_is_answered_with_only_what_it_changed(opened):
    page = opened(max_checks=2)
    page.type(CARRIED)
    first = page.check()
    assert {name: look[0] for name, look in first["cells"].items()} == {
        "S": "bad to-fix",
        "V": "info",
        "P": "good",
        "W": "good",
    }
    assert first["said"] == "Check 1: your score is 75%."
    assert "Checks left 1 / 2" in words(first["parts"]["facts"])
    assert page.stamps == page.served_stamps()

    page.type({"S": "6", "V": "30"})
    second = page.check()
    assert (set(second["cells"]), set(second["slots"])) == ({"S", "V"}, {"verdict-S", "verdict-V", "workings-S"})
    assert "All the checks are used" in second["parts"]["terms"]
    assert second["is_closed"]
    assert page.stamps == page.served_stamps()
    assert [one.answers for one in page.work.submissions.all()] == [CARRIED, RIGHT]


@pytest.mark.parametrize("feedback", ["score", "after_deadline"])
def test_hidden_verdicts_stay_hidden_and_no_working_is_diagnosed(opened, feedback):
    page = opened(feedback=feedback, due_at=FAR_AHEAD)
    page.type(CARRIED | {"working-S": "2·3"})
    for answer in (page.check(), page.check(diagnose="S"), page.check(diagnose="P")):
        assert (answer["cells"], answer["slots"], answer["stamps"]) == ({}, {}, {})
        assert ("75%" in json.dumps(answer)) == (feedback == "score")
    assert not DiagnosedWorking.objects.exists()


def test_what_stops_a_check_is_said_and_uses_none(opened):
    page = opened()
    assert page.check()["said"] == "There is nothing to check yet. No check was used."
    page.type({"S": "six"})
    assert "These fields could not be read" in page.check()["parts"]["obstacles"]
    assert not page.work.submissions.exists()
    assert page.check(anyway=True)["parts"]["obstacles"] == ""
    assert "checked already" in page.check(anyway=True)["said"]
    assert page.work.submissions.count() == 1


def test_a_page_that_is_out_of_date_checks_nothing_unseen(opened):
    page = opened()
    page.type({"S": "6"})
    save_draft(page.work, {"S": "7"})
    assert page.post("check/", revision=page.revision, version="", stamps={}).status_code == 409
    assert not page.work.submissions.exists()
    assert page.post("check/", revision=2, version="earlier", stamps={}).json() == {"must_reload": True}
    odd = {"": [], "verdicts-": 1, "workings-x": {}, "S": None}
    assert page.post("check/", revision=2, version=page.work.part.snapshot_id, stamps=odd).status_code == 200


def test_a_work_that_is_too_slow_to_mark_says_so(opened, monkeypatch):
    monkeypatch.setattr(marks, "SECONDS_FOR_A_CHECK", 0)
    page = opened(max_checks=1)
    page.type(RIGHT)
    answer = page.check()
    assert "No check was used" in answer["parts"]["summary"]
    assert "Checks left 1 / 1" in words(answer["parts"]["facts"])


def test_a_working_is_read_for_free_and_diagnosed_once_for_each_check(opened, student):
    page = opened()
    page.type(RIGHT | {"V": "48"})
    score = page.check()["parts"]["summary"]
    keyed = words(page.type({"working-V": "6·8"})["keyed"]["working-V"])
    assert "= 48" in keyed
    assert "6 ← S" in keyed
    assert "nothing to go on" in page.diagnose("V", "30")
    assert "the number “8” is not the one" in page.diagnose("V", "6·8")
    assert page.diagnose("V", "6·5") == page.diagnose("S", "2·3") == ""
    assert list(DiagnosedWorking.objects.values_list("step", "text", "finding", "at")) == [("V", "6·8", "number", "8")]
    assert (page.work.submissions.count(), page.check()["parts"]["summary"].count("75%")) == (1, score.count("75%"))

    page.type({"V": "300"})
    assert "The working is sound" in page.check()["slots"]["workings-V"]
    page.type({"V": "3000"})
    assert "Find the mistake" in page.check()["slots"]["workings-V"]

    instructor = builders.instructor_of(student.course)
    seen = client_of(instructor).get(f"/teach/work/{page.work.pk}/?check=1", headers={"Accept-Language": "en"})
    assert "Working: 6·8" in words(seen.text)
    assert "the number “8”" in words(seen.text)
    (exported,) = export_student(instructor, student)["work"]
    assert exported["draft"]["workings"] == {"V": "6·5", "S": "2·3"}
    assert exported["checks"][0]["workings"] == [{"step": "V", "text": "6·8", "finding": "number", "at": "8"}]


def test_an_accepted_step_offers_no_working(opened, student):
    page = opened()
    page.type(CARRIED)
    page.check()
    overrides.override_step(builders.instructor_of(student.course), page.work.submissions.get(), "S", 1, reason="Why")
    assert "workings-S" not in page.served_stamps()


def test_a_working_without_scripts_stays_text_and_is_merged_like_an_answer(opened):
    page = opened()
    page.type(CARRIED)
    page.check()
    script = '"><script>f()</script>'
    assert script not in page.type({"working-S": script})["keyed"]["working-S"]
    assert script not in page.client.get(page.address).text
    form = {"working-S": "2·2·2 + 3", "diagnose-working": "S"}
    assert page.client.post(page.address, form | {"base-revision": 1}).status_code == 409
    shown = page.client.post(page.address, form | {"base-revision": 2}, follow=True)
    assert "Check the formula itself" in shown.text
    assert (get_draft(page.work).answers, page.work.submissions.count()) == (CARRIED, 1)


@pytest.mark.parametrize("worksheet", ["coursework", "lab-5"])
def test_what_an_autosave_leaves_out_has_not_changed(opened, worksheet):
    page, rng = opened(worksheet), Random(1)
    right = builders.right_answers(page.work)
    shown = page.type(right)["shown"]
    left_out = 0
    for name in [name for name in rng.sample(sorted(right), 14) for _ in range(2)]:
        text = rng.choice(["", "0", "-4", "2,5", "7", "1,234", "x", "1e9", right[name]])
        answer = page.type({name: text})["shown"]
        left_out += "remarks" not in answer
        shown |= answer
        whole = page.post("draft/", revision=0, changes={name: text}).json()["shown"]
        assert [shown[part] for part in ("remarks", "tones", "progress")] == [
            whole["remarks"],
            whole["tones"],
            whole["progress"],
        ]
    assert left_out


def test_the_queries_of_a_rush_stay_few(opened):
    """At a deadline each of these is made thousands of times a minute. Savepoints stand for transactions here."""
    page = opened(max_checks=9, due_at=FAR_AHEAD)
    page.type(RIGHT)
    page.check()
    with CaptureQueriesContext(connection) as saving:
        page.type(CARRIED)
    assert len(saving) == 2
    with CaptureQueriesContext(connection) as checking:
        page.check()
    assert len(checking) <= 26


def test_reading_ahead_lets_nobody_in(opened, student):
    page = opened()
    page.type({"S": "6"})

    def status(client):
        content = {"revision": 1, "changes": {"S": "7"}}
        return client.post(f"{page.address}draft/", content, "application/json").status_code

    assert status(client_of(builders.make_student(student.group, "Ярема").user)) == 404
    with time_machine.travel(FAR_AHEAD):
        assert status(page.client) == 302
    signed_in = client_of(student.user)
    User.objects.filter(pk=student.user.pk).update(is_active=False)
    assert status(signed_in) == 302
    User.objects.filter(pk=student.user.pk).update(is_active=True)
    signed_in = client_of(student.user)
    User.objects.filter(pk=student.user.pk).update(password="changed")
    assert status(signed_in) == 302
    assert get_draft(page.work).answers == {"S": "6"}


def test_a_paste_is_placed_but_not_saved(opened):
    page = opened()
    assert page.post("paste/", field="V", text="30\n10").json() == {
        "texts": {"V": "30", "P": "10"},
        "left_out": 0,
        "notes": [],
    }
    for text in ("1\t" * 60_000, "\n\n"):
        answer = page.post("paste/", field="V", text=text).json()
        assert (answer["texts"], len(answer["notes"])) == ({}, 1)
    assert get_draft(page.work).answers == {}
