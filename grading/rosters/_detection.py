"""Working out a table's column mapping from its header or, failing that, from its contents."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from grading.rosters import _cells, _people
from grading.rosters._headers import header_columns, heading_field, puts_given_first
from grading.rosters._lines import is_caption, is_paperwork, read_name_cell
from grading.rosters.mapping import NAME_FIELDS, ColumnMapping, Field

Row = Sequence[str]

_HEADER_SEARCH_ROWS = 60
_SAMPLE_ROWS = 300
_VAGUE_HEADINGS = frozenset({"№", "номер", "number", "no", "код", "code"})
# Other numbers and codes that lists carry, which their shape alone would pass off as record books or groups.
_OTHER_CODES = re.compile(
    r"тел|phone|моб|іпн|инн|рнокпп|податк|паспорт|passport|наказ|приказ|догов|контракт|єдебо|едебо|дата|date|час|time"
    r"|рік|год|year|бал|оцін|оцен|score|grade|point|total|real|сума|спеціальн|специальн|кімнат|аудит|room|варіант"
    r"|вариант|variant|тема|каф|факульт|гуртож|індекс|download|завантаж|парол|passw|команд|бригад|team|підгр|\d",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Detection:
    mapping: ColumnMapping
    headings: Row = ()  # Empty if the columns were told by their contents.
    is_order_guessed: bool = False
    guessed: tuple[Field, ...] = ()  # Told by their contents, under headings that say nothing known.
    is_side_by_side: bool = False  # A second list stands next to the first, and would be lost.


def detect(rows: Sequence[Row]) -> Detection | None:
    candidates = [index for index, row in enumerate(rows[:_HEADER_SEARCH_ROWS]) if is_header(row)]
    if not candidates:
        return _by_contents(rows, start=0)
    # A lone "Students" above the real header is a title.
    index = next((index for index in candidates if _filled(rows[index]) > 1), candidates[0])
    found = by_header(rows, index)
    body = _sample(rows, found.mapping.first_row - 1)
    if _filled(found.headings) == 1 and sum(_filled(row) > 1 for row in body) > len(body) / 2:
        return _by_contents(rows, start=index + 1) or found
    return found


def is_header(row: Row) -> bool:
    columns = header_columns(row)
    if len(columns) == 1:  # A student may be called Student, but no header holds an address or a number.
        return not any("@" in cell for cell in row) and not _cells.is_ordinal(row[0])
    return bool(columns)


def by_header(rows: Sequence[Row], index: int) -> Detection:
    """The mapping that the header in a row gives, together with a second header row above or below it."""
    headings, end = rows[index], index + 1
    if end < len(rows) and _continues_header(headings, rows[end]):
        headings, end = _stacked(headings, rows[end]), end + 1
    elif index and _filled(rows[index - 1]) > 1 and not any(map(str.isdigit, "".join(rows[index - 1]))):
        headings = _stacked(rows[index - 1], headings)
    body = _sample(rows, end)
    columns = _filled_columns(headings, body) or header_columns(rows[index])
    unnamed = [column for column, heading in enumerate(headings) if not heading]
    full_name = columns.get(Field.FULL_NAME)
    if full_name is not None and full_name + 1 in unnamed:  # One heading merged over the parts of the name.
        del columns[Field.FULL_NAME]
        columns |= _name_columns(body, full_name, unnamed)
    guessed = []
    for column, heading in enumerate(headings):
        if column in columns.values() or heading_field(heading):
            continue
        field = _field_under(heading, _column(body, column), column < min(columns.values()))
        if field and field not in columns:
            columns[field] = column
            if field != Field.EMAIL and heading.casefold().strip(" .") not in _VAGUE_HEADINGS:
                guessed.append(field)
    stated_order = None if full_name is None else puts_given_first(headings[full_name])
    found = _with_order(columns, body, end, headings, stated_order)
    heading = headings[found.mapping.name_column or 0]
    return replace(found, is_side_by_side=bool(heading) and headings.count(heading) > 1, guessed=tuple(guessed))


def _filled_columns(headings: Row, body: Sequence[Row]) -> dict[Field, int]:
    """A form has its own columns ID, Name and Email, which count the answers or are empty, beside its questions."""

    def is_idle(column: int) -> bool:
        cells = [cell for cell in _column(body, column) if cell.casefold() not in {"anonymous", "анонімний"}]
        counts = headings[column].casefold() == "id" and cells == [str(number + 1) for number in range(len(cells))]
        return counts or not cells

    columns = header_columns(headings)
    idle = {column for column in columns.values() if body and is_idle(column)}
    others = header_columns(["" if column in idle else heading for column, heading in enumerate(headings)])
    if not others or Field.CANVAS_ID in columns:
        return columns
    kept = {field: column for field, column in columns.items() if field not in NAME_FIELDS}
    if Field.RECORD_BOOK in kept and kept[Field.RECORD_BOOK] in idle and _column(body, kept[Field.RECORD_BOOK]):
        del kept[Field.RECORD_BOOK]
    is_name_idle = all(column in idle for field, column in columns.items() if field in NAME_FIELDS)
    names = {field: column for field, column in (others if is_name_idle else columns).items() if field in NAME_FIELDS}
    return kept | {field: column for field, column in others.items() if field not in NAME_FIELDS} | names


def _field_under(heading: str, cells: list[str], is_leftmost: bool) -> Field | None:
    """What a column holds whose heading is unknown or vague."""
    if cells and sum(bool(_cells.email_in(cell)) for cell in cells) >= len(cells) / 2:
        return Field.EMAIL
    if heading.casefold().strip(" .") in _VAGUE_HEADINGS:
        return _field_of(cells, may_be_numbering=is_leftmost)
    if not heading or _OTHER_CODES.search(heading):
        return None
    if _mostly(cells, lambda cell: _cells.is_group(cell) and _cells.is_group_code(cell)):
        return _field_of(cells, may_be_numbering=is_leftmost)
    are_long = _mostly(cells, lambda cell: _cells.is_record_book(cell) and len(cell) > 4 and "." not in cell)
    return Field.RECORD_BOOK if are_long and len(set(cells)) == len(cells) else None


def _continues_header(upper: Row, lower: Row) -> bool:
    if any(character.isdigit() or character == "@" for character in "".join(lower)):
        return False
    if is_header(lower):
        return _filled(lower) > 1 and lower != upper
    gains_a_field = len(header_columns(_stacked(upper, lower))) > len(header_columns(upper))
    return gains_a_field or any(heading_field(cell) for cell in lower)


def _stacked(upper: Row, lower: Row) -> Row:
    return [
        next((text for text in (f"{above} {below}".strip(), below, above) if heading_field(text)), below or above)
        if not heading_field(below)
        else below
        for above, below in zip(upper, lower, strict=True)
    ]


def _by_contents(rows: Sequence[Row], start: int) -> Detection | None:
    body = _sample(rows, start)
    width = len(rows[0])
    # Titles and sub-headings fill one cell, and would hide a column of numbers.
    wide = [row for row in body if _filled(row) > 1]
    body = wide if len(wide) >= len(body) / 2 else body
    first = next((column for column in range(width) if _holds_names(body, column)), None)
    if first is None:
        return None
    columns = _name_columns(body, first, range(width))
    for column in range(width):
        if column not in columns.values() and (
            field := _field_of(_column(body, column), may_be_numbering=column < first)
        ):
            columns.setdefault(field, column)
    others = (_names(body, column) for column in range(width) if column not in columns.values())
    is_side_by_side = any(_mostly(names, lambda name: " " in name and _people.has_known_name(name)) for names in others)
    return replace(_with_order(columns, body, start, (), None), is_side_by_side=is_side_by_side)


def _field_of(cells: list[str], *, may_be_numbering: bool) -> Field | None:
    if _mostly(cells, _cells.email_in):
        return Field.EMAIL
    runs = [cell for cell, _ in groupby(cells)]
    if cells and all(map(_cells.is_group_number, cells)) and len(set(runs)) == len(runs) <= len(cells) / 2:
        return Field.GROUP
    if _mostly(cells, lambda cell: _cells.is_group(cell) and _cells.is_group_code(cell)):
        # A letter code that every student has to themselves numbers record books, not groups.
        return Field.RECORD_BOOK if len(set(cells)) == len(cells) > 3 else Field.GROUP
    are_short = _mostly(cells, lambda cell: _cells.is_ordinal(cell) and len(cell.rstrip(".)0")) < 4)
    is_numbering = are_short and (may_be_numbering or cells[:3] == ["1", "2", "3"][: len(cells)])
    are_distinct = len(set(cells)) > len(cells) / 2
    return Field.RECORD_BOOK if _mostly(cells, _cells.is_record_book) and are_distinct and not is_numbering else None


def _name_columns(body: Sequence[Row], first: int, free: Sequence[int]) -> dict[Field, int]:
    """The name that starts in a column: whole there, or continued in the free columns next to it."""
    names = _names(body, first)
    if _mostly(names, lambda name: " " in name) or first + 1 not in free or not _holds_names(body, first + 1):
        return {Field.FULL_NAME: first}
    pairs = (f"{read_name_cell(row[first]).name} {row[first + 1]}" for row in body)
    has_third = first + 2 in free and _holds_names(body, first + 2, share=0.3)
    if has_third and _mostly(_column(body, first + 1), _people.is_patronymic):
        return {Field.GIVEN_NAMES: first, Field.PATRONYMIC: first + 1, Field.FAMILY_NAME: first + 2}
    if has_third and _mostly(_column(body, first + 2), _people.is_patronymic):
        return {Field.FAMILY_NAME: first, Field.GIVEN_NAMES: first + 1, Field.PATRONYMIC: first + 2}
    if _people.given_name_comes_first(pairs):
        return {Field.GIVEN_NAMES: first, Field.FAMILY_NAME: first + 1}
    return {Field.FAMILY_NAME: first, Field.GIVEN_NAMES: first + 1}


def _holds_names(body: Sequence[Row], column: int, share: float = 0.5) -> bool:
    names = [name for name in _names(body, column) if _people.looks_like_person(name) or _people.has_known_name(name)]
    # One word on every row, such as a form of study, is no name.
    is_repeated = len(names) > 3 and len(set(names)) < min(len(names) / 2, 4) and not _people.has_known_name(names[0])
    return bool(names) and len(names) >= share * len(body) and not is_repeated


def _with_order(
    columns: dict[Field, int], body: Sequence[Row], start: int, headings: Row, stated_order: bool | None
) -> Detection:
    if Field.FULL_NAME not in columns:
        return Detection(ColumnMapping(columns, start + 1), headings)
    given_first = _people.given_name_comes_first(_names(body, columns[Field.FULL_NAME]))
    if stated_order is not None:
        given_first = stated_order
    return Detection(ColumnMapping(columns, start + 1, bool(given_first)), headings, given_first is None)


def _sample(rows: Sequence[Row], start: int) -> list[Row]:
    """Rows from `start` on that may be students'."""
    lines = ((row, " ".join(filter(None, row))) for row in rows[start : start + _SAMPLE_ROWS])
    return [row for row, line in lines if line and not is_caption(line) and not is_paperwork(line)]


def _names(body: Sequence[Row], column: int) -> list[str]:
    return [read_name_cell(cell).name for cell in _column(body, column)]


def _column(body: Sequence[Row], column: int) -> list[str]:
    return [row[column] for row in body if not _cells.is_placeholder(row[column])]


def _filled(row: Row) -> int:
    return sum(map(bool, row))


def _mostly(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    return sum(bool(test(cell)) for cell in cells) > len(cells) / 2
