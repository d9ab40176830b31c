"""Which variant rule suits an assignment, and variants changed by hand for many students at once."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.db import transaction

from grading.models import Allocation, Assignment, Part, Regrade, User, VariantRule
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.services.setup import variants


class Change(NamedTuple):
    holder: variants.Holder
    part: Part
    variant: str
    current: Allocation | None

    @property
    def has_marked_work(self) -> bool:
        return self.current is not None and (self.current.checks_used > 0 or self.current.score is not None)

    @property
    def can_be_regraded(self) -> bool:
        return self.has_marked_work and self.current is not None and self.current.part_id == self.part.pk


def suggested_rule(assignment: Assignment) -> str:
    """The rule in force, else the one for which the worksheets were printed, provided that it leaves nobody out."""
    if assignment.variant_rule:
        return assignment.variant_rule
    if assignment.selection:
        return VariantRule.SELECTION
    by_digits = any(worksheets.worksheet_of(part).variants.by_record_book for part in assignment.parts.all())
    if by_digits and not assignment.is_teamwork and not variants.plan_variants(assignment, "record_book").missing:
        return VariantRule.RECORD_BOOK
    return VariantRule.POSITION


@transaction.atomic
def change_variants(actor: User, changes: Iterable[Change], *, confirmed: bool = False) -> None:
    """`variants.change_variant` for all of them, or for none."""
    for change in changes:
        variants.change_variant(actor, change.part, change.holder, change.variant, confirmed=confirmed)


def propose_variants(actor: User, assignment: Assignment, changes: Sequence[Change]) -> Regrade:
    """Preview marking submitted work against its new variants. Those who have none change at once."""
    change_variants(actor, (change for change in changes if not change.can_be_regraded))
    wanted = {change.current: change.variant for change in changes if change.current and change.can_be_regraded}
    return proposals.propose(actor, assignment, proposals.Proposal(variants=wanted))
