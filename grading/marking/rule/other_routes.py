"""Routes to a step that its worksheet does not list, found by algebra on the worksheet's own formulas.

Re = 4Q/(πdν) gives the same number as Re = vd/ν, but for the rounding of Q. A force may be a larger one less a part.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import permutations, product
from math import isclose
from typing import NamedTuple

from grading.marking.rule.algebra import Part, factors_of, product_of, sum_of, terms_of
from grading.marking.rule.intervals import SLACK, Interval, rounded, unit_of, value_at
from grading.marking.rule.plans import CellPlan, Expression
from grading.marking.rule.windows import TypedNumber, Window, is_near, values_over, windows_of
from grading.marking.rule.work import Marking
from solver.worksheet import Step, StepKind, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id, step_id
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import PI, Call, Name, Node, Number, call, free_names, number

_POWERS = frozenset({1.0, -1.0, 2.0, -2.0, 0.5, -0.5})
"""To which an earlier value is raised on a route that anybody would take."""
_MOST_EARLIER_VALUES = 2
_MOST_STEPS_BACK = 30
"""The search costs their square."""
_MOST_ROUTES = 40
_MOST_TERMS = 8
_PRODUCT_REACH = 4
"""In allowances for working values: the rounding of earlier values moves a product no further."""
_LEAST_LATER_MINUEND = 2
_LARGEST_MINUEND = 12
"""Times the result. From a value larger still, too few figures would be left for the route to be sound."""

_Powers = frozenset[tuple[Node, float]]


class _Term(NamedTuple):
    """A number times powers of givens, and of whatever cannot be taken apart."""

    coefficient: float
    powers: _Powers

    def times(self, other: "_Term", power: float = 1.0) -> "_Term":
        powers = dict(self.powers)
        for node, exponent in other.powers:
            powers[node] = powers.get(node, 0.0) + exponent * power
        kept = frozenset((node, round(exponent, 9)) for node, exponent in powers.items() if abs(exponent) > 1e-9)
        return _Term(self.coefficient * other.coefficient**power, kept)

    @property
    def size(self) -> int:
        return sum(node != Name(PI) for node, _ in self.powers)


_ONE, _MINUS_ONE = _Term(1.0, frozenset()), _Term(-1.0, frozenset())


def fits_as_product(typed: TypedNumber, sound: list[Window], marking: Marking, plan: CellPlan) -> bool:
    """Whether the value follows from other right values, by a product about as short as the step's own formula."""
    reach = _PRODUCT_REACH * marking.allowance
    if typed.digits < marking.figures or not any(is_near(typed, w.low, w.high, marking.figures, reach) for w in sound):
        return False
    written = marking.points
    for route in _products(plan):
        is_open = all(cell in written for cell in route.inputs)
        value = value_at(marking.functions[route.kernel], route.pick(written)) if is_open else None
        if value is not None and is_near(typed, value, value, marking.figures, marking.allowance / 2):
            return True
    return False


def minuend_that_gives(typed: TypedNumber, sound: list[Window], marking: Marking, plan: CellPlan) -> str | None:
    """The other field from which the value was found, by taking away or adding a part with the required figures."""
    figures, work = marking.figures, marking.work
    for cell, multiplier in _minuends(plan):
        written, scale = work.typed.get(cell), value_at(marking.functions[multiplier.kernel], ())
        true = work.true_value(cell) if written and scale else None
        if not (written and scale and true) or abs(true * scale) > _LARGEST_MINUEND * abs(typed.value):
            continue
        if cell not in marking.verdicts:
            # A later field has no verdict yet. Nobody works back from one that is about the size of the value.
            is_right = isclose(written, true, abs_tol=unit_of(true, figures), rel_tol=marking.allowance)
            if not is_right or abs(true * scale) < _LEAST_LATER_MINUEND * abs(typed.value):
                continue
        part = written * scale - typed.value
        # Either the part was written down, or it stayed in the calculator and only its own inputs were rounded.
        is_written = scale != 1 or isclose(part, rounded(part, figures, plan.factor), rel_tol=1e-9)
        unit = max(
            unit_of(typed.value, figures, typed.factor), unit_of(part, figures, plan.factor) if is_written else 0
        )
        margin = (unit + abs(part) * marking.allowance / 2) * SLACK
        if any(window.low - margin <= true * scale - part <= window.high + margin for window in sound):
            return cell
    return None


def windows_through_sums(marking: Marking, plan: CellPlan) -> list[Window]:
    """The step's windows with one input taken back out of a sum that it went into, as p = p_abs − p_atm."""
    windows = []
    for cell, total, route in _sums_of_inputs(plan):
        values = values_over(route, marking.boxes, marking.functions) if total in marking.work.typed else []
        if values and abs(marking.work.typed[total]) <= _LARGEST_MINUEND * abs(values[0]):
            for inputs in marking.sound_inputs(plan.inputs, {cell: (Interval(min(values), max(values), values[0]),)}):
                windows += windows_of(plan.ways, inputs, marking.functions, marking.figures)
    return windows


@lru_cache(maxsize=2048)
def _sums_of_inputs(plan: CellPlan) -> tuple[tuple[str, str, Expression], ...]:
    """Each input that is a term of an earlier field, that field, and the input as the field less its other terms."""
    found = []
    fixed = frozenset({PI, *plan.worksheet.givens})
    for step in _earlier(plan):
        terms, total = terms_of(step.formulas[0].tree), cell_id(step.id, plan.row)
        for term in terms if len(terms) > 1 and total not in plan.inputs else ():
            if isinstance(term.node, Name) and (cell := cell_id(term.node.id, plan.row)) in plan.inputs:
                rest = [
                    Part(Name(step.id), is_inverse=False),
                    *(other.inverted for other in terms if other is not term),
                ]
                route = sum_of(part.inverted if term.is_inverse else part for part in rest)
                found.append((cell, total, Expression(route, fixed, plan.row)))
    return tuple(found)


def _earlier(plan: CellPlan) -> Iterator[Step]:
    for step in plan.worksheet.solving_order:
        if step is plan.step:
            return
        if step.table in (None, plan.step.table) and _formula_of(step):
            yield step


@lru_cache(maxsize=8192)
def _formula_of(step: Step) -> Node | None:
    """The formula of a step that has one exact value, the same in every row."""
    if step.kind is not StepKind.COMPUTED or len(step.formulas) != 1 or step.tolerance or step.is_discrete:
        return None
    formula = step.formulas[0]
    return None if formula.whole_tables or formula.program(1).tree != formula.tree else without_validity(formula.tree)


@lru_cache(maxsize=8192)
def _as_term(worksheet: Worksheet, node: Node) -> _Term:
    match node:
        case Number(value) if value > 0:
            return _Term(value, frozenset())
        case Call("*" | "/"):
            term = _ONE
            for factor, is_inverse in factors_of(node):
                term = term.times(_as_term(worksheet, factor), -1 if is_inverse else 1)
            return term
        case Call("sqrt", (base,)):
            return _ONE.times(_as_term(worksheet, base), 0.5)
        case Call("^", (base, Number(power))) if abs(power) <= _MOST_TERMS:
            return _ONE.times(_as_term(worksheet, base), power)
        case Name(name) if name in worksheet.steps and not worksheet.steps[name].also:
            formula = _formula_of(worksheet.steps[name])
            if isinstance(formula, Name) or (isinstance(formula, Call) and formula.name in ("*", "/", "^", "sqrt")):
                return _as_term(worksheet, formula)
    return _Term(1.0, frozenset({(node, 1.0)}))


@lru_cache(maxsize=2048)
def _products(plan: CellPlan) -> tuple[Expression, ...]:
    worksheet, formula = plan.worksheet, _formula_of(plan.step)
    if formula is None:
        return ()
    try:
        earlier = {step.id: _as_term(worksheet, Name(step.id)) for step in [*_earlier(plan)][-_MOST_STEPS_BACK:]}
        whole = _as_term(worksheet, formula)
        found = dict(_substituted(whole, earlier, len(set(free_names(formula)) - {PI}) + 1, _MOST_EARLIER_VALUES))
    except (ArithmeticError, RecursionError):
        return ()
    fixed = frozenset({PI, *worksheet.givens})
    shortest = sorted(found.values(), key=lambda term: (term.size, sorted(map(repr, term.powers))))[:_MOST_ROUTES]
    return tuple(Expression(_tree_of(term), fixed, plan.row) for term in shortest)


def _substituted(term: _Term, earlier: Mapping[str, _Term], most: int, depth: int) -> Iterator[tuple[_Powers, _Term]]:
    """The term with some of its factors replaced by an earlier step."""
    own = dict(term.powers)
    for name, other in earlier.items() if depth else ():
        if Name(name) in own:
            continue
        for power in {own[node] / exponent for node, exponent in other.powers if node in own} & _POWERS:
            route = term.times(other, -power).times(_Term(1.0, frozenset({(Name(name), 1.0)})), power)
            if route.size <= most:
                yield route.powers, route
            if route.size <= most + 1:
                yield from _substituted(route, earlier, most, depth - 1)


def _tree_of(term: _Term) -> Node:
    factors: list[Node] = [number(term.coefficient), *(call("^", node, number(power)) for node, power in term.powers)]
    return product_of(Part(node, is_inverse=False) for node in factors)


@lru_cache(maxsize=2048)
def _minuends(plan: CellPlan) -> tuple[tuple[str, Expression], ...]:
    """The fields that, times a ratio of givens or 1, differ from this one by a part that is easier to find."""
    worksheet, formula = plan.worksheet, _formula_of(plan.step)
    others = [
        step for step in worksheet.steps.values() if step is not plan.step and step.table in (None, plan.step.table)
    ]
    alike = [step for step in others if step.unit.dimension == plan.step.unit.dimension and _formula_of(step)]
    following = _following(worksheet, plan.step)
    found: dict[tuple[str, _Term], None] = {}
    try:
        own = _expanded(worksheet, formula) if formula else []
        for step in alike if formula and len(own) > 1 else ():
            terms = _expanded(worksheet, Name(step.id))
            if step.id not in plan.step.needs and step.id not in following:
                for scale in (_ONE, *_scales(worksheet, own, terms)):
                    rest = _collected([*own, *(term.times(scale).times(_MINUS_ONE) for term in terms)])
                    if 0 < len(rest) < len(own) or (scale is _ONE and len(own) > len(terms) and _factorises(rest)):
                        found[cell_id(step.id, plan.row), scale] = None
    except (ArithmeticError, RecursionError):
        return ()
    fixed = frozenset({PI, *worksheet.givens})
    return tuple((cell, Expression(_tree_of(scale), fixed, plan.row)) for cell, scale in list(found)[:_MOST_ROUTES])


def _following(worksheet: Worksheet, source: Step) -> set[str]:
    """The steps that depend on one. A slip in it moves them too, and so would seem to follow from them."""
    following = {source.id}
    for other in worksheet.solving_order:
        if any(step_id(name) in following for formula in other.formulas for name in formula.names):
            following.add(other.id)
    return following


def _scales(worksheet: Worksheet, own: list[_Term], other: list[_Term]) -> Iterator[_Term]:
    """The ratios of two givens that turn a term of another sum into one of the step's own."""
    for term, like in product(own, other) if len(other) > 1 else ():
        scale = term.times(like, -1)
        is_of_givens = all(isinstance(node, Name) and node.id in worksheet.givens for node, _ in scale.powers)
        if is_of_givens and sorted(power for _, power in scale.powers) == [-1, 1] and isclose(scale.coefficient, 1):
            yield scale


def _factorises(rest: list[_Term]) -> bool:
    """Whether it is four terms that make a product of two brackets, as (D² − d²)(H − h)."""
    return len(rest) == 4 and any(
        a.times(b).powers == c.times(d).powers and isclose(a.coefficient * b.coefficient, c.coefficient * d.coefficient)
        for a, b, c, d in permutations(rest)
    )


@lru_cache(maxsize=8192)
def _expanded(worksheet: Worksheet, node: Node) -> list[_Term]:
    """The node as a sum of terms with its brackets multiplied out, or as one term if they would be too many."""
    terms = [_as_term(worksheet, node)]
    match node:
        case Name(name) if name in worksheet.steps and (formula := _formula_of(worksheet.steps[name])):
            return _expanded(worksheet, formula)
        case Call("+" | "-"):
            parts = ((term, is_inverse) for part, is_inverse in terms_of(node) for term in _expanded(worksheet, part))
            terms = [_Term(-term.coefficient, term.powers) if is_inverse else term for term, is_inverse in parts]
        case Call("*", (left, right)):
            terms = [one.times(other) for one in _expanded(worksheet, left) for other in _expanded(worksheet, right)]
        case Call("/", (left, right)):
            terms = [one.times(_as_term(worksheet, right), -1) for one in _expanded(worksheet, left)]
    return _collected(terms) if len(terms) <= _MOST_TERMS else [_as_term(worksheet, node)]


def _collected(terms: list[_Term]) -> list[_Term]:
    totals: dict[_Powers, float] = {}
    for coefficient, powers in terms:
        before = totals.get(powers, 0.0)
        totals[powers] = 0.0 if isclose(before, -coefficient) else before + coefficient
    return [_Term(coefficient, powers) for powers, coefficient in totals.items() if coefficient]
