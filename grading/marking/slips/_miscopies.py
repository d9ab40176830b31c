"""What a number becomes when its digits are miscopied."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise

_SWAPPED, _LOOK_ALIKE, _LOST, _DOUBLED, _CHANGED = 0.004, 0.002, 0.0015, 0.0015, 0.0002
"""The odds of each, at one place of one number."""
MOST_ODDS = _SWAPPED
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


@lru_cache(maxsize=2048)
def miscopies(text: str, least_odds: float = 0.0) -> Mapping[float, float]:
    """The odds of each number that `text` may be copied as.

    >>> [number in miscopies("0.5948") for number in (0.5498, 0.5943, 0.598, 0.55948, 0.4958)]
    [True, True, True, True, False]
    """
    found: dict[float, float] = {}
    for copy, odds in _copies(text, with_any_digit=least_odds <= _CHANGED) if len(text) <= _LONGEST else ():
        if (value := float(copy)) and odds > found.get(value, 0.0):
            found[value] = odds
    found.pop(float(text), None)
    return found


def _copies(text: str, *, with_any_digit: bool) -> Iterator[tuple[str, float]]:
    places = [index for index, sign in enumerate(text) if sign != "."]
    first = next((index for index in places if text[index] != "0"), len(text))
    for index, following in pairwise(places):
        if following >= first and (index >= first or index > 0):
            between = text[index + 1 : following]
            yield text[:index] + text[following] + between + text[index] + text[following + 1 :], _SWAPPED
    for index in (index for index in places if index >= first):
        before, digit, after = text[:index], text[index], text[index + 1 :]
        yield f"0{before}{after}", _LOST
        yield before + digit * 2 + after, _DOUBLED
        yield from ((before + other + after, _LOOK_ALIKE) for other in _LOOK_ALIKES[int(digit)])
        if with_any_digit:
            yield from ((before + other + after, _CHANGED) for other in "0123456789")
