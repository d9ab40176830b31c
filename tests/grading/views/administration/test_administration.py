import re
from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from grading.models import Job, JobState, RegradeState, User
from grading.services.people import accounts, administration, links
from grading.services.regrades import proposals
from tests import builders
from tests.grading.views.scene import client_of

NEW_PASSWORD = dict.fromkeys(["new_password1", "new_password2"], "a-long-new-password")


@pytest.fixture
def administrator(db):
    return builders.make_administrator()


@pytest.fixture
def admin(administrator):
    return client_of(administrator)


def url(name, *objects):
    return reverse(f"administration:{name}", args=[one.pk for one in objects])


def link_in(page):
    return re.search('id="secret" value="http://testserver([^"]+)"', page.text)[1]


@pytest.mark.parametrize("make_link", [links.first_instructor_link, lambda: links.invite_instructor(None)])
def test_only_the_first_instructor_is_an_administrator(db, make_link):
    builders.make_instructor(is_demo=True)
    first = links.create_instructor(make_link().token, "first", builders.PASSWORD, family_name="Коваль")
    second = links.create_instructor(
        links.invite_instructor(None).token, "second", builders.PASSWORD, family_name="Жук"
    )
    assert list(User.objects.filter(is_administrator=True)) == [first]
    assert second.is_instructor


def test_an_administrator_reads_no_work_until_joining_which_is_logged(admin, administrator, student):
    course = student.course
    check = builders.submit(student, builders.make_assignment(course, builders.BOX), builders.RIGHT).submission
    work = reverse("instructor:work", args=[check.allocation_id])
    assert admin.get(work).status_code == 404
    assert "Шевченко" not in admin.get(url("course", course)).text + admin.get(url("log")).text
    assert admin.post(url("course", course), {"join": 1}).context["join"].errors
    admin.post(url("course", course), {"join": 1, "reason": "Апеляція"})
    assert admin.get(work).status_code == 200
    owners_log = client_of(builders.instructor_of(course)).get(reverse("instructor:log", args=[course.pk]))
    for page in (owners_log, admin.get(url("log"))):
        assert "An administrator joined the course" in page.text
        assert "Апеляція" in page.text


def test_a_course_is_taken_over_from_one_who_left(admin, course, instructor):
    heir = builders.make_instructor()
    admin.post(url("change-account", instructor), {"change": "disable"})
    assert admin.post(url("course", course), {"heir": instructor.pk}).context["hand_over"].errors
    admin.post(url("course", course), {"heir": heir.pk, "leaving": instructor.pk})
    assert list(course.instructors.all()) == [heir]


def test_a_password_link_works_once_and_is_seen_in_the_accounts_courses(admin, administrator, course, instructor):
    link = link_in(admin.post(url("password-link", instructor)))
    assert course.audit_entries.first().action == "administration.password_link"
    assert Client().post(link, NEW_PASSWORD).status_code == 302
    assert User.objects.get(pk=instructor.pk).check_password("a-long-new-password")
    assert Client().get(link).status_code == 404
    link = link_in(admin.post(url("password-link", instructor)))
    administration.set_administrator(builders.make_administrator(), administrator, is_administrator=False)
    assert Client().get(link).status_code == 404


def test_an_administrators_own_card_dies_like_anyones_when_the_account_is_shared(administrator):
    student = builders.make_student(builders.make_group(builders.make_course(administrator)))
    (card,) = links.issue_links(administrator, [student])
    builders.make_assistant(builders.make_course(), student.user)
    assert links.find_link(card.link.token) is None


def test_a_disabled_account_is_shut_every_way_until_it_is_enabled(admin, course, instructor):
    session, token = client_of(instructor), accounts.create_token(instructor, "script")[1]
    made = [links.reset_link(instructor), links.invite_instructor(instructor, course)]

    def ways():
        signing_in = Client().post(reverse("sign-in"), {"username": instructor.username, "password": builders.PASSWORD})
        return [
            session.get(reverse("instructor:courses")).status_code == 200,
            Client().get(reverse("api:courses"), headers={"Authorization": f"Bearer {token}"}).status_code == 200,
            signing_in.status_code == 302,
            *(bool(links.find_link(link.token)) for link in made),
        ]

    admin.post(url("change-account", instructor), {"change": "disable"})
    assert ways() == [False] * 5
    admin.post(url("change-account", instructor), {"change": "enable"})
    assert ways() == [True] * 5


def test_the_last_administrator_stays_and_an_owner_stays_an_instructor(admin, administrator, course, instructor):
    for change in ("disable", "dismiss"):
        page = admin.post(url("change-account", administrator), {"change": change}, follow=True)
        assert "at least one administrator" in page.text
    with pytest.raises(ValidationError):
        administration.set_instructor(administrator, instructor, is_instructor=False)
    admin.post(url("change-account", instructor), {"change": "appoint"})
    assert admin.post(url("change-account", administrator), {"change": "dismiss"})["Location"] == "/"
    assert admin.get(url("people")).status_code == 404


def test_an_invitation_is_listed_until_it_is_revoked(admin):
    page = admin.post(url("invitations"))
    (invitation,) = page.context["invitations"]
    assert Client().get(link_in(page)).status_code == 200
    admin.post(url("withdraw-invitation", invitation))
    assert Client().get(link_in(page)).status_code == 404


def test_anyone_is_found_whatever_the_case_and_the_apostrophe(admin, group):
    student = builders.make_student(group, "Лук’яненко", "Мар’яна")
    assert student.user not in admin.get(url("people")).context["people"]
    assert admin.get(url("people"), {"q": "мар'яна ЛУК"}).context["people"] == [student.user]
    assert admin.get(url("people"), {"q": "\0"}).context["people"] == []


def test_background_work_that_nobody_takes_is_called_stalled(admin, instructor, student):
    assignment = builders.make_assignment(student.course, builders.BOX, title="Бак")
    builders.submit(student, assignment, builders.CARRIED)
    proposals.propose(instructor, assignment, proposals.Proposal(settings={"carried_credit": 0}))
    assignment.regrades.update(state=RegradeState.QUEUED)
    job = Job.objects.create(owner=instructor, course=student.course, title="Ключі: Шевченко")
    page = admin.get(url("background"))
    assert ("Бак" in page.text, "Шевченко" in page.text, page.context["is_stalled"]) == (True, False, False)
    Job.objects.update(available_at=timezone.now() - timedelta(minutes=3))
    assert admin.get(url("background")).context["is_stalled"]
    Job.objects.update(state=JobState.FAILED)
    page = admin.get(url("background"))
    assert (page.context["work"].jobs, page.context["is_stalled"]) == ([job], False)
