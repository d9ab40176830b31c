"""All that happens in a term, chosen at random and done through the services."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

from django.utils import timezone

from grading.models import Allocation, Assignment, Enrolment, Submission, scale_presets
from grading.services.checks import defences, drafts, overrides, submissions
from grading.services.grades import excusals, extensions, points, typed_marks
from grading.services.hand_ins import asking, marking, works
from grading.services.people import personal_data, students
from grading.services.regrades import proposals
from grading.services.setup import assignments, courses, teams, variants
from tests import builders


@dataclass
class Action:
    words: str
    do: Callable
    undo: Callable | None = None
    is_previewed: bool = True
    """By running it and taking it back. Else it is a student's, or has a preview of its own."""
    acts_at_once: bool = False
    """So its moves are not logged."""
    lowers_nobody: bool = False
    moves_nobody: bool = False
    erased: Enrolment | None = None


def happening(weight):
    def register(choose):
        HAPPENINGS[choose] = weight
        return choose

    return register


HAPPENINGS = {}


class Term:
    """Two groups, with homework of two worksheets, a lab in teams, an assignment for one group, and an exam."""

    def __init__(self, random, clock, examiner):
        self.random, self.clock, self.examiner = random, clock, examiner
        self.course = course = builders.make_course()
        self.teacher = teacher = builders.instructor_of(course)
        self.groups = [builders.make_group(course, name) for name in ("ГТ-21", "ГТ-22")]
        for group, size in zip(self.groups, (4, 2), strict=True):
            builders.make_students(group, size)
        self.version = builders.make_version(course)

        def make(title, parts, **rules):
            specs = [assignments.PartSpec(self.version, Decimal(worth)) for worth in parts]
            rules |= {"due_at": self.moment(1, 4), "counting": random.choice(["best", "last"]), "max_checks": 4}
            rules |= {"late_policy": random.choice(["daily", "daily", "once", "refused"]), "late_penalty": 15}
            return assignments.create_assignment(teacher, course, specs, title=title, **rules)

        homework = make("Homework", [10, 7], variant_rule="position", defence_points=Decimal(5))
        lab = make("Lab", [20], is_teamwork=True)
        make("Extra", [30], variant_rule="position", groups=self.groups[:1])
        assignments.create_column(teacher, course, "Exam", Decimal(40))
        for group in self.groups:
            teams.split_group(teacher, lab, group, 2)
        for assignment in (homework, lab):
            asking.add_hand_in(teacher, assignment, kind="text", title="Conclusions", points=Decimal(6))

    def pick(self, among):
        """Raises IndexError where there is nothing to pick, and another action is then tried."""
        return self.random.choice(list(among))

    def moment(self, earliest=-4, latest=5):
        return timezone.now().replace(microsecond=0) + timedelta(
            hours=self.random.randint(24 * earliest, 24 * latest), minutes=30
        )

    def students(self):
        return Enrolment.objects.listed().filter(course=self.course).select_related("user", "course").order_by("id")

    def assignments(self):
        return Assignment.objects.filter(course=self.course).select_related("course")

    def student(self):
        return self.pick(self.students())

    def assignment(self):
        """The lab, where most can go wrong, is picked most often."""
        found = self.assignments().filter(typed_points=None)
        return self.pick([*found, *found.filter(is_teamwork=True)])

    def lab(self):
        return self.assignments().get(is_teamwork=True)

    def held_by(self, student, assignment):
        team = assignment.memberships.filter(enrolment=student, left_at=None).values("team")
        whose = {"team__in": team} if assignment.is_teamwork else {"enrolment": student}
        return Allocation.objects.current().filter(part__assignment=assignment, **whose)

    def work(self):
        student = self.student()
        return student, self.pick(self.held_by(student, self.assignment()))

    def answers(self, allocation):
        side = int(allocation.variant) + 1
        area = self.pick([3 * side] * 3 + [77])
        height = self.pick([5, 5, 4])
        full = {"S": area, "V": height * area, "P": 2 * (side + 3), "W": 2 * height * (side + 3)}
        return {name: str(value) if self.random.random() < 0.8 else "" for name, value in full.items()}

    def fresh(self, instance):
        return type(instance).objects.get(pk=instance.pk)


@happening(14)
def check(term):
    student, allocation = term.work()
    answers, assignment = term.answers(allocation), allocation.part.assignment
    due = term.examiner.due(assignment, student, allocation.team_id, timezone.now())
    is_late = due is not None and timezone.now() > due
    # A team's first check in time takes the place of a mark that a member has kept from a former team.
    is_safe = is_late or (assignment.counting == "best" and not allocation.team_id)
    words = f"{student.pk} checks {answers} in {allocation.pk}"
    return Action(
        words, lambda: submissions.check(student.user, allocation, answers), is_previewed=False, lowers_nobody=is_safe
    )


@happening(5)
def save_a_draft(term):
    _student, allocation = term.work()
    answers = term.pick([term.answers(allocation), *(one.answers for one in allocation.submissions.all())])
    changes = dict.fromkeys("SVPW", "") | answers
    return Action(
        f"draft {answers} in {allocation.pk}",
        lambda: drafts.save_draft(allocation, changes),
        is_previewed=False,
        moves_nobody=True,
    )


@happening(7)
def let_time_pass(term):
    hours = term.pick([3, 20, 24, 50])
    return Action(
        f"{hours} hours pass", lambda: term.clock.shift(timedelta(hours=hours)), is_previewed=False, moves_nobody=True
    )


@happening(12)
def change_the_rules(term):
    assignment = term.assignment()
    choices = {
        "due_at": [term.moment(), term.moment(), term.moment(), None],
        "late_policy": ["refused", "once", "daily"],
        "late_penalty": [0, 10, 50],
        "late_until": [term.moment(0, 6), None],
        "max_checks": [1, 3, None],
        "counting": ["best", "last"],
        "feedback": ["steps", "score", "after_deadline"],
        "is_published": [True, True, False],
        "opens_at": [None, None, term.moment(0, 1)],
        "counts_in_total": [True, True, False],
        "defence_points": [Decimal(5), Decimal(12)],
        "groups": [[], [], term.groups[:1], term.groups[1:]],
    }
    name = term.pick([*choices, "due_at", "due_at", "late_policy", "late_policy"])
    new = term.pick(choices[name])
    old = list(assignment.groups.all()) if name == "groups" else getattr(assignment, name)

    def setting(value):
        return lambda: assignments.update_assignment(term.teacher, assignment, **{name: value})

    # Closing late work keeps the penalties that there are, so it does not undo opening it.
    is_reversible = (name, old) != ("late_policy", "refused") and name != "late_until"
    is_closing = name == "late_until" or (name, new) == ("late_policy", "refused")
    return Action(
        f"{assignment}: {name} = {new}", setting(new), setting(old) if is_reversible else None, moves_nobody=is_closing
    )


@happening(3)
def give_a_group_its_deadline(term):
    assignment, group, new = term.assignment(), term.pick(term.groups), term.pick([term.moment(), term.moment(), None])
    old = assignment.group_deadlines.get(str(group.pk))

    def setting(value):
        return lambda: assignments.update_assignment(term.teacher, assignment, group_deadlines={group: value})

    return Action(f"{assignment} is due {new} for {group}", setting(new), setting(old and datetime.fromisoformat(old)))


@happening(3)
def change_the_points(term):
    assignment, new = term.pick(term.assignments()), Decimal(term.pick(["3", "10", "33.33", "100"]))
    part = None if assignment.is_typed else term.pick(assignment.parts.all())

    def setting(worth):
        if part:
            return lambda: assignments.set_points(term.teacher, part, worth)
        return lambda: assignments.update_assignment(term.teacher, assignment, typed_points=worth)

    return Action(
        f"{assignment} is worth {new}", setting(new), setting(part.points if part else assignment.typed_points)
    )


@happening(2)
def add_or_remove_a_worksheet(term):
    assignment, spec = term.assignment(), assignments.PartSpec(term.version, Decimal(8))

    def remove_the_last():
        assignments.remove_part(term.teacher, assignment.parts.last())

    if assignment.parts.count() > 1:
        return Action(f"{assignment} loses a worksheet", remove_the_last)
    return Action(
        f"{assignment} gains a worksheet", lambda: assignments.add_part(term.teacher, assignment, spec), remove_the_last
    )


@happening(7)
def extend(term):
    assignment, student = term.assignment(), term.student()
    present = assignment.extensions.filter(enrolment=student).first()
    terms = term.pick([{"days": 1}, {"days": 3}, {"days": 9}, {"extra_checks": 2}, None])

    def setting(given):
        if given is None:
            return lambda: extensions.withdraw_extension(term.teacher, assignment, student)
        return lambda: extensions.grant_extension(term.teacher, assignment, student, **given)

    old = present and {"due_at": present.due_at, "extra_checks": present.extra_checks}
    return Action(f"{student.pk} in {assignment} gets {terms}", setting(terms), setting(old))


@happening(2)
def extend_for_many(term):
    assignment, some = term.assignment(), term.random.sample(list(term.students()), 2)
    return Action(
        f"2 days for {[one.pk for one in some]} in {assignment}",
        lambda: extensions.extend_many(term.teacher, assignment, some, days=2),
    )


@happening(3)
def excuse(term):
    assignment, student = term.pick(term.assignments()), term.student()
    both = [
        lambda: excusals.excuse(term.teacher, assignment, student, "Staff only"),
        lambda: excusals.withdraw_excusal(term.teacher, assignment, student),
    ]
    is_excused = assignment.excusals.filter(enrolment=student).exists()
    return Action(f"{student.pk} excused from {assignment}: {not is_excused}", *(both[::-1] if is_excused else both))


@happening(9)
def change_team(term):
    lab, student = term.lab(), term.student()
    old = lab.teams.filter(memberships__enrolment=student, memberships__left_at=None).first()
    new = term.pick([*lab.teams.all(), None])

    def moving(team):
        return lambda: teams.move_to_team(term.teacher, lab, student, team)

    return Action(f"{student.pk} goes to team {new and new.pk}", moving(new), moving(old))


@happening(3)
def change_group(term):
    student = term.student()
    old, new = sorted(term.groups, key=lambda group: group.pk != student.group_id)

    def moving(group):
        return lambda: students.move_student(term.teacher, student, group)

    return Action(f"{student.pk} goes to {new}", moving(new), moving(old))


@happening(4)
def change_variant(term):
    _student, held = term.work()

    def giving(variant):
        return lambda: variants.change_variant(
            term.teacher, held.part, held.team or held.enrolment, variant, confirmed=True
        )

    new = term.pick("123")
    return Action(f"{held.pk} gives way to variant {new}", giving(new), giving(held.variant))


@happening(2)
def deal_anew(term):
    assignment, rule = term.assignment(), term.pick(["position", "shuffle"])
    return Action(
        f"{assignment} is dealt by {rule}", lambda: variants.hand_out(term.teacher, assignment, rule, replace=True)
    )


@happening(6)
def override(term):
    _student, allocation = term.work()
    if allocation.overrides.exists() and term.random.random() < 0.4:
        made = term.pick(allocation.overrides.all())
        return Action(
            f"{made} is removed from {allocation.pk}",
            lambda: overrides.remove_override(term.teacher, made),
            acts_at_once=True,
        )
    step, share = term.pick(["", *"SVVW"]), term.pick([0, 0.5, 1, 1])
    check = term.pick(Submission.objects.filter(allocation=allocation)) if step else None

    def do():
        if check:
            return overrides.override_step(term.teacher, check, step, share, reason="Staff only")
        total = round(allocation.part.points * Decimal(share), 2)
        return overrides.override_total(term.teacher, allocation, total, reason="Staff only")

    def undo():
        overrides.remove_override(term.teacher, allocation.overrides.last())

    is_new = not allocation.overrides.filter(step=step).exists()
    return Action(
        f"{step or 'the total'} of {allocation.pk} gets {share}", do, undo if is_new else None, acts_at_once=True
    )


@happening(3)
def adjust(term):
    assignment, student, new = (
        term.pick(term.assignments()),
        term.student(),
        Decimal(term.pick(["-2.5", "1", "3", "0"])),
    )

    def setting(change):
        return lambda: overrides.adjust_points(term.teacher, assignment, student, change, reason="Staff only")

    old = points.grade_of(assignment, student).adjustment
    undo = None if old == 0 else setting(old or Decimal(0))  # One that has shrunk to 0.00 cannot be typed in again.
    return Action(f"{student.pk} in {assignment} is adjusted by {new}", setting(new), undo, acts_at_once=True)


@happening(3)
def give_points(term):
    assignment, student, new = term.pick(term.assignments()), term.student(), term.pick([None, Decimal(0), Decimal(3)])

    def setting(given):
        if assignment.is_typed:
            return lambda: typed_marks.set_marks(term.teacher, assignment, {student: given})
        return lambda: defences.record_defence(term.teacher, assignment, student, given)

    old = typed_marks.marks_in(assignment).get(student.pk, points.grade_of(assignment, student).defence)
    return Action(f"{student.pk} in {assignment} is given {new}", setting(new), setting(old), acts_at_once=True)


@happening(3)
def collect(term):
    assignment = term.assignment()

    def do():
        submissions.collect_drafts(term.teacher, assignment)
        assert submissions.uncollected(assignment) == []

    return Action(f"{assignment} is collected", do, acts_at_once=True, lowers_nobody=True)


@happening(3)
def regrade(term):
    assignment, let_none_fall = term.assignment(), term.pick([True, False])
    rig = {term.pick(assignment.parts.all()): {"h": term.pick([4.0, 5.0])}}
    proposal = proposals.Proposal(settings={"carried_credit": term.pick([0.0, 0.5, 1.0])}, rigs=rig)

    def listed(regrade):
        found = proposals.summary(regrade)
        return [
            [(m.allocation.pk, m.former_member, m.old_points, m.new_points) for m in way]
            for way in (found.rises, found.falls)
        ]

    def do():
        before = {one: points.grade_of(assignment, one) for one in term.students()}
        proposed = proposals.propose(term.teacher, assignment, proposal)
        rises, falls = listed(proposed)
        made = listed(proposals.confirm(term.teacher, proposed, let_none_fall=let_none_fall))
        assert made == [rises, falls] or (let_none_fall and not made[1] and set(rises) <= set(made[0]))
        for student, grade in before.items():
            for old, new in zip(grade.parts, points.grade_of(assignment, student).parts, strict=True):
                named = (old.work_id, student if old.is_from_former_team else None, old.points, new.points)
                assert old.points == new.points or named in made[0] + made[1]

    words = f"{assignment} is regraded with {proposal.settings}, {rig.values()}, {let_none_fall=}"
    return Action(words, do, is_previewed=False, lowers_nobody=let_none_fall)


@happening(4)
def release(term):
    assignment = term.assignment()
    if assignment.solutions_released_at and term.random.random() < 0.3:
        return Action(
            f"{assignment} is withdrawn",
            lambda: assignments.withdraw_solutions(term.teacher, assignment),
            moves_nobody=True,
        )
    return Action(
        f"{assignment} is released",
        lambda: assignments.release_solutions(term.teacher, assignment, confirmed=True),
        moves_nobody=True,
    )


@happening(1)
def change_the_course(term):
    choices = {
        "time_zone": ["Europe/Kyiv", "America/New_York", "UTC"],
        "grading_scale": list(scale_presets().values()),
        "is_archived": [False, False, True],
    }
    name = "is_archived" if term.fresh(term.course).is_archived else term.pick(choices)
    new = term.pick(choices[name])

    def setting(value):
        return lambda: courses.update_course(term.teacher, term.course, **{name: value})

    return Action(f"the course's {name} = {new}", setting(new), setting(getattr(term.fresh(term.course), name)))


@happening(1)
def leave_or_join(term):
    if term.students().count() < 5:
        group = term.pick(term.groups)
        return Action(
            f"a student joins {group}", lambda: builders.make_students(group, 1), is_previewed=False, moves_nobody=True
        )
    student = term.student()
    both = [
        lambda: students.remove_student(term.teacher, student),
        lambda: students.restore_student(term.teacher, student),
    ]
    return Action(f"{student.pk} leaves the list", *both, moves_nobody=True)


@happening(1)
def erase(term):
    student = term.pick(term.students() if term.students().count() > 3 else [])

    def do():
        personal_data.erase_student(term.teacher, term.fresh(student))

    return Action(f"{student.pk} is erased", do, moves_nobody=True, erased=student)


@happening(4)
def hand_in(term):
    student, allocation = term.work()
    asked, text = term.pick(allocation.part.assignment.hand_ins.all()), f"Conclusion {term.random.random()}"

    def do():
        works.save_text(asked, allocation, text)
        if text[-1] > "2":
            works.deliver(student.user, asked, allocation)

    return Action(f"{student.pk} writes for {allocation.pk}", do, is_previewed=False, moves_nobody=True)


@happening(5)
def mark_a_hand_in(term):
    _student, allocation = term.work()
    assignment = allocation.part.assignment
    asked = term.pick(assignment.hand_ins.all())
    given = marking.Decision(points=term.pick([Decimal(0), Decimal(2), asked.points]))
    sent_back = marking.Decision(points=term.pick([None, Decimal(1)]), comment="Redo", days_to_redo=2)
    words, do = term.pick(
        [
            *[(f"gets {given.points}", lambda: marking.mark(term.teacher, asked, allocation, given))] * 3,
            ("is sent back", lambda: marking.mark(term.teacher, asked, allocation, sent_back)),
            ("loses its mark", lambda: marking.remove_mark(term.teacher, asked, allocation)),
            ("is collected with the rest", lambda: marking.collect(term.teacher, assignment)),
        ]
    )
    return Action(f"the hand-in of {allocation.pk} {words}", do, acts_at_once=True)


@happening(1)
def change_a_hand_ins_points(term):
    asked, new = term.pick(term.assignment().hand_ins.all()), Decimal(term.pick([2, 6, 15]))

    def setting(worth):
        return lambda: asking.update_hand_in(term.teacher, asked, points=worth)

    return Action(f"a hand-in is worth {new}", setting(new), setting(asked.points))
