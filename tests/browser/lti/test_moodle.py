"""The site is at `localhost` and the platform at `127.0.0.1`, which a browser takes for two sites."""

import re
from urllib.parse import urlencode

import jwt
import pytest
from django.urls import reverse
from playwright.sync_api import expect

from grading.lti.services import sending
from grading.lti.views import endpoints
from grading.lti.views._framing import may_be_framed
from tests import builders
from tests.fake_moodle import FakeMoodle, rsa_key
from tests.grading.lti.scene import Scene, store_site_key

PHONE = {"width": 360, "height": 740}
NO_STORAGE = "Object.defineProperty(window, 'sessionStorage', {get() { throw new Error('blocked') }})"
# Chromium blocks a frame's storage with its cookies. This stands in for a browser that does not.
OWN_STORAGE = """Object.defineProperty(window, 'sessionStorage', {value: {
    setItem: (key, value) => { window.name = JSON.stringify({[key]: value}) },
    getItem: (key) => JSON.parse(window.name)[key],
}})"""


@pytest.fixture
def moodle():
    with FakeMoodle() as platform:
        yield platform


@pytest.fixture
def open_strict_page(open_page):
    """A page whose frames get no third-party cookies."""

    def open_strict_page(user=None, **options):
        page = open_page(user, **options)
        block_cookies(page)
        return page

    return open_strict_page


def block_cookies(page):
    controls = {"disableThirdPartyCookieMetadata": True, "disableThirdPartyCookieHeuristics": True}
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    session.send("Network.setCookieControls", {"enableThirdPartyCookieRestriction": True} | controls)


def framed(page, url):
    page.goto(url)
    return page.frame_locator("iframe")


def in_new_tab(page, control):
    with page.context.expect_page() as opened:
        control.click()
    opened.value.wait_for_url(re.compile("/(work|teach)/"))
    return opened.value


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_from_one_pasted_address_to_a_grade_in_moodle(open_strict_page, moodle, accessibility_faults):
    store_site_key()
    course = builders.make_course()
    instructor, group = builders.instructor_of(course), builders.make_group(course, "ГТ-21")
    builders.make_student(group, "Лук’яненко", "Мар’яна Ігорівна", record_book="007")
    for title, points in (("Перше", "10"), ("Друге", "7.5")):
        builders.make_assignment(course, builders.BOX, points=points, title=title)
    there, moodle.largest_page = moodle.add_course(), 2
    teacher = moodle.enrol(there, "Коваль", "Ірина", role="teacher")
    listed, new = moodle.enrol(there, "Лук'яненко", "Мар'яна", "007"), moodle.enrol(there, "Ґудзь", "Євген", "21-047")

    admin = open_strict_page(builders.make_administrator(), viewport=PHONE)
    admin.goto(reverse("platforms:list"))
    admin.get_by_role("button", name="Connect Moodle").click()
    pasted = moodle.registration_url(admin.input_value("#secret"))
    assert (accessibility_faults(admin), fits(admin)) == ([], True)
    admin.goto(f"{moodle.url}/frame?{urlencode({'src': pasted})}")
    expect(admin).to_have_title("org.imsglobal.lti.close")
    admin.goto(reverse("platforms:list"))
    admin.get_by_role("link", name="Moodle").click()
    admin.get_by_role("button", name="Test the connection").click()
    expect(admin.locator(".notice.good")).to_have_count(3)

    page = open_strict_page(viewport=PHONE)
    frame = framed(page, moodle.page_url(teacher, there, in_frame=True))
    frame.get_by_label("Login name").fill(instructor.username)
    frame.get_by_label("Password").fill(builders.PASSWORD)
    frame.get_by_role("button", name="Sign in").click()
    frame.get_by_label("Гідравліка").check()
    frame.get_by_role("button", name="Connect the course").click()
    for title in ("Перше", "Друге"):
        frame.get_by_label(title).check()
    frame.get_by_role("button", name="Use the chosen").click()
    expect(frame.get_by_role("heading")).to_have_text("Activities added: 2")
    first, second = moodle.activities_of(there)

    phone = open_strict_page(viewport=PHONE)
    expect(framed(phone, moodle.page_url(listed, first, in_frame=True)).locator("main")).to_contain_text(
        "yet to confirm"
    )
    frame = framed(page, moodle.page_url(teacher, first, in_frame=True))
    tab = in_new_tab(page, frame.get_by_role("button", name="Open the assignment"))
    tab.goto(reverse("instructor:course", args=[course.pk]))
    tab.locator(".notice").get_by_role("link", name="Moodle").click()
    tab.get_by_role("button", name="Get the member list").click()
    expect(tab.get_by_text("Not in the class list: 1")).to_be_visible()
    assert (accessibility_faults(tab), fits(tab)) == ([], True)
    tab.get_by_role("button", name="Confirm all that are ticked").click()
    tab.get_by_role("link", name="Add them to the class list").click()
    tab.locator("input[name=group]").fill("ГТ-21")
    tab.locator("button[name=confirm]").first.click()
    expect(tab.get_by_text("Students added: 1.")).to_be_visible()

    frame = framed(phone, moodle.page_url(listed, first, in_frame=True))
    work = in_new_tab(phone, frame.get_by_role("button", name="Open my variant"))
    for step, text in builders.RIGHT.items():
        work.fill(f"[name$='{step}']", text)
    with work.expect_response(lambda response: response.request.method == "POST" and "draft" not in response.url):
        work.get_by_role("button", name=re.compile("^Check")).first.click()
    phone.goto(moodle.page_url(new, second, in_frame=False))
    newcomer, odd = course.enrolments.get(record_book="21-047"), course.assignments.get(title="Друге")
    phone.wait_for_url(f"**/work/{builders.allocation_of(newcomer, odd).pk}/")
    builders.submit(newcomer, odd)

    moodle.columns_of(there)[0].is_locked = True
    sending.work()
    tab.goto(reverse("tied:overview", args=[course.platform_courses.get().pk]))
    expect(tab.get_by_text("the cell or column is locked")).to_be_visible()
    moodle.columns_of(there)[0].is_locked = False
    tab.get_by_role("button", name="Send all again").click()
    expect(tab.get_by_text("will be sent again")).to_be_visible()
    sending.work()
    assert [column.grades for column in moodle.columns_of(there)] == [{listed.id: 10}, {new.id: 7.5}]


def test_a_launch_gets_in_however_little_the_frame_may_keep(open_strict_page, live_server, moodle, monkeypatch):
    scene = Scene(moodle, site=live_server.url)
    address = moodle.page_url(scene.person, scene.activity, in_frame=True)

    only_cookies = open_strict_page()
    only_cookies.context.add_init_script(NO_STORAGE)
    expect(framed(only_cookies, address).get_by_role("button", name="Open my variant")).to_be_visible()
    blocked = "document.cookie = 'a=1; SameSite=None; Secure', document.cookie"
    assert "a=1" not in only_cookies.frames[1].evaluate(blocked)

    # Some browsers keep not even a partitioned cookie in a frame. Chromium has no such setting.
    set_cookies = endpoints._set_cookies
    monkeypatch.setattr(
        endpoints, "_set_cookies", lambda asked, *rest: may_be_framed(asked) or set_cookies(asked, *rest)
    )
    only_storage, nothing = open_strict_page(), open_strict_page()
    only_storage.add_init_script(OWN_STORAGE)
    in_new_tab(only_storage, framed(only_storage, address).get_by_role("button", name="Open my variant"))
    nothing.add_init_script(NO_STORAGE)
    in_new_tab(nothing, framed(nothing, address).get_by_role("link", name="Open in a new tab"))


def test_a_forged_replayed_or_expired_launch_is_refused_and_a_stranger_frames_nothing(
    browser, open_page, live_server, moodle
):
    scene, page, sign = Scene(moodle, site=live_server.url), open_page(), moodle.sign
    address = moodle.page_url(scene.person, scene.activity, in_frame=False)
    spoilers = {
        "signature": lambda claims: jwt.encode(claims, rsa_key("site"), "RS256", {"kid": "moodle"}),
        "has expired": lambda claims: sign(claims | {"exp": claims["iat"] - 60}),
    }
    for words, moodle.sign in spoilers.items():
        page.goto(address)
        expect(page.locator("main")).to_contain_text(words)
    moodle.sign = sign
    with page.expect_request(lambda request: "/auth?" in request.url) as asked:
        page.goto(address)
    page.wait_for_url("**/work/*/")
    page.goto(asked.value.url)
    expect(page.locator("main")).to_contain_text("used already")

    page = browser.new_page()  # In any other, a breach of the content policy fails the test.
    for host, path, is_shown in (
        (moodle, "/lti/enter/", True),
        (moodle, "/sign-in/", False),
        (None, "/lti/enter/", False),
    ):
        with FakeMoodle() as stranger:
            page.goto(f"{(host or stranger).url}/frame?src={live_server.url}{path}")
            assert page.frames[1].url.startswith(live_server.url) is is_shown
    page.close()
