"""Excel's workbooks. One parser gives the values of them all, and each format has its own reader of the formatting."""

import datetime
import io
from collections.abc import Callable, Mapping, Sequence

import python_calamine as calamine

from grading.spreadsheets.documents._number_formats import plain_number
from grading.spreadsheets.sheets import Sheet, check_size

Values = Sequence[Sequence[object]]
Formatter = Callable[[bytes, Mapping[str, tuple[Sheet, Values]]], None]


def read_workbook(data: bytes, add_formatting: Formatter) -> list[Sheet]:
    """The visible sheets."""
    workbook = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
    found: dict[str, tuple[Sheet, Values]] = {}
    rows = cells = 0
    for about in workbook.sheets_metadata:
        if about.typ != calamine.SheetTypeEnum.WorkSheet or about.visible != calamine.SheetVisibleEnum.Visible:
            continue
        source = workbook.get_sheet_by_name(about.name)
        last_row, last_column = source.end or (-1, -1)
        check_size(last_row + 1, last_column + 1)
        rows += last_row + 1
        cells += (last_row + 1) * (last_column + 1)
        check_size(rows, cells // max(rows, 1))
        values = source.to_python(skip_empty_area=False)
        sheet = Sheet(about.name, [list(map(_text, row)) for row in values])
        sheet.merged = [(*first, *last) for first, last in source.merged_cell_ranges or ()]
        found[about.name] = sheet, values
    try:
        add_formatting(data, found)
    except MemoryError:
        raise
    except Exception:  # The values are sound, so the user gets them, with a warning.
        for sheet, _ in found.values():
            sheet.is_formatting_lost = True
    return [sheet for sheet, _ in found.values()]


def number_at(values: Values, row: int, column: int) -> float | None:
    value = values[row][column]
    return value if isinstance(value, int | float) and not isinstance(value, bool) else None


def _text(value: object) -> str:
    if isinstance(value, float):
        return plain_number(value)
    return value.isoformat() if isinstance(value, datetime.date) else str(value)
