"""Every course of the site, and who owns it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from grading.models import Course, User
from grading.services.people import administration
from grading.views.administration.pages import page, url
from grading.views.instructor.pages import actor, refusals_on


class _PersonField(forms.ModelChoiceField):  # type: ignore[type-arg]  # Django's class takes no argument at run time.
    def label_from_instance(self, obj: Any) -> str:
        return f"{obj} ({obj.username})"


class _HandOverForm(forms.Form):
    def __init__(self, course: Course, data: QueryDict | None) -> None:
        super().__init__(data)
        heirs = User.objects.filter(is_instructor=True, is_active=True).order_by("family_name", "given_names")
        self.fields["heir"] = _PersonField(heirs, label=_("New instructor"))
        self.fields["leaving"] = forms.ModelMultipleChoiceField(
            course.instructors.order_by("id"),
            label=_("Take off the course"),
            required=False,
            widget=forms.CheckboxSelectMultiple,
        )


class _JoinForm(forms.Form):
    reason = forms.CharField(label=_("reason"), max_length=500)


def _counted() -> QuerySet[Course]:
    listed = Q(enrolments__left_at=None, enrolments__is_trial=False)
    found: QuerySet[Course] = Course.objects.annotate(student_count=Count("enrolments", filter=listed))
    return found.prefetch_related("instructors")


@require_safe
def course_list(request: HttpRequest) -> HttpResponse:
    return page(request, "courses", courses=_counted().order_by("is_archived", "-id"))


def course_page(request: HttpRequest, pk: int) -> HttpResponse:
    course, is_joining = get_object_or_404(_counted(), pk=pk), "join" in request.POST
    hand_over = _HandOverForm(course, request.POST if request.method == "POST" and not is_joining else None)
    join = _JoinForm(request.POST if is_joining else None)
    if hand_over.is_valid():
        with refusals_on(hand_over):
            administration.hand_over(actor(request), course, **hand_over.cleaned_data)
            messages.success(request, _("The course is handed over."))
            return redirect(url("course", course))
    if join.is_valid():
        with refusals_on(join):
            administration.join_course(actor(request), course, **join.cleaned_data)
            return redirect("instructor:course", course.pk)
    is_own = actor(request) in course.instructors.all()
    return page(request, "course", shown=course, hand_over=hand_over, join=join, is_own=is_own)
