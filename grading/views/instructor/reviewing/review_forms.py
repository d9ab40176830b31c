"""The forms of an instructor's decisions about one student or one piece of work."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from grading.models import Assignment
from grading.services.checks.defences import DEFAULT_QUESTION_COUNT
from grading.views.instructor.fields import CourseTimeField, PercentField, PointsField, set_zone, short_text


class _PointsForm(forms.Form):
    def __init__(self, *args: Any, out_of: Decimal | None = None, **options: Any) -> None:
        """A percentage typed for points is taken of `out_of`."""
        super().__init__(*args, **options)
        for field in self.fields.values():
            if isinstance(field, PointsField) and field.out_of is None:
                field.out_of = out_of


class _DecisionForm(_PointsForm):
    reason = forms.CharField(label=_("reason"), max_length=500, help_text=_("Only instructors see it."))
    comment = forms.CharField(label=_("comment to the student"), max_length=2000, required=False, widget=short_text())


class StepOverrideForm(_DecisionForm):
    step = forms.ChoiceField(label=_("Step"))
    credit = PercentField(label=_("Credit, %"), initial=100)

    field_order = ["step", "credit"]

    def __init__(self, steps: list[tuple[str, str]], *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["step"].choices = steps  # type: ignore[attr-defined]


class TotalOverrideForm(_DecisionForm):
    total = PointsField(label=_("Points"), help_text=_("Or a share of the points, such as 50%."))

    field_order = ["total"]


class AdjustmentForm(_DecisionForm):
    change = PointsField(
        label=_("Points to add"),
        help_text=_("A negative number takes points away, and 0 removes the adjustment."),
        # A phone's decimal keypad has no minus.
        widget=forms.TextInput({"class": "short", "autocomplete": "off"}),
    )

    field_order = ["change"]


class ExtensionForm(forms.Form):
    days = forms.IntegerField(
        label=_("Extra days"), min_value=1, required=False, help_text=_("Counted from the assignment’s deadline.")
    )
    due_at = CourseTimeField(label=_("Or a new deadline"), required=False)
    extra_checks = forms.IntegerField(label=_("extra checks"), min_value=0, max_value=1000, required=False)
    reason = forms.CharField(label=_("reason"), max_length=500, required=False)

    def __init__(self, assignment: Assignment, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        set_zone(self, assignment.course.zone)
        if not assignment.deadlines:
            del self.fields["days"], self.fields["due_at"]

    def clean(self) -> dict[str, Any]:
        terms = self.cleaned_data | {"extra_checks": self.cleaned_data.get("extra_checks") or 0}
        if terms.get("days") and terms.get("due_at"):
            if "due_at" in self.changed_data:
                self.add_error("days", _("Give either the days or the new deadline."))
            terms["due_at"] = None
        return terms


class DrawForm(forms.Form):
    count = forms.IntegerField(label=_("How many"), min_value=1, max_value=20, initial=DEFAULT_QUESTION_COUNT)


class DefenceForm(_PointsForm):
    points = PointsField(label=_("Points"), required=False)
    note = forms.CharField(label=_("note"), max_length=2000, required=False, widget=short_text())
