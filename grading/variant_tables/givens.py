"""The givens of a worksheet, and which of them a heading means."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.formats import get_format
from django.utils.translation import get_language

from grading.spreadsheets.headings import Heading, split_heading, split_power, symbol_key
from solver.render import symbol_text
from solver.worksheet.text import Text
from solver.worksheet.units import Unit, UnitError, parse_unit
from solver.worksheet.units.typed import AmbiguousUnitError, WrongDimensionError, match_unit

__all__ = ["Given", "Givens", "Named", "is_unit"]

_LONGEST_HEADING = 160
_BEFORE_UNIT = re.compile(r" (?:(?:в|у|in) )?| ?/ ?")


@dataclass(frozen=True, slots=True, eq=False)
class Given:
    id: str
    label: Text
    symbol: Text
    unit: Unit
    options: Mapping[str, Text]
    """The label of each option, if it is a choice."""
    usual: float | None
    """A value that the worksheet now gives it, in `unit`."""

    @property
    def name(self) -> str:
        """What its author calls it. One who writes in the form never sees the id."""
        return symbol_text(self.symbol.get(get_language() or "en")) or self.id

    @property
    def title(self) -> str:
        label = self.label.get(get_language() or "en")
        return self.name if label in (self.id, self.name) else f"{label} ({self.name})"

    @property
    def unit_label(self) -> str:
        return self.unit.label(get_language() or "en")

    def shown(self, value: str) -> str:
        if self.options:
            return self.options[value].get(get_language() or "en") or value
        return value.replace(".", get_format("DECIMAL_SEPARATOR"))

    def option_named(self, text: str) -> str | None:
        for name, label in self.options.items():
            if text.casefold() in (name.casefold(), label.get("uk").casefold(), label.get("en").casefold()):
                return name
        return None

    def takes_unit(self, text: str) -> bool:
        """Whether the text is a unit that this may be given in, with or without a power of ten."""
        unit, power = split_power(text.strip("()[] "))
        try:
            return bool(match_unit(unit, self.unit)) if unit else bool(power)
        except UnitError as error:
            return isinstance(error, AmbiguousUnitError)


class Named(NamedTuple):
    given: Given
    heading: Heading
    is_sure: bool = True
    """Not where the heading only begins with the given's label, as `Діаметр труби` does with `Діаметр`,
    or is all in capitals.
    """


class Givens:
    """Finds the given that a heading means, by its id, its symbol or its label."""

    def __init__(self, givens: Sequence[Given]) -> None:
        self.by_id = {given.id: given for given in givens}
        self._symbols: dict[str, set[str]] = defaultdict(set)
        self._labels: dict[str, set[str]] = defaultdict(set)
        for given in givens:
            for spelling in filter(None, (given.id, given.symbol.uk, given.symbol.en)):
                self._symbols[symbol_key(spelling)].add(given.id)
            for spelling in filter(None, (given.label.uk, given.label.en)):
                self._labels[spelling.casefold()].add(given.id)
        self._read: dict[str, Named | None] = {}

    def read(self, text: str) -> Named | None:
        if text not in self._read:
            is_words = len(text) <= _LONGEST_HEADING and any(map(str.isalpha, text))
            self._read[text] = next(self._readings(text), None) if is_words else None
        return self._read[text]

    def _readings(self, text: str) -> Iterator[Named]:
        heading = split_heading(text)
        if given := self._called(text):
            yield Named(given, Heading(text))
        if given := self._by_name(heading.name):
            is_symbol = not given.takes_unit(heading.unit) and self._called(heading.unit) is given  # "Діаметр (d)"
            yield Named(given, heading._replace(unit="") if is_symbol else heading)
        for gap in _BEFORE_UNIT.finditer(text):  # "d мм", "d/mm"
            given, unit = self._by_name(text[: gap.start()].rstrip(",")), text[gap.end() :]
            if given and given.takes_unit(unit):
                yield Named(given, split_heading(f"{given.id}, {unit}"))
        # "Ефективність, η". But in "Маса, t" the letter is a unit, though a given may be called t too.
        if (given := self._called(heading.unit)) and not is_unit(heading.unit):
            yield Named(given, Heading(heading.unit))
        is_shouted = heading.unit.isupper() and text.isupper() and (given := self._by_name(heading.name.lower()))
        if is_shouted and given and given.takes_unit(heading.unit):
            yield Named(given, heading, is_sure=False)
        if given := self._by_start_of_label(heading):
            yield Named(given, heading, is_sure=False)

    def _called(self, name: str) -> Given | None:
        if name in self.by_id:
            return self.by_id[name]
        found = self._symbols.get(symbol_key(name), set())
        found = found if len(found) == 1 else self._labels.get(name.casefold(), set())
        return self.by_id[min(found)] if len(found) == 1 else None

    def _by_name(self, name: str) -> Given | None:
        """Also by a symbol after words of any kind: `Діаметр труби d`, `Напір (H)`."""
        words, _, symbol = name.rpartition(" ")
        is_after_words = len(words) > 2 and not re.search(r"[-+*/·=]$", words) and symbol.casefold() not in "ву"
        return self._called(name) or (self._called(symbol.strip("()")) if is_after_words and len(symbol) < 9 else None)

    def _by_start_of_label(self, heading: Heading) -> Given | None:
        words = heading.name.casefold().split()
        fitting = {
            name
            for label, names in self._labels.items()
            for name in names
            if all(a == b for a, b in zip(words, label.split(), strict=False))
            and (not heading.unit or self.by_id[name].takes_unit(heading.unit))
        }
        is_plain = bool(words) and all(word.isalpha() for word in words) and len(words[-1]) > 2
        return self.by_id[min(fitting)] if is_plain and len(fitting) == 1 else None


def is_unit(text: str) -> bool:
    """Whether it is a unit of any quantity at all."""
    try:
        match_unit(text, parse_unit("1"))
    except UnitError as error:
        return isinstance(error, WrongDimensionError | AmbiguousUnitError)
    return True
