"""The request that a form makes as its student types. It carries only the fields that changed."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_POST

from grading.services.checks import drafts
from grading.services.library import worksheets
from grading.views.sheet.drawings import work_drawings
from grading.views.sheet.progress import progress_of
from grading.views.sheet.remarks import Remark, TypedForm, remark_slots, remark_tones
from grading.views.sheet.workings import keyed_html
from grading.views.student.frame import own_allocation, remarks_for
from grading.views.student.posted import not_understood, parsed_json
from solver.worksheet import Worksheet

_MOST_WORKINGS_READ = 8


@require_POST
def autosave(request: HttpRequest, pk: int) -> JsonResponse:
    allocation = own_allocation(request, pk)
    return answer_autosave(
        request,
        worksheets.worksheet_of(allocation.part),
        allocation.variant,
        partial(drafts.save_draft, allocation),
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
        "shown": _shown(typed, remarks_on(typed), changed) if changed else None,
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


def _shown(typed: TypedForm, remarks: list[Remark], changed: list[str]) -> dict[str, Any]:
    """The parts of the page that follow from the student's own numbers."""
    drawings = work_drawings(typed.worksheet, typed.variant, typed.values, changed=changed)
    return {
        "readings": {name: typed.reading_html(name) for name in changed},
        "remarks": remark_slots(typed.worksheet, remarks),
        "tones": remark_tones(remarks),
        "drawings": {drawing.id: drawing.svg for drawing in drawings},
        "progress": progress_of(typed)[:2],
    }
