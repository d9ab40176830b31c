"""The one way in which a change that can move grades is made: note them before and after, and log who has moved.

A service says whose grades it may move, with `watching`. A page or an API call that wants to know the moves, and
perhaps to take the change back, wraps its calls to services in `one_change`. A preview is therefore the change itself,
rolled back, and cannot differ from it.
"""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q, QuerySet

from grading.gradebook.grades import Grade
from grading.gradebook.moves import Book, Move, differ, move_between
from grading.models import Allocation, Assignment, AuditEntry, Course, Enrolment, GradeMove, Membership, Team, User
from grading.rosters.names import sort_key
from grading.services.changing import lock
from grading.services.grades import reopening, tally
from grading.services.grades.points import Ledger
from grading.services.grades.signals import grades_changed

_Key = tuple[int, int]  # An enrolment's id and an assignment's.
_MOST_NAMED = 500  # With more students than this it is quicker to read the whole course than to list them in a query.
_current: ContextVar["Change | None"] = ContextVar("change", default=None)


class StudentMove(NamedTuple):
    student: Enrolment
    move: Move


@dataclass(frozen=True)
class _Scope:
    """None stands for all, also those that the change adds."""

    assignments: frozenset[int] | None
    students: frozenset[int] | None

    def has(self, key: _Key) -> bool:
        return (self.students is None or key[0] in self.students) and (
            self.assignments is None or key[1] in self.assignments
        )

    def covers(self, other: "_Scope") -> bool:
        pairs = ((self.assignments, other.assignments), (self.students, other.students))
        return all(mine is None or (theirs is not None and theirs <= mine) for mine, theirs in pairs)


class Change:
    """What some calls to services do to grades. Its findings are there once the `with` of `one_change` has ended."""

    def __init__(self) -> None:
        self.moves: list[StudentMove] = []
        """By group and name."""
        self.withdrawn_solutions: list[str] = []
        """The titles of the assignments whose release it has withdrawn."""
        self._course: Course | None = None
        self._scopes: list[_Scope] = []
        self._before: dict[_Key, Grade] = {}
        self._listed: set[int] = set()
        """A student who joins the list during the change, or comes back to it, had no grade that could move."""
        self._titles: dict[int, str] = {}
        self._closed: set[reopening.Seat] = set()

    @property
    def digest(self) -> str:
        """Equal for two runs of a change if, and only if, they move the same students in the same way."""
        return hashlib.sha256(repr([(s.pk, move.to_record()) for s, move in self.moves]).encode()).hexdigest()

    def _watch(self, course: Course, scope: _Scope) -> None:
        if any(known.covers(scope) for known in self._scopes):
            return
        if self._course is None:
            self._course = lock(course)
            self._listed = set(self._students(None).order_by().values_list("id", flat=True))
        assert self._course.pk == course.pk, "One change keeps to one course."
        # With these locks no student's check can fall between the two readings, and be taken for a move.
        assignments = list(self._assignments(scope).select_for_update(no_key=True, of=["self"]))
        students = self._students(scope.students)
        held = Allocation.objects.filter(part__assignment__in=assignments)
        if scope.students is not None:
            teams = Membership.objects.filter(enrolment__in=students).values("team")
            held = held.filter(Q(enrolment__in=students) | Q(team__in=teams))
        tally.lock_all(held)
        for key, grade in _grades(assignments, students).items():
            if not self._is_watched(key):
                self._before[key] = grade
        self._titles |= {assignment.pk: assignment.title for assignment in assignments}
        self._closed |= {
            seat for seat in reopening.closed_seats(assignments, students) if not self._is_watched(seat[:2])
        }
        self._scopes.append(scope)

    def _finish(self, actor: User | None) -> None:
        if self._course is None:
            return
        scope = _Scope(
            _union(scope.assignments for scope in self._scopes), _union(scope.students for scope in self._scopes)
        )
        assignments, students = list(self._assignments(scope)), self._students(scope.students)
        reopening.hold_back_solutions(assignments, students, self._closed)
        self.moves = self._moves(self._course, _grades(assignments, students))
        if self.moves:
            _log(actor, self._course, assignments[0] if len(assignments) == 1 else None, self.moves)
        for assignment in assignments:
            whose = None if scope.students is None else sorted(scope.students)
            grades_changed.send(sender=None, assignment=assignment, enrolment_ids=whose, team_ids=[])

    def _moves(self, course: Course, after: dict[_Key, Grade]) -> list[StudentMove]:
        scale = Course.objects.values_list("grading_scale", flat=True).get(pk=course.pk)
        touched = {
            key[0]
            for key in self._before.keys() | after.keys()
            if scale != course.grading_scale or differ(self._before.get(key), after.get(key))
            if self._is_watched(key) and key[0] in self._listed
        }
        if not touched:
            return []
        students, assignments = self._students(frozenset(touched)), list(self._assignments(_Scope(None, None)))
        read = {pk for _student, pk in after}
        everything = _grades([a for a in assignments if a.pk not in read], students) | after
        old: dict[int, dict[int, Grade]] = defaultdict(dict)
        new: dict[int, dict[int, Grade]] = defaultdict(dict)
        for key, grade in everything.items():
            new[key[0]][key[1]] = grade
            if not self._is_watched(key):
                old[key[0]][key[1]] = grade
        for key, grade in self._before.items():
            old[key[0]][key[1]] = grade
        titles = self._titles | {assignment.pk: assignment.title for assignment in assignments}
        found = [
            StudentMove(student, move)
            for student in students.select_related("group")
            if student.pk in touched
            and (
                move := move_between(Book(old[student.pk], course.grading_scale), Book(new[student.pk], scale), titles)
            )
        ]
        return sorted(found, key=lambda one: _by_name(one.student))

    def _is_watched(self, key: _Key) -> bool:
        return any(scope.has(key) for scope in self._scopes)

    def _assignments(self, scope: _Scope) -> QuerySet[Assignment]:
        found = Assignment.objects.filter(course=self._course).select_related("course")
        return found if scope.assignments is None else found.filter(pk__in=scope.assignments)

    def _students(self, ids: frozenset[int] | None) -> QuerySet[Enrolment]:
        found = Enrolment.objects.listed().filter(course=self._course)
        return found if ids is None or len(ids) > _MOST_NAMED else found.filter(pk__in=ids)


@contextmanager
def one_change(actor: User | None) -> Iterator[Change]:
    """Take all that is done inside for one change, in one transaction, with one entry of moves in the log."""
    if outer := _current.get():
        with transaction.atomic():
            yield outer
        return
    change = Change()
    token = _current.set(change)
    try:
        with transaction.atomic():
            yield change
            change._finish(actor)
    finally:
        _current.reset(token)


@contextmanager
def previewing(actor: User | None) -> Iterator[Change]:
    """`one_change`, taken back at its end."""
    with transaction.atomic():
        with one_change(actor) as change:
            yield change
        transaction.set_rollback(True)


@contextmanager
def watching(
    actor: User | None,
    course: Course,
    *,
    assignments: Iterable[Assignment] | None = None,
    students: Iterable[Enrolment] | None = None,
) -> Iterator[None]:
    """For a service that may move these students' grades in these assignments. None stands for all.

    Enter it before taking any lock: it locks the course, the assignments and their allocations.
    """
    with one_change(actor) as change:
        ids = None if assignments is None else frozenset(assignment.pk for assignment in assignments)
        scope = _Scope(ids, None if students is None else frozenset(student.pk for student in students))
        if not any(known.students is None and known.covers(scope) for known in change._scopes):
            change._watch(course, _Scope(ids, _with_team_mates(course, scope.students)))
        yield


def note_new(assignment: Assignment) -> None:
    """Inside `watching`: the assignment has just been made, so nobody had a grade in it."""
    _under_way()._scopes.append(_Scope(frozenset([assignment.pk]), None))


def note_withdrawn_solutions(assignment: Assignment) -> None:
    """Inside `watching`: the change has reopened this assignment, which whoever made it should be told."""
    _under_way().withdrawn_solutions.append(assignment.title)


@contextmanager
def at_once(
    assignment: Assignment, *, students: Sequence[Enrolment] = (), teams: Sequence[Team] = ()
) -> Iterator[None]:
    """For a service that gives points outright, and whose own entry in the log says whose and how many.

    The grades are compared only inside `one_change`, as for a preview.
    """
    if change := _current.get():
        whose = None if teams else frozenset(student.pk for student in students)
        change._watch(assignment.course, _Scope(frozenset([assignment.pk]), whose))
    with transaction.atomic():
        yield
        enrolment_ids, team_ids = [student.pk for student in students], [team.pk for team in teams]
        grades_changed.send(sender=None, assignment=assignment, enrolment_ids=enrolment_ids, team_ids=team_ids)


def at_once_in(allocation: Allocation) -> AbstractContextManager[None]:
    """`at_once`, for whoever holds an allocation."""
    students, teams = filter(None, [allocation.enrolment]), filter(None, [allocation.team])
    return at_once(allocation.part.assignment, students=list(students), teams=list(teams))


def _under_way() -> Change:
    change = _current.get()
    assert change, "This is for a service that is watching."
    return change


def _grades(assignments: Sequence[Assignment], students: QuerySet[Enrolment]) -> dict[_Key, Grade]:
    if not assignments:
        return {}
    ledger = Ledger(assignments, students)
    return {(student, pk): ledger.earned(student, pk) for student in ledger.group_of for pk in ledger.assignments}


def _with_team_mates(course: Course, students: frozenset[int] | None) -> frozenset[int] | None:
    """A student's extension covers their teams, so what changes for them can move anyone who was ever in one."""
    if students is None or len(students) > _MOST_NAMED:
        return None
    teams = Membership.objects.filter(assignment__course=course, enrolment__in=students).values("team")
    return students.union(Membership.objects.filter(team__in=teams).values_list("enrolment", flat=True))


def _union(sets: Iterable[frozenset[int] | None]) -> frozenset[int] | None:
    union: frozenset[int] = frozenset()
    for one in sets:
        if one is None:
            return None
        union |= one
    return union


def _by_name(student: Enrolment) -> tuple[object, int]:
    return sort_key(str(student.group), student.family_name, student.given_names), student.pk


def _log(actor: User | None, course: Course, assignment: Assignment | None, moves: Sequence[StudentMove]) -> None:
    directions = [move.direction for _student, move in moves]
    ways = {"risen": 1, "fallen": -1, "level": 0}
    counts = {name: directions.count(way) for name, way in ways.items() if way in directions}
    entry = AuditEntry.objects.create(
        actor=actor, action="grades.moved", course=course, assignment=assignment, details=counts
    )
    rows = (GradeMove(entry=entry, enrolment=student, record=move.to_record()) for student, move in moves)
    GradeMove.objects.bulk_create(rows, batch_size=200)
