import io
from datetime import timedelta

import pypdf
import pytest
import time_machine
from django.core.exceptions import ValidationError
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from grading import tasks
from grading.exports import report
from grading.models import Job, JobState
from grading.services import jobs
from tests import builders
from tests.grading.views.instructor.browsing import text_of, url
from tests.grading.views.scene import client_of
from tests.processes import wait_until


@jobs.runner
def sample(run, outcome):
    if outcome == "refused":
        raise ValidationError(_("Cancel"))
    if outcome == "taken over":
        Job.objects.update(start_count=run.job.start_count + 1)
    return jobs.Outcome(result={"share": 1 / len(outcome)}, file_name="a.bin", content=bytes(range(256)) * 3000)


@pytest.fixture
def start(instructor, course, monkeypatch):
    monkeypatch.setattr(jobs, "sample", sample, raising=False)
    monkeypatch.setattr(sample, "__module__", jobs.__name__)
    return lambda outcome: jobs.start(instructor, course, "Ключі", sample, {"outcome": outcome}, back_path="/")


def worked(job):
    jobs.work()
    job.refresh_from_db()
    return job


def test_a_second_click_finds_the_first_job_and_the_file_comes_back_whole(start, instructor):
    job = start("fine")
    assert start("fine") == job
    assert (worked(job).state, job.result) == (JobState.DONE, {"share": 0.25})
    response = client_of(instructor).get(url("job-file", job))
    assert (response.getvalue(), response["Content-Length"]) == (bytes(range(256)) * 3000, "768000")
    assert start("fine") != job


def test_a_refusal_is_kept_in_the_owners_language_and_a_fault_does_not_stop_the_next_job(start):
    with translation.override("uk"):
        refused = start("refused")
    broken, fine = start(""), start("fine")
    assert (worked(refused).state, refused.failure) == (JobState.FAILED, "Скасувати")
    assert (worked(broken).state, worked(fine).state) == (JobState.FAILED, JobState.DONE)


def test_a_dead_workers_job_is_taken_over_after_its_lease_but_not_for_ever(start):
    job, killer = start("fine"), start("other")
    Job.objects.update(state=JobState.RUNNING, start_count=1, available_at=timezone.now() + timedelta(seconds=30))
    Job.objects.filter(pk=killer.pk).update(start_count=3)
    assert worked(job).state == JobState.RUNNING
    with time_machine.travel(timezone.now() + timedelta(seconds=31)):
        assert (worked(job).state, worked(killer).state) == (JobState.DONE, JobState.FAILED)


def test_a_worker_that_lost_its_job_stores_nothing(start):
    job = worked(start("taken over"))
    assert (job.state, job.pieces.count()) == (JobState.RUNNING, 0)


def test_only_a_function_marked_as_a_runner_is_run(start):
    job = start("fine")
    Job.objects.update(runner="grading.services.jobs.cancel", arguments={})
    assert worked(job).state == JobState.FAILED


def test_a_job_is_its_owners_alone_and_is_forgotten_after_a_day(start, course, instructor):
    job, colleague = worked(start("fine")), builders.make_instructor()
    course.instructors.add(colleague)
    assert client_of(colleague).get(url("job-file", job)).status_code == 404
    course.instructors.remove(instructor)
    assert client_of(instructor).get(url("job-file", job)).status_code == 404
    for hours, count in ((23, 1), (25, 0)):
        with time_machine.travel(timezone.now() + timedelta(hours=hours)):
            tasks.sweep()
        assert Job.objects.count() == count


def test_keys_are_made_in_batches_after_the_request_with_no_broker(transactional_db, course, group, monkeypatch):
    monkeypatch.setattr(report, "_BATCH_CHARACTERS", 1)
    names = ["Бондар", "Ткач", "Яремко"]
    for name in names:
        builders.make_student(group, name)
    assignment = builders.make_assignment(course, builders.BOX)
    client = client_of(builders.instructor_of(course))
    page = client.post(url("answer-keys", assignment)).url
    wait_until(lambda: "Download" in text_of(client.get(page)))
    assert "Answer keys · " in text_of(client.get(url("variants", assignment)))
    made = pypdf.PdfReader(io.BytesIO(client.get(url("job-file", Job.objects.get())).getvalue()))
    assert [
        made.pages[made.get_destination_page_number(mark)].extract_text().count(name)
        for mark, name in zip(made.outline, names, strict=True)
    ] == [2, 2, 2]
    assert made.metadata.title.startswith("Answer key")
