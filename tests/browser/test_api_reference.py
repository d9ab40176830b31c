from playwright.sync_api import expect

from tests import builders
from tests.grading.api.scene import token_of


def test_the_reference_works_under_the_content_policy_and_asks_no_other_host(page, live_server):
    course = builders.make_course(title="Gas dynamics")
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto("/api/v1/docs/")
    page.get_by_role("button", name="Authorize", exact=True).click()
    page.locator(".modal-ux input").fill(token_of(builders.instructor_of(course)))
    page.get_by_role("button", name="Apply credentials").click()
    page.locator(".modal-ux .btn-done").click()
    page.get_by_text("List the courses that you teach or take").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("Gas dynamics")
    assert [url for url in requested if not url.startswith((live_server.url, "data:", "blob:"))] == []
