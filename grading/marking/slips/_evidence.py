"""Weighing the slips that could give a wrong value.

A slip's evidence is how usual it is, times how closely it gives the value, over the chance that a value so far off has
no cause that is known here. It is named only at 1 or more. So a factor of 1000 is named on a rough agreement, while a
miscopied digit, of which there are many near the right value, must give the value to its last figure.
"""

from collections.abc import Mapping
from math import log
from typing import NamedTuple

from grading.marking.results import Note, Slip
from grading.marking.rule.intervals import unit_of
from grading.marking.rule.windows import TypedNumber, Window

COMMON, USUAL, UNUSUAL, RARE = 0.03, 0.01, 0.003, 0.0006
"""The odds of one particular slip in a step that is wrong."""
_UNKNOWN_CAUSES = {3: 0.12, 4: 0.08, 5: 0.08}
"""Their odds for each factor of e in the size of the miss, by figures. This sets how many random slips get a name."""
_SMALLEST_MISS, _LARGEST_MISS = 0.002, 3.0
"""As logarithms of the ratio to the right value. Beyond these, the size of a miss says nothing more."""
_FOUR_FIGURE_WORKING, _THREE_FIGURE_WORKING = 0.001, 0.006
"""How far rounded working values move a result."""
_RIVAL = 0.55
"""A slip with this share of the best one's evidence is as good an explanation."""
_SAME_SLIP = 0.05
"""With this share of another's evidence, a slip that says more than that one replaces it."""

_GENERAL_HINTS = {
    Slip.POWER_OF_TEN: {Slip.UNIT_NOT_CONVERTED, Slip.RESULT_UNIT, Slip.POWER_OF_TEN},
    Slip.SOME_FACTOR: {
        Slip.FACTOR_DROPPED, Slip.OPERATOR, Slip.RATIO_INVERTED, Slip.POWER_FORGOTTEN, Slip.ROOT_FORGOTTEN,
        Slip.RADIUS_DIAMETER, Slip.UNIT_NOT_CONVERTED, Slip.RESULT_UNIT, Slip.POWER_OF_TEN, Slip.INPUT_SWAPPED,
        Slip.SOME_FACTOR,
    },
}  # fmt: skip
# The first of a pair is the same slip as the second, told more exactly: T = t with 273.15 dropped, for one.
_SAYS_MORE_THAN = {
    Slip.AUTHORED: set(Slip) - {Slip.AUTHORED},
    Slip.STALE_INPUT: set(Slip) - {Slip.STALE_INPUT, Slip.AUTHORED},
    Slip.ANGLE_MODE: {Slip.UNIT_NOT_CONVERTED, Slip.RESULT_UNIT},
    Slip.RESULT_UNIT: _GENERAL_HINTS[Slip.SOME_FACTOR] - {Slip.RESULT_UNIT, Slip.UNIT_NOT_CONVERTED},
    Slip.UNIT_NOT_CONVERTED: {Slip.POWER_OF_TEN},
    Slip.CELSIUS_KELVIN: {Slip.TERM_DROPPED, Slip.INPUT_SWAPPED},
    Slip.GAUGE_ABSOLUTE: {Slip.TERM_DROPPED, Slip.INPUT_SWAPPED},
    Slip.OTHER_REGIME: {Slip.TERM_DROPPED, Slip.INPUT_SWAPPED},
    Slip.POWER_OF_TEN: {Slip.DIGITS},
}

_ALSO_TELL_OF_BRACKETS = (Slip.OPERATOR, Slip.SIGN)
"""a/b·c for a/(b·c) is either slip, and these hints serve for both."""

Evidence = Mapping[Note, float]
"""For each hint that could be given."""


class _Band(NamedTuple):
    reach: float
    likelihood: float


class Scales:
    """Weighs what a slip gives against the typed value."""

    def __init__(self, typed: TypedNumber, window: Window, figures: int, tolerance: float) -> None:
        self.value, size = typed.value, abs(typed.value)
        ratio = typed.value / window.point if window.point else 0.0
        miss = min(max(abs(log(ratio)), _SMALLEST_MISS), _LARGEST_MISS) if ratio > 0 else _LARGEST_MISS
        last = unit_of(size, max(typed.least_digits, min(typed.digits, figures), 3), typed.factor)
        # What the student's inputs could have been moves the slip's value about as much as it moves the right one.
        spread = (window.high - window.low) / 2 * min(abs(ratio), size / (window.high - window.low or 1)) + tolerance
        coarse = unit_of(size, max(typed.least_digits, 2), typed.factor) / 2
        shares = (
            (0.55 * last, 0.5),
            (1.1 * last + spread, 0.3),
            (last + spread + _FOUR_FIGURE_WORKING * size, 0.14),
            (max(last, coarse) + spread + _THREE_FIGURE_WORKING * size, 0.06),
        )
        self._bands = [
            _Band(reach, share * size / (2 * reach) * miss / _UNKNOWN_CAUSES[figures]) for reach, share in shares
        ]
        self.exact_likelihood = size / last * miss / _UNKNOWN_CAUSES[figures]
        """Of a slip that gives the typed number to its last digit."""
        self.reach = self._bands[-1].reach
        """A value further than this from the typed one explains nothing."""
        self.least_odds = 1 / sum(band.likelihood for band in self._bands)
        """A slip less usual than this would not be named even if it gave the very value."""

    def likelihood(self, value: float) -> float:
        distance = abs(value - self.value)
        return sum([band.likelihood for band in self._bands if distance <= band.reach])


def hint_from(evidence: Evidence) -> Note | None:
    """The likeliest slip; a more general hint where slips of several kinds are about as likely."""
    named = {note: weight for note, weight in evidence.items() if weight >= 1}
    kept = {
        note: max(weight, *(named[vaguer] for vaguer in named if _says_more(note, vaguer, named)), 0)
        for note, weight in named.items()
        if not any(_says_more(other, note, named) for other in named)
    }
    if not kept:
        return None
    best = max(kept, key=kept.__getitem__)
    rivals = [note for note, weight in kept.items() if weight >= _RIVAL * kept[best]]
    kinds, subjects = {note.slip for note in rivals}, {note.about for note in rivals}
    about = best.about if len(subjects) == 1 else None
    if len(kinds) == 1:
        return best._replace(about=about)
    return Note(next((hint for hint, family in _GENERAL_HINTS.items() if kinds <= family), Slip.SOME_FORMULA), about)


def _says_more(note: Note, other: Note, evidence: Evidence) -> bool:
    assert note.slip is not None
    if other.slip is Slip.BRACKETS and note.slip in _ALSO_TELL_OF_BRACKETS:
        return evidence[note] >= _RIVAL * evidence[other]
    return other.slip in _SAYS_MORE_THAN.get(note.slip, ()) and evidence[note] >= _SAME_SLIP * evidence[other]
