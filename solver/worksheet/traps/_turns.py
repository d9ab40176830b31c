"""Revolutions taken for radians, or the reverse. Neither has a dimension, and they differ by 2π."""

import math
from fractions import Fraction

from solver.worksheet.formulas.nodes import COMPARISONS, PI, Call, Name, Node, Number, walk
from solver.worksheet.problems import WorksheetError
from solver.worksheet.traps._formulas import PlacedFormula, counted, factors_of, terms_of, written
from solver.worksheet.units import Unit, parse_unit
from solver.worksheet.units.table import Kind

_ROUGH_PI = 2e-3
_TORQUE, _LENGTH, _POWER = (parse_unit(code).dimension for code in ("N*m", "m", "W"))


def check_turns(formula: PlacedFormula) -> None:
    if formula.result:
        for term in terms_of(formula.tree):
            _check_result(formula, term, formula.result.unit)
    for node in walk(formula.tree):
        if isinstance(node, Call) and node.name in ("sin", "cos", "tan"):
            for term in terms_of(node.arguments[0]):
                _check_result(formula, term, parse_unit("rad"))
        elif isinstance(node, Call) and node.name in (*COMPARISONS, "+", "-"):
            terms = [term for side in node.arguments for term in terms_of(side) if not _has_pi(formula, term)]
            turning = next(filter(None, (_counting(formula, term, Kind.TURN) for term in terms)), None)
            if turning and any(_counting(formula, term, Kind.ANGLE) for term in terms):
                raise WorksheetError.of("turns_as_radians", name=turning)


def _check_result(formula: PlacedFormula, term: Node, unit: Unit) -> None:
    if _has_pi(formula, term):
        return
    turning, angular = _counting(formula, term, Kind.TURN), _counting(formula, term, Kind.ANGLE)
    if turning and not angular and (counted(unit, Kind.ANGLE) or _needs_radians(formula, term, unit)):
        raise WorksheetError.of("turns_as_radians", name=turning)
    if angular and not turning and counted(unit, Kind.TURN):
        raise WorksheetError.of("radians_as_turns", name=angular)


def _needs_radians(formula: PlacedFormula, term: Node, unit: Unit) -> bool:
    """Whether it is one of the laws that hold only for an angular speed: P = Mω, v = ωr, and a = ω²r."""
    inputs = [(quantity, power) for node, power in factors_of(term) if (quantity := formula.quantity(node))]
    if counted(unit, Kind.TURN):
        return False
    if _is_torque(unit) or (unit.dimension == _POWER and any(_is_torque(one.unit) for one, _ in inputs)):
        return True
    lengths = [(one, power) for one, power in inputs if one.unit.dimension == _LENGTH]
    is_simple = all(one.unit.dimension.length in (0, 1) for one, _ in inputs) and len(lengths) == 1
    return is_simple and lengths[0][0].symbol.get("en")[0] in "rRdD" and lengths[0][1] > 0 < unit.dimension.length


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
        if (count := counted(formula.unit(inner), kind))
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
