"""Turns the codes of the solver and the marker into words, in the active language. All results are plain text."""

from collections import defaultdict

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.marking import Notice, Slip, StepResult, Verdict
from grading.marking.numbers import Problem as NumberProblem
from grading.marking.numbers import Unreadable
from grading.wording.marking import HINTS, HINTS_ABOUT, NOTICES, SLIP_NAMES, UNREADABLE, VERDICTS
from grading.wording.problems import ADDITIONS, CAUSES, PROBLEMS, WITH_NOTHING_NEAR
from solver.render import symbol_text
from solver.worksheet import Problem, Worksheet
from solver.worksheet.units import Unit
from solver.worksheet.units.notation import format_quantity

__all__ = [
    "describe",
    "field_name",
    "hint_for",
    "notice_words",
    "problem_words",
    "slip_name",
    "unreadable_words",
    "verdict_words",
]

_MOST_SOURCES_NAMED = 4


def _language() -> str:
    return "uk" if (get_language() or "").startswith("uk") else "en"


def verdict_words(verdict: str) -> str:
    return str(VERDICTS[Verdict(verdict)])


def slip_name(slip: str) -> str:
    """A few words for a kind of slip, for lists."""
    return str(SLIP_NAMES[Slip(slip)])


def field_name(worksheet: Worksheet, field_id: str) -> str:
    """The symbol of a given or a field, with its row if it has one."""
    symbol = symbol_text(worksheet.quantity(field_id).symbol.get(_language()))
    row = worksheet.fields[field_id].row if field_id in worksheet.fields else None
    return _("%(symbol)s (row %(row)s)") % {"symbol": symbol, "row": row} if row else symbol


def hint_for(worksheet: Worksheet, field_id: str, result: StepResult) -> str:
    """What to tell the student beside a verdict; empty if the verdict says it all."""
    step = worksheet.fields[field_id].step
    if result.verdict is Verdict.CARRIED:
        if not result.sources:
            return _("This step is right for your own earlier values and graph.")
        names = ", ".join(field_name(worksheet, source) for source in result.sources[:_MOST_SOURCES_NAMED])
        return _("This step is done correctly from your own numbers. The one to fix is earlier: %(fields)s.") % {
            "fields": names
        }
    if result.unusable:
        return _("Your value of %(field)s cannot be used in this step. Fix that first.") % {
            "field": field_name(worksheet, result.unusable)
        }
    if result.slip and result.which is not None:
        own = step.slips[result.which].hint if result.slip is Slip.AUTHORED else step.rules[result.which].message
        return own.get(_language())
    if result.slip:
        if result.about and result.slip in HINTS_ABOUT:
            return str(HINTS_ABOUT[result.slip] % {"about": field_name(worksheet, result.about)})
        return str(HINTS[result.slip])
    if step.is_entry and result.verdict is Verdict.RIGHT and not result.counts:
        return _(
            "This row does not count: its chosen or measured value is missing, not allowed, "
            "or too close to an earlier one."
        )
    return ""


def unreadable_words(unreadable: Unreadable, unit: Unit) -> str:
    details = {"detail": unreadable.detail, "unit": unit.label(_language())}
    if unreadable.code is NumberProblem.WRONG_DIMENSION and not details["unit"]:
        return _("“%(detail)s” cannot be used here: this quantity has no unit.") % details
    return str(UNREADABLE[unreadable.code] % details)


def notice_words(worksheet: Worksheet, notice: Notice) -> str:
    if notice.message:
        return notice.message.get(_language())
    if notice.field not in worksheet.fields:
        return str(NOTICES[notice.code])
    step = worksheet.fields[notice.field].step
    if notice.code not in NOTICES:
        if notice.code in set(Slip):
            return str(HINTS[Slip(notice.code)])
        return unreadable_words(Unreadable(NumberProblem(notice.code), notice.detail), step.unit)
    low, high = (format_quantity(step.unit.from_si(end), step.unit, _language()) for end in step.plausible or (0, 0))
    return str(NOTICES[notice.code] % {"field": field_name(worksheet, notice.field), "low": low, "high": high})


def problem_words(problem: Problem) -> str:
    """What is wrong with a worksheet and what to do about it, without its place."""
    details = defaultdict(str, problem.details)
    if details["cause"] in CAUSES:
        details["cause"] = str(CAUSES[details["cause"]]) % details
    if problem.code not in PROBLEMS:
        return str(problem)
    advice = [] if details["nearest"] or problem.code not in WITH_NOTHING_NEAR else [WITH_NOTHING_NEAR[problem.code]]
    additions = [words for detail, words in ADDITIONS.items() if details[detail]]
    return " ".join(str(words) % details for words in (PROBLEMS[problem.code], *advice, *additions))


def describe(problem: Problem) -> str:
    """The same, led by the line of the file where that is known."""
    words = problem_words(problem)
    return _("Line %(line)s: %(message)s") % {"line": problem.line, "message": words} if problem.line else words
