"""Tables to a class list."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grading.rosters import _cells, _repeats
from grading.rosters._detection import Detection, detect
from grading.rosters._people import has_known_name
from grading.rosters._sheets import read_sheet
from grading.rosters._students import Entry
from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.problems import RosterProblem
from grading.rosters.rows import RosterRow
from grading.spreadsheets.problems import TableProblem
from grading.spreadsheets.tables import Table

__all__ = ["Roster", "read_roster"]


@dataclass(frozen=True, slots=True)
class Roster:
    """What was read. A list with errors must not be imported: `rows` then holds only its sound rows, to preview."""

    rows: tuple[RosterRow, ...]
    errors: tuple[TableProblem, ...]
    warnings: tuple[TableProblem, ...]
    mappings: tuple[ColumnMapping | None, ...]  # One for each table; None where it was left out.


def read_roster(tables: Sequence[Table], mappings: Sequence[ColumnMapping | None] | None = None) -> Roster:
    """The students of all the tables, in their order. `mappings`, one for each table, replaces the detected ones."""
    detections = _detect_all(tables) if mappings is None else [None] * len(tables)
    if mappings is None:
        mappings = [found.mapping if found else None for found in detections]
    entries: list[Entry] = []
    errors: list[TableProblem] = []
    warnings = [warning for table in tables for warning in table.warnings]
    for table, mapping, found in zip(tables, mappings, detections, strict=True):
        sheet = table.name if len(tables) > 1 else ""
        if mapping is None:
            warnings += [RosterProblem("skipped_sheet", sheet)] if sheet else []
        elif faults := list(_mapping_errors(mapping, found, sheet)):
            errors += faults
        else:
            entries += _read_table(table, mapping, found, sheet, entries, warnings)
    errors += [error for entry in entries for error in entry.errors]
    if not entries and not errors:
        errors.append(RosterProblem("no_students"))
    sound = _repeats.drop_repeats([entry for entry in entries if not entry.errors], warnings)
    warnings += [warning for entry in sound for warning in entry.warnings]
    warnings += [*_repeats.shared_values(sound), *_repeats.short_record_books(sound)]
    order = {table.name: place for place, table in enumerate(tables)}
    warnings.sort(key=lambda warning: (order.get(warning.sheet, 0), warning.row or 0))
    return Roster(tuple(entry.student for entry in sound), tuple(errors), tuple(warnings), tuple(mappings))


def _detect_all(tables: Sequence[Table]) -> list[Detection | None]:
    """Among several sheets, one with no header must show people's names, or notes would become students."""
    detections = [detect(table.rows) for table in tables]
    convincing = [
        found if found and (found.headings or _shows_people(table)) else None
        for table, found in zip(tables, detections, strict=True)
    ]
    return convincing if any(convincing) else detections


def _shows_people(table: Table) -> bool:
    lines = [" ".join(row) for row in table.rows if any(row)]
    return sum(map(has_known_name, lines)) >= len(lines) / 2


def _mapping_errors(mapping: ColumnMapping, found: Detection | None, sheet: str) -> Iterator[TableProblem]:
    if mapping.name_column is None:
        yield RosterProblem("no_name_column", sheet)
    elif found and found.is_side_by_side:
        yield RosterProblem("side_by_side", sheet)


def _read_table(
    table: Table,
    mapping: ColumnMapping,
    found: Detection | None,
    sheet: str,
    earlier: list[Entry],
    warnings: list[TableProblem],
) -> list[Entry]:
    contents = read_sheet(table, mapping, sheet=sheet, follow_headers=found is not None)
    warnings += contents.warnings
    entries = _repeats.without_earlier_sheets(contents.entries, earlier)
    if len(entries) < len(contents.entries):
        warnings.append(RosterProblem("repeated_sheet", sheet))
    if found and entries:
        warnings += _doubts(found, entries[0], sheet)
        _refuse_shifted_rows(found, entries)
    return entries


def _doubts(found: Detection, first: Entry, sheet: str) -> Iterator[TableProblem]:
    if not found.headings and len(first.cells) > 1:
        yield RosterProblem("guessed_columns", sheet)
    if found.is_order_guessed:
        yield RosterProblem("guessed_order", sheet, details={"text": first.student.full_name})


def _refuse_shifted_rows(found: Detection, entries: Sequence[Entry]) -> None:
    """A stray separator pushes a row's values to the right: past the header, and into columns that they do not suit."""
    if not found.headings:
        return
    width = max(column for column, heading in enumerate(found.headings) if heading) + 1
    width = max(width, max(found.mapping.columns.values()) + 1)
    for entry in entries:
        if entry.mapping.columns != found.mapping.columns or not any(entry.cells[width:]):
            continue
        record_book, group = entry.value(Field.RECORD_BOOK), entry.value(Field.GROUP)
        is_misplaced = (record_book and not any(map(str.isdigit, record_book))) or (
            not _cells.is_group(group) and any(map(_cells.is_group, entry.cells[width:]))
        )
        if is_misplaced or not entry.student.given_names or entry.errors:
            entry.errors[:] = [RosterProblem("extra_cells", entry.sheet, entry.number, width + 1)]
