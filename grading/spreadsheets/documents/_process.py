"""The process that `reading` starts: a document on standard input, its sheets as JSON on standard output."""

import contextlib
import io
import json
import re
import sys
import zipfile
from dataclasses import fields
from typing import Any

import python_calamine as calamine

from grading.spreadsheets.documents import _excel, _open_document, _word, _xlsx
from grading.spreadsheets.limits import MAX_WORKBOOK_MEMORY
from grading.spreadsheets.sheets import Sheet, TooManyCellsError, check_size


def _read(data: bytes) -> list[Sheet] | None:
    """None for an archive of some other kind."""
    # The start of the file decides: Excel keeps its theme as a small archive inside an XLS file.
    if not data.startswith(b"PK"):
        from grading.spreadsheets.documents import _xls  # Its library takes longer to load than a list to read.

        return _excel.read_workbook(data, _xls.add_formatting)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if text := next((name for name in names if re.fullmatch(r"word/document\d*\.xml", name)), None):
            return _word.read_document(archive, text)
        if "META-INF/manifest.xml" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise calamine.PasswordError
        if "content.xml" in names:
            return _open_document.read_document(archive) if re.search(rb"\.(spreadsheet|text)", data[:200]) else None
    is_workbook = any("workbook." in name.lower() for name in names)
    return _excel.read_workbook(data, _xlsx.add_formatting) if is_workbook else None


def _answer(data: bytes) -> dict[str, Any]:
    try:
        sheets = _read(data)
        if sheets is None:
            return {"error": "not_a_table"}
        check_size(sum(len(sheet.rows) for sheet in sheets), 1)
        return {"sheets": [{field.name: getattr(sheet, field.name) for field in fields(sheet)} for sheet in sheets]}
    except calamine.PasswordError:
        return {"error": "password"}
    except (MemoryError, TooManyCellsError):
        return {"error": "too_many_cells"}
    except BaseException as error:  # A panic of the parser on a damaged file is not an `Exception`.
        return {"error": "too_many_cells" if "limit exceeded" in str(error) else "damaged_workbook"}


def _main() -> None:
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with contextlib.suppress(ValueError, OSError):  # macOS may refuse; the time limit still holds there.
            resource.setrlimit(resource.RLIMIT_AS, (MAX_WORKBOOK_MEMORY, MAX_WORKBOOK_MEMORY))
    sys.stdout.write(json.dumps(_answer(sys.stdin.buffer.read())))


if __name__ == "__main__":
    _main()
