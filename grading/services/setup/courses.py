"""Courses, their groups and their instructors."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Exists, OuterRef
from django.utils.translation import gettext as _

from grading.models import Allocation, Course, Group, Submission, User
from grading.rosters.names import name_key
from grading.services.changing import assign, audit, lock
from grading.services.checks.progress import have_marks, is_started
from grading.services.grades import moves, tally
from grading.services.grades.terms import late_rule

COURSE_FIELDS = ("title", "institution", "department", "term", "time_zone", "grading_scale", "is_archived")


@transaction.atomic
def create_course(actor: User, **fields: Any) -> Course:
    course = Course()
    assign(course, fields, COURSE_FIELDS)
    course.instructors.add(actor)
    audit(actor, "course.created", course, title=course.title)
    return course


def update_course(actor: User, course: Course, **fields: Any) -> Course:
    with moves.watching(actor, course):
        course = lock(course)
        if changes := assign(course, fields, COURSE_FIELDS):
            audit(actor, "course.changed", course, changes=changes)
        if "time_zone" in changes:  # Days of lateness are counted on the course's clock.
            for assignment in course.assignments.all():
                if late_rule(assignment).is_daily and assignment.deadlines:
                    late = Submission.objects.filter(submitted_at__gt=min(assignment.deadlines))
                    held = Allocation.objects.filter(Exists(late.filter(allocation=OuterRef("pk"))))
                    tally.refresh_where(assignment.pk, held.filter(part__assignment=assignment))
        return course


@transaction.atomic
def delete_course(actor: User, course: Course) -> None:
    """Only a course in which no student has a check or a mark can be deleted. Others are archived."""
    course = lock(course)
    if have_marks(course.assignments.all()):
        raise ValidationError(_("Students have submitted work in this course. Archive it instead."), code="has_work")
    students = list(course.enrolments.values_list("user", flat=True))
    assistants = list(course.assistants.values_list("pk", flat=True))
    audit(actor, "course.deleted", None, title=course.title)
    course.delete()
    unused = User.objects.filter(pk__in=students, is_instructor=False, is_assistant=False, enrolments=None)
    unused.delete()
    refresh_assistants(assistants)


@transaction.atomic
def remove_instructor(actor: User, course: Course, instructor: User) -> None:
    course = lock(course)
    require_another_instructor(course, instructor)
    course.instructors.remove(instructor)
    course.enrolments.filter(user=instructor, is_trial=True).delete()
    audit(actor, "instructor.removed", course, instructor=instructor.username)


def require_another_instructor(course: Course, instructor: User) -> None:
    """One whose account is disabled could do nothing for the course, and so does not count."""
    if not course.instructors.filter(is_active=True).exclude(pk=instructor.pk).exists():
        raise ValidationError(_("A course must keep at least one instructor."), code="last_instructor")


def refresh_assistants(user_ids: list[int]) -> None:
    assists = Exists(Course.objects.filter(assistants=OuterRef("pk")))
    User.objects.filter(pk__in=user_ids).update(is_assistant=assists)


@transaction.atomic
def create_group(actor: User, course: Course, name: str) -> Group:
    group = Group(course=lock(course))
    _name_group(group, name)
    audit(actor, "group.created", course, name=group.name)
    return group


@transaction.atomic
def rename_group(actor: User, group: Group, name: str) -> Group:
    course = lock(group.course)
    group = lock(group)
    if changes := _name_group(group, name):
        audit(actor, "group.renamed", course, changes=changes)
    return group


@transaction.atomic
def delete_group(actor: User, group: Group) -> None:
    course = lock(group.course)
    if group.enrolments.exists() or Allocation.objects.filter(is_started(), team__group=group).exists():
        raise ValidationError(_("Only a group with no students and no work can be deleted."), code="not_empty")
    # An assignment left with no groups would go to all of them.
    if any(assignment.groups.count() == 1 for assignment in group.assignments.all()):
        raise ValidationError(_("An assignment is set for this group alone. Change it first."), code="only_group")
    for assignment in course.assignments.all():
        if assignment.group_deadlines.pop(str(group.pk), None):
            assignment.save(update_fields=["group_deadlines"])
    audit(actor, "group.deleted", course, name=group.name)
    group.delete()


def _name_group(group: Group, name: str) -> dict[str, list[Any]]:
    others = group.course.groups.exclude(pk=group.pk).values_list("name", flat=True)
    if name_key(name) in map(name_key, others):
        raise ValidationError(_("The course already has a group of this name."), code="name_taken")
    return assign(group, {"name": name}, ["name"])
