"""The text that a form was opened with, as the rows and fields that the page shows."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from grading.services.library.form import _layout as layout
from grading.services.library.form._codecs import (
    Log,
    NotAFormError,
    Place,
    as_list,
    as_mapping,
    as_text,
    in_language,
    unit_named,
)
from grading.services.library.form._layout import Entry, Field
from grading.services.library.form._names import Named, Names
from grading.services.library.form._variants import shown_count, shown_table
from solver import catalogue
from solver.worksheet import WorksheetError
from solver.worksheet.building.context import units_of
from solver.worksheet.building.symbols import looks_like_symbol, symbol_of
from solver.worksheet.source.editing import document_of, written_out
from solver.worksheet.source.schema import WorksheetSpec
from solver.worksheet.source.validation import validate
from solver.worksheet.units import Factors

__all__ = ["NotAFormError", "Origin", "Row", "open_text"]

DATA_KEYS = ("givens", "constants")
STAND_IN: Entry = {"format": "1", "id": "draft", "title": "…", "statement": "…", "steps": {"y": {"formula": "0"}}}
"""The least that makes a worksheet, for the parts that a draft still lacks."""
_ALWAYS_HANDLED = {"symbol", "unit", "quantity", "options", "input", "by", "slips", "columns"}
_HANDLED_AT_THE_TOP = {
    "format", "id", "subject", *DATA_KEYS, "variants", "steps", "questions", "hand_ins", "checks", "units", "figure",
    "figures",
}  # fmt: skip


@dataclass
class Row:
    """A given, a step or any other entry of a list. Its fields are named `NAME.FIELD`."""

    name: str = ""
    key: str = ""
    """Its id or its place in the file."""
    values: dict[str, str] = field(default_factory=dict)
    lists: dict[str, list["Row"]] = field(default_factory=dict)
    kept: list[str] = field(default_factory=list)
    """Its keys that have no field."""
    called: str = ""
    """Its id, where its symbol cannot stand for it in a formula."""
    entry: Entry = field(default_factory=dict)
    described: Entry = field(default_factory=dict)
    """The entry with what its kind of quantity lends it."""

    def field_name(self, name: str) -> str:
        return f"{self.name}.{name}" if self.name else name


@dataclass(frozen=True, eq=False)
class Origin:
    text: str
    data: Entry
    names: Names
    root: Row

    @property
    def has_two_languages(self) -> bool:
        return any(isinstance(self.data.get(key), dict) for key in ("title", "statement"))


@lru_cache(maxsize=16)
def open_text(text: str, language: str) -> Origin:
    """The worksheet need not be valid. Raises NotAFormError if the text cannot be laid out as a form at all."""
    try:
        data = document_of(text)
        if "include" in data or any("include" in as_mapping(step) for step in as_mapping(data.get("steps")).values()):
            text = written_out(text, catalogue.library())
            data = document_of(text)
    except WorksheetError as error:
        raise NotAFormError from error
    names = Names(list(_quantities(data, language)), definitions_of(data), units_in(data), language)
    return Origin(text, data, names, _Shower(data, names).root())


def definitions_of(data: Entry) -> dict[str, int]:
    signatures = (signature.partition("(") for signature in as_mapping(data.get("definitions")))
    return {name: parameters.count(",") + 1 if parameters else 0 for name, _, parameters in signatures}


def units_in(data: Entry) -> Factors:
    """Those that can be read."""
    own, factors = dict(as_mapping(data.get("units"))), {"unit_factors": data.get("unit_factors", {})}
    while True:
        with suppress(WorksheetError):
            return units_of(validate(WorksheetSpec, STAND_IN | factors | {"units": own}))
        if not own or len(own) > 100:
            return ()
        own.popitem()


def figures_of(data: Entry) -> list[Any]:
    return [*filter(None, [data.get("figure")]), *as_list(data.get("figures"))]


def is_picture(figure: Any) -> bool:
    return isinstance(figure, dict) and "picture" in figure and "if" not in figure


def _described(name: str, entry: Entry, data: Entry) -> Entry:
    kind = as_text(entry.get("quantity"))
    lent = as_mapping(as_mapping(data.get("quantities")).get(kind) or catalogue.library().quantities.get(kind))
    described = lent | entry
    if not entry.get("symbol") and (looks_like_symbol(name) or "symbol" not in lent):
        described["symbol"] = symbol_of(name).get("en")
    return described


def _labels(described: Entry, language: str) -> dict[str, str]:
    options = as_mapping(described.get("options")).items()
    return {option: in_language(as_mapping(entry).get("label"), language) for option, entry in options}


def _quantities(data: Entry, language: str) -> Iterator[Named]:
    def named(name: str, entry: Any, table: str | None) -> Named:
        described = _described(name, as_mapping(entry), data)
        return Named(name, table, in_language(described["symbol"], language), _labels(described, language))

    for key in DATA_KEYS:
        yield from (named(name, entry, None) for name, entry in as_mapping(data.get(key)).items())
    for name, entry in as_mapping(data.get("steps")).items():
        if layout.is_table(as_mapping(entry)):
            yield from (named(*column, name) for column in as_mapping(entry.get("columns")).items())
        else:
            yield named(name, entry, None)


class _Shower:
    def __init__(self, data: Entry, names: Names) -> None:
        self._data = data
        self._names = names
        self._place = Place(names, names, Log())

    def root(self) -> Row:
        data = self._data
        root = self._row("", "", data, layout.WORKSHEET, self._place)
        root.kept = [key for key in root.kept if key not in _HANDLED_AT_THE_TOP]
        listed = as_list(as_mapping(data.get("variants")).get("columns"))
        for key in DATA_KEYS:
            root.lists[key] = [self._given(key, *item, listed) for item in as_mapping(data.get(key)).items()]
        root.lists["steps"] = [self._item(*item) for item in as_mapping(data.get("steps")).items()]
        questions = [{"text": question} for question in as_list(data.get("questions"))]
        own_units = as_mapping(data.get("units")).items()
        units = {name: unit if isinstance(unit, dict) else {"equals": unit} for name, unit in own_units}
        self._fill(root, "questions", dict(enumerate(questions)), layout.QUESTION, self._place)
        self._fill(root, "hand_ins", as_mapping(data.get("hand_ins")), layout.HAND_IN, self._place)
        self._fill(root, "checks", dict(enumerate(as_list(data.get("checks")))), layout.CHECK, self._place)
        self._fill(root, "units", units, layout.UNIT_OF_OWN, self._place)
        for unit in root.lists["units"]:
            unit.values["name"] = unit.key
        for check in root.lists["checks"]:
            values = as_mapping(check.entry.get("values")).items()
            check.values["variant"] = as_text(check.entry.get("variant")) or "1"
            check.values["summary"] = "; ".join(f"{name} = {as_text(value)}" for name, value in values)
        picture: Entry = next(filter(is_picture, figures_of(data)), {})
        root.values |= self._row("", "", picture, layout.PICTURE, self._place).values
        root.values["drawings"] = "true" if any(figure is not picture for figure in figures_of(data)) else ""
        headings = {row.key: self._heading(row) for key in DATA_KEYS for row in root.lists[key]}
        root.values |= {"table": shown_table(data, headings, self._place), "count": shown_count(data)}
        return root

    def _heading(self, given: Row) -> str:
        return ", ".join(filter(None, [self._names.words(None).get(given.key, given.key), given.values["unit"]]))

    def _row(
        self, name: str, key: str, entry: Entry, fields: Sequence[Field], place: Place, described: Entry | None = None
    ) -> Row:
        row = Row(name, key, entry=entry, described=described or entry)
        for one in fields:
            stored = row.described.get(one.key)
            if one.index is not None:
                stored = [*as_list(stored), None, None][one.index]
            row.values[one.name] = one.codec.show(stored, place)
        row.kept = [key for key in entry if key not in _ALWAYS_HANDLED and all(one.key != key for one in fields)]
        return row

    def _fill(self, parent: Row, key: str, entries: dict[Any, Any], fields: Sequence[Field], place: Place) -> None:
        name = parent.field_name(key)
        rows = (self._row(f"{name}.{at}", str(at), as_mapping(entry), fields, place) for at, entry in entries.items())
        parent.lists[key] = list(rows)

    def _quantity(self, within: str, name: str, entry: Any, fields: Sequence[Field], table: str | None) -> Row:
        described, language = _described(name, as_mapping(entry), self._data), self._names.language
        unit = unit_named(as_text(described.get("unit")), self._names.units)
        place = replace(self._place, table=table, unit=unit, options=_labels(described, language))
        row = self._row(f"{within}.{name}", name, as_mapping(entry), (layout.UNIT, *fields), place, described)
        row.values["symbol"] = in_language(described["symbol"], language)
        row.called = "" if name in self._names.words(table) else name
        self._fill(row, "options", as_mapping(described.get("options")), layout.OPTION, self._place)
        self._fill(row, "slips", dict(enumerate(as_list(described.get("slips")))), layout.SLIP, place)
        return row

    def _given(self, key: str, name: str, entry: Any, listed: list[Any]) -> Row:
        row = self._quantity(key, name, entry, layout.GIVEN, None)
        row.values["kind"] = layout.source_of(row.entry, name in listed)
        return row

    def _step(self, within: str, name: str, entry: Any, table: str | None) -> Row:
        row = self._quantity(within, name, entry, layout.STEP, table)
        row.values["kind"] = layout.kind_of(row.described)
        return row

    def _item(self, name: str, entry: Any) -> Row:
        if not layout.is_table(as_mapping(entry)):
            return self._step("steps", name, entry, None)
        row = self._row(f"steps.{name}", name, entry, layout.TABLE, self._place)
        columns = as_mapping(entry.get("columns")).items()
        row.lists["columns"] = [self._step(row.field_name("columns"), *column, name) for column in columns]
        row.values["kind"] = "table"
        return row
