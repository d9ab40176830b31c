"""The deadline and the checks that a student or a team really has, once groups and extensions are counted."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple, Protocol, Self

from django.db.models import F, QuerySet
from django.utils import timezone

from grading.gradebook import facts, lateness
from grading.gradebook.tallies import Weighed
from grading.gradebook.teams import extension_left_behind
from grading.models import (
    Allocation,
    Assignment,
    Enrolment,
    InheritedExtension,
    LatePolicy,
    Membership,
    Submission,
    Team,
)
from grading.services import sql

STAY_COLUMNS = ("team_id", "joined_at", "left_at", "joined_with", "left_with")


class Closed(StrEnum):
    """Why no check can be made."""

    REPLACED = "replaced"
    ARCHIVED = "archived"
    NOT_OPEN = "not_open"
    PAST_DUE = "past_due"
    NO_CHECKS_LEFT = "no_checks_left"


@dataclass(frozen=True, slots=True, kw_only=True)
class Terms:
    deadline: facts.Deadline
    due_at: datetime | None
    """For a check made now."""
    is_extended: bool
    is_past_due: bool
    closes_at: datetime | None
    """After this not even late work is accepted. None where there is no such moment."""
    late_penalty: float
    """The share of the score, from 0 to 1, that a check made now would lose."""
    checks_allowed: int | None
    checks_left: int | None
    """None where there is no limit."""
    closed_reason: Closed | None
    is_over: bool
    """Nothing more can be checked, unless an instructor reopens the work."""
    is_reopened: bool


class Held(Protocol):
    """Anything that belongs to one student or to one team."""

    @property
    def enrolment_id(self) -> int | None: ...

    @property
    def team_id(self) -> int | None: ...


class Holder(NamedTuple):
    enrolment_id: int | None = None
    team_id: int | None = None


class Extensions:
    """The extensions of some assignments, read in one query, or three for teamwork."""

    def __init__(self, assignments: Iterable[Assignment], *, students: Sequence[int] = ()) -> None:
        """With `students`, it need only know of their work and their teams'."""
        self._assignments = list(assignments)
        ids = [assignment.pk for assignment in self._assignments]
        teamwork = [assignment.pk for assignment in self._assignments if assignment.is_teamwork]
        self._by_student = _extensions(ids, () if teamwork else students)
        self._by_team: dict[int, list[facts.Extension]] = defaultdict(list)
        if teamwork:
            self._read_teams(teamwork)

    @classmethod
    def for_work(cls, assignment: Assignment, works: Sequence[Held]) -> Self:
        """One student's check reads their own extension alone, however many classmates have one."""
        alone = works[0].enrolment_id if len(works) == 1 else None
        return cls([assignment], students=[alone] if alone else [])

    def is_granted(self, assignment_id: int, enrolment_id: int) -> bool:
        return (assignment_id, enrolment_id) in self._by_student

    def deadline(self, assignment: Assignment, held: Held) -> facts.Deadline:
        usual = assignment.due_at
        if held.enrolment_id is None:
            if assignment.group_deadlines:
                usual = assignment.due_for(self._team_groups.get(held.team_id or 0))
            return facts.Deadline(usual, self._by_team.get(held.team_id or 0, ()))
        if assignment.group_deadlines:
            usual = assignment.due_for(self._student_groups.get(held.enrolment_id))
        own = self._by_student.get((assignment.pk, held.enrolment_id))
        return facts.Deadline(usual, (own,) if own else ())

    def due_at(self, assignment: Assignment, held: Held) -> datetime | None:
        """For work sent from now on."""
        return lateness.present_deadline(self.deadline(assignment, held))

    def terms(self, assignment: Assignment, allocation: Allocation, now: datetime | None = None) -> Terms:
        now = now or timezone.now()
        deadline = self.deadline(assignment, allocation)
        due_at = lateness.present_deadline(deadline)
        allowed = None if assignment.max_checks is None else assignment.max_checks + lateness.extra_checks(deadline)
        left = None if allowed is None else max(0, allowed - allocation.checks_used)
        closing = closes_at(assignment, due_at)
        has_closed = closing is not None and now > closing
        return Terms(
            deadline=deadline,
            due_at=due_at,
            is_extended=due_at != deadline.usual,
            is_past_due=due_at is not None and now > due_at,
            closes_at=closing,
            late_penalty=0.0 if has_closed else lateness.lateness_at(late_rule(assignment), due_at, now).penalty,
            checks_allowed=allowed,
            checks_left=left,
            closed_reason=_closed_reason(assignment, allocation, now, has_closed=has_closed, checks_left=left),
            is_over=has_closed or left == 0 or assignment.course.is_archived,
            is_reopened=allocation.is_reopened,
        )

    def _read_teams(self, assignment_ids: list[int]) -> None:
        stays = list(_stays_with_extensions(assignment_ids)) if self._by_student else []
        present = {(stay["enrolment_id"], stay["team_id"]) for stay in stays if stay["left_at"] is None}
        for stay in stays:
            if own := self._by_student.get((stay["assignment_id"], stay["enrolment_id"])):
                is_member = (stay["enrolment_id"], stay["team_id"]) in present
                due_at = own.due_at if is_member else extension_left_behind(stay["extended_to"], own.due_at)
                self._by_team[stay["team_id"]].append(facts.Extension(due_at, own.extra_checks, stay_from(stay)))
        for row in _inherited(assignment_ids):
            self._by_team[row["team_id"]].append(facts.Extension(row["due_at"], row["extra_checks"], stay_from(row)))

    @cached_property
    def _student_groups(self) -> dict[int, int | None]:
        courses = {assignment.course_id for assignment in self._assignments}
        return dict(Enrolment.objects.filter(course__in=courses).order_by().values_list("id", "group"))

    @cached_property
    def _team_groups(self) -> dict[int, int]:
        return dict(Team.objects.filter(assignment__in=self._assignments).order_by().values_list("id", "group"))


def terms_of(allocation: Allocation, now: datetime | None = None) -> Terms:
    assignment = allocation.part.assignment
    return Extensions.for_work(assignment, [allocation]).terms(assignment, allocation, now)


def late_rule(assignment: Assignment) -> facts.LateRule:
    """Closing late work keeps the penalties that there are."""
    policy, percent = assignment.late_policy, assignment.late_penalty
    if policy == LatePolicy.REFUSED:
        policy, percent = assignment.closed_late_policy, assignment.closed_late_penalty
    return facts.LateRule(percent, policy == LatePolicy.DAILY, assignment.course.zone)


def closes_at(assignment: Assignment, due_at: datetime | None) -> datetime | None:
    """For someone whose deadline is `due_at`. The closing date never cuts an extension or a group's deadline short."""
    if due_at is None or assignment.late_policy == LatePolicy.REFUSED:
        return due_at
    return assignment.late_until and max(assignment.late_until, due_at)


def weigh(assignment: Assignment, terms: Terms, submission: Submission, score: float | None) -> Weighed:
    """One check's lateness, and what that leaves of its mark's score."""
    check = facts.Check(submission.number, submission.submitted_at, submission.is_collected, score)
    key = facts.allocation_key(submission.allocation_id)
    return Weighed(check, lateness.lateness_of(late_rule(assignment), terms.deadline, key, check))


def stay_from(row: dict[str, Any]) -> facts.Stay:
    return facts.Stay(**{name: row[name] for name in STAY_COLUMNS})


def _extensions(assignment_ids: list[int], students: Sequence[int]) -> dict[tuple[int, int], facts.Extension]:
    """By assignment and student. With no `students`, everyone's."""
    statement = f"""
        SELECT assignment_id, enrolment_id, due_at, extra_checks FROM grading_extension
        WHERE assignment_id {sql.among(assignment_ids)}
    """
    if students:
        statement += f" AND enrolment_id {sql.among(students)}"
    rows = sql.rows(statement, *assignment_ids, *students)
    return {(pk, student): facts.Extension(sql.moment(due_at), checks) for pk, student, due_at, checks in rows}


def _stays_with_extensions(assignment_ids: list[int]) -> QuerySet[Any, Any]:
    stays = Membership.objects.filter(assignment__in=assignment_ids)
    extended = stays.filter(enrolment__extensions__assignment=F("assignment"))
    rows: QuerySet[Any, Any] = extended.values("assignment_id", "enrolment_id", "extended_to", *STAY_COLUMNS)
    return rows


def _inherited(assignment_ids: list[int]) -> QuerySet[Any, Any]:
    found = InheritedExtension.objects.filter(team__assignment__in=assignment_ids)
    rows: QuerySet[Any, Any] = found.values("due_at", "extra_checks", *STAY_COLUMNS)
    return rows


def _closed_reason(
    assignment: Assignment, allocation: Allocation, now: datetime, *, has_closed: bool, checks_left: int | None
) -> Closed | None:
    if allocation.replaced_at:
        return Closed.REPLACED
    if allocation.enrolment is None or not allocation.enrolment.is_trial:  # A trial can be made at any time.
        if assignment.course.is_archived:
            return Closed.ARCHIVED
        if not assignment.is_open_at(now):
            return Closed.NOT_OPEN
        if has_closed:
            return Closed.PAST_DUE
    return Closed.NO_CHECKS_LEFT if checks_left == 0 else None
