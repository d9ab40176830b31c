"""Telling π = 3.14 from an honestly rounded area."""

from math import copysign, pi
from typing import NamedTuple

from grading.marking.results import Slip, Verdict
from grading.marking.rule.intervals import SLACK, Interval, rounded, sample, unit_of
from grading.marking.rule.windows import ROUGH_FIGURES, TypedNumber, Window, is_near, windows_of
from grading.marking.rule.work import Marking
from grading.marking.rule.working_values import after_rounding
from solver.worksheet.formulas.nodes import PI

ROUGH_PI = 3.14
_LEAST_EVIDENCE = 2
"""One value can agree with π = 3.14 by chance."""


class _Habit(NamedTuple):
    """Whether a student rounds, or simply cuts figures off."""

    cuts_answers: bool
    cuts_working_values: tuple[bool, ...]


_HABITS = (
    _Habit(cuts_answers=False, cuts_working_values=(False,)),
    _Habit(cuts_answers=True, cuts_working_values=(False, True)),
)


def _values_with_pi(window: Window, marking: Marking, value_of_pi: float) -> list[float]:
    value = window.way.value
    givens = marking.functions.givens | dict(value.kernel.constants) | {PI: value_of_pi}
    return sample(value.kernel.program.bind(givens), [window.inputs[name] for name in value.inputs])


def fits_rough_pi(typed: TypedNumber, window: Window, marking: Marking) -> bool:
    values = _values_with_pi(window, marking, ROUGH_PI)
    return bool(values) and is_near(typed, min(values), max(values), marking.figures)


def cells_with_rough_pi(marking: Marking) -> set[str]:
    """Right cells that must be called too rough after all, because π = 3.14 explains two or more values.

    Rounding an area can mimic π = 3.14 exactly, so values that one honest habit of rounding also gives are no evidence.
    """
    if marking.figures == ROUGH_FIGURES:
        return set()
    already = [cell for cell, note in marking.notes.items() if note.slip is Slip.ROUGH_PI]
    if not marking.widened_pi or len(marking.widened_pi) + len(already) < _LEAST_EVIDENCE:
        return set()
    suspects = {cell for cell in marking.widened_pi if _fits_rough_pi_as_judged(marking, cell)}
    unexplained = ([cell for cell in suspects if not _could_be_honest(marking, cell, habit)] for habit in _HABITS)
    evidence = [*already, *min(unexplained, key=len)]
    if len(evidence) < _LEAST_EVIDENCE:
        return set()
    plans = marking.work.plan.by_id
    if len({plans[cell].step for cell in evidence}) > 1:
        return suspects
    # One working value serves a whole column, so there the rest of the work must agree too.
    right = (cell for cell in marking.work.typed if plans[cell].uses_pi and marking.verdicts[cell] is Verdict.RIGHT)
    return suspects if all(_fits_rough_pi_as_judged(marking, cell) for cell in right) else set()


def _as_judged(marking: Marking, cell: str) -> tuple[TypedNumber, list[Window]]:
    """A value and its windows, with each input as narrow as its own typed figures allow."""
    plan = marking.work.plan.by_id[cell]
    windows = []
    for sound in marking.sound_inputs(plan.inputs):
        inputs = {name: _as_typed(marking, name, sound[name]) for name in plan.inputs if name in sound}
        windows += windows_of(plan.ways, inputs, marking.functions, marking.figures)
    return marking.work.typed_number(plan), windows


def _as_typed(marking: Marking, cell: str, box: Interval) -> Interval:
    if marking.work.typed.get(cell) != box.point:
        return box
    value, _, digits, factor = marking.work.typed_number(marking.work.plan.by_id[cell])
    unit, short = unit_of(value, max(digits, marking.figures), factor), rounded(value, marking.figures, factor)
    return Interval(max(box.low, min(value - unit, short)), min(box.high, max(value + unit, short)), value)


def _fits_rough_pi_as_judged(marking: Marking, cell: str) -> bool:
    typed, windows = _as_judged(marking, cell)
    return any(fits_rough_pi(typed, window, marking) for window in windows)


def _could_be_honest(marking: Marking, cell: str, habit: _Habit) -> bool:
    plan, figures = marking.work.plan.by_id[cell], marking.figures
    typed, windows = _as_judged(marking, cell)
    # What the calculator showed, for the student to write this down.
    unit = copysign(unit_of(typed.value, max(figures, typed.least_digits), typed.factor), typed.value) * SLACK
    least, most = sorted(typed.value + unit * share for share in ((0, 1) if habit.cuts_answers else (-0.5, 0.5)))
    for window in windows:
        roundings = after_rounding(typed, window, marking, plan, figures, habit.cuts_working_values)
        results = [[low, high] for low, high, _ in roundings]
        # However the formula is written, a student may first find an area; rounding that is rounding its π.
        value = window.way.value
        sizes = [marking.functions.givens[name] for name in value.kernel.program.fixed if name != PI]
        sizes += [window.inputs[name].point for name in value.inputs if name not in marking.work.worksheet.fields]
        groups = [pi * size**2 / divisor for size in (1, *sizes) if 1e-9 < abs(size) < 1e9 for divisor in (1, 4)]
        pis = {pi * rounded(area, figures, truncate=cut) / area for area in groups for cut in habit.cuts_working_values}
        results += [_values_with_pi(window, marking, honest_pi) for honest_pi in pis]
        if any(values and min(values) <= most and max(values) >= least for values in results):
            return True
    return False
