"""What every part of a worksheet needs while it is being built: its names, units and formulas."""

from collections.abc import Mapping, Sequence
from typing import TypedDict

from solver.worksheet.building.symbols import looks_like_symbol, symbol_of
from solver.worksheet.formulas.cell_ids import own_name
from solver.worksheet.formulas.dimensions import check_condition, check_dimension
from solver.worksheet.formulas.effort import effort
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.formulas.laws import inline_laws, without_validity
from solver.worksheet.formulas.nodes import PI, Call, Node, option_code, rewrite
from solver.worksheet.formulas.parser import parse_formula
from solver.worksheet.formulas.resolving import EMPIRICAL, Namespace, Resolver, check_size
from solver.worksheet.problems import ProblemList, WorksheetError, nearest
from solver.worksheet.source.amounts import Amount, read_amount, read_unit, with_own_unit
from solver.worksheet.source.schema import Described, OptionSpec, QuantitySpec, WorksheetSpec
from solver.worksheet.text import Text
from solver.worksheet.units import Dimension, Factors, Unit

__all__ = ["Context", "Description"]

_LARGEST_WORKSHEET = 60_000
"""Nodes in all formulas together, once written out."""
_MOST_EFFORT = 5_000_000


class Description(TypedDict):
    id: str
    label: Text
    symbol: Text
    unit: Unit
    options: Mapping[str, OptionSpec]


def units_of(spec: WorksheetSpec) -> Factors:
    """What the file says about units. Each of its own may be stated in those above it."""
    factors: Factors = tuple(sorted(spec.unit_factors.items()))
    problems = ProblemList()
    for code in spec.unit_factors:
        with problems.at("unit_factors", code):
            read_unit(code, factors)
    problems.raise_if_any()
    for code, unit in spec.units.items():
        with problems.at("units", code):
            label = unit.label or Text.same(code or "?")
            factors = with_own_unit(factors, code, unit.equals, label.get("uk"), label.get("en"))
    problems.raise_if_any()
    return factors


class Context:
    def __init__(self, spec: WorksheetSpec) -> None:
        self.spec = spec
        self.unit_factors = units_of(spec)
        self.namespace = Namespace()
        self.descriptions: dict[str, Description] = {}
        self.fixed = frozenset({PI, *spec.constants, *spec.givens})
        self._nodes = 0
        self._effort = 0

    def unit(self, code: str) -> Unit:
        return read_unit(code, self.unit_factors)

    def declare(self, name: str, spec: Described) -> None:
        """Make a given or a step known to formulas."""
        if name in self.descriptions or name == PI:
            raise WorksheetError.of("repeated_name", name=name)
        if spec.quantity and spec.quantity not in self.spec.quantities:
            raise WorksheetError.of("unknown_quantity", "quantity", name=spec.quantity, nearest="")
        short_name = own_name(name)
        quantity = self.spec.quantities.get(spec.quantity or "") or QuantitySpec(label=Text.same(short_name))
        shared_symbol = None if looks_like_symbol(short_name) else quantity.symbol
        problems = ProblemList()
        with problems.at("unit"):
            unit = self.unit(quantity.unit if spec.unit is None else spec.unit)
        problems.raise_if_any()
        description = Description(
            id=name,
            label=spec.label or quantity.label,
            symbol=spec.symbol or shared_symbol or symbol_of(short_name),
            unit=unit,
            options=spec.options or quantity.options,
        )
        self.descriptions[name] = description
        self.namespace.units[name] = description["unit"]
        self.namespace.options.update(description["options"])

    def amount(self, name: str, text: str) -> Amount:
        """A stated value of the given or step `name`."""
        unit, options = self.descriptions[name]["unit"], self.descriptions[name]["options"]
        if not options:
            return read_amount(text, unit, self.unit_factors)
        if text not in options:
            raise WorksheetError.of("unknown_option", name=text, nearest=nearest(text, options))
        return Amount(option_code(text), unit)

    def formula(self, text: str, table: str | None, dimension: Dimension | None) -> Formula:
        """A formula whose value must have `dimension`; None for an empirical one."""
        written = parse_formula(text, self.unit_factors)
        resolved = Resolver(self.namespace, table).resolve(written)
        check_dimension(resolved, self.namespace.units, dimension)
        checked = None if dimension is None else resolved
        return Formula(text, self.shown(written, table), self._written_out(resolved, table), self.fixed, checked)

    def condition(self, text: str, table: str | None = None) -> Formula:
        written = parse_formula(text, self.unit_factors)
        resolved = Resolver(self.namespace, table).resolve(written)
        check_condition(resolved, self.namespace.units)
        return Formula(text, self.shown(written, table), self._written_out(resolved, table), self.fixed, resolved)

    def shown(self, written: Node, table: str | None, parameters: Sequence[str] = ()) -> Node:
        resolved = Resolver(self.namespace, table, for_display=True).resolve(written, parameters)
        return without_validity(check_size(inline_laws(resolved)))

    def _written_out(self, resolved: Node, table: str | None) -> Node:
        plain = rewrite(resolved, lambda n: n.arguments[0] if isinstance(n, Call) and n.name == EMPIRICAL else n)
        tree = check_size(inline_laws(plain))
        self._nodes += tree.size if isinstance(tree, Call) else 1
        if self._nodes > _LARGEST_WORKSHEET:
            raise WorksheetError.of("formula_too_large", limit=_LARGEST_WORKSHEET)
        total = self._effort + effort(tree) * self.namespace.most_rows.get(table or "", 1)
        if total > _MOST_EFFORT:
            raise WorksheetError.of("too_much_computing", limit=_MOST_EFFORT)
        self._effort = total
        return tree
