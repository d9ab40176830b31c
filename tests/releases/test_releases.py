"""What each release left behind must still open. Both were made on SQLite, so on PostgreSQL this also moves a site."""

import gzip
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path

import pytest
from django.core.management import call_command
from django.urls import reverse

from grading.models import Allocation, Course
from grading.services.checks import drafts
from grading.services.grades.grade_sheets import grade_sheet
from grading.services.regrades import proposals
from hydro_site import archive
from tests.builders import RIGHT, make_course, submit
from tests.grading.views.scene import client_of
from tests.processes import hydromark

HERE = Path(__file__).parent
# The name, the points in each assignment, the total, and that out of 100.
GRADE_SHEETS = {
    # The course has 15 + 10 + 80 points.
    "1.0.0": [
        # A right coursework, less 10% for lateness.
        ("Бондар", [None, None, 72], 72, 69),
        # Three steps of four in 10 points, 4 for the defence and 0.25 taken off; a right lab.
        ("Шевченко", [Decimal("11.25"), 10, None], Decimal("21.25"), 20),
    ],
    # The course has 17 + 10 + 40 + 80 points.
    "1.1.0": [
        # Excused from the lab, so out of 137; a typed exam, and the late coursework.
        ("Бондар", [None, None, Decimal("31.5"), 72], Decimal("103.5"), 76),
        # 7.5 + 4, 1.5 for conclusions, and 0.25 taken off before those made the maximum 17/15 as large.
        # The coursework has nothing right, and the upgrade keeps the hidden exam in the maximum.
        ("Шевченко", [Decimal("12.72"), 10, None, 0], Decimal("22.72"), 15),
    ],
}


def figures(course):
    return [(r.family_name, [c.points for c in r.cells], r.total, r.total_100) for r in grade_sheet(course).rows]


def test_this_release_has_left_its_files():
    assert version("hydromark") in GRADE_SHEETS, "Run python -m tests.releases.make"


@pytest.mark.parametrize("release", [release for release in GRADE_SHEETS if release != "1.0.0"])
def test_its_backup_has_a_row_in_every_table_that_is_new(release):
    def counts(release):
        with archive.reading(HERE / release / "backup.zip") as reader:
            return {name: table.rows for name, table in reader.manifest.tables.items()}

    first = counts("1.0.0")
    assert [name for name, count in counts(release).items() if not count and name not in first] == []


@pytest.mark.parametrize("release", GRADE_SHEETS)
def test_its_database_is_migrated(release, transactional_db, tmp_path):
    packed = HERE / release / "hydromark.sqlite3.gz"
    (tmp_path / packed.stem).write_bytes(gzip.decompress(packed.read_bytes()))
    for command in (["migrate", "--skip-checks"], ["backup", tmp_path / "migrated.zip"]):
        done = hydromark(*command, HYDROMARK_DATA_DIR=tmp_path)
        assert done.returncode == 0, done.stderr
    call_command("restore", tmp_path / "migrated.zip")
    assert figures(Course.objects.get()) == GRADE_SHEETS[release]


@pytest.mark.parametrize("release", GRADE_SHEETS)
def test_its_backup_is_restored_and_the_course_goes_on(release, transactional_db):
    call_command("restore", HERE / release / "backup.zip")
    course = Course.objects.get()
    assert figures(course) == GRADE_SHEETS[release]
    for assignment in course.assignments.all():
        proposals.run(course.instructors.get(), assignment)
    assert figures(course) == GRADE_SHEETS[release]

    for allocation in Allocation.objects.filter(enrolment__isnull=False, submissions__isnull=False):
        page = client_of(allocation.enrolment.user).get(reverse("student:work", args=[allocation.pk]))
        assert all(text in page.text for text in drafts.get_draft(allocation).answers.values())
    check = submit(course.enrolments.get(family_name="Шевченко"), course.assignments.first(), RIGHT).submission
    assert (check.number, check.mark.score, make_course(course.instructors.get()).pk) == (2, 1, course.pk + 1)
