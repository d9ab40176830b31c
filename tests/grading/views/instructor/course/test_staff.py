import re

from django.test import Client
from django.urls import resolve, reverse

from grading.models import User
from grading.services.people import links, personal_data
from grading.services.setup import courses
from grading.views.instructor.pages import url
from tests import builders
from tests.grading.views import test_permissions
from tests.grading.views.scene import client_of, make_scene


def invitation(course, **fields):
    page = client_of(builders.instructor_of(course)).post(url("invite", course), fields)
    return re.search('id="secret" value="http://testserver([^"]+)"', page.text)[1]


def test_an_invited_assistant_is_no_instructor_and_cannot_remove_one(course, instructor):
    passwords = dict.fromkeys(["new_password1", "new_password2"], builders.PASSWORD)
    client = Client()
    page = client.post(
        invitation(course, role="assistant"), {"family_name": "Жук", "username": "zhuk"} | passwords, follow=True
    )
    assert (course.title in page.text, course.assistants.get().is_instructor) == (True, False)
    assert client.post(url("remove-instructor", course, instructor)).status_code == 404
    assert client.post(url("change-role", course, course.assistants.get()), {"role": "instructor"}).status_code == 404
    assert list(course.instructors.all()) == [instructor]


def test_a_student_who_assists_elsewhere_gets_only_that_courses_keys_and_keeps_their_account(student, instructor):
    own, helped = builders.make_assignment(student.course, "problem-3.2.1"), builders.make_course()
    theirs = builders.make_assignment(helped, builders.BOX)
    pupil = builders.make_student(builders.make_group(helped))
    client, allocation = client_of(student.user), builders.allocation_of(student, own)
    client.post(invitation(helped, role="assistant"), {"accept": 1})
    assert client.get(url("solution", builders.allocation_of(pupil, theirs))).status_code == 200
    assert client.get(reverse("student:work", args=[allocation.pk])).status_code == 200
    closed = [url("solution", allocation), url("trial", own), url("new-course"), url("new-assignment", helped)]
    closed += [
        reverse("authoring:worksheet", args=["problem-3.2.1"]),
        reverse("student:solution", args=[allocation.pk]),
    ]
    assert {client.get(address).status_code for address in closed} == {404}
    # Their own instructor could otherwise set their password, and so mark in a colleague's course.
    assert links.issue_links(instructor, [student])[0].link is None
    personal_data.erase_student(instructor, type(student).objects.get(pk=student.pk))
    assert list(helped.assistants.all()) == [student.user]


def test_a_student_cannot_assist_in_their_own_course(student):
    page = client_of(student.user).post(invitation(student.course, role="assistant"), {"accept": 1}, follow=True)
    assert ("A student of a course cannot" in page.text, student.course.assistants.count()) == (True, 0)


def test_roles_change_but_the_last_working_owner_stays(course, instructor):
    assistant, client = builders.make_assistant(course), client_of(instructor)
    course.instructors.add(builders.make_instructor(is_active=False))
    for name in ("change-role", "remove-instructor"):
        assert "at least one instructor" in client.post(url(name, course, instructor), follow=True).text
    client.post(url("change-role", course, assistant), {"role": "instructor"})
    client.post(url("change-role", course, instructor), {"role": "assistant"})
    assert (list(course.assistants.all()), client.get(url("course-settings", course)).status_code) == (
        [instructor],
        404,
    )
    client_of(User.objects.get(pk=assistant.pk)).post(url("remove-instructor", course, instructor))
    assert client.get(url("course", course)).status_code == 404
    assert not User.objects.filter(is_assistant=True).exists()


def test_an_assistant_of_a_deleted_course_is_one_no_more(course, instructor):
    assistant = builders.make_assistant(course)
    courses.delete_course(instructor, course)
    assert not User.objects.get(pk=assistant.pk).teaches


def test_an_assistant_is_shown_no_link_or_button_that_is_closed_to_them(db):
    scene = make_scene()
    client, dead_ends = client_of(builders.make_assistant(scene.course)), set()
    allowed = {
        "get": test_permissions.ASSISTANT_READS | test_permissions.ASSISTANT_USES,
        "post": test_permissions.ASSISTANT_USES,
    }
    for name in allowed["get"]:
        page = client.get(address := test_permissions.address_of(name, scene))
        text = page.text if page.get("Content-Type", "").startswith("text/html") and page.status_code == 200 else ""
        targets = [("get", to) for to in re.findall(r'href="(/teach/[^"?#]*)', text)]
        targets += [("post", to) for to in re.findall(r'formaction="(/teach/[^"?#]*)', text)]
        for form in re.findall(r'<form[^>]*method="post"[^>]*>', text):
            targets.append(("post", (re.findall(r' action="([^"?#]+)', form) or [address])[0]))
        named = ((method, resolve(to).view_name) for method, to in targets if to.startswith("/teach/"))
        dead_ends |= {(name, method, to) for method, to in named if to not in allowed[method]}
    assert sorted(dead_ends) == [], "\n".join(map(str, sorted(dead_ends)))


def test_a_person_edits_their_own_name_but_not_the_class_lists(student):
    client, fields = (
        client_of(student.user),
        {"family_name": "Франко", "given_names": "Іван", "email": "ivan@example.edu"},
    )
    assert client.post(reverse("profile"), fields | {"email": "ivan"}).context["form"].errors
    client.post(reverse("profile"), fields | {"is_administrator": "on"})
    student.refresh_from_db()
    assert (student.user.full_name, student.user.email, student.user.is_administrator) == (
        "Франко Іван",
        fields["email"],
        False,
    )
    assert student.full_name == "Шевченко Тарас"
