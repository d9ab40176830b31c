"""A student's pages that only show: home, earlier checks, the worked solution and the report."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grading.models import Draft, Enrolment
from grading.services.checks import feedback, marks, workings
from grading.services.hand_ins.standing import standings_of
from grading.services.questions.asking import unread_answers
from grading.services.reports import standing
from grading.views.report import report_response
from grading.views.sheet.progress import FormProgress, progress_of
from grading.views.sheet.remarks import TypedForm
from grading.views.sheet.verdicts import Checked, summary_of
from grading.views.student.frame import frame, own_allocation, user_of


@require_safe
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if user.teaches and not Enrolment.objects.listed().filter(user=user).exists():
        return redirect("instructor:courses")
    standings = standing.my_assignments(user)
    standings.sort(key=lambda one: (one.assignment.course.is_archived, -one.assignment.course_id))
    held = [part.allocation for one in standings for part in one.parts]
    answers = dict(Draft.objects.filter(allocation__in=held).values_list("allocation", "answers"))

    def progress(part: standing.PartStanding) -> FormProgress:
        return progress_of(TypedForm(part.worksheet, part.allocation.variant, answers.get(part.allocation.pk, {})))

    listed = [(one, [(part, progress(part)) for part in one.parts]) for one in standings]
    context = {
        "standings": listed,
        "hand_ins": standings_of([one.parts[0].allocation for one in standings if one.parts]),
        "answered": set(unread_answers(user).values_list("allocation", flat=True)),
    }
    return render(request, "student/home.html", context)


@require_safe
@never_cache
def checks(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = own_allocation(request, pk)
    return render(request, "student/checks.html", frame(allocation) | {"history": feedback.history(allocation)})


@require_safe
@never_cache
def check(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    allocation = own_allocation(request, pk)
    shown = feedback.feedback_for(get_object_or_404(allocation.submissions, number=number))
    worksheet, variant = marks.marked_against(shown.submission)
    context = frame(allocation) | {"feedback": shown, "worksheet": worksheet, "variant": variant}
    if shown.result:
        checked = Checked(worksheet, shown.submission.answers, shown.result, shown.decisions)
        context["summary"] = summary_of(checked, checked.judgements(checked.answers))
        context["workings"] = workings.diagnosed(shown.submission)
    return render(request, "student/check.html", context)


@require_safe
@never_cache
def solution(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = own_allocation(request, pk)
    if not feedback.may_see_solution(allocation):
        raise Http404
    return render(request, "student/solution.html", frame(allocation))


@require_safe
@never_cache
def report(request: HttpRequest, pk: int) -> HttpResponse:
    allocation = own_allocation(request, pk)
    if not allocation.part.assignment.allows_report:
        raise Http404
    return report_response(allocation)
