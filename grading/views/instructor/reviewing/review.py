"""Where a group stands in an assignment, and where it stumbles."""

from collections import defaultdict

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from grading import wording
from grading.marking import Verdict
from grading.models import RegradeState
from grading.services import access
from grading.services.library import worksheets
from grading.services.reports import review
from grading.views.instructor.pages import chosen, find, groups_of, page
from grading.views.sheet.verdicts import LOOKS
from solver.worksheet import Worksheet

_MOST_KINDS = 8


def live_table(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups = groups_of(assignment)
    group = chosen(request, "group", groups)
    table = review.group_table(assignment, group)
    held = [part for row in table.rows for part in row.parts]
    is_past_due = assignment.due_at is not None and assignment.due_at < timezone.now()
    context = {
        "table": table,
        "without_variant": sum(not row.parts for row in table.rows),
        "started": sum(any(part.progress.saved_at for part in row.parts) for row in table.rows),
        "marked": sum(row.earned.total is not None for row in table.rows),
        "has_faults": any(part.progress.needs_attention for part in held),
        "can_collect": is_past_due and any(part.progress.has_unchecked_changes for part in held),
        "regrade": assignment.regrades.exclude(state__in=[RegradeState.DONE, RegradeState.CANCELLED]).first(),
    }
    name = "_live_table" if request.headers.get("HX-Request") else "assignment"
    return page(request, name, assignment, groups=groups, group=group, **context)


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
