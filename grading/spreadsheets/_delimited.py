"""Text to rows of cells, whatever separates them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import dropwhile, islice

from grading.spreadsheets._broken_rows import mend
from grading.spreadsheets.limits import MAX_COLUMNS, MAX_ROWS
from grading.spreadsheets.problems import UnreadableError, too_many_cells
from grading.spreadsheets.sheets import Sheet

_SEPARATORS = "\t;|,"  # In order of trust: a comma also stands in names and numbers.
_DECLARATION = re.compile(r'"?sep=(.)"?[;,\t ]*(?=\n|$)', re.IGNORECASE)
_LINE_END = re.compile(r"\r\r\n|\r\n|[\r\x0c\x85\u2028\u2029]")
_GAP = re.compile(r" {2,}")
# A comma that no number or heading can hold: those in `0,5` and `d, мм` may belong to one cell.
_SEPARATING_COMMA = re.compile(r'[^\d\s],[^\s]|",|,"|\d,[^\d\s]|^,|\d,\d+[,.]\d|\d\.\d+,\d|\d, \d', re.MULTILINE)
_SAMPLE_CHARACTERS = 20_000
_SAMPLE_ROWS = 200
_END = "\uffff"  # A row of its own after the text, unless an open quotation mark swallows it.


def split_rows(text: str, *, of_numbers: bool) -> Sheet:
    text = _LINE_END.sub("\n", text).lstrip("\ufeff")
    # A spreadsheet may save a million empty rows under a short list.
    content_end = text.find("\n", len(text.rstrip(_SEPARATORS + " \n")))
    text = text if content_end < 0 else text[:content_end]
    if text.count("\n") >= MAX_ROWS:
        raise too_many_cells()
    if declared := _DECLARATION.match(text):
        return Sheet(rows=_parse(text[declared.end() :], declared[1]), separator=declared[1])
    if separator := find_separator(text, of_numbers=of_numbers):
        rows = _parse(text, separator)
        return Sheet(rows=mend(rows) if separator == "\t" else rows, separator=separator)
    return Sheet(rows=_aligned_rows(text) or _parse(text, "\t"))


def find_separator(text: str, *, of_numbers: bool) -> str | None:
    """The separator that cuts the most rows into the same number of cells."""
    candidates = [separator for separator in _SEPARATORS if separator in text]
    if of_numbers and "," in candidates and not _commas_separate(text[:_SAMPLE_CHARACTERS]):
        candidates.remove(",")
    if ":" in text and _colons_separate(text[:_SAMPLE_CHARACTERS]):
        candidates.append(":")
    shares = {separator: _even_share(text, separator) for separator in candidates}
    best = max(shares.values(), default=0)
    return next((separator for separator, share in shares.items() if share >= max(0.7 * best, 0.25)), None)


def _commas_separate(text: str) -> bool:
    if any(sum(separator in line for line in text.split("\n")) > text.count("\n") / 2 for separator in "\t;"):
        return False
    below_title = dropwhile(lambda line: "," not in line, text.split("\n"))
    lines = [line for line in below_title if re.search(r"\d", line)]
    # `d,мм` above whole numbers is a heading with its unit.
    is_in_every_row = sum("," in line for line in lines) >= 0.6 * len(lines)
    return is_in_every_row and bool(_SEPARATING_COMMA.search(text))


def _colons_separate(text: str) -> bool:
    """Moodle offers the colon. Times and labels hold it too, so it counts only under a heading of three words."""
    try:
        heading = next((row for row in _reader(text, ":") if any(row)), [])
    except csv.Error:
        return False
    return len(heading) > 2 and all(cell and not cell[0].isdigit() for cell in heading)


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != " ")


def _even_share(text: str, separator: str) -> float:
    try:
        rows = list(islice((row for row in _reader(text, separator) if "".join(row).strip()), _SAMPLE_ROWS))
    except csv.Error:
        return 0
    # A tab that only indents or trails a line separates nothing.
    widths = Counter(len(row) for row in rows if len(row) > 1 and (separator != "\t" or "\t" in "\t".join(row).strip()))
    if not widths:
        return 0
    # Rows that leave off their empty last cells are uneven, yet they do speak for the separator.
    return (max(widths.values()) + widths.total()) / (2 * len(rows))


def _parse(text: str, separator: str) -> list[list[str]]:
    if separator == "\t" and not _even_share(text, separator):
        text = text.replace("\t", " ")
    rows: list[list[str]] = []
    try:
        for row in _reader(f"{text}\n{_END}", separator):
            if any(row[MAX_COLUMNS:]):
                raise too_many_cells()
            rows.append(row[:MAX_COLUMNS])
    except csv.Error as error:
        raise UnreadableError("open_quote" if '"' in text else "not_a_table", row=len(rows) + 1) from error
    if rows[-1] != [_END]:
        raise UnreadableError("open_quote", row=len(rows))
    _refuse_swallowed_rows(rows, separator)
    return rows[:-1]


def _refuse_swallowed_rows(rows: list[list[str]], separator: str) -> None:
    """Two stray quotation marks on different lines make one cell of everything between them."""
    separators_in_a_row = max(map(len, rows)) - 1
    for number, row in enumerate(rows, start=1):
        if any(
            "\n" in cell and cell.count(separator) >= max(separators_in_a_row, 3 if separator == "," else 1)
            for cell in row
        ):
            raise UnreadableError("open_quote", row=number)


def _aligned_rows(text: str) -> list[list[str]] | None:
    """Columns lined up with spaces, as in text copied from a PDF."""
    rows = [_GAP.split(line.strip(), MAX_COLUMNS) for line in text.split("\n")]
    widths = [len(row) for row in rows if len(row) > 1]
    is_even = len(set(widths)) == 1 and len(widths) > 0.7 * sum(map(any, rows))
    return rows if is_even else None
