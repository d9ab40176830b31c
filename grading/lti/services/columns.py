"""Finding the columns of a platform's gradebook that stand for assignments, and creating those that are lacking."""

from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grading.lti.protocol import vocabulary
from grading.lti.protocol.client import Client, LineItem
from grading.lti.protocol.errors import PlatformError
from grading.lti.protocol.launches import Launch
from grading.lti.services import outbox, platforms, ties
from grading.models import Activity, Assignment, GradeColumn, PlatformCourse
from grading.services.grades.points import max_points

_OWN_TAG = "hydromark"
_LONGEST_WAIT = timedelta(days=1)
_WAIT_AFTER_FAULT = timedelta(minutes=5)


def note_launch(activity: Activity, launch: Launch) -> None:
    tied = activity.platform_course
    if url := launch.grades.lineitem:
        if not tied.columns.filter(url=url, assignment=activity.assignment, is_gone=False).exists():
            _keep(tied, url, activity.assignment)
            outbox.survey_soon(tied)
    elif activity.needs_column and not tied.columns.filter(assignment=activity.assignment).exists():
        outbox.survey_soon(tied)


def note_pick(tied: PlatformCourse) -> None:
    """The platform does not say when the teacher saves the activities, so the site looks for their columns."""
    now = timezone.now()
    PlatformCourse.objects.filter(pk=tied.pk).update(picked_at=now, survey_at=now + settings.SWEEP_INTERVAL)


def due_for_survey() -> QuerySet[PlatformCourse]:
    found = PlatformCourse.objects.filter(survey_at__lte=timezone.now(), platform__is_enabled=True)
    return found.filter(course__is_archived=False)


def survey_one() -> bool:
    """List one course's columns, if any is due. The longer since content was chosen, the longer until the next time."""
    tied = due_for_survey().select_related("platform", "course").order_by("survey_at").first()
    if tied is None:
        return False
    now, row = timezone.now(), PlatformCourse.objects.filter(pk=tied.pk)
    held_until = now + _WAIT_AFTER_FAULT
    if row.filter(survey_at=tied.survey_at).update(survey_at=held_until):
        wait = min(max(now - tied.picked_at, settings.SWEEP_INTERVAL), _LONGEST_WAIT)
        try:
            _survey(tied)
            row.update(fault="")
        except PlatformError as error:
            row.update(fault=error.fault)
            wait = min(wait, _WAIT_AFTER_FAULT)
        row.filter(survey_at=held_until).update(survey_at=now + wait)
    return True


def _survey(tied: PlatformCourse) -> None:
    scope = next((one for one in (vocabulary.EDIT_COLUMNS, vocabulary.READ_COLUMNS) if one in tied.scopes), None)
    if not (scope and tied.columns_url):
        return
    client, known = platforms.client_of(tied.platform), {column.url: column for column in tied.columns.all()}
    items = client.columns(tied.columns_url, scope)
    ours = [(item, found) for item in items if (found := _assignment_of(tied, item, known.get(item.url)))]
    for item, assignment in ours:
        _keep_item(tied, item, assignment)
    tied.columns.filter(url__in=known.keys() - {item.url for item in items}).update(is_gone=True)
    if scope == vocabulary.EDIT_COLUMNS:
        _create_lacking(client, tied)
        for item, assignment in ours:
            if item.tag == _OWN_TAG:
                _keep_maximum(client, tied, item, assignment)


def _assignment_of(tied: PlatformCourse, item: LineItem, column: GradeColumn | None) -> Assignment | None:
    """What a launch has settled stands until the column names something else."""
    if column and column.resource_id in ("", item.resource_id):
        return column.assignment
    named = ties.assignment_named(tied.course, item.resource_id)
    if column and not named:
        column.delete()
    return named


def _keep_maximum(client: Client, tied: PlatformCourse, item: LineItem, assignment: Assignment) -> None:
    if (maximum := max_points(assignment)) and item.maximum != float(maximum):
        client.set_maximum(item, maximum)
        tied.columns.filter(url=item.url).update(maximum=float(maximum))


def _create_lacking(client: Client, tied: PlatformCourse) -> None:
    """A column that the teacher has deleted keeps its row, and so is not made again unasked."""
    wanting = tied.activities.filter(needs_column=True).values("assignment")
    for assignment in tied.course.assignments.filter(pk__in=wanting).exclude(pk__in=tied.columns.values("assignment")):
        item = client.create_column(
            tied.columns_url,
            label=assignment.title,
            maximum=max_points(assignment),
            resource_id=ties.resource_id(assignment),
            tag=_OWN_TAG,
        )
        _keep_item(tied, item, assignment)


def _keep_item(tied: PlatformCourse, item: LineItem, assignment: Assignment) -> None:
    details = {"label": item.label, "maximum": item.maximum, "resource_id": item.resource_id}
    _keep(tied, item.url, assignment, is_own=item.tag == _OWN_TAG, **details)


@transaction.atomic
def _keep(tied: PlatformCourse, url: str, assignment: Assignment, **details: object) -> None:
    column, _is_new = tied.columns.get_or_create(url=url, defaults={"assignment": assignment})
    if column.assignment_id != assignment.pk:
        outbox.clear(column.grades.all())
    if column.assignment_id != assignment.pk or column.is_gone:
        outbox.notify(tied.course_id, assignment.pk)
    tied.columns.filter(pk=column.pk).update(assignment=assignment, is_gone=False, **details)
