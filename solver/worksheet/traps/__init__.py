"""Formulas whose dimensions agree and whose value is still wrong, because of a unit that dimensions cannot see.

They belong to the self-check and not to the loader, so that a stored worksheet goes on meaning what it meant.
"""

from contextlib import suppress

from solver.worksheet.model import Worksheet
from solver.worksheet.problems import Problem, ProblemList, WorksheetError
from solver.worksheet.traps._factors import check_factors
from solver.worksheet.traps._formulas import checked_formulas
from solver.worksheet.traps._temperatures import Scales
from solver.worksheet.traps._turns import check_turns

__all__ = ["unit_traps"]


def unit_traps(worksheet: Worksheet) -> list[Problem]:
    """The first trap in each formula, with what to write in its place."""
    problems, scales = ProblemList(), Scales(worksheet)
    with suppress(WorksheetError):  # The list is full.
        for formula in checked_formulas(worksheet):
            with problems.at(*formula.path):
                check_factors(formula)
                check_turns(formula)
                scales.check(formula)
    return list(problems)
