"""How each kind of value is shown in a field, and how what is typed there is put in the file.

What cannot be read is stored as it was typed, so that nothing is lost, and is named as a fault.
"""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from grading.marking.numbers import Reading, is_ambiguous, read_number
from grading.services.library.form._names import Names
from grading.wording import problem_words, unreadable_words
from grading.wording.arithmetic import arithmetic_problem_words
from solver.arithmetic import Arithmetic, UnreadableArithmeticError, formula_text
from solver.worksheet import WorksheetError
from solver.worksheet.formulas.nodes import Name
from solver.worksheet.text import LANGUAGES
from solver.worksheet.units import Factors, Unit, UnitError, compose_unit, parse_unit
from solver.worksheet.units.typography import latin_look

_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?")
_MENTION = re.compile(r"\$[^$]+\$|\{([^{}\s]{1,60}?)(\.value)?\}")
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXaceikopxy", "АВСЕНКМОРТХасеікорху")


class NotAFormError(Exception):
    """The file has something of a shape that no field can hold, such as a list where a unit should be."""


@dataclass
class Log:
    """What came to light while the fields were read, by the name of the field."""

    faults: dict[str, str] = field(default_factory=dict)
    lacks: dict[str, str] = field(default_factory=dict)
    """What is not wrong, but is still to be filled in."""
    formulas: dict[str, list[tuple[Arithmetic, str | None]]] = field(default_factory=dict)
    """Each with the table that it is in."""


@dataclass(frozen=True)
class Place:
    """What a field needs to know of its surroundings."""

    names: Names
    before: Names
    """The names of the text that the form was opened with."""
    log: Log
    field: str = ""
    table: str | None = None
    unit: Unit | None = None
    options: Mapping[str, str] | None = None

    def fault(self, words: str) -> None:
        self.log.faults.setdefault(self.field, words)


def as_text(stored: Any) -> str:
    if not isinstance(stored, str | None):
        raise NotAFormError
    return stored or ""


def as_mapping(stored: Any) -> dict[str, Any]:
    if stored not in (None, "") and not isinstance(stored, dict):
        raise NotAFormError
    return stored or {}


def as_list(stored: Any) -> list[Any]:
    if stored not in (None, "") and not isinstance(stored, list):
        raise NotAFormError
    return stored or []


def in_language(stored: Any, language: str) -> str:
    if not isinstance(stored, dict):
        return as_text(stored).strip()
    return next((words for code in (language, *LANGUAGES) if (words := as_text(stored.get(code)).strip())), "")


def unit_named(code: str, units: Factors) -> Unit | None:
    try:
        return parse_unit(code, units)
    except UnitError:
        return None


class Codec:
    """Text that is stored as it is."""

    def show(self, stored: Any, place: Place) -> str:
        return as_text(stored)

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        """None leaves the key out."""
        return typed or None

    def updated(self, typed: str, shown: str, stored: Any, place: Place) -> Any:
        return stored if typed == shown else self.store(typed, stored, place)


class Words(Codec):
    """Of a text in two languages, one is edited."""

    def show(self, stored: Any, place: Place) -> str:
        return in_language(stored, place.names.language)

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        return stored | {place.names.language: typed} if typed and isinstance(stored, dict) else typed or None


class Prose(Words):
    """A given is mentioned by its symbol, as in `{ν}`."""

    def show(self, stored: Any, place: Place) -> str:
        words = place.names.words(None)
        return _with_mentions(super().show(stored, place), lambda name: words.get(name, name))

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        def name(symbol: str) -> str:
            meaning = place.names.meaning(symbol, None)
            return place.names.spellings(None).get(symbol) or (meaning.id if isinstance(meaning, Name) else symbol)

        return super().store(_with_mentions(typed, name), stored, place)

    def updated(self, typed: str, shown: str, stored: Any, place: Place) -> Any:
        # A mention that was typed before its given was added is still a symbol in the file.
        found = self.store(typed, stored, place)
        return stored if self._text(found, place) == self._text(stored, place) else found

    def _text(self, stored: Any, place: Place) -> str:
        return in_language(stored, place.names.language)


def _with_mentions(text: str, change: Callable[[str], str]) -> str:
    return _MENTION.sub(lambda found: f"{{{change(found[1])}{found[2] or ''}}}" if found[1] else found[0], text)


class Switch(Codec):
    def show(self, stored: Any, place: Place) -> str:
        return "true" if as_text(stored).lower() in ("true", "yes", "on", "1", "y", "t") else ""


class UnitText(Codec):
    def show(self, stored: Any, place: Place) -> str:
        unit = unit_named(as_text(stored), place.names.units)
        if unit is None:
            return as_text(stored)
        label = unit.label(place.names.language)
        again = unit_named(label, place.names.units)
        return label if again and again.terms == unit.terms else unit.code

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        if typed in ("", "-", "–", "—"):
            return (typed and "1") or None
        # The keyboard is often in the wrong alphabet for one letter, as in м/c.
        for spelling in (typed, typed.translate(_TO_CYRILLIC), latin_look(typed)):
            is_mixed = not typed.isascii() and re.search("[A-Za-z]", typed)
            if (spelling == typed or is_mixed) and (unit := unit_named(spelling, place.names.units)):
                return compose_unit(unit.terms, unit.factors).code
        return typed


class Amount(Codec):
    """A number in the unit of its row, or the label of one of the row's options."""

    def show(self, stored: Any, place: Place) -> str:
        text = as_text(stored)
        if place.options:
            return place.options.get(text, text)
        return text.replace(".", ",", 1) if place.names.language == "uk" and re.match(r"[-+]?\d*\.\d", text) else text

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        if place.options:
            named = (option for option, label in place.options.items() if label.casefold() == typed.casefold())
            return next(named, typed) or None
        unit = place.unit or parse_unit("1")
        if place.names.language != "uk" and is_ambiguous(typed):
            place.fault(_("“%(text)s” may be read in two ways. Write a decimal point, or no comma.") % {"text": typed})
        reading = read_number(typed, unit)
        if isinstance(reading, Reading):
            return typed.replace(",", ".") if _PLAIN_NUMBER.fullmatch(typed) else f"{reading.value:.15g}"
        if reading:
            place.fault(unreadable_words(reading, unit))
        return typed or None


class Count(Amount):
    """A number that has no unit, whatever its row has."""

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        return typed.replace(",", ".").removesuffix("%").strip() or None


class Tolerance(Amount):
    def store(self, typed: str, stored: Any, place: Place) -> Any:
        if typed.endswith("%"):
            return typed.replace(",", ".").replace(" ", "").lstrip("±")
        return super().store(typed.lstrip("± "), stored, place)


class Formula(Codec):
    """What is typed is read anew each time, since a symbol in it may have been added or renamed meanwhile."""

    def show(self, stored: Any, place: Place) -> str:
        return " ".join(place.names.written(as_text(stored), place.table).split())

    def updated(self, typed: str, shown: str, stored: Any, place: Place) -> Any:
        found = self.store(typed, stored, place)
        tree = place.before.stored(as_text(stored), place.table)
        is_untouched = tree is not None and typed == shown
        if is_untouched and place.names.meaning(typed, place.table) == place.before.meaning(typed, place.table):
            if place.before.meaning(typed, place.table) != tree:  # The file means what only the file can say.
                place.log.faults.pop(place.field, None)
                place.log.formulas.pop(place.field, None)
            return stored
        return found

    def store(self, typed: str, stored: Any, place: Place) -> Any:
        if not typed:
            return None
        try:
            reading = place.names.read(typed, place.table)
        except UnreadableArithmeticError as error:
            place.fault(arithmetic_problem_words(error))
            return typed
        except WorksheetError as error:
            place.fault(problem_words(error.problems[0]))
            return typed
        place.log.formulas.setdefault(place.field, []).append((reading, place.table))
        if "ATAN2" in typed:
            place.fault(_("A spreadsheet’s ATAN2 takes x first. Write atan2(y; x), in small letters and with y first."))
        elif reading.unknown:
            place.fault(_("These symbols are not known yet: %(names)s.") % {"names": ", ".join(reading.unknown)})
        else:
            with suppress(ValueError):
                return formula_text(reading.tree)
        return typed


@dataclass(frozen=True)
class Several(Codec):
    """A list in one field."""

    item: Codec
    separator: str = "\n"

    def show(self, stored: Any, place: Place) -> str:
        return self.separator.join(self.item.show(one, place) for one in as_list(stored))

    def updated(self, typed: str, shown: str, stored: Any, place: Place) -> Any:
        if typed == shown and not isinstance(self.item, Formula):
            return stored
        before = list(zip(self._split(shown), as_list(stored), strict=False))
        pieces, items = self._split(typed), []
        for index, piece in enumerate(pieces):
            # A changed item keeps the other language of the one that stood in its place.
            replaced = before[index] if len(pieces) == len(before) else ("", None)
            was_shown, was_stored = next((one for one in before if one[0] == piece), replaced)
            items.append(self.item.updated(piece, was_shown, was_stored, place))
        return items or None

    def _split(self, text: str) -> list[str]:
        pattern = r"\n" if self.separator == "\n" else r"[;\t\n]|,\s"
        return [piece.strip() for piece in re.split(pattern, text) if piece.strip()]
