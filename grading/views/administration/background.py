"""The state of background work, and the site's log."""

from datetime import UTC

from django.conf import settings
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from grading.lti.services import reports
from grading.services.people import administration
from grading.services.reports import backlog
from grading.views.administration.pages import page
from grading.views.instructor.course.audit_words import action_words, detail_words

_PAGE_SIZE = 50


@require_safe
def background_work(request: HttpRequest) -> HttpResponse:
    work, outbox = backlog.backlog(), reports.site_outbox()
    is_stalled = backlog.is_stalled(work.untaken_since) or backlog.is_stalled(outbox.untaken_since)
    is_embedded = settings.CELERY_TASK_ALWAYS_EAGER
    return page(request, "background", work=work, outbox=outbox, is_stalled=is_stalled, is_embedded=is_embedded)


@require_safe
def log(request: HttpRequest) -> HttpResponse:
    current = Paginator(administration.log(), _PAGE_SIZE).get_page(request.GET.get("page"))
    rows = [(entry, action_words(entry), list(detail_words(entry.details, UTC))) for entry in current]
    return page(request, "log", rows=rows, page=current)
