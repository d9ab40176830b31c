"""The preview of an import, in which the instructor has the last word. Rows from any source go through it."""

import hashlib
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from grading.models import Course, Enrolment
from grading.rosters.mapping import Field
from grading.rosters.matching import candidates
from grading.rosters.rows import MAX_LENGTHS, ListedRow, RosterRow
from grading.services.people import list_merging
from grading.services.people.list_merging import MergeLine, MergePlan
from grading.views.instructor.confirming import confirming
from grading.views.instructor.pages import actor, page, url
from grading.views.instructor.people.import_forms import GroupNameForm

_EDITABLE = (Field.FAMILY_NAME, Field.GIVEN_NAMES, Field.RECORD_BOOK, Field.EMAIL, Field.GROUP)
# A form may post only so many fields. In a longer list only the doubtful rows have a box to tick.
_MOST_BOXES = 4000
_MOST_GROUPS = 200


@dataclass
class _Line:
    index: int
    row: RosterRow
    """With the instructor's corrections."""
    doubt: str
    errors: Sequence[str]
    has_box: bool
    is_ticked: bool
    is_open: bool
    """Whether its fields are shown for correcting."""
    shown: RosterRow
    merge: MergeLine | None = None
    accepted: Sequence[str] = ()

    @property
    def inputs(self) -> list[tuple[Field, str, int]]:
        return [(field, getattr(self.row, field), MAX_LENGTHS[field]) for field in _EDITABLE]


def review(
    request: HttpRequest,
    course: Course,
    listed: Sequence[ListedRow],
    *,
    carried: Mapping[str, str],
    after: Callable[[dict[int, Enrolment]], None] | None = None,
    errors: Sequence[str] = (),
    **context: Any,
) -> HttpResponse:
    """Show the rows, or import them once confirmed. The form posts to the same address, with `carried` hidden in it.

    `after` is called within the import's transaction, with the student that each ticked row has become, by its index.
    `errors` stop the import. `context` may hold `warnings`, and `other_source`, the address of another choice.
    """
    # What is imported is what was previewed, even if the source has been read in another way since.
    digest = hashlib.sha256(repr([line.row for line in listed]).encode()).hexdigest()
    choices = request.POST if request.POST.get("reviewed") == digest else QueryDict()
    lines = _lines(course, listed, choices)
    groups = _renamed_groups(listed, lines, choices)
    ticked = [line for line in lines if line.is_ticked]
    form = GroupNameForm(request.POST)
    default_group = form.cleaned_data["group"] if form.is_valid() else ""
    rows = [line.shown for line in ticked]
    if form.is_valid() and not all(row.group for row in list_merging.with_groups(course, rows, default_group)):
        form.add_error("group", _("The list does not name the group. Type its name here."))
    errors, plan = [*errors, *(error for line in ticked for error in line.errors)], None
    if not (errors or form.errors):
        try:
            plan = list_merging.preview_merge(course, rows, default_group)
            for line, merge in zip(ticked, plan.lines, strict=True):
                line.merge, line.shown = merge, merge.row
            if request.POST.get("confirm") == digest and ticked and _has_seen_fills(ticked, choices):
                return _finish(request, course, ticked, rows, default_group, after)
        except ValidationError as refusal:
            errors = refusal.messages
    context |= {"carried": carried, "digest": digest, "lines": lines, "errors": errors, "listed_groups": groups}
    context |= {"needs_group": bool(form.errors or default_group) and not all(row.group for row in rows)}
    context |= {"filled": _filled(ticked), "opened": choices.get("correct"), "ticked": len(ticked)}
    return page(request, "import_preview", course, form=form, plan=plan, **(dict(carried) | context))


def _lines(course: Course, listed: Sequence[ListedRow], choices: QueryDict) -> list[_Line]:
    staff = _staff_among(course, [line.row for line in listed])
    ticked, accepted = set(choices.getlist("take")), set(choices.getlist("accept"))
    offers = (*Field.values, list_merging.SAME_PERSON)
    lines = []
    for index, line in enumerate(listed):
        doubt = line.doubt or (_("Teaches this course.") if index in staff else "")
        typed = {
            f.value: " ".join(str(choices[key]).split()) for f in _EDITABLE if (key := f"row{index}-{f}") in choices
        }
        row = replace(line.row, **typed)
        errors = line.errors if row == line.row else ()
        has_box = len(listed) <= _MOST_BOXES or bool(doubt or line.errors)
        is_ticked = str(index) in ticked if choices and has_box else not doubt
        is_open = bool(typed or (errors and is_ticked)) or choices.get("correct") == str(index)
        own = [offer for offer in offers if f"{index}:{offer}" in accepted] if accepted else ()
        lines.append(_Line(index, row, doubt, errors, has_box, is_ticked, is_open, row, accepted=own))
    return lines


def _staff_among(course: Course, rows: Sequence[RosterRow]) -> set[int]:
    """A row with a record book is a student's, even under a teacher's name."""
    staff = [*course.instructors.all(), *course.assistants.all()]
    addresses = {user.email.casefold() for user in staff if user.email}
    names = [RosterRow(user.family_name, user.given_names) for user in staff if user.family_name and user.given_names]
    return {
        index
        for index, (row, fitting) in enumerate(zip(rows, candidates(rows, names), strict=True))
        if row.email.casefold() in addresses or (fitting and row.given_names and not row.record_book)
    }


def _renamed_groups(listed: Sequence[ListedRow], lines: list[_Line], choices: QueryDict) -> list[tuple[str, int, str]]:
    """Gives the lines their groups' new names. Returns each group with its size and that name."""
    sizes = Counter(line.row.group for line in lines if line.is_ticked)
    names = list(dict.fromkeys(line.row.group for line in listed if line.row.group))[:_MOST_GROUPS]
    renamed = {name: " ".join(choices.get(f"group{at}", "").split()) or name for at, name in enumerate(names)}
    for line in lines:
        line.shown = replace(line.row, group=renamed.get(line.row.group, line.row.group))
    return [(name, sizes[name], new_name) for name, new_name in renamed.items()]


def _filled(lines: Sequence[_Line]) -> str:
    return " ".join(str(line.index) for line in lines if line.merge and line.merge.fills)


def _has_seen_fills(lines: Sequence[_Line], choices: QueryDict) -> bool:
    """A correction or a group's new name may turn a newcomer into a known student, and then the preview comes again."""
    return not choices or set(_filled(lines).split()) <= set(choices.get("filled", "").split())


def _finish(
    request: HttpRequest,
    course: Course,
    lines: Sequence[_Line],
    rows: Sequence[RosterRow],
    default_group: str,
    after: Callable[[dict[int, Enrolment]], None] | None,
) -> HttpResponse:
    accepted = {(place, offer) for place, line in enumerate(lines) for offer in line.accepted}
    with confirming(request, course, offers_excusal=True):
        plan: MergePlan = list_merging.merge_list(actor(request), course, rows, default_group, accepted)
        if after:
            after({line.index: student for line, student in zip(lines, plan.enrolments, strict=True)})
    messages.success(request, _("Students added: %(count)d.") % {"count": len(plan.created)})
    if plan.updated:
        messages.success(request, _("Students whose details were updated: %(count)d.") % {"count": len(plan.updated)})
    return redirect(url("students" if course.assignments.exists() else "course", course))
