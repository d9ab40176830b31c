"""What the catalogue and the editor have in common."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.urls import reverse
from django.utils.http import content_disposition_header

from grading.models import Course
from grading.services import access
from grading.views.instructor.pages import actor
from solver.worksheet import Worksheet


@dataclass(frozen=True)
class Preview:
    worksheet: Worksheet
    variants: Sequence[str]
    variant: str
    shows_solution: bool


def preview_of(worksheet: Worksheet, variants: Sequence[str], choices: QueryDict) -> Preview:
    """The variant and the view that were asked for. An edit may have removed the variant: then it is the first."""
    variant = choices.get("variant", "")
    shown = variant if variant in variants else variants[0]
    return Preview(worksheet, variants, shown, shows_solution=choices.get("view") == "solution")


def open_courses(request: HttpRequest) -> list[Course]:
    return list(access.courses(actor(request)).filter(is_archived=False))


def posted_course(request: HttpRequest) -> Course:
    for course in access.courses(actor(request)):
        if str(course.pk) == request.POST.get("course"):
            return course
    raise Http404


def assign_url(course: Course, worksheet: str) -> str:
    return reverse("instructor:new-assignment", args=[course.pk], query={"worksheet": worksheet})


def uploaded(request: HttpRequest, name: str) -> bytes | None:
    file = request.FILES.get(name)
    return None if file is None else file.read()


def as_file(text: str, name: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{name}.yaml")
    return HttpResponse(text, "application/yaml; charset=utf-8", headers={"Content-Disposition": disposition})
