"""What a grade is made of."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from typing import NamedTuple, TypedDict


@dataclass(frozen=True, slots=True)
class LateRule:
    percent: int
    is_daily: bool
    zone: tzinfo
    """Days are counted on this clock."""


class Check(NamedTuple):
    """A check of a worksheet, or a delivery of a hand-in."""

    number: int
    made_at: datetime
    is_collected: bool
    score: float | None
    """From 0 to 1, before any late penalty. None until it is marked."""
    dated_at: datetime | None = None
    """For work redone in time: the earlier moment by which its lateness is judged."""
    is_free: bool = False
    """It used none of the student's checks, since it could not be marked at once."""


class Progress(TypedDict):
    """How far one of a team's works had got when someone joined or left."""

    checks: int
    """The number of its last check, or 0."""
    override: int | None
    """The id of the override of its total."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Stay:
    """A student's time in a team.

    Checks are placed in it by their numbers. Times would not do: a check is dated before it waits for its turn.
    """

    team_id: int
    joined_at: datetime | None = None
    left_at: datetime | None = None
    joined_with: Mapping[str, Progress] = field(default_factory=dict)
    """By the key of a work."""
    left_with: Mapping[str, Progress] = field(default_factory=dict)
    """Of the works that the team held at that moment, without the variants that it had given up."""

    def includes(self, work_key: str, check: Check) -> bool:
        """Whether a check of the team's was made during this stay."""
        if not self.is_begun_by(work_key, check):
            return False
        return self.left_at is None or self.had_by_the_end(work_key, check)

    def is_begun_by(self, work_key: str, check: Check) -> bool:
        return work_key not in self.joined_with or check.number > self.joined_with[work_key]["checks"]

    def had_by_the_end(self, work_key: str, check: Check) -> bool:
        """A collected draft is dated at its deadline, however much later it was collected."""
        if self.left_at is None:
            return True
        if work_key not in self.left_with:  # A variant that the team had given up, or had not been given yet.
            return check.made_at < self.left_at
        was_drafted = check.is_collected and check.made_at <= self.left_at
        return was_drafted or check.number <= self.left_with[work_key]["checks"]


@dataclass(frozen=True, slots=True)
class Extension:
    due_at: datetime | None
    extra_checks: int = 0
    stay: Stay | None = None
    """In teamwork, the stay of the member who brings it. It covers only the checks made during that."""


@dataclass(frozen=True, slots=True)
class Deadline:
    """Of one student or team."""

    usual: datetime | None
    """Their group's, or else the assignment's."""
    extensions: Sequence[Extension] = ()


class Work(NamedTuple):
    """All that a student or a team has sent for one worksheet or one hand-in."""

    key: str
    checks: Sequence[Check]
    deadline: Deadline
    override: float | None = None
    """An instructor's score for the whole of it."""
    earlier: Sequence[float] | None = None
    """The score that an earlier release gave it, and the one that today's rules gave at the upgrade."""


def allocation_key(allocation_id: int) -> str:
    return str(allocation_id)


def hand_in_key(work_id: int) -> str:
    return f"hand-in {work_id}"
