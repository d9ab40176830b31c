"""A course's staff: the instructors who own it, and their assistants."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grading.models import Course, User
from grading.services.changing import audit, lock
from grading.services.setup import courses


@transaction.atomic
def add_instructor(actor: User, course: Course, user: User) -> None:
    """An assistant of the course is promoted. An instructor may also create courses, and read the catalogue's keys."""
    course = lock(course)
    _require_no_student(course, user)
    course.instructors.add(user)
    course.assistants.remove(user)
    user.is_instructor = True
    user.save(update_fields=["is_instructor"])
    courses.refresh_assistants([user.pk])
    audit(actor, "instructor.joined", course, instructor=user.username)


@transaction.atomic
def add_assistant(actor: User, course: Course, user: User) -> None:
    """An instructor of the course stays one."""
    course = lock(course)
    _require_no_student(course, user)
    if not course.instructors.contains(user):
        course.assistants.add(user)
        user.is_assistant = True
        user.save(update_fields=["is_assistant"])
        audit(actor, "assistant.joined", course, instructor=user.username)


@transaction.atomic
def demote(actor: User, course: Course, instructor: User) -> None:
    course = lock(course)
    courses.require_another_instructor(course, instructor)
    course.instructors.remove(instructor)
    add_assistant(actor, course, instructor)


@transaction.atomic
def remove_assistant(actor: User, course: Course, assistant: User) -> None:
    course = lock(course)
    course.assistants.remove(assistant)
    course.enrolments.filter(user=assistant, is_trial=True).delete()
    courses.refresh_assistants([assistant.pk])
    audit(actor, "assistant.removed", course, instructor=assistant.username)


def _require_no_student(course: Course, user: User) -> None:
    if course.enrolments.filter(user=user, is_trial=False).exists():
        raise ValidationError(_("A student of a course cannot become its instructor."), code="is_student")
