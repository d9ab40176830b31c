"""Large courses, made faster than students could make them. Import this only inside `throwaway_site`."""

from itertools import islice
from random import Random

from django.db import connection

from grading.marking.simulation import honest_work, slipped_work
from grading.models import Allocation, Assignment, Course, Submission, User
from grading.rosters.rows import RosterRow
from grading.services.people import students
from grading.services.setup import assignments, courses
from solver.catalogue import get_worksheet

_GROUP_SIZE = 25


def make_course(size: int) -> tuple[User, Course]:
    instructor = User.objects.create_user(f"instructor{User.objects.count()}", is_instructor=True)
    course = courses.create_course(instructor, title="Гідравліка")
    rows = [RosterRow(f"Бондаренко{n}", "Олена Петрівна", str(n), group=f"ГТ-{n // _GROUP_SIZE}") for n in range(size)]
    students.import_students(instructor, course, rows)
    return instructor, course


def set_coursework(instructor: User, course: Course) -> Assignment:
    parts = [assignments.PartSpec("coursework")]
    return assignments.create_assignment(instructor, course, parts, variant_rule="position")


def submit_courseworks(assignment: Assignment, checks: int) -> None:
    """Store `checks` unmarked submissions for each student: the last is right, and the others have one slip each."""
    worksheet, rng = get_worksheet("coursework"), Random(0)
    held = list(Allocation.objects.filter(part__assignment=assignment))
    works = {
        variant: [
            *(slipped_work(worksheet, variant, rng) for _ in range(checks - 1)),
            honest_work(worksheet, variant, rng),
        ]
        for variant in sorted({allocation.variant for allocation in held})
    }
    submissions = (
        Submission(allocation=allocation, number=number, variant=allocation.variant, answers=dict(work.answers))
        for allocation in held
        for number, work in enumerate(works[allocation.variant], 1)
    )
    while batch := list(islice(submissions, 500)):
        Submission.objects.bulk_create(batch)


def analyse() -> None:
    """PostgreSQL gathers its statistics by itself within a minute, which a benchmark does not wait for."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE")
