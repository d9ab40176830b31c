"""Keep a small database and its backup for this release: python -m tests.releases.make

Run it once for each release, and never again for an old one: every later release must open what it left here.
"""

import gzip
import os
import tempfile
from datetime import UTC, datetime
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection

from tests.releases import interface, laws


def fill():
    from grading.lti.services import launches, outbox, platforms
    from grading.models import SigningKey
    from grading.services.checks import defences, drafts, overrides, practice
    from grading.services.grades import excusals, extensions, typed_marks
    from grading.services.hand_ins import marking, works
    from grading.services.hand_ins.asking import update_hand_in
    from grading.services.people import personal_data
    from grading.services.setup import teams
    from tests.builders import make_assignment, make_assistant, make_student, submit
    from tests.grading.views.scene import make_finished_job, make_scene

    scene = make_scene()
    teacher, box, student = scene.instructor, scene.assignment, scene.student
    drafts.save_draft(scene.allocation, {"S": "6,0 м²"})
    defences.draw_questions(teacher, box, student)
    defences.record_defence(teacher, box, student, Decimal(4), "Відповів на два питання")
    overrides.adjust_points(teacher, box, student, Decimal("-0.25"), reason="Неохайний звіт")
    works.deliver(student.user, scene.conclusions, scene.allocation)
    update_hand_in(teacher, scene.conclusions, points=Decimal(2))
    marking.mark(
        teacher, scene.conclusions, scene.allocation, marking.Decision(points=Decimal("1.5"), comment="Стисло")
    )
    late = {"due_at": datetime(2020, 1, 1, tzinfo=UTC), "late_policy": "once", "late_penalty": 10}
    coursework = make_assignment(scene.course, points=80, title="Курсова робота", **late)
    extensions.grant_extension(teacher, coursework, student, days=7, reason="Хвороба")
    submit(scene.classmate, coursework)
    excusals.excuse(teacher, scene.lab, scene.classmate, "Хвороба")
    typed_marks.set_marks(teacher, scene.column, {scene.classmate: Decimal("31.5")})
    erased = make_student(scene.group, "Стус")
    teams.move_to_team(teacher, scene.lab, erased, scene.team)
    extensions.grant_extension(teacher, scene.lab, erased, extra_checks=1)
    personal_data.erase_student(teacher, erased)
    # As an upgrade would leave it: the hidden exam is still in the maximum of a student who has no mark in it.
    earlier = {"sheets": [], "adjustment": None, "max_points": "40", "counts": True}
    scene.column.earlier_grades.create(
        enrolment=student, earlier=earlier, corrected=earlier | {"counts": False}, causes=["hidden_assignment"]
    )
    wrong = submit(student, coursework, {"h_c": "99"}).submission
    practised = practice.find(student.user, wrong.allocation)
    practice.check(practised, practice.save(practised, {"h_c": "2,2"}).answers)
    drafts.save_draft(wrong.allocation, {"working-h_c": "1,5 + 0,8/2"})
    wrong.workings.create(step="h_c", text="1,5 + 0,8/2", finding="number", at="1,5")
    scene.member.enrolment = student
    scene.member.save()
    scene.tied.activities.create(activity_id="1", assignment=box, resource_id=str(box.lineage))
    column = scene.tied.columns.create(assignment=box, label=box.title, maximum=17)
    column.grades.create(member=scene.member, points=Decimal("11.25"), maximum=17)
    platforms.refresh_connected([scene.course.pk])
    outbox.notify(scene.course.pk)
    launches.STATE.use_up({"nonce": "used"})
    # Not a real key, since the fixtures are public.
    SigningKey.objects.create(name="retired", pem="", is_current=False, retired_at=datetime(2020, 1, 1, tzinfo=UTC))
    make_assistant(scene.course)
    make_finished_job(teacher, scene.course)


def main():
    target = Path(__file__).parent / version("hydromark")
    target.mkdir()
    with tempfile.TemporaryDirectory() as directory:
        os.environ.pop("CELERY_BROKER_URL", None)
        os.environ.update(DJANGO_SETTINGS_MODULE="hydro_site.settings", HYDROMARK_DATA_DIR=directory, DATABASE_URL="")
        django.setup()
        call_command("migrate", verbosity=0)
        fill()
        call_command("backup", target / "backup.zip")
        (target / "interface.json").write_text(interface.as_text(interface.offered()), encoding="utf-8")
        (target / "laws.json").write_text(laws.as_text(laws.fingerprints()), encoding="utf-8")
        connection.close()
        (target / "hydromark.sqlite3.gz").write_bytes(gzip.compress(Path(directory, "hydromark.sqlite3").read_bytes()))


if __name__ == "__main__":
    main()
