"""Simulated students for any worksheet: honest ones, and ones who make a slip and carry it on.

They do their own plain arithmetic, and use none of the marker's intervals.
"""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from random import Random
from typing import Self

from grading.marking.simulation.calculator import Jotting, calculate, to_figures
from grading.marking.simulation.entries import random_entries
from solver.worksheet import Cell, Solution, Step, StepKind, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id, step_id
from solver.worksheet.formulas.nodes import PI, Call, Node, option_code, walk
from solver.worksheet.ordering import cells_in_order, in_loops
from solver.worksheet.solving import layout_of, solve_with

_STUCK = (ArithmeticError, ValueError, KeyError)
_CAREFUL_ABOVE = 2.4
"""A student who was warned of a small difference does not round a term whose error it magnifies more than this."""
_GRAPH_ACCURACY = 0.8
"""Of a step's own tolerance."""


class Carrying(StrEnum):
    WRITTEN = "written"
    CALCULATOR = "calculator"
    MIXED = "mixed"


@dataclass(frozen=True)
class Habits:
    figures: int = 4
    truncates: bool = False
    carries: Carrying = Carrying.WRITTEN
    rounds_working_values: bool = False
    varies_methods: bool = False
    gap_share: float = 0.0
    decimal_mark: str = ","
    pi: float = math.pi
    reads_like_samples: bool = False
    """Whether a lab's readings stay near the file's samples, as on one real rig, or roam their plausible ranges."""

    @classmethod
    def at_random(cls, rng: Random, required_figures: int = 4) -> Self:
        return cls(
            figures=required_figures + rng.randint(0, 1),
            truncates=rng.random() < 0.5,
            carries=rng.choice(list(Carrying)),
            rounds_working_values=rng.random() < 0.5,
            varies_methods=rng.random() < 0.5,
            gap_share=rng.choice((0, 0, 0.05, 0.3)),
            decimal_mark=rng.choice(",."),
        )


@dataclass(frozen=True)
class SimulatedWork:
    answers: dict[str, str]
    habits: Habits
    slipped: tuple[str, ...] = ()


def honest_work(
    worksheet: Worksheet, variant: str, rng: Random, figures: int = 4, habits: Habits | None = None
) -> SimulatedWork:
    """A work without a mistake, to `figures` figures or one more. With random habits it may have gaps."""
    student = _Student(worksheet, variant, rng, habits or Habits.at_random(rng, figures))
    return SimulatedWork(student.work({}), student.habits)


def slipped_work(
    worksheet: Worksheet,
    variant: str,
    rng: Random,
    size: float = 0.05,
    count: int = 1,
    *,
    figures: int = 4,
    habits: Habits | None = None,
    steps: Collection[str] | None = None,
    signed: bool = False,
) -> SimulatedWork:
    """A work in which `count` values are off by the share `size`, and later steps follow from them faithfully.

    The values are picked at random, from `steps` if given. Each is too high or too low at random, unless `signed`.
    In a choice step the slip is another option. With random habits the work has no gaps.
    """
    student = _Student(worksheet, variant, rng, habits or replace(Habits.at_random(rng, figures), gap_share=0))
    solution = student.reference
    candidates = [
        cell.id
        for cell in solution.cells
        if cell.step.kind is StepKind.COMPUTED
        and solution.values.get(cell.id)
        and (steps is None or cell.step.id in steps)
    ]
    picked = rng.sample(candidates, min(count, len(candidates)))
    answers = student.work({cell: size * (1 if signed else rng.choice((1, -1))) for cell in picked})
    return SimulatedWork(answers, student.habits, tuple(cell for cell in picked if cell in answers))


def sensitivity(solution: Solution, cell: Cell) -> float:
    """How many times a cell magnifies the relative errors of the earlier computed values that it uses."""
    program = cell.step.formula_in(cell.row).program(cell.row, solution.layout)
    values = {**solution.givens, **{name: solution.values[cell_id(name, cell.row)] for name in program.inputs}}
    computed = (name for name in program.inputs if _is_rounded(solution.worksheet.steps, name))
    nudge = 1e-7
    try:
        plain = calculate(program.tree, values)
        changes = (calculate(program.tree, values | {name: values[name] * (1 - nudge)}) - plain for name in computed)
        return float(sum(map(abs, changes)) / abs(plain) / nudge)
    except _STUCK:
        return math.inf


def _is_rounded(steps: Mapping[str, Step], name: str) -> bool:
    step = steps[step_id(name)]
    return step.kind is StepKind.COMPUTED and not step.is_discrete


class _Student:
    def __init__(self, worksheet: Worksheet, variant: str, rng: Random, habits: Habits) -> None:
        self.habits = habits
        self._rng = rng
        self._has_slipped = False
        entries = random_entries(worksheet, variant, rng, near_samples=habits.reads_like_samples)
        self.reference = solve_with(worksheet, variant, entries, layout_of(worksheet, entries))
        self._values = {**self.reference.givens, PI: habits.pi}
        for given in worksheet.givens.values() if habits.varies_methods else ():
            self._values[given.id] = rng.choice((self._values[given.id], *given.also))

    def work(self, slips: Mapping[str, float]) -> dict[str, str]:
        answers: dict[str, str] = {}
        for group in in_loops(self.reference.worksheet.solving_order):
            # One method and one way of working serve a whole column.
            ways = {step: self._way_of_working(step) for step in group}
            for cell in cells_in_order(group, self.reference.layout):
                step = cell.step
                try:
                    text = self._fill(cell, *ways[step], slips.get(cell.id))
                except _STUCK:
                    continue
                is_gap = not step.is_entry and cell.id not in slips and self._rng.random() < self.habits.gap_share
                if step.kind is not StepKind.GIVEN and not is_gap:
                    answers[cell.id] = text
        return answers

    def _way_of_working(self, step: Step) -> tuple[int, float | None]:
        """Which method is used, and which part of it is jotted down."""
        method = self._rng.randrange(len(step.also) + 1) if self.habits.varies_methods else 0
        return method, self._rng.random() if self.habits.rounds_working_values else None

    def _fill(self, cell: Cell, method: int, jotted: float | None, slip: float | None) -> str:
        """Work a cell out, keep what is carried on, and give the text to type."""
        step = cell.step
        if step.kind is not StepKind.COMPUTED or cell.id in self.reference.no_value:
            value = self._values[cell.id] = self.reference.values[cell.id]
            return (step.option_of(value) or "") if step.options else self._typed(f"{step.unit.from_si(value):.12g}")
        value = self._calculate(cell, method, jotted)
        self._has_slipped |= bool(slip)
        if step.options:
            others = [option for option in step.options if option_code(option) != value]
            option = self._rng.choice(others) if slip else step.option_of(value) or ""
            self._values[cell.id] = option_code(option)
            return option
        if slip:
            value *= 1 + slip
        elif step.tolerance:
            value += step.tolerance.around(value) * self._rng.uniform(-_GRAPH_ACCURACY, _GRAPH_ACCURACY)
        written = to_figures(step.unit.from_si(value), self.habits.figures, truncate=self.habits.truncates)
        carries = self.habits.carries
        keeps_written = self._rng.random() < 0.5 if carries is Carrying.MIXED else carries is Carrying.WRITTEN
        self._values[cell.id] = step.unit.to_si(float(written)) if keeps_written else value
        is_plain = -5 < written.adjusted() < self.habits.figures + 2
        return self._typed(f"{written:f}" if is_plain else f"{written:e}".replace("e", self._rng.choice(("e", "·10^"))))

    def _typed(self, number: str) -> str:
        return number.replace(".", self.habits.decimal_mark)

    def _calculate(self, cell: Cell, method: int, jotted: float | None) -> float:
        formula = (cell.step.formula_in(cell.row), *cell.step.also)[method]
        program = formula.program(cell.row, self.reference.layout)
        cells = {name: cell_id(name, cell.row) for name in (*program.fixed, *program.inputs)}
        values = {name: self._values[cell] for name, cell in cells.items() if cell in self._values}
        try:
            value = float(calculate(program.tree, values))
        except _STUCK:
            if method:
                return self._calculate(cell, 0, jotted)
            if self._has_slipped:
                raise
            # Rounding has crossed the edge of a root's domain, as with a ratio of 1.0002, and the student sees why.
            return self.reference.values[cell.id]
        if not math.isfinite(value):
            raise OverflowError
        if jotted is None or cell.step.is_discrete or not value:
            return value
        return self._with_working_value(program.tree, values, jotted, value)

    def _with_working_value(self, tree: Node, values: Mapping[str, float], jotted: float, exact: float) -> float:
        parts = [part for part in walk(tree) if isinstance(part, Call)][1:]
        if not parts:
            return exact
        part = parts[int(jotted * len(parts))]
        nudge: Jotting = (part, lambda value: value * (1 + 1e-8))
        figures, truncates = self.habits.figures, self.habits.truncates
        try:
            if abs(calculate(tree, values, nudge) / exact - 1) > _CAREFUL_ABOVE * 1e-8:
                return exact
            return float(calculate(tree, values, (part, lambda v: float(to_figures(v, figures, truncate=truncates)))))
        except _STUCK:
            return exact
