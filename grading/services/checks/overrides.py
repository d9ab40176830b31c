"""An instructor's decisions on marks. They outrank the marker, and a regrade leaves them standing."""

from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grading.models import Adjustment, Allocation, Assignment, Enrolment, Override, Submission, User
from grading.services.changing import assign, audit, lock, require_same_course
from grading.services.checks import marks
from grading.services.grades import moves, points, upgrades


@transaction.atomic
def override_step(
    actor: User, submission: Submission, step: str, credit: float, *, reason: str, comment: str = ""
) -> Override:
    """Set a field's credit, from 0 to 1, in this check and in any other where the student has typed the same there."""
    result = marks.result_of(submission)
    if result is None or step not in result.steps:
        raise ValidationError(_("This check has no step “%(step)s”."), "unknown_step", {"step": step[:80]})
    if not 0 <= credit <= 1:
        raise ValidationError(_("The credit must be from 0 to 1."), code="bad_credit")
    key = {"step": step, "text": submission.answers.get(step, "").strip()}
    return _decide(actor, submission.allocation, key, value=float(credit), reason=reason, comment=comment)


def accept_text(actor: User, allocation: Allocation, step: str, text: str, *, reason: str) -> Override:
    """Give a field full credit wherever it holds `text`, which need not have been checked yet."""
    return _decide(actor, allocation, {"step": step, "text": text.strip()}, value=1.0, reason=reason)


@transaction.atomic
def override_total(actor: User, allocation: Allocation, total: Decimal, *, reason: str, comment: str = "") -> Override:
    """Set the points for one worksheet, whatever is or will be submitted. No late penalty is taken from them."""
    require_points(total, Decimal(0), allocation.part.points)
    value = float(Decimal(total) / allocation.part.points)
    return _decide(actor, allocation, {"step": "", "text": ""}, value=value, reason=reason, comment=comment)


def remove_override(actor: User, override: Override) -> None:
    with moves.at_once_in(override.allocation):
        allocation = lock(override.allocation)
        previous = list(allocation.overrides.all())
        if allocation.overrides.filter(pk=override.pk).delete()[0]:
            marks.rescore(allocation, previous)
            _audit(actor, "override.removed", allocation, step=override.step, value=override.value)


def adjust_points(
    actor: User, assignment: Assignment, enrolment: Enrolment, change: Decimal, *, reason: str = "", comment: str = ""
) -> Adjustment | None:
    """Add points to one student's mark or take some away, in place of any earlier adjustment. 0 removes it."""
    require_same_course(assignment.course_id, enrolment)
    with moves.at_once(assignment, students=[enrolment]):
        most = points.max_points(lock(assignment))
        require_points(change, -most, most)
        upgrades.forget_adjustment(assignment, enrolment)
        existing = assignment.adjustments.filter(enrolment=enrolment)
        if not change:
            if existing.delete()[0]:
                audit(actor, "adjustment.removed", assignment, enrolment)
            return None
        adjustment = existing.first() or Adjustment(assignment=assignment, enrolment=enrolment)
        adjustment.out_of = most
        fields = {"points": change, "reason": reason, "comment": comment}
        assign(adjustment, fields, fields)
        audit(actor, "adjustment.set", assignment, enrolment, **fields)
        return adjustment


def require_points(value: Decimal, least: Decimal, most: Decimal) -> None:
    if not Decimal(value).is_finite() or not least <= value <= most:
        limits = {"least": f"{least.normalize():f}", "most": f"{most.normalize():f}"}
        raise ValidationError(_("The points must be from %(least)s to %(most)s."), "bad_points", limits)


def _decide(actor: User, allocation: Allocation, key: dict[str, str], **fields: Any) -> Override:
    with moves.at_once_in(allocation):
        allocation = lock(allocation)
        previous = list(allocation.overrides.all())
        allocation.overrides.filter(**key).delete()
        override = Override(allocation=allocation, author=actor, **key)
        assign(override, fields, fields)
        marks.rescore(allocation, previous)
        _audit(actor, "override.set", allocation, step=override.step, **fields)
        return override


def _audit(actor: User, action: str, allocation: Allocation, **details: Any) -> None:
    audit(actor, action, allocation.part.assignment, allocation.enrolment, allocation=allocation.pk, **details)
