"""Grades of release 1.0.0 that today's rules would not give: finding them after an upgrade, and deciding on them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.db import transaction
from django.db.models import Q, QuerySet

from grading.gradebook import upgrades
from grading.gradebook.grades import Grade
from grading.models import (
    Allocation,
    Assignment,
    Counting,
    Course,
    EarlierGrade,
    Enrolment,
    LatePolicy,
    Membership,
    User,
)
from grading.services.changing import audit, lock
from grading.services.grades import moves, tally
from grading.services.grades.points import Ledger


class Difference(NamedTuple):
    earlier: EarlierGrade
    standing: Grade
    corrected: Grade


def settle() -> None:
    """After the migrations: compare the grades that they noted with today's, and keep those that differ."""
    noted = EarlierGrade.objects.filter(corrected__isnull=True)
    for assignment in Assignment.objects.filter(pk__in=noted.values("assignment")):
        with transaction.atomic():
            _settle(lock(assignment), noted.filter(assignment=assignment))


def has_undecided(course: Course) -> bool:
    is_any = _held(course).filter(is_upheld=False).exists()
    return is_any and any(not one.earlier.is_upheld for one in differences(course))


def differences(course: Course) -> list[Difference]:
    """Where a grade of the earlier release still stands, and differs from what today's rules give."""
    held = _held(course).select_related("assignment__course", "enrolment__group").order_by("assignment", "enrolment")
    assignments, students = {one.assignment for one in held}, Enrolment.objects.filter(pk__in=held.values("enrolment"))
    standing, corrected = Ledger(assignments, students), Ledger(assignments, students, from_facts=True, corrected=True)
    found = [
        Difference(one, *(book.earned(one.enrolment_id, one.assignment_id) for book in (standing, corrected)))
        for one in held
    ]
    return [
        one for one in found if (one.standing.total, one.standing.counts) != (one.corrected.total, one.corrected.counts)
    ]


def decide(actor: User, course: Course, accepted: Iterable[EarlierGrade]) -> None:
    """Give these students the grades of today's rules, and let the course's other earlier grades stand."""
    with moves.watching(actor, course):
        by_assignment = defaultdict(list)
        for one in accepted:
            by_assignment[one.assignment_id].append(one)
        for assignment in course.assignments.filter(pk__in=list(by_assignment)):
            _accept(actor, assignment, by_assignment[assignment.pk])
        _held(course).update(is_upheld=True)


def forget_adjustment(assignment: Assignment, enrolment: Enrolment) -> None:
    """An adjustment that is set anew is no longer the earlier release's."""
    for one in assignment.earlier_grades.filter(enrolment=enrolment):
        one.earlier["adjustment"] = None
        one.save(update_fields=["earlier"])


def _held(course: Course) -> QuerySet[EarlierGrade]:
    found = EarlierGrade.objects.filter(assignment__course=course, corrected__isnull=False)
    return found.filter(enrolment__left_at=None)


def _accept(actor: User, assignment: Assignment, accepted: Sequence[EarlierGrade]) -> None:
    for one in accepted:
        # A team's work has one score, so its present members move together.
        team = Membership.objects.current().filter(assignment=assignment, enrolment=one.enrolment_id).values("team")
        theirs = Q(enrolment=one.enrolment_id) | Q(team__in=team)
        Allocation.objects.filter(theirs, part__assignment=assignment).update(earlier_scores=None)
        EarlierGrade.objects.filter(pk=one.pk).delete()
    tally.refresh_assignment(assignment)
    audit(actor, "upgrade.accepted", assignment, count=len(accepted))


def _settle(assignment: Assignment, noted: QuerySet[EarlierGrade]) -> None:
    allocations = tally.locked(Allocation.objects.filter(part__assignment=assignment))
    for allocation, fresh in zip(allocations, tally.work_out(assignment, allocations), strict=True):
        if allocation.score is not None and fresh.score is not None and allocation.score != fresh.score:
            allocation.earlier_scores = [allocation.score, fresh.score]
            allocation.save(update_fields=["earlier_scores"])
    tally.refresh(assignment, allocations)
    students = Enrolment.objects.filter(course=assignment.course_id, is_trial=False)
    ledger = Ledger([assignment], students, from_facts=True, corrected=True)
    circumstances = upgrades.Circumstances(
        is_late_work_closed=assignment.late_policy == LatePolicy.REFUSED,
        has_team_extensions=assignment.is_teamwork and assignment.extensions.exists(),
        counts_the_last=assignment.counting == Counting.LAST,
    )
    for one in list(noted):
        grade = ledger.earned(one.enrolment_id, assignment.pk)
        if causes := upgrades.causes(one.earlier, grade, circumstances):
            one.corrected, one.causes = upgrades.snapshot(grade), causes
            one.save()
    noted.all().delete()
