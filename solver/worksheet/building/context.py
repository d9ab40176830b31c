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
from solver.worksheet.problems import WorksheetError, nearest
from solver.worksheet.source.amounts import Amount, read_amount, read_unit
from solver.worksheet.source.schema import Described, OptionSpec, QuantitySpec, WorksheetSpec
from solver.worksheet.text import Text
from solver.worksheet.units import Dimension, Unit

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


class Context:
    def __init__(self, spec: WorksheetSpec) -> None:
        self.spec = spec
        self.unit_factors = tuple(sorted(spec.unit_factors.items()))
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
        description = Description(
            id=name,
            label=spec.label or quantity.label,
            symbol=spec.symbol or shared_symbol or symbol_of(short_name),
            unit=self.unit(quantity.unit if spec.unit is None else spec.unit),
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
        return Formula(text, self.shown(written, table), self._written_out(resolved, table), self.fixed)

    def condition(self, text: str, table: str | None = None) -> Formula:
        written = parse_formula(text, self.unit_factors)
        resolved = Resolver(self.namespace, table).resolve(written)
        check_condition(resolved, self.namespace.units)
        return Formula(text, self.shown(written, table), self._written_out(resolved, table), self.fixed)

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
