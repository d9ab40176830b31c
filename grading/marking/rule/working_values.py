"""Misses that come from rounding a working value: a part of a formula that the form never asks for."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grading.marking.rule.intervals import exact, rounded, value_at
from grading.marking.rule.plans import CellPlan, Expression, Way
from grading.marking.rule.regimes import open_nodes, replaced
from grading.marking.rule.small_differences import small_differences
from grading.marking.rule.windows import ROUGH_FIGURES, TypedNumber, Window, is_near, values_over, widening
from grading.marking.rule.work import Marking
from solver.worksheet.formulas.compiler import LIST
from solver.worksheet.formulas.nodes import COMPARISONS, Call, Name, Node

_SMALL_DIFFERENCE = 2.5
"""A sum is a small difference when it magnifies a relative error in its terms more than this."""
_FARTHEST_SMALL_DIFFERENCE = 0.5
"""A value further off than this share is not searched for: it would be called wrong by any instructor."""
_PRODUCT_REACH = 6
"""In allowances for working values: with no sum, only a power magnifies a rounding, and not further than this."""
_MAGNIFIED_REACH = 3
"""In magnified allowances: two terms, each cut by a unit, and room to spare."""
_ANY_DISTANCE = 1e6
"""Stands for the endless magnification of a result of zero."""
_NUDGE = 1e-8
"""A relative step small enough for a derivative, and large enough for floats."""
_LARGEST_SEARCHED = 150
"""Nodes in a formula. The search costs their square, and nobody keys in a larger one."""
_DIAGONAL_POINTS = 7
"""Points tried across the inputs' boxes: enough to meet each way in which a term could be rounded."""
_NOT_NUMBERS = COMPARISONS | {"and", "or", "not", LIST}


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


def after_rounding(
    typed: TypedNumber,
    window: Window,
    marking: Marking,
    plan: CellPlan,
    digits: int,
    cuts: Sequence[bool] = (False, True),
) -> Iterator[tuple[float, float, float]]:
    """The window as it would be with some working values rounded, and how much a sum magnifies their error."""
    inputs = {name: window.inputs[name] for name in window.way.value.inputs}
    likely = {name: interval.point for name, interval in inputs.items()}
    # The student may have carried any value in the inputs' boxes, and it decides which way a term is rounded.
    shares = [index / (_DIAGONAL_POINTS - 1) for index in range(_DIAGONAL_POINTS)] if digits >= marking.figures else []
    for parts, rest, is_in_sum in _working_values(window.way, plan.row):
        at_likely = _values_of(parts, likely, marking)
        if at_likely is None:
            continue
        magnification = _magnification(rest, likely, at_likely, marking)
        reach = min(_MAGNIFIED_REACH * magnification * widening(digits), _ANY_DISTANCE)
        if not is_near(typed, window.low, window.high, marking.figures, reach):
            continue
        points = ({name: low + (high - low) * share for name, (low, high, _) in inputs.items()} for share in shares)
        found = filter(None, [at_likely, *(_values_of(parts, point, marking) for point in points)])
        written = {tuple(rounded(v, digits, truncate=cut) for v in values) for values in found for cut in cuts}
        for values in written:
            holes = {f"@{index}": exact(value) for index, value in enumerate(values)}
            if results := values_over(rest, inputs | holes, marking.functions):
                yield min(results), max(results), magnification if is_in_sum else 0.0


def _values_of(parts: Sequence[Expression], point: dict[str, float], marking: Marking) -> list[float] | None:
    values = [v for part in parts if (v := value_at(marking.functions[part.kernel], part.pick(point))) is not None]
    return values if len(values) == len(parts) else None


def _magnification(rest: Expression, point: dict[str, float], parts: Sequence[float], marking: Marking) -> float:
    def result(nudge: float) -> float | None:
        moved = [parts[0] * (1 + nudge), *parts[1:]]
        holes = {f"@{index}": value for index, value in enumerate(moved)}
        return value_at(marking.functions[rest.kernel], rest.pick(point | holes))

    plain, nudged = result(0), result(_NUDGE)
    return abs(nudged / plain - 1) / _NUDGE if plain and nudged is not None else float("inf")


def explained_by_rounding(
    typed: TypedNumber, windows: Sequence[Window], marking: Marking, plan: CellPlan
) -> Rounding | None:
    """The window that gives the value once a working value is rounded, where the flat allowance was not enough."""
    figures = marking.figures
    small_difference = None
    for window in windows:
        if not (window.way.has_working_values and _is_within_reach(typed, window, marking)):
            continue
        for digits in (digits for digits in (figures, figures + 1, figures - 1) if digits >= ROUGH_FIGURES):
            for low, high, magnification in after_rounding(typed, window, marking, plan, digits):
                if not is_near(typed, low, high, figures):
                    continue
                is_small = magnification > _SMALL_DIFFERENCE
                # Terms with the required figures leave fewer in a small difference.
                has_figures = digits >= figures and (is_small or typed.digits >= figures)
                if has_figures and not _is_too_rough(magnification, marking, plan):
                    return Rounding(window, is_small_difference=False)
                if is_small:
                    small_difference = small_difference or Rounding(window, is_small_difference=True)
    return small_difference


def _is_too_rough(magnification: float, marking: Marking, plan: CellPlan) -> bool:
    """Rounding the terms of a small difference costs the step if the form warned of it, or no figure is left."""
    if magnification <= _SMALL_DIFFERENCE:
        return False
    is_warned = marking.figures > ROUGH_FIGURES and plan.step.id in small_differences(plan.worksheet)
    return is_warned or magnification > 10**marking.figures


def with_working_values(windows: Sequence[Window], marking: Marking, plan: CellPlan) -> list[Window]:
    """The windows of a step left blank, each stretched to what rounding one of its working values would give."""
    stretched = []
    for window in windows:
        point = TypedNumber(window.point, marking.figures, marking.figures, plan.factor)
        roundings = after_rounding(point, window, marking, plan, marking.figures)
        ends = [window.low, window.high]
        for low, high, magnification in roundings:
            if not _is_too_rough(magnification, marking, plan):
                ends += (low, high)
        stretched.append(window._replace(low=min(ends), high=max(ends)))
    return stretched


def _is_within_reach(typed: TypedNumber, window: Window, marking: Marking) -> bool:
    """Spares the search for a value that is much too far off."""
    has_sum = any(node.name in ("+", "-") for node in open_nodes(window.way.tree))
    reach = _FARTHEST_SMALL_DIFFERENCE if has_sum else _PRODUCT_REACH * widening(marking.figures)
    return is_near(typed, window.low, window.high, marking.figures, reach)
