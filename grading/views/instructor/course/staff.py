"""A course's instructors and assistants."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Course
from grading.services import access
from grading.services.people import links, staff
from grading.services.setup import courses
from grading.views.instructor.pages import actor, find, page, reported, site_address, url


@require_POST
def invite(request: HttpRequest, pk: int) -> HttpResponse:
    course, is_assistant = find(request, access.courses, pk), request.POST.get("role") == "assistant"
    make_link = links.invite_assistant if is_assistant else links.invite_instructor
    link = make_link(actor(request), course, site_address(request))
    title = _("Invite an assistant") if is_assistant else _("Invite a co-instructor")
    is_local = links.is_local_address(link.url)
    return page(request, "invitation", course, link=link, title=title, is_assistant=is_assistant, is_local=is_local)


@require_POST
def remove(request: HttpRequest, pk: int, instructor: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    assistant = course.assistants.filter(pk=instructor).first()
    leaving = assistant or get_object_or_404(course.instructors.all(), pk=instructor)
    with reported(request, _("%(name)s no longer teaches this course.") % {"name": leaving}):
        (staff.remove_assistant if assistant else courses.remove_instructor)(actor(request), course, leaving)
    return to_settings_or_list(request, course)


@require_POST
def change_role(request: HttpRequest, pk: int, instructor: int) -> HttpResponse:
    """The form names the role, so a second click does not turn it back."""
    course = find(request, access.courses, pk)
    person = course.assistants.filter(pk=instructor).first() or get_object_or_404(
        course.instructors.all(), pk=instructor
    )
    change = staff.add_instructor if request.POST.get("role") == "instructor" else staff.demote
    with reported(request, _("The role is changed.")):
        change(actor(request), course, person)
    return to_settings_or_list(request, course)


def to_settings_or_list(request: HttpRequest, course: Course) -> HttpResponse:
    is_still_theirs = access.courses(actor(request)).filter(pk=course.pk).exists()
    return redirect(url("course-settings", course) if is_still_theirs else url("courses"))
