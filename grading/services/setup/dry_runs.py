"""An instructor's dry run of an assignment as a student. It reaches no list and no grade sheet."""

from django.db import transaction

from grading.models import Allocation, Assignment, Enrolment, HandInWork, User
from grading.services.changing import lock
from grading.services.library import worksheets


@transaction.atomic
def start_dry_run(actor: User, assignment: Assignment, variant: str = "") -> list[Allocation]:
    """Start afresh, with one allocation for each part. A part that lacks `variant` gets its first."""
    end_dry_run(actor, lock(assignment))
    enrolment, _created = Enrolment.objects.get_or_create(
        course=assignment.course,
        user=actor,
        is_trial=True,
        defaults={"position": 0, "family_name": actor.family_name or actor.username, "given_names": actor.given_names},
    )
    parts = {part: worksheets.worksheet_of(part) for part in assignment.parts.all()}
    if variant:
        widest = max(parts.values(), key=lambda worksheet: len(worksheet.variants.names))
        variant = worksheets.proper_variant(widest, variant)
    return [
        Allocation.objects.create(
            part=part,
            enrolment=enrolment,
            variant=variant if variant in worksheet.variants.names else worksheet.variants.handed_out[0],
        )
        for part, worksheet in parts.items()
    ]


def end_dry_run(actor: User, assignment: Assignment) -> None:
    Allocation.objects.filter(part__assignment=assignment, enrolment__user=actor, enrolment__is_trial=True).delete()
    HandInWork.objects.filter(hand_in__assignment=assignment, enrolment__user=actor, enrolment__is_trial=True).delete()
