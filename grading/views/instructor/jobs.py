"""A job's progress bar, and its file."""

from django.db.models import Sum
from django.db.models.functions import Length
from django.http import Http404, HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from grading.models import JobState
from grading.services import access, jobs
from grading.views.instructor.pages import find, page

_LONG_WAIT_SECONDS = 30


def job_page(request: HttpRequest, pk: int) -> HttpResponse:
    job = find(request, access.jobs, pk)
    is_poll = "HX-Request" in request.headers
    if job.state == JobState.DONE and job.next_path:
        address = f"{job.next_path}{'&' if '?' in job.next_path else '?'}job={job.pk}"
        return HttpResponseClientRedirect(address) if is_poll else redirect(address)
    waited = (timezone.now() - job.created_at).total_seconds()
    has_waited_long = job.state == JobState.WAITING and waited > _LONG_WAIT_SECONDS
    if is_poll:
        return render(request, "instructor/_job_state.html", {"job": job, "has_waited_long": has_waited_long})
    return page(request, "job", job.course, job=job, has_waited_long=has_waited_long)


def job_file(request: HttpRequest, pk: int) -> StreamingHttpResponse:
    job = find(request, access.jobs, pk)
    if not job.file_name:
        raise Http404
    response = StreamingHttpResponse(jobs.read_file(job), content_type=job.content_type)
    response["Content-Length"] = job.pieces.aggregate(size=Sum(Length("content"), default=0))["size"]
    response["Content-Disposition"] = content_disposition_header(as_attachment=True, filename=job.file_name) or ""
    return response


@require_POST
def cancel_job(request: HttpRequest, pk: int) -> HttpResponse:
    job = find(request, access.jobs, pk)
    jobs.cancel(job)
    return redirect(job.back_path)
