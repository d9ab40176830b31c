"""Reads a student's working, or an author's formula."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from solver.arithmetic._evaluating import is_computable
from solver.arithmetic._parser import Grouping, KeyedNumber, Parser
from solver.arithmetic._problems import ArithmeticProblem, UnreadableArithmeticError
from solver.arithmetic._tokens import Token, plain_character, tokens_of
from solver.arithmetic._words import Vocabulary
from solver.worksheet.formulas.nodes import BINDERS, PI, Call, Name, Node, Number, walk
from solver.worksheet.formulas.parser import LONGEST_FORMULA
from solver.worksheet.units import Factors

__all__ = ["LONGEST_WORKING", "Arithmetic", "KeyedNumber", "read_formula", "read_working"]

LONGEST_WORKING = 300
_LEAD_IN = re.compile(r"\s*(?:[^\W\d_][\w'′{},.]*\s*)?=(?!=)")


@dataclass(frozen=True)
class Arithmetic:
    tree: Node
    numbers: tuple[KeyedNumber, ...]
    """From left to right. A power of one digit, as in `d²`, is an operation and is not among them."""
    unknown: tuple[str, ...] = ()
    """The symbols of a formula that were not among those given. Each is a `Name` in the tree, as it was typed."""
    other_readings: tuple["Arithmetic", ...] = ()
    """What else the text could mean: `1/2g` is read as 1/(2g), and could be g/2."""


def read_formula(
    text: str,
    symbols: Mapping[str, str],
    *,
    functions: Mapping[str, int] | None = None,
    unit_factors: Factors = (),
    is_condition: bool = False,
) -> Arithmetic:
    """Read a formula as it is written on paper or in a spreadsheet. Raises `UnreadableArithmeticError`.

    `symbols` gives the id for each spelling, and `functions` the number of arguments of each of the worksheet's own.
    A leading `=` or `v =` is left out, unless the formula `is_condition`. A formula of a worksheet's file keeps its
    meaning.

    >>> from solver.arithmetic import formula_text
    >>> formula_text(read_formula("v = 4Q/(πd²)", {"Q": "flow", "d": "d"}).tree)
    '4*flow/(pi*d^2)'
    """
    _check_length(text, LONGEST_FORMULA)
    lead_in = _LEAD_IN.match(text)
    offset = lead_in.end() if lead_in and not (is_condition and lead_in[0].strip() != "=") else 0
    vocabulary = Vocabulary(symbols, functions or {})
    tokens = tokens_of(text, vocabulary, is_working=False, unit_factors=unit_factors, offset=offset)
    return _parsed(text, tokens, is_working=False)


def read_working(text: str, symbols: Mapping[str, str] | None = None) -> Arithmetic:
    """Read a calculation in numbers. Raises `UnreadableArithmeticError`.

    Of a chain such as `v = Q/A = 0,0026/0,00204 = 1,27 м/с`, the first link that calculates is read. Letters other
    than π, functions and `symbols` are refused.

    >>> from solver.arithmetic import value_of
    >>> value_of(read_working("v = 2(1,5 + 0,5)² : 4 = 2 м/с").tree)
    2.0
    """
    _check_length(text, LONGEST_WORKING)
    vocabulary = Vocabulary(symbols or {}, {})
    ends = [place for place, character in enumerate(text) if plain_character(character) == "="]
    links: list[Arithmetic] = []
    faults: list[UnreadableArithmeticError] = []
    for start, end in zip([0, *(place + 1 for place in ends)], [*ends, len(text)], strict=True):
        try:
            tokens = tokens_of(text[:end], vocabulary, is_working=True, offset=start)
            links.append(_computable(_parsed(text, tokens, is_working=True)))
        except UnreadableArithmeticError as fault:
            is_result = bool(ends) and end == len(text) and bool(links or faults)
            if not (is_result or _is_name(text[start:end])) or not ends:
                faults.append(fault)
            elif is_result and not links and all(one.problem is ArithmeticProblem.LETTERS for one in faults):
                faults.insert(0, fault)
    calculations = [link for link in links if _calculates(link.tree)]
    if calculations:
        return min(calculations, key=lambda link: not link.numbers or _has_symbols(link.tree))
    # The result alone must not stand in for a calculation that has a fault.
    if faults:
        raise next((fault for fault in faults if fault.problem is not ArithmeticProblem.LETTERS), faults[-1])
    if links:
        return links[-1]
    raise UnreadableArithmeticError(ArithmeticProblem.EMPTY)


def _check_length(text: str, limit: int) -> None:
    if len(text) > limit:
        raise UnreadableArithmeticError(ArithmeticProblem.TOO_LONG, str(limit))


def _is_name(link: str) -> bool:
    return not link.strip() or _LEAD_IN.fullmatch(link + "=") is not None


def _calculates(tree: Node) -> bool:
    return isinstance(tree, Call) and not (tree.name == "neg" and isinstance(tree.arguments[0], Number))


def _has_symbols(tree: Node) -> bool:
    return any(isinstance(node, Name) and node.id != PI for node in walk(tree))


def _computable(link: Arithmetic) -> Arithmetic:
    for node in walk(link.tree):
        if isinstance(node, Call) and not is_computable(node):
            raise UnreadableArithmeticError(ArithmeticProblem.LETTERS, node.name)
    return link


def _parsed(text: str, tokens: list[Token], *, is_working: bool) -> Arithmetic:
    if len(tokens) == 1:
        raise UnreadableArithmeticError(ArithmeticProblem.EMPTY)
    parser = Parser(text, tokens, Grouping.AS_WRITTEN, is_working=is_working)
    tree = parser.tree()
    others: dict[Node, Arithmetic] = {}
    if parser.met_doubt:
        for grouping in (Grouping.WIDE, Grouping.NARROW):
            other = Parser(text, tokens, grouping, is_working=is_working)
            try:
                other_tree = other.tree()
            except UnreadableArithmeticError:  # That grouping is too deep.
                continue
            if other_tree != tree:
                others[other_tree] = Arithmetic(other_tree, tuple(other.numbers))
    return Arithmetic(tree, tuple(parser.numbers), _unknown(tree, tokens), tuple(others.values()))


def _unknown(tree: Node, tokens: list[Token]) -> tuple[str, ...]:
    nodes = list(walk(tree))
    bound = {node.arguments[0] for node in nodes if isinstance(node, Call) and node.name in BINDERS}
    used = {node for node in nodes if isinstance(node, Name) and node not in bound}
    return tuple(dict.fromkeys(token.text for token in tokens if token.kind == "unknown" and token.leaf in used))
