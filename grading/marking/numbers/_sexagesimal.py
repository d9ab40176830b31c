"""Angles and times that are written in sixtieths: `12°30'`, `1:25` and `1 хв 25 с`."""

import re
from typing import NamedTuple


class Sixtieths(NamedTuple):
    value: float
    figures: str
    unit: str


_PART = r"[0-5]?\d(?:[.,]\d+)?"
_TWO_DIGITS = r"[0-5]\d(?:[.,]\d+)?"
_DEGREES = r"(?:°|град(?:ус\w{0,2})?\.?|deg(?:rees?)?\.?)"
_HOURS = r"(?:год(?:ин[аи]?)?|г|ч(?:ас\w{0,2})?|h(?:rs?|ours?)?)\.?"
_MINUTES = r"(?:'|хв(?:илин[аи]?)?\.?|мин(?:ут[аы]?)?\.?|min(?:s|utes?)?\.?)"
_SECONDS = r"(?:\"|''|[сc](?:ек(?:унд[аиы]?)?)?\.?|s(?:ec(?:onds?|s)?)?\.?)"
# The last part may go without its sign if it has two digits: 12°5 could be 12°05' or 12.5°.
_LAST_SECONDS = rf"(?:(?P<seconds>{_PART}) ?{_SECONDS}|(?P<bare_seconds>{_TWO_DIGITS}))"
_MINUTES_ON = rf"(?:(?P<minutes>{_PART}) ?{_MINUTES}(?: ?{_LAST_SECONDS})?|(?P<bare_minutes>{_TWO_DIGITS}))"
_ANGLE = re.compile(rf"(?P<whole>\d{{1,3}}) ?{_DEGREES} ?{_MINUTES_ON}\.?", re.IGNORECASE)
_FROM_HOURS = re.compile(rf"(?P<whole>\d{{1,4}}) ?{_HOURS} ?{_MINUTES_ON}", re.IGNORECASE)
_FROM_MINUTES = re.compile(rf"(?P<minutes>\d{{1,4}}) ?(?:{_MINUTES}|[mм](?= ?\d)) ?{_LAST_SECONDS}", re.IGNORECASE)
_CLOCK = re.compile(
    rf"(?:(?P<whole>\d{{1,4}}):(?=[0-5]\d:))?(?P<minutes>\d{{1,4}}):(?P<seconds>{_TWO_DIGITS})"
    rf"(?: ?(?:(?P<in_hours>{_HOURS})|(?P<in_minutes>{_MINUTES}|{_SECONDS})))?",
    re.IGNORECASE,
)


def read_angle(text: str) -> Sixtieths | None:
    """Minutes and seconds each count as two decimal places of a degree."""
    match = _ANGLE.fullmatch(text)
    if not match or not (parts := _parts(match)):
        return None
    degrees, minutes, seconds = parts
    value = _number(degrees) + _number(minutes) / 60 + _number(seconds) / 3600
    places = sum(2 + _places(part) for part in (minutes, seconds) if part)
    return Sixtieths(value, f"{value:.{places}f}".replace(".", ""), "°")


def read_time(text: str, *, field_is_in_hours: bool) -> Sixtieths | None:
    """`1:25` is minutes and seconds, as a stopwatch shows them, unless the text or the field says hours."""
    clock = _CLOCK.fullmatch(text)
    match = clock or _FROM_HOURS.fullmatch(text) or _FROM_MINUTES.fullmatch(text)
    if not match or not (parts := _parts(match)):
        return None
    hours, minutes, seconds = parts
    if clock and not hours and (clock["in_hours"] or (field_is_in_hours and not clock["in_minutes"])):
        hours, minutes, seconds = minutes, seconds, ""
    value, unit = _number(hours) * 60 + _number(minutes), "min"
    if seconds:
        value, unit = value * 60 + _number(seconds), "s"
    places = _places(seconds or minutes)
    figures = f"{value:.{places}f}".replace(".", "")
    return Sixtieths(value, figures, unit)


def _parts(match: re.Match[str]) -> tuple[str, str, str] | None:
    """Only the last part may have a fraction."""
    found = {name: text for name, text in match.groupdict().items() if text}
    minutes, seconds = (found.get(name) or found.get(f"bare_{name}", "") for name in ("minutes", "seconds"))
    return None if seconds and _places(minutes) else (found.get("whole", ""), minutes, seconds)


def _number(part: str) -> float:
    return float(part.replace(",", ".") or 0)


def _places(part: str) -> int:
    return len(part.replace(",", ".").partition(".")[2])
