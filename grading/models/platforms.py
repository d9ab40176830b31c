"""Platforms such as Moodle, their courses and their people. A platform's ids mean nothing outside it."""

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import Named, User
from grading.models.assignments import Assignment
from grading.models.courses import Course, Enrolment, Group


class Platform(models.Model):
    """One registration of the site on a platform. An issuer can have several."""

    name = models.CharField(_("title"), max_length=100)
    # As the platform calls itself, such as `moodle`.
    product = models.CharField(max_length=255, blank=True)
    issuer = models.CharField(_("Platform ID (issuer)"), max_length=1000)
    client_id = models.CharField(_("Client ID"), max_length=255)
    deployments = models.JSONField(default=list, blank=True)
    authorization_url = models.CharField(_("Authentication request URL"), max_length=1000)
    token_url = models.CharField(_("Access token URL"), max_length=1000)
    keys_url = models.CharField(_("Public keyset URL"), max_length=1000)
    other_origins = models.JSONField(default=list, blank=True)
    admits_teachers = models.BooleanField(_("Its teachers need no invitation"), default=False)
    is_enabled = models.BooleanField(_("Switched on"), default=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["issuer", "client_id"], name="one_platform_of_a_client")]

    def __str__(self) -> str:
        return self.name

    @property
    def is_moodle(self) -> bool:
        return self.product == "moodle"


class SigningKey(models.Model):
    """The site's key. It is not encrypted with the site's secret, so that it survives a restore under another."""

    name = models.CharField(max_length=40, unique=True)
    pem = models.TextField()
    is_current = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=timezone.now)
    retired_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["is_current"], condition=Q(is_current=True), name="one_current_key")
        ]

    def __str__(self) -> str:
        return self.name


class UsedNonce(models.Model):
    """Kept until whatever carried the nonce has expired."""

    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.digest


class PlatformTeacher(models.Model):
    """A platform's user who has shown, by signing in, that an account is theirs."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="teachers")
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(User, models.CASCADE, related_name="platform_identities")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["platform", "subject"], name="one_teacher_of_a_subject")]

    def __str__(self) -> str:
        return self.subject


class PlatformCourse(models.Model):
    """A platform's course that an instructor has tied to one of the site's. A copy of it is another, and not tied."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="courses")
    deployment = models.CharField(max_length=255)
    context_id = models.CharField(max_length=255)
    course = models.ForeignKey(Course, models.CASCADE, related_name="platform_courses")
    title = models.CharField(max_length=255, blank=True)
    members_url = models.CharField(max_length=1000, blank=True)
    columns_url = models.CharField(max_length=1000, blank=True)
    scopes = models.JSONField(default=list, blank=True)
    # With one, a student who resembles nobody in the class list joins it at their first launch.
    newcomers_group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="+")
    # When a teacher last chose content, and when the gradebook's columns are next to be listed.
    picked_at = models.DateTimeField(default=timezone.now)
    survey_at = models.DateTimeField(default=timezone.now)
    fault = models.CharField(max_length=30, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["platform", "deployment", "context_id"], name="one_course_of_a_context")
        ]

    def __str__(self) -> str:
        return self.title or str(self.platform)


class Activity(models.Model):
    """A link in a platform's course, and the assignment that it opens."""

    platform_course = models.ForeignKey(PlatformCourse, models.CASCADE, related_name="activities")
    activity_id = models.CharField(max_length=255)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="activities")
    # What the link named when the assignment was settled. If the teacher selects other content, it differs.
    resource_id = models.CharField(max_length=255, blank=True)
    # The platform could not give it a column of the right maximum, so the site creates one.
    needs_column = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["platform_course", "activity_id"], name="one_activity_of_an_id")]

    def __str__(self) -> str:
        return self.activity_id


class Member(Named):
    """A person in a platform's course. They can often edit their details there, so those only propose a match."""

    platform_course = models.ForeignKey(PlatformCourse, models.CASCADE, related_name="members")
    subject = models.CharField(max_length=255)
    id_number = models.CharField(max_length=255, blank=True)
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="platform_members")
    # Moodle lists a non-editing teacher as a learner, so only a launch tells.
    is_teacher = models.BooleanField(default=False)
    is_listed = models.BooleanField(default=True)
    launched_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["platform_course", "subject"], name="one_member_of_a_subject"),
            models.UniqueConstraint(fields=["platform_course", "enrolment"], name="one_member_a_student"),
        ]

    def __str__(self) -> str:
        return self.full_name or self.email or self.id_number or "—"
