"""The formulas of a worksheet as the search for traps needs them: each with its place, and as products of factors."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from solver.worksheet.formulas.cell_ids import own_name, step_id
from solver.worksheet.formulas.dimensions import constant_of
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.formulas.nodes import Call, Name, Node, Number
from solver.worksheet.formulas.resolving import EMPIRICAL
from solver.worksheet.model import Quantity, Worksheet
from solver.worksheet.problems import Path
from solver.worksheet.units import Unit, parse_unit
from solver.worksheet.units.table import Kind

_RATE = parse_unit("1/s").dimension
_ANGULAR = re.compile(r"^[ωΩ]|angular|circular freq|кутов|циклічн|колова", re.IGNORECASE)
_TURNING = re.compile(r"^n[ _]|revolution|rotation|оберт")


@dataclass(frozen=True)
class PlacedFormula:
    worksheet: Worksheet
    tree: Node
    path: Path
    result: Quantity | None
    """What it computes. None for a condition."""

    def quantity(self, node: Node) -> Quantity | None:
        if not isinstance(node, Name):
            return None
        return self.worksheet.givens.get(node.id) or self.worksheet.steps.get(step_id(node.id))

    def unit(self, node: Node) -> Unit | None:
        if isinstance(node, Number):
            return node.unit
        quantity = self.quantity(node)
        return quantity.unit if quantity else None


class Factor(NamedTuple):
    node: Node
    power: Fraction


def checked_formulas(worksheet: Worksheet) -> Iterator[PlacedFormula]:
    """Empirical formulas are left out: their author has taken the units into their own hands."""

    def placed(formula: Formula | None, result: Quantity | None, *path: str | int) -> Iterator[PlacedFormula]:
        if formula and formula.resolved:
            yield PlacedFormula(worksheet, formula.resolved, path, result)

    for given in worksheet.givens.values():
        yield from placed(given.formula, given, "constants" if given.is_constant else "givens", given.id, "formula")
    for step in worksheet.steps.values():
        for row, formula in enumerate(step.formulas):
            yield from placed(formula, step, *step.path, *(("formulas", row) if step.formulas[1:] else ("formula",)))
        for index, formula in enumerate(step.also):
            yield from placed(formula, step, *step.path, "also", index)
        for index, rule in enumerate(step.rules):
            yield from placed(rule.condition, None, *step.path, "rules", index)
        yield from placed(step.no_value_if, None, *step.path, "no_value_if")


def factors_of(node: Node, power: Fraction = Fraction(1)) -> list[Factor]:
    """`a*b^2/sqrt(c)` as a to the power 1, b to 2 and c to −1/2."""
    match node:
        case Call("*", (left, right)):
            return factors_of(left, power) + factors_of(right, power)
        case Call("/", (left, right)):
            return factors_of(left, power) + factors_of(right, -power)
        case Call("neg" | "abs", (inner,)):
            return factors_of(inner, power)
        case Call("sqrt" | "cbrt" as root, (inner,)):
            return factors_of(inner, power / (2 if root == "sqrt" else 3))
        case Call("^", (base, exponent)) if (constant := constant_of(exponent)) is not None:
            return factors_of(base, power * constant)
    return [Factor(node, power)]


def products_in(node: Node) -> Iterator[list[Factor]]:
    """The formula as a product, and then every product inside its factors."""
    factors = factors_of(node)
    yield factors
    for factor in factors:
        if isinstance(factor.node, Call) and factor.node.name != EMPIRICAL:
            for argument in factor.node.arguments:
                yield from products_in(argument)


def terms_of(node: Node) -> list[Node]:
    """The parts that must each be of the same kind as the whole: the terms of a sum, or the branches of a choice."""
    match node:
        case Call("+" | "-" | "min" | "max" | "sum" | "mean" | "least" | "greatest", parts) | Call("if", (_, *parts)):
            return [term for part in parts for term in terms_of(part)]
    return [node]


def bare_value(node: Node) -> float | None:
    return node.value if isinstance(node, Number) and node.unit is None else None


def counted(unit: Unit | None, kind: Kind) -> Fraction:
    """The power to which a unit counts turns, angles or shares."""
    return sum((power for named, power in (unit.terms if unit else ()) if named.kind is kind), Fraction(0))


def counted_by(quantity: Quantity | None, kind: Kind) -> Fraction:
    """The same for a quantity. A bare 1/s or 1/min counts angles or turns where its name says so."""
    if quantity is None:
        return Fraction(0)
    unit, name = quantity.unit, f"{quantity.symbol.get('en')} {quantity.label.uk} {quantity.label.en}"
    if unit.dimension != _RATE or any(named.kind for named, _ in unit.terms):
        return counted(unit, kind)
    meant = Kind.ANGLE if _ANGULAR.search(name) else Kind.TURN if _TURNING.search(name) else None
    return Fraction(kind is meant)


def written(node: Node) -> str:
    return node.text if isinstance(node, Number) else own_name(node.id) if isinstance(node, Name) else "…"
