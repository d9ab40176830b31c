"""The guides, the author's reference and the format's JSON Schema, served from the very files that are in `docs/`."""

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from grading.views.authoring._markdown import read_markdown
from grading.views.instructor.pages import actor
from grading.views.sheet import words

_SCHEMA = "worksheet.schema.json"
_PAGES = {
    "instructors-guide": {"en": "instructor-guide.md", "uk": "instructor-guide.uk.md"},
    "hand-ins-guide": {"en": "hand-ins.md", "uk": "hand-ins.uk.md"},
    "grades-guide": {"en": "grades.md", "uk": "grades.uk.md"},
    "guide": {"en": "author-guide.md", "uk": "author-guide.uk.md"},
    "reference": {"en": "authoring.md", "uk": "authoring.uk.md"},
    "figures": {"en": "figures.md"},
}
"""By the name of the route, the file in each language."""
_FOR_AUTHORS = {"guide", "reference", "figures"}


def instructors_guide(request: HttpRequest) -> HttpResponse:
    return _page(request, "instructors-guide")


def hand_ins_guide(request: HttpRequest) -> HttpResponse:
    return _page(request, "hand-ins-guide")


def grades_guide(request: HttpRequest) -> HttpResponse:
    return _page(request, "grades-guide")


def authors_guide(request: HttpRequest) -> HttpResponse:
    return _page(request, "guide")


def authoring_page(request: HttpRequest) -> HttpResponse:
    return _page(request, "reference")


def figures_page(request: HttpRequest) -> HttpResponse:
    return _page(request, "figures")


def schema(request: HttpRequest) -> HttpResponse:
    return HttpResponse((settings.DOCS_DIR / _SCHEMA).read_bytes(), "application/json")


def image(request: HttpRequest, name: str) -> HttpResponse:
    if name not in _images():
        raise Http404
    return HttpResponse((settings.DOCS_DIR / "images" / name).read_bytes(), "image/png")


def _images() -> list[str]:
    return [path.name for path in (settings.DOCS_DIR / "images").glob("*.png")]


def _page(request: HttpRequest, route: str) -> HttpResponse:
    files = _PAGES[route]
    language = next(code for code in (request.GET.get("in"), words.language(), "en") if code in files)
    links = {
        file: reverse(f"authoring:{name}", query={"in": code} if len(translations) > 1 else {})
        for name, translations in _PAGES.items()
        for code, file in translations.items()
        if actor(request).is_instructor or name not in _FOR_AUTHORS
    }
    links |= {f"images/{name}": reverse("authoring:guide-image", args=[name]) for name in _images()}
    links |= {_SCHEMA: reverse("authoring:schema"), "marking.md": reverse("marking-rule")}
    manual = read_markdown((settings.DOCS_DIR / files[language]).read_text(encoding="utf-8"), links)
    return render(request, "authoring/reference.html", {"manual": manual, "manual_language": language})
