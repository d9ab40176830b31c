"""Rows that a line break inside a cell has cut apart. Word copies such a cell with no quotation marks."""

import re
from collections import Counter

Row = list[str]

_NUMBER = re.compile(r"[-+№]?\d[\d .,/-]*")
_MOST_PIECES = 12


def mend(rows: list[Row]) -> list[Row]:
    """Each mended row stands where its last piece did, under empty rows, so that row numbers stay true."""
    widths = Counter(len(row) for row in rows if len(row) > 1 and _has_number(row))
    widths = widths or Counter(len(row) for row in rows if len(row) > 1)
    if not widths:
        return rows
    width = max(width for width, count in widths.items() if 2 * count >= max(widths.values()))
    whole = [index for index, row in enumerate(rows) if len(row) == width]
    first = next((index for index in whole if _has_number(rows[index]) or "@" in "".join(rows[index])), whole[0])
    is_numbered = bool(_NUMBER.fullmatch(rows[first][0].strip()))
    endings = {_shape(rows[index][-1]) for index in whole}
    mended: list[Row] = []
    while (start := len(mended)) < len(rows):
        count = _heading_pieces(rows[start : min(start + _MOST_PIECES, first)], width)
        if count == 1 and is_numbered:
            count = _numbered_pieces(rows[start : start + _MOST_PIECES], width)
            # A row that only leaves off its last cell may be followed by a total or a signature.
            count = count if _shape("".join(rows[start + count - 1][-1:])) in endings else 1
        mended += [*([] for _ in range(count - 1)), _joined(rows[start : start + count])]
    return mended


def _shape(cell: str) -> str:
    return re.sub(r"[^\W\d]+(?: [^\W\d]+)*", "a", re.sub(r"\d+", "0", cell.strip()))


def _has_number(row: Row) -> bool:
    return any(_NUMBER.fullmatch(cell.strip()) for cell in row)


def _heading_pieces(rows: list[Row], width: int) -> int:
    """How many of these lines make one heading row of the table's width."""
    best = cells = 1
    for count, row in enumerate(rows, start=1):
        if not row:
            break
        # A line of one cell is a title or a sub-heading, unless the words run on.
        if count > 1 and cells in {1, width} and not _runs_on(rows[count - 2][-1], row, width):
            break
        cells += len(row) - 1
        if cells == width:
            best = count
    return best


def _runs_on(before: str, after: Row, width: int) -> bool:
    start = after[0].strip()[:1]
    return before.strip().endswith((",", "-", "№")) or (len(after) < width and (start.islower() or start == "("))


def _numbered_pieces(rows: list[Row], width: int) -> int:
    """How many lines make one row of a table whose rows begin with their numbers."""
    cells = len(rows[0])
    if not 1 < cells < width or not _NUMBER.fullmatch(rows[0][0].strip()):
        return 1
    for count, row in enumerate(rows[1:], start=2):
        if not row or not row[0].strip() or _NUMBER.fullmatch(row[0].strip()):
            break
        cells += len(row) - 1
        if cells == width:
            return count
    return 1


def _joined(pieces: list[Row]) -> Row:
    row = list(pieces[0])
    for piece in pieces[1:]:
        row[-1:] = [f"{row[-1]} {piece[0]}", *piece[1:]]
    return row
