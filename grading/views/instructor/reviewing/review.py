"""Where a group stumbles in an assignment."""

from collections import defaultdict

from django.http import HttpRequest, HttpResponse

from grading import wording
from grading.marking import Verdict
from grading.services import access
from grading.services.library import worksheets
from grading.services.reports import review
from grading.views.instructor.pages import chosen, find, groups_of, page
from grading.views.sheet.verdicts import LOOKS
from solver.worksheet import Worksheet

_MOST_KINDS = 8


def step_map(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups, parts = groups_of(assignment), list(assignment.parts.all())
    group, part = chosen(request, "group", groups), chosen(request, "part", parts) or parts[0]
    first_checks = request.GET.get("checks") == "first"
    found = review.step_map(part, group, first_checks=first_checks)
    marks = {verdict: (*look, wording.verdict_words(verdict)) for verdict, look in LOOKS.items()}
    context = {
        "columns": list(zip(found.steps, found.stumbles, strict=True)),
        "slips": _by_kind(worksheets.worksheet_of(part), found.slips),
        "verdicts": list(Verdict),
        "rows": [
            (row, [(step, verdict and marks[verdict]) for step, verdict in zip(found.steps, row.verdicts, strict=True)])
            for row in found.rows
        ],
        "first_checks": first_checks,
    }
    return page(request, "step_map", assignment, groups=groups, group=group, parts=parts, part=part, **context)


def _by_kind(
    worksheet: Worksheet, slips: list[review.SlipCount]
) -> list[tuple[str, list[tuple[review.SlipCount, str]]]]:
    """One student who rounds too much does so at every step, which would otherwise fill the list."""
    kinds = defaultdict(list)
    for slip in slips:
        kinds[wording.slip_name(slip.code)].append((slip, wording.hint_for(worksheet, *slip.example)))
    return list(kinds.items())[:_MOST_KINDS]
