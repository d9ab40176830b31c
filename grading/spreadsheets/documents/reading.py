"""Workbooks and text documents to sheets.

The parser of workbooks sets aside memory for the whole rectangle of a sheet and aborts its process if it cannot, which
one far-off cell in a tiny file is enough to cause. So parsing runs in a process with limits on time and memory.
"""

import io
import json
import os
import subprocess
import sys
import zipfile

from grading.spreadsheets import limits
from grading.spreadsheets.problems import UnreadableError, too_many_cells
from grading.spreadsheets.sheets import Sheet

__all__ = ["is_document", "read_sheets"]

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_SIGNS_OF_ENCRYPTION = ("EncryptedPackage".encode("utf-16-le"), b"encrypted-package")


def is_document(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_sheets(data: bytes) -> list[Sheet]:
    if data.startswith(_ZIP):
        _check_archive(data)
    command = [sys.executable, "-P", "-m", "grading.spreadsheets.documents._process"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, env=environment, timeout=limits.MAX_WORKBOOK_SECONDS
        )
    except subprocess.TimeoutExpired as error:
        raise too_many_cells() from error
    if b"memory allocation" in done.stderr or b"MemoryError" in done.stderr:
        raise too_many_cells()
    if done.returncode:
        raise RuntimeError(f"The workbook parser failed: {done.stderr.decode(errors='replace')}")
    answer = json.loads(done.stdout)
    code = answer.get("error")
    if code == "damaged_workbook" and "WordDocument".encode("utf-16-le") in data:
        raise UnreadableError("old_word")
    if code == "damaged_workbook" and any(sign in data for sign in _SIGNS_OF_ENCRYPTION):
        raise UnreadableError("password")
    if code:
        raise too_many_cells() if code == "too_many_cells" else UnreadableError(code)
    return [Sheet(**sheet) for sheet in answer["sheets"]]


def _check_archive(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        # zipfile raises the second of these where a damaged header names a version that it does not know.
        raise UnreadableError("damaged_workbook") from error
    if sum(member.file_size for member in members) > limits.MAX_UNPACKED_MEGABYTES * 2**20:
        raise UnreadableError("unpacks_too_large", limit=limits.MAX_UNPACKED_MEGABYTES)
