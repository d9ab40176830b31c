"""The table that the CSV and XLSX files share, and how its values are written as text."""

from decimal import Decimal

from django.utils.formats import get_format
from django.utils.translation import gettext as _

from grading.exports.sheet import GradeSheet, Row

Value = str | int | Decimal | None


def headings(sheet: GradeSheet) -> list[str]:
    """The student, then the points, the totals and the grades, and last the variants."""
    titles = distinct_titles(sheet)
    maxima = [column.max_points for column in sheet.columns]
    return [
        *(_("No."), _("Family name"), _("Given names"), _("Group"), _("Record book"), _("E-mail"), _("Login")),
        *map(with_maximum, titles, maxima),
        *(with_maximum(_("Total"), sheet.max_total), _("Out of 100"), "ECTS", _("National grade")),
        *(_("Variant: %(title)s") % {"title": title} for title in titles),
    ]


def values(number: int, row: Row) -> list[Value]:
    return [
        *(number, row.family_name, row.given_names, row.group, row.record_book, row.email, row.login),
        *(cell.points for cell in row.cells),
        *(row.total, row.total_100, row.ects, row.national),
        *(cell.variant for cell in row.cells),
    ]


def distinct_titles(sheet: GradeSheet) -> list[str]:
    """The assignments' titles, with repeats numbered: programs that read a table tell its columns by heading."""
    titles: list[str] = []
    for column in sheet.columns:
        title, repeat = column.title, 1
        while title in titles:
            repeat += 1
            title = f"{column.title} [{repeat}]"
        titles.append(title)
    return titles


def with_maximum(title: str, maximum: Decimal) -> str:
    return _("%(title)s (max %(points)s)") % {"title": title, "points": as_text(maximum, decimal_separator())}


def decimal_separator() -> str:
    return str(get_format("DECIMAL_SEPARATOR"))


def as_text(value: Value, decimal_mark: str) -> str:
    """7.50 is `7,5` with a decimal comma, and no value is an empty text."""
    if isinstance(value, Decimal):
        return f"{value.normalize():f}".replace(".", decimal_mark)
    return "" if value is None else str(value)
