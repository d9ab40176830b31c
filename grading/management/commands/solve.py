"""Prints answer keys."""

import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from grading.management._batches import (
    LineError,
    Request,
    add_own_worksheets_argument,
    answer_lines,
    words_of,
    worksheet_text,
)
from grading.marking import Level, precheck, read_field
from grading.marking.numbers import Reading
from grading.wording import notice_words
from solver.catalogue import get_worksheet, read_worksheet, worksheet_ids
from solver.worksheet import Solution, StepKind, WorksheetError, given_amounts, solve
from solver.worksheet.model import Quantity
from solver.worksheet.units import Unit


class Command(BaseCommand):
    help = "Prints the answer key of a worksheet, or with --batch one JSON key for each line of a file."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        source = parser.add_mutually_exclusive_group(required=True)
        source.add_argument("worksheet", nargs="?", metavar="WORKSHEET", help="an id in the catalogue, or a YAML file")
        source.add_argument("--batch", metavar="FILE", help="JSON lines whose answers give chosen and measured values")
        parser.add_argument("--variant", help="by default the example, or else the first")
        parser.add_argument("--json", action="store_true", help="print JSON instead of a table")
        add_own_worksheets_argument(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["batch"]:
            answer_lines(self, options["batch"], options["worksheet_file"], lambda request: _key(_solved(request)))
            return
        name = options["worksheet"]
        try:
            is_file = name not in worksheet_ids() and Path(name).suffix.lower() in (".yaml", ".yml")
            worksheet = read_worksheet(worksheet_text(name)) if is_file else get_worksheet(name)
            variant = worksheet.variants.names[0] if options["variant"] is None else options["variant"]
            key = _key(solve(worksheet, variant))
        except WorksheetError as error:
            raise CommandError(words_of(error)) from None
        self.stdout.write(json.dumps(key) if options["json"] else _table(key))


def _solved(request: Request) -> Solution:
    fields = request.worksheet.fields
    supplied = {
        name: text
        for name, text in request.answers.items()
        if fields[name].step.is_entry or fields[name].step.is_discrete
    }
    refusals = [
        f"{notice.field}: {notice_words(request.worksheet, notice)}"
        for notice in precheck(request.worksheet, request.variant, supplied)
        if notice.level is Level.REFUSED or (notice.level is Level.UNREADABLE and fields[notice.field].step.is_entry)
    ]
    if refusals:
        raise LineError(" ".join(refusals))
    readings = {name: read_field(fields[name].step, text) for name, text in supplied.items()}
    return solve(request.worksheet, request.variant, {n: r.si for n, r in readings.items() if isinstance(r, Reading)})


def _key(solution: Solution) -> dict[str, Any]:
    worksheet = solution.worksheet
    amounts = given_amounts(worksheet, solution.variant)
    steps = {cell: _value(step, solution.values[cell], step.unit) for cell, step, _ in solution.cells}
    for cell, step, _ in solution.cells:
        if step.kind is not StepKind.COMPUTED:
            steps[cell]["input"] = step.kind.value
        elif cell in solution.no_value:
            steps[cell]["no_value"] = True
    return {
        "worksheet": worksheet.id,
        "variant": solution.variant,
        "givens": {name: _value(worksheet.givens[name], amount.si, amount.unit) for name, amount in amounts.items()},
        "steps": steps,
    }


def _value(quantity: Quantity, si: float, unit: Unit) -> dict[str, Any]:
    if not quantity.options:
        return {"value": float(f"{unit.from_si(si):.15g}"), "unit": "" if unit.code == "1" else unit.code, "si": si}
    option = quantity.option_of(si)
    return {"value": option, "unit": "", "si": quantity.options[option].value if option else None}


def _table(key: dict[str, Any]) -> str:
    width = max(map(len, [*key["givens"], *key["steps"]]))
    lines = [f"{key['worksheet']}, variant {key['variant']}"]
    for part in ("givens", "steps"):
        lines += ["", part.capitalize()]
        for name, entry in key[part].items():
            value = "none" if entry.get("no_value") else entry["value"]
            text = f"{value:.6g}" if isinstance(value, float) else value
            remark = f"  (a sample: {entry['input']} by the student)" if "input" in entry else ""
            lines.append(f"  {name:<{width}}  {text} {entry['unit']}".rstrip() + remark)
    return "\n".join(lines)
