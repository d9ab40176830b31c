"""Signs of copying, with the evidence."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from grading.marking.copying import FlagKind
from grading.services import access
from grading.services.reports.copy_flags import Suspicion, suspicions_in
from grading.services.reports.review import students_in
from grading.views.instructor.pages import chosen, find, page
from grading.views.instructor.values import field_html, value_text

# A request examines the worksheets of about so many works, and its page then asks for the next ones.
_WORKS_AT_ONCE = 600
_TITLES = {
    FlagKind.OTHER_VARIANT: _("The work fits another variant’s data"),
    FlagKind.SHARED_WRONG_VALUES: _("The same improbable wrong values"),
    FlagKind.SHARED_CHOICES: _("The same unusual chosen points"),
    FlagKind.SAME_READINGS: _("The same readings"),
}


def flags(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    parts = list(assignment.parts.all())
    after = chosen(request, "after", parts)
    start = parts.index(after) + 1 if after else 0
    end = min(start + max(_WORKS_AT_ONCE // max(students_in(assignment).count(), 1), 1), len(parts))
    found = [suspicion for part in parts[start:end] for suspicion in suspicions_in(part)]
    context = {
        "flags": [(one, _TITLES[one.kind], _table(one)) for one in found],
        "found": int(bool(found) or request.GET.get("found") == "1"),
        "last_part": parts[end - 1] if end < len(parts) else None,
        "examined": end,
        "part_count": len(parts),
    }
    return page(request, "_flags" if request.headers.get("HX-Request") else "flags", assignment, **context)


def _table(suspicion: Suspicion) -> list[tuple[str, list[str]]]:
    rows = []
    for evidence in suspicion.evidence:
        step = suspicion.worksheet.fields[evidence.field].step
        if suspicion.variant:
            others = [value_text(step, evidence.own_reference), value_text(step, evidence.other_reference)]
        else:
            others = [evidence.other_typed] if evidence.other_typed else []
        rows.append((field_html(suspicion.worksheet, evidence.field), [evidence.typed, *others]))
    return rows
