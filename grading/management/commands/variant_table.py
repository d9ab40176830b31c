"""Shows how a table of variants is read."""

import json
from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError

from grading.management._batches import words_of, worksheet_text
from grading.management._tables import aligned, printable, tables_in
from grading.services.library.variant_tables import read_variant_table
from grading.variant_tables.inquiry import Question
from grading.variant_tables.reading import VariantTable
from solver.catalogue import worksheet_ids, worksheet_source
from solver.worksheet import WorksheetError


class Command(BaseCommand):
    help = "Shows how a table of variants is read. Where it must ask, it prints only the questions, and fails."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("worksheet", metavar="WORKSHEET", help="an id in the catalogue, or a YAML file")
        parser.add_argument("table", metavar="TABLE", help="a spreadsheet, DOCX or text file, or - for standard input")
        parser.add_argument("--json", action="store_true", help="print JSON instead of a table")
        parser.add_argument("--answer", action="append", default=[], metavar="KEY=OPTION", help="answers a question")

    def handle(self, *args: Any, **options: Any) -> None:
        name = options["worksheet"]
        answers = dict(answer.rpartition("=")[::2] for answer in options["answer"])
        try:
            text = worksheet_source(name) if name in worksheet_ids() else worksheet_text(name)
            table = read_variant_table(text, tables_in(options["table"], of_numbers=True), answers)
        except WorksheetError as error:
            raise CommandError(words_of(error)) from None
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from None
        if table.open_questions:
            raise CommandError("\n".join(map(_with_answers, table.open_questions)))
        for note in table.notes:
            self.stderr.write(note, self.style.WARNING)
        self.stdout.write(json.dumps(_record(table)) if options["json"] else printable(_plain(table)))


def _with_answers(question: Question) -> str:
    return "\n".join([question.text, *(f'  --answer "{question.key}={key}"  {text}' for key, text in question.options)])


def _record(table: VariantTable) -> dict[str, Any]:
    rows = {
        name: [value if given.options else json.loads(value) for given, value in zip(table.columns, row, strict=True)]
        for name, row in table.rows.items()
    }
    return {"columns": [given.id for given in table.columns], "rows": rows}


def _plain(table: VariantTable) -> str:
    headings = [f"{given.id}, {given.unit_label}".rstrip(", ") for given in table.columns]
    return aligned([["", *headings], *([name, *row] for name, row in table.rows.items())])
