"""Work that takes too long for a request. These rows, and not the broker's messages, say what is left to do."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import User
from grading.models.courses import Course


class JobState(models.TextChoices):
    WAITING = "waiting", _("Waiting for its turn")
    RUNNING = "running", _("Being prepared")
    DONE = "done", _("Ready")
    FAILED = "failed", _("Could not be prepared")


class Job(models.Model):
    owner = models.ForeignKey(User, models.CASCADE, related_name="+")
    course = models.ForeignKey(Course, models.CASCADE, related_name="jobs")
    title = models.TextField()
    language = models.CharField(max_length=8)
    # The dotted name of a function marked `@jobs.runner`, and its keyword arguments.
    runner = models.CharField(max_length=200)
    arguments = models.JSONField(default=dict)
    # The page to go back to, and the page that shows the result if that is not a file.
    back_path = models.TextField()
    next_path = models.TextField(blank=True)
    state = models.CharField(max_length=8, choices=JobState, default=JobState.WAITING, db_index=True)
    # The worker keeps moving this on. If it dies, the time comes and another takes the job.
    available_at = models.DateTimeField(default=timezone.now)
    start_count = models.PositiveSmallIntegerField(default=0)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    result = models.JSONField(default=dict)
    failure = models.TextField(blank=True)
    file_name = models.TextField(blank=True)
    content_type = models.CharField(max_length=100, blank=True)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.title

    @property
    def is_busy(self) -> bool:
        return self.state in {JobState.WAITING, JobState.RUNNING}


class JobFilePiece(models.Model):
    """A job's file is in the database, so any web machine can send it, and in pieces, so none holds it all."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="pieces")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"piece {self.pk}"
