"""Where a student stands, with nothing in it that they may not see."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db.models import QuerySet
from django.utils import timezone

from grading.gradebook.grades import Grade, points_for
from grading.models import Adjustment, Allocation, Assignment, Enrolment, User
from grading.services import access
from grading.services.checks import feedback
from grading.services.checks.feedback import Visibility
from grading.services.checks.progress import DraftState, draft_state, with_draft
from grading.services.grades import works
from grading.services.grades.points import Ledger
from grading.services.grades.terms import Extensions, Terms
from grading.services.library import worksheets
from grading.services.reports import explanations
from solver.worksheet import Worksheet


@dataclass(frozen=True, kw_only=True)
class PartStanding:
    allocation: Allocation
    """For its id, variant, part and team. Its `score` may be one that the student must not see yet."""
    worksheet: Worksheet
    terms: Terms
    visibility: Visibility
    filled_count: int
    has_unchecked_changes: bool
    score: float | None
    points: Decimal | None
    comment: str
    """From an instructor who overrode the total."""
    may_see_solution: bool


@dataclass(frozen=True, kw_only=True)
class AssignmentStanding:
    assignment: Assignment
    enrolment: Enrolment
    parts: list[PartStanding]
    """Empty until the assignment opens and the student has a variant or a team."""
    is_upcoming: bool
    max_points: Decimal
    due_at: datetime | None
    is_excused: bool
    course_grade: explanations.CourseGrade
    """Of the whole course, with no explanations."""
    points: Decimal | None = None
    """The very figure of the grade sheet. None if there is no mark, or none to be seen yet."""
    kept_points: Decimal | None = None
    """Those of them that were earned in a former team."""
    defence_points: Decimal | None = None
    adjustment: Decimal | None = None
    adjustment_comment: str = ""


def my_assignments(user: User) -> list[AssignmentStanding]:
    """Everything published for a student in all their courses, in the order in which it was set."""
    enrolments = access.own_enrolments(user)
    allocations = access.own_allocations(user).exclude(enrolment__is_trial=True)
    found = list(
        Assignment.objects.filter(course__in=enrolments.values("course"))
        .select_related("course")
        .prefetch_related("parts")
    )
    return _standings(found, enrolments, allocations)


def parts_beside(allocation: Allocation) -> list[PartStanding]:
    """All that its holder has in the assignment of one of `access.own_allocations`, replaced variants aside."""
    assignment = allocation.part.assignment
    held = list(_held_in(assignment.pk, allocation.enrolment_id, allocation.team_id))
    for one in held:
        one.part.assignment, one.enrolment, one.team = assignment, allocation.enrolment, allocation.team
    return _parts(held, Extensions.for_work(assignment, [allocation]))


def part_just_checked(allocation: Allocation, terms: Terms, filled_count: int) -> PartStanding:
    """As `parts_beside` would give it, for an allocation whose draft was checked a moment ago."""
    total = works.total_overrides([allocation]).get(allocation.pk)
    return _part(allocation, terms, total.comment if total else "", DraftState(filled_count, False))


def _held_in(assignment_id: int, enrolment_id: int | None, team_id: int | None) -> QuerySet[Allocation]:
    theirs = Allocation.objects.filter(part__assignment=assignment_id, enrolment=enrolment_id, team=team_id)
    return _in_order(theirs).select_related("part")


def _in_order(allocations: QuerySet[Allocation]) -> QuerySet[Allocation]:
    annotated: QuerySet[Allocation] = with_draft(allocations.filter(replaced_at=None))
    return annotated.order_by("part__position")


def _parts(held: list[Allocation], extensions: Extensions) -> list[PartStanding]:
    comments = {pk: override.comment for pk, override in works.total_overrides(held).items()}
    return [
        _part(one, extensions.terms(one.part.assignment, one), comments.get(one.pk, ""), draft_state(one))
        for one in held
    ]


def _standings(
    assignments: list[Assignment], enrolments: QuerySet[Enrolment], allocations: QuerySet[Allocation]
) -> list[AssignmentStanding]:
    ledger = Ledger(assignments, enrolments)
    by_course = {enrolment.course_id: enrolment for enrolment in enrolments.select_related("group", "course")}
    totals = {pk: explanations.total_for_student(enrolment, ledger) for pk, enrolment in by_course.items()}
    known = {part.pk: part for assignment in assignments for part in assignment.parts.all()}
    held = list(_in_order(allocations.filter(part__in=list(known))))
    for allocation in held:
        allocation.part = known[allocation.part_id]
        if allocation.enrolment_id:
            allocation.enrolment = by_course[allocation.part.assignment.course_id]
    parts = defaultdict(list)
    for part in _parts(held, ledger.extensions):
        parts[part.allocation.part.assignment_id].append(part)
    standings = []
    for assignment in assignments:
        enrolment = by_course[assignment.course_id]
        earned = ledger.earned(enrolment.pk, assignment.pk)
        if not explanations.is_listed(ledger, enrolment.pk, assignment, earned):
            continue
        if feedback.shown_grade(ledger, enrolment.pk, assignment.pk, timezone.now()).is_withheld:
            earned = earned._replace(lines=(), total=None)
        standings.append(
            AssignmentStanding(
                assignment=assignment,
                enrolment=enrolment,
                parts=parts[assignment.pk],
                is_upcoming=assignment.opens_at is not None and assignment.opens_at > timezone.now(),
                max_points=ledger.max_points[assignment.pk],
                due_at=ledger.due_at(enrolment.pk, assignment.pk),
                is_excused=earned.is_excused,
                course_grade=totals[assignment.course_id],
                points=earned.total,
                kept_points=_kept_points(earned),
                defence_points=earned.defence,
                adjustment=earned.adjustment,
                adjustment_comment=_adjustment_comment(assignment, enrolment) if earned.adjustment else "",
            )
        )
    return standings


def _kept_points(earned: Grade) -> Decimal | None:
    kept = [line.points for line in earned.lines if line.is_from_former_team and line.points is not None]
    return sum(kept, Decimal(0)) if kept else None


def _adjustment_comment(assignment: Assignment, enrolment: Enrolment) -> str:
    found = Adjustment.objects.filter(assignment=assignment, enrolment=enrolment)
    return found.values_list("comment", flat=True).first() or ""


def _part(allocation: Allocation, terms: Terms, comment: str, progress: DraftState) -> PartStanding:
    assignment, worksheet = allocation.part.assignment, worksheets.worksheet_of(allocation.part)
    shown = feedback.visibility(assignment, terms)
    score = None if shown is Visibility.NOTHING else allocation.score
    return PartStanding(
        allocation=allocation,
        worksheet=worksheet,
        terms=terms,
        visibility=shown,
        filled_count=progress.filled_count,
        has_unchecked_changes=progress.has_unchecked_changes,
        score=score,
        points=None if score is None else points_for(score, allocation.part.points),
        comment="" if shown is Visibility.NOTHING else comment,
        may_see_solution=feedback.solution_is_open(assignment, terms),
    )
