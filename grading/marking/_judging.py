"""The marking rule for one computed cell. `docs/marking.md` states it."""

from collections.abc import Iterator, Sequence
from math import isclose
from typing import NamedTuple

from grading.marking.numbers import Reading
from grading.marking.results import Note, Slip, Verdict
from grading.marking.rule.blank_steps import fits_through_gaps
from grading.marking.rule.few_figures import box_if_enough, ends_in_zeros, has_too_few_figures
from grading.marking.rule.graph_readings import graph_readings
from grading.marking.rule.intervals import Interval, around, exact, merged, rounded, unit_of, value_at
from grading.marking.rule.iterations import windows_of_last_round, within_tolerance
from grading.marking.rule.other_routes import fits_as_product, minuend_that_gives, windows_through_sums
from grading.marking.rule.plans import CellPlan
from grading.marking.rule.rough_pi import fits_rough_pi
from grading.marking.rule.windows import (
    MOST_INTERVALS,
    ROUGH_FIGURES,
    InputIntervals,
    TypedNumber,
    Window,
    could_be,
    fitting,
    is_near,
    is_tolerated,
    widening,
    windows_of,
)
from grading.marking.rule.work import Carry, Marking
from grading.marking.rule.working_values import explained_by_rounding
from solver.worksheet.formulas.cell_ids import is_whole_column, step_id

_NARROW = 0.003
"""An input no wider than this share of itself cannot move a graph reading, so one point of it will do."""
_ROUND_FIGURES = 2
"""A number with no more figures than this could be typed without calculating."""
_TOUCHING = 1.001
"""A window exactly one unit away still touches the box, whatever binary floats say."""


class _Own(NamedTuple):
    """A window from a mixture of inputs, and those of them that were the student's own."""

    window: Window
    cells: tuple[str, ...]


class _Miss(NamedTuple):
    """A typed value that fits no sound window, with the windows that it was held against."""

    typed: TypedNumber
    sound: list[Window]
    own: list[_Own]

    @property
    def windows(self) -> list[Window]:
        return [*self.sound, *(mixture.window for mixture in self.own)]


class _Outcome(NamedTuple):
    verdict: Verdict
    carry: Carry
    note: Note | None = None


def _as_point_if_narrow(interval: Interval) -> Interval:
    return exact(interval.point) if interval.high - interval.low <= _NARROW * abs(interval.point) else interval


class CellJudge:
    def __init__(self, marking: Marking, plan: CellPlan, *, is_rough_pi: bool) -> None:
        self._marking = marking
        self._plan = plan
        self._is_rough_pi = is_rough_pi
        self._figures = marking.figures

    def judge(self) -> None:
        plan = self._plan
        reading = self._marking.work.readings.get(plan.id)
        if plan.no_value_if and self._has_no_value():
            self._marking.no_value.add(plan.id)
            is_empty = reading is None or (isinstance(reading, Reading) and reading.si == 0)
            verdict = (
                Verdict.RIGHT if is_empty else Verdict.WRONG if isinstance(reading, Reading) else Verdict.UNREADABLE
            )
            self._finish(verdict, Carry((exact(0.0),)))
        elif isinstance(reading, Reading):
            self._judge_number(self._marking.work.typed_number(plan))
        else:
            self._judge_gap(Verdict.UNREADABLE if reading else Verdict.BLANK)

    def _judge_number(self, typed: TypedNumber) -> None:
        sound = self._sound_windows()
        fits = [] if self._is_rough_pi else self._fitting(typed, sound)
        if not fits:
            sound += self._true_window()
            fits = [] if self._is_rough_pi else self._fitting(typed, sound)
        if fits:
            self._accept(typed, fits, sound)
        elif not self._excused_by_fault():
            self._judge_miss(typed, sound, list(self._own_windows()))

    def _judge_miss(self, typed: TypedNumber, sound: list[Window], own: list[_Own]) -> None:
        """The value fits no sound window. The first judgement that applies decides, and with none it is wrong."""
        miss = _Miss(typed, sound, [mixture for mixture in own if not self._is_mere_copy(typed, mixture.cells)])
        judgements = [self._rough_pi_throughout, self._carried]
        if self._plan.step.tolerance:
            judgements.append(self._read_from_own_graph)
        else:
            judgements += [
                self._enough_for_its_step,
                self._ends_in_zeros,
                self._from_last_round,
                self._by_another_route,
                self._rounded_in_blank_step,
                self._rounded_working_value,
                self._too_few_figures,
                self._rough_pi,
            ]
        for judgement in judgements:
            if outcome := judgement(miss):
                return self._finish(*outcome)
        return self._finish(*self._wrong(miss))

    def _rough_pi_throughout(self, miss: _Miss) -> _Outcome | None:
        """The work as a whole showed π = 3.14, so the allowance for working values no longer covers this value."""
        return self._too_rough(miss, Slip.ROUGH_PI) if self._is_rough_pi else None

    def _carried(self, miss: _Miss) -> _Outcome | None:
        for mixture in miss.own:
            if self._fitting(miss.typed, [mixture.window]):
                return self._carried_from(miss, mixture.cells)
        return None

    def _read_from_own_graph(self, miss: _Miss) -> _Outcome | None:
        if any(
            self._is_tolerated(miss.typed, value, value) for value in graph_readings(self._marking.work, self._plan)
        ):
            return self._carried_from(miss, self._marking.slipped(self._graph_cells()))
        return None

    def _enough_for_its_step(self, miss: _Miss) -> _Outcome | None:
        step = self._plan.step
        if not (step.figures or step.resolution):
            return None
        for window in miss.sound:
            if box := box_if_enough(miss.typed, window, step):
                return _Outcome(Verdict.RIGHT, Carry(merged([box, self._around(miss.typed)], 1)))
        for window, cells in miss.own:
            if box := box_if_enough(miss.typed, window, step):
                outcome = self._carried_from(miss, cells)
                return outcome._replace(carry=outcome.carry._replace(own=(box,)))
        return None

    def _ends_in_zeros(self, miss: _Miss) -> _Outcome | None:
        if miss.typed.digits >= self._figures:
            return None
        found = (window for window in miss.windows if ends_in_zeros(miss.typed, window, self._marking, self._plan))
        return self._following(miss, window) if (window := next(found, None)) else None

    def _from_last_round(self, miss: _Miss) -> _Outcome | None:
        if not self._marking.iterated or miss.typed.digits < self._figures:
            return None
        fits = self._fitting(miss.typed, windows_of_last_round(self._marking, self._plan))
        return self._right_as_typed(miss) if fits else None

    def _by_another_route(self, miss: _Miss) -> _Outcome | None:
        marking, plan = self._marking, self._plan
        if plan.step.is_discrete:
            return None
        if fits_as_product(miss.typed, miss.sound, marking, plan):
            return self._right_as_typed(miss)
        if self._fitting(miss.typed, windows_through_sums(marking, plan)):
            return self._right_as_typed(miss)
        if minuend := minuend_that_gives(miss.typed, miss.sound, marking, plan):
            return self._carried_from(miss, [minuend]) if marking.slipped([minuend]) else self._right_as_typed(miss)
        return None

    def _too_few_figures(self, miss: _Miss) -> _Outcome | None:
        if has_too_few_figures(miss.typed, miss.windows, self._figures):
            return self._too_rough(miss, Slip.FEW_FIGURES)
        return None

    def _rounded_in_blank_step(self, miss: _Miss) -> _Outcome | None:
        return self._right_as_typed(miss) if fits_through_gaps(miss.typed, self._marking, self._plan) else None

    def _rounded_working_value(self, miss: _Miss) -> _Outcome | None:
        """Rounding a part of the formula is honest, unless that part is a term of a small difference."""
        rounding = explained_by_rounding(miss.typed, miss.windows, self._marking, self._plan)
        if rounding is None:
            return None
        if rounding.is_small_difference:
            return self._too_few_figures(miss) or self._too_rough(miss, Slip.SMALL_DIFFERENCE)
        return self._following(miss, rounding.window)

    def _following(self, miss: _Miss, window: Window) -> _Outcome:
        """Right if the window is a sound one, else carried."""
        own_cells = next((mixture.cells for mixture in miss.own if mixture.window is window), None)
        return self._carried_from(miss, own_cells) if own_cells else self._right_as_typed(miss)

    def _rough_pi(self, miss: _Miss) -> _Outcome | None:
        for window in miss.windows if self._plan.uses_pi else ():
            if fits_rough_pi(miss.typed, window, self._marking):
                is_enough = self._figures == ROUGH_FIGURES
                return self._following(miss, window) if is_enough else self._too_rough(miss, Slip.ROUGH_PI)
        return None

    def _judge_gap(self, verdict: Verdict) -> None:
        if not self._plan.is_used:
            if not self._excused_by_fault():
                self._marking.verdicts[self._plan.id] = verdict
            return
        sound = [*self._sound_windows(), *self._true_window()]
        if not self._excused_by_fault():
            own = self._could_be([mixture.window for mixture in self._own_windows()], is_gap=True)
            sources = self._marking.sources_of(self._marking.slipped(self._plan.inputs))
            if sound and not (self._plan.step.tolerance or any(window.way.is_discrete for window in sound)):
                self._marking.gaps[self._plan.id] = sound
            self._finish(verdict, Carry(self._could_be(sound, is_gap=True), own, sources))

    def _accept(self, typed: TypedNumber, fits: Sequence[Window], sound: Sequence[Window]) -> None:
        marking, plan = self._marking, self._plan
        if fits[0].way.is_discrete:
            carried: tuple[Interval, ...] = (exact(fits[0].point),)
        elif plan.step.tolerance:
            carried = merged([self._around(typed), *self._could_be(fits)], MOST_INTERVALS)
            if plan.is_iterated:
                marking.iterated[plan.id] = within_tolerance(fits, plan)
        elif marking.carries and marking.slipped(plan.inputs):
            # The student may have carried a slip that barely moves this step, so own windows lie next to it too.
            carried = (self._around(typed),)
        elif not any(window.way.is_listed for window in fits):
            # It may as well be a listed way with a working value rounded, whose box is this wide.
            carried = (self._around(typed),)
        else:
            carried = (self._box(typed, sound),)
        if (
            plan.uses_pi
            and not plan.step.tolerance
            and not any(is_near(typed, window.low, window.high, self._figures) for window in fits)
        ):
            marking.widened_pi.append(plan.id)
        self._finish(Verdict.RIGHT, Carry(carried))

    def _right_as_typed(self, miss: _Miss) -> _Outcome:
        return _Outcome(Verdict.RIGHT, Carry((self._around(miss.typed),)))

    def _carried_from(self, miss: _Miss, cells: Sequence[str]) -> _Outcome:
        sources = self._marking.sources_of(cells)
        carry = Carry(self._could_be(miss.sound), self._as_own(miss.typed), sources)
        return _Outcome(Verdict.CARRIED, carry, Note(sources=sources))

    def _too_rough(self, miss: _Miss, slip: Slip) -> _Outcome:
        # The student may have gone on with the rough value, or with the calculator's.
        unrounded = self._could_be([mixture.window for mixture in miss.own])
        carry = Carry(self._could_be(miss.sound), (*self._as_own(miss.typed), *unrounded), (self._plan.id,))
        return _Outcome(Verdict.TOO_ROUGH, carry, Note(slip))

    def _wrong(self, miss: _Miss) -> _Outcome:
        own = (mixture.window for mixture in miss.own[:MOST_INTERVALS])
        self._marking.to_explain[self._plan.id] = [*own, *miss.sound]
        carry = Carry(self._could_be(miss.sound), self._as_own(miss.typed), (self._plan.id,))
        return _Outcome(Verdict.WRONG, carry, Note(unusable=self._unusable_input(miss.own)))

    def _finish(self, verdict: Verdict, carry: Carry, note: Note | None = None) -> None:
        self._marking.verdicts[self._plan.id] = verdict
        self._marking.keep(self._plan.id, carry)
        if note and note != Note():
            self._marking.notes[self._plan.id] = note

    def _sound_windows(self) -> list[Window]:
        windows: list[Window] = []
        for inputs in self._marking.sound_inputs(self._plan.inputs):
            windows += self._windows(inputs)
        return windows

    def _windows(self, inputs: InputIntervals) -> list[Window]:
        plan = self._plan
        if plan.is_coarse:
            inputs = {cell: _as_point_if_narrow(inputs[cell]) for cell in plan.inputs if cell in inputs}
        return windows_of(plan.ways, inputs, self._marking.functions, self._figures)

    def _true_window(self) -> list[Window]:
        """The reference is right whatever the student's earlier values drifted to."""
        marking = self._marking
        if marking.functions.constants:
            return []
        values = {cell: marking.work.true_value(cell) for cell in self._plan.inputs}
        inputs = {cell: exact(value) for cell, value in values.items() if value is not None}
        return self._windows(inputs)

    def _own_windows(self) -> Iterator[_Own]:
        marking = self._marking
        if not marking.carries:
            return
        for cells, inputs in marking.own_inputs(self._plan.inputs):
            for window in self._windows(inputs):
                value = window.way.value
                if value_at(marking.functions[value.kernel], [inputs[name].point for name in value.inputs]) is not None:
                    yield _Own(window, cells)

    def _fitting(self, typed: TypedNumber, windows: Sequence[Window]) -> list[Window]:
        step = self._plan.step
        if step.options:
            return [window for window in windows if window.point == typed.value]
        if step.tolerance is None:
            return fitting(typed, windows, self._figures)
        return [w for w in windows if self._is_tolerated(typed, w.low, w.high) or fitting(typed, [w], self._figures)]

    def _is_tolerated(self, typed: TypedNumber, low: float, high: float) -> bool:
        tolerance = self._plan.step.tolerance
        return tolerance is not None and is_tolerated(typed, low, high, tolerance, self._figures)

    def _graph_cells(self) -> list[str]:
        columns = {
            step_id(name) for formula in self._plan.step.from_graph for name in formula.names if is_whole_column(name)
        }
        return [cell.id for cell in self._marking.work.plan.cells if cell.step.id in columns]

    def _is_mere_copy(self, typed: TypedNumber, cells: Sequence[str]) -> bool:
        """One round number typed all over a form makes many formulas come true. That is not carrying a value on."""
        work = self._marking.work
        if typed.least_digits > _ROUND_FIGURES or self._plan.step.options or self._plan.id not in work.filled_alike:
            return False
        truth = work.true_value(self._plan.id)
        return not any(truth and (other := work.true_value(cell)) and isclose(truth, other) for cell in cells)

    def _has_no_value(self) -> bool:
        marking, condition = self._marking, self._plan.no_value_if
        assert condition is not None
        values = [marking.points[c] if c in marking.points else marking.work.true_value(c) for c in condition.inputs]
        known = [value for value in values if value is not None]
        return len(known) == len(values) and bool(value_at(marking.functions[condition.kernel], known))

    def _excused_by_fault(self) -> bool:
        """Give credit where the reference fails through no entry of the student's."""
        work, cell = self._marking.work, self._plan.id
        if work.true_value(cell) is not None or work.is_entry_at_fault(cell):
            return False
        self._marking.faults.append(cell)
        self._marking.verdicts[cell] = Verdict.RIGHT
        return True

    def _unusable_input(self, own: Sequence[_Own]) -> str | None:
        marking = self._marking
        if marking.work.true_value(self._plan.id) is None:
            failure = marking.work.reference.failures[self._plan.id]
            return None if failure.cell == self._plan.id else failure.cell
        used = {cell for mixture in own for cell in mixture.cells}
        for cell in self._plan.inputs:
            is_bad_zero = marking.verdicts.get(cell) is not Verdict.RIGHT and marking.work.typed.get(cell) == 0
            if is_bad_zero or (cell not in used and cell in marking.work.typed and marking.slipped([cell])):
                return cell
        return None

    def _box(self, typed: TypedNumber, windows: Sequence[Window]) -> Interval:
        """The value as typed, the value rounded, and the parts of its windows that lie within a unit of it."""
        value, figures = typed.value, self._figures
        short = rounded(value, figures, typed.factor) if typed.digits > figures else value
        low, high = (value, short) if value < short else (short, value)
        unit, last_typed = (unit_of(value, digits, typed.factor) for digits in (figures, typed.digits))
        for window in windows:
            # A small difference is right with fewer figures, and the calculator may have held more of them.
            if last_typed > unit and window.low <= value <= window.high:
                low, high = (
                    min(low, max(window.low, value - last_typed)),
                    max(high, min(window.high, value + last_typed)),
                )
            allowance = widening(figures) if window.way.has_working_values else 0.0
            start, end = window.low - abs(window.low) * allowance, window.high + abs(window.high) * allowance
            if start <= value + unit * _TOUCHING and end >= value - unit * _TOUCHING:
                low, high = min(low, max(start, value - unit)), max(high, min(end, value + unit))
        return Interval(low, high, value)

    def _around(self, typed: TypedNumber) -> Interval:
        return around(typed.value, unit_of(typed.value, self._figures, typed.factor))

    def _as_own(self, typed: TypedNumber) -> tuple[Interval, ...]:
        if typed.value == 0:
            return ()
        return (exact(typed.value) if self._plan.step.is_discrete else self._around(typed),)

    def _could_be(self, windows: Sequence[Window], *, is_gap: bool = False) -> tuple[Interval, ...]:
        return could_be(windows, self._plan, self._figures, self._plan.step.tolerance if is_gap else None)
