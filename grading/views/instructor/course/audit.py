"""The audit log of a course."""

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse

from grading.models import GradeMove
from grading.services import access
from grading.views.instructor.course.audit_names import Names
from grading.views.instructor.course.audit_words import action_words, detail_words
from grading.views.instructor.pages import actor, chosen, find, page

_PAGE_SIZE = 50


def log(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    assignments = list(course.assignments.all())
    about = {
        "assignment": chosen(request, "assignment", assignments),
        "enrolment": chosen(request, "student", access.enrolments(actor(request)).filter(course=course)),
    }
    entries = course.audit_entries.all()
    if about["assignment"]:
        entries = entries.filter(assignment=about["assignment"].pk)
    if about["enrolment"]:
        moved = GradeMove.objects.filter(enrolment=about["enrolment"].pk).values("entry")
        entries = entries.filter(Q(enrolment=about["enrolment"].pk) | Q(pk__in=moved))
    shown = Paginator(entries.select_related("actor", "assignment", "enrolment"), _PAGE_SIZE)
    current = shown.get_page(request.GET.get("page"))
    names = Names(course)
    rows = [(entry, action_words(entry), list(detail_words(names.put_into(entry), course.zone))) for entry in current]
    return page(request, "log", course, rows=rows, page=current, assignments=assignments, about=about)
