"""What a student does on the form."""

from playwright.sync_api import expect

from tests.builders import PASSWORD


def field(page, name):
    return page.locator(f'[name="{name}"]')


def fill(page, answers):
    for name, text in answers.items():
        field(page, name).fill(text)


def shown_answers(page):
    texts = page.eval_on_selector_all(".cell > [name]", "all => all.map(one => [one.name, one.value])")
    return {name: text for name, text in texts if text}


def wait_until(page, state):
    expect(page.locator("#save-state")).to_have_attribute("data-state", state)


def check(page):
    if not page.locator("#sheet.live[data-check-url]").count():
        check_leaving(page)
        return
    with page.expect_response("**/check/"):
        page.click("#check-button")
    expect(page.locator("#check-button[aria-disabled]")).to_have_count(0)


def check_leaving(page):
    """Without scripts, or once the sign-in has expired, Check leads to a new page."""
    with page.expect_navigation():
        page.click("#check-button")


def sign_in(page, user):
    fill(page, {"username": user.username, "password": PASSWORD})
    with page.expect_navigation():
        page.click("main button")


def sign_out(page):
    page.click(".site-header summary")
    with page.expect_navigation():
        page.click("[data-sign-out] button")


def paste(page, name, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    field(page, name).focus()
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")
