"""Which rows of a class list are students whom the site already knows."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from django.db.models import Q

from grading.models import Course, Enrolment, User
from grading.rosters.names import name_key
from grading.rosters.rows import RosterRow


class Identity(NamedTuple):
    family: str
    given: str
    record_book: str
    email: str
    group: str

    @classmethod
    def of(cls, person: RosterRow | Enrolment) -> "Identity":
        # A spreadsheet drops leading zeros, so 7 is 007 for matching. The stored text is never touched.
        record_book = name_key(person.record_book).replace(" ", "")
        return cls(
            name_key(person.family_name),
            name_key(person.given_names),
            record_book.lstrip("0") or record_book,
            person.email.casefold(),
            name_key(str(person.group or "")),
        )

    @property
    def name(self) -> str:
        return f"{self.family} {self.given}"


def _same_name(a: Identity, b: Identity) -> bool:
    return a.name == b.name


def _name_alike(a: Identity, b: Identity) -> bool:
    """Given names written more or less fully, or a family name that has changed."""
    if a.family == b.family:
        return not (a.given and b.given) or _abbreviates(a.given, b.given)
    return a.given == b.given != ""


def _abbreviates(a: str, b: str) -> bool:
    pairs = zip(a.replace(".", " ").split(), b.replace(".", " ").split(), strict=False)
    return all(x.startswith(y) or y.startswith(x) for x, y in pairs)


def _compatible(a: Identity, b: Identity) -> bool:
    """A record book settles who is who. Without one on both sides, an address does."""
    if a.record_book and b.record_book:
        return a.record_book == b.record_book
    return not (a.email and b.email) or a.email == b.email


# From the surest evidence to the weakest: what two entries must share, and what else must hold of them.
_PASSES: list[tuple[Callable[[Identity], Hashable], Callable[[Identity, Identity], bool]]] = [
    (lambda who: who.record_book and (who.record_book, who.group), _same_name),
    (lambda who: who.record_book, _same_name),
    (lambda who: who.email, _same_name),
    (lambda who: who.record_book and (who.record_book, who.group), _name_alike),
    (lambda who: who.email, lambda a, b: _name_alike(a, b) and _compatible(a, b)),
    (lambda who: (who.name, who.group), _compatible),
    (lambda who: (who.family, who.group), lambda a, b: _name_alike(a, b) and _compatible(a, b)),
]


def match(rows: Sequence[RosterRow], enrolments: Iterable[Enrolment]) -> dict[int, Enrolment]:
    """The enrolment of each row that has one, by the row's index. None is matched twice, so namesakes stay apart."""
    waiting = dict(enumerate(map(Identity.of, rows)))
    free = {enrolment: Identity.of(enrolment) for enrolment in enrolments}
    found: dict[int, Enrolment] = {}
    for key, agrees in _PASSES:
        candidates = defaultdict(list)
        for enrolment, known in free.items():
            if key(known):
                candidates[key(known)].append(enrolment)
        for index, who in list(waiting.items()):
            fitting = (e for e in candidates.get(key(who), ()) if e in free and agrees(who, free[e]))
            if (chosen := next(fitting, None)) is not None:
                found[index] = chosen
                del waiting[index], free[chosen]
    return found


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
            course__instructors__in=instructors, user__is_instructor=False, user__is_demo=False, user__is_active=True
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
            if shares_id and _compatible(who, known) and user not in self._taken:
                self._taken.add(user)
                return user
        return None
