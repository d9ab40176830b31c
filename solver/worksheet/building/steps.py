"""Builds the steps and the tables of a worksheet."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from solver.worksheet.building.context import Context
from solver.worksheet.formulas.cell_ids import column_id
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.model import OwnSlip, Rule, Step, StepKind, Table, Tolerance
from solver.worksheet.problems import ProblemList, WorksheetError
from solver.worksheet.source.amounts import read_amount
from solver.worksheet.source.schema import Described, StepSpec, TableSpec, WorksheetSpec

__all__ = ["build_items", "step_specs"]

_FOR_ANY_STEP = {*Described.model_fields, "help", "input"}
_KEYS = {
    StepKind.COMPUTED: {
        "formula", "formulas", "also", "from_graph", "tolerance", "empirical", "discrete", "weight", "no_value_if",
        "if_unsolvable", "slips", "figures", "resolution", "number_of", "hide_formula",
    },
    StepKind.CHOSEN: {"span", "values", "distinct", "rules"},
    StepKind.MEASURED: {"plausible", "values", "distinct", "rules"},
    StepKind.GIVEN: {"formula", "values", "rig"},
}  # fmt: skip


@dataclass(frozen=True)
class PlacedStep:
    id: str
    spec: StepSpec
    path: tuple[str, ...]
    table: str | None = None
    rows: int = 1
    most_rows: int = 1


def step_specs(spec: WorksheetSpec) -> Iterator[PlacedStep]:
    for name, item in spec.steps.items():
        if isinstance(item, StepSpec):
            yield PlacedStep(name, item, ("steps", name))
            continue
        for column, step in item.columns.items():
            path = ("steps", name, "columns", column)
            yield PlacedStep(column_id(name, column), step, path, name, item.rows, _most_rows(item))


def build_items(context: Context, problems: ProblemList) -> dict[str, Step | Table]:
    """Lone steps and tables by id, in the order of the form."""
    steps: dict[str, Step] = {}
    for placed in step_specs(context.spec):
        with problems.at(*placed.path):
            steps[placed.id] = _StepBuilder(context, placed).build()
    problems.raise_if_any()
    items: dict[str, Step | Table] = {}
    for name, spec in context.spec.steps.items():
        with problems.at("steps", name):
            columns = tuple(step for step in steps.values() if step.table == name)
            items[name] = _table(name, spec, columns) if isinstance(spec, TableSpec) else steps[name]
    return items


def _most_rows(spec: TableSpec) -> int:
    return max(spec.rows, spec.most_rows or 0)


def _table(name: str, spec: TableSpec, columns: tuple[Step, ...]) -> Table:
    if spec.row_labels and len(spec.row_labels) != _most_rows(spec):
        raise WorksheetError.of("wrong_length", "row_labels", found=len(spec.row_labels), expected=_most_rows(spec))
    return Table(
        id=name,
        label=spec.label,
        help=spec.help,
        rows=spec.rows,
        most_rows=_most_rows(spec),
        row_labels=tuple(spec.row_labels),
        columns=columns,
    )


class _StepBuilder:
    def __init__(self, context: Context, placed: PlacedStep) -> None:
        self._context = context
        self._placed = placed
        self._spec = placed.spec
        self._kind = StepKind(placed.spec.input or StepKind.COMPUTED)
        self._description = context.descriptions[placed.id]
        self._problems = ProblemList()

    def build(self) -> Step:
        self._check_keys()
        spec = self._spec
        slips = self._values("slips", [slip.formula for slip in spec.slips], any_dimension=True)
        conditions = self._conditions("rules", [rule.require for rule in spec.rules])
        formulas = self._values("formula", [spec.formula]) if spec.formula else self._values("formulas", spec.formulas)
        also, from_graph = self._values("also", spec.also), self._values("from_graph", spec.from_graph)
        no_value_if = self._conditions("no_value_if", [spec.no_value_if] if spec.no_value_if else [])
        span = self._values("span", spec.span or ())
        self._problems.raise_if_any()
        return Step(
            **self._description,
            table=self._placed.table,
            kind=self._kind,
            help=spec.help,
            formulas=formulas,
            also=also,
            from_graph=from_graph,
            tolerance=self._tolerance(),
            is_discrete=spec.discrete or bool(self._description["options"]),
            weight=spec.weight if self._kind is StepKind.COMPUTED else 0.0,
            no_value_if=no_value_if[0] if no_value_if else None,
            if_unsolvable=spec.if_unsolvable,
            slips=tuple(OwnSlip(formula, slip.hint) for formula, slip in zip(slips, spec.slips, strict=True)),
            span=(span[0], span[1]) if span else None,
            plausible=(self._amount(spec.plausible[0]), self._amount(spec.plausible[1])) if spec.plausible else None,
            is_distinct=spec.distinct or (self._kind is StepKind.CHOSEN and bool(span)),
            rules=tuple(
                Rule(condition, rule.message, rule.level == "warn", rule.except_rows)
                for condition, rule in zip(conditions, spec.rules, strict=True)
            ),
            values=tuple(self._context.amount(self._placed.id, text) for text in spec.values),
            rig=spec.rig,
            figures=spec.figures,
            resolution=abs(self._amount(spec.resolution)) if spec.resolution else None,
            number_of=self._context.unit(spec.number_of) if spec.number_of else None,
            hides_formula=spec.hide_formula,
        )

    def _check_keys(self) -> None:
        spec, placed = self._spec, self._placed
        if misplaced := sorted(spec.model_fields_set - _FOR_ANY_STEP - _KEYS[self._kind]):
            raise WorksheetError.of("key_not_for_step", misplaced[0], name=misplaced[0], kind=self._kind.value)
        needs: dict[StepKind, dict[str, object]] = {
            StepKind.COMPUTED: {"formula": spec.formula, "formulas": spec.formulas},
            StepKind.CHOSEN: {"span, values": spec.span or spec.values},
            StepKind.MEASURED: {"values": spec.values},
            StepKind.GIVEN: {"formula": spec.formula, "values": spec.values},
        }
        needed = needs[self._kind]
        if sum(map(bool, needed.values())) != 1:
            raise WorksheetError.of("step_needs", keys=", ".join(needed))
        if self._kind is StepKind.GIVEN and placed.table is None:
            raise WorksheetError.of("given_outside_table", "input")
        for key, items in (("formulas", spec.formulas), ("values", spec.values)):
            expected = placed.most_rows if self._kind in (StepKind.COMPUTED, StepKind.GIVEN) else placed.rows
            if items and len(items) != expected:
                raise WorksheetError.of("wrong_length", key, found=len(items), expected=expected)

    def _amount(self, text: str) -> float:
        return self._context.amount(self._placed.id, text).si

    def _tolerance(self) -> Tolerance | None:
        text = self._spec.tolerance
        if text is None:
            return None
        if text.rstrip().endswith("%"):
            tolerance = Tolerance(relative=read_amount(text, self._context.unit("1")).si)
        else:
            tolerance = Tolerance(absolute=self._amount(text))
        if tolerance.around(1.0) <= 0:
            raise WorksheetError.of("bad_tolerance", "tolerance")
        return tolerance

    def _values(self, key: str, texts: Sequence[str], *, any_dimension: bool = False) -> tuple[Formula, ...]:
        dimension = None if any_dimension or self._spec.empirical else self._description["unit"].dimension
        return self._each(key, texts, lambda text: self._context.formula(text, self._placed.table, dimension))

    def _conditions(self, key: str, texts: Sequence[str]) -> tuple[Formula, ...]:
        return self._each(key, texts, lambda text: self._context.condition(text, self._placed.table))

    def _each(self, key: str, texts: Sequence[str], read: Callable[[str], Formula]) -> tuple[Formula, ...]:
        formulas = []
        for index, text in enumerate(texts):
            with self._problems.at(*((key,) if key in ("formula", "no_value_if") else (key, index))):
                formulas.append(read(text))
        return tuple(formulas)
