"""What a student asks an instructor about a step."""

from typing import Self

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.models.accounts import User
from grading.models.courses import Enrolment
from grading.models.work import Allocation


class QuestionQuerySet(models.QuerySet["Question"]):
    def unread(self) -> Self:
        """Those whose answer the asker has not seen yet."""
        return self.filter(answered_at__isnull=False, is_answer_read=False)


class Question(models.Model):
    """A question and its answer. A further question about the same step continues the talk."""

    allocation = models.ForeignKey(Allocation, models.CASCADE, related_name="questions")
    asker = models.ForeignKey(Enrolment, models.CASCADE, related_name="questions")
    # The id of a field. Blank for a question about the work as a whole.
    step = models.CharField(max_length=100, blank=True)
    text = models.TextField(_("your question"), max_length=2000)
    # The form as it stood, since the student goes on typing.
    variant = models.CharField(max_length=50)
    answers = models.JSONField(default=dict, blank=True)
    working = models.TextField(blank=True)
    asked_at = models.DateTimeField(default=timezone.now)

    answer = models.TextField(_("answer"), max_length=4000, blank=True)
    is_accepted = models.BooleanField(default=False)
    checks_granted = models.PositiveSmallIntegerField(default=0)
    answered_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    answered_at = models.DateTimeField(null=True, blank=True)
    is_answer_read = models.BooleanField(default=False)

    objects = QuestionQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"question about {self.step or 'the work'}"
