"""The readings that teams took in a lab, side by side."""

import math
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from grading import marking
from grading.models import Allocation, Group, Part
from grading.services import review, worksheets
from solver.worksheet import Solution, StepKind

# Teams at one rig share its set points and the day's air pressure, but not nearly every reading.
_SAME_SHARE = 0.9
_FEWEST_READINGS = 3


@dataclass(frozen=True)
class TeamWork:
    allocation: Allocation
    solution: Solution
    """Worked from the team's readings, so that a slip in its arithmetic does not pass for a fault of the rig."""
    readings: dict[str, float]
    """In SI, by field id."""


class SameReadings(NamedTuple):
    first: Allocation
    second: Allocation
    same: int
    total: int


def team_works(part: Part, group: Group | None = None) -> list[TeamWork]:
    """From the check that counts or, while a team is still at the rig and has none, from its draft."""
    worksheet = worksheets.worksheet_of(part)
    measured = [name for name, cell in worksheet.fields.items() if cell.step.kind is StepKind.MEASURED]
    checked = dict(review.counted_submissions(part, group).values_list("allocation", "answers"))
    held = Allocation.objects.current().filter(part=part).exclude(enrolment__is_trial=True)
    held = held.select_related("draft", "enrolment__group", "team__group").order_by("team__group__name", "id")
    works = []
    for allocation in held:
        holder = allocation.team or allocation.enrolment
        draft = getattr(allocation, "draft", None)
        if holder and (group is None or holder.group_id == group.pk) and (draft or allocation.pk in checked):
            answers = checked.get(allocation.pk) or (draft.answers if draft else {})
            solution = marking.reference_for(worksheet, allocation.variant, answers)
            readings = {name: solution.values[name] for name in measured if name in solution.values and name in answers}
            works += [TeamWork(allocation, solution, readings)] if readings else []
    return works


def same_readings(works: list[TeamWork]) -> list[SameReadings]:
    """Pairs of teams whose readings are all the same, or all but a tenth. It changes no mark."""
    pairs = []
    for first, second in combinations(works, 2):
        common = first.readings.keys() & second.readings.keys()
        same = sum(math.isclose(first.readings[name], second.readings[name], rel_tol=1e-9) for name in common)
        total = max(len(first.readings), len(second.readings))
        if same >= max(_FEWEST_READINGS, _SAME_SHARE * total):
            pairs.append(SameReadings(first.allocation, second.allocation, same, total))
    return pairs
