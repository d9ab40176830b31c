"""Reading and printing tables, for the commands that show how a user's table is read."""

import sys
from collections.abc import Sequence
from pathlib import Path

from django.core.management.base import CommandError
from django.utils.translation import gettext as _

from grading.spreadsheets.limits import MAX_BYTES
from grading.spreadsheets.problems import UnreadableError
from grading.spreadsheets.tables import Table, read_tables


def tables_in(name: str, *, of_numbers: bool = False) -> tuple[Table, ...]:
    """Of a file, or for `-` of standard input. Reads just enough to tell that it is too large."""
    try:
        if name == "-":
            return read_tables(sys.stdin.buffer.read(MAX_BYTES + 1), of_numbers=of_numbers)
        with Path(name).open("rb") as file:
            return read_tables(file.read(MAX_BYTES + 1), of_numbers=of_numbers)
    except OSError as error:
        raise CommandError(_("Cannot open %(file)s: %(reason)s") % {"file": name, "reason": error.strerror}) from error
    except UnreadableError as error:
        raise CommandError(str(error)) from error


def aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def printable(text: str) -> str:
    """A console that lacks some letter gets an escape in its place."""
    encoding = sys.stdout.encoding or "utf-8"
    return text.encode(encoding, "backslashreplace").decode(encoding)
