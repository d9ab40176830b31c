"""Students' grades, read from the database through the gradebook. Every page, export and API reply gets them here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet

from grading.gradebook import facts, grades, upgrades
from grading.gradebook.grades import Grade, Kind, Line, points_for
from grading.gradebook.tallies import Choice, tally
from grading.gradebook.teams import as_left, can_only_raise
from grading.models import (
    Adjustment,
    Allocation,
    Assignment,
    Counting,
    Course,
    Defence,
    Delivery,
    EarlierGrade,
    Enrolment,
    Excusal,
    Group,
    HandIn,
    Membership,
    Part,
    TypedMark,
)
from grading.services.grades import works
from grading.services.grades.terms import STAY_COLUMNS, Extensions, Holder, Terms, closes_at, late_rule, stay_from

_Key = tuple[int, int]  # An enrolment's id and an assignment's.
_WHOSE = ("enrolment", "assignment")
_FEW = 50
_ORDER = list(Kind)


def points_of(allocation: Allocation) -> Decimal | None:
    return None if allocation.score is None else points_for(allocation.score, allocation.part.points)


def max_points(assignment: Assignment) -> Decimal:
    """With the hand-ins and the oral defence."""
    parts, hand_ins = assignment.parts.all(), assignment.hand_ins.all()
    return _max_points(assignment, [part.points for part in parts], [hand_in.points for hand_in in hand_ins])


def _max_points(assignment: Assignment, parts: Sequence[Decimal], hand_ins: Sequence[Decimal]) -> Decimal:
    """Under a selection table a student does one of the parts."""
    worksheets = [max(parts)] if assignment.selection else parts
    return sum([*worksheets, *hand_ins, assignment.typed_points or Decimal(0)], assignment.defence_points)


def max_total(course: Course, groups: Sequence[Group] = ()) -> Decimal:
    """The points of the visible assignments that count, for whichever of these groups has most. None means any."""
    ledger = Ledger(course.assignments.filter(is_published=True, counts_in_total=True), Enrolment.objects.none())
    totals = [
        sum(ledger.max_points[pk] for pk, chosen in ledger.groups.items() if not chosen or group in chosen)
        for group in [group.pk for group in groups or course.groups.all()] or [0]
    ]
    return Decimal(max(totals))


def grade_of(assignment: Assignment, enrolment: Enrolment) -> Grade:
    """With the tally of each line."""
    ledger = Ledger([assignment], Enrolment.objects.filter(pk=enrolment.pk), from_facts=True)
    return ledger.earned(enrolment.pk, assignment.pk)


class Ledger:
    """The grades of some students in some assignments, read in a number of queries that does not grow with students.

    A worksheet's score is taken from its cache, unless it is to be worked out `from_facts`, which gives its tally too.
    `supposing` stands in for the stored scores of checks, by submission id. `corrected` sets aside what is held
    from an earlier release. Both need `from_facts`.
    """

    def __init__(
        self,
        assignments: Iterable[Assignment],
        enrolments: QuerySet[Enrolment],
        *,
        from_facts: bool = False,
        supposing: Mapping[int, float] | None = None,
        corrected: bool = False,
    ) -> None:
        self.assignments = {assignment.pk: assignment for assignment in assignments}
        self.group_of: dict[int, int | None] = dict(enrolments.order_by().values_list("id", "group"))
        # Django takes longer to write a subquery than a short list.
        self._students = list(self.group_of) if len(self.group_of) <= _FEW else enrolments.order_by().values("pk")
        self._supposing, self._is_corrected = supposing, corrected
        self._read_assignments()
        self._read_stays()
        self._lines: dict[_Key, list[Line]] = defaultdict(list)
        # Students' own allocations stay plain tuples until they are asked for: the garbage collector skips those.
        self._cached: dict[_Key, tuple[tuple[Any, ...], ...]] = {}
        self._team_lines: dict[int, list[Line]] = defaultdict(list)
        self._team_works: dict[int, list[tuple[Line, facts.Work]]] = defaultdict(list)
        self._awaiting_marking: set[tuple[int, Holder]] = set()
        self._sent_back: set[tuple[int, Holder]] = set()
        self._redo_until: dict[tuple[int, Holder], list[datetime]] = defaultdict(list)
        self._read_worksheets(from_facts=from_facts)
        self._read_hand_ins()
        self._share_out_teamwork()
        self._read_given_points()
        self._excused = set(self._theirs(Excusal).values_list("enrolment", "assignment"))
        held = EarlierGrade.objects.none() if corrected else self._theirs(EarlierGrade).filter(corrected__isnull=False)
        self._earlier = {(e, a): pair for e, a, *pair in held.values_list(*_WHOSE, "earlier", "corrected")}

    def earned(self, enrolment_id: int, assignment_id: int) -> Grade:
        key, assignment = (enrolment_id, assignment_id), self.assignments[assignment_id]
        lines = [*map(self._cached_line, self._cached.get(key, ())), *self._lines.get(key, ())]
        most = self.max_points[assignment_id]
        is_set = not self.groups[assignment_id] or self.is_set_for(enrolment_id, assignment_id)
        is_expected = is_set and assignment.is_published
        if self._earlier and key in self._earlier:
            earlier, corrected = self._earlier[key]
            worth = {pk: part.points for pk, part in self._parts.items() if part.assignment_id == assignment_id}
            lines = upgrades.held_lines(lines, earlier, corrected, worth, most)
            is_expected = is_expected or (is_set and earlier["counts"] and not corrected["counts"])
        if lines and assignment_id in self._blank_hand_ins:
            there = {line.subject_id for line in lines if line.kind is Kind.HAND_IN}
            lines = lines + [line for line in self._blank_hand_ins[assignment_id] if line.subject_id not in there]
        if len(lines) > 1:
            lines.sort(key=self._place)
        counts, is_excused = assignment.counts_in_total, key in self._excused
        return grades.grade(lines, most, is_expected=is_expected, counts=counts, is_excused=is_excused)

    def is_set_for(self, enrolment_id: int, assignment_id: int) -> bool:
        chosen = self.groups[assignment_id]
        return not chosen or self.group_of[enrolment_id] in chosen

    def holder(self, enrolment_id: int, assignment_id: int) -> Holder:
        """Their team, or else themselves."""
        team_id = self._teams.get((enrolment_id, assignment_id))
        return Holder(team_id=team_id) if team_id else Holder(enrolment_id)

    def due_at(self, enrolment_id: int, assignment_id: int) -> datetime | None:
        assignment = self.assignments[assignment_id]
        if assignment.is_teamwork or self.extensions.is_granted(assignment_id, enrolment_id):
            return self.extensions.due_at(assignment, self.holder(enrolment_id, assignment_id))
        return assignment.due_for(self.group_of[enrolment_id]) if assignment.group_deadlines else assignment.due_at

    def terms(self, enrolment_id: int, assignment_id: int, now: datetime) -> list[Terms]:
        """Of each work that they have. One who has none goes by the deadline that they would have."""
        holder, assignment = self.holder(enrolment_id, assignment_id), self.assignments[assignment_id]
        held = self._allocations.get((assignment_id, holder)) or [Allocation(team_id=holder.team_id)]
        for allocation in held:
            allocation.enrolment = Enrolment(pk=holder.enrolment_id) if holder.enrolment_id else None  # Spares a query.
        return [self.extensions.terms(assignment, allocation, now) for allocation in held]

    def is_final(self, enrolment_id: int, assignment_id: int, grade: Grade, now: datetime) -> bool:
        """Whether the grade has no more to wait for: time to work in, a person's marking, or a defence."""
        assignment = self.assignments[assignment_id]
        if not grade.counts or assignment_id in self._archived:
            return True
        if grade.total == grade.max_points and assignment.counting == Counting.BEST:
            return True
        if assignment.is_typed:
            return grade.total is not None
        if self._hand_ins:
            theirs = assignment_id, self.holder(enrolment_id, assignment_id)
            if theirs in self._awaiting_marking or any(now <= end for end in self._redo_until.get(theirs, ())):
                return False
        if assignment.defence_points and grade.total is not None and grade.defence is None:
            return False
        due_at = self.due_at(enrolment_id, assignment_id)
        if due_at is None:  # Then nothing but a mark can tell that the work is done.
            is_marked = all(line.points is not None or not line.worth for line in grade.lines)
            is_sent_back = (assignment_id, self.holder(enrolment_id, assignment_id)) in self._sent_back
            return grade.total is not None and is_marked and not is_sent_back
        if assignment.late_until is None:  # Late work with no closing date would keep a grade open for ever.
            return now > due_at
        return now > (closes_at(assignment, due_at) or due_at)

    @cached_property
    def extensions(self) -> Extensions:
        return Extensions(self.assignments.values(), students=list(self.group_of) if len(self.group_of) == 1 else ())

    @cached_property
    def _archived(self) -> set[int]:
        return {pk for pk, assignment in self.assignments.items() if assignment.course.is_archived}

    @cached_property
    def _allocations(self) -> dict[tuple[int, Holder], list[Allocation]]:
        found = defaultdict(list)
        for one in Allocation.objects.current().filter(self._held, part__in=list(self._parts)):
            found[self._parts[one.part_id].assignment_id, Holder(one.enrolment_id, one.team_id)].append(one)
        return found

    def _theirs(self, model: Any) -> QuerySet[Any]:
        rows: QuerySet[Any] = model.objects.filter(assignment__in=list(self.assignments), enrolment__in=self._students)
        return rows.order_by()

    def _place(self, line: Line) -> tuple[int, int]:
        is_worksheet = line.kind is Kind.WORKSHEET
        return _ORDER.index(line.kind), self._parts[line.subject_id].position if is_worksheet else line.subject_id

    def _read_assignments(self) -> None:
        ids = list(self.assignments)
        parts = Part.objects.filter(assignment__in=ids).only("assignment_id", "position", "points")
        self._parts = {part.pk: part for part in parts}
        hand_ins = HandIn.objects.filter(assignment__in=ids).values_list("id", "assignment", "points")
        self._hand_ins = {pk: (assignment_id, points) for pk, assignment_id, points in hand_ins}
        self._blank_hand_ins: dict[int, list[Line]] = defaultdict(list)
        for pk, (assignment_id, points) in self._hand_ins.items():
            self._blank_hand_ins[assignment_id].append(Line(Kind.HAND_IN, None, points, pk))
        self.max_points = {
            pk: _max_points(
                assignment,
                [part.points for part in self._parts.values() if part.assignment_id == pk],
                [points for assignment_id, points in self._hand_ins.values() if assignment_id == pk],
            )
            for pk, assignment in self.assignments.items()
        }
        self.groups: dict[int, set[int]] = {pk: set() for pk in ids}
        """Those for which each assignment is set. None means all."""
        for pk, group in Assignment.groups.through.objects.filter(assignment__in=ids).values_list(
            "assignment", "group"
        ):
            self.groups[pk].add(group)

    def _read_stays(self) -> None:
        self._teams: dict[_Key, int] = {}
        self._stays: dict[_Key, list[facts.Stay]] = defaultdict(list)
        """The latest first, of those who have ever left a team."""
        self._held = Q(enrolment__in=self._students)
        if any(assignment.is_teamwork for assignment in self.assignments.values()):
            stays = self._theirs(Membership)
            self._held |= Q(team__in=stays.values("team"))
            self._teams = {(e, a): team for e, a, team in stays.filter(left_at=None).values_list(*_WHOSE, "team")}
            for row in self._stays_of_leavers().order_by("-id").values(*_WHOSE, *STAY_COLUMNS):
                self._stays[row["enrolment"], row["assignment"]].append(stay_from(row))
        self._teams_of_leavers = {stay.team_id for stays in self._stays.values() for stay in stays}

    def _stays_of_leavers(self) -> QuerySet[Membership]:
        ended = Membership.objects.filter(enrolment=OuterRef("enrolment"), assignment=OuterRef("assignment"))
        return self._theirs(Membership).filter(Exists(ended.exclude(left_at=None)))

    def _read_worksheets(self, *, from_facts: bool) -> None:
        theirs = Allocation.objects.filter(self._held, part__in=list(self._parts)).order_by()
        if not from_facts:
            rows = theirs.current().values_list("enrolment", "team", "id", "part", "variant", "score")
            for row in rows:
                if row[1]:
                    self._team_lines[row[1]].append(self._cached_line(row))
                else:
                    key = row[0], self._parts[row[3]].assignment_id
                    self._cached[key] = (*self._cached.get(key, ()), row)
        if not (from_facts or self._teams_of_leavers):
            return
        wanted = Q(team__in=self._stays_of_leavers().values("team"))
        by_assignment = defaultdict(list)
        for allocation in theirs.filter(wanted | Q(replaced_at=None) if from_facts else wanted):
            by_assignment[self._parts[allocation.part_id].assignment_id].append(allocation)
        for assignment_id, allocations in by_assignment.items():
            found = works.read(self.assignments[assignment_id], allocations, self.extensions, self._supposing)
            for one, work in zip(allocations, found, strict=True):
                blank = Line(Kind.WORKSHEET, None, self._parts[one.part_id].points, one.part_id, one.pk, one.variant)
                holder = Holder(one.enrolment_id, one.team_id)
                self._add_work(assignment_id, holder, blank, work, is_present=from_facts and not one.replaced_at)

    def _cached_line(self, row: tuple[Any, ...]) -> Line:
        _enrolment_id, team_id, pk, part_id, variant, score = row
        worth = self._parts[part_id].points
        points = None if score is None else points_for(score, worth)
        return Line(Kind.WORKSHEET, points, worth, part_id, pk, variant, score, team_id)

    def _read_hand_ins(self) -> None:
        if not self._hand_ins:
            return
        held = Q(work__enrolment__in=self._students) | Q(work__team__in=self._theirs(Membership).values("team"))
        sent = Delivery.objects.filter(held, work__hand_in__in=list(self._hand_ins))
        whose = ("work", "work__hand_in", "work__enrolment", "work__team")
        what = ("number", "sent_at", "is_collected", "score", "dated_at")
        deliveries, last_decision = defaultdict(list), {}
        for row in sent.order_by("number").values_list(*whose, "marked_at", "is_sent_back", "redo_until", *what):
            deliveries[row[:4]].append(facts.Check(*row[7:]))
            last_decision[row[:4]] = row[4:7]
        for key, checks in deliveries.items():
            work_id, hand_in_id, holder = key[0], key[1], Holder(*key[2:])
            assignment_id, worth = self._hand_ins[hand_in_id]
            deadline = self.extensions.deadline(self.assignments[assignment_id], holder)
            work = facts.Work(facts.hand_in_key(work_id), checks, deadline)
            self._add_work(assignment_id, holder, Line(Kind.HAND_IN, None, worth, hand_in_id, work_id), work)
            marked_at, is_sent_back, redo_until = last_decision[key]
            if worth and marked_at is None:
                self._awaiting_marking.add((assignment_id, holder))
            elif worth and is_sent_back:
                self._sent_back.add((assignment_id, holder))
                if redo_until:
                    self._redo_until[assignment_id, holder].append(redo_until)

    def _add_work(
        self, assignment_id: int, holder: Holder, blank: Line, work: facts.Work, *, is_present: bool = True
    ) -> None:
        blank = blank._replace(team_id=holder.team_id)
        if holder.team_id in self._teams_of_leavers:
            self._team_works[holder.team_id].append((blank, work))
        if is_present:
            lines = self._team_lines[holder.team_id] if holder.team_id else self._lines[holder[0] or 0, assignment_id]
            lines.append(self._tallied(assignment_id, blank, work))

    def _tallied(self, assignment_id: int, blank: Line, work: facts.Work) -> Line:
        assignment = self.assignments[assignment_id]
        choice = works.choice_of(assignment) if blank.kind is Kind.WORKSHEET else Choice.LAST_MARKED_BY_HAND
        work = work._replace(earlier=None) if self._is_corrected else work
        return grades.with_tally(blank, tally(late_rule(assignment), choice, work))

    def _share_out_teamwork(self) -> None:
        for key, team_id in self._teams.items():
            self._lines[key] = list(self._team_lines[team_id])
        for key, stays in self._stays.items():
            # One who has come back to a team shares its lot again.
            here = [stay for stay in stays if stay.team_id == self._teams.get(key)]
            self._lines[key] = grades.choose_lines(
                self._lines[key],
                self._kept(key[1], [stay for stay in stays if stay not in here]),
                raising_only=set(self._raising_only(key[1], here)),
                is_one_worksheet=bool(self.assignments[key[1]].selection),
            )

    def _raising_only(self, assignment_id: int, stays: Sequence[facts.Stay]) -> Iterator[int]:
        for blank, work in self._team_works[stays[0].team_id] if stays else ():
            found = self._tallied(assignment_id, blank, work).tally
            if blank.kind is Kind.WORKSHEET and found and can_only_raise(found, work.key, stays):
                yield blank.work_id

    def _kept(self, assignment_id: int, stays: Iterable[facts.Stay]) -> Iterator[Line]:
        for stay in stays:
            for blank, work in self._team_works[stay.team_id]:
                if earned := as_left(work, stay):
                    yield self._tallied(assignment_id, blank._replace(is_from_former_team=True), earned)

    def _read_given_points(self) -> None:
        assignments = self.assignments.values()
        if any(assignment.is_typed for assignment in assignments):
            for student, pk, points, out_of in self._theirs(TypedMark).values_list(*_WHOSE, "points", "out_of"):
                worth = self.assignments[pk].typed_points or out_of
                self._lines[student, pk].append(Line(Kind.TYPED, grades.rescaled(points, out_of, worth), worth))
        for student, pk, points in self._theirs(Defence).exclude(points=None).values_list(*_WHOSE, "points"):
            self._lines[student, pk].append(Line(Kind.DEFENCE, points, self.assignments[pk].defence_points))
        for student, pk, points, out_of in self._theirs(Adjustment).values_list(*_WHOSE, "points", "out_of"):
            self._lines[student, pk].append(Line(Kind.ADJUSTMENT, grades.rescaled(points, out_of, self.max_points[pk])))
