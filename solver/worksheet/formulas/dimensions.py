"""Checks that the dimensions in a resolved formula agree."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.cell_ids import step_id
from solver.worksheet.formulas.functions import BUILT_INS, Yields
from solver.worksheet.formulas.nodes import COMPARISONS, Call, Column, Name, Node, Number
from solver.worksheet.formulas.resolving import EMPIRICAL
from solver.worksheet.problems import WorksheetError
from solver.worksheet.units import DIMENSIONLESS, Dimension, Unit, parse_unit

__all__ = ["check_condition", "check_dimension", "constant_of", "dimension_of"]

_Found = Dimension | None
"""None fits any dimension: a bare zero, or anything inside an empirical formula."""
_LOGIC = frozenset({"and", "or", "not"})
_LARGEST_EXPONENT = 100


def check_dimension(node: Node, units: Mapping[str, Unit], expected: Dimension | None) -> None:
    """Raise WorksheetError unless `node` is a value of the `expected` dimension. None checks only its form."""
    _agree(expected, _Checker(units, {}, is_strict=expected is not None).value(node))


def dimension_of(node: Node, units: Mapping[str, Unit]) -> Dimension | None:
    """None for a value that fits any. Raises WorksheetError where the parts of `node` disagree."""
    return _Checker(units, {}, is_strict=True).value(node)


def check_condition(node: Node, units: Mapping[str, Unit]) -> None:
    _Checker(units, {}, is_strict=True).condition(node)


def _agree(*dimensions: _Found) -> _Found:
    known = [dimension for dimension in dimensions if dimension is not None]
    for other in known[1:]:
        if other != known[0]:
            raise WorksheetError.of("dimension_mismatch", expected=known[0], found=other)
    return known[0] if known else None


def constant_of(node: Node) -> Fraction | None:
    match node:
        case Number(value) if abs(value) <= _LARGEST_EXPONENT:
            return Fraction(value).limit_denominator(10_000)
        case Call("neg", (inner,)):
            return None if (positive := constant_of(inner)) is None else -positive
        case Call("/", (top, bottom)):
            numerator, denominator = constant_of(top), constant_of(bottom)
            return numerator / denominator if numerator is not None and denominator else None
    return None


class _Checker:
    def __init__(self, units: Mapping[str, Unit], unknowns: Mapping[str, _Found], *, is_strict: bool) -> None:
        self._units = units
        self._unknowns = unknowns
        self._is_strict = is_strict

    def condition(self, node: Node) -> None:
        if isinstance(node, Call) and node.name in _LOGIC:
            for argument in node.arguments:
                self.condition(argument)
        elif isinstance(node, Call) and node.name in COMPARISONS:
            _agree(*map(self.value, node.arguments))
        else:
            raise WorksheetError.of("condition_expected")

    def value(self, node: Node) -> _Found:
        found = self._call(node) if isinstance(node, Call) else self._leaf(node)
        return found if self._is_strict else None

    def _leaf(self, node: Node) -> _Found:
        match node:
            case Number(value, _, unit):
                return unit.dimension if unit else DIMENSIONLESS if value else None
            case Column(data):
                return data.unit.dimension
            case Name(name) if name in self._unknowns:
                return self._unknowns[name]
            case Name(name):
                unit = self._units.get(step_id(name))
                return unit.dimension if unit else DIMENSIONLESS
        return DIMENSIONLESS

    def _call(self, node: Call) -> _Found:
        match node:
            case Call(name) if name in COMPARISONS or name in _LOGIC:
                raise WorksheetError.of("value_expected")
            case Call(name, (body, unit)) if name == EMPIRICAL:
                _Checker(self._units, self._unknowns, is_strict=False).value(body)
                return self.value(unit)
            case Call("if", (condition, then, otherwise)):
                self.condition(condition)
                return _agree(self.value(then), self.value(otherwise))
            case Call("root", (Name(unknown), condition, *bounds)) | Call("first", (Name(unknown), *bounds, condition)):
                found = _agree(*map(self.value, bounds))
                _Checker(self._units, {**self._unknowns, unknown: found}, is_strict=self._is_strict).condition(
                    condition
                )
                return found
            case Call("^", (base, exponent)):
                return self._power(base, exponent)
        found_all = [self.value(argument) for argument in node.arguments]
        if node.name in ("+", "-", "neg"):
            return _agree(*found_all)
        if node.name in ("*", "/"):
            left, right = found_all
            return None if left is None or right is None else left * right if node.name == "*" else left / right
        return _built_in(node, found_all) if node.name in BUILT_INS else _physics(node.name, found_all)

    def _power(self, base: Node, exponent: Node) -> _Found:
        found = self.value(base)
        _agree(DIMENSIONLESS, self.value(exponent))
        if found is None or found == DIMENSIONLESS:
            return found
        power = constant_of(exponent)
        if power is None:
            raise WorksheetError.of("exponent_not_constant", found=found)
        return found**power


def _built_in(node: Call, found: Sequence[_Found]) -> _Found:
    match BUILT_INS[node.name].yields:
        case Yields.PURE:
            return _agree(DIMENSIONLESS, *found)
        case Yields.SAME:
            return _agree(*found)
        case Yields.RATIO:
            _agree(*found)
            return DIMENSIONLESS
        case Yields.SQUARE_ROOT | Yields.CUBE_ROOT as root:
            return None if found[0] is None else found[0] ** Fraction(1, 2 if root is Yields.SQUARE_ROOT else 3)
        case Yields.LOOKUP:
            column = node.arguments[0]
            assert isinstance(column, Column)
            _agree(column.data.key_unit.dimension if column.data.key_unit else DIMENSIONLESS, found[1])
            return found[0]
        case Yields.X | Yields.Y as axis:
            x, y = _agree(*found[::2]), _agree(*found[1::2])
            return x if axis is Yields.X else y


def _physics(name: str, found: Sequence[_Found]) -> _Found:
    function = physics_functions()[name]
    for (argument, code), dimension in zip(function.argument_units.items(), found, strict=True):
        expected = parse_unit(code).dimension
        if dimension not in (None, expected):
            raise WorksheetError.of(
                "argument_dimension", name=name, argument=argument, expected=expected, found=dimension
            )
    return parse_unit(function.unit).dimension
