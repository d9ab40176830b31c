"""Walking down one table: which rows are students, and which are titles, headers, sub-headings and signatures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from grading.rosters import _cells, _group_titles
from grading.rosters._absence import doubt_about, says_left
from grading.rosters._detection import by_header, is_header
from grading.rosters._group_titles import GroupTitle
from grading.rosters._lines import is_about_students, is_caption, is_paperwork
from grading.rosters._people import has_known_name, has_signs_of_person, is_spelt_as_name, looks_like_person
from grading.rosters._students import Entry, read_student
from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.problems import RosterProblem
from grading.spreadsheets.problems import TableProblem
from grading.spreadsheets.tables import Table

_LONGEST_FOOTER = 6
_USUAL = 0.6  # The share of a list's rows from which the others look out of place.


@dataclass(slots=True)
class SheetContents:
    entries: list[Entry] = field(default_factory=list)
    """With the doubtful ones, which the preview offers unticked."""
    warnings: list[TableProblem] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class _Shape:
    """What the students' rows of one table have in common. Rows are known by their numbers."""

    marked: set[int]
    footer: set[int]
    start: int
    are_wide: bool  # They fill several cells, or have marks.
    have_whole_names: bool
    are_capitals: bool
    are_numbered: bool


def read_sheet(table: Table, mapping: ColumnMapping, *, sheet: str, follow_headers: bool) -> SheetContents:
    """The students of a table. With `follow_headers`, a header further down may order the columns anew."""
    contents = SheetContents()
    title = _group_of_title(table, mapping, contents, sheet)
    candidates = list(_candidates(table, mapping, sheet, follow_headers=follow_headers))
    numbers = _group_numbers(candidates)
    candidates = [entry for entry in candidates if entry.number in numbers or not _is_blank_form(entry)]
    shape = _shape_of([entry for entry in candidates if entry.number not in numbers])
    sub_heading = table.name
    for entry in candidates:
        is_marked = entry.number in shape.marked
        if entry.number in numbers:
            title, sub_heading = GroupTitle(entry.line), ""
        elif not is_marked and (named := _group_of_row(entry)):
            title, sub_heading = named, entry.line
        elif _is_student(entry, shape):
            entry.title = title
            read_student(entry)
            entry.doubt = doubt_about(entry, table.looks, sub_heading)
            contents.entries.append(entry)
        else:
            if not has_known_name(entry.line):
                sub_heading = entry.line if says_left(entry.line) and not _is_total(entry.line) else table.name
            _leave_out(entry, title, contents)
    _fill_groups_down(table, contents, sheet)
    return contents


def _leave_out(entry: Entry, title: GroupTitle | None, contents: SheetContents) -> None:
    reason = RosterProblem("skipped_row", entry.sheet, entry.number, details={"text": entry.line})
    if is_spelt_as_name(entry.name_cell.name) and not is_caption(entry.line):
        entry.title, entry.doubt = title, reason
        read_student(entry)
        contents.entries.append(entry)
    else:
        contents.warnings.append(reason)


def _is_total(line: str) -> bool:
    return is_caption(line) or line[-1].isdigit()


def _header_above(table: Table, mapping: ColumnMapping) -> Sequence[str]:
    above = table.rows[max(mapping.first_row - 3, 0) : mapping.first_row - 1]
    return next(filter(is_header, reversed(above)), ())


def _shape_of(candidates: list[Entry]) -> _Shape:
    marked = {entry.number for entry in candidates if _has_marks_of_student(entry)}
    footer = _footer(candidates, marked)
    marked -= footer
    listed = [entry for entry in candidates if entry.number not in footer and not _is_official(entry.line)]
    wide = {entry.number for entry in listed if entry.filled > 1} | marked
    whole_names = {entry.number for entry in listed if " " in entry.line and looks_like_person(entry.line)}
    # The title ends at the first row that has a number, an address or a whole name, if such rows are usual.
    start = next((min(rows) for rows in (marked, whole_names) if len(rows) >= max(len(candidates) / 3, 1)), 0)
    least = max(_USUAL * len(listed), 2)
    are_capitals = sum(entry.line.isupper() for entry in listed) >= least
    are_numbered = sum(map(_is_numbered, listed)) >= least
    return _Shape(marked, footer, start, len(wide) >= least, len(whole_names) >= least, are_capitals, are_numbered)


def _footer(candidates: list[Entry], marked: set[int]) -> set[int]:
    """The rows from the first total or signature below a list: their names and figures are no students'."""
    numbered = [entry.number for entry in candidates if _is_numbered(entry) or entry.name_cell.is_numbered]
    if numbered:
        last = max(numbered)
    elif marked:
        last = max(marked)
    else:  # Nothing shows where a bare list ends, so only a signature near the bottom does.
        last = max((entry.number for entry in candidates[:-_LONGEST_FOOTER]), default=0)
    for index, (above, entry) in enumerate(pairwise(candidates), start=1):
        if entry.number <= last or _group_of_row(entry):
            continue
        if numbered:
            is_apart = entry.number > above.number + 1 and not _has_identifier(entry)
            begins = is_apart or _is_official(entry.line) or _has_words_for_number(entry)
        else:
            begins = is_paperwork(entry.line) and entry.line[0] != "(" and looks_like_person(above.name_cell.name)
        if begins and not any(map(_group_of_row, candidates[index:])):
            return {entry.number for entry in candidates[index:]}
    return set()


def _is_official(line: str) -> bool:
    return is_caption(line) or is_paperwork(line)


def _is_numbered(entry: Entry) -> bool:
    return any(map(_cells.is_ordinal, entry.cells[: entry.mapping.name_column]))


def _has_words_for_number(entry: Entry) -> bool:
    is_unmapped = bool(entry.mapping.name_column) and 0 not in entry.mapping.columns.values()
    return is_unmapped and any(map(str.isalpha, entry.cells[0])) and not _has_identifier(entry)


def _has_identifier(entry: Entry) -> bool:
    return "@" in entry.cell(Field.EMAIL) or _cells.is_record_book(entry.cell(Field.RECORD_BOOK))


def _group_of_row(entry: Entry) -> GroupTitle | None:
    """A code further to the right than names and groups belongs to the heading of some other column."""
    last = max(entry.mapping.name_column or 0, entry.mapping.columns.get(Field.GROUP, 0))
    is_placed = any(entry.cells[: last + 1]) or is_caption(entry.line)
    title = _group_titles.named_in(entry.cells) if is_placed else None
    # "Група ТЕ-21, куратор Іван Бойко" names a group, and "Бойко Іван, група ТЕ-21" a student.
    return None if title and has_known_name(entry.line.partition(title.code)[0]) else title


def _group_numbers(candidates: list[Entry]) -> set[int]:
    """The rows that hold only a group's number, such as 201. A list's own numbering would go on in the next row."""
    return {
        entry.number
        for entry, below in pairwise(candidates)
        if _cells.is_group_number(entry.line)
        and any(entry.cells[: (entry.mapping.name_column or 0) + 1])
        and not entry.cell(Field.RECORD_BOOK)
        and not below.line.startswith(str(int(entry.line) + 1))
        and any(map(str.isalpha, below.line))
    }


def _group_of_title(table: Table, mapping: ColumnMapping, contents: SheetContents, sheet: str) -> GroupTitle | None:
    """The group that the title or the sheet's name gives. A student stranded above the header is reported."""
    title = _group_titles.of_sheet(table.name)
    for number, cells in enumerate(table.rows[: max(mapping.first_row - 1, 0)], start=1):
        entry = Entry(sheet, number, cells, mapping)
        if is_header(cells):
            continue
        named = GroupTitle(entry.line) if _cells.is_group_number(entry.line) else _group_titles.named_in(cells)
        if named and not (title and title.code == named.code and title.tail):
            title = named
        if looks_like_person(entry.name_cell.name) and has_known_name(entry.line):
            contents.warnings.append(RosterProblem("skipped_row", sheet, number, details={"text": entry.line}))
    return title


def _candidates(table: Table, mapping: ColumnMapping, sheet: str, *, follow_headers: bool) -> Iterator[Entry]:
    mappings: dict[tuple[str, ...], ColumnMapping] = {}
    headings = _header_above(table, mapping)
    for index, cells in enumerate(table.rows):
        if index + 1 < mapping.first_row or not any(cells):
            continue
        if not _is_repeated_header(cells):
            yield Entry(sheet, index + 1, cells, mapping, headings)
        elif follow_headers and sum(map(bool, cells)) > 1:
            if cells not in mappings:
                found = by_header(table.rows, index).mapping
                mappings[cells] = replace(found, first_row=found.first_row - index)
            mapping = replace(mappings[cells], first_row=mappings[cells].first_row + index)
            headings = cells


def _is_repeated_header(cells: tuple[str, ...]) -> bool:
    # The first test is only a short cut: nearly every student's row fails it.
    return not any("@" in cell or cell.isdigit() for cell in cells[:4]) and is_header(cells)


def _has_marks_of_student(entry: Entry) -> bool:
    """Whether the row has a number in the list, a record book, an address, or a group beside a name."""
    name = entry.name_cell
    # Sections are numbered too: "1 підгрупа", "3. Activities".
    is_numbered_person = name.is_numbered and (entry.filled > 1 or entry.mapping.is_names_only)
    return (
        (_is_numbered(entry) and entry.filled > 1)
        or (is_numbered_person and not _is_official(name.name) and not _is_one_small_word(name.name))
        or (bool(name.extras) and has_known_name(name.name))
        or "@" in entry.cell(Field.EMAIL)
        or any(map(str.isdigit, entry.cell(Field.RECORD_BOOK) + entry.cell(Field.CANVAS_ID)))
        or (bool(name.name) and _cells.is_group(entry.cell(Field.GROUP)))
    )


def _is_one_small_word(text: str) -> bool:
    return text.islower() and " " not in text


def _is_blank_form(entry: Entry) -> bool:
    """A numbered row left empty, a rule, or the row under a header that numbers its columns."""
    filled = [cell for cell in entry.cells if cell.strip("-–—_=+:|` ")]
    numbers_the_columns = len(filled) > 1 and filled == [str(number + 1) for number in range(len(filled))]
    only_a_number = len(filled) == 1 and _cells.is_ordinal(filled[0]) and not entry.cell(Field.RECORD_BOOK)
    return not filled or numbers_the_columns or only_a_number


def _is_student(entry: Entry, shape: _Shape) -> bool:
    name, line = entry.name_cell.name, entry.line
    whole_name = f"{name} {entry.cell(Field.GIVEN_NAMES)}".strip()
    is_marked = entry.number in shape.marked
    if entry.number in shape.footer:
        return False
    if is_caption(line) or is_caption(name):
        return is_marked and has_known_name(whole_name) and _cells.is_ordinal(entry.cells[0])
    if is_marked:
        return bool(name) or not is_paperwork(line)
    if is_paperwork(line):
        return False
    if not name:
        return bool(entry.value(Field.GIVEN_NAMES))
    if entry.number < shape.start and is_spelt_as_name(whole_name) and not has_known_name(whole_name):
        return False
    # A row that lacks what the others have must show by its words that it is a person.
    if shape.are_wide and (entry.filled == 1 or " " not in whole_name):
        is_plain_name = len(whole_name.split()) > 1 and whole_name.istitle() and not is_about_students(whole_name)
        may_lack_details = is_plain_name and not (shape.are_numbered or entry.name_cell.is_numbered)
        return looks_like_person(whole_name) and (may_lack_details or has_signs_of_person(line))
    if shape.have_whole_names and (
        " " not in whole_name or (line.isupper() and not shape.are_capitals) or is_about_students(line)
    ):
        return has_signs_of_person(whole_name)
    if looks_like_person(whole_name) or (has_known_name(whole_name) and ":" not in name):
        return True
    # Anything else is a sentence if it has several words, and otherwise an odd name that the preview will point out.
    return " " not in name and not name.endswith(":") and not name[0].isdigit()


def _fill_groups_down(table: Table, contents: SheetContents, sheet: str) -> None:
    """A group's cell may be merged down its students. In text that leaves it filled on the first row alone."""
    entries = [entry for entry in contents.entries if Field.GROUP in entry.mapping.columns]
    named = [entry.cell(Field.GROUP) for entry in entries if entry.cell(Field.GROUP)]
    if not named or len(named) == len(entries):
        return
    unmerged = table.unmerged()
    is_named_once = len(set(named)) == len(named) < len(entries) / 2 and bool(entries[0].cell(Field.GROUP))
    above, is_guessed = entries[0], False
    for entry in entries:
        if entry.cell(Field.GROUP):
            above = entry
        elif unmerged[entry.number - 1][entry.mapping.columns[Field.GROUP]] == above.cell(Field.GROUP):
            entry.groups = above.groups
        elif is_named_once:
            entry.groups, is_guessed = above.groups, True
    if is_guessed:
        contents.warnings.append(RosterProblem("filled_groups", sheet))
