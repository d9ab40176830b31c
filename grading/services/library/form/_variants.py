"""The variants as the form has them: a table of cells to paste over, and a count of those drawn from ranges."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.services.library.form._codecs import Amount, Log, Place, as_list, as_mapping, as_text
from grading.services.library.form._layout import DIGITS, Entry, put
from grading.services.library.variant_tables import tables_of
from grading.variant_tables.givens import Given, Givens
from grading.variant_tables.reading import VariantTable, read_variants
from solver.worksheet.source.schema import DrawnSpec
from solver.worksheet.variants import EXAMPLE

_USUAL_COUNT = "30"


@dataclass
class PastedTable:
    columns: list[str]
    """The ids of the givens that it has."""
    rows: dict[str, list[str]]
    reading: VariantTable | None = None
    """None where it is as the file has it, or cannot be read."""
    unknown_headings: list[str] = field(default_factory=list)
    is_pending: bool = False
    """Whether the file still has the earlier table, because this one cannot be used as it stands."""


def stored_table(data: Entry) -> PastedTable:
    variants = as_mapping(data.get("variants"))
    rows = {name: list(map(as_text, as_list(row))) for name, row in as_mapping(variants.get("rows")).items()}
    return PastedTable(list(map(as_text, as_list(variants.get("columns")))), rows)


def shown_table(data: Entry, headings: Mapping[str, str], place: Place) -> str:
    table = stored_table(data)
    if not table.columns:
        return ""
    options = {one.id: one.options for one in place.names.quantities if one.table is None}
    places = [replace(place, options=options.get(name)) for name in table.columns]
    lines = [["№", *(headings.get(name, name) for name in table.columns)]]
    for name, row in table.rows.items():
        lines.append([name, *map(Amount().show, row, [*places, *[place] * len(row)])])
    return "\n".join("\t".join(line) for line in lines)


def shown_count(data: Entry) -> str:
    variants = as_mapping(data.get("variants"))
    if "drawn" not in variants:
        return _USUAL_COUNT
    return as_text(as_mapping(variants["drawn"]).get("count")) or str(DrawnSpec().count)


def edited_table(
    cells: str, shown: str, old: PastedTable, places: Mapping[str, Place], former_units: Mapping[str, str]
) -> PastedTable | None:
    """The file's own table with some cells changed, whose layout needs no guessing. None for any other.

    A given whose unit has changed has its column still headed with the one in `former_units`, and is converted.
    """
    heading, *lines = cells.strip().split("\n")
    before = {line.partition("\t")[0]: line.split("\t")[1:] for line in shown.split("\n")[1:]}
    if heading != shown.partition("\n")[0] or not old.columns or not places.keys() >= set(old.columns):
        return None
    log, rows = Log(), {}
    for line in filter(str.strip, lines):
        name, *typed = (cell.strip() for cell in line.split("\t"))
        if name not in before or name in rows or not len(typed) == len(before[name]) == len(old.columns):
            return None
        rows[name] = [
            Amount().updated(_in_unit(now, former_units.get(given)), then, stored, replace(places[given], log=log))
            for now, then, stored, given in zip(typed, before[name], old.rows[name], old.columns, strict=True)
        ]
    is_sound = rows and not log.faults and all(all(row) for row in rows.values())
    return PastedTable(old.columns, rows) if is_sound else None


def _in_unit(cell: str, unit: str | None) -> str:
    return f"{cell} {unit}" if unit and cell[-1:].isdigit() and " " not in cell else cell


def read_table(
    cells: str, givens: Sequence[Given], answers: Mapping[str, str], old: PastedTable, place: Place
) -> PastedTable:
    if not cells.strip():
        return PastedTable([], {})
    try:
        reading = read_variants(tables_of(cells), Givens(givens), {f"variant:{EXAMPLE}": "keep", **answers})
    except ValidationError as refusal:
        headings = list((getattr(refusal, "params", None) or {}).get("headings", ()))
        place.fault(_("The table names no given yet.") if headings else " ".join(refusal.messages))
        return replace(old, unknown_headings=headings, is_pending=True)
    if reading.open_questions:
        place.fault(_("The table is not used until the question below it is answered."))
        return replace(old, reading=reading, unknown_headings=reading.unknown_headings, is_pending=True)
    return PastedTable([given.id for given in reading.columns], reading.rows, reading)


def variants_of(old: Entry, table: PastedTable, sources: Mapping[str, str], count: str | None) -> Entry:
    """`sources` says where each given takes its value from, and `count` is None unless it was changed."""
    variants = dict(old)
    used = [index for index, name in enumerate(table.columns) if sources.get(name) in ("table", "range")]
    rows = table.rows
    if len(used) < len(table.columns):
        # The rows stay even with no column left: students may hold these variants.
        rows = {name: [row[index] for index in used if index < len(row)] for name, row in rows.items()}
    put(variants, "columns", [table.columns[index] for index in used])
    put(variants, "rows", rows)
    put(variants, "notes", {name: note for name, note in as_mapping(old.get("notes")).items() if name in rows})
    is_printed = not set(sources.values()).isdisjoint({"table", *DIGITS})
    starts_drawing = "range" in sources.values() and not set(rows) - {EXAMPLE}
    if is_printed:
        variants.pop("drawn", None)
    elif "drawn" in old or starts_drawing:
        variants["drawn"] = _drawn(old, rows, count)
    put(variants, "practice", _practice(as_list(old.get("practice")), sources))
    return variants


def _drawn(old: Entry, rows: Mapping[str, object], count: str | None) -> Entry:
    drawn = dict(as_mapping(old.get("drawn")))
    if count or "drawn" not in old:
        drawn["count"] = count or _USUAL_COUNT
    added = [int(name) for name in rows if name.isdecimal() and name not in as_mapping(old.get("rows"))]
    first = as_text(drawn.get("first")) or "1"
    if added and first.isdecimal() and max(added) >= int(first):
        drawn["first"] = str(max(added) + 1)
    return drawn


def _practice(rows: list[object], sources: Mapping[str, str]) -> list[Entry]:
    """Data for practice is dropped once it no longer covers the givens."""
    stated = [name for name, source in sources.items() if source != "formula"]
    needed = {name for name, source in sources.items() if source in ("table", *DIGITS)}
    kept = ({name: value for name, value in as_mapping(row).items() if name in stated} for row in rows)
    return [row for row in kept if row and needed <= row.keys()]
