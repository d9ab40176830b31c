"""Date the facts that release 1.0.0 left undated, and note the grades that it gave.

The log of changes supplies the dates. The grades are worked out here by that release's own rules, and after the
migrations `services.grades.upgrades.settle` keeps those that today's rules would not give.
"""

import math
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from django.db import migrations

_NEVER = datetime.max.replace(tzinfo=UTC)


class _Assignment:
    """All that one assignment's grades were made of."""

    def __init__(self, apps: Any, assignment: Any) -> None:
        self.rules = assignment
        self.log = list(assignment.audit_entries.order_by("id"))
        self.stays = list(assignment.memberships.order_by("id"))
        self.extended = dict(assignment.extensions.values_list("enrolment", "due_at"))
        worth = [part.points for part in assignment.parts.all()]
        self.max_points = (max(worth) if assignment.selection else sum(worth, Decimal(0))) + assignment.defence_points
        self.own: dict[int, list[Any]] = defaultdict(list)
        self.by_team: dict[int, list[Any]] = defaultdict(list)
        self.checks: dict[int, list[Any]] = defaultdict(list)
        for one in apps.get_model("grading", "Allocation").objects.filter(part__assignment=assignment):
            (self.by_team[one.team_id] if one.team_id else self.own[one.enrolment_id]).append(one)
        of_teams = {"allocation__team__assignment": assignment}
        checks = apps.get_model("grading", "Submission").objects.filter(**of_teams).order_by("number")
        for check in checks.values("allocation", "number", "submitted_at", "is_collected", "mark__score"):
            self.checks[check["allocation"]].append(check)
        totals = apps.get_model("grading", "Override").objects.filter(step="", **of_teams)
        self.totals = {override.allocation_id: override for override in totals}

    def entries(self, action: str, enrolment_id: int | None = None) -> list[Any]:
        return [one for one in self.log if one.action == action and enrolment_id in (None, one.enrolment_id)]


def _keep_closed_penalty(known: _Assignment) -> None:
    rules, penalty = known.rules, known.rules.late_penalty
    if rules.late_policy != "refused":
        return
    for entry in reversed(known.entries("assignment.changed")):
        changes = entry.details.get("changes", {})
        if "late_penalty" in changes:
            penalty = changes["late_penalty"][0]
        if "late_policy" in changes:
            rules.closed_late_policy, rules.closed_late_penalty = changes["late_policy"][0], penalty
            rules.save(update_fields=["closed_late_policy", "closed_late_penalty"])
            return


def _date_adjustments(known: _Assignment) -> None:
    for adjustment in known.rules.adjustments.all():
        made = known.entries("adjustment.set", adjustment.enrolment_id)
        since = [entry for entry in known.log if made and entry.pk > made[-1].pk]
        out_of = known.max_points - sum(map(_points_added, since))
        adjustment.out_of = out_of if out_of >= abs(adjustment.points) > 0 else known.max_points
        adjustment.save(update_fields=["out_of"])


def _points_added(entry: Any) -> Decimal:
    if entry.action == "part.added":
        return Decimal(entry.details["points"])
    name = {"part.changed": "points", "assignment.changed": "defence_points"}.get(entry.action)
    old, new = entry.details.get("changes", {}).get(name, (0, 0))
    return Decimal(str(new)) - Decimal(str(old))


def _date_stays(known: _Assignment) -> None:
    numbers = dict(known.rules.teams.values_list("id", "number"))
    last_left: dict[int, datetime] = {}
    for stay in known.stays:
        since, held = last_left.get(stay.enrolment_id), known.by_team[stay.team_id]
        # The entry of a move is written just after the stay that it ends. A team's first members have no entry.
        for entry in known.entries("team.moved", stay.enrolment_id):
            is_within = (since is None or since <= entry.created_at) and entry.created_at <= (stay.left_at or _NEVER)
            if is_within and entry.details.get("new") == numbers[stay.team_id]:
                stay.joined_at = entry.created_at
                break
        if stay.joined_at:
            stay.joined_with = {str(one.pk): _progress(known, one, stay.joined_at) for one in held}
        if stay.left_at:
            last_left[stay.enrolment_id] = stay.left_at
            present = _held_at(known, held, stay.left_at)
            stay.left_with = {str(one.pk): _progress(known, one, stay.left_at) for one in present}
            stay.extended_to = _extension_at(known, stay.enrolment_id, stay.left_at)
        stay.save()


def _progress(known: _Assignment, allocation: Any, moment: datetime) -> dict[str, int | None]:
    own = (check for check in known.checks[allocation.pk] if not check["is_collected"])
    total = known.totals.get(allocation.pk)
    return {
        "checks": max((check["number"] for check in own if check["submitted_at"] <= moment), default=0),
        "override": total.pk if total and total.created_at <= moment else None,
    }


def _held_at(known: _Assignment, allocations: list[Any], moment: datetime) -> list[Any]:
    """For each part, of the variants that had been handed out by then, the one that was next to be given up."""
    alive = [one for one in allocations if one.created_at <= moment < (one.replaced_at or _NEVER)]
    alive.sort(key=lambda one: one.replaced_at or _NEVER, reverse=True)
    return list({None if known.rules.selection else one.part_id: one for one in alive}.values())


def _extension_at(known: _Assignment, enrolment_id: int, moment: datetime) -> datetime | None:
    entries = [one for one in known.log if one.action.startswith("extension.") and one.enrolment_id == enrolment_id]
    if all(entry.created_at <= moment for entry in entries):
        due_at: datetime | None = known.extended.get(enrolment_id)
        return due_at
    written = next((one.details.get("due_at") for one in reversed(entries) if one.created_at <= moment), None)
    return datetime.fromisoformat(written) if written else None


def _team_deadline(known: _Assignment, team_id: int) -> datetime | None:
    extensions = [
        min(due_at, stay.left_at or _NEVER)
        for stay in known.stays
        if stay.team_id == team_id and (due_at := known.extended.get(stay.enrolment_id))
    ]
    return max([known.rules.due_at, *extensions]) if known.rules.due_at else None


def _penalty(rules: Any, due_at: datetime | None, check: dict[str, Any]) -> float:
    if check["is_collected"] or due_at is None or check["submitted_at"] <= due_at or rules.late_policy == "refused":
        return 0.0
    zone = ZoneInfo(rules.course.time_zone)
    days = math.ceil((check["submitted_at"].astimezone(zone) - due_at.astimezone(zone)) / timedelta(days=1))
    return float(min(100, (max(1, days) if rules.late_policy == "daily" else 1) * rules.late_penalty) / 100)


def _score_on_leaving(known: _Assignment, allocation: Any, left_at: datetime) -> float | None:
    made = [check for check in known.checks[allocation.pk] if check["submitted_at"] <= left_at]
    if (total := known.totals.get(allocation.pk)) and (made or total.created_at <= left_at):
        return float(total.value)
    marked = [check for check in made if check["mark__score"] is not None]
    if known.rules.counting == "last":
        last = [check for check in marked if not check["is_collected"]][-1:]
        marked = last + [check for check in marked if check["is_collected"]]
    due_at = _team_deadline(known, allocation.team_id)
    return max((check["mark__score"] * (1 - _penalty(known.rules, due_at, check)) for check in marked), default=None)


def _sheets(known: _Assignment, enrolment_id: int, stays: list[Any]) -> list[list[Any]]:
    """A member had their team's marks, or else what a former team's present variant had when they left."""
    team_id = next((stay.team_id for stay in stays if stay.left_at is None), None)
    scored = [(one, one.score) for one in (known.by_team[team_id] if team_id else known.own[enrolment_id])]
    for stay in reversed(stays):
        if stay.left_at:
            scored += [(one, _score_on_leaving(known, one, stay.left_at)) for one in known.by_team[stay.team_id]]
    sheets: dict[int | None, list[Any]] = {}
    for one, score in scored:
        if score is not None and one.replaced_at is None:
            sheets.setdefault(None if known.rules.selection else one.part_id, [one.part_id, one.pk, one.variant, score])
    return sorted(sheets.values())


def _note_grades(apps: Any, known: _Assignment) -> None:
    rules, stays = known.rules, defaultdict(list)
    for stay in known.stays:
        stays[stay.enrolment_id].append(stay)
    students = list(rules.course.enrolments.filter(is_trial=False))
    sheets = {student.pk: _sheets(known, student.pk, stays[student.pk]) for student in students}
    adjustments = dict(rules.adjustments.values_list("enrolment", "points"))
    defended = set(rules.defences.exclude(points=None).values_list("enrolment", flat=True))
    marked = {one for one in students if sheets[one.pk] or one.pk in adjustments or one.pk in defended}
    # A hidden assignment counted for a whole group once anyone in that group had a mark in it.
    groups = {one.group_id for one in (students if rules.is_published else marked) if one.left_at is None}
    groups &= set(rules.groups.values_list("id", flat=True)) or groups
    model = apps.get_model("grading", "EarlierGrade")
    noted = []
    for student in students:
        is_expected = student.group_id in groups
        if student in marked or stays[student.pk] or (is_expected and not rules.is_published):
            earlier = {
                "sheets": sheets[student.pk],
                "adjustment": str(adjustments[student.pk]) if student.pk in adjustments else None,
                "max_points": str(known.max_points),
                "counts": student in marked or is_expected,
            }
            noted.append(model(assignment=rules, enrolment=student, earlier=earlier))
    model.objects.bulk_create(noted, batch_size=200)


def upgrade(apps: Any, _schema_editor: Any) -> None:
    for assignment in apps.get_model("grading", "Assignment").objects.select_related("course"):
        known = _Assignment(apps, assignment)
        _note_grades(apps, known)
        _keep_closed_penalty(known)
        _date_adjustments(known)
        _date_stays(known)


class Migration(migrations.Migration):
    dependencies = [("grading", "0007_gradebook")]

    operations = [migrations.RunPython(upgrade, migrations.RunPython.noop)]
