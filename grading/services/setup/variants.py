"""Handing out variants to students and teams."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.models import (
    Allocation,
    Assignment,
    Course,
    Enrolment,
    Group,
    Part,
    Team,
    User,
    VariantRule,
)
from grading.services.changing import audit, lock, require_same_course
from grading.services.checks import drafts, marks
from grading.services.checks.progress import is_started
from grading.services.grades import moves, tally
from grading.services.library import worksheets
from grading.services.setup import variant_rules

Holder = Enrolment | Team


class PlanLine(NamedTuple):
    holder: Holder
    part: Part
    variant: str | None
    """None where the rule gives none: the record book has no digits, or variants go by hand."""
    current: Allocation | None
    is_kept: bool
    """The holder keeps the variant they have, whatever the rule would give."""


@dataclass(frozen=True)
class Clash:
    """Several holders of one variant."""

    part: Part
    variant: str
    holders: tuple[Holder, ...]

    @property
    def is_within_group(self) -> bool:
        return len({holder.group_id for holder in self.holders}) < len(self.holders)


@dataclass(frozen=True)
class Plan:
    lines: tuple[PlanLine, ...]

    @property
    def missing(self) -> list[Holder]:
        return list(dict.fromkeys(line.holder for line in self.lines if line.variant is None))

    @property
    def clashes(self) -> list[Clash]:
        holders = defaultdict(list)
        for line in self.lines:
            if line.variant:
                holders[line.part.pk, line.variant].append(line.holder)
        parts = {line.part.pk: line.part for line in self.lines}
        varied = {pk for pk, part in parts.items() if len(worksheets.worksheet_of(part).variants.handed_out) > 1}
        repeated = ((key, same) for key, same in holders.items() if len(same) > 1 and key[0] in varied)
        return [Clash(parts[pk], variant, tuple(same)) for (pk, variant), same in repeated]


def students_of(assignment: Assignment) -> QuerySet[Enrolment]:
    """The students of the groups for which an assignment is set, in list order."""
    listed = Enrolment.objects.listed().filter(course=assignment.course_id)
    if groups := list(assignment.groups.all()):
        listed = listed.filter(group__in=groups)
    return listed.select_related("group").order_by("group__name", "position", "id")


def allowed_rules(assignment: Assignment) -> list[VariantRule]:
    if assignment.selection:
        return [VariantRule.SELECTION, VariantRule.MANUAL]
    by_student = [] if assignment.is_teamwork else [VariantRule.RECORD_BOOK]
    return [VariantRule.POSITION, *by_student, VariantRule.SHUFFLE, VariantRule.MANUAL]


def plan_variants(assignment: Assignment, rule: str, *, replace: bool = False) -> Plan:
    """Who would get what. Nobody's variant changes unless `replace` deals anew to all who have not started."""
    _check_rule(assignment, rule)
    return _plan(assignment, rule, replace=replace)


def held_in(assignment: Assignment, group: Group | None) -> Plan:
    """The variants as they stand, in one group or in all."""
    return _plan(assignment, VariantRule.MANUAL, replace=False, group=group)


def _plan(assignment: Assignment, rule: str, *, replace: bool, group: Group | None = None) -> Plan:
    """Only a plan by hand may keep to a `group`: a shuffle must see what the others hold."""
    everyone = assignment.teams.select_related("group") if assignment.is_teamwork else students_of(assignment)
    holders: Sequence[Holder] = list(everyone.filter(group=group) if group else everyone)
    current = _current(assignment)
    if group:
        current = current.filter(team__in=holders) if assignment.is_teamwork else current.filter(enrolment__in=holders)
    held = list(current)
    parts = {part.pk: part for part in Part.objects.filter(assignment=assignment)}
    by_part = defaultdict(list)
    for allocation in held:
        allocation.part = parts[allocation.part_id]
        by_part[allocation.part_id].append(allocation)
    kept = set(current.filter(is_started()).values_list("pk", flat=True)) if replace else {one.pk for one in held}
    if assignment.selection:
        return Plan(tuple(_plan_selection(assignment, rule, holders, held, kept)))
    columns = [list(_plan_part(assignment, p, rule, holders, by_part[p.pk], kept)) for p in assignment.parts.all()]
    return Plan(tuple(line for lines in zip(*columns, strict=True) for line in lines))


def hand_out(actor: User, assignment: Assignment, rule: str, *, replace: bool = False) -> Plan:
    """Carry out `plan_variants`. From now on a newcomer gets a variant by the same rule."""
    with moves.watching(actor, assignment.course, assignments=[assignment]):
        current = lock(assignment)
        plan = plan_variants(current, rule, replace=replace)
        count = _carry_out(plan)
        assignment.variant_rule = rule
        assignment.save(update_fields=["variant_rule"])
        audit(actor, "variants.handed_out", assignment, rule=rule, count=count)
        return plan


def follow_class_list(course: Course) -> None:
    for assignment in Assignment.objects.filter(course=course):
        follow_holders(lock(assignment))


def follow_holders(assignment: Assignment) -> None:
    """Give newcomers their variants, and take back untouched ones from those for whom the work is no longer set."""
    if not assignment.is_teamwork:
        outside = _current(assignment).filter(enrolment__left_at=None).exclude(enrolment__in=students_of(assignment))
        if tally.locked(outside):
            # One who has work on another variant keeps this one, or coming back could deal them the other again.
            given_up = Allocation.objects.filter(part__assignment=assignment, replaced_at__isnull=False)
            outside.exclude(is_started()).exclude(enrolment__in=given_up.values("enrolment")).delete()
    if assignment.variant_rule:
        _carry_out(plan_variants(assignment, assignment.variant_rule))


def change_variant(actor: User, part: Part, holder: Holder, variant: str, *, confirmed: bool = False) -> Allocation:
    """Give a student or team a variant by hand.

    If they have submitted, this raises with the code `has_submissions` until it is `confirmed`. The old work then stays
    as history and stops counting, and going back to the old variant revives it. To have the same work marked against
    another variant instead, propose a regrade.
    """
    whose = [holder] if isinstance(holder, Enrolment) else None
    with moves.watching(actor, part.assignment.course, assignments=[part.assignment], students=whose):
        assignment = lock(part.assignment)
        _check_holder(assignment, holder)
        variant = worksheets.proper_variant(worksheets.worksheet_of(part), variant)
        parts = assignment.parts.all() if assignment.selection else [part]
        held = tally.locked(Allocation.objects.filter(part__in=parts, **_held_by(holder)))
        old = next((allocation for allocation in held if allocation.replaced_at is None), None)
        if old and (old.part_id, old.variant) == (part.pk, variant):
            return old
        student = holder if isinstance(holder, Enrolment) else None
        details = {"worksheet": part.worksheet_id, "old": old and old.variant, "new": variant}
        audit(actor, "variant.changed", assignment, student, team=None if student else holder.pk, **details)
        earlier = next((a for a in held if (a.part_id, a.variant) == (part.pk, variant)), None)
        has_submitted = old is not None and (old.submissions.exists() or old.overrides.exists())
        if has_submitted and not confirmed:
            raise ValidationError(_("Work has been submitted for the present variant."), code="has_submissions")
        if old:  # Never edited in place: a form left open on the old variant must not be checked against the new one.
            Allocation.objects.filter(pk=old.pk).update(replaced_at=timezone.now())
        if earlier:
            return _revive(earlier)
        new = Allocation.objects.create(part=part, variant=variant, **_held_by(holder))
        if old and not has_submitted:  # They may have been working from this variant all along.
            drafts.carry_over(old, new)
        return new


def _revive(allocation: Allocation) -> Allocation:
    Allocation.objects.filter(pk=allocation.pk).update(replaced_at=None)
    marks.catch_up(allocation)  # Regrades have passed it by while it was set aside.
    return Allocation.objects.get(pk=allocation.pk)


def _plan_part(
    assignment: Assignment,
    part: Part,
    rule: str,
    holders: Sequence[Holder],
    held: list[Allocation],
    kept: set[int],
) -> Iterator[PlanLine]:
    variants = worksheets.worksheet_of(part).variants
    current = {_holder_id(allocation): allocation for allocation in held}
    in_use = (allocation.variant for allocation in current.values() if allocation.pk in kept)
    shuffled = variant_rules.shuffled(variants, in_use, f"{assignment.created_at.timestamp()}/{part.pk}")
    for holder in holders:
        allocation = current.get(holder.pk)
        is_kept = allocation is not None and allocation.pk in kept
        variant: str | None
        if allocation and is_kept:
            variant = allocation.variant
        elif len(variants.handed_out) == 1 or rule == VariantRule.POSITION:
            variant = variant_rules.by_number(variants, _position(holder))
        elif rule == VariantRule.RECORD_BOOK and isinstance(holder, Enrolment):
            variant = variant_rules.by_record_book(variants, holder.record_book)
        else:
            variant = next(shuffled) if rule == VariantRule.SHUFFLE else None
        yield PlanLine(holder, part, variant or (allocation.variant if allocation else None), allocation, is_kept)


def _plan_selection(
    assignment: Assignment, rule: str, holders: Sequence[Holder], held: list[Allocation], kept: set[int]
) -> Iterator[PlanLine]:
    parts = {part.worksheet_id: part for part in assignment.parts.all()}
    current = {_holder_id(allocation): allocation for allocation in held}
    for holder in holders:
        allocation = current.get(holder.pk)
        worksheet_id, variant = assignment.selection[(_position(holder) - 1) % len(assignment.selection)]
        if allocation and (allocation.pk in kept or rule == VariantRule.MANUAL):
            yield PlanLine(holder, allocation.part, allocation.variant, allocation, is_kept=True)
        else:
            given = variant if rule == VariantRule.SELECTION else None
            yield PlanLine(holder, parts[worksheet_id], given, allocation, is_kept=False)


def _carry_out(plan: Plan) -> int:
    due = [
        line
        for line in plan.lines
        if line.variant
        and not (line.current and (line.current.part_id, line.current.variant) == (line.part.pk, line.variant))
    ]
    # A new row rather than an edit, so that a form left open on the old variant cannot be checked against the new one.
    Allocation.objects.filter(pk__in=[line.current.pk for line in due if line.current]).delete()
    set_aside = Allocation.objects.filter(part__in={line.part for line in due}, replaced_at__isnull=False)
    earlier = {(a.part_id, _holder_id(a), a.variant): a for a in set_aside} if due else {}
    new = []
    for line in due:
        if worked_on := earlier.get((line.part.pk, line.holder.pk, line.variant or "")):
            _revive(worked_on)
        else:
            new.append(Allocation(part=line.part, variant=line.variant or "", **_held_by(line.holder)))
    Allocation.objects.bulk_create(new)
    return len(due)


def _check_rule(assignment: Assignment, rule: str) -> None:
    allowed = allowed_rules(assignment)
    if rule not in allowed:
        message = _("This assignment's variants can be handed out only in these ways: %(valid)s.")
        raise ValidationError(message, "bad_rule", {"valid": "; ".join(f"{r.label} ({r.value})" for r in allowed)})


def _check_holder(assignment: Assignment, holder: Holder) -> None:
    if isinstance(holder, Enrolment):
        require_same_course(assignment.course_id, holder)
        if assignment.is_teamwork:
            raise ValidationError(_("In teamwork a variant goes to a team, not to a student."), code="teamwork")
    elif holder.assignment_id != assignment.pk:
        raise ValidationError(_("This team belongs to another assignment."), code="other_assignment")


def _current(assignment: Assignment) -> QuerySet[Allocation]:
    return Allocation.objects.current().filter(part__assignment=assignment).exclude(enrolment__is_trial=True)


def _position(holder: Holder) -> int:
    return holder.position if isinstance(holder, Enrolment) else holder.number


def _holder_id(allocation: Allocation) -> int | None:
    return allocation.enrolment_id or allocation.team_id


def _held_by(holder: Holder) -> dict[str, Holder]:
    return {"enrolment" if isinstance(holder, Enrolment) else "team": holder}
