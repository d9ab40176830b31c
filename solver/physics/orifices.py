"""Outflow through small orifices and nozzles, over whose height the head `H` barely changes.

`phi` is the velocity coefficient, `mu` the discharge coefficient and `A` the area of the opening.
"""

from math import sqrt

from solver.physics.registry import law, require

__all__ = ["emptying_time", "ideal_outflow_speed", "orifice_flow", "orifice_velocity", "sharp_orifice_discharge"]


@law("m/s", phi="1", H="m", g="m/s^2")
def orifice_velocity(phi: float, H: float, g: float) -> float:
    """The speed of the jet at its narrowest section.

    >>> round(orifice_velocity(0.97, 5, 9.81), 1)
    9.6
    """
    require(H >= 0, "orifice_velocity")
    return phi * sqrt(2 * g * H)


@law("m^3/s", mu="1", A="m^2", H="m", g="m/s^2")
def orifice_flow(mu: float, A: float, H: float, g: float) -> float:
    """The flow under a steady head. For a submerged opening, `H` is the difference of the heads on its two sides.

    >>> round(orifice_flow(0.62, 7.854e-3, 5, 9.81), 4)
    0.0482
    """
    require(H >= 0, "orifice_flow")
    return mu * A * sqrt(2 * g * H)


@law("m/s", dp="Pa", rho="kg/m^3")
def ideal_outflow_speed(dp: float, rho: float) -> float:
    """The speed that a pressure difference gives a liquid at rest, without loss or cavitation.

    >>> ideal_outflow_speed(200_000, 1000)
    20.0
    """
    require(dp >= 0 and rho > 0, "ideal_outflow_speed")
    return sqrt(2 * dp / rho)


@law("1", Re="1")
def sharp_orifice_discharge(Re: float) -> float:
    """Altshul's discharge coefficient of a sharp-edged orifice, for `Re` above 10⁴, formed with the ideal speed.

    >>> round(sharp_orifice_discharge(90_000), 2)
    0.61
    """
    require(Re > 10_000, "sharp_orifice_discharge")
    return 0.592 + 5.5 / sqrt(Re)


@law("s", S="m^2", H="m", mu="1", A="m^2", g="m/s^2")
def emptying_time(S: float, H: float, mu: float, A: float, g: float) -> float:
    """The time in which the head in a prismatic vessel of section `S` falls from `H` to zero.

    The vessel must be much wider than the opening, and `mu` constant. Two vessels that level out through the
    opening act as one of section S1 S2 / (S1 + S2).

    >>> round(emptying_time(1.2, 1.5, 0.62, 7.854e-3, 9.81), 1)
    136.3
    """
    require(H >= 0 and 0 < A < S, "emptying_time")
    return 2 * S * sqrt(H) / (mu * A * sqrt(2 * g))
