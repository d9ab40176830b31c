"""Who has handed in what, and the queue in which it is marked."""

from collections import Counter
from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.html import format_html
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading.gradebook.grades import points_for
from grading.models import Allocation, Delivery, Group, HandIn
from grading.services import access
from grading.services.grades.terms import Extensions
from grading.services.hand_ins import asking, marking, queue, works
from grading.services.setup import teams
from grading.views.display import points
from grading.views.instructor.confirming import confirming
from grading.views.instructor.fields import PointsField, short_text
from grading.views.instructor.pages import (
    actor,
    chosen,
    find,
    groups_of,
    holder_of,
    page,
    posted,
    refusals_on,
    reported,
    url,
)

_RUBRIC_KEYS = "ABCDEFGH"


class _DecisionForm(forms.Form):
    criteria_met = forms.MultipleChoiceField(required=False)
    comment = forms.CharField(label=_("comment to the student"), max_length=2000, required=False, widget=short_text())
    keep_comment = forms.BooleanField(label=_("Keep this comment for reuse"), required=False)
    days = forms.IntegerField(label=_("Days to redo it"), min_value=1, max_value=365, required=False)

    def __init__(self, hand_in: HandIn, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["criteria_met"].choices = [(line["text"], "") for line in hand_in.rubric]  # type: ignore[attr-defined]
        self.fields["points"] = PointsField(label=_("Points"), required=False, out_of=hand_in.points)

    def decision(self) -> marking.Decision:
        given = self.cleaned_data
        return marking.Decision(
            points=given["points"],
            criteria_met=given["criteria_met"],
            comment=given["comment"].replace("\r\n", "\n"),
            days_to_redo=(given["days"] or marking.DAYS_TO_REDO) if "send-back" in self.data else None,
        )


def overview(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    groups = groups_of(assignment)
    group, hand_ins = chosen(request, "group", groups), list(assignment.hand_ins.all())
    holders, extensions = queue.holders(assignment, group) if hand_ins else [], Extensions([assignment])
    entries = queue.entries_for(hand_ins, holders)
    counts = Counter((entry.hand_in, entry.state) for entry in entries)
    cells = [
        (entry, queue.line_of(entry, extensions), _address(entry.hand_in.pk, entry.allocation, group))
        for entry in entries
    ]
    waiting = [address for entry, _line, address in cells if entry.state is queue.State.WAITING]
    context = {
        "groups": groups,
        "group": group,
        "asked": [(h, counts[h, queue.State.WAITING], counts[h, queue.State.MARKED]) for h in hand_ins],
        "rows": [(holder_of(one), cells[index :: len(holders)]) for index, one in enumerate(holders)],
        "waiting": waiting,
        "collectable": sum(1 for _one in marking.collectable(assignment, entries)),
        "suggestions": asking.suggestions(assignment),
        "saved_comments": assignment.course.saved_comments.all(),
    }
    return page(request, "hand_ins/overview", assignment, **context)


def mark(request: HttpRequest, pk: int, work: int) -> HttpResponse:
    hand_in = find(request, access.hand_ins, pk)
    assignment, user = hand_in.assignment, actor(request)
    allocation = get_object_or_404(access.allocations(user), pk=work, part__assignment=assignment)
    group = chosen(request, "group", assignment.course.groups.all())
    entry = queue.entry_of(hand_in, allocation)
    form = _DecisionForm(hand_in, posted(request), initial=_initial(hand_in, entry.last))
    if form.is_valid():
        with refusals_on(form):
            if "remove-mark" in request.POST:
                marking.remove_mark(user, hand_in, allocation, seen=request.POST.get("seen"))
                messages.success(request, gettext("The mark is removed."))
                return redirect(request.get_full_path())
            delivery = marking.mark(user, hand_in, allocation, form.decision(), seen=request.POST.get("seen"))
            _report(request, hand_in, allocation, delivery, keep_comment=form.cleaned_data["keep_comment"])
            following = _neighbours(hand_in, allocation, group)["following"]
            return redirect(following or url("hand-ins", assignment, group=group))
        entry = queue.entry_of(hand_in, allocation)
    line, met = queue.line_of(entry, Extensions([assignment])), form["criteria_met"].value() or []
    context = {
        "form": form,
        "entry": entry,
        "hand_in": hand_in,
        "holder": holder_of(allocation),
        "members": teams.members(allocation.team) if allocation.team else [],
        "late_penalty": queue.late_penalty(line),
        "seen": marking.version_of(entry.last),
        "draft_files": works.present_files(entry.work),
        "earlier": [(one, _points(hand_in, one)) for one in reversed(entry.deliveries[:-1])],
        "rubric": [
            {"key": key, "value": stored["text"], "text": text, "share": share, "is_met": stored["text"] in met}
            for key, stored, (text, share) in zip(_RUBRIC_KEYS, hand_in.rubric, hand_in.criteria, strict=False)
        ],
        "saved_comments": assignment.course.saved_comments.all(),
        "back": url("hand-ins", assignment, group=group),
    }
    return page(request, "hand_ins/mark", assignment, **context, **_neighbours(hand_in, allocation, group))


@require_POST
def collect(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    with (
        reported(request, gettext("The drafts are taken as handed in on time.")),
        confirming(request, assignment.course),
    ):
        marking.collect(actor(request), assignment)
    return redirect(url("hand-ins", assignment))


@require_POST
def forget_comment(request: HttpRequest, pk: int, comment: int) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    marking.forget_comment(assignment.course, comment)
    return redirect(f"{url('hand-ins', assignment)}?comments#comments")


def _initial(hand_in: HandIn, delivery: Delivery | None) -> dict[str, Any]:
    initial: dict[str, Any] = {"days": marking.DAYS_TO_REDO}
    if delivery:
        initial |= {"points": _points(hand_in, delivery), "comment": delivery.comment}
        initial["criteria_met"] = delivery.criteria_met
    return initial


def _points(hand_in: HandIn, delivery: Delivery) -> Decimal | None:
    return None if delivery.score is None or not delivery.marked_at else points_for(delivery.score, hand_in.points)


def _report(
    request: HttpRequest, hand_in: HandIn, allocation: Allocation, delivery: Delivery, *, keep_comment: bool
) -> None:
    """Say what was saved, with a way back to it: a slip of the finger is seen only on the next page."""
    given = f"{points(_points(hand_in, delivery))} / {points(hand_in.points)}"
    outcome = gettext("Sent back") if delivery.is_sent_back else given
    link = request.get_full_path(), gettext("Change")
    messages.success(
        request,
        format_html(
            '{}: {}. <a href="{}" data-key="U">{}</a> <kbd class="desktop-only">U</kbd>',
            holder_of(allocation),
            outcome,
            *link,
        ),
    )
    if keep_comment and delivery.comment:
        try:
            marking.save_comment(hand_in.assignment.course, delivery.comment)
        except ValidationError as refusal:
            messages.warning(request, " ".join(refusal.messages))


def _neighbours(hand_in: HandIn, allocation: Allocation, group: Group | None) -> dict[str, Any]:
    """The waiting works on either side of this one. The queue is a ring, so one that was skipped comes round again."""
    waiting, here = queue.waiting_in_order(hand_in.assignment, group), queue.place_of(hand_in.pk, allocation)
    ring = [one for one in waiting if queue.place_of(*one) > here] + [
        one for one in waiting if queue.place_of(*one) < here
    ]
    return {
        "waiting_count": len(waiting),
        "following": _address(*ring[0], group) if ring else "",
        "preceding": _address(*ring[-1], group) if ring else "",
    }


def _address(hand_in_id: int, allocation: Allocation, group: Group | None) -> str:
    return url("mark-hand-in", HandIn(pk=hand_in_id), allocation, group=group)
