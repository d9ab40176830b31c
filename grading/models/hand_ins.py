"""Texts and files that a person marks. The marker knows nothing of them."""

from decimal import Decimal
from typing import Any, TypedDict

from django.core.validators import MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import User
from grading.models.assignments import Assignment, Team
from grading.models.courses import Course, Enrolment
from grading.models.files import StoredFile


class HandInKind(models.TextChoices):
    TEXT = "text", _("A text")
    FILES = "files", _("Photos or a PDF")


class Criterion(TypedDict):
    """A line of a rubric. The hand-in's points are shared among the lines by their weights."""

    text: str
    weight: float


class HandIn(models.Model):
    """Something that an assignment asks for beside its worksheets."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="hand_ins")
    kind = models.CharField(_("what is handed in"), max_length=10, choices=HandInKind, default=HandInKind.TEXT)
    title = models.CharField(_("title"), max_length=300)
    instructions = models.TextField(_("note to students"), max_length=5000, blank=True)
    points = models.DecimalField(_("points"), max_digits=6, decimal_places=2, validators=[MinValueValidator(0)])
    rubric = models.JSONField(_("rubric"), default=list, blank=True)
    # For one that a worksheet suggested: which it was, and each of its texts as {language: text}.
    suggestion = models.CharField(max_length=200, blank=True)
    wordings = models.JSONField(default=list, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.local(self.title)

    def local(self, text: str) -> str:
        """One of its texts in the reader's language, unless the instructor has reworded it."""
        wording: dict[str, str] = next((one for one in self.wordings if text in one.values()), {})
        return wording.get((get_language() or "")[:2], text)

    @property
    def local_instructions(self) -> str:
        return self.local(self.instructions)

    @property
    def criteria(self) -> list[tuple[str, Decimal]]:
        """The rubric in the reader's language, each line with its unrounded share of the points."""
        weights = [Decimal(str(line["weight"])) for line in self.rubric]
        texts = [self.local(line["text"]) for line in self.rubric]
        return [(text, self.points * weight / sum(weights)) for text, weight in zip(texts, weights, strict=True)]


class HandInWork(models.Model):
    """What one student or team has for a hand-in, as last saved. It outlasts a change of variant."""

    hand_in = models.ForeignKey(HandIn, models.CASCADE, related_name="works")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="hand_in_works")
    team = models.ForeignKey(Team, models.CASCADE, null=True, related_name="hand_in_works")
    text = models.TextField(blank=True)
    revision = models.PositiveIntegerField(default=0)
    updated_at = models.DateTimeField(default=timezone.now)
    # The last text saved in time, kept aside by the first save after the deadline. Files have their own dates.
    on_time_text = models.TextField(blank=True)
    on_time_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(condition=Q(enrolment=None) ^ Q(team=None), name="handed_in_by_a_student_or_a_team"),
            models.UniqueConstraint(fields=["hand_in", "enrolment"], name="one_hand_in_a_student"),
            models.UniqueConstraint(fields=["hand_in", "team"], name="one_hand_in_a_team"),
        ]

    def __str__(self) -> str:
        return f"hand-in work, revision {self.revision}"


class _WithoutContent(models.Manager[Any]):
    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().defer("content")


class HandInFile(StoredFile):
    """A photo or a PDF. One that is taken out of the work stays while a delivery or the deadline needs it."""

    work = models.ForeignKey(HandInWork, models.CASCADE, related_name="files")
    name = models.CharField(max_length=100)
    # Of the bytes as they were sent, so that sending them again after a lost answer adds nothing.
    sent_digest = models.CharField(max_length=64)
    page_count = models.PositiveSmallIntegerField()
    added_at = models.DateTimeField(default=timezone.now)
    removed_at = models.DateTimeField(null=True)

    objects = _WithoutContent()

    class Meta:
        ordering = ["id"]
        base_manager_name = "objects"  # Or deleting a course would read all its files into memory.

    def __str__(self) -> str:
        return self.name

    @property
    def page_numbers(self) -> range:
        return range(1, self.page_count + 1)


class FilePage(StoredFile):
    """The picture that a web page shows for a photo, or for one page of a PDF."""

    file = models.ForeignKey(HandInFile, models.CASCADE, related_name="pages", db_index=False)
    number = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["file_id", "number"]
        constraints = [models.UniqueConstraint(fields=["file", "number"], name="one_page_of_a_number")]

    def __str__(self) -> str:
        return f"page {self.number}"


class Delivery(models.Model):
    """A work as it was handed in, which never changes, and what a person made of it."""

    work = models.ForeignKey(HandInWork, models.CASCADE, related_name="deliveries", db_index=False)
    number = models.PositiveIntegerField()
    text = models.TextField(blank=True)
    files = models.ManyToManyField(HandInFile, related_name="deliveries")
    author = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    sent_at = models.DateTimeField(default=timezone.now)
    # What lateness is reckoned from. A work that is redone in time has the date of the one that was sent back.
    dated_at = models.DateTimeField()
    # An instructor took the work as it stood at the deadline, so it is never late.
    is_collected = models.BooleanField(default=False)

    # From 0 to 1, before any late penalty. The last delivery that has one counts.
    score = models.FloatField(null=True, blank=True)
    # The texts of the rubric's lines that were met.
    criteria_met = models.JSONField(default=list, blank=True)
    comment = models.TextField(_("comment to the student"), max_length=2000, blank=True)
    is_sent_back = models.BooleanField(default=False)
    redo_until = models.DateTimeField(null=True, blank=True)
    marked_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    marked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["work_id", "number"]
        constraints = [models.UniqueConstraint(fields=["work", "number"], name="one_delivery_of_a_number")]

    def __str__(self) -> str:
        return f"delivery {self.number}"

    @property
    def is_on_paper(self) -> bool:
        """An instructor marked it though the site had nothing of it."""
        return self.is_collected and not self.text and not self.files.all()


class SavedComment(models.Model):
    """A remark that a course's instructors make often."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="saved_comments")
    text = models.TextField(_("comment to the student"), max_length=2000)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text
