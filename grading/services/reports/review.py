"""What an instructor reviews: who stands where, and where a group stumbles. No query here is made per student."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from django.db.models import F, Max, Q, QuerySet
from django.utils import timezone

from grading import marking
from grading.gradebook.grades import Grade, points_for
from grading.gradebook.lateness import draft_deadline
from grading.models import Allocation, Assignment, Draft, Enrolment, Group, Membership, Override, Part, Submission, Team
from grading.rosters.names import sort_key
from grading.services.checks import marks, submissions
from grading.services.checks.progress import WorkProgress, progress_by_id
from grading.services.grades.points import Ledger
from grading.services.grades.terms import Extensions, Terms, terms_of, weigh
from grading.services.library import worksheets
from grading.services.setup import variants
from solver.worksheet import Step
from solver.worksheet.formulas.cell_ids import step_id

Verdict = marking.Verdict
# A column of a table is shown by its most telling cell.
_WORST_FIRST = [Verdict.WRONG, Verdict.TOO_ROUGH, Verdict.UNREADABLE, Verdict.BLANK, Verdict.CARRIED, Verdict.RIGHT]
_STUMBLES = {Verdict.WRONG, Verdict.TOO_ROUGH, Verdict.UNREADABLE}
_DRAFTS_AT_ONCE = 200


class PartRow(NamedTuple):
    allocation_id: int
    part_id: int
    variant: str
    score: float | None
    checks_used: int
    progress: WorkProgress
    is_overridden: bool


@dataclass(frozen=True)
class StudentRow:
    enrolment: Enrolment
    team: Team | None
    parts: list[PartRow]
    earned: Grade
    """`earned.total` is the figure of the grade sheet."""
    terms: Terms
    """The deadline and the checks allowed, which all their worksheets share."""
    checked_at: datetime | None
    """Of their last check in any worksheet."""

    @property
    def marked_count(self) -> int:
        return sum(part.score is not None for part in self.parts)

    @property
    def checks_used(self) -> int:
        return sum(part.checks_used for part in self.parts)

    @property
    def is_checked_late(self) -> bool:
        return bool(self.terms.due_at and self.checked_at and self.checked_at > self.terms.due_at)

    @property
    def has_unchecked_changes(self) -> bool:
        return any(part.progress.has_unchecked_changes for part in self.parts)

    @cached_property
    def needs_attention(self) -> bool:
        return any(part.progress.needs_attention for part in self.parts)


@dataclass(frozen=True)
class GroupTable:
    max_points: Decimal
    rows: list[StudentRow]


class SlipCount(NamedTuple):
    step: Step
    code: marking.Slip
    about: str | None
    students: int
    example: tuple[str, marking.StepResult]
    """A field and its result, from which to word the hint."""


@dataclass(frozen=True)
class MapRow:
    allocation: Allocation
    submission_id: int
    verdicts: list[Verdict | None]
    """One for each of the map's steps."""


@dataclass(frozen=True)
class StepMap:
    steps: list[Step]
    rows: list[MapRow]
    stumbles: list[int]
    """For each step, how many got it wrong, too rough or unreadable. A carried step is no stumble."""
    slips: list[SlipCount]
    """The commonest first."""


@dataclass(frozen=True)
class CheckRow:
    submission: Submission
    late_penalty: float
    points: Decimal | None
    is_counted: bool
    overrides: Mapping[str, Override]


def students_in(assignment: Assignment, group: Group | None = None) -> QuerySet[Enrolment]:
    """Those for whom an assignment is set, and those who took it with them to another group."""
    holders = Allocation.objects.current().filter(part__assignment=assignment, team=None).values("enrolment")
    members = Membership.objects.filter(assignment=assignment).values("enrolment")
    involved = Q(pk__in=variants.students_of(assignment).values("pk")) | Q(pk__in=holders) | Q(pk__in=members)
    return Enrolment.objects.listed().filter(involved, Q(group=group) if group else Q()).select_related("group", "user")


def group_table(assignment: Assignment, group: Group | None = None) -> GroupTable:
    """A row for each student, by group and name."""
    students = students_in(assignment, group)
    assignment = Assignment.objects.select_related("course").prefetch_related("parts").get(pk=assignment.pk)
    ledger, extensions = Ledger([assignment], students), Extensions([assignment])
    memberships = Membership.objects.current().filter(assignment=assignment).select_related("team")
    teams = {membership.enrolment_id: membership.team for membership in memberships}
    overridden = set(
        Override.objects.filter(allocation__part__assignment=assignment).values_list("allocation", flat=True)
    )
    held = _held_by(students, assignment)
    progress, parts = progress_by_id(held), defaultdict(list)
    columns = ("enrolment", "team", "id", "part", "variant", "score", "checks_used")
    for enrolment_id, team_id, pk, *about in held.order_by("part__position").values_list(*columns):
        if pk in progress:  # One that was handed out this instant waits for the next reading.
            parts[enrolment_id, team_id].append(PartRow._make((pk, *about, progress[pk], pk in overridden)))
    checks = Submission.objects.filter(allocation__in=held.order_by()).order_by()
    last_checks = checks.values_list("allocation__enrolment", "allocation__team").annotate(Max("submitted_at"))
    checked_at = {(enrolment_id, team_id): when for enrolment_id, team_id, when in last_checks}
    rows, now = [], timezone.now()
    for student in sorted(students, key=_by_name):
        if student.pk not in ledger.group_of:
            continue
        team = teams.get(student.pk)
        holder = Allocation(team=team) if team else Allocation(enrolment=student)
        key, earned = (holder.enrolment_id, holder.team_id), ledger.earned(student.pk, assignment.pk)
        terms = extensions.terms(assignment, holder, now)
        rows.append(StudentRow(student, team, parts[key], earned, terms, checked_at.get(key)))
    return GroupTable(ledger.max_points[assignment.pk], rows)


def has_uncollected_drafts(assignment: Assignment, rows: Sequence[StudentRow]) -> bool:
    """Whether collecting would mark anything of theirs.

    A draft that was last saved and checked before its deadline cannot be collected, so only the others are examined.
    """
    now = timezone.now()
    due_of: dict[int, datetime] = {}
    for row in rows:
        if (due_at := draft_deadline(row.terms.deadline)) and due_at <= now:
            due_of |= {part.allocation_id: due_at for part in row.parts}
    if not due_of:
        return False
    unchecked = [part.allocation_id for row in rows for part in row.parts if part.progress.has_unchecked_changes]
    theirs, first_due = {"allocation__part__assignment": assignment}, min(due_of.values())
    saved = Draft.objects.filter(updated_at__gt=first_due, **theirs).order_by().values_list("allocation", "updated_at")
    checked = Submission.objects.filter(submitted_at__gt=first_due, **theirs).order_by()
    moments = (*saved, *checked.values_list("allocation", "submitted_at"))
    changed_late = [pk for pk, when in moments if when > due_of.get(pk, now)]
    doubtful = [pk for pk in dict.fromkeys(unchecked + changed_late) if pk in due_of]
    batches = (doubtful[start : start + _DRAFTS_AT_ONCE] for start in range(0, len(doubtful), _DRAFTS_AT_ONCE))
    return any(submissions.uncollected(assignment, [Allocation(pk=pk) for pk in batch]) for batch in batches)


def counted_submissions(part: Part, group: Group | None = None) -> QuerySet[Submission]:
    """The check that counts, for each student or team that has one."""
    return _checks(part, group).filter(number=F("allocation__counted_number"))


def step_map(part: Part, group: Group | None = None, *, first_checks: bool = False) -> StepMap:
    """Students or teams against steps, from the checks that count, or from everyone's first check."""
    steps = list(dict.fromkeys(cell.step for cell in worksheets.worksheet_of(part).fields.values()))
    checks = _checks(part, group).filter(number=1) if first_checks else counted_submissions(part, group)
    rows = []
    counts: Counter[tuple[str, marking.Slip, str | None]] = Counter()
    examples = {}
    for submission in sorted(checks.defer("answers"), key=lambda check: _by_holder(check.allocation)):
        result = marks.result_of(submission)
        cells = result.steps if result else {}
        worst = _worst_by_step(cells)
        rows.append(MapRow(submission.allocation, submission.pk, [worst.get(step.id) for step in steps]))
        slips = {
            (step_id(name), r.slip, r.about and step_id(r.about)): (name, r) for name, r in cells.items() if r.slip
        }
        counts.update(slips.keys())
        examples.update(slips)
    by_id = {step.id: step for step in steps}
    return StepMap(
        steps=steps,
        rows=rows,
        stumbles=[sum(row.verdicts[index] in _STUMBLES for row in rows) for index in range(len(steps))],
        slips=[SlipCount(by_id[k[0]], k[1], k[2], n, examples[k]) for k, n in counts.most_common() if k[0] in by_id],
    )


def history(allocation: Allocation) -> list[CheckRow]:
    """Every check of an allocation, the first one first, whatever the student may see."""
    terms, overrides = terms_of(allocation), list(allocation.overrides.select_related("author"))
    rows = []
    for check in allocation.submissions.select_related("mark", "author"):
        mark = marks.mark_of(check)
        weighed = weigh(allocation.part.assignment, terms, check, mark.score if mark else None)
        penalty = weighed.lateness.penalty
        points = None if weighed.score is None else points_for(weighed.score, allocation.part.points)
        is_counted = check.number == allocation.counted_number
        rows.append(CheckRow(check, penalty, points, is_counted, marks.overrides_in(check.answers, overrides)))
    return rows


def _held_by(students: QuerySet[Enrolment], assignment: Assignment) -> QuerySet[Allocation]:
    teams = Membership.objects.current().filter(assignment=assignment, enrolment__in=students).values("team")
    return Allocation.objects.current().filter(
        Q(enrolment__in=students) | Q(team__in=teams), part__assignment=assignment
    )


def _checks(part: Part, group: Group | None) -> QuerySet[Submission]:
    held = _held_by(students_in(part.assignment, group), part.assignment).filter(part=part)
    related = ("mark", "allocation__enrolment__group", "allocation__team__group")
    return Submission.objects.filter(allocation__in=held, mark__isnull=False).select_related(*related)


def _worst_by_step(cells: Mapping[str, marking.StepResult]) -> dict[str, Verdict]:
    ranked = sorted(cells.items(), key=lambda cell: _WORST_FIRST.index(cell[1].verdict), reverse=True)
    return {step_id(name): result.verdict for name, result in ranked}


def _by_name(student: Enrolment) -> tuple[object, int]:
    return sort_key(str(student.group), student.family_name, student.given_names), student.pk


def _by_holder(allocation: Allocation) -> tuple[object, int]:
    if allocation.team:
        return sort_key(allocation.team.group.name), allocation.team.number
    return _by_name(allocation.enrolment or Enrolment())
