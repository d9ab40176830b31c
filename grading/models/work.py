"""Students' work and what it earns."""

from typing import Any, Self

from django.core.validators import MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import User
from grading.models.assignments import Assignment, Part, Team
from grading.models.courses import Enrolment
from grading.models.worksheets import Snapshot


class AllocationQuerySet(models.QuerySet["Allocation"]):
    def current(self) -> Self:
        return self.filter(replaced_at=None)


class Allocation(models.Model):
    """A variant of one part, handed to a student or a team. A replaced one keeps its work but no longer counts."""

    part = models.ForeignKey(Part, models.CASCADE, related_name="allocations")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="allocations")
    team = models.ForeignKey(Team, models.CASCADE, null=True, related_name="allocations")
    variant = models.CharField(max_length=50)
    created_at = models.DateTimeField(default=timezone.now)
    replaced_at = models.DateTimeField(null=True)

    # Derived, so that a grade sheet reads one row here however many checks were made.
    # Only `services.grades.tally` writes them. The score is from 0 to 1, after any late penalty and override.
    checks_used = models.PositiveIntegerField(default=0)
    counted_number = models.PositiveIntegerField(null=True)
    score = models.FloatField(null=True)

    # The work was reopened after the solutions were released, so its own is held back while checks can be made.
    is_reopened = models.BooleanField(default=False)
    # See `gradebook.facts.Work.earlier`.
    earlier_scores = models.JSONField(null=True)

    objects = AllocationQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(condition=Q(enrolment=None) ^ Q(team=None), name="held_by_a_student_or_a_team"),
            models.UniqueConstraint(
                fields=["part", "enrolment"], condition=Q(replaced_at=None), name="one_variant_a_student"
            ),
            models.UniqueConstraint(fields=["part", "team"], condition=Q(replaced_at=None), name="one_variant_a_team"),
        ]

    def __str__(self) -> str:
        return f"variant {self.variant}"


class Draft(models.Model):
    """The form as last saved."""

    allocation = models.OneToOneField(Allocation, models.CASCADE, primary_key=True, related_name="draft")
    answers = models.JSONField(default=dict)
    answers_digest = models.CharField(max_length=64, blank=True)
    # The calculations that the student typed beside wrong steps, by field. They are no part of a check.
    workings = models.JSONField(default=dict)
    filled_count = models.PositiveIntegerField(default=0)
    revision = models.PositiveIntegerField(default=0)
    # For each field ever written, the revision that last changed it.
    stamps = models.JSONField(default=dict)
    updated_at = models.DateTimeField(default=timezone.now)
    # The last state saved in time, kept aside by the first save after the deadline.
    on_time_answers = models.JSONField(default=dict)
    on_time_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"draft, revision {self.revision}"


class Submission(models.Model):
    """The text of one check, exactly as typed. It is never changed."""

    allocation = models.ForeignKey(Allocation, models.CASCADE, related_name="submissions", db_index=False)
    number = models.PositiveIntegerField()
    answers = models.JSONField()
    answers_digest = models.CharField(max_length=64)
    # The variant that the student had at the time.
    variant = models.CharField(max_length=50)
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    # An instructor had the draft marked as it stood at the deadline. That uses none of the student's checks.
    is_collected = models.BooleanField(default=False)
    # Marking it took too long for a request, so it was left to a worker. That uses none of the checks either.
    is_deferred = models.BooleanField(default=False)
    submitted_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["allocation_id", "number"]
        constraints = [models.UniqueConstraint(fields=["allocation", "number"], name="one_check_of_a_number")]

    def __str__(self) -> str:
        return f"check {self.number}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A submission is never changed.")
        super().save(*args, **kwargs)


class PendingMark(models.Model):
    """A submission that is saved but not marked yet. The row goes when the mark is written."""

    submission = models.OneToOneField(Submission, models.CASCADE, primary_key=True, related_name="+")
    retry_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"submission {self.pk} awaits its mark"


class Mark(models.Model):
    """What the marker made of a submission, and on what basis. It can always be recomputed."""

    submission = models.OneToOneField(Submission, models.CASCADE, primary_key=True, related_name="mark")
    # From 0 to 1, after overrides of steps and `kept_score`, but before any late penalty.
    score = models.FloatField()
    # The score again, where it is that of earlier verdicts which a regrade was told not to lower.
    kept_score = models.FloatField(null=True)
    # A list of `gradebook.credit.KeptVerdicts`. Release 1.0.0 kept only the score.
    kept_verdicts = models.JSONField(null=True)
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+", db_index=False)
    variant = models.CharField(max_length=50)
    figures = models.PositiveSmallIntegerField()
    carried_credit = models.FloatField()
    rough_credit = models.FloatField()
    # The worksheet failed somewhere on these answers, which the instructor should look at.
    has_faults = models.BooleanField(default=False)
    record = models.JSONField()

    def __str__(self) -> str:
        return f"{self.score:.4f}"


class DiagnosedWorking(models.Model):
    """The one working that was diagnosed for a wrong step of a check. It has no bearing on the mark."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="workings", db_index=False)
    step = models.CharField(max_length=100)
    text = models.TextField()
    # A `marking.Finding`, and for a wrong number that number as typed.
    finding = models.CharField(max_length=20)
    at = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["submission", "step"], name="one_diagnosis_a_step")]

    def __str__(self) -> str:
        return f"{self.step}: {self.finding}"


class Override(models.Model):
    """An instructor's decision, which outranks the marker and survives a regrade.

    With a `step`, it sets that step's credit in every check where the step holds the same `text`.
    Without one, it sets the score of the whole allocation, and no late penalty is taken from that.
    """

    allocation = models.ForeignKey(Allocation, models.CASCADE, related_name="overrides")
    step = models.CharField(max_length=100, blank=True)
    text = models.TextField(blank=True)
    # From 0 to 1.
    value = models.FloatField()
    # The reason is for instructors, and the comment for the student.
    reason = models.CharField(_("reason"), max_length=500)
    comment = models.TextField(_("comment to the student"), max_length=2000, blank=True)
    author = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.step or 'total'}: {self.value}"


class Adjustment(models.Model):
    """Points added to or taken from one student's mark, such as a member's share of a team's."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="adjustments")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="adjustments")
    points = models.DecimalField(_("points"), max_digits=6, decimal_places=2)
    # What the assignment was worth at the time. The adjustment keeps its share if that changes.
    out_of = models.DecimalField(max_digits=9, decimal_places=2)
    reason = models.CharField(_("reason"), max_length=500)
    comment = models.TextField(_("comment to the student"), max_length=2000, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_adjustment_a_student")]

    def __str__(self) -> str:
        return f"{self.points:+}"


class Defence(models.Model):
    """A student's oral defence of an assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="defences")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="defences")
    # Each question as {language: text}, so that a new version of the worksheet does not change what was asked.
    questions = models.JSONField(default=list, blank=True)
    points = models.DecimalField(
        _("points"), max_digits=6, decimal_places=2, null=True, blank=True, validators=[MinValueValidator(0)]
    )
    note = models.TextField(_("note"), max_length=2000, blank=True)
    examiner = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    held_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_defence_a_student")]

    def __str__(self) -> str:
        return f"defence: {self.points}"
