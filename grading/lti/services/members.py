"""The people of a platform's course, as its launches and its member list tell of them."""

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from grading.lti.protocol import vocabulary
from grading.lti.protocol.client import Person
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.protocol.launches import Launch
from grading.lti.services import matches, platforms, ties
from grading.models import Enrolment, Member, PlatformCourse, User
from grading.rosters.rows import MAX_LENGTHS
from grading.services.changing import lock
from grading.services.people import students

_DETAILS = ["family_name", "given_names", "email", "id_number"]


def members(user: User) -> QuerySet[Member]:
    """Those that the user reaches as staff."""
    found = Member.objects.filter(platform_course__in=ties.platform_courses(user))
    return found.select_related("platform_course__platform", "platform_course__course", "enrolment")


def unmatched(tied: PlatformCourse) -> QuerySet[Member]:
    """Without the course's own staff."""
    course = tied.course
    staff = Q(user__in=course.instructors.all()) | Q(user__in=course.assistants.all())
    found = tied.members.filter(enrolment=None, is_listed=True)
    return found.exclude(subject__in=tied.platform.teachers.filter(staff).values("subject"))


def waiting_count(tied: PlatformCourse) -> int:
    """How many have come in as students and been told to wait."""
    return unmatched(tied).filter(is_teacher=False).exclude(launched_at=None).count()


def names_of(person: Launch | Person) -> dict[str, str]:
    family, given = (person.family_name, person.given_name) if person.family_name else (person.name, "")
    return {
        "family_name": family[: MAX_LENGTHS["family_name"]],
        "given_names": given[: MAX_LENGTHS["given_names"]],
        "email": person.email if _is_address(person.email) else "",
    }


def note_launch(tied: PlatformCourse, launch: Launch) -> Member:
    details: dict[str, object] = {**_details(launch), "is_listed": True, "launched_at": timezone.now()}
    if vocabulary.is_teacher(launch.roles):
        details["is_teacher"] = True
    return tied.members.update_or_create(subject=launch.subject, defaults=details)[0]


def admit(member: Member) -> Enrolment | None:
    """The student whom a launching member is. None until an instructor has settled that, where there is any doubt."""
    if member.enrolment or member.is_teacher:
        return member.enrolment
    tied = member.platform_course
    with transaction.atomic():
        lock(tied.course)
        member.refresh_from_db(fields=["enrolment"])
        if not member.enrolment and (student := _matched_beside(member) or _newcomer(member)):
            matches.confirm(None, tied, [(member, student)])
    return member.enrolment


def fetch_members(tied: PlatformCourse) -> None:
    """Bring the members up to date. The class list is not touched, even for those who are no longer there."""
    if not (tied.members_url and tied.platform.is_enabled):
        raise PlatformError(Fault.NOT_OFFERED)
    people = platforms.client_of(tied.platform).members(tied.members_url)
    with transaction.atomic():
        lock(tied.course)
        listed = [
            Member(
                platform_course=tied, subject=one.subject, is_teacher=vocabulary.is_teacher(one.roles), **_details(one)
            )
            for one in people
            if vocabulary.is_learner(one.roles)
        ]
        tied.members.update(is_listed=False)
        Member.objects.bulk_create(
            listed,
            batch_size=100,
            update_conflicts=True,
            unique_fields=["platform_course", "subject"],
            update_fields=[*_DETAILS, "is_listed"],
        )
        tied.members.filter(is_listed=False, enrolment=None, is_teacher=False, grades=None).delete()


def _details(person: Launch | Person) -> dict[str, str]:
    return names_of(person) | {"id_number": person.id_number}


def _is_address(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= MAX_LENGTHS["email"]


def _matched_beside(member: Member) -> Enrolment | None:
    """Their match in another of the platform's courses that is tied to the same course."""
    tied = member.platform_course
    found = tied.course.enrolments.filter(
        platform_members__subject=member.subject, platform_members__platform_course__platform=tied.platform_id
    )
    return found.exclude(pk__in=tied.members.exclude(enrolment=None).values("enrolment")).first()


def _newcomer(member: Member) -> Enrolment | None:
    tied = member.platform_course
    if not (tied.newcomers_group and member.family_name) or tied.course.is_archived:
        return None
    for proposal in matches.proposals(tied, [member]):
        # A namesake of a student who is accounted for is simply another student.
        is_namesake = not (
            proposal.evidence.has_name_and_more or proposal.evidence.same_number or proposal.evidence.same_email
        )
        if not (is_namesake and proposal.doubt is matches.Doubt.TAKEN):
            return None
    return students.admit_student(None, tied.newcomers_group, matches.row_of(member))
