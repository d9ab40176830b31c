"""Builders of test data. They go through the services, so what they make is what the site would."""

import random
from decimal import Decimal
from itertools import count

from grading.marking.simulation import Habits, honest_work
from grading.models import Allocation, User
from grading.rosters.rows import RosterRow
from grading.services.checks import submissions
from grading.services.library import worksheets
from grading.services.people import staff, students
from grading.services.setup import assignments, courses

PASSWORD = "correct horse battery"
_serial = count(1)

# Small enough to do by hand. In variant N the sides are a = N + 1 and b = 3, and the height is 5, all in metres.
BOX = """
format: 1
id: box
title: {uk: Бак, en: Tank}
statement: |
  A tank has sides {a} and {b}, and height {h}.
givens:
  a: {label: Length, unit: m}
  b: {label: Width, unit: m, value: 3}
constants:
  h: {label: Height, unit: m, value: 5, rig: default}
variants:
  columns: [a]
  rows:
    1: [2]
    2: [3]
    3: [4]
steps:
  S: {label: Floor area, unit: m^2, formula: a*b}
  V: {label: Volume, unit: m^3, formula: S*h}
  P: {label: Perimeter, unit: m, formula: 2*(a+b)}
  W: {label: Wall area, unit: m^2, formula: P*h}
questions:
  - What is an area?
  - What is a volume?
  - What is a perimeter?
  - What is a litre?
"""
# Answers to variant 1 of BOX.
RIGHT = {"S": "6", "V": "30", "P": "10", "W": "50"}
HALF = {"S": "6", "V": "30"}
CARRIED = {"S": "7", "V": "35", "P": "10", "W": "50"}  # One wrong step, and one that follows from it.


def make_instructor(username=None, **fields):
    fields = {"family_name": "Коваль", "given_names": "Ірина"} | fields
    return User.objects.create_user(username or f"instructor{next(_serial)}", PASSWORD, is_instructor=True, **fields)


def make_course(instructor=None, **fields):
    return courses.create_course(instructor or make_instructor(), **{"title": "Гідравліка"} | fields)


def instructor_of(course):
    return course.instructors.earliest("id")


def make_assistant(course, user=None):
    user = user or User.objects.create_user(f"assistant{next(_serial)}", PASSWORD, family_name="Мельник")
    staff.add_assistant(instructor_of(course), course, user)
    return user


def make_administrator():
    return make_instructor(is_administrator=True)


def make_group(course=None, name=None):
    course = course or make_course()
    return courses.create_group(instructor_of(course), course, name or f"ГТ-{next(_serial)}")


def make_student(group=None, family_name="Шевченко", given_names="Тарас", **fields):
    """An enrolment whose user can sign in with PASSWORD."""
    group = group or make_group()
    enrolment = students.add_student(
        instructor_of(group.course), group, family_name=family_name, given_names=given_names, **fields
    )
    enrolment.user.set_password(PASSWORD)
    enrolment.user.save()
    return enrolment


def make_students(group, number):
    """Many enrolments at once, with no passwords."""
    rows = [RosterRow("Бондар", "Олена", record_book=f"21-{next(_serial):05}") for _ in range(number)]
    return list(students.import_students(instructor_of(group.course), group.course, rows, group).created)


def make_version(course, text=BOX):
    instructor = instructor_of(course)
    return worksheets.save_version(instructor, worksheets.create_own(instructor, course, text), text)


def make_assignment(course, worksheet="coursework", points=100, variant_rule="position", **rules):
    """`worksheet` is an id in the catalogue, the text of a worksheet such as BOX, or a list of these."""
    names = worksheet if isinstance(worksheet, list) else [worksheet]
    parts = [assignments.PartSpec(make_version(course, n) if "\n" in n else n, Decimal(points)) for n in names]
    return assignments.create_assignment(instructor_of(course), course, parts, variant_rule=variant_rule, **rules)


def allocation_of(enrolment, assignment):
    """The student's or their team's present allocation in the assignment's first part, freshly read."""
    held = Allocation.objects.current().filter(part__assignment=assignment).order_by("part__position")
    if assignment.is_teamwork:
        return held.filter(team__memberships__enrolment=enrolment, team__memberships__left_at=None).first()
    return held.filter(enrolment=enrolment).first()


def right_answers(allocation, seed=0):
    worksheet = worksheets.worksheet_of(allocation.part)
    return dict(honest_work(worksheet, allocation.variant, random.Random(seed), habits=Habits()).answers)


def submit(enrolment, assignment, answers=None, **options):
    """Check a form that holds exactly `answers`, by default right ones. Returns the CheckOutcome."""
    allocation = allocation_of(enrolment, assignment)
    blank = dict.fromkeys(worksheets.worksheet_of(allocation.part).fields, "")
    answers = right_answers(allocation) if answers is None else answers
    return submissions.check(enrolment.user, allocation, blank | answers, **options)
