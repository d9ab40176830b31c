"""Shows how a class list is read."""

import json
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils.translation import gettext as _

from grading.rosters.mapping import Field
from grading.rosters.reading import read_roster
from grading.spreadsheets.limits import MAX_BYTES
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import read_tables

_FIELDS = (Field.FAMILY_NAME, Field.GIVEN_NAMES, Field.RECORD_BOOK, Field.EMAIL, Field.GROUP)


class Command(BaseCommand):
    help = "Shows how a class list is read. Warnings go to standard error; a list with errors prints only those."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a CSV, XLSX, XLS, ODS or text file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print a JSON list instead of a table")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            roster = read_roster(read_tables(_contents(options["file"])))
        except UnreadableError as error:
            raise CommandError(str(error)) from error
        if roster.errors:
            raise CommandError("\n".join(map(str, roster.errors)))
        for warning in roster.warnings:
            self.stderr.write(str(warning), self.style.WARNING)
        students = [{field.value: getattr(row, field) for field in _FIELDS} for row in roster.rows]
        # A console that lacks some letter gets an escape in its place, which in JSON means the same.
        encoding = sys.stdout.encoding or "utf-8"
        if options["json"]:
            self.stdout.write(json.dumps(students, ensure_ascii=encoding.lower() != "utf-8", indent=1))
        else:
            self.stdout.write(_table(students).encode(encoding, "backslashreplace").decode(encoding))


def _contents(name: str) -> bytes:
    """Reads just enough to tell that a file is too large."""
    if name == "-":
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    try:
        with Path(name).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise CommandError(_("Cannot open %(file)s: %(reason)s") % {"file": name, "reason": error.strerror}) from error


def _table(students: list[dict[str, str]]) -> str:
    rows = [["№", *(str(field.label) for field in _FIELDS)]]
    rows += [[str(number), *student.values()] for number, student in enumerate(students, start=1)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
