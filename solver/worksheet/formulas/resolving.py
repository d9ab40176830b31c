"""Gives every name in a formula its meaning, and writes out the worksheet's own definitions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce

from solver.physics.registry import physics_functions
from solver.worksheet.formulas.cell_ids import (
    EVERY_ROW,
    PREVIOUS_ROW,
    THIS_ROW,
    as_authors_write,
    column_id,
    in_row,
    is_whole_column,
    item_id,
    named_column,
    own_name,
    row_of,
    split_cell_id,
    step_id,
)
from solver.worksheet.formulas.functions import BUILT_INS, OTHER_NAMES, SPECIAL_FORMS, Argument
from solver.worksheet.formulas.lookups import LookupTable
from solver.worksheet.formulas.nodes import (
    BINDERS,
    COMPARISONS,
    PI,
    ROW_NUMBER,
    Call,
    Column,
    Name,
    Node,
    Number,
    Option,
    call,
    number,
    rewrite,
)
from solver.worksheet.problems import Problem, WorksheetError, nearest
from solver.worksheet.units import Unit

__all__ = ["EMPIRICAL", "LARGEST_FORMULA", "Macro", "Namespace", "Resolver", "check_size"]

EMPIRICAL = "empirical"
"""`empirical(value, 1[unit])` has that unit, whatever the dimensions inside `value`."""
LARGEST_FORMULA = 6000
_DEEPEST_EXPANDED = 90
_MOST_VISITS = 150_000
_OPERATORS = COMPARISONS | {"+", "-", "*", "/", "^", "neg", "and", "or", "not"}


@dataclass(frozen=True)
class Macro:
    parameters: tuple[str, ...]
    body: Node
    has_symbol: bool
    empirical_unit: Unit | None


@dataclass
class Namespace:
    """Everything that the formulas of one worksheet can name."""

    units: dict[str, Unit] = field(default_factory=dict)
    """Of givens and steps by id, and of columns as `table.N.column`."""
    most_rows: dict[str, int] = field(default_factory=dict)
    macros: dict[str, Macro] = field(default_factory=dict)
    lookups: dict[str, LookupTable] = field(default_factory=dict)
    options: set[str] = field(default_factory=set)
    visits: int = 0
    """Nodes resolved in all formulas so far. A definition that drops its arguments costs more than it leaves."""


@dataclass(frozen=True)
class _Scope:
    bound: Mapping[str, Node] = field(default_factory=dict)
    inside: tuple[str, ...] = ()
    """The definitions being written out, outermost first."""
    depth: int = 0


def check_size(node: Node) -> Node:
    if isinstance(node, Call) and (node.size > LARGEST_FORMULA or node.depth > _DEEPEST_EXPANDED):
        raise WorksheetError.of("formula_too_large", limit=LARGEST_FORMULA)
    return node


class Resolver:
    """Resolves one formula, that of a column of `table` or of a lone step.

    With `for_display`, a definition that has a symbol stays as a `Name` or `Call` of its id.
    """

    def __init__(self, namespace: Namespace, table: str | None, *, for_display: bool = False) -> None:
        self._namespace = namespace
        self._table = table
        self._for_display = for_display
        self._visits = 0

    def resolve(self, node: Node, parameters: Sequence[str] = ()) -> Node:
        return self._number(node, _Scope({name: Name(f"{name}#") for name in parameters}))

    def _number(self, node: Node, scope: _Scope) -> Node:
        return self._argument(node, Argument.NUMBER, scope)

    def _argument(self, node: Node, expected: Argument, scope: _Scope) -> Node:
        resolved = self._any(node, scope)
        is_column = isinstance(resolved, Name) and is_whole_column(resolved.id)
        found = Argument.TABLE if isinstance(resolved, Column) else Argument.COLUMN if is_column else Argument.NUMBER
        if found is not expected:
            raise WorksheetError.of(
                f"{expected.name.lower()}_expected", name=node.id if isinstance(node, Name) else "…"
            )
        return resolved

    def _any(self, node: Node, scope: _Scope) -> Node:
        self._visits += 1
        self._namespace.visits += 1
        if self._namespace.visits > _MOST_VISITS:
            raise WorksheetError.of("formula_too_large", limit=_MOST_VISITS)
        if self._visits > LARGEST_FORMULA or scope.depth > _DEEPEST_EXPANDED:
            raise WorksheetError.of("formula_too_large", limit=LARGEST_FORMULA)
        scope = replace(scope, depth=scope.depth + 1)
        match node:
            case Name(name):
                return self._name(name, scope)
            case Option(option) if option not in self._namespace.options:
                raise WorksheetError.of("unknown_option", name=option, nearest=nearest(option, self._namespace.options))
            case Call(name, arguments):
                return check_size(self._call(name, arguments, scope))
        return node

    def _name(self, name: str, scope: _Scope) -> Node:
        units = self._namespace.units
        if name in scope.bound:
            return scope.bound[name]
        if self._table and column_id(self._table, name) in units:
            return Name(column_id(self._table, name))
        if name in self._namespace.macros:
            return self._macro(name, (), scope)
        if name == PI or (name in units and not split_cell_id(name)):
            return Name(name)
        if name == "N" and self._table:
            return Name(ROW_NUMBER)
        if named := named_column(name):
            if str(named) in units:
                return Name(in_row(str(named), EVERY_ROW))
            lookup = self._namespace.lookups.get(named.table)
            if lookup and named.column in lookup.columns:
                return Column(lookup.columns[named.column])
        cell = split_cell_id(name)
        if (
            cell
            and step_id(name) in units
            and cell.row in map(str, range(1, self._namespace.most_rows[cell.table] + 1))
        ):
            return Name(name)
        raise WorksheetError.of("unknown_name", name=name, nearest=nearest(name, self._known_names(scope)))

    def _known_names(self, scope: _Scope) -> list[str]:
        names = [
            own_name(name) if item_id(name) == self._table else as_authors_write(name) for name in self._namespace.units
        ]
        columns = [f"{table.id}.{column}" for table in self._namespace.lookups.values() for column in table.columns]
        return [*names, *columns, *scope.bound, *self._namespace.macros, PI]

    def _call(self, name: str, arguments: Sequence[Node], scope: _Scope) -> Node:
        if name in self._namespace.macros:
            return self._macro(name, arguments, scope)
        if name in SPECIAL_FORMS:
            return self._special_form(name, arguments, scope)
        if name in _OF_SEVERAL and len(arguments) > 1:
            return _OF_SEVERAL[name]([self._number(argument, scope) for argument in arguments])
        if name in ("min", "max") and len(arguments) == 1:
            return self._call("least" if name == "min" else "greatest", arguments, scope)
        if name in BUILT_INS:
            expected = list(BUILT_INS[name].arguments)
            if BUILT_INS[name].is_variadic:
                expected += expected[-1:] * (len(arguments) - len(expected))
        elif name in physics_functions():
            expected = [Argument.NUMBER] * len(physics_functions()[name].argument_units)
        elif name in _OPERATORS and (name != "neg" or len(arguments) == 1):
            expected = [Argument.NUMBER] * len(arguments)
        else:
            known = [*BUILT_INS, *SPECIAL_FORMS, *physics_functions(), *self._namespace.macros]
            if name.lower() == "log":
                raise WorksheetError.of("which_logarithm")
            closest = OTHER_NAMES.get(name.lower()) or nearest(name, known)
            raise WorksheetError.of("unknown_function", name=name, nearest=closest)
        _check_count(name, arguments, len(expected))
        return Call(name, tuple(self._argument(*pair, scope) for pair in zip(arguments, expected, strict=True)))

    def _macro(self, name: str, arguments: Sequence[Node], scope: _Scope) -> Node:
        macro = self._namespace.macros[name]
        if name in scope.inside:
            raise WorksheetError.of("cycle", names=" → ".join((*scope.inside[scope.inside.index(name) :], name)))
        _check_count(name, arguments, len(macro.parameters))
        values = tuple(self._any(argument, scope) for argument in arguments)
        if self._for_display and macro.has_symbol:
            return Call(name, values) if values else Name(name)
        inner = _Scope(dict(zip(macro.parameters, values, strict=True)), (*scope.inside, name), scope.depth)
        try:
            body = self._any(macro.body, inner)
        except WorksheetError as error:
            raise WorksheetError(_in_definition(problem, name) for problem in error.problems) from None
        if macro.empirical_unit is None or self._for_display:
            return body
        return call(EMPIRICAL, body, Number(1.0, "1", macro.empirical_unit))

    def _special_form(self, name: str, arguments: Sequence[Node], scope: _Scope) -> Node:
        if name in BINDERS:
            return self._binder(name, arguments, scope)
        if name == "previous":
            _check_count(name, arguments, 1)
            return rewrite(self._number(arguments[0], scope), self._in_previous_row)
        # if(c1, v1, c2, v2, …, otherwise) is a chain of plain conditions.
        _check_count(name, arguments, max(3, len(arguments) | 1))
        *pairs, otherwise = (self._number(argument, scope) for argument in arguments)
        cases = reversed(list(zip(pairs[::2], pairs[1::2], strict=True)))
        return reduce(lambda rest, case: check_size(call("if", *case, rest)), cases, otherwise)

    def _in_previous_row(self, node: Node) -> Node:
        if self._table is None or (isinstance(node, Name) and row_of(node.id) == PREVIOUS_ROW):
            raise WorksheetError.of("previous_misused")
        if node == Name(ROW_NUMBER):
            return call("-", node, number(1))
        return Name(in_row(node.id, PREVIOUS_ROW)) if isinstance(node, Name) and row_of(node.id) == THIS_ROW else node

    def _binder(self, name: str, arguments: Sequence[Node], scope: _Scope) -> Node:
        _check_count(name, arguments, 4 if name == "root" else 3)
        unknown = arguments[0]
        if not isinstance(unknown, Name) or "." in unknown.id:
            raise WorksheetError.of("unknown_expected", name=name)
        # Named after the definition that binds it, so that an argument passed in is never captured.
        variable = Name(f"{unknown.id}#{scope.inside[-1] if scope.inside else ''}#{name}")
        inner = replace(scope, bound={**scope.bound, unknown.id: variable})
        if name == "first":
            column = self._argument(arguments[1], Argument.TABLE, scope)
            return call(name, variable, column, self._number(arguments[2], inner))
        equation = self._number(arguments[1], inner)
        if not (isinstance(equation, Call) and equation.name == "=="):
            raise WorksheetError.of("equation_expected")
        return call(name, variable, equation, *(self._number(bound, scope) for bound in arguments[2:]))


def _in_definition(problem: Problem, name: str) -> Problem:
    """A wrong name in a definition is told there, and not in every formula that uses the definition."""
    is_its_own = problem.code in ("unknown_name", "unknown_function", "which_logarithm", "unknown_option")
    return replace(problem, details={"definition": name, **problem.details}) if is_its_own else problem


def _total(values: Sequence[Node]) -> Node:
    return reduce(lambda first, second: check_size(call("+", first, second)), values)


def _mean(values: Sequence[Node]) -> Node:
    return call("/", _total(values), number(len(values)))


def _deviation(values: Sequence[Node]) -> Node:
    mean = _mean(values)
    squares = [call("^", call("-", value, mean), number(2)) for value in values]
    return call("sqrt", call("/", _total(squares), number(len(values) - 1)))


_OF_SEVERAL: dict[str, Callable[[Sequence[Node]], Node]] = {
    "sum": _total,
    "mean": _mean,
    "stdev": _deviation,
    "least": lambda values: call("min", *values),
    "greatest": lambda values: call("max", *values),
}
"""The functions of a column, written out for values that are listed instead."""


def _check_count(name: str, arguments: Sequence[Node], expected: int) -> None:
    if len(arguments) != expected:
        raise WorksheetError.of("argument_count", name=name, found=len(arguments), expected=expected)
