"""Checks that a worksheet solves: every variant, and the file's own checks."""

import math
from collections.abc import Iterator
from decimal import Decimal

from solver.worksheet.model import Step, Worksheet
from solver.worksheet.problems import Problem, ProblemList, WorksheetError, nearest
from solver.worksheet.solving import Solution, solve
from solver.worksheet.source.amounts import last_place, read_amount
from solver.worksheet.source.schema import CheckSpec

__all__ = ["check_examples", "check_variant"]

_ROUNDING = 0.6
_LEAST_WHOLE_FIGURES = 3
_LOOSEST_PADDING = 6e-4
_TIGHTEST_CHECK = 2e-5


def check_variant(worksheet: Worksheet, variant: str) -> list[Problem]:
    """Why the variant does not solve on the sample entries, if it does not."""
    try:
        solve(worksheet, variant)
    except WorksheetError as error:
        return list(error.problems)
    return []


def check_examples(worksheet: Worksheet) -> list[Problem]:
    """Where the solver disagrees with the values under `checks`."""
    problems = ProblemList()
    for index, check in enumerate(worksheet.checks):
        if check.set_aside:
            continue
        with problems.at("checks", index):
            entries = {name: _entry(_step(worksheet, name), text) for name, text in check.answers.items()}
            solution = solve(worksheet, check.variant, entries or None)
            if mismatches := list(_mismatches(solution, check)):
                raise WorksheetError(mismatches)
    return problems


def _entry(step: Step, text: str) -> float:
    return read_amount(text, step.unit, step.unit.factors).si


def _step(worksheet: Worksheet, name: str) -> Step:
    if name not in worksheet.fields:
        raise WorksheetError.of("unknown_name", name=name, nearest=nearest(name, worksheet.fields))
    return worksheet.fields[name].step


def _mismatches(solution: Solution, check: CheckSpec) -> Iterator[Problem]:
    for name, text in check.values.items():
        step = _step(solution.worksheet, name)
        value = solution.values.get(name, math.nan)
        if step.options:
            found = step.option_of(value) or ""
            matches = found == text
        else:
            expected = read_amount(text, step.unit, step.unit.factors)
            found = f"{expected.unit.from_si(value):.7g}"
            matches = abs(expected.unit.from_si(value) - expected.value) <= _allowance(text, expected.value)
        if not matches:
            yield Problem.of("check_differs", "values", name, name=name, expected=text, found=found)


def _allowance(text: str, written: float) -> float:
    """A little over half a unit in the last figure written.

    Zeros at the end may only fill places, so they count up to the third figure of a whole number, and up to about
    the fourth of any other.
    """
    if not written:
        return 0.0 if last_place(text) >= 1 else _ROUNDING * last_place(text)
    figures = Decimal(repr(written)).normalize()
    last_nonzero = 10.0 ** int(figures.as_tuple().exponent)
    if last_place(text) == 1:
        padding = _ROUNDING * 10.0 ** (figures.adjusted() + 1 - _LEAST_WHOLE_FIGURES)
    else:
        padding = _LOOSEST_PADDING * abs(written)
    return max(_ROUNDING * last_place(text), min(_ROUNDING * last_nonzero, padding), _TIGHTEST_CHECK * abs(written))
