"""The order in which steps and their cells are solved.

A table is solved column by column. But columns that need each other through the row above, as the rounds of a
successive approximation do, form a loop, which is solved row by row.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from solver.worksheet.formulas.cell_ids import EVERY_ROW, PREVIOUS_ROW, THIS_ROW, cell_id, own_name, row_of, step_id
from solver.worksheet.formulas.formula import Layout
from solver.worksheet.model import Cell, Step
from solver.worksheet.problems import WorksheetError

__all__ = ["cells_in_order", "in_loops", "solving_order"]


def solving_order(steps: Mapping[str, Step]) -> tuple[Step, ...]:
    """The order of the form, except that a step comes after those that it uses. A loop's columns stay together."""
    for step in steps.values():
        # A column may use its own cells in earlier rows, but not the cell itself or the whole column.
        names = (name for formula in (*step.formulas, *step.also) for name in formula.names)
        if any(step_id(name) == step.id and row_of(name) in (None, THIS_ROW, EVERY_ROW) for name in names):
            raise _circle([step.id, step.id], steps)
    reach = {name: _reached(name, steps) for name in steps}
    ordered: dict[str, Step] = {}

    def place(name: str) -> None:
        if name in ordered:
            return
        loop = [other for other in steps if other == name or (other in reach[name] and name in reach[other])]
        for needed in (needed for member in loop for needed in steps[member].needs if needed not in loop):
            place(needed)
        ordered.update((member, steps[member]) for member in _within_a_row(loop, steps))

    for name in steps:
        place(name)
    return tuple(ordered.values())


def _reached(start: str, steps: Mapping[str, Step]) -> set[str]:
    seen: set[str] = set()
    pending = [start]
    while pending:
        fresh = set(steps[pending.pop()].needs) - seen
        seen |= fresh
        pending += fresh
    return seen


def _within_a_row(loop: list[str], steps: Mapping[str, Step]) -> list[str]:
    if len(loop) == 1:
        return loop
    tables = {steps[name].table for name in loop}
    is_in_one_table = len(tables) == 1 and None not in tables
    is_sound = is_in_one_table and not any(_needs_later_rows(steps[name], loop) for name in loop)
    needs = {name: _in_own_row(steps[name]) if is_sound else steps[name].needs for name in loop}
    graph = {name: [other for other in needed if other in loop and other != name] for name, needed in needs.items()}
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        raise _circle(error.args[1][::-1], steps) from None


def _uses(step: Step) -> Iterator[tuple[str, int]]:
    """Each name in the step's methods, with the first row in which that method is used."""
    for row, formula in enumerate(step.formulas, 1):
        yield from ((name, row) for name in formula.names if name not in formula.fixed)
    for formula in (*step.also, *filter(None, [step.no_value_if])):
        yield from ((name, 1) for name in formula.names if name not in formula.fixed)


def _looks_back(name: str, row: int) -> bool:
    place = row_of(name) or ""
    return place == PREVIOUS_ROW or (place.isdecimal() and int(place) < row)


def _in_own_row(step: Step) -> tuple[str, ...]:
    return tuple(step_id(name) for name, row in _uses(step) if not _looks_back(name, row))


def _needs_later_rows(step: Step, loop: list[str]) -> bool:
    inside = ((name, row) for name, row in _uses(step) if step_id(name) in loop)
    return any(row_of(name) not in (THIS_ROW, str(row)) and not _looks_back(name, row) for name, row in inside)


def _circle(names: Sequence[str], steps: Mapping[str, Step]) -> WorksheetError:
    return WorksheetError.of("cycle", *steps[names[0]].path, names=" → ".join(map(own_name, names)))


@lru_cache(maxsize=1024)
def in_loops(steps: tuple[Step, ...]) -> tuple[tuple[Step, ...], ...]:
    """Steps that are in their solving order, with each loop as one group and every other step alone."""
    places = {step.id: place for place, step in enumerate(steps)}
    groups: list[tuple[Step, ...]] = []
    start = end = 0
    for place, step in enumerate(steps):
        end = max(end, place, *(places.get(name, 0) for name in step.needs))
        if end == place:
            groups.append(steps[start : place + 1])
            start = place + 1
    return tuple(groups)


def cells_in_order(steps: tuple[Step, ...], layout: Layout) -> Iterator[Cell]:
    """The cells of steps that are in their solving order, each after those that it uses."""
    for group in in_loops(steps):
        for row in layout[group[0].table] if group[0].table else (None,):
            for step in group:
                yield Cell(cell_id(step.id, row), step, row)
