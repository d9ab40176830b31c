"""What a student keeps from a team that they have left."""

from collections.abc import Sequence
from datetime import datetime

from grading.gradebook.facts import Check, Stay, Work
from grading.gradebook.tallies import Tally


def as_left(work: Work, stay: Stay) -> Work | None:
    """A team's work as it stood when a member left. None unless something was earned in it during their stay."""
    if work.key not in stay.left_with:
        return None
    checks = [check for check in work.checks if stay.had_by_the_end(work.key, check)]
    if any(_is_theirs(stay, work.key, check) for check in checks) or _was_overridden(stay, work.key):
        return work if len(checks) == len(work.checks) else work._replace(checks=checks, earlier=None)
    return None


def can_only_raise(tally: Tally, work_key: str, stays: Sequence[Stay]) -> bool:
    """Whether a team's mark must not take the place of a better one that a member has kept from a former team.

    That is so while it rests on late checks and collected drafts alone, all from the member's `stays` in this team.
    """
    return tally.override is None and all(
        (one.check.is_collected or one.lateness.days) and any(stay.includes(work_key, one.check) for stay in stays)
        for one in tally.checks
    )


def extension_left_behind(on_leaving: datetime | None, present: datetime | None) -> datetime | None:
    """How far a former member's extension covers their old team. It can be cut short since, but not made longer."""
    return min(on_leaving, present) if on_leaving and present else None


def _is_theirs(stay: Stay, work_key: str, check: Check) -> bool:
    """A draft that was collected after they joined is theirs only if they had joined by its deadline."""
    if check.is_collected and stay.joined_at and check.made_at < stay.joined_at:
        return False
    return stay.is_begun_by(work_key, check)


def _was_overridden(stay: Stay, work_key: str) -> bool:
    before = stay.joined_with[work_key]["override"] if work_key in stay.joined_with else None
    return stay.left_with[work_key]["override"] not in (None, before)
