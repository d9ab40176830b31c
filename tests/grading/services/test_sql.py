"""Plain SQL must answer exactly as a queryset would, on either database."""

from datetime import timedelta

import pytest
import time_machine
from django.conf import settings
from django.db import transaction
from django.utils import timezone

from grading.models import Allocation, Assignment, Course, Draft, Enrolment, Mark, Override, Part, Submission, User
from grading.services import sql
from tests.grading.views.scene import client_of, make_scene


def as_stored(instance):
    values = [getattr(instance, field.attname) for field in instance._meta.concrete_fields]
    return [(type(value), str(value)) for value in values], instance._state.adding, instance._state.db


def test_instances_are_read_and_written_as_by_django(db):
    make_scene()
    Assignment.objects.update(due_at=timezone.now())
    Part.objects.update(points="7.1")
    for model in (User, Course, Enrolment, Assignment, Part, Allocation, Draft, Submission, Mark, Override):
        expected = list(map(as_stored, model.objects.order_by("pk")))
        assert expected
        assert list(map(as_stored, sql.select(model, f"1 = 1 ORDER BY {model._meta.pk.column}"))) == expected
    check = Submission(allocation=Allocation.objects.first(), number=99, answers={"S": "6'% м²"}, variant="1")
    sql.insert(check)
    assert as_stored(Submission.objects.get(number=99)) == as_stored(check)


def test_an_update_is_refused_once_its_condition_has_ceased_to_hold(student):
    student.user.username = "renamed"
    assert not sql.update(student.user, ["username"], "is_active = %s", False)
    assert not User.objects.filter(username="renamed").exists()
    assert sql.update(student.user, ["username"], "is_active = %s", True)
    assert User.objects.get(username="renamed") == student.user


def test_a_lock_is_refused_outside_a_transaction(transactional_db):
    with transaction.atomic():
        assert sql.select(User, f"id {sql.among([])} {sql.locking()}") == []
    with pytest.raises(transaction.TransactionManagementError):
        sql.locking()


def test_a_sign_in_ends_with_its_session_or_its_account(student):
    client = client_of(student.user)
    assert client.get("/").status_code == 200
    with time_machine.travel(timezone.now() + timedelta(seconds=settings.SESSION_COOKIE_AGE + 1)):
        assert client.get("/").status_code == 302
    client = client_of(student.user)
    User.objects.filter(pk=student.user.pk).update(is_active=False)
    assert client.get("/").status_code == 302
