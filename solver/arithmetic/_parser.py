"""Tokens to a tree. Where a writer and a calculator would group differently, a `Grouping` decides."""

import math
from enum import Enum, auto
from functools import reduce
from typing import NamedTuple

from solver.arithmetic._problems import ArithmeticProblem, UnreadableArithmeticError
from solver.arithmetic._tokens import CLOSING, DEGREE, OPENING, Token
from solver.arithmetic._words import PREFIX_FUNCTIONS
from solver.worksheet.formulas.nodes import COMPARISONS, Call, Name, Node, Number, call
from solver.worksheet.formulas.parser import DEEPEST_FORMULA

_ONE = Number(1.0, "1")
_WITHOUT_BRACKETS = frozenset({*PREFIX_FUNCTIONS.values(), "fourth_root", "log"})
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}


class Grouping(Enum):
    """How far a slash, a root or a function with no brackets reaches."""

    AS_WRITTEN = auto()
    """Over factors that touch, as in `v²/2g` and `√2gh`, and over a raised power of ten."""
    WIDE = auto()
    """Also over factors that a space parts, and over `*10^-6`."""
    NARROW = auto()
    """Over one factor, as on a calculator."""


class KeyedNumber(NamedTuple):
    node: Number
    """The very node of the tree: another number of the same value is equal to it, but is not it."""
    typed: str
    position: int


class Parser:
    def __init__(self, typed: str, tokens: list[Token], grouping: Grouping, *, is_working: bool) -> None:
        self._typed = typed
        self._tokens = tokens
        self._at = 0
        self._grouping = grouping
        self._is_working = is_working
        self._nesting = 0
        self._inside_bars = False
        self.numbers: list[KeyedNumber] = []
        self.met_doubt = False
        """Whether another grouping might give another tree."""

    def tree(self) -> Node:
        found = self._condition()
        if self._next.kind != "end":
            raise self._unexpected()
        return found

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _take(self, *signs: str) -> str:
        token = self._next
        if token.kind != "sign" or token.text not in signs:
            return ""
        self._at += 1
        return token.text

    def _fault(self, problem: ArithmeticProblem, token: Token) -> UnreadableArithmeticError:
        return UnreadableArithmeticError(problem, self._typed[token.start : token.end], token.start)

    def _unexpected(self) -> UnreadableArithmeticError:
        token = self._next
        if token.kind == "end":
            return self._fault(ArithmeticProblem.UNFINISHED, token)
        is_unopened = token.text in CLOSING and self._tokens[self._at - 1].text not in OPENING and not self._nesting
        return self._fault(ArithmeticProblem.UNOPENED_BRACKET if is_unopened else ArithmeticProblem.UNEXPECTED, token)

    def _call(self, name: str, *arguments: Node) -> Call:
        node = Call(name, arguments)
        if node.depth > DEEPEST_FORMULA:
            raise UnreadableArithmeticError(ArithmeticProblem.TOO_DEEP, str(DEEPEST_FORMULA))
        return node

    def _condition(self) -> Node:
        if self._is_working:
            return self._sum()
        left = self._conjunction()
        while self._take("or"):
            left = self._call("or", left, self._conjunction())
        return left

    def _conjunction(self) -> Node:
        left = self._comparison()
        while self._take("and"):
            left = self._call("and", left, self._comparison())
        return left

    def _comparison(self) -> Node:
        """`a < b < c` means `a < b and b < c`."""
        negations = 0
        while self._take("not"):
            negations += 1
        left = self._sum()
        links: list[Node] = []
        while sign := self._take(*COMPARISONS, "="):
            right = self._sum()
            links.append(self._call("==" if sign == "=" else sign, left, right))
            left = right
        found = reduce(lambda first, second: self._call("and", first, second), links or [left])
        for _ in range(negations):
            found = self._call("not", found)
        return found

    def _sum(self) -> Node:
        left = self._product()
        while sign := self._take("+", "-"):
            left = self._call(sign, left, self._product())
        return left

    def _product(self) -> Node:
        left = self._factor(joins_power_of_ten=self._is_working)
        while True:
            if self._take("/"):
                left = self._call("/", left, self._reach(is_divisor=True))
            elif self._take("*") or self._starts_factor():
                left = self._call("*", left, self._factor(joins_power_of_ten=self._is_working))
            else:
                return left

    def _starts_factor(self) -> bool:
        """Whether a factor follows with no sign before it."""
        token, last = self._next, self._tokens[self._at - 1]
        if token.kind == "number" and last.kind == "number":
            raise self._fault(ArithmeticProblem.MISSING_SIGN, token._replace(start=last.start))
        if token.kind == "sign":
            return token.text in OPENING or (token.text == "|" and not self._inside_bars)
        return token.kind not in ("end", "option")

    def _reach(self, *, is_divisor: bool) -> Node:
        """What a slash, a root or a function takes where no bracket says."""
        power_of_ten = self._power_of_ten()
        self.met_doubt |= power_of_ten is not None
        is_raised = power_of_ten is not None and self._tokens[self._at + 3].is_raised
        joins = self._grouping is Grouping.WIDE or (self._grouping is Grouping.AS_WRITTEN and is_raised)
        found = self._factor(joins_power_of_ten=joins)
        while self._starts_factor() and (is_divisor or self._next.kind != "function"):
            self.met_doubt = True
            if self._grouping is Grouping.NARROW or (self._grouping is Grouping.AS_WRITTEN and self._next.is_spaced):
                break
            found = self._call("*", found, self._factor(joins_power_of_ten=self._is_working))
        return found

    def _power_of_ten(self) -> tuple[str, int] | None:
        """The exponent and the count of tokens, if a number such as `1,5·10⁻⁶` comes next."""
        ahead = self._tokens[self._at : self._at + 9]
        texts = [token.text for token in ahead]
        leaf = ahead[0].leaf
        if not isinstance(leaf, Number) or leaf.unit or "e" in leaf.text.lower() or texts[1:4] != ["*", "10", "^"]:
            return None
        is_bracketed = texts[4] == "("
        at = 5 if is_bracketed else 4
        sign = texts[at] if texts[at] in ("-", "+") else ""
        at += len(sign)
        exponent = ahead[at].leaf
        if not isinstance(exponent, Number) or exponent.unit or not texts[at].isdigit() or len(texts[at]) > 2:
            return None
        if is_bracketed and texts[at + 1] != ")":
            return None
        count = at + (2 if is_bracketed else 1)
        return None if self._tokens[self._at + count].text == "^" else (sign + texts[at], count)

    def _factor(self, *, joins_power_of_ten: bool = False) -> Node:
        self._nesting += 1
        if self._nesting > DEEPEST_FORMULA:
            raise UnreadableArithmeticError(ArithmeticProblem.TOO_DEEP, str(DEEPEST_FORMULA))
        found: Node
        if sign := self._take("-", "+"):
            found = self._factor(joins_power_of_ten=joins_power_of_ten)
            found = self._call("neg", found) if sign == "-" else found
        elif joins_power_of_ten and (power_of_ten := self._power_of_ten()):
            found = self._scientific(*power_of_ten)
        else:
            found = self._power()
        self._nesting -= 1
        return found

    def _scientific(self, exponent: str, count: int) -> Number:
        whole = self._next._replace(end=self._tokens[self._at + count - 1].end)
        text = f"{whole.text}e{exponent}"
        if not math.isfinite(float(text)):
            raise self._fault(ArithmeticProblem.BAD_NUMBER, whole)
        self._at += count
        return self._keyed(Number(float(text), text), whole)

    def _keyed(self, node: Number, token: Token) -> Number:
        self.numbers.append(KeyedNumber(node, self._typed[token.start : token.end], token.start))
        return node

    def _power(self) -> Node:
        is_euler = self._next.kind == "unknown" and self._next.text in ("e", "е")
        if is_euler and self._tokens[self._at + 1].text == "^":
            self._at += 2
            return self._call("exp", self._factor())
        base = self._operand()
        if self._take("°"):
            base = self._call("*", base, Number(DEGREE.factor, "1", DEGREE))
        if not self._take("^"):
            return base
        exponent = self._factor()
        if self.numbers and self.numbers[-1].node is exponent and len(self.numbers[-1].node.text) == 1:
            self.numbers.pop()
        return self._call("^", base, exponent)

    def _operand(self) -> Node:
        token = self._next
        if token.kind == "unknown" and self._is_working:
            last = next(one for one in self._tokens[self._at + 1 :] if one.kind != "unknown" or one.is_spaced)
            letters = self._typed[token.start : max(last.start, token.end)].strip()
            raise UnreadableArithmeticError(ArithmeticProblem.LETTERS, letters, token.start)
        if token.leaf is not None:
            self._at += 1
            return self._keyed(token.leaf, token) if isinstance(token.leaf, Number) else token.leaf
        if token.kind == "function":
            self._at += 1
            return self._applied(token)
        if token.kind == "sign" and token.text in OPENING:
            return self._bracketed(is_call=False)[0]
        if not self._inside_bars and self._take("|"):
            self._inside_bars = True
            inner = self._sum()
            self._inside_bars = False
            if not self._take("|"):
                raise self._fault(ArithmeticProblem.UNCLOSED_BRACKET, token)
            return self._call("abs", inner)
        raise self._unexpected()

    def _bracketed(self, *, is_call: bool) -> list[Node]:
        opening, was_inside_bars = self._next, self._inside_bars
        self._at += 1
        self._inside_bars = False
        found = [self._condition()]
        while is_call and self._take(",", ";"):
            found.append(self._condition())
        if not self._take(CLOSING[OPENING.index(opening.text)]):
            if self._next.kind == "end" or self._next.text in CLOSING:
                raise self._fault(ArithmeticProblem.UNCLOSED_BRACKET, opening)
            raise self._unexpected()
        self._inside_bars = was_inside_bars
        return found

    def _applied(self, function: Token) -> Node:
        name, power = function.text, None
        if name in _WITHOUT_BRACKETS and self._take("^"):  # sin²α
            power = self._exponent_of_function()
            if power == call("neg", _ONE) and name in _INVERSES:
                name, power = _INVERSES[name], None
        if self._next.kind == "sign" and self._next.text in OPENING:
            arguments = self._bracketed(is_call=True)
        else:
            arguments = [self._reach(is_divisor=False)]
        found = self._written_out(name, arguments, function)
        return found if power is None else self._call("^", found, power)

    def _exponent_of_function(self) -> Node:
        is_negative = self._take("-")
        if self._next.kind == "function":
            raise self._unexpected()
        exponent = self._operand()
        return self._call("neg", exponent) if is_negative else exponent

    def _written_out(self, name: str, arguments: list[Node], function: Token) -> Node:
        """The call in the functions that a worksheet has."""
        match name, arguments:
            case "power", [base, exponent]:
                return self._call("^", base, exponent)
            case "cot", [angle]:
                return self._call("/", _ONE, self._call("tan", angle))
            case "fourth_root", [value]:
                return self._call("^", value, Number(0.25, "0.25"))
            case "radians", [Number(_, text, None)]:
                return Number(DEGREE.to_si(float(text)), text, DEGREE)
            case "radians", [angle]:
                return self._call("/", self._call("*", angle, Name("pi")), Number(180.0, "180"))
            case "degrees", [angle]:
                return self._call("/", self._call("*", angle, Number(180.0, "180")), Name("pi"))
            case "log", [value] if self._is_working:  # The key of a calculator.
                return self._call("lg", value)
            case "lg" | "log", [value, base]:
                return self._call("/", self._call("lg", value), self._call("lg", base))
        if name in ("power", "radians", "degrees") or (name in _WITHOUT_BRACKETS and len(arguments) > 1):
            raise self._fault(ArithmeticProblem.ARGUMENT_COUNT, function)
        return self._call(name, *arguments)
