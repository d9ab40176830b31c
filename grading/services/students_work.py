"""All that a request about one student's work needs, read in one statement. It grants no access to any of it."""

from datetime import datetime
from functools import cache
from typing import NamedTuple

from grading.models import Allocation, Assignment, Course, Draft, Enrolment, Part, User
from grading.services import sql

_KINDS = (Allocation, Part, Assignment, Course, Enrolment, User, Draft)


class StudentsWork(NamedTuple):
    allocation: Allocation
    """With its part, assignment, course and enrolment."""
    draft: Draft | None
    student: User
    session: tuple[str, datetime] | None
    """The stored text and the expiry of the session that was asked for, whoever it belongs to."""


def read(allocation_id: int, session_key: str | None = None) -> StudentsWork | None:
    """None for a team's work."""
    for row in sql.rows(_statement(), session_key, allocation_id) if allocation_id <= sql.LARGEST_ID else ():
        text, expires_at = row[-2:]
        allocation, part, assignment, course, enrolment, student, draft = sql.built(row, *_KINDS)
        allocation.part, allocation.enrolment, part.assignment, assignment.course = part, enrolment, assignment, course
        return StudentsWork(allocation, draft, student, None if text is None else (text, expires_at))
    return None


@cache
def _statement() -> str:
    return f"""
        SELECT {", ".join(map(sql.columns, _KINDS))}, session_data, expire_date FROM grading_allocation
        JOIN grading_part ON grading_part.id = grading_allocation.part_id
        JOIN grading_assignment ON grading_assignment.id = grading_part.assignment_id
        JOIN grading_course ON grading_course.id = grading_assignment.course_id
        JOIN grading_enrolment ON grading_enrolment.id = grading_allocation.enrolment_id
        JOIN grading_user ON grading_user.id = grading_enrolment.user_id
        LEFT JOIN grading_draft ON grading_draft.allocation_id = grading_allocation.id
        LEFT JOIN django_session ON session_key = %s
        WHERE grading_allocation.id = %s
    """
