"""The request that a form makes as its student types. It carries only the fields that changed."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_POST

from grading.services.checks import drafts
from grading.services.library import worksheets
from grading.views.sheet.drawings import drawn_with, work_drawings
from grading.views.sheet.progress import could_change_progress, progress_of
from grading.views.sheet.remarks import Remark, TypedForm, could_change_remarks, remark_slots, remark_tones
from grading.views.sheet.workings import keyed_html
from grading.views.student.frame import own_allocation_and_draft, remarks_for
from grading.views.student.posted import not_understood, parsed_json
from solver.worksheet import Worksheet

_MOST_WORKINGS_READ = 8


@require_POST
def autosave(request: HttpRequest, pk: int) -> JsonResponse:
    allocation, draft = own_allocation_and_draft(request, pk)
    return answer_autosave(
        request,
        worksheets.worksheet_of(allocation.part),
        allocation.variant,
        partial(drafts.save_draft, allocation, just_read=draft),
        partial(remarks_for, allocation),
        is_replaced=allocation.replaced_at is not None,
    )


def answer_autosave(
    request: HttpRequest,
    worksheet: Worksheet,
    variant: str,
    save: Callable[..., drafts.DraftSave],
    remarks_on: Callable[[TypedForm], list[Remark]],
    *,
    is_replaced: bool = False,
) -> JsonResponse:
    """Takes `{"revision", "changes", "replaces"}`. With no changes it only fetches what others have typed.

    The answer's `theirs` has the texts that others have saved since that revision. A change to one of those fields
    was not saved.
    """
    body = parsed_json(request)
    match body:
        case {"revision": int(revision), "changes": dict(changes)} if _are_sound(body):
            saved = save(changes, base_revision=revision, replaces=body.get("replaces"))
        case _:
            return not_understood()
    theirs = saved.newer | saved.conflicts
    typed = TypedForm(worksheet, variant, saved.answers)
    changed = [name for name in changes | theirs if name in typed.worksheet.fields]
    answer = {
        "revision": saved.revision,
        "theirs": theirs,
        "is_set_back": saved.is_set_back,
        "is_replaced": is_replaced,
        "shown": _shown(typed, remarks_on, changed, saved.overwritten) if changed else None,
    }
    if keyed := _keyed(typed, saved.workings, [*changes, *theirs]):
        answer["keyed"] = keyed
    return JsonResponse(answer, json_dumps_params={"ensure_ascii": False})


def _are_sound(body: dict[str, Any]) -> bool:
    replaces = body.get("replaces", {})
    are_lists = isinstance(replaces, dict) and all(isinstance(texts, list) for texts in replaces.values())
    return are_lists and all(isinstance(text, str) for text in body["changes"].values())


def _keyed(typed: TypedForm, workings: dict[str, str], changed: list[str]) -> dict[str, str]:
    """How each changed working was read. A person types in one at a time, so a few are enough."""
    fields = [name.removeprefix(drafts.WORKING) for name in changed if name.startswith(drafts.WORKING)]
    known = [field for field in fields if field in typed.worksheet.fields][:_MOST_WORKINGS_READ]
    return {drafts.WORKING + field: keyed_html(typed, field, workings.get(field, "")) for field in known}


def _shown(
    typed: TypedForm,
    remarks_on: Callable[[TypedForm], list[Remark]],
    changed: list[str],
    overwritten: Mapping[str, str] | None,
) -> dict[str, Any]:
    """The parts of the page that follow from the student's own numbers. Those that cannot have changed are left out."""
    worksheet = typed.worksheet
    new = TypedForm(worksheet, typed.variant, {name: typed.answers.get(name, "") for name in changed})
    old = TypedForm(worksheet, typed.variant, overwritten) if overwritten and overwritten.keys() >= {*changed} else None
    shown: dict[str, Any] = {"readings": {name: new.reading_html(name) for name in changed}}
    if old is None or could_change_remarks(old, new):
        remarks = remarks_on(typed)
        shown |= {"remarks": remark_slots(worksheet, remarks), "tones": remark_tones(remarks)}
    if old is None or could_change_progress(old, new):
        shown["progress"] = progress_of(typed)[:2]
    drawings = []
    if steps := drawn_with(worksheet, changed):
        fields = worksheet.fields
        texts = {name: text for name, text in typed.answers.items() if name in fields and fields[name].step.id in steps}
        values = TypedForm(worksheet, typed.variant, texts).values
        drawings = list(work_drawings(worksheet, typed.variant, values, changed=changed))
    return shown | {"drawings": {drawing.id: drawing.svg for drawing in drawings}}
