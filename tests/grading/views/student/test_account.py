from urllib.parse import urlsplit

import pytest
from django.test import Client

from grading.models import User
from grading.services.people import links
from grading.views.display import percent
from tests import builders

NEW_PASSWORD = {"new_password1": "тиха вода 2026", "new_password2": "тиха вода 2026"}


def path_of(link):
    return urlsplit(link.url).path


def slip_path(enrolment):
    return path_of(links.issue_links(builders.instructor_of(enrolment.course), [enrolment])[0].link)


def test_a_link_sets_the_password_once_and_survives_bad_tries(client, student):
    path = slip_path(student)
    assert student.user.username in client.get(path).text
    assert "The two passwords differ" in client.post(path, NEW_PASSWORD | {"new_password2": "інша"}).text
    assert "too short" in client.post(path, dict.fromkeys(NEW_PASSWORD, "ой")).text
    assert "My assignments" in client.post(path, NEW_PASSWORD, follow=True).text
    assert User.objects.get(pk=student.user_id).check_password("тиха вода 2026")
    assert client.post(path, NEW_PASSWORD).status_code == 404


def test_the_first_instructor_makes_an_account(client, db):
    User.objects.create_user("taken")
    path, typed = path_of(links.first_instructor_link()), NEW_PASSWORD | {"family_name": "Коваль"}
    assert client.post(path, typed | {"username": "Taken"}).context["form"].has_error("username", "username_taken")
    assert client.post(path, typed | {"username": "Koval"}).status_code == 302
    assert User.objects.get(is_instructor=True).username == "koval"


def test_an_invitation_adds_a_course_to_an_existing_instructor(client, course, instructor):
    path, colleague = path_of(links.invite_instructor(instructor, course)), builders.make_instructor()
    client.force_login(colleague)
    client.post(path, {"accept": "1"})
    assert set(course.instructors.all()) == {instructor, colleague}


def test_a_student_keeps_one_account_for_a_second_course(client, student):
    (second,) = builders.make_students(builders.make_group(), 1)
    client.force_login(student.user)
    client.post(slip_path(second), {"accept": "1"})
    assert student.user.enrolments.count() == 2


def test_sign_in_change_password_and_sign_out(client, student):
    typed = {"username": f"{student.user.username.title()} ", "password": builders.PASSWORD}
    assert client.post("/sign-in/", typed | {"next": "https://elsewhere.example/"}).url == "/"
    page = client.post("/password/", NEW_PASSWORD | {"old_password": builders.PASSWORD}, follow=True)
    assert "Your password is changed." in page.text
    client.post("/sign-out/")
    assert client.get("/").url == "/sign-in/?next=/"
    assert "password is wrong" in client.post("/sign-in/", typed).text


def test_a_lock_out_says_how_long_it_lasts(client, db):
    for _ in range(10):
        page = client.post("/sign-in/", {"username": "nobody", "password": "wrong"})
    assert (page.status_code, "Try again in 10 min" in page.text) == (429, True)


def test_the_language_follows_the_browser_until_it_is_switched(db):
    client = Client(headers={"Accept-Language": "uk-UA,uk;q=0.9"})
    assert '<html lang="uk">' in client.get("/sign-in/").text
    assert '<html lang="en">' in client.post("/language/", {"language": "en", "next": "/sign-in/"}, follow=True).text


@pytest.mark.parametrize(
    ("origin", "fields", "is_offered"),
    [
        ("http://testserver", {}, True),
        ("http://elsewhere.example", {}, False),
        ("http://testserver", {"password": "x"}, False),
    ],
)
def test_only_our_own_outdated_form_can_be_sent_again(db, origin, fields, is_offered):
    page = Client(enforce_csrf_checks=True).post("/work/1/", {"rho": "982,2", **fields}, headers={"Origin": origin})
    assert (page.status_code, 'name="rho" value="982,2"' in page.text) == (403, is_offered)


def test_error_pages_explain_themselves(client, db, monkeypatch):
    assert "There is no such page" in client.get("/nowhere/").text
    assert "HYDROMARK_PUBLIC_URL" in client.get("/", headers={"Host": "unknown.example"}).text
    assert "The limit is 4 MB" in client.post("/sign-in/", "x" * 2**23, content_type="text/plain").text
    monkeypatch.setattr("grading.views.student.rule.examples", None)
    assert "went wrong on the server" in Client(raise_request_exception=False).get("/marking/").text


@pytest.mark.parametrize(
    ("score", "shown"), [(None, "—"), (0, "0%"), (0.9318, "93.2%"), (0.9999, "99.9%"), (1, "100%")]
)
def test_only_a_full_score_is_shown_as_one(score, shown):
    assert percent(score) == shown
