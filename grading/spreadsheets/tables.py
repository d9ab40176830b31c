"""A file or pasted text to tables of clean text cells. Nothing here is particular to class lists."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from grading.spreadsheets._decoding import decode
from grading.spreadsheets._delimited import find_separator, split_rows
from grading.spreadsheets._html import html_sheet, is_markup
from grading.spreadsheets.documents.reading import is_document, read_sheets
from grading.spreadsheets.limits import MAX_BYTES, MAX_CELLS, MAX_MEGABYTES
from grading.spreadsheets.problems import TableProblem, UnreadableError, too_many_cells
from grading.spreadsheets.sheets import Place, Sheet

__all__ = ["Looks", "Table", "read_tables"]

_OTHER_DOCUMENTS = (b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"Rar!", b"7z\xbc\xaf")
_JSON = re.compile(r'\s*[\[{]\s*[\[{"]')
_INVISIBLE = re.compile(
    r"(?!(?<=[^\w\s])\u200d\S)[\x00-\x08\x0e-\x1b\x7f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
)
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"|\'([\d=+@-][^\']*)')  # How CSV writers stop Excel from converting a value.


@dataclass(frozen=True, slots=True)
class Looks:
    """What a document shows of its cells that their text does not say. Rows and columns count from 0."""

    decimals: frozenset[Place] = frozenset()
    """Cells that hold a fraction as a number. Their point is surely a decimal mark, which that of typed text is not."""
    rounded: Mapping[Place, str] = field(default_factory=dict)
    """What a cell shows, where that has fewer figures than it holds."""
    struck: frozenset[Place] = frozenset()
    merged: tuple[tuple[int, ...], ...] = ()
    """The top row, left column, bottom row and right column of each merged cell."""
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()

    @classmethod
    def of(cls, **lists: Iterable[Any]) -> "Looks":
        """From plain lists, as `record` and the parsers give them."""
        return cls(
            frozenset((row, column) for row, column in lists.get("decimals", ())),
            {(row, column): text for row, column, text in lists.get("rounded", ())},
            frozenset((row, column) for row, column in lists.get("struck", ())),
            tuple(map(tuple, lists.get("merged", ()))),
            frozenset(lists.get("hidden_rows", ())),
            frozenset(lists.get("hidden_columns", ())),
        )

    @property
    def record(self) -> dict[str, list[Any]]:
        lists = {name: sorted(getattr(self, name)) for name in self.__slots__}
        return lists | {"rounded": [(*place, text) for place, text in self.rounded.items()]}


@dataclass(frozen=True, slots=True)
class Table:
    """One sheet. Its rows are equally long and start at A1, empty ones included, as the user sees them.

    A workbook's number has every figure that the cell holds, a decimal point, and whatever its format adds: `75%`,
    `007`, `2.5 см`. A date is written `2026-12-01`.
    """

    rows: tuple[tuple[str, ...], ...]
    name: str = ""  # Text has none.
    warnings: tuple[TableProblem, ...] = ()
    encoding: str = ""  # Of a text file.
    separator: str = ""  # Of text that has one.
    looks: Looks = field(default_factory=Looks)

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    def unmerged(self) -> list[list[str]]:
        """The rows, with the text of each merged cell in every place that it covers."""
        rows = [list(row) for row in self.rows]
        room = MAX_CELLS  # Merged cells that overlap could otherwise keep this busy for ever.
        for top, left, bottom, right in self.looks.merged:
            if top < len(rows) and left < self.width and room > 0:
                for row in rows[top : bottom + 1]:
                    row[left : right + 1] = [cell or self.rows[top][left] for cell in row[left : right + 1]]
                    room -= right + 1 - left
        return rows


def read_tables(source: bytes | str, *, of_numbers: bool = False) -> tuple[Table, ...]:
    """The non-empty sheets of a CSV, XLSX, XLS, ODS, DOCX, ODT or HTML file, or of pasted text.

    The format is told from the contents, never from a file name. In a table `of_numbers`, commas that may all be
    decimal ones separate nothing. Raises `UnreadableError`.
    """
    if len(source) > MAX_BYTES:
        raise UnreadableError("too_large", limit=MAX_MEGABYTES)
    encoding = ""
    warnings: list[TableProblem] = []
    if isinstance(source, str):
        sheets = [_text_sheet(source, of_numbers)]
    elif is_document(source):
        sheets = read_sheets(source)
    elif source.startswith(_OTHER_DOCUMENTS):
        raise UnreadableError("not_a_table")
    else:
        text, encoding, warnings = decode(source)
        sheets = [_text_sheet(text, of_numbers)]
    if len(sheets) > 1:
        for number, sheet in enumerate(sheets, start=1):
            sheet.name = sheet.name or _("Table %(number)d") % {"number": number}
    tables = [_table(_unpacked(sheet, of_numbers), encoding, warnings) for sheet in sheets]
    if not any(table.rows for table in tables):
        raise UnreadableError("empty")
    return tuple(table for table in tables if table.rows)


def _text_sheet(text: str, of_numbers: bool) -> Sheet:
    if is_markup(text) and (sheet := html_sheet(text)).rows:
        return sheet
    if is_markup(text) or _JSON.match(text):
        raise UnreadableError("not_a_table")
    return split_rows(text, of_numbers=of_numbers)


def _table(sheet: Sheet, encoding: str, warnings: Sequence[TableProblem]) -> Table:
    rows = [_trimmed(row) for row in sheet.rows]
    while rows and not rows[-1]:
        rows.pop()
    width = max(map(len, rows), default=0)
    if width * len(rows) > MAX_CELLS:
        raise too_many_cells()
    name = _clean(sheet.name)
    if sheet.is_formatting_lost:
        warnings = [*warnings, TableProblem("formatting_lost", name)]
    even_rows = tuple((*row, *[""] * (width - len(row))) for row in rows)
    looks = Looks.of(**{kind: getattr(sheet, kind) for kind in Looks.__slots__})
    return Table(even_rows, name, tuple(warnings), encoding, sheet.separator, looks)


def _unpacked(sheet: Sheet, of_numbers: bool) -> Sheet:
    """Splits again a CSV file that a spreadsheet opened with the wrong separator and saved as one column."""
    if any(any(row[1:]) for row in sheet.rows):
        return sheet
    text = "\n".join(" ".join(row[0].splitlines()) if row else "" for row in sheet.rows)
    if find_separator(text, of_numbers=of_numbers):
        split = split_rows(text, of_numbers=of_numbers)
        sheet.rows, sheet.separator = split.rows, split.separator
        sheet.struck = [(row, column) for row, _ in sheet.struck for column in range(max(map(len, split.rows)))]
    return sheet


def _trimmed(row: list[str]) -> list[str]:
    while row and not row[-1].strip():
        row.pop()
    cells = [_clean(cell) for cell in row]
    return cells if any(cells) else []


def _clean(cell: str) -> str:
    cell = " ".join(unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", _INVISIBLE.sub("", cell))).split())
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return (kept[1] or kept[2] or "").strip() if kept else cell
