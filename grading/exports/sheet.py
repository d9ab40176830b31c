"""A grade sheet as plain data: what the services work out and every format writes."""

import datetime
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

__all__ = ["Cell", "Column", "GradeSheet", "LeftOut", "Row"]

_REASONS = {
    "no_marks": _("has no marks yet"),
    "no_email": _("has no e-mail address"),
    "no_record_book": _("has no record book"),
    "no_identifier": _("has neither an e-mail address nor a record book"),
    "shared_identifier": _("cannot be told from another student"),
}


@dataclass(frozen=True, slots=True, kw_only=True)
class Column:
    """One assignment."""

    assignment_id: int
    title: str
    max_points: Decimal
    counts: bool = True  # Whether it is in the totals.


class Cell(NamedTuple):
    """One student's result in one assignment. `points` is None where there is no work, which is not the same as 0."""

    variant: str = ""
    points: Decimal | None = None
    is_excused: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Row:
    """One student. With no work at all, both totals are None and both grades are empty."""

    enrolment_id: int
    family_name: str
    given_names: str = ""
    record_book: str = ""
    email: str = ""
    login: str = ""
    group: str = ""
    canvas_id: str = ""
    cells: tuple[Cell, ...] = ()  # One for each of the sheet's columns, in their order.
    total: Decimal | None = None
    max_total: Decimal | None = None  # Of the assignments that count for this student.
    total_100: int | None = None
    ects: str = ""
    national: str = ""
    is_final: bool = True  # If not, the totals are the points so far, and the grades are only where those would stand.

    @property
    def full_name(self) -> str:
        return f"{self.family_name} {self.given_names}".strip()

    @property
    def has_marks(self) -> bool:
        return any(cell.points is not None for cell in self.cells)


@dataclass(frozen=True, slots=True, kw_only=True)
class GradeSheet:
    """The marks of a course, or of one of its groups, with the rows in the order in which they are printed."""

    course: str
    group: str = ""  # Empty when the sheet covers the whole course.
    assignment: str = ""  # The title, in a sheet of that one assignment, whose points alone then make the grades.
    institution: str = ""
    department: str = ""
    term: str = ""
    instructors: tuple[str, ...] = ()
    date: datetime.date  # The day on which it was drawn up, in the course's time zone.
    columns: tuple[Column, ...] = ()
    rows: tuple[Row, ...] = ()

    @property
    def max_total(self) -> Decimal:
        return sum((column.max_points for column in self.columns if column.counts), Decimal(0))

    @property
    def has_own_maxima(self) -> bool:
        """Whether someone's total is out of fewer points, as they are excused or their group has other assignments."""
        most = self.max_total
        return any(row.total is not None and row.max_total not in (None, most) for row in self.rows)

    def without(self, left_out: "list[LeftOut]") -> list[Row]:
        absent = {entry.row.enrolment_id for entry in left_out}
        return [row for row in self.rows if row.enrolment_id not in absent]


@dataclass(frozen=True, slots=True)
class LeftOut:
    """A student whom an import file omits."""

    row: Row
    code: str

    @property
    def reason(self) -> str:
        return str(_REASONS[self.code])
