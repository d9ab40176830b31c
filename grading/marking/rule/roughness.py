"""Misses that come from rounding: too few figures, rounded working values, and π = 3.14."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import copysign, pi
from typing import NamedTuple

from grading.marking.results import Slip, Verdict
from grading.marking.rule.intervals import SLACK, Interval, exact, rounded, sample, unit_of, value_at
from grading.marking.rule.plans import CellPlan, Expression, Way
from grading.marking.rule.regimes import open_nodes, replaced
from grading.marking.rule.windows import TypedNumber, Window, is_near, values_over, widening, windows_of
from grading.marking.rule.work import Marking
from solver.worksheet import StepKind, Worksheet, WorksheetError, solve
from solver.worksheet.formulas.cell_ids import cell_id
from solver.worksheet.formulas.compiler import LIST, Program
from solver.worksheet.formulas.nodes import COMPARISONS, PI, Call, Name, Node

ROUGH_PI = 3.14
_SMALL_DIFFERENCE = 2.5
"""A sum is a small difference when it magnifies a relative error in its terms more than this."""
_WORTH_A_WARNING = 10
_FARTHEST_SMALL_DIFFERENCE = 0.5
_LARGEST_SEARCHED = 150
_DIAGONAL_POINTS = 7
_NOT_NUMBERS = COMPARISONS | {"and", "or", "not", LIST}


def has_too_few_figures(typed: TypedNumber, windows: Sequence[Window], figures: int) -> bool:
    """Whether the value is a window, rounded or cut to fewer figures than required."""
    size = abs(typed.value)
    for digits in range(typed.least_digits, min(typed.digits + 1, figures)) if size else ():
        below = unit_of(size * (1 - 1e-6), digits, typed.factor) / 2
        above = unit_of(size, digits, typed.factor) / (1 if digits > 1 else 2)
        for window in windows:
            low, high = (window.low, window.high) if typed.value > 0 else (-window.high, -window.low)
            if not window.way.is_discrete and low < size + above and high >= size - below * SLACK:
                return True
    return False


class _Habit(NamedTuple):
    """Whether a student rounds, or simply cuts figures off."""

    cuts_answers: bool
    cuts_working_values: tuple[bool, ...]


_HABITS = (_Habit(cuts_answers=False, cuts_working_values=(False,)), _Habit(True, (False, True)))


class _WorkingValues(NamedTuple):
    """Parts of a formula that a student may write down together, and the rest of it."""

    parts: tuple[Expression, ...]
    rest: Expression
    is_in_sum: bool


class Rounding(NamedTuple):
    window: Window
    is_small_difference: bool


@lru_cache(maxsize=2048)
def _working_values(way: Way, row: int | None) -> tuple[_WorkingValues, ...]:
    tree = way.tree
    if way.is_discrete or not isinstance(tree, Call) or tree.size > _LARGEST_SEARCHED:
        return ()
    *inner, _ = dict.fromkeys(open_nodes(tree))
    sums = [node for node in (*inner, tree) if node.name in ("+", "-")]
    in_sums = {below for node in sums for argument in node.arguments for below in open_nodes(argument)}
    groups: list[tuple[Node, ...]] = [(node,) for node in inner if node.name not in _NOT_NUMBERS]
    groups += [node.arguments for node in sums if all(isinstance(term, Call) for term in node.arguments)]
    found = []
    for group in groups:
        rest: Node = tree
        for index, part in enumerate(group):
            rest = replaced(rest, part, Name(f"@{index}"))
        parts = tuple(Expression(part, way.fixed, row, way.value.kernel.constants) for part in group)
        found.append(
            _WorkingValues(parts, Expression(rest, way.fixed, row, way.value.kernel.constants), group[0] in in_sums)
        )
    return tuple(found)


def _after_rounding(
    typed: TypedNumber,
    window: Window,
    marking: Marking,
    plan: CellPlan,
    digits: int,
    cuts: Sequence[bool] = (False, True),
) -> Iterator[tuple[float, float, bool]]:
    """The window as it would be with some working values rounded, and whether those form a small difference."""
    inputs = {name: window.inputs[name] for name in window.way.value.inputs}
    likely = {name: point for name, (_, _, point) in inputs.items()}
    # The student may have carried any value in the inputs' boxes, and it decides which way a term is rounded.
    shares = [index / (_DIAGONAL_POINTS - 1) for index in range(_DIAGONAL_POINTS)] if digits >= marking.figures else []
    for parts, rest, is_in_sum in _working_values(window.way, plan.row):
        at_likely = _values_of(parts, likely, marking)
        if at_likely is None:
            continue
        magnification = _magnification(rest, likely, at_likely, marking)
        if not is_near(typed, window.low, window.high, marking.figures, min(3 * magnification * widening(digits), 1e6)):
            continue
        points = ({name: low + (high - low) * share for name, (low, high, _) in inputs.items()} for share in shares)
        found = filter(None, [at_likely, *(_values_of(parts, point, marking) for point in points)])
        written = {tuple(rounded(v, digits, truncate=cut) for v in values) for values in found for cut in cuts}
        for values in written:
            holes = {f"@{index}": exact(value) for index, value in enumerate(values)}
            if results := values_over(rest, inputs | holes, marking.functions):
                yield min(results), max(results), is_in_sum and magnification > _SMALL_DIFFERENCE


def _values_of(parts: Sequence[Expression], point: dict[str, float], marking: Marking) -> list[float] | None:
    values = [v for part in parts if (v := value_at(marking.functions[part.kernel], part.pick(point))) is not None]
    return values if len(values) == len(parts) else None


def _magnification(rest: Expression, point: dict[str, float], parts: Sequence[float], marking: Marking) -> float:
    def result(nudge: float) -> float | None:
        holes = {f"@{index}": value * (1 + nudge * (index == 0)) for index, value in enumerate(parts)}
        return value_at(marking.functions[rest.kernel], rest.pick(point | holes))

    plain, nudged = result(0), result(1e-8)
    return abs(nudged / plain - 1) / 1e-8 if plain and nudged is not None else float("inf")


def explained_by_rounding(
    typed: TypedNumber, windows: Sequence[Window], marking: Marking, plan: CellPlan
) -> Rounding | None:
    """The window that gives the value once a working value is rounded, where the flat allowance was not enough."""
    figures = marking.figures
    small_difference = None
    for window in windows:
        if not (window.way.has_working_values and _is_within_reach(typed, window, marking)):
            continue
        for digits in (figures, figures + 1, figures - 1):
            for low, high, is_small in _after_rounding(typed, window, marking, plan, digits):
                if not is_near(typed, low, high, figures):
                    continue
                if is_small:
                    small_difference = small_difference or Rounding(window, is_small_difference=True)
                elif digits >= figures <= typed.digits:
                    return Rounding(window, is_small_difference=False)
    return small_difference


def with_working_values(windows: Sequence[Window], marking: Marking, plan: CellPlan) -> list[Window]:
    """The windows of a step left blank, each stretched to what rounding one of its working values would give."""
    stretched = []
    for window in windows:
        point = TypedNumber(window.point, marking.figures, marking.figures, plan.factor)
        roundings = _after_rounding(point, window, marking, plan, marking.figures)
        ends = [window.low, window.high, *(end for *ends, is_small in roundings if not is_small for end in ends)]
        stretched.append(window._replace(low=min(ends), high=max(ends)))
    return stretched


def _is_within_reach(typed: TypedNumber, window: Window, marking: Marking) -> bool:
    """Spares the search for a value that is much too far off."""
    has_sum = any(node.name in ("+", "-") for node in open_nodes(window.way.tree))
    reach = _FARTHEST_SMALL_DIFFERENCE if has_sum else 6 * widening(marking.figures)
    return is_near(typed, window.low, window.high, marking.figures, reach)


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
    already = [cell for cell, note in marking.notes.items() if note.slip is Slip.ROUGH_PI]
    if not marking.widened_pi or len(marking.widened_pi) + len(already) < 2:
        return set()
    suspects = {cell for cell in marking.widened_pi if _fits_rough_pi_as_judged(marking, cell)}
    unexplained = ([cell for cell in suspects if not _could_be_honest(marking, cell, habit)] for habit in _HABITS)
    evidence = [*already, *min(unexplained, key=len)]
    if len(evidence) < 2:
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
    if marking.work.typed.get(cell) != box[2]:
        return box
    value, _, digits, factor = marking.work.typed_number(marking.work.plan.by_id[cell])
    unit, short = unit_of(value, max(digits, marking.figures), factor), rounded(value, marking.figures, factor)
    return max(box[0], min(value - unit, short)), min(box[1], max(value + unit, short)), value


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
        roundings = _after_rounding(typed, window, marking, plan, figures, habit.cuts_working_values)
        results = [[low, high] for low, high, _ in roundings]
        # However the formula is written, a student may first find an area; rounding that is rounding its π.
        value = window.way.value
        sizes = [marking.functions.givens[name] for name in value.kernel.program.fixed if name != PI]
        sizes += [window.inputs[name][2] for name in value.inputs if name not in marking.work.worksheet.fields]
        groups = [pi * size**2 / divisor for size in (1, *sizes) if 1e-9 < abs(size) < 1e9 for divisor in (1, 4)]
        pis = {pi * rounded(area, figures, truncate=cut) / area for area in groups for cut in habit.cuts_working_values}
        results += [_values_with_pi(window, marking, honest_pi) for honest_pi in pis]
        if any(values and min(values) <= most and max(values) >= least for values in results):
            return True
    return False


@lru_cache(maxsize=256)
def small_differences(worksheet: Worksheet) -> frozenset[str]:
    """The steps whose formula subtracts nearly equal working values, so that these need extra figures.

    It looks at a fixed sample of variants, and so says nothing of any student's own answer.
    """
    found = set()
    for variant in worksheet.variants.names[:100:11]:
        try:
            solution = solve(worksheet, variant)
        except WorksheetError:
            continue
        for cell, step, row in solution.cells:
            if step.kind is StepKind.COMPUTED and not step.tolerance and cell not in solution.no_value:
                program = step.formula_in(row).program(row, solution.layout)
                values = {**solution.givens, **{name: solution.values[cell_id(name, row)] for name in program.inputs}}
                if any(_cancels(node, values) for node in open_nodes(program.tree)):
                    found.add(step.id)
    return frozenset(found)


def _cancels(node: Call, values: dict[str, float]) -> bool:
    terms = [term for term in node.arguments if isinstance(term, Call)] if node.name in ("+", "-") else []
    if not terms:
        return False
    total, term = (value_at(Program(part, values).bind(values), ()) for part in (node, terms[0]))
    return bool(total and term and abs(term / total) > _WORTH_A_WARNING)
