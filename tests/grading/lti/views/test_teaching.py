from decimal import Decimal

import pytest
from django.test import Client
from django.urls import reverse

from grading.lti.services import platforms, sending
from grading.models import Course, PlatformCourse, PlatformTeacher, User
from grading.services.people import links
from grading.services.setup import assignments, course_copy
from tests import builders
from tests.grading.lti.scene import hidden, step
from tests.grading.views.scene import client_of


def template_of(page):
    return page.templates[0].name


def sign_in(page, user, password=builders.PASSWORD):
    return step(page, "sign-in", username=user.username, password=password)


def test_a_teachers_name_and_address_open_no_account_but_its_password_does_once(scene):
    User.objects.filter(pk=scene.instructor.pk).update(email="koval@example.edu")
    namesake = scene.moodle.enrol(scene.there, "Коваль", "Ірина", role="teacher", email="koval@example.edu")
    page = scene.launch(namesake, scene.there)
    for refused in (
        step(page, "pick", assignment=scene.assignment.pk),
        step(page, "new-account"),
        sign_in(page, scene.instructor, "wrong"),
        sign_in(page, scene.student.user),
    ):
        assert (template_of(refused), "Бак" in refused.text) == ("lti/account.html", False)
    fields = {"ticket": hidden(page, "ticket"), "step": "sign-in", "username": scene.instructor.username}
    foreign = Client(headers={"Origin": "https://evil.example"})
    assert foreign.post(reverse("lti:teacher"), fields | {"password": builders.PASSWORD}).status_code == 403
    assert template_of(sign_in(page, scene.instructor)) == "lti/pick.html"
    assert template_of(scene.launch(namesake, scene.there)) == "lti/pick.html"


def test_a_new_password_or_its_owner_ends_a_teachers_link(scene):
    links.set_password(links.reset_link(scene.instructor).token, "another-long-password")
    page = scene.launch(scene.teacher)
    inside = sign_in(page, scene.instructor, "another-long-password") and scene.launch(scene.teacher).client
    assert template_of(page) == "lti/account.html"
    client_of(User.objects.get(pk=scene.instructor.pk)).post(
        reverse("forget-platform", args=[PlatformTeacher.objects.get().pk])
    )
    assert inside.get(reverse("instructor:courses")).status_code == 302
    assert template_of(scene.launch(scene.teacher)) == "lti/account.html"


def test_teaching_on_the_platform_gives_no_rights_in_the_course(scene):
    helper = scene.moodle.enrol(scene.there, "Мельник", "Ігор", role="non-editing")
    colleague = builders.make_instructor()
    assert "Ask them to invite you" in sign_in(scene.launch(helper), colleague).text
    builders.make_assistant(scene.course, colleague)
    assert scene.launch(helper).request["PATH_INFO"] == reverse("instructor:assignment", args=[scene.assignment.pk])
    assert "Only an instructor" in scene.launch(helper, scene.there).text


def test_a_trusted_platforms_teacher_gets_an_account_and_a_course_that_students_join(scene):
    platforms.save_platform(scene.instructor, scene.platform, admits_teachers=True)
    moodle, there = scene.moodle, scene.moodle.add_course("Насоси", "Н-26")
    newcomer, helper = (moodle.enrol(there, "Пулюй", "Іван", role=role) for role in ("teacher", "non-editing"))
    assert template_of(step(scene.launch(helper), "new-account")) == "lti/account.html"
    page = step(scene.launch(newcomer, there), "new-account")
    assert step(page, "course", course=scene.course.pk).context["form"].errors
    assert "no assignments yet" in step(page, "course", course="new").text
    course = Course.objects.get(title="Насоси", instructors__username="puliui.i")
    assignment = builders.make_assignment(course, builders.BOX)
    (activity,) = moodle.take_content(there, hidden(step(page, "pick", assignment=assignment.pk), "JWT"))

    # The first has the very details of a student in another course, and the second is the first's namesake.
    for number in ("007", "008"):
        landed = scene.launch(moodle.enrol(there, "Лук’яненко", "Мар’яна Ігорівна", number), activity)
        student = course.enrolments.get(record_book=number, group__name="Н-26")
        assert landed.context["allocation"].enrolment == student
        assert student.user != scene.student.user
    newcomer.role = "student"
    assert "You teach this course" in scene.launch(newcomer, activity).text
    assert course.enrolments.count() == 2


@pytest.mark.parametrize(
    ("points", "is_own"), [("1", False), ("100", False), ("7.5", True), ("150", True), ("0.5", True)]
)
def test_a_column_has_the_assignments_own_maximum(scene, points, is_own):
    assignment = builders.make_assignment(scene.course, builders.BOX, points=points, title="Друге")
    scene.launch(target=scene.pick(assignment))
    builders.submit(scene.student, assignment, builders.RIGHT)
    sending.work()
    (_first, column) = scene.moodle.columns_of(scene.there)
    assert (column.maximum, column.grades, not column.activity) == (
        float(points),
        {scene.person.id: float(points)},
        is_own,
    )


def test_where_no_column_may_be_made_an_odd_maximum_goes_as_a_percentage(scene):
    scene.moodle.scopes = scene.moodle.scopes[1:]
    assignment = builders.make_assignment(scene.course, builders.BOX, points=Decimal("7.5"))
    scene.launch(target=scene.pick(assignment))
    builders.submit(scene.student, assignment, builders.RIGHT)
    sending.work()
    assert scene.moodle.columns_of(scene.there)[1].grades == {scene.person.id: 100}


def test_a_copied_course_leads_to_this_years_assignment_and_never_to_last_years(scene):
    moodle = scene.moodle
    builders.submit(scene.student, scene.assignment, builders.RIGHT)
    there = moodle.copy_course(scene.there, "Гідравліка 2027")
    (activity,), (column,) = moodle.activities_of(there), moodle.columns_of(there)
    there.people[scene.person.id] = scene.person  # She repeats the year.
    early = scene.launch(target=activity)
    assert ("not set this activity up" in early.text, "_auth_user_id" in early.client.session) == (True, False)

    page = scene.launch(scene.teacher, activity)
    assert page.context["form"]["course"].value() == "copy"
    step(page, "course", course="copy")
    copy = Course.objects.get(title="Гідравліка 2027").assignments.get()
    assignments.update_assignment(scene.instructor, copy, is_published=True)
    allocation = scene.launch(target=activity).context["allocation"]
    assert allocation.part.assignment == copy
    builders.submit(allocation.enrolment, copy, builders.HALF)
    sending.work()
    assert (scene.column.grades, column.grades) == ({scene.person.id: 10}, {scene.person.id: 5})


def test_a_copy_made_beforehand_is_found_and_a_link_that_names_nothing_is_asked_about(scene):
    moodle, copy = scene.moodle, course_copy.copy_course(scene.instructor, scene.course)
    there = moodle.copy_course(scene.there, "2027")
    page = step(scene.launch(scene.teacher, moodle.activities_of(there)[0]), "course", course=copy.pk)
    assert page.status_code == 302
    assert PlatformCourse.objects.get(context_id=there.id).activities.get().assignment == copy.assignments.get()

    by_hand = moodle.add_activity(
        scene.there, "Вручну", {"assignment": str(scene.assignment.pk)}, {"scoreMaximum": 100}
    )
    assert "not set this activity up" in scene.launch(target=by_hand).text
    page = scene.launch(scene.teacher, by_hand)
    assert "Choose an assignment" in step(page, "pick", assignment=copy.assignments.get().pk).text
    step(page, "pick", assignment=scene.assignment.pk)
    assert scene.launch(target=by_hand).context["assignment"] == scene.assignment
    builders.submit(scene.student, scene.assignment, builders.HALF)
    sending.work()
    assert [column.grades for column in moodle.columns_of(scene.there)] == [{scene.person.id: 5}, {scene.person.id: 50}]
