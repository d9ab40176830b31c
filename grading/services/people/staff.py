"""A course's staff: the instructors who own it, and their assistants."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grading.models import Course, User
from grading.services.changing import audit, lock


@transaction.atomic
def add_assistant(actor: User, course: Course, user: User) -> None:
    """An instructor of the course stays one."""
    course = lock(course)
    if course.enrolments.filter(user=user, is_trial=False).exists():
        raise ValidationError(_("A student of a course cannot become its instructor."), code="is_student")
    if not course.instructors.contains(user):
        course.assistants.add(user)
        user.is_assistant = True
        user.save(update_fields=["is_assistant"])
        audit(actor, "assistant.joined", course, instructor=user.username)
