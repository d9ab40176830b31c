"""Properties of liquids."""

from solver.physics.registry import law, require

__all__ = ["confined_pressure_rise", "expansion_volume", "pressure_test_volume", "water_viscosity"]


@law("m^2/s", t="degC")
def water_viscosity(t: float) -> float:
    """Kinematic viscosity of water by Poiseuille's empirical formula, from 0 to 100 °C.

    >>> f"{water_viscosity(62):.4e}"
    '4.5063e-07'
    """
    require(0 <= t <= 100, "water_viscosity")
    return 1.775e-6 / (1 + 0.0337 * t + 0.000221 * t**2)


@law("m^3", beta_t="1/K", dt="dK", V="m^3")
def expansion_volume(beta_t: float, dt: float, V: float) -> float:
    """The growth of the volume `V` of a liquid warmed by `dt`, valid while that growth is a small part of `V`.

    >>> round(expansion_volume(0.001, 30, 30), 4)
    0.9
    """
    require(V >= 0, "expansion_volume")
    return beta_t * dt * V


@law("m^3", beta_w="1/Pa", dp="Pa", V="m^3")
def pressure_test_volume(beta_w: float, dp: float, V: float) -> float:
    """The liquid to pump into a full rigid vessel of volume `V` to raise its pressure by `dp`.

    The compression is referred to all the liquid, that pumped in included. Valid for `beta_w * dp` well below 1.

    >>> round(pressure_test_volume(0.5e-9, 2e6, 10), 5)
    0.01001
    """
    require(beta_w * dp < 1, "pressure_test_volume")
    return beta_w * dp * V / (1 - beta_w * dp)


@law("Pa", expansion="1", beta_w="1/Pa")
def confined_pressure_rise(expansion: float, beta_w: float) -> float:
    """The rise of pressure in a full, closed, rigid vessel whose liquid, if free, would grow by the share `expansion`.

    Valid while the compressibility `beta_w` stays constant, which for water is up to some 10 MPa.

    >>> round(confined_pressure_rise(7.5e-4, 0.5e-9), -2)
    1498900.0
    """
    require(expansion > -1 and beta_w > 0, "confined_pressure_rise")
    return expansion / ((1 + expansion) * beta_w)
