"""Regrades. These rows, and not the broker's messages, say what is left to do."""

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import User
from grading.models.assignments import Assignment
from grading.models.courses import Enrolment
from grading.models.work import Allocation


class RegradeState(models.TextChoices):
    PREVIEWING = "previewing", _("Preparing the preview")
    PREVIEWED = "previewed", _("Awaiting your decision")
    QUEUED = "queued", _("Waiting for an earlier regrade")
    RUNNING = "running", _("Regrading")
    DONE = "done", _("Finished")
    CANCELLED = "cancelled", _("Cancelled")


class Regrade(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="regrades")
    # What changes: {"settings": {field: value}, "parts": {id: {field: value}}, "variants": {allocation id: name}}.
    changes = models.JSONField(default=dict)
    let_none_fall = models.BooleanField(_("let no mark fall"), default=False)
    state = models.CharField(max_length=12, choices=RegradeState, db_index=True)
    requested_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    confirmed_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["assignment"], condition=Q(state="running"), name="one_regrade_at_a_time")
        ]

    def __str__(self) -> str:
        return f"regrade {self.pk}"


class RegradeChunk(models.Model):
    """A range of allocations that one worker marks in one go. The preview and the run each have their own."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="chunks")
    first_allocation = models.BigIntegerField()
    last_allocation = models.BigIntegerField()
    submission_count = models.PositiveIntegerField()
    # A worker that takes the chunk moves this on. If the worker dies, the time comes and another takes it.
    available_at = models.DateTimeField(default=timezone.now)
    is_done = models.BooleanField(default=False)
    # Submissions on which the marker raised an error. They keep the marks they had.
    failure_count = models.PositiveIntegerField(default=0)

    class Meta:
        indexes = [models.Index(fields=["id"], condition=Q(is_done=False), name="chunks_to_do")]

    def __str__(self) -> str:
        return f"allocations {self.first_allocation} to {self.last_allocation}"


class ScoreChange(models.Model):
    """A score that a regrade would change or, once it has run, did change."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="score_changes")
    allocation = models.ForeignKey(Allocation, models.CASCADE, related_name="+")
    # Given where the score is not the team's own, but that which this student kept on leaving it.
    former_member = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="+")
    old_score = models.FloatField(null=True)
    new_score = models.FloatField(null=True)

    class Meta:
        ordering = ["allocation_id"]

    def __str__(self) -> str:
        return f"{self.old_score} → {self.new_score}"
