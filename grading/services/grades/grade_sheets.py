"""The grade sheet of a course or a group."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db.models import Q
from django.utils import timezone

from grading.exports.sheet import Cell, Column, GradeSheet, Row
from grading.gradebook.grades import Grade, Line
from grading.gradebook.totals import course_total
from grading.models import Assignment, Course, Enrolment, Group
from grading.rosters.names import sort_key
from grading.services.grades.points import Ledger


def grade_sheet(course: Course, group: Group | None = None, only: Assignment | None = None) -> GradeSheet:
    """Students by group and name, with every assignment that is set for them or in which they have a mark.

    A sheet of `only` one assignment lists those whom it concerns, and grades them by it alone, even if it is hidden or
    does not count in the course.
    """
    enrolments = Enrolment.objects.listed().filter(Q(group=group) if group else Q(), course=course)
    assignments = list(course.assignments.filter(pk=only.pk) if only else course.assignments.all())
    ledger = Ledger(assignments, enrolments)
    names = ("family_name", "given_names", "record_book", "email", "canvas_id")
    # One who has joined since the ledger was read waits for the next sheet.
    students = [
        s for s in enrolments.values("id", "user__username", "group__name", *names) if s["id"] in ledger.group_of
    ]
    students.sort(key=lambda s: (sort_key(s["group__name"], s["family_name"], s["given_names"]), s["id"]))
    if only:
        students = [student for student in students if _is_concerned(ledger, student["id"], only.pk)]
    columns = [
        Column(
            assignment_id=a.pk,
            title=a.title,
            max_points=ledger.max_points[a.pk],
            counts=bool(only) or a.counts_in_total,
        )
        for a in assignments
        if only
        or (a.is_published and (group is None or not ledger.groups[a.pk] or group.pk in ledger.groups[a.pk]))
        or _matters_to_any(ledger, students, a.pk)
    ]
    shown, now = [column.assignment_id for column in columns], timezone.now()
    rows = []
    for student in students:  # Row by row: with all the grades in memory at once, collecting garbage doubles the time.
        grades = {pk: ledger.earned(student["id"], pk) for pk in shown}
        if only:
            grades = {pk: grade._replace(counts=not grade.is_excused) for pk, grade in grades.items()}
        rows.append(_row(course, ledger, student, grades, now))
    return GradeSheet(
        course=course.title,
        group=group.name if group else "",
        assignment=only.title if only else "",
        institution=course.institution,
        department=course.department,
        term=course.term,
        instructors=tuple(map(str, course.instructors.order_by("id"))),
        date=timezone.localdate(timezone=course.zone),
        columns=tuple(columns),
        rows=tuple(rows),
    )


def _is_concerned(ledger: Ledger, enrolment_id: int, assignment_id: int) -> bool:
    is_set = ledger.is_set_for(enrolment_id, assignment_id)
    return is_set or ledger.earned(enrolment_id, assignment_id).total is not None


def _matters_to_any(ledger: Ledger, students: Sequence[Any], assignment_id: int) -> bool:
    grades = (ledger.earned(student["id"], assignment_id) for student in students)
    return any(grade.total is not None or grade.counts for grade in grades)


def _row(course: Course, ledger: Ledger, student: Any, grades: dict[int, Grade], now: datetime) -> Row:
    total = course_total(grades.values(), course.grading_scale)
    return Row(
        enrolment_id=student["id"],
        family_name=student["family_name"],
        given_names=student["given_names"],
        record_book=student["record_book"],
        email=student["email"],
        canvas_id=student["canvas_id"],
        login=student["user__username"],
        group=student["group__name"],
        cells=tuple([Cell(_variants(grade.lines), grade.total, grade.is_excused) for grade in grades.values()]),
        total=total.points,
        max_total=total.max_points,
        total_100=total.out_of_100,
        ects=total.band["letter"] if total.band else "",
        national=total.band["national"] if total.band else "",
        is_final=all(ledger.is_final(student["id"], pk, grade, now) for pk, grade in grades.items()),
    )


def _variants(lines: Sequence[Line]) -> str:
    if len(lines) == 1:
        return lines[0].variant
    return ", ".join(dict.fromkeys([line.variant for line in lines if line.variant]))
