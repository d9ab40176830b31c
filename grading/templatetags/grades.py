"""Tags and filters that put the gradebook's results into words."""

from typing import Any

from django import template
from django.utils.translation import gettext as _

from grading.gradebook.moves import Place, Standing
from grading.models import Course
from grading.services.grades import upgrades
from grading.services.reports.explanations import Explanation
from grading.views import grade_words
from grading.views.display import points

register = template.Library()


@register.filter
def standing(of: Standing) -> str:
    if of.is_void:
        return _("does not count")
    figures = f"{points(of.points)}\N{NO-BREAK SPACE}/\N{NO-BREAK SPACE}{points(of.max_points)}"
    return figures if of.counts else f"{figures}, {_('does not count')}"


@register.filter
def place(on_scale: Place) -> str:
    if on_scale.out_of_100 is None:
        return "—"
    return f"{on_scale.out_of_100}\N{NO-BREAK SPACE}({on_scale.letter or on_scale.national})"


@register.inclusion_tag("grades/_explanation.html")
def explain(explanation: Explanation) -> dict[str, Any]:
    return {"lines": grade_words.worded_lines(explanation), "remarks": list(grade_words.remarks(explanation))}


@register.simple_tag
def undecided_grades(course: Course) -> bool:
    return upgrades.has_undecided(course)
