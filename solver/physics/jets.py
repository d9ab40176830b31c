"""Submerged turbulent jets, after Abramovich.

`a` is the turbulence coefficient of the nozzle: 0.066 to 0.08 for a round jet, and 0.09 to 0.12 for a plane one.
`x` runs along the axis from the exit. `s` is the reduced distance from the pole, where the jet's edges would meet.
"""

import math

from solver.physics.registry import law, require

__all__ = [
    "cross_stream_drift",
    "jet_profile",
    "plane_jet_core_length",
    "plane_jet_decay",
    "plane_jet_distance",
    "plane_jet_half_width",
    "round_jet_core_length",
    "round_jet_decay",
    "round_jet_distance",
    "round_jet_radius",
]


@law("1", a="1", x="m", r0="m")
def round_jet_distance(a: float, x: float, r0: float) -> float:
    """The reduced distance `s` of a section downstream of a nozzle of radius `r0`.

    >>> round(round_jet_distance(0.066, 0.45, 0.015), 2)
    2.27
    """
    require(x >= 0 and r0 > 0, "round_jet_distance")
    return a * x / r0 + 0.29


@law("m", a="1", r0="m")
def round_jet_core_length(a: float, r0: float) -> float:
    """The length over which the axis keeps the exit speed. The main region of the jet begins there, at s = 0.96.

    >>> round(round_jet_core_length(0.066, 0.015), 3)
    0.152
    """
    require(a > 0, "round_jet_core_length")
    return 0.67 * r0 / a


@law("m", r0="m", s="1")
def round_jet_radius(r0: float, s: float) -> float:
    """The outer radius of the jet, in either region.

    >>> round(round_jet_radius(0.025, round_jet_distance(0.066, 0.08, 0.025)), 4)
    0.0426
    """
    require(s > 0, "round_jet_radius")
    return 3.4 * r0 * s


@law("1", s="1")
def round_jet_decay(s: float) -> float:
    """The speed on the axis over the exit speed, in the main region.

    >>> round(28 * round_jet_decay(2.27), 2)
    11.84
    """
    require(s > 0, "round_jet_decay")
    return 0.96 / s


@law("1", relative_offset="1")
def jet_profile(relative_offset: float) -> float:
    """Schlichting's profile of the main region: the speed over that on the axis, from the axis (0) to the edge (1).

    >>> round(jet_profile(0.25), 4)
    0.7656
    """
    require(0 <= relative_offset <= 1, "jet_profile")
    return float((1 - relative_offset**1.5) ** 2)


@law("1", a="1", x="m", b0="m")
def plane_jet_distance(a: float, x: float, b0: float) -> float:
    """The reduced distance `s` of a section downstream of a slot of half-width `b0`.

    >>> round(plane_jet_distance(0.1, 1.42, 0.035), 3)
    4.467
    """
    require(x >= 0 and b0 > 0, "plane_jet_distance")
    return a * x / b0 + 0.41


@law("m", a="1", b0="m")
def plane_jet_core_length(a: float, b0: float) -> float:
    """The length over which the axis keeps the exit speed. The main region of the jet begins there, at s = 1.44.

    >>> round(plane_jet_core_length(0.1, 0.035), 4)
    0.3605
    """
    require(a > 0, "plane_jet_core_length")
    return 1.03 * b0 / a


@law("m", b0="m", s="1")
def plane_jet_half_width(b0: float, s: float) -> float:
    """The distance from the axis to the edge of the jet, in either region.

    >>> round(plane_jet_half_width(0.036, plane_jet_distance(0.1, 0.08, 0.036)), 6)
    0.054624
    """
    require(s > 0, "plane_jet_half_width")
    return 2.4 * b0 * s


@law("1", s="1")
def plane_jet_decay(s: float) -> float:
    """The speed on the axis over the exit speed, in the main region.

    >>> round(44 * plane_jet_decay(4.467), 2)
    24.98
    """
    require(s > 0, "plane_jet_decay")
    return 1.2 / math.sqrt(s)


@law("1", relative_depth="1", pressure_ratio="1")
def cross_stream_drift(relative_depth: float, pressure_ratio: float) -> float:
    """Ivanov's empirical path of a round jet blown at right angles into a stream: the drift of its axis, in diameters.

    `relative_depth` is the distance along the nozzle's axis, in diameters. `pressure_ratio` is the dynamic pressure of
    the jet over that of the stream; the formula is meant for a jet much the stronger of the two.

    >>> round(0.05 * cross_stream_drift(8, 22.762), 4)
    0.4404
    """
    require(relative_depth >= 0 and pressure_ratio > 0, "cross_stream_drift")
    return float(relative_depth**3 / pressure_ratio**1.3)
