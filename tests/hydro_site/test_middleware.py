import gzip
import logging
import shutil

import pytest
from django.contrib.auth import authenticate
from django.db import OperationalError, connection
from django.http import HttpResponse

from hydro_site.logs import RedactingFormatter
from hydro_site.middleware import TextCompression
from tests.builders import PASSWORD, make_instructor


def test_health_needs_no_sign_in_or_known_host_but_a_database(client, db, monkeypatch):
    assert client.get("/health/", headers={"host": "web"}).json() == {"status": "ok"}

    def refuse():
        raise OperationalError

    with monkeypatch.context() as patch:
        patch.setattr(connection, "cursor", refuse)
        assert client.get("/health/").status_code == 503


def test_health_fails_on_a_full_disk(client, db, monkeypatch, tmp_path):
    full = shutil.disk_usage(tmp_path)._replace(free=4096)
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: full)
    response = client.get("/health/")
    assert (response.status_code, response.json()) == (503, {"status": "disk full"})


def test_health_fails_when_a_server_database_takes_no_write(client, db):
    if connection.vendor != "postgresql":
        pytest.skip("The embedded database's disk is looked at directly.")
    with connection.cursor() as cursor:
        cursor.execute("SET TRANSACTION READ ONLY")
    assert client.get("/health/").status_code == 503


def test_the_api_answers_in_json_when_the_database_is_down(client, db, monkeypatch):
    def refuse():
        raise OperationalError

    client.raise_request_exception = False
    with monkeypatch.context() as patch:
        patch.setattr(connection, "cursor", refuse)
        response = client.get("/api/v1/courses/", headers={"authorization": f"Bearer {'a' * 64}"})
    assert (response.status_code, response.json()["code"], response["Retry-After"]) == (503, "unavailable", "30")


@pytest.mark.parametrize("cookie", ['"abcdefgh\\000ijklmnop"', "abcdefgh\x00ijklmnop", "x" * 5000])
def test_a_damaged_session_cookie_leads_to_signing_in(client, db, cookie):
    assert client.get("/", headers={"cookie": f"sessionid={cookie}"}).url.startswith("/sign-in/")


def test_static_files_are_served_compressed_without_being_collected(client):
    url = "/static/django_htmx/django-htmx.js"
    response = client.get(url, headers={"accept-encoding": "gzip"})
    assert b"htmx" in gzip.decompress(response.getvalue())
    assert "default-src 'self'" in response["Content-Security-Policy"]
    assert "unsafe" not in response["Content-Security-Policy"]
    again = client.get(url, headers={"accept-encoding": "gzip", "if-modified-since": response["Last-Modified"]})
    assert (again.status_code, again.getvalue()) == (304, b"")


def test_an_oversized_request_is_refused_by_its_declared_length(client):
    response = client.post("/api/v1/courses/", b"{}", content_type="application/json", CONTENT_LENGTH=str(5 * 2**20))
    assert (response.status_code, response.json()["code"]) == (413, "too_large")
    assert "4 MB" in response.json()["detail"]


def test_one_students_failures_do_not_lock_out_the_classroom(rf, db):
    def sign_in(username, password):
        return authenticate(rf.post("/sign-in/"), username=username, password=password)

    forgetful, neighbour = make_instructor("forgetful"), make_instructor("neighbour")
    assert sign_in(" Forgetful ", PASSWORD) == forgetful
    for attempt in range(10):
        sign_in("FORGETFUL" if attempt % 2 else "forgetful", "wrong")
    assert (sign_in("forgetful", PASSWORD), sign_in("neighbour", PASSWORD)) == (None, neighbour)


@pytest.mark.parametrize(
    "message",
    [
        "Not Found: /link/s3cret/",
        "Authorization: Bearer s3cret",
        "cannot connect to redis://:s3cret@redis/0",
        'violates a constraint\nDETAIL:  Failing row contains (1, {"rho": "s3cret"}).',
    ],
)
def test_the_log_keeps_secrets_out(message):
    logged = RedactingFormatter().format(logging.makeLogRecord({"msg": message}))
    assert ("s3cret" in logged, logged[:10]) == (False, message[:10])


def test_a_long_page_is_compressed_whole_and_padded_at_random(rf):
    page = "".join(f"<td>Рядок {n}</td>" for n in range(10_000))
    compress = TextCompression(lambda request: HttpResponse(page))
    responses = [compress(rf.get("/", headers={"accept-encoding": "gzip, br"})) for _ in range(10)]
    assert {gzip.decompress(response.content).decode() for response in responses} == {page}
    assert all(int(response["Content-Length"]) == len(response.content) < len(page) / 4 for response in responses)
    assert len({len(response.content) for response in responses}) > 1
    assert (responses[0]["Content-Encoding"], responses[0]["Vary"]) == ("gzip", "Accept-Encoding")
    assert compress(rf.get("/")).text == page
