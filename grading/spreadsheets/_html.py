"""HTML tables, which Moodle offers and which many university systems hand out under the name `.xls`."""

import re
from html.parser import HTMLParser

from grading.spreadsheets.limits import MAX_COLUMNS, MAX_ROWS
from grading.spreadsheets.problems import too_many_cells

_DOCUMENT = re.compile(r"\s*<(?:!doctype|html|\?xml|table|meta|head|body)\b", re.IGNORECASE)


def is_markup(text: str) -> bool:
    return bool(_DOCUMENT.match(text))


def html_rows(text: str) -> list[list[str]]:
    parser = _TableParser()
    parser.feed(text)
    return parser.rows


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._cell: int | None = None
        self._covered_until: dict[int, int] = {}  # Column: the last row that a cell from above reaches.

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self._cell = None
        elif tag in {"td", "th"} and self.rows:
            self._open_cell(_span(dict(attrs).get("rowspan")), _span(dict(attrs).get("colspan")))
        elif tag in {"br", "p", "div"}:
            self.handle_data(" ")
        if len(self.rows) > MAX_ROWS or (self.rows and len(self.rows[-1]) > MAX_COLUMNS):
            raise too_many_cells()

    def handle_endtag(self, tag: str) -> None:
        if tag in {"td", "th", "tr", "table"}:
            self._cell = None

    def handle_data(self, data: str) -> None:
        if self._cell is not None:
            self.rows[-1][self._cell] += data

    def _open_cell(self, height: int, width: int) -> None:
        row = self.rows[-1]
        while self._covered_until.get(len(row), 0) >= len(self.rows):
            row.append("")
        self._cell = len(row)
        row.extend([""] * width)
        self._covered_until.update(dict.fromkeys(range(self._cell, len(row)), len(self.rows) + height - 1))


def _span(value: str | None) -> int:
    return int(value) if value and re.fullmatch(r"[1-9][0-9]{0,3}", value) else 1
