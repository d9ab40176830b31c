"""Degrees Celsius or Fahrenheit taken for kelvins, or the reverse.

A formula sees each temperature from the zero of its own scale. So the zero that a sum is counted from can be followed
through it, and held against that of the step. A unit does not say whether a value is a temperature or a difference of
two, so each part of a formula has a set of readings, and only a formula that is wrong in all of them is stopped.
"""

import math
import re
from itertools import product
from typing import NamedTuple

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.cell_ids import own_name
from solver.worksheet.formulas.dimensions import constant_of
from solver.worksheet.formulas.nodes import COMPARISONS, Call, Column, Name, Node, Number
from solver.worksheet.formulas.resolving import EMPIRICAL
from solver.worksheet.model import Given, Quantity, Step, Worksheet
from solver.worksheet.problems import WorksheetError
from solver.worksheet.traps._formulas import Factor, PlacedFormula, factors_of, written
from solver.worksheet.units import Unit, parse_unit

_TEMPERATURE = parse_unit("K").dimension
_CELSIUS, _FAHRENHEIT = 273.15, 459.67 / 1.8
_SAME_ZERO = 0.4
"""Books add 273 or 460 as often as the exact figures."""
_MOST_READINGS = 32
_DIFFERENCE_SYMBOL = re.compile(r"[Δδ∆]|d_?[tT]|[dD]elta")
_DIFFERENCE_WORDS = re.compile(
    r"\b(?:difference|(?:rise|drop|change|increase|decrease|excess|superheat|error|deviation)s?\b|uncertainty|subcooling)"
    r"|\b(?:різниц|перепад|зміна\b|приріст|підвищення|зниження|напір|перегрів\b|переохолодження|похибк|відхилення)",
    re.IGNORECASE,
)
_GAS_CONSTANT = re.compile(r"gas constant|газова стала|газової сталої|boltzmann|больцман", re.IGNORECASE)
_OF_A_GAS_CONSTANT = {parse_unit(code).dimension for code in ("J/(kg*K)", "J/K")}
_GAS_CONSTANTS = (8.314, 287.0, 1.381e-23)
"""The molar one, that of air, and Boltzmann's."""
_LIKE_ITS_ARGUMENTS = ("min", "max", "mean", "least", "greatest", "abs")


class _Reading(NamedTuple):
    zero: float
    """What must be added to the value to have it in kelvins."""
    weight: float
    """1 for a temperature, 0 for a difference."""


class _Scale(NamedTuple):
    readings: frozenset[_Reading]
    source: str = ""
    """A temperature in it, to name in a message."""
    is_scaled: bool = False
    """Whether a temperature was multiplied by what is not a plain number, which is sound only in a weighted mean."""

    def may_start_at(self, zero: float) -> bool:
        return any(abs(reading.zero - zero) < _SAME_ZERO for reading in self.readings)

    @property
    def is_relative(self) -> bool:
        """Whether it is surely a temperature on a scale that does not start at absolute zero."""
        return all(reading.zero > _SAME_ZERO for reading in self.readings)

    @property
    def code(self) -> str:
        return "fahrenheit_as_kelvin" if self.may_start_at(_FAHRENHEIT) else "celsius_as_kelvin"


_DIFFERENCE, _ABSOLUTE = _Reading(0, 0), _Reading(0, 1)


def _scale(*readings: _Reading, source: str = "") -> _Scale:
    return _Scale(frozenset(readings), source)


class Scales:
    def __init__(self, worksheet: Worksheet) -> None:
        self._worksheet = worksheet
        self._known: dict[str, _Scale] = {}

    def check(self, formula: PlacedFormula) -> None:
        found = self._of(formula, formula.tree)
        if found and formula.result and formula.result.unit.dimension == _TEMPERATURE:
            if found.is_scaled and not (isinstance(formula.tree, Call) and formula.tree.name == "+"):
                raise WorksheetError.of(found.code, name=found.source)  # Such as t₁·p₂/p₁.
            _check_against(found, formula.result.unit)

    def _of_quantity(self, quantity: Quantity) -> _Scale | None:
        if quantity.unit.dimension != _TEMPERATURE:
            return None
        if quantity.id not in self._known:
            # A column may use its own cell in the row above, and is then read by its description alone.
            self._known[quantity.id] = self._described(quantity)
            if self._is_computed_difference(quantity):
                self._known[quantity.id] = _scale(_DIFFERENCE, source=own_name(quantity.id))
        return self._known[quantity.id]

    def _described(self, quantity: Quantity) -> _Scale:
        name, zero = own_name(quantity.id), quantity.unit.scale_zero
        if zero is None:
            return _scale(_DIFFERENCE, source=name)
        readings = [_Reading(zero, 1)]
        if amount := self._worksheet.variants.common.get(quantity.id):
            readings += _as_conversion(amount.si)
        if any(
            _DIFFERENCE_SYMBOL.match(text) for text in (name, quantity.symbol.get("en"))
        ) or _DIFFERENCE_WORDS.search(f"{quantity.label.uk} {quantity.label.en}"):
            readings.append(_DIFFERENCE)
        return _scale(*readings, source=name)

    def _is_computed_difference(self, quantity: Quantity) -> bool:
        assert isinstance(quantity, Given | Step)
        formula = quantity.formula if isinstance(quantity, Given) else next(iter(quantity.formulas), None)
        if formula is None or formula.resolved is None:
            return False
        try:
            found = self._of(PlacedFormula(self._worksheet, formula.resolved, (), None), formula.resolved)
        except WorksheetError:
            return False  # It is told at that formula.
        if found is None:
            # Such as Q/(m·c), which can only be a difference, or a mean by logarithms.
            self._known[quantity.id] = _joined(self._known[quantity.id], _scale(_DIFFERENCE))
            return False
        return _DIFFERENCE in found.readings and not found.may_start_at(quantity.unit.scale_zero or -1)

    def _of(self, formula: PlacedFormula, node: Node) -> _Scale | None:
        """None for what is not a temperature, or cannot be followed. Raises WorksheetError at a trap inside."""
        match node:
            case Number(value, _, Unit() as unit) if unit.dimension == _TEMPERATURE:
                return _scale(_Reading(unit.scale_zero or 0, 1), _DIFFERENCE, *_as_conversion(value))
            case Name():
                quantity = formula.quantity(node)
                return self._of_quantity(quantity) if quantity else None
            case Column(data) if data.unit.scale_zero is not None:
                return _scale(_Reading(data.unit.scale_zero, 1), source=data.id)
            case Call("*" | "/" | "^" | "sqrt" | "cbrt", _) if (factors := factors_of(node))[0].node is not node:
                return self._of_product(formula, factors)
            case Call(name) if name != EMPIRICAL:
                return self._of_call(node, [self._of(formula, argument) for argument in node.arguments])
        return None

    def _of_call(self, node: Call, parts: list[_Scale | None]) -> _Scale | None:
        match node.name, parts:
            case "+" | "-", [_Scale() as left, _Scale() as right]:
                return _sum(left, right, 1 if node.name == "+" else -1)
            case "+" | "-", [_Scale() as left, None] if not left.is_scaled:
                # What is added to a temperature, and is none itself, is a difference.
                return left if left.is_relative else None
            case "+", [None, _Scale() as right] if right.is_relative and not right.is_scaled:
                return right
            case name, [_Scale() as left, _Scale() as right] if name in COMPARISONS:
                _check_alike(left, right)
            case "lookup", [value, key]:
                column = node.arguments[0]
                if key and isinstance(column, Column) and column.data.key_unit:
                    _check_against(key, column.data.key_unit, is_temperature=True)
                return value
            case "if", [_, _Scale() as then, _Scale() as otherwise]:
                return _joined(then, otherwise)
            case "stdev", [_Scale()]:
                return _scale(_DIFFERENCE)
            case "interpolate", [_, values, _]:
                return values
            case name, [_Scale() as first, *_] if name in _LIKE_ITS_ARGUMENTS:
                return _joined(first, *filter(None, parts))
            case name, _ if name in physics_functions():
                function = physics_functions()[name]
                for part, code in zip(parts, function.argument_units.values(), strict=True):
                    if part:
                        _check_against(part, parse_unit(code), is_temperature=code != "dK")
                if function.unit == "K":
                    return _scale(_ABSOLUTE, source=name)
        return None

    def _of_product(self, formula: PlacedFormula, factors: list[Factor]) -> _Scale | None:
        scales = [(self._of(formula, node), node, power) for node, power in factors]
        warm = [(scale, node, power) for scale, node, power in scales if scale]
        gas = sum(power for node, power in factors if _is_gas_constant(formula, node))
        # `t/1[degC]` takes the number of degrees, as an empirical formula needs it.
        if any(isinstance(node, Number) and node.text == "1" for _, node, _ in warm):
            return None
        # Gay-Lussac's 1 + t/273 is the one ratio that is meant in degrees Celsius.
        is_over_zero = any(power == -1 and scale.may_start_at(-_CELSIUS) for scale, _, power in warm)
        is_ratio = sum(power for _, _, power in warm) == 0 and not is_over_zero
        for scale, _, power in warm:
            if scale.is_relative and not scale.is_scaled and (gas or is_ratio or power not in (1, 2, 3)):
                raise WorksheetError.of(scale.code, name=scale.source)
        others = [(node, power) for scale, node, power in scales if not scale]
        if not warm:
            is_state_equation = gas == -1 and any(_is_pressure(formula.unit(node)) for node, _ in others)
            return _scale(_ABSOLUTE, source=written(factors[0].node)) if is_state_equation else None
        if len(warm) > 1 or warm[0][2] != 1:
            return None
        scale = warm[0][0]
        if all(constant_of(node) and power.denominator == 1 and abs(power) < 4 for node, power in others):
            times = 1.0
            for node, power in others:
                times *= float(constant_of(node) or 1) ** int(power)
            if not scale.is_scaled:
                return scale._replace(readings=frozenset(_Reading(z * times, w * times) for z, w in scale.readings))
        has_dimension = any((unit := formula.unit(node)) and unit.dimension.temperature for node, _ in others)
        if scale.is_scaled:  # A weighted sum, divided by the sum of its weights.
            return scale._replace(is_scaled=False) if isinstance(warm[0][1], Call) and not has_dimension else None
        if has_dimension or _DIFFERENCE in scale.readings:
            return None
        return scale._replace(is_scaled=scale.is_relative)


def _as_conversion(kelvins: float) -> list[_Reading]:
    """A number such as 273.15, which moves a value from one scale to another."""
    gaps = (_CELSIUS, _FAHRENHEIT, _CELSIUS - _FAHRENHEIT)
    return [_Reading(-gap, 0) for gap in gaps if abs(kelvins - gap) < _SAME_ZERO]


def _sum(left: _Scale, right: _Scale, sign: int) -> _Scale | None:
    source = right.source if right.is_relative or not left.source else left.source
    if left.is_scaled or right.is_scaled:
        is_weighted = left.is_scaled and right.is_scaled and sign > 0
        return (
            left._replace(readings=left.readings & right.readings or left.readings, is_scaled=True)
            if is_weighted
            else None
        )
    pairs = product(left.readings, right.readings)
    readings = {_Reading(round(a.zero + sign * b.zero, 6), a.weight + sign * b.weight) for a, b in pairs}
    return _scale(*readings, source=source) if len(readings) <= _MOST_READINGS else None


def _joined(first: _Scale, *others: _Scale) -> _Scale:
    return first._replace(readings=first.readings.union(*(other.readings for other in others)))


def _check_alike(left: _Scale, right: _Scale) -> None:
    if not (left.is_scaled or right.is_scaled or any(right.may_start_at(reading.zero) for reading in left.readings)):
        relative = left if left.is_relative else right
        raise WorksheetError.of(relative.code, name=relative.source)


def _check_against(found: _Scale, unit: Unit, *, is_temperature: bool = False) -> None:
    zero = unit.scale_zero or 0.0
    if found.may_start_at(zero) or (not is_temperature and _DIFFERENCE in found.readings):
        return
    if found.may_start_at(0) and zero:
        code = "kelvin_as_celsius" if zero == _CELSIUS else "other_temperature_scale"
    elif zero and not found.may_start_at(_CELSIUS) and not found.may_start_at(_FAHRENHEIT):
        return  # Such as t + dt, where the difference is in degrees Celsius too.
    else:
        code = "other_temperature_scale" if zero else found.code
    raise WorksheetError.of(code, name=found.source)


def _is_gas_constant(formula: PlacedFormula, node: Node) -> bool:
    """A specific heat has the same dimension, and may multiply degrees Celsius; so it is told by its name or value."""
    unit, quantity = formula.unit(node), formula.quantity(node)
    if unit is None or unit.dimension not in _OF_A_GAS_CONSTANT:
        return False
    stated = formula.worksheet.variants.common.get(quantity.id) if quantity else None
    value = node.value if isinstance(node, Number) else stated.si if stated else 0
    if any(math.isclose(value, known, rel_tol=2e-3) for known in _GAS_CONSTANTS):
        return True
    return bool(
        quantity
        and (quantity.symbol.get("en")[0] == "R" or _GAS_CONSTANT.search(f"{quantity.label.uk} {quantity.label.en}"))
    )


def _is_pressure(unit: Unit | None) -> bool:
    return unit is not None and unit.dimension == parse_unit("Pa").dimension
