"""The paragraphs and tables of a text document as sheets."""

from collections.abc import Iterable

from grading.spreadsheets.sheets import Sheet, check_size


def paragraph(text: str, *, is_struck: bool) -> Sheet:
    return Sheet(rows=[text.strip("\t").split("\t")], struck=[(0, 0)] if is_struck else [], separator="\t")


def as_sheets(blocks: Iterable[Sheet]) -> list[Sheet]:
    """A table takes the paragraphs above it for its title, and goes on in the next table if that is as wide."""
    sheets = [Sheet()]
    title: list[Sheet] = []
    width = rows = 0
    for block in blocks:
        rows += len(block.rows)
        check_size(rows, 1)
        if block.separator:
            title.append(block)
            continue
        if width not in (0, next_width := max(map(len, block.rows), default=0)):
            sheets.append(Sheet())
        for part in (*title, block):
            _append(sheets[-1], part)
        title, width = [], next_width
    for part in title:
        _append(sheets[-1], part)
    return sheets


def _append(sheet: Sheet, block: Sheet) -> None:
    top = len(sheet.rows)
    sheet.rows += block.rows
    sheet.struck += [(top + row, column) for row, column in block.struck]
    sheet.merged += [(top + first, left, top + last, right) for first, left, last, right in block.merged]
