import json
import time
from datetime import timedelta

import jwt
import pytest
from django.test import Client
from django.urls import reverse
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from grading.lti.protocol.errors import Fault
from grading.lti.services import matches, platforms, ties
from grading.models import Member, Platform, User
from grading.services.people import administration, links, students
from grading.services.setup import assignments
from tests import builders
from tests.fake_moodle import DEEP, LTI, FakeMoodle, rsa_key
from tests.grading.lti.scene import FRAMED, begin, hidden, launch
from tests.grading.views import test_permissions
from tests.grading.views.scene import client_of, make_scene


def is_signed_in(client):
    return "_auth_user_id" in client.session


def work_of(scene):
    return reverse("student:work", args=[builders.allocation_of(scene.student, scene.assignment).pk])


def finish(client, token, state, **more):
    return client.post(reverse("lti:launch"), {"id_token": token, "state": state} | more, follow=True)


def fault_of(response):
    assert (response.status_code, is_signed_in(response.client)) == (403, False)
    return response.context["error"].fault


def test_a_student_lands_on_their_own_variant(scene):
    page = scene.launch()
    assert (page.request["PATH_INFO"], page.context["user"]) == (work_of(scene), scene.student.user)
    assert page["X-Frame-Options"] == "DENY"
    assert "frame-ancestors 'none'" in page["Content-Security-Policy"]


def test_a_launch_that_is_wrong_in_any_one_way_is_refused_and_stores_nothing(scene):
    moodle, now = scene.moodle, int(time.time())
    stranger = moodle.enrol(scene.there, "Жук", "Іван")
    changes = [
        ({"iss": "https://other.example"}, Fault.FORGED),
        ({"aud": "other"}, Fault.FORGED),
        ({"aud": [moodle.client_id, "other"]}, Fault.FORGED),
        ({"azp": "other"}, Fault.FORGED),
        ({"nonce": "other"}, Fault.FORGED),
        ({"nonce": None}, Fault.FORGED),
        ({"exp": None}, Fault.FORGED),
        ({"exp": now - 60}, Fault.EXPIRED),
        ({"iat": now + 600, "exp": now + 660}, Fault.EXPIRED),
        ({f"{LTI}deployment_id": "2"}, Fault.UNKNOWN_DEPLOYMENT),
        ({f"{LTI}deployment_id": None}, Fault.MALFORMED),
        ({f"{LTI}version": "1.1"}, Fault.MALFORMED),
        ({f"{LTI}message_type": "LtiDeepLinkingRequest"}, Fault.MALFORMED),
        ({f"{LTI}resource_link": None}, Fault.MALFORMED),
        ({"sub": None}, Fault.MALFORMED),
        ({"sub": "a\0"}, Fault.MALFORMED),
    ]
    for change, fault in changes:
        claims, state = begin(moodle, client := Client(), stranger, scene.activity)
        token = moodle.sign({name: value for name, value in (claims | change).items() if value is not None})
        assert fault_of(finish(client, token, state)) is fault, change
    claims, state = begin(moodle, client := Client(), stranger, scene.activity)
    head, _body, signature = moodle.sign(claims).split(".")
    forgeries = [
        jwt.encode(claims, rsa_key("site"), "RS256", {"kid": "moodle"}),
        jwt.encode(claims, None, "none", {"kid": "moodle"}),
        jwt.encode(claims, "moodle" * 6, "HS256", {"kid": "moodle"}),
        f"{head}.{moodle.sign(claims | {'sub': scene.person.id}).split('.')[1]}.{signature}",
        *("", "a.b.c", "ї", "a" * 200_000),
    ]
    assert {fault_of(finish(client, token, state)) for token in forgeries} == {Fault.FORGED}
    assert fault_of(finish(client, moodle.sign(claims), state + "x")) is Fault.FORGED
    assert not Member.objects.filter(subject=stranger.id).exists()
    assert finish(client, moodle.sign(claims), state).status_code == 200


def test_a_launch_works_once_and_only_in_the_browser_that_began_it(scene, clock):
    claims, state = begin(scene.moodle, browser := Client(), scene.person, scene.activity)
    token, cookies = scene.moodle.sign(claims), {name: one.value for name, one in browser.cookies.items()}
    assert fault_of(finish(Client(), token, state)) is Fault.OTHER_BROWSER
    # Whoever began a launch knows its secret, and must not be able to finish it in a visitor's browser.
    visitor = Client(headers={"Origin": "https://evil.example"})
    assert fault_of(finish(visitor, token, state, kept=next(iter(cookies.values())))) is Fault.OTHER_BROWSER
    assert finish(browser, token, state).request["PATH_INFO"] == work_of(scene)
    (thief := Client()).cookies.load(cookies)
    assert fault_of(finish(thief, token, state)) is Fault.REPLAYED

    claims, state = begin(scene.moodle, slow := Client(), scene.person, scene.activity)
    clock.shift(timedelta(minutes=11))
    fresh = scene.moodle.sign(claims | {"iat": int(time.time()), "exp": int(time.time()) + 60})
    assert fault_of(finish(slow, fresh, state)) is Fault.EXPIRED


def test_one_platform_cannot_speak_for_another(scene):
    with FakeMoodle() as other:
        other.key_name, other.tool = "site", scene.moodle.tool
        urls = {"issuer": other.url, "authorization_url": f"{other.url}/auth", "token_url": other.url}
        Platform.objects.create(client_id=other.client_id, deployments=["1"], keys_url=f"{other.url}/certs", **urls)
        there = other.add_course()
        other.enrol(there, "Коваль", "Ірина")
        twin, activity = other.enrol(there, "Жук", "Іван"), other.add_activity(there, "Бак", scene.activity.custom)
        assert (there.id, twin.id) == (scene.there.id, scene.person.id)
        assert not is_signed_in(launch(other, twin, activity).client)
        claims, state = begin(scene.moodle, client := Client(), scene.person, scene.activity)
        assert fault_of(finish(client, other.sign(claims), state)) is Fault.FORGED


def test_the_platforms_new_key_is_fetched(scene):
    scene.moodle.key_name = "site"
    assert is_signed_in(scene.launch().client)


_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.sampled_from("a1 \0\ud800<"), max_size=3),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["id", "title", "scope", "lineitem"]), inner)
    ),
    max_leaves=3,
)


@settings(max_examples=40, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.data(), _JSON)
def test_no_signed_claim_of_any_shape_breaks_the_site(scene, data, value):
    claims, state = begin(scene.moodle, client := Client(), scene.person, scene.activity)
    claims[data.draw(st.sampled_from(sorted(claims)))] = value
    token = jwt.api_jws.encode(json.dumps(claims).encode(), rsa_key(), "RS256", {"kid": "moodle"})
    assert client.post(reverse("lti:launch"), {"id_token": token, "state": state}).status_code in {200, 302, 403}


def test_content_is_chosen_only_by_a_teacher_and_returned_only_to_the_platform(scene):
    assert fault_of(scene.launch(target=scene.there)) is Fault.MALFORMED
    claims, state = begin(scene.moodle, client := Client(), scene.teacher, scene.there)
    claims[f"{DEEP}deep_linking_settings"]["deep_link_return_url"] = "https://evil.example/"
    assert fault_of(finish(client, scene.moodle.sign(claims), state)) is Fault.FOREIGN_ADDRESS


def test_from_a_frame_a_ticket_opens_a_tab_once(scene, clock):
    page = scene.launch(**FRAMED)
    assert (is_signed_in(page.client), "X-Frame-Options" in page) == (False, False)
    assert page["Content-Security-Policy"].endswith(f"form-action 'self'; frame-ancestors {scene.moodle.url}")
    ticket, tab = {"ticket": hidden(page, "ticket")}, Client()
    assert fault_of(Client().post(reverse("lti:enter"), ticket, headers={"Origin": "null"})) is Fault.OTHER_BROWSER
    assert tab.post(reverse("lti:enter"), ticket)["Location"] == work_of(scene)
    assert fault_of(Client().post(reverse("lti:enter"), ticket)) is Fault.REPLAYED
    late, session = {"ticket": hidden(scene.launch(**FRAMED), "ticket")}, tab.session.session_key
    clock.shift(timedelta(hours=1))
    assert fault_of(Client().post(reverse("lti:enter"), late)) is Fault.EXPIRED
    assert tab.post(reverse("lti:enter"), ticket)["Location"] == work_of(scene)
    assert tab.session.session_key == session


def test_a_launch_opens_none_of_the_accounts_other_courses_or_rights(scene):
    """The student's account also studies in one course, teaches another, and administers the site."""
    user, studied, taught = scene.student.user, make_scene(), make_scene("Франко")
    studied.course.enrolments.filter(pk=studied.student.pk).update(user=user)
    builders.make_assistant(taught.course, user)
    taught.course.instructors.add(user)
    User.objects.filter(pk=user.pk).update(is_instructor=True, is_administrator=True)
    client = scene.launch().client
    home = client.get("/").text
    assert (work_of(scene) in home, "Шевченко" in home, "/teach/" in home) == (True, False, False)
    open_to_all = {
        name for name, (_, row) in test_permissions.TABLE.items() if next(iter(row.values()))[0] != "sign in"
    }
    for other in (studied, taught):
        reached = {
            name
            for name in test_permissions.TABLE.keys() - open_to_all
            for method in test_permissions.TABLE[name][1]
            if test_permissions.visit(client, method, test_permissions.address_of(name, other)) not in {404, "sign in"}
        }
        assert reached == {"home"}
    invitation = links.invite_instructor(studied.instructor, builders.make_course(studied.instructor))
    assert client.post(reverse("link", args=[invitation.token]), {"accept": 1}).status_code == 200

    key = client.session.session_key
    client.post(reverse("sign-in"), {"username": user.username, "password": builders.PASSWORD})
    assert client.session.session_key != key
    for page in (reverse("student:work", args=[studied.allocation.pk]), reverse("administration:people")):
        assert client.get(page).status_code == 200
        assert scene.launch(client=client).client.get(page).status_code == 200


def test_a_teachers_launch_opens_their_courses_but_not_the_administration(scene):
    User.objects.filter(pk=scene.instructor.pk).update(is_administrator=True)
    page = scene.launch(scene.teacher)
    assert page.request["PATH_INFO"] == reverse("instructor:assignment", args=[scene.assignment.pk])
    for name in ("administration:people", "platforms:list"):
        assert page.client.get(reverse(name))["Location"].startswith(reverse("sign-in"))


@pytest.mark.parametrize(
    "shut",
    [
        lambda scene: matches.unmatch(scene.instructor, scene.member),
        lambda scene: ties.untie(scene.instructor, scene.tied),
        lambda scene: platforms.save_platform(scene.instructor, scene.platform, is_enabled=False),
        lambda scene: platforms.remove_platform(scene.instructor, scene.platform),
        lambda scene: administration.set_active(scene.instructor, scene.student.user, is_active=False),
        lambda scene: students.remove_student(scene.instructor, scene.student),
    ],
)
def test_a_way_that_is_shut_stops_sessions_and_tickets_alike(scene, shut):
    inside, ticket, work = scene.launch().client, hidden(scene.launch(**FRAMED), "ticket"), work_of(scene)
    shut(scene)
    (late := Client()).post(reverse("lti:enter"), {"ticket": ticket})
    assert {inside.get(work).status_code, late.get(work).status_code} <= {302, 404}


def test_a_hidden_assignment_leads_home_and_another_persons_session_is_replaced(scene):
    assignments.update_assignment(scene.instructor, scene.assignment, is_published=False)
    page = scene.launch(client=client_of(scene.instructor))
    assert (page.request["PATH_INFO"], page.context["user"]) == ("/", scene.student.user)
    assert "nothing for you to open yet" in page.text


def test_an_unknown_platform_is_sent_nowhere(scene, client):
    fields = scene.moodle.login_fields(scene.person, scene.activity)
    for change in ({"iss": "https://other.example"}, {"client_id": "other"}, {"iss": "\0"}):
        assert fault_of(client.get(reverse("lti:login"), fields | change)) is Fault.UNKNOWN_PLATFORM
