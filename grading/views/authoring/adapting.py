"""From an assignment to the editor of its worksheet, and from a version back into the assignment."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from grading.models import Part, WorksheetVersion
from grading.services import access
from grading.services.regrades import adapting
from grading.views.instructor.pages import actor, find, url
from grading.views.instructor.setup.regrades import propose


@require_POST
def adapt(request: HttpRequest, pk: int) -> HttpResponse:
    part = find(request, access.parts, pk)
    try:
        own = adapting.editable_copy(actor(request), part)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return redirect(url("parts", part.assignment))
    return redirect(reverse("authoring:edit", args=[own.pk], query={"part": part.pk}))


@require_POST
def put_into(request: HttpRequest, pk: int, part: int) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    found, version = get_object_or_404(adapting.parts_for(own), pk=part), own.versions.last()
    if version is None:
        raise Http404
    return move_part(request, found, version, reverse("authoring:versions", args=[own.pk]))


def move_part(request: HttpRequest, part: Part, version: WorksheetVersion, back: str) -> HttpResponse:
    """Leads to the preview of the marks that would change, or with a refusal `back`."""
    try:
        return propose(request, part.assignment, adapting.proposal_for(part, version), url("parts", part.assignment))
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return redirect(back)
