"""Worksheets as the database keeps them."""

from django.db import models
from django.utils import timezone

from grading.models.accounts import User
from grading.models.courses import Course
from grading.models.files import StoredFile


class Snapshot(models.Model):
    """A self-contained worksheet, stored once under the digest of its text and never changed."""

    digest = models.CharField(max_length=64, primary_key=True)
    text = models.TextField()

    def __str__(self) -> str:
        return self.digest


class OwnWorksheet(models.Model):
    """A worksheet written by a course's instructors, and private to that course."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="own_worksheets")
    title = models.CharField(max_length=200)
    # What the editor last held, which need not be valid. Valid text also becomes a version.
    working_text = models.TextField(blank=True)
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.title


class WorksheetVersion(models.Model):
    worksheet = models.ForeignKey(OwnWorksheet, models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    text = models.TextField()
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["worksheet_id", "number"]
        constraints = [models.UniqueConstraint(fields=["worksheet", "number"], name="one_version_of_a_number")]

    def __str__(self) -> str:
        return f"version {self.number}"


class Picture(StoredFile):
    """A figure that an author uploaded. Texts and snapshots name it by its content, so it never changes."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="pictures")
    name = models.CharField(max_length=50, db_index=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_picture_of_a_name")]

    def __str__(self) -> str:
        return self.name
