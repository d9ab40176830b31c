"""Random terms, played through the services. After every action, all that shows a grade must tell the same story.

For a long run: HYDROMARK_TEST_TERMS=40 HYDROMARK_TEST_ACTIONS=120 pytest tests/grading/terms
"""

import csv
import io
import os
import re
from collections import Counter
from datetime import timedelta
from decimal import Decimal
from functools import cache
from random import Random

import openpyxl
import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils import timezone

from grading.exports.formats import FORMATS
from grading.gradebook.moves import Move
from grading.models import AuditEntry, GradeMove, Membership
from grading.services.checks import feedback, marks
from grading.services.grades import moves, tally
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.grades.points import Ledger
from grading.services.grades.signals import grades_changed
from grading.services.grades.terms import Extensions
from tests.grading.api.scene import client_of as api_of
from tests.grading.services.helpers import at
from tests.grading.terms.actions import HAPPENINGS, Term
from tests.grading.terms.by_hand import Examiner, holds
from tests.grading.views.instructor.browsing import text_of, url
from tests.grading.views.scene import client_of

FIRST_SEED = int(os.environ.get("HYDROMARK_TEST_FIRST_TERM", 1))
TERMS = int(os.environ.get("HYDROMARK_TEST_TERMS", 1))
ACTIONS = int(os.environ.get("HYDROMARK_TEST_ACTIONS", 45))


def written(points):
    return "—" if points is None else f"{Decimal(points).normalize():f}"


def allocations_in(assignment):
    return [allocation for part in assignment.parts.all() for allocation in part.allocations.all()]


class Witness:
    """Plays a term, and holds the site to its promises after each action."""

    def __init__(self, seed, clock):
        self.examiner, self.random, self.clock = Examiner(), Random(seed), clock
        self.term = Term(self.random, clock, self.examiner)
        self.staff_api, self.story, self.counts = api_of(self.term.teacher), [], Counter()
        self.signals, self.reopened, self.is_open, self.released, self.shown = [], set(), {}, {}, {}
        self.browser_of, self.api_of = cache(client_of), cache(api_of)
        self.look()

    def hear(self, assignment, enrolment_ids, team_ids, **_):
        members = Membership.objects.filter(team__in=team_ids).values_list("enrolment", flat=True)
        self.signals.append((assignment.pk, None if enrolment_ids is None else {*enrolment_ids, *members}))

    def play_one(self):
        (choose,) = self.random.choices(list(HAPPENINGS), HAPPENINGS.values())
        self.clock.shift(timedelta(seconds=7))
        try:
            action = choose(self.term)
        except IndexError:
            return False
        before = self.grades
        if not self.take(action, action.do):
            return False
        self.counts[choose.__name__] += 1
        if action.undo and self.random.random() < 0.35:
            self.clock.shift(timedelta(seconds=7))
            action.words, action.moves_nobody = "that is undone", False
            if self.take(action, action.undo):
                assert self.grades == before
                self.counts["undone"] += 1
        return True

    def take(self, action, do):
        self.story.append(f"{timezone.now():%d %b %H:%M:%S} {action.words}")
        before, shown_before, started, entries = (
            self.grades,
            self.read_shown(),
            timezone.now(),
            AuditEntry.objects.count(),
        )
        logged_before = GradeMove.objects.values_list("id", flat=True).last() or 0
        try:
            if action.is_previewed:
                with moves.previewing(self.term.teacher) as preview:
                    do()
                assert (self.read_grades(), AuditEntry.objects.count()) == (before, entries)
            if action.erased:
                self.examiner.note_erasure(action.erased, self.assignments)
            self.signals.clear()
            do()
        except ValidationError as refusal:
            self.story[-1] += f", refused: {refusal.messages[0]}"
            assert self.read_grades() == before
            return False
        self.look()
        moved = {pk: (before[pk], now) for pk, now in self.grades.items() if pk in before and before[pk] != now}
        self.counts["moves"] += len(moved)
        assert not (action.moves_nobody and moved)
        if action.lowers_nobody:
            assert all((new[0].get(pk) or 0) >= points for old, new in moved.values() for pk, points in old[0].items())
        if action.is_previewed:
            self.check_preview(preview, moved, None if action.acts_at_once else logged_before)
        if timezone.now() == started:
            self.check_signals(shown_before)
        self.check_pages(self.random.choice([one for one in self.students if one.pk in moved] or self.students))
        return True

    def read_grades(self):
        """By student: the points by assignment, the total, that out of 100, and the grades on the scale."""
        self.sheet = grade_sheet(self.term.fresh(self.term.course))
        ids = [column.assignment_id for column in self.sheet.columns]
        return {
            row.enrolment_id: (
                {pk: cell.points for pk, cell in zip(ids, row.cells, strict=True) if cell.points is not None},
                *(row.total, row.total_100, row.ects, row.national),
            )
            for row in self.sheet.rows
        }

    def read_shown(self):
        ledger, now = Ledger(self.term.assignments(), self.term.students()), timezone.now()
        return {(s, a): feedback.shown_grade(ledger, s, a, now) for s in ledger.group_of for a in ledger.assignments}

    def look(self):
        self.assignments = list(self.term.assignments().prefetch_related(*Examiner.RELATED))
        self.students, self.grades = list(self.term.students()), self.read_grades()
        self.examiner.take_note(self.assignments)
        for student in self.students:
            points, out_of_100 = self.examiner.grades(self.assignments, student)
            expected = {pk: one for pk, one in points.items() if one is not None}, out_of_100
            assert (student.pk, *self.grades[student.pk][0:3:2]) == (student.pk, *expected)
        self.check_caches()
        self.check_solutions()

    def check_caches(self):
        for assignment in self.assignments:
            held = allocations_in(assignment)
            fresh = [(one.checks_used, one.counted_number, one.score) for one in tally.work_out(assignment, held)]
            assert [(one.checks_used, one.counted_number, one.score) for one in held] == fresh
            checks = [(one, check) for one in held for check in one.submissions.all() if check.mark.kept_score is None]
            for allocation, check in checks:
                decided = marks.overrides_in(check.answers, allocation.overrides.all())
                steps = marks.result_of(check).steps
                credit = sum(decided[name].value if name in decided else step.credit for name, step in steps.items())
                assert check.mark.score == pytest.approx(credit / 4)

    def check_solutions(self):
        """Whoever could check no more after a release, and now can, must not read the solution."""
        was_open, self.is_open, extensions = self.is_open, {}, Extensions(self.assignments)
        for assignment in self.assignments:
            if self.released.get(assignment.pk) != assignment.solutions_released_at:
                self.released[assignment.pk] = assignment.solutions_released_at
                self.reopened = {seat for seat in self.reopened if seat[0] != assignment.pk}
            for student in self.students if assignment.solutions_released_at else ():
                team = self.examiner.team_of(assignment, student.pk)
                for held in (
                    one for one in allocations_in(assignment) if holds(one, student, team) and not one.replaced_at
                ):
                    seat, terms = (assignment.pk, student.pk, held.part_id), extensions.terms(assignment, held)
                    has_time = terms.closes_at is None or timezone.now() <= terms.closes_at
                    self.is_open[seat] = has_time and terms.checks_left != 0 and not assignment.course.is_archived
                    if self.is_open[seat] and was_open.get(seat) is False:
                        self.reopened.add(seat)
                        self.counts["reopened"] += 1
                    assert not (seat in self.reopened and self.is_open[seat] and feedback.may_see_solution(held)), seat

    def check_preview(self, preview, moved, logged_before):
        previewed = {student.pk: move for student, move in preview.moves}
        assert previewed.keys() == moved.keys()
        for pk, (old, new) in moved.items():
            move = previewed[pk]
            assert (tuple(move.old), tuple(move.new)) == (old[2:], new[2:])
            shifted = {
                s.assignment_id: (s.old.points, s.new.points) for s in move.shifts if s.old.points != s.new.points
            }
            assert shifted == {
                a: (old[0].get(a), new[0].get(a)) for a in old[0] | new[0] if old[0].get(a) != new[0].get(a)
            }
        if logged_before is not None:
            logged = GradeMove.objects.filter(id__gt=logged_before)
            assert {row.enrolment_id: Move.from_record(row.record) for row in logged} == previewed

    def check_signals(self, shown_before):
        for (student, assignment), shown in self.read_shown().items():
            if shown_before.get((student, assignment), shown) != shown:
                assert any(pk == assignment and (whose is None or student in whose) for pk, whose in self.signals)

    def may_see(self, student, assignment):
        if not assignment.is_published or assignment.feedback != "after_deadline":
            return assignment.is_published
        team = self.examiner.team_of(assignment, student.pk)
        due = self.examiner.due(assignment, student, team, timezone.now())
        return True if due and timezone.now() > due else None if assignment.solutions_released_at else False

    def check_pages(self, student):
        course, (points, total, out_of_100, *_) = self.term.course, self.grades[student.pk]
        staff, own, own_api = (
            self.browser_of(self.term.teacher),
            self.browser_of(student.user),
            self.api_of(student.user),
        )
        as_floats = {pk: float(one) for pk, one in points.items()}

        sheet = self.staff_api.get(reverse("api:grade-sheet", args=[course.pk])).json()
        row = next(row for row in sheet["students"] if row["id"] == student.pk)
        marked = zip(sheet["assignments"], row["marks"], strict=True)
        assert {column["id"]: cell["points"] for column, cell in marked if cell["points"] is not None} == as_floats
        explained = self.staff_api.get(reverse("api:student-grades", args=[student.pk])).json()
        assert {one["id"]: one["points"] for one in explained["assignments"] if one["points"] is not None} == as_floats
        names = ("total", "max_total", "total_100", "ects", "national", "is_final")
        assert [explained[name] for name in names] == [row[name] for name in names]
        assert row["total_100"] == out_of_100
        for one in (one for one in explained["assignments"] if one["points"] is not None):
            added = sum(line["points"] or 0 for line in one["lines"])
            assert one["points"] == pytest.approx(min(max(added, 0), one["max_points"]))

        assignment = self.random.choice(self.assignments)
        standing = text_of(staff.get(url("standing", assignment, student)))
        assert f"Points {written(points.get(assignment.pk))} /" in standing
        self.check_export(student, [*points.values(), *([] if total is None else [total])])

        page = own.get(reverse("student:grades", args=[course.pk]))
        text = text_of(page)
        seen = {one["id"]: one["points"] for one in own_api.get(reverse("api:my-assignments")).json()["results"]}
        for one in self.assignments:
            may_see, on_page = self.may_see(student, one), re.search(rf"{one} (\S+) /", text)
            if may_see is not None:  # Under a release it depends on whether the solution is held back.
                assert seen.get(one.pk) == (as_floats.get(one.pk) if may_see else None)
            assert (on_page[1] if on_page else "—") == written(None if seen.get(one.pk) is None else points[one.pk])
        counted = [points[one.pk] for one in self.assignments if seen.get(one.pk) is not None and one.counts_in_total]
        assert re.search(r"(?:Course total|Points so far) (\S+) /", text)[1] == written(
            sum(counted) if counted else None
        )
        assert "Staff only" not in page.text

    def check_export(self, student, numbers):
        """Its row must hold these numbers, in their order. The files for import have no total."""
        key = self.random.choice(["csv", "xlsx", "moodle", "canvas"])
        content = FORMATS[key].download(self.sheet).getvalue()
        if key == "xlsx":
            rows = [[str(cell) for cell in row] for row in openpyxl.load_workbook(io.BytesIO(content)).active.values]
        else:
            rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))
        theirs = next((row for row in rows if student.record_book in row), [])
        found = iter(Decimal(cell) for cell in theirs if re.fullmatch(r"\d+(\.\d+)?", cell))
        wanted = numbers if key in ("csv", "xlsx") else list(self.grades[student.pk][0].values())
        assert all(number in found for number in wanted), (key, theirs)


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + TERMS))
def test_a_random_term(db, settings, seed):
    settings.SESSION_COOKIE_AGE = 365 * 24 * 3600
    # The clocks go forward on 31 March.
    with at("2030-03-27T10:00") as clock:
        witness = Witness(seed, clock)
        grades_changed.connect(witness.hear)
        try:
            played = 0
            while played < ACTIONS:
                played += witness.play_one()
        finally:
            grades_changed.disconnect(witness.hear)
            print(*witness.story, f"Played: {dict(witness.counts)}", sep="\n")
    assert witness.counts["moves"] > ACTIONS / 10
