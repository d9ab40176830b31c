"""A step's value in words."""

from django.utils.translation import get_language

from solver.worksheet import Step
from solver.worksheet.notation import format_quantity


def value_text(step: Step, value: float | None) -> str:
    """From SI to the step's own unit, or to the label of its option."""
    if value is None:
        return "—"
    if option := step.option_of(value):
        return step.options[option].label.get(get_language())
    return format_quantity(step.unit.from_si(value), step.unit, get_language())
