import gettext

import pytest

from hydro_site import translations
from tests import strings

HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'


def write(root, files):
    for name, text in files.items():
        path = root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(HEADER + text if name.endswith(".po") else text, encoding="utf-8")


def test_every_string_has_one_sound_translation():
    assert strings.faults() == []


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        ({"grading/a.py": '_("Pipe")'}, "missing in grading/a.py: 'Pipe'"),
        ({"grading/a.py": 'pgettext_lazy("verb", "Mark")'}, "missing in grading/a.py: 'verb' | 'Mark'"),
        ({"templates/a.html": '{% translate "It\'s (5)" %}'}, 'missing in templates/a.html: "It\'s (5)"'),
        (
            {"templates/a.html": "{% blocktranslate count n=1 %}day{% plural %}{{ n }} days{% endblocktranslate %}"},
            "missing in templates/a.html: 'day' | '%(n)s days'",
        ),
        ({"grading/a.py": '_("Pipe")', "locale/uk/a.po": '#, fuzzy\nmsgid "Pipe"\nmsgstr "Труба"'}, "missing"),
        ({"locale/uk/a.po": 'msgid "%(name)s"\nmsgstr "%(nmae)s"'}, "broken placeholder"),
        ({"locale/uk/a.po": 'msgid "Checks left"\nmsgstr "Залишилося спроб"'}, "use the term перевірка"),
        ({"locale/uk/a.po": 'msgid "{name}"\nmsgstr "ім’я"'}, "broken placeholder"),
        ({"locale/uk/a.po": 'msgid "%(n)d%%"\nmsgstr "%(n)d %"'}, "broken placeholder"),
        (
            {"locale/uk/a.po": 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "а"\nmsgstr[1] "б"'},
            "broken placeholder or plural",
        ),
        (
            {"locale/uk/a.po": 'msgid "Tank"\nmsgstr "Бак"', "locale/uk/b.po": 'msgid "Tank"\nmsgstr "Танк"'},
            "translated twice",
        ),
    ],
)
def test_the_check_finds_each_kind_of_fault(tmp_path, files, fault):
    write(tmp_path, files)
    (found,) = strings.faults(tmp_path)
    assert found.startswith(fault)


def read_catalogue(directory):
    with (directory / "uk/LC_MESSAGES/django.mo").open("rb") as file:
        return gettext.GNUTranslations(file)


def test_catalogues_are_merged_and_recompiled_when_stale(tmp_path):
    write(tmp_path, {"uk/a.po": 'msgid "Pipe"\nmsgstr "Труба"', "uk/b.po": 'msgid "Tank"\nmsgstr "Танк"'})
    assert read_catalogue(translations.compiled(tmp_path)).gettext("Tank") == "Танк"
    write(tmp_path, {"uk/b.po": 'msgid "Tank"\nmsgstr "Бак"'})
    catalogue = read_catalogue(translations.compiled(tmp_path))
    assert (catalogue.gettext("Pipe"), catalogue.gettext("Tank")) == ("Труба", "Бак")


def test_a_package_that_cannot_be_written_to_is_still_translated(tmp_path):
    write(tmp_path, {"uk/a.po": 'msgid "Pipe"\nmsgstr "Труба"', "uk/LC_MESSAGES": "a file, which stops even root"})
    assert read_catalogue(translations.compiled(tmp_path)).gettext("Pipe") == "Труба"
