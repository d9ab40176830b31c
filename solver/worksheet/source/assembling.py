"""Copies into a document all that it borrows from a library, so that it stands alone from then on."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from solver.worksheet.problems import Path, WorksheetError, nearest
from solver.worksheet.source.figure_schema import MOST_FIGURES
from solver.worksheet.source.validation import validate
from solver.worksheet.text import LANGUAGES, Text

__all__ = ["MOST_BORROWED", "Library", "assemble"]

MOST_BORROWED = 20
"""Names in `include`, in `show_tables`, or of parts among the steps."""
_Data = dict[str, Any]
_MERGED_KEYS = ("unit_factors", "constants", "givens", "definitions", "tables")
_TABLE_IN_FORMULA = re.compile(r"(?<![\w.])([A-Za-z]\w*)\.[A-Za-z]")
_PROSE_KEYS = frozenset({*LANGUAGES, "statement", "title", "label", "note", "help", "text", "message", "hint"})


@dataclass(frozen=True)
class Library:
    """Shared documents by name."""

    quantities: Mapping[str, Any] = field(default_factory=dict)
    tables: Mapping[str, Any] = field(default_factory=dict)
    parts: Mapping[str, Any] = field(default_factory=dict)
    figures: Mapping[str, Any] = field(default_factory=dict)


def assemble(document: Mapping[str, Any], library: Library) -> _Data:
    """Anything of the wrong shape is left as it is, for the schema to report."""
    data = dict(document)
    for index, name in enumerate(_list(data.pop("include", []), "include")):
        _merge(data, _borrow(library.parts, name, "include", index))
    if isinstance(data.get("steps"), dict):
        data["steps"] = dict(_steps(data, library))
    if "figure" in data:
        data["figure"] = _figure(data["figure"], library, "figure")
    if "figures" in data:
        figures = enumerate(_list(data["figures"], "figures", MOST_FIGURES))
        data["figures"] = [_figure(figure, library, "figures", index) for index, figure in figures]
    shown = _list(data.pop("show_tables", []), "show_tables")
    tables = {name: _borrow(library.tables, name, "show_tables", index) for index, name in enumerate(shown)}
    quantities = {}
    for path, text in _strings(data, ()):
        if path[-1] == "quantity" and text not in _mapping(data, "quantities"):
            quantities[text] = _borrow(library.quantities, text, *path)
        elif path[0] in ("constants", "givens", "definitions", "steps") and path[-1] not in _PROSE_KEYS:
            names = (name for name in _TABLE_IN_FORMULA.findall(text) if "columns" not in _step(data, name))
            tables.update({name: library.tables[name] for name in names if name in library.tables})
    for key, borrowed in (("tables", tables), ("quantities", quantities)):
        if borrowed:
            data[key] = borrowed | _mapping(data, key)
    return data


def _borrow(shelf: Mapping[str, Any], name: Any, *path: str | int) -> Any:
    if not isinstance(name, str) or name not in shelf:
        raise WorksheetError.of("not_in_library", *path, name=name, nearest=nearest(str(name), shelf))
    return shelf[name]


def _figure(entry: Any, library: Library, *path: str | int) -> Any:
    """A figure may be the name of a shared one, or `use` one and add parts to it."""
    if isinstance(entry, str):
        return _borrow(library.figures, entry, *path)
    if not (isinstance(entry, dict) and "use" in entry and isinstance(entry.get("parts", []), list)):
        return entry
    shared = _borrow(library.figures, entry["use"], *path, "use")
    own = {key: value for key, value in entry.items() if key != "use"}
    return shared | own | {"parts": [*shared["parts"], *own.get("parts", [])]}


def _list(value: Any, key: str, most: int = MOST_BORROWED) -> list[Any]:
    if not isinstance(value, list):
        raise WorksheetError.of("list_expected", key)
    if len(value) > most:
        raise WorksheetError.of("too_many_items", key, limit=most)
    return value


def _mapping(data: Mapping[str, Any], key: str, *above: str) -> _Data:
    value = data.get(key, {})
    if not isinstance(value, dict):
        raise WorksheetError.of("mapping_expected", *above, key)
    return value


def _step(data: _Data, name: str) -> _Data:
    step = _mapping(data, "steps").get(name)
    return step if isinstance(step, dict) else {}


def _merge(data: _Data, part: Mapping[str, Any]) -> None:
    """The worksheet's own entries win, and the part's statement follows its own."""
    own_names = {*_mapping(data, "givens"), *_mapping(data, "constants"), *_mapping(data, "definitions")}
    for key in _MERGED_KEYS:
        if key in part:
            added = {name: entry for name, entry in part[key].items() if name not in own_names}
            derived = {name: entry for name, entry in added.items() if key == "givens" and "formula" in entry}
            # What is derived from the data reads best after the data.
            data[key] = (
                {name: entry for name, entry in added.items() if name not in derived} | _mapping(data, key) | derived
            )
    if "questions" in part and isinstance(asked := data.get("questions", []), list):
        data["questions"] = [*asked, *(question for question in part["questions"] if question not in asked)]
    if "statement" in part and "statement" in data:
        try:
            texts = [validate(Text, source["statement"]) for source in (data, part)]
        except WorksheetError:
            return
        data["statement"] = {language: "\n\n".join(text.get(language) for text in texts) for language in LANGUAGES}


def _steps(data: _Data, library: Library) -> Iterator[tuple[str, Any]]:
    """The steps, with each `{include: part}` replaced by that part's own."""
    own = data["steps"]
    _list([entry for entry in own.values() if isinstance(entry, dict) and "include" in entry], "steps")
    for name, entry in own.items():
        if not (isinstance(entry, dict) and "include" in entry):
            yield name, entry
            continue
        if unknown := [key for key in entry if key not in ("include", "each")]:
            raise WorksheetError.of("unknown_key", "steps", name, unknown[0], name=unknown[0], nearest="each")
        part = _borrow(library.parts, entry["include"], "steps", name, "include")
        _merge(data, part)
        for step, spec in part.get("steps", {}).items():
            if step in own and step != name:
                raise WorksheetError.of("repeated_name", "steps", step, name=step)
            yield step, _mapping(entry, "each", "steps", name) | spec


def _strings(value: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(value, str):
        yield path, value
    else:
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _strings(item, (*path, key))
