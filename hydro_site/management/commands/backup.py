from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.db import connection
from django.utils import timezone

from hydro_site import backups
from hydro_site.management.base import SiteCommand


class Command(SiteCommand):
    help = "Write all the site's data to one file. The site may be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("path", type=Path, help="a new file, or a directory in which to make one named by the time")

    def handle(self, *args: Any, path: Path, **options: Any) -> None:
        if path.is_dir():
            path /= f"hydromark-{timezone.now():%Y-%m-%d-%H%M%S}.zip"
        try:
            manifest = backups.back_up(path)
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
        self.say(f"Backed up {manifest.row_count:,} rows of {connection.settings_dict['NAME']} to", str(path))
