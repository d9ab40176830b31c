"""A course that is tied to one in the fake Moodle, and the steps by which people get there."""

import html
import re
from urllib.parse import parse_qsl, urlsplit

from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from django.test import Client
from django.urls import reverse

from grading.lti.protocol.registration import ToolAddresses
from grading.lti.services import keys, matches, members, platforms, teachers
from grading.models import PlatformCourse, SigningKey
from tests import builders
from tests.fake_moodle import rsa_key

FRAMED = {"Sec-Fetch-Dest": "iframe"}


def store_site_key():
    """Making a key takes a tenth of a second or more, so the tests share one."""
    pem = rsa_key("site").private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()).decode()
    SigningKey.objects.create(name="site", pem=pem)


def connect(moodle, site="http://testserver"):
    store_site_key()
    published = keys.key_set()
    moodle.fetch_tool_keys = lambda: published
    tool = ToolAddresses(login=f"{site}/lti/login/", launch=f"{site}/lti/launch/", keys=f"{site}/lti/keys/")
    invitation = platforms.invite(builders.make_administrator())
    return platforms.register(invitation, f"{moodle.url}/configuration", "registration", tool)


def hidden(response, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])


def begin(moodle, client, person, target):
    """The first half of a launch. Returns the platform's claims, and the state that goes back with them."""
    response = client.post(reverse("lti:login"), moodle.login_fields(person, target))
    assert response["Location"].startswith(f"{moodle.url}/auth?")
    asked = dict(parse_qsl(urlsplit(response["Location"]).query))
    return moodle.claims_for(asked), asked["state"]


def launch(moodle, person, target, client=None, **headers):
    """Returns the last page, whose `client` is the browser."""
    client = client or Client()
    claims, state = begin(moodle, client, person, target)
    fields = {"id_token": moodle.sign(claims), "state": state}
    return client.post(reverse("lti:launch"), fields, follow=True, headers=headers)


def step(page, name, **fields):
    """Answer one of the teacher's pages in a frame, which has no cookies."""
    return Client().post(reverse("lti:teacher"), {"ticket": hidden(page, "ticket"), "step": name} | fields)


class Scene:
    """`student` is `person` on Moodle. `assignment` is worth 10 points, and is its `activity` with its `column`."""

    def __init__(self, moodle, site="http://testserver"):
        self.moodle, self.platform = moodle, connect(moodle, site)
        moodle.tool["redirect_uris"].append("http://testserver/lti/launch/")  # These steps need no browser.
        self.course = builders.make_course()
        self.instructor = builders.instructor_of(self.course)
        self.group = builders.make_group(self.course, "ГТ-21")
        self.student = builders.make_student(self.group, "Лук’яненко", "Мар’яна Ігорівна", record_book="007")
        self.assignment = builders.make_assignment(self.course, builders.BOX, points=10, title="Бак")
        self.there = moodle.add_course()
        self.teacher = moodle.enrol(self.there, "Коваль", "Ірина", role="teacher")
        self.person = moodle.enrol(self.there, "Лук'яненко", "Мар'яна", "007")
        teachers.claim_account(self.platform, self.teacher.id, self.instructor)
        step(launch(moodle, self.teacher, self.there), "course", course=self.course.pk)
        self.activity = self.pick(self.assignment)
        (self.column,) = moodle.columns_of(self.there)
        launch(moodle, self.teacher, self.activity, **FRAMED)
        self.member = self.match(self.person, self.student)

    @property
    def tied(self):
        return PlatformCourse.objects.get(context_id=self.there.id)

    def pick(self, assignment):
        page = step(launch(self.moodle, self.teacher, self.there), "pick", assignment=assignment.pk)
        (activity,) = self.moodle.take_content(self.there, hidden(page, "JWT"))
        return activity

    def match(self, person, student):
        members.fetch_members(self.tied)
        member = self.tied.members.get(subject=person.id)
        matches.confirm(self.instructor, self.tied, [(member, student)])
        return member

    def add_student(self, family_name):
        student = builders.make_student(self.group, family_name)
        person = self.moodle.enrol(self.there, family_name, "Тарас")
        self.match(person, student)
        return student, person

    def launch(self, person=None, target=None, client=None, **headers):
        return launch(self.moodle, person or self.person, target or self.activity, client, **headers)
