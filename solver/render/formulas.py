"""A step's formula, and its working with the numbers put in, as lines of boxes and as MathML."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, reduce
from itertools import pairwise

from solver.physics.registry import physics_functions
from solver.render import _boxes as boxes
from solver.render._boxes import MathBox, operator, row, words
from solver.render._lettering import symbol_runs
from solver.render._svg import escaped
from solver.render._typesetter import FROM_GRAPH, Typesetter
from solver.worksheet import Cell, Solution, Step, StepKind, Text, Worksheet
from solver.worksheet.formulas.cell_ids import cell_id, in_row, item_id
from solver.worksheet.formulas.compiler import FAILURES
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.laws import without_validity
from solver.worksheet.formulas.nodes import (
    BINDERS,
    PI,
    Call,
    Name,
    Node,
    Number,
    call,
    free_names,
    number,
    rewrite,
    walk,
)
from solver.worksheet.model import Definition

__all__ = [
    "KEY_FIGURES",
    "OWN_FIGURES",
    "Line",
    "formula_lines",
    "step_mathml",
    "symbol_box",
    "symbol_html",
    "symbol_text",
    "worked_lines",
    "worked_mathml",
]

Line = tuple[MathBox, ...]
"""Pieces between which a line may break."""

_WHERE = Text(uk="де", en="where")
_EQUALS = operator("=")
_LARGEST_SHOWN, _DEEPEST_SHOWN, _LARGEST_WORKED = 300, 28, 90
_MOST_NOTES, _LONGEST_PIECE = 12, 40
OWN_FIGURES, KEY_FIGURES = 7, 6
_FOUR_FIGURES = 5e-4
"""The most that rounding to four figures can move a value."""
_SAME_METHOD = 6e-4
"""A result this near to what a method gives was found by that method."""
_NOT_WORKED = BINDERS | {"if", "stdev", *(name for name in BUILT_INS if "crossing" in name or "interpolate" in name)}
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def symbol_html(symbol: str) -> str:
    tags = ("sub" if run.is_subscript else "i" if run.is_italic else "" for run in symbol_runs(symbol))
    texts = (escaped(run.text) for run in symbol_runs(symbol))
    return "".join(f"<{tag}>{text}</{tag}>" if tag else text for tag, text in zip(tags, texts, strict=True))


def symbol_box(symbol: str) -> MathBox:
    return boxes.symbol(symbol)


def symbol_text(symbol: str) -> str:
    """For places that take no markup: `h_1` is h₁, while `F_max` stays as it is."""
    stem, _, subscript = symbol.partition("_")
    return stem + subscript.translate(_LOWERED) if subscript.isdecimal() else symbol


@lru_cache(maxsize=4096)
def step_mathml(worksheet: Worksheet, step: Step, language: str, row: int | None = None) -> str:
    """The step's formula and what explains it. Empty for a value that is chosen, measured or given."""
    return _html(formula_lines(worksheet, step, language, row))


def worked_mathml(solution: Solution, cell: Cell, language: str) -> str:
    """A line of a worked solution: the formula, the numbers put in, and the result."""
    return _html(worked_lines(solution, cell, language, is_key=True))


def _html(lines: Sequence[Line]) -> str:
    # Browsers never break a line inside <math>, so each piece has its own.
    return "<br>".join("<wbr>".join(map(_piece_html, line)).strip() for line in lines)


def _piece_html(piece: MathBox) -> str:
    return f" {escaped(piece.text)} " if piece.kind == "words" else boxes.mathml(piece)


def formula_lines(worksheet: Worksheet, step: Step, language: str, row: int | None = None) -> list[Line]:
    """A column with a formula for each row has them all, unless `row` picks one. A bare number would be the answer."""
    rows: Sequence[int | None] = range(1, len(step.formulas) + 1) if row is None and step.formulas[1:] else [row]
    setter, lines = Typesetter(worksheet, language), []
    for one in rows if step.formulas and not step.hides_formula else ():
        name = boxes.symbol(step.symbol.get(language), "" if one == row else str(one))
        shown = step.formula_in(one).shown_in(one)
        if step.kind is not StepKind.COMPUTED or not _is_bare_number(shown):
            lines.append(_stated(setter, step, name, shown))
    lines = [line for line in lines if len(line) > 1]
    return _breakable([*lines, *_explanations(setter)])


def _is_bare_number(node: Node) -> bool:
    return isinstance(node.arguments[0] if isinstance(node, Call) and node.name == "neg" else node, Number)


def _breakable(lines: list[Line]) -> list[Line]:
    return [tuple(term for piece in line for term in _terms(piece)) for line in lines]


def _terms(piece: MathBox) -> list[MathBox]:
    """A long sum, cut before each of its signs."""
    if piece.kind != "row" or len(boxes.plain(piece)) <= _LONGEST_PIECE:
        return [piece]
    signs = (index for index, part in enumerate(piece.parts) if index and part in (operator("+"), operator("−")))
    return [row(*piece.parts[start:end]) for start, end in pairwise([0, *signs, len(piece.parts)])]


def _stated(setter: Typesetter, step: Step, name: MathBox, shown: Node) -> Line:
    if step.from_graph:
        return name, setter.read_from(FROM_GRAPH.get(setter.language))
    if not _is_readable(shown):
        return (name,)
    if step.options:
        return words(step.label.get(setter.language) + ":"), setter.term(shown).box
    return setter.described(name, shown) or (name, row(_EQUALS, setter.term(shown).box))


def _is_readable(node: Node) -> bool:
    return not isinstance(node, Call) or (node.size <= _LARGEST_SHOWN and node.depth <= _DEEPEST_SHOWN)


def _is_routine(definition: Definition) -> bool:
    """Whether it is one call of a routine, which has no algebra to show."""
    function = physics_functions().get(definition.shown.name) if isinstance(definition.shown, Call) else None
    return function is not None and not function.is_law


def _explanations(setter: Typesetter) -> list[Line]:
    """The definitions that the formulas so far have named, those that these name in turn, and the notes."""
    lines: dict[str, Line] = {}
    while len(lines) < _MOST_NOTES and (name := next((one for one in setter.definitions if one not in lines), None)):
        definition = setter.definitions[name]
        parameters = tuple(Name(f"{parameter}#") for parameter in definition.parameters)
        head = setter.term(Call(name, parameters) if parameters else Name(name)).box
        lines[name] = ()
        if definition.label and _is_routine(definition):
            lines[name] = head, words(f"— {definition.label.get(setter.language)}")
        elif _is_readable(shown := definition.shown):
            lines[name] = setter.described(head, shown) or (head, row(_EQUALS, setter.term(shown).box))
    found = [line for line in (*lines.values(), *setter.notes) if line][:_MOST_NOTES]
    return [(words(_WHERE.get(setter.language)), *found[0]), *found[1:]] if found else []


def worked_lines(
    work: Solution,
    cell: Cell,
    language: str,
    *,
    is_key: bool = False,
    show_formula: bool = True,
    typed_figures: Mapping[str, int] | None = None,
) -> list[Line]:
    """The working of one cell from the values of `work` alone: nothing is computed to be shown.

    Unless it `is_key`, hidden givens keep their symbols. A missing value leaves its symbol, or a blank result.
    `typed_figures` has, by field, how many figures the student gave each value.
    """
    step, figures = cell.step, KEY_FIGURES if is_key else OWN_FIGURES
    result = _result(work, cell, language, figures, (typed_figures or {}).get(cell.id, 0))
    if step.options:
        return [(result,)]
    name = boxes.symbol(step.symbol.get(language))
    is_shown = show_formula and (is_key or not step.hides_formula)
    if not (is_shown and step.formulas) or cell.id in work.no_value:
        return [(name, row(_EQUALS, result))]
    formula, work = _method_used(work, cell)
    known = {key: value for key, value in work.givens.items() if is_key or not _is_hidden(work.worksheet, key)}
    work = replace(work, givens=known)
    setter = Typesetter(work.worksheet, language)
    shown = _decided(formula.shown_in(cell.row), work, cell.row)
    stated = _stated(setter, step, name, shown)
    if len(stated) > 1 and not (stated[1].kind == "row" and stated[1].parts[0] == _EQUALS):
        return _breakable([stated, (name, row(_EQUALS, result)), *_explanations(setter)])
    is_opaque = any(map(_is_routine, setter.definitions.values()))
    number_setter = Typesetter(
        work.worksheet,
        language,
        values=known | work.values,
        row_number=cell.row,
        figures=figures,
        typed_figures=typed_figures,
    )
    numbers = () if is_opaque else _with_numbers(formula, work, cell, number_setter)
    working = () if isinstance(shown, Number) else (*stated[1:], *(one for one in numbers if one not in stated))
    return _breakable([(name, *working, row(_EQUALS, result)), *_explanations(setter)])


def _is_hidden(worksheet: Worksheet, name: str) -> bool:
    return name != PI and worksheet.givens[name].is_hidden


def _result(work: Solution, cell: Cell, language: str, figures: int, typed: int) -> MathBox:
    step, value = cell.step, work.values.get(cell.id)
    if cell.id in work.no_value:
        return words("—")
    if value is None:
        return words("…")
    if step.options:
        option = step.option_of(value)
        return words(step.options[option].label.get(language) if option else "…")
    in_own_unit = boxes.number(step.unit.from_si(value), language, figures, typed)
    amount = boxes.with_unit(in_own_unit, step.unit.label(language))
    if step.unit.factor == 1 or step.unit.label(language) == "°" or not step.formulas or step.from_graph:
        return amount
    in_si = boxes.with_unit(boxes.number(value, language, figures, typed), step.unit.si_unit.label(language))
    return row(in_si, _EQUALS, amount)


def _method_used(work: Solution, cell: Cell) -> tuple[Formula, Solution]:
    """The valid formula and constants that give the cell's value from the work's own; by default the reference ones."""
    reference, result = cell.step.formula_in(cell.row), work.values.get(cell.id)

    def miss(method: tuple[Formula, Solution]) -> float:
        value = method[1].evaluate(method[0], cell.row)
        return math.inf if value is None or not result else abs(value / result - 1)

    methods = [(formula, one) for formula in (reference, *cell.step.also) for one in _readings(work, formula)]
    best = min(methods, key=miss)
    is_better = miss(methods[0]) > _FOUR_FIGURES and miss(best) < min(_SAME_METHOD, miss(methods[0]) / 2)
    return best if is_better else methods[0]


def _readings(work: Solution, formula: Formula) -> Iterator[Solution]:
    yield work
    for name in formula.names:
        for value in work.worksheet.givens[name].also if name in work.worksheet.givens else ():
            yield replace(work, givens={**work.givens, name: value})


def _decided(node: Node, work: Solution, row_number: int | None) -> Node:
    """The tree with only the branch of each `if` that the work's own values take."""

    def decide(part: Node) -> Node:
        if not (isinstance(part, Call) and part.name == "if"):
            return part
        condition, then, otherwise = part.arguments
        holds = _holds(condition, work, row_number)
        return part if holds is None else then if holds else otherwise

    return rewrite(node, decide)


def _holds(condition: Node, work: Solution, row_number: int | None) -> bool | None:
    values = {**work.givens, **work.values}
    cells = [cell_id(name, row_number) for name in free_names(condition)]
    for part in walk(condition):
        is_open = isinstance(part, Name) and "#" in part.id
        if is_open or (isinstance(part, Call) and part.name in work.worksheet.definitions):
            return None
    try:
        return bool(_condition(condition).program().bind({})(*(values[cell] for cell in cells)))
    except (KeyError, *FAILURES):
        return None


@lru_cache(maxsize=1024)
def _condition(node: Node) -> Formula:
    return Formula("", node, node, frozenset())


def _with_numbers(formula: Formula, work: Solution, cell: Cell, setter: Typesetter) -> Line:
    written_out = replace(formula, shown=without_validity(formula.tree)).shown_in(cell.row)
    tree = _decided(rewrite(written_out, lambda node: _over_rows(node, work)), work, cell.row)
    if not isinstance(tree, Call) or tree.size > _LARGEST_WORKED or not _is_readable(tree):
        return ()
    calls = {part.name for part in walk(tree) if isinstance(part, Call)}
    if not calls.isdisjoint(_NOT_WORKED):
        return ()
    return (row(_EQUALS, setter.term(tree).box),)


def _over_rows(node: Node, work: Solution) -> Node:
    """A function of a whole column, written out over the rows of the work."""
    match node:
        case Call("sum" | "mean" | "count" | "least" | "greatest" as function, (Name(name),)):
            rows = work.layout[item_id(name)]
            cells: list[Node] = [Name(in_row(name, one)) for one in rows]
            if function in ("least", "greatest"):
                return call(function, *cells)
            total = reduce(lambda first, second: call("+", first, second), cells)
            return {"sum": total, "mean": call("/", total, number(len(rows))), "count": number(len(rows))}[function]
    return node
