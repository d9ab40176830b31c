"""Jobs on a real worker."""

import io

import pypdf
import pytest

from grading.models import Job, JobState
from tests import builders
from tests.grading.views.instructor.browsing import url
from tests.grading.views.scene import client_of
from tests.processes import wait_until

pytestmark = pytest.mark.server


def test_keys_arrive_though_their_worker_is_killed_half_way(shared_broker, start_worker, course, group):
    builders.make_students(group, 20)
    client = client_of(builders.instructor_of(course))
    client.post(url("answer-keys", builders.make_assignment(course)))
    assert Job.objects.get().state == JobState.WAITING
    worker = start_worker()
    wait_until(lambda: Job.objects.get().done)
    worker.kill()
    assert Job.objects.get().state == JobState.RUNNING
    start_worker()
    wait_until(lambda: not Job.objects.get().is_busy)
    keys = pypdf.PdfReader(io.BytesIO(client.get(url("job-file", Job.objects.get())).getvalue()))
    assert (len(keys.outline), Job.objects.get().start_count) == (20, 2)
