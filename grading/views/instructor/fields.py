"""Form fields that take numbers and times as an instructor types them."""

from datetime import datetime, tzinfo
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext

from grading.views.display import points

_AS_PYTHON_WRITES = str.maketrans({",": ".", "−": "-", "–": "-", "%": None})
_YEARS = range(2000, 2200)


class PointsField(forms.DecimalField):
    """Points or per cent, with a decimal comma or a point in either language."""

    widget = forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off", "class": "short"})

    def __init__(self, **options: Any) -> None:
        super().__init__(**{"max_digits": 6, "decimal_places": 2} | options)

    def prepare_value(self, value: Any) -> Any:
        return points(value) if isinstance(value, Decimal | float) else value

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.translate(_AS_PYTHON_WRITES).strip() if isinstance(value, str) else value)


class CourseTimeField(forms.DateTimeField):
    """A date and time on the clocks of `zone`, which the form sets to the course's."""

    widget = forms.DateTimeInput(attrs={"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
    zone: tzinfo

    def prepare_value(self, value: Any) -> Any:
        with timezone.override(self.zone):
            return super().prepare_value(value)

    def to_python(self, value: Any) -> datetime | None:
        with timezone.override(self.zone):
            when = super().to_python(value)
        if when and when.year not in _YEARS:
            raise ValidationError(gettext("Check the year: it needs all four digits."), code="year")
        return when


def set_zone(form: forms.BaseForm, zone: tzinfo) -> None:
    for field in form.fields.values():
        if isinstance(field, CourseTimeField):
            field.zone = zone
            field.help_text = gettext("Time zone: %(zone)s.") % {"zone": zone}


def short_text(rows: int = 3) -> forms.Textarea:
    return forms.Textarea(attrs={"rows": rows})
