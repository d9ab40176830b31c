"""A real Chromium, the one on PATH or in `HYDROMARK_TEST_CHROMIUM`, pointed at a live server."""

import os
import shutil
from pathlib import Path

import pytest

CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome"]
QUIET_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
# Generous, because it is only ever waited out by a test that fails, and the machine may be busy.
TIMEOUT_MS = 30_000


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="session", autouse=True)
def _database_beside_playwright():
    """Playwright runs an event loop in the tests' thread, which Django would take for asynchronous code."""
    from playwright.sync_api import expect

    expect.set_options(timeout=TIMEOUT_MS)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        yield


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args):
    path = os.environ.get("HYDROMARK_TEST_CHROMIUM") or next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if not path:
        pytest.fail('Chromium is not on PATH. Install it, or leave these tests out with -m "not browser".')
    return browser_type_launch_args | {"executable_path": path, "args": QUIET_FLAGS}


@pytest.fixture
def open_page(browser, live_server, transactional_db, settings):
    """Opens a page in a browser profile of its own, signed in as `user` if one is given.

    Options go to Playwright's `new_context`. A script error or a breach of the content policy fails the test.
    """
    from django.test import Client

    contexts, faults = [], []

    def note_breach(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def open_page(user=None, **options):
        context = browser.new_context(**{"base_url": live_server.url, "locale": "en-GB"} | options)
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        context.on("weberror", lambda error: faults.append(error.error.stack))
        context.on("console", note_breach)
        if user:
            client = Client()
            client.force_login(user)
            name = settings.SESSION_COOKIE_NAME
            context.add_cookies([{"name": name, "value": client.cookies[name].value, "url": live_server.url}])
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture
def accessibility_faults():
    """Lists what axe finds serious or critical on a page."""
    from axe_playwright_python.sync_playwright import Axe

    axe = Axe()

    def faults(page):
        found = axe.run(page).response["violations"]
        serious = [fault for fault in found if fault["impact"] in {"serious", "critical"}]
        return [(fault["id"], node["html"][:200]) for fault in serious for node in fault["nodes"][:3]]

    return faults
