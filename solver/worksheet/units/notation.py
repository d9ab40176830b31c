"""Numbers and quantities as the site prints them."""

import math
from decimal import ROUND_HALF_UP, Context

from solver.worksheet.units.typography import superscript
from solver.worksheet.units.units import Unit

__all__ = ["DEFAULT_FIGURES", "format_number", "format_quantity", "split_number"]

DEFAULT_FIGURES = 5
# A float holds any decimal of this many figures; what lies beyond them is binary noise.
_EXACT_FIGURES = 15
_PLAIN_EXPONENTS = range(-4, 6)


def split_number(
    value: float, language: str, figures: int | None = DEFAULT_FIGURES, *, keep_zeros: bool = False, typed: int = 0
) -> tuple[str, int | None]:
    """Return the text of the mantissa, and the power of ten or None if the number is printed without one.

    `typed` is how many figures a person gave the number. It is printed with no fewer, so their final zeros stay.

    >>> split_number(-4.50631e-7, "uk")
    ('−4,5063', -7)
    """
    if not math.isfinite(value):
        return "—" if math.isnan(value) else "∞" if value > 0 else "−∞", None
    if value == 0:
        return "0", None
    keep_zeros = keep_zeros and figures is not None
    typed = min(typed, _EXACT_FIGURES)
    figures = _EXACT_FIGURES if figures is None else max(figures, typed)
    # Halves round away from zero, as on paper: 1.2345 gives 1.235, though its float lies just below.
    rounded = Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(f"{abs(value):.{_EXACT_FIGURES}g}")
    exponent = rounded.adjusted()
    digits = "".join(map(str, rounded.as_tuple().digits))
    digits = digits.ljust(figures, "0") if keep_zeros else digits.rstrip("0").ljust(typed, "0")
    # Where zeros are significant, none may be added merely to fill places.
    is_plain = exponent in _PLAIN_EXPONENTS and not (keep_zeros and exponent >= figures)
    mantissa = _place_mark(digits, exponent + 1 if is_plain else 1, "," if language == "uk" else ".")
    return "−" + mantissa if value < 0 else mantissa, None if is_plain else exponent


def format_number(
    value: float, language: str, figures: int | None = DEFAULT_FIGURES, *, keep_zeros: bool = False, typed: int = 0
) -> str:
    """Print a number to so many significant figures, or with `figures=None` as it was given.

    Thousands are never grouped, so no English reader or spreadsheet can mistake a separator.

    >>> format_number(4.50631e-7, "uk", 4), format_number(2.4, "en"), format_number(2.4, "en", keep_zeros=True)
    ('4,506·10⁻⁷', '2.4', '2.4000')
    """
    mantissa, exponent = split_number(value, language, figures, keep_zeros=keep_zeros, typed=typed)
    return mantissa if exponent is None else f"{mantissa}·10{superscript(exponent)}"


def format_quantity(
    value: float, unit: Unit, language: str, figures: int | None = DEFAULT_FIGURES, *, keep_zeros: bool = False
) -> str:
    """Print a value, already expressed in `unit`, with the unit's label after a no-break space."""
    number, label = format_number(value, language, figures, keep_zeros=keep_zeros), unit.label(language)
    return number + label if label in ("", "°") else f"{number}\N{NO-BREAK SPACE}{label}"


def _place_mark(digits: str, whole_places: int, mark: str) -> str:
    if whole_places <= 0:
        return f"0{mark}{'0' * -whole_places}{digits}"
    if whole_places >= len(digits):
        return digits.ljust(whole_places, "0")
    return digits[:whole_places] + mark + digits[whole_places:]
