"""What the readings of laboratory instruments stand for."""

import math

from solver.physics.registry import law, require

__all__ = ["engler_viscosity", "speed_from_trajectory"]


@law("m^2/s", E="1")
def engler_viscosity(E: float) -> float:
    """Kinematic viscosity from degrees Engler by Ubbelohde's empirical formula, valid from 1 °E (water at 20 °C).

    >>> f"{engler_viscosity(1):.3e}"
    '1.000e-06'
    """
    require(E >= 1, "engler_viscosity")
    return (0.0731 * E - 0.0631 / E) * 1e-4


@law("m/s", X="m", Z="m", g="m/s^2")
def speed_from_trajectory(X: float, Z: float, g: float) -> float:
    """The speed of a jet that leaves horizontally and drops by `Z` over the reach `X`, valid while air drag is slight.

    A body falls 4.905 m in its first second:

    >>> round(speed_from_trajectory(3, 4.905, 9.81), 6)
    3.0
    """
    require(Z > 0, "speed_from_trajectory")
    return X * math.sqrt(g / (2 * Z))
