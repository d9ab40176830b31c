"""What a user may reach. Look every object up in one of these querysets, so that someone else's is a 404.

`own_enrolments`, `own_allocations` and `own_allocation` are what a student reaches. The rest are an instructor's, and
an assistant's only after `admit_assistant`.
"""

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from grading.models import (
    Allocation,
    Assignment,
    Course,
    Draft,
    Enrolment,
    Group,
    HandIn,
    HandInFile,
    Job,
    Membership,
    Override,
    OwnWorksheet,
    Part,
    Picture,
    Question,
    Regrade,
    Submission,
    Team,
    User,
)
from grading.services import students_work


def admit_assistant(user: User) -> None:
    """Let this request's user reach the courses that they assist in, too. Only a route that says so calls it."""
    user.may_assist = user.is_assistant and user.confined_to is None


def taught_by(user: User, course: str = "course") -> Q:
    """The rows whose course, at the end of the lookup `course`, the user reaches as its staff."""
    if user.may_assist or user.confined_to is not None:
        return Q(**{f"{course}__in": courses(user)})
    return Q(**{f"{course}__instructors": user})


def owns(user: User, course: Course) -> bool:
    """For a course that the user has reached: whether as its instructor, and not as an assistant."""
    return not user.is_assistant or course.instructors.contains(user)


def courses(user: User) -> QuerySet[Course]:
    is_plain = not user.may_assist and user.confined_to is None
    return Course.objects.filter(instructors=user) if is_plain else _staffed(user)


def _staffed(user: User) -> QuerySet[Course]:
    if user.confined_to is not None:  # A student's launch gives none of the account's rights as staff.
        return Course.objects.none()
    return Course.objects.filter(Q(pk__in=user.taught_courses.all()) | Q(pk__in=user.assisted_courses.all()))


def groups(user: User) -> QuerySet[Group]:
    return Group.objects.filter(taught_by(user)).select_related("course")


def enrolments(user: User) -> QuerySet[Enrolment]:
    """Students, with those who have left."""
    return Enrolment.objects.filter(taught_by(user), is_trial=False).select_related("course", "group", "user")


def assignments(user: User) -> QuerySet[Assignment]:
    return Assignment.objects.filter(taught_by(user)).select_related("course")


def parts(user: User) -> QuerySet[Part]:
    return Part.objects.filter(taught_by(user, "assignment__course")).select_related("assignment__course")


def teams(user: User) -> QuerySet[Team]:
    return Team.objects.filter(taught_by(user, "assignment__course")).select_related("assignment__course", "group")


def allocations(user: User) -> QuerySet[Allocation]:
    """Students' and teams' allocations, with replaced ones and without dry runs."""
    return _with_context(Allocation.objects.filter(taught_by(user, "part__assignment__course"))).exclude(
        enrolment__is_trial=True
    )


def submissions(user: User) -> QuerySet[Submission]:
    return (
        Submission.objects.filter(taught_by(user, "allocation__part__assignment__course"))
        .exclude(allocation__enrolment__is_trial=True)
        .select_related("mark", "allocation__part__assignment__course", "allocation__enrolment", "allocation__team")
    )


def overrides(user: User) -> QuerySet[Override]:
    return Override.objects.filter(taught_by(user, "allocation__part__assignment__course"))


def regrades(user: User) -> QuerySet[Regrade]:
    return Regrade.objects.filter(taught_by(user, "assignment__course")).select_related("assignment__course")


def jobs(user: User) -> QuerySet[Job]:
    """Only those that the user started."""
    return Job.objects.filter(taught_by(user), owner=user).select_related("course")


def own_worksheets(user: User) -> QuerySet[OwnWorksheet]:
    return OwnWorksheet.objects.filter(taught_by(user)).select_related("course")


def pictures(user: User) -> QuerySet[Picture]:
    """The figures of the courses in which the user teaches, assists or studies."""
    studied = own_enrolments(user).values("course")
    return Picture.objects.filter(Q(course__in=studied) | Q(course__in=_staffed(user)))


def hand_ins(user: User) -> QuerySet[HandIn]:
    return HandIn.objects.filter(taught_by(user, "assignment__course")).select_related("assignment__course")


def hand_in_files(user: User) -> QuerySet[HandInFile]:
    """For students and staff alike: the user's own and their team's, and those of the courses that they teach."""
    own = own_allocations(user).filter(
        Q(enrolment=OuterRef("work__enrolment")) | Q(team=OuterRef("work__team")),
        part__assignment=OuterRef("work__hand_in__assignment"),
    )
    return HandInFile.objects.filter(Exists(own) | Q(work__hand_in__in=hand_ins(user)))


def questions(user: User) -> QuerySet[Question]:
    found = Question.objects.filter(taught_by(user, "asker__course"), asker__is_trial=False)
    return found.select_related("asker__group", "allocation__part__assignment__course", "allocation__team")


def own_enrolments(user: User) -> QuerySet[Enrolment]:
    """Where a user is a student, within the courses that their session opens."""
    found = Enrolment.objects.listed().filter(user=user)
    return found if user.confined_to is None else found.filter(course__in=user.confined_to)


def own_allocations(user: User) -> QuerySet[Allocation]:
    """The work that a user may open as a student: their own and their team's once it has opened, and their dry runs."""
    enrolled = own_enrolments(user)
    their_teams = Membership.objects.current().filter(enrolment__in=enrolled).values("team")
    dry_runs = Enrolment.objects.filter(user=user, is_trial=True, course__in=_staffed(user))
    is_open = Q(part__assignment__is_published=True) & (
        Q(part__assignment__opens_at=None) | Q(part__assignment__opens_at__lte=timezone.now())
    )
    held = (Q(enrolment__in=enrolled) | Q(team__in=their_teams)) & is_open
    return _with_context(Allocation.objects.filter(held | Q(enrolment__in=dry_runs)))


def own_allocation(user: User, pk: int) -> Allocation | None:
    """One of `own_allocations`."""
    return own_allocation_and_draft(user, pk)[0]


def own_allocation_and_draft(
    user: User, pk: int, read: students_work.StudentsWork | None = None
) -> tuple[Allocation | None, Draft | None]:
    """Every autosave asks this, so a student's own open work takes one query, or none if it has been `read`.

    Only then does its draft come too.
    """
    read = read or students_work.read(pk)
    found, draft = (read.allocation, read.draft) if read else (None, None)
    if (
        found
        and (holder := found.enrolment)
        and (holder.user_id, holder.left_at, holder.is_trial) == (user.pk, None, False)
        and (user.confined_to is None or holder.course_id in user.confined_to)
    ):
        return (found, draft) if found.part.assignment.is_open_at(timezone.now()) else (None, None)
    return own_allocations(user).filter(pk=pk).first(), None


def _with_context(found: QuerySet[Allocation]) -> QuerySet[Allocation]:
    return found.select_related("part__assignment__course", "enrolment__group", "team__group")
