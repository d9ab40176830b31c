"""A worksheet, ready to be solved, marked and shown."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from solver.worksheet.figure_model import Figure, Plot
from solver.worksheet.formulas.cell_ids import cell_id, split_cell_id, step_id
from solver.worksheet.formulas.formula import Formula, Layout
from solver.worksheet.formulas.lookups import LookupTable
from solver.worksheet.formulas.nodes import Node, option_code
from solver.worksheet.source.amounts import Amount
from solver.worksheet.source.schema import CheckSpec, HandInSpec, OptionSpec
from solver.worksheet.text import Text
from solver.worksheet.units import Unit
from solver.worksheet.variants import Variants

__all__ = [
    "Cell",
    "Definition",
    "Given",
    "OwnSlip",
    "Quantity",
    "Rule",
    "Section",
    "Step",
    "StepKind",
    "Table",
    "Tolerance",
    "Worksheet",
]


@dataclass(frozen=True, eq=False, kw_only=True)
class Quantity:
    id: str
    label: Text
    symbol: Text
    """Unicode; what follows `_` is a subscript."""
    unit: Unit
    options: Mapping[str, OptionSpec]
    """Not empty where the value is one of several names."""

    def option_of(self, value: float) -> str | None:
        """The id of the option that a computed value stands for."""
        return next((option for option in self.options if option_code(option) == value), None)


@dataclass(frozen=True, eq=False, kw_only=True)
class Given(Quantity):
    is_constant: bool
    is_hidden: bool
    """Used by formulas, but left out of the student's data."""
    rig: str | None
    """For a constant of a lab rig: `printed` in the manual, only a `default`, or the instructor's `own`."""
    formula: Formula | None
    figures: int
    also: tuple[float, ...]
    """Other valid values, in SI."""
    is_consistent: bool
    """Whether one value must be used throughout a work."""


class StepKind(StrEnum):
    COMPUTED = "computed"
    CHOSEN = "chosen"
    MEASURED = "measured"
    GIVEN = "given"
    """A column that is shown filled in. It is not a field."""


@dataclass(frozen=True)
class Tolerance:
    relative: float = 0.0
    absolute: float = 0.0
    """In SI."""

    def around(self, value: float) -> float:
        return self.absolute + self.relative * abs(value)


@dataclass(frozen=True, eq=False)
class Rule:
    condition: Formula
    message: Text
    is_warning: bool
    except_rows: int


@dataclass(frozen=True, eq=False)
class OwnSlip:
    formula: Formula
    hint: Text


@dataclass(frozen=True, eq=False, kw_only=True)
class Step(Quantity):
    """A lone value, or a column of a table, whose id is then `table.N.column`."""

    table: str | None
    kind: StepKind
    help: Text | None
    formulas: tuple[Formula, ...]
    """The reference method: one formula, or one for each row."""
    also: tuple[Formula, ...]
    from_graph: tuple[Formula, ...]
    tolerance: Tolerance | None
    is_discrete: bool
    weight: float
    no_value_if: Formula | None
    if_unsolvable: Text | None
    slips: tuple[OwnSlip, ...]
    span: tuple[Formula, Formula] | None
    plausible: tuple[float, float] | None
    """In SI."""
    is_distinct: bool
    rules: tuple[Rule, ...]
    values: tuple[Amount, ...]
    """By row: the data of a given column, or sample entries."""
    rig: str | None
    figures: int | None = None
    """So many figures are enough here, although the assignment asks for more."""
    resolution: float | None = None
    """In SI. A value written to this place is enough, however few figures that leaves."""
    number_of: Unit | None = None
    """The unit that a pure number counts, where converting to it is the task. It may be typed after the number."""
    hides_formula: bool = False
    """Deriving the formula is the task, so only a worked solution shows it."""

    @cached_property
    def is_entry(self) -> bool:
        """Whether the student supplies the value rather than computes it."""
        return self.kind in (StepKind.CHOSEN, StepKind.MEASURED)

    @property
    def path(self) -> tuple[str, ...]:
        """Its place in the file."""
        cell = split_cell_id(self.id)
        return ("steps", cell.table, "columns", cell.column) if cell else ("steps", self.id)

    def formula_in(self, row: int | None) -> Formula:
        return self.formulas[row - 1 if row and len(self.formulas) > 1 else 0]

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """The ids of the steps that its valid methods use."""
        formulas = [*self.formulas, *self.also, *filter(None, [self.no_value_if])]
        names = (name for formula in formulas for name in formula.names if name not in formula.fixed)
        return tuple(dict.fromkeys(map(step_id, names)))


@dataclass(frozen=True, eq=False, kw_only=True)
class Table:
    id: str
    label: Text
    help: Text | None
    rows: int
    """How many rows are required."""
    most_rows: int
    row_labels: tuple[Text, ...]
    columns: tuple[Step, ...]

    @cached_property
    def is_chosen(self) -> bool:
        """Whether the student picks the rows' points."""
        return any(column.kind is StepKind.CHOSEN for column in self.columns)


class Cell(NamedTuple):
    """One value of a work: a lone step, or a column in one row."""

    id: str
    step: Step
    row: int | None


@dataclass(frozen=True, eq=False)
class Section:
    title: Text | None
    text: Text | None
    items: tuple[Step | Table, ...]
    optional: str | None = None
    """The name by which an assignment switches it on."""
    is_on: bool = True

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(step for item in self.items for step in (item.columns if isinstance(item, Table) else (item,)))


@dataclass(frozen=True, eq=False)
class Definition:
    """A definition that has a symbol, and so is shown apart from the formulas that use it."""

    id: str
    parameters: tuple[str, ...]
    label: Text | None
    symbol: Text
    unit: Unit
    shown: Node


@dataclass(frozen=True, eq=False, kw_only=True)
class Worksheet:
    id: str
    title: Text
    subject: str | None
    statement: Text
    note: Text | None
    """For instructors: what differs from the printed book."""
    givens: Mapping[str, Given]
    """Constants included."""
    variants: Variants
    definitions: Mapping[str, Definition]
    sections: tuple[Section, ...]
    """Those that are on. The steps, tables and drawings of the others are left out everywhere."""
    optional_sections: Mapping[str, Section] = field(default_factory=dict)
    """On or off, by name."""
    steps: Mapping[str, Step]
    """Lone steps and columns, in the order of the form."""
    solving_order: tuple[Step, ...]
    tables: Mapping[str, Table]
    lookups: Mapping[str, LookupTable]
    figures: tuple[Figure, ...]
    plots: tuple[Plot, ...]
    questions: tuple[Text, ...]
    hand_ins: Mapping[str, HandInSpec] = field(default_factory=dict)
    """What it suggests that an assignment ask for beside the numbers."""
    checks: tuple[CheckSpec, ...]
    snapshot: str = field(repr=False)
    """JSON text that holds the worksheet with all that it borrows. `load_snapshot` reads it."""

    @cached_property
    def is_measured(self) -> bool:
        """Whether it is a lab: it is marked against the team's own readings."""
        return any(step.kind is StepKind.MEASURED for step in self.steps.values())

    @property
    def switched_on(self) -> tuple[str, ...]:
        return tuple(name for name, section in self.optional_sections.items() if section.is_on)

    @cached_property
    def required_layout(self) -> Layout:
        return {table.id: tuple(range(1, table.rows + 1)) for table in self.tables.values()}

    @cached_property
    def fields(self) -> Mapping[str, Cell]:
        """Everything that a student can fill in, by id, in the order of the form."""
        every_row = {table.id: tuple(range(1, table.most_rows + 1)) for table in self.tables.values()}
        return {cell.id: cell for cell in self.cells(every_row) if cell.step.kind is not StepKind.GIVEN}

    def cells(self, layout: Layout) -> Iterator[Cell]:
        """The cells of a work that uses the rows of `layout`, in the order of the form, given columns included."""
        for item in (item for section in self.sections for item in section.items):
            if isinstance(item, Step):
                yield Cell(item.id, item, None)
            else:
                yield from (Cell(cell_id(step.id, row), step, row) for row in layout[item.id] for step in item.columns)

    def quantity(self, name: str) -> Quantity:
        """The given or step that a field id, or a name in a formula, belongs to."""
        return self.givens.get(name) or self.steps[step_id(name)]
