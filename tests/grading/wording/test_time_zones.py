import pytest
from django.utils import translation

from grading.wording.time_zones import time_zone_choices


@pytest.mark.parametrize(("language", "name"), [("uk", "Київ (Україна)"), ("en", "Kyiv (Ukraine)")])
def test_a_zone_is_offered_once_by_its_city(language, name):
    with translation.override(language):
        assert [zone for zone, label in time_zone_choices() if label == name] == ["Europe/Kyiv"]
        assert [zone for zone, label in time_zone_choices("Europe/Kiev") if label == name] == ["Europe/Kiev"]


def test_cities_follow_the_ukrainian_alphabet():
    with translation.override("uk"):
        cities = [label.partition(" (")[0] for _, label in time_zone_choices()]
    wanted = ["Варшава", "Єреван", "Загреб", "Іркутськ", "Київ"]
    assert [city for city in cities if city in wanted] == wanted
