"""Tables to a class list."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from grading.rosters import _cells, _group_titles, _repeats
from grading.rosters._detection import Detection, detect
from grading.rosters._group_titles import GroupTitle
from grading.rosters._lines import is_caption
from grading.rosters._people import has_known_name
from grading.rosters._sheets import read_sheet
from grading.rosters._students import Entry
from grading.rosters.groups import choose_groups, one_spelling
from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.problems import RosterProblem
from grading.rosters.rows import ListedRow, RosterRow
from grading.spreadsheets.problems import TableProblem
from grading.spreadsheets.tables import Table

__all__ = ["Roster", "read_roster"]


@dataclass(frozen=True, slots=True)
class Roster:
    """What was read. A list with errors must not be imported: `rows` then holds only its sound rows."""

    rows: tuple[RosterRow, ...]
    errors: tuple[TableProblem, ...]
    warnings: tuple[TableProblem, ...]
    mappings: tuple[ColumnMapping | None, ...]  # One for each table; None where it was left out.
    lines: tuple[ListedRow, ...]
    """For a preview: `rows`, and among them those with errors and those that were left out."""


def read_roster(
    tables: Sequence[Table], mappings: Sequence[ColumnMapping | None] | None = None, known_groups: Iterable[str] = ()
) -> Roster:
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
    _take_sheets_for_groups(entries, warnings)
    _settle_groups(entries, known_groups)
    errors += [error for entry in entries if not entry.doubt for error in entry.errors]
    sound = _repeats.drop_repeats([entry for entry in entries if not (entry.errors or entry.doubt)], warnings)
    if not sound and not errors:
        errors.append(RosterProblem("no_students"))
    warnings += [entry.doubt for entry in entries if entry.doubt]
    warnings += [warning for entry in sound for warning in entry.warnings]
    warnings += [*_repeats.shared_values(sound), *_repeats.short_record_books(sound)]
    order = {table.name: place for place, table in enumerate(tables)}
    warnings.sort(key=lambda warning: (order.get(warning.sheet, 0), warning.row or 0))
    kept = set(sound)
    lines = (
        ListedRow(entry.student, entry.doubt.reason if entry.doubt else "", tuple(map(str, entry.errors)))
        for entry in entries
        if entry in kept or entry.doubt or entry.errors
    )
    rows = tuple(entry.student for entry in sound)
    return Roster(rows, tuple(errors), tuple(warnings), tuple(mappings), tuple(lines))


def _take_sheets_for_groups(entries: Sequence[Entry], warnings: list[TableProblem]) -> None:
    """Where each of several sheets has students of its own and nothing else names their group, its name does."""
    sheets = {name: list(rows) for name, rows in groupby(entries, lambda entry: entry.sheet)}
    repeated = {warning.sheet for warning in warnings if warning.code == "repeated_sheet"}
    if len(sheets.keys() - repeated) < 2:
        return
    for name, rows in sheets.items():
        is_usable = not (name in repeated or _cells.is_default_name(name) or is_caption(name))
        if is_usable and not any(entry.groups or entry.title or entry.doubt for entry in rows[:1]):
            warnings.append(RosterProblem("sheet_as_group", name))
            for entry in rows:
                entry.title = entry.title or GroupTitle(name)


def _settle_groups(entries: Sequence[Entry], known: Iterable[str]) -> None:
    titled = _group_titles.names_of({entry.title for entry in entries if entry.title})
    chosen = choose_groups([entry.groups for entry in entries], known)
    names = [name or (titled[entry.title] if entry.title else "") for entry, name in zip(entries, chosen, strict=True)]
    reported = set()
    for entry, name, spelling in zip(entries, names, one_spelling(names), strict=True):
        entry.student = replace(entry.student, group=spelling)
        if len(entry.groups) > 1:
            entry.warnings.append(entry.problem("several_groups", Field.GROUP, text=spelling))
        elif name != spelling and name not in reported:
            reported.add(name)
            entry.warnings.append(entry.problem("respelt_group", Field.GROUP, text=name, other=spelling))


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
    entries: list[Entry] = []
    for _, section in groupby(contents.entries, lambda entry: entry.mapping.columns):
        entries += _repeats.without_earlier(list(section), [*earlier, *entries])
    if len(entries) < len(contents.entries):
        warnings.append(RosterProblem("repeated_sheet", sheet))
    if found and (first := next((entry for entry in entries if not entry.doubt), None)):
        warnings += _doubts(found, first, sheet)
        _refuse_shifted_rows(found, entries)
    return entries


def _doubts(found: Detection, first: Entry, sheet: str) -> Iterator[TableProblem]:
    if not found.headings and len(first.cells) > 1:
        yield RosterProblem("guessed_columns", sheet)
    for field in found.guessed:
        heading = found.headings[found.mapping.columns[field]]
        yield RosterProblem("guessed_column", sheet, details={"text": heading, "field": str(field.label)})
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
