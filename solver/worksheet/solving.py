"""The reference solution of a variant."""

import math
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from solver.physics.registry import NoValueError
from solver.worksheet.formulas.cell_ids import cell_id, item_id
from solver.worksheet.formulas.compiler import FAILURES
from solver.worksheet.formulas.formula import Formula, Layout
from solver.worksheet.formulas.nodes import PI
from solver.worksheet.model import Cell, Given, Step, StepKind, Worksheet
from solver.worksheet.ordering import cells_in_order
from solver.worksheet.problems import Problem, WorksheetError
from solver.worksheet.source.amounts import Amount

__all__ = [
    "MOST_DRAWS",
    "Failure",
    "Solution",
    "common_solution",
    "given_amounts",
    "given_values",
    "layout_of",
    "sample_entries",
    "solve",
    "solve_with",
]

MOST_DRAWS = 300
_NOT_ENTERED = "not_entered"


@dataclass(frozen=True)
class Failure:
    """Why a cell has no value."""

    cell: str
    """Where the trouble starts: the cell itself, or one that it depends on."""
    code: str
    subject: str = ""

    @property
    def is_missing_entry(self) -> bool:
        return self.code == _NOT_ENTERED


class _UnavailableError(Exception):
    def __init__(self, failure: Failure) -> None:
        self.failure = failure


@dataclass(frozen=True, eq=False)
class Solution:
    worksheet: Worksheet
    variant: str
    layout: Layout
    givens: Mapping[str, float]
    """In SI, with pi."""
    values: dict[str, float] = field(default_factory=dict)
    """In SI by cell id, entries and given columns included. A choice is read with `Step.option_of`."""
    no_value: set[str] = field(default_factory=set)
    """Cells that rightly have no value, such as a friction factor at rest. Later formulas take them as zero."""
    failures: dict[str, Failure] = field(default_factory=dict)

    @property
    def cells(self) -> list[Cell]:
        """The fields of this work, in the order of the form."""
        return [cell for cell in self.worksheet.cells(self.layout) if cell.step.kind is not StepKind.GIVEN]

    def evaluate(self, formula: Formula, row: int | None = None) -> float | None:
        """The value of any formula of the worksheet on this solution, or None where it has none."""
        try:
            return self._compute(formula, row)
        except (_UnavailableError, *FAILURES):
            return None

    def raise_failures(self) -> None:
        """Raise WorksheetError if any cell has no value."""
        problems = [self._problem(failure) for failure in dict.fromkeys(self.failures.values())]
        if problems:
            raise WorksheetError(problems)

    def _problem(self, failure: Failure) -> Problem:
        step = self.worksheet.quantity(failure.cell)
        assert isinstance(step, Step)
        if failure.is_missing_entry:
            return Problem.of(_NOT_ENTERED, *step.path, name=failure.cell)
        details = {"name": failure.cell, "variant": self.variant, "cause": failure.code, "subject": failure.subject}
        return Problem.of("unsolvable", *step.path, **details)

    def _compute(self, formula: Formula, row: int | None) -> float:
        program = formula.program(row, self.layout)
        arguments = []
        for name in program.inputs:
            cell = cell_id(name, row)
            if cell not in self.values:
                raise _UnavailableError(self.failures.get(cell) or Failure("", "no_such_row", cell))
            arguments.append(self.values[cell])
        value = program.bind(self.givens)(*arguments)
        if not math.isfinite(value):
            raise OverflowError
        return value

    def _fill(self, steps: tuple[Step, ...], entries: Mapping[str, float]) -> None:
        for cell in cells_in_order(steps, self.layout):
            try:
                self.values[cell.id] = self._value(cell, entries)
            except _UnavailableError as error:
                cause = error.failure
                self.failures[cell.id] = cause if cause.cell else Failure(cell.id, cause.code, cause.subject)
            except FAILURES as error:
                self.failures[cell.id] = Failure(cell.id, *_cause(error))

    def _value(self, cell: Cell, entries: Mapping[str, float]) -> float:
        step, row = cell.step, cell.row
        if step.is_entry:
            if cell.id not in entries:
                raise NoValueError(_NOT_ENTERED)
            return entries[cell.id]
        if not step.formulas:
            return step.values[(row or 1) - 1].si
        if step.no_value_if and self._compute(step.no_value_if, row):
            self.no_value.add(cell.id)
            return 0.0
        if step.is_discrete and cell.id in entries:
            # A design choice, such as the next pipe size up, is followed where it is one of the valid ones.
            for value in (self.evaluate(method, row) for method in step.also):
                if value is not None and math.isclose(value, entries[cell.id], rel_tol=1e-9):
                    return value
        value = self._compute(step.formula_in(row), row)
        if step.options and step.option_of(value) is None:
            raise NoValueError("not_an_option")
        return value


def _cause(error: Exception) -> tuple[str, str]:
    if isinstance(error, NoValueError):
        return error.code, error.subject
    codes = {ZeroDivisionError: "division_by_zero", OverflowError: "overflow"}
    return next((code for kind, code in codes.items() if isinstance(error, kind)), "outside_domain"), ""


def layout_of(worksheet: Worksheet, field_ids: Iterable[str]) -> dict[str, tuple[int, ...]]:
    """The rows of a work that fills in these fields: those that it uses, and as many more as are required."""
    used: dict[str, set[int]] = {table: set() for table in worksheet.tables}
    fields = worksheet.fields
    for field_id in field_ids:
        cell = fields.get(field_id)
        if cell and cell.step.table and cell.row:
            used[cell.step.table].add(cell.row)
    for table in worksheet.tables.values():
        rows = used[table.id]
        spare = [row for row in range(1, table.rows + 1) if row not in rows]
        rows.update(spare[: max(0, table.rows - len(rows))] if table.is_chosen else spare)
    return {table: tuple(sorted(rows)) for table, rows in used.items()}


def solve_with(worksheet: Worksheet, variant: str, entries: Mapping[str, float], layout: Layout) -> Solution:
    """Solve as far as `entries` allow. What has no value is in `failures`; only an unknown variant raises."""
    variant = worksheet.variants.normalise(variant)
    base, remaining = _common_part(worksheet, variant)
    solution = Solution(
        worksheet, variant, layout, base.givens, dict(base.values), set(base.no_value), dict(base.failures)
    )
    solution._fill(remaining, entries)
    return solution


def solve(worksheet: Worksheet, variant: str, entries: Mapping[str, float] | None = None) -> Solution:
    """The whole solution, or a WorksheetError that says why there is none.

    `entries` are chosen and measured values in SI, by field id. Without them the worksheet's samples are used.
    A lone choice or a table of choices that they leave out altogether gets its samples too; a reading never does.
    """
    samples = sample_entries(worksheet, variant)
    if entries is not None:
        touched = {item_id(name) for name in entries}
        chosen = (name for name in samples if worksheet.fields[name].step.kind is StepKind.CHOSEN)
        samples = {name: samples[name] for name in chosen if item_id(name) not in touched} | dict(entries)
    layout = layout_of(worksheet, samples)
    for table in (table for table in worksheet.tables.values() if table.is_chosen):
        layout[table.id] = tuple(r for r in layout[table.id] if any(cell_id(c.id, r) in samples for c in table.columns))
    solution = solve_with(worksheet, variant, samples, layout)
    solution.raise_failures()
    return solution


def sample_entries(worksheet: Worksheet, variant: str) -> dict[str, float]:
    """The file's own sample entries; for choices without any, round values spread over their span."""
    entries: dict[str, float] = {}
    for step in (step for step in worksheet.solving_order if step.is_entry):
        rows = worksheet.required_layout[step.table] if step.table else (None,)
        values = [amount.si for amount in step.values]
        if step.span and not values:
            known = solve_with(worksheet, variant, entries, worksheet.required_layout)
            low, high = (known.evaluate(end) for end in step.span)
            values = [] if low is None or high is None else _spread(step, low, high, len(rows))
        entries.update({cell_id(step.id, row): value for row, value in zip(rows, values, strict=False)})
    return entries


def _spread(step: Step, low: float, high: float, count: int) -> list[float]:
    low, high = step.unit.from_si(low), step.unit.from_si(high)
    if not 0 < high - low < math.inf:
        return [step.unit.to_si(low)]
    grain = 10.0 ** (math.floor(math.log10((high - low) / max(count, 2))) - 1)
    start = math.ceil(low / grain) * grain
    gap = math.floor((high - start) / grain / max(count - 1, 2)) * grain
    return [step.unit.to_si(float(f"{start + gap * (index + (count == 1)):.12g}")) for index in range(count)]


def common_solution(worksheet: Worksheet, variant: str) -> Solution:
    """The steps that are the same in every work on a variant. It is shared, and must not be changed."""
    return _common_part(worksheet, worksheet.variants.normalise(variant))[0]


def given_values(worksheet: Worksheet, variant: str) -> Mapping[str, float]:
    """The givens and constants of a variant in SI, with pi."""
    return common_solution(worksheet, variant).givens


def given_amounts(worksheet: Worksheet, variant: str) -> Mapping[str, Amount]:
    """The givens and constants of a variant as they are printed, in the order of the file."""
    return _amounts(worksheet, worksheet.variants.normalise(variant))


@lru_cache(maxsize=4096)
def _amounts(worksheet: Worksheet, variant: str) -> Mapping[str, Amount]:
    variants = worksheet.variants
    if variants.is_drawn(variant) and variants.are_distinct and variant not in variants.practice:
        return _distinct_draws(worksheet)[variant]
    if variants.is_drawn(variant) and variants.conditions:
        return _drawn(worksheet, variant)
    return _with_derived(worksheet, variant, variants.amounts(variant))


@lru_cache(maxsize=256)
def _distinct_draws(worksheet: Worksheet) -> Mapping[str, Mapping[str, Amount]]:
    """Every drawn variant, each with data unlike that of the listed ones and of those drawn before it."""
    taken = {_drawn_values(worksheet, worksheet.variants.amounts(name)) for name in worksheet.variants.listed}
    drawn = {}
    for variant in map(str, worksheet.variants.drawn):
        drawn[variant] = _drawn(worksheet, variant, taken)
        taken.add(_drawn_values(worksheet, drawn[variant]))
    return drawn


def _drawn_values(worksheet: Worksheet, amounts: Mapping[str, Amount]) -> tuple[str, ...]:
    return tuple(f"{amounts[name].si:.12g}" for name in worksheet.variants.ranges)


def _drawn(worksheet: Worksheet, variant: str, taken: Container[tuple[str, ...]] = ()) -> Mapping[str, Amount]:
    variants = worksheet.variants
    for attempt in range(MOST_DRAWS):
        try:
            amounts = _with_derived(worksheet, variant, variants.amounts(variant, attempt))
        except WorksheetError:
            continue
        if _drawn_values(worksheet, amounts) in taken:
            continue
        solution = _solve_common(worksheet, variant, amounts)
        if all(solution.evaluate(condition) for condition in variants.conditions):
            return amounts
    raise WorksheetError.of("draw_fails", "variants", "drawn", variant=variant, limit=MOST_DRAWS)


def _in_si(amounts: Mapping[str, Amount]) -> dict[str, float]:
    return {PI: math.pi} | {name: amount.si for name, amount in amounts.items()}


def _with_derived(worksheet: Worksheet, variant: str, stated: Mapping[str, Amount]) -> dict[str, Amount]:
    amounts = dict(stated)

    def derive(given: Given) -> Amount:
        if given.id not in amounts and given.formula:
            known = {name: derive(worksheet.givens[name]) for name in given.formula.names if name != PI}
            amounts[given.id] = _derived(given, given.formula, Solution(worksheet, variant, {}, _in_si(known)))
        return amounts[given.id]

    return {name: derive(given) for name, given in worksheet.givens.items()}


def _derived(given: Given, formula: Formula, known: Solution) -> Amount:
    try:
        value = given.unit.from_si(known._compute(formula, None))
    except FAILURES as error:
        cause, subject = _cause(error)
        details = {"name": given.id, "variant": known.variant, "cause": cause, "subject": subject}
        raise WorksheetError.of(
            "unsolvable", "constants" if given.is_constant else "givens", given.id, **details
        ) from None
    # What the student is shown is what the reference uses.
    is_printed = not (given.is_hidden or given.options)
    return Amount(float(f"{value:.{given.figures}g}") if is_printed else value, given.unit)


@lru_cache(maxsize=256)
def _split(worksheet: Worksheet) -> tuple[tuple[Step, ...], tuple[Step, ...]]:
    """The steps that are the same for every work on a variant, and the rest."""
    common: dict[str, Step] = {}
    for step in worksheet.solving_order:
        is_open = step.table or step.is_entry or (step.is_discrete and step.also)
        if not is_open and all(name in common for name in step.needs):
            common[step.id] = step
    return tuple(common.values()), tuple(step for step in worksheet.solving_order if step.id not in common)


def _solve_common(worksheet: Worksheet, variant: str, amounts: Mapping[str, Amount]) -> Solution:
    solution = Solution(worksheet, variant, {}, _in_si(amounts))
    solution._fill(_split(worksheet)[0], {})
    return solution


@lru_cache(maxsize=4096)
def _common_part(worksheet: Worksheet, variant: str) -> tuple[Solution, tuple[Step, ...]]:
    return _solve_common(worksheet, variant, _amounts(worksheet, variant)), _split(worksheet)[1]
