import io

import pytest
from django.core.management import call_command
from rest_framework.test import APIClient
from rest_framework.throttling import SimpleRateThrottle

from grading.services.people import accounts
from tests import builders
from tests.grading.api.scene import ROOT, client_of

COURSES = ROOT + "courses/"


def test_the_schema_is_valid_and_has_no_warnings():
    output = io.StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=output)
    assert "/api/v1/courses/{id}/grade-sheet/" in output.getvalue()
    assert "scheme: bearer" in output.getvalue()


def test_lists_are_paged(instructor):
    ids = [builders.make_course(instructor).pk for _ in range(3)]
    builders.make_course()
    api = client_of(instructor)
    first = api.get(COURSES, {"page_size": 2}).json()
    last = api.get(first["next"]).json()
    assert ([course["id"] for course in first["results"] + last["results"]], last["next"]) == (ids, None)


@pytest.mark.parametrize(
    "header", ["Bearer", "Bearer a b", "Bearer " + "0" * 64, "Bearer \0", "Bearer ÿ", "Basic eDp5"]
)
def test_a_bad_token_is_a_401(db, header):
    response = APIClient().get(COURSES, HTTP_AUTHORIZATION=header)
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")


def test_a_revoked_token_stops_working(instructor):
    api = client_of(instructor)
    accounts.revoke_token(instructor, accounts.tokens(instructor).get())
    assert api.get(COURSES).status_code == 401


def test_rate_limits_spare_others_at_the_same_address(instructor, monkeypatch):
    monkeypatch.setattr(SimpleRateThrottle, "THROTTLE_RATES", {"user": "2/min", "bad_token": "2/min"})
    busy, guesser = client_of(instructor), APIClient(headers={"Authorization": "Bearer abc"})
    assert [busy.get(COURSES).status_code for _ in range(3)] == [200, 200, 429]
    assert [guesser.get(COURSES).status_code for _ in range(3)] == [401, 401, 429]
    assert int(busy.get(COURSES)["Retry-After"]) <= 60
    assert client_of(builders.make_instructor()).get(COURSES).status_code == 200


@pytest.mark.parametrize(
    "body",
    [
        *(r'{"title": "a\u0000"}', r'{"\ud800": 1}', b'{"title": "\xff"}', "[]", "null", "{", "[" * 100_000),
        *(
            '{"title": "a", "grading_scale": 1e999}',
            '{"title": %s}' % ("9" * 5000),
            '{"title": "a", "time_zone": "../"}',
        ),
    ],
    ids=range(10),
)
def test_a_bad_body_is_a_400(instructor, body):
    response = client_of(instructor).post(COURSES, body, content_type="application/json")
    assert (response.status_code, bool(response.json()["detail"])) == (400, True)


def test_a_backslash_before_u0000_is_ordinary_text(instructor):
    assert client_of(instructor).post(COURSES, {"title": r"\u0000"}).json()["title"] == r"\u0000"


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"titel": "a"}, "titel"),
        ({"carried_credit": "nan"}, "carried_credit"),
        ({"due_at": "9999-12-31T23:59:59Z"}, "due_at"),
        ({"max_checks": 10**30}, "max_checks"),
        ({"groups": [10**30]}, "groups.0"),
        ({"opens_at": "2101-01-01T00:00Z"}, "due_at"),
    ],
)
def test_a_refusal_names_its_field(api, scene, body, field):
    response = api.patch(f"{ROOT}assignments/{scene.assignment.pk}/", body)
    assert (response.status_code, list(response.json()["fields"])) == (400, [field])


def test_errors_follow_the_language_and_name_the_valid_values(api, scene):
    body = {"student": scene.classmate.pk, "variant": "9"}
    refusal = api.post(
        f"{ROOT}assignments/{scene.assignment.pk}/variants/", body, headers={"Accept-Language": "uk"}
    ).json()
    assert refusal["code"] == "unknown_variant"
    assert "варіант" in refusal["detail"].lower()
    assert "3" in refusal["detail"]


def test_a_huge_id_is_a_404(api):
    assert api.get(f"{COURSES}{10**30}/").json() == {"detail": "Not found.", "code": "not_found"}
