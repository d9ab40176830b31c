"""What can be wrong with a table, where it is, and how it is put into words."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar

from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grading.spreadsheets.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise

__all__ = ["TableProblem", "UnreadableError", "column_letter", "too_many_cells"]

_QUOTED_CHARACTERS = 80
_REASONS = {
    "empty": _("The file or text is empty."),
    "too_large": _("The file is larger than %(limit)s MB."),
    "unpacks_too_large": _("The workbook unpacks to more than %(limit)s MB."),
    "too_many_cells": _(
        "The table reaches beyond %(rows)s rows, %(columns)s columns or %(cells)s cells. "
        "If it looks smaller, a stray cell lies far from it: copy the table into a new file."
    ),
    "not_a_table": _("This is not a spreadsheet, a DOCX file or text. Open it, copy the table and paste it as text."),
    "old_word": _("This is a Word file of the old DOC format. Save it as DOCX, or paste the table as text."),
    "too_much_text": _("The table holds too much text to preview. Copy the columns that are needed into a new file."),
    "formatting_lost": _(
        "Only the values could be read, not the formatting. Check per cents, leading zeros and hidden rows."
    ),
    "damaged_workbook": _("The workbook is damaged. Open it and save it again, or paste the table as text."),
    "password": _("The workbook is protected by a password. Save a copy without one."),
    "damaged_text": _("The text is damaged or mixes two encodings. Save the file again as UTF-8."),
    "open_quote": _("A quotation mark is opened and not closed."),
    "unusual_encoding": _("The file was read in the %(encoding)s encoding. Check that the letters are right."),
}


def column_letter(number: int) -> str:
    """A column's name in a spreadsheet: A for 1, AA for 27."""
    higher, last = divmod(number - 1, 26)
    return (column_letter(higher) if higher else "") + chr(ord("A") + last)


@dataclass(frozen=True, slots=True)
class TableProblem:
    """An error or a warning. Rows and columns count from 1; `str()` gives place and reason in the active language."""

    reasons: ClassVar[Mapping[str, "_StrOrPromise"]] = _REASONS
    """The words for each code. A reader of one kind of table has a subclass with its own."""

    code: str
    sheet: str = ""
    row: int | None = None
    column: int | None = None
    details: Mapping[str, str | int] = field(default_factory=dict)

    @property
    def reason(self) -> str:
        shown = {name: Truncator(str(value)).chars(_QUOTED_CHARACTERS) for name, value in self.details.items()}
        return self.reasons[self.code] % shown

    @property
    def place(self) -> str:
        parts = [
            gettext("sheet “%(name)s”") % {"name": self.sheet} if self.sheet else "",
            gettext("row %(number)s") % {"number": self.row} if self.row else "",
            gettext("column %(letter)s") % {"letter": column_letter(self.column)} if self.column else "",
        ]
        place = ", ".join(filter(None, parts))
        return place[:1].upper() + place[1:]

    def __str__(self) -> str:
        return f"{self.place}: {self.reason}" if self.place else self.reason


class UnreadableError(ValueError):
    """Nothing could be read from a file or text."""

    def __init__(self, code: str, *, row: int | None = None, **details: str | int) -> None:
        self.problem = TableProblem(code, row=row, details=details)
        super().__init__(self.problem)


def too_many_cells() -> UnreadableError:
    return UnreadableError("too_many_cells", rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)
