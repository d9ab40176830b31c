"""Steady flow in an open prismatic channel of trapezoidal section.

`b` is the bottom width, `m` the side slope (run over rise; 0 for a rectangle), `n` the roughness, `i` the bed slope
and `h` a depth. The kinetic-energy coefficient is 1.
"""

from collections.abc import Iterator
from math import sqrt

from solver.physics.registry import law, require, routine
from solver.physics.roots import find_root

__all__ = [
    "critical_depth",
    "normal_depth",
    "pavlovsky_conveyance",
    "profile_depth",
    "profile_length",
    "specific_energy",
    "trapezoid_area",
    "trapezoid_perimeter",
    "trapezoid_top_width",
]

_SHALLOWEST, _DEEPEST = 1e-6, 100.0
_MOST_STEPS = 100


@law("m^2", b="m", m="1", h="m")
def trapezoid_area(b: float, m: float, h: float) -> float:
    """The flow area.

    >>> trapezoid_area(20, 2, 6)
    192
    """
    return (b + m * h) * h


@law("m", b="m", m="1", h="m")
def trapezoid_perimeter(b: float, m: float, h: float) -> float:
    """The wetted perimeter.

    >>> round(trapezoid_perimeter(20, 2, 6), 1)
    46.8
    """
    return b + 2 * h * sqrt(1 + m**2)


@law("m", b="m", m="1", h="m")
def trapezoid_top_width(b: float, m: float, h: float) -> float:
    """The width of the free surface.

    >>> trapezoid_top_width(20, 2, 6)
    44
    """
    return b + 2 * m * h


@law("m^3/s", area="m^2", R="m", n="1")
def pavlovsky_conveyance(area: float, R: float, n: float) -> float:
    """K in Q = K √i, by the short form of Pavlovsky's exponent, fitted for hydraulic radii `R` up to 3 m.

    At R = 1 m every such formula has a Chézy coefficient of 1/n:

    >>> pavlovsky_conveyance(10, 1, 0.025)
    400.0
    """
    require(R > 0 and n > 0, "pavlovsky_conveyance")
    return float(area * R ** (0.5 + (1.3 if R > 1 else 1.5) * sqrt(n)) / n)


@law("m", h="m", Q="m^3/s", area="m^2", g="m/s^2")
def specific_energy(h: float, Q: float, area: float, g: float) -> float:
    """The energy of a unit weight of water above the bed of its section.

    >>> round(specific_energy(1, 4, 2, 9.81), 4)
    1.2039
    """
    require(h > 0 and area > 0, "specific_energy")
    return h + Q**2 / (2 * g * area**2)


@routine("m", Q="m^3/s", b="m", m="1", n="1", i="1")
def normal_depth(Q: float, b: float, m: float, n: float, i: float) -> float:
    """The depth of uniform flow, at which K √i = Q. The bed must fall.

    A rectangle 4 m wide and 2 m deep has R = 1 m, and so carries 8 √i / n:

    >>> round(normal_depth(8 * 0.02 / 0.025, 4, 0, 0.025, 0.0004), 6)
    2.0
    """
    require(Q > 0 and i > 0 and _is_section(b, m), "normal_depth")
    return find_root(lambda h: (_conveyance(b, m, n, h) * sqrt(i) / Q) ** 0.5 - 1, _SHALLOWEST, _DEEPEST)


@routine("m", Q="m^3/s", b="m", m="1", g="m/s^2")
def critical_depth(Q: float, b: float, m: float, g: float) -> float:
    """The depth of least specific energy, at which area³ / top width = Q²/g.

    In a rectangle it is the cube root of Q²/(g b²):

    >>> round(critical_depth(2, 1, 0, 9.81), 4)
    0.7415
    """
    require(Q > 0 and g > 0 and _is_section(b, m), "critical_depth")

    def excess(h: float) -> float:
        return trapezoid_area(b, m, h) - float((Q**2 / g * trapezoid_top_width(b, m, h)) ** (1 / 3))

    return find_root(excess, _SHALLOWEST, _DEEPEST)


@routine("m", h="m", dh="m", steps="1", Q="m^3/s", b="m", m="1", n="1", i="1", g="m/s^2")
def profile_length(
    h: float, dh: float, steps: float, Q: float, b: float, m: float, n: float, i: float, g: float
) -> float:
    """The length over which the depth changes from `h` in up to 100 `steps` of `dh`, by Charnomsky's method.

    A step is as long as |ΔE / (i − the mean friction slope of its two sections)|. The flow must vary gradually, so
    the depths may not cross the normal or the critical one. Still water is level, and deepens by i a metre:

    >>> round(profile_length(1, 0.1, 5, 0, 2, 1, 0.014, 0.001, 9.81), 6)
    500.0
    """
    return sum(_step_lengths(h, dh, steps, Q, b, m, n, i, g))


@routine("m", distance="m", h="m", dh="m", steps="1", Q="m^3/s", b="m", m="1", n="1", i="1", g="m/s^2")
def profile_depth(
    distance: float, h: float, dh: float, steps: float, Q: float, b: float, m: float, n: float, i: float, g: float
) -> float:
    """The depth at `distance` along the same profile: linear inside a step, and constant after the last one.

    >>> round(profile_depth(250, 1, 0.1, 5, 0, 2, 1, 0.014, 0.001, 9.81), 6)
    1.25
    """
    require(distance >= 0, "profile_depth")
    for length in _step_lengths(h, dh, steps, Q, b, m, n, i, g):
        if distance < length:
            return h + dh * distance / length
        distance -= length
        h += dh
    return h


def _is_section(b: float, m: float) -> bool:
    return b >= 0 and m >= 0 and b + m > 0


def _conveyance(b: float, m: float, n: float, h: float) -> float:
    area = trapezoid_area(b, m, h)
    return pavlovsky_conveyance(area, area / trapezoid_perimeter(b, m, h), n)


def _step_lengths(
    h: float, dh: float, steps: float, Q: float, b: float, m: float, n: float, i: float, g: float
) -> Iterator[float]:
    require(1 <= steps <= _MOST_STEPS and steps == int(steps) and _is_section(b, m), "profile_length")

    def energy_and_slope(depth: float) -> tuple[float, float]:
        return specific_energy(depth, Q, trapezoid_area(b, m, depth), g), (Q / _conveyance(b, m, n, depth)) ** 2

    energy, slope = energy_and_slope(h)
    for step in range(1, int(steps) + 1):
        next_energy, next_slope = energy_and_slope(h + step * dh)
        yield abs((next_energy - energy) / (i - (slope + next_slope) / 2))
        energy, slope = next_energy, next_slope
