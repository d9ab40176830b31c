"""Who has which variant: handing out by a rule, changing by hand, and printing."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from itertools import groupby
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grading.models import Assignment, Part
from grading.services import access
from grading.services.library import worksheets
from grading.services.regrades import variant_changes
from grading.services.setup import variants
from grading.views.instructor.confirming import confirming
from grading.views.instructor.pages import actor, chosen, find, groups_of, page, posted, refusals_on, title_of, url
from grading.views.instructor.plain_widgets import PlainHiddenInput, PlainTextInput
from grading.views.instructor.setup.assignment_forms import HandOutForm
from grading.views.instructor.setup.handouts import recently_ordered


def hand_out(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    asked = (
        request.POST
        if request.method == "POST"
        else request.GET or {"rule": variant_changes.suggested_rule(assignment)}
    )
    form = HandOutForm(variants.allowed_rules(assignment), asked)
    if not form.is_valid():
        return page(request, "hand_out", assignment, form=form)
    if request.method == "POST":
        with confirming(request, assignment.course):
            variants.hand_out(actor(request), assignment, **form.cleaned_data)
        messages.success(request, _("The variants are handed out. Newcomers will get theirs by the same rule."))
        return redirect(url("variants", assignment))
    plan = variants.plan_variants(assignment, **form.cleaned_data)
    return page(
        request, "hand_out", assignment, form=form, rows=list(_plan_rows(assignment, plan)), **_doubts(assignment, plan)
    )


def _plan_rows(assignment: Assignment, plan: variants.Plan) -> Iterator[tuple[variants.Holder, SafeString]]:
    """Each holder with their cells, which are too many for the template engine."""

    @cache
    def cell(variant: str | None, old: str | None, is_kept: bool) -> str:
        badge = format_html(' <span class="badge">{}</span>', _("kept")) if is_kept else ""
        if old is not None and old != variant:
            badge = format_html(' <span class="badge warn">{}</span>', _("was %(variant)s") % {"variant": old})
        return format_html("<td><strong>{}</strong>{}</td>", variant or "—", badge)

    for _pk, own in groupby(plan.lines, lambda line: line.holder.pk):
        lines = list(own)
        cells = [cell(line.variant, line.current and line.current.variant, line.is_kept) for line in lines]
        if assignment.selection:
            cells.insert(0, format_html("<td>{}</td>", title_of(lines[0].part) if lines[0].variant else ""))
        yield lines[0].holder, mark_safe("".join(cells))


def _doubts(assignment: Assignment, plan: variants.Plan) -> dict[str, Any]:
    clashes = plan.clashes
    return {
        "parts": list(assignment.parts.all()),
        "missing": plan.missing,
        "clashes": [clash for clash in clashes if clash.is_within_group],
        "far_clashes": [clash for clash in clashes if not clash.is_within_group],
    }


class VariantsForm(forms.Form):
    """A field for each variant held. Only what was edited counts, so a stale page undoes nobody else's change."""

    def __init__(self, assignment: Assignment, lines: Iterable[variants.PlanLine], *args: Any) -> None:
        super().__init__(*args)
        self._parts = {str(part.pk): part for part in assignment.parts.all()}
        self._is_selection = bool(assignment.selection)
        self._lines = {f"{line.holder.pk}-{0 if self._is_selection else line.part.pk}": line for line in lines}
        for name, line in self._lines.items():
            widget = PlainTextInput({"class": "short", "autocomplete": "off"})
            field = forms.CharField(max_length=50, required=False, widget=widget)
            self._add(name, field, line.current and line.current.variant, line)
            if self._is_selection:
                choices = [(pk, title_of(part)) for pk, part in self._parts.items()]
                self._add(f"{name}-part", forms.ChoiceField(choices=choices, required=False), line.part.pk, line)

    def _add(self, name: str, field: forms.Field, initial: object, line: variants.PlanLine) -> None:
        field.initial, field.show_hidden_initial = initial, True
        field.hidden_widget = PlainHiddenInput
        field.widget.attrs["aria-label"] = f"{line.holder}: {title_of(line.part)}"
        self.fields[name] = field

    @cached_property
    def rows(self) -> list[tuple[variants.Holder, list[forms.BoundField]]]:
        rows: dict[variants.Holder, list[forms.BoundField]] = defaultdict(list)
        for name, line in self._lines.items():
            rows[line.holder] += [self[f"{name}-part"], self[name]] if self._is_selection else [self[name]]
        return list(rows.items())

    def clean(self) -> dict[str, Any]:
        return {"changes": list(self._changes())}

    def _changes(self) -> Iterator[variant_changes.Change]:
        edited = set(self.changed_data)
        for name, line in self._lines.items():
            if name in self.data and name not in self.errors and edited & {name, f"{name}-part"}:
                part: Part = self._parts.get(self.cleaned_data.get(f"{name}-part", ""), line.part)
                try:
                    variant = worksheets.proper_variant(worksheets.worksheet_of(part), self.cleaned_data[name])
                except ValidationError as refusal:
                    self.add_error(name, refusal)
                    continue
                if not line.current or (line.current.part_id, line.current.variant) != (part.pk, variant):
                    yield variant_changes.Change(line.holder, part, variant, line.current)


def variant_list(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups = groups_of(assignment)
    group = chosen(request, "group", groups) or next(iter(groups), None)
    plan = variants.held_in(assignment, group)
    form = VariantsForm(assignment, plan.lines, posted(request))
    at_stake: list[variant_changes.Change] = []
    if form.is_valid():
        changes, decision = form.cleaned_data["changes"], request.POST.get("decision")
        at_stake = [] if decision else [change for change in changes if change.has_marked_work]
        with refusals_on(form):
            if decision == "regrade":
                with confirming(request, assignment.course):
                    variant_changes.change_variants(actor(request), (one for one in changes if not one.can_be_regraded))
                return redirect(url("regrade", variant_changes.propose_variants(actor(request), assignment, changes)))
            if not at_stake:
                with confirming(request, assignment.course):
                    variant_changes.change_variants(actor(request), changes, confirmed=decision == "start_over")
                messages.success(request, _("Variants changed: %(count)d.") % {"count": len(changes)})
                return redirect(url("variants", assignment, group=group))
    context = _doubts(assignment, plan) | {"has_variants": any(line.current for line in plan.lines)}
    context |= {"at_stake": at_stake, "can_regrade": all(change.can_be_regraded for change in at_stake)}
    context["recent_jobs"] = recently_ordered(actor(request), assignment)
    return page(request, "variants", assignment, form=form, groups=groups, group=group, **context)
