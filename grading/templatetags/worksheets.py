"""A worksheet on any page: its task, its form with someone's answers, and its worked solution."""

from collections.abc import Mapping
from typing import Any

from django import template
from django.utils.safestring import SafeString

from grading.marking import Result
from grading.services.checks.feedback import StepDecision
from grading.services.checks.workings import Working
from grading.views.sheet import precision, verdicts, words
from grading.views.sheet.form import Form
from grading.views.sheet.remarks import TypedForm
from grading.views.sheet.solution import worked_solution
from grading.views.sheet.task import reference_tables, task_of
from grading.views.sheet.workings import WorkingBox, Workings
from solver.worksheet import Solution, Worksheet
from solver.worksheet.model import Quantity

register = template.Library()
register.simple_tag(precision.figures_line)
register.filter(precision.enough_figures)
register.filter("local", words.local)
register.filter("is_wording_of", words.is_wording_of)


@register.filter
def symbol(quantity: Quantity) -> SafeString:
    return words.symbol(quantity.symbol)


@register.filter
def unit(quantity: Quantity) -> str:
    return quantity.unit.label(words.language())


@register.simple_tag
def verdict_badge(verdict: str) -> SafeString:
    return verdicts.badge(verdicts.SHOWN_VERDICTS[verdict])


@register.inclusion_tag("worksheet/task.html")
def worksheet_task(worksheet: Worksheet, variant: str, tables: bool = True) -> dict[str, Any]:
    return {"task": task_of(worksheet, variant), "tables": reference_tables(worksheet) if tables else []}


@register.inclusion_tag("worksheet/solution.html")
def worksheet_solution(worksheet: Worksheet, variant: str, answers: Mapping[str, str] | None = None) -> dict[str, Any]:
    return {"solution": worked_solution(worksheet, variant, answers or {})}


@register.inclusion_tag("worksheet/form.html")
def worksheet_answers(
    worksheet: Worksheet,
    variant: str,
    answers: Mapping[str, str] | None = None,
    result: Result | None = None,
    *,
    reference: Solution | None = None,
    decisions: Mapping[str, StepDecision] | None = None,
    formulas: bool = True,
    workings: Mapping[str, Working] | None = None,
) -> dict[str, Any]:
    """The form, to be read but not filled in."""
    typed = TypedForm(worksheet, variant, answers or {})
    checked = verdicts.Checked(worksheet, typed.answers, result, decisions or {}) if result else None
    form = Form(
        typed=typed,
        is_editable=False,
        shows_formulas=formulas,
        checked=checked,
        reference=reference,
        workings=Workings.of(workings or {}),
    )
    return {"form": form}


@register.inclusion_tag("worksheet/_working_shown.html")
def working_shown(
    worksheet: Worksheet, variant: str, answers: Mapping[str, str], field: str, working: Working
) -> dict[str, Any]:
    """The working that came with a question."""
    diagnosed = working if working.finding else None
    box = WorkingBox(TypedForm(worksheet, variant, answers), field, working.text, diagnosed)
    return {"box": box, "is_as_asked": True}
