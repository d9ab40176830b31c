"""XLSX, XLS and ODS workbooks to rows of cells.

The parser sets aside memory for the whole rectangle of a sheet and aborts its process if it cannot, which one far-off
cell in a tiny file is enough to cause. So it runs in a process of its own, with limits on time and memory.
"""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

from grading.spreadsheets import limits
from grading.spreadsheets.problems import UnreadableError, too_many_cells

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT_SHEET = b"application/vnd.oasis.opendocument.spreadsheet"
_PARSER = Path(__file__).with_name("_workbook_parser.py")


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_sheets(data: bytes) -> list[tuple[str, list[list[str]]]]:
    """The name and the rows of each visible sheet."""
    if data.startswith(_ZIP):
        _check_archive(data)
    elif "WordDocument".encode("utf-16-le") in data:
        raise UnreadableError("not_a_table")
    bounds = (limits.MAX_ROWS, limits.MAX_COLUMNS, limits.MAX_CELLS, limits.MAX_WORKBOOK_MEMORY)
    command = [sys.executable, "-P", str(_PARSER), *map(str, bounds)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=limits.MAX_WORKBOOK_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise too_many_cells() from error
    if b"memory allocation" in done.stderr or b"MemoryError" in done.stderr:
        raise too_many_cells()
    if done.returncode:
        raise RuntimeError(f"The workbook parser failed: {done.stderr.decode(errors='replace')}")
    answer = json.loads(done.stdout)
    if code := answer.get("error"):
        raise too_many_cells() if code == "too_many_cells" else UnreadableError(code)
    return [(name, rows) for name, rows in answer["sheets"]]


def _check_archive(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        # zipfile raises the second of these where a damaged header names a version that it does not know.
        raise UnreadableError("damaged_workbook") from error
    if sum(member.file_size for member in members) > limits.MAX_UNPACKED_MEGABYTES * 2**20:
        raise UnreadableError("unpacks_too_large", limit=limits.MAX_UNPACKED_MEGABYTES)
    names = {member.filename for member in members}
    is_other_open_document = b"application/vnd.oasis" in data[:200] and _OPEN_DOCUMENT_SHEET not in data[:200]
    if is_other_open_document or not ("content.xml" in names or any(name.startswith("xl") for name in names)):
        raise UnreadableError("not_a_table")
