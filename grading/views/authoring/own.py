"""A course's own worksheets: the list, starting one, its versions and its file."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Max
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.services import access
from grading.services.library import authoring, pictures, worksheets
from grading.services.regrades import adapting
from grading.views.authoring._shared import as_file, assign_url, open_courses, posted_course, uploaded
from grading.views.instructor.pages import actor, find, reported

_LONGEST_FILE_NAME = 60


def own_list(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    listed = course.own_worksheets.defer("working_text").annotate(latest=Max("versions__number")).order_by("id")
    rows = [(own, assign_url(course, f"own:{own.pk}")) for own in listed]
    return render(request, "authoring/own_list.html", {"course": course, "rows": rows})


@require_POST
def new(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    text = authoring.blank_text() if "blank" in request.POST else authoring.starter_text()
    return redirect("authoring:edit", authoring.start(actor(request), course, text).pk)


@require_POST
def upload(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    try:
        own = authoring.start(actor(request), course, authoring.uploaded_text(uploaded(request, "file") or b""))
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return redirect("authoring:own-worksheets", course.pk)
    return redirect("authoring:edit", own.pk)


@require_POST
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    made = authoring.start(actor(request), posted_course(request), own.working_text)
    messages.success(request, _("This is the copy. The original is unchanged."))
    return redirect("authoring:edit", made.pk)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    with reported(request, _("The worksheet is deleted.")):
        worksheets.delete_own(actor(request), own)
    return redirect("authoring:own-worksheets", own.course_id)


def versions(request: HttpRequest, pk: int) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    parts = list(adapting.parts_for(own))
    saved = list(own.versions.select_related("author").order_by("-number"))
    context = {
        "course": own.course,
        "own": own,
        "versions": saved,
        "has_draft": all(version.text != own.working_text for version in saved),
        "base": authoring.fingerprint(own.working_text),
        "uses": [(part, worksheets.newer_source(part)) for part in parts],
        "is_in_use": any(part.version for part in parts),
        "assign_url": assign_url(own.course, f"own:{own.pk}"),
        "courses": open_courses(request),
    }
    return render(request, "authoring/versions.html", context)


@require_POST
def restore(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    version = get_object_or_404(own.versions, number=number)
    try:
        authoring.keep(own, version.text, request.POST.get("base", ""))
    except authoring.StaleTextError:
        messages.error(request, _("The text was edited after you opened this page, so it was not replaced."))
        return redirect("authoring:versions", own.pk)
    return redirect("authoring:edit", own.pk)


def download(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    own = find(request, access.own_worksheets, pk)
    name = slugify(own.title, allow_unicode=True)[:_LONGEST_FILE_NAME] or "worksheet"
    if number is None:
        return as_file(pictures.as_one_file(own.course, own.working_text), name)
    version = get_object_or_404(own.versions, number=number)
    return as_file(pictures.as_one_file(own.course, version.text), f"{name}-{number}")
