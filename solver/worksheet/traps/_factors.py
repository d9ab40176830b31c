"""Conversions made by hand, as books write them. Formulas compute in SI, so each would be made twice."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from solver.worksheet.formulas.nodes import COMPARISONS, PI, Call, Name, Node, walk
from solver.worksheet.problems import WorksheetError
from solver.worksheet.traps._formulas import (
    Factor,
    PlacedFormula,
    bare_value,
    counted,
    counted_by,
    factors_of,
    products_in,
    terms_of,
    written,
)
from solver.worksheet.units import DIMENSIONLESS, Unit
from solver.worksheet.units.table import Kind

_LEAST_FACTOR = 25
_EVERYDAY = (0.1, 1, 10)
"""Such a number is far more often a part of the formula than the factor of a decimetre."""
_NEARLY_ONE = 0.05
_ROUNDED = 2e-3
_BOOK_FACTORS = {
    "rpm": (30, 120, 30 / math.pi, 30_000 / math.pi, 60_000),
    "deg": (180, 360),
}
"""What books divide by where they have merged the conversion with π, with 2 or with a kilo."""
_TRIGONOMETRY = ("sin", "cos", "tan")


class _Suspect(NamedTuple):
    name: str
    unit: Unit
    power: float
    """The power of the unit's factor that a conversion by hand would put in the product."""
    is_turning: bool


def check_factors(formula: PlacedFormula) -> None:
    for node in walk(formula.tree):
        if isinstance(node, Call):
            _check_bare_numbers(formula, node)
    for factors in products_in(formula.tree):
        _check_product(factors, list(_inputs(formula, factors)))
    if result := formula.result:
        for term in terms_of(formula.tree):
            _check_product(
                factors_of(term),
                [_Suspect(written(Name(result.id)), result.unit, -1, counted_by(result, Kind.TURN) != 0)],
            )
            _check_whole_conversion(formula, factors_of(term), result.unit)


def _inputs(formula: PlacedFormula, factors: list[Factor]) -> Iterator[_Suspect]:
    suspects = [
        _Suspect(written(term), unit, float(power), counted_by(formula.quantity(term), Kind.TURN) != 0)
        for node, power in factors
        for term in terms_of(node)
        if isinstance(term, Name) and (unit := formula.unit(term))
    ]
    yield from suspects
    for one in suspects:  # As in a·b/10⁶, for two lengths in millimetres.
        if len(alike := [other for other in suspects if other.unit == one.unit]) > 1:
            yield one._replace(power=sum(other.power for other in alike))


def _check_product(factors: list[Factor], suspects: list[_Suspect]) -> None:
    """Sizes are compared as logarithms, which no power can overflow."""
    numbers: dict[str, float] = {}
    for node, raised in factors:
        if (value := bare_value(node)) and value > 0:
            text = f"10^{abs(raised)}" if value == 10 and abs(raised) > 1 else written(node)
            numbers[text] = numbers.get(text, 0) + math.log(value) * float(raised)
    large = {text: size for text, size in numbers.items() if abs(size) >= math.log(_LEAST_FACTOR)}
    if len(large) > 1 and abs(sum(large.values())) < _NEARLY_ONE:
        return  # Such as 98066.5/98100, which takes one value of a unit for another.
    for several in (dict(numbers), large):
        if len(several) > 1:
            numbers[", ".join(several)] = sum(several.values())
    for name, unit, power, is_turning in suspects:
        sizes = [] if unit.factor in _EVERYDAY else [math.log(unit.factor)]
        special = _BOOK_FACTORS.get(unit.terms[0][0].code if len(unit.terms) == 1 else "", ())
        special = special or (_BOOK_FACTORS["rpm"] if is_turning and sizes else ())
        sizes += [-math.log(factor) for factor in special]
        for text, size in numbers.items() if power else ():
            if any(abs(size / power - other) < _ROUNDED for other in sizes):
                code = "turns_by_hand" if is_turning and special else "converted_by_hand"
                raise WorksheetError.of(code, name=name, unit=unit.code, text=text)


def _check_whole_conversion(formula: PlacedFormula, factors: list[Factor], result: Unit) -> None:
    """One number that takes the units of the inputs to that of the result, as 3.6 takes L/s to m³/h."""
    inputs = [(node, unit, power) for node, power in factors if (unit := formula.unit(node))]
    numbers = [(node, math.log(value) * float(power)) for node, power in factors if (value := bare_value(node))]
    if len(inputs) + len(numbers) < len(factors) or not inputs:
        return
    whole = sum(math.log(unit.factor) * float(power) for _, unit, power in inputs) - math.log(result.factor)
    is_everyday = any(abs(whole - math.log(plain)) < _NEARLY_ONE for plain in _EVERYDAY)
    if abs(whole) < _NEARLY_ONE or (is_everyday and len(factors) > 2):
        return
    if abs(sum(size for _, size in numbers) - whole) < _ROUNDED:
        name, unit = next(((name, unit) for name, unit, _ in inputs if unit.factor != 1), inputs[0][:2])
        text = ", ".join(written(node) for node, _ in numbers)
        raise WorksheetError.of("converted_by_hand", name=written(name), unit=unit.code, text=text)


def _check_bare_numbers(formula: PlacedFormula, node: Call) -> None:
    """Degrees and per cents have no dimension, so a bare number beside them passes for radians or for wholes."""
    if node.name in _TRIGONOMETRY and not any(isinstance(part, Name) and part.id == PI for part in walk(node)):
        for value, term in _bare_terms(node.arguments[0]):
            if value > 2 * math.pi:
                raise WorksheetError.of("bare_number", text=written(term), unit="deg")
    if node.name not in (*COMPARISONS, "+", "-", "min", "max"):
        return
    units = [unit for side in node.arguments for term in terms_of(side) if (unit := formula.unit(term))]
    for unit in (unit for unit in units if unit.dimension == DIMENSIONLESS and unit.factor < 1 / _LEAST_FACTOR):
        for value, term in (pair for side in node.arguments for pair in _bare_terms(side)):
            is_whole = value == 1 if counted(unit, Kind.SHARE) else value < 2 * math.pi and not value.is_integer()
            if value >= 1 and not is_whole:
                raise WorksheetError.of("bare_number", text=written(term), unit=unit.code)


def _bare_terms(node: Node) -> list[tuple[float, Node]]:
    return [(value, term) for term in terms_of(node) if (value := bare_value(term))]
