"""A prepared query must answer exactly as the queryset that it was written from."""

from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
import time_machine
from django.conf import settings
from django.db import connections, transaction
from django.db.models import Q
from django.utils import timezone

from grading.models import Allocation, Enrolment, Submission, User
from grading.services.prepared import prepared
from tests.builders import allocation_of, make_student, submit
from tests.grading.views.scene import client_of


@pytest.fixture
def users(db):
    return [User.objects.create_user(name, is_instructor=name < "c") for name in "abcdefghijkl"]


def test_each_call_gets_the_rows_of_its_own_arguments_from_sql_written_once(users):
    built = []

    @prepared
    def names(ids, other, is_instructor):
        built.append(ids)
        found = User.objects.filter(Q(pk__in=ids) | Q(username=other), is_instructor=is_instructor)
        return found.exclude(pk=ids[0]).order_by("username").values_list("username", flat=True)

    a, b, c, d, e = (user.pk for user in users[:5])
    assert names([c, d], "f", False) == ["d", "f"]
    writings = len(built)
    assert names([d, e], "c", False) == ["c", "e"]
    assert names([e, e], "' OR 1=1 --%s", False) == []
    assert len(built) == writings
    assert names([a, b], "f", True) == ["b"]
    assert names([c, d, e], None, False) == ["d", "e"]


def test_other_arguments_take_the_usual_way(users):
    names = prepared(lambda ids: User.objects.filter(pk__in=ids).order_by("id").values_list("username", flat=True))
    by_id = prepared(lambda pk: User.objects.filter(pk=pk))
    assert names([]) == []
    assert names([user.pk for user in users]) == list("abcdefghijkl")
    assert names(User.objects.filter(is_instructor=True).values("pk")) == ["a", "b"]
    assert (by_id(10**30), by_id(-1), by_id(pk=users[0].pk)) == ([], [], users[:1])


def test_rows_are_converted_and_related_and_never_shared(student, box):
    submission = submit(student, box, {"S": "6,0"}).submission
    checks = prepared(lambda pk: Submission.objects.filter(allocation=pk).select_related("allocation__part", "mark"))
    for _ in range(2):
        (found,) = checks(submission.allocation_id)
        assert (found.answers, found.submitted_at) == ({"S": "6,0"}, submission.submitted_at)
        assert found.is_collected is False
        assert found.allocation.part.points == allocation_of(student, box).part.points
        found.answers["S"] = "changed"


@pytest.mark.parametrize(
    "build",
    [
        lambda pk: Allocation.objects.filter(pk=pk - 1),
        lambda pk: Allocation.objects.all(),
        lambda pk: Allocation.objects.filter(variant__contains=str(pk)),
        lambda pk: Allocation.objects.filter(pk=pk, created_at__lte=timezone.now()),
    ],
    ids=["altered", "dropped", "turned into a pattern", "holds the clock"],
)
def test_a_query_that_cannot_be_kept_is_refused(db, build):
    with pytest.raises(TypeError, match="alters or drops"):
        prepared(build)(1)


def test_threads_that_share_a_query_get_their_own_rows(transactional_db, group):
    students = [make_student(group, f"Бондар{n}") for n in range(4)]
    name_of = prepared(lambda pk: Enrolment.objects.filter(pk=pk).values_list("family_name", flat=True))

    def ask(student):
        try:
            return {name for _ in range(100) for name in name_of(student.pk)}
        finally:
            connections.close_all()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, students)) == [{f"Бондар{n}"} for n in range(4)]


def test_a_lock_is_refused_outside_a_transaction(transactional_db):
    locked = prepared(lambda pk: User.objects.filter(pk=pk).select_for_update())
    with transaction.atomic():
        assert locked(1) == []
    with pytest.raises(transaction.TransactionManagementError):
        locked(1)


def test_a_sign_in_ends_with_its_session_or_its_account(student):
    client = client_of(student.user)
    assert client.get("/").status_code == 200
    with time_machine.travel(timezone.now() + timedelta(seconds=settings.SESSION_COOKIE_AGE + 1)):
        assert client.get("/").status_code == 302
    client = client_of(student.user)
    User.objects.filter(pk=student.user.pk).update(is_active=False)
    assert client.get("/").status_code == 302
