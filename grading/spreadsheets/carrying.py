"""Tables as one signed text, so that they can travel with a preview's form and nothing waits on the server."""

from collections.abc import Sequence
from dataclasses import asdict

from django.conf import settings
from django.core import signing

from grading.spreadsheets.problems import TableProblem, UnreadableError
from grading.spreadsheets.tables import Looks, Table

__all__ = ["pack", "unpack"]

_SALT = "class list"


def pack(tables: Sequence[Table]) -> str:
    """Raises `UnreadableError` for tables that a form could not bring back."""
    records = [
        (table.rows, table.name, list(map(asdict, table.warnings)), table.encoding, table.separator, table.looks.record)
        for table in tables
    ]
    packed = signing.dumps(records, salt=_SALT, compress=True)
    if len(packed) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 2:
        raise UnreadableError("too_much_text")
    return packed


def unpack(packed: str) -> tuple[Table, ...]:
    """Raises `BadSignature` for anything but what `pack` wrote."""
    tables = []
    for rows, name, warnings, *rest in signing.loads(packed, salt=_SALT):
        encoding, separator, looks = rest or ("", "", {})  # A page of release 1.0 carries only the first three.
        problems = tuple(TableProblem(**warning) for warning in warnings)
        tables.append(Table(tuple(map(tuple, rows)), name, problems, encoding, separator, Looks.of(**looks)))
    return tuple(tables)
