"""A field and its value in words."""

from grading.views.sheet import words
from solver.worksheet import Step, Worksheet


def field_html(worksheet: Worksheet, field_id: str) -> str:
    """Its label and symbol. An override can outlive its field, which a later version of the worksheet may lack."""
    if field_id not in worksheet.fields:
        return field_id
    return words.with_subscripts(worksheet, words.field_title(worksheet, field_id))


def value_text(step: Step, value: float | None) -> str:
    return "—" if value is None else words.value_words(step, value, unit=step.unit)
