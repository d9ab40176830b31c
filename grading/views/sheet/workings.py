"""A student's working on a page: how it was read, which is free, and the finding on it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from math import isclose

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grading import wording
from grading.marking import Finding
from grading.marking.workings.own_numbers import OwnNumbers
from grading.services.checks.drafts import WORKING
from grading.services.checks.workings import Working
from grading.views.sheet import words
from grading.views.sheet.remarks import TypedForm
from grading.wording.arithmetic import arithmetic_problem_words
from solver.arithmetic import LONGEST_WORKING, UnreadableArithmeticError, read_working, value_of
from solver.render.arithmetic import arithmetic_mathml
from solver.worksheet.units.notation import format_number

_FIGURES = 6
_MOST_NUMBERS_NAMED, _MOST_NAMES = 20, 3


@dataclass(frozen=True)
class Workings:
    """By field."""

    typed: Mapping[str, str] = field(default_factory=dict)
    diagnosed: Mapping[str, Working] = field(default_factory=dict)
    offered: Collection[str] = ()
    """The wrong steps, beside which one can be typed."""
    fruitless: str | None = None
    """The field whose working has just been sent, and got no finding."""

    @classmethod
    def of(cls, shown: Mapping[str, Working]) -> "Workings":
        """For a form that is only read."""
        diagnosed = {name: working for name, working in shown.items() if working.finding}
        return cls({name: working.text for name, working in shown.items()}, diagnosed)


@dataclass(frozen=True)
class WorkingBox:
    typed: TypedForm
    field: str
    text: str
    diagnosed: Working | None = None
    is_fruitless: bool = False
    longest = LONGEST_WORKING

    @property
    def name(self) -> str:
        return WORKING + self.field

    @property
    def title(self) -> str:
        return words.field_title(self.typed.worksheet, self.field)

    @property
    def keyed(self) -> SafeString:
        return keyed_html(self.typed, self.field, self.text)

    @property
    def finding(self) -> str:
        return finding_words(self.diagnosed) if self.diagnosed else ""


def finding_words(working: Working) -> str:
    """None of these names a quantity or an operation, since the assignment may hide its formulas."""
    match working.finding:
        case Finding.ARITHMETIC:
            return _(
                "The working is sound, but the typed answer is not what it gives. Calculate it again, and mind the "
                "brackets, the angle mode and the unit of the field."
            )
        case Finding.NUMBER:
            return _(
                "The working is built rightly, but the number “%(number)s” is not the one that belongs there. "
                "Check where it comes from, and its unit."
            ) % {"number": working.at}
        case Finding.FORMULA:
            return _("Neither the keying nor any one number explains the mistake. Check the formula itself.")
    return ""


def keyed_html(typed: TypedForm, field_id: str, text: str) -> SafeString:
    """The working typeset, what it comes to, and which of the student's data or own values each number is."""
    if not text.strip():
        return SafeString()
    try:
        working = read_working(text)
    except UnreadableArithmeticError as error:
        return render_to_string("worksheet/_keyed.html", {"problem": arithmetic_problem_words(error)})
    in_degrees, in_radians = (value_of(working.tree, in_degrees=mode) for mode in (True, False))
    depends_on_mode = in_degrees is not None and in_radians is not None and not isclose(in_degrees, in_radians)
    value = in_radians if in_degrees is None else in_degrees
    named = OwnNumbers(typed.worksheet, typed.variant, typed.answers, field_id).names_in(working)
    context = {
        "math": mark_safe(arithmetic_mathml(working.tree, typed.language)),
        "value": "" if value is None else format_number(value, typed.language, _FIGURES),
        "in_radians": format_number(in_radians or 0, typed.language, _FIGURES) if depends_on_mode else "",
        "is_doubtful": bool(working.other_readings),
        "named": [(one.typed, _names(typed, names)) for one, names in named[:_MOST_NUMBERS_NAMED] if names is not None],
        "unknown": [one.typed for one, names in named[:_MOST_NUMBERS_NAMED] if names is None],
    }
    return render_to_string("worksheet/_keyed.html", context)


def _names(typed: TypedForm, names: list[str]) -> SafeString:
    plain = ", ".join(wording.field_name(typed.worksheet, name) for name in names[:_MOST_NAMES])
    return words.with_subscripts(typed.worksheet, plain)
