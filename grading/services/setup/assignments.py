"""Setting assignments, and changing their rules. What changes a verdict goes through `regrades` instead."""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.models import Allocation, Assignment, Course, Group, LatePolicy, Part, User, WorksheetVersion
from grading.services.changing import assign, audit, lock, require_same_course
from grading.services.checks.progress import have_marks, is_marked, is_started
from grading.services.grades import extensions, moves, reopening, tally
from grading.services.grades.terms import closes_at
from grading.services.library import worksheets
from grading.services.setup import variants
from solver import catalogue

RULE_FIELDS = (
    "title",
    "instructions",
    "is_published",
    "opens_at",
    "due_at",
    "late_policy",
    "late_penalty",
    "late_until",
    "max_checks",
    "counting",
    "feedback",
    "shows_formulas",
    "allows_report",
    "practice",
    "defence_points",
    "counts_in_total",
)
MARKING_FIELDS = ("figures", "carried_credit", "rough_credit")
MOST_PARTS = 50
DEFAULT_POINTS = Decimal(100)
_KIND_FIELDS = ("is_teamwork", "typed_points")
_AFFECT_SCORES = {"due_at", "group_deadlines", "late_policy", "late_penalty", "counting"}


@dataclass(frozen=True)
class PartSpec:
    source: worksheets.Source
    points: Decimal = DEFAULT_POINTS


def create_assignment(
    actor: User,
    course: Course,
    parts: Sequence[PartSpec] = (),
    *,
    selection: PartSpec | None = None,
    groups: Iterable[Group] = (),
    group_deadlines: Mapping[Group, datetime | None] | None = None,
    variant_rule: str = "",
    **rules: Any,
) -> Assignment:
    """Set one or more worksheets, or else a `selection` whose source is the id of a selection table.

    `rules` are `RULE_FIELDS`, `MARKING_FIELDS`, `is_teamwork`, and `typed_points` in place of any worksheet. The title
    is by default the worksheet's. With a `variant_rule` the variants are handed out at once. Without one nobody has
    the work until `variants.hand_out`.
    """
    with moves.watching(actor, course, assignments=[]):
        assignment = Assignment(course=lock(course))
        if selection and not parts:
            table = _selection_table(str(selection.source))
            assignment.selection = [list(row) for row in table.rows]
            parts = [PartSpec(worksheet_id, selection.points) for worksheet_id in table.worksheet_ids]
            title = table.title.get(get_language())
        elif parts and not selection:
            title = worksheets.resolve(course, parts[0].source).title.get(get_language())
        elif rules.get("typed_points") is not None and not parts:
            title = ""
        else:
            raise ValidationError(_("Choose either worksheets or a selection table."), code="no_parts")
        rules["title"] = rules.get("title") or title[:200]
        _set_group_deadlines(assignment, group_deadlines or {})
        assign(assignment, rules, [*RULE_FIELDS, *MARKING_FIELDS, *_KIND_FIELDS])
        _check_kind(assignment, has_parts=bool(parts))
        _check_closing_date(assignment)
        _set_groups(assignment, groups)
        for spec in parts:
            _add_part(assignment, spec)
        moves.note_new(assignment)
        audit(actor, "assignment.created", assignment, title=assignment.title)
        if variant_rule and parts:
            variants.hand_out(actor, assignment, variant_rule)
        return assignment


def create_column(actor: User, course: Course, title: str, points: Decimal, **rules: Any) -> Assignment:
    """A column of the grade sheet with no worksheet, as for an exam."""
    return create_assignment(actor, course, title=title, typed_points=points, **rules)


def update_assignment(
    actor: User,
    assignment: Assignment,
    *,
    groups: Iterable[Group] | None = None,
    group_deadlines: Mapping[Group, datetime | None] | None = None,
    **rules: Any,
) -> Assignment:
    """Change any of `RULE_FIELDS`, the groups or their deadlines, and `is_teamwork` while nobody has started.

    A group whose deadline is None goes by the assignment's. Reopening the work withdraws its released solutions.
    """
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = lock(assignment)
        old = copy(assignment)
        changes = _set_group_deadlines(assignment, group_deadlines or {})
        if rules.get("late_policy") == LatePolicy.REFUSED != old.late_policy:
            assignment.closed_late_policy, assignment.closed_late_penalty = old.late_policy, old.late_penalty
        changes |= assign(assignment, rules, [*RULE_FIELDS, *_KIND_FIELDS])
        _check_rules(assignment, old, changes)
        if groups is not None:
            changes |= _set_groups(assignment, groups)
        if "is_teamwork" in changes:
            _start_over(assignment)
        if "groups" in changes:
            variants.follow_holders(assignment)
        if changes.keys() & _AFFECT_SCORES:
            tally.refresh_assignment(assignment)
        if changes:
            audit(actor, "assignment.changed", assignment, changes=changes)
        if assignment.solutions_released_at and reopening.is_reopened_by(old, assignment):
            moves.note_withdrawn_solutions(assignment)
            return withdraw_solutions(actor, assignment)
        return assignment


def delete_assignment(actor: User, assignment: Assignment) -> None:
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        if have_marks(Assignment.objects.filter(pk=assignment.pk)):
            raise _has_work()
        audit(actor, "assignment.deleted", assignment.course, title=assignment.title)
        Assignment.objects.filter(pk=assignment.pk).delete()


def add_part(actor: User, assignment: Assignment, spec: PartSpec) -> Part:
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = lock(assignment)
        _require_free_parts(assignment)
        part = _add_part(assignment, spec)
        variants.follow_holders(assignment)
        audit(actor, "part.added", assignment, worksheet=part.worksheet_id, points=part.points)
        return part


def remove_part(actor: User, part: Part) -> None:
    with moves.watching(actor, part.assignment.course, assignments=[part.assignment]):
        assignment = lock(part.assignment)
        _require_free_parts(assignment)
        if assignment.parts.count() == 1:
            raise ValidationError(_("An assignment must keep at least one worksheet."), code="last_part")
        if part.allocations.exclude(enrolment__is_trial=True).filter(is_marked()).exists():
            raise _has_work()
        audit(actor, "part.removed", assignment, worksheet=part.worksheet_id)
        part.delete()


def set_points(actor: User, part: Part, points: Decimal) -> Part:
    """With a selection table every worksheet is worth the same, so all of them change."""
    with moves.watching(actor, part.assignment.course, assignments=[part.assignment]):
        assignment = lock(part.assignment)
        part = lock(part)
        if changes := assign(part, {"points": points}, ["points"]):
            if assignment.selection:
                assignment.parts.update(points=part.points)
            audit(actor, "part.changed", assignment, worksheet=part.worksheet_id, changes=changes)
        return part


def release_solutions(actor: User, assignment: Assignment, *, confirmed: bool = False) -> Assignment:
    """Show students the worked solution of their own variants.

    While a student could still check their work this raises, with the code `still_open`, until it is `confirmed`.
    """
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = lock(assignment)
        if assignment.solutions_released_at:
            return assignment
        if not confirmed and (warning := release_warning(assignment)):
            raise ValidationError(warning, code="still_open")
        assign(assignment, {"solutions_released_at": timezone.now()}, ["solutions_released_at"])
        Allocation.objects.filter(part__assignment=assignment, is_reopened=True).update(is_reopened=False)
        audit(actor, "solutions.released", assignment)
        return assignment


def release_warning(assignment: Assignment) -> str:
    """Who could still use the solutions in a check: the whole class, and those with extensions. Empty if nobody."""
    now, warnings = timezone.now(), []
    if any(deadline > now for deadline in assignment.deadlines):
        warnings.append(_("The deadline has not passed yet."))
    elif not (closing := closes_at(assignment, assignment.due_at)) or closing > now:
        warnings.append(_("Checks are still accepted, so a student could copy the solution and earn points for it."))
    if count := extensions.open_extensions(assignment).count():
        warnings.append(_("Some students' extensions have not run out yet: %(count)d.") % {"count": count})
    return " ".join(warnings)


def withdraw_solutions(actor: User, assignment: Assignment) -> Assignment:
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        assignment = lock(assignment)
        if assign(assignment, {"solutions_released_at": None}, ["solutions_released_at"]):
            audit(actor, "solutions.withdrawn", assignment)
        return assignment


def _add_part(assignment: Assignment, spec: PartSpec) -> Part:
    if assignment.parts.count() >= MOST_PARTS:
        raise ValidationError(_("An assignment holds at most %(most)d worksheets."), "too_many", {"most": MOST_PARTS})
    worksheet = worksheets.resolve(assignment.course, spec.source)
    snapshot_id = worksheets.store(worksheet)
    part = Part(
        assignment=assignment,
        position=(assignment.parts.aggregate(last=Max("position"))["last"] or 0) + 1,
        worksheet_id=worksheet.id,
        snapshot_id=snapshot_id,
        base_snapshot_id=snapshot_id,
        version=spec.source if isinstance(spec.source, WorksheetVersion) else None,
    )
    assign(part, {"points": spec.points}, ["points"])
    return part


def _selection_table(name: str) -> catalogue.Selection:
    if name not in catalogue.selection_ids():
        names = {"name": name[:80], "valid": ", ".join(catalogue.selection_ids())}
        message = _("There is no selection table “%(name)s”. The catalogue has: %(valid)s.")
        raise ValidationError(message, "unknown_selection", names)
    return catalogue.get_selection(name)


def _set_groups(assignment: Assignment, groups: Iterable[Group]) -> dict[str, list[Any]]:
    old, new = set(assignment.groups.all()), set(groups)
    require_same_course(assignment.course_id, *new)
    assignment.groups.set(new)
    return {} if old == new else {"groups": [sorted(map(str, old)), sorted(map(str, new))]}


def _set_group_deadlines(assignment: Assignment, deadlines: Mapping[Group, datetime | None]) -> dict[str, list[Any]]:
    require_same_course(assignment.course_id, *deadlines)
    old = assignment.group_deadlines
    given = {str(group.pk): due_at and due_at.astimezone(UTC).isoformat() for group, due_at in deadlines.items()}
    assignment.group_deadlines = {pk: due_at for pk, due_at in (old | given).items() if due_at}
    edited = [group for group in deadlines if old.get(str(group.pk)) != given[str(group.pk)]]
    by_name = [{group.name: known.get(str(group.pk)) for group in edited} for known in (old, given)]
    return {"group_deadlines": by_name} if edited else {}


def _check_rules(assignment: Assignment, old: Assignment, changes: Mapping[str, Any]) -> None:
    if "defence_points" in changes and assignment.defences.filter(points__gt=assignment.defence_points).exists():
        raise ValidationError(_("Some students already have more points for the defence."), code="defence_above")
    _check_kind(assignment, has_parts=not old.is_typed)
    if "late_until" in changes:
        _check_closing_date(assignment)


def _check_kind(assignment: Assignment, *, has_parts: bool) -> None:
    if not (has_parts or assignment.is_typed):
        raise ValidationError({"typed_points": _("Say how many points the column is worth.")})
    if assignment.is_typed and (has_parts or assignment.is_teamwork or assignment.defence_points):
        message = _("Points are typed in only where there is no worksheet, team or defence.")
        raise ValidationError({"typed_points": ValidationError(message, code="typed")})


def _check_closing_date(assignment: Assignment) -> None:
    """Only when it is given, so that a deadline can be moved past it."""
    if assignment.late_until and assignment.late_until <= min(assignment.deadlines, default=assignment.late_until):
        raise ValidationError({"late_until": _("The closing date must come after a deadline.")})


def _start_over(assignment: Assignment) -> None:
    allocations = Allocation.objects.filter(part__assignment=assignment)
    if allocations.exclude(enrolment__is_trial=True).filter(is_started()).exists():
        message = _("Students have already started, so the work cannot be switched between teams and individuals.")
        raise ValidationError(message, code="has_work")
    allocations.delete()
    assignment.teams.all().delete()
    assign(assignment, {"variant_rule": ""}, ["variant_rule"])


def _require_free_parts(assignment: Assignment) -> None:
    if assignment.is_typed:
        raise ValidationError(_("This column’s points are typed in, so it takes no worksheet."), code="typed")
    if assignment.selection:
        raise ValidationError(_("The selection table fixes this assignment's worksheets."), code="has_selection")


def _has_work() -> ValidationError:
    return ValidationError(_("Students have submitted this work. Hide it from them instead."), code="has_work")
