"""Darcy friction factors of a full pipe. `relative_roughness` is the equivalent roughness over the diameter."""

import math

from solver.physics.registry import law, require, routine

__all__ = [
    "altshul",
    "blasius",
    "colebrook",
    "friction_by_zone",
    "konakov",
    "laminar_friction",
    "shevelev",
    "shifrinson",
    "standard_friction",
]

CRITICAL_REYNOLDS = 2300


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


@law("1", Re="1", relative_roughness="1")
def standard_friction(Re: float, relative_roughness: float) -> float:
    """Poiseuille's law below Re = 2300 and Altshul's formula from there on.

    >>> standard_friction(1600, 0.01), round(standard_friction(104_647, 0.4 / 27), 6)
    (0.04, 0.038791)
    """
    if Re < CRITICAL_REYNOLDS:
        return laminar_friction(Re)
    return altshul(Re, relative_roughness)


@law("1", Re="1")
def konakov(Re: float) -> float:
    """Konakov's formula for hydraulically smooth pipes in turbulent flow, up to Re = 3·10⁶.

    >>> round(konakov(1e6), 5)
    0.01141
    """
    require(Re > 10, "konakov")
    return 1 / (1.81 * math.log10(Re) - 1.5) ** 2


@routine("1", Re="1", relative_roughness="1")
def colebrook(Re: float, relative_roughness: float) -> float:
    """The root of 1/√λ = −2 lg(relative_roughness/3.7 + 2.51/(Re √λ)), valid in every turbulent zone.

    Moody's chart, at Re = 10⁵ and a relative roughness of 0.001:

    >>> round(colebrook(1e5, 0.001), 4)
    0.0222
    """
    require(Re > 0 and 0 <= relative_roughness < 1, "colebrook")
    rough, viscous = relative_roughness / 3.7, 2.51 / Re * 2 / math.log(10)
    # In z = ln of the bracket the equation is convex and rising, so Newton's method converges from any start.
    z = math.log(min(rough + 8 * viscous, 1))
    for _ in range(50):
        bracket = math.exp(z)
        correction = (bracket + viscous * z - rough) / (bracket + viscous)
        z -= correction
        if abs(correction) <= 1e-9 * abs(z):
            break
    return (math.log(10) / (2 * z)) ** 2


@law("1", d="m")
def shevelev(d: float) -> float:
    """Shevelev's formula for used steel and cast-iron water mains, from 1.2 m/s up.

    >>> round(shevelev(0.1), 4), shevelev(1)
    (0.0419, 0.021)
    """
    require(d > 0, "shevelev")
    return float(0.021 / d**0.3)
