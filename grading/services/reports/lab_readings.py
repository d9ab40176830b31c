"""The readings that teams took in a lab, side by side."""

from dataclasses import dataclass

from grading import marking
from grading.models import Allocation, Group, Part
from grading.services.library import worksheets
from grading.services.reports import review
from solver.worksheet import Solution, StepKind


@dataclass(frozen=True)
class TeamWork:
    allocation: Allocation
    solution: Solution
    """Worked from the team's readings, so that a slip in its arithmetic does not pass for a fault of the rig."""
    readings: dict[str, float]
    """In SI, by field id."""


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
