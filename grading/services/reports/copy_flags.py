"""Signs of copying in an assignment, with their evidence. They are worked out when asked for, and change no mark."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from grading import marking
from grading.marking.copying import CheckedWork, Flag, FlagKind, find_flags
from grading.models import Allocation, Part, Submission
from grading.services.checks import marks
from grading.services.library import worksheets
from grading.services.reports import review
from solver.worksheet import Worksheet


class Evidence(NamedTuple):
    field: str
    typed: str
    other_typed: str
    """The same field of the other work, if there is one."""
    own_reference: float | None
    other_reference: float | None
    """In SI, for a work that fits another variant: the right value in its own variant and in that one."""


@dataclass(frozen=True)
class Suspicion:
    kind: FlagKind
    worksheet: Worksheet
    checks: tuple[Submission, ...]
    """One check, or the two that are alike."""
    variant: str | None
    """The variant that the work fits better than its own."""
    holders_of_variant: tuple[Allocation, ...]
    evidence: tuple[Evidence, ...]


def suspicions_in(part: Part) -> list[Suspicion]:
    """From the checks that count, in all groups together: work travels between groups too."""
    worksheet = worksheets.worksheet_of(part)
    checks = {check.pk: check for check in review.counted_submissions(part).filter(mark__snapshot=part.snapshot_id)}
    works = [
        CheckedWork(pk, check.mark.variant, check.answers, result)
        for pk, check in checks.items()
        if (result := marks.result_of(check))
    ]
    held = Allocation.objects.current().filter(part=part).exclude(enrolment__is_trial=True)
    allocations = list(held.select_related("enrolment__group", "team__group"))
    return [
        Suspicion(
            kind=flag.kind,
            worksheet=worksheet,
            checks=tuple(checks[key] for key in flag.keys),
            variant=flag.variant,
            holders_of_variant=tuple(allocation for allocation in allocations if allocation.variant == flag.variant),
            evidence=tuple(_evidence(worksheet, flag, checks)),
        )
        for flag in find_flags(worksheet, works)
    ]


def _evidence(worksheet: Worksheet, flag: Flag, checks: Mapping[int, Submission]) -> Iterator[Evidence]:
    first, *others = (checks[key] for key in flag.keys)
    variants = [first.mark.variant, flag.variant] if flag.variant else []
    own, other = [marking.reference_for(worksheet, variant, {}).values for variant in variants] or ({}, {})
    for field in flag.fields:
        # Shared choices may stand in different rows of the two tables, so only the first work's are quoted.
        theirs = others[0].answers.get(field, "") if others and flag.kind is not FlagKind.SHARED_CHOICES else ""
        yield Evidence(field, first.answers[field], theirs, own.get(field), other.get(field))
