"""A course at the end of its term, with every work checked. Import this only inside `throwaway_site`."""

from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from itertools import islice
from random import Random
from typing import Any, NamedTuple

from django.utils import timezone

from benchmarks import _courses
from grading.marking import mark
from grading.marking.simulation import honest_work, slipped_work
from grading.models import (
    Allocation,
    Assignment,
    AuditEntry,
    Delivery,
    Draft,
    HandInWork,
    Mark,
    Part,
    Question,
    Submission,
    TypedMark,
    User,
)
from grading.services.checks import drafts
from grading.services.hand_ins import asking
from grading.services.library import worksheets
from grading.services.setup import assignments, teams
from solver.catalogue import worksheet_ids

_TEAM_SIZE = 4
_SLIPPED_SHARE = 0.25
_MOST_SLIPS = 75  # Of each worksheet. Each is marked apart, and right works of one variant share their mark.


class _Checked(NamedTuple):
    answers: dict[str, str]
    digest: str
    score: float
    record: dict[str, Any]


def make_term(students: int, problems: int, *, as_one_homework: bool) -> dict[str, Any]:
    """So many problems, a coursework with a hand-in, a lab in teams and an exam. Returns what an address may name."""
    instructor, course = _courses.make_course(students)
    due: dict[str, Any] = {"due_at": timezone.now() - timedelta(days=1), "variant_rule": "position"}
    ids = [name for name in worksheet_ids() if name.startswith("problem-")][:problems]
    specs = [assignments.PartSpec(name, Decimal(2)) for name in ids]
    homework, *_ = (
        assignments.create_assignment(instructor, course, parts, **due)
        for parts in ([specs] if as_one_homework else [[spec] for spec in specs])
    )
    coursework = assignments.create_assignment(instructor, course, [assignments.PartSpec("coursework")], **due)
    lab_id = next(name for name in worksheet_ids() if name.startswith("lab"))
    lab = assignments.create_assignment(instructor, course, [assignments.PartSpec(lab_id)], is_teamwork=True, **due)
    for group in course.groups.all():
        teams.split_group(instructor, lab, group, _TEAM_SIZE)
    for part in Part.objects.filter(assignment__course=course):
        _check_all(part)
    exam = assignments.create_column(instructor, course, "Іспит", Decimal(40))
    enrolled = list(course.enrolments.all())
    TypedMark.objects.bulk_create(TypedMark(assignment=exam, enrolment=one, points=30, out_of=40) for one in enrolled)
    _courses.analyse()
    student = enrolled[0]
    return {
        "instructor": instructor,
        "course": course,
        "group": student.group,
        "student": student,
        "assignments": {"homework": homework, "coursework": coursework, "lab": lab, "exam": exam},
        "entry": AuditEntry.objects.filter(course=course, action="grades.moved").last(),
        **_hand_in_and_ask(instructor, coursework),
    }


def _check_all(part: Part) -> None:
    held = list(Allocation.objects.filter(part=part))
    when, rules = timezone.now() - timedelta(days=2), part.assignment
    basis = {name: getattr(rules, name) for name in ("figures", "carried_credit", "rough_credit")}
    submissions, marks, saved = [], [], []
    for allocation, work in zip(held, _works(part, held), strict=True):
        text = {"allocation": allocation, "answers": work.answers, "answers_digest": work.digest}
        check = Submission(number=1, variant=allocation.variant, submitted_at=when, **text)
        submissions.append(check)
        saved.append(Draft(filled_count=len(work.answers), updated_at=when, **text))
        result = {"score": work.score, "record": work.record, "variant": allocation.variant}
        marks.append(Mark(submission=check, snapshot_id=part.snapshot_id, **result, **basis))
        allocation.checks_used, allocation.counted_number, allocation.score = 1, 1, work.score
    Submission.objects.bulk_create(submissions, batch_size=500)
    Mark.objects.bulk_create(marks, batch_size=500)
    Draft.objects.bulk_create(saved, batch_size=500)
    Allocation.objects.filter(part=part).update(checks_used=1, counted_number=1, score=1)
    Allocation.objects.bulk_update([one for one in held if one.score != 1], ["score"], batch_size=500)


def _works(part: Part, held: list[Allocation]) -> Iterator[_Checked]:
    worksheet, rng = worksheets.worksheet_of(part), Random(part.pk)
    slipped = set(islice((one for one in held if rng.random() < _SLIPPED_SHARE), _MOST_SLIPS))
    right: dict[str, _Checked] = {}

    def checked(variant: str, *, has_slip: bool) -> _Checked:
        answers = dict((slipped_work if has_slip else honest_work)(worksheet, variant, rng).answers)
        result = mark(worksheet, variant, answers)
        return _Checked(answers, drafts.digest(answers), result.score, result.to_record())

    for allocation in held:
        # Two right works with the same chosen points or readings would be taken for copies.
        is_own = allocation in slipped or any(cell.step.is_entry for cell in worksheet.fields.values())
        if is_own:
            yield checked(allocation.variant, has_slip=allocation in slipped)
        else:
            if allocation.variant not in right:
                right[allocation.variant] = checked(allocation.variant, has_slip=False)
            yield right[allocation.variant]


def _hand_in_and_ask(instructor: User, coursework: Assignment) -> dict[str, Any]:
    """Everyone has handed in their conclusions and asked a question, and half have had an answer."""
    hand_in = asking.add_hand_in(instructor, coursework, kind="text", title="Висновки", points=Decimal(5))
    held = list(Allocation.objects.filter(part__assignment=coursework))
    when, text = timezone.now() - timedelta(days=2), "Висновки з розрахунку. " * 40
    works = HandInWork.objects.bulk_create(
        HandInWork(hand_in=hand_in, enrolment_id=one.enrolment_id, text=text, updated_at=when) for one in held
    )
    Delivery.objects.bulk_create(
        Delivery(work=work, number=1, text=text, sent_at=when, dated_at=when, score=1 if number % 2 else None)
        for number, work in enumerate(works)
    )
    questions = Question.objects.bulk_create(
        Question(
            allocation=one,
            asker_id=one.enrolment_id or 0,
            step="rho",
            text="Чому не зараховано?",
            variant=one.variant,
            answered_at=when if number % 2 else None,
        )
        for number, one in enumerate(held)
    )
    return {"hand_in": hand_in, "question": questions[0], "work": held[0]}
