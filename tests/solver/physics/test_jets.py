"""The formulas of a free jet must fit together, though each has its own empirical factor."""

import pytest

from solver.physics import jets
from solver.physics.registry import NoValueError


def test_a_round_jet_has_the_exit_speed_where_its_core_ends():
    end = jets.round_jet_core_length(0.07, 0.02)
    assert jets.round_jet_decay(jets.round_jet_distance(0.07, end, 0.02)) == pytest.approx(1)


def test_a_plane_jet_has_the_exit_speed_where_its_core_ends():
    end = jets.plane_jet_core_length(0.1, 0.02)
    assert jets.plane_jet_decay(jets.plane_jet_distance(0.1, end, 0.02)) == pytest.approx(1)


def test_a_jet_starts_as_wide_as_its_nozzle():
    assert jets.round_jet_radius(0.02, jets.round_jet_distance(0.07, 0, 0.02)) == pytest.approx(0.02, rel=0.02)
    assert jets.plane_jet_half_width(0.02, jets.plane_jet_distance(0.1, 0, 0.02)) == pytest.approx(0.02, rel=0.02)


def test_the_profile_ends_at_the_edge_of_the_jet():
    assert (jets.jet_profile(0), jets.jet_profile(1)) == (1, 0)
    with pytest.raises(NoValueError):
        jets.jet_profile(1.01)
