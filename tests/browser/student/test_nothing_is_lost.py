import threading
from itertools import islice
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

import pytest
from django.contrib.sessions.models import Session
from django.core.handlers.wsgi import WSGIHandler
from playwright.sync_api import Error, expect

from grading.models import Draft
from grading.services.checks.drafts import get_draft
from tests import builders, processes
from tests.browser.student.actions import (
    check,
    check_leaving,
    field,
    fill,
    paste,
    shown_answers,
    sign_in,
    sign_out,
    wait_until,
)


@pytest.fixture
def twelve(printed):
    return dict(islice(printed.items(), 12))


def halves(answers):
    return dict(islice(answers.items(), 6)), dict(islice(answers.items(), 6, None))


def wait_for_draft(page, work, answers):
    # The wait goes through the page, since Playwright serves routes only while it is being called.
    processes.wait_until(lambda: page.evaluate("true") and get_draft(work).answers == answers, 30)


class Site(ThreadingMixIn, WSGIServer):
    """The site on a port of its own, which a test can stop and start again."""

    def __init__(self, port=0):
        super().__init__(("127.0.0.1", port), WSGIRequestHandler)
        self.daemon_threads = True
        self.set_app(WSGIHandler())
        threading.Thread(target=self.serve_forever, args=[0.05]).start()

    def __exit__(self, *exception):
        self.shutdown()
        self.server_close()


def test_a_reload_straight_after_typing(open_form, work, twelve):
    page = open_form()
    fill(page, twelve)
    page.reload()
    assert shown_answers(page) == twelve
    wait_until(page, "saved")
    assert get_draft(work).answers == twelve
    assert page.evaluate("localStorage.length") == 0
    assert not work.submissions.exists()


@pytest.mark.parametrize("has_scripts", [True, False])
def test_the_sign_in_expires_before_a_check(open_form, student, work, twelve, has_scripts):
    page = open_form(java_script_enabled=has_scripts)
    Session.objects.all().delete()
    fill(page, twelve)
    check_leaving(page)
    expect(page.get_by_text("Введене не втрачено, перевірку не витрачено")).to_be_visible()
    sign_in(page, student.user)
    assert shown_answers(page) == twelve
    assert not work.submissions.exists()
    check(page)
    assert [submission.answers for submission in work.submissions.all()] == [twelve]


def test_the_server_goes_down_and_comes_back(open_page, student, work, twelve):
    page, (before, during) = open_page(student.user, locale="uk"), halves(twelve)
    with Site() as site:
        url = f"http://localhost:{site.server_port}/work/{work.pk}/"
        page.goto(url)
        fill(page, before)
        wait_until(page, "saved")
    fill(page, during)
    page.click("#check-button")
    wait_until(page, "unsaved")
    expect(page.get_by_text("Немає зв’язку із сервером")).to_be_visible()
    expect(page.get_by_text("Роботу не надіслано, перевірку не витрачено")).to_be_visible()
    with pytest.raises(Error, match="CONNECTION_REFUSED"):
        page.reload()
    context = page.context
    page.close()
    assert get_draft(work).answers == before
    with Site(site.server_port):
        page = context.new_page()
        page.goto(url)
        assert shown_answers(page) == twelve
        wait_until(page, "saved")
    assert get_draft(work).answers == twelve
    assert not work.submissions.exists()


def test_a_lost_answer_is_retried_and_is_no_dispute(open_form, work):
    page = open_form()

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    page.route("**/draft/", lose_the_answer)
    fill(page, {"rho": "98"})
    wait_until(page, "unsaved")
    assert get_draft(work).answers == {"rho": "98"}
    fill(page, {"rho": "982,2"})
    page.unroute_all(behavior="wait")
    wait_until(page, "saved")
    assert get_draft(work).answers == {"rho": "982,2"}


def test_the_last_keys_are_saved_as_the_page_goes_while_an_answer_is_overdue(open_form, work):
    page = open_form()
    page.route("**/draft/", lambda route: route.fetch(), times=1)
    fill(page, {"rho": "98"})
    wait_for_draft(page, work, {"rho": "98"})
    fill(page, {"rho": "982,2"})
    page.evaluate("""() => {
      Object.defineProperty(document, "hidden", { value: true });
      document.dispatchEvent(new Event("visibilitychange"));
      window.fetch = () => new Promise(() => {});
    }""")
    wait_for_draft(page, work, {"rho": "982,2"})


def test_an_open_form_gives_back_what_a_restore_took(open_form, work):
    page = open_form()
    fill(page, {"rho": "982,2", "h_c": "1,9"})
    wait_until(page, "saved")
    Draft.objects.update(revision=0, answers={"rho": "98"}, stamps={"rho": 0})
    page.click("#check-button")
    expect(page.locator("[data-keep=theirs]")).to_contain_text("98")
    page.click("[data-keep=mine]")
    wait_until(page, "saved")
    assert (get_draft(work).answers, work.submissions.count()) == ({"rho": "982,2", "h_c": "1,9"}, 0)


def test_a_stale_tab_asks_before_it_overwrites(open_form, work):
    stale, fresh, newer = open_form(), open_form(), {"rho": "982,2", "V_body": "5", "h_c": "1,9"}
    fill(fresh, newer)
    wait_until(fresh, "saved")
    paste(stale, "rho", "1000\n5,245")
    expect(stale.locator("[data-alert=dispute]")).to_contain_text("982,2")
    expect(field(stale, "h_c")).to_have_value("1,9")
    fill(stale, {"A_proj": "2,4"})
    stale.click("#check-button")
    expect(stale.get_by_text("Роботу не надіслано")).to_be_visible()
    stale.reload()
    wait_until(stale, "unsaved")
    assert get_draft(work).answers == newer | {"A_proj": "2,4"}
    assert not work.submissions.exists()

    stale.click("[data-keep=theirs]")
    stale.click("[data-keep=mine]")
    wait_until(stale, "saved")
    assert shown_answers(stale) == get_draft(work).answers == newer | {"V_body": "5,245", "A_proj": "2,4"}


def test_a_double_click_a_repeated_post_and_back_use_one_check(open_form, work, twelve):
    page = open_form()
    fill(page, twelve)
    with page.expect_request("**/check/") as sent:
        page.dblclick("#check-button")
    expect(page.locator("#summary")).to_be_visible()
    assert page.request.fetch(sent.value).ok
    page.goto("/")
    page.go_back()
    check(page)
    expect(page.get_by_text("нову перевірку не витрачено").last).to_be_visible()
    work.refresh_from_db()
    assert (work.submissions.count(), work.checks_used) == (1, 1)


def test_the_copy_belongs_to_one_account_and_goes_at_sign_out(open_form, student, work):
    page = open_form()
    page.context.route("**/draft/", lambda route: route.abort())
    fill(page, {"rho": "982,2"})
    wait_until(page, "unsaved")

    neighbour = builders.make_student(student.group, "Ярема")
    page.context.clear_cookies()
    page.goto(f"/work/{builders.allocation_of(neighbour, work.part.assignment).pk}/")
    sign_in(page, neighbour.user)
    assert shown_answers(page) == {}
    sign_out(page)

    page.goto(f"/work/{work.pk}/")
    sign_in(page, student.user)
    assert shown_answers(page) == {"rho": "982,2"}
    warnings = []
    page.once("dialog", lambda dialog: (warnings.append(dialog.message), dialog.accept()))
    sign_out(page)
    assert "не дійшла до сервера" in warnings[0]
    assert page.evaluate("localStorage.length") == 0
