"""The page that explains the marking rule. A test has the marker mark its examples."""

from dataclasses import dataclass

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from grading.marking import Verdict
from grading.views.sheet import words

_STEPS = ("p = ρgh", "A = πd²/4", "F = pA")


@dataclass(frozen=True)
class Example:
    title: str
    texts: tuple[str, str, str]
    verdicts: tuple[Verdict, Verdict, Verdict]
    lesson: str

    @property
    def steps(self) -> list[tuple[str, str, Verdict]]:
        units = (_("Pa"), _("m²"), _("N"))
        texts = (text.replace(".", ",") if words.language() == "uk" else text for text in self.texts)
        quantities = (f"{text}\N{NO-BREAK SPACE}{unit}" for text, unit in zip(texts, units, strict=True))
        return list(zip(_STEPS, quantities, self.verdicts, strict=True))


def examples() -> list[Example]:
    return [
        Example(
            _("Rounding costs nothing"),
            ("14680", "0.09621", "1412"),
            (Verdict.RIGHT, Verdict.RIGHT, Verdict.RIGHT),
            _(
                "The calculator gives 14686.77 Pa and 1413.03 N. This student cut the pressure off at four figures "
                "and went on with that, so the force came out a little lower. That is right too."
            ),
        ),
        Example(
            _("One slip costs one step"),
            ("14690", "0.3848", "5653"),
            (Verdict.RIGHT, Verdict.WRONG, Verdict.CARRIED),
            _(
                "The division by 4 was forgotten, so the area is wrong. The force is worked out correctly from that "
                "area, so it is not blamed. Fix the area, then work the force out again."
            ),
        ),
        Example(
            _("Too few figures"),
            ("14690", "0.096", "1410"),
            (Verdict.RIGHT, Verdict.TOO_ROUGH, Verdict.CARRIED),
            _("The method is right, but the area has two significant figures: zeros in front do not count."),
        ),
    ]


@require_safe
@login_not_required
def marking_rule(request: HttpRequest) -> HttpResponse:
    return render(request, "student/marking_rule.html", {"examples": examples()})
