"""Which of the site's courses a platform's course is, and which assignment each of its activities opens."""

import uuid

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.lti.protocol.deep_links import OWN_COLUMN
from grading.lti.protocol.launches import Launch
from grading.lti.services import platforms, sessions
from grading.models import Activity, Assignment, Course, Group, Platform, PlatformCourse, User
from grading.services import access
from grading.services.changing import audit, lock, require_same_course
from grading.services.setup import course_copy, courses

_LONGEST_TITLE, _LONGEST_GROUP_NAME = 200, 100


def platform_courses(user: User) -> QuerySet[PlatformCourse]:
    """Those that the user reaches as staff."""
    return PlatformCourse.objects.filter(access.taught_by(user)).select_related("platform", "course")


def tied_course(platform: Platform, launch: Launch) -> PlatformCourse | None:
    found = platform.courses.filter(deployment=launch.deployment, context_id=launch.context.id)
    return found.select_related("course", "newcomers_group").first()


def earlier_course(user: User, platform: Platform, launch: Launch) -> Course | None:
    """The user's course behind the platform's course of which this one is a copy."""
    own = access.courses(user)
    found = own.filter(platform_courses__platform=platform, platform_courses__context_id__in=launch.earlier_contexts)
    if lineage := _lineage(launch.custom.assignment):
        return found.last() or own.filter(assignments__lineage=lineage).exclude(platform_courses=None).last()
    return found.last()


@transaction.atomic
def tie(actor: User, platform: Platform, launch: Launch, course: Course) -> PlatformCourse:
    """Where there is no class list to match students with, they join a group as they come."""
    _require_untied(platform, launch)
    course = lock(course)
    tied = platform.courses.create(deployment=launch.deployment, context_id=launch.context.id, course=course)
    note_services(tied, launch)
    if not course.enrolments.listed().exists() and len(groups := list(course.groups.all())) <= 1:
        name = (launch.context.label or str(platform))[:_LONGEST_GROUP_NAME]
        tied.newcomers_group = groups[0] if groups else courses.create_group(actor, course, name)
        tied.save()
    platforms.refresh_connected([course.pk])
    audit(actor, "platform.tied", course, platform=platform.name, source=tied.title)
    return tied


@transaction.atomic
def tie_to_new_course(actor: User, platform: Platform, launch: Launch, copy_of: Course | None) -> PlatformCourse:
    _require_untied(platform, launch)
    title = (launch.context.title or launch.context.label or str(platform))[:_LONGEST_TITLE]
    if copy_of:
        return tie(actor, platform, launch, course_copy.copy_course(actor, copy_of, title=title, term=""))
    return tie(actor, platform, launch, courses.create_course(actor, title=title))


@transaction.atomic
def untie(actor: User, tied: PlatformCourse) -> None:
    """The class list and the work stay, and so do the grades that the platform has."""
    course = lock(tied.course)
    audit(actor, "platform.untied", course, platform=tied.platform.name, source=tied.title)
    sessions.end_launched_into(tied.platform, course.pk)
    tied.delete()
    platforms.refresh_connected([course.pk])


@transaction.atomic
def set_newcomers_group(actor: User, tied: PlatformCourse, group: Group | None) -> None:
    require_same_course(tied.course_id, *filter(None, [group]))
    PlatformCourse.objects.filter(pk=tied.pk).update(newcomers_group=group)
    audit(actor, "platform.newcomers", tied.course, group=group.name if group else "—")


def note_services(tied: PlatformCourse, launch: Launch) -> None:
    """Keep the addresses up to date. One that a launch lacks stays: a choice of content names no member list."""
    told = {
        "title": launch.context.title or launch.context.label,
        "members_url": launch.members.context_memberships_url,
        "columns_url": launch.grades.lineitems,
        "scopes": sorted(launch.grades.scope),
    }
    if changed := {name: value for name, value in told.items() if value and value != getattr(tied, name)}:
        for name, value in changed.items():
            setattr(tied, name, value)
        tied.survey_at = timezone.now()
        tied.save(update_fields=[*changed, "survey_at"])


def resource_id(assignment: Assignment) -> str:
    """An assignment's name on a platform. Its copy for another year has the same, so a copied link finds that."""
    return str(assignment.lineage)


def assignment_named(course: Course, name: str) -> Assignment | None:
    lineage = _lineage(name)
    return course.assignments.filter(lineage=lineage).first() if lineage else None


def activity_of(tied: PlatformCourse, launch: Launch) -> Activity | None:
    """It always leads into the tied course, whatever the link names."""
    assert launch.activity
    same = tied.activities.filter(activity_id=launch.activity.id, resource_id=launch.custom.assignment)
    if known := same.select_related("assignment").first():
        return known
    assignment = assignment_named(tied.course, launch.custom.assignment)
    return _point(tied, launch, assignment) if assignment else None


@transaction.atomic
def point_activity(actor: User, tied: PlatformCourse, launch: Launch, assignment: Assignment) -> Activity:
    """For a link that names nothing in the course: one made by hand, or copied from a course with other assignments."""
    require_same_course(tied.course_id, assignment)
    audit(actor, "platform.pointed", assignment, platform=tied.platform.name)
    return _point(tied, launch, assignment)


def _point(tied: PlatformCourse, launch: Launch, assignment: Assignment) -> Activity:
    assert launch.activity
    fields = {
        "assignment": assignment,
        "resource_id": launch.custom.assignment,
        "needs_column": launch.custom.column == OWN_COLUMN and not launch.grades.lineitem,
    }
    return tied.activities.update_or_create(activity_id=launch.activity.id, defaults=fields)[0]


def _require_untied(platform: Platform, launch: Launch) -> None:
    if tied_course(lock(platform), launch):
        raise ValidationError(_("This course has been connected meanwhile. Open the activity again."), code="tied")


def _lineage(name: str) -> uuid.UUID | None:
    try:
        return uuid.UUID(name)
    except ValueError:
        return None
