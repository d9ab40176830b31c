"""Velocity fields in Cartesian coordinates. The laws hold wherever the field is smooth."""

import math

from solver.physics.registry import law, require

__all__ = ["plane_flow_speed", "streamline_slope", "total_acceleration", "velocity_divergence"]


@law("1/s", du_dx="1/s", dv_dy="1/s", dw_dz="1/s")
def velocity_divergence(du_dx: float, dv_dy: float, dw_dz: float) -> float:
    """The rate at which a particle's volume grows, as a share of that volume. It is zero in an incompressible fluid.

    >>> velocity_divergence(-6, 2, 4)
    0
    """
    return du_dx + dv_dy + dw_dz


@law("m/s^2", ax="m/s^2", ay="m/s^2", az="m/s^2")
def total_acceleration(ax: float, ay: float, az: float) -> float:
    """The magnitude of an acceleration, from its components.

    >>> round(total_acceleration(12, 24, 6), 1)
    27.5
    """
    return math.sqrt(ax**2 + ay**2 + az**2)


@law("m/s", u="m/s", v="m/s")
def plane_flow_speed(u: float, v: float) -> float:
    """The magnitude of the velocity in a plane flow.

    >>> round(plane_flow_speed(1.5, 1), 4)
    1.8028
    """
    return math.sqrt(u**2 + v**2)


@law("1", u="m/s", v="m/s")
def streamline_slope(u: float, v: float) -> float:
    """The slope dy/dx of a streamline of a plane flow, wherever the line is not parallel to the y axis.

    >>> round(streamline_slope(1.5, 1), 4)
    0.6667
    """
    require(u != 0, "streamline_slope")
    return v / u
