"""Darcy friction factors of a full pipe. `relative_roughness` is the equivalent roughness over the diameter."""

from solver.physics.registry import law, require


@law("1", Re="1")
def laminar_friction(Re: float) -> float:
    """Poiseuille's law for a round pipe, valid below Re = 2300.

    >>> laminar_friction(1600)
    0.04
    """
    require(Re > 0, "laminar_friction")
    return 64 / Re


@law("1", Re="1")
def blasius(Re: float) -> float:
    """Blasius's formula for hydraulically smooth pipes, fitted for Re from 4000 to 10⁵.

    >>> round(blasius(10_000), 5)
    0.03164
    """
    require(Re > 0, "blasius")
    return float(0.3164 / Re**0.25)


@law("1", Re="1", relative_roughness="1")
def altshul(Re: float, relative_roughness: float) -> float:
    """Altshul's formula, valid in every turbulent zone.

    >>> round(altshul(104_647, 0.4 / 27), 6)
    0.038791
    """
    require(Re > 0 and relative_roughness >= 0, "altshul")
    return float(0.11 * (68 / Re + relative_roughness) ** 0.25)


@law("1", relative_roughness="1")
def shifrinson(relative_roughness: float) -> float:
    """Shifrinson's formula for the fully rough zone, above Re = 500 / relative_roughness.

    >>> round(shifrinson(0.0016), 3)
    0.022
    """
    require(relative_roughness > 0, "shifrinson")
    return float(0.11 * relative_roughness**0.25)


@law("1", Re="1", relative_roughness="1", smooth_limit="1")
def friction_by_zone(Re: float, relative_roughness: float, smooth_limit: float) -> float:
    """The turbulent friction factor by zone: smooth, transitional or rough.

    The smooth zone ends at Re = smooth_limit / relative_roughness; courses put `smooth_limit` at 10 to 40.

    >>> round(friction_by_zone(10_000, 1e-4, 10), 5)
    0.03164
    """
    if Re * relative_roughness < smooth_limit:
        return blasius(Re)
    if Re * relative_roughness < 500:
        return altshul(Re, relative_roughness)
    return shifrinson(relative_roughness)
