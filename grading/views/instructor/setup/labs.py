"""Labs: the constants of the rig, and all teams' results together."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django import forms
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading import wording
from grading.marking.copying import FlagKind
from grading.marking.numbers import Unreadable, read_number
from grading.models import Part
from grading.services import access
from grading.services.library import worksheets
from grading.services.regrades import proposals
from grading.services.reports import copy_flags, lab_readings
from grading.views.instructor.pages import chosen, find, groups_of, holder_of, page, posted, refusals_on, url
from grading.views.instructor.setup.regrades import propose
from grading.views.instructor.values import field_html, value_text
from solver.render import comparison_svg, scatter_svg, symbol_text
from solver.worksheet import Given, Step, StepKind, Worksheet, rig_settings
from solver.worksheet.formulas.cell_ids import cell_id, row_of
from solver.worksheet.units import Unit
from solver.worksheet.units.notation import format_number


class _ConstantField(forms.CharField):
    """A number, read as a student's is: with a decimal comma, a power of ten or a unit."""

    def __init__(self, unit: Unit, **options: Any) -> None:
        super().__init__(required=False, **options)
        self._unit = unit

    def clean(self, value: Any) -> float | None:
        reading = read_number(super().clean(value), self._unit)
        if isinstance(reading, Unreadable):
            raise ValidationError(wording.unreadable_words(reading, self._unit), code="unreadable")
        return None if reading is None else reading.value


class _Constant(NamedTuple):
    field: forms.BoundField
    quantity: Given | Step | None
    """None for the number of runs."""
    default: str
    origin: str


class RigForm(forms.Form):
    """An empty field keeps the worksheet's own value."""

    def __init__(self, part: Part, *args: Any) -> None:
        super().__init__(*args)
        self._part, self._base = part, worksheets.load(part.base_snapshot_id)
        self._defaults = rig_settings(self._base)
        language = get_language()
        for name in self._defaults:
            own = format_number(part.rig[name], language, None) if name in part.rig else None
            if table := self._base.tables.get(name):
                label = _("Number of runs: %(table)s") % {"table": table.label.get(language)}
                self.fields[name] = forms.IntegerField(
                    label=label, initial=own, min_value=1, max_value=table.most_rows, required=False
                )
            else:
                quantity = self._base.quantity(name)
                self.fields[name] = _ConstantField(quantity.unit, label=_label(self._base, name), initial=own)
            self.fields[name].widget.attrs |= {"class": "short", "autocomplete": "off"}

    @property
    def constants(self) -> Iterator[_Constant]:
        for name, default in self._defaults.items():
            found = None if name in self._base.tables else self._base.quantity(name)
            quantity = found if isinstance(found, Given | Step) else None
            origin = "own" if name in self._part.rig else (quantity and quantity.rig) or "printed"
            yield _Constant(self[name], quantity, format_number(default, get_language(), None), origin)


def _label(worksheet: Worksheet, name: str) -> str:
    label = worksheet.quantity(name).label.get(get_language())
    return f"{label}, {row}" if (row := row_of(name)) else label


def rig(request: HttpRequest, pk: int) -> HttpResponse:
    part = find(request, access.parts, pk)
    form = RigForm(part, posted(request))
    if form.is_valid():
        with refusals_on(form):
            own = {name: value for name, value in form.cleaned_data.items() if value is not None}
            return propose(request, part.assignment, proposals.Proposal(rigs={part: own}), url("rig", part))
    return page(request, "rig", part.assignment, part=part, form=form)


def results(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    labs = [part for part in assignment.parts.all() if worksheets.worksheet_of(part).is_measured]
    if not labs:
        raise Http404
    groups = groups_of(assignment)
    group, part = chosen(request, "group", groups), chosen(request, "part", labs) or labs[0]
    worksheet, works = worksheets.worksheet_of(part), lab_readings.team_works(part, group)
    context = {
        "works": works,
        "plots": [(title, mark_safe(svg)) for title, svg in _plots(worksheet, works)] if works else [],
        "rows": list(_reading_rows(worksheet, works)),
        "alike": [found for found in copy_flags.suspicions_in(part) if found.kind is FlagKind.SAME_READINGS],
    }
    return page(request, "lab_results", assignment, groups=groups, group=group, parts=labs, part=part, **context)


def _name(work: lab_readings.TeamWork) -> str:
    holder = holder_of(work.allocation)
    return f"{holder.group}, {holder}"


def _plots(worksheet: Worksheet, works: list[lab_readings.TeamWork]) -> list[tuple[str, str]]:
    values = [(_name(work), work.solution.variant, work.solution.values) for work in works]
    language, plots = get_language(), (plot for plot in worksheet.plots if not plot.is_for_solutions)
    drawn = [(plot.title.get(language), comparison_svg(worksheet, plot, values, language)) for plot in plots]
    return drawn or _raw_plot(worksheet, works)


def _raw_plot(worksheet: Worksheet, works: list[lab_readings.TeamWork]) -> list[tuple[str, str]]:
    """For a lab that asks for no plot: one reading of each run against another."""
    language = get_language()
    for table in worksheet.tables.values():
        pair = [column for column in table.columns if column.kind is StepKind.MEASURED and not column.options][:2]
        if len(pair) == 2:
            x, y = ((symbol_text(step.symbol.get(language)), step.unit.label(language)) for step in pair)
            points = [(_name(work), list(_runs(work, table.id, *pair))) for work in works]
            title = table.label.get(language)
            return [(title, scatter_svg(title, x, y, points, language))]
    return []


def _runs(work: lab_readings.TeamWork, table: str, x: Step, y: Step) -> Iterator[tuple[float, float]]:
    for row in work.solution.layout[table]:
        across, up = (work.readings.get(cell_id(step.id, row)) for step in (x, y))
        if across is not None and up is not None:
            yield x.unit.from_si(across), y.unit.from_si(up)


def _reading_rows(worksheet: Worksheet, works: list[lab_readings.TeamWork]) -> Iterator[tuple[str, list[str]]]:
    for name, cell in worksheet.fields.items():
        if any(name in work.readings for work in works):
            texts = [value_text(cell.step, work.readings.get(name)) for work in works]
            yield field_html(worksheet, name), texts
