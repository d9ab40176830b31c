"""All that marking needs of a cell and that does not depend on the student, prepared once for a worksheet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice, product
from math import log10
from operator import itemgetter
from typing import Protocol, TypeVar

from grading.marking.rule.regimes import Regime, has_working_values, open_nodes, regimes, replaced
from grading.marking.rule.table_routes import table_routes
from solver.worksheet import Cell, Solution, Step, StepKind, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.compiler import Function, Program
from solver.worksheet.formulas.formula import Formula, Layout
from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.nodes import PI, Call, Name, Node, Number, call, number, walk
from solver.worksheet.ordering import cells_in_order
from solver.worksheet.solving import common_solution
from solver.worksheet.units import Unit

_Value = TypeVar("_Value")
Constants = tuple[tuple[str, float], ...]
"""Values that replace those of the variant."""
FrozenLayout = tuple[tuple[str, tuple[int, ...]], ...]
_MOST_CONSTANT_CHOICES = 16
"""Each choice of constants is one more window for the step, so their number is bounded."""
_MOST_FOLDS = 4
"""Each fold costs two more ranges for every window of the step."""
_COARSE_TOLERANCE = 0.02
"""The tolerance of a reading from a graph, beside which the rounding of inputs cannot be seen."""


@dataclass(frozen=True, eq=False)
class Kernel:
    """A compiled formula with one choice of constants. All rows of a column share it."""

    program: Program
    constants: Constants


@lru_cache(maxsize=20_000)
def kernel(tree: Node, fixed: frozenset[str], constants: Constants = ()) -> Kernel:
    return Kernel(kernel(tree, fixed).program if constants else Program(tree, fixed), constants)


class Bound(dict[Kernel, Function]):
    """Kernels as functions, with the givens of one variant put in."""

    def __init__(self, common: Solution, constants: Constants) -> None:
        self.common = common
        """The part of the reference solution that no entry affects."""
        self.constants = constants
        self.givens = {**common.givens, **dict(constants)}

    def __missing__(self, key: Kernel) -> Function:
        function = self[key] = key.program.bind(self.givens | dict(key.constants) if key.constants else self.givens)
        return function


@lru_cache(maxsize=1500)
def bound(worksheet: Worksheet, variant: str, constants: Constants = ()) -> Bound:
    return Bound(common_solution(worksheet, variant), constants)


class _Picker(Protocol):
    def __call__(self, values: Mapping[str, _Value], /) -> Sequence[_Value]: ...


class Expression:
    """A kernel in one row."""

    __slots__ = ("inputs", "kernel", "pick")

    def __init__(self, tree: Node, fixed: frozenset[str], row: int | None, constants: Constants = ()) -> None:
        self.kernel = kernel(tree, fixed, constants)
        self.inputs = inputs = tuple(cell_id(name, row) for name in self.kernel.program.inputs)
        self.pick: _Picker = (
            itemgetter(*inputs) if len(inputs) > 1 else lambda values: [values[name] for name in inputs]
        )

    @classmethod
    def of(cls, formula: Formula, row: int | None, layout: Layout) -> "Expression":
        return cls(formula.program(row, layout).tree, formula.fixed, row)


@dataclass(frozen=True, eq=False)
class Guard:
    """A comparison that a regime needs to come out one way."""

    operator: str
    outcome: bool
    left: Expression
    right: Expression
    difference: Expression
    is_exact: bool
    """Whether both sides are stated values, which no rounding can carry across the boundary."""


@dataclass(frozen=True, eq=False)
class Way:
    """One valid method, in one regime, with one choice of constants."""

    value: Expression
    guards: tuple[Guard, ...]
    folds: tuple[tuple[Expression, Expression], ...]
    """For each magnitude of a sum: that sum, and the formula where the sum is zero."""
    has_working_values: bool
    is_discrete: bool
    fixed: frozenset[str]
    is_listed: bool
    """Whether the worksheet gives it, rather than the columns of a table."""

    @property
    def tree(self) -> Node:
        return self.value.kernel.program.tree

    @property
    def uses_pi(self) -> bool:
        return PI in self.value.kernel.program.fixed


def figure_factor(unit: Unit) -> float:
    """The worth of a unit, where that changes which figures a value has."""
    return 1.0 if abs(log10(unit.factor) - round(log10(unit.factor))) < 1e-9 else unit.factor


def guards_of(regime: Regime, fixed: frozenset[str], row: int | None, constants: Constants = ()) -> tuple[Guard, ...]:
    return tuple(
        Guard(
            test.name,
            outcome,
            Expression(test.arguments[0], fixed, row, constants),
            Expression(test.arguments[1], fixed, row, constants),
            Expression(Call("-", test.arguments), fixed, row, constants),
            is_exact=all(_is_stated(side, fixed) for side in test.arguments),
        )
        for test, outcome in regime.tests
    )


def _is_stated(node: Node, fixed: frozenset[str]) -> bool:
    return node.id in fixed if isinstance(node, Name) else not isinstance(node, Call)


class CellPlan:
    def __init__(self, worksheet: Worksheet, cell: Cell, layout: Layout) -> None:
        self.id, self.step, self.row = cell
        self.worksheet = worksheet
        self.layout = layout
        step = cell.step
        self.factor = figure_factor(step.unit)
        self.is_used = any(step.id in other.needs for other in worksheet.steps.values())
        self.no_value_if = Expression.of(step.no_value_if, cell.row, layout) if step.no_value_if else None
        self.reference = Expression.of(step.formula_in(cell.row), cell.row, layout) if step.formulas else None
        program = self.reference.kernel.program if self.reference else None
        self.uses_pi = bool(program and PI in program.fixed)
        self.is_quick = bool(
            program
            and step.kind is StepKind.COMPUTED
            and has_working_values(program.tree)
            and self.factor == 1
            and not (step.is_discrete or step.tolerance or _is_discrete(program.tree))
        )
        """Whether a close match at one point is enough to call it right."""
        self.is_single_operation = bool(
            program and step.kind is StepKind.COMPUTED and _is_single_operation(self, program)
        )
        self.is_coarse = bool(
            program
            and step.tolerance
            and step.tolerance.relative >= _COARSE_TOLERANCE
            and any(isinstance(node, Call) and node.name == "root" for node in walk(program.tree))
        )
        """Whether it is a root read from a graph: costly to evaluate, and so loose that rounding is lost in it."""
        self.is_iterated = bool(
            step.tolerance and 0 < step.tolerance.relative < _COARSE_TOLERANCE and not step.from_graph
        )
        """Whether its tolerance is that of a value found by iteration."""

    @cached_property
    def ways(self) -> tuple[Way, ...]:
        ways: dict[tuple[Regime, Constants], Way] = {}
        for formula in (self.step.formula_in(self.row), *self.step.also):
            self._add_ways(ways, formula.program(self.row, self.layout), formula.fixed, is_listed=True)
        if self.reference and not self.is_coarse:
            fixed = frozenset({PI, *self.worksheet.givens})
            for route in table_routes(self.worksheet, self.reference.kernel.program.tree):
                self._add_ways(ways, Program(route, fixed), fixed, is_listed=False)
        return tuple(ways.values())

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The cells that any of its ways uses."""
        parts = (part for way in self.ways for part in (way.value, *(guard.difference for guard in way.guards)))
        return tuple(dict.fromkeys(name for part in parts for name in part.inputs))

    def _add_ways(
        self, ways: dict[tuple[Regime, Constants], Way], program: Program, fixed: frozenset[str], *, is_listed: bool
    ) -> None:
        cases = (Regime((), program.tree),) if self.is_coarse else regimes(program.tree)
        for constants, regime in product(self._constant_choices(program), cases):
            ways.setdefault((regime, constants), self._way(program, regime, fixed, constants, is_listed=is_listed))

    def _constant_choices(self, program: Program) -> Iterator[Constants]:
        givens = (self.worksheet.givens[name] for name in program.fixed if name != PI)
        choices = [[(), *(((given.id, value),) for value in given.also)] for given in givens if not given.is_consistent]
        return (sum(choice, ()) for choice in islice(product(*choices), _MOST_CONSTANT_CHOICES))

    def _way(
        self, program: Program, regime: Regime, fixed: frozenset[str], constants: Constants, *, is_listed: bool
    ) -> Way:
        def expression(tree: Node) -> Expression:
            return Expression(tree, fixed, self.row, constants)

        sums = list(dict.fromkeys(_magnitudes(regime.formula)))[:_MOST_FOLDS]
        is_discrete = self.step.is_discrete or _is_discrete(regime.formula)
        return Way(
            value=expression(regime.formula),
            guards=guards_of(regime, fixed, self.row, constants),
            folds=tuple((expression(inner), expression(replaced(regime.formula, inner, number(0)))) for inner in sums),
            has_working_values=has_working_values(program.tree) and not is_discrete,
            is_discrete=is_discrete,
            fixed=fixed,
            is_listed=is_listed,
        )


def _is_single_operation(plan: CellPlan, program: Program) -> bool:
    """Whether its one window is spanned by two corners of the inputs, as long as these keep their signs."""
    step, tree = plan.step, program.tree
    is_ordinary = not (step.also or step.is_discrete or step.tolerance or step.no_value_if) and plan.factor == 1
    has_other_constants = any(plan.worksheet.givens[name].also for name in program.fixed if name != PI)
    is_arithmetic = isinstance(tree, Call) and tree.depth == 1 and tree.name in ("+", "-", "*", "/")
    has_one_way = not (has_other_constants or table_routes(plan.worksheet, tree))
    return is_ordinary and is_arithmetic and has_one_way and PI not in program.fixed


def _is_discrete(node: Node) -> bool:
    return isinstance(node, Call) and (
        node.name == "first" or (node.name in BUILT_INS and BUILT_INS[node.name].is_discrete)
    )


def _magnitudes(node: Node) -> Iterator[Node]:
    """Sums whose sign is lost, under `abs` or an even power: the formula has a minimum where they vanish."""
    for part in open_nodes(node):
        match part:
            case Call("abs", (inner,)):
                pass
            case Call("^", (inner, Number(power))) if power % 2 == 0:
                pass
            case _:
                continue
        if any(isinstance(below, Call) and below.name in ("+", "-") for below in walk(inner)):
            yield inner


@dataclass(frozen=True, eq=False)
class WorkPlan:
    """The cells of a work with one layout."""

    layout: Layout
    cells: tuple[CellPlan, ...]
    """In the order of solving."""
    by_id: Mapping[str, CellPlan]
    by_step: Mapping[Step, tuple[str, ...]]
    form_order: tuple[str, ...]
    has_independent_rows: bool
    """Whether no formula takes a whole column, so that a row can be solved alone."""


@lru_cache(maxsize=512)
def work_plan(worksheet: Worksheet, frozen_layout: FrozenLayout) -> WorkPlan:
    layout = dict(frozen_layout)
    cells = tuple(
        _cell_plan(worksheet, step, row, tuple((table, layout[table]) for table in _whole_tables(step)))
        for _, step, row in cells_in_order(worksheet.solving_order, layout)
    )
    by_step = {step: tuple(cell.id for cell in cells if cell.step is step) for step in worksheet.steps.values()}
    form_order = tuple(cell.id for cell in worksheet.cells(layout) if cell.id in worksheet.fields)
    has_independent_rows = not any(map(_whole_tables, worksheet.steps.values()))
    return WorkPlan(layout, cells, {cell.id: cell for cell in cells}, by_step, form_order, has_independent_rows)


@lru_cache(maxsize=4096)
def _whole_tables(step: Step) -> tuple[str, ...]:
    formulas = [*step.formulas, *step.also, *(slip.formula for slip in step.slips), *filter(None, [step.no_value_if])]
    return tuple(dict.fromkeys(table for formula in formulas for table in formula.whole_tables))


@lru_cache(maxsize=10_000)
def _cell_plan(worksheet: Worksheet, step: Step, row: int | None, layout: FrozenLayout) -> CellPlan:
    return CellPlan(worksheet, Cell(cell_id(step.id, row), step, row), dict(layout))


@lru_cache(maxsize=4096)
def condition_guards(tree: Node, fixed: frozenset[str], row: int | None) -> tuple[tuple[Guard, ...], ...]:
    """The sets of comparisons, any one of which makes a condition true."""
    outcomes = regimes(call("if", tree, number(1), number(0)))
    return tuple(guards_of(regime, fixed, row) for regime in outcomes if regime.formula == number(1))
