"""Takes a run of letters apart: `πd` is two factors, `Re` is one, and `2gsinα` holds a function."""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from solver.physics.registry import physics_functions
from solver.worksheet.building.symbols import GREEK
from solver.worksheet.formulas.functions import BUILT_INS
from solver.worksheet.formulas.nodes import PI

_SPELLINGS = {
    "sqrt": "sqrt корень корінь",
    "cbrt": "cbrt",
    "abs": "abs",
    "exp": "exp",
    "ln": "ln",
    "lg": "lg log10",
    "sin": "sin",
    "cos": "cos",
    "tan": "tan tg",
    "cot": "cot ctg",
    "asin": "asin arcsin",
    "acos": "acos arccos",
    "atan": "atan arctan arctg",
}
PREFIX_FUNCTIONS = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
"""Those that are also written with no brackets, as in `lg Re`."""
_OF_SPREADSHEETS = {
    "power": "power pow степень степінь",
    "radians": "radians радианы",
    "degrees": "degrees градусы",
    "min": "мин",
    "max": "макс",
    "if": "если якщо",
    "mean": "average срзнач",
    "sum": "сумм",
}
_SYNONYMS = {spelling: name for name, spellings in _OF_SPREADSHEETS.items() for spelling in spellings.split()}
_OTHER_ARGUMENTS = {"power": 2, "if": 3, "root": 4, "first": 3, "previous": 1, "radians": 1, "degrees": 1, "log": 1}
_PI_SPELLINGS = frozenset({"π", "pi", "пи", "пі"})
_SIMILARITY_NUMBERS = frozenset({"Re", "Fr", "Eu", "Ar", "Ga", "Pr", "Ma", "St", "We"})
_LOOK_ALIKES = str.maketrans("аеорсхуікАВЕІКМНОРСТХϑϕϵ", "aeopcxyikABEIKMHOPCTXθφε", "_{},")
_LONGEST_PIECE = 60
_UNKNOWN = re.compile(
    r"""[ΔΣ]?(?:
        [A-Za-z]+ | [А-яЁёІіЇїЄєҐґ]+ | [^\W\d_]
    )(?:
        (?<=[^А-яЁёІіЇїЄєҐґ])[А-яЁёІіЇїЄєҐґ]+ | max | min
    )?\d*(?:_.*)?'*""",
    re.VERBOSE,
)
_QUALIFIER = re.compile(r"[\d_']|max|min")


class Piece(NamedTuple):
    kind: Literal["name", "unknown", "function"]
    meaning: str
    length: int


def _folded(symbol: str) -> str:
    """The same for `k_e` and `kе`, whichever alphabet the keyboard was in."""
    stem = re.match(r"[A-Za-z]*", symbol)
    greek = GREEK.get(stem[0]) if stem else None
    return (greek + symbol[stem.end() :] if stem and greek else symbol).translate(_LOOK_ALIKES)


class Vocabulary:
    """The symbols and functions that a text may use."""

    def __init__(self, symbols: Mapping[str, str], functions: Mapping[str, int]) -> None:
        self._symbols = symbols
        self._functions = functions
        meanings: dict[str, set[str]] = {}
        for symbol, meaning in symbols.items():
            meanings.setdefault(_folded(symbol), set()).add(meaning)
        # Where two symbols look alike, only the exact spelling tells them apart.
        self._alike = {folded: found.pop() for folded, found in meanings.items() if len(found) == 1}

    def symbol(self, text: str) -> str | None:
        return self._symbols.get(text) or self._alike.get(_folded(text))

    def function(self, word: str) -> str | None:
        """The function that a word before a bracket names."""
        if word in self._functions:
            return word
        lower = word.lower()
        if self.least_arguments(word) is None and word in self._symbols:
            return None
        if word == "LOG":  # A spreadsheet's is decimal.
            return "lg"
        name = PREFIX_FUNCTIONS.get(lower) or _SYNONYMS.get(lower) or lower
        return name if self.least_arguments(name) is not None else None

    def least_arguments(self, function: str) -> int | None:
        if function in self._functions:
            return self._functions[function]
        if function in BUILT_INS:
            return len(BUILT_INS[function].arguments)
        if function in physics_functions():
            return len(physics_functions()[function].argument_units)
        return 1 if function in _SPELLINGS else _OTHER_ARGUMENTS.get(function)

    def pieces(self, word: str) -> list[Piece]:
        """The factors of a word: the fewest that leave the fewest letters unknown."""
        if whole := self._known(word):
            return [whole]
        # best[i] is the cost of the word from i on, as unknown letters and pieces, and those pieces.
        best: dict[int, tuple[int, int, list[Piece]]] = {len(word): (0, 0, [])}
        for start in reversed(range(len(word))):
            choices = []
            for piece in self._starting(word, start):
                if (rest := best.get(start + piece.length)) is not None:
                    unknown = piece.length if piece.kind == "unknown" else 0
                    choices.append((unknown + rest[0], 1 + rest[1], [piece, *rest[2]]))
            if choices:
                best[start] = min(choices, key=lambda choice: choice[:2])
        return best[0][2] if 0 in best else [Piece("unknown", word, len(word))]

    def _known(self, text: str) -> Piece | None:
        if meaning := self.symbol(text):
            return Piece("name", meaning, len(text))
        if text.lower() in _PI_SPELLINGS:
            return Piece("name", PI, len(text))
        function = PREFIX_FUNCTIONS.get(text.lower()) or ("log" if text.lower() == "log" else None)
        return Piece("function", function, len(text)) if function else None

    def _starting(self, word: str, start: int) -> list[Piece]:
        found = []
        for end in range(start + 1, min(len(word), start + _LONGEST_PIECE) + 1):
            piece = self._known(word[start:end])
            # The d of d2 or of d_max is no factor, though d is known.
            if piece and (piece.kind == "function" or not _QUALIFIER.match(word, end)):
                found.append(piece)
        unknown = _UNKNOWN.match(word, start)
        if not unknown:
            return found
        text = unknown[0]
        if text[:2] in _SIMILARITY_NUMBERS or text in GREEK or not (len(text) == 2 and _are_factors(text)):
            found.append(Piece("unknown", text, len(text)))
        # One unknown letter may stand beside known ones, as the h of ρgh; but a word is not spelt out.
        is_letter = text[0] not in "ΔΣ" and not _QUALIFIER.match(word, start + 1)
        if is_letter and _are_factors(text[:2]) and (len(text) == 2 or self._known(text[1])):
            found.append(Piece("unknown", text[0], 1))
        return found


def _are_factors(pair: str) -> bool:
    """Two Latin letters side by side are a product, where a Cyrillic one would be a subscript."""
    is_latin = len(pair) == 2 and pair.isascii() and pair.isalpha()
    return is_latin and pair not in _SIMILARITY_NUMBERS and pair not in GREEK
