"""Checks worksheet files."""

from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from grading.management._batches import worksheet_text
from grading.marking.selfcheck import check_source
from grading.marking.selfcheck.untrusted import check_untrusted
from grading.wording import describe
from solver.catalogue import worksheet_ids, worksheet_source
from solver.worksheet import Problem, WorksheetError


class Command(BaseCommand):
    help = "Checks worksheets: schema, dimensions, every variant, the file's own checks, and simulated students."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="*", metavar="FILE", help="YAML files or catalogue ids; by default all ids")

    def handle(self, *args: Any, **options: Any) -> None:
        names = options["files"] or worksheet_ids()
        failed = 0
        for name in names:
            problems = _problems(name)
            failed += bool(problems)
            for words in map(describe, problems) if problems else ["ok"]:
                self.stdout.write(f"{name}: {words}")
        if failed:
            raise CommandError(f"{failed} of {len(names)} worksheets have problems.")


def _problems(name: str) -> list[Problem]:
    if name in worksheet_ids():
        return check_source(worksheet_source(name))
    try:
        return list(check_untrusted(worksheet_text(name)).problems)
    except WorksheetError as error:
        return list(error.problems)
