"""The symbol that an id stands for when its author gives none."""

import re

from solver.worksheet.text import Text

__all__ = ["GREEK", "looks_like_symbol", "symbol_of"]

_LOWER_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
GREEK = dict(zip(_LOWER_NAMES.split(), "αβγδεζηθκλμνξπρστφχψω", strict=True)) | {
    "lam": "λ",
    "eps": "ε",
    "Delta": "Δ",
    "Sigma": "Σ",
    "Omega": "Ω",
    "Phi": "Φ",
}
_SIMILARITY_NUMBERS = ("Re", "Fr", "Eu", "Ar", "Ga", "Pr")
_ID = re.compile(r"([A-Za-z]+)_?(.*)")


def _parts(identifier: str) -> tuple[str, str]:
    match = _ID.fullmatch(identifier)
    return (GREEK.get(match[1], match[1]), match[2]) if match else (identifier, "")


def looks_like_symbol(identifier: str) -> bool:
    stem, _ = _parts(identifier)
    return len(stem) == 1 or stem in _SIMILARITY_NUMBERS


def symbol_of(identifier: str) -> Text:
    """`rho0` is written ρ_0, and `F_vert` F_vert: what follows the underscore is a subscript."""
    stem, subscript = _parts(identifier)
    return Text.same(f"{stem}_{subscript.replace('_', ',')}" if subscript else stem)
