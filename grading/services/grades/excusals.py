"""Excusing a student from an assignment."""

from grading.models import Assignment, Enrolment, Excusal, User
from grading.services.changing import assign, audit, require_same_course
from grading.services.grades import moves


def excuse(actor: User, assignment: Assignment, enrolment: Enrolment, reason: str = "") -> Excusal:
    """Take the assignment out of their total and their maximum. Their work is kept, and they may go on with it."""
    require_same_course(assignment.course_id, enrolment)
    with moves.watching(actor, assignment.course, assignments=[assignment], students=[enrolment]):
        present = assignment.excusals.filter(enrolment=enrolment).first()
        excusal = present or Excusal(assignment=assignment, enrolment=enrolment)
        if assign(excusal, {"reason": reason}, ["reason"]) or not present:
            audit(actor, "excusal.granted", assignment, enrolment, reason=excusal.reason)
        return excusal


def withdraw_excusal(actor: User, assignment: Assignment, enrolment: Enrolment) -> None:
    with moves.watching(actor, assignment.course, assignments=[assignment], students=[enrolment]):
        if assignment.excusals.filter(enrolment=enrolment).delete()[0]:
            audit(actor, "excusal.withdrawn", assignment, enrolment)
