"""Time zones by their cities, in the reader's language."""

from functools import cache
from importlib.resources import files

from babel import Locale
from babel.core import get_global
from babel.dates import get_timezone_location
from django.utils.translation import get_language

_WHOLE_WORLD = "001"
_UKRAINIAN_ORDER = str.maketrans({"ґ": "гя", "є": "ея", "і": "ия", "ї": "ияя"})  # Unicode puts these after я.


def time_zone_name(zone: str) -> str:
    return _city(zone, get_language()[:2])


def time_zone_choices(current: str = "") -> list[tuple[str, str]]:
    """One entry for each city, though a zone may have several spellings. `current` keeps its own."""
    language = get_language()[:2]
    by_name = _zones_by_name(language) | ({_name(current, language): current} if current else {})
    return [
        (by_name[name], name) for name in sorted(by_name, key=lambda name: name.lower().translate(_UKRAINIAN_ORDER))
    ]


@cache
def _zones_by_name(language: str) -> dict[str, str]:
    table = (files("tzdata.zoneinfo") / "zone.tab").read_text(encoding="utf-8")  # It leaves out the old spellings.
    zones = [line.split("\t")[2] for line in table.splitlines() if not line.startswith("#")]
    return {
        _name(zone, language): zone for zone in [*(zone for zone in zones if _country(zone) != _WHOLE_WORLD), "UTC"]
    }


def _name(zone: str, language: str) -> str:
    if (country := _country(zone)) == _WHOLE_WORLD:
        return zone
    return f"{_city(zone, language)} ({Locale.parse(language).territories[country]})"


@cache
def _city(zone: str, language: str) -> str:
    return zone if _country(zone) == _WHOLE_WORLD else get_timezone_location(zone, locale=language, return_city=True)


def _country(zone: str) -> str:
    return str(get_global("zone_territories").get(get_global("zone_aliases").get(zone, zone), _WHOLE_WORLD))
