"""Where a group stands in an assignment: one row for each student."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grading.models import Assignment, Part, RegradeState
from grading.rosters.names import sort_key
from grading.services import access
from grading.services.reports import review
from grading.services.reports.review import PartRow, StudentRow
from grading.views import display
from grading.views.instructor.pages import chosen, find, groups_of, page, title_of, url
from grading.views.instructor.wide_tables import addresses

_PASS = 0.6  # Below this share of its points a worksheet's cell is shown as weak.
# What each order compares. A row with nothing to compare comes last either way.
_ORDERS: dict[str, Callable[[StudentRow], Any]] = {
    "name": lambda row: sort_key(row.enrolment.family_name, row.enrolment.given_names),
    "variant": lambda row: (len(row.parts[0].variant), row.parts[0].variant) if row.parts else None,
    "work": lambda row: (row.marked_count, sum(part.progress.filled_count for part in row.parts)),
    "checks": lambda row: row.checks_used,
    "last": lambda row: row.checked_at,
    "points": lambda row: row.earned.total,
}


class _Heading(NamedTuple):
    """A column by which the table can be sorted."""

    order: str
    """What a press on it asks for."""
    state: str
    """The value of `aria-sort`, if the table is now sorted by it."""


def live_table(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    if assignment.is_typed:
        return redirect(url("column", assignment))
    groups, parts = groups_of(assignment), list(assignment.parts.all())
    group = chosen(request, "group", groups)
    table = review.group_table(assignment, group)
    orders = _ORDERS | {f"part{part.pk}": _score_in(part) for part in parts}
    order = request.GET.get("sort", "")
    order = order if order.removeprefix("-") in orders else ""
    rows = _sorted(table.rows, orders[order.removeprefix("-")], order.startswith("-")) if order else table.rows
    is_grid = len(parts) > 1 and not assignment.selection
    titles = {part.pk: title_of(part) for part in parts}
    context = {
        "table": table,
        "rows": _with_links(assignment, rows, _cells(rows, parts) if is_grid else _titles(rows, titles)),
        "columns": [(titles[part.pk], _heading(f"part{part.pk}", order)) for part in parts] if is_grid else [],
        "sort": {name: _heading(name, order) for name in _ORDERS},
        "shows_groups": len(groups) > 1 and not group,
        "is_sorted": bool(order),
        "without_variant": sum(not row.parts for row in rows),
        "started": sum(any(part.progress.has_draft for part in row.parts) for row in rows),
        "marked": sum(row.earned.total is not None for row in rows),
        "has_faults": any(row.needs_attention for row in rows),
        "can_collect": review.has_uncollected_drafts(assignment, rows),
        "regrade": assignment.regrades.exclude(state__in=[RegradeState.DONE, RegradeState.CANCELLED]).first(),
    }
    name = "_live_table" if request.headers.get("HX-Request") else "assignment"
    return page(request, name, assignment, groups=groups, group=group, **context)


def _score_in(part: Part) -> Callable[[StudentRow], float | None]:
    return lambda row: next((held.score for held in row.parts if held.part_id == part.pk), None)


def _sorted(rows: Sequence[StudentRow], key: Callable[[StudentRow], Any], is_descending: bool) -> list[StudentRow]:
    known = sorted((row for row in rows if key(row) is not None), key=key, reverse=is_descending)
    return known + [row for row in rows if key(row) is None]


def _heading(name: str, order: str) -> _Heading:
    if order.removeprefix("-") != name:
        return _Heading(name, "")
    return _Heading(name, "descending") if order.startswith("-") else _Heading(f"-{name}", "ascending")


def _with_links(
    assignment: Assignment, rows: Sequence[StudentRow], extras: Iterator[str]
) -> list[tuple[StudentRow, str, str]]:
    standing = addresses("standing", assignment.pk)
    return [(row, standing(row.enrolment.pk), extra) for row, extra in zip(rows, extras, strict=True)]


def _titles(rows: Sequence[StudentRow], titles: dict[int, str]) -> Iterator[str]:
    return (titles[row.parts[0].part_id] if row.parts else "" for row in rows)


def _cells(rows: Sequence[StudentRow], parts: Sequence[Part]) -> Iterator[SafeString]:
    """For each student, a cell for each worksheet."""
    work, percent = addresses("work"), cache(display.percent)
    begun, untouched, faulty = (escape(words) for words in (_("Started"), _("Not started"), _("Needs a look")))

    def cell(held: PartRow | None) -> str:
        if held is None:
            return "<td></td>"
        link = f'<a href="{work(held.allocation_id)}"'
        if held.progress.needs_attention:
            return f'<td class="bad">{link} title="{faulty}" aria-label="{faulty}">!</a></td>'
        if held.score is None:
            words, sign = (begun, "…") if held.progress.filled_count else (untouched, "·")
            return f'<td>{link} aria-label="{words}">{sign}</a></td>'
        text = percent(held.score).removesuffix("%")
        tone = "good" if text == "100" else "info" if held.score >= _PASS else "warn"
        return f'<td class="{tone}">{link}>{text}{"*" if held.is_overridden else ""}</a></td>'

    for row in rows:
        by_part = {held.part_id: held for held in row.parts}
        yield mark_safe("".join([cell(by_part.get(part.pk)) for part in parts]))
