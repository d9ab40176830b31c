"""The process that `untrusted.check_untrusted` starts. It reads a request as JSON, and prints a report."""

import json
import os
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import asdict
from typing import NoReturn

from grading.marking.marker import mark
from grading.marking.rule.plans import CellPlan
from grading.marking.selfcheck._full_works import costly_works
from grading.marking.selfcheck.selfcheck import check_worksheet
from solver import render
from solver.catalogue import read_worksheet
from solver.worksheet import Cell, Problem, Step, StepKind, Worksheet, WorksheetError, solve
from solver.worksheet.formulas.cell_ids import as_authors_write
from solver.worksheet.selfcheck import check_variant
from solver.worksheet.source.yaml_reader import Document, read_yaml
from solver.worksheet.text import LANGUAGES

_MOST_MEMORY = 2**30
_GLANCE_SECONDS = 0.05


class _Watch:
    """Ends the process once the whole, or one piece of the work, has computed for too long."""

    def __init__(self, seconds: float, piece: float) -> None:
        self._start = self._last = time.process_time()
        self._seconds, self._piece = seconds, piece
        self.stalls = Problem.of("stalls", limit=f"{piece:g}")
        self.document: Document | None = None
        """The file, once it is read, for the lines of its steps."""
        self._too_slow = Problem.of("too_slow", limit=f"{seconds:g}")
        self._seen_at: Counter[Step] = Counter()
        threading.Thread(target=self._keep_watch, daemon=True).start()

    def note_progress(self) -> None:
        self._last = time.process_time()

    def foresee(self, began: float, share_done: float) -> None:
        """Give up now on a stage that, at its present pace, will not end in time."""
        spent = time.process_time() - began
        if spent > self._piece and spent / share_done > self._seconds:
            self._give_up(self._too_slow)

    def _keep_watch(self) -> None:
        while True:
            time.sleep(_GLANCE_SECONDS)
            self._seen_at.update(filter(None, [_step_in_hand()]))
            if time.process_time() - self._last > self._piece:
                self._give_up(self.stalls)
            if time.process_time() - self._start > self._seconds:
                self._give_up(self._too_slow)

    def _give_up(self, problem: Problem) -> NoReturn:
        """The problem is put at the step that has taken most of the time."""
        if self.document and self._seen_at:
            [(step, _glances)] = self._seen_at.most_common(1)
            details = {**problem.details, "slowest": as_authors_write(step.id)}
            problem = self.document.placed(Problem(problem.code, details, step.path))
        _finish([problem])


def _step_in_hand() -> Step | None:
    """The step that the main thread is solving or marking. Read off its stack, so that marking pays nothing for it."""
    frame = sys._current_frames().get(threading.main_thread().ident or 0)
    while frame:
        for value in list(frame.f_locals.values()):
            if isinstance(value, Cell | CellPlan):
                return value.step
        frame = frame.f_back
    return None


def _finish(problems: Iterable[Problem], solved: Iterable[str] = ()) -> NoReturn:
    print(json.dumps({"problems": list(map(asdict, problems)), "solved": list(solved)}), flush=True)
    os._exit(0)  # The watch has to end the main thread too.


def _cap_memory() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # A lower cap is already set, or the system has none.
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))


def _solved(worksheet: Worksheet, watch: _Watch) -> Iterator[str]:
    """The variants up to the first that does not solve."""
    names, began = worksheet.variants.names, time.process_time()
    for count, variant in enumerate(names, 1):
        if check_variant(worksheet, variant):
            return
        watch.note_progress()
        watch.foresee(began, count / len(names))
        yield variant


def _draw(worksheet: Worksheet, variant: str) -> None:
    """The costly parts of the task and of the worked solution."""
    solution = solve(worksheet, variant)
    helps = [item.help for items in (worksheet.steps, worksheet.tables) for item in items.values()]
    sections = [section.text for section in worksheet.sections]
    for text in (worksheet.statement, worksheet.note, *sections, *helps, *worksheet.questions):
        for language in LANGUAGES:
            render.prose_html(worksheet, text, variant, language)
    for figure in worksheet.figures:
        render.figure_svg(worksheet, figure, variant, "uk", solution.values)
    for plot in worksheet.plots:
        render.plot_svg(worksheet, plot, variant, "uk", solution.values, is_solution=True)
    for cell in {cell.step: cell for cell in solution.cells if cell.step.kind is StepKind.COMPUTED}.values():
        render.worked_mathml(solution, cell, "uk")


def _mark_costly_works(worksheet: Worksheet, variant: str, watch: _Watch) -> None:
    stalls = watch.stalls
    if any(table.most_rows > table.rows for table in worksheet.tables.values()):
        watch.stalls = Problem.of("slow_when_full", **stalls.details)
    for answers in costly_works(worksheet, variant):
        watch.note_progress()
        mark(worksheet, variant, answers)
    watch.stalls = stalls


def _try(text: str, watch: _Watch) -> NoReturn:
    try:
        worksheet = read_worksheet(text)
    except WorksheetError as error:
        _finish(error.problems)
    watch.document = read_yaml(text)
    watch.note_progress()
    solved = list(_solved(worksheet, watch))
    if solved:
        _draw(worksheet, solved[0])
        _mark_costly_works(worksheet, solved[0], watch)
    watch.note_progress()
    problems = check_worksheet(worksheet, on_progress=watch.note_progress)
    _finish(watch.document.told_once(problems), solved)


def _main() -> None:
    request = json.load(sys.stdin)
    watch = _Watch(request["seconds"], request["piece"])
    _cap_memory()
    try:
        _try(request["text"], watch)
    except MemoryError:
        _finish([watch.stalls])


if __name__ == "__main__":
    _main()
