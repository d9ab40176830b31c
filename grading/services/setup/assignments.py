"""Setting assignments, and changing their rules. What changes a verdict goes through `regrades` instead."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.models import Allocation, Assignment, Course, Group, LatePolicy, Part, User, WorksheetVersion
from grading.services.changing import assign, audit, lock, require_same_course
from grading.services.checks.progress import have_marks, is_marked, is_started
from grading.services.grades import extensions, tally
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
    "max_checks",
    "counting",
    "feedback",
    "shows_formulas",
    "allows_report",
    "defence_points",
)
MARKING_FIELDS = ("figures", "carried_credit", "rough_credit")
MOST_PARTS = 50
DEFAULT_POINTS = Decimal(100)
_AFFECT_SCORES = {"due_at", "late_policy", "late_penalty", "counting"}


@dataclass(frozen=True)
class PartSpec:
    source: worksheets.Source
    points: Decimal = DEFAULT_POINTS


@transaction.atomic
def create_assignment(
    actor: User,
    course: Course,
    parts: Sequence[PartSpec] = (),
    *,
    selection: PartSpec | None = None,
    groups: Iterable[Group] = (),
    variant_rule: str = "",
    **rules: Any,
) -> Assignment:
    """Set one or more worksheets, or else a `selection` whose source is the id of a selection table.

    `rules` are `RULE_FIELDS`, `MARKING_FIELDS` and `is_teamwork`; the title is by default the worksheet's. With a
    `variant_rule` the variants are handed out at once. Without one nobody has the work until `variants.hand_out`.
    """
    assignment = Assignment(course=lock(course))
    if selection and not parts:
        table = _selection_table(str(selection.source))
        assignment.selection = [list(row) for row in table.rows]
        parts = [PartSpec(worksheet_id, selection.points) for worksheet_id in table.worksheet_ids]
        title = table.title
    elif parts and not selection:
        title = worksheets.resolve(course, parts[0].source).title
    else:
        raise ValidationError(_("Choose either worksheets or a selection table."), code="no_parts")
    rules["title"] = rules.get("title") or title.get(get_language())[:200]
    assign(assignment, rules, [*RULE_FIELDS, *MARKING_FIELDS, "is_teamwork"])
    _set_groups(assignment, groups)
    for spec in parts:
        _add_part(assignment, spec)
    audit(actor, "assignment.created", assignment, title=assignment.title)
    if variant_rule:
        variants.hand_out(actor, assignment, variant_rule)
    return assignment


@transaction.atomic
def update_assignment(
    actor: User, assignment: Assignment, *, groups: Iterable[Group] | None = None, **rules: Any
) -> Assignment:
    """Change any of `RULE_FIELDS` or the groups, and `is_teamwork` while nobody has started."""
    lock(assignment.course)
    assignment = lock(assignment)
    changes = assign(assignment, rules, [*RULE_FIELDS, "is_teamwork"])
    if groups is not None:
        changes |= _set_groups(assignment, groups)
    if "is_teamwork" in changes:
        _start_over(assignment)
    if "groups" in changes:
        variants.follow_holders(assignment)
    if "defence_points" in changes and assignment.defences.filter(points__gt=assignment.defence_points).exists():
        raise ValidationError(_("Some students already have more points for the defence."), code="defence_above")
    if changes.keys() & _AFFECT_SCORES:
        tally.refresh_assignment(assignment)
    if changes:
        audit(actor, "assignment.changed", assignment, changes=changes)
    return assignment


@transaction.atomic
def delete_assignment(actor: User, assignment: Assignment) -> None:
    tally.locked(Allocation.objects.filter(part__assignment=lock(assignment)))
    if have_marks(Assignment.objects.filter(pk=assignment.pk)):
        raise _has_work()
    audit(actor, "assignment.deleted", assignment.course, title=assignment.title)
    assignment.delete()


@transaction.atomic
def add_part(actor: User, assignment: Assignment, spec: PartSpec) -> Part:
    assignment = lock(assignment)
    _require_free_parts(assignment)
    part = _add_part(assignment, spec)
    variants.follow_holders(assignment)
    audit(actor, "part.added", assignment, worksheet=part.worksheet_id, points=part.points)
    return part


@transaction.atomic
def remove_part(actor: User, part: Part) -> None:
    assignment = lock(part.assignment)
    _require_free_parts(assignment)
    if assignment.parts.count() == 1:
        raise ValidationError(_("An assignment must keep at least one worksheet."), code="last_part")
    tally.locked(part.allocations.all())
    if part.allocations.exclude(enrolment__is_trial=True).filter(is_marked()).exists():
        raise _has_work()
    audit(actor, "part.removed", assignment, worksheet=part.worksheet_id)
    part.delete()


@transaction.atomic
def set_points(actor: User, part: Part, points: Decimal) -> Part:
    """With a selection table every worksheet is worth the same, so all of them change."""
    assignment = lock(part.assignment)
    part = lock(part)
    if changes := assign(part, {"points": points}, ["points"]):
        if assignment.selection:
            assignment.parts.update(points=part.points)
        audit(actor, "part.changed", assignment, worksheet=part.worksheet_id, changes=changes)
    return part


@transaction.atomic
def release_solutions(actor: User, assignment: Assignment, *, confirmed: bool = False) -> Assignment:
    """Show students the worked solution of their own variants.

    While a student could still check their work this raises, with the code `still_open`, until it is `confirmed`.
    """
    assignment = lock(assignment)
    if assignment.solutions_released_at:
        return assignment
    if not confirmed:
        if count := extensions.open_extensions(assignment).count():
            message = _("Some students' extensions have not run out yet: %(count)d.")
            raise ValidationError(message, "still_open", {"count": count})
        if assignment.due_at and assignment.due_at > timezone.now():
            raise ValidationError(_("The deadline has not passed yet."), code="still_open")
        if assignment.due_at is None or assignment.late_policy != LatePolicy.REFUSED:
            message = _("Checks are still accepted, so a student could copy the solution and earn points for it.")
            raise ValidationError(message, code="still_open")
    assign(assignment, {"solutions_released_at": timezone.now()}, ["solutions_released_at"])
    audit(actor, "solutions.released", assignment)
    return assignment


@transaction.atomic
def withdraw_solutions(actor: User, assignment: Assignment) -> Assignment:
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


def _start_over(assignment: Assignment) -> None:
    allocations = Allocation.objects.filter(part__assignment=assignment)
    tally.locked(allocations)
    if allocations.exclude(enrolment__is_trial=True).filter(is_started()).exists():
        raise ValidationError(_("Students have already started this work."), code="has_work")
    allocations.delete()
    assignment.teams.all().delete()
    assign(assignment, {"variant_rule": ""}, ["variant_rule"])


def _require_free_parts(assignment: Assignment) -> None:
    if assignment.selection:
        raise ValidationError(_("The selection table fixes this assignment's worksheets."), code="has_selection")


def _has_work() -> ValidationError:
    return ValidationError(_("Students have submitted this work. Hide it from them instead."), code="has_work")
