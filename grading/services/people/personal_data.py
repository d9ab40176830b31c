"""All that a course holds about one student: handing it over, and erasing it."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from axes.models import AccessAttempt
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.db import models
from django.db.models import Q, QuerySet
from django.utils import timezone

from grading.gradebook.teams import extension_left_behind
from grading.models import (
    Allocation,
    AuditEntry,
    Delivery,
    Draft,
    Enrolment,
    Extension,
    HandInFile,
    HandInWork,
    InheritedExtension,
    Member,
    Membership,
    Submission,
    Team,
    User,
)
from grading.services.changing import audit, lock
from grading.services.checks import marks
from grading.services.grades import moves, tally
from grading.services.grades.terms import STAY_COLUMNS
from grading.services.people.students import STUDENT_FIELDS

_FORMAT = 1
_QUESTION_FIELDS = (
    "step",
    "text",
    "variant",
    "answers",
    "working",
    "asked_at",
    "answer",
    "is_accepted",
    "checks_granted",
    "answered_at",
)


def export_student(actor: User, enrolment: Enrolment) -> dict[str, Any]:
    """The data, ready for JSON. It holds no reference value, and names no other student and no other course."""
    audit(actor, "student.exported", enrolment.course, enrolment)
    title = "assignment__title"
    return {
        "format": _FORMAT,
        "exported_at": timezone.now(),
        "course": _fields(enrolment.course, "title", "institution", "department", "term"),
        "student": _fields(enrolment, *STUDENT_FIELDS, "position", "left_at") | {"group": str(enrolment.group)},
        "account": _fields(enrolment.user, "username", "created_at", "last_login"),
        "work": [_work(allocation, enrolment) for allocation in _allocations(enrolment)],
        "hand_ins": [_hand_in(work, left_at, enrolment) for work, left_at in _hand_in_works(enrolment)],
        "questions": _rows(enrolment.questions.all(), *_QUESTION_FIELDS),
        "practice": _rows(
            enrolment.practice_works.all(), "part__worksheet_id", "answers", "workings", "checked_answers"
        ),
        "teams": _rows(enrolment.memberships.all(), title, "team__number", "joined_at", "left_at"),
        "extensions": _rows(enrolment.extensions.all(), title, "due_at", "extra_checks", "reason"),
        "adjustments": _rows(enrolment.adjustments.all(), title, "points", "out_of", "reason", "comment"),
        "excusals": _rows(enrolment.excusals.all(), title, "reason"),
        "typed_marks": _rows(enrolment.typed_marks.all(), title, "points", "out_of"),
        "grade_moves": _rows(enrolment.grade_moves.all(), "record"),
        "earlier_grades": _rows(enrolment.earlier_grades.all(), title, "earlier", "corrected", "causes"),
        "defences": _rows(enrolment.defences.all(), title, "questions", "points", "note", "held_at"),
        "platforms": [_membership(member) for member in enrolment.platform_members.all()],
        "log": _rows(enrolment.audit_entries.all(), "created_at", "action", title, "details"),
    }


def exported_files(enrolment: Enrolment) -> Iterator[tuple[str, bytes]]:
    """The files that `export_student` names, each under that name, read one at a time."""
    for work, left_at in _hand_in_works(enrolment):
        for file in _files(work, left_at):
            yield _file_path(file), bytes(HandInFile.objects.values_list("content", flat=True).get(pk=file.pk))


def keeps_account(enrolment: Enrolment) -> bool:
    """Whether the account outlives an erasure, because something else needs it."""
    return enrolment.user.teaches or enrolment.user.enrolments.exclude(pk=enrolment.pk).exists()


def erase_student(actor: User, enrolment: Enrolment) -> None:
    """Delete a student from a course for good. A team keeps its work and its mark, but not who sent each check."""
    with moves.watching(actor, enrolment.course, students=[enrolment]):
        course = lock(enrolment.course)
        enrolment = lock(enrolment)
        tally.lock_all(_allocations(enrolment))
        user, is_kept = enrolment.user, keeps_account(enrolment)
        for extension in enrolment.extensions.all():
            _leave_to_teams(extension)
        others = Membership.objects.filter(assignment__course=course).exclude(enrolment=enrolment)
        Team.objects.filter(pk__in=enrolment.memberships.values("team")).exclude(pk__in=others.values("team")).delete()
        Submission.objects.filter(allocation__team__assignment__course=course, author=user).update(author=None)
        Delivery.objects.filter(work__team__assignment__course=course, author=user).update(author=None)
        enrolment.audit_entries.all().delete()
        course.jobs.all().delete()  # Their files hold names.
        enrolment.delete()
        if not is_kept:
            _erase_account(user)
        audit(actor, "student.erased", course)


def _allocations(enrolment: Enrolment) -> QuerySet[Allocation]:
    theirs = Q(enrolment=enrolment) | Q(team__in=enrolment.memberships.values("team"))
    return Allocation.objects.filter(theirs).select_related("part__assignment", "team")


def _work(allocation: Allocation, enrolment: Enrolment) -> dict[str, Any]:
    checks = allocation.submissions.select_related("mark")
    work = {
        "assignment": allocation.part.assignment.title,
        "worksheet": allocation.part.worksheet_id,
        "team": allocation.team and allocation.team.number,
        **_fields(allocation, "variant", "replaced_at"),
    }
    stay = enrolment.memberships.filter(team=allocation.team).last() if allocation.team else None
    if stay and stay.left_at:  # What the team has done since is not theirs.
        return work | {"checks": [_check(one, enrolment) for one in checks.filter(submitted_at__lte=stay.left_at)]}
    draft = Draft.objects.filter(allocation=allocation)
    return work | {
        "score": allocation.score,
        "draft": draft.values("answers", "workings", "updated_at", "on_time_answers", "on_time_at").first(),
        "checks": [_check(one, enrolment) for one in checks],
        "overrides": _rows(allocation.overrides.all(), "step", "text", "value", "reason", "comment", "created_at"),
    }


def _hand_in_works(enrolment: Enrolment) -> list[tuple[HandInWork, datetime | None]]:
    """Each with the moment at which the student left its team, if they have."""
    left_at = dict(enrolment.memberships.values_list("team", "left_at"))
    found = HandInWork.objects.filter(Q(enrolment=enrolment) | Q(team__in=list(left_at)))
    return [(work, left_at.get(work.team_id or 0)) for work in found.select_related("hand_in__assignment")]


def _files(work: HandInWork, left_at: datetime | None) -> QuerySet[HandInFile]:
    return work.files.filter(added_at__lte=left_at) if left_at else work.files.all()


def _file_path(file: HandInFile) -> str:
    return f"files/{file.pk}-{file.name}"


def _hand_in(work: HandInWork, left_at: datetime | None, enrolment: Enrolment) -> dict[str, Any]:
    deliveries = work.deliveries.filter(sent_at__lte=left_at) if left_at else work.deliveries.all()
    decision = ("score", "criteria_met", "comment", "is_sent_back", "redo_until", "marked_at")
    return {
        "assignment": work.hand_in.assignment.title,
        "title": work.hand_in.title,
        "draft": None if left_at else _fields(work, "text", "updated_at", "on_time_text", "on_time_at"),
        "files": [{"path": _file_path(one), **_fields(one, "added_at", "removed_at")} for one in _files(work, left_at)],
        "deliveries": [
            _fields(delivery, "number", "sent_at", "text", *decision)
            | {
                "files": list(map(_file_path, delivery.files.all())),
                "is_sent_by_student": delivery.author_id == enrolment.user_id,
            }
            for delivery in deliveries
        ],
    }


def _membership(member: Member) -> dict[str, Any]:
    return _fields(member, "subject", "family_name", "given_names", "email", "id_number", "launched_at") | {
        "platform": member.platform_course.platform.name,
        "grades": _rows(member.grades.all(), "column__label", "points", "maximum", "changed_at"),
    }


def _check(submission: Submission, enrolment: Enrolment) -> dict[str, Any]:
    result = marks.result_of(submission)
    return _fields(submission, "number", "submitted_at", "variant", "answers") | {
        "is_sent_by_student": submission.author_id == enrolment.user_id,
        "score": submission.mark.score if result else None,
        "verdicts": dict(result.verdicts) if result else None,
        "workings": _rows(submission.workings.all(), "step", "text", "finding", "at"),
    }


def _fields(instance: models.Model, *names: str) -> dict[str, Any]:
    return {name: getattr(instance, name) for name in names}


def _rows(found: QuerySet[Any], *names: str) -> list[dict[str, Any]]:
    """A field of a related row goes under the name of the relation."""
    keys = [name.partition("__")[0] for name in names]
    return [dict(zip(keys, row, strict=True)) for row in found.order_by("id").values_list(*names)]


def _leave_to_teams(extension: Extension) -> None:
    """An extension covers the checks that a team made during the student's stay, so losing it could make them late."""
    stays = list(extension.enrolment.memberships.filter(assignment=extension.assignment_id))
    present = {stay.team_id for stay in stays if stay.left_at is None}
    for stay in stays:
        is_member = stay.team_id in present
        InheritedExtension.objects.create(
            due_at=extension.due_at if is_member else extension_left_behind(stay.extended_to, extension.due_at),
            extra_checks=extension.extra_checks,
            **_fields(stay, *STAY_COLUMNS),
        )


def _erase_account(user: User) -> None:
    AuditEntry.objects.filter(Q(actor=user) | Q(details__username=user.username)).delete()
    AccessAttempt.objects.filter(username=user.username).delete()
    # A session can hold a form that was sent just before signing in.
    theirs = [one.pk for one in Session.objects.iterator() if one.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=theirs).delete()
    user.delete()
