import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grading.services.checks import overrides
from grading.services.grades import extensions
from grading.services.setup import assignments, teams
from tests import builders
from tests.grading.api.scene import ROOT, client_of


def call(client, method, path, body=None, status=200, **options):
    response = getattr(client, method)(ROOT + path, body, **options)
    assert response.status_code == status, response.content.decode()
    return response.json() if response.content else None


def points(api, scene):
    rows = call(api, "get", f"courses/{scene.course.pk}/grade-sheet/")["students"]
    return next(row["total"] for row in rows if row["id"] == scene.student.pk)


def test_from_a_class_list_to_variants(instructor):
    api = client_of(instructor)
    course = call(api, "post", "courses/", {"title": "Гази"}, 201)["id"]
    text = "ПІБ;Залікова;Група\nҐудзь Євген;21-017;ТЕ-21\nЖук Іван;007;ТЕ-21"
    assert call(api, "post", f"courses/{course}/class-list/", {"text": text, "preview": True})["created"] == []
    upload = {"file": SimpleUploadedFile("list.csv", text.encode("cp1251"))}
    first, second = call(api, "post", f"courses/{course}/class-list/", upload, format="multipart")["created"]
    again = call(api, "post", f"courses/{course}/class-list/", {"text": text})
    assert ([line["existing"] for line in again["lines"]], again["created"]) == ([first["id"], second["id"]], [])

    body = {"parts": [{"worksheet": "coursework", "points": 60}], "due_at": "2026-10-21T18:00"}
    assignment = call(api, "post", f"courses/{course}/assignments/", body, 201)
    assert (assignment["due_at"], assignment["max_points"]) == ("2026-10-21T15:00:00Z", 60)  # Kyiv's summer time.
    path = f"assignments/{assignment['id']}/"
    extension = call(api, "post", path + "extensions/", {"student": first["id"], "days": 7}, 201)
    assert extension["due_at"] == "2026-10-28T16:00:00Z"

    plan = call(api, "post", path + "hand-out/", {"rule": "position", "preview": True})
    assert ([line["variant"] for line in plan["lines"]], call(api, "get", path + "variants/")["count"]) == (
        ["1", "2"],
        0,
    )
    call(api, "post", path + "hand-out/", {"rule": "position"})
    call(api, "post", path + "variants/", {"student": second["id"], "variant": "17"})
    held = call(api, "get", path + "variants/")["results"]
    assert {item["student"]: item["variant"] for item in held} == {first["id"]: "1", second["id"]: "17"}


def test_a_class_list_with_an_error_imports_nobody(api, scene):
    body = {"text": "ПІБ;Email\nЖук Іван;a@b.ua\nТкач Олена;x", "group": scene.group.pk}
    assert "Row 3, column B" in call(api, "post", f"courses/{scene.course.pk}/class-list/", body, 400)["detail"]
    assert scene.course.enrolments.count() == 2


def test_a_student_moves_leaves_and_comes_back_with_their_mark(api, scene):
    course, student = f"courses/{scene.course.pk}/", f"students/{scene.student.pk}/"
    group = call(api, "post", course + "groups/", {"name": "ТЕ-22"}, 201)["id"]
    moved = call(api, "patch", student, {"group": group, "given_names": "Олег"})
    assert call(api, "get", course + "students/", {"group": group})["results"] == [moved]
    assert moved["given_names"] == "Олег"
    call(api, "delete", student, status=204)
    assert [item["id"] for item in call(api, "get", course + "students/?has_left=true")["results"]] == [moved["id"]]
    call(api, "post", student + "restore/")
    assert points(api, scene) == 7.5


@pytest.mark.parametrize("name", ["course", "group", "student", "assignment"])
def test_what_was_read_can_be_sent_back(api, scene, name):
    path = f"{name}s/{getattr(scene, name).pk}/"
    read = call(api, "get", path)
    assert call(api, "patch", path, read) == read


def test_a_submission_has_verdicts_and_reference_values(api, scene):
    found = call(api, "get", f"submissions/{scene.submission.pk}/")
    assert {name: step["verdict"] for name, step in found["steps"].items()} == {
        "S": "wrong",
        "V": "carried",
        "P": "right",
        "W": "right",
    }
    assert {name: step["value"] for name, step in found.pop("reference").items()} == {"S": 6, "V": 30, "P": 10, "W": 50}
    assert (found["score"], found["answers"], found["is_counted"]) == (0.75, builders.CARRIED, True)
    listed = f"assignments/{scene.assignment.pk}/submissions/"
    assert call(api, "get", listed, {"student": scene.student.pk})["results"] == [found]
    assert call(api, "get", listed, {"student": scene.classmate.pk})["results"] == []


def test_overrides_change_the_grade_sheet_until_removed(api, scene):
    body = {"step": "S", "credit": 0.5, "reason": "A slip of the pen"}
    call(api, "post", f"submissions/{scene.submission.pk}/overrides/", body, 201)
    assert call(api, "get", f"submissions/{scene.submission.pk}/")["steps"]["S"]["credit"] == 0.5
    total = call(api, "post", f"variants/{scene.variant.pk}/overrides/", {"points": 3, "reason": "Copied"}, 201)
    assert points(api, scene) == 3
    call(api, "delete", f"overrides/{total['id']}/", status=204)
    assert points(api, scene) == 8.75


def test_changing_the_variant_of_submitted_work_must_be_confirmed(api, scene):
    path, body = f"assignments/{scene.assignment.pk}/variants/", {"student": scene.student.pk, "variant": "3"}
    assert call(api, "post", path, body, 400)["code"] == "has_submissions"
    assert call(api, "post", path, body | {"confirmed": True})["variant"] == "3"
    assert [item["id"] for item in call(api, "get", path + "?is_replaced=true")["results"]] == [scene.variant.pk]


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("let_none_fall", "after"), [(False, 5), (True, 7.5)])
def test_a_regrade_is_previewed_then_confirmed(api, scene, let_none_fall, after):
    body = {"settings": {"carried_credit": 0}}
    path = f"regrades/{call(api, 'post', f'assignments/{scene.assignment.pk}/regrades/', body, 201)['id']}/"
    (change,) = call(api, "get", path + "changes/")["results"]
    assert (change["old_points"], change["new_points"], points(api, scene)) == (7.5, 5, 7.5)
    done = call(api, "post", path + "confirm/", {"let_none_fall": let_none_fall})
    assert (done["state"], done["progress"]) == ("done", {"done": 1, "total": 1, "failures": 0})
    assert points(api, scene) == after


@pytest.mark.django_db(transaction=True)
def test_changing_a_marking_setting_regrades(api, scene):
    assert call(api, "patch", f"assignments/{scene.assignment.pk}/", {"carried_credit": 0.5})["carried_credit"] == 0.5
    assert points(api, scene) == 6.25


def test_the_grade_sheet_in_every_format(api, scene):
    url = f"{ROOT}courses/{scene.course.pk}/grade-sheet/"
    rows = {row["family_name"]: row for row in api.get(url, {"format": "json"}).json()["students"]}
    assert (rows["=1+1"]["record_book"], rows["=1+1"]["marks"]) == ("007", [{"variant": "1", "points": 7.5}])
    assert "'=1+1,,ГТ-21/1,007," in api.get(url + "?format=csv", headers={"Accept": "text/csv"}).text
    assert ";7,5;7,5;75;C;добре;" in api.get(url + "?format=csv", headers={"Accept-Language": "uk"}).text
    page = openpyxl.load_workbook(io.BytesIO(api.get(url, {"format": "xlsx", "group": scene.group.pk}).content)).active
    assert {"=1+1", "007", 7.5} <= {value for row in page.values for value in row}
    assert api.get(url + "?format=pdf").content.startswith(b"%PDF")
    assert all(",007," in api.get(url, {"format": name}).text for name in ("moodle", "canvas"))
    (left_out,) = api.get(url + "left-out/?format=moodle").json()["results"]
    assert (left_out["student"], left_out["code"]) == (scene.classmate.pk, "no_email")
    assert api.get(url + "?format=doc").json()["fields"].keys() == {"format"}


@pytest.mark.parametrize(
    ("feedback", "score", "has_steps"), [("steps", 0.75, True), ("score", 0.75, False), ("after_deadline", None, False)]
)
def test_a_student_sees_only_what_the_assignment_shows(scene, feedback, score, has_steps):
    assignments.update_assignment(scene.instructor, scene.assignment, feedback=feedback)
    own = client_of(scene.student.user)
    assert [(item["id"], item["role"]) for item in call(own, "get", "courses/")["results"]] == [
        (scene.course.pk, "student")
    ]
    (assignment,) = call(own, "get", "my/assignments/")["results"]
    (check,) = call(own, "get", f"my/variants/{assignment['parts'][0]['variant_id']}/submissions/")["results"]
    assert (check["score"], assignment["parts"][0]["score"], bool(check["steps"])) == (score, score, has_steps)
    assert assignment["points"] == (score and 7.5)
    assert "reference" not in check
    assert all(
        step.keys() == {"verdict", "slip", "about", "credit", "weight", "is_overridden"}
        for step in (check["steps"] or {}).values()
    )


def test_queries_do_not_grow_with_the_students(api, scene):
    course, assignment = f"courses/{scene.course.pk}/", f"assignments/{scene.assignment.pk}/"
    paths = [
        *(course + name for name in ("students/", "groups/", "assignments/", "grade-sheet/left-out/?format=moodle")),
        *(f"{course}grade-sheet/?format={name}" for name in ("json", "csv", "xlsx", "pdf", "moodle", "canvas")),
        *(assignment + name for name in ("variants/", "submissions/", "overrides/", "extensions/", "regrades/")),
        f"assignments/{scene.teamwork.pk}/teams/",
    ]

    def count(path):
        with CaptureQueriesContext(connection) as queries:
            assert api.get(ROOT + path).status_code == 200
        return len(queries)

    count(paths[0])  # The first request also starts the rate limit's record.
    before = {path: count(path) for path in paths}
    for student in builders.make_students(scene.group, 4):
        submission = builders.submit(student, scene.assignment, builders.HALF).submission
        overrides.override_step(scene.instructor, submission, "S", 1, reason="Seen")
        extensions.grant_extension(scene.instructor, scene.assignment, student, days=1)
        teams.create_team(scene.instructor, scene.teamwork, scene.group, [student])
    assert {path: count(path) for path in paths} == before
