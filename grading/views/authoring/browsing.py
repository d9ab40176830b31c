"""The catalogue: its contents, each worksheet in any variant, and the reference tables."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading.services.library import authoring
from grading.views.authoring._search import search
from grading.views.authoring._shared import as_file, assign_url, open_courses, posted_course, preview_of
from grading.views.instructor.pages import actor
from grading.views.sheet import words
from grading.views.sheet.task import reference_table
from solver import catalogue

KINDS = {
    "coursework": _("Coursework"),
    "problem-book": _("Problem book"),
    "labs": _("Laboratory works"),
    "waterworks": _("Waterworks assignments"),
    "lectures": _("Exercises to lectures"),
}


def contents_page(request: HttpRequest) -> HttpResponse:
    query, kind, subject = (request.GET.get(name, "") for name in ("q", "kind", "subject"))
    found = [entry for entry in search(query) if kind in ("", catalogue.worksheet_kind(entry.id))]
    shelves = [
        (title, [(entry, KINDS[catalogue.worksheet_kind(entry.id)]) for entry in found if entry.subject == name])
        for name, title in catalogue.subjects().items()
        if subject in ("", name)
    ]
    context = {
        "query": query,
        "kind": kind,
        "kinds": KINDS,
        "subject": subject,
        "subjects": catalogue.subjects(),
        "shelves": [(title, entries) for title, entries in shelves if entries],
        "count": sum(len(entries) for _title, entries in shelves),
    }
    return render(request, "authoring/catalogue.html", context)


def _known(name: str) -> str:
    if name not in catalogue.worksheet_ids():
        raise Http404
    return name


def worksheet_page(request: HttpRequest, name: str) -> HttpResponse:
    worksheet = catalogue.get_worksheet(_known(name))
    preview = preview_of(worksheet, worksheet.variants.names, request.GET)
    context = {
        "worksheet": worksheet,
        "subject": catalogue.subjects().get(worksheet.subject or ""),
        "kind": KINDS[catalogue.worksheet_kind(name)],
        "preview": preview,
        "questions": [words.inline_prose(worksheet, question, preview.variant) for question in worksheet.questions],
        "courses": open_courses(request),
    }
    return render(request, "authoring/worksheet.html", context)


def download(request: HttpRequest, name: str) -> HttpResponse:
    return as_file(authoring.catalogue_text(_known(name)), name)


@require_POST
def use(request: HttpRequest, name: str) -> HttpResponse:
    name, course = _known(name), posted_course(request)
    if "copy" not in request.POST:
        return redirect(assign_url(course, name))
    return redirect("authoring:edit", authoring.start(actor(request), course, authoring.catalogue_text(name)).pk)


def tables(request: HttpRequest) -> HttpResponse:
    shown = [reference_table(catalogue.get_table(name)) for name in catalogue.table_ids()]
    return render(request, "authoring/tables.html", {"tables": shown})
