"""Practice. It is kept apart from allocations, so that no grade, statistic or copy flag can come upon it."""

from django.db import models
from django.utils import timezone

from grading.models.assignments import Part
from grading.models.courses import Enrolment


class PracticeWork(models.Model):
    """One student's form for one set of practice data, with its last check. In teamwork too it is their own."""

    part = models.ForeignKey(Part, models.CASCADE, related_name="practice_works")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="practice_works")
    variant = models.CharField(max_length=50)

    # As in a `Draft`.
    answers = models.JSONField(default=dict)
    workings = models.JSONField(default=dict)
    revision = models.PositiveIntegerField(default=0)
    stamps = models.JSONField(default=dict)
    updated_at = models.DateTimeField(default=timezone.now)

    checked_answers = models.JSONField(default=dict)
    # The marker's result for them, and the digest of the snapshot that it was given.
    record = models.JSONField(default=dict)
    checked_against = models.CharField(max_length=64, blank=True)
    # In seconds since the epoch, and only those of the last minute.
    check_times = models.JSONField(default=list)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["part", "enrolment", "variant"], name="one_form_a_practice")]

    def __str__(self) -> str:
        return self.variant
