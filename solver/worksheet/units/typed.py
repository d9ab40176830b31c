"""Recognises the unit that a student typed after a number, knowing which unit the field expects."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import cache, lru_cache

from solver.worksheet.units.dimension import DIMENSIONLESS
from solver.worksheet.units.grammar import UnitError, Words, split_unit
from solver.worksheet.units.table import NAMED_UNITS, Kind, NamedUnit
from solver.worksheet.units.units import Terms, Unit, compose_unit, declared_units, parse_unit

__all__ = ["AmbiguousUnitError", "WrongDimensionError", "match_unit"]


class WrongDimensionError(UnitError):
    """A known unit of some other quantity."""


class AmbiguousUnitError(UnitError):
    """Text that stands for units of different sizes, such as `mpa`."""


_MAX_READINGS = 32
_LENGTH, _SECOND = (parse_unit(code).dimension for code in ("m", "s"))
_WATER_COLUMN = re.compile("(mm|cm|m)H2O")
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXaceikmopxy", "АВСЕНКМОРТХасеікморху")

# Loose spellings that only the expected dimension can settle.
_BARE_DEGREES = NAMED_UNITS["deg"].spellings
_LOOSE_SPELLINGS = {
    "degC": ("C", "oC", *_BARE_DEGREES), "degF": ("F", "oF"), "s": ("C",), "cP": ("сПз",), "um": ("мікрон", "micron"),
    "lbf": ("lb", "lbs"),
}  # fmt: skip
# Spelt exactly so, these are still far more often a second or a centimetre in the wrong case.
_RARELY_MEANT = {"S", "mS", "uS"}
# In any other case these letters are the kilogram.
_CASE_SENSITIVE = {"кГ"}
# Products that people write without a sign between the factors.
_RUN_TOGETHER = ("N m", "kN m", "N mm", "N s", "Pa s", "mPa s", "W h", "kW h", "MW h", "kg K", "m K", "V A", "kV A")


@lru_cache(maxsize=1024)
def match_unit(text: str, expected: Unit) -> Unit:
    """Return the unit that `text` names, converting by the same factors as `expected`.

    Alphabets may be mixed, and case may be wrong where that leaves one meaning. Raises `WrongDimensionError`,
    `AmbiguousUnitError`, or a plain `UnitError` for text that is no unit at all.
    """
    if expected.factors and text.strip() in (expected.label("uk"), expected.label("en")):
        return expected  # The label of a worksheet's own unit need not follow the grammar.
    words = [part for word in split_unit(text, lenient=True) for part in _separate(*word)]
    if expected.scale_zero and len(words) == 1 and words[0][0].lower() in _BARE_DEGREES and words[0][1] == 1:
        return expected
    if expected.dimension == _LENGTH and len(words) == 1 and (column := _WATER_COLUMN.fullmatch(words[0][0])):
        words = [(column[1], words[0][1])]  # A head is the height of that column.
    words = [("h" if word == "г" and power == -1 and _is_per_time(expected) else word, power) for word, power in words]
    own = declared_units(expected.factors)
    readings = (compose_unit(terms, expected.factors) for terms in _readings(words, own))
    fitting = [unit for unit in readings if _measures_the_same(unit, expected)]
    if not fitting:
        raise WrongDimensionError(f"{text!r} cannot be converted to {expected.code!r}")
    if expected.scale_zero == 0 and words[0][0].lower() in _BARE_DEGREES:
        raise AmbiguousUnitError(f"{text!r} may be kelvins or degrees Celsius")
    for unit in fitting:
        if unit.terms == expected.terms:
            return expected
    if len({unit.factor for unit in fitting}) > 1:
        raise AmbiguousUnitError(f"{text!r} may be {' or '.join(unit.code for unit in fitting)}")
    return fitting[0]


def _is_per_time(unit: Unit) -> bool:
    """Whether the г of м³/г is година, as it is written by hand, and not a gram."""
    return any(power < 0 and compose_unit(((named, Fraction(1)),)).dimension == _SECOND for named, power in unit.terms)


def _readings(words: Words, own: list[NamedUnit]) -> Iterator[Terms]:
    meanings = [_own_meanings(word, own) or _meanings(word) for word, _ in words]
    if not words or not 0 < math.prod(map(len, meanings)) <= _MAX_READINGS:
        raise UnitError("not a known unit")
    powers = [power for _, power in words]
    for choice in itertools.product(*meanings):
        terms = tuple(zip(choice, powers, strict=True))
        yield terms
        if terms == parse_unit("kg/cm^2").terms:  # As the dials of pressure gauges have it.
            yield parse_unit("kgf/cm^2").terms


def _measures_the_same(typed: Unit, expected: Unit) -> bool:
    if typed.dimension != expected.dimension:
        return False
    typed_kinds, expected_kinds = _kinds(typed), _kinds(expected)
    if typed_kinds == expected_kinds:
        return True
    if typed.dimension == DIMENSIONLESS:
        return typed_kinds | expected_kinds == {(Kind.SHARE, Fraction(1))}
    # 1/s stands for both rad/s and rev/s, which differ from each other by 2π.
    is_rate = typed.dimension == parse_unit("1/s").dimension
    return is_rate and typed_kinds | expected_kinds in ({(Kind.ANGLE, Fraction(1))}, {(Kind.TURN, Fraction(1))})


def _kinds(unit: Unit) -> set[tuple[Kind, Fraction]]:
    """What the unit counts, and to what power: `30°5` must not pass for an angle as 30 degrees to the fifth."""
    powers: dict[Kind, Fraction] = defaultdict(Fraction)
    for named, power in unit.terms:
        if named.kind:
            powers[named.kind] += power
    return set(powers.items())


def _own_meanings(word: str, own: list[NamedUnit]) -> list[NamedUnit]:
    exact = [unit for unit in own if _look(word) in map(_look, unit.spellings)]
    if exact or _look(word) in _indexes()[0]:
        return exact
    return [unit for unit in own if _look(word.lower()) in (_look(spelling.lower()) for spelling in unit.spellings)]


def _meanings(word: str) -> list[NamedUnit]:
    """The units that a word may stand for. Its case is doubted only if no unit looks as it does."""
    by_look, by_letters = _indexes()
    look = _look(word)
    exact = by_look.get(look, [])
    if any(unit.code not in _RARELY_MEANT for unit in exact):
        return exact
    meanings = by_letters.get(_look(word.lower())) or by_letters.get(look.lower(), [])
    return list(dict.fromkeys([*_in_chosen_case(word, meanings), *exact]))


def _in_chosen_case(word: str, meanings: list[NamedUnit]) -> list[NamedUnit]:
    look = _look(word)
    if len(meanings) > 1 and not (word.islower() or word.isupper()):
        # Whoever writes Mpa has chosen the case of the prefix.
        return [unit for unit in meanings if look[0] in (_look(unit.en[0]), unit.uk[0])] or meanings
    return meanings


def _separate(word: str, power: Fraction) -> Words:
    pair = _run_together().get(_look(word.lower())) or _run_together().get(_look(word).lower())
    if pair is None or _meanings(word):
        return [(word, power)]
    return [(word[:pair], Fraction(1 if power > 0 else -1)), (word[pair:], power)]


def _look(word: str) -> str:
    """One spelling for all those that look alike in Latin and Cyrillic letters."""
    return word.translate(_TO_CYRILLIC)


@cache
def _indexes() -> tuple[dict[str, list[NamedUnit]], dict[str, list[NamedUnit]]]:
    by_look: dict[str, list[NamedUnit]] = defaultdict(list)
    by_letters: dict[str, list[NamedUnit]] = defaultdict(list)
    for unit in NAMED_UNITS.values():
        # A typed K is a kelvin; whether it is a difference is for the field to say.
        spellings = {"dK"} if unit.code == "dK" else {*unit.spellings, *_LOOSE_SPELLINGS.get(unit.code, ())}
        for key in {_look(spelling) for spelling in spellings}:
            by_look[key].append(unit)
        if unit.code in _RARELY_MEANT:
            continue
        for key in {_look(spelling.lower()) for spelling in spellings - _CASE_SENSITIVE}:
            by_letters[key].append(unit)
    return dict(by_look), dict(by_letters)


@cache
def _run_together() -> dict[str, int]:
    """Each run-together product, in both alphabets, with the length of its first factor."""
    pairs = [[NAMED_UNITS[code] for code in product.split()] for product in _RUN_TOGETHER]
    return {
        _look((start + end).lower()): len(start)
        for first, second in pairs
        for start, end in ((first.en, second.en), (first.uk, second.uk))
    }
