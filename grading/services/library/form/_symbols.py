"""From a symbol as it is typed to the symbol that is printed, and to an id for the file."""

import re
from collections.abc import Container
from itertools import count

from solver.worksheet.building.symbols import GREEK, looks_like_symbol
from solver.worksheet.formulas.nodes import PI
from solver.worksheet.units.typography import latin_look

_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢᵣᵤᵥµ∆", "0123456789aeoxhklmnpstiruvμΔ", " {}")
_INDEXED = re.compile(r"([ΔΣ]?[^\W\d_]['′]*)(\d\w*|max|min|[a-z]\d*|[а-яіїєґ]{1,6}\d*)")
_CYRILLIC = "а б в г ґ д е є ж з и і ї й к л м н о п р с т у ф х ц ч ш щ ю я ы э"
_LATIN = "a b v h g d e ye zh z y i yi y k l m n o p r s t u f kh ts ch sh shch yu ya y e"
_IN_LATIN = dict(zip(_CYRILLIC.split(), _LATIN.split(), strict=True))
_IN_LATIN |= {letter.upper(): latin.capitalize() for letter, latin in _IN_LATIN.items()}
_IN_LATIN |= {letter: name for name, letter in reversed(GREEK.items())} | {"′": "_prime", "'": "_prime"}
_SHORT = re.compile(r"[A-Za-z]{1,2}\d*")
_RESERVED = (PI, "and", "or", "not", "new")
_LONGEST_ID = 30


def tidy_symbol(typed: str) -> str:
    """A keyboard has no subscripts, so `d1`, `hтр` and `Qmax` get theirs; and `rho` is ρ."""
    symbol = typed.translate(_LOWERED).strip("$\\")
    stem = re.match(r"[A-Za-z]*", symbol)
    assert stem is not None
    if stem[0] in GREEK:
        symbol = GREEK[stem[0]] + symbol[stem.end() :]
    elif len(stem[0]) > 1 and (looks_like_symbol(stem[0]) or re.fullmatch("d[A-Za-z]", stem[0])):
        rest = symbol[stem.end() :].removeprefix("_")
        return f"{stem[0]}_{rest}" if rest else symbol
    indexed = _INDEXED.fullmatch(symbol)
    return f"{indexed[1]}_{indexed[2]}" if indexed and indexed[1] not in "ΔΣ" else symbol


def id_for(symbol: str, taken: Container[str], fallback: str) -> str:
    """A formula may name a quantity by its id, so the id must not pass for another symbol, as `D` would for Д."""
    symbol = re.sub(r"_(?=\d)", "", symbol)
    if not symbol[1:2].isalpha():
        symbol = latin_look(symbol[:1]) + symbol[1:]
    spelt = "".join(_IN_LATIN.get(letter, letter) for letter in symbol)
    stem = re.sub(r"[^A-Za-z0-9]+", "_", spelt).strip("_").lstrip("0123456789_")[:_LONGEST_ID] or fallback
    if symbol and stem != symbol and _SHORT.fullmatch(stem):
        stem = f"symbol_{stem}"
    candidates = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
    return next(name for name in candidates if name not in taken and name not in _RESERVED)
