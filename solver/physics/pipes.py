"""Steady flow of an incompressible fluid in a full pipe. `d` is the inner or the equivalent diameter."""

import math

from solver.physics.registry import law, require

__all__ = [
    "dynamic_pressure",
    "friction_head_loss",
    "friction_pressure_loss",
    "mean_velocity",
    "pipe_area",
    "reynolds",
    "specific_resistance",
    "velocity_head",
]


@law("m^2", d="m")
def pipe_area(d: float) -> float:
    """The flow area of a round pipe.

    >>> round(pipe_area(0.1), 6)
    0.007854
    """
    return math.pi * d**2 / 4


@law("m/s", Q="m^3/s", d="m")
def mean_velocity(Q: float, d: float) -> float:
    """The mean velocity of the flow `Q` in a round pipe.

    >>> round(mean_velocity(0.001, 0.027), 4)
    1.7466
    """
    require(d > 0, "mean_velocity")
    return Q / pipe_area(d)


@law("1", v="m/s", d="m", nu="m^2/s")
def reynolds(v: float, d: float, nu: float) -> float:
    """The Reynolds number, for a kinematic viscosity `nu`.

    >>> round(reynolds(2.5, 0.25, 1.636e-5))
    38203
    """
    require(nu > 0, "reynolds")
    return v * d / nu


@law("m", v="m/s", g="m/s^2")
def velocity_head(v: float, g: float) -> float:
    """The kinetic energy of a unit weight of fluid, with a Coriolis coefficient of 1.

    >>> round(velocity_head(2, 9.81), 4)
    0.2039
    """
    return v**2 / (2 * g)


@law("Pa", rho="kg/m^3", v="m/s")
def dynamic_pressure(rho: float, v: float) -> float:
    """The kinetic energy of a unit volume of fluid.

    >>> dynamic_pressure(1000, 2)
    2000.0
    """
    return rho * v**2 / 2


@law("m", friction="1", length="m", d="m", v="m/s", g="m/s^2")
def friction_head_loss(friction: float, length: float, d: float, v: float, g: float) -> float:
    """The Darcy-Weisbach loss of head in developed flow of either regime.

    >>> round(friction_head_loss(0.02, 100, 0.1, 2, 9.81), 3)
    4.077
    """
    require(d > 0, "friction_head_loss")
    return friction * (length / d) * velocity_head(v, g)


@law("Pa", friction="1", length="m", d="m", rho="kg/m^3", v="m/s")
def friction_pressure_loss(friction: float, length: float, d: float, rho: float, v: float) -> float:
    """The Darcy-Weisbach loss of pressure in developed flow of either regime.

    >>> round(friction_pressure_loss(0.02, 100, 0.1, 1000, 2))
    40000
    """
    require(d > 0, "friction_pressure_loss")
    return friction * (length / d) * dynamic_pressure(rho, v)


@law("s^2/m^6", friction="1", d="m", g="m/s^2")
def specific_resistance(friction: float, d: float, g: float) -> float:
    """The Darcy-Weisbach loss of head over a unit length at a unit flow.

    >>> round(specific_resistance(0.0419, 0.1, 9.81), 1)
    346.2
    """
    require(d > 0, "specific_resistance")
    return 8 * friction / (g * math.pi**2 * d**5)
