"""What a release offered stays: its interface, and the physics that its snapshots name."""

import importlib
import inspect
import json
from pathlib import Path

import pytest

from tests.releases import interface, laws

RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def kept(release, name):
    return json.loads((release / name).read_text(encoding="utf-8"))


@each_release
def test_its_interface_is_still_offered(release):
    assert interface.lost(kept(release, "interface.json"), interface.offered()) == []


def test_a_name_that_goes_is_noticed(monkeypatch):
    monkeypatch.setattr("grading.marking.mark", lambda worksheet, variant, answers, options=None: None)
    lost = interface.lost(kept(RELEASES[0], "interface.json"), interface.offered())
    assert lost == ["grading.marking.mark: 3: settings", "grading.marking.mark: 4: earlier"]


@each_release
def test_its_laws_and_routines_are_unchanged(release):
    today = laws.fingerprints()
    changed = [name for name, fingerprint in kept(release, "laws.json").items() if today.get(name) != fingerprint]
    assert not changed, "Running assignments are marked with these. Add the corrected function under a new name."


@pytest.mark.parametrize(
    ("module", "old", "new", "noticed_in"),
    [
        ("friction", "0.11 *", "0.12 *", "altshul"),
        ("friction", "CRITICAL_REYNOLDS = 23", "CRITICAL_REYNOLDS = 20", None),
        ("roots", "def find_root(", "def find_root(extra, ", None),
    ],
)
def test_an_edit_to_a_law_or_to_what_it_uses_is_noticed(module, old, new, noticed_in):
    def edited(name):
        source = inspect.getsource(importlib.import_module(name))
        return source.replace(old, new) if name.endswith(module) else source

    changed = dict(laws.fingerprints(edited).items() - laws.fingerprints().items())
    assert 0 < len(changed) < 20
    assert noticed_in in {None, *changed}
