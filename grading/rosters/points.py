"""Points copied from a spreadsheet, matched to students by record book, address or name, and never by position."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal

from grading.rosters import _cells
from grading.rosters._detection import detect
from grading.rosters._headers import heading_field
from grading.rosters._sheets import read_sheet
from grading.rosters._students import Entry
from grading.rosters.mapping import ColumnMapping, Field
from grading.rosters.matching import Identity, Person, candidates
from grading.rosters.names import name_key
from grading.rosters.problems import RosterProblem
from grading.rosters.rows import RosterRow
from grading.spreadsheets.problems import TableProblem, column_letter
from grading.spreadsheets.tables import Table

__all__ = ["PastedPoints", "read_points"]

_POINTS = re.compile(
    r"(?P<number>[-+]?(?:\d{1,9}(?:[.,]\d*)?|[.,]\d+)(?:e[-+]\d\d)?)"
    r" ?(?:(?P<percent>%)|(?:/|з|із|из|of) ?(?P<out_of>\d{1,9}(?:[.,]\d+)?))?(?: ?(?:б\.?|бал\w*|pts?\.?|points?))?",
    re.IGNORECASE,
)
_NOT_POINTS = re.compile(r"№|#|n$|no\.?$|номер|варіант|вариант|variant|курс$|last downl|останні завант", re.IGNORECASE)
_TRAILING_POINTS = re.compile(r"(.*?[^\W\d_]\.?)(?::| [-–—])? (-?\d[\d.,/%]*)")
_LONGEST_LINE = 300
_HUNDREDTH = Decimal("0.01")


@dataclass(slots=True)
class PastedPoints:
    """With errors, none of the points may be stored."""

    points: dict[int, Decimal] = field(default_factory=dict)
    """By the student's index. A student whose cell is empty is absent."""
    errors: list[TableProblem] = field(default_factory=list)
    warnings: list[TableProblem] = field(default_factory=list)
    columns: list[tuple[int, str]] = field(default_factory=list)
    """The index and the heading of each column that may hold the points."""
    column: int | None = None


def read_points(
    tables: Sequence[Table], students: Sequence[Person], maximum: Decimal, title: str = "", column: int | None = None
) -> PastedPoints:
    """Of several columns of numbers, `column` is read, or else the one headed `title`, or else the user is asked."""
    result = PastedPoints()
    tables = [_with_points_apart(table) if table.width == 1 else table for table in tables]
    sheets = [(table, _entries(table, students, table.name if len(tables) > 1 else "")) for table in tables]
    sheets = [(table, entries) for table, entries in sheets if entries]
    if not sheets:
        result.errors.append(RosterProblem("no_names"))
        return result
    offered = [_columns_of_numbers(table, entries) for table, entries in sheets]
    result.columns = list(next(filter(None, offered), {}).items())
    result.column = _chosen_column(dict(result.columns), title, column)
    if result.column is None:
        result.errors.append(RosterProblem("which_column" if result.columns else "no_points"))
        return result
    heading = dict(result.columns)[result.column]
    sources: dict[int, Entry] = {}
    for (table, entries), columns in zip(sheets, offered, strict=True):
        # Another sheet may have the same column in another place.
        same = [index for index, text in columns.items() if text == heading or len(columns) == len(result.columns) == 1]
        if same:
            index = result.column if result.column in same else same[0]
            _read_column(table, entries, index, students, maximum, sources, result)
            result.warnings.extend(_points_of_nobody(table, entries, index))
        else:
            result.warnings.append(RosterProblem("no_points", entries[0].sheet))
    return result


def _with_points_apart(table: Table) -> Table:
    """Lines such as `Гайдай Тарас — 7,5`, as typed in a message."""
    lines = (_TRAILING_POINTS.fullmatch(row[0][:_LONGEST_LINE]) or {1: row[0], 2: ""} for row in table.rows)
    return replace(table, rows=tuple((line[1], line[2]) for line in lines))


def _entries(table: Table, students: Sequence[Person], sheet: str) -> list[Entry]:
    """The rows that name somebody. A column is taken for record books or addresses if it holds the students' own."""
    identifiers = _identifier_columns(table, students)
    found = detect(table.rows)
    if found and (not identifiers or found.headings or _names_students(table, found.mapping, students)):
        mapping = found.mapping
        if not found.headings:  # Points could pass for record books.
            names = {name: at for name, at in mapping.columns.items() if name is not Field.RECORD_BOOK}
            mapping = replace(mapping, columns=names | identifiers)
        return read_sheet(table, mapping, sheet=sheet, follow_headers=False).entries
    entries = []
    for number, cells in enumerate(table.rows, start=1):
        entry = Entry(sheet, number, cells, ColumnMapping(identifiers))
        book, email = _cells.plain_number(entry.cell(Field.RECORD_BOOK)), _cells.email_in(entry.cell(Field.EMAIL))
        if email or any(map(str.isdigit, book)):
            entry.student = RosterRow("", record_book=book, email=email)
            entries.append(entry)
    return entries


def _names_students(table: Table, mapping: ColumnMapping, students: Sequence[Person]) -> bool:
    families = {name_key(student.family_name) for student in students}
    return any(families & set(name_key(row[mapping.name_column or 0]).split()) for row in table.rows)


def _identifier_columns(table: Table, students: Sequence[Person]) -> dict[Field, int]:
    books = {Identity.of(student).record_book for student in students} - {""}
    written = {student.record_book for student in students}
    columns: dict[Field, int] = {}
    for index, column in enumerate(zip(*table.rows, strict=True)):
        cells = [cell for cell in column if cell]
        is_headed = any(heading_field(cell) is Field.RECORD_BOOK for cell in cells[:3])
        # A bare 7 may be a row's number or its points, though somebody's record book is 007.
        sure = [cell for cell in cells if is_headed or len(cell) > 3 or (cell in written and cell[0] == "0")]
        known = books & {Identity.of(RosterRow("", "", _cells.plain_number(cell))).record_book for cell in sure}
        if cells and sum(bool(_cells.email_in(cell)) for cell in cells) >= len(cells) / 2:
            columns.setdefault(Field.EMAIL, index)
        elif known and (is_headed or len(known) >= len(cells) / 2):
            columns.setdefault(Field.RECORD_BOOK, index)
    return columns


def _columns_of_numbers(table: Table, entries: Sequence[Entry]) -> dict[int, str]:
    mapping = entries[0].mapping
    above = table.rows[: entries[0].number - 1]
    headings = entries[0].headings or next((row for row in reversed(above) if sum(map(bool, row)) > 1), ())
    columns = {}
    for index in range(table.width):
        cells = [entry.cells[index] for entry in entries if entry.cells[index]]
        heading = headings[index] if headings else ""
        is_numbering = index < min(mapping.columns.values()) and not heading and all(map(_cells.is_ordinal, cells))
        is_taken = index in mapping.columns.values() or is_numbering or _NOT_POINTS.match(heading)
        if not is_taken and any(map(_POINTS.fullmatch, cells)):
            columns[index] = heading or f"{column_letter(index + 1)}: {cells[0]}"
    return columns


def _chosen_column(columns: dict[int, str], title: str, wanted: int | None) -> int | None:
    if wanted in columns:
        return wanted
    titled = [index for index, heading in columns.items() if name_key(heading) == name_key(title)]
    fitting = titled or list(columns)
    return fitting[0] if len(fitting) == 1 else None


def _read_column(
    table: Table,
    entries: Sequence[Entry],
    column: int,
    students: Sequence[Person],
    maximum: Decimal,
    sources: dict[int, Entry],
    result: PastedPoints,
) -> None:
    for entry, fitting in zip(entries, candidates([entry.student for entry in entries], students), strict=True):
        cell, who = entry.cells[column], entry.student

        def problem(code: str, entry: Entry = entry, **details: str | int) -> TableProblem:
            return RosterProblem(code, entry.sheet, entry.number, column + 1, details)

        name = " ".join(filter(None, (who.full_name, who.record_book, who.email)))
        if _cells.is_placeholder(cell):
            continue
        if entry.doubt and (entry.doubt.code != "skipped_row" or not fitting):
            result.warnings.append(entry.doubt)
        elif not fitting:
            result.warnings.append(problem("unknown_student", text=name))
        elif len(fitting) > 1:
            result.errors.append(problem("unclear_student", text=name))
        elif not any(map(str.isdigit, cell)):
            result.warnings.append(problem("absent_mark", text=cell, name=name))
        elif (points := _points_in(cell, maximum)) is None:
            result.errors.append(problem("not_points", text=cell))
        elif not 0 <= points <= maximum:
            result.errors.append(problem("points_outside", text=cell, limit=f"{maximum.normalize():f}"))
        elif result.points.setdefault(fitting[0], points) != points:
            result.errors.append(problem("student_twice", text=name, other=sources[fitting[0]].number))
        else:
            sources[fitting[0]] = entry
            if shown := table.looks.rounded.get((entry.number - 1, column)):
                result.warnings.append(problem("rounded_points", text=f"{points.normalize():f}", other=shown))


def _points_of_nobody(table: Table, entries: Sequence[Entry], column: int) -> Iterator[TableProblem]:
    """Rows whose points were not read: the student is named unlike the rest, or the points are in the name's cell."""
    read = {entry.number for entry in entries if entry.cells[column]}
    for number, cells in enumerate(table.rows, start=1):
        if number in read or cells == entries[0].headings:
            continue
        line = " ".join(filter(None, cells))[:_LONGEST_LINE]
        if _POINTS.fullmatch(cells[column]) or (
            number >= entries[0].number and line in cells and _TRAILING_POINTS.fullmatch(line)
        ):
            yield RosterProblem("skipped_row", entries[0].sheet, number, details={"text": line})


def _points_in(cell: str, maximum: Decimal) -> Decimal | None:
    """`7,5`, `75%` of the maximum, or `15/20` where 20 is the maximum. Any other fraction may be two marks."""
    found = _POINTS.fullmatch(_cells.plain_dashes(cell))
    if not found or (found["out_of"] and Decimal(found["out_of"].replace(",", ".")) != maximum):
        return None
    number = Decimal(found["number"].replace(",", "."))
    points = number * maximum / 100 if found["percent"] else number
    return points.quantize(_HUNDREDTH, ROUND_HALF_UP) if abs(points) < 10**9 else points
