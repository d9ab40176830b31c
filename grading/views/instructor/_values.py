"""A field and its value in words."""

from grading import wording
from grading.views.sheet import words
from solver.worksheet import Step, Worksheet


def field_title(worksheet: Worksheet, field_id: str) -> str:
    """Its label and symbol, since a symbol alone says little away from the form. A later version may lack the field."""
    if field_id not in worksheet.fields:
        return field_id
    return f"{words.local(worksheet.fields[field_id].step.label)} {wording.field_name(worksheet, field_id)}"


def value_text(step: Step, value: float | None) -> str:
    return "—" if value is None else words.value_words(step, value, unit=step.unit)
