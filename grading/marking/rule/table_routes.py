"""Values that follow from other columns of a reference table, as ν does from μ and ρ.

A printed table is rounded column by column, so such a value differs from the one in its own column.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import permutations
from statistics import median

from grading.marking.rule.regimes import replaced
from solver.worksheet import Worksheet
from solver.worksheet.formulas.lookups import LookupColumn, LookupTable
from solver.worksheet.formulas.nodes import Call, Column, Name, Node, call, free_names, walk

_SAME_QUANTITY = 0.01
"""Columns whose product or ratio usually comes this close to a third are bound to it by a law."""
_LEAST_ROWS = 3
_MOST_ROUTES = 4


@lru_cache(maxsize=4096)
def table_routes(worksheet: Worksheet, tree: Node) -> tuple[Node, ...]:
    """The formula with one value of a table found from two other columns. That may be one of its inputs."""
    routes = list(_with_other_columns(worksheet, tree))
    for name in free_names(tree):
        given, step = worksheet.givens.get(name), worksheet.steps.get(name)
        formula = given.formula if given else step.formulas[0] if step and step.formulas and not step.table else None
        if formula and not formula.whole_tables:
            routes += (replaced(tree, Name(name), way) for way in _with_other_columns(worksheet, formula.tree))
    return tuple(routes[:_MOST_ROUTES])


def _with_other_columns(worksheet: Worksheet, tree: Node) -> Iterator[Node]:
    for node in dict.fromkeys(walk(tree)) if worksheet.lookups else ():
        match node:
            case Call("lookup", (Column(column), key)) if column.table in worksheet.lookups:
                for operator, *others in _laws(worksheet.lookups[column.table], column):
                    operands = (call("lookup", Column(other), key) for other in others)
                    yield replaced(tree, node, call(operator, *operands))


@lru_cache(maxsize=1024)
def _laws(table: LookupTable, column: LookupColumn) -> tuple[tuple[str, LookupColumn, LookupColumn], ...]:
    others = [other for other in list(table.columns.values())[1:] if other.id != column.id]
    return tuple(
        (operator, first, second)
        for first, second in permutations(others, 2)
        for operator, power in (("*", 1), ("/", -1))
        if (power < 0 or first.id < second.id)
        and first.unit.dimension * second.unit.dimension**power == column.unit.dimension
        and _agrees(column, first, second, power)
    )


def _agrees(column: LookupColumn, first: LookupColumn, second: LookupColumn, power: int) -> bool:
    left, right = (dict(zip(one.keys, one.values, strict=True)) for one in (first, second))
    misses = [
        abs(left[key] * right[key] ** power / value - 1)
        for key, value in zip(column.keys, column.values, strict=True)
        if value and left.get(key) and right.get(key)
    ]
    return len(misses) >= _LEAST_ROWS and median(misses) <= _SAME_QUANTITY
