"""Practice: the worksheet of a student's own work on other data, with no limit on checks and nothing at stake."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grading import marking
from grading.marking.rule.time_limit import OutOfTimeError, time_limit
from grading.marking.workings.diagnosis import takes_working
from grading.models import Allocation, Draft, Enrolment, PracticeWork, User
from grading.services import access
from grading.services.checks import drafts
from grading.services.checks.marks import SECONDS_FOR_A_CHECK
from grading.services.checks.submissions import MOST_CHECKS_A_MINUTE, CheckStatus, obstacle_in
from grading.services.checks.workings import Working
from grading.services.library import worksheets
from solver.worksheet import Worksheet
from solver.worksheet.practice import for_practice, practice_variants

_DRAFT_FIELDS = ("answers", "workings", "revision", "stamps")
_MINUTE = 60


@dataclass(frozen=True)
class Practice:
    """A student and a set of data that they may practise on."""

    allocation: Allocation
    enrolment: Enrolment
    number: int
    """The set's place among all those of the worksheet, from 1."""

    @property
    def worksheet(self) -> Worksheet:
        return for_practice(worksheets.worksheet_of(self.allocation.part))

    @property
    def variant(self) -> str:
        return list(self.worksheet.variants.practice)[self.number - 1]

    @property
    def next_number(self) -> int | None:
        """Of the set that follows, round and round. None if there is no other."""
        others = [number for number in offered(self.allocation) if number != self.number]
        return min(others, key=lambda number: (number < self.number, number), default=None)


@dataclass(frozen=True)
class LastCheck:
    answers: Mapping[str, str]
    result: marking.Result
    made_at: datetime


def is_offered(allocation: Allocation) -> bool:
    """Whether practice is allowed and has data. It is quick, as it does not look at the holder's own variant."""
    is_allowed = allocation.replaced_at is None and allocation.part.assignment.allows_practice
    return is_allowed and bool(practice_variants(worksheets.worksheet_of(allocation.part)))


def offered(allocation: Allocation) -> list[int]:
    """The numbers of the sets that the holder may practise on."""
    if not is_offered(allocation):
        return []
    worksheet = worksheets.worksheet_of(allocation.part)
    names = practice_variants(worksheet, allocation.variant)
    return [number for number, name in enumerate(worksheet.variants.practice, 1) if name in names]


def find(user: User, allocation: Allocation, number: int | None = None) -> Practice | None:
    """For a user whose own work `allocation` is. Without a number, it is the set that they last typed in."""
    numbers = offered(allocation)
    if not numbers or number not in (None, *numbers):
        return None
    enrolment = allocation.enrolment or access.own_enrolments(user).get(course=allocation.part.assignment.course_id)
    if number:
        return Practice(allocation, enrolment, number)
    sets = {one.variant: one for one in (Practice(allocation, enrolment, number) for number in numbers)}
    latest = enrolment.practice_works.filter(part=allocation.part, variant__in=sets).order_by("updated_at").last()
    return sets[latest.variant] if latest else next(iter(sets.values()))


def state_of(practice: Practice) -> tuple[Draft, LastCheck | None]:
    """The form, as a draft that is not to be saved, and its last check unless the worksheet has changed since."""
    work = _stored(practice).first() or PracticeWork()
    if work.checked_against != practice.allocation.part.snapshot_id:
        return _as_draft(work), None
    made_at = datetime.fromtimestamp(work.check_times[-1], UTC)
    return _as_draft(work), LastCheck(work.checked_answers, marking.Result.from_record(work.record), made_at)


@transaction.atomic
def save(
    practice: Practice,
    changes: Mapping[str, str],
    *,
    base_revision: int | None = None,
    replaces: Mapping[str, Sequence[str]] | None = None,
) -> drafts.DraftSave:
    """It takes and gives what `drafts.save_draft` does."""
    work = _locked(practice)
    draft = _as_draft(work)
    saved = drafts.merge_into(draft, practice.worksheet, changes, base_revision, replaces or {})
    if draft.revision != work.revision:
        vars(work).update({name: getattr(draft, name) for name in _DRAFT_FIELDS}, updated_at=timezone.now())
        work.save()
    return saved


def check(practice: Practice, answers: Mapping[str, str], *, anyway: bool = False) -> CheckStatus | None:
    """Mark by the assignment's own rule, and keep the result in place of the last. None if marking took too long."""
    if not answers:
        return CheckStatus.EMPTY
    if obstacle := obstacle_in(marking.precheck(practice.worksheet, practice.variant, answers), anyway=anyway):
        return obstacle
    if not _count_check(practice):
        return CheckStatus.TOO_OFTEN
    part = practice.allocation.part
    settings = marking.MarkingSettings(
        figures=part.assignment.figures,
        carried_credit=part.assignment.carried_credit,
        rough_credit=part.assignment.rough_credit,
    )
    _draft, last = state_of(practice)
    try:
        with time_limit(SECONDS_FOR_A_CHECK):
            result = marking.mark(
                practice.worksheet, practice.variant, answers, settings, [last.answers] if last else []
            )
    except OutOfTimeError:
        return None
    _stored(practice).update(checked_answers=answers, record=result.to_record(), checked_against=part.snapshot_id)
    return CheckStatus.SUBMITTED


def wrong_steps(practice: Practice, last: LastCheck) -> list[str]:
    """The fields that may have a working diagnosed."""
    wrong = (name for name, verdict in last.result.verdicts.items() if verdict is marking.Verdict.WRONG)
    return [name for name in wrong if takes_working(practice.worksheet.fields[name])]


def diagnose(practice: Practice, last: LastCheck, field: str, text: str) -> Working:
    found = marking.diagnose(practice.worksheet, practice.variant, last.answers, field, text)
    return Working(text, found.finding, found.at or "")


@transaction.atomic
def _count_check(practice: Practice) -> bool:
    work, now = _locked(practice), timezone.now().timestamp()
    recent = [time for time in work.check_times if time > now - _MINUTE]
    if len(recent) >= MOST_CHECKS_A_MINUTE:
        return False
    _stored(practice).update(check_times=[*recent, now])
    return True


def _stored(practice: Practice) -> QuerySet[PracticeWork]:
    return PracticeWork.objects.filter(**_key(practice))


def _locked(practice: Practice) -> PracticeWork:
    return PracticeWork.objects.select_for_update().get_or_create(**_key(practice))[0]


def _key(practice: Practice) -> dict[str, Any]:
    return {"part": practice.allocation.part, "enrolment": practice.enrolment, "variant": practice.variant}


def _as_draft(work: PracticeWork) -> Draft:
    return Draft(**{name: getattr(work, name) for name in _DRAFT_FIELDS})
