import html
import re
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import reverse

from grading.lti.services import keys, platforms, sending
from grading.models import Course, Platform, SigningKey
from grading.services.people import administration
from tests import builders
from tests.fake_moodle import FakeMoodle
from tests.grading.lti.scene import Scene, connect
from tests.grading.views.scene import client_of


@pytest.fixture
def admin(db):
    return client_of(builders.make_administrator())


def new_address(admin):
    return html.unescape(re.search('id="secret" value="([^"]+)"', admin.post(reverse("platforms:invite")).text)[1])


def by_hand(moodle, **changes):
    urls = {"issuer": "", "keys_url": "/certs", "token_url": "/token", "authorization_url": "/auth"}
    fields = {"name": "Moodle", "client_id": moodle.client_id, "deployments": "1, 2", "is_enabled": "on"}
    return {name: moodle.url + path for name, path in urls.items()} | fields | changes


def test_one_pasted_address_connects_one_platform(admin, moodle, client):
    address = new_address(admin)
    moodle.is_down = True
    assert "does not answer" in client.get(moodle.registration_url(address)).text
    moodle.is_down = False
    page = client.get(moodle.registration_url(address))
    assert page["Content-Security-Policy"].endswith(f"frame-ancestors {moodle.url}")
    platform = Platform.objects.get()
    assert (platform.issuer, platform.client_id, platform.deployments) == (moodle.url, moodle.client_id, ["1"])
    assert moodle.tool["jwks_uri"] == "http://testserver/lti/keys/"
    assert "used already" in client.get(moodle.registration_url(address)).text
    client.get(moodle.registration_url(new_address(admin)))
    assert Platform.objects.get() == platform


def test_without_an_administrators_address_nothing_is_called(admin, moodle, client, clock):
    dismissed = builders.make_administrator()
    theirs, old = new_address(client_of(dismissed)), new_address(admin)
    administration.set_administrator(None, dismissed, is_administrator=False)
    for address in (reverse("lti:register"), old + "x"):
        assert client.get(moodle.registration_url(address))["X-Frame-Options"] == "DENY"
    assert client.get(moodle.registration_url(theirs)).status_code == 403
    clock.shift(timedelta(days=8))
    assert client.get(moodle.registration_url(old)).status_code == 403
    assert moodle.requests == []


@pytest.mark.parametrize(
    "name", ["issuer", "jwks_uri", "token_endpoint", "authorization_endpoint", "registration_endpoint"]
)
def test_a_configuration_that_names_another_host_is_refused(admin, moodle, client, name):
    with FakeMoodle() as other:
        found = moodle.configuration() | {name: other.url}
        moodle.configuration = lambda: found
        assert "not registered as its own" in client.get(moodle.registration_url(new_address(admin))).text
    assert (other.requests, Platform.objects.count()) == ([], 0)


def test_a_platform_is_connected_by_hand_and_its_mistakes_are_named(admin, moodle):
    new = reverse("platforms:new")
    assert admin.post(new, by_hand(moodle)).status_code == 302
    assert Platform.objects.get().deployments == ["1", "2"]
    mistakes = [
        ({}, "client_id"),
        ({"client_id": "b", "token_url": "moodle.example.edu/token"}, "token_url"),
        ({"client_id": "b", "other_origins": "https://*.example.edu"}, "other_origins"),
        ({"client_id": "b", "deployments": ""}, "deployments"),
        ({"issuer": "https://moodle.example.edu"}, "keys_url"),
    ]
    for change, field in mistakes:
        assert field in admin.post(new, by_hand(moodle, **change)).context["form"].errors
    assert Platform.objects.count() == 1


def test_the_connection_test_turns_moodles_404_into_advice(admin, moodle, settings):
    address = reverse("platforms:test", args=[connect(moodle).pk])
    assert [error for _, error in admin.post(address).context["steps"]] == [None] * 3
    moodle.scopes.pop()
    assert "does not offer this service" in admin.post(address).text
    moodle.blocks_tool, settings.PUBLIC_URL = True, "http://10.1.2.3:8000"
    page = admin.post(address).text
    assert "Add 8000 to “cURL allowed ports list”" in page
    assert "10.1.2.3 is a private address" in page
    settings.PUBLIC_URL = "https://hydromark.example.edu"
    page = admin.post(address).text
    assert ("allowed ports" in page, "if it leads to a private address" in page) == (False, True)


def test_the_key_is_made_on_first_use_and_an_old_one_is_soon_withdrawn(admin, clock):
    assert not SigningKey.objects.exists()
    (first,) = Client().get(reverse("lti:keys")).json()["keys"]
    assert first.keys() == {"kty", "n", "e", "kid", "alg", "use"}
    admin.post(reverse("platforms:rotate-key"))
    second, old = Client().get(reverse("lti:keys")).json()["keys"]
    assert (old, second["kid"]) == (first, keys.current_key().name)
    clock.shift(timedelta(hours=1))
    assert keys.key_set() == {"keys": [second]}


def test_the_key_the_matches_and_the_outbox_survive_a_restore_under_another_secret(
    transactional_db, moodle, tmp_path, settings
):
    scene, published = Scene(moodle), keys.key_set()
    builders.submit(scene.student, scene.assignment, builders.RIGHT)
    call_command("backup", tmp_path / "backup.zip")
    platforms.remove_platform(scene.instructor, scene.platform)
    SigningKey.objects.all().delete()
    assert not Course.objects.get().is_connected
    settings.SECRET_KEY = "another-" + settings.SECRET_KEY
    call_command("restore", tmp_path / "backup.zip", "--replace")
    sending.work()
    assert (keys.key_set(), scene.column.grades) == (published, {scene.person.id: 10})
    assert scene.launch().context["assignment"] == scene.assignment
