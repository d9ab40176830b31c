"""Writes the fields of a form into the document that it was opened with."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from grading.services.library.form import _layout as layout
from grading.services.library.form._codecs import Log, Place, Words, as_list, as_mapping, unit_named
from grading.services.library.form._dimensions import Dimensions
from grading.services.library.form._layout import Entry, Field, put
from grading.services.library.form._names import Named, Names
from grading.services.library.form._symbols import id_for, tidy_symbol
from grading.services.library.form._variants import PastedTable, edited_table, read_table, stored_table, variants_of
from grading.services.library.form.origin import (
    DATA_KEYS,
    Origin,
    Row,
    definitions_of,
    figures_of,
    is_picture,
    units_in,
)
from grading.variant_tables.givens import Given
from solver.render import symbol_text
from solver.worksheet.building.symbols import looks_like_symbol, symbol_of
from solver.worksheet.problems import Path
from solver.worksheet.source.schema import MOST_STEPS
from solver.worksheet.text import LONGEST_LABEL, Text
from solver.worksheet.units import Unit

__all__ = ["Applied", "Posted", "apply"]

Posted = Mapping[str, Sequence[str]]
"""The values of each field. A list's own field has the keys of its rows, in order. What is absent is unchanged."""
_ORDER_OF_KEYS = (
    "format", "id", "title", "statement", "note", "figure", "figures", "units", *DATA_KEYS, "variants", "steps",
    "questions", "hand_ins",
)  # fmt: skip
_DESCRIBING = ("label", "symbol", "unit", "help")
_NOT_CONTENT = ("kind", "options", "slips", "columns")
_MOST_ROWS_OF_A_LIST = 2 * MOST_STEPS


@dataclass
class Applied:
    data: Entry
    names: Names
    log: Log
    dimensions: Dimensions
    table: PastedTable
    rows: dict[Path, str]
    """The name of the row that each given, step or other entry of the file came from."""
    suggested: dict[str, Unit]
    """The units that were left blank and follow from a formula, by row."""


@dataclass
class _Draft:
    """A row as it is now."""

    old: Row
    id: str = ""
    table: str | None = None
    symbol: str = ""
    options: dict[str, Entry] = field(default_factory=dict)
    unit: Unit | None = None
    columns: list["_Draft"] = field(default_factory=list)

    @property
    def is_new(self) -> bool:
        return not self.old.key


def apply(origin: Origin, posted: Posted, answers: Mapping[str, str] | None = None) -> Applied:
    """`answers` are to the questions about a pasted table."""
    return _Applier(origin, posted, answers or {}).applied()


class _Applier:
    def __init__(self, origin: Origin, posted: Posted, answers: Mapping[str, str]) -> None:
        self._answers = answers
        self._origin = origin
        self._posted = posted
        self._language = origin.names.language
        self._log = Log()
        self._place = Place(origin.names, origin.names, self._log)
        self._rows: dict[Path, str] = {}
        self._blank_units: dict[Path, str] = {}
        self._filled = {
            ".".join(parts[:length])
            for name, values in posted.items()
            if (parts := name.split("."))[-1] not in _NOT_CONTENT and values and values[-1].strip()
            for length in range(2, min(len(parts), 8))
        }

    def applied(self) -> Applied:
        root, data = self._origin.root, dict(self._origin.data)
        put(data, "units", self._own_units())
        givens = {key: [_Draft(row) for row in self._list(root, key)] for key in DATA_KEYS}
        items = [_Draft(row) for row in self._list(root, "steps")]
        names = self._name([*givens["givens"], *givens["constants"]], items, data)
        self._place = replace(self._place, names=names)
        data = self._entry(root, layout.WORKSHEET, self._place, data)
        for key, drafts in givens.items():
            put(data, key, {draft.id: self._given(key, draft) for draft in drafts})
        put(data, "steps", {draft.id: self._item(draft) for draft in items})
        questions = [self._entry(row, layout.QUESTION, self._place) for row in self._list(root, "questions")]
        put(data, "questions", [question["text"] for question in questions if question])
        put(data, "hand_ins", self._hand_ins())
        put(data, "checks", [self._entry(row, layout.CHECK, self._place) for row in self._list(root, "checks")])
        self._put_picture(data)
        _mend_sections(data, list(as_mapping(self._origin.data.get("steps"))))
        table = self._put_variants(data, [draft for drafts in givens.values() for draft in drafts])
        dimensions = Dimensions(data, names)
        suggested = {self._blank_units[path]: unit for path, unit in dimensions.fill_in(self._blank_units).items()}
        return Applied(_in_order(data, self._origin.data), names, self._log, dimensions, table, self._rows, suggested)

    def _typed(self, row: Row, name: str) -> str:
        values = self._posted.get(row.field_name(name))
        return values[-1].replace("\r\n", "\n").strip() if values else row.values.get(name, "")

    def _kind(self, row: Row, kinds: Sequence[str]) -> str:
        return kind if (kind := self._typed(row, "kind")) in kinds else kinds[0]

    def _list(self, parent: Row, key: str) -> list[Row]:
        """A new row in which nothing is typed yet is left out."""
        name, old = parent.field_name(key), {row.key: row for row in parent.lists.get(key, ())}
        keys = list(dict.fromkeys(self._posted.get(name, list(old))))[:_MOST_ROWS_OF_A_LIST]
        return [old.get(one) or Row(f"{name}.{one}") for one in keys if one in old or f"{name}.{one}" in self._filled]

    def _name(self, givens: list[_Draft], items: list[_Draft], data: Entry) -> Names:
        """An id that the file had stays, since students' answers and the keys that have no field may name it."""
        definitions = definitions_of(data)
        taken = {*definitions, *as_mapping(data.get("tables")), *(item.old.key for item in items)}
        tables = [item for item in items if self._typed(item.old, "kind") == "table"]
        for table in tables:
            table.id = table.old.key or id_for("", taken, "runs")
            table.columns = [_Draft(row, table=table.id) for row in self._list(table.old, "columns")]
            taken.add(table.id)
        drafts = [*givens, *(one for item in items for one in (item.columns if item.id else [item]))]
        taken |= {draft.old.key for draft in drafts}
        for draft in drafts:
            typed, shown = self._typed(draft.old, "symbol"), draft.old.values.get("symbol", "")
            draft.symbol = shown if typed in ("", shown) else tidy_symbol(typed)
            draft.id = draft.old.key or id_for(draft.symbol, taken, "x")
            draft.options = self._options(draft.old)
            taken.add(draft.id)
        for draft in (draft for draft in drafts if draft.is_new or draft.symbol != draft.old.values["symbol"]):
            self._check_symbol(draft, drafts)
        quantities = [Named(draft.id, draft.table, draft.symbol, self._labels(draft)) for draft in drafts]
        return Names(quantities, definitions, units_in(data), self._language, self._origin.names)

    def _check_symbol(self, draft: _Draft, drafts: list[_Draft]) -> None:
        rivals = (one for one in drafts if None in (one.table, draft.table) or one.table == draft.table)
        name = draft.old.field_name("symbol")
        if not draft.symbol:
            self._log.lacks[name] = _("Give it a symbol.")
        elif draft.symbol == "π":
            self._log.faults[name] = _("π is known to every formula. Remove this row.")
        elif any(one is not draft and one.symbol == draft.symbol for one in rivals):
            self._log.faults[name] = _("Another quantity has this symbol. Tell them apart, as in d1 and d2.")

    def _options(self, row: Row) -> dict[str, Entry]:
        options: dict[str, Entry] = {}
        rows = self._list(row, "options")
        for option in rows:
            taken = {*options, *(one.key for one in rows)}
            name = option.key or id_for(self._typed(option, "label").lower(), taken, "option")
            options[name] = self._entry(option, layout.OPTION, self._place)
        return options

    def _labels(self, draft: _Draft) -> dict[str, str]:
        return {name: Words().show(option.get("label"), self._place) for name, option in draft.options.items()}

    def _entry(
        self, row: Row, fields: Sequence[Field], place: Place, entry: Entry | None = None, kind: str = ""
    ) -> Entry:
        """A row that has become of another `kind` has every field stored, whether it was changed or not."""
        entry = dict(row.entry if entry is None else entry)
        is_converted = kind != row.values.get("kind", kind) and bool(kind)
        values: Entry = {}
        for one in (one for one in fields if not one.kinds or kind in one.kinds):
            stored = None if is_converted and one.kinds else row.described.get(one.key)
            if one.index is not None:
                stored = [*as_list(stored), None, None][one.index]
            shown = "" if stored is None else row.values[one.name]
            here = replace(place, field=row.field_name(one.name))
            value = one.codec.updated(self._typed(row, one.name), shown, stored, here)
            if one.index is not None:
                pair = [*(values.get(one.key) or [""])[: one.index], value or ""]
                value = pair if any(pair) else None
            values[one.key] = value
        for key, value in values.items():
            if value != row.described.get(key) or (is_converted and key not in _DESCRIBING):
                put(entry, key, value)
        return entry

    def _quantity(self, path: Path, draft: _Draft, entry: Entry, fields: Sequence[Field], kind: str) -> Entry:
        row = draft.old
        self._rows[path] = row.name
        entry = self._entry(row, [layout.LABEL], self._place, entry)
        if draft.symbol != row.values.get("symbol") and draft.symbol:
            is_implied = symbol_of(draft.id).get("en") == draft.symbol and (draft.is_new or looks_like_symbol(draft.id))
            put(
                entry,
                "symbol",
                None if is_implied else Words().store(draft.symbol, row.entry.get("symbol"), self._place),
            )
        if draft.is_new and "symbol" in entry:
            entry.setdefault("label", symbol_text(draft.symbol))  # Or else students would see the id.
        entry = self._entry(row, [layout.UNIT], self._place, entry)
        if "quantity" in entry and row.values["unit"] and not self._typed(row, "unit"):
            entry["unit"] = "1"
        code = entry.get("unit", row.described.get("unit", "") if "quantity" in entry else "")
        draft.unit = unit_named(code or "", self._place.names.units)
        place = replace(self._place, table=draft.table, unit=draft.unit, options=self._labels(draft))
        entry = self._entry(row, fields, place, entry, kind)
        if draft.options != as_mapping(row.described.get("options")) or "quantity" not in entry:
            put(entry, "options", draft.options)
        if kind in ("computed", "options"):
            put(entry, "slips", [self._entry(slip, layout.SLIP, place) for slip in self._list(row, "slips")])
        is_derived = kind in ("computed", "formula") and not (draft.options or entry.get("empirical"))
        if is_derived and not self._typed(row, "unit"):
            self._blank_units[path] = row.name
        return entry

    def _given(self, key: str, draft: _Draft) -> Entry:
        source, entry = self._kind(draft.old, layout.SOURCES), dict(draft.old.entry)
        if source != draft.old.values.get("kind"):
            entry = {name: value for name, value in entry.items() if name not in layout.SOURCE_KEYS}
        entry = self._quantity((key, draft.id), draft, entry, layout.GIVEN, source)
        return entry | {"by": source} if source in layout.DIGITS else entry

    def _step(self, path: Path, draft: _Draft) -> Entry:
        kind, entry, old_kind = self._kind(draft.old, layout.STEP_KINDS), draft.old.entry, draft.old.values.get("kind")
        if kind != old_kind:
            entry = {key: draft.old.described[key] for key in _DESCRIBING if key in draft.old.described}
        if kind == "computed":
            draft.options = {}
        entry = self._quantity(path, draft, entry, layout.STEP, kind)
        return entry | {"input": kind} if kind in layout.ENTERED else entry

    def _item(self, draft: _Draft) -> Entry:
        path = ("steps", draft.id)
        if self._typed(draft.old, "kind") != "table":
            return self._step(path, draft)
        self._rows[path] = draft.old.name
        columns = {column.id: self._step((*path, "columns", column.id), column) for column in draft.columns}
        return self._entry(draft.old, layout.TABLE, self._place) | {"columns": columns}

    def _put_variants(self, data: Entry, givens: list[_Draft]) -> PastedTable:
        root, table = self._origin.root, stored_table(self._origin.data)
        sources = {draft.id: self._kind(draft.old, layout.SOURCES) for draft in givens}
        listed = (draft.old for draft in givens if draft.id in table.columns and not draft.is_new)
        former_units = {row.key: row.values["unit"] for row in listed if self._typed(row, "unit") != row.values["unit"]}
        cells = [root.values["table"], *self._posted.get("table", ())][-1].replace("\r\n", "\n")
        if cells.strip() != root.values["table"].strip() or former_units:
            known = [self._for_table(draft, draft.unit) for draft in givens if draft.unit]
            places = {one.id: replace(self._place, unit=one.unit, options=self._labels(one)) for one in givens}
            edited = edited_table(cells, root.values["table"], table, places, former_units)
            table = edited or read_table(cells, known, self._answers, table, replace(self._place, field="table"))
        for draft in givens:
            if sources[draft.id] == "table" and draft.id not in table.columns:
                self._log.lacks[draft.old.field_name("kind")] = _("The table of variants has no column for it yet.")
        if reading := table.reading:
            words = _("The column of %(given)s is not used, since it is given in another way above.")
            unused = (one for one in reading.columns if sources[one.id] not in ("table", "range"))
            table.reading = replace(reading, notes=(*reading.notes, *(words % {"given": one.title} for one in unused)))
        count = self._typed(root, "count")
        old = as_mapping(self._origin.data.get("variants"))
        changed = None if count == root.values["count"] else count
        put(data, "variants", variants_of(old, table, sources, changed))
        return table

    def _for_table(self, draft: _Draft, unit: Unit) -> Given:
        def text(words: str) -> Text:
            return Text.same((words or draft.id)[:LONGEST_LABEL])

        options = {name: text(label) for name, label in self._labels(draft).items()}
        return Given(draft.id, text(self._typed(draft.old, "label")), text(draft.symbol), unit, options, None)

    def _hand_ins(self) -> Entry:
        found: Entry = {}
        rows = self._list(self._origin.root, "hand_ins")
        for row in rows:
            name = row.key or id_for("", {*found, *(one.key for one in rows)}, "hand_in")
            self._rows["hand_ins", name] = row.name
            found[name] = self._entry(row, layout.HAND_IN, self._place)
        return found

    def _own_units(self) -> Entry:
        found: Entry = {}
        for row in self._list(self._origin.root, "units"):
            name, entry = self._typed(row, "name"), self._entry(row, layout.UNIT_OF_OWN, self._place)
            self._rows["units", name] = row.name
            was_short = row.key == "" or isinstance(self._origin.data["units"][row.key], str)
            found[name] = entry.get("equals", "") if was_short else entry
        return found

    def _put_picture(self, data: Entry) -> None:
        root, figures = self._origin.root, figures_of(data)
        old: Entry = next(filter(is_picture, figures), {})
        new = self._entry(replace(root, entry=old, described=old), layout.PICTURE, self._place)
        keeps_drawings = self._typed(root, "drawings") or not root.values["drawings"]
        found = [new if figure is old else figure for figure in figures if keeps_drawings or figure is old]
        found = [figure for figure in (found if old else [new, *found]) if figure is not new or "picture" in new]
        new.setdefault("caption", {"uk": "Рисунок", "en": "Figure"})
        if found != figures:
            put(data, "figure", found[0] if len(found) == 1 else None)
            put(data, "figures", found if len(found) > 1 else None)


def _mend_sections(data: Entry, before: list[str]) -> None:
    """A section whose first step was removed starts at the next of its steps, or goes with the last of them."""
    sections, steps = [as_mapping(one) for one in as_list(data.get("sections"))], as_mapping(data.get("steps"))
    starts = [section.get("first") for section in sections]

    def first_left(start: str) -> Iterator[str]:
        for name in before[before.index(start) :]:
            if name != start and name in starts:
                return
            if name in steps:
                yield name

    moved = (next(first_left(start), None) if start in before else start for start in starts)
    put(data, "sections", [section | {"first": first} for section, first in zip(sections, moved, strict=True) if first])


def _in_order(data: Entry, before: Entry) -> Entry:
    """The keys that the file had stay where they were, and a new one follows those that usually come before it."""
    keys = [key for key in before if key in data]
    for key in (key for key in data if key not in before):
        earlier = _ORDER_OF_KEYS[: _ORDER_OF_KEYS.index(key)] if key in _ORDER_OF_KEYS else keys
        keys.insert(next((keys.index(one) + 1 for one in reversed(earlier) if one in keys), 0), key)
    return {key: data[key] for key in keys}
