"""Grading scales. A scale is a list of bands, highest first, each `{"minimum", "letter", "national"}`."""

from itertools import pairwise
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from grading.gradebook.totals import Band

_MAX_LABEL_LENGTH = 40
_LETTERS = ["A", "B", "C", "D", "E", "FX", "F"]
_NATIONAL = ["відмінно", "добре", "добре", "задовільно", "задовільно", "незадовільно", "незадовільно"]


def _bands(minimums: list[int], letters: list[str], national: list[str]) -> list[Band]:
    return [Band(minimum=m, letter=a, national=n) for m, a, n in zip(minimums, letters, national, strict=True)]


def scale_presets() -> dict[str, list[Band]]:
    """Scales in use at Ukrainian universities, named by their lower bounds."""
    return {
        "90-82-75-64-60": _bands([90, 82, 75, 64, 60, 35, 0], _LETTERS, _NATIONAL),
        "90-82-75-67-60": _bands([90, 82, 75, 67, 60, 35, 0], _LETTERS, _NATIONAL),
        "90-80-70-65-60": _bands([90, 80, 70, 65, 60, 35, 0], _LETTERS, _NATIONAL),
        "95-85-75-65-60": _bands([95, 85, 75, 65, 60, 0], _LETTERS[:6], _NATIONAL[:6]),
        "88-81-74-68-60": _bands([88, 81, 74, 68, 60, 40, 0], _LETTERS, _NATIONAL),
        "90-70-50": _bands([90, 70, 50, 0], [""] * 4, ["відмінно", "добре", "задовільно", "незадовільно"]),
        "pass-60": _bands([90, 82, 75, 64, 60, 35, 0], _LETTERS, ["зараховано"] * 5 + ["незараховано"] * 2),
    }


def default_scale() -> list[Band]:
    return scale_presets()["90-82-75-64-60"]


def validate_scale(scale: Any) -> None:
    if not isinstance(scale, list) or not scale or not all(map(_is_band, scale)):
        raise ValidationError(_("Each band needs a whole lower bound from 0 to 100, and short labels."), code="band")
    minimums = [band["minimum"] for band in scale]
    if minimums[-1] != 0 or any(higher <= lower for higher, lower in pairwise(minimums)):
        raise ValidationError(_("The lower bounds must fall from band to band and end at 0."), code="band_order")


def _is_band(band: Any) -> bool:
    return (
        isinstance(band, dict)
        and band.keys() == Band.__annotations__.keys()
        and type(band["minimum"]) is int
        and 0 <= band["minimum"] <= 100
        and all(_is_label(band[key]) for key in ("letter", "national"))
    )


def _is_label(label: Any) -> bool:
    return isinstance(label, str) and len(label) <= _MAX_LABEL_LENGTH and label.isprintable()
