"""A student's grades in one course: the total, where it stands on the scale, and how each grade came about."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grading.gradebook import totals
from grading.services import access
from grading.services.reports import explanations
from grading.views.student.frame import user_of


@require_safe
@never_cache
def my_grades(request: HttpRequest, pk: int) -> HttpResponse:
    enrolled = access.own_enrolments(user_of(request)).select_related("course")
    enrolment = get_object_or_404(enrolled, course=pk)
    course_grade, bands = explanations.for_student(enrolment), enrolment.course.grading_scale
    total = course_grade.total
    maxima = [100, *(band["minimum"] - 1 for band in bands)]
    scale = [
        band | {"maximum": most, "is_reached": band == total.band} for band, most in zip(bands, maxima, strict=False)
    ]
    context = {"course": enrolment.course, "course_grade": course_grade, "scale": scale[::-1]}
    if not course_grade.is_final and (wanted := totals.next_band(bands, total)):
        context |= {"next_band": wanted, "points_needed": totals.points_needed(wanted, total)}
    return render(request, "student/grades.html", context)
