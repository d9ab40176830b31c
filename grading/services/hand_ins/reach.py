"""The hand-ins, files and questions that a user may reach."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from grading.models import HandIn, HandInFile, Question, User
from grading.services.access import own_allocations, taught_by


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
