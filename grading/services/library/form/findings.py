"""What a draft comes to while it is being typed: its problems, and the solution of as much of it as is sound."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from grading.services.library.form._layout import Entry, is_table
from grading.services.library.form.origin import DATA_KEYS, STAND_IN
from solver import catalogue
from solver.render import prose_problems
from solver.worksheet import Problem, Solution, Worksheet, WorksheetError, with_sections
from solver.worksheet.building.worksheet import build_worksheet
from solver.worksheet.formulas.effort import effort
from solver.worksheet.problems import Path
from solver.worksheet.selfcheck import check_examples
from solver.worksheet.solving import MOST_DRAWS, layout_of, sample_entries, solve_with
from solver.worksheet.source.assembling import assemble
from solver.worksheet.traps import unit_traps

__all__ = ["Findings", "examine"]

_MOST_ROUNDS = 8
_MOST_EFFORT = 4_000_000
"""This runs in the web process, outside the sandbox, so a draft that may need more operations waits for its check."""
_QUANTITIES = (*DATA_KEYS, "steps")
_FORMULA_KEYS = ("formula", "formulas", "also", "span", "no_value_if", "from_graph", "slips", "rules")


@dataclass
class Findings:
    problems: list[Problem] = field(default_factory=list)
    worksheet: Worksheet | None = None
    """The draft without its faulty parts, and without those that need them."""
    solution: Solution | None = None
    has_steps: bool = True


def examine(data: Entry, variant: str) -> Findings:
    """`variant` is the one to solve, if the draft has it."""
    found, rest = Findings(), json.loads(json.dumps(data))
    removed: set[str] = set()
    for _ in range(_MOST_ROUNDS):
        found.has_steps = bool(rest.get("steps"))
        try:
            whole = rest if found.has_steps else rest | {"steps": {"none_yet": STAND_IN["steps"]["y"]}}
            built = build_worksheet(assemble(whole, catalogue.library()))
            found.worksheet = with_sections(built, built.optional_sections)
            found.problems += unit_traps(found.worksheet)
            found.solution = _solved(found.worksheet, variant)
        except WorksheetError as error:
            found.worksheet = None
            found.problems += [problem for problem in error.problems if not _follows_from(problem, removed)]
            for problem in error.problems:
                _remove(rest, problem.path, removed)
            _remove_dependants(rest, removed)
            continue
        found.problems += [one for one in prose_problems(found.worksheet) if one.details.get("name") not in removed]
        if found.solution and not removed and _effort(found.worksheet, None) * len(built.checks) <= _MOST_EFFORT:
            found.problems += check_examples(found.worksheet)
        break
    if not data.get("steps"):
        found.problems.append(Problem.of("nothing_to_mark", "steps"))
    return found


def _solved(worksheet: Worksheet, variant: str) -> Solution | None:
    variant = variant if variant in worksheet.variants.names else worksheet.variants.names[0]
    if _effort(worksheet, variant) > _MOST_EFFORT:
        return None
    entries = sample_entries(worksheet, variant)
    solution = solve_with(worksheet, variant, entries, layout_of(worksheet, entries))
    solution.raise_failures()
    return solution


def _effort(worksheet: Worksheet, variant: str | None) -> int:
    """For that variant, or for the costliest of those that the checks name."""
    variants = worksheet.variants
    formulas = [(formula, step.table) for step in worksheet.steps.values() for formula in step.formulas]
    formulas += [(formula, None) for given in worksheet.givens.values() if (formula := given.formula)]
    formulas += [(condition, None) for condition in variants.conditions]
    once = sum(effort(formula.tree) * (worksheet.tables[table].rows if table else 1) for formula, table in formulas)
    if not any(map(variants.is_drawn, [variant] if variant else [check.variant for check in worksheet.checks])):
        return once
    return once * (MOST_DRAWS if variants.conditions else 1) * (len(variants.drawn) if variants.are_distinct else 1)


def _follows_from(problem: Problem, removed: set[str]) -> bool:
    """Whether it arose only because a faulty part was taken out."""
    is_of_a_quantity = len(problem.path) > 1 and problem.path[0] in _QUANTITIES
    return bool(removed) and (not is_of_a_quantity or problem.code in ("unknown_name", "too_few_items"))


def _remove(data: Entry, path: Path, removed: set[str]) -> None:
    key = str(path[0]) if path else ""
    entries: Any = data.get(key)
    if key in _QUANTITIES and path[1:] and isinstance(entries, dict):
        if path[2:3] == ("columns",) and path[3:] and path[1] in entries:
            entries, path = entries[path[1]]["columns"], path[2:]
        entries.pop(path[1], None)
        removed.add(str(path[1]))
    elif key in STAND_IN and key != "steps":
        data[key] = STAND_IN[key]
    elif key == "figures" and path[1:] and isinstance(entries, list):
        data[key] = [figure for figure in entries if isinstance(figure, dict) and "picture" in figure][
            : len(entries) - 1
        ]
    elif key == "variants" and path[1:] and isinstance(entries, dict) and path[1] not in ("columns", "rows"):
        entries.pop(path[1], None)
        if path[1] == "drawn":  # Without its conditions or its faulty count, one variant can still be drawn.
            entries["drawn"] = {"count": "1"}
    else:
        data.pop(key, None)
        removed.add(f"{key}:")


def _remove_dependants(data: Entry, removed: set[str]) -> None:
    while needy := [path for path, entry in _entries(data) if not removed.isdisjoint(_words_in(entry))]:
        for path in needy:
            _remove(data, path, removed)
    variants = data.get("variants")
    if isinstance(variants, dict) and not removed.isdisjoint(columns := variants.get("columns", ())):
        rows = variants.get("rows", {}).items()
        variants["rows"] = {
            name: [cell for one, cell in zip(columns, row, strict=False) if one not in removed] for name, row in rows
        }
        variants["columns"] = [one for one in columns if one not in removed]


def _entries(data: Entry) -> Iterator[tuple[Path, Entry]]:
    for key in _QUANTITIES:
        for name, entry in (data.get(key) or {}).items():
            if key == "steps" and is_table(entry):
                yield from (((key, name, "columns", column), step) for column, step in entry["columns"].items())
            else:
                yield (key, name), entry


def _words_in(entry: Entry) -> list[str]:
    return re.findall(r"[A-Za-z]\w*", " ".join(str(entry.get(key, "")) for key in _FORMULA_KEYS))
