"""Revolutions taken for radians, or the reverse. Neither has a dimension, and they differ by 2π."""

import math
from fractions import Fraction

from solver.worksheet.formulas.nodes import COMPARISONS, PI, Call, Name, Node, Number, walk
from solver.worksheet.model import Quantity
from solver.worksheet.problems import WorksheetError
from solver.worksheet.traps._formulas import (
    PlacedFormula,
    bare_value,
    counted,
    counted_by,
    factors_of,
    terms_of,
    written,
)
from solver.worksheet.units import DIMENSIONLESS, Unit, parse_unit
from solver.worksheet.units.table import Kind

_ROUGH_PI = 2e-3
_TORQUE, _LENGTH, _POWER, _MASS, _INERTIA = (parse_unit(code).dimension for code in ("J", "m", "W", "kg", "kg*m^2"))
_REACTIVE = {parse_unit(code).dimension for code in ("H", "F")}
_IMPEDANCES = {parse_unit(code).dimension for code in ("ohm", "S")}


def check_turns(formula: PlacedFormula) -> None:
    if formula.result:
        for term in terms_of(formula.tree):
            _check_result(formula, term, formula.result)
    for node in walk(formula.tree):
        if not isinstance(node, Call):
            continue
        terms = [term for side in node.arguments for term in terms_of(side) if not _has_pi(formula, term)]
        turning = next(filter(None, (_counting(formula, term, Kind.TURN) for term in terms)), None)
        is_among_angles = node.name in (*COMPARISONS, "+", "-") and any(
            _counting(formula, term, Kind.ANGLE) for term in terms
        )
        if turning and (is_among_angles or node.name in ("sin", "cos", "tan")):
            raise WorksheetError.of("turns_as_radians", name=turning)


def _check_result(formula: PlacedFormula, term: Node, result: Quantity) -> None:
    if _has_pi(formula, term):
        return
    turning, angular = _counting(formula, term, Kind.TURN), _counting(formula, term, Kind.ANGLE)
    if counted_by(result, Kind.TURN):
        # A bare root, such as √(k/m) or 1/√(LC), is a circular frequency.
        powers = {abs(power) for node, power in factors_of(term) if bare_value(node) != 1}
        if not turning and (angular or powers == {Fraction(1, 2)}):
            raise WorksheetError.of("radians_as_turns", name=angular or "sqrt(…)")
    elif turning and not angular and (counted_by(result, Kind.ANGLE) or _needs_radians(formula, term, result.unit)):
        raise WorksheetError.of("turns_as_radians", name=turning)


def _needs_radians(formula: PlacedFormula, term: Node, unit: Unit) -> bool:
    """Whether it is a law that holds only for an angular speed: P = Mω, E = Jω²/2, X = ωL, v = ωr or F = mω²r."""
    inputs = [(quantity, power) for node, power in factors_of(term) if (quantity := formula.quantity(node))]
    dimensions = {one.unit.dimension for one, _ in inputs if not counted_by(one, Kind.TURN)} - {DIMENSIONLESS}
    if _is_torque(unit) or (unit.dimension == _POWER and any(_is_torque(one.unit) for one, _ in inputs)):
        return _LENGTH not in dimensions  # With a diameter it is a law of similarity.
    if dimensions == {_INERTIA} or (unit.dimension in _IMPEDANCES and dimensions <= _REACTIVE and dimensions):
        return True
    lengths = [(one.symbol.get("en")[0], power) for one, power in inputs if one.unit.dimension == _LENGTH]
    return dimensions <= {_LENGTH, _MASS} and len(lengths) == 1 and lengths[0][0] in "rRdD" and lengths[0][1] == 1


def _is_torque(unit: Unit) -> bool:
    """As a force times a length. In joules it is the work of one turn."""
    return unit.dimension == _TORQUE and any(
        parse_unit(named.code, unit.factors).dimension == _LENGTH for named, _ in unit.terms
    )


def _counting(formula: PlacedFormula, term: Node, kind: Kind) -> str | None:
    """A factor that counts turns or angles, unless they cancel out of the product."""
    powers = [
        (written(inner), power * count)
        for node, power in factors_of(term)
        for inner in terms_of(node)[:1]
        if (count := counted_by(formula.quantity(inner), kind) or counted(formula.unit(inner), kind))
    ]
    return powers[0][0] if sum((power for _, power in powers), Fraction(0)) else None


def _has_pi(formula: PlacedFormula, term: Node) -> bool:
    """π itself, a number or a constant that stands for π or 2π, or a full turn in degrees."""
    common = formula.worksheet.variants.common
    for node in walk(term):
        value = node.value if isinstance(node, Number) else None
        if isinstance(node, Name):
            value = math.pi if node.id == PI else common[node.id].si if node.id in common else None
        if value and any(abs(value / (math.pi * times) - 1) < _ROUGH_PI for times in (1, 2, 0.5 / math.pi**2)):
            return True
    return False
