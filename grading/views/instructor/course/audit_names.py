"""The log stores worksheets, steps and the work of teams by their ids. A reader gets their titles."""

from functools import cached_property
from typing import Any

from django.utils.translation import get_language

from grading.models import Allocation, AuditEntry, Course, HandIn, Part
from grading.services.library import worksheets
from grading.views.instructor.values import field_text
from solver.catalogue.contents import contents


class Names:
    """Those of one course. What has since been deleted keeps its id."""

    def __init__(self, course: Course) -> None:
        self._parts = list(Part.objects.filter(assignment__course=course))
        self._hand_ins = list(HandIn.objects.filter(assignment__course=course))
        shared = Allocation.objects.filter(team__assignment__course=course).select_related("team__group")
        self._teams_by_work = {work.pk: work.team for work in shared}
        self._teams = {team.pk: team for team in self._teams_by_work.values() if team}

    def put_into(self, entry: AuditEntry) -> dict[str, Any]:
        """The entry's details, with titles in place of ids."""
        details = dict(entry.details)
        parts = [part for part in self._parts if part.assignment_id == entry.assignment_id]
        if named := [part for part in parts if part.worksheet_id == details.get("worksheet")]:
            details["worksheet"], parts = worksheets.worksheet_of(named[0]).title.get(get_language()), named
        elif isinstance(details.get("worksheet"), str):
            details["worksheet"] = self._catalogue.get(details["worksheet"], details["worksheet"])
        if step := details.get("step"):
            texts = {field_text(sheet, step) for sheet in map(worksheets.worksheet_of, parts) if step in sheet.fields}
            details["step"] = texts.pop() if len(texts) == 1 else step
        if entry.action.startswith("hand_in.") and "title" in details:
            for hand_in in self._hand_ins:
                details["title"] = hand_in.local(details["title"])
        if team := self._teams_by_work.get(details.get("allocation", 0)) or self._teams.get(details.get("team", 0)):
            details["team_name"] = f"{team.number} ({team.group})"
        return details

    @cached_property
    def _catalogue(self) -> dict[str, str]:
        return {entry.id: entry.title.get(get_language()) for entry in contents()}
