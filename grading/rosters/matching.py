"""Which rows of a list are people who are known already."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple, Protocol

from grading.rosters.groups import group_key
from grading.rosters.names import as_cyrillic, name_key
from grading.rosters.rows import RosterRow

__all__ = ["Identity", "Person", "are_compatible", "are_names_alike", "candidates", "match"]


class Person(Protocol):
    """A row of a list, or a student of a course."""

    @property
    def family_name(self) -> str: ...
    @property
    def given_names(self) -> str: ...
    @property
    def record_book(self) -> str: ...
    @property
    def email(self) -> str: ...
    @property
    def group(self) -> object: ...


class Identity(NamedTuple):
    family: str
    given: str
    record_book: str
    email: str
    group: str

    @classmethod
    def of(cls, person: Person) -> "Identity":
        # A spreadsheet drops leading zeros, so 7 is 007 for matching. The stored text is never touched.
        record_book = name_key(person.record_book).replace(" ", "")
        return cls(
            _in_one_alphabet(person.family_name),
            _in_one_alphabet(person.given_names),
            record_book.lstrip("0") or record_book,
            person.email.casefold(),
            group_key(str(person.group or "")),
        )

    @property
    def name(self) -> str:
        return f"{self.family} {self.given}"


def _in_one_alphabet(name: str) -> str:
    """A Latin i or c typed into a Cyrillic name does not make another person."""
    return name_key(name) if name.isascii() else as_cyrillic(name_key(name))


def _same_name(a: Identity, b: Identity) -> bool:
    return a.name == b.name


def are_names_alike(a: Identity, b: Identity) -> bool:
    """Given names written more or less fully, or a family name that has changed."""
    if a.family == b.family:
        return not (a.given and b.given) or _abbreviates(a.given, b.given)
    return a.given == b.given != ""


def _abbreviates(a: str, b: str) -> bool:
    pairs = zip(a.replace(".", " ").split(), b.replace(".", " ").split(), strict=False)
    return all(x.startswith(y) or y.startswith(x) for x, y in pairs)


def are_compatible(a: Identity, b: Identity) -> bool:
    """A record book settles who is who. Without one on both sides, an address does."""
    if a.record_book and b.record_book:
        return a.record_book == b.record_book
    return not (a.email and b.email) or a.email == b.email


# From the surest evidence to the weakest: what two entries must share, and what else must hold of them.
_PASSES: list[tuple[Callable[[Identity], Hashable], Callable[[Identity, Identity], bool]]] = [
    (lambda who: who.record_book and (who.record_book, who.group), _same_name),
    (lambda who: who.record_book, _same_name),
    (lambda who: who.email, _same_name),
    (lambda who: who.record_book and (who.record_book, who.group), are_names_alike),
    (lambda who: who.email, lambda a, b: are_names_alike(a, b) and are_compatible(a, b)),
    (lambda who: (who.name, who.group), are_compatible),
    (lambda who: (who.family, who.group), lambda a, b: are_names_alike(a, b) and are_compatible(a, b)),
    (lambda who: who.record_book, lambda a, b: a.family == b.family and are_names_alike(a, b)),
]


def match(rows: Sequence[RosterRow], known: Sequence[Person]) -> dict[int, int]:
    """The index in `known` for each row that has one. None is matched twice, so namesakes stay apart."""
    waiting = dict(enumerate(map(Identity.of, rows)))
    free = dict(enumerate(map(Identity.of, known)))
    found: dict[int, int] = {}
    for key, agrees in _PASSES:
        sharing = defaultdict(list)
        for place, person in free.items():
            if key(person):
                sharing[key(person)].append(place)
        for index, who in list(waiting.items()):
            fitting = (place for place in sharing.get(key(who), ()) if place in free and agrees(who, free[place]))
            if (chosen := next(fitting, None)) is not None:
                found[index] = chosen
                del waiting[index], free[chosen]
    return found


def candidates(rows: Sequence[RosterRow], known: Sequence[Person]) -> list[list[int]]:
    """For each row, everyone in `known` whom it may be. A row may give no more than a name, a number or an address.

    Nothing that both sides give may disagree, though a group only chooses among namesakes.
    """
    people = list(map(Identity.of, known))
    sharing = defaultdict(set)
    for place, person in enumerate(people):
        for key in filter(None, (person.family, person.record_book, person.email)):
            sharing[key].add(place)
    found = []
    for who in map(Identity.of, rows):
        near = set().union(*(sharing.get(key, ()) for key in (who.family, who.given, who.record_book, who.email)))
        fitting = [place for place in sorted(near) if _may_be(who, people[place])]
        for narrower in (_shares_identifier, _same_name, lambda a, b: a.group == b.group):
            fitting = [place for place in fitting if narrower(who, people[place])] or fitting
        found.append(fitting)
    return found


def _shares_identifier(a: Identity, b: Identity) -> bool:
    return a.record_book == b.record_book != "" or a.email == b.email != ""


def _may_be(who: Identity, person: Identity) -> bool:
    if not are_compatible(who, person):
        return False
    if _shares_identifier(who, person):
        return not who.family or are_names_alike(who, person) or person.family in who.given.split()
    swapped = who._replace(family=who.given, given=who.family)
    return any(name.family == person.family and are_names_alike(name, person) for name in (who, swapped))
