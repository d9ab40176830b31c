"""Every method of every API URL, as each kind of caller."""

from django.db import transaction
from django.urls import reverse

from grading.api.urls import urlpatterns
from tests import builders
from tests.grading.api.scene import client_of

CALLERS = ("stranger", "student", "classmate", "instructor", "colleague")
PUBLIC = (200, 200, 200, 200, 200)
SIGNED_IN = (401, 200, 200, 200, 200)


def instructor_gets(status):
    return (401, 404, 404, status, 404)


# A 400 is the instructor's empty body being refused, or the refusal to delete something that holds work.
READS, REFUSED = instructor_gets(200), instructor_gets(400)
CREATES, DELETES = instructor_gets(201), instructor_gets(204)

# URL name: the scene's object whose id is in the URL, and for each method the statuses of CALLERS.
TABLE = {
    "courses": (None, {"get": SIGNED_IN, "post": (401, 403, 403, 400, 400)}),
    "course": ("course", {"get": READS, "patch": READS, "delete": REFUSED}),
    "course-copy": ("course", {"post": REFUSED}),
    "groups": ("course", {"get": READS, "post": REFUSED}),
    "group": ("group", {"get": READS, "patch": READS, "delete": REFUSED}),
    "grade-sheet": ("course", {"get": READS}),
    "left-out": ("course", {"get": REFUSED}),
    "students": ("course", {"get": READS, "post": REFUSED}),
    "class-list": ("course", {"post": REFUSED}),
    "student": ("student", {"get": READS, "patch": READS, "delete": DELETES}),
    "student-restore": ("student", {"post": READS}),
    "assignments": ("course", {"get": READS, "post": REFUSED}),
    "assignment": ("assignment", {"get": READS, "patch": READS, "delete": REFUSED}),
    "parts": ("assignment", {"post": REFUSED}),
    "part": ("part", {"patch": READS, "delete": REFUSED}),
    "extensions": ("assignment", {"get": READS, "post": REFUSED}),
    "extension": ("extension", {"delete": DELETES}),
    "many-extensions": ("assignment", {"post": REFUSED}),
    "excusals": ("assignment", {"get": READS, "post": REFUSED}),
    "excusal": ("excusal", {"delete": DELETES}),
    "typed-marks": ("column", {"get": READS, "post": REFUSED}),
    "student-grades": ("student", {"get": READS}),
    "my-grades": (None, {"get": SIGNED_IN}),
    "hand-out": ("assignment", {"post": REFUSED}),
    "variants": ("assignment", {"get": READS, "post": REFUSED}),
    "variant": ("variant", {"get": READS}),
    "teams": ("teamwork", {"get": READS, "post": REFUSED}),
    "team": ("team", {"delete": DELETES}),
    "submissions": ("assignment", {"get": READS}),
    "submission": ("submission", {"get": READS}),
    "overrides": ("assignment", {"get": READS}),
    "step-override": ("submission", {"post": REFUSED}),
    "total-override": ("variant", {"post": REFUSED}),
    "override": ("override", {"delete": DELETES}),
    "regrades": ("assignment", {"get": READS, "post": CREATES}),
    "regrade": ("regrade", {"get": READS}),
    "regrade-changes": ("regrade", {"get": READS}),
    "regrade-confirm": ("regrade", {"post": READS}),
    "regrade-cancel": ("regrade", {"post": READS}),
    "my-assignments": (None, {"get": SIGNED_IN}),
    "my-submissions": ("variant", {"get": (401, 200, 404, 404, 404)}),
    "schema": (None, {"get": PUBLIC}),
    "docs": (None, {"get": PUBLIC}),
}

# What the course's assistant may do, and then gets as its instructor does. Otherwise they are as a classmate.
ASSISTANT = {
    "get": {
        *("course", "groups", "group", "students", "student", "teams", "assignments", "assignment", "extensions"),
        *("variants", "variant", "submissions", "submission", "overrides", "grade-sheet", "left-out"),
        *("excusals", "typed-marks", "student-grades"),
    },
    "post": {"step-override", "total-override", "typed-marks"},
    "delete": {"override"},
}


def test_the_table_has_every_method_of_every_url():
    methods = ("get", "post", "put", "patch", "delete")
    served = {(url.name, name) for url in urlpatterns for name in methods if hasattr(url.callback.view_class, name)}
    assert served == {(name, method) for name, (_, statuses) in TABLE.items() for method in statuses}


def test_each_caller_gets_what_the_table_says(scene):
    colleague = builders.instructor_of(builders.make_course())
    users = (None, scene.student.user, scene.classmate.user, scene.instructor, colleague)
    clients = [client_of(user) for user in users]
    assistant, administrator = (
        client_of(builders.make_assistant(scene.course)),
        client_of(builders.make_administrator()),
    )

    def status(client, name, subject, method):
        url = reverse(f"api:{name}", args=[getattr(scene, subject).pk] if subject else [])
        with transaction.atomic():
            response = getattr(client, method)(url, {})
            transaction.set_rollback(True)
        return response.status_code

    found = {
        name: (subject, {method: tuple(status(client, name, subject, method) for client in clients) for method in row})
        for name, (subject, row) in TABLE.items()
    }
    assert found == TABLE
    for name, (subject, row) in TABLE.items():
        for method, (_, _, as_classmate, as_instructor, as_colleague) in row.items():
            expected = (as_instructor if name in ASSISTANT.get(method, ()) else as_classmate, as_colleague)
            got = tuple(status(client, name, subject, method) for client in (assistant, administrator))
            assert got == expected, (name, method)


def test_a_session_is_no_token(client, scene):
    client.force_login(scene.instructor)
    assert client.get(reverse("api:courses")).status_code == 401


def test_a_body_cannot_name_what_belongs_to_another_course(api, scene):
    group = builders.make_group()
    stranger, version = builders.make_student(group), builders.make_version(group.course)
    attempts = [
        ("patch", "student", scene.student, {"group": group.pk}),
        ("post", "students", scene.course, {"family_name": "Жук", "group": group.pk}),
        ("post", "class-list", scene.course, {"text": "Жук Іван", "group": group.pk}),
        ("get", "grade-sheet", scene.course, {"group": group.pk}),
        ("patch", "assignment", scene.assignment, {"groups": [group.pk]}),
        ("post", "parts", scene.assignment, {"version": version.pk}),
        ("post", "extensions", scene.assignment, {"student": stranger.pk, "days": 1}),
        ("post", "many-extensions", scene.assignment, {"students": [stranger.pk], "days": 1}),
        ("post", "excusals", scene.assignment, {"student": stranger.pk}),
        ("post", "typed-marks", scene.column, {"marks": [{"student": stranger.pk, "points": 1}]}),
        ("patch", "assignment", scene.assignment, {"group_deadlines": {group.pk: "2099-01-01T00:00"}}),
        ("post", "variants", scene.assignment, {"student": stranger.pk, "variant": "1"}),
        ("post", "teams", scene.teamwork, {"group": scene.group.pk, "students": [stranger.pk]}),
        ("post", "regrades", scene.assignment, {"parts": [{"id": scene.part.pk, "version": version.pk}]}),
    ]
    for method, name, subject, body in attempts:
        response = getattr(api, method)(reverse(f"api:{name}", args=[subject.pk]), body)
        assert (name, response.status_code, response.json()["code"]) == (name, 400, "does_not_exist")
