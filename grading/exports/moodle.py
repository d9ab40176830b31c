"""The grade file for Moodle's import, and what an instructor must know about it.

Moodle's import matches one column to one kind of identifier, and starts with the kind "User ID". Left so, a record book
`007` is taken for user number 7. So a file holds only the identifier that it is meant to be matched by, and starts with
a column that is no number: a wrong choice then stops the import, since one unmatched row does.
"""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import TextChoices
from django.utils.translation import gettext as _

from grading.exports import _csv, _layout
from grading.exports.sheet import GradeSheet, LeftOut, Row

__all__ = ["Identifier", "MoodleFile", "best_identifier", "describe", "left_out", "write", "write_by"]


class Identifier(TextChoices):
    """The label is the heading of the file's column."""

    EMAIL = "email", "Email address"
    RECORD_BOOK = "record_book", "ID number"

    def of(self, row: Row) -> str:
        return row.email if self is Identifier.EMAIL else row.record_book


@dataclass(frozen=True, slots=True)
class MoodleColumn:
    assignment_id: int
    title: str
    max_points: Decimal
    blanks: int
    """How many of the file's rows have no points here."""


@dataclass(frozen=True, slots=True)
class MoodleFile:
    by: Identifier
    students: int
    columns: list[MoodleColumn]
    left_out: list[LeftOut]
    may_pass_for_user_ids: bool
    """Every identifier begins with a digit, so nothing in the file can stop an import that is left on "User ID"."""

    @property
    def blanks(self) -> int:
        return sum(column.blanks for column in self.columns)


def best_identifier(sheet: GradeSheet) -> Identifier:
    """The address; or the record book, in a sheet that has no addresses at all."""
    return Identifier.EMAIL if any(row.email for row in sheet.rows) else Identifier.RECORD_BOOK


def left_out(sheet: GradeSheet, by: Identifier | None = None) -> list[LeftOut]:
    """A single student whom Moodle cannot match would stop the whole import."""
    by = by or best_identifier(sheet)
    identifiers = [by.of(row).casefold() if by is Identifier.EMAIL else by.of(row) for row in sheet.rows]
    counts = Counter(identifiers)
    omitted = []
    for row, identifier in zip(sheet.rows, identifiers, strict=True):
        if not row.has_marks:
            omitted.append(LeftOut(row, "no_marks"))
        elif not identifier:
            code = "no_email" if by is Identifier.EMAIL else "no_record_book" if row.email else "no_identifier"
            omitted.append(LeftOut(row, code))
        elif counts[identifier] > 1:
            omitted.append(LeftOut(row, "shared_identifier"))
    return omitted


def describe(sheet: GradeSheet, by: Identifier) -> MoodleFile:
    omitted = left_out(sheet, by)
    rows = sheet.without(omitted)
    columns = [
        MoodleColumn(column.assignment_id, title, column.max_points, sum(row.cells[at].points is None for row in rows))
        for at, (column, title) in enumerate(zip(sheet.columns, _layout.distinct_titles(sheet), strict=True))
    ]
    # MySQL reads 21-047 as the number 21.
    return MoodleFile(by, len(rows), columns, omitted, bool(rows) and all(by.of(row)[0].isdigit() for row in rows))


def write_by(sheet: GradeSheet, by: Identifier) -> bytes:
    rows = sheet.without(left_out(sheet, by))
    if by is Identifier.EMAIL:
        return _written(sheet, rows, {by.label: [row.email for row in rows]})
    return _written(sheet, rows, {"Student": [row.full_name for row in rows], by.label: list(map(by.of, rows))})


def write(sheet: GradeSheet) -> bytes:
    """With both identifiers, as programs that read this format expect."""
    rows = sheet.without(left_out(sheet))
    return _written(sheet, rows, {by.label: list(map(by.of, rows)) for by in Identifier})


def _written(sheet: GradeSheet, rows: list[Row], identity: dict[str, list[str]]) -> bytes:
    header = list(identity)
    for title in _layout.distinct_titles(sheet):
        header += [title, f"{title} feedback"]
    lines, words = [header], _("Variant %(variant)s")
    for row, *who in zip(rows, *identity.values(), strict=True):
        lines.append(who)
        for cell in row.cells:
            has_feedback = cell.variant and cell.points is not None
            who += [_csv.points_text(cell.points), words % {"variant": cell.variant} if has_feedback else ""]
    return _csv.as_csv(lines).encode()
