"""Copying a course for another year."""

from typing import Any, TypeVar

from django.db import models, transaction
from django.utils import timezone

from grading.models import Course, LatePolicy, User, WorksheetVersion
from grading.services.changing import audit
from grading.services.library import pictures
from grading.services.setup import courses

_Model = TypeVar("_Model", bound=models.Model)


@transaction.atomic
def copy_course(actor: User, course: Course, **fields: Any) -> Course:
    """A new course with the same settings, worksheets and assignments, but no groups, students or work.

    The assignments come without dates and hidden from students, until the instructor has looked them over.
    """
    settings = {name: getattr(course, name) for name in courses.COURSE_FIELDS} | {"is_archived": False}
    copy = courses.create_course(actor, **settings | fields)
    pictures.copy_into(copy, course.pictures.iterator(chunk_size=1))
    versions: dict[int | None, WorksheetVersion] = {}
    for worksheet in course.own_worksheets.prefetch_related("versions"):
        own = _clone(worksheet, course_id=copy.pk)
        versions |= {version.pk: _clone(version, worksheet_id=own.pk) for version in worksheet.versions.all()}
    for assignment in course.assignments.prefetch_related("parts"):
        fresh: dict[str, Any] = {
            "opens_at": None,
            "due_at": None,
            "solutions_released_at": None,
            "created_at": timezone.now(),
        }
        fresh |= {"late_until": None, "group_deadlines": {}}
        fresh |= {"closed_late_policy": LatePolicy.REFUSED, "closed_late_penalty": 0}
        new = _clone(assignment, course_id=copy.pk, is_published=False, **fresh)
        for part in assignment.parts.all():
            version = versions.get(part.version_id)
            _clone(part, assignment_id=new.pk, version_id=version and version.pk)
        for hand_in in assignment.hand_ins.all():
            _clone(hand_in, assignment_id=new.pk)
    for comment in course.saved_comments.all():
        _clone(comment, course_id=copy.pk)
    audit(actor, "course.copied", copy, source=course.title)
    return copy


def _clone(original: _Model, **changes: Any) -> _Model:
    values = {f.attname: getattr(original, f.attname) for f in original._meta.fields if not f.primary_key}
    return type(original)._default_manager.create(**values | changes)
