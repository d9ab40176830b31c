"""What is set, under which rules, and to whom."""

import uuid
from datetime import datetime
from decimal import Decimal
from typing import Self

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grading.models.courses import Course, Enrolment, Group
from grading.models.worksheets import Snapshot, WorksheetVersion

_FROM_0_TO_1 = [MinValueValidator(0), MaxValueValidator(1)]


class VariantRule(models.TextChoices):
    POSITION = "position", _("By position in the list")
    RECORD_BOOK = "record_book", _("By the last two digits of the record book")
    SHUFFLE = "shuffle", _("Shuffled, with no repeat until all are used")
    SELECTION = "selection", _("By the selection table")
    MANUAL = "manual", _("By hand")


class LatePolicy(models.TextChoices):
    REFUSED = "refused", _("Late work is not accepted")
    ONCE = "once", _("The penalty is taken once")
    DAILY = "daily", _("The penalty is taken for each day begun")


class Counting(models.TextChoices):
    BEST = "best", _("The best check counts")
    LAST = "last", _("The last check counts")


class Feedback(models.TextChoices):
    STEPS = "steps", _("A verdict on each step")
    SCORE = "score", _("The score only")
    AFTER_DEADLINE = "after_deadline", _("Nothing until the deadline")


class PracticeRule(models.TextChoices):
    WITH_FORMULAS = "with_formulas", _("Allowed, unless formulas are hidden")
    ALLOWED = "allowed", _("Always allowed")
    OFF = "off", _("Not allowed")


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="assignments")
    # Shared with its copies in other years' courses. A platform's links name it, so a copied link finds the copy.
    lineage = models.UUIDField(default=uuid.uuid4, editable=False)
    title = models.CharField(_("title"), max_length=200)
    instructions = models.TextField(_("note to students"), max_length=5000, blank=True)
    # None chosen means every group, also those added later.
    groups = models.ManyToManyField(Group, blank=True, related_name="assignments", verbose_name=_("groups"))
    is_published = models.BooleanField(_("visible to students"), default=True)
    is_teamwork = models.BooleanField(_("done in teams"), default=False)

    # Blank until variants are first handed out. From then on newcomers get theirs by the same rule.
    variant_rule = models.CharField(_("variant rule"), max_length=20, choices=VariantRule, blank=True)
    # A selection table, as [worksheet id, variant] by list position. With one, a student does one part only.
    selection = models.JSONField(default=list, blank=True)

    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    due_at = models.DateTimeField(_("due"), null=True, blank=True)
    late_policy = models.CharField(_("late work"), max_length=10, choices=LatePolicy, default=LatePolicy.REFUSED)
    late_penalty = models.PositiveSmallIntegerField(
        _("late penalty, % of the score"), default=0, validators=[MaxValueValidator(100)]
    )
    late_until = models.DateTimeField(_("late work is accepted until"), null=True, blank=True)
    # The policy and the penalty that were in force when late work was closed. Work that was late goes on bearing them.
    closed_late_policy = models.CharField(max_length=10, choices=LatePolicy, default=LatePolicy.REFUSED)
    closed_late_penalty = models.PositiveSmallIntegerField(default=0)
    # As {group id: time in ISO 8601}. They are kept in this row because every check and autosave needs them.
    group_deadlines = models.JSONField(default=dict, blank=True)
    # For each part. Empty means no limit.
    max_checks = models.PositiveSmallIntegerField(
        _("checks allowed"), null=True, blank=True, default=10, validators=[MinValueValidator(1)]
    )
    counting = models.CharField(_("which check counts"), max_length=10, choices=Counting, default=Counting.BEST)
    feedback = models.CharField(_("what students see"), max_length=20, choices=Feedback, default=Feedback.STEPS)
    shows_formulas = models.BooleanField(_("show formulas in the form"), default=True)
    allows_report = models.BooleanField(_("allow the PDF report"), default=True)
    practice = models.CharField(_("practice"), max_length=20, choices=PracticeRule, default=PracticeRule.WITH_FORMULAS)
    solutions_released_at = models.DateTimeField(null=True, blank=True)

    # These three change only through a regrade.
    figures = models.PositiveSmallIntegerField(
        _("significant figures"), choices=[(3, "3"), (4, "4"), (5, "5")], default=4
    )
    carried_credit = models.FloatField(_("credit for a carried step"), default=1.0, validators=_FROM_0_TO_1)
    rough_credit = models.FloatField(_("credit for a too rough step"), default=0.0, validators=_FROM_0_TO_1)

    defence_points = models.DecimalField(
        _("points for the oral defence"),
        max_digits=6,
        decimal_places=2,
        default=Decimal(0),
        validators=[MinValueValidator(0)],
    )
    # Given only for a column with no worksheet, whose points are typed in.
    typed_points = models.DecimalField(
        _("points"),
        max_digits=6,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal("0.01"))],
    )
    counts_in_total = models.BooleanField(_("counts in the course total"), default=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.title

    @property
    def allows_practice(self) -> bool:
        """Practice ends in a worked solution, which would show the formulas that the form hides."""
        is_by_formulas = self.practice == PracticeRule.WITH_FORMULAS
        return self.shows_formulas if is_by_formulas else self.practice == PracticeRule.ALLOWED

    @property
    def is_typed(self) -> bool:
        return self.typed_points is not None

    def due_for(self, group_id: int | None) -> datetime | None:
        """A group's deadline, before any extension."""
        own = self.group_deadlines.get(str(group_id))
        return datetime.fromisoformat(own) if own else self.due_at

    @property
    def deadlines(self) -> list[datetime]:
        """The assignment's own, and those of its groups."""
        return [*filter(None, [self.due_at]), *map(datetime.fromisoformat, self.group_deadlines.values())]

    def is_open_at(self, moment: datetime) -> bool:
        return self.is_published and (self.opens_at is None or self.opens_at <= moment)

    def clean(self) -> None:
        if self.opens_at and self.due_at and self.due_at <= self.opens_at:
            raise ValidationError({"due_at": gettext("The deadline must come after the opening.")})
        if self.opens_at and any(due_at <= self.opens_at for due_at in self.deadlines):
            raise ValidationError(gettext("The deadline must come after the opening."), code="group_deadline")
        if self.feedback == Feedback.AFTER_DEADLINE and not self.due_at:
            raise ValidationError({"due_at": gettext("Set a deadline, or students will never see their marks.")})


class Part(models.Model):
    """One worksheet of an assignment, with its points."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="parts")
    position = models.PositiveSmallIntegerField()
    worksheet_id = models.CharField(max_length=100)
    # What is marked against: the worksheet with the rig's constants put in.
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    # The same worksheet with its default constants.
    base_snapshot = models.ForeignKey(Snapshot, models.PROTECT, related_name="+")
    rig = models.JSONField(default=dict, blank=True)
    # Empty for a worksheet of the catalogue.
    version = models.ForeignKey(WorksheetVersion, models.RESTRICT, null=True, blank=True, related_name="parts")
    points = models.DecimalField(
        _("points"), max_digits=6, decimal_places=2, validators=[MinValueValidator(Decimal("0.01"))]
    )

    class Meta:
        ordering = ["assignment_id", "position"]

    def __str__(self) -> str:
        return self.worksheet_id


class Extension(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="extensions")
    due_at = models.DateTimeField(_("due"), null=True, blank=True)
    extra_checks = models.PositiveSmallIntegerField(_("extra checks"), default=0)
    reason = models.CharField(_("reason"), max_length=500, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrolment"], name="one_extension_a_student")]

    def __str__(self) -> str:
        return f"until {self.due_at}"


class Team(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="teams")
    group = models.ForeignKey(Group, models.CASCADE, related_name="teams")
    number = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["group_id", "number"]
        constraints = [models.UniqueConstraint(fields=["assignment", "group", "number"], name="one_team_of_a_number")]

    def __str__(self) -> str:
        return gettext("Team %(number)d") % {"number": self.number}


class MembershipQuerySet(models.QuerySet["Membership"]):
    def current(self) -> Self:
        return self.filter(left_at=None)


class TeamStay(models.Model):
    """What `gradebook.facts.Stay` is read from."""

    # Empty where release 1.0.0 left no trace of it.
    joined_at = models.DateTimeField(null=True)
    left_at = models.DateTimeField(null=True)
    joined_with = models.JSONField(default=dict)
    left_with = models.JSONField(default=dict)

    class Meta:
        abstract = True


class Membership(TeamStay):
    """A student's time in a team. One that has ended is kept, and so is the mark earned during it."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="memberships")
    team = models.ForeignKey(Team, models.CASCADE, related_name="memberships")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="memberships")
    # The end of the extension that the student had on leaving.
    extended_to = models.DateTimeField(null=True)

    objects = MembershipQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["assignment", "enrolment"], condition=Q(left_at=None), name="one_team_at_a_time"
            )
        ]

    def __str__(self) -> str:
        return f"student {self.enrolment_id} in team {self.team_id}"
