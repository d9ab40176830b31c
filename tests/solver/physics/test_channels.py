"""Open channels, against the `fluids` package, closed forms and the differential equation of the profile."""

from math import sqrt

import pytest
from fluids import open_flow
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from solver.physics import channels
from solver.physics.registry import NoValueError

G = 9.81
FLUME = {"Q": 0.29077, "b": 0.4, "m": 1, "n": 0.014, "i": 0.003}


def test_the_depths_of_a_concrete_flume():
    assert channels.normal_depth(**FLUME) == pytest.approx(0.32719, rel=3e-5)
    assert channels.critical_depth(0.29077, 0.4, 1, G) == pytest.approx(0.29420, rel=3e-5)


@pytest.mark.parametrize("R", [0.1, 0.5, 1, 2, 3])
def test_the_conveyance_of_concrete_is_close_to_mannings(R):
    assert channels.pavlovsky_conveyance(1, R, 0.014) == pytest.approx(open_flow.V_Manning(R, 1, 0.014), rel=0.03)


@pytest.mark.parametrize(("Q", "b", "m"), [(0.001, 0.2, 0), (0.5, 0, 1.5), (300, 20, 2)])
def test_the_critical_depth_has_the_least_energy(Q, b, m):
    def energy(h):
        return h + (Q / ((b + m * h) * h)) ** 2 / (2 * G)

    least = minimize_scalar(energy, bounds=(1e-3, 10), method="bounded", options={"xatol": 1e-9})
    assert channels.critical_depth(Q, b, m, G) == pytest.approx(least.x, rel=1e-5)


def test_fine_steps_approach_the_exact_profile():
    Q, b, m, n, i = FLUME.values()

    def length_per_depth(h):
        area = (b + m * h) * h
        R = area / (b + 2 * h * sqrt(1 + m * m))
        return (1 - Q * Q * (b + 2 * m * h) / (G * area**3)) / (i - (Q * n / area / R ** (0.5 + 1.5 * sqrt(n))) ** 2)

    assert channels.profile_length(0.6, -0.0025, 100, **FLUME, g=G) == pytest.approx(
        quad(length_per_depth, 0.35, 0.6)[0], rel=1e-4
    )
    halfway = quad(length_per_depth, 0.471, 0.6)[0]
    assert channels.profile_depth(halfway, 0.6, -0.0025, 100, **FLUME, g=G) == pytest.approx(0.471, rel=1e-4)


def test_the_depth_stays_at_its_limit_beyond_the_last_step():
    assert channels.profile_depth(1e6, 0.6, -0.05, 5, **FLUME, g=G) == pytest.approx(0.35)


@pytest.mark.parametrize(("dh", "steps"), [(0.01, 0), (0.01, 2.5), (0.01, 1e9), (-0.2, 4)])
def test_a_profile_refuses_impossible_steps(dh, steps):
    with pytest.raises(NoValueError):
        channels.profile_length(0.6, dh, steps, **FLUME, g=G)


@pytest.mark.parametrize("change", [{"i": 0}, {"Q": -1}, {"b": 0, "m": 0}, {"n": 0}])
def test_uniform_flow_needs_a_falling_bed_a_flow_and_a_section(change):
    with pytest.raises(NoValueError):
        channels.normal_depth(**FLUME | change)
