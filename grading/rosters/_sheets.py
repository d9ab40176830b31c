"""Walking down one table: which rows are students, and which are titles, headers, sub-headings and signatures."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import dropwhile

from grading.rosters import _cells
from grading.rosters._detection import by_header, is_header
from grading.rosters._lines import is_caption, is_paperwork
from grading.rosters._people import has_known_name, is_spelt_as_name, looks_like_person
from grading.rosters._students import Entry, read_student
from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.problems import RosterProblem
from grading.spreadsheets.problems import TableProblem
from grading.spreadsheets.tables import Table


@dataclass(slots=True)
class SheetContents:
    entries: list[Entry] = field(default_factory=list)
    warnings: list[TableProblem] = field(default_factory=list)


def read_sheet(table: Table, mapping: ColumnMapping, *, sheet: str, follow_headers: bool) -> SheetContents:
    """The students of a table. With `follow_headers`, a header further down may order the columns anew."""
    contents = SheetContents()
    group = _group_of_title(table, mapping, contents, sheet)
    candidates = list(_candidates(table, mapping, sheet, follow_headers=follow_headers))
    candidates = [entry for entry in candidates if not _is_blank_form(entry)]
    marked = {entry.number for entry in candidates if _has_marks_of_student(entry)} - _footer(candidates)
    start = _first_sure_row(candidates, marked)
    for entry in candidates:
        line = _line(entry)
        if entry.number not in marked and (heading := _cells.named_group(line)) and not has_known_name(line):
            group = heading
        elif _is_student(entry, is_marked=entry.number in marked, is_above=entry.number < start):
            read_student(entry, group)
            contents.entries.append(entry)
        else:
            contents.warnings.append(RosterProblem("skipped_row", sheet, entry.number, details={"text": line}))
    _fill_groups_down(contents, sheet)
    return contents


def _footer(candidates: list[Entry]) -> set[int]:
    """The rows from the first total or signature below a numbered list: their figures are no record books."""
    last = max((entry.number for entry in candidates if _is_numbered(entry)), default=None)
    below = [entry for entry in candidates if last and entry.number > last]
    return {entry.number for entry in dropwhile(lambda entry: not _is_official(_line(entry)), below)}


def _is_official(line: str) -> bool:
    return is_caption(line) or is_paperwork(line)


def _is_numbered(entry: Entry) -> bool:
    return any(map(_cells.is_ordinal, entry.cells[: entry.mapping.name_column]))


def _first_sure_row(candidates: list[Entry], marked: set[int]) -> int:
    """Where the title ends: at the first row that has a number, an address or a whole name, if such rows are usual."""
    whole_names = {entry.number for entry in candidates if " " in _line(entry) and looks_like_person(_line(entry))}
    return next((min(rows) for rows in (marked, whole_names) if len(rows) >= max(len(candidates) / 3, 1)), 0)


def _group_of_title(table: Table, mapping: ColumnMapping, contents: SheetContents, sheet: str) -> str:
    """The group that the title or the sheet's name gives. A student stranded above the header is reported."""
    group = _cells.named_group(table.name)
    for number, cells in enumerate(table.rows[: max(mapping.first_row - 1, 0)], start=1):
        entry = Entry(sheet, number, cells, mapping)
        if is_header(cells):
            continue
        group = _cells.named_group(_line(entry)) or group
        if looks_like_person(entry.name_cell.name) and has_known_name(_line(entry)):
            contents.warnings.append(RosterProblem("skipped_row", sheet, number, details={"text": _line(entry)}))
    return group


def _candidates(table: Table, mapping: ColumnMapping, sheet: str, *, follow_headers: bool) -> Iterator[Entry]:
    mappings: dict[tuple[str, ...], ColumnMapping] = {}
    for index, cells in enumerate(table.rows):
        if index + 1 < mapping.first_row or not any(cells):
            continue
        if not _is_repeated_header(cells):
            yield Entry(sheet, index + 1, cells, mapping)
        elif follow_headers and sum(map(bool, cells)) > 1:
            if cells not in mappings:
                found = by_header(table.rows, index).mapping
                mappings[cells] = replace(found, first_row=found.first_row - index)
            mapping = replace(mappings[cells], first_row=mappings[cells].first_row + index)


def _is_repeated_header(cells: tuple[str, ...]) -> bool:
    # The first test is only a short cut: nearly every student's row fails it.
    return not any("@" in cell or cell.isdigit() for cell in cells[:4]) and is_header(cells)


def _line(entry: Entry) -> str:
    return " ".join(filter(None, entry.cells))


def _has_marks_of_student(entry: Entry) -> bool:
    """Whether the row has a number in the list, a record book, an address, or a group beside a name."""
    name = entry.name_cell
    return (
        _is_numbered(entry)
        or (name.is_numbered and not is_paperwork(name.name))
        or (bool(name.extras) and has_known_name(name.name))
        or "@" in entry.cell(Field.EMAIL)
        or any(map(str.isdigit, entry.cell(Field.RECORD_BOOK) + entry.cell(Field.CANVAS_ID)))
        or (bool(name.name) and _cells.is_group(entry.cell(Field.GROUP)))
    )


def _is_blank_form(entry: Entry) -> bool:
    """A numbered row left empty, a rule, or the row under a header that numbers its columns."""
    filled = [cell for cell in entry.cells if cell.strip("-–—_=+:|` ")]
    numbers_the_columns = len(filled) > 1 and filled == [str(number + 1) for number in range(len(filled))]
    only_a_number = len(filled) == 1 and _cells.is_ordinal(filled[0]) and not entry.cell(Field.RECORD_BOOK)
    return not filled or numbers_the_columns or only_a_number


def _is_student(entry: Entry, *, is_marked: bool, is_above: bool) -> bool:
    name, line = entry.name_cell.name, _line(entry)
    if is_caption(line) or is_caption(name):
        return (
            is_marked
            and has_known_name(name + " " + entry.cell(Field.GIVEN_NAMES))
            and _cells.is_ordinal(entry.cells[0])
        )
    if is_marked:
        return bool(name) or not is_paperwork(line)
    if is_paperwork(line):
        return False
    if not name:
        return bool(entry.value(Field.GIVEN_NAMES))
    whole_name = f"{name} {entry.cell(Field.GIVEN_NAMES)}".strip()
    if is_above and is_spelt_as_name(whole_name) and not has_known_name(whole_name):
        return False
    if looks_like_person(whole_name) or (has_known_name(whole_name) and ":" not in name):
        return True
    # Anything else is a sentence if it has several words, and otherwise an odd name that the preview will point out.
    return " " not in name and not name.endswith(":") and not name[0].isdigit()


def _fill_groups_down(contents: SheetContents, sheet: str) -> None:
    """A group's cell merged down its students is read as filled on the first row alone."""
    named = [entry.student.group for entry in contents.entries if entry.cell(Field.GROUP)]
    is_merged = len(set(named)) == len(named) < len(contents.entries) / 2
    if not (named and is_merged and contents.entries[0].cell(Field.GROUP)):
        return
    group = ""
    for entry in contents.entries:
        group = entry.student.group if entry.cell(Field.GROUP) else group
        entry.student = replace(entry.student, group=group)
    contents.warnings.append(RosterProblem("filled_groups", sheet))
