"""The worksheets that come with the site, and the quantities, tables, parts and figures that any worksheet may borrow.

A file is read only when it is first needed, so starting does not slow down as the catalogue grows.

The names here are the public interface. `contents` is the project's own, and may change.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from solver.worksheet import Library, Text, Worksheet, WorksheetError, load_worksheet
from solver.worksheet.building.lookups import build_lookup_table
from solver.worksheet.formulas.lookups import LookupTable
from solver.worksheet.problems import in_runs, nearest
from solver.worksheet.source.schema import LookupTableSpec
from solver.worksheet.source.validation import validate
from solver.worksheet.source.yaml_reader import read_yaml

__all__ = [
    "Selection",
    "get_selection",
    "get_table",
    "get_worksheet",
    "library",
    "read_worksheet",
    "selection_ids",
    "subjects",
    "table_ids",
    "worksheet_ids",
    "worksheet_kind",
    "worksheet_source",
]

_ROOT = Path(__file__).parent


def _natural_order(name: str) -> list[tuple[str, int]]:
    return [(text, int(digits or 0)) for text, digits in re.findall(r"(\D*)(\d*)", name)]


@cache
def _read(path: Path) -> dict[str, Any]:
    return read_yaml(path.read_text(encoding="utf-8")).data


class _Shelf(Mapping[str, Any]):
    """The files of a folder by name."""

    def __init__(self, folder: str) -> None:
        self._folder = _ROOT / folder

    @cached_property
    def paths(self) -> dict[str, Path]:
        return {p.stem: p for p in sorted(self._folder.rglob("*.yaml"), key=lambda path: _natural_order(path.stem))}

    def __getitem__(self, name: str) -> Any:
        return _read(self.paths[name])

    def __contains__(self, name: object) -> bool:
        return name in self.paths

    def __iter__(self) -> Iterator[str]:
        return iter(self.paths)

    def __len__(self) -> int:
        return len(self.paths)


_WORKSHEETS, _TABLES, _SELECTIONS = _Shelf("worksheets"), _Shelf("tables"), _Shelf("selections")


@cache
def library() -> Library:
    return Library(_read(_ROOT / "quantities.yaml"), _TABLES, _Shelf("parts"), _Shelf("figures"))


def read_worksheet(text: str) -> Worksheet:
    """A worksheet from the text of a file, which may borrow from the catalogue. Raises WorksheetError."""
    return load_worksheet(text, library())


def worksheet_ids() -> tuple[str, ...]:
    return tuple(_WORKSHEETS)


def worksheet_kind(worksheet_id: str) -> str:
    """The collection that a worksheet belongs to: its folder, or its id if it stands alone. Raises KeyError."""
    return _WORKSHEETS.paths[worksheet_id].relative_to(_ROOT / "worksheets").parts[0].removesuffix(".yaml")


def worksheet_source(worksheet_id: str) -> str:
    """The text of a worksheet's file. Raises WorksheetError naming the valid ids."""
    if worksheet_id not in _WORKSHEETS:
        closest = nearest(worksheet_id, _WORKSHEETS)
        raise WorksheetError.of("unknown_worksheet", name=worksheet_id[:80], nearest=closest, valid=_id_summary())
    return _WORKSHEETS.paths[worksheet_id].read_text(encoding="utf-8")


@cache
def get_worksheet(worksheet_id: str) -> Worksheet:
    return read_worksheet(worksheet_source(worksheet_id))


@cache
def _id_summary() -> str:
    """Every id, with unbroken runs shortened, as in `lab-1…lab-5`."""
    return in_runs(_WORKSHEETS, lambda last, name: last == re.sub(r"\d+$", lambda end: str(int(end[0]) - 1), name))


@cache
def subjects() -> Mapping[str, Text]:
    """The titles of the subjects that worksheets name, in teaching order."""
    return {name: validate(Text, title) for name, title in _read(_ROOT / "subjects.yaml").items()}


def table_ids() -> tuple[str, ...]:
    return tuple(_TABLES)


@cache
def get_table(table_id: str) -> LookupTable:
    """A shared reference table. Raises KeyError."""
    return build_lookup_table(table_id, validate(LookupTableSpec, _TABLES[table_id]))


@dataclass(frozen=True)
class Selection:
    """A table that gives each position in a class list both a worksheet and its variant."""

    id: str
    title: Text
    rows: tuple[tuple[str, str], ...]

    @property
    def worksheet_ids(self) -> tuple[str, ...]:
        return tuple(sorted({worksheet for worksheet, _ in self.rows}))

    def at(self, position: int) -> tuple[str, str]:
        """The worksheet and variant of a position, counted from 1. Past its end the table starts again."""
        return self.rows[(position - 1) % len(self.rows)]


def selection_ids() -> tuple[str, ...]:
    return tuple(_SELECTIONS)


@cache
def get_selection(selection_id: str) -> Selection:
    """Raises KeyError."""
    data = _SELECTIONS[selection_id]
    return Selection(selection_id, validate(Text, data["title"]), tuple((row[0], row[1]) for row in data["rows"]))
