"""The way out of the outbox.

A column has one sender at a time. It reads the grades as they are now, stamps each as it goes, and then reads the
column back. A grade stays due until that shows it, so a sender can be killed anywhere and the last grade still stands.
"""

import logging
import math
import time
from collections.abc import Mapping
from datetime import datetime, timedelta
from decimal import Decimal

from django.conf import settings
from django.db import transaction
from django.db.models import Min, Q, QuerySet
from django.db.models.functions import Least
from django.utils import timezone

from grading.lti.protocol import vocabulary
from grading.lti.protocol.client import Client, Result
from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.services import columns, outbox, platforms
from grading.lti.services.signals import grades_waiting
from grading.models import GradeColumn, GradeNotice, OutboxGrade
from grading.services.checks import feedback

_log = logging.getLogger(__name__)
# Every column is compared with the gradebook this often, whatever notices came.
_REVIEW_EVERY = timedelta(hours=1)
_REVIEW_ARCHIVE_EVERY = timedelta(days=30)
_LONGEST_COLUMN_WAIT = timedelta(minutes=5)
_LONGEST_GRADE_WAIT = timedelta(hours=1)
# Then other columns, and other kinds of work, have their turn.
_COLUMN_SECONDS, _TASK_SECONDS = 15, 45
_OF_ONE_GRADE = {Fault.NOT_A_STUDENT, Fault.LOCKED, Fault.TOO_EARLY, Fault.REFUSED}
SITE_FAULT = "site"


class _OvertakenError(Exception):
    """The sender was so slow that the column has gone to another."""


def due_columns() -> QuerySet[GradeColumn]:
    now = timezone.now()
    found = GradeColumn.objects.filter(Q(held_until=None, due_at__lte=now) | Q(held_until__lte=now))
    return found.filter(is_gone=False, platform_course__platform__is_enabled=True)


def call_workers() -> None:
    """Wake a worker if there is anything for it. It is safe, and cheap, to call this at any time."""
    if GradeNotice.objects.exists() or due_columns().exists() or columns.due_for_survey().exists():
        grades_waiting.send(sender=None)


def work() -> None:
    deadline = time.monotonic() + _TASK_SECONDS
    while time.monotonic() < deadline:
        outbox.collect_notices()
        has_surveyed = columns.survey_one()
        if column := _take_column():
            _Sender(column).run()
        elif not has_surveyed:
            return


def _take_column() -> GradeColumn | None:
    """Its next time is set before the grades are read, so a notice that comes after that makes it due again."""
    while column := due_columns().select_related("platform_course__course").order_by("due_at").first():
        now = timezone.now()
        review = _REVIEW_ARCHIVE_EVERY if column.platform_course.course.is_archived else _REVIEW_EVERY
        as_found = GradeColumn.objects.filter(pk=column.pk, held_until=column.held_until, due_at=column.due_at)
        if as_found.update(held_until=now + settings.WORK_LEASE, due_at=now + review):
            column.held_until = now + settings.WORK_LEASE
            return column
    return None


class _Sender:
    def __init__(self, column: GradeColumn) -> None:
        self._column, self._tied = column, column.platform_course

    def run(self) -> None:
        try:
            shown_at = self._read_grades()
            self._send_due()
        except _OvertakenError:
            return
        except PlatformError as error:
            self._postpone(error.fault)
        except Exception:
            _log.exception("The grades of column %d could not be sent. They will be tried again.", self._column.pk)
            self._postpone(SITE_FAULT)
        else:
            retry_at = self._column.grades.filter(is_held_back=False).aggregate(first=Min("due_at"))["first"]
            self._release(min(filter(None, [shown_at, retry_at]), default=None), fault="", failure_count=0)

    def _held(self) -> QuerySet[GradeColumn]:
        return GradeColumn.objects.filter(pk=self._column.pk, held_until=self._column.held_until)

    def _renew(self) -> None:
        until = timezone.now() + settings.WORK_LEASE
        if not self._held().update(held_until=until):
            raise _OvertakenError
        self._column.held_until = until

    def _release(self, due_at: datetime | None, **state: object) -> None:
        self._held().update(held_until=None, **state | ({"due_at": Least("due_at", due_at)} if due_at else {}))

    def _postpone(self, fault: str) -> None:
        count = self._column.failure_count
        retry_at = timezone.now() + _wait(count, _LONGEST_COLUMN_WAIT)
        self._release(retry_at, fault=fault, failure_count=count + 1)
        if fault == Fault.NOT_FOUND:
            outbox.survey_soon(self._tied)
        if fault == Fault.UNREACHABLE:  # Each of the platform's other columns would wait out the same time-out.
            others = due_columns().filter(platform_course__platform=self._tied.platform_id, held_until=None)
            others.update(due_at=retry_at, fault=fault)

    def _read_grades(self) -> datetime | None:
        """Bring the column's rows up to date. Returns when a hidden mark will appear by the clock alone."""
        column, now = self._column, timezone.now()
        rows = {row.member_id: row for row in column.grades.all()}
        matched = dict(self._tied.members.exclude(enrolment=None).values_list("pk", "enrolment"))
        students = self._tied.course.enrolments.listed().filter(platform_members__platform_course=self._tied)
        grades = feedback.shown_grades(column.assignment, students)
        changes: dict[int, dict[str, object]] = {}
        for member_id in matched.keys() | rows.keys():
            row, grade = rows.get(member_id), grades.get(matched.get(member_id, 0))
            if grade and not grade.is_withheld:
                if differs(row, grade.points, grade.max_points):
                    changes[member_id] = {"points": grade.points, "maximum": grade.max_points, **_afresh(now)}
                elif row and row.is_held_back:
                    changes[member_id] = {"is_held_back": False}
            elif row and row.points is not None and member_id not in matched:
                changes[member_id] = {"points": None, **_afresh(now)}
            elif row and row.points is not None and not row.is_held_back:
                # Hiding a finished assignment, or taking a student off the list, must not empty the platform's cells.
                changes[member_id] = {"is_held_back": True}
        self._store(rows, changes)
        if column.is_own and any(float(grade.max_points) != column.maximum for grade in grades.values()):
            outbox.survey_soon(self._tied)
        return min((grade.shown_at for grade in grades.values() if grade.shown_at), default=None)

    def _store(self, rows: Mapping[int, OutboxGrade], changes: Mapping[int, dict[str, object]]) -> None:
        if not changes:
            return
        with transaction.atomic():
            self._renew()
            new = (OutboxGrade(column=self._column, member_id=pk, **changes[pk]) for pk in changes.keys() - rows.keys())
            OutboxGrade.objects.bulk_create(new, batch_size=100)
            for pk in changes.keys() & rows.keys():
                _as_read(rows[pk]).update(**changes[pk])

    def _send_due(self) -> None:
        waiting = self._column.grades.filter(due_at__lte=timezone.now(), is_held_back=False)
        due = list(waiting.select_related("member").order_by("failure_count", "due_at", "pk"))
        if not due:
            return
        client = platforms.client_of(self._tied.platform)
        # A score without a comment erases what the teacher wrote in Moodle. Other platforms would repeat one.
        before = self._results(client, due) if self._tied.platform.is_moodle else None
        faults: dict[OutboxGrade, Fault | None] = {}
        deadline = time.monotonic() + _COLUMN_SECONDS
        for row in due:
            faults[row] = self._send(client, row, (before or {}).get(row.member.subject))
            if time.monotonic() > deadline:
                break
        after = self._results(client, list(faults))
        with transaction.atomic():
            self._renew()
            for row, fault in faults.items():
                if after is None:
                    _record(row, fault)
                else:
                    _record(row, None if _shows(after.get(row.member.subject), row) else fault or Fault.NOT_SHOWN)

    def _send(self, client: Client, row: OutboxGrade, before: Result | None) -> Fault | None:
        stamp = timezone.now()  # Taken while the column is ours, so it is earlier than any of a later sender's.
        self._renew()
        comment = before.comment if before else ""
        try:
            client.send_score(self._column.url, row.member.subject, row.points, row.maximum, stamp, comment)
        except PlatformError as error:
            if error.fault not in _OF_ONE_GRADE:
                raise
            return error.fault
        return None

    def _results(self, client: Client, rows: list[OutboxGrade]) -> dict[str, Result] | None:
        """None where the platform does not let them be read. Its word that it took a score then has to do."""
        if vocabulary.READ_RESULTS not in self._tied.scopes:
            return None
        self._renew()
        try:
            return client.results(self._column.url, rows[0].member.subject if len(rows) == 1 else None)
        except PlatformError as error:
            if error.fault is Fault.UNREACHABLE:
                raise
            return None


def _afresh(now: datetime) -> dict[str, object]:
    return {"due_at": now, "changed_at": now, "is_held_back": False, "fault": "", "failure_count": 0}


def differs(row: OutboxGrade | None, points: Decimal | None, maximum: Decimal) -> bool:
    """A cell to which nothing was ever sent is not cleared: it may hold what the teacher typed."""
    if points is None:
        return row is not None and row.points is not None
    return row is None or (row.points, row.maximum) != (points, maximum)


def _shows(result: Result | None, row: OutboxGrade) -> bool:
    """The platform scales a score to its column, and may round it to hundredths."""
    if result is None or result.score is None or row.points is None:
        return (result is None or result.score is None) and row.points is None
    return math.isclose(result.score, float(row.points / row.maximum) * result.maximum, abs_tol=0.0051)


def _as_read(row: OutboxGrade) -> QuerySet[OutboxGrade]:
    """The row, unless it has been cleared or asked for again since it was read."""
    return OutboxGrade.objects.filter(pk=row.pk, changed_at=row.changed_at)


def _record(row: OutboxGrade, fault: Fault | None) -> None:
    if fault is None:
        _as_read(row).update(due_at=None, fault="", failure_count=0)
    else:
        retry_at = timezone.now() + _wait(row.failure_count, _LONGEST_GRADE_WAIT)
        _as_read(row).update(due_at=retry_at, fault=fault, failure_count=row.failure_count + 1)


def _wait(failure_count: int, longest: timedelta) -> timedelta:
    """It doubles, from a little over the second in which Moodle takes only one score for a cell."""
    return min(timedelta(seconds=1.5 * 2 ** min(failure_count, 20)), longest)
