"""The page where a student writes texts, adds files and hands them in."""

import json
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from grading.files import Refusal, refusals
from grading.models import Allocation, HandIn, HandInKind
from grading.services.hand_ins import standing, works
from grading.views.student.frame import frame, own_allocation, user_of
from grading.wording.files import refusal_text

_FORM_OVERHEAD_BYTES = 2**16


@require_safe
@never_cache
def page(request: HttpRequest, pk: int) -> HttpResponse:
    return _page(request, own_allocation(request, pk), {})


@require_POST
@never_cache
def hand_in(request: HttpRequest, pk: int, hand_in: int) -> HttpResponse:
    """Saves the text that comes with it, and hands the work in unless the button was Save."""
    allocation, asked = _find(request, pk, hand_in)
    text = str(request.POST.get("text", ""))
    try:
        if asked.kind == HandInKind.TEXT and "text" in request.POST and not _save_posted(request, asked, allocation):
            messages.warning(request, _("Another window had changed this text. Both are kept: look it over."))
        elif "save" in request.POST:
            messages.success(request, _("Your draft is saved."))
        else:
            works.deliver(user_of(request), asked, allocation)
            messages.success(request, _("“%(title)s” is handed in.") % {"title": asked})
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        if len(text) > works.LONGEST_DRAFT:
            return _page(request, allocation, {asked.pk: text})
    return HttpResponseRedirect(reverse("student:hand-ins", args=[pk]))


@require_POST
def save_text(request: HttpRequest, pk: int, hand_in: int) -> JsonResponse:
    """It speaks as `autosave` does, of one field named `text`."""
    allocation, asked = _find(request, pk, hand_in)
    try:
        body = json.loads(request.body)
        revision, text, replaces = body["revision"], body["changes"].get("text"), body["replaces"].get("text", [])
    except (ValueError, RecursionError, LookupError, TypeError, AttributeError):
        revision = text = replaces = None
    if not (isinstance(revision, int) and isinstance(text, str | None) and isinstance(replaces, list)):
        return JsonResponse({"detail": _("The request could not be understood")}, status=HTTPStatus.BAD_REQUEST)
    try:
        saved = works.save_text(asked, allocation, text, base_revision=revision, replaces=replaces)
    except ValidationError as refusal:
        return JsonResponse({"detail": " ".join(refusal.messages)}, status=HTTPStatus.BAD_REQUEST)
    theirs = {} if saved.theirs is None else {"text": saved.theirs}
    return JsonResponse({"revision": saved.revision, "theirs": theirs, "is_set_back": saved.is_set_back})


@require_POST
def change_files(request: HttpRequest, pk: int, hand_in: int) -> HttpResponse:
    """Adds each `file`, or takes out the one that `remove` names. A script gets the new list back."""
    allocation, asked = _find(request, pk, hand_in)
    sent, removed = request.FILES.getlist("file"), str(request.POST.get("remove", ""))
    refused = [(f"{file.name}: ", refusal) for file in sent if (refusal := _add(asked, allocation, file))]
    if removed.isdecimal() and len(removed) < 16:
        works.remove_file(asked, allocation, int(removed))
    elif not sent:
        refused.append(("", ValidationError(_("No file has arrived. Choose one and try again."))))
    if request.headers.get("Accept") == "application/json":
        return _for_the_script(asked, allocation, refused[0][1] if refused else None)
    for name, error in refused:
        messages.error(request, name + " ".join(error.messages))
    return HttpResponseRedirect(reverse("student:hand-ins", args=[pk], fragment=None if refused else f"h{asked.pk}"))


change_files.most_request_bytes = refusals.MOST_BYTES + _FORM_OVERHEAD_BYTES  # type: ignore[attr-defined]


def _find(request: HttpRequest, pk: int, hand_in: int) -> tuple[Allocation, HandIn]:
    allocation = own_allocation(request, pk)
    return allocation, get_object_or_404(allocation.part.assignment.hand_ins, pk=hand_in)


def _add(asked: HandIn, allocation: Allocation, file: UploadedFile) -> ValidationError | None:
    try:
        works.add_file(asked, allocation, file.name or "", file.read(refusals.MOST_BYTES + 1))
    except ValidationError as refusal:
        return refusal
    return None


def _for_the_script(asked: HandIn, allocation: Allocation, refusal: ValidationError | None) -> JsonResponse:
    context = {"files": works.present_files(works.get_work(asked, allocation)), "is_removable": True}
    answer = {"files": render_to_string("hand_ins/_files.html", context)}
    if refusal is None:
        return JsonResponse(answer)
    status = HTTPStatus.SERVICE_UNAVAILABLE if refusal.code == Refusal.BUSY else HTTPStatus.BAD_REQUEST
    return JsonResponse(answer | {"detail": " ".join(refusal.messages)}, status=status)


def _save_posted(request: HttpRequest, asked: HandIn, allocation: Allocation) -> bool:
    """Returns whether the text is now the posted one. If someone else has changed it, theirs stays and this follows."""
    text, shown = (str(request.POST.get(name, "")).replace("\r\n", "\n") for name in ("text", "shown"))
    saved = works.save_text(asked, allocation, text, base_revision=0, replaces=[shown, ""])
    if saved.theirs is not None and text != shown:
        works.save_text(asked, allocation, f"{saved.theirs}\n\n{text}")
    return saved.theirs is None


def _page(request: HttpRequest, allocation: Allocation, unsaved: Mapping[int, str]) -> HttpResponse:
    cards = [_card(one, unsaved) for one in standing.standings_of([allocation])]
    limits = {
        "characters": works.LONGEST_TEXT,
        "files": works.MOST_FILES,
        "bytes": refusals.MOST_BYTES,
        "megabytes": refusals.MOST_MEGABYTES,
        "megapixels": refusals.MOST_MEGAPIXELS,
        "pages": refusals.MOST_PAGES,
        "too_large": refusal_text(Refusal.TOO_LARGE),
        "too_many": works.too_many_files_text(),
    }
    return render(request, "hand_ins/student.html", frame(allocation) | {"cards": cards, "limits": limits})


def _card(one: standing.HandInStanding, unsaved: Mapping[int, str]) -> dict[str, Any]:
    hand_in, work, shut = one.entry.hand_in, one.entry.work, one.opening.shut
    met = one.decided.criteria_met if one.decided and not one.is_withheld else []
    return {
        "standing": one,
        "hand_in": hand_in,
        "text": unsaved.get(hand_in.pk, work.text),
        "files": works.present_files(work),
        "shut": works.shut_text(shut) if shut else "",
        "rubric": [(*shown, line["text"] in met) for shown, line in zip(hand_in.criteria, hand_in.rubric, strict=True)],
    }
