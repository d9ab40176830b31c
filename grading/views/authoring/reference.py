"""The author's reference and the format's JSON Schema, served from the very files that are in `docs/`."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from grading.views.authoring._markdown import read_markdown
from grading.views.sheet import words

_SCHEMA = "worksheet.schema.json"
_REFERENCES = {"en": "authoring.md", "uk": "authoring.uk.md"}


def authoring_page(request: HttpRequest) -> HttpResponse:
    asked = request.GET.get("in", "")
    language = asked if asked in _REFERENCES else words.language()
    return _page(request, _REFERENCES[language], language)


def figures_page(request: HttpRequest) -> HttpResponse:
    return _page(request, "figures.md", "en")


def schema(request: HttpRequest) -> HttpResponse:
    return HttpResponse((settings.DOCS_DIR / _SCHEMA).read_bytes(), "application/json")


def _page(request: HttpRequest, name: str, language: str) -> HttpResponse:
    links = {file: reverse("authoring:reference", query={"in": code}) for code, file in _REFERENCES.items()}
    links |= {"figures.md": reverse("authoring:figures"), _SCHEMA: reverse("authoring:schema")}
    manual = read_markdown((settings.DOCS_DIR / name).read_text(encoding="utf-8"), links)
    return render(request, "authoring/reference.html", {"manual": manual, "manual_language": language})
