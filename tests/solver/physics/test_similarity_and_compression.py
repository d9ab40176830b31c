"""Similarity numbers, particles and compressors, against the `fluids` package."""

import fluids
import pytest

from solver.physics import compressors, particles, similarity


def test_similarity_numbers():
    assert similarity.froude_number(1.5, 0.2, 9.81) == pytest.approx(fluids.Froude(1.5, 0.2, 9.81, squared=True))
    assert similarity.euler_number(12e3, 880, 1.5) == pytest.approx(fluids.Euler(12e3, 880, 1.5))
    assert similarity.archimedes_number(7e-4, 2200, 1.2, 1.8e-5, 9.81) == pytest.approx(
        fluids.Archimedes(7e-4, 1.2, 2200, 1.8e-5, 9.81)
    )


@pytest.mark.parametrize("d", [2e-4, 5e-4, 9e-4])
def test_allens_law_is_near_the_standard_drag_curve(d):
    Re = particles.transitional_settling_reynolds(similarity.archimedes_number(d, 2200, 1.2, 1.8e-5, 9.81))
    assert Re * 1.8e-5 / (1.2 * d) == pytest.approx(fluids.v_terminal(d, 2200, 1.2, 1.8e-5), rel=0.13)


@pytest.mark.parametrize("n", [1.08, 1.4])
def test_compression(n):
    R = fluids.constants.R  # With the molar gas constant, the work is that of a mole, as in `fluids`.
    assert compressors.isothermal_work(R, 293, 4.5) == pytest.approx(fluids.isothermal_work_compression(1, 4.5, 293))
    assert compressors.polytropic_work(R, 293, 4.5, n) == pytest.approx(
        fluids.isentropic_work_compression(293, n, P1=1, P2=4.5, eta=1)
    )
    assert compressors.polytropic_temperature(293, 4.5, n) == pytest.approx(
        fluids.isentropic_T_rise_compression(293, 1, 4.5, n)
    )
