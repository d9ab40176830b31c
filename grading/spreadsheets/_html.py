"""HTML tables, which Moodle offers and which many university systems hand out under the name `.xls`."""

import re
from html.parser import HTMLParser

from grading.spreadsheets.limits import MAX_COLUMNS, MAX_ROWS
from grading.spreadsheets.problems import too_many_cells
from grading.spreadsheets.sheets import Sheet, lowered, raised

_DOCUMENT = re.compile(r"\s*<(?:!doctype|html|\?xml|table|meta|head|body)\b", re.IGNORECASE)
_POSITIONS = {"sup": raised, "sub": lowered}


def is_markup(text: str) -> bool:
    return bool(_DOCUMENT.match(text))


def html_sheet(text: str) -> Sheet:
    parser = _TableParser()
    parser.feed(text)
    return parser.sheet


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheet = Sheet()
        self._rows = self.sheet.rows
        self._cell: int | None = None
        self._position = ""
        self._is_row_struck = False
        self._covered_until: dict[int, int] = {}  # Column: the last row that a cell from above reaches.

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        style = (attributes.get("style") or "").replace(" ", "").lower()
        is_struck = tag in {"s", "strike", "del"} or "line-through" in style
        if tag == "tr":
            if "display:none" in style or "hidden" in attributes:
                self.sheet.hidden_rows.append(len(self._rows))
            self._rows.append([])
            self._cell, self._is_row_struck = None, is_struck
        elif tag in {"td", "th"} and self._rows:
            self._open_cell(_span(attributes.get("rowspan")), _span(attributes.get("colspan")))
        elif tag in {"br", "p", "div"}:
            self.handle_data(" ")
        elif tag in _POSITIONS:
            self._position = tag
        if self._cell is not None and (is_struck or self._is_row_struck):
            self.sheet.struck.append((len(self._rows) - 1, self._cell))
        if len(self._rows) > MAX_ROWS or (self._rows and len(self._rows[-1]) > MAX_COLUMNS):
            raise too_many_cells()

    def handle_endtag(self, tag: str) -> None:
        if tag in {"td", "th", "tr", "table"}:
            self._cell = None
        if tag == self._position or self._cell is None:
            self._position = ""

    def handle_data(self, data: str) -> None:
        if self._cell is not None:
            self._rows[-1][self._cell] += _POSITIONS[self._position](data) if self._position else data

    def _open_cell(self, height: int, width: int) -> None:
        row, top = self._rows[-1], len(self._rows) - 1
        while self._covered_until.get(len(row), 0) >= len(self._rows):
            row.append("")
        self._cell = len(row)
        row.extend([""] * width)
        self._covered_until.update(dict.fromkeys(range(self._cell, len(row)), top + height))
        if height * width > 1:
            self.sheet.merged.append((top, self._cell, top + height - 1, len(row) - 1))


def _span(value: str | None) -> int:
    return int(value) if value and re.fullmatch(r"[1-9][0-9]{0,3}", value) else 1
