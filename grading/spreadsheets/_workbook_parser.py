"""The process that `_workbooks` starts: a workbook on standard input, its sheets as JSON on standard output."""

import contextlib
import datetime
import io
import json
import re
import sys
import zipfile
from typing import Any

import python_calamine as calamine

_PADDED_FORMAT = re.compile(rb'<numFmt\b(?=[^>]*numFmtId="(\d+)")[^>]*formatCode="(0[0\\/-]*0)"')
_CELL_STYLES = re.compile(rb"<cellXfs\b.*?</cellXfs>", re.DOTALL)
_STYLE = re.compile(rb'<xf\b(?:[^>]*numFmtId="(\d+)")?')
_XLSX_INTEGER = re.compile(rb'<c r="(\w+)" s="(\d+)"(?: t="n")?><v>(\d+)</v></c>')
_ODS_PADDED_NUMBER = re.compile(
    rb'office:value-type="float" office:value="\d+"([^<>]*>\s*<text:p>(?:0\d+|\d+[/-]\d+)<)'
)
_ODS_REPEATED_ROW = re.compile(rb'number-rows-repeated="(\d+)"[^<>/]*>(.*?)</table:table-row>', re.DOTALL)


def _with_shown_zeros(data: bytes) -> bytes:
    """The workbook with each number that is shown padded, such as 7 shown as 007, turned into that text."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return data
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(result, "w") as target:
        masks = _padding_masks(source.read("xl/styles.xml")) if "xl/styles.xml" in source.namelist() else {}
        for name in source.namelist():
            part = source.read(name)
            if name == "content.xml":
                part = _ODS_PADDED_NUMBER.sub(rb'office:value-type="string"\1', part)
            elif masks and name.startswith("xl/worksheets/"):
                part = _XLSX_INTEGER.sub(lambda cell: _padded_cell(cell, masks), part)
            target.writestr(name, part)
    return result.getvalue()


def _padding_masks(styles: bytes) -> dict[int, str]:
    """Number formats such as `0000` or `00-000`, by the index of the cell style that uses them."""
    formats = dict(_PADDED_FORMAT.findall(styles))
    format_ids = _STYLE.findall(b"".join(_CELL_STYLES.findall(styles)))
    return {index: formats[key].decode().replace("\\", "") for index, key in enumerate(format_ids) if key in formats}


def _padded_cell(cell: re.Match[bytes], masks: dict[int, str]) -> bytes:
    mask = masks.get(int(cell[2]))
    if mask is None:
        return cell[0]
    places = mask.count("0")
    digits = cell[3].decode().zfill(places)
    shown = digits[:-places] + mask.replace("0", "{}").format(*digits[-places:])
    return b'<c r="%s" t="str"><v>%s</v></c>' % (cell[1], shown.encode())


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # The figures that a spreadsheet keeps, without binary noise or a trailing ".0".
    return value.isoformat() if isinstance(value, datetime.date) else str(value)


def _read(data: bytes, max_rows: int, max_columns: int, max_cells: int) -> dict[str, Any]:
    data = _with_shown_zeros(data)
    # The parser itself would call such a file unrecognisable. The copy above is uncompressed, so it can be searched.
    if any(int(row[1]) > max_rows and b"<text:p" in row[2] for row in _ODS_REPEATED_ROW.finditer(data)):
        return {"error": "too_many_cells"}
    workbook = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = []
    rows = cells = 0
    for about in workbook.sheets_metadata:
        if about.typ != calamine.SheetTypeEnum.WorkSheet or about.visible != calamine.SheetVisibleEnum.Visible:
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        last_row, last_column = sheet.end or (-1, -1)
        rows += last_row + 1
        cells += (last_row + 1) * (last_column + 1)
        if rows > max_rows or last_column >= max_columns or cells > max_cells:
            return {"error": "too_many_cells"}
        sheets.append((about.name, [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]))
    return {"sheets": sheets}


def _main() -> None:
    max_rows, max_columns, max_cells, max_memory = map(int, sys.argv[1:])
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with contextlib.suppress(ValueError, OSError):  # macOS may refuse; the time limit still holds there.
            resource.setrlimit(resource.RLIMIT_AS, (max_memory, max_memory))
    try:
        answer = _read(sys.stdin.buffer.read(), max_rows, max_columns, max_cells)
    except calamine.PasswordError:
        answer = {"error": "password"}
    except MemoryError:
        answer = {"error": "too_many_cells"}
    except BaseException as error:  # A panic of the parser on a damaged file is not an `Exception`.
        answer = {"error": "too_many_cells" if "limit exceeded" in str(error) else "damaged_workbook"}
    sys.stdout.write(json.dumps(answer))


if __name__ == "__main__":
    _main()
