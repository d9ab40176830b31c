from contextlib import contextmanager
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
import time_machine
from django.core.exceptions import ValidationError

from grading.services.grades.grade_sheets import grade_sheet


def kyiv(text):
    return datetime.fromisoformat(text).replace(tzinfo=ZoneInfo("Europe/Kyiv"))


def at(text):
    """Stop the clock at a time in Kyiv."""
    return time_machine.travel(kyiv(text).timestamp(), tick=False)


def row_of(enrolment):
    return next(row for row in grade_sheet(enrolment.course).rows if row.enrolment_id == enrolment.pk)


def total_of(enrolment):
    return row_of(enrolment).total


@contextmanager
def refused(code):
    with pytest.raises(ValidationError) as caught:
        yield caught
    assert caught.value.code == code
