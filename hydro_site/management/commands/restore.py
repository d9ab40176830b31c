from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from hydro_site import backups
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Load a backup of this or an earlier release, made in either mode. Stop the site first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="a file that `backup` wrote")
        parser.add_argument("--replace", action="store_true", help="delete the data that the database has now")

    def handle(self, *args: Any, path: Path, replace: bool, **options: Any) -> None:
        try:
            manifest = backups.restore(path, replace=replace)
        except OSError as error:
            raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
        self.migrate()
        self.say(f"Restored {manifest.row_count:,} rows as they were at {manifest.created_at:%Y-%m-%d %H:%M} UTC.")
