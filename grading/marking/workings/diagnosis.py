"""Finds whether the keying, one number or the formula is at fault in the working of a wrong step.

A working is sound when it gives the step's value and follows one of the step's inputs as the formula does. The second
condition keeps a guess that is dressed up as a calculation from being confirmed.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from itertools import islice, product
from math import isclose, pi
from typing import NamedTuple

from grading.marking.numbers import Reading
from grading.marking.rule.fields import numbers_of
from grading.marking.workings.own_numbers import (
    LEAST_EFFECT,
    NUDGE,
    Datum,
    OwnNumbers,
    effect_of,
    is_commonplace,
    is_pi,
    last_place,
    spellings,
    spelt_by,
)
from solver.arithmetic import Arithmetic, KeyedNumber, UnreadableArithmeticError, read_working, value_of
from solver.physics.registry import physics_functions
from solver.worksheet import Cell, Solution, StepKind, Worksheet, given_amounts
from solver.worksheet.formulas.cell_ids import cell_id, split_cell_id, step_id
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.formulas.nodes import BINDERS, PI, Call, Name, Node, Number, free_names, walk
from solver.worksheet.solving import layout_of, solve_with

_CLOSE = 1.2e-3
"""What rounded working values may cost, beside the numbers whose rounding is seen."""
_MOST_ROUNDING = 0.015
"""However much the rounding of its numbers could explain, a working further off than this is not sound."""
_SAME_EFFECT = 0.05
_MOST_NUMBERS, _MOST_INPUTS, _MOST_METHODS, _MOST_EARLIER = 40, 24, 6, 6
_MOST_SUBSTITUTIONS = 3000
"""Each number is tried with each input of each method, the likeliest method first, so all of these are bounded."""
_Put = dict[int, float]
"""Values in the place of a working's numbers, by the `id` of their nodes."""


class Finding(StrEnum):
    ARITHMETIC = "arithmetic"
    """The working is sound, and the typed result is not what it gives."""
    NUMBER = "number"
    """One of the step's inputs in the place of one number makes it sound."""
    FORMULA = "formula"


class Diagnosis(NamedTuple):
    finding: Finding | None = None
    at: str | None = None
    """For `number`, that number as typed."""


def takes_working(cell: Cell) -> bool:
    return cell.step.kind is StepKind.COMPUTED and not cell.step.options


def diagnose(worksheet: Worksheet, variant: str, answers: Mapping[str, str], field: str, text: str) -> Diagnosis:
    """The finding on the working of a step that was marked wrong. It never holds a value that was not typed.

    There is none for a working that cannot be read, or that uses none of the student's data or own values. That is
    decided without the reference, so asking costs nothing and tells nothing.
    """
    cell, variant = worksheet.fields[field], worksheet.variants.normalise(variant)
    try:
        working = read_working(text)
    except UnreadableArithmeticError:
        return Diagnosis()
    own = OwnNumbers(worksheet, variant, answers, field)
    typed = own.readings.get(field)
    if not (takes_working(cell) and isinstance(typed, Reading)) or not own.are_used_in(working):
        return Diagnosis()
    if len(working.numbers) > _MOST_NUMBERS:
        return Diagnosis(Finding.FORMULA)
    has_angles = any(isinstance(node, Call) and node.name[-3:] in ("sin", "cos", "tan") for node in walk(working.tree))
    trials = [
        _Trial(reading, method, own, in_degrees)
        for method in _methods(worksheet, variant, own, cell)
        for reading in (working, *working.other_readings)
        for in_degrees in ((True, False) if has_angles else (True,))
    ]
    sound = [trial for trial in trials if trial.is_sound(trial.unrounded)]
    if sound and not any(trial.gives(typed) for trial in sound):
        return Diagnosis(Finding.ARITHMETIC)
    # A sound working that does give the wrong value has a number that was rounded too far.
    blamed = [one for trial in sound for one in trial.roughest()]
    if not blamed:
        attempts = islice((one for trial in trials for one in trial.mends()), _MOST_SUBSTITUTIONS)
        blamed = [one for one in attempts if one]
    return Diagnosis(Finding.NUMBER, min(blamed).typed) if blamed else Diagnosis(Finding.FORMULA)


class _Blamed(NamedTuple):
    """A number at fault. The likeliest sorts first."""

    is_mended_outside_si: bool
    is_another_input: bool
    is_commonplace: bool
    miss: float
    typed: str


@dataclass(frozen=True, eq=False)
class _Method:
    """One valid formula of a cell, on the student's own earlier values or on the reference ones."""

    cell: Cell
    formula: Formula
    work: Solution
    value: float

    @cached_property
    def _tree(self) -> Node:
        return self.formula.program(self.cell.row, self.work.layout).tree

    @cached_property
    def size(self) -> int:
        return sum(isinstance(node, Name | Number) for node in walk(self._tree))

    @cached_property
    def is_solved_for(self) -> bool:
        """Whether it is an equation or a procedure, of which a working can show only one round."""
        names = {node.name for node in walk(self._tree) if isinstance(node, Call)}
        return bool(names & BINDERS or names & physics_functions().keys() or self.cell.step.from_graph)

    @cached_property
    def inputs(self) -> list[Datum]:
        """The givens and cells in the formula, and what it reads from reference tables, in each spelling."""
        worksheet, known = self.work.worksheet, {**self.work.givens, **self.work.values}
        amounts = given_amounts(worksheet, self.work.variant)
        data: list[Datum] = []
        for name in [cell_id(name, self.cell.row) for name in free_names(self._tree) if name != PI][:_MOST_INPUTS]:
            if name in known and known[name] and not worksheet.quantity(name).options:
                unit = amounts[name].unit if name in amounts else worksheet.quantity(name).unit
                data += spellings(name, {known[name], unit.from_si(known[name])})
        lookups = [node for node in walk(self._tree) if isinstance(node, Call) and node.name == "lookup"]
        for node in list(dict.fromkeys(lookups))[:_MOST_INPUTS]:
            is_closed = not any(isinstance(part, Name) and "#" in part.id for part in walk(node))
            if is_closed and (value := self.work.evaluate(Formula("", node, node, self.formula.fixed), self.cell.row)):
                data += spellings("", {value})
        return data

    @cached_property
    def constants(self) -> Counter[float]:
        return Counter(node.value for node in walk(self._tree) if isinstance(node, Number))

    def si_of(self, name: str) -> float | None:
        return self.work.givens.get(name, self.work.values.get(name))

    def other_values(self, name: str) -> tuple[float, ...]:
        """Of a constant such as g."""
        given = self.work.worksheet.givens.get(name)
        return given.also if given else ()

    def effect_of(self, name: str, *, through_earlier_steps: bool) -> float | None:
        """The power with which the value follows a given or a cell."""
        givens, values = dict(self.work.givens), dict(self.work.values)
        holder = givens if name in givens else values
        if name not in holder:
            return None
        moved = replace(self.work, givens=givens, values=values)
        holder[name] *= 1 + NUDGE
        changed = {step_id(name)}
        for step in self.work.worksheet.solving_order if through_earlier_steps else ():
            row = self.cell.row if step.table == self.cell.step.table else None
            earlier = cell_id(step.id, row)
            if step is self.cell.step:
                break
            if earlier in values and earlier != name and step.formulas and not step.options:
                formula = step.formula_in(row)
                if not changed.isdisjoint(map(step_id, formula.names)):
                    before, after = self.work.evaluate(formula, row), moved.evaluate(formula, row)
                    values[earlier] *= after / before if before and after else 1
                    changed.add(step.id)
        after = moved.evaluate(self.formula, self.cell.row)
        return None if after is None else (after / self.value - 1) / NUDGE


def _methods(worksheet: Worksheet, variant: str, own: OwnNumbers, cell: Cell) -> list[_Method]:
    typed = numbers_of(own.readings)
    reference = solve_with(worksheet, variant, typed, layout_of(worksheet, own.readings))
    works = (replace(reference, values=reference.values | typed), reference)
    formulas = [cell.step.formula_in(cell.row), *cell.step.also][:_MOST_METHODS]
    found = ((formula, work, work.evaluate(formula, cell.row)) for work in works for formula in formulas)
    methods: dict[tuple[Formula, float], _Method] = {}
    for formula, work, value in found:
        if value:
            methods.setdefault((formula, value), _Method(cell, formula, work, value))
    return list(methods.values())


class _Trial:
    """One reading of a working, held against one method."""

    def __init__(self, working: Arithmetic, method: _Method, own: OwnNumbers, in_degrees: bool) -> None:
        self._working = working
        self._method = method
        self._own = own
        self._in_degrees = in_degrees
        self._inputs = {id(number.node): self._inputs_like(number.node) for number in working.numbers}
        self.unrounded: _Put = {
            id(node): pi if is_pi(node) else abs(inputs[0].value)
            for node, _, _ in working.numbers
            if (inputs := self._inputs[id(node)]) or is_pi(node)
        }
        """The inputs and π in full, in the place of the numbers that stand for them."""

    def _inputs_like(self, number: Number) -> list[Datum]:
        method = self._method
        found = [datum for datum in spelt_by(number, method.inputs) if datum.is_plain or not is_commonplace(number)]
        found += [
            datum for datum in method.inputs if datum.is_plain and number.value in method.other_values(datum.name)
        ]
        return sorted(found, key=lambda datum: abs(abs(datum.value) - number.value))

    def _value(self, put: _Put) -> float | None:
        return value_of(self._working.tree, in_degrees=self._in_degrees, instead=put)

    def _effect(self, numbers: list[Number], put: _Put) -> float:
        return effect_of(self._working, numbers, put, in_degrees=self._in_degrees) or 0.0

    def _as_si(self, value: float) -> tuple[float, float]:
        """A working may give its result in SI or in the unit of the field."""
        return value, self._method.cell.step.unit.to_si(value)

    def _miss(self, put: _Put) -> float:
        value = self._value(put)
        return 1.0 if value is None else min(abs(si / self._method.value - 1) for si in self._as_si(value))

    def gives(self, typed: Reading) -> bool:
        """Whether the typed value is this working's result, in the unit in which that is sound."""
        value = self._value({})
        if value is None:
            return False
        si = min(self._as_si(value), key=lambda one: abs(one - self._method.value))
        return isclose(si, typed.si, rel_tol=min(_CLOSE, 10.0 ** (1 - typed.least_digits)))

    def is_sound(self, put: _Put, inputs: Mapping[int, list[Datum]] | None = None) -> bool:
        method, miss = self._method, self._miss(put)
        tolerance = method.cell.step.tolerance
        allowed = _CLOSE + (tolerance.around(method.value) / abs(method.value) if tolerance else 0.0)
        if miss > allowed + _MOST_ROUNDING:
            return False
        others = [node for node, _, _ in self._working.numbers if id(node) not in put]
        rounding = sum(
            abs(self._effect([node], put)) * last_place(node) / 2 / node.value
            for node in others
            if last_place(node) and node.value not in method.constants
        )
        strangers = [
            node
            for node in others
            if not (is_commonplace(node) or node.value in method.constants or self._own.meanings(node))
        ]
        # Each number that nothing explains could carry one more guess.
        if miss > allowed + rounding or len(strangers) > method.size:
            return False
        return method.is_solved_for or self._follows_an_input(put, inputs or self._inputs)

    def _follows_an_input(self, put: _Put, inputs: Mapping[int, list[Datum]], only: str | None = None) -> bool:
        direct: dict[str, list[Number]] = {}
        earlier: dict[str, list[Number]] = {}
        for node, _, _ in self._working.numbers:
            for name in {datum.name for datum in inputs[id(node)]}:
                direct.setdefault(name, []).append(node)
            for name in dict.fromkeys(datum.name for datum in self._own.meanings(node) if datum.name):
                earlier.setdefault(name, []).append(node)
        if only is not None:
            direct = earlier = {only: direct[only]}
        if "" in direct and abs(self._effect(direct[""], put)) >= LEAST_EFFECT:
            return True  # What a table gives has no name by which it could be moved.
        trials = [(name, nodes, False) for name, nodes in direct.items()]
        trials += [(name, nodes, True) for name, nodes in earlier.items() if self._is_in_reach(name)][:_MOST_EARLIER]
        is_shared = {key: len({datum.name for datum in data}) > 1 for key, data in inputs.items()}
        for name, nodes, is_earlier in trials:
            expected = self._method.effect_of(name, through_earlier_steps=is_earlier)
            if expected is None or abs(expected) < LEAST_EFFECT:
                continue
            # A datum of 2 is not every 2 of the working, and two data may be equal.
            values = [put.get(id(node), node.value) for node in nodes]
            alike = [[node for node, own in zip(nodes, values, strict=True) if own == value] for value in set(values)]
            alone = [[node] for node in nodes if node.value in self._method.constants or is_shared[id(node)]]
            groups = [nodes, *alike, *alone]
            if any(isclose(self._effect(group, put), expected, rel_tol=_SAME_EFFECT) for group in groups):
                return True
        return False

    def _is_in_reach(self, name: str) -> bool:
        cell = split_cell_id(name)
        return cell is None or self._method.cell.row is not None or name in {one.name for one in self._method.inputs}

    def roughest(self) -> Iterator[_Blamed]:
        for node, typed, _ in self._working.numbers:
            if id(node) in self.unrounded and not isclose(self.unrounded[id(node)], node.value):
                share = abs(self.unrounded[id(node)] / node.value - 1)
                yield _Blamed(False, False, False, -share * abs(self._effect([node], {})), typed)

    def mends(self) -> Iterator[_Blamed | None]:
        """For each input in the place of each number: that number, if the working is then sound."""
        plain = [datum for datum in self._method.inputs if datum.is_plain]
        for (number, nodes), datum in product(self._places(), plain):
            meant = [one for one in self._inputs[id(number.node)] if one.is_plain]
            is_another_input = bool(meant) and all(one.name != datum.name for one in meant)
            for value in {datum.value, abs(datum.value)}:
                put = self.unrounded | dict.fromkeys(map(id, nodes), value)
                inputs = self._inputs | {id(node): [datum] for node in nodes}
                is_mended = not isclose(value, number.node.value) and self.is_sound(put, inputs)
                # One input can make up for a term that was left out, by standing twice.
                if is_mended and (not is_another_input or self._follows_an_input(put, inputs, only=datum.name)):
                    is_outside_si = value != self._method.si_of(datum.name)
                    miss = self._miss(put)
                    yield _Blamed(is_outside_si, is_another_input, is_commonplace(number.node), miss, number.typed)
                else:
                    yield None

    def _places(self) -> Iterator[tuple[KeyedNumber, list[Number]]]:
        """Each number alone, and each that is repeated in all its places."""
        for number in self._working.numbers:
            same = [other.node for other in self._working.numbers if other.node == number.node]
            # The 2 of `d·2` is the formula's own, though d in its place would give d².
            if len(same) > self._method.constants[number.node.value]:
                yield number, [number.node]
            if len(same) > 1 and same[0] is number.node and number.node.value not in self._method.constants:
                yield number, same
