"""What a user may reach. Look every object up in one of these querysets, so that someone else's is a 404.

`own_allocations` and `own_allocation` are what a student reaches. The rest are an instructor's.
"""

from django.db.models import Q, QuerySet
from django.utils import timezone

from grading.models import (
    Allocation,
    Assignment,
    Course,
    Enrolment,
    Group,
    Membership,
    Override,
    OwnWorksheet,
    Part,
    Regrade,
    Submission,
    Team,
    User,
)
from grading.services.prepared import prepared


def courses(user: User) -> QuerySet[Course]:
    return Course.objects.filter(instructors=user)


def groups(user: User) -> QuerySet[Group]:
    return Group.objects.filter(course__instructors=user).select_related("course")


def enrolments(user: User) -> QuerySet[Enrolment]:
    """Students, with those who have left."""
    return Enrolment.objects.filter(course__instructors=user, is_trial=False).select_related("course", "group", "user")


def assignments(user: User) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course__instructors=user).select_related("course")


def parts(user: User) -> QuerySet[Part]:
    return Part.objects.filter(assignment__course__instructors=user).select_related("assignment__course")


def teams(user: User) -> QuerySet[Team]:
    return Team.objects.filter(assignment__course__instructors=user).select_related("assignment__course", "group")


def allocations(user: User) -> QuerySet[Allocation]:
    """Students' and teams' allocations, with replaced ones and without dry runs."""
    return _with_context(Allocation.objects.filter(part__assignment__course__instructors=user)).exclude(
        enrolment__is_trial=True
    )


def submissions(user: User) -> QuerySet[Submission]:
    return (
        Submission.objects.filter(allocation__part__assignment__course__instructors=user)
        .exclude(allocation__enrolment__is_trial=True)
        .select_related("mark", "allocation__part__assignment__course", "allocation__enrolment", "allocation__team")
    )


def overrides(user: User) -> QuerySet[Override]:
    return Override.objects.filter(allocation__part__assignment__course__instructors=user)


def regrades(user: User) -> QuerySet[Regrade]:
    return Regrade.objects.filter(assignment__course__instructors=user).select_related("assignment__course")


def own_worksheets(user: User) -> QuerySet[OwnWorksheet]:
    return OwnWorksheet.objects.filter(course__instructors=user).select_related("course")


def own_allocations(user: User) -> QuerySet[Allocation]:
    """The work that a user may open as a student: their own and their team's once it has opened, and their dry runs."""
    enrolled = Enrolment.objects.listed().filter(user=user)
    their_teams = Membership.objects.current().filter(enrolment__in=enrolled).values("team")
    dry_runs = Enrolment.objects.filter(user=user, is_trial=True, course__instructors=user)
    is_open = Q(part__assignment__is_published=True) & (
        Q(part__assignment__opens_at=None) | Q(part__assignment__opens_at__lte=timezone.now())
    )
    held = (Q(enrolment__in=enrolled) | Q(team__in=their_teams)) & is_open
    return _with_context(Allocation.objects.filter(held | Q(enrolment__in=dry_runs)))


def own_allocation(user: User, pk: int) -> Allocation | None:
    """One of `own_allocations`. Every autosave asks this, so a student's own open work takes one plain query."""
    found = next(iter(_allocation(pk)), None)
    if (
        found
        and (holder := found.enrolment)
        and (holder.user_id, holder.left_at, holder.is_trial) == (user.pk, None, False)
    ):
        return found if found.part.assignment.is_open_at(timezone.now()) else None
    return own_allocations(user).filter(pk=pk).first()


@prepared
def _allocation(pk: int) -> QuerySet[Allocation]:
    return Allocation.objects.filter(pk=pk).select_related("part__assignment__course", "enrolment").order_by()


def _with_context(found: QuerySet[Allocation]) -> QuerySet[Allocation]:
    return found.select_related("part__assignment__course", "enrolment__group", "team__group")
