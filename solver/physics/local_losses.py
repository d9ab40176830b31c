"""Local loss coefficients in turbulent flow. `area_ratio` is the narrow section over the wide one, from 0 to 1."""

from solver.physics.registry import law, require

__all__ = ["contraction_loss", "jet_contraction", "orifice_plate", "sudden_contraction", "sudden_expansion"]


@law("1", area_ratio="1")
def jet_contraction(area_ratio: float) -> float:
    """Altshul's fit to the contraction of a jet behind a sharp edge.

    Into a pipe from a large tank, Kirchhoff's theory gives π/(π + 2) = 0.611:

    >>> round(jet_contraction(0), 2)
    0.61
    """
    require(0 <= area_ratio <= 1, "jet_contraction")
    return 0.57 + 0.043 / (1.1 - area_ratio)


@law("1", area_ratio="1")
def sudden_expansion(area_ratio: float) -> float:
    """The Borda-Carnot coefficient, for the velocity in the narrow pipe.

    >>> sudden_expansion(0.25)
    0.5625
    """
    require(0 <= area_ratio <= 1, "sudden_expansion")
    return (1 - area_ratio) ** 2


@law("1", area_ratio="1")
def sudden_contraction(area_ratio: float) -> float:
    """Idelchik's coefficient, for the velocity in the narrow pipe.

    >>> sudden_contraction(0.25)
    0.375
    """
    require(0 <= area_ratio <= 1, "sudden_contraction")
    return 0.5 * (1 - area_ratio)


@law("1", contraction="1")
def contraction_loss(contraction: float) -> float:
    """A sudden contraction as the widening of its contracted jet, for the velocity in the narrow pipe.

    >>> round(contraction_loss(0.64), 3)
    0.316
    """
    require(contraction > 0, "contraction_loss")
    return (1 / contraction - 1) ** 2


@law("1", area_ratio="1")
def orifice_plate(area_ratio: float) -> float:
    """The permanent loss at a thin sharp-edged plate, for the velocity in the pipe.

    >>> round(orifice_plate(0.4), 1)
    8.8
    """
    require(0 < area_ratio <= 1, "orifice_plate")
    return (1 / (area_ratio * jet_contraction(area_ratio)) - 1) ** 2
