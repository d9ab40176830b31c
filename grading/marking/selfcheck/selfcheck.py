"""The whole check of a worksheet: it reads well, every variant solves, and marking it is fair and sharp."""

from collections.abc import Callable, Iterator
from itertools import cycle, islice
from random import Random

from grading.marking.marker import mark, reference_for
from grading.marking.results import MarkingSettings, Verdict
from grading.marking.simulation import Habits, SimulatedWork, honest_work, sensitivity, slipped_work
from solver.catalogue import read_worksheet
from solver.render import prose_problems
from solver.worksheet import Problem, Step, StepKind, Worksheet, WorksheetError, with_sections
from solver.worksheet.selfcheck import check_examples, check_variant
from solver.worksheet.source.yaml_reader import read_yaml
from solver.worksheet.traps import unit_traps

_HONEST_STUDENTS = 100
_SLIP = 0.05
_SMALL_DIFFERENCE = 15
"""Inputs known to 0.1% leave a value that magnifies their errors this much too loose to show a slip of 5%."""
_MOST_FAILING_VARIANTS = 5


def check_source(text: str) -> list[Problem]:
    """Everything wrong with the text of a worksheet file, each problem with its line."""
    try:
        problems = check_worksheet(read_worksheet(text))
    except WorksheetError as error:
        return list(error.problems)
    return read_yaml(text).told_once(problems) if problems else []


def check_worksheet(worksheet: Worksheet, *, on_progress: Callable[[], None] = lambda: None) -> list[Problem]:
    """Everything wrong with a worksheet that loads. `on_progress` follows each piece of work."""
    worksheet = with_sections(worksheet, worksheet.optional_sections)
    problems = [*prose_problems(worksheet), *unit_traps(worksheet), *check_examples(worksheet)]
    for stage in (_solving_problems, _marking_problems):
        found: dict[tuple[str, object], Problem] = {}
        for problem in stage(worksheet):
            on_progress()
            if problem:
                found.setdefault((problem.code, problem.path), problem)
        if found:
            return [*problems, *found.values()]
    return problems


def blamed(worksheet: Worksheet, variant: str, work: SimulatedWork, figures: int = 4) -> set[str]:
    """The fields of a simulated work that were typed, and were marked neither right nor carried."""
    result = mark(worksheet, variant, work.answers, MarkingSettings(figures))
    passing = (Verdict.RIGHT, Verdict.CARRIED) if work.slipped else (Verdict.RIGHT,)
    return {cell for cell, text in work.answers.items() if text and result.verdicts[cell] not in passing}


def _solving_problems(worksheet: Worksheet) -> Iterator[Problem | None]:
    """Like the next, it yields None after each piece of work, so that the caller can watch its progress."""
    failing = 0
    for variant in worksheet.variants.names:
        problems = check_variant(worksheet, variant)
        yield from (*problems, None)
        failing += bool(problems)
        if failing == _MOST_FAILING_VARIANTS:
            return


def _marking_problems(worksheet: Worksheet) -> Iterator[Problem | None]:
    rng = Random(0)
    variants = cycle(worksheet.variants.names)
    for index, variant in enumerate(islice(variants, _HONEST_STUDENTS)):
        figures = 5 if index % 3 == 2 else 4
        work = honest_work(worksheet, variant, rng, figures)
        failed = blamed(worksheet, variant, work, figures)
        first = next((cell for cell in work.answers if cell in failed), None)
        yield _problem("honest_student_fails", worksheet, first, variant, work) if first else None
    for step, variant in zip(worksheet.steps.values(), variants, strict=False):
        if step.kind is StepKind.COMPUTED:
            yield _slip_problem(worksheet, variant, step, rng)


def _slip_problem(worksheet: Worksheet, variant: str, step: Step, rng: Random) -> Problem | None:
    """A slip one way may land on another valid method, so only a miss both ways is a fault."""
    for size in (_SLIP, -_SLIP):
        work = slipped_work(worksheet, variant, rng, size, habits=Habits(), steps=[step.id], signed=True)
        if not work.slipped:
            return None
        cell, failed = work.slipped[0], blamed(worksheet, variant, work)
        if others := sorted(failed - {cell}):
            return _problem("slip_spreads", worksheet, others[0], variant, work, slipped=cell)
        if failed or _is_too_loose(worksheet, variant, work):
            return None
    return _problem("slip_missed", worksheet, cell, variant, work)


def _is_too_loose(worksheet: Worksheet, variant: str, work: SimulatedWork) -> bool:
    reference, cell = reference_for(worksheet, variant, work.answers), worksheet.fields[work.slipped[0]]
    value, tolerance = reference.values[cell.id], cell.step.tolerance
    if tolerance and tolerance.around(value) > 0.8 * _SLIP * abs(value):
        return True
    return not cell.step.options and sensitivity(reference, cell) > _SMALL_DIFFERENCE


def _problem(code: str, worksheet: Worksheet, cell: str, variant: str, work: SimulatedWork, **more: str) -> Problem:
    return Problem.of(
        code, *worksheet.fields[cell].step.path, name=cell, variant=variant, text=work.answers[cell], **more
    )
