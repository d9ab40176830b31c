"""The rules of docs/grades.md, worked from the rows of the database with fractions and none of the gradebook's code.

It tells who was in a team by the clock and by notes of its own, where the site goes by the numbers of checks.
"""

import math
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from fractions import Fraction

from django.utils import timezone

from grading.models import Allocation, Submission


@dataclass
class Stay:
    student: int
    team: int
    joined: datetime
    left: datetime | None = None
    held: set = field(default_factory=set)
    """The team's allocations when the student left."""
    overridden: set = field(default_factory=set)
    """Those of them whose total had been overridden during the stay."""
    extended_to: datetime | None = None
    is_erased: bool = False

    def has(self, moment):
        return self.joined <= moment and (self.left is None or moment <= self.left)


@dataclass
class Sent:
    at: datetime
    dated: datetime
    is_collected: bool
    score: float | None


def hundredths(value):
    """A half goes away from zero."""
    return Fraction(math.floor(abs(value) * 100 + Fraction(1, 2)), 100) * (-1 if value < 0 else 1)


def holds(work, student, team):
    return work.team_id == team if team else work.enrolment_id == student.pk


class Examiner:
    """It reads assignments that come with all of `RELATED`."""

    RELATED = (
        *("parts__allocations__submissions__mark", "parts__allocations__overrides", "hand_ins__works__deliveries"),
        *("groups", "teams", "extensions", "excusals", "adjustments", "defences", "typed_marks"),
    )

    def __init__(self):
        self.stays = {}
        """By assignment, the earliest first."""
        self.collected_at = {}
        """By submission. A collected draft itself is dated at its deadline."""
        self.last_late_rule = {}
        """By assignment: the policy and the penalty under which late work was last accepted."""

    def take_note(self, assignments):
        """After each action."""
        for assignment in assignments:
            if assignment.late_policy != "refused":
                self.last_late_rule[assignment.pk] = (assignment.late_policy, assignment.late_penalty)
            if assignment.is_teamwork:
                self._note_teams(assignment)
        for pk in Submission.objects.filter(is_collected=True).values_list("id", flat=True):
            self.collected_at.setdefault(pk, timezone.now())

    def note_erasure(self, student, assignments):
        """Before it is done."""
        for assignment in assignments:
            theirs = [stay for stay in self.stays.get(assignment.pk, []) if stay.student == student.pk]
            for stay, extended_to in [(stay, self._cover(assignment, stay)) for stay in theirs]:
                stay.extended_to, stay.is_erased = extended_to, True

    def _note_teams(self, assignment):
        now, stays = timezone.now(), self.stays.setdefault(assignment.pk, [])
        placed = dict(assignment.memberships.filter(left_at=None).values_list("enrolment", "team"))
        for stay in (stay for stay in stays if stay.left is None and not stay.is_erased):
            if placed.get(stay.student) == stay.team:
                del placed[stay.student]
                continue
            held = Allocation.objects.filter(team=stay.team, replaced_at=None)
            stay.left, stay.held = now, {allocation.pk for allocation in held}
            since = {"overrides__step": "", "overrides__created_at__gte": stay.joined}
            stay.overridden = {allocation.pk for allocation in held.filter(**since)}
            stay.extended_to = self._extension(assignment, stay.student)
        stays += [Stay(student, team, now) for student, team in placed.items()]

    def _extension(self, assignment, student):
        return next((one.due_at for one in assignment.extensions.all() if one.enrolment_id == student), None)

    def team_of(self, assignment, student):
        return next((s.team for s in self.stays.get(assignment.pk, []) if s.student == student and not s.left), None)

    def _cover(self, assignment, stay):
        if stay.is_erased:
            return stay.extended_to
        present = self._extension(assignment, stay.student)
        if self.team_of(assignment, stay.student) == stay.team:
            return present
        return present and stay.extended_to and min(present, stay.extended_to)

    def due(self, assignment, student, team, moment):
        """For work sent at `moment` by a student, or else by a team."""
        if team:
            group = next(one.group_id for one in assignment.teams.all() if one.pk == team)
            stays = [stay for stay in self.stays[assignment.pk] if stay.team == team and stay.has(moment)]
            later = [self._cover(assignment, stay) for stay in stays]
        else:
            group, later = student.group_id, [self._extension(assignment, student.pk)]
        own = assignment.group_deadlines.get(str(group))
        usual = datetime.fromisoformat(own) if own else assignment.due_at
        return usual and max([usual, *filter(None, later)])

    def _after_penalty(self, assignment, student, team, sent):
        """The score that is left, and whether it was late."""
        score, due = Fraction(f"{sent.score:.12f}"), self.due(assignment, student, team, sent.at)
        if sent.is_collected or due is None or sent.dated <= due:
            return score, False
        policy, percent = self.last_late_rule.get(assignment.pk, ("once", 0))
        on_the_wall = [moment.astimezone(assignment.course.zone).replace(tzinfo=None) for moment in (due, sent.dated)]
        days = 1
        while policy == "daily" and on_the_wall[0] + timedelta(days=days) < on_the_wall[1]:
            days += 1
        return score * max(0, 1 - Fraction(days * percent, 100)), True

    def _worksheet(self, assignment, student, allocation, stay=None):
        checks = [
            Sent(one.submitted_at, one.submitted_at, one.is_collected, one.mark.score)
            for one in allocation.submissions.all()
            if stay is None or one.submitted_at <= stay.left
        ]
        if stay and not any(stay.has(check.at) for check in checks) and allocation.pk not in stay.overridden:
            return None
        for override in (one for one in allocation.overrides.all() if not one.step):
            return hundredths(
                Fraction(f"{override.value:.13f}") * Fraction(allocation.part.points) + Fraction(1, 10**9)
            )
        own, collected = None, []
        for check in checks:
            score, is_late = self._after_penalty(assignment, student, allocation.team_id, check)
            if check.is_collected:
                collected.append(score)
            elif own is None or (assignment.counting == "last" and not is_late):
                own = score
            else:
                own = max(own, score)
        best = max(collected if own is None else [own, *collected], default=None)
        return None if best is None else hundredths(best * Fraction(allocation.part.points))

    def _is_only_late(self, assignment, student, allocation, stays):
        """The team's mark rests on nothing but late checks and on drafts, from times when the student was in it."""
        here = [stay for stay in stays if stay.team == allocation.team_id]
        for check in allocation.submissions.all():
            sent = Sent(check.submitted_at, check.submitted_at, check.is_collected, 0)
            is_late = self._after_penalty(assignment, student, allocation.team_id, sent)[1]
            if not (check.is_collected or (is_late and any(stay.has(sent.at) for stay in here))):
                return False
            made_at = self.collected_at.get(check.pk)
            if made_at and not any(stay.joined <= made_at and (not stay.left or sent.at <= stay.left) for stay in here):
                return False
        return all(one.step for one in allocation.overrides.all())

    def _hand_in(self, assignment, student, hand_in, team, stay=None):
        rows = [one for work in hand_in.works.all() if holds(work, student, team) for one in work.deliveries.all()]
        sent = [Sent(one.sent_at, one.dated_at, one.is_collected, one.score) for one in rows]
        if stay:
            sent = [one for one in sent if one.at <= stay.left] if any(stay.has(one.at) for one in sent) else []
        for last in reversed([one for one in sent if one.score is not None]):
            return hundredths(
                self._after_penalty(assignment, student, team, last)[0] * Fraction(hand_in.points) + Fraction(1, 10**9)
            )
        return None

    def max_points(self, assignment):
        pieces = [*assignment.parts.all(), *assignment.hand_ins.all()]
        return Fraction(sum(one.points for one in pieces) + assignment.defence_points + (assignment.typed_points or 0))

    def points(self, assignment, student):
        """Before any excusal."""
        team, most = self.team_of(assignment, student.pk), self.max_points(assignment)
        theirs = [stay for stay in self.stays.get(assignment.pk, []) if stay.student == student.pk]
        former = [stay for stay in reversed(theirs) if stay.team != team]
        terms = []
        for part in assignment.parts.all():
            present = [one for one in part.allocations.all() if holds(one, student, team) and not one.replaced_at]
            own = self._worksheet(assignment, student, present[0]) if present else None
            left = [(one, stay) for stay in former for one in part.allocations.all() if one.pk in stay.held]
            found = (self._worksheet(assignment, student, allocation, stay) for allocation, stay in left)
            kept = next((points for points in found if points is not None), None)
            if own is not None and kept is not None and self._is_only_late(assignment, student, present[0], theirs):
                own = max(own, kept)
            terms.append(kept if own is None else own)
        for hand_in in assignment.hand_ins.all():
            holders = [(team, None), *((stay.team, stay) for stay in former)]
            found = (self._hand_in(assignment, student, hand_in, *holder) for holder in holders)
            terms.append(next((points for points in found if points is not None), None))
        for given in (*assignment.adjustments.all(), *assignment.typed_marks.all()):
            if given.enrolment_id == student.pk:
                terms.append(hundredths(Fraction(given.points) / Fraction(given.out_of) * most))
        terms += [
            Fraction(d.points)
            for d in assignment.defences.all()
            if d.enrolment_id == student.pk and d.points is not None
        ]
        terms = [term for term in terms if term is not None]
        return min(max(sum(terms), 0), most) if terms else None

    def grades(self, assignments, student):
        """The points by assignment, and the total out of 100."""
        points, total, maximum = {}, None, 0
        for assignment in assignments:
            is_excused = any(one.enrolment_id == student.pk for one in assignment.excusals.all())
            points[assignment.pk] = earned = None if is_excused else self.points(assignment, student)
            groups = [group.pk for group in assignment.groups.all()]
            is_expected = assignment.is_published and (not groups or student.group_id in groups)
            if assignment.counts_in_total and not is_excused and (is_expected or earned is not None):
                maximum += self.max_points(assignment)
                total = total if earned is None else (total or 0) + earned
        return points, None if total is None else math.floor(100 * total / maximum + Fraction(1, 2))
