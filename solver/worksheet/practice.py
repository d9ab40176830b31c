"""Data to practise on: it is never handed out, and none of its answers is an answer of a variant that is.

Chance aside, two variants share an answer only where the step rests on data that they share. So a practice variant
has values that no other variant can have, and is offered only if every one of its answers depends on them.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from solver.worksheet.model import Cell, StepKind, Tolerance, Worksheet
from solver.worksheet.problems import WorksheetError
from solver.worksheet.solving import (
    Solution,
    common_solution,
    given_amounts,
    given_values,
    sample_entries,
    solve,
    solve_with,
)
from solver.worksheet.source.amounts import Amount

__all__ = ["for_practice", "practice_variants", "shared_answers"]

_NUDGE = 1e-5
_UNMOVED = 1e-12
_ALL_FIGURES = 16
_MOST_COMPARED = 100
_COULD_BE_ACCEPTED = Tolerance(relative=0.002)


@lru_cache(maxsize=256)
def for_practice(worksheet: Worksheet) -> Worksheet:
    """The worksheet with its practice variants made known. The worksheet itself refuses their names."""
    return replace(worksheet, variants=replace(worksheet.variants, knows_practice=True))


@lru_cache(maxsize=1024)
def practice_variants(worksheet: Worksheet, own_variant: str | None = None) -> tuple[str, ...]:
    """The variants of `for_practice(worksheet)` that give nothing away. There may be none.

    With `own_variant`, those are left out too that have an answer near one of that variant's by chance.
    """
    if own_variant is None:
        names = () if worksheet.is_measured else worksheet.variants.practice
        safe = [name for name in names if _is_safe(worksheet, name)]
        by_data = {tuple(given_values(for_practice(worksheet), name).values()): name for name in reversed(safe)}
        return tuple(name for name in safe if name in by_data.values())
    offered = practice_variants(worksheet)
    if not offered:
        return ()
    own = solve(worksheet, own_variant)
    return tuple(name for name in offered if not any(_nearness(solve(for_practice(worksheet), name), own)))


def shared_answers(worksheet: Worksheet, variant: str) -> list[str]:
    """The fields of a practice variant whose answers rest only on data that graded variants have too.

    Raises WorksheetError if the variant does not solve.
    """
    practised = for_practice(worksheet)
    layout, entries = solve(practised, variant).layout, sample_entries(practised, variant)
    amounts = given_amounts(practised, variant)
    stated = {name: amount for name, amount in amounts.items() if not worksheet.givens[name].formula}
    # Each by another amount, or a ratio of two of them would stay as it is.
    nudged = {
        name: Amount(amount.value * (1 + _NUDGE * math.log(place)), amount.unit)
        for place, (name, amount) in enumerate(stated.items(), 2)
        if not _is_graded_value(worksheet, name, amount)
    }
    probe = replace(
        worksheet,
        givens={name: replace(given, figures=_ALL_FIGURES) for name, given in worksheet.givens.items()},
        variants=replace(worksheet.variants, by_digit={}, drawn=range(0), listed={"a": stated, "b": stated | nudged}),
    )
    before, after = (solve_with(probe, name, entries, layout) for name in ("a", "b"))
    return [
        cell.id
        for cell in _answers(before)
        if math.isclose(before.values[cell.id], after.values.get(cell.id, math.nan), rel_tol=_UNMOVED)
    ]


def _is_safe(worksheet: Worksheet, variant: str) -> bool:
    try:
        practice = solve(for_practice(worksheet), variant)
        if not any(_answers(practice)) or shared_answers(worksheet, variant):
            return False
        others = (common_solution(worksheet, other) for other in worksheet.variants.handed_out[:_MOST_COMPARED])
        return not any(_could_pass_for(practice, other) for other in others)
    except WorksheetError:
        return False


def _is_graded_value(worksheet: Worksheet, name: str, amount: Amount) -> bool:
    given = worksheet.givens[name]
    is_allowed = any(math.isclose(amount.si, other) for other in given.also)
    return bool(given.options) or is_allowed or worksheet.variants.can_give(name, amount)


def _answers(solution: Solution) -> Iterator[Cell]:
    """The cells that could give something away. A named choice, a standard size or a row at rest is bound to recur."""
    zeros = [cell for cell in solution.cells if cell.row and solution.values.get(cell.id) == 0]
    at_rest = {(cell.step.table, cell.row) for cell in zeros if cell.step.is_entry}
    for cell in solution.cells:
        is_number = cell.id in solution.values and cell.id not in solution.no_value and not cell.step.is_discrete
        recurs = cell in zeros or (cell.step.table, cell.row) in at_rest
        if cell.step.kind is StepKind.COMPUTED and is_number and not recurs:
            yield cell


def _could_pass_for(practice: Solution, graded: Solution) -> bool:
    """Different data can give the same answers, as when only a ratio of two givens matters."""
    near = list(_nearness(practice, graded))
    return bool(near) and all(near)


def _nearness(practice: Solution, graded: Solution) -> Iterator[bool]:
    """For each answer, whether the graded variant might accept it. Samples in chosen rows are nobody's answers."""
    for cell in _answers(practice):
        is_chosen = cell.step.table and graded.worksheet.tables[cell.step.table].is_chosen
        if not is_chosen and cell.id in graded.values:
            value = graded.values[cell.id]
            reach = _COULD_BE_ACCEPTED.around(value) + (cell.step.tolerance or Tolerance()).around(value)
            yield abs(practice.values[cell.id] - value) <= reach
