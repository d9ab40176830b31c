"""Where a group stumbles in an assignment."""

from collections import defaultdict
from operator import getitem

from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html
from django.utils.safestring import mark_safe
from django.utils.translation import get_language

from grading import wording
from grading.marking import Verdict
from grading.services import access
from grading.services.library import worksheets
from grading.services.reports import review
from grading.views import display
from grading.views.instructor.pages import chosen, find, groups_of, page
from grading.views.sheet.verdicts import LOOKS
from solver.worksheet import Step, Worksheet

_MOST_KINDS = 8


def step_map(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups, parts = groups_of(assignment), list(assignment.parts.all())
    group, part = chosen(request, "group", groups), chosen(request, "part", parts) or parts[0]
    first_checks = request.GET.get("checks") == "first"
    found = review.step_map(part, group, first_checks=first_checks)
    cells = [_cells_of(step) for step in found.steps]
    context = {
        "columns": list(zip(found.steps, found.stumbles, strict=True)),
        "slips": _by_kind(worksheets.worksheet_of(part), found.slips),
        "verdicts": list(Verdict),
        "rows": [(row, mark_safe("".join(map(getitem, cells, row.verdicts)))) for row in found.rows],
        "first_checks": first_checks,
    }
    return page(request, "step_map", assignment, groups=groups, group=group, parts=parts, part=part, **context)


def _cells_of(step: Step) -> dict[Verdict | None, str]:
    """A step's cell for each verdict. A map has too many of them for the template engine."""
    cells: dict[Verdict | None, str] = {None: "<td></td>"}
    for verdict, (tone, icon) in LOOKS.items():
        words = wording.verdict_words(verdict)
        cells[verdict] = format_html(
            '<td class="{}" title="{}: {}">{}<span class="visually-hidden">{}</span></td>',
            *(tone, step.label.get(get_language()), words, display.icon(icon), words),
        )
    return cells


def _by_kind(
    worksheet: Worksheet, slips: list[review.SlipCount]
) -> list[tuple[str, list[tuple[review.SlipCount, str]]]]:
    """One student who rounds too much does so at every step, which would otherwise fill the list."""
    kinds = defaultdict(list)
    for slip in slips:
        kinds[wording.slip_name(slip.code)].append((slip, wording.hint_for(worksheet, *slip.example)))
    return list(kinds.items())[:_MOST_KINDS]
