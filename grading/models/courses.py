"""Courses and who is in them."""

from typing import Self
from zoneinfo import ZoneInfo, available_timezones

from django.core.exceptions import ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import Named, User
from grading.models.scales import default_scale, validate_scale


def validate_time_zone(name: str) -> None:
    if name not in available_timezones():
        raise ValidationError(gettext("Choose a time zone such as Europe/Kyiv."), code="time_zone")


class Course(models.Model):
    title = models.CharField(_("title"), max_length=200)
    institution = models.CharField(_("institution"), max_length=200, blank=True)
    department = models.CharField(_("department"), max_length=200, blank=True)
    term = models.CharField(_("academic year or term"), max_length=100, blank=True)
    time_zone = models.CharField(_("time zone"), max_length=64, default="Europe/Kyiv", validators=[validate_time_zone])
    grading_scale = models.JSONField(_("grading scale"), default=default_scale, validators=[validate_scale])
    # Instructors own the course. Assistants review, answer and mark, but change neither rules nor staff.
    instructors = models.ManyToManyField(User, related_name="taught_courses")
    assistants = models.ManyToManyField(User, related_name="assisted_courses")
    is_demo = models.BooleanField(default=False)
    # Whether a platform's course is tied to it. It is stored so that a check needs no query to find that out.
    is_connected = models.BooleanField(default=False, db_default=False)
    is_archived = models.BooleanField(_("archived"), default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.title

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups")
    name = models.CharField(_("name"), max_length=100)

    class Meta:
        ordering = ["name", "id"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_group_of_a_name")]

    def __str__(self) -> str:
        return self.name


class EnrolmentQuerySet(models.QuerySet["Enrolment"]):
    def listed(self) -> Self:
        """The students of the class list: neither those who have left nor an instructor's dry run."""
        return self.filter(left_at=None, is_trial=False)


class Enrolment(Named):
    """A line of a class list. The name is the course's own, so no instructor edits another's records."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    # Only a dry run has no group.
    group = models.ForeignKey(Group, models.RESTRICT, null=True, related_name="enrolments")
    user = models.ForeignKey(User, models.PROTECT, related_name="enrolments")
    position = models.PositiveIntegerField(_("position in the list"))
    record_book = models.CharField(_("record book"), max_length=50, blank=True)
    canvas_id = models.CharField(max_length=50, blank=True)
    is_trial = models.BooleanField(default=False)
    left_at = models.DateTimeField(null=True, blank=True)

    objects = EnrolmentQuerySet.as_manager()

    class Meta:
        ordering = ["group_id", "position", "id"]
        constraints = [models.UniqueConstraint(fields=["course", "user", "is_trial"], name="one_enrolment_a_course")]

    def __str__(self) -> str:
        return self.full_name


class AuditEntry(models.Model):
    """Who changed what. `action` is a dotted code such as `variant.changed`."""

    course = models.ForeignKey(Course, models.CASCADE, null=True, related_name="audit_entries")
    actor = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    action = models.CharField(max_length=50)
    assignment = models.ForeignKey("Assignment", models.SET_NULL, null=True, related_name="audit_entries")
    enrolment = models.ForeignKey(Enrolment, models.SET_NULL, null=True, related_name="audit_entries")
    details = models.JSONField(default=dict, encoder=DjangoJSONEncoder)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.action
