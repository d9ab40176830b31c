"""How often a simulated student's working gets the right finding, over the whole catalogue.

Each step that a calculator can do is keyed four ways: soundly with a wrong result, with one datum miscopied, with one
operation changed, and as a bare guess of the right value. Usage: python -m benchmarks.workings [--seed N]
"""

import argparse
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

from grading.marking import Diagnosis, Finding, diagnose, reference_for
from grading.marking.rule.fields import numbers_of, read_work
from grading.marking.simulation import Habits, honest_work
from grading.marking.simulation.workings import keyed, with_numbers
from grading.marking.workings.diagnosis import takes_working
from solver.arithmetic import value_of
from solver.catalogue import get_worksheet, worksheet_ids
from solver.worksheet import Cell, Worksheet
from solver.worksheet.formulas.nodes import Call, Node, Number, walk

_CELLS_A_WORKSHEET = 6
_LEAST_SLIP = 0.03
_OTHER_OPERATION = {"*": "/", "/": "*", "+": "-", "-": "+", "^": "*"}


class Case(NamedTuple):
    kind: str
    worksheet: Worksheet
    variant: str
    answers: dict[str, str]
    field: str
    working: str
    expected: Finding | None
    at: str | None = None

    def diagnosis(self) -> Diagnosis:
        return diagnose(self.worksheet, self.variant, self.answers, self.field, self.working)


def cases(worksheet: Worksheet, rng: Random) -> Iterator[Case]:
    variant = rng.choice(worksheet.variants.names)
    answers = dict(honest_work(worksheet, variant, rng, habits=Habits()).answers)
    reference = reference_for(worksheet, variant, answers)
    work = replace(reference, values=reference.values | numbers_of(read_work(worksheet, answers)))
    cells = [cell for cell in work.cells if takes_working(cell) and cell.id in answers and not cell.step.tolerance]
    for cell in rng.sample(cells, min(len(cells), _CELLS_A_WORKSHEET)):
        tree = with_numbers(work, cell)
        right = value_of(tree) if isinstance(tree, Call) and tree.name != "neg" else None
        if tree is None or not right:
            continue
        data = {float(f"{abs(value):.8g}") for value in (*work.givens.values(), *work.values.values())}
        for kind, working, value, expected, at in _mistakes(tree, right, data, rng):
            if value and abs(value / right - 1) > _LEAST_SLIP:
                typed = answers | {cell.id: _typed(cell, value)}
                yield Case(kind, worksheet, variant, typed, cell.id, working, expected, at)


def _mistakes(
    tree: Node, right: float, data: set[float], rng: Random
) -> Iterator[tuple[str, str, float | None, Finding | None, str | None]]:
    yield "keying", keyed(tree, rng), right * rng.uniform(1.1, 3), Finding.ARITHMETIC, None
    numbers = [node for node in walk(tree) if isinstance(node, Number) and node.value in data and node.value > 0]
    if len({number.value for number in numbers}) > 1:
        number = rng.choice(numbers)
        text = f"{number.value * rng.uniform(1.1, 1.9):.4g}"
        miscopied = _with(tree, number, Number(float(text), text))
        yield "number", keyed(miscopied, rng), value_of(miscopied), Finding.NUMBER, text
    if operations := [node for node in walk(tree) if isinstance(node, Call) and node.name in _OTHER_OPERATION]:
        operation = rng.choice(operations)
        changed = _with(tree, operation, Call(_OTHER_OPERATION[operation.name], operation.arguments))
        yield "formula", keyed(changed, rng), value_of(changed), Finding.FORMULA, None
    size = abs(right)
    guesses = [f"{size:.5g}", f"{size * 1000:.5g}/1000", f"2·{size / 2:.6g}", f"√{size**2:.6g}", f"{size:.5g}·1"]
    guesses += [f"{size:.5g}·{number.text}/{number.text}" for number in numbers[:1]]
    yield "guess", rng.choice(guesses), right * 2, None, None


def _with(tree: Node, old: Node, new: Node) -> Node:
    if tree is old:
        return new
    return Call(tree.name, tuple(_with(part, old, new) for part in tree.arguments)) if isinstance(tree, Call) else tree


def _typed(cell: Cell, si: float) -> str:
    return f"{cell.step.unit.from_si(si):.4g}"


def is_right(case: Case, found: Diagnosis) -> bool:
    return found.finding is case.expected and (found.at or "").replace(",", ".") == (case.at or "")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    rng = Random(parser.parse_args().seed)
    total, right, seconds = Counter[str](), Counter[str](), []
    for case in [case for name in worksheet_ids() for case in cases(get_worksheet(name), rng)]:
        start = time.process_time()
        found = case.diagnosis()
        seconds.append(time.process_time() - start)
        total[case.kind] += 1
        right[case.kind] += is_right(case, found)
    for kind, count in total.items():
        print(f"{kind:<8}{right[kind]:>5} of {count:<5}{right[kind] / count:>7.1%}")
    print(
        f"One diagnosis: {1000 * sum(seconds) / len(seconds):.1f} ms on average, {1000 * max(seconds):.0f} ms at most"
    )


if __name__ == "__main__":
    main()
