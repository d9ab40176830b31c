"""Names the slip behind a wrong value, by trying what the student may have calculated instead."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from math import isclose, log10
from typing import NamedTuple

from grading.marking.numbers import Reading
from grading.marking.results import Note, Slip
from grading.marking.rule.intervals import rounded, value_at
from grading.marking.rule.plans import CellPlan, Expression
from grading.marking.rule.regimes import open_nodes
from grading.marking.rule.rough_pi import ROUGH_PI
from grading.marking.rule.time_limit import check_time
from grading.marking.rule.windows import TypedNumber, Window
from grading.marking.rule.work import Marking
from grading.marking.slips._edits import edits_of, is_equation
from grading.marking.slips._evidence import COMMON, RARE, UNUSUAL, Scales, hint_from
from grading.marking.slips._miscopies import odds_of_miscopy, written
from grading.marking.slips._neighbouring_units import neighbouring_units
from grading.marking.slips._stand_ins import (
    StandIn,
    as_written,
    miscopied,
    printed_factor,
    scale_offsets,
    stale,
    stand_ins,
)
from grading.marking.slips._table_places import misread
from solver.physics.registry import physics_functions
from solver.worksheet import Worksheet
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.compiler import FAILURES, Function, Program
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import PI, Node, free_names
from solver.worksheet.units import parse_unit

_ACCELERATION, _DENSITY = (parse_unit(code).dimension for code in ("m/s^2", "kg/m^3"))
_WAY_ODDS = (1.0, 0.5, 0.25)
"""That the student worked by the reference way, by the next, and by any later one."""
_MOST_WINDOWS = 6
_NEAR_MISS = 0.01
_MOST_POWERS_OF_TEN = 18
"""No mix-up of prefixes goes further."""
_MOST_MISCOPIED_INPUTS = 12
_ROUGH_PI_REACH = 0.01
"""π = 3.14 moves no result further than this share, short of a very small difference."""
_ROUGH_PI_ODDS = 0.7
_UNITS_THAT_CANCEL = 0.5


def name_slips(marking: Marking, earlier: Sequence[Mapping[str, str]]) -> None:
    """Add to the notes of a judged work the slip behind each wrong value, where one is found."""
    for cell, windows in marking.to_explain.items():
        note = _slip_behind(marking.work.plan.by_id[cell], windows, marking, earlier)
        if note.slip:
            marking.notes[cell] = note._replace(unusable=marking.notes.get(cell, note).unusable)


def _slip_behind(
    plan: CellPlan, windows: Sequence[Window], marking: Marking, earlier: Sequence[Mapping[str, str]]
) -> Note:
    typed = marking.work.typed_number(plan)
    if plan.step.options or typed.value == 0:
        return Note()
    evidence: dict[Note, float] = {}
    for window, odds in _likeliest(windows, marking.allowance):
        check_time()
        for note, weight in _Search(typed, window, marking, plan).evidence(earlier):
            evidence[note] = max(weight * odds, evidence.get(note, 0.0))
    if hint := hint_from(evidence):
        return hint
    is_near = any(abs(typed.value - window.point) <= _NEAR_MISS * abs(window.point) for window in windows)
    return Note(Slip.NEAR_MISS if is_near else None)


def _likeliest(windows: Sequence[Window], allowance: float) -> list[tuple[Window, float]]:
    """The windows to search, with the odds of each. Those that differ only within rounding name the same slips."""
    kept: list[Window] = []
    for window in windows:
        if not any(one.way is window.way and isclose(one.point, window.point, rel_tol=allowance) for one in kept):
            kept.append(window)
    ways = list(dict.fromkeys(window.way for window in kept))
    weighed = [(window, _WAY_ODDS[min(ways.index(window.way), len(_WAY_ODDS) - 1)]) for window in kept]
    return sorted(weighed, key=lambda pair: -pair[1])[:_MOST_WINDOWS]


class _OpenFormula(NamedTuple):
    """A formula as a function of every name in it, givens too."""

    names: tuple[str, ...]
    function: Function
    is_costly: bool


@lru_cache(maxsize=2048)
def _opened(tree: Node) -> _OpenFormula:
    names = free_names(tree)
    is_costly = is_equation(tree) or any(node.name in physics_functions() for node in open_nodes(tree))
    return _OpenFormula(names, Program(without_validity(tree), (), names).bind({}), is_costly)


@lru_cache(maxsize=256)
def _gravities_and_densities(worksheet: Worksheet) -> tuple[list[str], ...]:
    lone = [*worksheet.givens.values(), *(step for step in worksheet.steps.values() if not step.table)]
    return tuple([one.id for one in lone if one.unit.dimension == kind] for kind in (_ACCELERATION, _DENSITY))


_Found = Iterator[tuple[Note, float]]


class _Search:
    """The slips that give the typed value from one window's inputs, each with its evidence."""

    def __init__(self, typed: TypedNumber, window: Window, marking: Marking, plan: CellPlan) -> None:
        self._typed = typed
        self._window = window
        self._marking = marking
        self._work = marking.work
        self._plan = plan
        self._givens = marking.functions.givens | dict(window.way.value.kernel.constants)
        reading = marking.work.readings[plan.id]
        self._typed_unit = reading.typed_unit if isinstance(reading, Reading) else None
        self._formula = _opened(window.way.tree)
        self._names = [cell_id(name, plan.row) for name in self._formula.names]
        self._point = [self._givens[n] if n in self._givens else window.inputs[n].point for n in self._names]
        self._pi = self._names.index(PI) if PI in self._names else None
        tolerance = plan.step.tolerance.around(typed.value) if plan.step.tolerance else 0.0
        self._scales = Scales(typed, window, marking.figures, tolerance)
        self._reach = self._scales.reach + (0.0 if self._pi is None else _ROUGH_PI_REACH * abs(typed.value))
        self._least_odds = max(self._scales.least_odds, COMMON if self._formula.is_costly else 0.0)
        """Each trial of an equation is a search for its root, so there only the common slips are tried."""
        self._right = [window.point]
        """The right value, and what π = 3.14 makes of it."""
        if self._pi is not None and (rough := self._with_rough_pi(self._formula.function, self._point)):
            self._right.append(rough)

    def evidence(self, earlier: Sequence[Mapping[str, str]]) -> _Found:
        yield from self._authored()
        yield from self._edited(self._point)
        yield from self._in_printed_units()
        for index, name in enumerate(self._names):
            if name != PI:
                yield from self._put_in(index, self._stand_ins(name, self._point[index], earlier))
        yield from self._exchanged()
        yield from self._result_slips()
        yield from self._miscopied_result()
        yield from self._other_readings()

    def _edited(self, point: Sequence[float], share: float = 1.0) -> _Found:
        for edit in edits_of(self._window.way.tree):
            if weight := self._weighed(edit.function, point):
                yield Note(edit.slip, edit.about and cell_id(edit.about, self._plan.row)), edit.odds * share * weight

    def _in_printed_units(self) -> _Found:
        """Inputs left in their printed units. Where those cancel, as in a ratio, that is sound and may hide a slip."""
        function = self._formula.function
        factors = [1.0 if name == PI else printed_factor(self._work, name) for name in self._names]
        unconverted = [index for index, factor in enumerate(factors) if factor != 1]
        alike = {tuple(index for index in unconverted if factors[index] == factors[one]) for one in unconverted}
        # One who converts a quantity seldom forgets another in the same unit.
        groups = {(index,): UNUSUAL for index in unconverted} | dict.fromkeys(
            sorted({*alike, tuple(unconverted)}), COMMON
        )
        for group, odds in groups.items() if unconverted else ():
            if odds < self._least_odds:
                continue
            point = [value / factors[index] if index in group else value for index, value in enumerate(self._point)]
            about = self._names[group[0]] if len(group) == 1 else None
            yield Note(Slip.UNIT_NOT_CONVERTED, about), odds * self._weighed(function, point)
            if len(group) > 1 and isclose(value_at(function, point) or 0.0, self._window.point):
                yield from self._edited(point, _UNITS_THAT_CANCEL)

    def _weighed(self, function: Function, point: Sequence[float]) -> float:
        """The likelihood of the typed value, if this is what the student calculated."""
        try:
            value = function(*point)
        except FAILURES:
            return 0.0
        if not abs(value - self._typed.value) <= self._reach or isclose(value, self._window.point):
            return 0.0
        rough = None if self._pi is None else self._with_rough_pi(function, point)
        return max(self._scales.likelihood(value), _ROUGH_PI_ODDS * self._scales.likelihood(rough) if rough else 0.0)

    def _with_rough_pi(self, function: Function, point: Sequence[float]) -> float | None:
        return value_at(function, [ROUGH_PI if index == self._pi else value for index, value in enumerate(point)])

    def _stand_ins(self, name: str, value: float, earlier: Sequence[Mapping[str, str]]) -> list[StandIn]:
        found = [*stand_ins(self._work, self._plan, name, value, self._marking.functions)]
        found += stale(self._work, name, earlier)
        if not self._formula.is_costly and len(self._names) <= _MOST_MISCOPIED_INPUTS:
            found += miscopied(self._work, name, value, self._scales.least_odds)
        return found

    def _put_in(self, index: int, others: Iterable[StandIn]) -> _Found:
        point, least_odds, function = self._point.copy(), self._least_odds, self._formula.function
        low, high = self._typed.value - self._reach, self._typed.value + self._reach
        for slip, odds, point[index] in others:
            try:
                if odds >= least_odds and low <= function(*point) <= high:
                    yield Note(slip, self._names[index]), odds * self._weighed(function, point)
            except FAILURES:
                continue

    def _exchanged(self) -> _Found:
        """Two quantities in each other's places."""
        function, quantity = self._formula.function, self._work.worksheet.quantity
        if self._formula.is_costly or len(self._names) > _MOST_MISCOPIED_INPUTS:
            return
        units = {index: quantity(name).unit.code for index, name in enumerate(self._names) if name != PI}
        for first, second in combinations(units, 2):
            if units[first] == units[second] != "1":
                point = self._point.copy()
                point[first], point[second] = point[second], point[first]
                if weight := self._weighed(function, point):
                    yield Note(Slip.INPUT_SWAPPED), UNUSUAL / 2 * weight

    def _result_slips(self) -> _Found:
        step, right = self._plan.step, self._window.point
        scalings = [(Slip.SIGN, COMMON, -1.0)]
        if not self._typed_unit:
            scalings += [
                (Slip.RESULT_UNIT, odds, step.unit.factor / f) for f, odds in neighbouring_units(step.unit, right)
            ]
        if right and 0 < (ratio := self._typed.value / right) < 10.0**_MOST_POWERS_OF_TEN:
            power = round(log10(ratio))
            if 0 < abs(power) <= _MOST_POWERS_OF_TEN:
                scalings.append((Slip.POWER_OF_TEN, COMMON / 2, 10.0**power))
        scalings += [
            (Slip.SOME_FACTOR, RARE, scale) for factor in self._stray_factors() for scale in (factor, 1 / factor)
        ]
        for value in self._right:
            results = [(slip, odds, value * scale) for slip, odds, scale in scalings]
            results += [(slip, COMMON, value + offset) for slip, offset in scale_offsets(step, self._givens)]
            yield from self._giving(results)

    def _giving(self, results: Iterable[tuple[Slip, float, float]]) -> _Found:
        for slip, odds, value in results:
            if abs(value - self._typed.value) <= self._reach and not isclose(value, self._window.point):
                yield Note(slip), odds * self._scales.likelihood(value)

    def _stray_factors(self) -> list[float]:
        """2, 4, g, a density or both: a head given for a pressure, say, or a mass flow for a volume flow."""
        known = self._work.typed
        gravities, densities = (
            [value for name in names if (value := self._givens.get(name) or known.get(name))]
            for names in _gravities_and_densities(self._work.worksheet)
        )
        factors = [2, 4, *gravities, *densities, *(g * rho for g in gravities for rho in densities)]
        return [factor for factor in factors if factor > 1]

    def _miscopied_result(self) -> _Found:
        """The display, rounded or cut, with its digits miscopied. It must be the typed number exactly."""
        typed, scales = self._typed, self._scales
        if typed.value * self._window.point <= 0:
            return
        unit = self._typed_unit or self._plan.step.unit
        number = float(f"{abs(unit.from_si(typed.value)):.12g}")
        figures = max(typed.least_digits, min(typed.digits, self._marking.figures))
        shown = {}
        truth = self._marking.functions.common.values.get(self._plan.id)
        for value, odds in ((truth, 0.5), *((value, 1.0) for value in self._right)):
            if value and isclose(value, self._window.point, rel_tol=3 * self._marking.allowance):
                size = unit.from_si(value)
                for digits in range(max(figures - 1, 3), figures + 2):
                    shown[written(rounded(size, digits, truncate=True), digits)] = odds / 3
                    shown[written(size, digits)] = odds
        odds = max((odds_of_miscopy(text, number) * share for text, share in shown.items()), default=0.0)
        yield Note(Slip.DIGITS), odds * scales.exact_likelihood

    def _other_readings(self) -> _Found:
        """Another regime's formula, or another place of a table that the formula reads."""
        window, functions = self._window, self._marking.functions
        points = {name: interval.point for name in self._plan.inputs if (interval := window.inputs.get(name))}
        results = []
        for way in self._plan.ways:
            is_other = way.guards and way.tree != window.way.tree and all(name in points for name in way.value.inputs)
            if is_other and (value := value_at(functions[way.value.kernel], way.value.pick(points))) is not None:
                results.append((Slip.OTHER_REGIME, COMMON, value))
        values = dict(zip(self._formula.names, self._point, strict=True))
        results += [
            (Slip.TABLE_ROW, odds, value) for value, odds in misread(self._work.worksheet, window.way.tree, values)
        ]
        return self._giving(results)

    def _authored(self) -> _Found:
        for index, slip in enumerate(self._plan.step.slips):
            expression = Expression.of(slip.formula, self._plan.row, self._plan.layout)
            inputs = self._window.inputs
            point = [
                inputs[cell].point if cell in inputs else as_written(self._work, cell) for cell in expression.inputs
            ]
            known = [value for value in point if value is not None]
            for pi in (self._givens[PI], ROUGH_PI) if len(known) == len(point) else ():
                value = value_at(expression.kernel.program.bind(self._givens | {PI: pi}), known)
                if value is not None:
                    yield Note(Slip.AUTHORED, which=index), 3 * COMMON * self._scales.likelihood(value)
