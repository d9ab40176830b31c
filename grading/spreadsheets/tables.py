"""A file or pasted text to tables of clean text cells. Nothing here is particular to class lists."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from grading.spreadsheets._decoding import decode
from grading.spreadsheets._delimited import find_separator, split_rows
from grading.spreadsheets._html import html_rows, is_markup
from grading.spreadsheets._workbooks import is_workbook, read_sheets
from grading.spreadsheets.limits import MAX_BYTES, MAX_CELLS, MAX_MEGABYTES
from grading.spreadsheets.problems import TableProblem, UnreadableError, too_many_cells

__all__ = ["Table", "read_tables"]

_OTHER_DOCUMENTS = (b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"Rar!", b"7z\xbc\xaf")
_JSON = re.compile(r'\s*[\[{]\s*[\[{"]')
_INVISIBLE = re.compile(
    r"(?!(?<=[^\w\s])\u200d\S)[\x00-\x08\x0e-\x1b\x7f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
)
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"|\'([\d=+@-][^\']*)')  # How CSV writers stop Excel from converting a value.


@dataclass(frozen=True, slots=True)
class Table:
    """One sheet. Its rows are equally long and start at A1, empty ones included, as the user sees them."""

    rows: tuple[tuple[str, ...], ...]
    name: str = ""  # Only a workbook's sheets have names.
    warnings: tuple[TableProblem, ...] = ()

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0


def read_tables(source: bytes | str) -> tuple[Table, ...]:
    """The non-empty sheets of a CSV, XLSX, XLS, ODS or HTML file, or of pasted text; or an `UnreadableError`.

    The format is told from the contents, never from a file name. A workbook's numbers come with a decimal point.
    """
    if len(source) > MAX_BYTES:
        raise UnreadableError("too_large", limit=MAX_MEGABYTES)
    if isinstance(source, str):
        tables = [_table(_text_rows(source))]
    elif is_workbook(source):
        tables = [_table(rows, name=_clean(name)) for name, rows in read_sheets(source)]
    elif source.startswith(_OTHER_DOCUMENTS):
        raise UnreadableError("not_a_table")
    else:
        text, warnings = decode(source)
        tables = [_table(_text_rows(text), warnings=warnings)]
    if not any(table.rows for table in tables):
        raise UnreadableError("empty")
    return tuple(table for table in tables if table.rows)


def _text_rows(text: str) -> list[list[str]]:
    if is_markup(text) and (rows := html_rows(text)):
        return rows
    if is_markup(text) or _JSON.match(text):
        raise UnreadableError("not_a_table")
    return split_rows(text)


def _table(raw_rows: list[list[str]], *, name: str = "", warnings: Sequence[TableProblem] = ()) -> Table:
    rows = [_trimmed(row) for row in _unpacked(raw_rows)]
    while rows and not rows[-1]:
        rows.pop()
    width = max(map(len, rows), default=0)
    if width * len(rows) > MAX_CELLS:
        raise too_many_cells()
    return Table(tuple((*row, *[""] * (width - len(row))) for row in rows), name, tuple(warnings))


def _unpacked(rows: list[list[str]]) -> list[list[str]]:
    """Splits again a CSV file that a spreadsheet opened with the wrong separator and saved as one column."""
    if any(any(row[1:]) for row in rows):
        return rows
    text = "\n".join(" ".join(row[0].splitlines()) if row else "" for row in rows)
    return split_rows(text) if find_separator(text) else rows


def _trimmed(row: list[str]) -> list[str]:
    while row and not row[-1].strip():
        row.pop()
    cells = [_clean(cell) for cell in row]
    return cells if any(cells) else []


def _clean(cell: str) -> str:
    cell = " ".join(unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", _INVISIBLE.sub("", cell))).split())
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return (kept[1] or kept[2] or "").strip() if kept else cell
