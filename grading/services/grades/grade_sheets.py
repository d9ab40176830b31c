"""The grade sheet of a course or a group."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.db.models import Q
from django.utils import timezone

from grading.exports.sheet import Cell, Column, GradeSheet, Row
from grading.models import Assignment, Course, Enrolment, Group
from grading.rosters.names import sort_key
from grading.services.grades.points import Earned, Ledger, band_for, out_of_100


def grade_sheet(course: Course, group: Group | None = None) -> GradeSheet:
    """Students by group and name, with every assignment that is set for them or in which they have a mark.

    The 100-point total is out of the student's own assignments, so one set for another group does not lower it. An
    assignment hidden from students counts for a group only once someone in that group has a mark in it.
    """
    enrolments = Enrolment.objects.listed().filter(Q(group=group) if group else Q(), course=course)
    assignments = list(Assignment.objects.filter(course=course).prefetch_related("parts", "groups"))
    ledger = Ledger(assignments, enrolments)
    names = ("family_name", "given_names", "record_book", "email", "canvas_id", "group_id")
    students = list(enrolments.values("id", "user__username", "group__name", *names))
    students.sort(key=lambda s: (sort_key(s["group__name"], s["family_name"], s["given_names"]), s["id"]))
    earned = {a.pk: [ledger.earned(student["id"], a.pk) for student in students] for a in assignments}
    groups = [student["group_id"] for student in students]
    targets = {a.pk: _groups_that_count(a, groups, earned[a.pk]) for a in assignments}
    columns = [
        Column(assignment_id=a.pk, title=a.title, max_points=ledger.max_points[a.pk])
        for a in assignments
        if (a.is_published and (group is None or _is_set_for(a, group.pk)))
        or any(result.total is not None for result in earned[a.pk])
    ]
    rows = (
        _row(course, student, columns, [earned[column.assignment_id][index] for column in columns], targets)
        for index, student in enumerate(students)
    )
    return GradeSheet(
        course=course.title,
        group=group.name if group else "",
        institution=course.institution,
        department=course.department,
        term=course.term,
        instructors=tuple(map(str, course.instructors.order_by("id"))),
        date=timezone.localdate(timezone=course.zone),
        columns=tuple(columns),
        rows=tuple(rows),
    )


def _is_set_for(assignment: Assignment, group_id: int) -> bool:
    chosen = [group.pk for group in assignment.groups.all()]
    return not chosen or group_id in chosen


def _groups_that_count(assignment: Assignment, groups: Sequence[int], results: Sequence[Earned]) -> set[int]:
    """It is settled group by group, so that a group's sheet and the course's give a student the same grade."""
    marked = {group for group, result in zip(groups, results, strict=True) if result.total is not None}
    return {group for group in (set(groups) if assignment.is_published else marked) if _is_set_for(assignment, group)}


def _row(
    course: Course, student: Any, columns: Sequence[Column], results: Sequence[Earned], targets: dict[int, set[int]]
) -> Row:
    marks = [result.total for result in results if result.total is not None]
    total = sum(marks, Decimal(0)) if marks else None
    possible = sum(
        column.max_points
        for column, result in zip(columns, results, strict=True)
        if result.total is not None or student["group_id"] in targets[column.assignment_id]
    )
    total_100 = None if total is None else out_of_100(total, Decimal(possible))
    band = None if total_100 is None else band_for(course.grading_scale, total_100)
    return Row(
        enrolment_id=student["id"],
        family_name=student["family_name"],
        given_names=student["given_names"],
        record_book=student["record_book"],
        email=student["email"],
        canvas_id=student["canvas_id"],
        login=student["user__username"],
        group=student["group__name"],
        cells=tuple([Cell(_variants(result), result.total) for result in results]),
        total=total,
        total_100=total_100,
        ects=band["letter"] if band else "",
        national=band["national"] if band else "",
    )


def _variants(result: Earned) -> str:
    return ", ".join(dict.fromkeys([held.variant for held in result.parts]))
