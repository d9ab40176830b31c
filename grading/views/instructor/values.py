"""A field and its value in words."""

from grading import wording
from grading.views.sheet import words
from solver.worksheet import Solution, Step, Worksheet


def field_text(worksheet: Worksheet, field_id: str) -> str:
    """Enough to tell a field from every other away from the form, where two tables may have the same column."""
    step = worksheet.fields[field_id].step
    table = f"{words.local(worksheet.tables[step.table].label)}: " if step.table else ""
    return f"{table}{words.local(step.label)} {wording.field_name(worksheet, field_id)}"


def field_html(worksheet: Worksheet, field_id: str) -> str:
    """An override can outlive its field, which a later version of the worksheet may lack."""
    return (
        words.with_subscripts(worksheet, field_text(worksheet, field_id)) if field_id in worksheet.fields else field_id
    )


def typed_text(worksheet: Worksheet, field_id: str, text: str) -> str:
    """As the student saw it: a choice is stored by its id."""
    option = worksheet.fields[field_id].step.options.get(text)
    return words.local(option.label) if option else text


def value_text(step: Step, value: float | None) -> str:
    return "—" if value is None else words.value_words(step, value, unit=step.unit)


def reference_text(reference: Solution, name: str) -> str:
    step = reference.worksheet.fields[name].step
    return value_text(step, None if step.is_entry or name in reference.no_value else reference.values.get(name))
