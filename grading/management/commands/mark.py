"""Marks a file of submissions."""

from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from grading.management._batches import Request, add_own_worksheets_argument, answer_lines
from grading.marking import Diagnosis, Level, MarkingSettings, Verdict, diagnose, mark, precheck
from grading.marking.results import FIGURES
from grading.wording import hint_for, notice_words

_PLAIN = {verdict: {"verdict": verdict.value, "slip": None} for verdict in Verdict}


class Command(BaseCommand):
    help = "For each JSON line of FILE prints its score and a verdict on each step."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        defaults = MarkingSettings()
        parser.add_argument("file", metavar="FILE", help="one submission a line, or - for standard input")
        parser.add_argument("--figures", type=int, choices=FIGURES, default=defaults.figures)
        parser.add_argument("--carried-credit", type=float, default=defaults.carried_credit, metavar="0..1")
        parser.add_argument("--rough-credit", type=float, default=defaults.rough_credit, metavar="0..1")
        add_own_worksheets_argument(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            settings = MarkingSettings(options["figures"], options["carried_credit"], options["rough_credit"])
        except ValueError as error:
            raise CommandError(str(error)) from None
        answer_lines(self, options["file"], options["worksheet_file"], lambda request: _marked(request, settings))


def _marked(request: Request, settings: MarkingSettings) -> dict[str, object]:
    worksheet, variant, answers, workings = request
    result = mark(worksheet, variant, answers, settings)
    steps: dict[str, dict[str, Any]] = {name: _PLAIN[verdict] for name, verdict in result.verdicts.items()}
    for name in result.notes:
        step = result.step(name)
        steps[name] = {**steps[name], "slip": step.slip, "hint": hint_for(worksheet, name, step)}
        if step.sources:
            steps[name]["sources"] = step.sources
    for name in (name for name in workings if name in steps):
        is_wrong = result.verdicts[name] is Verdict.WRONG
        found = diagnose(worksheet, variant, answers, name, workings[name]) if is_wrong else Diagnosis()
        steps[name] = {**steps[name], "working": found._asdict()}
    output: dict[str, object] = {"score": result.score, "steps": steps}
    if worksheet.is_measured or Verdict.UNREADABLE in result.verdicts.values():
        notices = (
            notice
            for notice in precheck(worksheet, variant, answers)
            if notice.level is not Level.WARNING or worksheet.is_measured
        )
        output["messages"] = {notice.field: notice_words(worksheet, notice) for notice in notices}
    if result.faults:
        output["faults"] = result.faults
    return output
