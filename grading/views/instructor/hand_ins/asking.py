"""Adding, changing and removing an assignment's hand-ins."""

import re
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading.models import Assignment, Criterion, HandIn, HandInKind
from grading.services import access
from grading.services.hand_ins import asking
from grading.views.display import points
from grading.views.instructor.confirming import confirming
from grading.views.instructor.fields import PointsField, short_text
from grading.views.instructor.pages import actor, find, page, posted, refusals_on, reported, url

_WEIGHTED_LINE = re.compile(r"(.*)\|\s*([-−]?\d{1,9}(?:[.,]\d{1,9})?)")


class _RubricField(forms.CharField):
    """A line for each criterion, with an optional weight after a bar."""

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        is_even = all(line["weight"] == 1 and not _WEIGHTED_LINE.fullmatch(line["text"]) for line in value)
        return "\n".join(line["text"] if is_even else f"{line['text']} | {points(line['weight'])}" for line in value)

    def clean(self, value: Any) -> list[Criterion]:
        lines = [line.strip() for line in super().clean(value).splitlines() if line.strip()]
        return [
            Criterion(text=found[1].strip(), weight=float(found[2].replace(",", ".").replace("−", "-")))
            if (found := _WEIGHTED_LINE.fullmatch(line))
            else Criterion(text=line, weight=1)
            for line in lines
        ]


class _HandInForm(forms.Form):
    title = forms.CharField(label=_("title"), max_length=300)
    kind = forms.ChoiceField(
        label=_("what is handed in"), choices=HandInKind.choices, initial=HandInKind.TEXT, widget=forms.RadioSelect
    )
    points = PointsField(label=_("points"), min_value=0, help_text=_("They are added to the assignment’s points."))
    instructions = forms.CharField(label=_("note to students"), max_length=5000, required=False, widget=short_text())
    rubric = _RubricField(
        label=_("rubric"),
        max_length=5000,
        required=False,
        widget=short_text(4),
        help_text=_(
            "Optional, and shown to students. Put each criterion on a line. "
            "They share the points equally, unless you give weights: “Axes are named | 2”."
        ),
    )


def new_hand_in(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, form = find(request, access.assignments, pk), _HandInForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, assignment.course):
                asking.add_hand_in(actor(request), assignment, **form.cleaned_data)
            return _saved(request, assignment)
    lead = _("It has the assignment’s deadline and rule for late work.")
    return page(
        request, "form", assignment, form=form, title=_("New hand-in"), lead=lead, back=url("hand-ins", assignment)
    )


def edit_hand_in(request: HttpRequest, pk: int) -> HttpResponse:
    hand_in = find(request, access.hand_ins, pk)
    assignment, form = hand_in.assignment, _HandInForm(posted(request), initial=_as_shown(hand_in))
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, assignment.course):
                asking.update_hand_in(actor(request), hand_in, **_as_stored(hand_in, form.cleaned_data))
            return _saved(request, assignment)
    lead = _("If you change the points, each mark that is given keeps its share of them.")
    return page(request, "form", assignment, form=form, title=hand_in, lead=lead, back=url("hand-ins", assignment))


@require_POST
def add_suggested(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    if keys := request.POST.getlist("suggestion"):
        with reported(request, gettext("The hand-ins are saved.")), confirming(request, assignment.course):
            asking.add_suggested(actor(request), assignment, keys)
    return redirect(url("hand-ins", assignment))


@require_POST
def remove_hand_in(request: HttpRequest, pk: int) -> HttpResponse:
    hand_in = find(request, access.hand_ins, pk)
    with reported(request, gettext("The hand-in is removed.")), confirming(request, hand_in.assignment.course):
        asking.remove_hand_in(actor(request), hand_in)
    return redirect(url("hand-ins", hand_in.assignment))


def mention_suggestions(request: HttpRequest, assignment: Assignment) -> None:
    """Once, as an assignment is set: hand-ins that are added later change what students were told it is worth."""
    if titles := [str(hand_in) for hand_in in asking.suggestions(assignment)]:
        text = gettext("You can also ask for: %(titles)s.") % {"titles": Truncator("; ".join(titles)).chars(200)}
        link = url("hand-ins", assignment), gettext("Hand-ins")
        messages.info(request, format_html('{} <a href="{}">{}</a>', text, *link))


def _saved(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    messages.success(request, gettext("The hand-ins are saved."))
    return redirect(url("hand-ins", assignment))


def _as_shown(hand_in: HandIn) -> dict[str, Any]:
    return {
        "title": str(hand_in),
        "kind": hand_in.kind,
        "points": hand_in.points,
        "instructions": hand_in.local_instructions,
        "rubric": [line | {"text": hand_in.local(line["text"])} for line in hand_in.rubric],
    }


def _as_stored(hand_in: HandIn, fields: dict[str, Any]) -> dict[str, Any]:
    """A text that was only shown in another language has not changed."""
    texts = (hand_in.title, hand_in.instructions, *(line["text"] for line in hand_in.rubric))
    stored = {hand_in.local(text): text for text in texts}
    instructions = fields["instructions"].replace("\r\n", "\n")
    return fields | {
        "title": stored.get(fields["title"], fields["title"]),
        "instructions": stored.get(instructions, instructions),
        "rubric": [line | {"text": stored.get(line["text"], line["text"])} for line in fields["rubric"]],
    }
