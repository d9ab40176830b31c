"""What a sign-in that came from a launch may reach."""

from collections.abc import Callable
from typing import TypedDict

from django.contrib.sessions.models import Session

from grading.models import Member, Platform

SESSION_KEY = "launched"


class Launched(TypedDict):
    platform: int
    subject: str
    courses: list[int] | None
    """For a student, the only courses that the session opens. None for a teacher."""


def courses_of(member: Member) -> list[int]:
    """Where an instructor has taken this very person of the platform for the owner of this very account."""
    assert member.enrolment
    same = Member.objects.filter(
        platform_course__platform=member.platform_course.platform_id,
        subject=member.subject,
        enrolment__user=member.enrolment.user_id,
    )
    return sorted(set(same.values_list("platform_course__course", flat=True)))


def end_launched_by(platform: Platform, subject: str | None = None) -> None:
    _end(lambda launched: launched["platform"] == platform.pk and subject in (None, launched["subject"]))


def end_launched_into(platform: Platform, course_id: int) -> None:
    _end(lambda launched: launched["platform"] == platform.pk and course_id in (launched["courses"] or ()))


def _end(is_meant: Callable[[Launched], bool]) -> None:
    found = ((one.pk, one.get_decoded().get(SESSION_KEY)) for one in Session.objects.iterator())
    Session.objects.filter(pk__in=[key for key, launched in found if launched and is_meant(launched)]).delete()
