"""Cuts typed text into numbers, names, functions and signs, whatever keyboard or document it came from."""

import math
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from solver.arithmetic._problems import ArithmeticProblem, UnreadableArithmeticError
from solver.arithmetic._words import Vocabulary
from solver.worksheet.formulas.nodes import PI, Name, Node, Number, Option
from solver.worksheet.units import Factors, Unit, UnitError, parse_unit
from solver.worksheet.units.typography import baseline, plain_text

DEGREE = parse_unit("deg")
OPENING, CLOSING = "([{", ")]}"

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_KEPT = frozenset(f"{_RAISED}⁻⁺⁽⁾¯ˉ˙ᐟ[]{{}}√∛∜½⅓⅔¼¾")
_OWN_FORMS = {"∆": "Δ", "∑": "Σ", "≈": "=", ":": "/"} | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
_SYNONYMS = {"**": "^", "≤": "<=", "≥": ">=", "≠": "!=", "<>": "!="}
_ROOTS = {"√": "sqrt", "∛": "cbrt", "∜": "fourth_root"}
_FRACTIONS = {"½": "12", "⅓": "13", "⅔": "23", "¼": "14", "¾": "34"}
_LETTER = rf"[^\W\d_{_RAISED}ˉᐟ½⅓⅔¼¾]"
_EXPONENT = r"(?:[eEеЕ][-+]?[0-9]+)?"
_POINT_NUMBER = re.compile(rf"(?:[0-9]+\.?[0-9]*|\.[0-9]+){_EXPONENT}")
_GROUPED = r"[1-9][0-9]{0,2}(?:(?:[ '][0-9]{3})+|(?:,[0-9]{3}){2,}|(?:\.[0-9]{3}){2,}|,[0-9]{3}(?=\.[0-9]))(?![0-9])"
_ANY_NUMBER = re.compile(rf"(?:(?P<grouped>{_GROUPED})|[0-9]+|(?=[.,][0-9]))(?P<fraction>[.,][0-9]+|\.)?{_EXPONENT}")
_SPACED_FRACTION = re.compile(rf"[0-9]+, [0-9]+{_EXPONENT}")
_MINUTES = re.compile(r" ?° ?([0-5]?[0-9](?:[.,][0-9]+)?) ?'(?: ?([0-5]?[0-9](?:[.,][0-9]+)?) ?(?:\"|''))?")
_SUFFIX = re.compile(r" *(?:([°%])|\[([^\[\]]*)\])")
_WORD = re.compile(rf"{_LETTER}(?:{_LETTER}|[0-9]|_\{{[^{{}}]*\}}|_|'(?![A-Za-z]\w*'))*")
_DOTTED = re.compile(r"[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+){1,2}")
_BEFORE_NUMBER = re.compile(rf"{_LETTER}+(?=[0-9])")
_OPTION = re.compile(r"\"[A-Za-z]\w*\"|'[A-Za-z]\w*'", re.ASCII)
# A comma or a slash between raised digits is raised too, as no keyboard has those: Re⁰,²⁵ and H³/².
_RAISED_RUN = re.compile(rf"[{_RAISED}⁻⁺⁽⁾¯ˉ](?:[{_RAISED}⁻⁺⁽⁾¯ˉ]|[,.'˙*/ᐟ](?=[{_RAISED}]))*")
_RAISED_MARKS = str.maketrans(",'˙*ᐟ", "..../")
_SIGN = re.compile(r"\*\*|[<>=!]=|<>|\S")
_BRACKET_NEXT = re.compile(r" *\(")
_NO_ARGUMENTS = re.compile(r" *\( *\)")
_TIMES = re.compile(r"[xXхХ](?= *[0-9(\[{√π.,]| *(?:pi|sqrt|sin|cos|tg|tan|ln|lg))")
_DIGIT_COMMA = re.compile(r"(?<![\w.])[0-9]+,(?=[0-9])")
_LONGEST_WORD = 80


class Token(NamedTuple):
    kind: Literal["number", "name", "unknown", "option", "function", "sign", "end"]
    text: str
    """A sign in its one spelling, or the name of a function."""
    start: int
    end: int
    """Where it stands in the text as typed."""
    leaf: Node | None = None
    is_spaced: bool = False
    """Whether a space comes before it."""
    is_raised: bool = False


def tokens_of(
    typed: str, vocabulary: Vocabulary, *, is_working: bool, unit_factors: Factors = (), offset: int = 0
) -> list[Token]:
    """The tokens from `offset` on."""
    return _Scanner(typed, offset, vocabulary, is_working, unit_factors).tokens()


def plain_character(character: str) -> str:
    if character in _OWN_FORMS:
        return _OWN_FORMS[character]
    if character.isspace():
        return " "
    return character if character in _KEPT else plain_text(character)


class _Scanner:
    def __init__(self, typed: str, offset: int, vocabulary: Vocabulary, is_working: bool, factors: Factors) -> None:
        plain = [(one, place) for place in range(offset, len(typed)) for one in plain_character(typed[place])]
        self._typed = typed
        self._text = "".join(one for one, _ in plain)
        self._places = [place for _, place in plain]
        self._vocabulary = vocabulary
        self._is_working = is_working
        self._unit_factors = factors
        self._at = 0
        self._found: list[Token] = []
        self._commas_separate = [False]
        """For each open bracket, whether a comma between digits parts two arguments."""
        self._takes_several = [False]

    def tokens(self) -> list[Token]:
        while self._at < len(self._text):
            if self._text[self._at] == " ":
                self._at += 1
            elif not (self._number() or self._raised() or self._option() or self._word()):
                self._sign()
        return [*self._found, Token("end", "", len(self._typed), len(self._typed))]

    def _add(self, token: Token, length: int) -> None:
        """Keep a token that takes the next `length` characters."""
        start, end = self._places[self._at], self._places[self._at + length - 1] + 1
        self._found.append(token._replace(start=start, end=end, is_spaced=self._text[self._at - 1 : self._at] == " "))
        self._at += length

    def _fault(self, problem: ArithmeticProblem, start: int, end: int) -> UnreadableArithmeticError:
        first = self._places[start]
        return UnreadableArithmeticError(problem, self._typed[first : self._places[end - 1] + 1], first)

    def _follows_operand(self) -> bool:
        last = self._found[-1] if self._found else None
        return last is not None and (last.leaf is not None or (last.kind == "sign" and last.text in CLOSING))

    def _number(self) -> bool:
        text, start = self._text, self._at
        if text[start] == "," and (self._takes_several[-1] or self._follows_operand()):
            return False
        if self._commas_separate[-1]:
            match = _POINT_NUMBER.match(text, start)
        else:
            # A phone's keyboard puts a space after a comma.
            spaced = None if self._takes_several[-1] else _SPACED_FRACTION.match(text, start)
            match = spaced or _ANY_NUMBER.match(text, start)
        if not match or not match[0]:
            return False
        end, grouped = match.end(), match.groupdict().get("grouped") or ""
        if stray := re.match(r"(?:\.[0-9]+)+" if self._takes_several[-1] else r"(?:[.,][0-9]+)+", text[end:]):
            raise self._fault(ArithmeticProblem.BAD_NUMBER, start, end + stray.end())
        digits = re.sub(r"\D", "", grouped) + match[0][len(grouped) :].replace(",", ".").replace(" ", "")
        digits, unit = digits.replace("е", "e").replace("Е", "e"), None
        if minutes := _MINUTES.match(text, end):
            parts = [float(part.replace(",", ".")) for part in minutes.groups("0")]
            digits, unit, end = f"{float(digits) + parts[0] / 60 + parts[1] / 3600:.12g}", DEGREE, minutes.end()
        elif (suffix := _SUFFIX.match(text, end)) and (unit := self._unit(suffix)):
            end = suffix.end()
        value = unit.to_si(float(digits)) if unit else float(digits)
        if not math.isfinite(value):
            raise self._fault(ArithmeticProblem.BAD_NUMBER, start, end)
        self._add(Token("number", digits, 0, 0, Number(value, digits, unit)), end - start)
        return True

    def _unit(self, suffix: re.Match[str]) -> Unit | None:
        """`9.81 [m/s^2]` has a unit, as in a worksheet's file, while `2[h + a]` is a product."""
        if suffix[1]:
            return DEGREE if suffix[1] == "°" else parse_unit("%")
        if self._is_working:
            return None
        try:
            return parse_unit(suffix[2], self._unit_factors)
        except UnitError:
            return None

    def _raised(self) -> bool:
        run = _RAISED_RUN.match(self._text, self._at)
        if not run:
            return False
        start, end = self._places[run.start()], self._places[run.end() - 1] + 1
        lowered = baseline(run[0]).translate(_RAISED_MARKS)
        for text in ("^", "(", *re.findall(r"[0-9]+(?:\.[0-9]+)?|.", lowered), ")"):
            if not text[0].isdigit():
                self._found.append(Token("sign", text, start, end, is_raised=True))
            elif math.isfinite(float(text)):
                self._found.append(Token("number", text, start, end, Number(float(text), text), is_raised=True))
            else:
                raise self._fault(ArithmeticProblem.BAD_NUMBER, run.start(), run.end())
        self._at = run.end()
        return True

    def _option(self) -> bool:
        match = None if self._is_working else _OPTION.match(self._text, self._at)
        if match:
            self._add(Token("option", match[0], 0, 0, Option(match[0][1:-1])), len(match[0]))
        return match is not None

    def _word(self) -> bool:
        text, vocabulary = self._text, self._vocabulary
        match = _WORD.match(text, self._at)
        if not match:
            return False
        word = match[0]
        if len(word) > _LONGEST_WORD:
            raise self._fault(ArithmeticProblem.LETTERS, match.start(), match.end())
        if not self._is_working and (dotted := _DOTTED.match(text, self._at)) and not self._before_number():
            self._add(Token("name", dotted[0], 0, 0, Name(vocabulary.symbol(dotted[0]) or dotted[0])), len(dotted[0]))
        elif word in ("and", "or", "not") and not self._is_working:
            self._add(Token("sign", word, 0, 0), len(word))
        elif _TIMES.match(text, self._at) and self._follows_operand() and not self._is_symbol(word):
            self._add(Token("sign", "*", 0, 0), 1)
        elif _BRACKET_NEXT.match(text, match.end()) and (function := vocabulary.function(word)):
            self._add(Token("function", function, 0, 0), len(word))
        else:
            self._factors(self._before_number() or word)
        return True

    def _is_symbol(self, word: str) -> bool:
        """Whether the x that starts a word is a letter, and not the sign of `2x3`."""
        if self._vocabulary.symbol(word) or self._vocabulary.symbol(word[0]):
            return True
        return not self._is_working and self._found[-1].kind != "number"

    def _before_number(self) -> str:
        """The letters of `sin30` or `π4`, whose digits are a number and no subscript."""
        word, letters = _WORD.match(self._text, self._at), _BEFORE_NUMBER.match(self._text, self._at)
        if not word or not letters or self._vocabulary.symbol(word[0]):
            return ""
        last = self._vocabulary.pieces(letters[0])[-1]
        return letters[0] if last.kind == "function" or last.meaning == PI else ""

    def _factors(self, word: str) -> None:
        for piece in self._vocabulary.pieces(word):
            if piece.kind == "function":
                self._add(Token("function", piece.meaning, 0, 0), piece.length)
                continue
            name = piece.meaning.replace("{", "").replace("}", "")
            self._add(Token(piece.kind, name, 0, 0, Name(name)), piece.length)
            if name == PI and (brackets := _NO_ARGUMENTS.match(self._text, self._at)):
                self._at = brackets.end()

    def _sign(self) -> None:
        match = _SIGN.match(self._text, self._at)
        text = match[0] if match else self._text[self._at]
        if text in _ROOTS:
            self._add(Token("function", _ROOTS[text], 0, 0), 1)
        elif text in _FRACTIONS:
            self._fraction(*_FRACTIONS[text])
        else:
            if text in OPENING:
                self._open()
            elif text in CLOSING and len(self._takes_several) > 1:
                self._takes_several.pop()
                self._commas_separate.pop()
            self._add(Token("sign", _SYNONYMS.get(text, text), 0, 0), len(text))

    def _fraction(self, above: str, below: str) -> None:
        if self._found and self._found[-1].kind == "number":  # 1½ is a sum, and 2½ might be a product.
            raise self._fault(ArithmeticProblem.MISSING_SIGN, self._at, self._at + 1)
        place = self._places[self._at]
        for text in ("(", above, "/", below, ")"):
            leaf = Number(float(text), text) if text.isdigit() else None
            self._found.append(Token("number" if leaf else "sign", text, place, place + 1, leaf))
        self._at += 1

    def _open(self) -> None:
        last = self._found[-1] if self._found else None
        least = self._vocabulary.least_arguments(last.text) if last and last.kind == "function" else None
        takes_several = least is not None and least > 1
        self._takes_several.append(takes_several)
        self._commas_separate.append(least is not None and takes_several and self._are_separators(least))

    def _are_separators(self, least_arguments: int) -> bool:
        """Whether the commas in `POWER(d/2,2)` part arguments, where those in `POWER(d; 0,25)` do not."""
        own = list(self._own_places())
        if any(self._text[place] == ";" for place in own):
            return False
        commas = {place for place in own if self._text[place] == ","}
        between_digits = commas & {match.end() - 1 for match in _DIGIT_COMMA.finditer(self._text, self._at)}
        if not between_digits or len(commas) < least_arguments or re.search(r"[0-9]\.[0-9]", self._text):
            return True
        if len(commas - between_digits) >= least_arguments - 1:
            return False
        raise self._fault(ArithmeticProblem.UNCLEAR_COMMA, own[0], own[-1] + 1)

    def _own_places(self) -> Iterator[int]:
        """The places inside the bracket that opens here, but not inside a further one."""
        depth = 0
        for place in range(self._at + 1, len(self._text)):
            character = self._text[place]
            if character in CLOSING and not depth:
                return
            depth += (character in OPENING) - (character in CLOSING)
            if not depth:
                yield place
