"""Properties of liquids."""

from solver.physics.registry import law, require


@law("m^2/s", t="degC")
def water_viscosity(t: float) -> float:
    """Kinematic viscosity of water by Poiseuille's empirical formula, from 0 to 100 °C.

    >>> f"{water_viscosity(62):.4e}"
    '4.5063e-07'
    """
    require(0 <= t <= 100, "water_viscosity")
    return 1.775e-6 / (1 + 0.0337 * t + 0.000221 * t**2)
