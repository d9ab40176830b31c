"""Marks a whole work."""

from collections.abc import Mapping, Sequence
from itertools import islice, product

from grading.marking._pass import judge_work
from grading.marking._precheck import with_doubts
from grading.marking._scoring import score
from grading.marking._short_cuts import SHORT_CUTS, ShortCut
from grading.marking.results import MarkingSettings, Result, Verdict
from grading.marking.rule.plans import Constants
from grading.marking.rule.rough_pi import cells_with_rough_pi
from grading.marking.rule.work import Marking, Work
from grading.marking.slips.search import name_slips
from solver.worksheet import Solution, Worksheet

_DEFAULT_SETTINGS = MarkingSettings()
_MOST_CONSISTENT_CHOICES = 30
"""Each choice of constants marks the work once more, so an author cannot make this cost without end."""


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
    return with_doubts(mark_work(work, settings, earlier, SHORT_CUTS), work, answers)


def mark_work(
    work: Work, settings: MarkingSettings, earlier: Sequence[Mapping[str, str]], short_cuts: Sequence[ShortCut]
) -> Result:
    """With no short cuts, every cell goes through the full rule."""
    best = _judged(work, settings, (), short_cuts)
    for constants in _consistent_choices(work.worksheet):
        if not _misses(best):
            break
        other = _judged(work, settings, constants, short_cuts)
        best = other if _explains_better(other, best) else best
    name_slips(best, earlier)
    return score(best, settings)


def reference_for(worksheet: Worksheet, variant: str, answers: Mapping[str, str]) -> Solution:
    """The reference values for a student's own choices and readings. Cells that these leave open have none."""
    return Work(worksheet, variant, answers).reference


def _judged(work: Work, settings: MarkingSettings, constants: Constants, short_cuts: Sequence[ShortCut]) -> Marking:
    marking = Marking(work, settings.figures, constants)
    judge_work(marking, short_cuts)
    if rough_pi := cells_with_rough_pi(marking):
        marking = Marking(work, settings.figures, constants)
        judge_work(marking, short_cuts, rough_pi)
    return marking


def _with(marking: Marking, *verdicts: Verdict) -> set[str]:
    return {cell for cell, verdict in marking.verdicts.items() if verdict in verdicts}


def _misses(marking: Marking) -> set[str]:
    return _with(marking, Verdict.WRONG, Verdict.TOO_ROUGH)


def _explains_better(new: Marking, old: Marking) -> bool:
    """Fewer misses decide. With as many, fewer carried values do, unless a right value would become a miss.

    Nor may the blame move off a choice, which any constant can fit by chance.
    """
    if len(_misses(new)) != len(_misses(old)):
        return len(_misses(new)) < len(_misses(old))
    is_simpler = len(_with(new, Verdict.CARRIED)) < len(_with(old, Verdict.CARRIED))
    excuses_choice = any(old.work.plan.by_id[cell].step.options for cell in _misses(old) - _misses(new))
    return is_simpler and not excuses_choice and _misses(new).isdisjoint(_with(old, Verdict.RIGHT))


def _consistent_choices(worksheet: Worksheet) -> list[Constants]:
    """The other values of constants that a student may pick, provided that one is used throughout."""
    givens = [given for given in worksheet.givens.values() if given.is_consistent]
    choices = product(*([(), *(((given.id, value),) for value in given.also)] for given in givens))
    return [sum(choice, ()) for choice in islice(choices, 1, _MOST_CONSISTENT_CHOICES)]
