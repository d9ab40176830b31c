"""Shows how a class list is read."""

import json
import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from grading.management._tables import aligned, printable, tables_in
from grading.rosters.mapping import Field
from grading.rosters.reading import read_roster

_FIELDS = (Field.FAMILY_NAME, Field.GIVEN_NAMES, Field.RECORD_BOOK, Field.EMAIL, Field.GROUP)


class Command(BaseCommand):
    help = "Shows how a class list is read. Warnings go to standard error; a list with errors prints only those."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a spreadsheet, DOCX or text file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print a JSON list instead of a table")

    def handle(self, *args: Any, **options: Any) -> None:
        roster = read_roster(tables_in(options["file"]))
        if roster.errors:
            raise CommandError("\n".join(map(str, roster.errors)))
        for warning in roster.warnings:
            self.stderr.write(str(warning), self.style.WARNING)
        students = [{field.value: getattr(row, field) for field in _FIELDS} for row in roster.rows]
        if options["json"]:
            # A console that lacks some letter gets an escape in its place, which in JSON means the same.
            is_narrow = (sys.stdout.encoding or "utf-8").lower() != "utf-8"
            self.stdout.write(json.dumps(students, ensure_ascii=is_narrow, indent=1))
        else:
            rows = [[str(number), *student.values()] for number, student in enumerate(students, start=1)]
            self.stdout.write(printable(aligned([["№", *(str(field.label) for field in _FIELDS)], *rows])))
