"""Grades on their way to a platform. These rows, and not the broker's messages, say what is left to send."""

from django.db import models
from django.utils import timezone

from grading.models.assignments import Assignment
from grading.models.courses import Course
from grading.models.platforms import Member, PlatformCourse


class GradeNotice(models.Model):
    """Grades may have changed. It is written with the change, and never updated, so no two checks wait on a row."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    # Empty for all the course's assignments.
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="+")

    def __str__(self) -> str:
        return f"notice {self.pk}"


class GradeColumn(models.Model):
    """A column of a platform's gradebook. An assignment can have many."""

    platform_course = models.ForeignKey(PlatformCourse, models.CASCADE, related_name="columns")
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="grade_columns")
    url = models.CharField(max_length=1000)
    label = models.CharField(max_length=255, blank=True)
    maximum = models.FloatField(null=True)
    # As last listed. It changes when the teacher selects other content for the column's activity.
    resource_id = models.CharField(max_length=255, blank=True)
    # The site created it, and so keeps its maximum in step.
    is_own = models.BooleanField(default=False)
    is_gone = models.BooleanField(default=False)
    due_at = models.DateTimeField(default=timezone.now, db_index=True)
    # Its one sender keeps moving this on. If the sender dies, the time comes and another takes the column.
    held_until = models.DateTimeField(null=True)
    # What stopped the last sending as a whole, and how many in a row were stopped.
    fault = models.CharField(max_length=30, blank=True)
    failure_count = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["assignment_id", "id"]
        constraints = [models.UniqueConstraint(fields=["platform_course", "url"], name="one_column_of_an_address")]

    def __str__(self) -> str:
        return self.label or str(self.assignment)


class OutboxGrade(models.Model):
    """What one cell of a column should hold, and whether it does yet."""

    column = models.ForeignKey(GradeColumn, models.CASCADE, related_name="grades")
    member = models.ForeignKey(Member, models.CASCADE, related_name="grades")
    # Empty to clear the cell.
    points = models.DecimalField(max_digits=10, decimal_places=2, null=True)
    maximum = models.DecimalField(max_digits=10, decimal_places=2)
    # Empty once the grade has arrived.
    due_at = models.DateTimeField(null=True)
    # The student may not see their mark now, so the cell is left as it is.
    is_held_back = models.BooleanField(default=False)
    fault = models.CharField(max_length=30, blank=True)
    failure_count = models.PositiveIntegerField(default=0)
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "member"], name="one_grade_a_cell")]

    def __str__(self) -> str:
        return f"{self.points} of {self.maximum}"
