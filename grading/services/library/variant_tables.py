"""Puts a table of variants from a spreadsheet into the text of a worksheet."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.marking.numbers import Reading, is_ambiguous, read_number
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import read_tables
from grading.wording import describe, unreadable_words
from solver import catalogue
from solver.worksheet import WorksheetError
from solver.worksheet.building.context import Context, Description
from solver.worksheet.building.givens import given_specs
from solver.worksheet.problems import nearest
from solver.worksheet.source.assembling import assemble
from solver.worksheet.source.editing import remove_key, set_key
from solver.worksheet.source.schema import MOST_VARIANTS, VARIANT_NAME, WorksheetSpec
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import LARGEST_FILE, decode, read_yaml
from solver.worksheet.units import Unit, UnitError
from solver.worksheet.units.typed import match_unit

__all__ = ["with_variant_table"]

_Grid = Sequence[Sequence[str]]
_HEADING = re.compile(r"(.+?) ?(?:, ?(.+)|\((.+)\)|\[(.+)\])")
_VARIANT_HEADING = re.compile(r"(?:вар|var|№|#|номер|шифр|код|code|number).*|no?\.?|", re.IGNORECASE)
# Cyrillic letters that look like Latin ones, and indices typed low.
_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХасеіорху₀₁₂₃₄₅₆₇₈₉", "ABCEHIKMOPTXaceiopxy0123456789", "_ ")
_DECIMAL_POINT = re.compile(r"\d\.\d")
_DEEPEST_HEADING = 5
_LONGEST_CELL = 80
_OTHER_SOURCES = ("value", "by", "values", "formula")


class _Column(NamedTuple):
    position: int
    given: Description
    unit: Unit


class _Givens:
    """Finds the given that a heading means, by its id, its symbol or its label."""

    def __init__(self, descriptions: Mapping[str, Description]) -> None:
        self.by_id = descriptions
        self._spellings: dict[str, set[str]] = defaultdict(set)
        for name, given in descriptions.items():
            for spelling in (name, given["symbol"].uk, given["symbol"].en):
                self._spellings[spelling.translate(_LOOK_ALIKES)].add(name)
            for spelling in (given["label"].uk, given["label"].en):
                self._spellings[spelling.casefold()].add(name)
        self._spellings.pop("", None)

    def read(self, heading: str) -> tuple[Description, str] | None:
        """The given, and the unit that the heading names, if it names one."""
        readings = [(heading, "")]
        if len(heading) <= _LONGEST_CELL and (match := _HEADING.fullmatch(heading)):
            readings.append((match[1], match[2] or match[3] or match[4]))
        for words, unit in readings:
            if words in self.by_id:
                return self.by_id[words], unit
            last_word = "" if "," in words else words.rpartition(" ")[2]  # As in "Diameter d".
            for spelling in (words.translate(_LOOK_ALIKES), words.casefold(), last_word.translate(_LOOK_ALIKES)):
                if len(names := self._spellings.get(spelling, ())) == 1:
                    return self.by_id[min(names)], unit
        return None


def with_variant_table(text: str, source: bytes | str) -> str:
    """The text with its listed variants replaced by those of a file or of pasted cells.

    Variants may run down or across. A given that gets a column loses any other source of its value.
    """
    try:
        givens, sources = _givens_of(text)
        heading, *lines = _found_table(source, givens)
        columns = _columns(heading, lines, givens)
        rows = _rows(lines, columns)
        ids = [column.given["id"] for column in columns]
        for path in (path for name in ids for path in sources[name]):
            text = remove_key(text, path)
        text = set_key(text, ["variants", "columns"], ids, after="givens")
        text = set_key(text, ["variants", "rows"], rows, after="columns")
        read_yaml(text)
    except WorksheetError as error:
        message = _("The table cannot be put into this text. %(problem)s") % {"problem": describe(error.problems[0])}
        raise ValidationError(message, "bad_text") from error
    except UnreadableError as error:
        raise ValidationError(str(error.problem), "unreadable") from error
    return text


def _givens_of(text: str) -> tuple[_Givens, dict[str, list[tuple[str, ...]]]]:
    """The givens, and for each the keys that now give it a value."""
    document = read_yaml(text)
    try:
        context = Context(validate(WorksheetSpec, assemble(document.data, catalogue.library())))
    except WorksheetError as error:
        raise WorksheetError(map(document.placed, error.problems)) from None
    sources: dict[str, list[tuple[str, ...]]] = {}
    for key, name, spec in given_specs(context.spec):
        context.declare(name, spec)
        sources[name] = [(key, name, source) for source in _OTHER_SOURCES if source in spec.model_fields_set]
    return _Givens(context.descriptions), sources


def _found_table(source: bytes | str, givens: _Givens) -> list[Sequence[str]]:
    """The heading that names most givens, and the lines after it, on any sheet and either way round."""
    best: list[Sequence[str]] = []
    most = 0
    for grid in _grids(source):
        lines = [line for line in grid if any(line)]
        for top, line in enumerate(lines[:_DEEPEST_HEADING]):
            if (count := sum(givens.read(cell) is not None for cell in line[:MOST_VARIANTS])) > most:
                best, most = list(lines[top:]), count
    if not most:
        message = _("No heading of the table names a given. Head each column with one of these: %(names)s.")
        raise ValidationError(message, "no_heading", {"names": ", ".join(givens.by_id)})
    if len(best) > MOST_VARIANTS + 1 or sum(len(cell) for line in best for cell in line) > LARGEST_FILE:
        message = _("The table is too large. A worksheet may list at most %(limit)s variants.")
        raise ValidationError(message, "too_large", {"limit": MOST_VARIANTS})
    return list(zip(*(column for column in zip(*best, strict=True) if any(column)), strict=True))


def _grids(source: bytes | str) -> Iterator[_Grid]:
    tables = read_tables(source)
    with suppress(WorksheetError):
        text = source if isinstance(source, str) else decode(source)
        if not (tables[0].name or re.search('[\t;"]', text)):
            # A lone column has no separator, and its decimal commas must not be taken for one.
            yield [[line.strip()] for line in text.splitlines()]
    for table in tables:
        yield table.rows
        yield tuple(zip(*table.rows, strict=True))


def _columns(heading: Sequence[str], lines: list[Sequence[str]], givens: _Givens) -> list[_Column]:
    """Takes a line of units off `lines`, where the table has one under its heading."""
    named = {index: givens.read(cell) for index, cell in enumerate(heading)}
    if named[0] is None and _VARIANT_HEADING.fullmatch(heading[0]):
        del named[0]
    found = {index: _known(heading[index], reading, givens) for index, reading in named.items()}
    if lines and all(_is_unit(lines[0][index], given) for index, (given, _unit) in found.items()):
        units = lines.pop(0)
        found = {index: (given, unit or units[index].strip("-–—")) for index, (given, unit) in found.items()}
    ids = [given["id"] for given, _unit in found.values()]
    if repeated := [name for name in ids if ids.count(name) > 1]:
        raise ValidationError(_("The table gives “%(name)s” twice."), "repeated", {"name": repeated[0]})
    return [_Column(index, given, _unit_of(given, unit)) for index, (given, unit) in found.items()]


def _known(heading: str, reading: tuple[Description, str] | None, givens: _Givens) -> tuple[Description, str]:
    if reading is None:
        message = _("The heading “%(name)s” is not a given. Did you mean “%(nearest)s”? Else add it under “givens”.")
        names = {"name": heading[:_LONGEST_CELL], "nearest": nearest(heading, givens.by_id)}
        raise ValidationError(message, "unknown_heading", names)
    return reading


def _is_unit(cell: str, given: Description) -> bool:
    with suppress(UnitError):
        return not cell.strip("-–—") or (not cell.isdecimal() and bool(match_unit(cell, given["unit"])))
    return False


def _unit_of(given: Description, text: str) -> Unit:
    try:
        return match_unit(text, given["unit"]) if text else given["unit"]
    except UnitError as error:
        message = _("The table gives “%(name)s” in “%(text)s”, which cannot be converted to its unit, %(unit)s.")
        raise ValidationError(
            message, "bad_unit", {"name": given["id"], "text": text, "unit": given["unit"]}
        ) from error


def _rows(lines: _Grid, columns: Sequence[_Column]) -> dict[str, list[str]]:
    if not lines:
        raise ValidationError(_("The table has a heading, but no variants."), "no_rows")
    has_points = any(_DECIMAL_POINT.search(line[column.position]) for line in lines for column in columns)
    rows: dict[str, list[str]] = {}
    for number, line in enumerate(lines, 1):
        name = line[0].removesuffix(".") if columns[0].position else str(number)
        if name in rows or not re.fullmatch(VARIANT_NAME, name):
            message = _("“%(name)s” cannot name a variant. Each needs a short name of its own, such as a number.")
            raise ValidationError(message, "bad_variant", {"name": name[:_LONGEST_CELL]})
        rows[name] = [_value(line[column.position], column, name, has_points=has_points) for column in columns]
    return rows


def _value(cell: str, column: _Column, variant: str, *, has_points: bool) -> str:
    given = column.given
    if given["options"]:
        for name, option in given["options"].items():
            if cell.casefold() in (
                name.casefold(),
                option.label.get("uk").casefold(),
                option.label.get("en").casefold(),
            ):
                return name
        reason = _("Write one of these: %(names)s.") % {"names": ", ".join(given["options"])}
    elif has_points and is_ambiguous(cell):
        reason = _("Other cells have a decimal point, so this comma may separate thousands. Remove it.")
    elif isinstance(reading := read_number(cell, column.unit), Reading):
        return f"{column.unit.convert(reading.value, given['unit']):.15g}"
    else:
        reason = unreadable_words(reading, column.unit) if reading else _("The cell is empty.")
    place = {"variant": variant, "name": given["id"], "text": cell[:_LONGEST_CELL], "reason": reason}
    raise ValidationError(_("Variant %(variant)s, %(name)s = “%(text)s”. %(reason)s"), "bad_cell", place)
