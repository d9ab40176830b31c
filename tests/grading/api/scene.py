"""A course with one of everything that the API can name, and clients that call it by token."""

from datetime import UTC, datetime
from decimal import Decimal
from types import SimpleNamespace

from rest_framework.test import APIClient

from grading.services.checks import overrides
from grading.services.grades import excusals, extensions
from grading.services.people import accounts
from grading.services.regrades import proposals
from grading.services.setup import assignments, teams
from tests import builders

ROOT = "/api/v1/"


def token_of(user):
    return accounts.create_token(user, "test")[1]


def client_of(user):
    return APIClient(headers={"Authorization": f"Bearer {token_of(user)}"} if user else {})


def make_scene():
    course = builders.make_course()
    instructor, group = builders.instructor_of(course), builders.make_group(course, "ГТ-21/1")
    student = builders.make_student(group, "=1+1", "", record_book="007", email="s7@example.edu")
    classmate = builders.make_student(group, "Ґудзь", "Євген")
    assignment = builders.make_assignment(course, builders.BOX, points=10, due_at=datetime(2100, 1, 1, tzinfo=UTC))
    teamwork = builders.make_assignment(course, builders.BOX, points=10, is_teamwork=True, is_published=False)
    submission = builders.submit(student, assignment, builders.CARRIED).submission
    spare = builders.allocation_of(classmate, assignment)
    return SimpleNamespace(
        instructor=instructor,
        course=course,
        group=group,
        student=student,
        classmate=classmate,
        assignment=assignment,
        teamwork=teamwork,
        part=assignment.parts.get(),
        variant=submission.allocation,
        submission=submission,
        team=teams.create_team(instructor, teamwork, group, [student]),
        extension=extensions.grant_extension(instructor, assignment, classmate, extra_checks=1),
        excusal=excusals.excuse(instructor, teamwork, classmate),
        column=assignments.create_column(instructor, course, "Іспит", Decimal(40), is_published=False),
        override=overrides.override_total(instructor, spare, Decimal(2), reason="On paper"),
        regrade=proposals.propose(instructor, assignment),
    )
