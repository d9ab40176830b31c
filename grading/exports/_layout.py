"""The table that the CSV and XLSX files share, and how its values are written as text."""

from decimal import Decimal

from django.utils.formats import get_format
from django.utils.translation import gettext as _

from grading.exports.sheet import Column, GradeSheet

Value = str | int | Decimal | None

_STUDENT_COLUMNS, _TOTAL_COLUMNS = 7, 4


def headings(sheet: GradeSheet) -> list[str]:
    """The student, then the points, the totals and the grades, and last the variants."""
    titles = distinct_titles(sheet)
    return [
        *(_("No."), _("Family name"), _("Given names"), _("Group"), _("Record book"), _("E-mail"), _("Login")),
        *map(column_heading, titles, sheet.columns),
        *(with_maximum(_("Total"), sheet.max_total), _("Out of 100"), "ECTS", _("National grade")),
        *(_("Variant: %(title)s") % {"title": title} for title in titles),
        *([_("The student’s own maximum")] if sheet.has_own_maxima else []),
    ]


def rows(sheet: GradeSheet, *, excused: str | None = None) -> list[list[Value]]:
    """`excused` stands in the cell of an assignment from which the student is excused."""
    has_own_maxima = sheet.has_own_maxima
    return [
        [
            *(number, row.family_name, row.given_names, row.group, row.record_book, row.email, row.login),
            *(excused if cell.is_excused else cell.points for cell in row.cells),
            *(row.total, row.total_100, row.ects, row.national),
            *(cell.variant for cell in row.cells),
            *([row.max_total] if has_own_maxima else []),
        ]
        for number, row in enumerate(sheet.rows, start=1)
    ]


def mark_columns(sheet: GradeSheet) -> range:
    return range(_STUDENT_COLUMNS, _STUDENT_COLUMNS + len(sheet.columns))


def variant_columns(sheet: GradeSheet) -> range:
    start = mark_columns(sheet).stop + _TOTAL_COLUMNS
    return range(start, start + len(sheet.columns))


def column_heading(title: str, column: Column) -> str:
    heading = with_maximum(title, column.max_points)
    return heading if column.counts else f"{heading}, {_('not in the total')}"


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
