"""Marks a whole work."""

from collections.abc import Mapping, Sequence
from itertools import islice, product

from grading.marking._pass import judge_work
from grading.marking._plans import Constants
from grading.marking._roughness import cells_with_rough_pi
from grading.marking._scoring import score
from grading.marking._work import Marking, Work
from grading.marking.results import MarkingSettings, Result, Verdict
from solver.worksheet import Solution, Worksheet

_DEFAULT_SETTINGS = MarkingSettings()
_MOST_CONSISTENT_CHOICES = 30


def mark(
    worksheet: Worksheet,
    variant: str,
    answers: Mapping[str, str],
    settings: MarkingSettings = _DEFAULT_SETTINGS,
    earlier: Sequence[Mapping[str, str]] = (),
) -> Result:
    """Mark the text typed in each field. Only an unknown variant raises; unknown field ids are ignored.

    `earlier` holds the answers of the student's earlier checks. They can improve a hint, and never change a verdict.
    """
    work = Work(worksheet, variant, answers)
    best = _judged(work, settings, (), earlier)
    for constants in _consistent_choices(worksheet):
        if not _misses(best):
            break
        best = min(best, _judged(work, settings, constants, earlier), key=_blame)
    return score(best, settings)


def reference_for(worksheet: Worksheet, variant: str, answers: Mapping[str, str]) -> Solution:
    """The reference values for a student's own choices and readings. Cells that these leave open have none."""
    return Work(worksheet, variant, answers).reference


def _judged(
    work: Work, settings: MarkingSettings, constants: Constants, earlier: Sequence[Mapping[str, str]]
) -> Marking:
    marking = Marking(work, settings.figures, constants)
    judge_work(marking, earlier)
    if rough_pi := cells_with_rough_pi(marking):
        marking = Marking(work, settings.figures, constants)
        judge_work(marking, earlier, rough_pi)
    return marking


def _misses(marking: Marking) -> int:
    return sum(verdict in (Verdict.WRONG, Verdict.TOO_ROUGH) for verdict in marking.verdicts.values())


def _blame(marking: Marking) -> tuple[int, int]:
    """Of two constants that leave as many misses, the student used the one that needs fewer values carried on."""
    return _misses(marking), sum(verdict is Verdict.CARRIED for verdict in marking.verdicts.values())


def _consistent_choices(worksheet: Worksheet) -> list[Constants]:
    """The other values of constants that a student may pick, provided that one is used throughout."""
    givens = [given for given in worksheet.givens.values() if given.is_consistent]
    choices = product(*([(), *(((given.id, value),) for value in given.also)] for given in givens))
    return [sum(choice, ()) for choice in islice(choices, 1, _MOST_CONSISTENT_CHOICES)]
