"""Which rows of a class list are students whom the site already knows."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Q

from grading.models import Course, Enrolment, User
from grading.rosters import matching
from grading.rosters.matching import Identity, are_compatible
from grading.rosters.rows import RosterRow

__all__ = ["Identity", "KnownAccounts", "match"]


def match(rows: Sequence[RosterRow], enrolments: Sequence[Enrolment]) -> dict[int, Enrolment]:
    """The enrolment of each row that has one, by the row's index."""
    return {index: enrolments[place] for index, place in matching.match(rows, enrolments).items()}


class KnownAccounts:
    """Accounts from other courses that a newcomer to `course` may go on using.

    Every instructor who could ever have set such an account's password must teach `course` too. Otherwise one could
    make an account in a student's name and wait for a colleague to enrol it.
    """

    def __init__(self, course: Course) -> None:
        instructors = course.instructors.all()
        outsiders = User.objects.filter(taught_courses__isnull=False).exclude(pk__in=instructors)
        barred = Enrolment.objects.filter(Q(course=course) | Q(course__instructors__in=outsiders)).values("user")
        usable = Enrolment.objects.filter(
            course__instructors__in=instructors,
            user__is_instructor=False,
            user__is_assistant=False,
            user__is_demo=False,
            user__is_active=True,
        ).exclude(user__in=barred)
        self._by_name: dict[str, list[tuple[Identity, User]]] = defaultdict(list)
        self._taken: set[User] = set()
        for enrolment in usable.select_related("user", "group"):
            known = Identity.of(enrolment)
            self._by_name[known.name].append((known, enrolment.user))

    def take(self, row: RosterRow) -> User | None:
        who = Identity.of(row)
        for known, user in self._by_name.get(who.name, ()):
            shares_id = who.record_book == known.record_book != "" or who.email == known.email != ""
            if shares_id and are_compatible(who, known) and user not in self._taken:
                self._taken.add(user)
                return user
        return None
