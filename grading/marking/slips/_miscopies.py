"""What a number becomes when its digits are miscopied."""

from decimal import Decimal
from functools import lru_cache
from itertools import pairwise, zip_longest
from math import isclose

_SWAPPED, _LOOK_ALIKE, _LOST, _DOUBLED, _CHANGED = 0.004, 0.002, 0.0015, 0.0015, 0.0002
"""The odds of each, at one place of one number."""
_LOOK_ALIKES = ("689", "74", "7", "859", "91", "638", "508", "12", "30569", "4083")
"""What each digit, from 0 to 9, is misread as."""
_LONGEST = 24
"""Characters of a number written without a power of ten."""


def written(value: float, figures: int) -> str:
    """A magnitude to so many figures, without a power of ten."""
    return f"{Decimal(f'{abs(value):.{figures - 1}e}'):f}"


def as_printed(value: float) -> str:
    """A magnitude with just the figures that it has."""
    return f"{Decimal(f'{abs(value):.10g}'):f}"


def odds_of_miscopy(text: str, copy: float) -> float:
    """The odds that `text` is copied as this number.

    >>> [odds_of_miscopy("0.5948", copy) > 0 for copy in (0.5498, 0.5943, 0.598, 0.55948, 0.4958, 0.5948)]
    [True, True, True, True, False, False]
    """
    # Nearly always the two differ in more than one place, which is quicker to see than all the copies are to make.
    one, other = (digits.replace(".", "").replace("0", "") for digits in (text, as_printed(copy)))
    same = next((index for index, pair in enumerate(zip_longest(one, other)) if pair[0] != pair[1]), len(one))
    if not any(one[same + left :] == other[same + right :] for left, right in ((1, 1), (1, 0), (0, 1), (2, 2))):
        return 0.0
    return max((odds for value, odds in miscopies(text, 0.0) if isclose(value, copy)), default=0.0)


def miscopies(text: str, least_odds: float) -> tuple[tuple[float, float], ...]:
    """Each number that `text` may be copied as, with the odds of that, leaving out kinds that are less usual."""
    if len(text) > _LONGEST or least_odds > _SWAPPED:
        return ()
    return _miscopies(text, min(odds for odds in (_SWAPPED, _LOOK_ALIKE, _LOST, _CHANGED) if odds >= least_odds))


@lru_cache(maxsize=2048)
def _miscopies(text: str, least_odds: float) -> tuple[tuple[float, float], ...]:
    places = [index for index, sign in enumerate(text) if sign != "."]
    first = next((index for index in places if text[index] != "0"), len(text))
    copies = [
        (float(f"{text[:left]}{text[right]}{text[left + 1 : right]}{text[left]}{text[right + 1 :]}"), _SWAPPED)
        for left, right in pairwise(places)
        if right >= first and (left >= first or left > 0) and text[left] != text[right]
    ]
    for index in places[places.index(first) :] if first in places and least_odds < _SWAPPED else ():
        before, digit, after = text[:index], text[index], text[index + 1 :]
        copies += [(float(before + other + after), _LOOK_ALIKE) for other in _LOOK_ALIKES[int(digit)]]
        if least_odds <= _LOST:
            copies += [(float(f"0{before}{after}"), _LOST), (float(before + digit * 2 + after), _DOUBLED)]
        if least_odds <= _CHANGED:
            copies += [(float(before + other + after), _CHANGED) for other in "0123456789"]
    original = float(text)
    return tuple([copy for copy in copies if copy[0] and copy[0] != original])
