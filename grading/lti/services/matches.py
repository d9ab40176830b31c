"""Which student of the class list a platform's member may be. Only an instructor turns that into a match."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from grading.lti.services import outbox, sessions
from grading.models import Enrolment, Member, PlatformCourse, User
from grading.rosters.matching import Identity, are_names_alike
from grading.rosters.names import name_key
from grading.rosters.rows import MAX_LENGTHS, RosterRow
from grading.services.changing import audit, lock, require_same_course


class Doubt(StrEnum):
    TAKEN = "taken"
    """The student is matched with someone else already."""
    RIVALS = "rivals"
    OTHER_NAME = "other_name"
    NAME_ONLY = "name_only"
    TEACHER = "teacher"


class Evidence(NamedTuple):
    """Compared as a tuple, the stronger is the greater."""

    has_name_and_more: bool
    same_number: bool
    same_email: bool
    same_number_but_zeros: bool
    same_name: bool


@dataclass(frozen=True)
class Proposal:
    member: Member
    student: Enrolment
    evidence: Evidence
    doubt: Doubt | None


def row_of(member: Member, group: str = "") -> RosterRow:
    record_book = member.id_number if len(member.id_number) <= MAX_LENGTHS["record_book"] else ""
    return RosterRow(member.family_name, member.given_names, record_book, member.email, group)


def proposals(tied: PlatformCourse, members: Iterable[Member]) -> list[Proposal]:
    """The likeliest student for each of these unmatched members who resembles one, even one who has left."""
    by_key = defaultdict(list)
    for student in tied.course.enrolments.filter(is_trial=False).select_related("group"):
        for key in _keys(Identity.of(student)):
            by_key[key].append(student)
    taken = set(tied.members.exclude(enrolment=None).values_list("enrolment", flat=True))
    best = {}
    for member in members:
        alike = {student for key in _keys(Identity.of(row_of(member))) for student in by_key.get(key, ())}
        ranked = [(evidence, student) for student in alike if any(evidence := _evidence(member, student))]
        ranked.sort(key=lambda pair: (pair[0], pair[1].pk not in taken, -pair[1].pk), reverse=True)
        if ranked:
            best[member] = (*ranked[0], len(ranked) > 1 and ranked[0][0] == ranked[1][0])
    claims = Counter(student for evidence, student, _is_tie in best.values() if evidence.has_name_and_more)

    def doubt(member: Member, evidence: Evidence, student: Enrolment, is_tie: bool) -> Doubt | None:
        if student.pk in taken:
            return Doubt.TAKEN
        if member.is_teacher:
            return Doubt.TEACHER
        if is_tie or claims[student] > 1:
            return Doubt.RIVALS
        if evidence.has_name_and_more:
            return None
        return Doubt.NAME_ONLY if evidence.same_name else Doubt.OTHER_NAME

    return [Proposal(member, found[1], found[0], doubt(member, *found)) for member, found in best.items()]


@transaction.atomic
def confirm(actor: User | None, tied: PlatformCourse, pairs: Iterable[tuple[Member, Enrolment]]) -> None:
    """From now on each member's launch opens that student's work, and gets that student's grades. All, or none."""
    course = lock(tied.course)
    for member, student in pairs:
        require_same_course(course.pk, student)
        current = tied.members.get(pk=member.pk).enrolment_id
        if current == student.pk:
            continue
        if current or tied.members.filter(enrolment=student).exists():
            message = _("%(member)s cannot be matched with %(student)s: one of them has another match.")
            raise ValidationError(message, "matched", {"member": member, "student": student})
        member.enrolment = student
        member.save(update_fields=["enrolment"])
        audit(actor, "platform.matched", course, student, platform=tied.platform.name, subject=member.subject)
    outbox.notify(course.pk)


@transaction.atomic
def unmatch(actor: User, member: Member) -> None:
    """Undo a wrong match: the member is signed out, and the grades that they were sent are taken back."""
    tied = member.platform_course
    course, member = lock(tied.course), lock(member)
    if member.enrolment:
        audit(
            actor, "platform.unmatched", course, member.enrolment, platform=tied.platform.name, subject=member.subject
        )
        member.enrolment = None
        member.save(update_fields=["enrolment"])
        sessions.end_launched_by(tied.platform, member.subject)
        outbox.clear(member.grades.all())
        outbox.notify(course.pk)


def _keys(who: Identity) -> Iterator[tuple[str, str]]:
    keys = {"record_book": who.record_book, "email": who.email, "family": who.family}
    return ((kind, text) for kind, text in keys.items() if text)


def _evidence(member: Member, student: Enrolment) -> Evidence:
    claimed, listed = Identity.of(row_of(member)), Identity.of(student)
    same_number = name_key(member.id_number) == name_key(student.record_book) != ""
    but_zeros = claimed.record_book == listed.record_book != ""
    same_email = claimed.email == listed.email != ""
    same_name = claimed.family == listed.family and are_names_alike(claimed, listed)
    # A spreadsheet drops leading zeros, but 7 and 007 can be two students. So that alone is no evidence.
    return Evidence(
        same_name and (but_zeros or same_email), same_number, same_email, same_name and but_zeros, same_name
    )
