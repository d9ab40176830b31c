"""Courses: the list, one course's front page, and its settings."""

from django.contrib import messages
from django.db.models import Count, Q
from django.forms.models import model_to_dict
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.models import Band, scale_presets
from grading.services import access
from grading.services.reports import overview
from grading.services.reports.attention import attention
from grading.services.setup import course_copy, courses
from grading.views.instructor.confirming import confirming
from grading.views.instructor.course.course_forms import CourseForm, CourseSettingsForm, ScaleForm
from grading.views.instructor.course.staff import to_settings_or_list
from grading.views.instructor.pages import actor, find, page, posted, refusals_on, reported, url


def course_list(request: HttpRequest) -> HttpResponse:
    listed = Q(enrolments__left_at=None, enrolments__is_trial=False)
    found = access.courses(actor(request)).annotate(student_count=Count("enrolments", filter=listed))
    return page(request, "courses", courses=found.prefetch_related("groups").order_by("is_archived", "-id"))


def new_course(request: HttpRequest) -> HttpResponse:
    latest = access.courses(actor(request)).filter(is_demo=False).last()
    usual = model_to_dict(latest, ["institution", "department", "time_zone"]) if latest else {}
    form = CourseForm(posted(request), initial=usual)
    if form.is_valid():
        with refusals_on(form):
            return redirect(url("course", courses.create_course(actor(request), **form.cleaned_data)))
    return page(request, "form", form=form, title=_("New course"), submit=_("Create the course"), back=url("courses"))


def front_page(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    return page(request, "course", course, overview=overview.course_overview(course), attention=attention(course))


def course_settings(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    form = CourseSettingsForm(posted(request), initial=model_to_dict(course, CourseSettingsForm.Meta.fields))
    if form.is_valid():
        with refusals_on(form):
            with confirming(request, course):
                courses.update_course(actor(request), course, **form.cleaned_data)
            messages.success(request, _("The settings are saved."))
            return redirect(url("course-settings", course))
    return page(request, "course_settings", course, form=form, instructors=course.instructors.order_by("id"))


def scale(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    presets = scale_presets()
    preset = request.GET.get("preset", "")
    formset = ScaleForm(posted(request), initial=[dict(band) for band in presets.get(preset, course.grading_scale)])
    if formset.is_valid():
        filled = (row.cleaned_data for row in formset if any(v not in (None, "") for v in row.cleaned_data.values()))
        bands = sorted(filled, key=lambda band: band["minimum"] or 0, reverse=True)
        with reported(request, _("The grading scale is saved.")), confirming(request, course):
            course = courses.update_course(actor(request), course, grading_scale=bands)
        if course.grading_scale == bands:
            return redirect(url("grades", course))
    options = {name: _preset_label(bands) for name, bands in presets.items()}
    return page(request, "scale", course, formset=formset, presets=options, preset=preset)


def _preset_label(bands: list[Band]) -> str:
    bounds = ", ".join(f"{band['letter']} {band['minimum']}".strip() for band in bands[:-1])
    return f"{bounds} ({bands[0]['national']} … {bands[-1]['national']})"


def copy_course(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    form = CourseForm(posted(request), initial=model_to_dict(course, CourseForm.Meta.fields) | {"term": ""})
    if form.is_valid():
        with refusals_on(form):
            return redirect(url("course", course_copy.copy_course(actor(request), course, **form.cleaned_data)))
    lead = _(
        "The copy has the same assignments, worksheets and grading scale, but no students and no dates. "
        "Its assignments stay hidden until you show them."
    )
    words = {"title": _("Copy for another year"), "lead": lead, "submit": _("Copy the course")}
    return page(request, "form", course, form=form, back=url("course-settings", course), **words)


@require_POST
def delete_course(request: HttpRequest, pk: int) -> HttpResponse:
    course = find(request, access.courses, pk)
    with reported(request, _("The course is deleted.")):
        courses.delete_course(actor(request), course)
    return to_settings_or_list(request, course)
