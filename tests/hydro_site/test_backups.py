import io
import json
import shutil
import sqlite3
import threading
import zipfile
from contextlib import closing
from decimal import Decimal

import pytest
from django.apps import apps
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.db import connection

from grading.models import Course, Submission
from grading.services.checks import drafts, overrides
from grading.services.grades.grade_sheets import grade_sheet
from hydro_site import archive
from tests.builders import RIGHT, make_course, submit
from tests.grading.views.scene import client_of, make_scene
from tests.processes import ROOT, hydromark

MANIFEST = "hydromark-backup.json"
LATER_MIGRATION = """
from django.db import migrations

class Migration(migrations.Migration):
    dependencies = [("grading", "{last}")]
    operations = [
        migrations.RenameField("course", "title", "name"),
        migrations.RunSQL("UPDATE grading_course SET name = name || ' (migrated)'"),
    ]
"""


def run(*arguments):
    output = io.StringIO()
    call_command(*map(str, arguments), stdout=output)
    return output.getvalue()


def everything():
    models = apps.get_app_config("grading").get_models(include_auto_created=True)
    return {model: list(model._base_manager.order_by("pk").values()) for model in models}


def rewritten(path, member, change):
    """A copy with sound checksums, in which one member's text is changed."""
    copy = path.with_name("changed.zip")
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            text = source.read(name).decode()
            target.writestr(name, change(text) if name == member else text)
    return copy


@pytest.fixture
def scene(transactional_db):
    scene = make_scene()
    drafts.save_draft(scene.allocation, {"S": '1\u2028\r\n"6,0" \\ 💧'})
    overrides.adjust_points(scene.instructor, scene.assignment, scene.student, Decimal("-0.25"), reason="Запізнення")
    return scene


@pytest.fixture
def backup(scene, tmp_path):
    run("backup", tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


def test_a_restore_brings_back_every_row_and_the_site_goes_on_from_there(scene, backup):
    before, sheet = everything(), grade_sheet(scene.course)
    submit(scene.student, scene.assignment, RIGHT)
    make_course()
    client_of(scene.instructor)
    run("restore", backup, "--replace")
    assert (everything(), grade_sheet(scene.course)) == (before, sheet)
    assert not Session.objects.exists()
    assert make_course().pk > scene.course.pk
    assert submit(scene.student, scene.assignment, RIGHT).submission.number == 2


def test_a_refused_restore_changes_nothing(scene, backup):
    def spoilt(change):
        backup.with_name("spoilt.zip").write_bytes(change(backup.read_bytes()))
        return backup.with_name("spoilt.zip")

    def refuses(path, words, *flags):
        with pytest.raises(CommandError, match=words):
            run("restore", path, *flags)
        assert everything() == before

    make_course()
    before = everything()
    with zipfile.ZipFile(backup) as file:
        inside = file.getinfo("tables/grading_mark.jsonl").header_offset + 120
    refuses(backup, "add --replace")
    refuses(backup.with_name("missing.zip"), "Cannot read", "--replace")
    for change in (lambda b: b[:-30], lambda b: b"", lambda b: b[:inside] + b"spoilt" + b[inside + 6 :]):
        refuses(spoilt(change), "is damaged", "--replace")
    refuses(rewritten(backup, "tables/grading_mark.jsonl", lambda text: ""), "rows of grading_mark", "--replace")
    for later in ({"format": 2}, {"migrations": ["0001_initial", "9000_later"]}):
        copy = rewritten(backup, MANIFEST, lambda text, later=later: json.dumps(json.loads(text) | later))
        refuses(copy, "later Hydromark", "--replace")
    orphans = rewritten(backup, "tables/grading_group.jsonl", lambda text: text.replace("[", "[9000", 1))
    refuses(orphans, "nothing is changed", "--replace")


def test_a_backup_is_of_one_moment_and_stops_no_student(scene, tmp_path, monkeypatch):
    def check():
        submit(scene.student, scene.assignment, RIGHT)
        connection.close()

    def add_after_a_check(writer, *table):
        if not writer.manifest.tables:
            student = threading.Thread(target=check)
            student.start()
            student.join()
        add(writer, *table)

    add, count = archive.Writer.add, Submission.objects.count()
    monkeypatch.setattr(archive.Writer, "add", add_after_a_check)
    run("backup", tmp_path)
    with archive.reading(next(tmp_path.glob("hydromark-*.zip"))) as reader:
        assert (reader.manifest.tables["grading_submission"].rows, Submission.objects.count()) == (count, count + 1)


def test_a_backup_overwrites_nothing_and_leaves_nothing_half_written(backup, monkeypatch):
    def run_out_of_space(*_):
        raise OSError(28, "No space left on device")

    with pytest.raises(CommandError, match="exists already"):
        run("backup", backup)
    monkeypatch.setattr(archive.Writer, "add", run_out_of_space)
    with pytest.raises(CommandError, match="No space left"):
        run("backup", backup.with_name("second.zip"))
    assert list(backup.parent.iterdir()) == [backup]


def test_a_later_release_restores_it_through_its_migrations(backup, tmp_path):
    migrations = shutil.copytree(ROOT / "grading" / "migrations", tmp_path / "later_migrations")
    last = max(path.stem for path in migrations.glob("0*.py"))
    (migrations / "9000_later.py").write_text(LATER_MIGRATION.format(last=last))
    (tmp_path / "later.py").write_text(
        "from hydro_site.settings import *\nMIGRATION_MODULES['grading'] = 'later_migrations'"
    )
    done = hydromark(
        "restore", backup, DJANGO_SETTINGS_MODULE="later", PYTHONPATH=tmp_path, HYDROMARK_DATA_DIR=tmp_path
    )
    assert done.returncode == 0, done.stderr
    with closing(sqlite3.connect(tmp_path / "hydromark.sqlite3")) as database:
        names = database.execute("SELECT name FROM grading_course").fetchall()
    assert names == [(f"{Course.objects.get().title} (migrated)",)]
