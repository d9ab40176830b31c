"""Backing the database up and restoring it, on SQLite and PostgreSQL alike.

Both use the models as the migrations describe them rather than today's classes. So a database can be backed up before
it is migrated, and an old backup is loaded into the tables of its own day, from which the migrations then lead on.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from importlib.metadata import version
from itertools import islice
from pathlib import Path
from typing import Any

from django.contrib.sessions.models import Session
from django.core.exceptions import ValidationError
from django.core.management import CommandError
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from grading.models import User
from hydro_site import archive
from hydro_site.archive import Manifest

__all__ = ["back_up", "restore"]

_APP = "grading"  # The other apps keep only sign-ins and counts for rate limits.
_BATCH, _BATCH_OF_FILES = 200, 2


def back_up(path: Path) -> Manifest:
    """Write the data as it stands at one moment, while the site goes on working."""
    if path.exists():
        raise CommandError(f"{path} exists already. Name a new file, or a directory.")
    with _snapshot():
        loader = MigrationLoader(connection)
        applied = sorted(name for app, name in loader.applied_migrations if app == _APP)
        if not applied:
            raise CommandError(
                f"The database {connection.settings_dict['NAME']} is empty: there is nothing to back up."
            )
        if _has_unknown(loader, applied):
            raise CommandError("The database is from a later Hydromark. Back it up with that release.")
        with archive.writing(path, version("hydromark"), applied) as writer:
            for name, model in _tables(loader, applied).items():
                columns = [field.attname for field in model._meta.concrete_fields]
                rows = model._base_manager.order_by("pk").values_list(*columns)
                writer.add(name, columns, rows.iterator(_batch_size(model)))
    return writer.manifest


def restore(path: Path, *, replace: bool = False) -> Manifest:
    """Put a backup in place of all the data, or change nothing. The caller then migrates."""
    with archive.reading(path) as reader:
        manifest, loader = reader.manifest, MigrationLoader(None)
        if _has_unknown(loader, manifest.migrations):
            raise archive.made_by_later_release(manifest.release)
        tables = _tables(loader, manifest.migrations)
        if not tables or tables.keys() != manifest.tables.keys():
            raise CommandError(f"{path} is damaged: it does not list the tables of its release.")
        # SQLite changes tables inside a transaction only if its checks of references were put off beforehand.
        with connection.constraint_checks_disabled(), transaction.atomic():
            if not replace and _has_accounts():
                raise CommandError("The database has data. Back it up, then add --replace to put this in its place.")
            _start_afresh(manifest.migrations)
            _load(reader, tables)
    return manifest


def _batch_size(model: type[models.Model]) -> int:
    holds_files = any(isinstance(field, models.BinaryField) for field in model._meta.concrete_fields)
    return _BATCH_OF_FILES if holds_files else _BATCH


@contextmanager
def _snapshot() -> Iterator[None]:
    if connection.vendor == "postgresql":
        with transaction.atomic():
            _execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
        return
    _execute("BEGIN DEFERRED")  # The site's own transactions take the write lock, which would stop every student.
    try:
        yield
    finally:
        _execute("ROLLBACK")


def _has_unknown(loader: MigrationLoader, migrations: Collection[str]) -> bool:
    return any((_APP, name) not in loader.graph.nodes for name in migrations)


def _tables(loader: MigrationLoader, migrations: Collection[str]) -> dict[str, type[models.Model]]:
    state = loader.project_state([(_APP, name) for name in migrations])
    found = state.apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in found if model._meta.app_label == _APP}


def _has_accounts() -> bool:
    return User._meta.db_table in connection.introspection.table_names() and User.objects.exists()


def _start_afresh(migrations: Collection[str]) -> None:
    """Leave empty tables as they were after `migrations`, and nobody signed in."""
    present = connection.introspection.table_names()
    with connection.schema_editor() as editor:
        for name in present:
            if name.startswith(f"{_APP}_"):
                editor.execute(editor.sql_delete_table % {"table": editor.quote_name(name)})
    if Session._meta.db_table in present:
        Session.objects.all().delete()
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    recorder.migration_qs.filter(app=_APP).delete()
    executor = MigrationExecutor(connection)
    # Only the last ones are targets: Django takes an earlier target for a wish to migrate back to it.
    wanted = {(_APP, name) for name in migrations}
    earlier = {parent.key for key in wanted for parent in executor.loader.graph.node_map[key].parents}
    executor.migrate(sorted(wanted - earlier))


def _load(reader: archive.Reader, tables: dict[str, type[models.Model]]) -> None:
    if connection.vendor == "postgresql":  # A migration that adds a reference has it checked at once from then on.
        _execute("SET CONSTRAINTS ALL DEFERRED")
    try:
        for name, model in tables.items():
            _insert(model, reader.manifest.tables[name].columns, reader.rows(name))
        connection.check_constraints()
    except (DataError, IntegrityError, ValidationError, KeyError, TypeError, ValueError) as error:
        cause = str(error).splitlines()[0]
        raise CommandError(
            f"The backup holds data that the database refuses, so nothing is changed: {cause}"
        ) from error
    for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
        _execute(statement)


def _insert(model: type[models.Model], columns: list[str], rows: Iterator[list[Any]]) -> None:
    """Not `bulk_create`, which would stamp today's date on fields that set their own."""
    by_name = {field.attname: field for field in model._meta.concrete_fields}
    fields, quote = [by_name[name] for name in columns], connection.ops.quote_name
    names, slots = ", ".join(quote(str(field.column)) for field in fields), ", ".join(["%s"] * len(fields))
    prepared = (
        [field.get_db_prep_save(field.to_python(value), connection) for field, value in zip(fields, row, strict=True)]
        for row in rows
    )
    with connection.cursor() as cursor:
        while batch := list(islice(prepared, _batch_size(model))):
            cursor.executemany(f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({slots})", batch)


def _execute(statement: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(statement)
