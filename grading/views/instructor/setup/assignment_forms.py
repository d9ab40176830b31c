"""The forms that set an assignment and its rules."""

from decimal import Decimal
from typing import Any

from django import forms
from django.forms.models import model_to_dict
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from grading.marking.results import FIGURES, MarkingSettings
from grading.models import Assignment, Course, Part, VariantRule
from grading.services.setup.assignments import RULE_FIELDS
from grading.views.instructor.fields import CourseTimeField, PercentField, PointsField, set_zone, short_text
from grading.views.instructor.pages import title_of

_CREDITS = ("carried_credit", "rough_credit")
_FIGURES = [(count, str(count)) for count in FIGURES]
_SUGGESTED = "suggested"


class _AssignmentForm(forms.ModelForm):  # type: ignore[type-arg]  # Not subscriptable at run time.
    class Meta:
        model = Assignment
        fields = [*(name for name in RULE_FIELDS if name != "counts_in_total"), "groups", "is_teamwork"]
        field_classes = dict.fromkeys(("opens_at", "due_at", "late_until"), CourseTimeField) | {
            "defence_points": PointsField
        }
        widgets = {"groups": forms.CheckboxSelectMultiple, "instructions": short_text()}
        help_texts = {
            "groups": _("With none ticked it is set for every group, also those added later."),
            "max_checks": _("For each worksheet. Leave it empty for no limit."),
            "defence_points": _("They are added to the worksheets’ points. 0 means that there is no defence."),
            "practice": _("The same worksheet on other data, with unlimited checks and its worked solution."),
            "late_penalty": _("Closing late work keeps the penalties that there are."),
        }

    def __init__(self, course: Course, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["groups"].queryset = course.groups.all()  # type: ignore[attr-defined]
        set_zone(self, course.zone)


class NewAssignmentForm(_AssignmentForm):
    title = forms.CharField(
        label=_("title"), max_length=200, required=False, help_text=_("By default, the worksheet’s.")
    )
    is_teamwork = forms.TypedChoiceField(
        label=_("Who does it"),
        choices=[("", _("Labs in teams, anything else alone")), ("0", _("Each student alone")), ("1", _("Teams"))],
        coerce=lambda choice: choice == "1",
        empty_value=None,
        initial="",
        widget=forms.RadioSelect,
        required=False,
    )
    figures = forms.TypedChoiceField(
        label=_("Significant figures that students must write"),
        choices=[(_SUGGESTED, _("3 for problems and labs, 4 for the rest")), *_FIGURES],
        coerce=lambda choice: None if choice == _SUGGESTED else int(choice),
        empty_value=MarkingSettings().figures,  # type: ignore[arg-type]  # The stubs allow only text.
        initial=_SUGGESTED,
        required=False,
    )

    class Meta(_AssignmentForm.Meta):
        fields = ["title", "due_at", "groups"]


class RulesForm(_AssignmentForm):
    # Not "counts", since a form from before there was this choice must leave the assignment counting.
    is_uncounted = forms.BooleanField(
        label=_("Does not count in the course total"), required=False, help_text=_("Its points are still shown.")
    )

    def __init__(self, assignment: Assignment, data: QueryDict | None) -> None:
        initial = model_to_dict(assignment) | {"is_uncounted": not assignment.counts_in_total}
        super().__init__(assignment.course, data, initial=initial)
        self._groups = {f"due-{group.pk}": group for group in assignment.course.groups.all()}
        for name, group in self._groups.items():
            self.fields[name] = CourseTimeField(label=group.name, required=False)
            self.initial[name] = assignment.due_for(group.pk) if str(group.pk) in assignment.group_deadlines else None
        set_zone(self, assignment.course.zone)
        for name in self._groups:
            self.fields[name].help_text = ""
        self.fields["practice"].required = False
        self.fields["late_until"].help_text = _("Leave it empty for no closing date.")

    @property
    def group_deadlines(self) -> list[forms.BoundField]:
        return [self[name] for name in self._groups]

    @property
    def has_group_deadlines(self) -> bool:
        return any(field.value() for field in self.group_deadlines)

    @property
    def rules(self) -> dict[str, Any]:
        """For `update_assignment`. A date that the form did not send is left as it is."""
        rules = dict(self.cleaned_data)
        deadlines = {group: rules.pop(name) for name, group in self._groups.items()}
        rules["group_deadlines"] = {g: deadlines[g] for name, g in self._groups.items() if name in self.data}
        rules["counts_in_total"] = not rules.pop("is_uncounted")
        if "late_until" not in self.data:
            del rules["late_until"]
        if not rules["practice"]:
            del rules["practice"]
        return rules


class MarkingForm(forms.Form):
    figures = forms.TypedChoiceField(
        label=_("Significant figures that students must write"), choices=_FIGURES, coerce=int
    )
    carried_credit = PercentField(
        label=_("Credit for a carried step, %"),
        help_text=_("A step that is right but for an earlier slip. Lower this to make students recalculate."),
    )
    rough_credit = PercentField(
        label=_("Credit for a too rough step, %"),
        help_text=_("A right value that has too few figures, or was worked with π = 3.14."),
    )

    def __init__(self, assignment: Assignment, data: QueryDict | None) -> None:
        credits_ = {name: 100.0 * getattr(assignment, name) for name in _CREDITS}
        super().__init__(data, initial={"figures": assignment.figures, **credits_})

    @property
    def settings(self) -> dict[str, Any]:
        return self.cleaned_data | {name: float(self.cleaned_data[name] / 100) for name in _CREDITS}


class PointsForm(forms.Form):
    def __init__(self, parts: list[Part], *args: Any) -> None:
        super().__init__(*args)
        for part in parts:
            field = PointsField(label=title_of(part), initial=part.points, min_value=Decimal("0.01"))
            self.fields[str(part.pk)] = field


class HandOutForm(forms.Form):
    rule = forms.ChoiceField(label=_("variant rule"), widget=forms.Select({"data-autosubmit": True}))
    replace = forms.BooleanField(
        label=_("Deal anew to everyone who has not started"),
        required=False,
        widget=forms.CheckboxInput({"data-autosubmit": True}),
    )

    def __init__(self, rules: list[VariantRule], *args: Any) -> None:
        super().__init__(*args)
        self.fields["rule"].choices = [(rule.value, rule.label) for rule in rules]  # type: ignore[attr-defined]


class DryRunForm(forms.Form):
    variant = forms.CharField(label=_("Variant"), max_length=50, required=False, help_text=_("By default, the first."))
