"""Recognising the date that a spreadsheet has made of something like `1-12`, in whatever language it wrote it."""

import gettext
import re
from functools import cache
from importlib import resources
from pathlib import Path

_WORD = r"(?P<month>[^\W\d_]{3,12})\.?"
_WITH_MONTH = [
    re.compile(rf"\d\d?\.?[ ./-]?(?:de )?{_WORD}(?:[ ./-]+\d\d(?:\d\d)?(?: ?[рг]\.?)?)?"),
    re.compile(rf"{_WORD}[ ./-]+(?:\d\d?|(?:19|20)\d\d)(?:, \d{{4}})?"),
]
_YEAR = r"(?:19|20)\d\d"
_WITHOUT_WORDS = re.compile(
    rf"(?:{_YEAR}([-/.])[01]?\d\1[0-3]?\d|[0-3]?\d([-/.])[0-3]?\d\2{_YEAR})(?:[T ].*)?"
    r"|\d\d?\. ?[IVX]{1,4}|[IVX]{1,4}\.\d\d|\d+[月월] ?\d+[日일]"
)
_ENGLISH = "January February March April May June July August September October November December"


def is_date(cell: str) -> bool:
    found = next(filter(None, (pattern.fullmatch(cell) for pattern in _WITH_MONTH)), None)
    # No spreadsheet writes a month in capitals, and the codes of groups are.
    if found and not found["month"].isupper():
        return any(name.startswith(found["month"].casefold()) for name in _month_names())
    return bool(_WITHOUT_WORDS.fullmatch(cell))


@cache
def _month_names() -> frozenset[str]:
    """In every language that Django is translated into, whole and short."""
    months = _ENGLISH.split()
    names = set(months)
    for path in Path(str(resources.files("django.conf"))).glob("locale/*/LC_MESSAGES/django.mo"):
        with path.open("rb") as file:
            words = gettext.GNUTranslations(file)
        for month in months:
            names |= {words.gettext(month), words.gettext(month[:3].lower()), words.pgettext("alt. month", month)}
    # Spreadsheets also shorten these by leaving letters out.
    return frozenset({name.casefold() for name in names} | {"mrz", "mrt"})
