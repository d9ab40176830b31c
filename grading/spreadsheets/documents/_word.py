"""The tables and paragraphs of a Word document, as they read with all tracked changes accepted."""

import zipfile
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grading.spreadsheets.documents._pages import as_sheets, paragraph
from grading.spreadsheets.documents._runs import Run, joined
from grading.spreadsheets.documents._xml import is_on, parse, value_at
from grading.spreadsheets.sheets import Sheet, check_size

# Deleted text, drawings with their text boxes, and settings.
_UNREAD = frozenset({"del", "moveFrom", "drawing", "pict", "Fallback", "pPr", "sdtPr"})
_SIGNS = {"tab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_LEAST_LIFT = 6
_EQUATION_POSITIONS = {"sup": "superscript", "sub": "subscript"}


def read_document(archive: zipfile.ZipFile, part: str) -> list[Sheet]:
    numbering = _Numbering(parse(archive, "word/numbering.xml"))
    return as_sheets(_blocks(parse(archive, part), numbering))


class _Numbering:
    """The numbers of automatically numbered paragraphs, which are not in the text."""

    def __init__(self, root: Element) -> None:
        levels = {entry.get("abstractNumId"): entry.find("lvl") for entry in root.findall("abstractNum")}
        self._starts: dict[str, int] = {}
        for entry in root.findall("num"):
            level = levels.get(value_at(entry, "abstractNumId"))
            if level is not None and value_at(level, "numFmt") == "decimal":
                start = value_at(entry, "lvlOverride/startOverride") or value_at(level, "start") or "1"
                self._starts[entry.get("numId", "")] = int(start)
        self._used: Counter[str] = Counter()

    def label(self, text: Element) -> str:
        key = value_at(text, "pPr/numPr/numId")
        if key not in self._starts or value_at(text, "pPr/numPr/ilvl") not in {"", "0"}:
            return ""
        self._used[key] += 1
        return f"{self._starts[key] + self._used[key] - 1}. "


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest elements with these tags, through any content controls and other wrappers."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNREAD:
            yield from _children(child, *tags)


def _blocks(parent: Element, numbering: _Numbering) -> Iterator[Sheet]:
    for block in _children(parent, "p", "tbl"):
        if block.tag == "p":
            text, is_struck = _text([block], numbering)
            if text.strip():
                yield paragraph(text, is_struck=is_struck)
        elif block.find(".//tc//tbl") is None:
            yield _table(block, numbering)
        else:  # A table that holds tables only lays out the page.
            yield from _blocks(block, numbering)


def _table(table: Element, numbering: _Numbering) -> Sheet:
    sheet = Sheet()
    merged: dict[int, int] = {}  # For each column, the place in `sheet.merged` of the cell that may go on below.
    for line in _children(table, "tr"):
        if line.find("trPr/del") is not None:
            continue
        row, cells = len(sheet.rows), [""] * int(value_at(line, "trPr/gridBefore") or 0)
        for cell in _children(line, "tc"):
            column, width = len(cells), int(value_at(cell, "tcPr/gridSpan") or 1)
            check_size(row + 1, column + width)
            is_merged_down = cell.find("tcPr/vMerge") is not None
            if is_merged_down and value_at(cell, "tcPr/vMerge") != "restart" and column in merged:
                top, left, _, right = sheet.merged[merged[column]]
                sheet.merged[merged[column]] = (top, left, row, right)
                cells += [""] * width
                continue
            text, is_struck = _text(list(_children(cell, "p")), numbering)
            cells += [text, *[""] * (width - 1)]
            if is_struck:
                sheet.struck.append((row, column))
            merged.pop(column, None)
            if is_merged_down or width > 1:
                merged[column] = len(sheet.merged)
                sheet.merged.append((row, column, row, column + width - 1))
        sheet.rows.append(cells)
    return sheet


def _text(paragraphs: list[Element], numbering: _Numbering) -> tuple[str, bool]:
    labels = [numbering.label(text) for text in paragraphs]
    text, is_struck = joined(run for text in paragraphs for run in (*_runs(text), Run(" ")))
    return "".join(labels[:1]) + text, is_struck


def _runs(parent: Element, position: str = "") -> Iterator[Run]:
    first = parent.find("r")
    for child in parent:
        if child.tag == "r" and not is_on(child, "rPr/vanish"):
            yield from _pieces(child, position or _position(child, first))
        elif child.tag not in _UNREAD:
            yield from _runs(child, _EQUATION_POSITIONS.get(child.tag, position))


def _position(run: Element, first: Element | None) -> str:
    """Converted or recognised text is often raised above the start of its line instead of being a superscript."""
    is_raised = first is not None and _lift(run) - _lift(first) >= _LEAST_LIFT
    return value_at(run, "rPr/vertAlign") or ("superscript" if is_raised else "")


def _lift(run: Element) -> int:
    """In half-points."""
    lift = value_at(run, "rPr/position")
    return int(lift) if lift.isdecimal() and len(lift) < 4 else 0


def _pieces(run: Element, position: str) -> Iterator[Run]:
    is_struck = is_on(run, "rPr/strike") or is_on(run, "rPr/dstrike")
    for piece in run:
        if piece.tag == "t":
            yield Run(piece.text or "", position, is_struck, value_at(run, "rPr/rFonts", "ascii"))
        elif piece.tag == "sym":
            yield Run(chr(int(piece.get("char", "20"), 16)), position, is_struck, piece.get("font", ""))
        elif piece.tag in _SIGNS:
            yield Run(_SIGNS[piece.tag], is_struck=is_struck)
