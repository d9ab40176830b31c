"""LibreOffice's spreadsheets and text documents. A cell there stores what it shows beside what it holds."""

import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grading.spreadsheets.documents._number_formats import plain_number, put_number
from grading.spreadsheets.documents._pages import as_sheets, paragraph
from grading.spreadsheets.documents._runs import Run, joined
from grading.spreadsheets.documents._xml import parse
from grading.spreadsheets.limits import MAX_COLUMNS
from grading.spreadsheets.sheets import Place, Sheet, check_size

_UNREAD = frozenset({"annotation", "note", "tracked-changes", "frame", "shapes"})
_SIGNS = {"s": " ", "tab": "\t", "line-break": " "}
_SHOWN_NUMBER = re.compile(r"(?P<before>\D*?)[-−]?\d[\d\s,.']*?(?P<fraction>[.,]\d+)?(?P<after>\s*(?:[^\d\s.,].*)?)")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[\s,.']\d{3})+")


class _Styles:
    def __init__(self, *roots: Element) -> None:
        self._own: dict[str, dict[str, str]] = {}
        for style in (style for root in roots for style in root.iter("style")):
            self._own[style.get("name", "")] = {key: value for part in style.iter() for key, value in part.items()}

    def get(self, name: str, key: str) -> str:
        own = self._own.get(name, {})
        return own.get(key) or self._own.get(own.get("parent-style-name", ""), {}).get(key, "")

    def applied(self, name: str, run: Run) -> Run:
        if line := self.get(name, "text-line-through-style"):
            run = run._replace(is_struck=line != "none")
        if position := self.get(name, "text-position"):
            is_lowered = position.startswith(("sub", "-"))
            run = run._replace(position="subscript" if is_lowered else "" if position[0] == "0" else "superscript")
        return run._replace(font=self.get(name, "font-name") or run.font)


def read_document(archive: zipfile.ZipFile) -> list[Sheet]:
    content = parse(archive, "content.xml")
    styles = _Styles(parse(archive, "styles.xml"), content)
    if (text := content.find("body/text")) is not None:
        return as_sheets(_blocks(text, styles))
    tables = content.findall("body/spreadsheet/table")
    return [_table(table, styles) for table in tables if styles.get(table.get("style-name", ""), "display") != "false"]


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNREAD:
            yield from _children(child, *tags)


def _blocks(body: Element, styles: _Styles) -> Iterator[Sheet]:
    for block in _children(body, "p", "h", "table"):
        if block.tag == "table":
            yield _table(block, styles)
            continue
        text, is_struck = joined(_runs(block, Run(""), styles))
        if text.strip():
            yield paragraph(text, is_struck=is_struck)


def _table(table: Element, styles: _Styles) -> Sheet:
    sheet = Sheet(table.get("name", ""))
    column_styles: list[str] = []
    for column in _children(table, "table-column"):
        count = min(int(column.get("number-columns-repeated", 1)), MAX_COLUMNS - len(column_styles))
        if _is_hidden(column):
            sheet.hidden_columns += range(len(column_styles), len(column_styles) + count)
        column_styles += [column.get("default-cell-style-name", "")] * count
    row = 0
    for line in _children(table, "table-row"):
        count, cells = int(line.get("number-rows-repeated", 1)), _filled_cells(line)
        # A sheet ends in a million empty rows, which take no room until a filled one follows.
        if cells:
            check_size(row + count, cells[-1][0] + 1)
            sheet.rows += [[] for _ in range(row - len(sheet.rows))]
            for copy in range(row, row + count):
                sheet.rows.append([""] * (cells[-1][0] + 1))
                for index, cell in cells:
                    style = cell.get("style-name") or "".join(column_styles[index : index + 1])
                    _put_cell(sheet, (copy, index), cell, styles.applied(style, Run("")), styles)
            if _is_hidden(line):
                sheet.hidden_rows += range(row, row + count)
        row += count
    return sheet


def _is_hidden(line: Element) -> bool:
    return line.get("visibility", "visible") != "visible"


def _filled_cells(line: Element) -> list[tuple[int, Element]]:
    cells: list[tuple[int, Element]] = []
    column = 0
    for cell in line:
        count = int(cell.get("number-columns-repeated", 1))
        if cell.tag == "table-cell" and (len(cell) or "value" in cell.attrib):
            check_size(1, column + count)
            cells += [(index, cell) for index in range(column, column + count)]
        column += count
    return cells


def _put_cell(sheet: Sheet, place: Place, cell: Element, look: Run, styles: _Styles) -> None:
    row, column = place
    runs = (run for text in _children(cell, "p", "h") for run in (*_runs(text, look, styles), Run(" ")))
    shown, is_struck = joined(runs)
    shown = shown.strip()
    sheet.rows[row][column] = cell.get("date-value", shown)
    if cell.get("value-type") in {"float", "percentage", "currency"} and "value" in cell.attrib:
        _put_value(sheet, place, float(cell.attrib["value"]), shown, is_percent=cell.get("value-type") == "percentage")
    if is_struck:
        sheet.struck.append(place)
    height, width = int(cell.get("number-rows-spanned", 1)), int(cell.get("number-columns-spanned", 1))
    if height * width > 1:
        sheet.merged.append((row, column, row + height - 1, column + width - 1))


def _put_value(sheet: Sheet, place: Place, number: float, shown: str, *, is_percent: bool) -> None:
    """The number format is told from the text that it made."""
    is_whole = plain_number(number).isdigit()
    if is_whole and not is_percent and re.fullmatch(r"[^.,]*\d[^.,]*", shown) and not _GROUPED.fullmatch(shown):
        is_same_number = re.sub(r"\D", "", shown).endswith(plain_number(number))
        sheet.rows[place[0]][place[1]] = shown if is_same_number else plain_number(number)
        return
    parts = _SHOWN_NUMBER.fullmatch(shown)
    if parts is None or re.match(r"\s*(?:[eE][+-]?\d|/)", parts["after"]):
        put_number(sheet, place, number, "General%" if is_percent else "General")
        return
    digits = "0." + "0" * (len(parts["fraction"] or ".") - 1)
    after = "%" if is_percent else f'"{parts["after"]}"'
    put_number(sheet, place, number, f'"{parts["before"]}"{digits}{after}')


def _runs(element: Element, look: Run, styles: _Styles) -> Iterator[Run]:
    look = styles.applied(element.get("style-name", ""), look)
    yield look._replace(text=element.text or _SIGNS.get(element.tag, ""))
    for child in element:
        if child.tag not in _UNREAD:
            yield from _runs(child, look, styles)
        yield look._replace(text=child.tail or "")
