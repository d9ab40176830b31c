"""What a form says of how precise its values must be."""

from functools import lru_cache

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grading.marking.rule.windows import ROUGH_FIGURES
from grading.views.sheet import words
from solver.worksheet import Step, Worksheet
from solver.worksheet.formulas.nodes import PI


def figures_line(worksheet: Worksheet, figures: int) -> str:
    if figures > ROUGH_FIGURES and _uses_pi(worksheet):
        line = _("Write each value to at least %(figures)s significant figures; π = 3.14 is too rough for that.")
    else:
        line = _("Write each value to at least %(figures)s significant figures.")
    return line % {"figures": figures}


@lru_cache(maxsize=512)
def _uses_pi(worksheet: Worksheet) -> bool:
    """Within a step's own tolerance, π = 3.14 does no harm."""
    exact = (step for step in worksheet.steps.values() if not step.tolerance)
    return any(PI in formula.names for step in exact for formula in step.formulas)


def enough_figures(step: Step) -> str:
    """What to say beside a step that asks for less than its assignment."""
    figures = step.figures
    place = words.value_words(step, step.resolution, unit=step.unit) if step.resolution else None
    if figures and place and figures > 1:
        line = _("Here it is enough to round to %(figures)s significant figures, or to the nearest %(place)s.")
        return line % {"figures": figures, "place": place}
    if figures:
        line = ngettext(
            "Here %(figures)s significant figure is enough.",
            "Here %(figures)s significant figures are enough.",
            figures,
        )
        return line % {"figures": figures}
    return _("Here it is enough to round to the nearest %(place)s.") % {"place": place} if place else ""
