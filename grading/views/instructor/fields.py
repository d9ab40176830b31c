"""Form fields that take numbers and times as an instructor types them."""

from datetime import datetime, tzinfo
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext

from grading.gradebook.grades import to_hundredths
from grading.views.display import points
from grading.wording.time_zones import time_zone_name

_AS_PYTHON_WRITES = str.maketrans({",": ".", "−": "-", "–": "-"})
_MOST_DIGITS = 6
_YEARS = range(2000, 2200)


class PointsField(forms.DecimalField):
    """Points, with a decimal comma or a point in either language. `50%` is half of `out_of`, where that is given."""

    widget = forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off", "class": "short"})

    def __init__(self, *, out_of: Decimal | None = None, **options: Any) -> None:
        super().__init__(**{"max_digits": 6, "decimal_places": 2} | options)
        self.out_of = out_of

    def prepare_value(self, value: Any) -> Any:
        return points(value) if isinstance(value, Decimal | float) else value

    def to_python(self, value: Any) -> Any:
        if not isinstance(value, str):
            return super().to_python(value)
        text = value.translate(_AS_PYTHON_WRITES).strip()
        if not text.endswith("%"):
            return super().to_python(text)
        if self.out_of is None:
            raise ValidationError(gettext("Give points here, not a percentage."), code="percentage")
        share = super().to_python(text.removesuffix("%").strip())
        if share is None or not share.is_finite() or share.adjusted() > _MOST_DIGITS:
            raise ValidationError(self.error_messages["invalid"], code="invalid")
        return to_hundredths(share * self.out_of / 100)


class PercentField(PointsField):
    """Per cent, with or without the sign."""

    def __init__(self, **options: Any) -> None:
        super().__init__(out_of=Decimal(100), min_value=0, max_value=100, **options)


class CourseTimeField(forms.DateTimeField):
    """A date and time on the clocks of `zone`, which the form sets to the course's."""

    widget = forms.DateTimeInput(attrs={"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
    zone: tzinfo
    stored: datetime | None = None
    """The field shows no seconds, nor which hour is meant when the clocks go back. Left unedited, it gives this."""

    def prepare_value(self, value: Any) -> Any:
        with timezone.override(self.zone):
            return super().prepare_value(value)

    def to_python(self, value: Any) -> datetime | None:
        if self.stored and value == self.widget.format_value(self.prepare_value(self.stored)):
            return self.stored
        with timezone.override(self.zone):
            when = super().to_python(value)
        if when and when.year not in _YEARS:
            raise ValidationError(gettext("Check the year: it needs all four digits."), code="year")
        return when

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.stored or initial, data)


def set_zone(form: forms.BaseForm, zone: tzinfo) -> None:
    for name, field in form.fields.items():
        if isinstance(field, CourseTimeField):
            field.zone, field.stored = zone, form.initial.get(name)
            field.help_text = gettext("Time zone: %(zone)s.") % {"zone": time_zone_name(str(zone))}


def short_text(rows: int = 3) -> forms.Textarea:
    return forms.Textarea(attrs={"rows": rows})
