"""Each limit stops the one who runs into it, and nobody else at their address. The API's are tested with the API."""

from datetime import timedelta

import pytest
import time_machine
from django.urls import reverse
from django.utils import timezone

from grading.services.checks import drafts
from grading.services.people import links
from tests.builders import BOX, PASSWORD, allocation_of, make_assignment, make_student, submit
from tests.grading.views.scene import client_of


def test_checks_are_limited_for_a_minute_and_the_text_is_kept(course, group, student):
    neighbour, box = make_student(group, "Бондар"), make_assignment(course, BOX, max_checks=None)
    allocation = allocation_of(student, box)
    client, address = client_of(student.user), reverse("student:work", args=[allocation.pk])
    with time_machine.travel(timezone.now(), tick=False) as clock:
        assert {submit(student, box, {"S": str(n)}).status for n in range(1, 21)} == {"submitted"}
        assert "Wait a minute" in client.post(address, {"S": "77", "form-action": "check"}, follow=True).text
        assert (allocation.submissions.count(), drafts.get_draft(allocation).answers) == (20, {"S": "77"})
        assert submit(neighbour, box, {"S": "9"}).status == "submitted"
        clock.shift(timedelta(seconds=61))
        assert submit(student, box, {"S": "77"}).status == "submitted"


def test_wrong_links_are_limited_but_a_good_one_still_opens(client, student):
    statuses = [client.get(reverse("link", args=[f"guess{n}"])).status_code for n in range(61)]
    assert statuses == [404] * 60 + [429]
    assert client.get(reverse("link", args=[links.reset_link(student.user).token])).status_code == 200


def test_behind_the_proxy_failures_elsewhere_do_not_lock_a_student_out(client, student, settings):
    def sign_in(password, forwarded_for):
        form = {"username": student.user.username, "password": password}
        return client.post(reverse("sign-in"), form, headers={"x-forwarded-for": forwarded_for}).status_code

    settings.USES_HTTPS = True
    for attempt in range(10):
        sign_in("wrong", f"198.51.100.{attempt}, 192.0.2.1")
    assert [sign_in(PASSWORD, address) for address in ("192.0.2.1", "192.0.2.2")] == [429, 302]


def test_a_visitor_who_speaks_as_a_proxy_does_not_escape_the_lock_out(client, student, settings):
    def sign_in(password, claimed):
        form = {"username": student.user.username, "password": password}
        return client.post(reverse("sign-in"), form, headers={"x-forwarded-for": claimed}, REMOTE_ADDR="192.0.2.9")

    settings.USES_HTTPS = True
    for attempt in range(10):
        sign_in("wrong", f"198.51.100.{attempt}")
    assert sign_in(PASSWORD, "198.51.100.77").status_code == 429


@pytest.mark.parametrize(("peer", "status"), [("127.0.0.1", 200), ("::ffff:127.0.0.1", 200), ("192.0.2.9", 301)])
def test_only_a_trusted_proxy_can_say_that_a_request_came_by_https(client, db, settings, peer, status):
    settings.USES_HTTPS = settings.SECURE_SSL_REDIRECT = True
    settings.SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    assert client.get("/sign-in/", headers={"x-forwarded-proto": "https"}, REMOTE_ADDR=peer).status_code == status


def test_guessing_at_many_names_leaves_two_tries_at_each_and_shuts_out_no_classmate(client, group, student):
    def sign_in(name, password="wrong", address="192.0.2.1"):
        return client.post(
            reverse("sign-in"), {"username": name, "password": password}, REMOTE_ADDR=address
        ).status_code

    target, classmate = student.user.username, make_student(group, "Бондар").user.username
    with time_machine.travel(timezone.now(), tick=False) as clock:
        assert {sign_in(f"name{n % 20}") for n in range(99)} == {200}
        assert [sign_in(target), sign_in(target), sign_in(target, PASSWORD)] == [200, 429, 429]
        assert [sign_in(classmate), sign_in(classmate, PASSWORD)] == [200, 302]
        assert [sign_in(target, address="192.0.2.2") for _ in range(3)] == [200] * 3
        clock.shift(timedelta(minutes=11))
        assert [sign_in(target), sign_in(target), sign_in(target, PASSWORD)] == [200, 200, 302]
