"""Signs of copying, with the evidence."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from grading.marking.copying import FlagKind
from grading.services import access
from grading.services.reports.copy_flags import Suspicion, suspicions_in
from grading.views.instructor.pages import find, page
from grading.views.instructor.values import field_html, value_text

_TITLES = {
    FlagKind.OTHER_VARIANT: _("The work fits another variant’s data"),
    FlagKind.SHARED_WRONG_VALUES: _("The same improbable wrong values"),
    FlagKind.SHARED_CHOICES: _("The same unusual chosen points"),
    FlagKind.SAME_READINGS: _("The same readings"),
}


def flags(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    found = [suspicion for part in assignment.parts.all() for suspicion in suspicions_in(part)]
    return page(request, "flags", assignment, flags=[(one, _TITLES[one.kind], _table(one)) for one in found])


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
