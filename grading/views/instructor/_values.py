"""A field and its value in words."""

from django.utils.translation import get_language

from grading import wording
from solver.worksheet import Step, Worksheet
from solver.worksheet.notation import format_quantity


def field_title(worksheet: Worksheet, field_id: str) -> str:
    """Its label and symbol, since a symbol alone says little away from the form. A later version may lack the field."""
    if field_id not in worksheet.fields:
        return field_id
    return f"{worksheet.fields[field_id].step.label.get(get_language())} {wording.field_name(worksheet, field_id)}"


def value_text(step: Step, value: float | None) -> str:
    """From SI to the step's own unit, or to the label of its option."""
    if value is None:
        return "—"
    if option := step.option_of(value):
        return step.options[option].label.get(get_language())
    return format_quantity(step.unit.from_si(value), step.unit, get_language())
