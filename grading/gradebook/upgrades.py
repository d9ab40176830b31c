"""Grades that an earlier release gave, held until an instructor accepts the corrected ones.

An upgrade notes what the old rules gave and what today's give. The old value then stands in for the new for as long as
the facts give that same new value, so it never hides a later check, override or change of rules.
"""

from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple, TypedDict

from grading.gradebook.grades import Grade, Kind, Line, points_for, rescaled


class Cause(StrEnum):
    CLOSED_LATE_WORK = "closed_late_work"
    EXTENSION_OUTSIDE_STAY = "extension_outside_stay"
    LATE_CHECK_LOWERED = "late_check_lowered"
    STALE_SCORE = "stale_score"
    NOTHING_EARNED_IN_TEAM = "nothing_earned_in_team"
    TEAM_STARTED_OVER = "team_started_over"
    OTHER_TEAM_COUNTS = "other_team_counts"
    ADJUSTMENT_NOT_SCALED = "adjustment_not_scaled"
    HIDDEN_ASSIGNMENT = "hidden_assignment"


class Sheet(NamedTuple):
    """One worksheet's line, as it is stored."""

    part_id: int
    allocation_id: int
    variant: str
    score: float | None


class Snapshot(TypedDict):
    """As much of a grade as the rules have changed for."""

    sheets: Sequence[Sequence[int | str | float | None]]
    """Those of `Sheet` that have a score."""
    adjustment: str | None
    max_points: str
    counts: bool


class Circumstances(NamedTuple):
    """Of the assignment, at the upgrade."""

    is_late_work_closed: bool
    has_team_extensions: bool
    counts_the_last: bool


def causes(earlier: Snapshot, corrected: Grade, circumstances: Circumstances) -> list[Cause]:
    """Why today's rules give another grade, which comes with its tallies. None means that they give the same."""
    now, found = snapshot(corrected), []
    old, new = ({sheet.part_id: sheet for sheet in sheets_of(taken)} for taken in (earlier, now))
    lines = {line.subject_id: line for line in corrected.parts}
    for part_id in sorted(old.keys() | new.keys()):
        if old.get(part_id) != new.get(part_id):
            found.append(_cause(old.get(part_id), lines.get(part_id), circumstances))
    if Decimal(earlier["adjustment"] or 0) != (corrected.adjustment or 0):
        found.append(Cause.ADJUSTMENT_NOT_SCALED)
    if not found and earlier["counts"] != corrected.counts:
        found.append(Cause.HIDDEN_ASSIGNMENT)
    return list(dict.fromkeys(found))


def _cause(old: Sheet | None, line: Line | None, circumstances: Circumstances) -> Cause:
    if line is None or line.tally is None or line.score is None:
        return Cause.NOTHING_EARNED_IN_TEAM
    if old is None or old.score is None or old.allocation_id != line.work_id:
        return Cause.TEAM_STARTED_OVER if old is None else Cause.OTHER_TEAM_COUNTS
    marked = [one for one in line.tally.checks if one.score is not None]
    if line.score > old.score and circumstances.counts_the_last and marked[-1].lateness.days:
        return Cause.LATE_CHECK_LOWERED
    if line.score < old.score and any(one.lateness.penalty for one in marked):
        if circumstances.is_late_work_closed:
            return Cause.CLOSED_LATE_WORK
        if circumstances.has_team_extensions:
            return Cause.EXTENSION_OUTSIDE_STAY
    return Cause.STALE_SCORE


def snapshot(grade: Grade) -> Snapshot:
    return {
        "sheets": _sheets(grade.lines),
        "adjustment": None if grade.adjustment is None else str(grade.adjustment),
        "max_points": str(grade.max_points),
        "counts": grade.counts,
    }


def sheets_of(taken: Snapshot) -> list[Sheet]:
    return [Sheet._make(row) for row in taken["sheets"]]


def held_lines(
    lines: Sequence[Line], earlier: Snapshot, corrected: Snapshot, worth: dict[int, Decimal], max_points: Decimal
) -> list[Line]:
    """`worth` is by part. A score that differed in a work that the student still has is held by its tally instead."""
    held = list(lines)
    old, new = ({sheet.part_id: sheet for sheet in sheets_of(taken)} for taken in (earlier, corrected))
    for part_id in sorted((old.keys() | new.keys()) & worth.keys()):
        line = next((one for one in held if (one.kind, one.subject_id) == (Kind.WORKSHEET, part_id)), None)
        now = _sheets([line])[0] if line and line.score is not None else None
        if old.get(part_id) != new.get(part_id) and now == new.get(part_id):
            held = [one for one in held if one is not line]
            if sheet := old.get(part_id):
                held.append(_earlier_line(sheet, worth[part_id], line))
    if earlier["adjustment"] is not None and Decimal(earlier["adjustment"]) != Decimal(corrected["adjustment"] or 0):
        points = rescaled(Decimal(earlier["adjustment"]), Decimal(earlier["max_points"]), max_points)
        adjustment = Line(Kind.ADJUSTMENT, points, is_from_earlier_release=True)
        held = [adjustment if line.kind is Kind.ADJUSTMENT else line for line in held]
    return held


def _earlier_line(sheet: Sheet, worth: Decimal, corrected: Line | None) -> Line:
    points = None if sheet.score is None else points_for(sheet.score, worth)
    line = Line(Kind.WORKSHEET, points, worth, sheet.part_id, sheet.allocation_id, sheet.variant, sheet.score)
    team_id = corrected.team_id if corrected and corrected.work_id == sheet.allocation_id else None
    return line._replace(team_id=team_id, is_from_former_team=True, is_from_earlier_release=True)


def _sheets(lines: Sequence[Line]) -> list[Sheet]:
    marked = (line for line in lines if line.kind is Kind.WORKSHEET and line.score is not None)
    return sorted(Sheet(line.subject_id, line.work_id, line.variant, line.score) for line in marked)
