"""What can be wrong with a table or a class list, where it is, and how it is put into words."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grading.spreadsheets.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS

__all__ = ["TableProblem", "UnreadableError", "column_letter", "too_many_cells"]

_QUOTED_CHARACTERS = 80
_REASONS = {
    # The file as a whole.
    "empty": _("The file or text is empty."),
    "too_large": _("The file is larger than %(limit)s MB."),
    "unpacks_too_large": _("The workbook unpacks to more than %(limit)s MB."),
    "too_many_cells": _(
        "The table reaches beyond %(rows)s rows, %(columns)s columns or %(cells)s cells. "
        "If it looks smaller, a stray cell lies far from it: copy the table into a new file."
    ),
    "not_a_table": _("This is not a CSV, XLSX, XLS or ODS file. Open it, copy the table and paste it as text."),
    "damaged_workbook": _("The workbook is damaged. Open it and save it again, or paste the table as text."),
    "password": _("The workbook is protected by a password. Save a copy without one."),
    "damaged_text": _("The text is damaged or mixes two encodings. Save the file again as UTF-8."),
    "open_quote": _("A quotation mark is opened and not closed."),
    "unusual_encoding": _("The file was read in the %(encoding)s encoding. Check that the letters are right."),
    # Errors in a class list.
    "no_students": _("No students were found. Choose the column that holds their names."),
    "side_by_side": _("Two columns hold students. Put the lists one below the other, or choose the columns."),
    "no_name_column": _("Choose a column for the family name or for the full name."),
    "extra_cells": _("The row has more cells than the header. A separator may have strayed into a value."),
    "no_name": _("The family name is missing."),
    "not_a_name": _("“%(text)s” is not a name."),
    "lost_letters": _("Letters of “%(text)s” were lost when the file was saved. Save the original as UTF-8 or XLSX."),
    "bad_email": _("“%(text)s” is not an e-mail address."),
    "spoilt_number": _("A spreadsheet turned this value into “%(text)s”. Format the column as text and type it again."),
    "too_long": _("“%(text)s” is longer than %(limit)s characters."),
    # Warnings about a class list.
    "guessed_columns": _("There is no header, so the columns were told by their contents. Check them."),
    "guessed_order": _("The family name was taken to come first, as in “%(text)s”. Check the order."),
    "skipped_row": _("Left out, as it does not look like a student: “%(text)s”."),
    "skipped_sheet": _("Left out, as it does not look like a class list."),
    "repeated_sheet": _("It repeats students of an earlier sheet. Each is counted once."),
    "dropped_remark": _("The remark “%(text)s” was left out of the name."),
    "mixed_scripts": _("“%(text)s” mixes Cyrillic and Latin letters."),
    "odd_name": _("“%(text)s” is unusual for a name."),
    "several_groups": _("Several groups are named; “%(text)s” was taken."),
    "filled_groups": _("Each group is named once, so it was also given to the students below."),
    "odd_record_book": _("“%(text)s” is unusual for a record-book number."),
    "short_record_book": _("Record book %(text)s is shorter than the others. It may have lost its leading zeros."),
    "repeated_student": _("%(text)s is already in row %(other)s, and is counted once."),
    "repeated_record_book": _("Record book %(text)s is also in row %(other)s."),
    "repeated_email": _("The address %(text)s is also in row %(other)s."),
    "namesakes": _("%(text)s is also in row %(other)s. They are taken to be two people."),
}


def column_letter(number: int) -> str:
    """A column's name in a spreadsheet: A for 1, AA for 27."""
    higher, last = divmod(number - 1, 26)
    return (column_letter(higher) if higher else "") + chr(ord("A") + last)


@dataclass(frozen=True, slots=True)
class TableProblem:
    """An error or a warning. Rows and columns count from 1; `str()` gives place and reason in the active language."""

    code: str
    sheet: str = ""
    row: int | None = None
    column: int | None = None
    details: Mapping[str, str | int] = field(default_factory=dict)

    @property
    def reason(self) -> str:
        shown = {name: Truncator(str(value)).chars(_QUOTED_CHARACTERS) for name, value in self.details.items()}
        return _REASONS[self.code] % shown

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
