"""Recognises the numbers of a working. It uses only what the student's page shows and what the student typed."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from grading.marking.numbers import Reading
from grading.marking.rule.fields import numbers_of, read_work
from solver.arithmetic import Arithmetic, KeyedNumber, value_of
from solver.render.work import own_work
from solver.worksheet import Cell, Step, Worksheet, given_amounts
from solver.worksheet.formulas.cell_ids import split_cell_id, step_id
from solver.worksheet.formulas.nodes import Number, walk
from solver.worksheet.units import parse_unit

ROUNDED_FROM = 3
"""A number with fewer figures is taken to be exact."""
NUDGE = 1e-4
"""The share by which a number is moved, to see how a result answers."""
LEAST_EFFECT = 1e-3
"""A number that moves the result by a smaller share of its own move is there only for show."""
_LENGTH = parse_unit("m").dimension
_PREFIXES = (1e-6, 1e-3, 1e-2, 1e2, 1e3, 1e6)
_CONVERSIONS = (0.25, 0.5, 60.0, 180.0, 273.0, 273.15, 360.0, 3600.0)
_SAME = 1e-9
_UNDER_ONE = 0.999
"""9,81 is not 9,8 cut short."""
_CLOSEST_LOOK = 0.011
"""No rounding to three figures moves a value further."""


class Datum(NamedTuple):
    """One of a student's data or own values, as it may be written."""

    name: str
    """The id of a given or a cell. It is empty for a number of a reference table."""
    value: float
    is_plain: bool
    """Whether it is in SI or in the unit of the page, and not converted further or halved."""
    last_place: float = 0.0
    """For an own value, one in its last figure: the calculator may have held more figures."""


def digits_of(number: Number) -> int:
    """Its significant figures, without the zeros that end a whole number."""
    mantissa = number.text.lower().partition("e")[0]
    return len((mantissa.replace(".", "") if "." in mantissa else mantissa.rstrip("0")).lstrip("0"))


def last_place(number: Number) -> float:
    """One in its last figure if it may have been rounded, and otherwise zero."""
    digits, written = digits_of(number), float(number.text)
    if digits < ROUNDED_FROM or not number.value:
        return 0.0
    return 10.0 ** (math.floor(math.log10(written)) - digits + 1) * abs(number.value) / written


def spelt_by(number: Number, data: Iterable[Datum]) -> list[Datum]:
    """The data that a number is, in full or rounded."""
    value, place = number.value, last_place(number)
    close = (datum for datum in data if abs(abs(datum.value) - value) <= _CLOSEST_LOOK * value)
    return [
        datum
        for datum in close
        if abs(abs(datum.value) - value) < (max(place, datum.last_place) * _UNDER_ONE if place else 0) + value * _SAME
    ]


def is_pi(number: Number) -> bool:
    return abs(number.value - math.pi) < last_place(number)


def is_commonplace(number: Number) -> bool:
    """Whether any formula or conversion might hold it, so that it says nothing of whose working this is."""
    value = number.value
    if value <= 0 or (value <= 10 and value.is_integer()) or value in _CONVERSIONS or is_pi(number):
        return True
    return abs(math.log10(value) - round(math.log10(value))) < _SAME


def spellings(name: str, plain: set[float], *, is_length: bool = False, place: float = 0.0) -> Iterator[Datum]:
    """`place` is one in the last figure, as a share of the value."""
    for value in plain:
        yield Datum(name, value, True, abs(value) * place)
        for factor in (*_PREFIXES, *([0.5] if is_length else [])):
            yield Datum(name, value * factor, False, abs(value * factor) * place)


class OwnNumbers:
    """The numbers that a student has at hand for one field."""

    def __init__(self, worksheet: Worksheet, variant: str, answers: Mapping[str, str], field: str) -> None:
        self._worksheet = worksheet
        self._step = worksheet.fields[field].step
        self._found: dict[tuple[str, float], list[Datum]] = {}
        self.readings = read_work(worksheet, answers)
        values = own_work(worksheet, variant, numbers_of(self.readings)).values
        near = [name for name in values if _comes_before(worksheet, name, worksheet.fields[field])]
        self._data = [
            *(datum for name in near for datum in self._own(name, values[name])),
            *_given_data(worksheet, variant),
        ]

    def _own(self, name: str, si: float) -> Iterator[Datum]:
        step, reading = self._worksheet.quantity(name), self.readings.get(name)
        if step.options or not si:
            return
        place = 0.0
        if isinstance(reading, Reading) and reading.digits >= ROUNDED_FROM and reading.value:
            size = abs(reading.value)
            place = 10.0 ** (math.floor(math.log10(size)) - reading.digits + 1) / size
        yield from spellings(name, {si, step.unit.from_si(si)}, is_length=step.unit.dimension == _LENGTH, place=place)

    def meanings(self, number: Number) -> list[Datum]:
        """What a number may stand for, the likeliest first."""
        key = number.text, number.value
        if key not in self._found:
            self._found[key] = self._meanings(number)
        return self._found[key]

    def _meanings(self, number: Number) -> list[Datum]:
        found = spelt_by(number, self._data)
        if is_commonplace(number) or digits_of(number) < 2:
            found = [datum for datum in found if datum.is_plain and (datum.name or not is_commonplace(number))]
        return sorted(found, key=lambda one: (not one.is_plain, not one.name, abs(abs(one.value) - number.value)))

    def names_in(self, working: Arithmetic) -> list[tuple[KeyedNumber, list[str] | None]]:
        """Each different number with the ids of what it is: none for a table's number, and None if it is unknown."""
        named: dict[str, tuple[KeyedNumber, list[str] | None]] = {}
        for number in working.numbers:
            meanings = self.meanings(number.node)
            if meanings or not is_commonplace(number.node):
                best = [one.name for one in meanings if one.name and one.is_plain == meanings[0].is_plain]
                named.setdefault(number.typed, (number, list(dict.fromkeys(best)) if meanings else None))
        return list(named.values())

    def are_used_in(self, working: Arithmetic) -> bool:
        """Whether the result depends on any of them. `1,27·d/d` does not, and nor does `1270/1000` where ρ is 1000."""
        if isinstance(working.tree, Number):
            return False
        constants = {node for formula in self._step.formulas for node in walk(formula.tree) if isinstance(node, Number)}
        places: dict[str | float, list[Number]] = defaultdict(list)
        has_strangers = False
        for node, _, _ in working.numbers:
            meanings = self.meanings(node)
            if meanings and not (_is_restated(node, working) and not meanings[0].is_plain):
                # In `k·0,051/51·1000` one datum is written in two ways.
                places[meanings[0].name or node.value].append(node)
            elif not (is_commonplace(node) or node in constants):
                has_strangers = True
        effects = ((nodes, effect_of(working, nodes)) for nodes in places.values())
        used = [nodes for nodes, effect in effects if effect is None or abs(effect) >= LEAST_EFFECT]
        if has_strangers and len(used) == 1:
            return not all(map(is_commonplace, used[0]))
        return bool(used)


def _is_restated(number: Number, working: Arithmetic) -> bool:
    """Whether the whole working comes to this one number, but for a power of ten."""
    ratio = abs(value_of(working.tree) or 0.0) / number.value
    return 0 < ratio < math.inf and abs(math.log10(ratio) - round(math.log10(ratio))) < _SAME


def effect_of(
    working: Arithmetic, numbers: list[Number], put: Mapping[int, float] | None = None, *, in_degrees: bool = True
) -> float | None:
    """The power with which the result follows these numbers: 2 for the d of πd²/4. None where there is no result."""
    put = put or {}
    moved = {id(node): put.get(id(node), node.value) * (1 + NUDGE) for node in numbers}
    before, after = (value_of(working.tree, in_degrees=in_degrees, instead=one) for one in (put, {**put, **moved}))
    return None if not before or after is None else (after / before - 1) / NUDGE


def _comes_before(worksheet: Worksheet, name: str, field: Cell) -> bool:
    """Whether a value is found before a field. A row of a table has its own cells, and those of the row before."""
    cell = split_cell_id(name)
    if cell and field.row is not None and cell.table == field.step.table and str(cell.row) != str(field.row):
        return str(cell.row) == str(field.row - 1) or name in _named_cells(field.step)
    return step_id(name) in _steps_before(worksheet, field.step)


def _named_cells(step: Step) -> set[str]:
    return {name for formula in (*step.formulas, *step.also) for name in formula.names}


@lru_cache(maxsize=4096)
def _steps_before(worksheet: Worksheet, step: Step) -> frozenset[str]:
    """On the form, or in the order of solving."""
    orders = (list(worksheet.steps.values()), list(worksheet.solving_order))
    return frozenset(earlier.id for order in orders for earlier in order[: order.index(step)])


@lru_cache(maxsize=256)
def _given_data(worksheet: Worksheet, variant: str) -> tuple[Datum, ...]:
    data: list[Datum] = []
    for name, amount in given_amounts(worksheet, variant).items():
        given = worksheet.givens[name]
        if not (given.is_hidden or given.options) and amount.si:
            plain = {amount.si, amount.value, *given.also}
            data += spellings(name, plain, is_length=given.unit.dimension == _LENGTH)
    for table in worksheet.lookups.values():
        for column in table.columns.values():
            printed = {column.unit.from_si(value) / column.scale for value in column.values}
            data += [Datum("", value, True) for value in {*column.values, *printed} if value]
    return tuple(data)
