"""The forms of a course, its grading scale, its groups and its students."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from grading.models import Course, Enrolment, Group
from grading.wording.time_zones import time_zone_choices


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]  # Not subscriptable at run time.
    time_zone = forms.CharField(
        label=_("time zone"), widget=forms.Select, initial="Europe/Kyiv", help_text=_("Deadlines follow this clock.")
    )

    class Meta:
        model = Course
        fields = ["title", "term", "institution", "department", "time_zone"]
        help_texts = {"department": _("Optional. The institution and department head your students’ reports.")}
        widgets = {"title": forms.TextInput({"autofocus": True})}

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["time_zone"].widget.choices = time_zone_choices(self["time_zone"].initial)


class CourseSettingsForm(CourseForm):
    class Meta(CourseForm.Meta):
        fields = [*CourseForm.Meta.fields, "is_archived"]
        help_texts = {"is_archived": _("An archived course keeps all its work and takes no more checks.")}
        widgets: dict[str, Any] = {}


class BandForm(forms.Form):
    minimum = forms.IntegerField(label=_("Lowest total"), min_value=0, max_value=100, required=False)
    letter = forms.CharField(label=_("ECTS letter"), max_length=40, required=False)
    national = forms.CharField(label=_("National grade"), max_length=40, required=False)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        for field in self.fields.values():
            field.widget.attrs["aria-label"] = field.label


ScaleForm = forms.formset_factory(BandForm, extra=2, max_num=30, absolute_max=30)


class GroupForm(forms.Form):
    name = forms.CharField(label=_("Name of the group"), max_length=100)


class StudentForm(forms.ModelForm):  # type: ignore[type-arg]
    group = forms.ModelChoiceField(Group.objects.none(), label=_("Group"), empty_label=None)

    class Meta:
        model = Enrolment
        fields = ["family_name", "given_names", "record_book", "email"]

    def __init__(self, course: Course, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["family_name"].required = True
        self.fields["group"].queryset = course.groups.all()  # type: ignore[attr-defined]


class OrderForm(forms.Form):
    """A number for each student. Of two with the same number, the one who was moved there takes it."""

    def __init__(self, students: list[Enrolment], *args: Any) -> None:
        super().__init__(*args)
        self._students = students
        for student in students:
            self.fields[str(student.pk)] = forms.IntegerField(
                label=student.full_name, initial=student.position, min_value=1, max_value=99_999
            )

    @property
    def order(self) -> list[Enrolment]:
        numbers = {student: self.cleaned_data[str(student.pk)] for student in self._students}
        return sorted(self._students, key=lambda student: (numbers[student], numbers[student] - student.position))


class SignInCardsForm(forms.Form):
    group = forms.ModelChoiceField(Group.objects.none(), label=_("Group"), empty_label=_("All groups"), required=False)
    everyone = forms.BooleanField(
        label=_("Also for students who already have a password"),
        required=False,
        help_text=_("Their passwords keep working until they use the new link."),
    )
    by_mail = forms.BooleanField(label=_("Also send each link by e-mail"), required=False)

    def __init__(self, course: Course, *args: Any, can_mail: bool, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["group"].queryset = course.groups.all()  # type: ignore[attr-defined]
        if not can_mail:
            del self.fields["by_mail"]


class TokenForm(forms.Form):
    name = forms.CharField(
        label=_("What the token is for"), max_length=100, help_text=_("Such as “dean’s office script”.")
    )
