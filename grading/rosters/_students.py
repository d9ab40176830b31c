"""One row of a table to one student, with what is wrong with it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grading.rosters import _cells
from grading.rosters._group_titles import GroupTitle
from grading.rosters._lines import NameCell, read_name_cell
from grading.rosters._people import has_known_name, is_spelt_as_name, split_name
from grading.rosters.mapping import NAME_FIELDS, ColumnMapping, Field
from grading.rosters.problems import RosterProblem
from grading.rosters.rows import MAX_LENGTHS, RosterRow
from grading.spreadsheets.problems import TableProblem

_LOST_LETTERS = re.compile(r"\ufffd|\?\?|\?[^\W\d_]|[а-яґєії]\?|(?:[РС][^\sА-яҐЄІЇґєії'.-].?.?){3}|(?:[ÐÑ].){3}")
_MIXED_SCRIPTS = re.compile(r"[a-z]'?[а-яґєіїё]|[а-яґєіїё]'?[a-z]", re.IGNORECASE)
_MAY_BE_DATE = re.compile(r"\d\d?[.-][^\W\d_]{3}|[^\W\d_]{3}\.\d\d|[0-3]?\d([./])[01]?\d\1\d\d")
_GROUP_LIST = re.compile(r"[,;] ?(?:and )?| and ")
_GROUP_WORD = re.compile(r"^(?:груп+а|гр\.|group) ?(?=\w+ ?-? ?\d|\d{3})", re.IGNORECASE)


@dataclass(eq=False)
class Entry:
    """A student's row being read, and the place it came from."""

    sheet: str
    number: int
    cells: Sequence[str]
    mapping: ColumnMapping
    headings: Sequence[str] = ()
    title: GroupTitle | None = None
    """The group under whose title the row stands."""
    groups: Sequence[str] = ()
    """Those that the row itself names. The student's own is chosen once the whole list is read."""
    remarks: Sequence[str] = ()
    doubt: TableProblem | None = None
    student: RosterRow = field(default_factory=lambda: RosterRow(""))
    errors: list[TableProblem] = field(default_factory=list)
    warnings: list[TableProblem] = field(default_factory=list)

    def cell(self, name: Field) -> str:
        column = self.mapping.columns.get(name)
        return "" if column is None or column >= len(self.cells) else self.cells[column]

    def value(self, name: Field) -> str:
        return "" if _cells.is_placeholder(self.cell(name)) else self.cell(name)

    @cached_property
    def name_cell(self) -> NameCell:
        is_whole = Field.GIVEN_NAMES not in self.mapping.columns or not self.cell(Field.GIVEN_NAMES)
        text = self.cell(Field.FAMILY_NAME) or self.cell(Field.FULL_NAME)
        return read_name_cell(text, least_words=2 if is_whole else 1)

    @cached_property
    def line(self) -> str:
        return " ".join(filter(None, self.cells))

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    def problem(self, code: str, at: Field, **details: str | int) -> TableProblem:
        column = self.mapping.columns.get(at, self.mapping.name_column)
        return RosterProblem(code, self.sheet, self.number, None if column is None else column + 1, details)


def read_student(entry: Entry) -> None:
    """Fills in the entry's student, errors and warnings."""
    name_cell = entry.name_cell
    values = {name: entry.value(name) or name_cell.extras.get(name, "") for name in Field}
    family_name, given_names = _read_name(entry, name_cell)
    entry.groups = _read_groups(entry, values[Field.GROUP])
    entry.student = RosterRow(
        family_name=family_name,
        given_names=given_names,
        record_book=_read_record_book(entry, values[Field.RECORD_BOOK]),
        email=_read_email(entry, values[Field.EMAIL]),
        group=max(entry.groups, key=len, default=entry.title.name if entry.title else ""),
        canvas_id=_cells.plain_number(values[Field.CANVAS_ID]),
    )
    for name, limit in MAX_LENGTHS.items():
        if len(text := getattr(entry.student, name)) > limit:
            entry.errors.append(entry.problem("too_long", Field(name), text=text, limit=limit))


def _read_name(entry: Entry, name_cell: NameCell) -> tuple[str, str]:
    given_cell = read_name_cell(_given(entry.cell(Field.GIVEN_NAMES)), may_be_numbered=False, least_words=1)
    family_name, given_names = name_cell.name, given_cell.name
    # A column headed "Прізвище" often holds the whole name.
    is_whole = Field.GIVEN_NAMES not in entry.mapping.columns or (not given_names and has_known_name(family_name))
    if is_whole:
        family_name, given_names = split_name(family_name, given_first=entry.mapping.given_first)
    patronymic_cell = read_name_cell(entry.value(Field.PATRONYMIC), may_be_numbered=False, least_words=0)
    patronymic = patronymic_cell.name
    if not given_names.endswith(patronymic):
        given_names = f"{given_names} {patronymic}".strip()
    entry.remarks = [cell.remark for cell in (name_cell, given_cell, patronymic_cell) if cell.remark]
    for remark in entry.remarks:
        entry.warnings.append(entry.problem("dropped_remark", Field.FAMILY_NAME, text=remark))
    _check_name(entry, family_name, given_names)
    return family_name, given_names


def _given(cell: str) -> str:
    return cell if any(map(str.isalnum, cell)) or "?" in cell else ""


def _check_name(entry: Entry, family_name: str, given_names: str) -> None:
    full_name = f"{family_name} {given_names}".strip()
    if lost := next((name for name in NAME_FIELDS if _LOST_LETTERS.search(entry.cell(name))), None):
        entry.errors.append(entry.problem("lost_letters", lost, text=entry.cell(lost)))
    elif not family_name.strip("-_.? "):
        entry.errors.append(entry.problem("no_name", Field.FAMILY_NAME))
    elif re.fullmatch(r"[\d .,/-]+", family_name) or _cells.email_in(family_name) or _cells.is_spoilt(family_name):
        entry.errors.append(entry.problem("not_a_name", Field.FAMILY_NAME, text=family_name))
    elif _MIXED_SCRIPTS.search(full_name):
        entry.warnings.append(entry.problem("mixed_scripts", Field.FAMILY_NAME, text=full_name))
    elif not is_spelt_as_name(full_name) or not given_names or len(full_name.split()) > 5:
        entry.warnings.append(entry.problem("odd_name", Field.FAMILY_NAME, text=full_name))


def _read_record_book(entry: Entry, text: str) -> str:
    if _cells.is_spoilt(text):
        entry.errors.append(entry.problem("spoilt_number", Field.RECORD_BOOK, text=text))
    elif text and (not any(map(str.isdigit, text)) or _MAY_BE_DATE.fullmatch(text)):
        entry.warnings.append(entry.problem("odd_record_book", Field.RECORD_BOOK, text=text))
    return _cells.plain_number(text)


def _read_email(entry: Entry, text: str) -> str:
    address = _cells.email_in(text)
    is_canvas_login = Field.CANVAS_ID in entry.mapping.columns and "@" not in text
    if text and not address and not is_canvas_login:
        entry.errors.append(entry.problem("bad_email", Field.EMAIL, text=text))
        return text  # For the preview to show, and the instructor to correct.
    return address


def _read_groups(entry: Entry, text: str) -> list[str]:
    if _cells.is_spoilt(text):
        entry.errors.append(entry.problem("spoilt_number", Field.GROUP, text=text))
    elif _LOST_LETTERS.search(text):
        entry.errors.append(entry.problem("lost_letters", Field.GROUP, text=text))
    # Moodle and Canvas put all of a student's groups in one cell.
    names = (_cells.plain_number(_GROUP_WORD.sub("", name)) for name in _GROUP_LIST.split(text))
    return list(filter(None, names))
