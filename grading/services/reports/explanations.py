"""All that accounts for one student's grades: for their instructors in full, and for them as far as they may see."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.utils import timezone
from django.utils.translation import get_language

from grading.gradebook.grades import Grade, Kind, Line
from grading.gradebook.totals import Total, course_total
from grading.models import Allocation, Assignment, Delivery, Enrolment, HandIn, Override, Submission, Team
from grading.services.checks import feedback, marks
from grading.services.checks.feedback import Visibility
from grading.services.grades.points import Ledger
from grading.services.library import worksheets
from solver.worksheet import Worksheet


class Decision(NamedTuple):
    """What an instructor decided. A student gets it with no `reason`."""

    value: float | Decimal | None
    comment: str
    reason: str
    step: str = ""


@dataclass(kw_only=True)
class ExplainedLine:
    line: Line
    title: str = ""
    """Of the worksheet or the hand-in."""
    team: Team | None = None
    worksheet: Worksheet | None = None
    """That against which the check that counts was marked."""
    decision: Decision | None = None
    """The override of the total, or the adjustment."""
    steps: list[Decision] = field(default_factory=list)
    """The overrides that hold in the check that counts."""
    is_kept: bool = False
    """A regrade would have lowered that check's score."""
    is_on_paper: bool = False
    """The hand-in's mark is for work that the site never had."""
    is_sent_back: bool = False
    """The hand-in is to be redone."""
    given_out_of: Decimal | None = None
    """For an adjustment that was made when the assignment was worth something else."""


@dataclass(frozen=True, kw_only=True)
class Explanation:
    assignment: Assignment
    grade: Grade
    """With neither lines nor a total where they are withheld."""
    lines: list[ExplainedLine]
    due_at: datetime | None
    is_withheld: bool
    is_final: bool
    excusal_reason: str


@dataclass(frozen=True)
class CourseGrade:
    enrolment: Enrolment
    assignments: list[Explanation]
    total: Total
    is_final: bool


class _Seen(NamedTuple):
    assignment: Assignment
    grade: Grade
    is_withheld: bool
    is_final: bool


def for_instructor(enrolment: Enrolment, assignments: Sequence[Assignment] | None = None) -> CourseGrade:
    """The total is that of `assignments`, by default all the course's."""
    ledger, now = _ledger(enrolment, assignments), timezone.now()
    seen = []
    for pk, assignment in ledger.assignments.items():
        grade = ledger.earned(enrolment.pk, pk)
        seen.append(_Seen(assignment, grade, False, ledger.is_final(enrolment.pk, pk, grade, now)))
    explained = _Explainer(enrolment, ledger, seen, is_for_student=False).explanations()
    return CourseGrade(enrolment, explained, _total(enrolment, seen), all(one.is_final for one in seen))


def for_student(enrolment: Enrolment) -> CourseGrade:
    ledger = _ledger(enrolment, None)
    seen, is_final = _seen_by(enrolment, ledger)
    explained = _Explainer(enrolment, ledger, seen, is_for_student=True).explanations()
    return CourseGrade(enrolment, explained, _total(enrolment, seen), is_final)


def total_for_student(enrolment: Enrolment, ledger: Ledger) -> CourseGrade:
    """`for_student` without the explanations, from a ledger that has all the course's assignments."""
    seen, is_final = _seen_by(enrolment, ledger)
    return CourseGrade(enrolment, [], _total(enrolment, seen), is_final)


def is_listed(ledger: Ledger, enrolment_id: int, assignment: Assignment, grade: Grade) -> bool:
    """A student is shown what is set for them, and what they have brought with them from another group."""
    return assignment.is_published and (bool(grade.lines) or ledger.is_set_for(enrolment_id, assignment.pk))


def _ledger(enrolment: Enrolment, assignments: Sequence[Assignment] | None) -> Ledger:
    chosen = enrolment.course.assignments.all() if assignments is None else assignments
    return Ledger(chosen, Enrolment.objects.filter(pk=enrolment.pk), from_facts=True)


def _total(enrolment: Enrolment, seen: Sequence[_Seen]) -> Total:
    return course_total([one.grade for one in seen], enrolment.course.grading_scale)


def _seen_by(student: Enrolment, ledger: Ledger) -> tuple[list[_Seen], bool]:
    """A withheld mark is taken out before anything is added up, so that no total can give it away."""
    now, seen, is_final = timezone.now(), [], True
    for pk, assignment in ledger.assignments.items():
        if assignment.course_id != student.course_id:
            continue
        grade = ledger.earned(student.pk, pk)
        is_withheld = feedback.shown_grade(ledger, student.pk, pk, now).is_withheld
        is_settled = not grade.counts if is_withheld else ledger.is_final(student.pk, pk, grade, now)
        is_final &= is_settled
        if is_listed(ledger, student.pk, assignment, grade):
            shown = grade._replace(lines=(), total=None) if is_withheld else grade
            seen.append(_Seen(assignment, shown, is_withheld, is_settled))
    return seen, is_final


class _Explainer:
    """Reads what the lines refer to, in a number of queries that does not grow with the assignments."""

    def __init__(self, student: Enrolment, ledger: Ledger, seen: Sequence[_Seen], *, is_for_student: bool) -> None:
        self._student, self._ledger, self._seen, self._is_for_student = student, ledger, seen, is_for_student
        lines = [line for one in seen for line in one.grade.lines]
        sheets = [line for line in lines if line.kind is Kind.WORKSHEET]
        self._allocations = Allocation.objects.select_related("part").in_bulk([line.work_id for line in sheets])
        self._teams = Team.objects.in_bulk({line.team_id for line in lines if line.team_id})
        asked = [line for line in lines if line.kind is Kind.HAND_IN]
        self._hand_ins = HandIn.objects.in_bulk([line.subject_id for line in asked])
        deliveries = Delivery.objects.filter(work__in=[line.work_id for line in asked if line.tally])
        self._deliveries = {(one.work_id, one.number): one for one in deliveries.prefetch_related("files")}
        self._adjustments = {one.assignment_id: one for one in student.adjustments.all()}
        self._excusals = dict(student.excusals.values_list("assignment", "reason"))
        self._overrides: dict[int, list[Override]] = defaultdict(list)
        for override in Override.objects.filter(allocation__in=list(self._allocations)):
            self._overrides[override.allocation_id].append(override)
        numbers = {line.tally.counted_number for line in sheets if line.tally}
        checks = Submission.objects.filter(allocation__in=list(self._allocations), number__in=numbers - {None})
        checks = checks.select_related("mark").defer("mark__record", "mark__kept_verdicts")
        self._checks = {(check.allocation_id, check.number): check for check in checks}

    def explanations(self) -> list[Explanation]:
        return [
            Explanation(
                assignment=one.assignment,
                grade=one.grade,
                lines=[self._line(one.assignment, line) for line in one.grade.lines],
                due_at=self._ledger.due_at(self._student.pk, one.assignment.pk),
                is_withheld=one.is_withheld,
                is_final=one.is_final,
                excusal_reason=self._reason(self._excusals.get(one.assignment.pk, "")),
            )
            for one in self._seen
        ]

    def _line(self, assignment: Assignment, line: Line) -> ExplainedLine:
        explained = ExplainedLine(line=line, team=self._teams.get(line.team_id))
        if line.kind is Kind.HAND_IN:
            self._add_hand_in(explained)
        elif line.kind is Kind.ADJUSTMENT:
            made = self._adjustments[assignment.pk]
            explained.decision = Decision(made.points, made.comment, self._reason(made.reason))
            explained.given_out_of = made.out_of if made.points != line.points else None
        elif line.kind is Kind.WORKSHEET and line.work_id in self._allocations:
            self._add_worksheet(assignment, explained)
        return explained

    def _add_hand_in(self, explained: ExplainedLine) -> None:
        line = explained.line
        explained.title = str(self._hand_ins[line.subject_id])
        if line.tally and line.tally.checks:
            counted = self._deliveries.get((line.work_id, line.tally.counted_number or 0))
            last = self._deliveries.get((line.work_id, line.tally.checks[-1].check.number))
            explained.is_on_paper = counted is not None and counted.is_on_paper
            explained.is_sent_back = last is not None and last.is_sent_back and not line.is_from_former_team

    def _add_worksheet(self, assignment: Assignment, explained: ExplainedLine) -> None:
        line = explained.line
        explained.title = worksheets.worksheet_of(self._allocations[line.work_id].part).title.get(get_language())
        overrides = self._overrides[line.work_id]
        if line.tally and line.tally.override is not None:
            explained.decision = next(self._decision(one) for one in overrides if not one.step)
        elif line.tally and (check := self._checks.get((line.work_id, line.tally.counted_number or 0))):
            explained.worksheet = worksheets.load(check.mark.snapshot_id)
            explained.is_kept = check.mark.kept_score is not None
            if overrides and self._shows_steps(assignment):
                explained.steps = [self._decision(one) for one in marks.overrides_in(check.answers, overrides).values()]

    def _shows_steps(self, assignment: Assignment) -> bool:
        if not self._is_for_student:
            return True
        terms = self._ledger.terms(self._student.pk, assignment.pk, timezone.now())
        return all(feedback.visibility(assignment, one) is Visibility.STEPS for one in terms)

    def _decision(self, override: Override) -> Decision:
        return Decision(override.value, override.comment, self._reason(override.reason), override.step)

    def _reason(self, reason: str) -> str:
        return "" if self._is_for_student else reason
