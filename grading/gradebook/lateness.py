"""Whose deadline applies to a check, and what being late costs. The late penalty is worked out here alone."""

import math
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import NamedTuple

from grading.gradebook.facts import Check, Deadline, Extension, LateRule


class Lateness(NamedTuple):
    due_at: datetime | None = None
    days: int = 0
    """Days begun since the deadline. 0 is on time."""
    penalty: float = 0.0
    """The share of the score that is lost, from 0 to 1."""


def lateness_at(rule: LateRule, due_at: datetime | None, moment: datetime) -> Lateness:
    """Work sent at the very moment of the deadline is on time."""
    if due_at is None or moment.timestamp() <= due_at.timestamp():
        return Lateness(due_at)
    # Times in one zone subtract as on a wall clock, so a day ends at the same hour when the clocks change.
    days = max(1, math.ceil((moment.astimezone(rule.zone) - due_at.astimezone(rule.zone)) / timedelta(days=1)))
    return Lateness(due_at, days, min(100, rule.percent * (days if rule.is_daily else 1)) / 100)


def lateness_of(rule: LateRule, deadline: Deadline, work_key: str, check: Check) -> Lateness:
    """A draft that an instructor has collected is never late, even if the deadline is then moved forward."""
    covering = (one for one in deadline.extensions if one.stay is None or one.stay.includes(work_key, check))
    due_at = _latest(deadline.usual, covering)
    return Lateness(due_at) if check.is_collected else lateness_at(rule, due_at, check.dated_at or check.made_at)


def present_deadline(deadline: Deadline) -> datetime | None:
    """For a check made from now on. A team has the best of its present members' extensions."""
    return _latest(deadline.usual, _present(deadline))


def draft_deadline(deadline: Deadline) -> datetime | None:
    """The last moment at which a draft was saved in time. A former member's extension covered it until they left."""
    cut_short = (
        Extension(min(one.due_at, one.stay.left_at)) if one.due_at and one.stay and one.stay.left_at else one
        for one in deadline.extensions
    )
    return _latest(deadline.usual, cut_short)


def extra_checks(deadline: Deadline) -> int:
    return max((extension.extra_checks for extension in _present(deadline)), default=0)


def _present(deadline: Deadline) -> Iterable[Extension]:
    return (one for one in deadline.extensions if one.stay is None or one.stay.left_at is None)


def _latest(usual: datetime | None, extensions: Iterable[Extension]) -> datetime | None:
    return usual and max([usual, *(extension.due_at for extension in extensions if extension.due_at)])
