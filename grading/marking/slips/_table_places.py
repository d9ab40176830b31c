"""What a formula gives when a reference table is read in the wrong row or column."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from functools import lru_cache

from grading.marking.rule.intervals import value_at
from grading.marking.rule.regimes import open_nodes, replaced
from grading.marking.slips._evidence import COMMON, RARE, UNUSUAL, USUAL
from solver.physics.registry import NoValueError
from solver.worksheet import Worksheet
from solver.worksheet.formulas.compiler import Function, Program
from solver.worksheet.formulas.lookups import LookupColumn
from solver.worksheet.formulas.nodes import Column, Name, Node, free_names

_READ = Name("@read")
_ODDS_BY_DISTANCE = {1: COMMON, 2: USUAL, 3: UNUSUAL}
_ROOM_TEMPERATURE = 20.0


@lru_cache(maxsize=2048)
def _readings(tree: Node) -> tuple[tuple[LookupColumn, Function, Function], ...]:
    """For each look-up: its column, its key, and the formula as a function of its names and then of the value read."""
    names = free_names(tree)
    return tuple(
        (
            node.arguments[0].data,
            Program(node.arguments[1], (), names).bind({}),
            Program(replaced(tree, node, _READ), (), [*names, _READ.id]).bind({}),
        )
        for node in dict.fromkeys(open_nodes(tree))
        if node.name == "lookup" and isinstance(node.arguments[0], Column)
    )


def misread(worksheet: Worksheet, tree: Node, values: Mapping[str, float]) -> Iterator[tuple[float, float]]:
    """Each value of the formula with one look-up gone astray, and the odds of that."""
    readings = _readings(tree)
    if not readings or any(name not in values for name in free_names(tree)):
        return
    point = [values[name] for name in free_names(tree)]
    for column, key_of, formula in readings:
        key = value_at(key_of, point)
        for read, odds in () if key is None else (*_other_rows(column, key), *_other_columns(worksheet, column, key)):
            if (value := value_at(formula, [*point, read])) is not None:
                yield value, odds


def _other_rows(column: LookupColumn, key: float) -> Iterator[tuple[float, float]]:
    if column.key_unit is None:
        own = column.keys.index(key) if key in column.keys else -2
        yield from ((value, USUAL if abs(row - own) == 1 else UNUSUAL) for row, value in enumerate(column.values))
        return
    above = bisect_left(column.keys, key)
    is_on_a_row = key in column.keys
    for row, (row_key, value) in enumerate(zip(column.keys, column.values, strict=True)):
        distance = abs(row - above) + (1 if row >= above and not is_on_a_row else 0)
        is_habitual = row_key == _ROOM_TEMPERATURE and column.key_unit.code == "degC"
        yield value, max(_ODDS_BY_DISTANCE.get(distance, RARE), USUAL if is_habitual else 0.0)
    if 0 < above < len(column.keys) and not is_on_a_row:
        # Interpolated from the wrong end, or simply halfway.
        both = column.values[above - 1] + column.values[above]
        yield from ((both - column.at(key), UNUSUAL), (both / 2, UNUSUAL))


def _other_columns(worksheet: Worksheet, column: LookupColumn, key: float) -> Iterator[tuple[float, float]]:
    for table in worksheet.lookups.values():
        for other in list(table.columns.values())[1:]:
            is_alike = other.unit.dimension == column.unit.dimension
            if other is column or other.key_unit != column.key_unit or not (is_alike or table.id == column.table):
                continue
            try:
                value = other.at(key)
            except NoValueError:
                continue
            yield value, USUAL if is_alike else UNUSUAL
            # The printed number, under the heading and multiplier of the right column.
            yield column.unit.to_si(other.unit.from_si(value) / other.scale * column.scale), UNUSUAL
