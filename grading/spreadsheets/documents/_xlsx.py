"""The formatting of an XLSX workbook: number formats, struck-out text, superscripts, hidden rows and columns."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grading.spreadsheets.documents._excel import Values, number_at
from grading.spreadsheets.documents._number_formats import put_number
from grading.spreadsheets.documents._runs import Run, joined
from grading.spreadsheets.documents._xml import closing_elements, is_on, parse, value_at
from grading.spreadsheets.limits import MAX_COLUMNS
from grading.spreadsheets.sheets import Sheet

_BUILT_IN_FORMATS = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%"}
_ADDRESS = re.compile(r"([A-Z]+)\d+")


class _Style(NamedTuple):
    number_format: str = "General"
    is_struck: bool = False


def add_formatting(data: bytes, sheets: Mapping[str, tuple[Sheet, Values]]) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        styles = dict(enumerate(_styles(parse(archive, "xl/styles.xml"))))
        strings = dict(enumerate(parse(archive, "xl/sharedStrings.xml").findall("si")))
        parts = {link.get("Id"): link.get("Target", "") for link in parse(archive, "xl/_rels/workbook.xml.rels")}
        listed = {sheet.get("name"): sheet.get("id") for sheet in parse(archive, "xl/workbook.xml").iter("sheet")}
        for name, (sheet, values) in sheets.items():
            part = posixpath.normpath(posixpath.join("/xl", parts[listed[name]])).lstrip("/")
            _format_sheet(closing_elements(archive, part), sheet, values, styles, strings)


def _styles(root: Element) -> Iterator[_Style]:
    formats = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in root.findall("numFmts/numFmt")}
    struck_fonts = {str(index) for index, font in enumerate(root.findall("fonts/font")) if is_on(font, "strike")}
    for style in root.findall("cellXfs/xf"):
        key = style.get("numFmtId", "")
        yield _Style(formats.get(key) or _BUILT_IN_FORMATS.get(key, "General"), style.get("fontId") in struck_fonts)


def _format_sheet(
    elements: Iterator[Element],
    sheet: Sheet,
    values: Values,
    styles: Mapping[int, _Style],
    strings: Mapping[int, Element],
) -> None:
    row = -1
    for element in elements:
        if element.tag == "col" and _is_hidden(element, "width"):
            sheet.hidden_columns += range(int(element.attrib["min"]) - 1, min(int(element.attrib["max"]), MAX_COLUMNS))
        elif element.tag == "row":
            row = int(element.get("r", row + 2)) - 1
            if row >= len(values):
                return
            if _is_hidden(element, "ht"):
                sheet.hidden_rows.append(row)
            for column, cell in _cells(element):
                if column < len(values[row]) and sheet.rows[row][column]:
                    style = styles.get(int(cell.get("s", 0)), _Style())
                    text = strings.get(int(cell.findtext("v") or -1)) if cell.get("t") == "s" else cell.find("is")
                    _format_cell(sheet, row, column, number_at(values, row, column), style, text)
            element.clear()


def _is_hidden(line: Element, size: str) -> bool:
    return line.get("hidden") in {"1", "true"} or (size in line.attrib and float(line.attrib[size]) == 0)


def _cells(row: Element) -> Iterator[tuple[int, Element]]:
    number = 0
    for cell in row.findall("c"):
        number += 1
        if address := _ADDRESS.fullmatch(cell.get("r", "")):
            number = sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(address[1][::-1]))
        yield number - 1, cell


def _format_cell(
    sheet: Sheet, row: int, column: int, number: float | None, style: _Style, text: Element | None
) -> None:
    is_struck = style.is_struck
    if number is not None:
        put_number(sheet, (row, column), number, style.number_format)
    elif text is not None and (runs := text.findall("r")):
        sheet.rows[row][column], is_struck = joined(_run(run, style) for run in runs)
    if is_struck:
        sheet.struck.append((row, column))


def _run(run: Element, style: _Style) -> Run:
    is_struck = style.is_struck if run.find("rPr") is None else is_on(run, "rPr/strike")
    text = re.sub(r"_x00[01][0-9A-F]_", " ", run.findtext("t") or "")  # An escaped line break.
    return Run(text, value_at(run, "rPr/vertAlign"), is_struck, value_at(run, "rPr/rFont"))
