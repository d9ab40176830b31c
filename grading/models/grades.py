"""Facts of the gradebook that belong to no piece of work, and the log of grades that moved."""

from django.core.serializers.json import DjangoJSONEncoder
from django.core.validators import MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.models.assignments import Assignment, Team, TeamStay
from grading.models.courses import AuditEntry, Enrolment


class Excusal(models.Model):
    """An assignment is in neither the student's total nor their maximum. Their work is kept."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="excusals")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="excusals")
    reason = models.CharField(_("reason"), max_length=500, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_excusal_a_student")]

    def __str__(self) -> str:
        return f"student {self.enrolment_id} is excused"


class TypedMark(models.Model):
    """A student's points in a column that has no worksheet."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="typed_marks")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="typed_marks")
    points = models.DecimalField(_("points"), max_digits=6, decimal_places=2, validators=[MinValueValidator(0)])
    # What the column was worth when they were typed. They keep their share if that changes.
    out_of = models.DecimalField(max_digits=6, decimal_places=2)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_typed_mark_a_student")]

    def __str__(self) -> str:
        return f"{self.points} of {self.out_of}"


class InheritedExtension(TeamStay):
    """The extension of a member who has been erased. It names nobody, and keeps the team's checks from turning late."""

    team = models.ForeignKey(Team, models.CASCADE, related_name="inherited_extensions")
    due_at = models.DateTimeField(null=True)
    extra_checks = models.PositiveSmallIntegerField(default=0)

    def __str__(self) -> str:
        return f"until {self.due_at}"


class GradeMove(models.Model):
    """How one change moved one student's grades."""

    entry = models.ForeignKey(AuditEntry, models.CASCADE, related_name="moves")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="grade_moves")
    # As `gradebook.moves.Move.to_record` writes it.
    record = models.JSONField(encoder=DjangoJSONEncoder)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"move of student {self.enrolment_id}"


class EarlierGrade(models.Model):
    """A grade of release 1.0.0 that today's rules would not give. It stands until an instructor accepts theirs."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="earlier_grades")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="earlier_grades")
    # Each is a `gradebook.upgrades.Snapshot`. The migration writes the first, and `services.grades.upgrades` the other.
    earlier = models.JSONField()
    corrected = models.JSONField(null=True)
    # Values of `gradebook.upgrades.Cause`.
    causes = models.JSONField(default=list)
    # An instructor has seen it, and chosen to let it stand.
    is_upheld = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_earlier_grade_a_student")]

    def __str__(self) -> str:
        return f"earlier grade of student {self.enrolment_id}"
