"""Spheres in a rising stream. Reynolds numbers are formed with their diameter and the superficial velocity."""

from math import sqrt

from solver.physics.registry import law, require

__all__ = ["fluidisation_reynolds", "transitional_settling_reynolds"]


@law("1", Ar="1", factor="1")
def fluidisation_reynolds(Ar: float, factor: float) -> float:
    """Todes’s formula for the onset of fluidisation, in a bed of voidage 0.4. Books give `factor` as 5.22 or 5.2.

    >>> round(fluidisation_reynolds(27_402, 5.2), 2)
    12.12
    """
    require(Ar > 0, "fluidisation_reynolds")
    return Ar / (1400 + factor * sqrt(Ar))


@law("1", Ar="1")
def transitional_settling_reynolds(Ar: float) -> float:
    """Free settling under Allen’s drag coefficient 18.5/Re^0.6, which holds for Re from 2 to 500.

    It meets Stokes’s Re = Ar/18 at Ar = 36:

    >>> round(transitional_settling_reynolds(36), 1)
    2.0
    """
    require(Ar > 0, "transitional_settling_reynolds")
    return float((4 * Ar / (3 * 18.5)) ** (1 / 1.4))
