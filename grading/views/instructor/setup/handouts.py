"""Task sheets and answer keys. The page's buttons start a job; a plain GET waits for the file and answers with it."""

import logging
from collections.abc import Callable, Iterable, Sequence

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.exports.formats import attachment, safe_file_name
from grading.exports.report import Handout, write_answer_keys, write_task_sheets
from grading.models import Assignment, Group, Job, User
from grading.services import access, jobs
from grading.services.library import worksheets
from grading.services.setup import variants
from grading.views.errors import PDF_FAILURE
from grading.views.instructor.pages import actor, chosen, find, groups_of, url
from solver.render.pdf import PdfError


def task_sheets(request: HttpRequest, pk: int) -> HttpResponse:
    return _answer(request, pk, with_answers=False)


def answer_keys(request: HttpRequest, pk: int) -> HttpResponse:
    return _answer(request, pk, with_answers=True)


def recently_ordered(user: User, assignment: Assignment) -> QuerySet[Job]:
    return access.jobs(user).filter(back_path__startswith=url("variants", assignment), next_path="")


def _answer(request: HttpRequest, pk: int, *, with_answers: bool) -> HttpResponse:
    assignment = find(request, access.assignments, pk)
    group = chosen(request, "group", groups_of(assignment))
    if not (handouts := _handouts(assignment, group)):
        raise Http404
    if request.method != "POST":
        file = _print(assignment, group, handouts, with_answers, iter)
        return attachment(file.content, file.file_name, file.content_type)
    title = " · ".join(filter(None, _naming(assignment, group, with_answers)))
    order = {"assignment_id": assignment.pk, "group_id": group and group.pk, "with_answers": with_answers}
    back = url("variants", assignment, group=group)
    return redirect(url("job", jobs.start(actor(request), assignment.course, title, _job, order, back_path=back)))


@jobs.runner
def _job(run: jobs.Run, assignment_id: int, group_id: int | None, with_answers: bool) -> jobs.Outcome:
    access.admit_assistant(run.job.owner)
    assignment = access.assignments(run.job.owner).get(pk=assignment_id)
    group = assignment.course.groups.get(pk=group_id) if group_id else None
    try:
        return _print(assignment, group, _handouts(assignment, group), with_answers, run.through)
    except PdfError as error:
        logging.getLogger(__name__).error("A PDF could not be made: %s", error)
        raise ValidationError(PDF_FAILURE) from error


def _print(
    assignment: Assignment,
    group: Group | None,
    handouts: Sequence[Handout],
    with_answers: bool,
    through: Callable[[Sequence[Handout]], Iterable[Handout]],
) -> jobs.Outcome:
    if with_answers:
        content = write_answer_keys(through(handouts), get_language(), assignment.title)
    else:
        content = write_task_sheets(through(handouts), get_language(), assignment.title, assignment.shows_formulas)
    name = safe_file_name(*_naming(assignment, group, with_answers)) + ".pdf"
    return jobs.Outcome(file_name=name, content_type="application/pdf", content=content)


def _naming(assignment: Assignment, group: Group | None, with_answers: bool) -> tuple[str, str, str]:
    return group.name if group else "", _("Answer keys") if with_answers else _("Task sheets"), assignment.title


def _handouts(assignment: Assignment, group: Group | None) -> list[Handout]:
    return [
        Handout(str(line.holder), str(line.holder.group), worksheets.worksheet_of(line.part), line.current.variant)
        for line in variants.held_in(assignment, group).lines
        if line.current
    ]
