"""Formula text to a syntax tree. Nothing in the text is ever run as Python."""

import math
import re
from functools import reduce
from typing import NamedTuple

from solver.worksheet.formulas.nodes import COMPARISONS, Call, Name, Node, Number, Option, call
from solver.worksheet.problems import WorksheetError
from solver.worksheet.source.amounts import read_unit
from solver.worksheet.source.validation import alphabet_problem
from solver.worksheet.units import Factors

__all__ = ["DEEPEST_FORMULA", "LONGEST_FORMULA", "parse_formula"]

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 50

_TOKEN = re.compile(
    r"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^\[\]]*)\])?
      | (?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+){0,2})
      | (?P<option>"[A-Za-z][A-Za-z0-9_]*"|'[A-Za-z][A-Za-z0-9_]*')
      | (?P<sign>\*\*|[<>=!]=|[-+*/^(),<>=−–·⋅×≤≥≠])
      | (?P<other>\S)
    )""",
    re.VERBOSE,
)
_DECIMAL_COMMA = re.compile(r"(?<![\w.^])[0-9]+,[0-9]+")
_WORD, _UNIT = re.compile(r"[^\W\d]\w*"), re.compile(r"\[[^\[\]]*\]")
_SYNONYMS = (
    {"**": "^", "=": "==", "≤": "<=", "≥": ">=", "≠": "!="} | dict.fromkeys("−–", "-") | dict.fromkeys("·⋅×", "*")
)
_COMPARISON, _POWER = 4, 8
_PRECEDENCE = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "^": _POWER} | dict.fromkeys(COMPARISONS, _COMPARISON)


class _Token(NamedTuple):
    text: str
    position: int
    leaf: Node | None = None
    written: str = ""
    """Where that is another spelling of `text`."""


def parse_formula(text: str, unit_factors: Factors = ()) -> Node:
    """The tree of `text`, with its names as written. Raises WorksheetError."""
    if len(text) > LONGEST_FORMULA:
        raise WorksheetError.of("formula_too_long", limit=LONGEST_FORMULA)
    if comma := _DECIMAL_COMMA.search(text):
        raise WorksheetError.of("decimal_comma", text=comma[0])
    _refuse_other_notations(text)
    tokens = [_token(match, unit_factors) for match in _TOKEN.finditer(text.rstrip())]
    parser = _Parser([*tokens, _Token("", len(text))])
    tree = parser.expression(0, 0)
    parser.expect("")
    return tree


def _refuse_other_notations(text: str) -> None:
    if text.lstrip().startswith("="):
        raise WorksheetError.of("leading_equals")
    if "\\" in text:
        raise WorksheetError.of("latex_in_formula")
    for word in _WORD.findall(_UNIT.sub("", text)):
        if problem := alphabet_problem(word):
            raise WorksheetError([problem])


def _token(match: re.Match[str], unit_factors: Factors) -> _Token:
    text = match[0].lstrip()
    position = match.end() - len(text)
    if match["number"]:
        unit = None if match["unit"] is None else read_unit(match["unit"], unit_factors)
        value = unit.to_si(float(match["number"])) if unit else float(match["number"])
        if not math.isfinite(value):
            raise WorksheetError.of("not_a_number", text=text)
        return _Token(text, position, Number(value, match["number"], unit))
    if match["name"] and text not in ("and", "or", "not"):
        return _Token(text, position, Name(text))
    if match["option"]:
        return _Token(text, position, Option(text[1:-1]))
    return _Token(_SYNONYMS.get(text, text), position, written=text)


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self._tokens = tokens[::-1]

    def expect(self, text: str) -> None:
        if not self._take(text):
            raise self._unexpected()

    def expression(self, weakest: int, nesting: int) -> Node:
        """Operands joined by operators that bind more tightly than `weakest`."""
        if nesting > DEEPEST_FORMULA:
            raise WorksheetError.of("formula_too_deep", limit=DEEPEST_FORMULA)
        left = self._operand(nesting + 1)
        while (precedence := _PRECEDENCE.get(self._tokens[-1].text, 0)) > weakest:
            if precedence == _COMPARISON:
                left = self._comparisons(left, nesting + 1)
            else:
                operator = self._tokens.pop().text
                left = call(operator, left, self.expression(precedence - (operator == "^"), nesting + 1))
            if isinstance(left, Call) and left.depth > DEEPEST_FORMULA:
                raise WorksheetError.of("formula_too_deep", limit=DEEPEST_FORMULA)
        return left

    def _comparisons(self, left: Node, nesting: int) -> Node:
        """`a < b < c` means `a < b and b < c`."""
        links: list[Node] = []
        while self._tokens[-1].text in COMPARISONS:
            operator = self._tokens.pop().text
            right = self.expression(_COMPARISON, nesting)
            links.append(call(operator, left, right))
            left = right
        return reduce(lambda first, second: call("and", first, second), links)

    def _operand(self, nesting: int) -> Node:
        if self._take("-"):
            return call("neg", self.expression(_POWER - 1, nesting))
        if self._take("+"):
            return self.expression(_POWER - 1, nesting)
        if self._take("not"):
            return call("not", self.expression(_COMPARISON - 1, nesting))
        if self._take("("):
            inner = self.expression(0, nesting)
            self.expect(")")
            return inner
        leaf = self._tokens[-1].leaf
        if leaf is None:
            raise self._unexpected()
        self._tokens.pop()
        if not (isinstance(leaf, Name) and self._take("(")):
            return leaf
        arguments = [self.expression(0, nesting)]
        while self._take(","):
            arguments.append(self.expression(0, nesting))
        self.expect(")")
        return call(leaf.id, *arguments)

    def _take(self, text: str) -> bool:
        is_next = self._tokens[-1].text == text
        if is_next and text:
            self._tokens.pop()
        return is_next

    def _unexpected(self) -> WorksheetError:
        token = self._tokens[-1]
        if not token.text:
            return WorksheetError.of("formula_unfinished")
        return WorksheetError.of("formula_syntax", text=token.written or token.text, position=token.position + 1)
