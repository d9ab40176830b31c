"""Which check of a work counts, and for how much."""

from collections.abc import Sequence
from enum import Enum, auto
from operator import attrgetter
from typing import NamedTuple

from grading.gradebook.facts import Check, LateRule, Work
from grading.gradebook.lateness import Lateness, lateness_of


class Choice(Enum):
    BEST = auto()
    LAST = auto()
    LAST_MARKED_BY_HAND = auto()
    """A person has marked the newer delivery knowing the older, so it stands even if it is late and gives less."""


class Weighed(NamedTuple):
    """A check with its lateness."""

    check: Check
    lateness: Lateness

    @property
    def score(self) -> float | None:
        """After the late penalty."""
        return None if self.check.score is None else self.check.score * (1 - self.lateness.penalty)


class Tally(NamedTuple):
    checks: Sequence[Weighed]
    """The first one first."""
    counted: Weighed | None
    override: float | None
    held_score: float | None = None
    """An earlier release's, which stands in for that of the check that counts."""

    @property
    def score(self) -> float | None:
        """An override of the total stands whatever was sent, and bears no late penalty."""
        if self.override is not None:
            return self.override
        if self.held_score is not None:
            return self.held_score
        return self.counted.score if self.counted else None

    @property
    def checks_used(self) -> int:
        return sum(not (one.check.is_collected or one.check.is_free) for one in self.checks)

    @property
    def counted_number(self) -> int | None:
        return self.counted.check.number if self.counted else None


def tally(rule: LateRule, choice: Choice, work: Work) -> Tally:
    in_order = sorted(work.checks, key=attrgetter("number"))
    weighed = [Weighed(check, lateness_of(rule, work.deadline, work.key, check)) for check in in_order]
    rivals = _rivals(choice, [one for one in weighed if one.score is not None])
    counted = max(rivals, key=lambda one: (one.score, one.check.number), default=None)
    return Tally(weighed, counted, work.override, _held_score(work, counted.score if counted else None))


def _held_score(work: Work, score: float | None) -> float | None:
    """It stands while the facts give what they gave at the upgrade, or more than that but still less than itself."""
    if work.earlier is None or work.override is not None or score is None:
        return None
    earlier, corrected = work.earlier
    return earlier if score == corrected or corrected < score < earlier else None


def _rivals(choice: Choice, marked: list[Weighed]) -> list[Weighed]:
    """The checks of which the best counts.

    Where the last one counts, a late check or a collected draft can raise the mark but never displace a better one.
    """
    if choice is Choice.BEST:
        return marked
    if choice is Choice.LAST_MARKED_BY_HAND:
        return marked[-1:]
    in_time = [one.check.number for one in marked if not one.check.is_collected and not one.lateness.days]
    return [one for one in marked if one.check.is_collected or one.check.number >= max(in_time, default=0)]
