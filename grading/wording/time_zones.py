"""Time zones by their cities, in the reader's language."""

from functools import cache
from importlib.resources import files

from babel import Locale
from babel.core import get_global
from babel.dates import get_timezone_location
from django.utils.translation import get_language

_UKRAINIAN_ORDER = str.maketrans({"ґ": "гя", "є": "ея", "і": "ия", "ї": "ияя"})  # Unicode puts these after я.


def time_zone_name(zone: str) -> str:
    return _name(zone, get_language()[:2])


def time_zone_choices(current: str = "") -> list[tuple[str, str]]:
    """One entry for each city, though a zone may have several spellings. `current` keeps its own."""
    by_name = _zones_by_name(get_language()[:2]) | ({time_zone_name(current): current} if current else {})
    return [
        (by_name[name], name) for name in sorted(by_name, key=lambda name: name.lower().translate(_UKRAINIAN_ORDER))
    ]


@cache
def _zones_by_name(language: str) -> dict[str, str]:
    table = (files("tzdata.zoneinfo") / "zone.tab").read_text(encoding="utf-8")  # It leaves out the old spellings.
    zones = [line.split("\t")[2] for line in table.splitlines() if not line.startswith("#")]
    return {_name(zone, language): zone for zone in [*zones, "UTC"]}


def _name(zone: str, language: str) -> str:
    if (country := _country(zone)) == "001":
        return zone
    city = get_timezone_location(zone, locale=language, return_city=True)
    return f"{city} ({Locale.parse(language).territories[country]})"


def _country(zone: str) -> str:
    """The code 001 stands for the whole world."""
    return str(get_global("zone_territories").get(get_global("zone_aliases").get(zone, zone), "001"))
