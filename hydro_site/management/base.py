"""The base of the commands that work on the site's database."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import translation

__all__ = ["SiteCommand"]


class SiteCommand(BaseCommand):
    """Speaks English, and reports a refusal or an unreachable database in one line."""

    requires_system_checks: list[str] = []

    def execute(self, *args: Any, **options: Any) -> Any:
        with translation.override("en"):
            try:
                return super().execute(*args, **options)
            except ValidationError as error:
                raise CommandError(" ".join(error.messages)) from error
            except OperationalError as error:
                raise CommandError(f"The database cannot be used: {str(error).splitlines()[0]}") from error

    def migrate(self) -> None:
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0, skip_checks=True)

    def say(self, *lines: str) -> None:
        self.stdout.write("\n".join(lines))
        self.stdout.flush()
