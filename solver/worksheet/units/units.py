"""Units of measurement: what a worksheet may name, how values convert, and how a unit is labelled."""

import difflib
import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from solver.worksheet.units.dimension import DIMENSIONLESS, SI_DIMENSIONS, Dimension, caret_power, write_product
from solver.worksheet.units.grammar import UnitError, split_unit
from solver.worksheet.units.table import NAMED_UNITS, NamedUnit
from solver.worksheet.units.typography import latin_look, superscript

Factors = tuple[tuple[str, float] | NamedUnit, ...]
"""What a worksheet says about units: its values of conventional ones in SI, and the units that it declares."""
Terms = tuple[tuple[NamedUnit, Fraction], ...]

_SCALE_ZEROS = {"K": 0.0, "degC": 273.15, "degR": 0.0, "degF": 459.67 / 1.8}
_NATURAL_NAMES = {"N/m^2": "Pa", "N*s/m^2": "Pa*s", "m^2/N": "1/Pa", "J/s": "W", "W*s": "J"}
_FACTOR_LIMIT = 1e60
_MEANT_AS = {
    "c": "degC", "degk": "K", "kwh": "kW*h", "wh": "W*h", "mwh": "MW*h", "nm": "N*m", "knm": "kN*m", "pas": "Pa*s",
    "gpm": "gal/min", "rps": "rev/s", "kph": "km/h", "kmh": "km/h", "cc": "cm^3", "lps": "L/s", "lpm": "L/min",
}  # fmt: skip
_SHORTEST_MISSPELT, _MISSPELT_LIKENESS = 5, 0.8

# Where two units share a spelling the earlier wins. A bare C is left out, being as often meant for °C.
_BY_SPELLING = {
    spelling: unit for unit in reversed(NAMED_UNITS.values()) for spelling in unit.spellings if spelling != "C"
}


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit, made by `parse_unit`.

    Formulas see a temperature as kelvins above the zero of its own scale, so `to_si` never adds an offset.
    """

    code: str
    factor: float
    dimension: Dimension = field(compare=False)
    factors: Factors = field(repr=False)
    terms: Terms = field(repr=False, compare=False)
    # Dividing by 1000 gives 0.009 for 9 mm, where multiplying by 0.001 gives 0.009000000000000001.
    _multiplier: float = field(repr=False, compare=False)
    _divisor: float = field(repr=False, compare=False)

    def __str__(self) -> str:
        return self.code

    def to_si(self, value: float) -> float:
        return value * self._multiplier / self._divisor

    def from_si(self, value: float) -> float:
        return value * self._divisor / self._multiplier

    def convert(self, value: float, target: "Unit") -> float:
        """Express a value in another unit of this dimension. Only between scales of temperature is there an offset.

        The result is rounded clear of binary noise, so it is the number one would have written in that unit.
        """
        if self.dimension != target.dimension:
            raise UnitError(f"cannot convert {self.code!r} to {target.code!r}")
        zero, target_zero = self.scale_zero, target.scale_zero
        if zero is not None and target_zero is not None and zero != target_zero:
            return round(target.from_si(self.to_si(value) + zero - target_zero), 10)
        return value if self.factor == target.factor else float(f"{target.from_si(self.to_si(value)):.15g}")

    @property
    def scale_zero(self) -> float | None:
        """The zero of a temperature scale in kelvins; None for any other unit, `dK` included."""
        if len(self.terms) == 1 and self.terms[0][1] == 1:
            return _SCALE_ZEROS.get(self.terms[0][0].code)
        return None

    @property
    def si_unit(self) -> "Unit":
        """The coherent unit in which formulas see the value."""
        if self.factor == 1 and all(named.factor == 1 for named, _ in self.terms):
            return self
        return _coherent_unit(self.terms, self.factors)

    def label(self, language: str) -> str:
        """The unit as a page prints it; empty for a plain number."""
        return _label(self.terms, language == "uk") if self.terms else ""


@lru_cache(maxsize=1024)
def parse_unit(code: str, factors: Factors = ()) -> Unit:
    """Read a unit as a worksheet writes it. `factors` gives conventional units other values in SI.

    >>> parse_unit("L/s").label("uk"), parse_unit("L/s").si_unit.code
    ('л/с', 'm^3/s')
    >>> parse_unit("at", factors=(("kgf/cm^2", 98100.0),)).to_si(2)
    196200.0
    """
    code = code.strip() or "1"
    return compose_unit(tuple((_look_up(word, factors), power) for word, power in split_unit(code)), factors, code)


def compose_unit(terms: Terms, factors: Factors = (), code: str | None = None) -> Unit:
    """Multiply named units together."""
    code = code or write_product((named.code, power) for named, power in terms)
    corrections = _corrections(factors)
    exact, dimension = Fraction(1), DIMENSIONLESS
    for named, power in terms:
        exact *= Fraction((named.factor * corrections.get(named.convention, 1)) ** power)
        for si_code, si_power in named.si:
            dimension *= SI_DIMENSIONS[si_code] ** (power * si_power)
    if not 1 / _FACTOR_LIMIT < exact < _FACTOR_LIMIT:
        raise UnitError(f"the unit {code!r} is too large or too small", cause="unit_out_of_range")
    multiplier, divisor = (1.0, float(exact.denominator)) if exact.numerator == 1 else (float(exact), 1.0)
    return Unit(code, float(exact), dimension, factors, terms, multiplier, divisor)


@lru_cache(maxsize=256)
def declared_unit(code: str, uk: str, en: str, multiple: float, of: Unit) -> NamedUnit:
    """A worksheet's own unit, worth `multiple` of another. It hides a built-in one that is spelt the same."""
    if code in SI_DIMENSIONS or split_unit(code) != [(code, Fraction(1))]:
        raise UnitError(f"{code!r} cannot name a unit", cause="unit_name")
    if not 1 / _FACTOR_LIMIT < multiple < _FACTOR_LIMIT:
        raise UnitError(f"the unit {code!r} is too large or too small", cause="unit_out_of_range")
    si = tuple((si_code, power * si_power) for named, power in of.terms for si_code, si_power in named.si)
    kind = next((named.kind for named, power in of.terms if named.kind and power == 1), None)
    return NamedUnit(code, en, uk, Fraction(str(multiple)) * Fraction(str(of.factor)), si, (code, en, uk), kind, None)


def declared_units(factors: Factors) -> list[NamedUnit]:
    return [entry for entry in factors if isinstance(entry, NamedUnit)]


def _look_up(word: str, factors: Factors) -> NamedUnit:
    own = {spelling: unit for unit in declared_units(factors) for spelling in unit.spellings}
    if word in own and word not in SI_DIMENSIONS:
        return own[word]
    if word in _BY_SPELLING:
        return _BY_SPELLING[word]
    nearest = _misspelt(word, _BY_SPELLING | own)
    advice = f"; the nearest known one is {nearest!r}" if nearest else ""
    raise UnitError(f"unknown unit {word!r}{advice}", nearest, cause="unit_unknown", subject=word)


def _misspelt(word: str, known: dict[str, NamedUnit]) -> str:
    """The unit that was surely meant, if any. Short names a letter apart are different units: `mi` is not `min`."""
    codes = {spelling.lower(): unit.code for spelling, unit in reversed(known.items())} | _MEANT_AS
    folded = word.lower()
    for spelling in (folded, re.sub(r"(.)\1", r"\1", folded), latin_look(word).lower()):
        if spelling in codes:
            return codes[spelling]
    if len(word) < _SHORTEST_MISSPELT:
        return ""
    return next((codes[match] for match in difflib.get_close_matches(folded, codes, 1, _MISSPELT_LIKENESS)), "")


@lru_cache(maxsize=64)
def _corrections(factors: Factors) -> dict[str | None, Fraction]:
    """By how much each redefinition changes its convention, so that `at` follows `kgf/cm^2` and `mmH2O` `mH2O`."""
    corrections: dict[str | None, Fraction] = {}
    for code, factor in (entry for entry in factors if not isinstance(entry, NamedUnit)):
        standard = parse_unit(code)
        conventional = [(named.convention, power) for named, power in standard.terms if named.convention]
        if [power for _, power in conventional] != [1]:
            allowed = ", ".join(unit.code for unit in NAMED_UNITS.values() if unit.convention)
            message = f"the unit {code!r} cannot be redefined; these can: {allowed}"
            raise UnitError(message, cause="unit_not_conventional", subject=allowed)
        if not standard.factor / 2 < factor < standard.factor * 2:
            message = f"{factor} is too far from {standard.factor:g}, the standard value of {code!r} in SI"
            raise UnitError(message, cause="unit_too_far", subject=f"{standard.factor:g}")
        correction = Fraction(str(factor)) / Fraction(str(standard.factor))
        if not math.isclose(corrections.setdefault(conventional[0][0], correction), correction):
            raise UnitError(f"the value of {code!r} contradicts that of a related unit", cause="unit_contradicts")
    return corrections


@lru_cache(maxsize=1024)
def _coherent_unit(terms: Terms, factors: Factors) -> Unit:
    powers: dict[str, Fraction] = {}
    for named, power in terms:
        for si_code, si_power in named.si:
            powers[si_code] = powers.get(si_code, 0) + power * si_power
    code = write_product(powers.items())
    return parse_unit(_NATURAL_NAMES.get(code, code), factors)


@lru_cache(maxsize=1024)
def _label(terms: Terms, ukrainian: bool) -> str:
    def write_power(power: Fraction) -> str:
        if power.denominator == 1:
            return superscript(power.numerator)
        return caret_power(power).replace(".", "," if ukrainian else ".")

    def write_name(named: NamedUnit, power: Fraction) -> str:
        name = named.uk if ukrainian else named.en
        return f"({name})" if "/" in name and (power != 1 or len(terms) > 1) else name

    return write_product(((write_name(named, power), power) for named, power in terms), "·", write_power)
